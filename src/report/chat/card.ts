import { roundDown } from '../../core/basics/index.js';
import { matchingExample } from '../../core/catalog/index.js';
import type { Notice } from '../../core/explain/index.js';
import type { Check } from '../../core/rating/index.js';
import { bestOfEachType, type Candidate, type Checked, isSmaller } from '../../core/selection/index.js';
import { missingKeys, type Result } from '../../core/solve/index.js';
import { assumedOf } from '../assumptions.js';
import { checkName, checkOutcome, comparison, firstFailure, hasWarning, STATUS_MARKS } from '../checks.js';
import { echo, echoAll, inputName, seriesTitle, unitName } from '../inputs.js';
import { bold, mono, paragraphs, unmarked } from '../markup.js';
import { noticeLine, noticeText } from '../notices.js';
import { isGearmotor, notesOf, reasonsOf, subjectOf } from '../subject.js';
import { correctionText } from '../symbols.js';
import { uncapitalize, type Words } from '../words.js';
import { optionLine } from './candidates.js';
import { driveLines } from './drive.js';

/** What came with the text that a calculation was read from. */
export interface Remarks {
  unread?: string[];
  inferred?: Notice[];
}

export interface CardOptions extends Remarks {
  /** For groups: nothing that a button also opens. */
  compact?: boolean;
}

export const checkLine = (w: Words, check: Check, candidate: Candidate): string =>
  `${STATUS_MARKS[check.status]} ${checkName(w, check.id)}: ${checkOutcome(w, check, candidate)}`;

function checkLines(w: Words, candidate: Candidate, compact: boolean): string[] {
  const { checks } = candidate;
  const lines = checks.filter(({ why }) => !why).map((check) => checkLine(w, check, candidate));
  const notGiven = checks.filter(({ why }) => why === 'not-given');
  const [input, output] = notGiven;
  if (input && output)
    lines.push(
      `${STATUS_MARKS.skipped} ${w.t('check-radials-not-given', { input: w.num(input.limit ?? 0), output: w.num(output.limit ?? 0) })}`,
    );
  else if (input) lines.push(checkLine(w, input, candidate));
  const noData = checks.filter(({ status }) => status === 'no-data').map(({ id }) => uncapitalize(checkName(w, id)));
  if (noData.length > 0)
    lines.push(`${STATUS_MARKS['no-data']} ${w.t('check-no-data', { checks: noData.join(', ') })}`);
  const heat = compact ? undefined : checks.find(({ id, status }) => id === 'thermal' && status === 'skipped');
  return heat ? [...lines, checkLine(w, heat, candidate)] : lines;
}

function motorLine(w: Words, { motorPower, motorPowerWithFactor, motor }: Candidate): string {
  const named =
    motor &&
    w.t(motor.name ? 'card-motor-named' : 'card-motor-own', { name: motor.name ?? '', power: w.exact(motor.power) });
  const beside = motorPowerWithFactor ? `; ${w.t('card-motor-2009', { power: w.num(motorPowerWithFactor) })}` : '';
  return w.t('card-motor', { power: w.num(motorPower) }) + (named ? `, ${named}` : '') + beside;
}

function smallerLine(w: Words, { rejected }: Candidate): string | undefined {
  const previous = rejected.at(-1);
  const failed = previous && firstFailure(previous.checks);
  if (failed)
    return w.t('card-smaller', {
      size: previous.size,
      check: checkName(w, failed.id),
      comparison: comparison(w, failed),
    });
  return previous?.reason && noticeText(w, previous.reason);
}

function checkVerdict(w: Words, { status, checked, best, maxTorque }: Checked): (string | undefined)[] {
  const isSame = best?.size === checked?.size && best?.ratio === checked?.ratio;
  const lead =
    status === 'fail'
      ? 'card-right-size'
      : best && checked && isSmaller(best, checked)
        ? 'card-smaller-would-do'
        : undefined;
  return [
    maxTorque ? w.t('card-max-torque', { torque: w.exact(roundDown(maxTorque)) }) : undefined,
    status === 'pass' && isSame ? w.t('card-is-smallest') : undefined,
    best && lead && `${w.t(lead)} ${mono(unitName(w, best))}`,
  ];
}

export function unreadLine(w: Words, unread: string[] = []): string | undefined {
  if (unread.length === 0) return undefined;
  return `❓ ${w.t('card-unread', { list: unread.map((text) => w.t('card-quote', { text: unmarked(text) })).join(', ') })}`;
}

