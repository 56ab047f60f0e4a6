// A table whose variants run across: its first columns are headings, and each of the rest is a variant.
import { isUnit } from '../../../core/text/index.js';
import { type CellValue, cellText, isBlank, MOST_COLUMNS } from '../limits.js';
import { type Column, type Headings, isInput, isUnderstood, scoreOf } from './header.js';
import {
  isCaption,
  isContinuation,
  isFigure,
  isNamedVariant,
  namesDigit,
  namesVariants,
  opensTable,
  opensTask,
} from './phrases.js';
import { countsFrom, firstCell, type Shape } from './shape.js';

/** How many rows are looked at to tell whether a table starts. */
const TRIAL = 12;

export interface Across {
  columns: Column[];
  rows: CellValue[][];
  /** The rows of the grid that it takes, and those of them that are text. */
  lines: Shape[];
  text: Shape[];
  isNumbered: boolean;
}

/** Where the words that name a row start, and where the figures after them do. */
function stubOf({ cells, filled }: Shape): { start?: number; values?: number } {
  const start = filled.find((i) => !isFigure(cells[i]));
  // «π» is a value among «1,2π» and «1,3π», and a unit before plain figures.
  const isInPi = cells.some((cell) => isFigure(cell) && cellText(cell).includes('π'));
  const isValue = (cell?: CellValue): boolean => isFigure(cell) || (isInPi && /^π(?: ?\/ ?\d+)?$/.test(cellText(cell)));
  return { start, values: filled.find((i) => i > (start ?? i) && isValue(cells[i])) };
}

/** «Последняя цифра шифра», in a row of the digits or over it. */
export function digitNameOf({ cells, filled, isSole }: Shape): string | undefined {
  const name = isSole ? undefined : cells.find(namesDigit)?.toString();
  return name && filled.every((i) => cells[i] === name || isFigure(cells[i]) || isCaption(cells[i])) ? name : undefined;
}

const ROMAN = /^(?=.)X{0,3}(IX|IV|V?I{0,3})$/;

/** «I, II, III», with nothing but captions beside them. */
export function isRomanRow({ cells, filled, figures }: Shape): boolean {
  if (figures > 0) return false;
  const rest = filled.filter((i) => !isCaption(cells[i])).map((i) => cellText(cells[i]));
  return new Set(rest).size > 1 && rest.every((text) => ROMAN.test(text));
}

/** The row of the variants' numbers. */
export function isVariantRow(line: Shape): boolean {
  const { cells, filled, figures } = line;
  if (isRomanRow(line)) return true;
  if (figures === 0) return !line.isSole && filled.filter((i) => isNamedVariant(cells[i])).length > 1;
  const first = firstCell(line);
  if (isFigure(first)) return filled[0] !== 0 && countsFrom(cells) !== undefined;
  return (
    figures > 1 && (namesDigit(first) ? digitNameOf(line) !== undefined : namesVariants(first) || isCaption(first))
  );
}

/** The rows from `start` up to the next table's first. A line of text with more of the table under it is passed. */
function extent(lines: Shape[], start: number, most: number, isHeader: (line: Shape) => boolean): Shape[] {
  const names = new Set<string>();
  let [end, hasFigures] = [start, false];
  for (const [i, line] of lines.slice(start, start + most).entries()) {
    const first = firstCell(line);
    if (line.isSole && (opensTask(first) || opensTable(first) || isContinuation(first))) break;
    if (hasFigures && digitNameOf(line)) break;
    if (line.isSole) continue;
    const stub = stubOf(line);
    const name = line.figures > 0 && stub.values ? line.cells.slice(stub.start, stub.values).join() : '';
    if (isHeader(line) || names.has(name) || (hasFigures && isVariantRow(line))) break;
    if (name) names.add(name);
    hasFigures ||= name !== '' || isVariantRow(line);
    end = start + i + 1;
  }
  return lines.slice(start, end);
}

function turn(lines: Shape[], headings: Headings): Across | undefined {
  const table = lines.filter(({ isSole }) => !isSole);
  const stubs = table.filter((line) => !isVariantRow(line)).map(stubOf);
  const first = Math.min(...stubs.flatMap(({ values }) => values ?? []));
  if (!Number.isFinite(first)) return undefined;
  const start = Math.min(...stubs.flatMap((stub) => (stub.values ? (stub.start ?? []) : [])));
  const last = Math.max(...table.map(({ filled }) => filled.at(-1) ?? 0));
  const endsWithUnits = table.filter(({ cells }) => !isFigure(cells[last]) && isUnit(cellText(cells[last]))).length > 1;
  const end = endsWithUnits ? last : last + 1;

  const digit = lines.map(digitNameOf).find(Boolean);
  const sections = lines.filter((line) => line.isSole && namesDigit(firstCell(line)));
  const named = table.flatMap((line) => {
    const values = line.cells.slice(first, end);
    const levels = [...line.cells.slice(start, first), line.cells[end]].map((cell) =>
      isBlank(cell) ? '' : cellText(cell),
    );
    const isNumbering = isFigure(line.cells[start]) && countsFrom(line.cells) === 1;
    if (
      isNumbering ||
      values.every((cell) => isBlank(cell) || namesDigit(cell) || (isCaption(cell) && !isFigure(cell)))
    )
      return [];
    // «I, II, III» beside the captions of the first columns.
    const isCaptioned =
      line.figures === 0 &&
      levels.some(isCaption) &&
      levels.every((one) => !one || isCaption(one)) &&
      !isUnderstood(headings.join(levels));
    if (isVariantRow(line) || isCaptioned) return [{ column: headings.ofVariants(digit), values }];
    const section = sections.findLast(({ at }) => at < line.at);
    return [{ column: headings.join(section ? [cellText(firstCell(section)), ...levels] : levels), values }];
  });
  const columns = named.map(({ column }) => column);
  // Rows of variants with words before their figures would repeat the same few "headings".
  if (scoreOf(columns) < (digit ? 1 : 2) || 2 * scoreOf(columns) <= columns.filter(isInput).length) return undefined;
  const rows = Array.from({ length: end - first }, (_, i) => named.map(({ values }) => values[i] ?? null));
  return {
    columns,
    rows: rows.filter((row) => !row.every(isBlank)),
    lines,
    text: lines.filter(({ isSole }) => isSole),
    isNumbered: table.some(isVariantRow),
  };
}

/** The table that starts at a row, if its variants run across. */
export function acrossAt(lines: Shape[], start: number, headings: Headings): Across | undefined {
  const isHeader = (line: Shape): boolean => line.figures === 0 && !isRomanRow(line) && headings.score(line.cells) >= 2;
  return (
    turn(extent(lines, start, TRIAL, isHeader), headings) &&
    turn(extent(lines, start, MOST_COLUMNS, isHeader), headings)
  );
}
