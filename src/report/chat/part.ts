// A chain, a belt, a coupling or a key in words.

import type { Part, PartCheck } from '../../core/parts/index.js';
import { STATUS_MARKS } from '../checks.js';
import { bold, italic, mono, paragraphs } from '../markup.js';
import { noticeLine } from '../notices.js';
import type { Words } from '../words.js';
import { stepLines } from './derivation.js';

/** What to order, for a list of purchases: "Ремень Z(О)-1400 ГОСТ 1284.1, 4 шт." */
export function partName(w: Words, part: Part): string {
  const name = mono(part.designation);
  if (part.kind === 'chain') return `${name}, ${w.t('part-links', { n: part.links })}`;
  return part.kind === 'v-belt' ? `${name}, ${w.t('part-pieces', { n: part.count })}` : name;
}

function detailLines(w: Words, part: Part): string[] {
  const line = (id: string, figures: Record<string, number>, digits = 3): string =>
    w.t(`part-${id}`, Object.fromEntries(Object.entries(figures).map(([name, value]) => [name, w.num(value, digits)])));
  if (part.kind === 'key') return [line('keyways', { shaft: part.depths[0], hub: part.depths[1] })];
  const load = line('shaft-load', { load: part.shaftLoad });
  if (part.kind === 'coupling')
    return [line('bores', { d1: part.bores[0], d2: part.bores[1], outer: part.diameter }), load];
  const [d1, d2] = part.diameters;
  return [
    part.kind === 'chain'
      ? line('sprockets', { z1: part.teeth[0], z2: part.teeth[1], d1, d2 }, 4)
      : line('pulleys', { d1, d2 }),
    line('centres', { a: part.centreDistance }),
    line('ratio', { ratio: part.actualRatio, speed: part.outputSpeed }),
    ...(part.kind === 'v-belt' ? [line('pretension', { force: part.pretension })] : []),
    load,
  ];
}

/** "35,8 ≤ 35,9 МПа", with as many digits as it takes for an excess to show. */
export function partComparison(w: Words, { demand, limit, unit, status, atLeast }: PartCheck): string {
  if (demand === undefined) return w.t('part-unchecked', { limit: w.withUnit(w.num(limit), unit) });
  let digits = 3;
  while (status === 'fail' && digits < 9 && w.num(demand, digits) === w.num(limit, digits)) digits++;
  const [asked, held] = [demand, limit].map((value) => w.num(Number(value.toFixed(6)), digits));
  const passes = status === 'pass';
  return w.withUnit(
    atLeast ? `${held} ${passes ? '≥' : '<'} ${asked}` : `${asked} ${passes ? '≤' : '>'} ${held}`,
    unit,
  );
}

export const partCheckLine = (w: Words, check: PartCheck): string =>
  `${STATUS_MARKS[check.status]} ${w.t(`part-check-${check.id}`)}: ${partComparison(w, check)}`;

export const assumedList = (w: Words, { assumed }: Part, except: string[] = []): string[] =>
  Object.entries(assumed)
    .filter(([key]) => !except.includes(key))
    .map(([key, value]) => w.t(`part-assumed-${key}`, { value: typeof value === 'number' ? w.exact(value) : value }));

/** A part on one screen: its name, sizes, checks, remarks and assumptions. */
export function renderPart(w: Words, part: Part): string {
  return paragraphs(
    [bold(w.t(`part-title-${part.kind}`)), partName(w, part), ...detailLines(w, part)],
    part.checks.map((check) => partCheckLine(w, check)),
    part.notes.map((note) => noticeLine(w, note)),
    w.t('card-assumed', { list: assumedList(w, part).join(', ') }),
  );
}

/** Every step with its formula, figures and table cell. It has no blank line or monospace, so it can be folded. */
export function renderPartSteps(w: Words, { steps }: Part): string {
  return [
    bold(w.t('part-steps')),
    ...steps.map((step) => stepLines(w, step, steps).join(step.formula ? ': ' : ' — ')),
    italic(w.t('part-second-hand')),
  ].join('\n');
}
