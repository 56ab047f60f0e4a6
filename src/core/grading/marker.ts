// Goes through one student's work, and keeps the remarks.

import { within } from '../basics/index.js';
import { sidesOf, UNKNOWN_FIGURE } from './names.js';
import { clamp, type Figure, type Span, spanOf } from './spans.js';
import { type Grade, type GradeStep, OUTCOMES, REMARK_OUTCOMES, type Remark, type Work } from './types.js';

/** What a calculation by hand may be off by. */
export const TOLERANCE = 0.01;
/** Half a unit of a table's last place. */
const TABLE_TOLERANCE = 0.0051;
/** A span that is this many times wider at its top is a choice, and not just rounding. */
const WIDE = 1.03;

const POWER = /^P_|Power$/;

/** Within 1 %, or rounded to two digits. A figure that a table prints must be that figure. */
export function isFair(given: number, span: Span, isPrinted: boolean): boolean {
  const nearest = clamp(given, span);
  if (isPrinted) return Math.abs(given - nearest) <= TABLE_TOLERANCE;
  const halves = [1 - 1e-9, 1 + 1e-9].map((nudge) => Number((nearest * nudge).toPrecision(2)));
  return within(Math.abs(given - nearest), TOLERANCE * nearest) || halves.includes(given);
}

export class Marker {
  readonly remarks: Remark[] = [];
  beltTable: Grade['beltTable'];
  private readonly seen = new Set<string>();
  private readonly left = new Set<string>();

  constructor(readonly work: Work) {}

  /** What the student wrote, which now counts as checked. */
  take(figure: string): string | number | undefined {
    this.seen.add(figure);
    return this.work[figure];
  }

  /** Words that a checked figure has beside it, and that no step grades. */
  leave(text: string): void {
    this.left.add(`${UNKNOWN_FIGURE}${text.slice(0, 40)}`);
  }

  /** A figure as a number; of one that is written with its check, the side that `isRight`. Any other text stays unchecked. */
  takeNumber(figure: string, isRight: (value: number) => boolean): number | undefined {
    const written = this.work[figure];
    const { sides, first } = typeof written === 'string' ? sidesOf(written) : { sides: [], first: written };
    const given = sides.find(isRight) ?? first;
    if (given !== undefined) this.seen.add(figure);
    return given;
  }

  unchecked(): string[] {
    return [...Object.keys(this.work).filter((figure) => !this.seen.has(figure)), ...this.left];
  }

  add(...remarks: (Remark | undefined)[]): void {
    for (const remark of remarks) if (remark) this.remarks.push(remark);
  }

  /** Holds a figure of the work, if it is there, against `expected`. Returns what later steps go on from. */
  compare(
    step: GradeStep,
    figure: string,
    expected: Figure,
    how: Pick<Remark, 'symbol' | 'formula' | 'source' | 'designated'> = {},
  ): Figure {
    const { own, sound } = expected;
    const isPrinted = step === 'factors' && !how.source?.interpolated;
    const given = this.takeNumber(figure, (value) => isFair(value, own, isPrinted));
    if (given === undefined) return expected;
    const remark = (code: Remark['code']): void => {
      const range: Remark['range'] = own.high > WIDE * own.low ? [own.low, own.high] : undefined;
      const isFirst = [...this.seen].every((one) => one === figure || typeof this.work[one] !== 'number');
      this.add({ step, code, figure, given, expected: own.value, range, ...how, ...(isFirst && { isFirst }) });
    };
    if (!Number.isFinite(given) || given <= 0) {
      remark('departs');
      return expected;
    }
    // A student may go on from the rounded figure, or from the one in their calculator.
    const kept = (span: Span): Span | undefined =>
      isFair(given, span, isPrinted) ? spanOf(given, clamp(given, span)) : undefined;
    const fair = kept(own) ?? kept(sound);
    if (fair) return { own: fair, sound: kept(sound) ?? sound };
    const isScaled = [1000, 0.001].some((scale) => isFair(given * scale, own, isPrinted));
    // Watts for kilowatts all through a work are one slip.
    const isRepeat =
      isScaled &&
      POWER.test(figure) &&
      this.remarks.some((one) => one.code === 'thousandfold' && POWER.test(one.figure));
    if (!isRepeat) remark(isScaled ? 'thousandfold' : 'departs');
    return { own: isScaled ? own : spanOf(given), sound };
  }
}

/** Errors count first, then how grave they are. A split that cannot be built is the least likely reading of all. */
function weightOfRemark({ step, code, follows }: Remark): number {
  if (follows) return 0.1;
  return step === 'split' && code === 'other-ratio' ? 2.5 : 1 + OUTCOMES.indexOf(REMARK_OUTCOMES[code]) / 100;
}

const weightOf = ({ remarks }: Marker): number => remarks.reduce((sum, remark) => sum + weightOfRemark(remark), 0);

/** Where the work leaves a choice unsaid, the reading that is kindest to it; of equals, the first. */
export function kindest<Choice, Marked extends { marker: Marker }>(
  [first, ...others]: [Choice, ...Choice[]],
  mark: (choice: Choice) => Marked,
): Marked {
  let best = mark(first);
  for (const choice of others) {
    if (best.marker.remarks.length === 0) break;
    const next = mark(choice);
    if (weightOf(next.marker) < weightOf(best.marker)) best = next;
  }
  return best;
}
