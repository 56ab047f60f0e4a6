// Which row of a table an input speed reads, and how fast a unit may be driven.

import { nearest, within } from '../basics/index.js';
import { allSeries, type Gearing, motorClassOf, type Rating, type Reducer, type Series } from '../catalog/index.js';
import type { Notice } from '../explain/index.js';
import type { Conditions } from '../request/index.js';
import type { Method } from './method.js';

/** No series of the books is rated above this input speed. */
const TOP_SPEED_IN_BOOKS = 1800;
/** The synchronous speed of a gearmotor's motor, unless another is given. */
const USUAL_CLASS = 1500;

/** A maker's row is for a class of motors, so it serves up to their synchronous speed: 1400 rpm up to 1500. */
const reachOf = (speed: number): number => motorClassOf(speed) ?? speed;

const speedsOf = new WeakMap<Series, number[]>();

/** Every input speed at which some unit of a series is rated, rising. */
function ratedSpeeds(series: Series): number[] {
  const known = speedsOf.get(series);
  if (known) return known;
  const ratings = series.sizes().flatMap(({ gearings }) => [...gearings.values()].flatMap((one) => one.ratings));
  const speeds = [...new Set(ratings.map(({ speed }) => speed))].sort((a, b) => a - b);
  speedsOf.set(series, speeds);
  return speeds;
}

type Scope = Pick<Conditions, 'series' | 'layout' | 'market'>;

/** The market series that a search is kept to: by name, or by coaxial shafts, which the books lack. */
export const marketSeriesOf = ({ series, layout, market }: Scope): Series[] =>
  series || (layout === 'coaxial' && market !== false)
    ? allSeries().filter((one) => one.market && (series ? one.id === series : one.layout === layout))
    : [];

/** The input speeds of a gearmotor, falling: those of its table in a search of market series, and otherwise the books'. */
export function gearmotorSpeeds(scope: Scope): number[] {
  const own = new Set(marketSeriesOf(scope).flatMap(ratedSpeeds));
  return own.size > 0 ? [...own].sort((a, b) => b - a) : [USUAL_CLASS, 1000, 750];
}

/** A four-pole motor's; or, of a table that has none, the nearest. */
export function usualGearmotorSpeed(scope: Scope): number {
  const speeds = gearmotorSpeeds(scope);
  return speeds.find((speed) => reachOf(speed) === USUAL_CLASS) ?? nearest(speeds.toReversed(), USUAL_CLASS);
}

/** The motor to advise for a unit that takes no more than `limit`. */
export const motorWithin = (limit: number): number => Math.min(USUAL_CLASS, limit);

export const topInputSpeed = (series: Series): number =>
  series.market ? reachOf(ratedSpeeds(series).at(-1) ?? 0) : TOP_SPEED_IN_BOOKS;

/** The row that gives a market unit the most torque: the next faster one, or a slower one within reach, at its power. */
function marketRating({ ratings }: Gearing, speed: number): Rating | undefined {
  const next = ratings.find((rating) => within(speed, rating.speed));
  const slower = ratings.findLast((rating) => !within(speed, rating.speed));
  if (!slower || !within(speed, reachOf(slower.speed))) return next;
  return next && next.torque.low >= (slower.torque.low * slower.speed) / speed ? next : slower;
}

/** The first row at or above the speed. Past the fastest row an input speed reads that row; an output speed, none. */
export function findRating(
  { series, size, gearing }: Reducer,
  duty: { inputSpeed: number; outputSpeed: number },
  method: Method,
): Rating | Notice {
  const fastest = gearing.ratings.at(-1);
  if (series.market) {
    const { inputSpeed: speed } = duty;
    return (
      marketRating(gearing, speed) ?? {
        code: 'speed-not-rated',
        series: series.id,
        size: size.name,
        nearest: gearing.ratio,
        speed,
        limit: reachOf(fastest?.speed ?? 0),
      }
    );
  }
  const speed = method.byOutputSpeed ? duty.outputSpeed : duty.inputSpeed;
  return (
    gearing.ratings.find((rating) => within(speed, rating.speed)) ??
    (method.byOutputSpeed ? undefined : fastest) ?? {
      code: 'output-too-fast',
      series: series.id,
      size: size.name,
      limit: fastest?.speed,
    }
  );
}
