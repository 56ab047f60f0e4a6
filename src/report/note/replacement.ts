// An installed unit beside its replacement.

import { type Result, replacementOf } from '../../core/solve/index.js';
import { pairsOf } from '../chat/replacement.js';
import { remark } from './remarks.js';
import type { Writer } from './writer.js';

export function writeReplacement(out: Writer, result: Result): void {
  const { w } = out;
  const { old, new: fresh, notes = [] } = replacementOf(result) ?? {};
  if (!old || !fresh) return;
  const cell = (value: string | undefined, unit = ''): string =>
    value ? w.withUnit(value, unit) : w.t('replace-unknown');
  out.heading('note-replacement');
  out.paragraph(w.t('note-replacement.lead', { table: out.next('Table') }));
  out.table(
    w.t('note-replacement'),
    [
      { title: w.t('note-column-parameter'), share: 36 },
      { title: w.t('note-replacement.old'), share: 32, centred: true },
      { title: w.t('note-replacement.new'), share: 32, centred: true },
    ],
    [
      [w.t('note-replacement.name'), { text: old.name }, { text: fresh.name }],
      ...pairsOf(w, old, fresh).map(({ id, before, after, unit }) => [
        w.t(`replace-${id}`),
        cell(before, unit),
        cell(after, unit),
      ]),
    ],
  );
  remark(out, notes, ...notes.map(({ code }) => code));
}
