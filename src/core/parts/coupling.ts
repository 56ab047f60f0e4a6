// The choice of an elastic coupling.

import { extended, within } from '../basics/index.js';
import { type Notice, Trace } from '../explain/index.js';
import { DEFAULTS } from '../request/index.js';
import { assumedOf, atMost, written } from './common.js';
import { COUPLING_TABLES, type CouplingSize, couplingFactors } from './coupling-tables.js';
import type { CouplingPart, CouplingStyle, Service, Sized } from './types.js';

/** A shaft end, mm. */
export interface ShaftEnd {
  /** Of a conical end, the nominal (larger) one. */
  diameter: number;
  /** An end shorter than the long hub takes the short one. Long if left out. */
  length?: number;
  conical?: boolean;
}

export interface CouplingDuty extends Pick<Service, 'load'> {
  /** N·m that it carries. */
  torque: number;
  /** A short peak, as a multiple of `torque`. The rated torque must cover it too. */
  peak?: number;
  /** rpm. Without it the speed check is skipped. */
  speed?: number;
  /** The driving shaft and the driven one. An unknown one is taken to be like the other; two, to be the size's least bore. */
  shafts?: [ShaftEnd | undefined, ShaftEnd | undefined];
  /** `muvp` (pins and bushes, ГОСТ 21424) if left out, or `star` (ГОСТ 14084). */
  style?: CouplingStyle;
}

const COUPLING_DEFAULTS = { style: 'muvp', load: DEFAULTS.load } as const;
const NAMES = {
  muvp: ['Муфта упругая втулочно-пальцевая', 'ГОСТ 21424-93'],
  star: ['Муфта упругая со звёздочкой', 'ГОСТ 14084'],
} as const;

/** The type of a half: 1 and 2 are cylindrical, long and short; 3 and 4 are conical. */
function halfType({ diameter, length, conical }: ShaftEnd, { bores }: CouplingSize, style: CouplingStyle): number {
  const hub = bores.find(({ bore }) => bore >= diameter)?.hub;
  return (conical && style === 'muvp' ? 3 : 1) + (length && hub && length < hub ? 1 : 0);
}

function whyNoCoupling(
  style: CouplingStyle,
  sizes: CouplingSize[],
  demand: number,
  shaft: number,
  speed: number,
): Notice {
  const strong = sizes.filter(({ torque }) => within(demand, torque));
  if (strong.length === 0) return { code: 'coupling-too-weak', style, demand, limit: sizes.at(-1)?.torque };
  const [fitting] = strong.filter(({ largestBore }) => shaft <= largestBore);
  if (!fitting) return { code: 'coupling-bore', style, given: shaft, limit: sizes.at(-1)?.largestBore };
  return { code: 'coupling-too-fast', style, speed, size: fitting.torque, limit: fitting.topSpeed };
}

/**
 * The smallest coupling that carries k·T and any peak, takes the larger of its two shafts and bears the speed. A bore that the size
 * is not made with is bored to order, with the note `coupling-bored`.
 *
 * Refusals: `coupling-too-weak`, `coupling-bore`, `coupling-too-fast`.
 * A search passes `explain = false`, and gets the same part with no `steps`.
 */
export function sizeCoupling(duty: CouplingDuty, explain = true): Sized<CouplingPart> {
  const { torque: Tsh, speed, shafts, style = COUPLING_DEFAULTS.style, load = COUPLING_DEFAULTS.load } = duty;
  const first = shafts?.[0];
  const second = shafts?.[1];
  const { source, sizes } = COUPLING_TABLES[style]();
  const kc = couplingFactors().value('load', load);
  const { peak: kpk } = duty;
  const Tcc = Math.max(kc, kpk ?? 0) * Tsh;
  const larger = Math.max(first?.diameter ?? 0, second?.diameter ?? 0);
  const size = sizes.find(
    ({ torque, largestBore, topSpeed }) => within(Tcc, torque) && larger <= largestBore && within(speed ?? 0, topSpeed),
  );
  if (!size) return { refusal: whyNoCoupling(style, sizes, Tcc, larger, speed ?? 0) };

  const unknown: ShaftEnd = { diameter: larger || (size.bores[0]?.bore ?? 0) };
  const driving = first ?? unknown;
  const driven = second ?? unknown;
  const isStock = (end: ShaftEnd): boolean =>
    size.bores.some(({ bore }) => bore === end.diameter) && (style === 'muvp' || !end.conical);
  const toOrder = isStock(driving) ? [] : [driving.diameter];
  if (!isStock(driven) && toOrder[0] !== driven.diameter) toOrder.push(driven.diameter);
  const half = (end: ShaftEnd): string => `${written(end.diameter)}-${halfType(end, size, style)}`;
  const Dc = size.diameter;
  const shaftLoad = (0.5 * 2000 * Tsh) / Dc;

  const trace = explain ? new Trace() : undefined;
  const cell = trace ? extended(source, { row: { coupling: size.torque } }) : source;
  trace?.read('kc', kc, extended(couplingFactors().source, { row: { load, rule: 'assumed' } }));
  if (kpk) trace?.computed('Tcc', Tcc, 'max(kc, kpk) * Tsh', { kc, kpk, Tsh });
  else trace?.computed('Tcc', Tcc, 'kc * Tsh', { kc, Tsh });
  trace?.read('Tcn', size.torque, extended(source, { row: { rule: 'least-coupling' } }));
  trace?.read('dTop', size.largestBore, cell);
  trace?.read('nTop', size.topSpeed, cell);
  trace?.read('Dc', Dc, cell);
  trace?.computed('Fsh', shaftLoad, '0.5 * 2000 * Tsh / Dc', { Tsh, Dc });

  const part: CouplingPart = {
    kind: 'coupling',
    style,
    designation: `${NAMES[style][0]} ${written(size.torque)}-${half(driving)}-${half(driven)} У3 ${NAMES[style][1]}`,
    ratedTorque: size.torque,
    peakTorque: kpk && kpk * Tsh,
    bores: [driving.diameter, driven.diameter],
    diameter: Dc,
    shaftLoad,
    checks: [
      atMost('torque', Tcc, size.torque, ['Tcc', 'Tcn']),
      atMost('bore', larger || undefined, size.largestBore, ['dsh', 'dTop']),
      atMost('speed', speed, size.topSpeed, ['nsh', 'nTop']),
    ],
    steps: trace?.steps ?? [],
    assumed: Object.assign(
      assumedOf(duty, COUPLING_DEFAULTS),
      { couplingFactor: kc },
      !(first && second) && (larger ? { otherShaft: unknown.diameter } : { bothShafts: unknown.diameter }),
    ),
    notes: toOrder.map((given) => ({ code: 'coupling-bored', given, size: size.torque })),
  };
  return { part };
}
