import { nearest, within } from '../basics/index.js';
import { motorClasses, smallestMotor } from '../catalog/index.js';
import type { Notice } from '../explain/index.js';
import { nominalRatios, seriesInScope } from '../methods/index.js';
import { type SelectAnswer, selectFor } from '../selection/index.js';
import type { Demand } from './demand.js';
import { layOut, type ReducerFigures, totalEfficiency } from './kinematics.js';
import { reducerRequest } from './reducer-duty.js';
import type { DriveMotor, Kinematics } from './types.js';

/** The course guide lets a motor be overloaded by this much. */
export const MOTOR_OVERLOAD = 1.05;

/** One motor class and one reducer ratio, worked through. Without a layout, `fault` says what stopped it. */
export type Attempt =
  | { layout: Omit<Kinematics, 'steps'>; selection: SelectAnswer; fault?: undefined }
  | { fault: Notice; layout?: undefined; selection?: undefined };

/** The best efficiency that any reducer of this ratio has: where the search for the real one starts. */
function hopefulEfficiency({ request }: Demand, ratio: number): number {
  let best = 0;
  for (const series of seriesInScope(request.reducer ?? {})) {
    for (const size of series.sizes()) best = Math.max(best, size.gearings.get(ratio)?.ratings.at(-1)?.efficiency ?? 0);
  }
  return best;
}

/** The user's motor, or the smallest АИР of the class; failing that its largest, marked as too weak. */
function motorFor({ request }: Demand, synchronous: number, power: number): { motor: DriveMotor; enough: boolean } {
  const own = request.motor;
  if (own?.power) {
    return {
      motor: { ...own, power: own.power, speed: own.speed ?? synchronous },
      enough: within(power, own.power * MOTOR_OVERLOAD),
    };
  }
  const fitting = smallestMotor(synchronous, power);
  const motor = fitting ?? motorClasses().get(synchronous)?.at(-1) ?? { power: 0, speed: synchronous };
  return { motor: { ...motor }, enough: fitting !== undefined };
}

/** The speed of the motor that a class would most likely supply. */
export function likelyMotorSpeed(demand: Demand, synchronous: number): number {
  return motorFor(demand, synchronous, demand.power / totalEfficiency(demand, 0.9)).motor.speed;
}

const MOST_ROUNDS = 12;

/**
 * The reducer's efficiency sets the motor, the motor sets the speeds, and they select the reducer: repeat until the
 * figures used are those of the size selected. If two sizes take turns, the smaller is ruled out.
 */
export function attempt(demand: Demand, synchronous: number, wanted: number | undefined): Attempt {
  const ratios = nominalRatios(demand.request.reducer);
  const ratio = nearest(ratios, wanted ?? likelyMotorSpeed(demand, synchronous) / demand.speed);
  let figures: ReducerFigures = { ratio, efficiency: hopefulEfficiency(demand, ratio) };
  const seen: (ReducerFigures & { centre: number })[] = [];
  let centre = 0;
  let series = demand.request.reducer?.series;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const efficiency = totalEfficiency(demand, figures.efficiency);
    const power = demand.power / efficiency;
    const { motor, enough } = motorFor(demand, synchronous, power);
    const layout = layOut(demand, motor, figures);
    const openRatio = layout.stages[demand.openIndex]?.ratio ?? 1;
    if (openRatio < 1)
      return { fault: { code: 'split-below-one', total: layout.totalRatio, ratio: figures.ratio, openRatio } };

    const request = { ...reducerRequest(demand, layout), ...(series && { series }) };
    const selection = selectFor(request, { ratio: wanted && figures.ratio, centre });
    const best = selection.status === 'selected' ? selection.best : undefined;
    if (!best || (best.efficiency === figures.efficiency && best.ratio === figures.ratio)) {
      if (enough) return { layout, selection };
      const code = demand.request.motor ? 'motor-too-weak' : 'no-motor';
      return { fault: { code, needed: power, power: motor.power, speed: synchronous, efficiency } };
    }
    const next = { ratio: best.ratio, efficiency: best.efficiency, centre: best.centre };
    if (seen.some((earlier) => earlier.ratio === next.ratio && earlier.efficiency === next.efficiency)) {
      centre = Math.max(next.centre, seen.at(-1)?.centre ?? 0, centre + 1);
      series = best.series;
      seen.length = 0;
    }
    seen.push(next);
    figures = next;
  }
  return { fault: { code: 'no-split', total: likelyMotorSpeed(demand, synchronous) / demand.speed } };
}
