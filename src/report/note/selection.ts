// The reducer's own calculation: from the duty to the design torque, then each check after the steps that it needs.

import type { SolvedDrive } from '../../core/drive/index.js';
import { METHODS } from '../../core/methods/index.js';
import type { CheckId } from '../../core/rating/index.js';
import type { Candidate } from '../../core/selection/index.js';
import { driveOf, type Result } from '../../core/solve/index.js';
import { seriesTitle } from '../inputs.js';
import type { Raster } from '../picture/png.js';
import { roman } from '../symbols.js';
import { uncapitalize } from '../words.js';
import { type Written, writeCondition, writeSummary } from './conditions.js';
import { byPart, Derivation } from './derivation.js';
import { writeMotor } from './drive.js';
import type { Writer } from './writer.js';

const PARTS = {
  ratio: /^(u|n2|uN|uA|du|dn|n2N|n2A)$/,
  output: /^(eta|T2)$/,
  factors: /^K(\d\w*|duty|reverse|worm|min)$/,
  torque: /^(K|Ke|Kur|T2e|T2c)$/,
  capacity: /^(Trow|Tn|Prow|Pn|kd|Td|P1e)$/,
  contact: /^RcN?$/,
  bending: /^RbN?$/,
  'series-note': /^(Ti|Tnote|kn|Tlim)$/,
  peak: /^(kOver|Tover)$/,
  'radial-input': /^F1/,
  'radial-output': /^F2/,
  motor: /^(Pmin|PminK|Pm)$/,
  thermal: /^(Pheat|Pterm|Kt|Plim|Kp|fA|fW|PG[12]|Pfan)$/,
  'start-overload': /^(Tstart|Tpeak|fH|Kstart)$/,
};

/** A drive numbers its shafts from the motor, and a method calls the reducer's own 1 and 2. */
function writeShaftKey(derivation: Derivation, { stages, selection }: SolvedDrive, subject: Candidate): void {
  const { out } = derivation;
  const { w } = out;
  const at = stages.findIndex(({ kind }) => kind === 'reducer');
  const { outputSpeed: n2, radialInput: F1, radialOutput: F2 } = selection.request;
  const figures = Object.entries({ n1: subject.inputSpeed, n2, T2: subject.torque, F1, F2 }).flatMap(([name, value]) =>
    value === undefined ? [] : [derivation.named(name, value)],
  );
  const input = at === 0 ? w.t('picture-motor-shaft') : w.t('picture-shaft', { number: roman(at) });
  const output = w.t('picture-shaft', { number: roman(at + 1) });
  out.list(w.t('note-shaft-key', { input: uncapitalize(input), output: uncapitalize(output) }), figures);
  if (at === stages.length - 1) out.paragraph(w.t('note-shaft-key.bearings'));
}

export function writeSelection(out: Writer, result: Result, subject: Candidate, load: Raster): void {
  const { w } = out;
  const written: Written[] = [];
  const drive = driveOf(result);
  const derivation = new Derivation(out, subject.steps);
  const part = byPart(subject.steps, Object.entries(PARTS));
  const conditions = (...ids: CheckId[]): void => {
    for (const check of subject.checks) if (ids.includes(check.id)) written.push(writeCondition(derivation, check));
  };
  const checked = (...ids: CheckId[]): void => {
    for (const id of ids) {
      derivation.write(part(id));
      conditions(id);
    }
  };

  const isCheck = result.kind === 'check';
  out.heading(isCheck ? 'note-duty' : 'note-selection');
  out.paragraph(
    w.t(isCheck ? 'note-duty.lead' : 'note-selection.lead', {
      source: out.cite(METHODS[subject.method].source),
      series: uncapitalize(seriesTitle(w, subject.series)),
      size: subject.size,
    }),
  );
  if (drive) writeShaftKey(derivation, drive, subject);
  out.heading('note-ratio', 2);
  checked('ratio');
  out.heading('note-torque', 2);
  derivation.write(part('output'));
  derivation.factorTable('note-factors', part('factors'));
  derivation.write(part('torque'));

  out.heading('note-checks');
  out.heading('note-capacity', 2);
  derivation.write(part('capacity'));
  conditions('torque', 'power');
  checked('contact', 'bending', 'series-note', 'peak');
  out.heading('note-radial', 2);
  // A gearmotor has no input shaft to load.
  const isLoadable = subject.checks.some(({ id, why }) => id === 'radial-input' && why !== 'not-limited');
  if (isLoadable) checked('radial-input');
  checked('radial-output');
  out.heading('note-power', 2);
  const needs = part('motor');
  derivation.write(needs.filter(({ source }) => !source));
  writeMotor(
    derivation,
    subject.motor,
    needs.filter(({ source }) => source),
  );
  checked('start-overload');
  out.heading('note-heat', 2);
  checked('thermal');
  writeSummary(out, subject, written, load);
}
