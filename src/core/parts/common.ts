// What the methods of the parts share.

import { within } from '../basics/index.js';
import { type Notice, type Trace, unitOf, type Variable } from '../explain/index.js';
import { DEFAULTS } from '../request/index.js';
import type { PartCheck, PartCheckId, TransmissionDuty } from './types.js';

/** How much larger than usual a sprocket or a pulley may grow to spare a shaft. */
export const MOST_GROWTH = 5 / 3;

export const shiftsOf = (hoursPerDay: number = DEFAULTS.hoursPerDay): number => Math.ceil(hoursPerDay / 8);

/** Per cent. */
export const deviationOf = (actual: number, wanted: number): number => (Math.abs(actual - wanted) / wanted) * 100;

/** A figure as a designation writes it. */
export const written = (value: number): string => (Number.isInteger(value) ? `${value}` : `${value}`.replace('.', ','));

/** Those of `defaults` that `given` leaves out. */
export function assumedOf<Key extends string>(
  given: Partial<Record<NoInfer<Key>, unknown>>,
  defaults: Record<Key, string | number>,
): Record<string, string | number> {
  const assumed: Record<string, string | number> = {};
  for (const key in defaults) if (given[key] === undefined) assumed[key] = defaults[key];
  return assumed;
}

export function atMost(
  id: PartCheckId,
  demand: number | undefined,
  limit: number,
  symbols: PartCheck['symbols'],
): PartCheck {
  const unit = unitOf(symbols[0] ?? symbols[1] ?? '');
  if (demand === undefined) return { id, status: 'skipped', limit, unit, symbols };
  return { id, status: within(demand, limit) ? 'pass' : 'fail', demand, limit, unit, symbols };
}

/** The part's `value` must reach `least`. */
export function atLeast(
  id: PartCheckId,
  value: number,
  least: number,
  symbols: [value: Variable, least: Variable | null],
): PartCheck {
  return Object.assign(atMost(id, least, value, [symbols[1], symbols[0]]), { atLeast: true as const });
}

interface Pulling {
  shaftLoad: number;
  /** The small sprocket or pulley. */
  d1: number;
}

/** A design that keeps a limit on the shaft load, with the check and the note that say so. */
export type Spared<Design> = { design: Design; checks: PartCheck[]; notes: Notice[] };

/** The usual design if its pull is within `limit`, or else the first such of the `larger` ones. */
export function spareShaft<Design extends Pulling>(
  part: 'chain' | 'belt',
  usual: Design,
  larger: () => Design[],
  limit: number | undefined,
): Spared<Design> | { refusal: Notice } {
  if (limit === undefined) return { design: usual, checks: [], notes: [] };
  const designs = within(usual.shaftLoad, limit) ? [usual] : [usual, ...larger()];
  const design = designs.find(({ shaftLoad }) => within(shaftLoad, limit));
  if (!design) {
    const least = Math.min(...designs.map(({ shaftLoad }) => shaftLoad));
    return { refusal: { code: 'part-load-limit', part, limit, least } };
  }
  const enlarged: Notice = {
    code: 'part-enlarged',
    part,
    from: usual.d1,
    to: design.d1,
    before: usual.shaftLoad,
    after: design.shaftLoad,
  };
  return {
    design,
    checks: [atMost('shaft-load', design.shaftLoad, limit, ['Fsh', null])],
    notes: design === usual ? [] : [enlarged],
  };
}

/** The steps from the ratio that a chain or a belt really has to the speed that results. */
export function explainRatio(trace: Trace, { ratio: uReq, speed: ndrv }: TransmissionDuty, uAct: number): void {
  trace.computed('uDev', deviationOf(uAct, uReq), 'abs(uAct - uReq) / uReq * 100', { uAct, uReq });
  trace.computed('nOut', ndrv / uAct, 'ndrv / uAct', { ndrv, uAct });
}

/** The step of a figure that the user gave. */
export function explainOwn(trace: Trace, symbol: Variable, value: number): void {
  trace.steps.push({ symbol, value, unit: unitOf(symbol), own: true });
}
