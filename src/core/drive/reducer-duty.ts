import { torqueOf } from '../basics/index.js';
import type { Trace } from '../explain/index.js';
import type { DriveElement, ElementKind, SelectRequest } from '../request/index.js';
import type { Demand } from './demand.js';
import type { Layout } from './types.js';

const ELASTIC: readonly ElementKind[] = ['coupling', 'v-belt', 'flat-belt'];

/** The pull of an element on the reducer's shaft that carries `torque`, as the course guide takes it. */
function radialLoad(
  element: DriveElement | undefined,
  torque: number,
  shaft: 1 | 2,
  index: number,
  trace?: Trace,
): number | undefined {
  if (!element) return undefined;
  const { kind, radialLoad: given, diameter } = element;
  if (given !== undefined) return given;
  const T = `T_${index}`;
  if (diameter && kind === 'coupling') {
    const force = (0.5 * 2000 * torque) / diameter;
    trace?.computed(`F${shaft}`, force, `0.5 * 2000 * ${T} / D0`, { [T]: torque, D0: diameter });
    return force;
  }
  if (diameter && (kind === 'open-spur' || kind === 'open-bevel')) {
    const force = (2000 * torque) / diameter;
    trace?.computed(`F${shaft}`, force, `2000 * ${T} / d`, { [T]: torque, d: diameter });
    return force;
  }
  trace?.note({ code: 'radial-unknown', kind, shaft: shaft === 1 ? 'input' : 'output' });
  return undefined;
}

/** The selection request for the reducer of a drive: the speeds, torque and loads on its own shafts. */
export function reducerRequest(demand: Demand, { shafts, stages, motor }: Layout, trace?: Trace): SelectRequest {
  const { chain, reducerIndex: at, free, shares, request } = demand;
  const conditions = request.reducer ?? {};
  const { speed: inputSpeed = 0, power = 0, torque: inputTorque = 0 } = shafts[at] ?? {};
  const { ratio = 1, efficiency = 1 } = stages[at] ?? {};
  // Not the next shaft's torque: if that is the driven one, its bearings have taken their share.
  const torque = torqueOf(power * efficiency, inputSpeed / ratio);
  const [before, after] = [chain[at - 1], chain[at + 1]];
  const radialInput = conditions.radialInput ?? radialLoad(before, inputTorque, 1, at, trace);
  const radialOutput = conditions.radialOutput ?? radialLoad(after, torque, 2, at + 1, trace);
  const { name, speed, startRatio } = motor;
  const wanted = stages.slice(at + 1).reduce((faster, stage) => faster * stage.ratio, demand.speed);
  return {
    elasticInput: before !== undefined && ELASTIC.includes(before.kind),
    elasticOutput: after !== undefined && ELASTIC.includes(after.kind),
    ...(shares.peak && { peakTorque: (torque * shares.peak) / shares.sustained }),
    ...conditions,
    torque,
    inputSpeed,
    // With no free stage to take up the difference, the ratio check compares with the speed asked for.
    outputSpeed: free.length === 0 ? Math.min(wanted, inputSpeed) : inputSpeed / ratio,
    ...(radialInput !== undefined && { radialInput }),
    ...(radialOutput !== undefined && { radialOutput }),
    motor: { name, power: motor.power, speed, startRatio },
  };
}
