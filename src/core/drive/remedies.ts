// The nearest drive that works, when the one asked for does not. Each is solved before it is named.

import type { Notice } from '../explain/index.js';
import type { DriveElement, DriveRequest } from '../request/index.js';
import { CONDITION_KEYS, unmadeLayout } from '../selection/index.js';
import type { Workable } from './attempt.js';
import { type Demand, resolveDemand } from './demand.js';
import { isOpenStage } from './open-stages.js';
import { findSplits } from './splits.js';

function bestOf(request: DriveRequest): Workable | undefined {
  const demand = resolveDemand(request);
  return 'status' in demand ? undefined : findSplits(demand, true).workable[0];
}

/** The user's conditions without which there would be a drive: any one of them, or else all together. */
export function unmetConditions(demand: Demand): Notice[] {
  const { request } = demand;
  const conditions = request.reducer ?? {};
  const given = CONDITION_KEYS.filter((key) => conditions[key] !== undefined && conditions[key] !== false);
  const helps = (keys: string[]): boolean =>
    keys.length > 0 &&
    bestOf({ ...request, reducer: { ...conditions, ...Object.fromEntries(keys.map((key) => [key, undefined])) } }) !==
      undefined;
  const single = given.filter((key) => helps([key]));
  const keys = single.length > 0 ? single : given.length > 1 && helps(given) ? given : [];
  const unmet = keys.map((field): Notice => ({ code: 'condition-unmet', field, value: conditions[field] }));
  return [...unmadeLayout(conditions), ...unmet];
}

/** With the reducer's ratio set free, and then the motor's speed too. */
export function otherSplit({ request, chain, reducerIndex }: Demand): Notice[] {
  const { ratio, ratioRange, ...reducer } = chain[reducerIndex] ?? { kind: 'reducer' };
  const freeRatio = { ...request, chain: chain.with(reducerIndex, reducer) };
  const atOwnSpeed = ratio || ratioRange ? bestOf(freeRatio) : undefined;
  if (atOwnSpeed && (request.motorSpeed || request.motor)) return [{ code: 'try-ratio', ratio: atOwnSpeed.unit.ratio }];
  const best =
    atOwnSpeed ?? (request.motorSpeed && !request.motor ? bestOf({ ...freeRatio, motorSpeed: undefined }) : undefined);
  return best ? [{ code: 'try-motor-speed', speed: best.layout.motor.synchronous, ratio: best.unit.ratio }] : [];
}

/** With the ratios of the open stages set free. */
function freeStages({ request, chain, open, free }: Demand): Notice[] {
  const freed = chain.map((element) => (isOpenStage(element) ? { ...element, ratio: undefined } : element));
  return free.length < open.length && bestOf({ ...request, chain: freed }) ? [{ code: 'try-free-stage' }] : [];
}

/** With a chain added after the reducer, or with couplings in place of the open stages. */
function otherScheme({ request, chain, reducerIndex, open }: Demand): Notice[] {
  const freed = chain.with(reducerIndex, { kind: 'reducer' });
  const coupled = freed.map((element): DriveElement => (isOpenStage(element) ? { kind: 'coupling' } : element));
  if (open.length > 0 && bestOf({ ...request, chain: coupled })) return [{ code: 'try-no-open-stage' }];
  return bestOf({ ...request, chain: [...freed, { kind: 'chain' }] }) ? [{ code: 'try-open-stage' }] : [];
}

export const otherMotorSeries = ({ request }: Demand): Notice[] =>
  request.motorSeries === '4А' && bestOf({ ...request, motorSeries: 'АИР' }) ? [{ code: 'try-air' }] : [];

export function remedies(demand: Demand): Notice[] {
  for (const remedy of [otherSplit, freeStages, otherScheme]) {
    const notices = remedy(demand);
    if (notices.length > 0) return notices;
  }
  return [];
}
