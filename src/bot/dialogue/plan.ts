// Which questions a guided dialogue asks, and in what order.

import { decodeDesignation } from '../../core/designation/index.js';
import { methodsInScope } from '../../core/methods/index.js';
import { type Task, withChanges } from '../../core/request/index.js';
import {
  missingKeys,
  type Result,
  replacementOf,
  scopeOf,
  solveBriefly,
  withUsualMethod,
} from '../../core/solve/index.js';
import type { Reading } from '../../core/text/index.js';
import type { Draft } from '../storage/formats.js';

/** One place in the dialogue: the question that opens it, and the inputs that any of its questions fill. */
interface Slot {
  key: string;
  filledBy: string[];
}

const slot = (key: string, ...others: string[]): Slot => ({ key, filledBy: [key, ...others] });

const TYPE = slot('type', 'series', 'gearmotor');
const LOAD = slot('torque', 'outputPower', 'inputPower');

function conditionSlots(task: Task, usualMethod: Draft['usualMethod']): Slot[] {
  const scope = scopeOf(withUsualMethod(task, usualMethod));
  const methods = methodsInScope(scope);
  const uses: string[] = methods.flatMap((method) => method.uses());
  const couplings = scope.gearmotor ? slot('elasticOutput') : slot('couplings', 'elasticInput', 'elasticOutput');
  return [
    ...['hoursPerDay', 'startsPerHour', 'load'].filter((key) => uses.includes(key)).map((key) => slot(key)),
    // A drive's scheme already says what is on each shaft.
    ...(uses.includes('elasticOutput') && task.kind !== 'drive' ? [couplings] : []),
    ...(methods.every(({ id }) => id === 'gstu-bevel') ? [slot('life')] : []),
  ];
}

/** The motor, the split and the pulls on the shafts are worked out, and can be changed on the card. */
function driveSlots({ values }: Task): Slot[] {
  const byVelocity = ['force', 'mass', 'velocity', 'drumDiameter', 'teeth', 'pitch'].some((key) => key in values);
  const wheel =
    'teeth' in values || 'pitch' in values ? [slot('teeth'), slot('pitch')] : [slot('drumDiameter', 'speed')];
  return [
    slot('scheme'),
    slot('power', 'force', 'mass', 'torque'),
    ...(byVelocity && !('speed' in values && 'power' in values) ? [slot('velocity'), ...wheel] : [slot('speed')]),
    TYPE,
  ];
}

const MOST_FOR_DRIVE = 7;
/** Questions that a long drive dialogue leaves to the card, which says when another answer would change the size. */
const DISPENSABLE = ['startsPerHour', 'hoursPerDay'];

function slotsOf({ task, usualMethod }: Pick<Draft, 'task' | 'usualMethod'>): Slot[] {
  const input = scopeOf(task).gearmotor ? [] : [slot('inputSpeed')];
  const own: Record<Task['kind'], () => Slot[]> = {
    select: () => [TYPE, LOAD, ...input, slot('outputSpeed', 'ratio')],
    check: () => [slot('designation'), LOAD, ...input],
    drive: () => driveSlots(task),
  };
  const slots = [...own[task.kind](), ...conditionSlots(task, usualMethod)];
  const spare = task.kind === 'drive' ? DISPENSABLE.slice(0, Math.max(0, slots.length - MOST_FOR_DRIVE)) : [];
  return slots.filter(({ key }) => !spare.includes(key));
}

/** The first of the usual questions that is neither answered nor passed over. */
export function openSlot(draft: Draft): string | undefined {
  if (draft.mode !== 'guided') return undefined;
  return slotsOf(draft).find(
    ({ key, filledBy }) => !draft.skipped.includes(key) && !filledBy.some((one) => one in draft.task.values),
  )?.key;
}

/** "3 of 8", for a question of the guided plan. */
export function placeOf(draft: Draft): { index: number; count: number } | undefined {
  const slots = draft.mode === 'guided' ? slotsOf(draft) : [];
  const key = draft.asking?.split(':')[0] ?? '';
  const own = slots.findIndex(({ filledBy }) => filledBy.includes(key));
  const index = own < 0 ? slots.findIndex((one) => one.key === openSlot(draft)) : own;
  return index < 0 ? undefined : { index: index + 1, count: slots.length };
}

const A_LOAD = /^(torque|power|force|mass|(in|out)putPower)$/;
const A_SPEED = /^(outputSpeed|ratio|speed|velocity)$/;

/** Whether a text gives, or may give, both a load and an output speed, as no mere change or answer does. */
export function hasLoadAndSpeed({ values, doubts }: Pick<Reading, 'values' | 'doubts'>): boolean {
  const keys = [...Object.keys(values), ...doubts.flatMap(({ options }) => options[0]?.key ?? [])];
  return [A_LOAD, A_SPEED].every((pattern) => keys.some((key) => pattern.test(key)));
}

/** Whether `values` alone make a request with nothing missing. */
export function isComplete({ kind, values }: Task): boolean {
  const result = solveBriefly({ kind, values: withChanges({}, values) });
  return result.answer.status !== 'invalid' && missingKeys(result).length === 0;
}

/** The first missing input to ask for. Of an installed unit, people know the motor and the plate's ratio best. */
export function firstMissing(result: Result): string | undefined {
  const missing = missingKeys(result);
  const old = replacementOf(result)?.old;
  if (!old && !result.task.values.capacity) return missing[0];
  const first = ['inputSpeed', 'outputSpeed'].find((key) => missing.includes(key)) ?? missing[0];
  if (first === 'outputSpeed' && !old?.gearmotor) return 'ratio';
  return first === 'torque' ? 'inputPower' : first;
}

/** Whether the open question is about a unit that was named for a check, and has no ratings. */
export const isUnratedCheck = ({ asking, task: { values } }: Draft): boolean =>
  asking === 'designation' &&
  decodeDesignation(`${values.designation}`).notes.some(({ code }) => /not-rated$|^special-unit$/.test(code));
