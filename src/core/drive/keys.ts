// The keys of the reducer's shaft ends.

import { within } from '../basics/index.js';
import type { Reducer } from '../catalog/index.js';
import type { Notice } from '../explain/index.js';
import { sizeKey } from '../parts/index.js';
import { standingOf } from '../selection/index.js';
import { reducersOf, type Workable } from './attempt.js';
import type { Demand } from './demand.js';
import { rate } from './rater.js';
import { reducerEnd } from './shaft-ends.js';
import { peakShare, reducerTorque } from './torques.js';
import type { EndKey, Layout, Side } from './types.js';

/** Of a conical end. */
const TAPER = 0.1;

function checkKey(
  reducer: Reducer,
  { shaft, torque, peak }: Pick<EndKey, 'shaft' | 'torque' | 'peak'>,
  explain: boolean,
): EndKey {
  const { shape, diameter, length, keyWidth: width } = reducerEnd(reducer, shaft);
  if (shape === 'keyless' || shape === 'gear-coupling') return { shaft, torque, status: 'none' };
  if (!diameter) return { shaft, torque, status: 'no-data' };
  const conical = shape === 'cone';
  const mean = conical ? diameter - (TAPER * (length ?? 0)) / 2 : diameter;
  const { part, failed, refusal } = sizeKey({ torque, peak, diameter: mean, endLength: length, width }, explain);
  return {
    shaft,
    torque,
    peak,
    end: { diameter, length, conical },
    status: part ? 'pass' : failed ? 'fail' : 'no-data',
    part: part ?? failed,
    refusal,
  };
}

/** A gearmotor has no input end. */
export function checkKeys(demand: Demand, layout: Layout, reducer: Reducer, explain = true): EndKey[] {
  const shafts: Side[] = demand.request.reducer?.gearmotor ? ['output'] : ['input', 'output'];
  const peak = peakShare(demand, layout);
  return shafts.map((shaft) =>
    checkKey(reducer, { shaft, torque: reducerTorque(demand, layout, shaft), peak }, explain),
  );
}

/** How many sizes up a key is worth going. */
const MOST_SIZES = 2;

/** A larger size of the series that bears the same duty, and whose keys pass. */
function strongerSize(demand: Demand, { reducer, request }: Workable, keys: EndKey[]): string | undefined {
  const next = reducersOf(demand, reducer.series, reducer.gearing.ratio)
    .filter(({ size }) => size.index > reducer.size.index)
    .slice(0, MOST_SIZES)
    .find((one) => keys.every((key) => key.status !== 'fail' || checkKey(one, key, false).status === 'pass'));
  const assessment = next && rate(demand, request, next);
  return assessment?.passes ? standingOf(assessment).size : undefined;
}

/** Two keys do not share a torque evenly: together they carry this many times what one does. */
const TWO_KEYS = 1.5;

/** Rounded as the key's own check prints it: to the fewest places at which the excess shows. */
const shownAbove = (stress: number, limit: number): number =>
  [0, 1, 2].map((places) => Number(stress.toFixed(places))).find((shown) => shown > limit) ?? limit + 0.01;

export function keyRemarks(demand: Demand, split: Workable, keys: EndKey[]): Notice[] {
  const size = keys.some(({ status }) => status === 'fail') ? strongerSize(demand, split, keys) : undefined;
  return keys.flatMap((key): Notice[] => {
    const { shaft, status, part, end, refusal } = key;
    if (status === 'no-data') return [{ code: 'key-unchecked', shaft }];
    if (status !== 'fail') return [];
    return [
      {
        code: 'key-overloaded',
        shaft,
        stress: part && shownAbove(part.stress, Number(refusal?.limit)),
        limit: refusal?.limit,
        at: key.peak ? 'peak' : 'load',
        end: end?.conical ? 'cone' : 'plain',
        twoKeys: part && within(part.stress, TWO_KEYS * Number(refusal?.limit)) ? 'yes' : 'no',
        larger: size ? 'yes' : 'no',
        size,
      },
    ];
  });
}
