// The drive that a student's own choices make.

import { findSeries, findSize, motorClasses, motorClassOf, type Reducer } from '../catalog/index.js';
import type { Decoded } from '../designation/index.js';
import {
  type Demand,
  fitElement,
  type Layout,
  layOut,
  likelyMotor,
  reducerRequest,
  type SolvedDrive,
} from '../drive/index.js';
import type { SelectRequest, Task } from '../request/index.js';
import type { Candidate } from '../selection/index.js';
import { driveOf, solve } from '../solve/index.js';
import { motorOf } from './motor.js';
import type { Work } from './types.js';

/** A motor class and a ratio of the reducer. */
export interface Choice {
  synchronous?: number;
  ratio?: number;
}

export interface OwnDrive {
  layout: Layout;
  /** The load on its reducer. */
  duty: SelectRequest;
  /** Absent if no unit of the student's series can make it. */
  solved?: SolvedDrive;
}

const USUAL_CLASSES = [1500, 1000, 750];

export const numberIn = (work: Work, figure: string): number | undefined => {
  const given = work[figure];
  return typeof given === 'number' && given > 0 ? given : undefined;
};

/** The student's motor class, or the variant's; else each that they may have taken, the key's first. */
export function classesFor({ request, speed }: Demand, key: SolvedDrive, work: Work): (number | undefined)[] {
  if (request.motor) return [undefined];
  const own = motorOf(work).synchronous ?? motorClassOf(numberIn(work, 'n_0') ?? 0);
  const fixed = own && motorClasses(request.motorSeries).has(own) ? own : request.motorSpeed;
  if (fixed) return [fixed];
  const speeds = [numberIn(work, 'n_1'), speed * (numberIn(work, 'totalRatio') ?? 0)];
  const implied = speeds.flatMap((one) => (one && motorClassOf(one)) || []);
  return [...new Set([...implied, key.motor.synchronous, ...USUAL_CLASSES])];
}

/** Every choice that the work may rest on. With no ratio written, that is any split that works. */
export function choicesFor(
  classes: (number | undefined)[],
  key: SolvedDrive,
  ratio: number | undefined,
): [Choice, ...Choice[]] {
  const [first, ...others] = classes.flatMap((synchronous): Choice[] => {
    const ofSplits = key.splits.filter(({ motor }) => motor.synchronous === synchronous).map((one) => one.reducerRatio);
    const ratios = ratio || ofSplits.length === 0 ? [ratio] : [...new Set(ofSplits)];
    return ratios.map((one) => ({ synchronous, ratio: one }));
  });
  return [first ?? {}, ...others];
}

export function ownDrive(
  task: Task,
  demand: Demand,
  key: SolvedDrive,
  { synchronous, ratio }: Choice,
  series?: string,
): OwnDrive {
  const values = {
    ...(series && { series }),
    ...(ratio && { ratio }),
    ...task.values,
    ...(synchronous && { motorSpeed: synchronous }),
  };
  const solved = driveOf(solve({ kind: 'drive', values }));
  if (solved) {
    const { request, best } = solved.selection;
    // A ratio that the variant gives is right, whatever speed comes of it.
    const duty = 'ratio' in task.values ? { ...request, outputSpeed: best.outputSpeed } : request;
    return { layout: solved, duty, solved };
  }
  const motor = synchronous ? likelyMotor(demand, synchronous) : key.motor;
  const { actualRatio, efficiency } = key.selection.best;
  const layout = layOut(demand, motor, { ratio: Number(task.values.ratio ?? ratio ?? actualRatio), efficiency });
  return { layout, duty: reducerRequest(demand, layout) };
}

/** The tables' rows for a size, with the ratio and the build of `like`. */
export function reducerOf(id: string | undefined, name: string | undefined, like: Candidate): Reducer | undefined {
  const series = findSeries(id);
  const size = series && findSize(series, name);
  const gearing = size?.gearings.get(like.ratio);
  return series && size && gearing && { series, size, gearing, design: like.design };
}

/** A coupling's pull depends on its size, and so on the shaft ends of the student's own unit. */
export function dutyOf(demand: Demand, { duty, solved }: OwnDrive, unit: Decoded): SelectRequest {
  const best = solved?.selection.best;
  const reducer = best && reducerOf(unit.series, unit.size, best);
  if (!solved || !reducer || unit.size === best.size) return duty;
  const fittings = solved.stages.map(({ kind, part }, i) => ({
    part: (kind === 'coupling' && fitElement(demand, solved, reducer, i).part) || part,
  }));
  const { radialInput, radialOutput } = reducerRequest(demand, solved, fittings);
  return { ...duty, radialInput, radialOutput };
}
