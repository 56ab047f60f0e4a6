import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { solveBatch } from '../report/sheet/batch.js';
import { MOST_BYTES, SheetError, tooBig } from '../report/sheet/limits.js';
import { type Invocation, loadFile, saveFile, UsageError } from './invocation.js';
import { jsonLine } from './json.js';

/** In a log, where a line cannot be rewritten, progress is shown this many rows apart. */
const LOGGED_STEP = 1000;

/** Writes the answer key; with --json, an answer a row, and the key only if --out asks for it. */
export async function batch({ w, words, json, out }: Invocation): Promise<number> {
  const [file] = words;
  if (!file || words.length > 1) throw new UsageError(w, w.t('cli-needs-file'));
  const target = out ?? (json ? undefined : `${file.replace(/\.\w+$/, '')}-${w.t('batch-key-file')}.xlsx`);
  if (target && !target.toLowerCase().endsWith('.xlsx'))
    throw new UsageError(w, w.t('cli-needs-out', { extension: '.xlsx' }));
  if (target && resolve(target) === resolve(file)) throw new UsageError(w, w.t('cli-overwrites'));
  const { isTTY } = process.stderr;
  try {
    if ((statSync(file, { throwIfNoEntry: false })?.size ?? 0) > MOST_BYTES) throw tooBig();
    const { summary, workbook } = await solveBatch(w, loadFile(w, file), {
      onRow: json ? ({ answer }, grade): void => void process.stdout.write(jsonLine(w, answer, { grade })) : undefined,
      onProgress(done, total) {
        if (isTTY || done % LOGGED_STEP === 0)
          process.stderr.write(w.t('batch-progress', { done: `${done}`, total: `${total}` }) + (isTTY ? '\r' : '\n'));
      },
    });
    const lines = [summary, ...(target ? [saveFile(w, target, await workbook())] : [])];
    (json ? console.error : console.log)(lines.join('\n'));
    return 0;
  } catch (error) {
    if (!(error instanceof SheetError)) throw error;
    console.error(w.t(error.id, error.args));
    return 1;
  }
}
