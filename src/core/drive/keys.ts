// The keys of the reducer's shaft ends.

import type { Reducer } from '../catalog/index.js';
import type { Notice } from '../explain/index.js';
import { sizeKey } from '../parts/index.js';
import type { Demand } from './demand.js';
import { reducerTorque } from './reducer-duty.js';
import { reducerEnd } from './shaft-ends.js';
import type { EndKey, Layout, Side } from './types.js';

/** Of a conical end. */
const TAPER = 0.1;

function checkKey(reducer: Reducer, shaft: Side, torque: number, explain: boolean): EndKey {
  const { shape, diameter, length, keyWidth: width } = reducerEnd(reducer, shaft);
  if (shape === 'keyless' || shape === 'gear-coupling') return { shaft, torque, status: 'none' };
  if (!diameter) return { shaft, torque, status: 'no-data' };
  const conical = shape === 'cone';
  const mean = conical ? diameter - (TAPER * (length ?? 0)) / 2 : diameter;
  const { part, failed, refusal } = sizeKey({ torque, diameter: mean, endLength: length, width }, explain);
  return {
    shaft,
    torque,
    end: { diameter, length, conical },
    status: part ? 'pass' : failed ? 'fail' : 'no-data',
    part: part ?? failed,
    refusal,
  };
}

/** A gearmotor has no input end. */
export function checkKeys(demand: Demand, layout: Layout, reducer: Reducer, explain = true): EndKey[] {
  const shafts: Side[] = demand.request.reducer?.gearmotor ? ['output'] : ['input', 'output'];
  return shafts.map((shaft) => checkKey(reducer, shaft, reducerTorque(demand, layout, shaft), explain));
}

export function keyRemarks(keys: EndKey[]): Notice[] {
  return keys.flatMap(({ shaft, status, part, end, refusal }): Notice[] => {
    if (status === 'no-data') return [{ code: 'key-unchecked', shaft }];
    if (status !== 'fail') return [];
    return [
      {
        code: 'key-overloaded',
        shaft,
        // Rounded up, so that an excess shows.
        stress: part && Math.ceil(part.stress),
        limit: refusal?.limit,
        end: end?.conical ? 'cone' : 'plain',
      },
    ];
  });
}
