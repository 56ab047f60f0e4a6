import { driveOf, type Result, subjectOf } from '../../core/solve/index.js';
import type { Remarks } from '../chat/card.js';
import { drawLoad } from '../picture/load.js';
import { rasterize } from '../picture/png.js';
import { drawScheme } from '../picture/scheme.js';
import type { Words } from '../words.js';
import type { Binding } from './binding.js';
import { roundingOf, writeChapters } from './chapters.js';
import { authorWords } from './voice.js';
import { packNote } from './word/document.js';
import { Writer } from './writer.js';

/** The calculation as an explanatory note, in a .docx file. None for a result without a subject. */
export async function renderNote(
  { language }: Words,
  result: Result,
  remarks: Remarks = {},
  binding: Binding = {},
): Promise<Buffer | undefined> {
  const subject = subjectOf(result);
  if (!subject) return undefined;
  const w = authorWords(language);
  const rounding = roundingOf(result, subject);
  const steps = [...(driveOf(result)?.steps ?? []), ...subject.steps];
  const [load, scheme] = await Promise.all([
    rasterize(drawLoad(w, result, subject)),
    rasterize(drawScheme(w, result, subject, (name, value) => w.exact(rounding.figure(name, value, steps)))),
  ]);
  const blocks = writeChapters(new Writer(w, rounding), result, subject, remarks, { scheme, load });
  return packNote(w, binding.topic ?? w.t(`note-title-${result.kind}`), blocks, binding);
}
