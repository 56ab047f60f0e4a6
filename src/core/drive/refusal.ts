// Why no drive works.

import { nearest } from '../basics/index.js';
import type { Gearing, Series } from '../catalog/index.js';
import type { Notice } from '../explain/index.js';
import { nominalRatios, seriesInScope } from '../methods/index.js';
import { type Candidate, selectFor } from '../selection/index.js';
import { reducersOf } from './attempt.js';
import type { Demand } from './demand.js';
import { layOut, ratioToShare } from './kinematics.js';
import { explainLayout } from './layout-steps.js';
import { likelyMotor, motorFault, motorFor } from './motor.js';
import { openStageFault, productOf } from './open-stages.js';
import { neighbourOf, reducerRequest } from './reducer-duty.js';
import { otherMotorSeries, otherSplit, remedies, unmetConditions } from './remedies.js';
import { allowedRatios, classesOf, ratiosToTry, seriesFor } from './splits.js';
import { type Trial, tryUnit } from './trial.js';
import type { DriveAnswer, Layout, UnsolvedDrive } from './types.js';

/** A drive that was laid out, and the reducer's nominal ratio in it. */
interface Sketch {
  layout: Layout;
  ratio: number;
  fault?: Notice;
  trial?: Trial;
}

const gearingsOf = (series: Series, ratio: number, stages?: number): Gearing[] =>
  series.sizes().flatMap((size) => {
    const gearing = size.gearings.get(ratio);
    return gearing && (stages ?? gearing.stages) === gearing.stages ? [gearing] : [];
  });

/** The split at which the largest size of some series comes nearest to carrying the load. */
function nearestMiss(demand: Demand): Sketch | undefined {
  let best: (Sketch & { room: number }) | undefined;
  for (const synchronous of classesOf(demand)) {
    const { speed } = likelyMotor(demand, synchronous);
    for (const series of seriesFor(demand)) {
      for (const ratio of ratiosToTry(demand, speed, series, 'any')) {
        const largest = reducersOf(demand, series, ratio).at(-1);
        const trial = largest && tryUnit(demand, synchronous, largest);
        const failed = trial ? trial.assessment.verdict.checks.filter(({ status }) => status === 'fail') : [];
        if (!trial || failed.length === 0 || failed.some(({ id }) => id === 'ratio')) continue;
        const room = Math.min(...failed.map(({ demand: asked = 1, limit = 0 }) => limit / asked));
        if (!best || room > best.room) best = { layout: trial.layout, ratio, trial, room };
      }
    }
  }
  return best;
}

/** The likeliest split of a motor class, with the most efficient reducer that it could have. */
function sketch(demand: Demand, synchronous: number, ratios: number[]): Sketch {
  const given = demand.chain[demand.reducerIndex]?.ratio;
  const aim = ratioToShare(demand, likelyMotor(demand, synchronous).speed) / productOf(demand.free, 'aim');
  const ratio = nearest(ratios, given ?? aim);
  const units = seriesInScope(demand.request.reducer ?? {}).flatMap((series) => gearingsOf(series, ratio));
  const efficiency = Math.max(...units.map((gearing) => gearing.ratings.at(-1)?.efficiency ?? 0));
  // With no free stage, the ratio that is wanted keeps the speed, and so the power, as they were asked.
  const { motor, needed, enough } = motorFor(demand, synchronous, { ratio: Math.max(ratio, aim), efficiency });
  const layout = layOut(demand, motor, { ratio, efficiency });
  const fault = openStageFault(demand.open, layout, ratio) ?? (enough ? undefined : motorFault(demand, layout, needed));
  return { layout, ratio, fault };
}

/** The ratios of the series in scope, in units with as many stages as were asked for, if there are such. */
function ratiosInScope({ request: { reducer: conditions = {} } }: Demand): number[] {
  const all = nominalRatios(conditions);
  const scope = seriesInScope(conditions);
  const staged = all.filter((ratio) => scope.some((series) => gearingsOf(series, ratio, conditions.stages).length > 0));
  return staged.length > 0 ? staged : all;
}

