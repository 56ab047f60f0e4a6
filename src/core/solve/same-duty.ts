// Another unit checked on the duty of a result.

import { findSeries } from '../catalog/index.js';
import { decodeDesignation, withComma } from '../designation/index.js';
import { flatten, type Task, type Value } from '../request/index.js';
import { type Candidate, isGearmotor } from '../selection/index.js';
import { neighboursOf, reducerRequestOf } from './neighbours.js';
import type { Result } from './solve.js';
import { subjectOf } from './subject.js';

/** What only steers a choice, and so has no place in a check. */
const OF_CHOICE = /^(type|series|stages|gearmotor|exclude|layout|designation)$/;
/** What is said in the terms of one type. */
const OF_TYPE = /^(method$|factors\.)/;
const OF_SERIES = /^design\.(?!climate)/;

/** The check of `designation` under the load that the result's reducer has. Undefined if that load is not known. */
export function checkOnSameDuty(result: Result, designation: string): Task | undefined {
  const request = reducerRequestOf(result);
  if (!request) return undefined;
  const [own, other] = [findSeries(subjectOf(result)?.series), findSeries(decodeDesignation(designation).series)];
  const isRatedAlike = own === other || (own?.type === other?.type && !own?.market && !other?.market);
  const isKept = ([key]: [string, Value]): boolean =>
    !OF_CHOICE.test(key) && (isRatedAlike || !OF_TYPE.test(key)) && (own === other || !OF_SERIES.test(key));
  const duty = Object.fromEntries(Object.entries(flatten(request)).filter(isKept));
  // A gearmotor's duty names no input speed.
  const inputSpeed = duty.inputSpeed ?? subjectOf(result)?.inputSpeed;
  return { kind: 'check', values: { ...duty, ...(inputSpeed && { inputSpeed }), designation } };
}

/** The name of the next size of the series, with the same ratio, or undefined at the series' end. */
export function nextSizeOf(result: Result, unit: Candidate, step: 1 | -1): string | undefined {
  const sizes = neighboursOf(result, unit);
  const size = sizes[sizes.findIndex(({ isSubject }) => isSubject) + step]?.size;
  const isPlain = findSeries(unit.series)?.pattern === 'plain';
  if (size && isPlain) return unit.designation?.replace(unit.size, size);
  return size && (isGearmotor(unit) ? size : `${size}-${withComma(unit.ratio)}`);
}

/** The selection that a check's duty asks for; undefined for any other task. */
export function selectionOnSameDuty({ kind, values: { designation, ...duty } }: Task): Task | undefined {
  if (kind !== 'check') return undefined;
  const { ratio } = decodeDesignation(`${designation}`);
  const values = Object.fromEntries(Object.entries(duty).filter(([key]) => !OF_TYPE.test(key) && !OF_SERIES.test(key)));
  return { kind: 'select', values: ratio && !('outputSpeed' in values) ? { ratio, ...values } : values };
}
