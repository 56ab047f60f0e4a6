// Reading figures off the parts' tables, each with the cell that it came from.
import * as z from 'zod';
import { extended, once } from '../basics/index.js';
import { CatalogError, positiveCell, readTable } from '../catalog/index.js';
import type { Cell, Source } from '../explain/index.js';

/** Points rising in x. */
export type Curve = (readonly [x: number, y: number])[];

/** Linear between the points. Past an end, that end holds. */
export function interpolate(curve: Curve, x: number): number {
  let before: Curve[number] | undefined;
  for (const point of curve) {
    if (x <= point[0])
      return before ? point[1] - ((point[1] - before[1]) * (point[0] - x)) / (point[0] - before[0]) : point[1];
    before = point;
  }
  return before?.[1] ?? Number.NaN;
}

/** `cell`, with the point or the two points of `curve` that `x` was read at, under the name `axis`. */
export function cellAt(cell: Cell, axis: string, curve: Curve, x: number): Cell {
  const below = curve.findLast(([at]) => at <= x)?.[0];
  const above = curve.find(([at]) => at >= x)?.[0];
  const isBetween = below !== undefined && above !== undefined && below !== above;
  const key = isBetween ? `${below}…${above}` : (below ?? above ?? x);
  return extended(cell, { row: { ...cell.row, [axis]: key }, ...(isBetween && { interpolated: true }) });
}

/** The ground of a figure that a rule settles, not a table. Its words are the message `value-rule-<rule>`. */
export const byRule = ({ book }: Pick<Source, 'book'>, rule: string): Cell => ({ book, table: '-', row: { rule } });

export const blankCell = z.union([positiveCell, z.literal('-').transform(() => undefined)]);

const factorRow = z.object({ factor: z.string(), at: z.string(), value: z.coerce.number().min(0) });

export interface FactorTable {
  source: Source;
  value(factor: string, at: string | number): number;
  curve(factor: string): Curve;
}

/** A table of several small factors: a row for each value of each. */
export function factorTable(path: string): () => FactorTable {
  return once(() => {
    const { source, rows } = readTable(path, factorRow);
    const factors = new Map<string, Map<string, number>>();
    for (const { factor, at, value } of rows.map(({ cells }) => cells))
      factors.set(factor, (factors.get(factor) ?? new Map()).set(at, value));
    const curves = new Map<string, Curve>();
    for (const [factor, values] of factors)
      curves.set(
        factor,
        [...values].map(([at, value]) => [Number(at), value] as const).sort(([a], [b]) => a - b),
      );
    const lacking = (what: string): never => {
      throw new CatalogError(`catalog/${path}.tsv lacks ${what}`);
    };
    return {
      source,
      value: (factor, at) => factors.get(factor)?.get(`${at}`) ?? lacking(`${factor} ${at}`),
      curve: (factor) => curves.get(factor) ?? lacking(factor),
    };
  });
}
