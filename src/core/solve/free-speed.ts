// An old gearmotor's motor goes with it, so the new unit's input speed is free.

import { nearest, powerOf, within } from '../basics/index.js';
import { allSeries, smallestMotor } from '../catalog/index.js';
import type { Decoded } from '../designation/index.js';
import { CLOSE_RATIO, ratioDeviation } from '../rating/index.js';
import type { SelectRequest } from '../request/index.js';
import { inputSpeedOfName } from '../selection/index.js';

/** Synchronous speeds, rpm: the usual one, and the next to try. */
const USUAL = 1500;
const SLOWER = 1000;

function hasWormRatio(ratio: number): boolean {
  const ratios = allSeries().flatMap((series) => (series.wormStages === 1 && !series.market ? series.ratios() : []));
  return within(Math.abs(ratioDeviation(nearest(ratios, ratio), ratio)), CLOSE_RATIO);
}

export function freeSpeed(request: SelectRequest, old: Decoded, isKindFree: boolean): number {
  // An imported series may have that output speed only with a motor like the old one.
  const ofTable = isKindFree ? inputSpeedOfName(old) : undefined;
  if (ofTable) return ofTable;
  const { inputPower, outputPower, torque = 0, outputSpeed } = request;
  const power = inputPower ?? outputPower ?? powerOf(torque, outputSpeed ?? 0);
  const real = (synchronous: number): number => (power && smallestMotor(synchronous, power)?.speed) || synchronous;
  if (old.type !== 'worm') return real(USUAL);
  // Some makers name a worm gearmotor by its motor's synchronous speed, and some by the real one.
  const speeds = [USUAL, real(USUAL), SLOWER, real(SLOWER)];
  return speeds.find((speed) => outputSpeed && hasWormRatio(speed / outputSpeed)) ?? USUAL;
}
