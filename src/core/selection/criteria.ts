// Ordering by a list of criteria, keeping which of them decided.
import { flatMap } from '../basics/index.js';

/** Why one unit, or one split of a drive, comes before another. Each has the message `why-first-<reason>`. */
export const REASONS = [
  'oversized',
  'self-locking',
  'ratio',
  'start',
  'unchecked',
  'peak',
  'plain-worm',
  'high-ratio',
  'harsh-duty',
  'one-worm',
  'cooling',
  'efficiency',
  'reserve',
  'smaller',
  'simpler',
  'catalogued',
  'warnings',
  'motor',
  'lighter-motor',
  'lighter',
  'open-ratio',
  'reduces',
  'parts',
  'keys',
  'wheels',
  'equal',
] as const;
export type Reason = (typeof REASONS)[number];

/** Below zero, the first of the two comes first. */
export interface Ruling {
  order: number;
  why: Reason;
}
export type Judge<T> = (a: T, b: T) => Ruling | undefined;

/** The lower score comes first; false is lower than true. */
export function by<T>(why: Reason, score: (item: T) => number | boolean): Judge<T> {
  return (a, b) => {
    const order = Number(score(a)) - Number(score(b));
    return order === 0 ? undefined : { order, why };
  };
}

/** The first of `judges` that tells two apart. */
export function inTurn<T>(...judges: (Judge<T> | false)[]): Judge<T> {
  const sitting = judges.filter((judge) => judge !== false);
  return (a, b) => {
    for (const judge of sitting) {
      const ruling = judge(a, b);
      if (ruling) return ruling;
    }
    return undefined;
  };
}

type Order<T> = (a: T, b: T) => number;

const orderOf =
  <T>(judge: Judge<T>): Order<T> =>
  (a, b) =>
    judge(a, b)?.order ?? 0;

const byType = <T>(items: T[], typeOf: (item: T) => string): T[][] =>
  [...new Set(items.map(typeOf))].map((type) => items.filter((item) => typeOf(item) === type));

/**
 * Best first, with ties in the order given. Units of different types compare by other rules than those of one type,
 * which no single sort can hold: so each type is sorted, and each place goes to the best of the types' leaders.
 */
export function ranked<T>(items: T[], judge: Judge<T>, typeOf: (item: T) => string): T[] {
  if (items.length < 2) return [...items];
  const order = orderOf(judge);
  const queues = byType(items, typeOf).map((queue) => queue.sort(order));
  return flatMap(items, () => {
    const best = queues.reduce((a, b) => (!a[0] || (b[0] && order(b[0], a[0]) < 0) ? b : a));
    return best.splice(0, 1);
  });
}

const leastOf = <T>(items: T[], order: Order<T>): T => items.reduce((a, b) => (order(b, a) < 0 ? b : a));

/** The first of `ranked`, with a third of the comparisons. */
export function firstRanked<T>(items: T[], judge: Judge<T>, typeOf: (item: T) => string): T | undefined {
  const order = orderOf(judge);
  const leaders = flatMap(byType(items, typeOf), (queue) => {
    const least = leastOf(queue, order);
    // Criteria that hold only for some pairs may go round in a circle, and then it is the sort that decides.
    const beatsAll = queue.slice(0, queue.indexOf(least)).every((item) => order(least, item) < 0);
    return beatsAll ? [least] : queue.sort(order).slice(0, 1);
  });
  return leaders.length > 0 ? leastOf(leaders, order) : undefined;
}
