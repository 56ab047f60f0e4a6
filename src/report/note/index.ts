import { type Result, subjectOf } from '../../core/solve/index.js';
import type { Remarks } from '../chat/card.js';
import { drawGraph } from '../picture/graph.js';
import { drawLoad } from '../picture/load.js';
import { rasterize } from '../picture/png.js';
import { drawScheme } from '../picture/scheme.js';
import type { Words } from '../words.js';
import type { Binding } from './binding.js';
import { Worked, writeChapters } from './chapters.js';
import { authorWords } from './voice.js';
import { packNote } from './word/document.js';

/** The calculation as an explanatory note, in a .docx file. None for a result without a subject. */
export async function renderNote(
  { language }: Words,
  result: Result,
  remarks: Remarks = {},
  binding: Binding = {},
): Promise<Buffer | undefined> {
  const subject = subjectOf(result);
  if (!subject) return undefined;
  const w = authorWords(language, result);
  const worked = new Worked(result, subject);
  const steps = [...(worked.drive?.steps ?? []), ...subject.steps];
  const loadGraph = worked.drive?.request.loadGraph;
  const [load, graph, scheme] = await Promise.all([
    rasterize(drawLoad(w, result, subject, (check) => worked.rounding.rival(check, subject.steps))),
    loadGraph && rasterize(drawGraph(w, loadGraph)),
    rasterize(drawScheme(w, result, subject, (name, value) => w.exact(worked.rounding.figure(name, value, steps)))),
  ]);
  const blocks = writeChapters(w, worked, remarks, { scheme, load, graph });
  return packNote(w, binding.topic ?? w.t(`note-title-${result.kind}`), blocks, binding);
}
