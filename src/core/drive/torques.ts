// The torques on the reducer's shafts.

import type { Demand } from './demand.js';
import type { Layout, Side } from './types.js';

export function reducerTorque({ reducerIndex: at }: Demand, { shafts, stages }: Layout, shaft: Side): number {
  const { torque = 0 } = shafts[at] ?? {};
  const { ratio = 1, efficiency = 1 } = stages[at] ?? {};
  // Not the next shaft's torque: if that is the driven one, its bearings have taken their share.
  return shaft === 'input' ? torque : torque * ratio * efficiency;
}

/** The greatest peak that was given, as a multiple of the sustained torque. It is the same on every shaft. */
export function peakShare(demand: Demand, layout: Layout): number | undefined {
  const { peak = 0, sustained } = demand.shares;
  const { peakTorque = 0 } = demand.request.reducer ?? {};
  const share = Math.max(peak / sustained, peakTorque / reducerTorque(demand, layout, 'output'));
  return share > 1 ? share : undefined;
}
