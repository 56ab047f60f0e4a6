import { powerOf } from '../basics/index.js';
import { type Notice, type Step, Trace } from '../explain/index.js';
import { type DriveElement, type DriveRequest, type Incomplete, type Invalid, invalid } from '../request/index.js';

/** What the driven shaft needs, and the chain that brings it there. */
export interface Demand {
  request: DriveRequest;
  power: number;
  speed: number;
  chain: DriveElement[];
  reducerIndex: number;
  /** −1 without an open stage. */
  openIndex: number;
  steps: Step[];
}

export const isOpenStage = ({ kind }: Pick<DriveElement, 'kind'>): boolean => kind !== 'coupling' && kind !== 'reducer';

/** One reducer, at most one open stage, and each figure on an element that can have it. */
function chainFault(chain: DriveElement[], gearmotor = false): Notice | undefined {
  const bad = (why: string): Notice => ({ code: 'bad-chain', why });
  if (chain.filter(({ kind }) => kind === 'reducer').length !== 1) return bad('reducers');
  if (chain.filter(isOpenStage).length > 1) return bad('open');
  if (gearmotor && chain[0]?.kind !== 'reducer') return bad('gearmotor');
  if (chain.some(({ kind, ratio }) => ratio !== undefined && kind !== 'reducer')) return bad('ratio');
  const reducer = chain.find(({ kind }) => kind === 'reducer');
  return reducer?.radialLoad === undefined && reducer?.diameter === undefined ? undefined : bad('radial');
}

function contradictions(request: DriveRequest): Notice[] {
  const given = (...keys: (keyof DriveRequest)[]): string[] => keys.filter((key) => request[key] !== undefined);
  const errors: Notice[] = [];
  const loads = given('power', 'force', 'torque');
  if (loads.length > 1) errors.push({ code: 'two-ways', fields: loads });
  const wheels = [...given('drumDiameter'), ...given('teeth', 'pitch').slice(0, 1)];
  const speeds = [...(request.velocity ? given('speed') : []), ...wheels];
  if (speeds.length > 1) errors.push({ code: 'two-ways', fields: speeds });
  const fault = request.chain && chainFault(request.chain, request.reducer?.gearmotor);
  return fault ? [...errors, fault] : errors;
}

function missingInputs({
  power,
  force,
  torque,
  speed,
  velocity,
  drumDiameter,
  teeth,
  pitch,
  chain,
  motor,
  motorSpeed,
}: DriveRequest): string[] {
  const missing: string[] = [];
  const hasWheel = drumDiameter || teeth || pitch;
  if (!power && !force && !torque) missing.push(velocity ? 'force' : 'power');
  if (!velocity && (speed ? force && !hasWheel : force || hasWheel)) missing.push('velocity');
  if (!speed && !hasWheel) missing.push(force || velocity ? 'drumDiameter' : 'speed');
  if ((teeth || pitch) && (!speed || force)) missing.push(...(teeth ? [] : ['teeth']), ...(pitch ? [] : ['pitch']));
  if (!chain) missing.push('chain');
  if (motor && !motor.power) missing.push('motor.power');
  if (motor && !motor.speed && !motorSpeed) missing.push('motor.speed');
  return missing;
}

function drivenShaft(request: DriveRequest, trace: Trace): { power: number; speed: number } {
  const { force: F, torque: T, drumDiameter: D, teeth: z = 1, pitch: p = 1 } = request;
  const wheel = D
    ? { formula: 'pi * D', inputs: { D }, length: Math.PI * D }
    : { formula: 'z * p', inputs: { z, p }, length: z * p };
  const inputs: Record<string, number> = Object.fromEntries(Object.entries(wheel.inputs));
  let { velocity: v, speed: n, power } = request;
  if (n === undefined) {
    n = (60_000 * (v ?? 0)) / wheel.length;
    trace.computed('n', n, `60000 * v / (${wheel.formula})`, { v: v ?? 0, ...inputs });
  }
  if (F) {
    if (v === undefined) {
      v = (wheel.length * n) / 60_000;
      trace.computed('v', v, `${wheel.formula} * n / 60000`, { ...inputs, n });
    }
    power = (F * v) / 1000;
    trace.computed('P', power, 'F * v / 1000', { F, v });
  }
  if (T) {
    power = powerOf(T, n);
    trace.computed('P', power, 'T * n / 9550', { T, n });
  }
  return { power: power ?? 0, speed: n };
}

export function resolveDemand(request: DriveRequest): Demand | Incomplete | Invalid {
  const errors = contradictions(request);
  if (errors.length > 0) return invalid(...errors);
  const missing = missingInputs(request);
  const { chain } = request;
  if (!chain || missing.length > 0) return { status: 'incomplete', missing };
  const trace = new Trace();
  const reducerIndex = chain.findIndex(({ kind }) => kind === 'reducer');
  return {
    request,
    ...drivenShaft(request, trace),
    chain,
    reducerIndex,
    openIndex: chain.findIndex(isOpenStage),
    steps: trace.steps,
  };
}
