import * as z from 'zod';
import { extended, once } from '../basics/index.js';
import { positiveCell, readTable } from '../catalog/index.js';
import type { Source } from '../explain/index.js';
import { blankCell, type FactorTable, factorTable } from './lookup.js';
import type { CouplingStyle } from './types.js';

const boresCell = z
  .string()
  .transform((cell) => (cell === '-' ? [] : cell.split(',').map(Number)))
  .pipe(z.array(z.number().positive()));
const starRow = z.object({ torque: positiveCell, bores: boresCell, D: positiveCell, topSpeed: positiveCell });
const muvpRow = starRow.extend({ secondBores: boresCell, hub: positiveCell, shortHub: blankCell });

/** A size of coupling: N·m, mm, rpm. */
export interface CouplingSize {
  torque: number;
  diameter: number;
  topSpeed: number;
  /** Rising. `hub` is the length for a long shaft end, where a short one is made too. */
  bores: { bore: number; hub?: number }[];
  largestBore: number;
}

export interface CouplingTable {
  source: Source;
  /** From the smallest up. */
  sizes: CouplingSize[];
}

/** Joins the rows of each size. */
function sizesOf(rows: Omit<CouplingSize, 'largestBore'>[]): CouplingSize[] {
  return rows
    .filter((row, i) => row.torque !== rows[i - 1]?.torque)
    .map((first) => {
      const bores = rows
        .filter(({ torque }) => torque === first.torque)
        .flatMap((row) => row.bores)
        .sort((a, b) => a.bore - b.bore);
      return extended(first, { bores, largestBore: bores.at(-1)?.bore ?? 0 });
    });
}

export const COUPLING_TABLES: Record<CouplingStyle, () => CouplingTable> = {
  muvp: once(() => {
    const { source, rows } = readTable('parts/coupling-muvp', muvpRow);
    const sizes = rows.map(({ cells: { torque, D, topSpeed, bores, secondBores, hub, shortHub } }) => ({
      torque,
      diameter: D,
      topSpeed: 60 * topSpeed,
      bores: [...bores, ...secondBores].map((bore) => ({ bore, hub: shortHub && hub })),
    }));
    return { source, sizes: sizesOf(sizes) };
  }),
  star: once(() => {
    const { source, rows } = readTable('parts/coupling-star', starRow);
    const sizes = rows.map(({ cells: { torque, D, topSpeed, bores } }) => ({
      torque,
      diameter: D,
      topSpeed,
      bores: bores.map((bore) => ({ bore })),
    }));
    return { source, sizes: sizesOf(sizes) };
  }),
};

export const couplingFactors: () => FactorTable = factorTable('parts/coupling-factors');
