import { Packer } from 'docx';
import { type Result, subjectOf } from '../../core/solve/index.js';
import type { Remarks } from '../chat/card.js';
import { drawLoad } from '../picture/load.js';
import { rasterize } from '../picture/png.js';
import { drawScheme } from '../picture/scheme.js';
import type { Words } from '../words.js';
import { writeConclusion, writeRemarks, writeSources } from './closing.js';
import { writeDrive } from './drive.js';
import { writeGiven } from './given.js';
import { writeSelection } from './selection.js';
import { writeUnit } from './unit.js';
import { noteDocument } from './word/styles.js';
import { Writer } from './writer.js';

/** The calculation as a chapter of an explanatory note, in a .docx file. None for a result without a subject. */
export async function renderNote(w: Words, result: Result, remarks: Remarks = {}): Promise<Buffer | undefined> {
  const subject = subjectOf(result);
  if (!subject) return undefined;
  const title = w.t(`note-title-${result.kind}`);
  const [load, scheme] = await Promise.all([
    rasterize(drawLoad(w, result, subject)),
    rasterize(drawScheme(w, result, subject)),
  ]);
  const out = new Writer(w, { scheme, load });
  out.title(title);
  writeGiven(out, result, subject, remarks);
  if (result.kind === 'drive' && result.answer.status === 'selected') writeDrive(out, result.answer, subject);
  writeSelection(out, result, subject);
  const corrections = writeUnit(out, result, subject);
  writeRemarks(out, result, subject, corrections);
  writeConclusion(out, result, subject);
  writeSources(out);
  return Packer.toBuffer(noteDocument(w.language, title, out.blocks));
}
