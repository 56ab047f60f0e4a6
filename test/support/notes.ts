import { strFromU8, unzipSync } from 'fflate';
import { examples } from '../../src/core/catalog/examples.js';
import type { Task } from '../../src/core/request/task.js';
import { solve } from '../../src/core/solve/solve.js';
import type { Remarks } from '../../src/report/chat/card.js';
import type { Binding } from '../../src/report/note/binding.js';
import { renderNote } from '../../src/report/note/index.js';
import { type Language, wordsFor } from '../../src/report/words.js';

interface Note {
  files: Record<string, Uint8Array>;
  xml: string;
  /** A paragraph or a table's row a line, cells parted by " | ", and a fraction as "(a)/(b)". */
  text: string;
}

const ENTITIES: Record<string, string> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };

export async function openNote(
  task: Task | undefined,
  language: Language = 'ru',
  remarks?: Remarks,
  binding?: Binding,
): Promise<Note> {
  const file = task && (await renderNote(wordsFor(language), solve(task), remarks, binding));
  if (!file) throw new Error(`No note for ${JSON.stringify(task)}`);
  const files = unzipSync(file);
  const xml = part(files, 'document');
  return { files, xml, text: textOf(xml) };
}

export function textOf(xml: string): string {
  return xml
    .replace(/<w:instrText>.*?<\/w:instrText>/g, '')
    .replace(/<\/w:p><\/w:tc>(?!<\/w:tr>)/g, ' | ')
    .replace(/<\/w:p>/g, '\n')
    .replace(/<m:num>(.*?)<\/m:num><m:den>(.*?)<\/m:den>/g, '($1)/($2)')
    .replace(/<w:tab\/>|\u00a0/g, ' ')
    .replace(/<[^>]*>/g, '')
    .replace(/&(\w+);/g, (_, name) => ENTITIES[name] ?? '');
}

export const part = (files: Note['files'], name: string): string =>
  strFromU8(files[`word/${name}.xml`] ?? new Uint8Array());
export const example = (id: string): Task | undefined => examples().find((one) => one.id === id)?.task;
