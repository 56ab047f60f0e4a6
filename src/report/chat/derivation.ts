import type { Step } from '../../core/explain/index.js';
import type { Candidate } from '../../core/selection/index.js';
import { notesOf, type Result, subjectOf } from '../../core/solve/index.js';
import { checkLine, checkName, comparison } from '../checks.js';
import { echo, unitName } from '../inputs.js';
import { bold, italic, mono, paragraphs } from '../markup.js';
import { noticeLine, noticeText } from '../notices.js';
import { correctionText, formulaText, originText, stepFigure, symbolText, variableName } from '../symbols.js';
import { capitalize, uncapitalize, type Words } from '../words.js';

export function stepLines(w: Words, step: Step, steps: Step[]): string[] {
  const { symbol, formula, inputs = {}, value, unit } = step;
  const name = capitalize(variableName(w, symbol, steps));
  const figure = stepFigure(w, value);
  const result = bold(w.withUnit(figure, unit));
  if (!formula) return [`${name} ${symbolText(w, symbol)} = ${result}`, italic(originText(w, step))];
  const symbolic = formulaText(w, formula, (variable) => symbolText(w, variable));
  const numeric = formulaText(w, formula, (variable) => stepFigure(w, inputs[variable] ?? 0));
  return [name, [symbolText(w, symbol), symbolic, ...(numeric === figure ? [] : [numeric]), result].join(' = ')];
}

function rejectedLines(w: Words, { rejected }: Candidate): string[] {
  return rejected.map(({ size, checks, reason }) => {
    const failed = checks
      .filter(({ status }) => status === 'fail')
      .map((check) => `${uncapitalize(checkName(w, check.id))} ${comparison(w, check)}`);
    return `• ${[failed.length > 0 && `${size}: ${failed.join('; ')}.`, reason && noticeText(w, reason)].filter(Boolean).join(' ')}`;
  });
}

/** The steps size the motor for the speed asked for, as the books do, and the card names the one for the speed that results. */
function motorLines(w: Words, result: Result): string[] {
  const notes = notesOf(result).filter(
    ({ code }) => code === 'motor-short-at-speed' || code === 'stronger-motor-overloads',
  );
  return notes.length > 0 ? [w.t('view-motor-as-asked'), ...notes.map((note) => noticeLine(w, note))] : [];
}

/** Every step with its formula, figures and table cell; then the checks, and why each smaller size failed. */
export function renderDerivation(w: Words, result: Result): string {
  const subject = subjectOf(result);
  if (!subject) return w.t('card-none');
  const drive = result.kind === 'drive' && result.answer.status === 'selected' ? result.answer.steps : [];
  const section = (steps: Step[]): string[][] => steps.map((step) => stepLines(w, step, steps));
  return paragraphs(
    [`${bold(w.t('view-derivation'))} ${mono(unitName(w, subject))}`, capitalize(echo(w, 'method', subject.method))],
    ...(drive.length > 0 ? [bold(w.t('view-drive')), ...section(drive), bold(w.t('view-reducer'))] : []),
    ...section(subject.steps),
    [bold(w.t('view-checks')), ...subject.checks.map((check) => checkLine(w, check, subject))],
    motorLines(w, result),
    subject.notes.map((note) => noticeLine(w, note)),
    subject.rejected.length > 0 && [bold(w.t('view-rejected')), ...rejectedLines(w, subject)],
    [...new Set(subject.corrections.map((correction) => `✏️ ${correctionText(w, correction)}`))],
  );
}
