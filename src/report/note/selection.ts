// The reducer's own calculation: from the duty to the design torque, then each check after the steps that it needs.

import type { SolvedDrive } from '../../core/drive/index.js';
import type { Step } from '../../core/explain/index.js';
import { METHODS } from '../../core/methods/index.js';
import type { Check, CheckId } from '../../core/rating/index.js';
import type { Candidate } from '../../core/selection/index.js';
import { driveOf, type Result } from '../../core/solve/index.js';
import { seriesTitle } from '../inputs.js';
import type { Raster } from '../picture/png.js';
import { uncapitalize } from '../words.js';
import { type Written, writeCondition, writeSummary } from './conditions.js';
import { byPart, Derivation } from './derivation.js';
import { writeMotor } from './drive.js';
import { writePull, writeShaftKey } from './reducer-shafts.js';
import { remark } from './remarks.js';
import { writeShocksRow, writeSpeedRow } from './rows.js';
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

/** A ratio that is met exactly, or whose remainder an open stage takes, leaves nothing to compare. */
const isExact = ({ id, demand = 0, status }: Check): boolean => id === 'ratio' && status === 'pass' && demand < 1e-9;

/** A drive has chosen its motor already, so the reducer's own power is shown only where something rests on it. */
function powerSteps(steps: Step[], subject: Candidate, drive: SolvedDrive | undefined): Step[] {
  const isUsed = (name: string): boolean =>
    [...subject.steps, ...(drive?.steps ?? [])].some(
      ({ symbol, inputs = {} }) => symbol !== 'PminK' && name in inputs,
    ) || subject.checks.some(({ symbols }) => symbols?.[0] === name);
  return steps.filter(({ symbol, source }) => !source && (!drive || isUsed(symbol)));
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
  const hasDeviation = !subject.checks.some(
    (check) => isExact(check) || isExact(out.rounding.check(check, subject.steps)),
  );
  if (hasDeviation || !drive) out.heading('note-ratio', 2);
  if (hasDeviation) checked('ratio');
  else if (!drive) {
    derivation.write(part('ratio').filter(({ symbol }) => /^(u|n2|uN|uA)$/.test(symbol)));
    out.paragraph(w.t('note-ratio.exact'));
  }
  if (hasDeviation || !drive) out.heading('note-torque', 2);
  derivation.write(part('output'));
  derivation.factorTable('note-factors', part('factors'));
  writeShocksRow(out, result.task.values.load, part('factors'));
  derivation.write(part('torque'));

  out.heading('note-checks');
  out.heading('note-capacity', 2);
  writeSpeedRow(derivation, subject);
  derivation.write(part('capacity'));
  conditions('torque', 'power');
  checked('contact', 'bending', 'series-note', 'peak');
  out.heading('note-radial', 2);
  // A gearmotor has no input shaft to load.
  const isLoadable = subject.checks.some(({ id, why }) => id === 'radial-input' && why !== 'not-limited');
  for (const shaft of isLoadable ? (['input', 'output'] as const) : (['output'] as const)) {
    if (drive) writePull(derivation, drive, shaft);
    checked(`radial-${shaft}`);
  }
  remark(out, drive?.notes ?? [], 'own-wheel', 'most-pull', 'least-wheel', 'reducer-for-pull');

  const needs = powerSteps(part('motor'), subject, drive);
  const hasStart = subject.checks.some(({ id }) => id === 'start-overload');
  if (needs.length > 0 || hasStart)
    out.heading(!drive ? 'note-power' : hasStart ? 'note-power.start' : 'note-power.input', 2);
  derivation.write(needs);
  writeMotor(
    derivation,
    subject.motor,
    part('motor').filter(({ source }) => source),
  );
  checked('start-overload');
  out.heading('note-heat', 2);
  checked('thermal');
  writeSummary(out, subject, written, load);
}
