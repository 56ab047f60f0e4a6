// The inputs of a set of variants as columns, worded so that they are read back as they were meant.

import type { TaskKind, Value, Values } from '../../../core/request/index.js';
import { readAnswer } from '../../../core/text/index.js';
import type { Variant } from '../../../core/variants/index.js';
import { assumedOf } from '../../assumptions.js';
import { echo, inOrder, valueText } from '../../inputs.js';
import type { Words } from '../../words.js';
import { inputHeading } from '../read/given.js';
import type { OutputSheet } from '../workbook.js';

export interface PrintedColumn {
  heading: string;
  cells: (string | number)[];
  /** Characters that it must have room for, beyond what it holds. */
  room?: number;
}

/** Every input that any variant has. The usual preference is no part of an assignment. */
export function inputsIn(variants: Variant[]): string[] {
  const all: Values = Object.assign({}, ...variants.map(({ result }) => result.task.values));
  return inOrder(all).filter((key) => all[key] !== 'practical');
}

function cellOf(w: Words, key: string, kind: TaskKind, value: Value): string | number {
  if (typeof value === 'number') return value;
  const isReadBack = (text: string): boolean => {
    const { values, unread, doubts } = readAnswer(text, key, kind);
    return values[key] === value && unread.length + doubts.length === 0;
  };
  return [valueText(w, key, value), echo(w, key, value)].find(isReadBack) ?? `${value}`;
}

export function inputColumn(w: Words, key: string, variants: Variant[]): PrintedColumn {
  const tasks = variants.map(({ result }) => result.task);
  return {
    heading: inputHeading(w, key, tasks[0]?.kind ?? 'select'),
    cells: tasks.map(({ kind, values: { [key]: value } }) => (value === undefined ? '' : cellOf(w, key, kind, value))),
  };
}

export const columnOf = (
  w: Words,
  id: string,
  variants: Variant[],
  cell: (variant: Variant, index: number) => string | number,
): PrintedColumn => ({ heading: w.t(`variants-column-${id}`), cells: variants.map(cell) });

export const numberColumn = (w: Words, variants: Variant[]): PrintedColumn =>
  columnOf(w, 'number', variants, (_, index) => index + 1);

/** What every variant's solution took for the inputs that it was not given. */
export function commonAssumptions(w: Words, variants: Variant[]): string[] {
  const assumed = variants.map(({ result, unit }) => [echo(w, 'method', unit.method), ...assumedOf(w, result)]);
  return assumed[0]?.filter((phrase) => assumed.every((some) => some.includes(phrase))) ?? [];
}

/** Characters. A longer line wraps, into two. */
const WIDE = 24;
const PADDING = 3;

function widthOf({ heading, cells, room = 0 }: PrintedColumn): number {
  const lines = cells.flatMap((cell) => `${cell}`.split('\n'));
  const words = [heading, ...lines].flatMap((line) => line.split(' '));
  const wrapped = lines.map(({ length }) => Math.min(length, Math.max(WIDE, Math.ceil(length / 2) + 2)));
  return PADDING + Math.max(room, ...wrapped, ...words.map(({ length }) => length));
}

export const toSheet = (name: string, columns: PrintedColumn[]): OutputSheet => ({
  name,
  header: columns.map(({ heading }) => heading),
  widths: columns.map(widthOf),
  rows: (columns[0]?.cells ?? []).map((_, i) => columns.map(({ cells }) => cells[i] ?? null)),
  nameColumns: 1,
});
