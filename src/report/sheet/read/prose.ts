// A line of text that its own semicolons have cut into cells: «Ксут = 0,33; Кгод = 0,8; срок службы 5 лет».
import { readText } from '../../../core/text/index.js';
import { cellText, isBlank } from '../limits.js';
import type { Line } from './grid.js';
import { type Headings, isUnderstood } from './header.js';

/** A file with more such lines than this writes its rows so. */
const MOST_SENTENCES = 30;
const MOST_CLAUSES = 12;
const STATES = /^[*\p{L}].{0,200}?(?:[=≈] ?\d|(?<=\p{L}) \d[\d.,]* ?[\p{L}°%])/u;

const isPhrase = (text: string): boolean => /\p{L}/u.test(text) && /[ =]/.test(text);
const hasWords = (text: string): boolean => /\p{L}|[°%]/u.test(text);

/** It is no header, and no row of a table whose variants run across. */
const isUnheaded = (cells: string[], headings: Headings): boolean =>
  !isUnderstood(headings.of(cells[0])) && headings.score(cells) < 2;

/** «Работа в две смены; нагрузка реверсивная» could pass for headings, but each of them says something. */
const areConditions = (cells: string[]): boolean =>
  cells.length <= MOST_CLAUSES &&
  cells.every((cell) => isPhrase(cell) && Object.keys(readText(cell.slice(0, 200)).values).length > 0);

/** A row that opens with a named figure, and has only phrases after it, becomes one cell. */
export function joinStatements(line: Line, headings: Headings): Line {
  const first = line.cells.find((cell) => !isBlank(cell));
  if (typeof first !== 'string' || !STATES.test(first)) return line;
  const texts = line.cells.filter((cell) => !isBlank(cell)).map(cellText);
  const isProse =
    texts.length > 1 &&
    new Set(texts).size === texts.length &&
    texts.every((text) => isPhrase(text) || /^\p{Ll}{4,}\.?$/u.test(text)) &&
    (/[=≈]/.test(first) || isUnheaded(texts, headings));
  return isProse ? { at: line.at, cells: [texts.join('; ')] } : line;
}

/** In a file whose cells follow their semicolons closely, quotes each line that has words, and a space, after each of its own. */
export function quoteClauses(text: string, headings: Headings): string {
  if (!text.includes('; ')) return text;
  const lines = text.split('\n');
  const spaced = lines.flatMap((line, at) => (/^[^;"]+(?:; [^;"]+)+;*$/.test(line) ? [at] : []));
  const close = lines.filter((line) => /;[^\s;]/.test(line)).length;
  if (spaced.length > MOST_SENTENCES || close < 2) return text;
  for (const at of spaced) {
    const cells = (lines[at] ?? '').split(';').flatMap((cell) => cell.trim() || []);
    const isBracketed = /^[^;]*\([^)]*;[^(]*\)[^;]*;*$/.test(lines[at] ?? '') && !/\)[^(]*; /.test(lines[at] ?? '');
    if (
      isBracketed ||
      (isPhrase(cells[0] ?? '') && cells.every(hasWords) && (isUnheaded(cells, headings) || areConditions(cells)))
    )
      lines[at] = `"${cells.join('; ')}"`;
  }
  return lines.join('\n');
}
