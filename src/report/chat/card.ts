import { findSeries, matchingExample } from '../../core/catalog/index.js';
import type { Notice } from '../../core/explain/index.js';
import { bestOfEachType, type Candidate, isGearmotor } from '../../core/selection/index.js';
import {
  capacityOf,
  codeOf,
  driveOf,
  isForNmrv,
  missingKeys,
  notesOf,
  type Result,
  reasonsOf,
  replacementOf,
  subjectOf,
} from '../../core/solve/index.js';
import { checkName, hasWarning, STATUS_MARKS } from '../checks.js';
import { inputName, seriesTitle, unitName } from '../inputs.js';
import { bold, mono, unmarked } from '../markup.js';
import { isWarning, noticeLine, noticeText } from '../notices.js';
import { correctionText } from '../symbols.js';
import { uncapitalize, type Words } from '../words.js';
import { optionLine } from './candidates.js';
import { capacityLines } from './capacity.js';
import { footer } from './card-footer.js';
import { checkLines, checkVerdict, motorLines, smallerLine, whyLine } from './card-unit.js';
import { driveLines } from './drive.js';
import { type CardLine, type Fold, fit, lines } from './fit.js';
import { replacementLines } from './replacement.js';

/** What came with the text that a calculation was read from. */
export interface Remarks {
  unread?: string[];
  inferred?: Notice[];
}

export interface CardOptions extends Remarks {
  /** For groups: nothing that a button also opens. */
  compact?: boolean;
  /** The unit that was shown when the calculation was stored; empty if there was none. */
  shown?: string;
  /** The imported series that it was answered from then. */
  imported?: string;
}

export function unreadLine(w: Words, unread: string[] = []): string | undefined {
  if (unread.length === 0) return undefined;
  return `❓ ${w.t('card-unread', { list: unread.map((text) => w.t('card-quote', { text: unmarked(text) })).join(', ') })}`;
}

/** The most characters in sight: what a phone's screen holds. */
const SCREEN = { unit: 700, drive: 1000 };

/** Notes that the card joins into one line, or covers in a check's line. */
const SAID_ELSEWHERE: readonly Notice['code'][] = ['lower-bound', 'radial-unknown'];

/** Warnings that the unit does not do what was asked. They stand right under its name, before any tick. */
const LEADING: readonly Notice['code'][] = [
  'not-self-locking',
  'may-self-lock',
  'motor-weak',
  'motor-slips',
  'peak-unchecked',
];
const isLeading = ({ code }: Notice): boolean => LEADING.includes(code);

/** Whose figures they are is always in sight. */
const CALM_FOLDS: Partial<Record<Notice['code'], Fold>> = {
  'maker-figures': 'never',
  'nrv-input': 'last',
  'near-table-speed': 'always',
};

function remarkLines(
  w: Words,
  result: Result,
  subject: Candidate,
  { inferred = [], compact }: CardOptions,
): CardLine[] {
  const example = compact ? undefined : matchingExample(result.task);
  const notes = notesOf(result);
  // A lower bound matters most when it is what the unit fails by, or what was asked about.
  const deciding = notes.filter(
    ({ code, check }) =>
      code === 'lower-bound' &&
      (capacityOf(result) || subject.checks.some(({ id, status }) => id === check && status === 'fail')),
  );
  // Unless the motor is the user's own, its line names the stronger one.
  const isInMotorLine = ({ code }: Notice): boolean => code === 'motor-short-at-speed' && !subject.motorTorque;
  const said = notes.filter(
    (note) =>
      !SAID_ELSEWHERE.includes(note.code) &&
      !isInMotorLine(note) &&
      !isLeading(note) &&
      !replacementOf(result)?.notes.includes(note),
  );
  const bounded = notes
    .filter((note) => note.code === 'lower-bound' && !deciding.includes(note))
    .map(({ check }) => uncapitalize(checkName(w, `${check}`)));
  const ofSmaller = subject.rejected.at(-1)?.corrections?.filter(({ column }) => column === 'torque') ?? [];
  const corrections = [...subject.corrections, ...ofSmaller].filter(({ column }) => column !== '-');
  return [
    ...lines('never', ...[...said.filter(isWarning), ...deciding, ...inferred].map((note) => noticeLine(w, note))),
    ...said
      .filter((note) => !isWarning(note))
      .flatMap((note) => lines(CALM_FOLDS[note.code] ?? 'early', noticeLine(w, note))),
    ...lines('always', bounded.length > 0 && `ℹ️ ${w.t('card-lower-bounds', { checks: bounded.join(', ') })}`),
    ...lines('always', ...new Set(corrections.map((correction) => `✏️ ${correctionText(w, correction)}`))),
    ...lines('early', example && `📖 ${w.t('example-differs', { why: w.t(`example-${example.id}.differs`) })}`),
  ];
}

