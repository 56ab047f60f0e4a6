// One roller chain on one pair of sprockets, by Чернавский's method.

import { DEFAULTS } from '../request/index.js';
import { chainFactors, type RollerChain } from './chain-tables.js';
import { shiftsOf } from './common.js';
import { interpolate } from './lookup.js';
import type { TransmissionDuty } from './types.js';

export const LUBRICATIONS = ['periodic', 'drip', 'bath'] as const;

export interface ChainDuty extends TransmissionDuty {
  /** Of the line of centres to the horizontal, 0 to 90 degrees. Level if left out. */
  incline?: number;
  /** Periodic if left out. */
  lubrication?: (typeof LUBRICATIONS)[number];
  rows?: number;
  /** Of the small sprocket. */
  teeth?: number;
}

export const CHAIN_DEFAULTS = {
  load: DEFAULTS.load,
  hoursPerDay: DEFAULTS.hoursPerDay,
  incline: 0,
  lubrication: 'periodic',
} as const;
/** The first centre distance, in pitches. */
export const CENTRE_PITCHES = 40;

export interface ChainFactors {
  /** The rows that the factors were read at. */
  at: Record<'load' | 'incline' | 'tensioning' | 'lubrication' | 'shifts' | 'sag', string | number>;
  Kdyn: number;
  Kinc: number;
  Kten: number;
  Klub: number;
  Kshift: number;
  /** Their product. */
  Kch: number;
  kf: number;
  kPull: number;
}

export function chainFactorsOf(duty: ChainDuty): ChainFactors {
  const {
    load = CHAIN_DEFAULTS.load,
    incline = CHAIN_DEFAULTS.incline,
    lubrication = CHAIN_DEFAULTS.lubrication,
  } = duty;
  const at = {
    load,
    incline: incline <= 60 ? 'gentle' : 'steep',
    tensioning: 'periodic',
    lubrication,
    shifts: shiftsOf(duty.hoursPerDay),
    // "Inclined" is printed for 45°, so a flatter chain takes the greater sag of a level one.
    sag: incline < 45 ? 'level' : incline < 90 ? 'inclined' : 'upright',
  };
  const table = chainFactors();
  const read = (factor: keyof typeof at): number => table.value(factor, at[factor]);
  const [Kdyn, Kinc, Kten, Klub, Kshift] = [
    read('load'),
    read('incline'),
    read('tensioning'),
    read('lubrication'),
    read('shifts'),
  ];
  const Kch = Kdyn * Kinc * Kten * Klub * Kshift;
  return { at, Kdyn, Kinc, Kten, Klub, Kshift, Kch, kf: read('sag'), kPull: table.value('pull', load) };
}

export const pitchDiameter = (pitch: number, teeth: number): number => pitch / Math.sin(Math.PI / teeth);

/** mm, m/s, N, MPa. */
export interface ChainDesign {
  chain: RollerChain;
  z1: number;
  z2: number;
  d1: number;
  d2: number;
  v: number;
  Ft: number;
  pressure: number;
  tablePressure: number;
  allowedPressure: number;
  delta: number;
  exactLinks: number;
  links: number;
  a: number;
  Ff: number;
  Fv: number;
  safety: number;
  leastSafety: number;
  shaftLoad: number;
  /** The greatest torque that passes both the pressure and the safety checks. */
  mostTorque: number;
}

export function designChain(
  { torque, speed, ratio, centreDistance }: ChainDuty,
  { Kdyn, Kch, kf, kPull }: ChainFactors,
  chain: RollerChain,
  z1: number,
): ChainDesign {
  const { pitch: t, area, mass: q } = chain;
  const z2 = Math.round(z1 * ratio);
  const d1 = pitchDiameter(t, z1);
  const d2 = pitchDiameter(t, z2);
  const v = (z1 * t * speed) / 60000;
  const Ft = (2000 * torque) / d1;

  const pressure = (Ft * Kch) / area;
  const tablePressure = interpolate(chain.pressures, speed);
  const allowedPressure = tablePressure * (1 + 0.01 * (z1 - 17));

  const delta = (z2 - z1) / (2 * Math.PI);
  const pitches = centreDistance ? centreDistance / t : CENTRE_PITCHES;
  const exactLinks = 2 * pitches + (z1 + z2) / 2 + delta ** 2 / pitches;
  const links = 2 * Math.round(exactLinks / 2);
  const w = links - (z1 + z2) / 2;
  const a = (t * (w + Math.sqrt(w ** 2 - 8 * delta ** 2))) / 4;

  const Ff = (9.81 * kf * q * a) / 1000;
  const Fv = q * v ** 2;
  const Q = 1000 * chain.breaking;
  const safety = Q / (Ft * Kdyn + Fv + Ff);
  const leastSafety = interpolate(chain.safeties, speed);

  const shaftLoad = Math.max(Ft + 2 * Ff, kPull * Ft);
  const mostTorque = (Math.min((allowedPressure * area) / Kch, (Q / leastSafety - Fv - Ff) / Kdyn) * d1) / 2000;
  return {
    chain,
    z1,
    z2,
    d1,
    d2,
    v,
    Ft,
    pressure,
    tablePressure,
    allowedPressure,
    delta,
    exactLinks,
    links,
    a,
    Ff,
    Fv,
    safety,
    leastSafety,
    shaftLoad,
    mostTorque,
  };
}
