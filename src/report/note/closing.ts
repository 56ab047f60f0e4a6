// Remarks, the conclusion and the sources.

import { roundDown } from '../../core/basics/index.js';
import { matchingExample } from '../../core/catalog/index.js';
import type { Correction } from '../../core/explain/index.js';
import { type Candidate, type Checked, isSmaller } from '../../core/selection/index.js';
import { driveOf, notesOf, type Result, reasonsOf } from '../../core/solve/index.js';
import { checkName } from '../checks.js';
import { valueText } from '../inputs.js';
import { noticeText } from '../notices.js';
import { isGearmotor } from '../subject.js';
import { correctionText, sourceText } from '../symbols.js';
import { uncapitalize, type Words } from '../words.js';
import { findings } from './conditions.js';
import { joined, phrase, symbol } from './text.js';
import type { Writer } from './writer.js';

export function writeRemarks(out: Writer, result: Result, subject: Candidate, ofDimensions: Correction[]): void {
  const { w } = out;
  const own = subject.steps.filter((step) => step.own).map((step) => symbol(w, step.symbol));
  // The smaller sizes' ratings are printed too, in the table of those rejected.
  const ofSmaller = subject.rejected.flatMap(({ corrections = [] }) =>
    corrections.filter(({ column }) => column === 'torque'),
  );
  const corrections = [...subject.corrections, ...ofSmaller, ...ofDimensions].map((correction) =>
    correctionText(w, correction).replace(`(${sourceText(w, correction)})`, out.cite(correction)),
  );
  const example = matchingExample(result.task);
  const remarks = [
    ...(own.length > 0 ? [phrase(w, 'note-own-factors', { list: joined(own, ', ') })] : []),
    ...new Set([...notesOf(result), ...reasonsOf(result)].map((notice) => noticeText(w, notice))),
    ...new Set(corrections),
    ...(example ? [w.t('note-example', { why: w.t(`example-${example.id}.differs`) })] : []),
  ];
  if (remarks.length === 0) return;
  out.heading('note-remarks');
  for (const remark of remarks) out.paragraph(remark);
}

function named(w: Words, unit: Candidate): string {
  const { designation, series, size, ratio } = unit;
  if (!designation)
    return w.t('note-the-bevel', { series: valueText(w, 'series', series), size, ratio: w.exact(ratio) });
  return w.t(isGearmotor(unit) ? 'note-the-gearmotor' : 'note-the-reducer', { name: designation });
}

function checkVerdict(w: Words, { status, best, maxTorque }: Checked, subject: Candidate): (string | false)[] {
  const isSame = best?.size === subject.size && best.ratio === subject.ratio;
  const lead = status === 'fail' ? 'note-right-size' : best && isSmaller(best, subject) && 'note-smaller-would-do';
  return [
    w.t(`note-verdict-${status}`, { unit: named(w, subject), failed: findings(w, subject.checks, 'fail') }),
    maxTorque ? w.t('note-max-torque', { torque: w.exact(roundDown(maxTorque)) }) : false,
    status === 'pass' && isSame && w.t('note-is-smallest'),
    best && lead ? w.t(lead, { unit: named(w, best) }) : false,
  ];
}

export function writeConclusion(out: Writer, result: Result, subject: Candidate): void {
  const { w } = out;
  const { kind, answer } = result;
  const motor = driveOf(result)?.motor ?? subject.motor;
  const warned = findings(w, subject.checks, 'warn');
  const unchecked = subject.checks
    .filter(({ status, why }) => status === 'no-data' || why === 'not-given')
    .map(({ id }) => uncapitalize(checkName(w, id)));
  const figures = { unit: named(w, subject), torque: w.num(subject.designTorque), speed: w.num(subject.outputSpeed) };
  const sentences = [
    ...(kind === 'check' && (answer.status === 'pass' || answer.status === 'fail')
      ? checkVerdict(w, answer, subject)
      : [w.t('note-verdict-selected', figures)]),
    answer.status !== 'fail' &&
      motor?.name &&
      w.t('note-verdict-motor', { name: motor.name, power: w.exact(motor.power) }),
    warned && w.t('note-verdict-warned', { list: warned }),
    unchecked.length > 0 && w.t('note-verdict-unchecked', { list: unchecked.join(', ') }),
  ];
  out.unnumberedHeading('note-conclusion');
  out.paragraph(sentences.filter(Boolean).join(' '));
}

export function writeSources(out: Writer): void {
  out.unnumberedHeading('note-sources');
  for (const [i, book] of out.books.entries()) out.paragraph(`${i + 1}.\u00a0${out.w.t(`book-${book}.full`)}`);
}
