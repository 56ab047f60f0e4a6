// A load graph whose steps have a column each: «T1/T», «T2/T», «t1/t», «t2/t».
import { tidy } from '../../../core/basics/index.js';
import { graphText } from '../../../core/request/index.js';
import { type CellValue, isBlank } from '../limits.js';
import type { Column } from './header.js';
import { plainNumber } from './numbers.js';

/** A step's torque over the full one, or its time over the whole. */
const SHARE =
  /(?<!\p{L})(?:[TТMМ] ?(\d) ?\/ ?[TТMМ](?: ?(?:1|н|ном|max|nom))?|t ?(\d) ?\/ ?(?:[tL][hΣ∑ц]?|t ?общ))(?:,? ?\(?(%)\)?)?$/u;
/** By how much the shares of time may miss a whole. */
const SLACK = 0.02;

export interface GraphColumn {
  at: number;
  of: 'torque' | 'time';
  step: number;
  scale: number;
}

/** None unless there are both torques and times. */
export function graphColumns(columns: Column[]): GraphColumn[] {
  const found = columns.flatMap(({ heading, student }, at): GraphColumn[] => {
    const [, torque, time, percent] = (!student && SHARE.exec(heading.normalize('NFKC'))) || [];
    const step = Number(torque ?? time);
    return step ? [{ at, of: torque ? 'torque' : 'time', step, scale: percent ? 0.01 : 1 }] : [];
  });
  return new Set(found.map(({ of }) => of)).size > 1 ? found : [];
}

/**
 * A row's graph: undefined if it has none, and null if its cells make none. The first step's torque may be left out, as
 * the full one, and so may the last step's time, as what is left.
 */
export function graphIn(row: CellValue[], columns: GraphColumn[]): string | null | undefined {
  const filled = columns.filter(({ at }) => !isBlank(row[at]));
  if (filled.length === 0) return undefined;
  const shareOf = (kind: GraphColumn['of'], number: number): number | undefined => {
    const column = filled.find(({ of, step }) => of === kind && step === number);
    return column && tidy((plainNumber(row[column.at], true) ?? Number.NaN) * column.scale);
  };
  const numbers = Array.from({ length: Math.max(...filled.map(({ step }) => step)) }, (_, i) => i + 1);
  const left = numbers.reduce((rest, step) => rest - (shareOf('time', step) ?? 0), 1);
  const steps = numbers.map((step) => ({
    torque: shareOf('torque', step) ?? (step === 1 ? 1 : 0),
    time: shareOf('time', step) ?? (step === numbers.length ? tidy(left) : 0),
  }));
  const whole = steps.reduce((sum, { time }) => sum + time, 0);
  const isSound = steps.every(({ torque, time }) => torque > 0 && time > 0) && Math.abs(whole - 1) <= SLACK;
  return isSound ? graphText(steps) : null;
}
