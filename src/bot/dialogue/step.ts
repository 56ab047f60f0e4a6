// The dialogue, as a pure function from a draft and an input to the next draft or a result.

import { decodeDesignation } from '../../core/designation/index.js';
import type { Notice } from '../../core/explain/index.js';
import { DEFAULTS, type Task, type Values, withChanges } from '../../core/request/index.js';
import { asTyped, type Result, solveForCard, withUsualMethod } from '../../core/solve/index.js';
import { type Doubt, lifeInHours, type Reading, readAnswer, readText, withReeving } from '../../core/text/index.js';
import { type Draft, draftSchema, type Progress } from '../storage/formats.js';
import type { Option } from './options.js';
import { firstMissing, hasLoadAndSpeed, isComplete, openSlot } from './plan.js';
import { repairOf } from './repairs.js';

/** Why the last answer was not taken. */
export interface Complaint {
  errors?: Notice[];
  /** A text in which nothing was understood. */
  unclear?: string;
  /** That text was «не знаю». */
  isUnknown?: boolean;
  /** What was not understood in a text that was otherwise taken. The card quotes it again, and no later question does. */
  unread?: string[];
}

export type Input = { text: string } | { option: Option } | 'back' | 'cancel';

export type Outcome =
  | { state: 'asking'; draft: Draft; complaint?: Complaint }
  | { state: 'done'; draft: Draft; result: Result }
  | { state: 'cancelled'; draft: Draft };

const LONGEST_TRAIL = 20;
const MOST_DOUBTS = 6;
/** Inputs that a new type, method or scheme clears, and that the user would not expect to lose. */
const SAID_WHEN_RESET = /^(design\.|factors\.|open|method$|gearmotor$)/;
/** The input that each inference gave. A new value for it outdates the inference. */
const INFERRED: Record<string, string> = {
  'belt-moved': 'scheme',
  'scheme-assumed': 'scheme',
  'life-from-years': 'life',
};

export function newDraft(fields: Pick<Draft, 'token' | 'mode' | 'task'> & Partial<Draft>): Draft {
  return { turn: 0, trail: [], doubts: [], again: [], skipped: [], unread: [], inferred: [], ...fields };
}

function withRepairs(draft: Draft, errors: Notice[]): Draft | undefined {
  const repairs = errors.flatMap((error) => repairOf(error, draft.task.values) ?? []);
  if (repairs.length === 0) return undefined;
  return {
    ...draft,
    doubts: [...repairs.filter((repair) => typeof repair !== 'string'), ...draft.doubts].slice(0, MOST_DOUBTS),
    again: [...new Set([...draft.again, ...repairs.filter((repair) => typeof repair === 'string')])],
  };
}

/** Errors are shown one at a time, but for these, which explain the first. */
const WAYS_ON: readonly Notice['code'][] = ['same-gears', 'not-the-same'];

/** Asks the next thing that is needed, or finishes. */
export function advance(draft: Draft, errors: Notice[] = []): Outcome {
  const ask = (next: Draft, asking: string | undefined, shown = errors): Outcome => ({
    state: 'asking',
    draft: { ...next, asking },
    complaint: { errors: shown },
  });
  if (draft.doubts.length > 0) return ask(draft, undefined);
  if (draft.again.length > 0) return ask(draft, draft.again[0]);
  // A stored calculation that is being edited keeps its preference, even if that is the default of request objects.
  const { task, usualMethod, usualMarket } = draft;
  const result = solveForCard(
    draft.mode === 'edit' ? withUsualMethod(task, usualMethod) : asTyped(task, usualMethod, usualMarket),
  );
  const { answer } = result;
  if (answer.status === 'invalid') {
    const mending = withRepairs(draft, answer.errors.slice(0, 1));
    if (!mending) return { state: 'done', draft, result };
    const shown = answer.errors.filter(({ code }, i) => i === 0 || WAYS_ON.includes(code));
    return ask(mending, mending.doubts.length > 0 ? undefined : mending.again[0], shown);
  }
  const [reason] = answer.status === 'none' ? answer.reasons : [];
  if (reason?.code === 'motor-too-weak' && draft.asking?.startsWith('motor.'))
    return ask(draft, 'motor.power', [reason]);
  const slot = openSlot(draft);
  const missing = firstMissing(result);
  if (slot) return ask(draft, slot);
  if (missing) return ask(draft, missing, answer.status === 'incomplete' ? (answer.reasons ?? errors) : errors);
  return { state: 'done', draft, result };
}

/** The inferences that new values for `keys` leave standing. */
export const stillInferred = (inferred: Draft['inferred'], keys: string[]): Draft['inferred'] =>
  inferred.filter(({ code, field }) => !keys.includes(`${field ?? INFERRED[code] ?? 'load'}`));

