// What a drive hands to its reducer's calculation.

import type { SolvedDrive } from '../../core/drive/index.js';
import type { Candidate } from '../../core/selection/index.js';
import { uncapitalize } from '../words.js';
import { Derivation } from './derivation.js';
import { drivePart } from './drive.js';
import { shaftName } from './shafts.js';
import { formulaOf, phrase } from './text.js';

/** A drive numbers its shafts from the motor, and a method calls the reducer's own 1 and 2. */
export function writeShaftKey(derivation: Derivation, { stages, selection }: SolvedDrive, subject: Candidate): void {
  const { out } = derivation;
  const { w } = out;
  const at = stages.findIndex(({ kind }) => kind === 'reducer');
  const { outputSpeed: n2 } = selection.request;
  const figures = Object.entries({ n1: subject.inputSpeed, n2, T2: subject.torque }).flatMap(([name, value]) =>
    value === undefined ? [] : [derivation.named(name, value)],
  );
  const [input, output] = [shaftName(w, at), shaftName(w, at + 1)];
  out.list(w.t('note-shaft-key', { input: uncapitalize(input), output: uncapitalize(output) }), figures);
  if (at === stages.length - 1) out.paragraph(w.t('note-shaft-key.bearings'));
}

/** Where the pull on a shaft of a drive's reducer comes from. */
export function writePull(ofReducer: Derivation, drive: SolvedDrive, shaft: 'input' | 'output'): void {
  const { out } = ofReducer;
  const at = drive.stages.findIndex(({ kind }) => kind === 'reducer');
  const stage = drive.stages[at + (shaft === 'input' ? -1 : 1)];
  const step = drivePart(drive, 'loads').find(({ symbol }) => symbol === (shaft === 'input' ? 'F1' : 'F2'));
  const derivation = new Derivation(out, drive.steps);
  const ofPart = step?.formula === 'Fsh' && stage?.part?.steps.find(({ symbol }) => symbol === 'Fsh');
  if (step && ofPart) {
    const force = derivation.stated(step.symbol, step.value);
    const element = out.w.t(`note-of-${stage?.kind}`);
    out.paragraph(phrase(out.w, `note-pull.${shaft}`, { element, force, formula: formulaOf(ofPart) }));
  } else if (step) derivation.write([step]);
  if (step) ofReducer.introduce(step.symbol);
}
