// The power and speed of the driven shaft, from whichever figures an assignment gives.
import { powerOf } from '../basics/index.js';
import type { Trace } from '../explain/index.js';
import type { DriveRequest } from '../request/index.js';

const GRAVITY = 9.81;

/** A load on several falls of rope pulls the drum that many times less, and the rope runs that many times faster. */
function atDrum(
  { mass: mL, force, velocity: vL, reeving: iR = 1 }: DriveRequest,
  trace: Trace,
): { F?: number; v?: number } {
  const weight = mL ? GRAVITY * mL : force;
  if (iR === 1) {
    if (mL && weight) trace.computed('F', weight, `${GRAVITY} * mL`, { mL });
    return { F: weight, v: vL };
  }
  const [F, v] = [weight && weight / iR, vL && vL * iR];
  if (F && mL) trace.computed('F', F, `${GRAVITY} * mL / iR`, { mL, iR });
  else if (F && force) trace.computed('F', F, 'FL / iR', { FL: force, iR });
  if (v && vL) trace.computed('v', v, 'vL * iR', { vL, iR });
  return { F, v };
}

export function drivenShaft(request: DriveRequest, trace: Trace): { power: number; speed: number } {
  const { torque: T, drumDiameter: D, teeth: z = 1, pitch: p = 1, mass, reeving } = request;
  const wheel = D
    ? { formula: 'pi * D', inputs: { D }, length: Math.PI * D }
    : { formula: 'z * p', inputs: { z, p }, length: z * p };
  const inputs: Record<string, number> = Object.fromEntries(Object.entries(wheel.inputs));
  let { speed: n, power } = request;
  let { F, v } = atDrum(request, trace);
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
    if (mass || reeving) trace.note({ code: 'hoist', pull: F, rope: v });
    if (reeving && reeving > 1) trace.note({ code: 'block-losses' });
  } else if (reeving && (request.speed || !v)) trace.note({ code: 'unused-input', fields: ['reeving'] });
  if (T) {
    power = powerOf(T, n);
    trace.computed('P', power, 'T * n / 9550', { T, n });
  }
  return { power: power ?? 0, speed: n };
}
