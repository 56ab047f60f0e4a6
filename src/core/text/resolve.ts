// Stage 6: one reading for each figure, such that all of them hold together best.
import { flatMap, powerOf } from '../basics/index.js';
import type { Interpretation } from './readings.js';

export interface Resolution {
  chosen: Interpretation;
  /** Other readings of the figure in a whole that scores almost as well. */
  close: Interpretation[];
  /** All that it could be, for explaining the choice. */
  readings: Interpretation[];
}

interface Whole {
  score: number;
  picks: Interpretation[];
}

/** Two wholes nearer than this are asked about. */
const CLOSE = 1;
/** How many wholes are carried from one figure to the next, and how far behind the best they may be. */
const BEAM = { width: 24, depth: 9 };
const POINTS = { repeated: -6, reversed: -4, agrees: 3 };

export const agree = (a: number, b: number, share: number): boolean =>
  Math.abs(a - b) <= share * Math.max(Math.abs(a), Math.abs(b));

/** Slots that each element of a drive has one of. */
const OF_ELEMENTS = ['stageRatio', 'stageLoad', 'partDiameter', 'efficiency'];

export const NEAR_LIMIT = 0.3;

const REPEATABLE = ['ambient', 'partOfDay'];

/** What a reading costs beside those already taken. */
function friction({ slot, side, value, bound }: Interpretation, picks: Interpretation[]): number {
  if (!slot || REPEATABLE.includes(slot)) return 0;
  const isOfElement = OF_ELEMENTS.includes(slot);
  let points = 0;
  for (const other of picks) {
    // «47 об/мин, не быстрее 48» is a speed and its limit.
    const isLimit = slot === 'outputSpeed' && !bound !== !other.bound && agree(other.value, value, NEAR_LIMIT);
    const isSameSlot = other.slot === slot && !isLimit && (other.side === side || !isOfElement);
    if (isSameSlot && !agree(other.value, value, 0.01)) return POINTS.repeated;
    const isReversed =
      slot === 'inputSpeed'
        ? other.slot === 'outputSpeed' && value < other.value
        : slot === 'outputSpeed' && other.slot === 'inputSpeed' && other.value < value;
    if (isReversed) points = POINTS.reversed;
  }
  return points;
}

/** Points for figures that bear each other out: P = T·n, and u = n1/n2. */
function physics(picks: Interpretation[]): number {
  const valueIn = (slot: string): number | undefined => picks.find((pick) => pick.slot === slot)?.value;
  const [power, ratio] = [valueIn('outputPower'), valueIn('ratio')];
  if (!power && !ratio) return 0;
  const [torque, input, output] = [valueIn('torque'), valueIn('inputSpeed'), valueIn('outputSpeed')];
  const isPower = torque && power && output && agree(powerOf(torque, output), power, 0.03);
  const isRatio = input && output && ratio && agree(input / output, ratio, 0.05);
  return (isPower ? POINTS.agrees : 0) + (isRatio ? POINTS.agrees / 2 : 0);
}

/** How many points less likely than its rival an end of a range may be, and still be meant. */
const PLAUSIBLE = 3;

/** «200-400 об/мин»: that one end is the more usual does not make it the one. */
const otherEnds = (
  { figure, slot, score, leaves, takes }: Interpretation,
  readings: Interpretation[] = [],
): Interpretation[] =>
  slot && figure.values.length > 1
    ? readings.filter(
        (one) => one.slot === slot && one.leaves === leaves && one.takes === takes && score - one.score < PLAUSIBLE,
      )
    : [];

/** `options` has the readings of each figure, in the order of the text. */
export function resolve(options: Interpretation[][]): Resolution[] {
  let wholes: Whole[] = [{ score: 0, picks: [] }];
  for (const readings of options) {
    const grown: { score: number; whole: Whole; reading: Interpretation }[] = [];
    for (const whole of wholes) {
      const takes = whole.picks.at(-1)?.takes ?? 0;
      for (const reading of readings)
        if (reading.leaves === takes && reading.unknown === undefined)
          grown.push({ score: whole.score + reading.score + friction(reading, whole.picks), whole, reading });
    }
    grown.sort((a, b) => b.score - a.score);
    const least = (grown[0]?.score ?? 0) - BEAM.depth;
    wholes = grown
      .slice(0, BEAM.width)
      .filter(({ score }) => score >= least)
      .map(({ score, whole, reading }) => ({ score, picks: [...whole.picks, reading] }));
  }
  const [best, ...others] = wholes
    .map(({ score, picks }) => ({ score: score + physics(picks), picks }))
    .sort((a, b) => b.score - a.score);
  const near = others.filter(({ score }) => (best?.score ?? 0) - score < CLOSE);
  return (best?.picks ?? []).map((chosen, i) => ({
    chosen,
    close: [...flatMap(near, ({ picks }) => picks[i] ?? []), ...otherEnds(chosen, options[i])].filter(
      ({ slot, value }) => slot !== chosen.slot || value !== chosen.value,
    ),
    readings: options[i] ?? [],
  }));
}
