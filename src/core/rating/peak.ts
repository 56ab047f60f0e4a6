import { compare } from './checks.js';
import { criticalDerating, ruleDerating } from './deratings.js';
import type { Method } from './method.js';
import type { Check, Load } from './types.js';

/** A short overload, if one is given, against the multiple of the rated torque that the method's books allow. */
export function peakCheck(load: Load, method: Method): Check | undefined {
  const { peakTorque } = load.duty.request;
  if (peakTorque === undefined) return undefined;
  const allowed = method.overload?.(load);
  if (!allowed) return { id: 'peak', status: 'no-data', demand: peakTorque, why: 'not-printed' };
  const { value: kOver, source } = allowed;
  const kd = ruleDerating(load, 'derate') * criticalDerating(load);
  const rated = load.ratedTorque * kd;
  const symbol = kd === 1 ? 'Tn' : 'Td';
  load.trace?.read('kOver', kOver, source);
  load.trace?.computed('Tover', kOver * rated, `kOver * ${symbol}`, { kOver, [symbol]: rated });
  return compare('peak', peakTorque, kOver * rated, ['T2max', 'Tover']);
}
