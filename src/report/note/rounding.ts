// The figures of a note. Each result is worked from the rounded figures before it, as by hand, so that every line
// can be repeated on a calculator. The decisions stay those of the exact calculation.

import { within } from '../../core/basics/index.js';
import { parseFormula, type Step, unitOf } from '../../core/explain/index.js';
import { evaluate } from './evaluate.js';

/** Significant digits: the usual number, and the most that are printed. */
const DIGITS = { usual: 4, most: 6 };

/** Never rounds a whole part. A half goes up, whatever binary fractions make of it. */
function rounded(value: number, digits: number): number {
  const nudged = value * (1 + 1e-12);
  return Math.abs(value) >= 10 ** (digits - 1) ? Math.round(nudged) : Number(nudged.toPrecision(digits));
}

/** The variables under which a chapter takes over the figures of a drive's shafts. */
const HANDED_OVER = /^(Pdrv|Tdrv|ndrv|uReq|Tsh|nsh|T2|n1|n2)$/;

/** The motor's shaft has no step for its power, which is the one required. */
const ALIASES: Record<string, string> = { P_0: 'Preq' };

const isSame = (a: number, b: number): boolean => Math.abs(a - b) <= 1e-9 * Math.abs(b);
const keyOf = (value: number, tag: string): string => `${value.toPrecision(10)} ${tag}`;

interface Compared {
  demand?: number;
  limit?: number;
  symbols?: readonly [demand: string | null, limit?: string | null];
}

const holds = ({ demand = 0, limit = 0 }: Compared): boolean => within(demand, limit);

/** Steps in the order in which they are printed, and the checks that rest on them. */
export interface Working {
  steps: readonly Step[];
  checks?: readonly Compared[];
}

export class Rounding {
  private readonly printed = new Map<Step, Step>();
  /** By exact value, since one chapter's result is another's input under a new symbol. */
  private readonly results = new Map<string, number>();

  /** By exact value and symbol: a variable keeps its figure, though a later line may reach it with another last digit. */
  private readonly settled = new Map<string, number>();

  private constructor(
    workings: Working[],
    readonly digits: number,
  ) {
    for (const { steps } of workings) for (const step of steps) this.printed.set(step, this.rework(step, steps));
  }

  /** With the fewest digits at which every condition reads as it was decided. */
  static of(workings: Working[], digits = DIGITS.usual): Rounding {
    const rounding = new Rounding(workings, digits);
    const isFaithful = workings.every(({ steps, checks = [] }) =>
      checks.every((check) => holds(check) === holds(rounding.check(check, steps))),
    );
    return isFaithful || digits === DIGITS.most ? rounding : Rounding.of(workings, digits + 1);
  }

  /** Efficiencies and percentages take a digit less. */
  private round(value: number, name: string): number {
    return rounded(value, this.digits - (name.startsWith('eta') || unitOf(name) === '%' ? 1 : 0));
  }

  /** A figure that was not worked out here. One that was typed or read from a table keeps its digits. */
  private taken(value: number, name: string): number {
    const settled = HANDED_OVER.test(name) ? undefined : this.settled.get(keyOf(value, ALIASES[name] ?? name));
    if (settled !== undefined) return settled;
    const short = Number(value.toPrecision(name.startsWith('eta') ? 3 : 5));
    const result = this.results.get(keyOf(value, unitOf(name)));
    if (result !== undefined && HANDED_OVER.test(name)) return result;
    return isSame(short, value) ? short : (result ?? this.round(value, name));
  }

  private rework(step: Step, steps: readonly Step[]): Step {
    const { symbol, value, unit, formula, inputs = {} } = step;
    if (!formula && step.source?.interpolated) return { ...step, value: this.round(value, symbol) };
    if (!formula) return { ...step, value: step.own ? rounded(value, DIGITS.most) : this.taken(value, symbol) };
    const put = Object.fromEntries(
      Object.entries(inputs).map(([name, input]) => [name, this.figure(name, input, steps)]),
    );
    const worked = evaluate(parseFormula(formula), put);
    const result = formula in put ? worked : this.round(worked, symbol);
    this.results.set(keyOf(value, unit), result);
    this.settled.set(keyOf(value, symbol), result);
    for (const [name, input] of Object.entries(inputs)) this.settled.set(keyOf(input, name), put[name] ?? input);
    return { ...step, value: result, inputs: put };
  }

  /** The step with the figures that are printed. */
  step(step: Step): Step {
    return this.printed.get(step) ?? step;
  }

  /** What is printed for the variable `name`: the result of its step among `steps`, or of an earlier chapter. */
  figure(name: string, value: number, steps: readonly Step[] = []): number {
    const step = steps.find((one) => one.symbol === name && isSame(one.value, value));
    const user = steps.find((one) => this.printed.has(one) && isSame(one.inputs?.[name] ?? Number.NaN, value));
    return (
      (step && this.printed.get(step)?.value) ?? (user && this.step(user).inputs?.[name]) ?? this.taken(value, name)
    );
  }

  check<T extends Compared>(check: T, steps: readonly Step[]): T {
    const { demand, limit, symbols: [left, right] = [] } = check;
    return {
      ...check,
      demand: demand === undefined ? undefined : this.figure(left ?? '', demand, steps),
      limit: limit === undefined ? undefined : this.figure(right ?? '', limit, steps),
    };
  }

  /** Another size's check, with the figures that it shares with `steps` as they were printed, unless that would turn it. */
  rival<T extends Compared>(check: T, steps: readonly Step[]): T {
    const printed = this.check(check, steps);
    return holds(printed) === holds(check) ? printed : check;
  }
}
