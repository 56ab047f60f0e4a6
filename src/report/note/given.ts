// The first section: what was given, what was assumed, and the scheme.

import { findSeries } from '../../core/catalog/index.js';
import { INPUTS, schemeKinds, type Value, type Values } from '../../core/request/index.js';
import type { Candidate } from '../../core/selection/index.js';
import type { Result } from '../../core/solve/index.js';
import { assumptionsOf } from '../assumptions.js';
import type { Remarks } from '../chat/card.js';
import { codeMeaning } from '../codes.js';
import { inOrder, inputName, valueText } from '../inputs.js';
import { noticeText } from '../notices.js';
import type { Words } from '../words.js';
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
  const series = findSeries(subject.series);
  const isCode = key.startsWith('design.') && typeof value !== 'boolean';
  const meaning = isCode && series && codeMeaning(w, series, key.slice('design.'.length), value);
  return valueText(w, key, value) + (meaning ? ` (${meaning})` : '');
}

function rowsOf(w: Words, values: Values, result: Result, subject: Candidate): Text[][] {
  return inOrder(values).flatMap((key) => {
    const value = values[key];
    return value === undefined ? [] : [[nameOf(w, key, result), shown(w, key, value, subject)]];
  });
}

export function writeGiven(
  out: Writer,
  result: Result,
  subject: Candidate,
  { unread = [], inferred = [] }: Remarks,
): void {
  const { w } = out;
  const columns = (): Column[] => [
    { title: w.t('note-column-parameter'), share: 54 },
    { title: w.t('note-column-value'), share: 46, centred: true },
  ];
  out.heading('note-given');
  out.paragraph(w.t(`note-aim-${result.kind}`, { table: out.next('Table') }));
  out.table(w.t('note-given'), columns(), rowsOf(w, result.task.values, result, subject));
  for (const notice of inferred) if (notice.code !== 'reset') out.paragraph(noticeText(w, notice));
  if (unread.length > 0) {
    out.paragraph(phrase(w, 'note-unread', { list: unread.map((text) => w.t('card-quote', { text })).join(', ') }));
  }

  const { values, phrases } = assumptionsOf(w, result);
  const rows = [
    ...rowsOf(w, result.task.values.method ? values : { ...values, method: subject.method }, result, subject),
    ...phrases.map((text) => [w.t('note-assumed.other'), text]),
  ];
  if (rows.length > 0) {
    out.paragraph(w.t('note-assumed.lead', { table: out.next('Table') }));
    out.table(w.t('note-assumed'), columns(), rows);
  }

  const scheme = result.kind === 'drive' ? 'note-drive-scheme' : 'note-reducer-scheme';
  out.paragraph(w.t(`${scheme}.lead`, { figure: out.next('Figure') }));
  out.figure(w.t(scheme), 'scheme');
}
