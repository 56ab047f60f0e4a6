// An installed unit beside its replacement: a line for each thing that is known of either.

import type { NameDuty } from '../../core/designation/index.js';
import { flatten } from '../../core/request/index.js';
import { type OldUnit, type Result, reasonsOf, replacementOf, type UnitFacts } from '../../core/solve/index.js';
import { echoAll } from '../inputs.js';
import { bold, unmarked } from '../markup.js';
import { noticeLine } from '../notices.js';
import type { Words } from '../words.js';
import { type CardLine, lines } from './fit.js';

/** What the old unit's name gave, if anything. */
export function fromNameLine(w: Words, fromName: NameDuty): string | false {
  const list = echoAll(w, flatten(fromName)).join(', ');
  return list !== '' && w.t('replace-from-name', { list });
}

/** One thing that is known of either unit, as printed. `id` names it. */
interface Pair {
  id: string;
  before?: string;
  after?: string;
  unit?: string;
}

export function pairsOf(w: Words, old: OldUnit, fresh: UnitFacts): Pair[] {
  const figure = (value: number | undefined): string | undefined => (value ? w.num(value) : undefined);
  const layout = (unit: UnitFacts): string | undefined => unit.layout && w.t(`replace-layout-${unit.layout}`);
  const shaft = ({ shaft, shaftDiameter }: UnitFacts): string | undefined =>
    shaftDiameter ? `⌀${w.withUnit(w.exact(shaftDiameter), 'mm')}` : shaft && w.t(`replace-shaft-${shaft}`);
  const torque = figure(old.torque);
  const bound = torque && !old.checks ? w.t('replace-up-to', { value: torque }) : torque;
  return [
    { id: 'ratedTorque', before: figure(old.ratedTorque), after: figure(fresh.ratedTorque), unit: 'N·m' },
    { id: 'torque', before: bound, after: figure(fresh.torque), unit: 'N·m' },
    { id: 'outputSpeed', before: figure(old.outputSpeed), after: figure(fresh.outputSpeed), unit: 'rpm' },
    { id: 'layout', before: layout(old), after: layout(fresh) },
    { id: 'shaft', before: shaft(old), after: shaft(fresh) },
    { id: 'mass', before: figure(old.mass), after: figure(fresh.mass), unit: 'kg' },
  ].filter(({ before, after }) => before || after);
}

function pairLine(w: Words, { id, before, after, unit = '' }: Pair): string {
  const name = w.t(`replace-${id}`);
  if (before && before === after) return w.t('replace-same', { name, value: w.withUnit(before, unit) });
  const unknown = w.t('replace-unknown');
  return w.t('replace-pair', {
    name,
    old: before ? w.withUnit(before, after ? '' : unit) : unknown,
    new: after ? w.withUnit(after, unit) : unknown,
  });
}

const pairLines = (w: Words, old: OldUnit, fresh: UnitFacts): string[] => [
  bold(`${unmarked(old.name)} → ${fresh.name}`),
  ...pairsOf(w, old, fresh).map((pair) => pairLine(w, pair)),
];

export function replacementLines(w: Words, result: Result): CardLine[][] {
  const unrated = reasonsOf(result).find(({ code }) => code === 'not-rated');
  if (unrated) return [lines('never', w.t('replace-offer', { name: `${unrated.size}` }))];
  const { old, new: fresh, notes = [], fromName = {} } = replacementOf(result) ?? {};
  return [
    lines('never', ...(old && fresh ? pairLines(w, old, fresh) : []), fromNameLine(w, fromName)),
    lines('never', ...notes.map((note) => noticeLine(w, note))),
  ];
}
