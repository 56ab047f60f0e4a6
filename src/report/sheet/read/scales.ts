// Columns whose figures show their unit when the heading does not.
import { INPUTS } from '../../../core/request/index.js';
import { BELT_SIDES, type Label, LIKELY_KILO } from '../../../core/text/index.js';
import type { CellValue } from '../limits.js';
import { isTakenAsIs } from './bounds.js';
import type { Column } from './header.js';
import { plainNumber } from './numbers.js';

/** A message of `locales/` about one column. */
export interface Remark {
  id: string;
  args: Record<string, string>;
}

interface Finding {
  id: string;
  change?: (label: Label) => Label;
  args?: Record<string, string>;
}

/** What assignments hold, in an input's own unit. */
const USUAL: Record<string, [number, number]> = {
  force: [100, 1e6],
  torque: [5, 1e6],
  length: [20, 5000],
  hours: [500, 2e5],
  power: [0.05, 1000],
  speed: [0.5, 4000],
  velocity: [0.01, 10],
};
/** Torques that are all below this may be in kN·m. */
const SMALL_TORQUE = 20;
/** A life with no unit is in years below this, and in hours from it. */
const MOST_YEARS = 100;

const times =
  (factor: number) =>
  (label: Label): Label => ({ ...label, scale: label.scale * factor });

/** «F·10³, Н» over 4 is 4000 N in most books, and «Lh·10⁻³, ч» over 12 is 12,000 h in others. The figures tell which. */
function ofPower({ scale, power = 0 }: Label, quantity: string, figures: number[]): Finding {
  const [least, most] = USUAL[quantity] ?? [0, Number.POSITIVE_INFINITY];
  const fits = (factor: number): boolean => figures.every((one) => one * factor >= least && one * factor <= most);
  const inverse = 10 ** (-2 * power);
  const isInverse = !fits(scale) && fits(scale * inverse);
  const isDivided = isInverse ? power > 0 : power < 0;
  return {
    id: isDivided ? 'batch-divided' : 'batch-multiplied',
    args: { factor: `${10 ** Math.abs(power)}` },
    change: isInverse ? times(inverse) : undefined,
  };
}

function find(label: Label, figures: number[]): Finding | undefined {
  const [key = ''] = label.keys;
  const quantity = BELT_SIDES.includes(label.part?.slot ?? '') ? 'force' : (INPUTS.get(key)?.quantity ?? '');
  const isBelow = (limit: number): boolean => figures.every((figure) => figure < limit);
  if (label.isVague) return { id: 'batch-vague' };
  if (label.power) return ofPower(label, quantity, figures);
  // A spreadsheet stores 60 % as 0.6.
  if (key === 'dutyCycle')
    return figures.every((one) => one <= 1) ? { id: 'batch-shares', change: times(100) } : undefined;
  if (label.hasUnit) return undefined;
  if (label.part?.slot === 'years')
    return isBelow(MOST_YEARS)
      ? { id: 'batch-years' }
      : { id: 'batch-hours', change: () => ({ keys: ['life'], scale: 1 }) };
  const limit = LIKELY_KILO[quantity];
  if (!limit) return undefined;
  if (isBelow(limit)) return { id: `batch-kilo-${quantity}`, change: times(1000) };
  const isDoubtful = figures.some((one) => one < limit) || (quantity === 'torque' && isBelow(SMALL_TORQUE));
  return isDoubtful ? { id: `batch-maybe-kilo-${quantity}` } : undefined;
}

/** Rescales such columns, and returns what must be said of each. */
export function inferScales(columns: Column[], rows: CellValue[][]): Remark[] {
  return columns.flatMap((column, i) => {
    if (column.student || column.drive.keys.length === 0) return [];
    const figures = rows.map((row) => plainNumber(row[i], true) ?? 0).filter((figure) => figure > 0);
    const { perSecond, part, bound, keys } = column.drive;
    const findings: (Finding | undefined)[] = [
      figures.length > 0 ? find(column.drive, figures) : undefined,
      bound && isTakenAsIs(keys[0] ?? '', bound) ? { id: 'batch-limit' } : undefined,
      perSecond && { id: `batch-per-second-${perSecond}` },
      part?.slot === 'slackPull' ? { id: 'batch-pull-difference' } : undefined,
    ];
    return findings
      .filter((one) => one !== undefined)
      .map(({ id, change, args }) => {
        if (change) [column.select, column.drive] = [change(column.select), change(column.drive)];
        return { id, args: { ...args, column: column.heading.slice(0, 60) } };
      });
  });
}
