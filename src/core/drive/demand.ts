import { type Notice, type Step, Trace } from '../explain/index.js';
import { type DriveElement, type DriveRequest, type Incomplete, type Invalid, invalid } from '../request/index.js';
import { drivenShaft } from './driven-shaft.js';
import { graphFault, loadShares } from './load-graph.js';
import { isOpenStage, type OpenStage, openStagesOf } from './open-stages.js';
import type { LoadShares } from './types.js';

/** What the driven shaft needs, and the chain that brings it there. */
export interface Demand {
  request: DriveRequest;
  /** The nominal load, at the speed asked for. */
  power: number;
  speed: number;
  shares: LoadShares;
  chain: DriveElement[];
  reducerIndex: number;
  open: OpenStage[];
  /** The open stages with no given ratio, which take what the reducer leaves. */
  free: OpenStage[];
  steps: Step[];
  notes: Notice[];
}

const MOST_OPEN_STAGES = 2;

/** One reducer, at most two open stages, and each figure on an element that can have it. */
function chainFault(chain: DriveElement[], gearmotor = false): Notice | undefined {
  const bad = (why: string): Notice => ({ code: 'bad-chain', why });
  if (chain.filter(({ kind }) => kind === 'reducer').length !== 1) return bad('reducers');
  if (chain.filter(isOpenStage).length > MOST_OPEN_STAGES) return bad('open');
  if (gearmotor && chain[0]?.kind !== 'reducer') return bad('gearmotor');
  if (chain.some(({ kind, ratio, ratioRange }) => kind === 'coupling' && (ratio ?? ratioRange))) return bad('ratio');
  if (chain.some(({ ratio, ratioRange: range }) => ratio && range && (ratio < range[0] || ratio > range[1])))
    return bad('range');
  if (chain.some(({ kind, style }) => style && kind !== 'coupling')) return bad('style');
  if (chain.some(({ kind, lubrication, incline }) => kind !== 'chain' && (lubrication ?? incline) !== undefined))
    return bad('lubrication');
  const reducer = chain.find(({ kind }) => kind === 'reducer');
  return reducer?.radialLoad === undefined && reducer?.diameter === undefined ? undefined : bad('radial');
}

function contradictions(request: DriveRequest): Notice[] {
  const given = (...keys: (keyof DriveRequest)[]): string[] => keys.filter((key) => request[key] !== undefined);
  const errors = graphFault(request);
  const loads = given('power', 'force', 'mass', 'torque');
  if (loads.length > 1) errors.push({ code: 'two-ways', fields: loads });
  const wheels = [...given('drumDiameter'), ...given('teeth', 'pitch').slice(0, 1)];
  const speeds = [...(request.velocity ? given('speed') : []), ...wheels];
  if (speeds.length > 1) errors.push({ code: 'two-ways', fields: speeds });
  const fault = request.chain && chainFault(request.chain, request.reducer?.gearmotor);
  return fault ? [...errors, fault] : errors;
}

function missingInputs(request: DriveRequest): string[] {
  const { power, torque, speed, velocity, drumDiameter, teeth, pitch, chain, motor, motorSpeed } = request;
  const force = request.force ?? request.mass;
  const missing: string[] = [];
  const hasWheel = drumDiameter || teeth || pitch;
  if (!power && !force && !torque) missing.push(request.reeving ? 'mass' : velocity ? 'force' : 'power');
  if (!velocity && (speed ? force && !hasWheel : force || hasWheel)) missing.push('velocity');
  if (!speed && !hasWheel) missing.push(force || velocity ? 'drumDiameter' : 'speed');
  if ((teeth || pitch) && (!speed || force)) missing.push(...(teeth ? [] : ['teeth']), ...(pitch ? [] : ['pitch']));
  if (!chain) missing.push('chain');
  if (motor && !motor.power) missing.push('motor.power');
  if (motor && !motor.speed && !motorSpeed) missing.push('motor.speed');
  return missing;
}

export function resolveDemand(request: DriveRequest): Demand | Incomplete | Invalid {
  const errors = contradictions(request);
  if (errors.length > 0) return invalid(...errors);
  const missing = missingInputs(request);
  const { chain } = request;
  if (!chain || missing.length > 0) return { status: 'incomplete', missing };
  const trace = new Trace();
  const reducerIndex = chain.findIndex(({ kind }) => kind === 'reducer');
  const open = openStagesOf(chain);
  return {
    request,
    ...drivenShaft(request, trace),
    shares: loadShares(request),
    chain,
    reducerIndex,
    open,
    free: open.filter(({ given }) => !given),
    steps: trace.steps,
    notes: trace.notices,
  };
}
