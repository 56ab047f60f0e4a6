// One line of a maker's table, under its columns.

import { type Finding, finding, type PrintedRow, type RowPlace } from '../../core/intake/index.js';
import { type CellValue, cellText, isBlank } from '../sheet/limits.js';
import { plainNumber } from '../sheet/read/numbers.js';
import type { RatingColumn, Role } from './columns.js';

const LONGEST_NAME = 40;
/** Three decimals in these are decimals. In the others they may be thousands. */
const FRACTIONAL: Role[] = [
  'ratio',
  'actualRatio',
  'outputSpeed',
  'inputPower',
  'outputPower',
  'thermalPower',
  'serviceFactor',
];

/** On one line, and without the private characters that mark emphasis in messages. */
export const plainText = (cell: CellValue | undefined): string =>
  cellText(cell)
    .replace(/[\s\p{C}]+/gu, ' ')
    .trim();

function figureOf(cell: CellValue, { role, scale }: RatingColumn): number | undefined {
  const isShare = role === 'efficiency';
  const sign = isShare ? /%/ : role === 'ratio' ? /^1 ?: ?| ?: ?1$/ : undefined;
  const written = sign && typeof cell === 'string' ? cell.trim().replace(sign, '') : cell;
  const value = plainNumber(written, scale >= 1000 || FRACTIONAL.some((one) => one === role));
  if (!value || !(value > 0 && value < 1e9)) return undefined;
  return Number((value * scale * (isShare && value > 2 ? 0.01 : 1)).toPrecision(10));
}

/** What holds for a row whose own cells do not say. */
export interface Defaults {
  size?: string;
  inputSpeed?: number;
}

function readRow(
  place: RowPlace,
  cells: CellValue[],
  columns: RatingColumn[],
  defaults: Defaults,
): PrintedRow | Finding {
  const row: Partial<PrintedRow> = { ...defaults };
  for (const [i, column] of columns.entries()) {
    const [{ role, heading }, cell = null] = [column, cells[i]];
    if (!role || isBlank(cell)) continue;
    const text = plainText(cell);
    if (role === 'size' || role === 'motor') row[role] = text;
    else row[role] = figureOf(cell, column);
    if (!row[role] || cell instanceof Date || (role === 'size' && text.length > LONGEST_NAME))
      return finding(place, 'left-out', 'unreadable', { heading, text: text.slice(0, LONGEST_NAME) });
  }
  const { size, torque } = row;
  if (size && size.length <= LONGEST_NAME && torque) return { ...row, ...place, size, torque };
  return finding(place, 'left-out', 'blank', { column: torque ? 'size' : 'torque' });
}

/** A row; or, where groups of columns stand for input speeds, one for each group that is filled. */
export function readLine(
  place: RowPlace,
  cells: CellValue[],
  columns: RatingColumn[],
  { size, inputSpeed: usual }: Defaults,
): (PrintedRow | Finding)[] {
  const speeds = columns.flatMap(({ role, inputSpeed }, i) =>
    role === 'torque' && !isBlank(cells[i]) ? [inputSpeed] : [],
  );
  return (speeds.length > 0 ? speeds : [undefined]).map((speed) => {
    const own = columns.map((column) =>
      (column.inputSpeed ?? speed) === speed ? column : { ...column, role: undefined },
    );
    return readRow(place, cells, own, { size, inputSpeed: speed ?? usual });
  });
}
