// What an answer says of its parts, and of the pulls that it could not work out.

import { extended, roundDown } from '../basics/index.js';
import { isHollowEnd } from '../catalog/index.js';
import type { Notice } from '../explain/index.js';
import { standingOf } from '../selection/index.js';
import type { Workable } from './attempt.js';
import type { Demand } from './demand.js';
import { LARGE_WHEEL, largestWheel } from './fittings.js';
import { strayRatio } from './held-ratios.js';
import { isOpenGear } from './open-stages.js';
import { rate } from './rater.js';
import { givenLoad, neighbourOf } from './reducer-duty.js';
import { motorLike } from './shaft-ends.js';
import { reducerTorque } from './torques.js';
import type { Side } from './types.js';

const SIDES: Side[] = ['input', 'output'];

/** For an element with no known pull: the greatest that the reducer bears, or the least wheel that keeps to it. */
function pullLimits(demand: Demand, { layout, request, reducer }: Workable): Notice[] {
  const unknown = SIDES.filter(
    (shaft) =>
      demand.chain[neighbourOf(demand, shaft)] &&
      (shaft === 'input' ? request.radialInput : request.radialOutput) === undefined,
  );
  // Under a pull of 1 N, a check's demand is the factor that the method puts on a pull.
  const probed =
    unknown.length > 0 ? rate(demand, extended(request, { radialInput: 1, radialOutput: 1 }), reducer) : undefined;
  return unknown.flatMap((shaft): Notice[] => {
    const kind = demand.chain[neighbourOf(demand, shaft)]?.kind;
    const { demand: factor = 1, limit } = probed?.verdict.checks.find(({ id }) => id === `radial-${shaft}`) ?? {};
    if (!kind || !limit) return [];
    const force = roundDown(limit / factor);
    if (!isOpenGear(kind)) return [{ code: 'most-pull', kind, shaft, force }];
    return [
      { code: 'least-wheel', shaft, force, diameter: Math.ceil((2000 * reducerTorque(demand, layout, shaft)) / force) },
    ];
  });
}

const ENLARGED: Record<string, string> = { chain: 'chain', 'v-belt': 'belt' };

/** A smaller size had the torque, and its shaft would not bear the part. */
function largerReducer(demand: Demand, { outpulled }: Workable): Notice[] {
  const failed = outpulled?.assessment.verdict.checks.find(({ status }) => status === 'fail');
  if (!outpulled || !failed) return [];
  const shaft = failed.id === 'radial-input' ? 'input' : 'output';
  if (givenLoad(demand, shaft) !== undefined) return [];
  const kind = demand.chain[neighbourOf(demand, shaft)]?.kind;
  const { size } = standingOf(outpulled.assessment);
  return [
    {
      code: 'reducer-for-pull',
      size,
      kind,
      shaft,
      tried: outpulled.pullFault && kind ? (ENLARGED[kind] ?? 'nothing') : 'nothing',
    },
  ];
}

/** The shafts at the two ends of the chain: a diameter given with no coupling on it, or one taken for the user's motor. */
function outerShafts({ request, chain }: Demand, { layout }: Workable): Notice[] {
  const [isFirst, isLast] = [chain[0], chain.at(-1)].map((element) => element?.kind === 'coupling');
  const fields = [
    ...(request.motorShaftDiameter && !isFirst ? ['motorShaftDiameter'] : []),
    ...(request.shaftDiameter && !isLast ? ['shaftDiameter'] : []),
  ];
  const notes: Notice[] = fields.length > 0 ? [{ code: 'unused-input', fields }] : [];
  const like = isFirst && request.motor && !request.motorShaftDiameter ? motorLike(layout.motor) : undefined;
  return like?.shaft ? [...notes, { code: 'motor-shaft-assumed', name: like.name, diameter: like.shaft }] : notes;
}

function strayRatios({ open }: Demand, { layout, fittings }: Workable): Notice[] {
  return open.flatMap((stage): Notice[] => {
    const { kind, least, most } = stage;
    const openRatio = strayRatio(stage, layout, fittings);
    return openRatio ? [{ code: 'part-off-range', kind, openRatio, least, most }] : [];
  });
}

export function partRemarks(demand: Demand, split: Workable): Notice[] {
  const next = demand.chain[demand.reducerIndex + 1];
  const wheel = largestWheel(split.fittings);
  const isHollow = next && isHollowEnd(split.reducer.design.outputEnd);
  return [
    ...split.fittings.flatMap(
      ({ part, refusal }) => refusal ?? part?.notes.filter(({ code }) => code === 'part-enlarged') ?? [],
    ),
    ...(isHollow ? [{ code: 'hollow-output', kind: next.kind } as const] : []),
    ...(wheel > LARGE_WHEEL ? [{ code: 'large-wheel', diameter: wheel } as const] : []),
    ...strayRatios(demand, split),
    ...largerReducer(demand, split),
    ...pullLimits(demand, split),
    ...outerShafts(demand, split),
  ];
}
