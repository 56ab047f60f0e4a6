// What an answer says of its drive, beyond the reducer.

import { within } from '../basics/index.js';
import { type Motor, motorSeriesOf } from '../catalog/index.js';
import type { Notice } from '../explain/index.js';
import { CLOSE_RATIO } from '../rating/index.js';
import { hasCloseRatio, locksAsMade } from '../selection/index.js';
import type { Workable } from './attempt.js';
import type { Demand } from './demand.js';
import { actualSpeed } from './fittings.js';
import { speedUp } from './kinematics.js';
import { equivalentPower } from './load-graph.js';
import { atMotor, MOTOR_OVERLOAD, motorsOf, startPower } from './motor.js';
import { ratioAt, strainOf } from './open-stages.js';
import type { DriveMotor, Layout } from './types.js';

/** A speed this many times the one asked for is worth a word. */
const NOTICEABLE = 1.01;

/** The motors below the one taken, in its class. The user's own has none. */
function motorsBelow(demand: Demand, { motor }: Layout): DriveMotor[] {
  return demand.request.motor
    ? []
    : motorsOf(demand, motor.synchronous ?? 0).filter(({ power }) => power < motor.power);
}

const canStart = (demand: Demand, motor: Motor, { requiredPower }: Layout): boolean =>
  within(startPower(demand, motor, requiredPower), motor.power);

/** The next smaller motor, if it would start the load and be overloaded by no more than the guide allows. */
export function smallerMotor(demand: Demand, { layout, motorPower }: Workable): DriveMotor | undefined {
  const below = motorsBelow(demand, layout).at(-1);
  const isNear =
    below && within(Math.max(layout.requiredPower, atMotor(demand, motorPower)), below.power * MOTOR_OVERLOAD);
  return isNear && canStart(demand, below, layout) ? { ...below } : undefined;
}

function splitRemarks(demand: Demand, { layout, unit }: Workable): Notice[] {
  const notes: Notice[] = [];
  const { ratio: given, ratioRange } = demand.chain[demand.reducerIndex] ?? {};
  if (given && given !== unit.ratio) notes.push({ code: 'ratio-snapped', given, ratio: unit.ratio });
  const isFixed = given || ratioRange || demand.request.motorSpeed || demand.request.motor;
  for (const stage of demand.open) {
    const { kind, least, most, index, hasOwnRange } = stage;
    const openRatio = ratioAt(layout, index);
    if (strainOf(stage, openRatio) === 1) continue;
    const isForLocking = demand.request.reducer?.selfLocking && locksAsMade(unit) && openRatio < least;
    const ofFree = isForLocking ? 'locking' : openRatio > most ? 'type' : 'scheme';
    const advice = stage.given ? 'given' : isFixed ? 'split' : ofFree;
    notes.push({
      code: 'open-ratio-unusual',
      kind,
      openRatio,
      least,
      most,
      advice,
      range: hasOwnRange ? 'own' : 'usual',
    });
  }
  const faster = speedUp(demand, layout.motor.speed, ratioAt(layout, demand.reducerIndex));
  if (faster > NOTICEABLE)
    notes.push({ code: 'faster-than-asked', speed: demand.speed * faster, percent: 100 * (faster - 1) });
  const slower = demand.speed / (layout.shafts.at(-1)?.speed ?? demand.speed);
  if (slower > NOTICEABLE) notes.push({ code: 'slower-than-asked', percent: 100 * (slower - 1) });
  return notes;
}

/** It is the driven shaft's speed that was asked for, and `speed` is what real teeth and pulleys give it. */
function speedRemarks({ request, speed: wanted }: Demand, { unit, layout, fittings }: Workable): Notice[] {
  const speed = actualSpeed(layout, fittings);
  const isClose = within(100 * Math.abs(speed / wanted - 1), request.reducer?.speedTolerance ?? CLOSE_RATIO);
  return isClose && hasCloseRatio(unit) ? [] : [{ code: 'ratio-off', speed, wanted, by: 'none' }];
}

/** The user's own motor may have the method's least power, and not get it through an open stage. */
function lossRemarks(demand: Demand, { layout, motorPower }: Workable): Notice[] {
  const { requiredPower, motor } = layout;
  const stage = demand.open.find(({ index }) => index < demand.reducerIndex);
  const needed = atMotor(demand, motorPower);
  // A motor that is short even without the loss has its own warning.
  if (!stage || !within(motorPower, motor.power) || within(needed, Math.max(motor.power, requiredPower))) return [];
  return [{ code: 'motor-short-by-loss', kind: stage.kind, needed, power: motor.power }];
}

function motorRemarks(demand: Demand, split: Workable): Notice[] {
  const { layout } = split;
  const motorPower = atMotor(demand, split.motorPower);
  const { requiredPower, motor } = layout;
  const notes: Notice[] = [];
  const below = motorsBelow(demand, layout).at(-1);
  if (below && within(requiredPower, below.power)) {
    if (!within(motorPower, below.power))
      notes.push({ code: 'larger-motor', name: motor.name, power: motor.power, needed: motorPower });
    else if (!canStart(demand, below, layout))
      notes.push({ code: 'motor-for-start', name: below.name, peak: demand.shares.peak });
  }
  const smaller = smallerMotor(demand, split);
  const percent = smaller ? 100 * (Math.max(requiredPower, motorPower) / smaller.power - 1) : 0;
  if (smaller && percent > 0)
    notes.push({ code: 'smaller-motor-overloaded', name: smaller.name, power: smaller.power, percent });
  if (!within(requiredPower, motor.power))
    notes.push({ code: 'motor-overloaded', percent: 100 * (requiredPower / motor.power - 1) });
  const { motor: own, motorSeries } = demand.request;
  if (own && motorSeries && !(motor.name && motorSeriesOf(motor.name) === motorSeries))
    notes.push({ code: 'unused-input', fields: ['motorSeries'] });
  return notes;
}

function graphRemarks(demand: Demand, { layout }: Workable): Notice[] {
  const { requiredPower, motor } = layout;
  const { peak, sustained } = demand.shares;
  const notes: Notice[] = [];
  const needed = (requiredPower * (peak ?? 0)) / sustained / motor.power;
  if (peak && !motor.startRatio) notes.push({ code: 'motor-start-unknown', needed });
  if (!canStart(demand, motor, layout)) notes.push({ code: 'motor-start-weak', needed, limit: motor.startRatio });
  const equivalent = equivalentPower(demand.shares, requiredPower);
  if (equivalent === undefined) return notes;
  // A motor that is chosen by heat must still start under the graph's highest step.
  const highest = (requiredPower * (peak ?? sustained)) / sustained;
  const cooler = motorsBelow(demand, layout).find(
    ({ power, startRatio = 1 }) => within(equivalent, power) && within(highest, power * startRatio),
  );
  const smaller = cooler ? { smaller: 'yes', name: cooler.name, power: cooler.power } : { smaller: 'no' };
  return [...notes, { code: 'equivalent-power', equivalent, ...smaller }];
}

export const driveRemarks = (demand: Demand, split: Workable): Notice[] => [
  ...speedRemarks(demand, split),
  ...demand.notes,
  ...splitRemarks(demand, split),
  ...motorRemarks(demand, split),
  ...lossRemarks(demand, split),
  ...graphRemarks(demand, split),
];
