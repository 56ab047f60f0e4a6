import { DRIVE_KEYS } from '../../../core/request/index.js';
import { type Label, readLabel } from '../../../core/text/index.js';
import { inputName } from '../../inputs.js';
import { uncapitalize, type Words } from '../../words.js';
import { type CellValue, cellText, MOST_COLUMNS, SheetError } from '../limits.js';
import { markStudents } from '../student-columns.js';

export interface Column {
  heading: string;
  /** What it is in a selection's row, and in a drive's. */
  select: Label;
  drive: Label;
  /** A value in it makes the row a drive. */
  makesDrive: boolean;
  /** The student's figure that it holds: `designation`, `serviceFactor`, `designTorque` or a factor's key. */
  student?: string;
}

/** How far down a title may push the headings. */
const DEEPEST_HEADER = 30;

export function toColumn(heading: string): Column {
  const [select, drive] = [readLabel(heading, 'select'), readLabel(heading, 'drive')];
  const [key = ''] = drive.keys;
  const makesDrive =
    select.ofDrive === true || (DRIVE_KEYS.includes(key) && (select.keys.length === 0 || select.keys[0] === key));
  return { heading, select, drive, makesDrive };
}

export const isUnderstood = ({ select, drive }: Column): boolean => select.keys.length > 0 || drive.keys.length > 0;
export const isInput = (column: Column): boolean => isUnderstood(column) && column.select.keys[0] !== 'who';
const isFigure = (cell: CellValue): boolean => typeof cell === 'number' || /^[\d\s.,]+$/.test(cellText(cell));

/** The row with the most headings that are understood, and the index of the first row under it. */
export function findHeader(rows: CellValue[][]): { columns: Column[]; body: number; score: number } | undefined {
  let best: { columns: Column[]; body: number; score: number } | undefined;
  for (const [index, row] of rows.slice(0, DEEPEST_HEADER).entries()) {
    if (row.filter(isFigure).length > 1) {
      if (best) break;
      continue;
    }
    const columns = row.slice(0, MOST_COLUMNS + 1).map((cell) => toColumn(cellText(cell)));
    const score = columns.filter(isInput).length;
    if (score >= 2 && score > (best?.score ?? 0)) best = { columns, body: index + 1, score };
  }
  if (!best) return undefined;
  // Units may stand in a row of their own, under the names or over them.
  const under = rows[best.body] ?? [];
  const over = rows[best.body - 2] ?? [];
  const isHeading = (row: CellValue[]): boolean =>
    row.filter((cell) => cellText(cell) !== '').length > 1 &&
    row.every((cell) => !/^[-+]?\d/.test(cellText(cell)) || /^1\//.test(cellText(cell)));
  const joined = (row: CellValue[], isFirst: boolean): Column[] =>
    (best?.columns ?? []).map(({ heading }, i) =>
      toColumn((isFirst ? [cellText(row[i]), heading] : [heading, cellText(row[i])]).filter(Boolean).join(', ')),
    );
  for (const [row, isFirst] of [
    [under, false],
    [over, true],
  ] as const) {
    const columns = isHeading(row) ? joined(row, isFirst) : [];
    const score = columns.filter(isInput).length;
    if (score >= best.score) return { columns, body: best.body + (isFirst ? 0 : 1), score };
  }
  return best;
}

/** Sets apart the students' columns, and refuses headings that could be read two ways. */
export function settleColumns(w: Words, columns: Column[]): void {
  markStudents(columns);
  const hasDrives = columns.some(({ makesDrive }) => makesDrive);
  const seen = new Map<string, Column>();
  for (const column of columns.filter((one) => isInput(one) && !one.student)) {
    const { keys } = hasDrives ? column.drive : column.select;
    if (keys.length > 1) {
      throw new SheetError('sheet-ambiguous', {
        column: column.heading,
        options: keys.map((key) => uncapitalize(inputName(w, key))).join(` ${w.t('card-or')} `),
      });
    }
    const meaning = `${column.select.keys}|${column.drive.keys}|${column.makesDrive}`;
    const other = seen.get(meaning);
    if (other) throw new SheetError('sheet-doubled', { column: other.heading, other: column.heading });
    seen.set(meaning, column);
  }
}
