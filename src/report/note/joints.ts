// The couplings of a drive, and the keys of its reducer.

import type { EndKey, SolvedDrive } from '../../core/drive/index.js';
import type { Notice } from '../../core/explain/index.js';
import { positionOf } from './bought.js';
import { Derivation } from './derivation.js';
import { writeAssumed, writeWorking } from './part.js';
import { remark } from './remarks.js';
import type { Text } from './text.js';
import type { Writer } from './writer.js';

export function writeCouplings(out: Writer, { stages, shafts }: SolvedDrive): void {
  const { w } = out;
  const couplings = [...stages.entries()].filter(
    ([, { kind, part, refusal }]) => kind === 'coupling' && (part || refusal),
  );
  if (couplings.length === 0) return;
  out.heading(couplings.length > 1 ? 'note-couplings' : 'note-couplings.one');
  for (const [i, { part, refusal }] of couplings) {
    const sides = {
      from: w.t(
        i === 0 ? 'note-joined.motor' : stages[i - 1]?.kind === 'reducer' ? 'note-joined.output' : 'note-joined',
      ),
      to: w.t(
        !stages[i + 1]
          ? 'note-joined.machine'
          : stages[i + 1]?.kind === 'reducer'
            ? 'note-joined.input'
            : 'note-joined',
      ),
    };
    if (couplings.length > 1) out.heading('note-couplings.each', 2, { position: positionOf(i) });
    const derivation = new Derivation(out, part?.steps ?? []);
    const { torque: Tsh = 0, speed: nsh = 0 } = shafts[i] ?? {};
    const duty: Text[] = Object.entries({ Tsh, nsh }).map((entry) => derivation.named(...entry));
    if (part?.kind === 'coupling') {
      const [first = '', second = ''] = part.bores.map((bore) => w.exact(bore));
      duty.push(w.t('note-couplings.bores', { first, second }));
    }
    out.list(w.t('note-couplings.duty', sides), duty);
    if (refusal) remark(out, [refusal], refusal.code);
    if (!part) continue;
    writeAssumed(out, part, ['otherShaft', 'bothShafts']);
    writeWorking(derivation, part);
    out.paragraph(w.t('note-couplings.taken', { name: part.designation }));
    remark(out, part.notes, 'coupling-bored');
  }
}

function writeKey(out: Writer, { shaft, torque, status, end, part }: EndKey, notes: Notice[]): void {
  const { w } = out;
  out.heading(`note-keys.${shaft}`, 2);
  if (!part) {
    out.paragraph(w.t(status === 'none' ? 'note-keys.none' : 'note-keys.no-data'));
    return;
  }
  const derivation = new Derivation(out, part.steps);
  const cone = end?.conical ? ` (${w.t('note-keys.cone', { diameter: w.exact(end.diameter) })})` : '';
  out.list(w.t('note-keys.duty'), [
    derivation.named('Tsh', torque),
    [...derivation.named('dsh', part.shaftDiameter), cone],
    ...(end?.length ? [w.t('note-keys.length', { length: w.exact(end.length) })] : []),
  ]);
  writeAssumed(out, part, ['hubLength']);
  writeWorking(derivation, part);
  if (status === 'pass') out.paragraph(w.t('note-keys.pass', { name: part.designation }));
  remark(
    out,
    notes.filter((note) => note.shaft === shaft),
    'key-overloaded',
  );
}

export function writeKeys(out: Writer, { keys, notes }: SolvedDrive): void {
  if (!keys.some(({ part }) => part)) return;
  out.heading('note-keys');
  out.paragraph(out.w.t('note-keys.lead'));
  for (const key of keys) writeKey(out, key, notes);
}
