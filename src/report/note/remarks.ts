// What the calculation has to say beside its figures.

import { matchingExample } from '../../core/catalog/index.js';
import type { Correction, Notice } from '../../core/explain/index.js';
import type { Candidate } from '../../core/selection/index.js';
import { notesOf, type Result, reasonsOf } from '../../core/solve/index.js';
import { noticeText } from '../notices.js';
import { correctionText, sourceText } from '../symbols.js';
import type { Words } from '../words.js';
import { joined, phrase, symbol } from './text.js';
import type { Writer } from './writer.js';

/** These tell the user what to type or try next, or repeat what a chapter says, so a note leaves them out. */
const FOR_THE_CHAT =
  /^(try-.*|old-unknown|typo|reset|has-fan|less-heat|smaller-motor|radial-unknown|larger-motor|motor-for-start|hoist|block-losses|key-unchecked)$/;

export const remarksOn = (w: Words, notices: Notice[]): string[] => [
  ...new Set(notices.filter(({ code }) => !FOR_THE_CHAT.test(code)).map((notice) => noticeText(w, notice))),
];

/** Makes the remarks with these codes where they belong, so that the last chapter does not repeat them. */
export function remark(out: Writer, notices: Notice[], ...codes: Notice['code'][]): void {
  for (const text of remarksOn(
    out.w,
    notices.filter(({ code }) => codes.includes(code)),
  )) {
    out.told.add(text);
    out.paragraph(text);
  }
}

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
    ...remarksOn(w, [...notesOf(result), ...reasonsOf(result)]).filter((text) => !out.told.has(text)),
    ...new Set(corrections),
    ...(example
      ? [w.t('note-example', { title: w.t(`example-${example.id}`), why: w.t(`example-${example.id}.differs`) })]
      : []),
  ];
  if (remarks.length === 0) return;
  out.heading('note-remarks');
  for (const remark of remarks) out.paragraph(remark);
}
