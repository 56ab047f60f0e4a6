// The radial loads and the thermal power that each size takes at each ratio.
import { apart, type Finding, finding, grouped, type RatedRow } from './rows.js';
import { gearingKey, NEIGHBOURS, standing } from './screen.js';

export const LIMITS = ['radialInput', 'radialOutput', 'thermalPower'] as const;
export type Limit = (typeof LIMITS)[number];

/** Up to this service factor a gearmotor works its gears in full. */
const FULLY_LOADED = 1.1;

interface Least {
  row: RatedRow;
  value: number;
  /** A gearmotor's radial limit holds at its own torque, and a higher torque leaves the shaft less. */
  holdsInFull: boolean;
}

function leastOf(rows: RatedRow[], column: Limit): Least {
  const row = rows.reduce((low, one) => ((one[column] ?? 0) < (low[column] ?? 0) ? one : low));
  const holdsInFull = column !== 'radialOutput' || rows.some(({ serviceFactor = 1 }) => serviceFactor <= FULLY_LOADED);
  return { row, value: row[column] ?? 0, holdsInFull };
}

/** The least printed for each size and ratio, by `gearingKey`. */
export function limitsOf(sound: RatedRow[], column: Limit, findings: Finding[]): Map<string, number> {
  const limits = new Map<string, number>();
  const printed = sound.filter((row) => row[column]).sort((a, b) => a.ratio - b.ratio);
  for (const ofSize of grouped(printed, ({ size }) => size)) {
    const all = grouped(ofSize, gearingKey).map((rows) => leastOf(rows, column));
    for (const [at, { row, value, holdsInFull }] of all.entries()) {
      const others = all.toSpliced(at, 1).sort((a, b) => apart(a.row.ratio, row.ratio) - apart(b.row.ratio, row.ratio));
      const { side } = standing(
        value,
        others.map((other) => other.value),
      );
      // The true figure is not known, so the least of its neighbours stands in for it.
      const used = side === 'above' ? Math.min(...others.slice(0, NEIGHBOURS).map((other) => other.value)) : value;
      if (side === 'above') findings.push(finding(row, 'lowered', 'limit-above-neighbours', { column, value, used }));
      const loaded = holdsInFull
        ? []
        : [all.slice(0, at).findLast((one) => one.holdsInFull), all.slice(at).find((one) => one.holdsInFull)];
      limits.set(gearingKey(row), Math.min(used, ...loaded.map((one) => one?.value ?? value)));
    }
  }
  return limits;
}
