// What a row looks like, before any of its words are read.
import { type CellValue, cellText, isBlank } from '../limits.js';
import type { Line } from './grid.js';
import { isDitto, isFigure } from './phrases.js';

export interface Shape extends Line {
  /** The columns of its filled cells. */
  filled: number[];
  /** How many of them are figures, or ditto marks. */
  figures: number;
  /** It holds one piece of text, however many cells that is merged over. */
  isSole: boolean;
}

export function shapeOf({ at, cells }: Line): Shape {
  const filled: number[] = [];
  for (const [column, cell] of cells.entries()) if (!isBlank(cell)) filled.push(column);
  const first = cells[filled[0] ?? 0];
  const isSole = typeof first === 'string' && /\p{L}{2}/u.test(first) && filled.every((i) => cells[i] === first);
  const figures = isSole ? 0 : filled.filter((i) => isFigure(cells[i]) || isDitto(cells[i])).length;
  return { at, cells, filled, figures, isSole };
}

export const firstCell = ({ cells, filled }: Shape): CellValue => cells[filled[0] ?? 0] ?? null;

/** A row as a line of text: «Срок службы, лет: 5». */
export const textOf = ({ cells, filled }: Shape): string =>
  filled
    .filter((i) => cells[i] !== cells[i - 1])
    .map((i, k) => (k === 0 ? '' : isFigure(cells[i]) ? ': ' : ' ') + cellText(cells[i]))
    .join('')
    .replaceAll('::', ':');

/** The whole numbers of a row, if they count up one by one. A merged cell counts once. */
export function countsFrom(cells: CellValue[]): number | undefined {
  const numbers = cells.filter((cell, i) => !isBlank(cell) && cell !== cells[i - 1]);
  const at = (i: number): number => Number(cellText(numbers[i]));
  return numbers.length > 1 && Number.isInteger(at(0)) && numbers.every((_, i) => at(i) === at(0) + i)
    ? at(0)
    : undefined;
}

/** The row that numbers a table's columns. */
export const isNumbering = ({ cells, filled }: Shape, width: number): boolean =>
  filled.length >= Math.max(3, width) && countsFrom(cells) === 1;
