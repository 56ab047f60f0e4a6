// The rows against each other. Whatever is in doubt, the lower figure stands.

import type { ReducerType } from '../request/index.js';
import { flawOf, rateRow } from './physics.js';
import {
  apart,
  type Finding,
  type Flaw,
  finding,
  grouped,
  isGearmotor,
  median,
  type PrintedRow,
  type RatedRow,
} from './rows.js';

/** A torque times a service factor of two digits is no more exact than this. */
const ROUNDING = 1.06;
/** Times above or below its neighbours at which a figure is out of line; and with only one neighbour to go by. */
const OUT_OF_LINE = 1.6;
const OUT_OF_LINE_WITH_ONE = 3;
export const NEIGHBOURS = 4;
/** A row that is left out and rates its unit lower still holds the rating down, unless it is below this share of it. */
const BELIEVABLE = 0.5;

export interface Screened {
  /** One for each size, ratio and speed. */
  ratings: RatedRow[];
  /** Every row that agrees with itself and its neighbours, repeats too. */
  sound: RatedRow[];
  findings: Finding[];
}

export const gearingKey = ({ size, ratio }: Pick<RatedRow, 'size' | 'ratio'>): string => `${size}\t${ratio}`;
const cellKey = (row: RatedRow): string => `${gearingKey(row)}\t${row.inputSpeed}`;
const lowestOf = (rows: RatedRow[]): RatedRow => rows.reduce((low, row) => (row.rating < low.rating ? row : low));
const exceeds = (row: RatedRow, other: RatedRow): boolean =>
  row.rating > other.rating * (row.serviceFactor || other.serviceFactor ? ROUNDING : 1);

/** With no service factor, a gearmotor's torque may be its motor's limit and not its gears'. The lowest still stands. */
function cellOf(repeats: RatedRow[]): RatedRow {
  const lowest = lowestOf(repeats);
  const stronger = repeats.filter(
    (row) => isGearmotor(row) && !row.serviceFactor && (row.inputPower ?? 0) > (lowest.inputPower ?? Infinity),
  );
  const most = Math.max(0, ...stronger.map(({ rating }) => rating));
  return most > lowest.rating ? { ...lowest, withStrongerMotor: most } : lowest;
}

/** Whether a figure stands far above or below the middle of `others`, which come nearest first. */
export function standing(value: number, others: number[]): { side?: 'above' | 'below'; usual: number } {
  const near = others.slice(0, NEIGHBOURS);
  if (near.length === 0) return { usual: value };
  const times = near.length > 1 ? OUT_OF_LINE : OUT_OF_LINE_WITH_ONE;
  const usual = median(near);
  if (value > usual * times) return { side: 'above', usual };
  // A lone neighbour that is far above is itself left out.
  return { side: near.length > 1 && value * times < Math.min(...near) ? 'below' : undefined, usual };
}

/** The size's ratings at the nearest other ratios, each at the nearest speed; then this ratio's at other speeds. */
function neighbourRatings(cell: RatedRow, gearings: [RatedRow, ...RatedRow[]][]): number[] {
  const bySpeed = (rows: RatedRow[]): RatedRow[] =>
    rows.toSorted((a, b) => apart(a.inputSpeed, cell.inputSpeed) - apart(b.inputSpeed, cell.inputSpeed));
  const [own = [], ...others] = gearings
    .toSorted(([a], [b]) => apart(a.ratio, cell.ratio) - apart(b.ratio, cell.ratio))
    .slice(0, NEIGHBOURS + 1)
    .map(bySpeed);
  return [...others.flatMap((rows) => rows.slice(0, 1)), ...own.slice(1)].map(({ rating }) => rating);
}

function inLine(cells: RatedRow[], findings: Finding[]): RatedRow[] {
  return grouped(cells, ({ size }) => size).flatMap((ofSize) => {
    const gearings = grouped(ofSize, gearingKey);
    return ofSize.filter((cell) => {
      const { side, usual } = standing(cell.rating, neighbourRatings(cell, gearings));
      const facts = { rating: cell.rating, usual };
      if (side) findings.push(finding(cell, side === 'above' ? 'left-out' : 'doubted', `${side}-neighbours`, facts));
      return side !== 'above';
    });
  });
}

/** A misprint elsewhere in a row must not clear the way for a higher repeat. */
function belowLeftOut(cells: RatedRow[], flawed: RatedRow[], findings: Finding[]): RatedRow[] {
  const byCell = new Map(grouped(flawed, cellKey).map((rows) => [cellKey(rows[0]), rows]));
  return cells.map((cell) => {
    const others = byCell.get(cellKey(cell))?.filter(({ rating }) => rating >= BELIEVABLE * cell.rating) ?? [];
    return loweredTo(lowestOf([cell, ...others]), cell, 'above-left-out', findings);
  });
}

function loweredTo(lower: RatedRow, cell: RatedRow, reason: Flaw, findings: Finding[]): RatedRow {
  if (exceeds(cell, lower))
    findings.push(finding(cell, 'lowered', reason, { rating: cell.rating, used: lower.rating, other: lower.line }));
  return { ...cell, rating: lower.rating };
}

/** No unit carries more for turning faster. */
function belowSlower(cells: RatedRow[], findings: Finding[]): RatedRow[] {
  return grouped(cells, gearingKey).flatMap((rows) =>
    rows.map((cell) => {
      const slower = rows.filter(({ inputSpeed }) => inputSpeed < cell.inputSpeed);
      return loweredTo(lowestOf([cell, ...slower]), cell, 'above-slower', findings);
    }),
  );
}

export function screenRows(printed: PrintedRow[], type: ReducerType): Screened {
  const findings: Finding[] = [];
  const possible: RatedRow[] = [];
  const flawed: RatedRow[] = [];
  for (const row of printed.map(rateRow)) {
    const flaw = 'reason' in row ? row : flawOf(row, type);
    if (flaw) findings.push(flaw);
    if (!('reason' in row)) (flaw ? flawed : possible).push(row);
  }

  const repeats = grouped(possible, cellKey);
  const kept = new Map(inLine(repeats.map(cellOf), findings).map((cell) => [cellKey(cell), cell]));
  for (const rows of repeats) {
    const lowest = lowestOf(rows);
    for (const row of rows.filter((one) => one !== lowest && (exceeds(one, lowest) || !kept.has(cellKey(one)))))
      findings.push(
        finding(row, 'left-out', 'higher-repeat', { rating: row.rating, used: lowest.rating, other: lowest.line }),
      );
  }
  const ratings = belowSlower(belowLeftOut([...kept.values()], flawed, findings), findings);
  return { ratings, sound: possible.filter((row) => kept.has(cellKey(row))), findings };
}