function changed(draft: Draft, changes: Partial<Values>): Draft {
  const settles = (key: string): boolean => key in changes;
  const values = withChanges(draft.task.values, changes);
  const resets = Object.entries(draft.task.values)
    .filter(([key]) => SAID_WHEN_RESET.test(key) && !(key in values) && !settles(key))
    .map(([field, first]) => ({ code: 'reset' as const, field, first }));
  // A motor that is left to the bot keeps only the class of the speed that was stated.
  const [given, value] = [draft.task.values['motor.speed'], changes.motorSpeed];
  const isClassed = draft.asking === 'motor.power' && given && value && !('motor.speed' in values);
  const classed = isClassed ? [{ code: 'motor-class' as const, field: 'motorSpeed', given, value }] : [];
  const pushedOut = Object.keys(draft.task.values).filter((key) => !(key in values));
  const kept = stillInferred(draft.inferred, [...Object.keys(changes), ...pushedOut]);
  // A life that was given in years follows the hours of a day.
  const inYears = kept.find(({ code }) => code === 'life-from-years');
  if (inYears && settles('hoursPerDay')) {
    const hours = Number(values.hoursPerDay ?? DEFAULTS.hoursPerDay);
    values.life = lifeInHours(Number(inYears.years), Number(inYears.days), hours);
    kept[kept.indexOf(inYears)] = { ...inYears, hours };
  }
  const { values: reeved, notes } = settles('reeving')
    ? withReeving(values, kept, settles('force'))
    : { values, notes: kept };
  return {
    ...draft,
    task: { kind: draft.task.kind, values: reeved },
    again: draft.again.filter((key) => !settles(key) && key !== draft.asking),
    doubts: draft.doubts.filter((doubt, i) => i > 0 || !doubt.options.some(({ key }) => settles(key))),
    inferred: [...draftSchema.shape.inferred.parse(notes), ...resets, ...classed],
  };
}

/**
 * `draft` with the answer to its question. An answer about a doubtful figure never pushes out another figure unasked:
 * the two are offered to choose from.
 */
function answered(draft: Draft, changes: Partial<Values>): Draft {
  const next = changed(draft, changes);
  const optionsIn = (values: Partial<Values>): Doubt['options'] =>
    Object.entries(values).flatMap(([key, value]) => (typeof value === 'number' ? [{ key, value }] : []));
  const after = withChanges(draft.task.values, changes);
  const lost = optionsIn(draft.task.values).filter(({ key, value }) => after[key] !== value);
  const [doubt] = draft.doubts;
  const isOfFigure = doubt?.text && doubt.options.some(({ key }) => key in changes);
  if (!isOfFigure || lost.length === 0 || draft.source?.base) return next;
  return { ...next, doubts: [{ text: '', options: [...lost, ...optionsIn(changes)] }, ...next.doubts] };
}

/** Takes in a text: its values at once, and its doubts and errors as questions. */
export function absorb(draft: Draft, reading: Reading): Outcome {
  const cleared = Object.fromEntries((reading.cleared ?? []).map((key) => [key, undefined]));
  const next = answered(draft, { ...cleared, ...reading.values });
  const doubts = [...next.doubts, ...reading.doubts];
  const unread = [...reading.unread, ...doubts.slice(MOST_DOUBTS).map(({ text }) => text)].filter(
    (text) => text && !next.unread.includes(text),
  );
  next.doubts = doubts.slice(0, MOST_DOUBTS);
  next.unread = [...next.unread, ...unread];
  next.inferred = [...next.inferred, ...draftSchema.shape.inferred.parse(reading.notes)];
  const outcome = advance(withRepairs(next, reading.errors) ?? next, reading.errors);
  return outcome.state === 'asking' ? { ...outcome, complaint: { ...outcome.complaint, unread } } : outcome;
}

const progressOf = ({ task, asking, doubts, again, skipped, unread, inferred }: Draft): Progress => ({
  task,
  asking,
  doubts,
  again,
  skipped,
  unread,
  inferred,
});

export const saysSomething = ({ values, doubts, errors, cleared = [] }: Reading): boolean =>
  Object.keys(values).length + doubts.length + errors.length + cleared.length > 0;

