import { Worker } from 'node:worker_threads';
import { assetPath } from '../../core/basics/index.js';
import type { FileOrder, Order, Product, Report, SetOrder, SheetOrder } from './orders.js';

type OnProgress = (done: number, total: number) => void;

/** An idle thread is ended, and its memory given back, after this long. */
const IDLE_MS = 60_000;
const LONGEST_ORDER_MS = 300_000;
const MOST_HEAP_MB = 768;

/** One thread, started on demand, that takes orders in turn. */
class Bench {
  private worker?: Worker;
  private queue: Promise<unknown> = Promise.resolve();
  private timer?: NodeJS.Timeout;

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
        resourceLimits: { maxOldGenerationSizeMb: MOST_HEAP_MB },
      });
    this.worker = worker;
    worker.ref();
    this.closeAfter(LONGEST_ORDER_MS);
    try {
      return await new Promise<Product>((resolve, reject) => {
        worker.on('message', (report: Report) => {
          if ('progress' in report) onProgress?.(...report.progress);
          else if ('product' in report) resolve(report.product);
          else reject(report.failure);
        });
        worker.on('error', reject).on('exit', () => reject(new Error('The worker thread ended before it finished')));
        worker.postMessage(order);
      });
    } catch (error) {
      await this.close();
      throw error;
    } finally {
      worker.removeAllListeners('message').removeAllListeners('error').removeAllListeners('exit').unref();
      this.closeAfter(IDLE_MS);
    }
  }

  private closeAfter(ms: number): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.close(), ms).unref();
  }

  async close(): Promise<void> {
    const { worker } = this;
    this.worker = undefined;
    await worker?.terminate();
  }
}

/** Makes documents, pictures and answer keys off the main thread. Sheets have their own, so that a long one delays no note. */
export class Workshop {
  private readonly files = new Bench();
  private readonly sheets = new Bench();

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
