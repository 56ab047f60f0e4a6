// Another unit checked on the duty of a result.

import { findSeries } from '../catalog/index.js';
import { decodeDesignation, dutyToTakeOver, withComma } from '../designation/index.js';
import { flatten, type Task, type Value, type Values } from '../request/index.js';
import { type Candidate, isGearmotor } from '../selection/index.js';
import { neighboursOf, reducerRequestOf } from './neighbours.js';
import type { Result } from './solve.js';
import { capacityOf, subjectOf } from './subject.js';

/** What only steers a choice, and so has no place in a check. */
const OF_CHOICE = /^(type|series|leastSize|nominalRatio|stages|gearmotor|exclude|layout|designation)$/;
/** What is said in the terms of one type. */
const OF_TYPE = /^(method$|factors\.)/;
const OF_LOAD = /^(torque|(in|out)putPower|peakTorque|motor\..*|replaces|trouble|old.*)$/;
const OF_SERIES = /^design\.(?!climate)/;

/**
 * The check of `designation` under the load that the result's reducer has. Undefined if that load is not known.
 * A rating keeps only the conditions.
 */
export function checkOnSameDuty(result: Result, designation: string, asksRating = false): Task | undefined {
  const request = reducerRequestOf(result);
  if (!request) return undefined;
  const named = decodeDesignation(designation);
  const isRating = asksRating || capacityOf(result) !== undefined;
  const [own, other] = [findSeries(subjectOf(result)?.series), findSeries(named.series)];
  const isRatedAlike = own === other || (own?.type === other?.type && !own?.market && !other?.market);
  const isLeftOut = (key: string): boolean =>
    // A replacement's reserve was worked out for the result's own unit.
    (key === 'minServiceFactor' && result.kind !== 'drive' && !(key in result.task.values)) ||
    (isRating && (OF_LOAD.test(key) || (named.ratio !== undefined && /^(ratio|outputSpeed)$/.test(key))));
  const isKept = ([key]: [string, Value]): boolean =>
    !OF_CHOICE.test(key) &&
    !isLeftOut(key) &&
    (isRatedAlike || !OF_TYPE.test(key)) &&
    (own === other || !OF_SERIES.test(key));
  const duty = Object.fromEntries(Object.entries(flatten(request)).filter(isKept));
  // A gearmotor's duty names no input speed.
  const inputSpeed = duty.inputSpeed ?? subjectOf(result)?.inputSpeed;
  return {
    kind: 'check',
    values: { ...duty, ...(inputSpeed && { inputSpeed }), ...(isRating && { capacity: true }), designation },
  };
}

/** The name of the next size of the series, with the same ratio, or undefined at the series' end. */
export function nextSizeOf(result: Result, unit: Candidate, step: 1 | -1): string | undefined {
  const sizes = neighboursOf(result, unit);
  const size = sizes[sizes.findIndex(({ isSubject }) => isSubject) + step]?.size;
  return inSize(unit, size);
}

/** The name of the size of the unit's series that goes by this number, with the same ratio. */
export function numberedSizeOf(unit: Candidate, number: number): string | undefined {
  const sizes = findSeries(unit.series)?.sizes() ?? [];
  const numberOf = (name: string): number => Number(name.match(/\d{2,}/g)?.at(-1));
  return inSize(unit, sizes.find(({ name }) => numberOf(name) === number)?.name);
}

function inSize(unit: Candidate, size: string | undefined): string | undefined {
  const isPlain = findSeries(unit.series)?.pattern === 'plain';
  if (size && isPlain) return unit.designation?.replace(unit.size, size);
  return size && (isGearmotor(unit) ? size : `${size}-${withComma(unit.ratio)}`);
}

const dutyOfCheck = ({ designation: _, capacity: __, ...duty }: Values): Values =>
  Object.fromEntries(Object.entries(duty).filter(([key]) => !OF_TYPE.test(key) && !OF_SERIES.test(key)));

/** The selection that a check's duty asks for; undefined for any other task. */
export function selectionOnSameDuty(task: Task): Task | undefined {
  if (task.kind !== 'check') return undefined;
  const { ratio } = decodeDesignation(`${task.values.designation}`);
  const values = dutyOfCheck(task.values);
  return { kind: 'select', values: ratio && !('outputSpeed' in values) ? { ratio, ...values } : values };
}

/** The selection of a unit in place of the one that a check is about, on the same duty. */
export function replacementOnSameDuty(task: Task): Task | undefined {
  const { designation } = task.values;
  if (designation === undefined) return undefined;
  const given = dutyOfCheck(task.values);
  const named = dutyToTakeOver(decodeDesignation(`${designation}`), given);
  return { kind: 'select', values: { ...given, ...flatten(named), replaces: designation } };
}
