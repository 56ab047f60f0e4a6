// What a drive asks of its reducer.

import { isHollowEnd, type Series } from '../catalog/index.js';
import type { Trace } from '../explain/index.js';
import type { Design, ElementKind, SelectRequest } from '../request/index.js';
import type { Demand } from './demand.js';
import type { Fitting } from './fittings.js';
import { isOpenGear, ratioAt } from './open-stages.js';
import { reducerTorque } from './torques.js';
import type { Layout, Side } from './types.js';

const ELASTIC: readonly ElementKind[] = ['coupling', 'v-belt', 'flat-belt'];

/** The element on a shaft of the reducer, by its place in the chain. */
export const neighbourOf = ({ reducerIndex }: Demand, shaft: Side): number =>
  reducerIndex + (shaft === 'input' ? -1 : 1);

/** The user's own force on a shaft of the reducer. */
export function givenLoad(demand: Demand, shaft: Side): number | undefined {
  const { radialInput, radialOutput } = demand.request.reducer ?? {};
  return (shaft === 'input' ? radialInput : radialOutput) ?? demand.chain[neighbourOf(demand, shaft)]?.radialLoad;
}

/** The pull on a shaft of the reducer: the user's force; or by their diameter, as the course guide takes it; or the sized part's. */
function radialLoad(
  demand: Demand,
  layout: Layout,
  fittings: Fitting[],
  shaft: Side,
  trace?: Trace,
): number | undefined {
  const index = neighbourOf(demand, shaft);
  const element = demand.chain[index];
  const part = fittings[index]?.part;
  const given = givenLoad(demand, shaft);
  if (!element || given !== undefined) return given;
  const { kind, diameter: d } = element;
  const F = shaft === 'input' ? 'F1' : 'F2';
  const found = (force: number, formula: string, inputs: Record<string, number>): number => {
    trace?.computed(F, force, formula, inputs);
    return force;
  };
  if (d && (kind === 'coupling' || isOpenGear(kind))) {
    const torque = reducerTorque(demand, layout, shaft);
    const T = `T_${demand.reducerIndex + Number(shaft === 'output')}`;
    return kind === 'coupling'
      ? found((0.5 * 2000 * torque) / d, `0.5 * 2000 * ${T} / D0`, { [T]: torque, D0: d })
      : found((2000 * torque) / d, `2000 * ${T} / d`, { [T]: torque, d });
  }
  if (!part) {
    trace?.note({ code: 'radial-unknown', kind, shaft });
    return undefined;
  }
  const Fsh = part.shaftLoad;
  if (!d || part.kind === 'coupling') return found(Fsh, 'Fsh', { Fsh });
  // At one torque, the pull goes inversely as the wheel. The input shaft carries the driven wheel.
  const dW = part.diameters[shaft === 'input' ? 1 : 0];
  trace?.note({ code: 'own-wheel', kind, given: d, sized: dW });
  return found((Fsh * dW) / d, 'Fsh * dW / d', { Fsh, dW, d });
}

/** The selection request for the reducer of a drive: the speeds, torque and loads on its own shafts. */
export function reducerRequest(demand: Demand, layout: Layout, fittings: Fitting[] = [], trace?: Trace): SelectRequest {
  const { chain, reducerIndex: at, free, shares, request } = demand;
  const { shafts, stages, motor } = layout;
  const { speed: inputSpeed = 0 } = shafts[at] ?? {};
  const torque = reducerTorque(demand, layout, 'output');
  const before = at > 0 ? chain[at - 1] : undefined;
  const after = chain[at + 1];
  const wanted = stages.reduce((faster, { ratio }, i) => (i > at ? faster * ratio : faster), demand.speed);
  const ofReducer: SelectRequest = {
    elasticInput: before !== undefined && ELASTIC.includes(before.kind),
    elasticOutput: after !== undefined && ELASTIC.includes(after.kind),
    torque,
    inputSpeed,
    // With no free stage to take up the difference, the ratio check compares with the speed asked for.
    outputSpeed: free.length === 0 ? Math.min(wanted, inputSpeed) : inputSpeed / ratioAt(layout, at),
  };
  Object.assign(ofReducer, request.reducer);
  if (shares.peak)
    ofReducer.peakTorque = Math.max(ofReducer.peakTorque ?? 0, (torque * shares.peak) / shares.sustained);
  const radialInput = radialLoad(demand, layout, fittings, 'input', trace);
  const radialOutput = radialLoad(demand, layout, fittings, 'output', trace);
  if (radialInput !== undefined) ofReducer.radialInput = radialInput;
  if (radialOutput !== undefined) ofReducer.radialOutput = radialOutput;
  ofReducer.motor = { name: motor.name, power: motor.power, speed: motor.speed, startRatio: motor.startRatio };
  return ofReducer;
}

/** A sprocket, a pinion or a coupling needs a solid end: for a series that has one, but not as its usual end, it is asked for. */
export function designFor({ request, chain, reducerIndex }: Demand, series: Series): Design | undefined {
  const design = request.reducer?.design;
  const { usual, codes = [] } = series.build.outputEnd ?? {};
  return isHollowEnd(`${usual}`) && codes.includes('Ц') && chain[reducerIndex + 1] && !design?.outputEnd
    ? { ...design, outputEnd: 'Ц' }
    : design;
}
