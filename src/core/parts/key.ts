// The parallel key of a shaft end, checked for crushing.
import * as z from 'zod';
import { extended, once, within } from '../basics/index.js';
import { positiveCell, readTable } from '../catalog/index.js';
import { type Cell, Trace } from '../explain/index.js';
import { atMost, explainOwn, written } from './common.js';
import { blankCell, byRule, factorTable } from './lookup.js';
import type { KeyPart, Sized } from './types.js';

export const HUBS = ['steel', 'cast-iron'] as const;

/** Millimetres. */
export interface KeyDuty {
  /** N·m that it carries. */
  torque: number;
  /** A short peak, as a multiple of `torque`: the key is then checked at that, to the same stress. */
  peak?: number;
  /** Of the shaft; of a conical end, the mean one. */
  diameter: number;
  /** Of the shaft end or the hub: the key is the longest standard one that is at least 5 mm shorter. */
  endLength?: number;
  /** The key's own length, if it is known. With neither length, the key is the shortest that passes. */
  length?: number;
  /** The key's width, if a drawing gives it: it then decides the section, in place of the diameter. */
  width?: number;
  /** Steel if left out. */
  hub?: (typeof HUBS)[number];
  /** MPa. The hub's if left out. */
  allowedStress?: number;
}

const END_MARGIN = 5;

const keyRow = z.object({
  over: positiveCell,
  to: positiveCell,
  b: positiveCell,
  h: positiveCell,
  t1: positiveCell,
  t2: positiveCell,
  shortest: blankCell,
  longest: blankCell,
});
const sections = once(() => readTable('parts/keys', keyRow));
const stresses = factorTable('parts/key-stress');
const standardLengths = once(() =>
  readTable('parts/key-lengths', z.object({ length: positiveCell })).rows.map(({ cells }) => cells.length),
);

/**
 * The key with round ends of ГОСТ 23360 for a shaft, and its crushing stress 2T / (d·(h − t1)·(l − b)).
 *
 * Refusals: `key-diameter`, `key-too-short`, and `key-crushed`, which comes with the key that `failed`, so that its
 * working can be shown. A search passes `explain = false`, and gets the same part with no `steps`.
 */
export function sizeKey(duty: KeyDuty, explain = true): Sized<KeyPart> & { failed?: KeyPart } {
  const { torque: Tsh, peak: kpk, diameter: dsh, endLength, hub = 'steel' } = duty;
  const torque = Tsh * (kpk ?? 1);
  const T = kpk ? 'Tpk' : 'Tsh';
  const sigmaLim = duty.allowedStress ?? stresses().value('hub', hub);
  const { source, rows } = sections();
  const min = rows[0]?.cells.over ?? 0;
  const max = rows.at(-1)?.cells.to ?? 0;
  const row = rows.find(({ cells }) => cells.b === duty.width) ?? rows.find(({ cells }) => dsh <= cells.to);
  if (!row || dsh < min) return { refusal: { code: 'key-diameter', given: dsh, min, max } };
  const { b: bk, h: hk, t1: tk, t2, shortest = 2 * bk, longest = Number.POSITIVE_INFINITY, over, to } = row.cells;

  const lkc = (2000 * torque) / (dsh * (hk - tk) * sigmaLim) + bk;
  const lengths = standardLengths().filter((one) => one >= shortest && one <= longest);
  const enough = lengths.find((one) => within(lkc, one));
  const lk =
    duty.length ?? (endLength ? lengths.findLast((one) => one <= endLength - END_MARGIN) : (enough ?? lengths.at(-1)));
  if (!lk || lk <= bk)
    return { refusal: { code: 'key-too-short', given: duty.length ?? endLength, width: bk, limit: shortest } };
  const sigma = (2000 * torque) / (dsh * (hk - tk) * (lk - bk));

  const trace = explain ? new Trace() : undefined;
  const cell: Cell = trace
    ? extended(source, { row: duty.width === bk ? { keyWidth: bk } : { shaft: `${over}–${to}` } })
    : source;
  if (kpk) trace?.computed('Tpk', torque, 'kpk * Tsh', { kpk, Tsh });
  trace?.read('bk', bk, cell);
  trace?.read('hk', hk, cell);
  trace?.read('tk', tk, cell);
  if (trace && duty.allowedStress) explainOwn(trace, 'sigmaLim', sigmaLim);
  else trace?.read('sigmaLim', sigmaLim, byRule(stresses().source, `${hub}-hub`));
  if (!duty.length && !endLength)
    trace?.computed('lkc', lkc, `2000 * ${T} / (dsh * (hk - tk) * sigmaLim) + bk`, {
      [T]: torque,
      dsh,
      hk,
      tk,
      sigmaLim,
      bk,
    });
  trace?.read('lk', lk, byRule(source, duty.length ? 'key-given' : endLength ? 'key-fits' : 'key-least'));
  trace?.computed('sigma', sigma, `2000 * ${T} / (dsh * (hk - tk) * (lk - bk))`, { [T]: torque, dsh, hk, tk, lk, bk });

  const part: KeyPart = {
    kind: 'key',
    designation: `Шпонка ${bk}×${hk}×${written(lk)} ГОСТ 23360-78`,
    shaftLoad: 0,
    shaftDiameter: dsh,
    width: bk,
    height: hk,
    length: lk,
    depths: [tk, t2],
    stress: sigma,
    checks: [atMost('crushing', sigma, sigmaLim, ['sigma', 'sigmaLim'])],
    steps: trace?.steps ?? [],
    assumed: Object.assign(
      duty.allowedStress ? {} : { [duty.hub ? 'hubStress' : 'allowedStress']: sigmaLim },
      { keyEnds: 'round' },
      !duty.length && !endLength && { hubLength: lk + END_MARGIN },
    ),
    notes: [],
  };
  if (within(sigma, sigmaLim)) return { part };
  const key = `${bk}×${hk}×${lk}`;
  return {
    refusal: {
      code: 'key-crushed',
      key,
      demand: sigma,
      limit: sigmaLim,
      help: enough ? 'longer' : 'other',
      length: enough,
    },
    failed: part,
  };
}
