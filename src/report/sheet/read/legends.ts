// Cells that stand for a text, as a footnote's mark does: a scheme's number or letter, and a row's own note.

import { foldCode } from '../../../core/designation/index.js';
import { cellText, isBlank } from '../limits.js';
import type { Footnote, Footnoted } from './footnotes.js';
import { type Column, isUnderstood } from './header.js';
import { namesNotes } from './phrases.js';

const NAME = String.raw`\d{1,2}|[IVX]{1,4}|\p{L}`;
const SCHEME = String.raw`(?:схема|scheme|рис(?:унок|\.))[\s№]*`;
/** «Схема 1: …», «Схема «а» — …», «б) …». */
const ENTRY = new RegExp(String.raw`^(?:${SCHEME}«?(${NAME})»?\s?[:.)–—-]|(\p{L})\s?(?:\)|[–—-] ))\s*(\S.*)`, 'isu');
const NEXT_ENTRY = new RegExp(String.raw`(?<=[.;:,])\s+(?=${SCHEME}«?(?:${NAME})»?\s?[:.)–—-]|\p{L}\) )`, 'iu');
const CELL = new RegExp(`^(?:${SCHEME})?«?(${NAME})[»).]?$`, 'iu');
/** A column with more different notes than this is a list of comments. */
const MOST_NOTES = 100;

const withMarks = ({ marks }: Footnoted, own: (string | undefined)[]): string[][] =>
  own.map((mark, i) => [...(marks[i] ?? []), ...(mark ? [mark] : [])]);

function entryOf(line: string): Footnote | undefined {
  const [, name, letter, text = ''] = ENTRY.exec(line) ?? [];
  const scope = line.slice(0, -text.length).replace(/[\s:.–—-]+$/, '');
  return text ? { mark: `#${foldCode(name ?? letter ?? '')}`, scope, text } : undefined;
}

/** Under «Схема 1: …» and «Схема 2: …», the number in a column of schemes is a mark. */
export function withSchemes(noted: Footnoted, columns: Column[]): Footnoted {
  const at = columns.findIndex(({ drive }) => drive.keys[0] === 'scheme');
  if (at < 0) return noted;
  const titles = noted.titles.map((lines) => lines.flatMap((line) => line.split(NEXT_ENTRY)));
  const legend = titles.flat().flatMap((line) => entryOf(line) ?? []);
  const own = noted.rows.map((row) => {
    const named = `#${foldCode(CELL.exec(cellText(row[at]))?.[1] ?? '')}`;
    return legend.find(({ mark }) => mark === named)?.mark;
  });
  if (!own.some(Boolean)) return noted;
  return {
    ...noted,
    titles: titles.map((lines) => lines.filter((line) => !entryOf(line))),
    rows: noted.rows.map((row, i) => (own[i] ? row.with(at, null) : row)),
    footnotes: [...legend, ...noted.footnotes],
    marks: withMarks(noted, own),
  };
}

/** A column of notes states conditions for its rows. After the students' columns it is about their works, and is left. */
export function withNotes(noted: Footnoted, columns: Column[]): Footnoted {
  const at = columns.findIndex((column) => column.student || (!isUnderstood(column) && namesNotes(column.heading)));
  const column = columns[at];
  if (!column || column.student) return noted;
  const own = noted.rows.map((row) => (isBlank(row[at]) ? undefined : cellText(row[at]).slice(0, 300)));
  const texts = [...new Set(own)].filter((text) => text !== undefined);
  if (texts.length > MOST_NOTES) return noted;
  column.isReadApart = true;
  return {
    ...noted,
    footnotes: [...noted.footnotes, ...texts.map((text) => ({ mark: `@${text}`, scope: text, text }))],
    marks: withMarks(
      noted,
      own.map((text) => text && `@${text}`),
    ),
  };
}
