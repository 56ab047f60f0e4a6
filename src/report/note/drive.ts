// The power and kinematic calculation of a drive.

import { within } from '../../core/basics/index.js';
import type { Motor } from '../../core/catalog/index.js';
import type { SolvedDrive } from '../../core/drive/index.js';
import type { Step } from '../../core/explain/index.js';
import type { Candidate } from '../../core/selection/index.js';
import { isHoist } from '../picture/machines.js';
import { writeAlternatives } from './alternatives.js';
import { writeInequality } from './conditions.js';
import { byPart, Derivation } from './derivation.js';
import { remark } from './remarks.js';
import { writeShafts } from './shafts.js';
import { formulaOf, joined, phrase, reference } from './text.js';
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

const PARTS = {
  demand: /^[nvPF]$/,
  efficiencies: /^eta(_\d|B)$/,
  power: /^(etaT|kV|Preq)$/,
  graph: /^(kE|Peq)$/,
  least: /^(Pstart|Pleast)$/,
  motor: /^(Pm|nm)$/,
  total: /^uT$/,
  open: /^uO/,
  shafts: /^[nwPT]_\d$/,
  loads: /^F[12]$/,
};

export const drivePart = ({ steps }: SolvedDrive, part: keyof typeof PARTS): Step[] =>
  byPart(steps, Object.entries(PARTS))(part);

function writePower(derivation: Derivation, drive: SolvedDrive, subject: Candidate): void {
  const { out } = derivation;
  const { w } = out;
  out.heading('note-required', 2);
  const source = subject.steps.find((step) => step.symbol === 'eta')?.source;
  const isCatalogued = ({ meaning, own }: Step): boolean => meaning === 'efficiency-reducer' && !own;
  derivation.factorTable(
    'note-efficiencies',
    drivePart(drive, 'efficiencies').map((step) => (isCatalogued(step) ? { ...step, source } : step)),
  );
  for (const step of drivePart(drive, 'power')) {
    if (step.symbol === 'kV') out.paragraph(w.t('note-required.faster'));
    derivation.write([step]);
  }

  const graph = drivePart(drive, 'graph');
  for (const share of Object.keys(graph[0]?.inputs ?? {})) derivation.introduce(share);
  if (graph.length > 0) out.paragraph(w.t('note-required.graph', { figure: reference('Figure', 1) }));
  derivation.write(graph);
  remark(out, drive.notes, 'equivalent-power');

  for (const step of drivePart(drive, 'least')) {
    const ofMethod = step.inputs?.Pmin && subject.steps.find(({ symbol: name }) => name === 'Pmin');
    if (ofMethod) {
      const power = derivation.named('Pmin', ofMethod.value);
      out.paragraph(phrase(w, 'note-required.method', { power, formula: formulaOf(ofMethod) }));
    }
    derivation.write([step]);
  }
  if (drivePart(drive, 'least').at(-1)?.symbol === 'Pstart') out.paragraph(w.t('note-required.starts'));
}

/** An overloaded motor has a remark instead. */
function writeMotorCondition(derivation: Derivation, { steps, motor }: SolvedDrive): void {
  const need = steps.findLast(({ symbol }) => symbol === 'Preq' || symbol === 'Pleast');
  const { w, rounding } = derivation.out;
  if (!need || !within(Math.max(need.value, rounding.step(need).value), motor.power)) return;
  const figures = { demand: need.value, limit: motor.power, unit: need.unit };
  writeInequality(derivation, {
    ...figures,
    name: w.t('note-check-motor'),
    status: 'pass',
    symbols: [need.symbol, 'Pm'],
  });
}

function writeSplit(derivation: Derivation, drive: SolvedDrive, subject: Candidate): void {
  const { out } = derivation;
  const { w } = out;
  out.heading('note-split', 2);
  derivation.write(drivePart(drive, 'total'));
  derivation.introduce('uN');
  const isGiven = drive.request.chain?.some(({ kind, ratio }) => kind === 'reducer' && ratio === subject.ratio);
  const ratio = derivation.stated('uN', subject.ratio);
  out.paragraph(phrase(w, isGiven ? 'note-split.given' : 'note-split.reducer', { ratio }));
  if (subject.actualRatio !== subject.ratio) {
    derivation.introduce('uA');
    out.paragraph(phrase(w, 'note-split.actual', { ratio: derivation.stated('uA', subject.actualRatio) }));
  }
  const open = drive.stages.flatMap(({ kind }, i) => (kind === 'coupling' || kind === 'reducer' ? [] : [{ kind, i }]));
  for (const step of drivePart(drive, 'open')) {
    const { kind } = open.find(({ i }) => step.symbol === 'uO' || step.symbol === `uO_${i + 1}`) ?? {};
    const stage = w.t(`note-of-${kind}`);
    derivation.introduce(step.symbol);
    if (step.formula) {
      out.paragraph(w.t('note-split.rest', { stage }), true);
      derivation.equation(step);
    } else {
      const stated = derivation.stated(step.symbol, step.value);
      out.paragraph(phrase(w, step.own ? 'note-split.own' : 'note-split.chosen', { stage, ratio: stated }));
    }
  }
  remark(out, drive.notes, 'ratio-snapped', 'open-ratio-unusual');
}

export function writeDrive(out: Writer, drive: SolvedDrive, subject: Candidate): void {
  const derivation = new Derivation(out, drive.steps);
  out.heading('note-drive');
  if (drivePart(drive, 'demand').length > 0) {
    out.heading('note-demand', 2);
    if (isHoist(drive.request)) out.paragraph(out.w.t('note-demand.hoist', { falls: drive.request.reeving ?? 1 }));
    derivation.write(drivePart(drive, 'demand'));
  }
  writePower(derivation, drive, subject);

  out.heading('note-motor', 2);
  writeAlternatives(derivation, drive);
  writeMotor(derivation, drive.motor, drivePart(drive, 'motor'));
  writeMotorCondition(derivation, drive);
  remark(out, drive.notes, 'motor-overloaded', 'smaller-motor-overloaded', 'motor-start-weak', 'motor-start-unknown');
  remark(out, drive.notes, 'motor-short-by-loss');
  writeSplit(derivation, drive, subject);

  out.heading('note-shafts', 2);
  writeShafts(derivation, drive, drivePart(drive, 'shafts'));
}
