// The conclusion and the sources.

import { roundDown } from '../../core/basics/index.js';
import type { SolvedDrive, Stage } from '../../core/drive/index.js';
import type { Step } from '../../core/explain/index.js';
import type { Check } from '../../core/rating/index.js';
import { type Candidate, type Checked, isGearmotor, isSmaller } from '../../core/selection/index.js';
import { driveOf, type Result } from '../../core/solve/index.js';
import { valueText } from '../inputs.js';
import { isHoist } from '../picture/machines.js';
import { bookName } from '../symbols.js';
import type { Words } from '../words.js';
import { positionOf } from './bought.js';
import { findings } from './conditions.js';
import type { Writer } from './writer.js';

export function unitNamed(w: Words, unit: Candidate): string {
  const { designation, series, size, ratio } = unit;
  if (!designation)
    return w.t('note-the-bevel', { series: valueText(w, 'series', series), size, ratio: w.exact(ratio) });
  return w.t(isGearmotor(unit) ? 'note-the-gearmotor' : 'note-the-reducer', { name: designation });
}

function checkVerdict(
  w: Words,
  { status, best, maxTorque }: Checked,
  subject: Candidate,
  checks: Check[],
): (string | false)[] {
  const isSame = best?.size === subject.size && best.ratio === subject.ratio;
  const lead = status === 'fail' ? 'note-right-size' : best && isSmaller(best, subject) && 'note-smaller-would-do';
  return [
    w.t(`note-verdict-${status}`, { unit: unitNamed(w, subject), failed: findings(w, checks, 'fail') }),
    maxTorque ? w.t('note-max-torque', { torque: w.exact(roundDown(maxTorque)) }) : false,
    status === 'pass' && isSame && w.t('note-is-smallest'),
    best && lead ? w.t(lead, { unit: unitNamed(w, best) }) : false,
  ];
}

function driveVerdict(out: Writer, { stages, keys, request }: SolvedDrive, ofSpeed: Step[]): (string | false)[] {
  const { w } = out;
  const [speed, deviation] = ofSpeed.map((step) => w.exact(out.rounding.step(step).value));
  const listed = (which: (stage: Stage) => unknown): string =>
    stages
      .flatMap((stage, i) =>
        which(stage) ? w.t('note-part.twin', { title: w.t(`element-${stage.kind}`), position: positionOf(i) }) : [],
      )
      .join(', ');
  const [sized, refused] = [listed(({ part }) => part), listed(({ refusal }) => refusal)];
  const apart = listed(({ kind }) => kind === 'flat-belt' || kind.startsWith('open-'));
  return [
    sized && w.t('note-verdict-parts', { list: sized }),
    keys.length > 0 && keys.every(({ status }) => status === 'pass') && w.t('note-verdict-keys'),
    !!speed && w.t('note-verdict-speed', { speed, deviation: deviation ?? '' }),
    refused && w.t('note-verdict-refused', { list: refused }),
    apart && w.t('note-verdict-apart', { list: apart }),
    ...keys.map(({ shaft, status }) => status === 'fail' && w.t('note-verdict-key', { shaft })),
    isHoist(request) && w.t('note-verdict-brake'),
  ];
}

export function writeConclusion(out: Writer, result: Result, subject: Candidate, ofSpeed: Step[]): void {
  const { w } = out;
  const drive = driveOf(result);
  const { kind, answer } = result;
  const motor = drive?.motor ?? subject.motor;
  const checks = subject.checks.map((check) => out.rounding.check(check, subject.steps));
  const warned = findings(w, checks, 'warn');
  const unchecked = subject.checks
    .filter(({ status, why }) => status === 'no-data' || why === 'not-given')
    .map(({ id }) => w.t(`note-check-${id}`));
  const printed = (name: string, value: number): string => w.exact(out.rounding.figure(name, value, subject.steps));
  const figures = {
    unit: unitNamed(w, subject),
    torque: printed('T2c', subject.designTorque),
    speed: printed('n2N', subject.outputSpeed),
  };
  const chosen = [
    ...(kind === 'check' && (answer.status === 'pass' || answer.status === 'fail')
      ? checkVerdict(w, answer, subject, checks)
      : // Whole teeth and standard pulleys move the reducer's speed too, so only the driven shaft's is stated.
        [w.t(ofSpeed.length > 0 ? 'note-verdict-selected.drive' : 'note-verdict-selected', figures)]),
    answer.status !== 'fail' &&
      motor?.name &&
      w.t('note-verdict-motor', { name: motor.name, power: w.exact(motor.power) }),
  ];
  const reservations = [
    warned && w.t('note-verdict-warned', { list: warned }),
    unchecked.length > 0 &&
      w.t('note-verdict-unchecked', {
        list: new Intl.ListFormat(w.language).format(unchecked),
        count: unchecked.length,
      }),
  ];
  out.unnumberedHeading('note-conclusion');
  for (const sentences of [chosen, drive ? driveVerdict(out, drive, ofSpeed) : [], reservations])
    if (sentences.some(Boolean)) out.paragraph(sentences.filter(Boolean).join(' '));
}

export function writeSources(out: Writer): void {
  out.unnumberedHeading('note-sources');
  for (const [i, book] of out.books.entries()) out.paragraph(`${i + 1}.\u00a0${bookName(out.w, book, '.full')}`);
}
