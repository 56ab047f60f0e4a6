// A chapter for each chain and V-belt, and the speed that their standard wheels give.

import { within } from '../../core/basics/index.js';
import type { SolvedDrive, Stage } from '../../core/drive/index.js';
import { type Step, Trace } from '../../core/explain/index.js';
import { uncapitalize } from '../words.js';
import { positionOf } from './bought.js';
import { type Condition, writeInequality } from './conditions.js';
import { Derivation } from './derivation.js';
import { writeWorking } from './part.js';
import { remark } from './remarks.js';
import { shaftName } from './shafts.js';
import type { Writer } from './writer.js';

const SECTIONS = {
  chain: { z1c: 'note-chain.teeth', Kdyn: 'note-chain.pitch', aw0: 'note-chain.length', kf: 'note-chain.strength' },
  'v-belt': {
    dp1: 'note-v-belt.pulleys',
    aw0: 'note-v-belt.length',
    Kdyn: 'note-v-belt.count',
    qm: 'note-v-belt.pull',
  },
};

const isTransmission = ({ kind }: Stage): boolean => kind in SECTIONS;

/** The driven shaft's speed with whole teeth and standard pulleys, and its deviation. None if no part changes it. */
export function speedSteps({ stages, motor, actualSpeed: nD, totalRatio }: SolvedDrive): Step[] {
  if (!stages.some((stage) => isTransmission(stage) && stage.part)) return [];
  const ratios = Object.fromEntries(
    stages.flatMap(({ kind, ratio, part }, i) =>
      kind === 'coupling' ? [] : [[`uF_${i + 1}`, part && part.kind !== 'coupling' ? part.actualRatio : ratio]],
    ),
  );
  const [nm, n] = [motor.speed, motor.speed / totalRatio];
  const trace = new Trace();
  trace.computed('nD', nD, `nm / (${Object.keys(ratios).join(' * ')})`, { nm, ...ratios });
  trace.computed('dn', (100 * Math.abs(nD - n)) / n, '100 * abs(nD - n) / n', { nD, n });
  return trace.steps;
}

/** The deviation against the task's tolerance, if it gives one. */
export function speedChecks({ request }: SolvedDrive, ofSpeed: Step[]): Omit<Condition, 'name'>[] {
  const [demand, limit] = [ofSpeed.at(-1)?.value, request.reducer?.speedTolerance];
  if (demand === undefined || limit === undefined) return [];
  return [{ demand, limit, unit: '%', status: within(demand, limit) ? 'pass' : 'fail', symbols: ['dn', null] }];
}

function writeTransmission(out: Writer, { stages, shafts }: SolvedDrive, index: number): void {
  const { w } = out;
  const [stage, shaft] = [stages[index], shafts[index]];
  if (!stage || !shaft) return;
  const { kind, part, refusal, ratio, sizedRatio } = stage;
  const isTwin = stages.filter((other) => other.kind === kind).length > 1;
  out.heading(isTwin ? 'note-part.twin' : `note-${kind}`, 1, {
    title: w.t(`note-${kind}`),
    position: positionOf(index),
  });
  const derivation = new Derivation(out, part?.steps ?? []);
  const [from = '', to = ''] = [index, index + 1].map((i) => uncapitalize(shaftName(w, i)));
  const duty = {
    ...(kind === 'v-belt' && { Pdrv: shaft.power }),
    Tdrv: shaft.torque,
    ndrv: shaft.speed,
    uReq: sizedRatio ?? ratio,
  };
  out.list(
    w.t('note-part.duty', { from, to }),
    Object.entries(duty).map((entry) => derivation.named(...entry)),
  );
  if (sizedRatio)
    out.paragraph(
      w.t('note-part.moved', { ratio: derivation.figure('uReq', ratio), sized: derivation.figure('uReq', sizedRatio) }),
    );
  if (refusal) remark(out, [refusal], refusal.code);
  if (!part || part.kind === 'coupling') return;
  const section = part.steps.find(({ symbol }) => symbol === 'dp1')?.source?.row?.section;
  if (section) out.paragraph(w.t('note-v-belt.section', { section }));
  writeWorking(derivation, part, SECTIONS[part.kind]);
  remark(out, part.notes, 'part-enlarged');
  const count = part.kind === 'chain' ? part.links : part.count;
  out.paragraph(w.t(`note-${kind}.taken`, { name: uncapitalize(part.designation), count: `${count}` }));
}

export function writeTransmissions(out: Writer, drive: SolvedDrive, ofSpeed: Step[]): void {
  for (const [i, stage] of drive.stages.entries()) if (isTransmission(stage)) writeTransmission(out, drive, i);
  const { w } = out;
  const [speed, ...rest] = ofSpeed;
  if (!speed) return;
  out.heading('note-actual-speed', 2);
  const ratios = drive.stages.map(({ kind }, i) => [
    `uF_${i + 1}`,
    w.t('note-actual-speed.ratio', { stage: w.t(`note-of-${kind}`) }),
  ]);
  const derivation = new Derivation(out, ofSpeed, { ...Object.fromEntries(ratios), n: w.t('note-actual-speed.given') });
  for (const name of ['nm', 'nD']) derivation.introduce(name);
  out.paragraph(w.t('note-actual-speed.lead'), true);
  derivation.equation(speed);
  derivation.write(rest);
  for (const check of speedChecks(drive, ofSpeed))
    writeInequality(derivation, { ...check, name: w.t('note-part-check-deviation') });
}
