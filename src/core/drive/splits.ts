import { nearest, within } from '../basics/index.js';
import { motorClasses } from '../catalog/index.js';
import type { Notice } from '../explain/index.js';
import { nominalRatios } from '../methods/index.js';
import { byPreference, hasCloseRatio, type Selected } from '../selection/index.js';
import { type Attempt, attempt, likelyMotorSpeed } from './attempt.js';
import type { Demand } from './demand.js';
import type { Kinematics } from './types.js';

/** The usual ratios of an open stage, and the one to aim for. */
export const OPEN_RATIO = { least: 2, aim: 3, most: 5 };

export interface Workable {
  layout: Omit<Kinematics, 'steps'>;
  selection: Selected;
}

export const openRatioOf = (demand: Demand, { layout }: Pick<Workable, 'layout'>): number | undefined =>
  layout.stages[demand.openIndex]?.ratio;

export const isUsualOpenRatio = (ratio: number): boolean =>
  within(OPEN_RATIO.least, ratio) && within(ratio, OPEN_RATIO.most);

/** The most common class first, as it wins a tie. */
const CLASS_ORDER = [1500, 1000, 750, 3000];

function classesOf({ request }: Demand): number[] {
  const fixed = request.motor?.speed ?? request.motorSpeed;
  return fixed ? [fixed] : CLASS_ORDER.filter((speed) => motorClasses().has(speed));
}

/** The reducer ratios that leave the open stage a usual one; failing those, the two that come nearest. */
function ratiosToTry(demand: Demand, synchronous: number): (number | undefined)[] {
  const given = demand.chain[demand.reducerIndex]?.ratio;
  if (given || demand.openIndex < 0) return [given];
  const total = likelyMotorSpeed(demand, synchronous) / demand.speed;
  const ratios = nominalRatios(demand.request.reducer);
  const usual = ratios.filter((ratio) => isUsualOpenRatio(total / ratio));
  if (usual.length > 0) return usual;
  const aim = total / OPEN_RATIO.aim;
  return [ratios.findLast((ratio) => ratio < aim), ratios.find((ratio) => ratio > aim)].filter(
    (ratio) => ratio !== undefined,
  );
}

export function attemptAll(demand: Demand): Attempt[] {
  return classesOf(demand).flatMap((speed) => ratiosToTry(demand, speed).map((ratio) => attempt(demand, speed, ratio)));
}

/** The motor is chosen by the power required, and a worm method may ask for more. */
export const isMotorShort = ({ layout, selection }: Workable): boolean =>
  !within(selection.best.motorPower, layout.motor.power);

/** Best first: those without a warning on ratios, or on the motor; then by the preferred reducer; then the handier open stage. */
export function rankSplits(demand: Demand, attempts: Attempt[]): Workable[] {
  const workable = attempts.flatMap(({ layout, selection }) =>
    layout && selection.status === 'selected' ? [{ layout, selection }] : [],
  );
  const strain = (split: Workable): number => {
    const open = openRatioOf(demand, split);
    if (open === undefined)
      return hasCloseRatio(split.selection.best) ? 0 : Math.abs(split.selection.best.ratioDeviation);
    return isUsualOpenRatio(open) ? 0 : Math.max(OPEN_RATIO.least / open, open / OPEN_RATIO.most);
  };
  const offAim = (split: Workable): number =>
    Math.abs(Math.log((openRatioOf(demand, split) ?? OPEN_RATIO.aim) / OPEN_RATIO.aim));
  const compare = byPreference(
    workable.map(({ selection }) => selection.best),
    demand.request.reducer?.prefer ?? 'compact',
  );
  const isSameUnit = (a: Workable, b: Workable): boolean => a.selection.best.size === b.selection.best.size;
  return workable.sort(
    (a, b) =>
      strain(a) - strain(b) ||
      Number(isMotorShort(a)) - Number(isMotorShort(b)) ||
      (isSameUnit(a, b) ? 0 : compare(a.selection.best, b.selection.best)) ||
      (a.layout.motor.mass ?? 0) - (b.layout.motor.mass ?? 0) ||
      offAim(a) - offAim(b),
  );
}

/** The nearest drive that works: the same one with the ratio or the motor speed set free, or another scheme. */
export function splitRemedies(demand: Demand): Notice[] {
  const { request, chain, reducerIndex, openIndex } = demand;
  const freeRatio = {
    ...demand,
    chain: chain.with(reducerIndex, { ...chain[reducerIndex], kind: 'reducer', ratio: undefined }),
  };
  const freeBoth = { ...freeRatio, request: { ...request, motorSpeed: undefined } };
  for (const relaxed of [freeRatio, freeBoth]) {
    const [best] = rankSplits(relaxed, attemptAll(relaxed));
    if (!best) continue;
    const { ratio } = best.selection.best;
    return [
      (relaxed === freeRatio && request.motorSpeed) || request.motor
        ? { code: 'try-ratio', ratio }
        : { code: 'try-motor-speed', speed: best.layout.motor.synchronous, ratio },
    ];
  }
  const total = likelyMotorSpeed(demand, classesOf(demand)[0] ?? 1500) / demand.speed;
  const ratio = nearest(nominalRatios(demand.request.reducer), total);
  if (openIndex < 0) return total > ratio ? [{ code: 'try-open-stage' }] : [];
  return total <= ratio * 1.15 ? [{ code: 'try-no-open-stage' }] : [];
}
