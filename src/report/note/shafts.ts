// The speed, power and torque of each shaft of a drive.

import type { SolvedDrive } from '../../core/drive/index.js';
import type { Step } from '../../core/explain/index.js';
import { roman } from '../symbols.js';
import type { Words } from '../words.js';
import type { Derivation } from './derivation.js';
import { phrase, symbol } from './text.js';

export const shaftName = (w: Words, index: number): string =>
  index === 0 ? w.t('picture-motor-shaft') : w.t('picture-shaft', { number: roman(index) });

export function writeShafts(derivation: Derivation, { shafts }: SolvedDrive, steps: Step[]): void {
  const { out } = derivation;
  const { w } = out;
  const [n, P, T] = [symbol(w, 'n'), symbol(w, 'P'), symbol(w, 'T')];
  out.paragraph(phrase(w, 'note-shafts.lead', { n, P, T }));
  shafts.forEach((_, i) => {
    const own = steps.filter((step) => step.symbol.endsWith(`_${i}`));
    out.paragraph(`${shaftName(w, i)}:`, true);
    own.forEach((step, at) => {
      derivation.introduce(step.symbol);
      derivation.equation(step, at === own.length - 1 ? '.' : ';');
    });
  });

  out.paragraph(w.t('note-shaft-table.lead', { table: out.next('Table') }));
  const titles = [
    w.t('drive-shaft'),
    phrase(w, 'note-shaft-table.speed', { n }),
    w.t('note-shaft-table.angular'),
    phrase(w, 'note-shaft-table.power', { P }),
    phrase(w, 'note-shaft-table.torque', { T }),
  ];
  out.table(
    w.t('note-shaft-table'),
    titles.map((title) => ({ title, share: 1, centred: true })),
    shafts.map(({ speed, angularSpeed, power, torque }, i) => [
      i === 0 ? w.t('note-shaft-table.motor') : roman(i),
      ...Object.entries({ n: speed, w: angularSpeed, P: power, T: torque }).map(([letter, value]) =>
        derivation.figure(`${letter}_${i}`, value),
      ),
    ]),
  );
}
