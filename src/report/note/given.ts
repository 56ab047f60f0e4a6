// The first section: what was given, what was assumed, and the scheme.

import { findSeries } from '../../core/catalog/index.js';
import { INPUTS, schemeKinds, type Value, type Values } from '../../core/request/index.js';
import type { Candidate } from '../../core/selection/index.js';
import type { Result } from '../../core/solve/index.js';
import { assumptionsOf } from '../assumptions.js';
import type { Remarks } from '../chat/card.js';
import { codeMeaning } from '../codes.js';
import { inOrder, inputName, valueText } from '../inputs.js';
import type { Words } from '../words.js';
import type { Pictures } from './chapters.js';
import { remarksOn } from './remarks.js';
import { phrase, symbol, type Text } from './text.js';
import type { Column, Writer } from './writer.js';

function nameOf(w: Words, key: string, { kind }: Result): Text {
  if (key.startsWith('factors.'))
    return phrase(w, 'note-input-factor', { symbol: symbol(w, key.slice('factors.'.length)) });
  const id = `note-input-${key.replace('.', '-')}`;
  const name = w.find(`${id}.${kind}`) ?? w.find(id) ?? inputName(w, key);
  const unit = w.find(`note-unit-${INPUTS.get(key)?.quantity}`);
  return unit && key !== 'hoursPerDay' ? `${name}, ${unit}` : name;
}

function shown(w: Words, key: string, value: Value, subject: Candidate): string {
  if (key === 'scheme') {
    return schemeKinds(value)
      .map((kind) => w.t(`element-${kind}`))
      .join(' – ');
  }
  const own = w.find(`note-value-${key.replace('.', '-')}-${value}`);
  if (own) return own;
  const series = findSeries(subject.series);
  const isCode = key.startsWith('design.') && typeof value !== 'boolean';
  const meaning = isCode && series && codeMeaning(w, series, key.slice('design.'.length), value);
  return valueText(w, key, value) + (meaning ? ` (${meaning})` : '');
}

function rowsOf(w: Words, values: Values, result: Result, subject: Candidate): Text[][] {
  return inOrder(values).flatMap((key) => {
    const value = values[key];
    // Choosing as an engineer would is no condition of the task.
    if (value === undefined || value === 'practical') return [];
    const text = shown(w, key, value, subject);
    return [[nameOf(w, key, result), key === 'designation' ? { text } : text]];
  });
}

export function writeGiven(
  out: Writer,
  result: Result,
  subject: Candidate,
  { unread = [], inferred = [] }: Remarks,
  { scheme: picture, graph }: Pictures,
): void {
  const { w } = out;
  const columns = (): Column[] => [
    { title: w.t('note-column-parameter'), share: 54 },
    { title: w.t('note-column-value'), share: 46, centred: true },
  ];
  out.heading('note-given');
  out.paragraph(w.t(`note-aim-${result.kind}`, { table: out.next('Table') }));
  out.table(w.t('note-given'), columns(), rowsOf(w, result.task.values, result, subject));
  for (const remark of remarksOn(w, inferred)) out.paragraph(remark);
  if (unread.length > 0) {
    const list = { text: unread.map((text) => w.t('card-quote', { text })).join(', ') };
    out.paragraph(phrase(w, 'note-unread', { list }));
  }

  if (graph) {
    out.paragraph(
      phrase(w, 'note-graph.lead', { figure: out.next('Figure'), T: symbol(w, 'T'), t: { text: 't', italics: true } }),
    );
    out.figure(w.t('note-graph'), graph);
  }

  const { values, phrases } = assumptionsOf(w, result);
  // The designation's table spells out the build, and a drive's chapter chooses the motor's speed and the ratio.
  const isBuild = (key: string): boolean => key.startsWith('design.') && key !== 'design.position';
  const conditions = Object.entries(values).filter(([key]) => !isBuild(key) && key !== 'motorSpeed' && key !== 'ratio');
  const rows = rowsOf(w, Object.fromEntries(conditions), result, subject);
  if (Object.keys(values).some(isBuild)) phrases.push(w.t('note-assumed.build'));
  if (rows.length > 0) {
    out.paragraph(w.t('note-assumed.lead', { table: out.next('Table') }));
    out.table(w.t('note-assumed'), columns(), rows);
  }
  if (phrases.length > 1) out.list(w.t('note-assumed.other'), phrases);
  else if (phrases[0]) out.paragraph(w.t('note-assumed.one', { item: phrases[0] }));
  out.paragraph(w.t('note-rounding', { digits: out.rounding.digits }));

  const scheme = result.kind === 'drive' ? 'note-drive-scheme' : 'note-reducer-scheme';
  out.paragraph(w.t(`${scheme}.lead`, { figure: out.next('Figure') }));
  out.figure(w.t(scheme), picture);
}
