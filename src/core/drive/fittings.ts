// The chains, belts and couplings of a laid-out drive.

import type { Reducer } from '../catalog/index.js';
import type { Notice } from '../explain/index.js';
import {
  type BeltDuty,
  type ChainDuty,
  type CouplingDuty,
  type ShaftEnd,
  sizeBelt,
  sizeChain,
  sizeCoupling,
} from '../parts/index.js';
import type { ElementKind } from '../request/index.js';
import type { Demand } from './demand.js';
import { memoOfLatest } from './memo.js';
import { ratioAt } from './open-stages.js';
import { motorEnd, reducerEnd } from './shaft-ends.js';
import { peakShare } from './torques.js';
import type { Layout, Side, Stage, StagePart } from './types.js';

type Duty = ChainDuty & Pick<BeltDuty, 'keeps'>;

/** An element's part, or why it has none. An element that has no tables has neither. */
export interface Fitting {
  part?: StagePart;
  refusal?: Notice;
  /** What a chain or a belt was sized for, so that it can be sized again. */
  duty?: Duty;
}

export function sizeTransmission(kind: ElementKind | undefined, duty: Duty, explain = false): Fitting {
  const { part, refusal } = kind === 'chain' ? sizeChain(duty, explain) : sizeBelt(duty, explain);
  return { part, refusal, duty };
}

/** The shaft end that element `index` presents to its neighbour. That of an intermediate shaft is not known. */
function endAt(demand: Demand, layout: Layout, reducer: Reducer, index: number, side: Side): ShaftEnd | undefined {
  const { request, chain, reducerIndex } = demand;
  if (index < 0) return motorEnd(demand, layout.motor);
  if (index === chain.length) return request.shaftDiameter ? { diameter: request.shaftDiameter } : undefined;
  const { diameter, length, shape } = index === reducerIndex ? reducerEnd(reducer, side) : {};
  return diameter ? { diameter, length, conical: shape === 'cone' } : undefined;
}

const transmissions = memoOfLatest<{ index: number; fitting: Fitting }[]>();

/** Reducers of one ratio and efficiency leave a chain or a belt the same duty, so each duty is sized once. */
function sizeOnce(demand: Demand, index: number, duty: ChainDuty): Fitting {
  const sized = transmissions(demand, duty.torque, () => []);
  for (const { index: at, fitting } of sized)
    if (at === index && fitting.duty?.speed === duty.speed && fitting.duty.ratio === duty.ratio) return fitting;
  const fitting = sizeTransmission(demand.chain[index]?.kind, duty);
  sized.push({ index, fitting });
  return fitting;
}

/** Sized for the shaft table's torque and speed on the element's driving shaft. `explain` gives a coupling its steps. */
export function fitElement(demand: Demand, layout: Layout, reducer: Reducer, index: number, explain = false): Fitting {
  const { kind, style, lubrication, incline } = demand.chain[index] ?? {};
  const { load, hoursPerDay } = demand.request.reducer ?? {};
  const { torque = 0, speed = 0 } = layout.shafts[index] ?? {};
  if (kind === 'chain' || kind === 'v-belt')
    return sizeOnce(demand, index, {
      torque,
      speed,
      ratio: ratioAt(layout, index),
      load,
      hoursPerDay,
      lubrication,
      incline,
    });
  if (kind !== 'coupling') return {};
  if (index === demand.reducerIndex + 1 && reducerEnd(reducer, 'output').shape === 'gear-coupling')
    return { refusal: { code: 'own-coupling' } };
  const shafts: CouplingDuty['shafts'] = [
    endAt(demand, layout, reducer, index - 1, 'output'),
    endAt(demand, layout, reducer, index + 1, 'input'),
  ];
  return sizeCoupling({ torque, peak: peakShare(demand, layout), speed, shafts, style, load }, explain);
}

/** mm. A sprocket or a pulley above this is awkward to make, mount and guard. */
export const LARGE_WHEEL = 1000;

export const largestWheel = (fittings: Fitting[]): number =>
  fittings.reduce((most, { part }) => (part && part.kind !== 'coupling' ? Math.max(most, part.diameters[1]) : most), 0);

/** The driven shaft's speed with whole teeth and standard pulleys. */
export function actualSpeed({ motor, stages }: Layout, fittings: Fitting[]): number {
  return stages.reduce((speed, { ratio }, i) => {
    const part = fittings[i]?.part;
    return speed / (part && part.kind !== 'coupling' ? part.actualRatio : ratio);
  }, motor.speed);
}

/** The stages with their parts, and every part with its steps. */
export function fittedStages(demand: Demand, layout: Layout, reducer: Reducer, fittings: Fitting[]): Stage[] {
  return layout.stages.map((stage, i) => {
    const duty = fittings[i]?.duty;
    const { part, refusal } = duty
      ? sizeTransmission(stage.kind, duty, true)
      : fitElement(demand, layout, reducer, i, true);
    const moved = duty && duty.ratio !== stage.ratio && { sizedRatio: duty.ratio };
    return { ...stage, ...moved, ...(part && { part }), ...(refusal && { refusal }) };
  });
}
