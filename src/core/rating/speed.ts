// Which row of a table an input speed reads, and how fast a unit may be driven.

import { within } from '../basics/index.js';
import { findSeries, type Gearing, motorClassOf, type Rating, type Reducer, type Series } from '../catalog/index.js';
import type { Notice } from '../explain/index.js';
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

/** The input speeds of a gearmotor: those of its table for a market series that is named, and otherwise the books'. */
export function gearmotorSpeeds(id: string | undefined): number[] {
  const series = findSeries(id);
  return series?.market ? ratedSpeeds(series).toReversed() : [USUAL_CLASS, 1000, 750];
}

export const usualGearmotorSpeed = (id: string | undefined): number =>
  gearmotorSpeeds(id).find((speed) => reachOf(speed) === USUAL_CLASS) ?? USUAL_CLASS;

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
        code: 'too-fast',
        series: series.id,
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
