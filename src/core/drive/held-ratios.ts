// Whole teeth and standard pulleys move a ratio a little. This keeps the result within what the user allows.

import { significant, within } from '../basics/index.js';
import type { Demand } from './demand.js';
import { actualSpeed, type Fitting, sizeTransmission } from './fittings.js';
import { type OpenStage, ratioAt, strainOf } from './open-stages.js';
import type { Layout } from './types.js';

function keepsSpeed({ request, speed: wanted }: Demand, speed: number): boolean {
  const { speedBound, speedTolerance = Number.POSITIVE_INFINITY } = request.reducer ?? {};
  if (speedBound && !(speedBound === 'max' ? within(speed, wanted) : within(wanted, speed))) return false;
  return within(100 * Math.abs(speed / wanted - 1), speedTolerance + 1e-9);
}

/** Per cent by which a part's ratio is moved to find other teeth or pulleys. */
const NUDGES = [1, -1, 2, -2, 3, -3];

/** The parts with other teeth or pulleys on element `index`, such that they `suit`. */
function refit(
  layout: Layout,
  fittings: Fitting[],
  index: number,
  suit: (others: Fitting[]) => boolean,
): Fitting[] | undefined {
  const { part, duty } = fittings[index] ?? {};
  const tolerance = part?.checks.find(({ id }) => id === 'ratio')?.limit;
  if (!part || !duty || !tolerance) return undefined;
  const ratio = ratioAt(layout, index);
  for (const nudge of NUDGES) {
    const other = sizeTransmission(part.kind, { ...duty, ratio: ratio * (1 + nudge / 100) });
    if (!other.part || other.part.kind === 'coupling') continue;
    const others = fittings.with(index, other);
    if (within(100 * Math.abs(other.part.actualRatio / ratio - 1), tolerance) && suit(others)) return others;
  }
  if (part.kind !== 'v-belt') return undefined;
  // Pulleys come in steps of 6 %, and another small one has other pairs.
  const keeps = (actualRatio: number): boolean => suit(fittings.with(index, { part: { ...part, actualRatio } }));
  const other = sizeTransmission(part.kind, { ...duty, ratio, keeps });
  return other.part && fittings.with(index, other);
}

/** A part's actual ratio, as printed, if it lies outside the assignment's range while the shaft table's does not. */
export function strayRatio(stage: OpenStage, layout: Layout, fittings: Fitting[]): number | undefined {
  const part = fittings[stage.index]?.part;
  if (!stage.hasOwnRange || !part || part.kind === 'coupling') return undefined;
  const actual = significant(part.actualRatio, 3);
  return strainOf(stage, ratioAt(layout, stage.index)) === 1 && strainOf(stage, actual) > 1 ? actual : undefined;
}

/**
 * The same parts, or with other teeth or pulleys. The user's tolerance and bound on the speed must hold, or there are
 * none; a stage's own range holds where it can.
 */
export function holdRatios(demand: Demand, layout: Layout, sized: Fitting[]): Fitting[] | undefined {
  if (demand.open.length === 0) return sized;
  const isOnSpeed = (fittings: Fitting[]): boolean => keepsSpeed(demand, actualSpeed(layout, fittings));
  let held = isOnSpeed(sized) ? sized : undefined;
  for (const { index } of demand.open) held ??= refit(layout, sized, index, isOnSpeed);
  for (const stage of demand.open) {
    if (!held || !strayRatio(stage, layout, held)) continue;
    held =
      refit(layout, held, stage.index, (others) => isOnSpeed(others) && !strayRatio(stage, layout, others)) ?? held;
  }
  return held;
}
