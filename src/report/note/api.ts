// The library's entry for notes, `reduktor-bot/note`. It stands apart because it loads the document libraries.
import * as z from 'zod';
import { asTyped, check, drive, select, solve } from '../../core/solve/index.js';
import { readText } from '../../core/text/index.js';
import { LANGUAGES, wordsFor } from '../words.js';
import { bindingSchema, withPlaceForNames } from './binding.js';
import { renderNote } from './index.js';

export const noteOptionsSchema = z.strictObject({ ...bindingSchema.shape, language: z.enum(LANGUAGES).optional() });
export type NoteOptions = z.infer<typeof noteOptionsSchema>;

/** A request that has no note. `answer` is what `select`, `check` or `drive` says of it. */
export class NoteError extends Error {
  constructor(readonly answer: { status: string }) {
    super(`There is no note for a request whose answer is "${answer.status}": see this error's answer`);
  }
}

/**
 * The .docx note for a selection, a check or a drive, whichever the text is. Rejects with a `NoteError` if there is no
 * unit to write about, and with a `ZodError` for a bad option.
 */
export async function note(text: string, options: NoteOptions = {}): Promise<Buffer> {
  const { language = 'ru', ...binding } = noteOptionsSchema.parse(options);
  const { kind, values, unread, notes } = readText(z.string().parse(text));
  const answer = { select, check, drive }[kind](text);
  if (answer.status === 'invalid' || answer.status === 'incomplete') throw new NoteError(answer);
  const result = solve(asTyped({ kind, values }));
  const file = await renderNote(wordsFor(language), result, { unread, inferred: notes }, withPlaceForNames(binding));
  if (!file) throw new NoteError(answer);
  return file;
}