function readReply(draft: Draft, text: string): Reading {
  const { task, asking = '', doubts } = draft;
  const { kind, values: known } = task;
  if (doubts[0]?.text && !/\d/.test(text) && Object.keys(readText(text).values).length === 0) {
    // "на входе" completes "3 кВт". Words that set something by themselves are no answer about the figure.
    const completed = readText(`${doubts[0].text} ${text}`, { kind, known });
    if (completed.doubts.length === 0) return completed;
  }
  // A doubt about one input's value can be answered with the value.
  const doubted = [...new Set(doubts[0]?.options.map(({ key }) => key))];
  const reading = readAnswer(text, (doubted.length === 1 ? doubted[0] : asking.split(':')[0]) ?? '', kind, known);
  const isWhole =
    asking === 'designation' &&
    (!('designation' in reading.values) || reading.unread.length > 0) &&
    decodeDesignation(text).size;
  if (isWhole || (asking === 'designation' && !saysSomething(reading) && /\d/.test(text))) {
    return { ...reading, values: { designation: text.trim().slice(0, 200) }, doubts: [], errors: [], unread: [] };
  }
  return reading;
}

function onText(draft: Draft, moved: Draft, text: string): Outcome {
  // A whole request is answered at once, whatever was being asked.
  const whole = readText(text);
  const task: Task = { kind: whole.kind, values: whole.values };
  const isAnother =
    whole.intent === 'new' ||
    'replaces' in whole.values ||
    'capacity' in whole.values ||
    (draft.mode === 'quick' &&
      hasLoadAndSpeed(whole) &&
      hasLoadAndSpeed({ values: draft.task.values, doubts: draft.doubts }));
  if (isAnother || (Object.keys(whole.values).length > 2 && isComplete(task))) {
    const isOther =
      draft.mode === 'edit' ||
      isAnother ||
      (whole.kind !== draft.task.kind &&
        !(whole.kind === 'select' && draft.task.kind === 'check' && !draft.again.includes('designation')));
    const fresh = newDraft({
      token: draft.token,
      turn: moved.turn,
      mode: 'quick',
      task: { kind: whole.kind, values: {} },
      usualMethod: draft.usualMethod,
      usualMarket: draft.usualMarket,
    });
    return absorb(isOther ? fresh : { ...moved, mode: 'quick', doubts: [], again: [] }, whole);
  }
  const reading = readReply(draft, text);
  const keys = Object.keys(reading.values);
  // A figure with a word that is not understood may be in another unit.
  const hasOddUnit =
    reading.unread.length > 0 && keys.join() === draft.asking && typeof reading.values[draft.asking] === 'number';
  if (!saysSomething(reading) || hasOddUnit)
    return {
      state: 'asking',
      draft,
      complaint: { unclear: text, isUnknown: reading.intent === 'unknown' && !/\d/.test(text) },
    };
  if (
    keys.length === 0 &&
    reading.errors.length > 0 &&
    reading.errors.every(({ code, field }) => code !== 'conflict' && field === draft.asking)
  ) {
    return { state: 'asking', draft, complaint: { errors: reading.errors } };
  }
  const isAnswered = draft.asking === undefined || keys.includes(draft.asking);
  // A figure that is said again, or completed, is no longer in doubt as it first stood.
  const [doubt, ...others] = draft.doubts;
  const [figure] = /\d[\d.,]* ?\p{L}+/u.exec(doubt?.text ?? '') ?? [];
  const isSame = /\d/.test(text)
    ? figure && text.includes(figure)
    : keys.some((key) => reading.values[key] === doubt?.options[0]?.value);
  const isRestated = isSame && !doubt?.options.some(({ key }) => keys.includes(key));
  return absorb(
    { ...moved, asking: isAnswered ? draft.asking : undefined, doubts: isRestated ? others : draft.doubts },
    reading,
  );
}

export function step(draft: Draft, input: Input): Outcome {
  if (input === 'cancel') return { state: 'cancelled', draft };
  const turn = draft.turn + 1;
  if (input === 'back') {
    const previous = draft.trail.at(-1);
    return previous
      ? { state: 'asking', draft: { ...draft, asking: undefined, ...previous, trail: draft.trail.slice(0, -1), turn } }
      : { state: 'cancelled', draft };
  }
  const moved = { ...draft, turn, trail: [...draft.trail, progressOf(draft)].slice(-LONGEST_TRAIL) };
  if ('text' in input) return onText(draft, moved, input.text);
  const { option } = input;
  if ('ask' in option)
    return {
      state: 'asking',
      draft: { ...moved, asking: option.ask, again: moved.again.filter((key) => key !== draft.asking) },
    };
  if ('task' in option) return advance({ ...moved, task: option.task, mode: 'quick', again: [] });
  if ('set' in option) return advance(answered(moved, option.set));
  const [doubt, ...doubts] = draft.doubts;
  return advance(
    doubt
      ? { ...moved, doubts, unread: [...moved.unread, doubt.text] }
      : { ...moved, skipped: [...moved.skipped, draft.asking ?? ''] },
  );
}
