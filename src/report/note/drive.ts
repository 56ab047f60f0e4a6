// The power and kinematic calculation of a drive.
import type { Motor } from '../../core/catalog/index.js';
import type { SolvedDrive } from '../../core/drive/index.js';
import type { Step } from '../../core/explain/index.js';
import type { Candidate } from '../../core/selection/index.js';
import { roman } from '../symbols.js';
import { byPart, Derivation } from './derivation.js';
import { joined, phrase, symbol } from './text.js';
import type { Writer } from './writer.js';

/** The motor, with the figures that `steps` read for it. */
export function writeMotor(derivation: Derivation, motor: Motor | undefined, steps: Step[]): void {
  if (!motor || steps.length === 0) return;
  const { out } = derivation;
  const { w } = out;
  const source = steps[0]?.source;
  const figures = joined(
    steps.map(({ symbol: name, value }) => derivation.named(name, value)),
    ', ',
  );
  out.paragraph(
    source
      ? phrase(w, 'note-motor-taken', { name: motor.name ?? '', source: out.cite(source), figures })
      : phrase(w, 'note-motor-given', { figures }),
  );
  if (motor.shaft && motor.mass)
    out.paragraph(w.t('note-motor-data', { shaft: w.exact(motor.shaft), mass: w.exact(motor.mass) }));
}

function writeShafts(derivation: Derivation, { shafts }: SolvedDrive, steps: Step[]): void {
  const { out } = derivation;
  const { w } = out;
  const [n, P, T] = [symbol(w, 'n'), symbol(w, 'P'), symbol(w, 'T')];
  out.paragraph(phrase(w, 'note-shafts.lead', { n, P, T }));
  shafts.forEach((_, i) => {
    const own = steps.filter((step) => step.symbol.endsWith(`_${i}`));
    out.paragraph(`${i === 0 ? w.t('picture-motor-shaft') : w.t('picture-shaft', { number: roman(i) })}:`, true);
    own.forEach((step, at) => {
      derivation.introduce(step.symbol);
      derivation.equation(step, at === own.length - 1 ? '.' : ';');
    });
  });

  out.paragraph(w.t('note-shaft-table.lead', { table: out.next('Table') }), true);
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

export function writeDrive(out: Writer, drive: SolvedDrive, subject: Candidate): void {
  const { w } = out;
  const derivation = new Derivation(out, drive.steps);
  const part = byPart(drive.steps, [
    ['demand', /^[nvP]$/],
    ['efficiencies', /^eta(_\d|B)$/],
    ['power', /^(etaT|Preq)$/],
    ['motor', /^(Pm|nm)$/],
    ['total', /^uT$/],
    ['open', /^uO$/],
    ['shafts', /^[nwPT]_\d$/],
    ['loads', /^F[12]$/],
  ]);
  out.heading('note-drive');
  if (part('demand').length > 0) {
    out.heading('note-demand', 2);
    derivation.write(part('demand'));
  }
  out.heading('note-motor', 2);
  const source = subject.steps.find((step) => step.symbol === 'eta')?.source;
  const isCatalogued = ({ meaning, own }: Step): boolean => meaning === 'efficiency-reducer' && !own;
  derivation.factorTable(
    'note-efficiencies',
    part('efficiencies').map((step) => (isCatalogued(step) ? { ...step, source } : step)),
  );
  derivation.write(part('power'));
  writeMotor(derivation, drive.motor, part('motor'));

  out.heading('note-split', 2);
  derivation.write(part('total'));
  derivation.introduce('uN');
  out.paragraph(phrase(w, 'note-split.reducer', { ratio: derivation.stated('uN', subject.ratio) }));
  if (subject.actualRatio !== subject.ratio) {
    derivation.introduce('uA');
    out.paragraph(phrase(w, 'note-split.actual', { ratio: derivation.stated('uA', subject.actualRatio) }));
  }
  derivation.write(part('open'));

  out.heading('note-shafts', 2);
  writeShafts(derivation, drive, part('shafts'));
  if (part('loads').length > 0) {
    out.heading('note-shaft-loads', 2);
    derivation.write(part('loads'));
  }
}
