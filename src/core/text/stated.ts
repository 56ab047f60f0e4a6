// What the text around a table states, and the inputs that several of its figures make together.

import type { Notice } from '../explain/index.js';
import type { TaskKind, Values } from '../request/index.js';
import { analyse } from './analyse.js';
import { gather } from './claims.js';
import { placesOf } from './doubts.js';
import type { Fact } from './facts.js';
import { toInputs } from './inputs.js';
import { readText } from './read.js';
import type { Interpretation } from './readings.js';
import { is, senseOf, toWords, type Word } from './words.js';

/** Figures that are no input alone: a life in years needs the hours of a day, which another column may give. */
export const PART_SLOTS = [
  'years',
  'dayUse',
  'yearUse',
  'yearDays',
  'yearHours',
  'shifts',
  'shiftHours',
  'runTime',
  'restTime',
  'period',
  'dailyStarts',
  'shiftStarts',
  'poles',
  'overload',
];

export interface Part extends Pick<Fact, 'slot' | 'value' | 'scale' | 'hasUnit'> {
  /** As written. */
  text?: string;
}

export interface Stated {
  values: Values;
  parts: Part[];
  errors: Notice[];
  notes: Notice[];
  /** Figures and conditions that were not taken. */
  unread: string[];
}

/** A title is full of numbers that measure nothing: «МТ-21», «2026». A figure counts only with a unit or a name. */
function isMeant({ figure, evidence }: Interpretation, words: Word[]): boolean {
  const isCode =
    /^-?$/.test(words[figure.first]?.gap ?? '') && figure.first > 0 && !words[figure.first - 1]?.text.match(/\P{Lu}/u);
  const isNamed = evidence.some(({ at }) => is(words[at ?? -1], 'noun', 'name', 'symbol', 'side', 'mark'));
  return figure.dimension !== undefined || (isNamed && !isCode);
}

/** A piece that was not read is worth a word if it has a figure with a unit, or a condition. */
function matters(piece: string): boolean {
  const words = toWords(piece);
  return words.some(
    (word, at) =>
      is(word, 'concern') || (word.value !== undefined && (is(words[at + 1], 'unit') || word.gap.includes('='))),
  );
}

const DATE = /(?<![\d.-])\d{1,4}([-./])\d\d\1\d{2,4}(?![\d-])([ T]\d\d:\d\d(:\d\d)?)?/g;

/** Reads a title, a note or a cell. With no `kind`, the text decides. */
export function readConditions(raw: string, kind?: TaskKind): Stated {
  // A unit that is named is an example, and its series and ratio are no conditions.
  const whole = analyse(raw.replace(DATE, ';'), { kind: 'check' });
  const examples = whole.words.filter((word) => is(word, 'designation'));
  const bare = examples.reduce((left, example) => left.replace(example.text, ';'), whole.text);
  const { text, words, resolutions } = analyse(bare, { kind });
  const spanOf = (places: number[]): [number, number] => [
    words[Math.min(...places)]?.start ?? 0,
    words[Math.max(...places)]?.end ?? 0,
  ];
  const parts: Part[] = [];
  let rest = text;
  const drop = ([start, end]: [number, number]): void => {
    rest = `${rest.slice(0, start)}${';'.padEnd(end - start)}${rest.slice(end)}`;
  };
  for (const { chosen, close } of resolutions) {
    const { slot, value, figure } = chosen;
    if (!slot) continue;
    if (!isMeant(chosen, words)) drop(spanOf([figure.first, figure.last]));
    else if (PART_SLOTS.includes(slot) && close.length === 0) {
      const span = spanOf(placesOf(chosen));
      parts.push({
        slot,
        value,
        scale: figure.scale,
        hasUnit: figure.dimension !== undefined,
        text: text.slice(...span),
      });
      drop(spanOf(placesOf(chosen)));
    }
  }
  const { values, errors, notes, unread, doubts } = readText(rest, { kind });
  return {
    values,
    parts,
    errors,
    notes,
    unread: [...[...examples, ...doubts].map((piece) => piece.text), ...unread.filter(matters)],
  };
}

const DAILY = ['dayUse', 'shifts', 'shiftHours'];

/** The inputs that a row's parts and its title's give. What the row says of the day's hours overrides the title. */
export function workOut(
  own: Part[],
  common: Part[],
  kind: TaskKind,
  values: Values,
  stated: Values,
): Pick<Stated, 'values' | 'errors' | 'notes'> & { unused: Part[] } {
  if (own.length + common.length === 0) return { values: {}, errors: [], notes: [], unused: [] };
  const hasOwnDay = own.some(({ slot }) => slot === 'dayUse' || slot === 'shifts');
  const hours = values.hoursPerDay ?? (hasOwnDay ? undefined : stated.hoursPerDay);
  const isOverridden = ({ slot }: Part): boolean =>
    own.some((part) => part.slot === slot) ||
    (DAILY.includes(slot) && 'hoursPerDay' in values) ||
    (hasOwnDay && (slot === 'dayUse' || slot === 'shifts'));
  const daily = hours === undefined ? [] : [{ slot: 'hoursPerDay', value: Number(hours), scale: 1, hasUnit: true }];
  const facts = [...own, ...common.filter((part) => !isOverridden(part)), ...daily].map((part, at) => ({
    ...part,
    from: [at],
  }));
  const claims = toInputs(facts, { kind, known: { ...stated, ...values } }, {}).filter(
    ({ key = '' }) => !(key in values) || key === 'hoursPerDay',
  );
  const used = new Set(claims.flatMap(({ from }) => from));
  return { ...gather(claims), unused: own.filter((_, at) => !used.has(at)) };
}

/** Whether a message says which variant of its table is meant: «вариант 3», «у меня второй вариант». */
export function namesOneVariant(text: string): boolean {
  const named = text.split('\n').flatMap((line) => {
    const words = toWords(line);
    const numbers = words.filter(({ value }) => value !== undefined).length;
    return words.filter((word, at) => {
      if (senseOf(word, 'reference')?.arg !== 'variant') return is(word, 'ordinal');
      const [before, next, after] = [words[at - 1], words[at + 1], words[at + 2]];
      return next?.value === undefined ? numbers === 1 && before?.value !== undefined : after?.value === undefined;
    });
  });
  return named.length === 1;
}
