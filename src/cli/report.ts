import { readText } from '../core/text/index.js';
import { renderNote } from '../report/note/index.js';
import { answerText } from './answer.js';
import { type Invocation, saveFile, UsageError } from './invocation.js';
import { bindingOf } from './note-options.js';

/** Writes the note for a selection, a check or a drive, whichever the text is. */
export async function report(invocation: Invocation): Promise<number> {
  const { w, words, out } = invocation;
  const binding = bindingOf(invocation);
  if (words.length === 0) throw new UsageError(w, w.t('cli-needs-text'));
  if (!out?.toLowerCase().endsWith('.docx')) throw new UsageError(w, w.t('cli-needs-out', { extension: '.docx' }));
  const reading = readText(words.join(' '));
  const { result, card } = answerText(w, reading);
  const note = result && (await renderNote(w, result, { unread: reading.unread, inferred: reading.notes }, binding));
  if (note) console.log(`${card}\n\n${saveFile(w, out, note)}`);
  else console.error(card);
  return note ? 0 : 1;
}
