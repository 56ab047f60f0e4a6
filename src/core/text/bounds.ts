// Figures that are limits: «не более 3», «от 20». An input holds the limit, or the reply says that it did not.
import { flatMap } from '../basics/index.js';
import type { Notice } from '../explain/index.js';
import type { Claim } from './claims.js';
import { placesOf } from './doubts.js';
import type { Resolution } from './resolve.js';

/** Slots whose «до» and «от» make a limit. Before a speed they tell of a step down, and before a load of its size. */
export const TAKES_EDGE = ['ratio', 'stageRatio', 'totalRatio', 'stages'];

export const isUpper = (bound: string): boolean => bound === 'most' || bound === 'less';

/** The upper end of a range that has none: every open stage can take the first, and no reducer exceeds the second. */
const GREATEST = { stageRatio: 6, ratio: 10_000 };

/** A limit on a ratio in a drive, as the range that it leaves. */
export const rangeWithin = (slot: keyof typeof GREATEST, value: number, bound: string): number[] =>
  isUpper(bound) ? [1, value] : [value, Math.max(value, GREATEST[slot])];

/** A unit that is chosen for the figure also serves below it; and for these, it is a least that is asked for. */
const SERVES_LESS =
  /^(torque|peakTorque|.*Power|radial.*|stageLoad|force|mass|overload|hours.*|.*[sS]tarts.*|dutyCycle|ambient|speed(Spread|Tolerance))$/;
const ASKS_LEAST = /^(torque|outputPower|force|mass|life|years|minServiceFactor)$/;
/** The slots, and the inputs, that hold a limit of either kind. */
const HOLDS = /^(outputSpeed|velocity|speedBound|reversePause|startsPerHour)$|[rR]atioRange$/;

/** A note for each range of service factors, of which the top was taken. */
export const rangeNotes = (resolutions: Resolution[], quote: (places: number[]) => string): Notice[] =>
  flatMap(resolutions, ({ chosen }): Notice[] =>
    chosen.slot === 'minServiceFactor' && chosen.figure.isRange
      ? [{ code: 'range-top', field: chosen.slot, text: quote(placesOf(chosen)) }]
      : [],
  );

/** A note for each limit that was taken as an exact value. */
export function boundNotes(resolutions: Resolution[], claims: Claim[], quote: (places: number[]) => string): Notice[] {
  const limits = resolutions.filter(({ chosen }) => chosen.bound);
  return flatMap(limits, ({ chosen }): Notice[] => {
    const { slot, bound, figure } = chosen;
    if (!slot || !bound || HOLDS.test(slot) || (isUpper(bound) ? SERVES_LESS : ASKS_LEAST).test(slot)) return [];
    const keys = flatMap(claims, ({ key, from }) => (key && from.includes(figure.first) ? [key] : []));
    const isMovedPast = keys[0] === 'hoursPerDay' && bound === 'more';
    return keys[0] && !isMovedPast && !keys.some((key) => HOLDS.test(key))
      ? [{ code: 'bound-as-value', field: keys[0], text: quote(placesOf(chosen)) }]
      : [];
  });
}
