// One row against itself: n2 = n1/u, and P = T·n2/(9550·η).

import { nearest, powerOf, roundDown, significant } from '../basics/index.js';
import { decodeMotor } from '../designation/index.js';
import { isUsableRatio } from '../rating/index.js';
import type { ReducerType } from '../request/index.js';
import { type Finding, finding, isGearmotor, type PrintedRow, type RatedRow } from './rows.js';
import { usualStages } from './usual.js';

/** Of induction motors under load: 5 % below the synchronous speeds. */
const LOADED = 0.95;
/** As catalogues head their tables. */
const TABLE_SPEEDS = [500, 700, 750, 900, 1000, 1400, 1500, 2800, 3000];
/** A printed n1 is a motor's class, and n2 follows the motor's own speed or the actual ratio. */
const SPEED_TOLERANCE = 0.1;
/** Sellers of gear units often work out the torque with no losses, and then round it. */
const MOST_EFFICIENCY = 1.05;
const POWER_TOLERANCE = 0.1;
const LEAST_EFFICIENCY = { gears: 0.6, worm: 0.2, worms: 0.05 };
/** Beyond these, a figure is no reducer's. */
const POSSIBLE = [
  ['torque', 1, 1e7],
  ['radialInput', 1, 1e7],
  ['radialOutput', 1, 1e7],
  ['ratio', 1, 100_000],
  ['inputSpeed', 10, 6000],
  ['serviceFactor', 0.3, 100],
  ['efficiency', 0.02, 0.999],
  ['stages', 1, 8],
] as const;

/** The share by which rounding may have moved a figure of few digits: 0.05 of 1.1. */
function roundingOf(value: number): number {
  const decimals = `${value}`.split('.')[1]?.length ?? 0;
  return Math.min(0.5 / 10 ** decimals / value, 0.05);
}

function inputSpeedOf({ inputSpeed, motor, ratio, outputSpeed }: PrintedRow): number | undefined {
  if (inputSpeed) return inputSpeed;
  const synchronous = motor && decodeMotor(motor)?.synchronous;
  if (synchronous) return Math.round(synchronous * LOADED);
  if (!ratio || !outputSpeed) return undefined;
  return nearest(TABLE_SPEEDS, ratio * outputSpeed);
}

/** Gives a row the speed and the ratio that it leaves to be worked out. */
export function rateRow(row: PrintedRow): RatedRow | Finding {
  const inputSpeed = inputSpeedOf(row);
  if (!inputSpeed) return finding(row, 'left-out', 'no-speed');
  const ratio = row.ratio ?? row.actualRatio ?? (row.outputSpeed && significant(inputSpeed / row.outputSpeed, 3));
  if (!ratio) return finding(row, 'left-out', 'no-ratio');
  const rating = row.serviceFactor ? roundDown(row.torque * row.serviceFactor) : row.torque;
  return { ...row, inputSpeed, ratio, rating };
}

function impossibleFigure(row: RatedRow): Finding | undefined {
  for (const [column, least, most] of POSSIBLE) {
    const value = column === 'torque' ? Math.min(row.torque, row.rating) : row[column];
    if (value !== undefined && (value < least || value > most || (column === 'stages' && value % 1 > 0)))
      return finding(row, 'left-out', 'impossible', { column, value });
  }
  const { ratio, actualRatio: value = ratio } = row;
  return isUsableRatio(value, ratio)
    ? undefined
    : finding(row, 'left-out', 'impossible', { column: 'actualRatio', value });
}

function speedFlaw(row: RatedRow): Finding | undefined {
  const { inputSpeed, actualRatio: ratio = row.ratio, outputSpeed: printed } = row;
  const expected = inputSpeed / ratio;
  if (!printed || Math.abs(printed / expected - 1) <= SPEED_TOLERANCE + roundingOf(printed)) return undefined;
  return finding(row, 'left-out', 'speed-disagrees', { printed, expected, inputSpeed, ratio });
}

function powerFlaw(row: RatedRow, type: ReducerType): Finding | undefined {
  const { inputPower, outputPower, efficiency, outputSpeed, torque } = row;
  const speed = outputSpeed ?? row.inputSpeed / (row.actualRatio ?? row.ratio);
  const output = powerOf(torque, speed);
  const slack = (power: number): number =>
    roundingOf(power) + roundingOf(torque) + (outputSpeed ? roundingOf(speed) : 0);
  const disagrees = (power: number, expected: number): Finding | undefined =>
    Math.abs(expected / power - 1) > POWER_TOLERANCE + slack(power)
      ? finding(row, 'left-out', 'power-disagrees', { power, torque, speed, expected })
      : undefined;
  const atOutput = outputPower && disagrees(outputPower, output);
  if (atOutput || !inputPower) return atOutput || undefined;

  const facts = { power: inputPower, torque, speed, efficiency: output / inputPower };
  if (facts.efficiency > MOST_EFFICIENCY + slack(inputPower)) return finding(row, 'left-out', 'power-too-low', facts);
  // With no service factor, a gearmotor's torque may be its gears' limit, under a motor that could give more.
  const mayIdle = isGearmotor(row) && row.serviceFactor === undefined;
  if (efficiency && (!mayIdle || facts.efficiency > efficiency)) return disagrees(inputPower, output / efficiency);
  const least = LEAST_EFFICIENCY[type !== 'worm' ? 'gears' : usualStages(type, row.ratio) > 1 ? 'worms' : 'worm'];
  return facts.efficiency < least && !mayIdle ? finding(row, 'left-out', 'power-too-high', facts) : undefined;
}

/** Why a row cannot be right, if it cannot. */
export const flawOf = (row: RatedRow, type: ReducerType): Finding | undefined =>
  impossibleFigure(row) ?? speedFlaw(row) ?? powerFlaw(row, type);
