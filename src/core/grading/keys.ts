// A student's keys, on the shaft ends of their own reducer.

import { checkKeys, type Demand, type EndKey, type Layout } from '../drive/index.js';
import { type KeyPart, sizeKey } from '../parts/index.js';
import type { Candidate } from '../selection/index.js';
import { reducerOf } from './choices.js';
import type { Marker } from './marker.js';
import type { Remark } from './types.js';

const SIZE = /(\d+) ?[xх×*] ?(\d+)(?: ?[xх×*] ?(\d+))?/gi;
const SHAFTS: Record<string, string[]> = { inputKey: ['input'], outputKey: ['output'], key: ['input', 'output'] };

type Fault = Omit<Remark, 'step' | 'figure' | 'given'>;

/** The maker's key, and the standard's for the end's diameter: a student may look either up. Each is as long as the end takes. */
function keysOf({ part, end, torque }: EndKey): KeyPart[] {
  const standard = [end?.diameter, part?.shaftDiameter].map((diameter) => {
    const sized = diameter ? sizeKey({ torque, diameter, endLength: end?.length }, false) : undefined;
    return sized?.part ?? sized?.failed;
  });
  return [part, ...standard].filter((key) => key !== undefined);
}

/** The longest key that the end takes is right even where it is overloaded, as no other would do better. */
function faultOf(seat: EndKey, [width, height, length]: number[]): Fault | undefined {
  const { end, torque } = seat;
  const keys = keysOf(seat);
  const key = keys.find((one) => one.width === width && one.height === height);
  const right = key ?? keys[0];
  const better = right && `${right.width}×${right.height}×${right.length}`;
  if (!key) return { code: 'key-section', actual: end?.diameter, better };
  if (length && end?.length && length > end.length) return { code: 'key-long', actual: end.length, better };
  if (!length || length >= key.length) return undefined;
  const { failed, refusal } = sizeKey({ torque, diameter: key.shaftDiameter, width, length }, false);
  const actual = failed ? (torque * Number(refusal?.limit)) / failed.stress : 0;
  return refusal && { code: 'part-weak', expected: torque, actual, better };
}

/** A key that names no shaft and suits neither end may be another hub's, and stays unchecked. */
export function markKeys(marker: Marker, demand: Demand, layout: Layout, unit: Candidate | undefined): void {
  const figures = Object.keys(SHAFTS).filter((figure) => figure in marker.work);
  const reducer = figures.length > 0 && unit && reducerOf(unit.series, unit.size, unit);
  if (!reducer) return;
  const all = checkKeys(demand, layout, reducer, false).filter(({ part }) => part);
  for (const figure of figures) {
    const ends = all.filter(({ shaft }) => SHAFTS[figure]?.includes(shaft));
    const sizes = [...`${marker.work[figure]}`.slice(0, 200).matchAll(SIZE)].map((found) => found.slice(1).map(Number));
    const seats = sizes.map((size) =>
      ends.findLast((end) => figure !== 'key' || keysOf(end).some(({ width }) => width === size[0])),
    );
    if (seats.length > 0 && seats.every(Boolean)) marker.take(figure);
    for (const [i, size] of sizes.entries()) {
      const seat = seats[i];
      const fault = seat && faultOf(seat, size);
      marker.add(fault && { step: 'parts', figure, given: size.filter(Boolean).join('×'), ...fault });
    }
  }
}
