// Which row of a table an input speed reads, and how fast a unit may be driven.

import { within } from '../basics/index.js';
import { type Gearing, motorClassOf, type Rating, type Reducer, type Series } from '../catalog/index.js';
import type { Notice } from '../explain/index.js';
import type { Duty } from './duty.js';
import type { Method } from './method.js';

/** No series of the books is rated above this input speed. */
const TOP_SPEED_IN_BOOKS = 1800;

/** A maker's row is for a class of motors, so it serves up to their synchronous speed: 1400 rpm up to 1500. */
const reachOf = ({ speed }: Rating): number => motorClassOf(speed) ?? speed;

function topSpeed({ ratings }: Gearing): number {
  const fastest = ratings.at(-1);
  return fastest ? reachOf(fastest) : 0;
}

const topSpeeds = new WeakMap<Series, number>();

/** The fastest input speed at which any unit of a series is rated. */
export function topInputSpeed(series: Series): number {
  if (!series.market) return TOP_SPEED_IN_BOOKS;
  const top =
    topSpeeds.get(series) ??
    Math.max(...series.sizes().flatMap(({ gearings }) => [...gearings.values()].map(topSpeed)));
  topSpeeds.set(series, top);
  return top;
}

/** The row that gives a market unit the most torque: the next faster one, or a slower one within reach, at its power. */
function marketRating({ ratings }: Gearing, speed: number): Rating | undefined {
  const next = ratings.find((rating) => within(speed, rating.speed));
  const slower = ratings.findLast((rating) => !within(speed, rating.speed));
  if (!slower || !within(speed, reachOf(slower))) return next;
  return next && next.torque.low >= (slower.torque.low * slower.speed) / speed ? next : slower;
}

/** The first row at or above the speed. Past the fastest row an input speed reads that row; an output speed, none. */
export function findRating({ series, size, gearing }: Reducer, duty: Duty, method: Method): Rating | Notice {
  if (series.market) {
    const { inputSpeed: speed } = duty;
    return marketRating(gearing, speed) ?? { code: 'too-fast', series: series.id, speed, limit: topSpeed(gearing) };
  }
  const speed = method.byOutputSpeed ? duty.outputSpeed : duty.inputSpeed;
  const fastest = gearing.ratings.at(-1);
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
