// One section of V-belt on one small pulley.

import { nearest, powerOf, within } from '../basics/index.js';
import { DEFAULTS } from '../request/index.js';
import { type BeltSection, beltFactors, beltTables, powerPerBelt } from './belt-tables.js';
import { deviationOf, shiftsOf } from './common.js';
import { interpolate } from './lookup.js';
import type { Service, TransmissionDuty } from './types.js';

export interface BeltDuty extends TransmissionDuty {
  section?: BeltSection['section'];
  /** The small one's diameter, mm. */
  pulley?: number;
  /** Narrows the actual ratios that will do. */
  keeps?: (ratio: number) => boolean;
}

export const SLIP = 0.02;
export const BELT_LIMITS = { ratioTolerance: 4, speed: 25, wrap: 120, count: 6 } as const;

export const beltSpeed = (d1: number, speed: number): number => (Math.PI * d1 * speed) / 60000;

/** The load factor and what the shifts add to it. */
export function beltService({ load = DEFAULTS.load, hoursPerDay }: Service): { Kdyn: number; Kadd: number } {
  return { Kdyn: beltFactors().value('load', load), Kadd: beltFactors().value('shifts', shiftsOf(hoursPerDay)) };
}

export const lengthAt = (a: number, d1: number, d2: number): number =>
  2 * a + (Math.PI * (d1 + d2)) / 2 + (d2 - d1) ** 2 / (4 * a);

/** mm, m/s, degrees, kW, N. */
export interface BeltDesign {
  section: BeltSection;
  d1: number;
  d2: number;
  /** No R20 diameter keeps the ratio, so the large pulley's is an R40 one. */
  isR40: boolean;
  ratio: number;
  v: number;
  length: number;
  a: number;
  wrap: number;
  P0: number;
  Cwrap: number;
  CL: number;
  Cu: number;
  Cz: number;
  /** Above `count` only when the greatest count is too few. */
  exactCount: number;
  count: number;
  F0: number;
  shaftLoad: number;
}

/**
 * Undefined where the pulley is too fast, where no standard pulley or belt fits it and the centre distance, or where `most` belts are plainly
 * too few. `K` is the service factor. A `wanted` length is taken as near as the pulleys allow.
 */
export function designBelt(
  duty: BeltDuty,
  K: number,
  section: BeltSection,
  d1: number,
  most: number,
  wanted?: number,
): BeltDesign | undefined {
  const v = beltSpeed(d1, duty.speed);
  const P0 = v <= BELT_LIMITS.speed ? powerPerBelt(section, d1, v) : undefined;
  const P = powerOf(duty.torque, duty.speed) * K;
  if (!P0 || P > most * P0 * beltTables().greatestGain) return undefined;

  const exact = duty.ratio * d1 * (1 - SLIP);
  const fits = (d2: number): boolean =>
    within(deviationOf(d2, exact), BELT_LIMITS.ratioTolerance) && (duty.keeps?.(d2 / (d1 * (1 - SLIP))) ?? true);
  const preferred = nearest(beltTables().R20, exact);
  const d2 = fits(preferred) ? preferred : nearest(beltTables().R40, exact);
  if (!fits(d2)) return undefined;
  const ratio = d2 / (d1 * (1 - SLIP));

  // The wrap angle's limit is a least centre distance too.
  const closest = Math.max(0.55 * (d1 + d2) + section.height, (57 * (d2 - d1)) / (180 - BELT_LIMITS.wrap));
  const aim = duty.centreDistance ?? d1 + d2;
  if (duty.centreDistance && (aim < closest || aim > 2 * (d1 + d2))) return undefined;
  const shortest = lengthAt(closest, d1, d2);
  const longest = lengthAt(2 * (d1 + d2), d1, d2);
  const lengths = section.lengths.filter((one) => one >= shortest && one <= longest);
  if (lengths.length === 0) return undefined;
  const length = wanted ? Math.min(Math.max(wanted, shortest), longest) : nearest(lengths, lengthAt(aim, d1, d2));
  const w = length - (Math.PI * (d1 + d2)) / 2;
  const a = (w + Math.sqrt(w ** 2 - 2 * (d2 - d1) ** 2)) / 4;
  const wrap = 180 - (57 * (d2 - d1)) / a;

  const factors = beltFactors();
  const Cwrap = interpolate(factors.curve('angle'), wrap);
  const CL = interpolate(factors.curve('length'), length / section.L0);
  const Cu = interpolate(factors.curve('ratio'), ratio);
  const shares = P / (P0 * Cwrap * CL * Cu);
  const set = factors.curve('count').find((row) => within(shares / row[1], row[0]) || row[0] === BELT_LIMITS.count);
  const count = set?.[0] ?? 1;
  const Cz = set?.[1] ?? 1;

  const F0 = (780 * P) / (v * Cwrap * count) + section.mass * v ** 2;
  const shaftLoad = 2 * F0 * count * Math.sin((wrap * Math.PI) / 360);
  return {
    section,
    d1,
    d2,
    isR40: d2 !== preferred,
    ratio,
    v,
    length,
    a,
    wrap,
    P0,
    Cwrap,
    CL,
    Cu,
    Cz,
    exactCount: shares / Cz,
    count,
    F0,
    shaftLoad,
  };
}
