import { Worker } from 'node:worker_threads';
import { assetPath } from '../../core/basics/index.js';
import type { FileOrder, Order, Product, Report, SetOrder, SheetOrder } from './orders.js';

type OnProgress = (done: number, total: number) => void;

/** An idle thread is ended, and its memory given back, after this long. */
const IDLE_MS = 60_000;
const WATCH_MS = 200;

export interface Caps {
  seconds: number;
  /** For the thread's heap; and twice this for how much the process may grow, as buffers and native code lie outside the heap. */
  megabytes: number;
}

const CAPS: Record<'files' | 'sheets', Caps> = {
  files: { seconds: 30, megabytes: 256 },
  sheets: { seconds: 180, megabytes: 512 },
};

/** An order went past its thread's time or memory, and was stopped. */
export class TooHeavy extends Error {}

/** One thread, started on demand, that takes orders in turn. */
class Bench {
  private worker?: Worker;
  private queue: Promise<unknown> = Promise.resolve();
  private timer?: NodeJS.Timeout;

  constructor(private readonly caps: Caps) {}

  /** Calls `stop` once an order that begins now is past a cap. */
  private watch(stop: (error: TooHeavy) => void): NodeJS.Timeout {
    const { seconds, megabytes } = this.caps;
    const [start, resident] = [Date.now(), process.memoryUsage.rss()];
    return setInterval(() => {
      if (Date.now() - start > 1000 * seconds) stop(new TooHeavy(`An order took over ${seconds} s`));
      if (process.memoryUsage.rss() - resident > 2e6 * megabytes)
        stop(new TooHeavy(`An order took over ${2 * megabytes} MB`));
    }, WATCH_MS);
  }

  run(order: Order, onProgress?: OnProgress): Promise<Product> {
    const product = this.queue.then(() => this.make(order, onProgress));
    this.queue = product.catch(() => undefined);
    return product;
  }

  private async make(order: Order, onProgress?: OnProgress): Promise<Product> {
    const worker =
      this.worker ??
      new Worker(assetPath('dist', 'bot', 'workshop', 'worker.js'), {
        execArgv: [],
        resourceLimits: { maxOldGenerationSizeMb: this.caps.megabytes },
      });
    this.worker = worker;
    worker.ref();
    clearTimeout(this.timer);
    let watch: NodeJS.Timeout | undefined;
    try {
      return await new Promise<Product>((resolve, reject) => {
        watch = this.watch(reject);
        worker.on('message', (report: Report) => {
          if ('progress' in report) onProgress?.(...report.progress);
          else if ('product' in report) resolve(report.product);
          else reject(report.failure);
        });
        worker.on('error', (error: NodeJS.ErrnoException) =>
          reject(error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? new TooHeavy(error.message) : error),
        );
        worker.on('exit', () => reject(new Error('The worker thread ended before it finished')));
        worker.postMessage(order);
      });
    } catch (error) {
      await this.close();
      throw error;
    } finally {
      worker.removeAllListeners('message').removeAllListeners('error').removeAllListeners('exit').unref();
      clearInterval(watch);
      this.timer = setTimeout(() => this.close(), IDLE_MS).unref();
    }
  }

  async close(): Promise<void> {
    const { worker } = this;
    this.worker = undefined;
    await worker?.terminate();
  }
}

/** Makes documents, pictures and answer keys off the main thread. Sheets have their own, so that a long one delays no note. */
export class Workshop {
  private readonly files: Bench;
  private readonly sheets: Bench;

  constructor({ files, sheets } = CAPS) {
    [this.files, this.sheets] = [new Bench(files), new Bench(sheets)];
  }

  async file(order: FileOrder): Promise<Uint8Array | undefined> {
    return (await this.files.run(order)).file;
  }

  sheet(order: SheetOrder, onProgress: OnProgress): Promise<Product> {
    return this.sheets.run(order, onProgress);
  }

  variants(order: SetOrder): Promise<Product> {
    return this.sheets.run(order);
  }

  async close(): Promise<void> {
    await Promise.all([this.files.close(), this.sheets.close()]);
  }
}
