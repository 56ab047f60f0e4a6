// A change that could ease the duty, in a message that was not wholly understood, is asked about rather than applied.

import { tidy } from '../basics/index.js';
import { type Value, type Values, valueFault, withChanges } from '../request/index.js';
import type { Doubt } from './claims.js';
import type { Reading, readWithPlaces } from './read.js';
import { SEVERITY } from './settings.js';
import { heldIn } from './targets.js';
import { is, isJoined, isUnknown, senseOf, type Word } from './words.js';

/** More of these never makes the unit smaller. */
const BURDENS =
  /^(torque|peakTorque|.*[pP]ower|force|mass|radial.*|hoursPerDay|startsPerHour|dutyCycle|ambient|life|minServiceFactor)$/;

/** These are a least in themselves. */
const ASKED_LEAST = /^(life|minServiceFactor)$/;

/** Whether a new value could ease the duty by more than `slack` times, or put another figure in the place of a known one. */
export function mayEase(key: string, value: Value, known: Values, slack: number): boolean {
  if (key === 'load') return SEVERITY.indexOf(`${value}`) < SEVERITY.indexOf(`${known.load}`);
  if (typeof value !== 'number') return false;
  const held = heldIn(known, key);
  if (held !== undefined) return value * slack < held || (!BURDENS.test(key) && value > held * slack);
  if (slack > 1) return false;
  const after = withChanges(known, { [key]: value });
  return Object.keys(known).some((one) => !(one in after));
}

/** With nothing to quote back, a figure has to halve before it is doubted. */
const SLACK = 2;
const LONGEST_QUOTE = 100;

/** Whether a word went unused that may have made the figure a part or a difference: «100 Нм сверху», «запас 100 Нм». */
function isLoose(words: Word[], used: ReadonlySet<number>, isWhatIf: boolean): boolean {
  const isQuestion = isWhatIf || (words[0]?.text.length === 1 && !is(words[0], 'from', 'per'));
  const isSpare = (word: Word, at: number): boolean =>
    !used.has(at) && !is(word, 'side', 'noun', 'symbol', 'shaft', 'must', 'now', 'rope', 'hook');
  return words.some((word, at) => isUnknown(word) || (!isQuestion && isSpare(word, at)));
}

/** The value itself, and if it is small beside the known one, their sum and their difference. */
function optionsFor(key: string, value: Value, known: Values): Doubt['options'] {
  const [held, part] = [Number(known[key]), Number(value)];
  const values = part * SLACK < held ? [value, tidy(held + part), tidy(held - part)] : [value];
  return values.filter((one) => !valueFault(key, one)).map((one) => ({ key, value: one }));
}

/** `isLoadStated`: the known load was said outright, so that a machine's name does not lower it. */
export function withCaution(
  { reading, analysis: { words, text, early }, used }: ReturnType<typeof readWithPlaces>,
  known: Values,
  isLoadStated: boolean,
): Reading {
  const machine = reading.notes.find(({ code }) => code === 'load-from-machine');
  // «300 Нм не хватит» and «в среднем 400 Нм» are no more the duty than a figure beside an unread piece is.
  const isUnread =
    reading.unread.length > 0 ||
    words.some(
      (word, at) =>
        is(word, 'partly') || (!used.has(at) && is(word, 'not', 'absent') && isJoined(words[at + 1] ?? word)),
    );
  const isUnsure = (key: string): boolean =>
    key === 'load'
      ? machine !== undefined && isLoadStated
      : !early.some((claim) => claim.key === key) && isLoose(words, used, reading.isWhatIf);
  // «минимум 200 Нм» leaves a greater load as true as it was.
  const hasFloor = words.some(
    (word) => /^(least|more)$/.test(senseOf(word, 'bound')?.arg ?? '') && !is(word, 'change'),
  );
  const doubted = Object.entries(reading.values).filter(([key, value]) => {
    const isStrict = isUnread || (hasFloor && BURDENS.test(key) && key in known && !ASKED_LEAST.test(key));
    return (isStrict || isUnsure(key)) && mayEase(key, value, known, isStrict ? 1 : SLACK);
  });
  const isKept = (key: string): boolean => !doubted.some(([one]) => one === key);
  const quote = text.length > LONGEST_QUOTE ? (reading.unread[0] ?? text.slice(0, LONGEST_QUOTE)) : text;
  return {
    ...reading,
    values: Object.fromEntries(Object.entries(reading.values).filter(([key]) => isKept(key))),
    doubts: [
      ...doubted.map(([key, value]) => ({ text: quote, options: optionsFor(key, value, known) })),
      ...reading.doubts,
    ],
    notes: reading.notes.filter((note) => note !== machine || isKept('load')),
  };
}