function footer(w: Words, result: Result, subject: Candidate | undefined): (string | false)[] {
  const { task } = result;
  const assumed = assumedOf(w, result);
  const method = subject && !task.values.method ? [echo(w, 'method', subject.method)] : [];
  const taken = [assumed.join(', '), ...method].filter(Boolean).join(' · ');
  const given = echoAll(w, task.values).join(', ');
  return [given !== '' && w.t('card-given', { list: given }), taken !== '' && w.t('card-assumed', { list: taken })];
}

/** Notes that the card joins into one line, covers in a check's line, or puts at its top. */
const SAID_ELSEWHERE: readonly Notice['code'][] = ['lower-bound', 'radial-unknown', 'open-ratio-unusual'];

function remarkLines(w: Words, result: Result, subject: Candidate, { inferred = [], compact }: CardOptions): string[] {
  const example = compact ? undefined : matchingExample(result.task);
  const notes = [...notesOf(result), ...inferred];
  const bounded = notes
    .filter(({ code }) => code === 'lower-bound')
    .map(({ check }) => uncapitalize(checkName(w, `${check}`)));
  const ofSmaller = subject.rejected.at(-1)?.corrections?.filter(({ column }) => column === 'torque') ?? [];
  const corrections = [...subject.corrections, ...ofSmaller].filter(({ column }) => column !== '-');
  return [
    ...notes.filter(({ code }) => !SAID_ELSEWHERE.includes(code)).map((note) => noticeLine(w, note)),
    ...(bounded.length > 0 ? [`ℹ️ ${w.t('card-lower-bounds', { checks: bounded.join(', ') })}`] : []),
    ...new Set(corrections.map((correction) => `✏️ ${correctionText(w, correction)}`)),
    ...(example ? [`📖 ${w.t('example-differs', { why: w.t(`example-${example.id}.differs`) })}`] : []),
  ];
}

function refusal(w: Words, result: Result, options: CardOptions): string {
  const { kind, answer } = result;
  const missing = missingKeys(result).map((key) => uncapitalize(inputName(w, key)));
  const title = answer.status === 'invalid' ? 'card-invalid' : answer.status === 'fail' ? 'card-fail' : 'card-none';
  return paragraphs(
    missing.length > 0
      ? w.t('card-missing', { fields: missing.join(', ') })
      : `${STATUS_MARKS.fail} ${bold(w.t(title))}`,
    reasonsOf(result).map((reason) => noticeText(w, reason)),
    kind === 'check' && answer.status === 'fail' && checkVerdict(w, answer),
    unreadLine(w, options.unread),
    footer(w, result, undefined),
  );
}

/** The answer first, then its checks, then what it rests on. */
export function renderCard(w: Words, result: Result, options: CardOptions = {}): string {
  const subject = subjectOf(result);
  if (!subject) return refusal(w, result, options);
  const { kind, answer } = result;
  const compact = options.compact ?? false;
  const title = seriesTitle(w, subject.series, isGearmotor(subject));
  const summary = w.t('card-summary', {
    series: title,
    speed: w.num(subject.outputSpeed),
    efficiency: w.fixed(subject.efficiency, 2),
  });
  const mark = answer.status !== 'pass' ? 'fail' : hasWarning(subject) ? 'warn' : 'pass';
  const verdict =
    kind === 'check' &&
    `${STATUS_MARKS[mark]} ${bold(w.t(mark === 'warn' ? 'card-pass-with-warning' : `card-${mark}`))}`;
  const torque = w.t('card-design-torque', {
    torque: w.num(subject.torque, 4),
    factor: w.num(subject.serviceFactor, 4),
    design: w.num(subject.designTorque),
  });
  const types = kind === 'select' && answer.status === 'selected' ? bestOfEachType(answer.candidates) : [];
  return paragraphs(
    [
      verdict,
      mono(unitName(w, subject)),
      subject.mass ? `${summary}, ${w.withUnit(w.exact(subject.mass), 'kg')}` : summary,
    ],
    unreadLine(w, options.unread),
    notesOf(result)
      .filter(({ code }) => code === 'open-ratio-unusual')
      .map((note) => noticeLine(w, note)),
    kind === 'drive' && answer.status === 'selected' && driveLines(w, answer),
    [torque, ...checkLines(w, subject, compact)],
    kind === 'check' &&
      (answer.status === 'pass' || answer.status === 'fail') && [
        ...checkVerdict(w, answer),
        ...answer.reasons.map((reason) => noticeText(w, reason)),
      ],
    [kind !== 'drive' && motorLine(w, subject), !compact && smallerLine(w, subject)],
    types.length > 1 && [w.t('card-by-type'), ...types.map((candidate) => `• ${optionLine(w, candidate)}`)],
    remarkLines(w, result, subject, options),
    footer(w, result, subject),
  );
}
