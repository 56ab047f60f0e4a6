import * as z from 'zod';
import { extended, once } from '../basics/index.js';
import { CatalogError, positiveCell, readTable } from '../catalog/index.js';
import type { Source } from '../explain/index.js';
import { blankCell, type Curve, type FactorTable, factorTable, interpolate } from './lookup.js';
import { BELT_SECTIONS } from './types.js';

const sectionRow = z.object({
  section: z.enum(BELT_SECTIONS),
  name: z.string(),
  height: positiveCell,
  shortest: positiveCell,
  longest: positiveCell,
  mass: positiveCell,
});
const powerRow = z
  .object({ section: z.enum(BELT_SECTIONS), L0: positiveCell, d1: positiveCell })
  .catchall(blankCell)
  // The columns of speeds are not named in the shape, so the row is parsed whole.
  .transform((row) => row);
const numbersRow = z.object({ R20: positiveCell, R40: positiveCell });
const ceilingRow = z.object({ kind: z.string(), ceiling: positiveCell });

/** A section of V-belt: mm, kg/m. */
export interface BeltSection extends z.infer<typeof sectionRow> {
  /** The length that its powers are printed for. */
  L0: number;
  /** kW a belt by m/s, for each printed pulley, rising. */
  powers: { d1: number; curve: Curve }[];
  /** The greatest of them. */
  topPower: number;
  /** Standard lengths that are made and that the length factor covers. */
  lengths: number[];
  /** Standard pulleys from the power table's smallest up. */
  pulleys: number[];
}

export interface BeltTables {
  /** From the smallest up. */
  sections: BeltSection[];
  /** Standard diameters, rising. */
  R20: number[];
  R40: number[];
  greatestRatio: number;
  /** The most that the factors can raise a belt's power by. */
  greatestGain: number;
  sources: Record<'sections' | 'power', Source>;
}

export const beltFactors: () => FactorTable = factorTable('parts/belt-factors');

export const beltTables: () => BeltTables = once(() => {
  const sections = readTable('parts/belt-sections', sectionRow);
  const power = readTable('parts/belt-power', powerRow);
  const speeds = power.header.map(Number).filter((speed) => speed > 0);
  const numbers = readTable('parts/preferred-numbers', numbersRow).rows.map(({ cells }) => cells);
  const decades = (values: number[]): number[] => [1, 10, 100].flatMap((scale) => values.map((value) => value * scale));
  const R20 = decades(numbers.map((row) => row.R20));
  const shortestShare = beltFactors().curve('length')[0]?.[0] ?? 0;
  const ceiling = readTable('drive/open-stages', ceilingRow).rows.find(({ cells }) => cells.kind === 'v-belt');
  if (!ceiling) throw new CatalogError('catalog/drive/open-stages.tsv lacks v-belt');
  return {
    sections: sections.rows.map(({ cells: section }) => {
      const rows = power.rows.map(({ cells }) => cells).filter((row) => row.section === section.section);
      const [first] = rows;
      if (!first) throw new CatalogError(`catalog/parts/belt-power.tsv lacks section ${section.section}`);
      const shortest = Math.max(section.shortest, shortestShare * first.L0);
      return extended(section, {
        L0: first.L0,
        powers: rows.map((row) => ({
          d1: row.d1,
          curve: speeds.flatMap((speed) => {
            const value = row[speed];
            return value ? [[speed, value] as const] : [];
          }),
        })),
        topPower: Math.max(...rows.flatMap((row) => speeds.map((speed) => row[speed] ?? 0))),
        lengths: R20.filter((length) => length >= shortest && length <= section.longest),
        pulleys: R20.filter((diameter) => diameter >= first.d1),
      });
    }),
    R20,
    R40: decades(numbers.flatMap((row) => [row.R20, row.R40])),
    greatestRatio: ceiling.cells.ceiling,
    greatestGain:
      interpolate(beltFactors().curve('length'), Infinity) * interpolate(beltFactors().curve('ratio'), Infinity),
    sources: { sections: sections.source, power: power.source },
  };
});

function powerAt(curve: Curve, v: number): number | undefined {
  const slowest = curve[0];
  const fastest = curve[curve.length - 1];
  if (!slowest || !fastest || v > fastest[0]) return undefined;
  return v < slowest[0] ? (slowest[1] * v) / slowest[0] : interpolate(curve, v);
}

/** kW that one belt carries at u = 1, or undefined where the table stops. */
export function powerPerBelt({ powers }: BeltSection, d1: number, v: number): number | undefined {
  const next = powers.findIndex((row) => row.d1 >= d1);
  const above = powers[next < 0 ? powers.length - 1 : next];
  const high = above && powerAt(above.curve, v);
  if (!high || above.d1 <= d1) return high;
  const below = powers[next - 1];
  const low = below && powerAt(below.curve, v);
  return low && high - ((high - low) * (above.d1 - d1)) / (above.d1 - below.d1);
}