function lacksMotor(demand: Demand, fault: Notice): DriveAnswer {
  const { request } = demand;
  if (fault.code === 'motor-too-weak') return { status: 'none', request, reasons: [fault] };
  const atOtherSpeed = otherSplit(demand).filter(({ code }) => code === 'try-motor-speed');
  return {
    status: 'incomplete',
    request,
    missing: ['motor'],
    requiredPower: Number(fault.needed),
    efficiency: Number(fault.efficiency),
    reasons: [fault, ...atOtherSpeed, ...otherMotorSeries(demand)],
  };
}

/** Why a unit that passes by itself does not in the drive: the pull of the part that was sized for its shaft. */
function shaftFault(demand: Demand, { motor }: Layout, { series, sizeIndex, size, ratio }: Candidate): Notice {
  const reducer = seriesFor(demand)
    .flatMap((one) => (one.id === series ? reducersOf(demand, one, ratio) : []))
    .find((one) => one.size.index === sizeIndex);
  const trial = reducer && tryUnit(demand, motor.synchronous ?? motor.speed, reducer);
  const failed = trial?.assessment.verdict.checks.find(({ status }) => status === 'fail');
  if (!failed?.id.startsWith('radial')) return { code: 'no-split' };
  const { kind } = demand.chain[neighbourOf(demand, failed.id === 'radial-input' ? 'input' : 'output')] ?? {};
  return { code: 'shaft-outpulled', size, ratio, kind, check: failed.id, demand: failed.demand, limit: failed.limit };
}

/** How far from a real open stage a fault is. */
const excessOf = ({ fault }: Sketch): number =>
  fault?.openRatio ? Math.max(Number(fault.openRatio) / Number(fault.limit ?? 1), 1 / Number(fault.openRatio)) : 0;

export function refuseDrive(demand: Demand, motorFaults: Notice[]): DriveAnswer {
  const { request, chain, reducerIndex, free } = demand;
  const refuse = (...reasons: Notice[]): UnsolvedDrive => ({ status: 'none', request, reasons });
  // The class that goes highest shows that no motor will do; of its faults, the least tells what to ask for.
  const [weakest] = motorFaults.toSorted(
    (a, b) => Number(b.power) - Number(a.power) || Number(a.needed) - Number(b.needed),
  );
  if (weakest) return lacksMotor(demand, weakest);
  const unmet = unmetConditions(demand);
  if (unmet.length > 0) return refuse(...unmet);
  const { ratio: given, ratioRange } = chain[reducerIndex] ?? {};
  const ratios = allowedRatios(demand, ratiosInScope(demand));
  if (ratios.length === 0)
    return refuse({ code: 'ratio-out-of-range', min: ratioRange?.[0], max: ratioRange?.[1] }, ...remedies(demand));

  const miss = nearestMiss(demand);
  const sketches = classesOf(demand).map((speed) => sketch(demand, speed, ratios));
  const [nearestSketch] = sketches.toSorted((a, b) => excessOf(a) - excessOf(b));
  const chosen = miss ?? nearestSketch;
  if (!chosen) return refuse({ code: 'no-split' });
  const { layout, ratio, fault, trial } = chosen;
  if (fault) return fault.needed ? lacksMotor(demand, fault) : refuse(fault, ...remedies(demand));
  const isPinned = miss || given || ratioRange || free.length > 0;
  const selection = selectFor(trial?.request ?? reducerRequest(demand, layout), {
    ratio: isPinned ? ratio : undefined,
  });
  if (selection.status === 'invalid') return selection;
  if (selection.status === 'incomplete')
    return { ...selection, request, missing: selection.missing.map((key) => `reducer.${key}`) };
  if (selection.status === 'selected') return refuse(shaftFault(demand, layout, selection.best), ...remedies(demand));
  const isMismatch = (given || ratioRange) && free.length === 0 && selection.reasons[0]?.code === 'no-ratio';
  const reasons: Notice[] = isMismatch
    ? [{ code: 'split-mismatch', total: ratioToShare(demand, layout.motor.speed), ratio: given ?? ratio }]
    : [...selection.reasons, ...(trial?.pullFault ? [trial.pullFault] : [])];
  const { steps } = explainLayout(demand, layout, ratio);
  return { ...refuse(...reasons, ...remedies(demand)), ...layout, motor: { ...layout.motor }, steps, selection };
}
