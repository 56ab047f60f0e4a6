// Widths of columns, in digits, and heights of rows, in points. Not every program grows a row to its wrapped text.
import { type CellValue, cellText } from './limits.js';

const WIDEST = 28;
/** How much wider than a digit a letter is, at worst. */
const LETTER = 1.1;
const LINE_HEIGHT = 12.75;
const PADDING = 3;
/** Excel's limit. */
const TALLEST = 409;

/** A width for each column, from its heading's longest word and its cells. */
export function fittedWidths(header: string[], rows: CellValue[][]): number[] {
  return header.map((heading, i) => {
    const word = Math.max(...heading.split(/\s+/).map(({ length }) => length));
    const longest = rows.reduce(
      (most, row) => Math.max(most, row[i] instanceof Date ? 10 : cellText(row[i]).length),
      0,
    );
    return Math.min(WIDEST, Math.ceil(LETTER * Math.max(2, word + 1, longest)) + 1);
  });
}

function countLines(text: string, room: number): number {
  let lines = 0;
  for (const paragraph of text.split('\n')) {
    let used = Number.POSITIVE_INFINITY;
    for (const { length } of paragraph.split(' ')) {
      if (used + 1 + length <= room) used += 1 + length;
      else {
        lines += Math.ceil(length / room) || 1;
        used = length % room || room;
      }
    }
  }
  return lines;
}

export function rowHeight(texts: string[], widths: number[]): number {
  const lines = texts.map((text, i) => countLines(text, Math.max(1, Math.floor((widths[i] ?? WIDEST) / LETTER))));
  return Math.min(TALLEST, LINE_HEIGHT * Math.max(1, ...lines) + PADDING);
}