/** Says so when a stored calculation is no longer answered as it was shown. */
export function changedLine(
  w: Words,
  result: Result,
  { shown, imported }: Pick<CardOptions, 'shown' | 'imported'>,
): string | undefined {
  if (imported && !findSeries(imported)) {
    const was = shown ? ` ${w.t('catalog-gone-was', { name: unmarked(shown) })}` : '';
    return `⚠️ ${w.t('catalog-gone', { series: unmarked(imported) })}${was}`;
  }
  const subject = subjectOf(result);
  if (shown === undefined || shown === (subject ? codeOf(subject) : '')) return undefined;
  return `⚠️ ${shown ? w.t('card-was', { name: unmarked(shown) }) : w.t('card-was-none')}`;
}

function refusal(w: Words, result: Result, options: CardOptions): CardLine[][] {
  const { kind, answer } = result;
  const missing = missingKeys(result).map((key) => uncapitalize(inputName(w, key)));
  const title = answer.status === 'invalid' ? 'card-invalid' : answer.status === 'fail' ? 'card-fail' : 'card-none';
  return [
    lines(
      'never',
      missing.length > 0
        ? w.t('card-missing', { fields: missing.join(', ') })
        : `${STATUS_MARKS.fail} ${bold(w.t(title))}`,
    ),
    lines(
      'never',
      ...reasonsOf(result).map((reason) => noticeText(w, reason)),
      isForNmrv(result) && w.t('card-nmrv-is-fast'),
    ),
    ...replacementLines(w, result),
    lines('never', ...(kind === 'check' && answer.status === 'fail' ? checkVerdict(w, answer) : [])),
    lines(
      'never',
      changedLine(w, result, options),
      unreadLine(w, options.unread),
      ...(options.inferred ?? []).map((note) => noticeLine(w, note)),
    ),
    footer(w, result, undefined),
  ];
}

function headLines(w: Words, { kind, answer }: Result, subject: Candidate): CardLine[] {
  const summary = w.t('card-summary', {
    series: seriesTitle(w, subject.series, isGearmotor(subject)),
    speed: w.num(subject.outputSpeed),
    efficiency: w.fixed(subject.efficiency, 2),
  });
  const kilograms = subject.mass && w.withUnit(w.exact(subject.mass), 'kg');
  const mass = kilograms && isGearmotor(subject) ? w.t('card-mass-no-motor', { mass: kilograms }) : kilograms;
  const mark = answer.status !== 'pass' ? 'fail' : hasWarning(subject) ? 'warn' : 'pass';
  return lines(
    'never',
    kind === 'check' &&
      `${STATUS_MARKS[mark]} ${bold(w.t(mark === 'warn' ? 'card-pass-with-warning' : `card-${mark}`))}`,
    mono(unitName(w, subject)),
    mass ? `${summary}, ${mass}` : summary,
  );
}

/** The answer first, then its checks, then what it rests on. What does not fit a phone is folded. */
export function renderCard(w: Words, result: Result, options: CardOptions = {}): string {
  const subject = subjectOf(result);
  if (!subject) return fit(refusal(w, result, options), SCREEN.unit);
  const { kind, answer } = result;
  const drive = driveOf(result);
  const torque = w.t('card-design-torque', {
    torque: w.num(subject.torque, 4),
    factor: w.num(subject.serviceFactor, 4),
    design: w.num(subject.designTorque),
  });
  const isChecked = kind === 'check' && (answer.status === 'pass' || answer.status === 'fail');
  const types = kind === 'select' && answer.status === 'selected' ? bestOfEachType(answer.candidates).slice(1) : [];
  const leading = notesOf(result)
    .filter(isLeading)
    .map((note) => noticeLine(w, note));
  const caveats = lines('never', ...leading, changedLine(w, result, options), unreadLine(w, options.unread));
  const closing = [remarkLines(w, result, subject, options), footer(w, result, subject)];
  const capacity = capacityOf(result);
  if (capacity) return fit([capacityLines(w, capacity, subject), caveats, ...closing], SCREEN.unit);
  // That check was made with the motor that falls short.
  const isStartMoot = notesOf(result).some(({ code }) => code === 'motor-short-at-speed');
  const checks = subject.checks.filter(
    ({ id, status }) => !(isStartMoot && id === 'start-overload' && status === 'pass'),
  );
  const groups = [
    headLines(w, result, subject),
    caveats,
    ...replacementLines(w, result),
    drive ? driveLines(w, drive) : [],
    [
      ...lines('late', torque),
      ...checkLines(w, { ...subject, checks }),
      ...lines('never', answer.status === 'pass' && `${STATUS_MARKS.skipped} ${w.t('card-keys-unchecked')}`),
    ],
    isChecked
      ? lines('never', ...checkVerdict(w, answer), ...answer.reasons.map((reason) => noticeText(w, reason)))
      : [],
    [
      ...(drive ? [] : motorLines(w, result, subject)),
      ...lines('last', whyLine(w, result, subject)),
      ...lines('early', !options.compact && smallerLine(w, subject)),
      ...lines(
        'always',
        types.length > 0 && w.t('card-by-type'),
        ...types.map((candidate) => `• ${optionLine(w, candidate, result)}`),
      ),
    ],
    ...closing,
  ];
  return fit(groups, drive ? SCREEN.drive : SCREEN.unit);
}
