// Why no drive works, and the nearest one that does.

import { nearest } from '../basics/index.js';
import type { Notice } from '../explain/index.js';
import { nominalRatios, seriesInScope } from '../methods/index.js';
import { isUsableRatio } from '../rating/index.js';
import { type SelectAnswer, selectFor } from '../selection/index.js';
import type { Demand } from './demand.js';
import { explainLayout, layOut, totalEfficiency } from './kinematics.js';
import { likelyMotorSpeed, motorFault, motorFor } from './motor.js';
import { limitsOf, openStageFault } from './open-stages.js';
import { reducerRequest } from './reducer-duty.js';
import { classesOf, findSplits } from './splits.js';
import type { DriveAnswer, Layout } from './types.js';

/** The same drive with the ratio or the motor speed set free, or another scheme. */
function remedies(demand: Demand): Notice[] {
  const { request, chain, reducerIndex, openIndex } = demand;
  const freeRatio = {
    ...demand,
    chain: chain.with(reducerIndex, { ...chain[reducerIndex], kind: 'reducer', ratio: undefined }),
  };
  const freeBoth = { ...freeRatio, request: { ...request, motorSpeed: undefined } };
  for (const relaxed of [freeRatio, freeBoth]) {
    const [best] = findSplits(relaxed).splits;
    if (!best) continue;
    const { ratio } = best.unit;
    return [
      (relaxed === freeRatio && request.motorSpeed) || request.motor
        ? { code: 'try-ratio', ratio }
        : { code: 'try-motor-speed', speed: best.layout.motor.synchronous, ratio },
    ];
  }
  const total = likelyMotorSpeed(demand, classesOf(demand)[0] ?? 1500) / demand.speed;
  const ratio = nearest(nominalRatios(request.reducer), total);
  if (openIndex < 0) return total > ratio ? [{ code: 'try-open-stage' }] : [];
  return total < ratio || isUsableRatio(total, ratio) ? [{ code: 'try-no-open-stage' }] : [];
}

/** The best efficiency that any reducer of this ratio has. */
function hopefulEfficiency({ request }: Demand, ratio: number): number {
  let best = 0;
  for (const series of seriesInScope(request.reducer ?? {})) {
    for (const size of series.sizes()) best = Math.max(best, size.gearings.get(ratio)?.ratings.at(-1)?.efficiency ?? 0);
  }
  return best;
}

interface Sketch {
  layout: Layout;
  ratio: number;
  fault?: Notice;
  selection?: SelectAnswer;
}

/** The likeliest split of a motor class, with the most efficient reducer that it could have. */
function sketch(demand: Demand, synchronous: number): Sketch {
  const open = demand.chain[demand.openIndex];
  const given = demand.chain[demand.reducerIndex]?.ratio;
  const aim = likelyMotorSpeed(demand, synchronous) / demand.speed / (open ? limitsOf(open).aim : 1);
  const ratio = nearest(nominalRatios(demand.request.reducer), given ?? aim);
  const efficiency = hopefulEfficiency(demand, ratio);
  const needed = demand.power / totalEfficiency(demand, efficiency);
  const { motor, enough } = motorFor(demand, synchronous, needed);
  const layout = layOut(demand, motor, { ratio, efficiency });
  const fault = openStageFault(layout, ratio) ?? (enough ? undefined : motorFault(demand, layout, needed));
  if (fault) return { layout, ratio, fault };
  return {
    layout,
    ratio,
    selection: selectFor(reducerRequest(demand, layout), { ratio: given || open ? ratio : undefined }),
  };
}

export function refuseDrive(demand: Demand, motorFaults: Notice[]): DriveAnswer {
  const { request } = demand;
  const sketches = classesOf(demand).map((speed) => sketch(demand, speed));
  for (const { selection } of sketches) {
    if (selection?.status === 'invalid') return selection;
    if (selection?.status === 'incomplete')
      return { ...selection, request, missing: selection.missing.map((key) => `reducer.${key}`) };
  }
  const [weakest] = motorFaults.toSorted((a, b) => Number(a.needed) - Number(b.needed));
  const motor = weakest ?? sketches.find(({ fault }) => fault?.needed)?.fault;
  if (motor?.code === 'motor-too-weak') return { status: 'none', request, reasons: [motor] };
  if (motor) {
    return {
      status: 'incomplete',
      request,
      missing: ['motor'],
      requiredPower: Number(motor.needed),
      efficiency: Number(motor.efficiency),
      reasons: [motor, ...remedies(demand).filter(({ code }) => code === 'try-motor-speed')],
    };
  }
  // A size that was assessed and failed tells more than a ratio that no series has.
  const nearestMiss = sketches.find(
    ({ selection }) => selection?.status === 'none' && selection.reasons[0]?.code === 'too-small',
  );
  const { layout, ratio = 1, selection, fault } = nearestMiss ?? sketches[0] ?? {};
  if (!layout || selection?.status !== 'none')
    return { status: 'none', request, reasons: [fault ?? { code: 'no-split' }, ...remedies(demand)] };
  const given = demand.chain[demand.reducerIndex]?.ratio;
  const mismatch = given && demand.openIndex < 0 && selection.reasons[0]?.code === 'no-ratio';
  const reasons: Notice[] = mismatch
    ? [{ code: 'split-mismatch', total: layout.totalRatio, ratio: given }]
    : selection.reasons;
  return {
    status: 'none',
    request,
    ...layout,
    steps: explainLayout(demand, layout, ratio).steps,
    selection,
    reasons: [...reasons, ...remedies(demand)],
  };
}
