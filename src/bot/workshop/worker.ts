// Runs in a worker thread. Each library is loaded when the first order needs it.
import { parentPort } from 'node:worker_threads';
import { solve } from '../../core/solve/index.js';
import { SheetError } from '../../report/sheet/limits.js';
import { wordsFor } from '../../report/words.js';
import type { FileOrder, Order, Product, Report, SheetOrder } from './orders.js';

const report = (message: Report): void => parentPort?.postMessage(message);

async function makeFile(order: FileOrder): Promise<Uint8Array | undefined> {
  const w = wordsFor(order.language);
  if (order.make === 'template') return (await import('../../report/sheet/workbook.js')).template(w);
  if (order.make === 'note')
    return (await import('../../report/note/index.js')).renderNote(w, solve(order.task), order, order.binding);
  return (await import('../../report/picture/index.js')).renderPicture(w, solve(order.task), order.make);
}

async function makeKey({ language, bytes, method, market }: SheetOrder): Promise<Product> {
  const w = wordsFor(language);
  const { solveBatch } = await import('../../report/sheet/batch.js');
  try {
    const { summary, workbook } = await solveBatch(w, bytes, {
      method,
      market,
      onProgress: (done, total) => report({ progress: [done, total] }),
    });
    return { summary, file: await workbook() };
  } catch (error) {
    if (error instanceof SheetError) return { summary: w.t(error.id, error.args) };
    throw error;
  }
}

async function make(order: Order): Promise<Product> {
  if (order.make === 'key') return makeKey(order);
  if (order.make !== 'variants') return { summary: '', file: await makeFile(order) };
  return (await import('../../report/sheet/variants/make.js')).makeVariants(wordsFor(order.language), order);
}

parentPort?.on('message', async (order: Order) => {
  try {
    report({ product: await make(order) });
  } catch (error) {
    report({ failure: error instanceof Error ? error : new Error('The worker failed') });
  }
});
