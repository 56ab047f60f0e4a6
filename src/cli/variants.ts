import { randomUUID } from 'node:crypto';
import { paragraphs } from '../report/markup.js';
import { makeVariants } from '../report/sheet/variants/make.js';
import { type Invocation, saveFile, UsageError } from './invocation.js';

/** Writes the sheet to hand out, and its key beside it. */
export async function writeVariants({ w, words, out, options }: Invocation): Promise<number> {
  const text = words.join(' ').trim();
  if (!text) throw new UsageError(w, w.t('cli-needs-text'));
  if (!out?.toLowerCase().endsWith('.xlsx')) throw new UsageError(w, w.t('cli-needs-out', { extension: '.xlsx' }));
  const [count, seed] = [options.count?.toString(), options.seed?.toString()];
  const { summary, set } = await makeVariants(w, { text, count, seed, salt: randomUUID() });
  if (!set) {
    console.error(summary);
    return 1;
  }
  const saved = [
    saveFile(w, out, set.handout),
    saveFile(w, out.replace(/\.xlsx$/i, `-${w.t('variants-key-file')}.xlsx`), set.key),
  ];
  console.log(
    paragraphs(summary, w.t('variants-repeat-options', { count: `${set.count}`, seed: `${set.seed}` }), saved),
  );
  return 0;
}
