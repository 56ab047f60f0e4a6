// A message that changes a card, and what it can say only of one: another name for a figure, or none of it.

import { flatMap, powerOf, tidy } from '../basics/index.js';
import { decodeDesignation } from '../designation/index.js';
import { type Task, type Values, valueFault } from '../request/index.js';
import { type Analysis, analyse } from './analyse.js';
import { withCaution } from './caution.js';
import type { Doubt } from './claims.js';
import { isCount } from './counts.js';
import { denialOf } from './denial.js';
import { type Reading, readWithPlaces } from './read.js';
import { unitAt } from './units.js';
import { is, isIdle, isJoined, senseOf, toWords, type Word } from './words.js';

/** «это момент на входе»: the load that was given, under its right name. */
function renamed(words: Word[], known: Values): Values {
  const noun = flatMap(words, (word) => senseOf(word, 'noun')?.arg ?? [])[0];
  const side = flatMap(words, (word) => senseOf(word, 'side')?.arg ?? [])[0];
  if (!side || !words.some((word) => is(word, 'this')) || words.some((word) => is(word, 'not'))) return {};
  const { torque, inputSpeed, inputPower, outputPower } = known;
  const isInput = side === 'in' || side === 'motor';
  if (noun === 'torque' && isInput && torque && inputSpeed)
    return { inputPower: tidy(powerOf(Number(torque), Number(inputSpeed))) };
  if (noun !== 'power') return {};
  if (isInput) return outputPower ? { inputPower: outputPower } : {};
  return inputPower && ['out', 'driven', 'drum'].includes(side) ? { outputPower: inputPower } : {};
}

const MARKED: Record<string, string[]> = { peak: ['peakTorque', 'overload'], radial: ['radialInput', 'radialOutput'] };

/** «запас убери», «без радиальной»: the known inputs that are named and denied. */
const takenBack = (words: Word[], known: Values): string[] =>
  flatMap(words, ({ senses }, at) => {
    const keys = flatMap(senses, ({ role, arg, mark }) =>
      role === 'name' ? [arg] : (MARKED[role === 'mark' ? arg : (mark ?? '')] ?? []),
    );
    return denialOf(words, at) === undefined ? [] : keys.filter((key) => key in known);
  });

/** «а с передаточным 40?»: the name of the unit that is checked, with that ratio. */
function withRatio(name: string, ratio: number): string | undefined {
  const { size, ratio: own } = decodeDesignation(name);
  const typed = `${ratio}`.replace('.', ',');
  const names = [...name.matchAll(/\d+([.,]\d+)?/g)].map(
    ({ 0: figure, index }) => name.slice(0, index) + typed + name.slice(index + figure.length),
  );
  return names.find((one) => {
    const named = decodeDesignation(one);
    return own !== undefined && named.size === size && named.ratio === ratio;
  });
}

/** How far from a known figure a bare one may be, to be offered in its place. */
const NEAR = 3;
const distance = (a: number, b: number): number => Math.max(a / b, b / a);

/** «700 вместо 600», «с 30 до 45»: a known figure, and what is to stand in its place. */
function swapped(words: Word[], known: Values): Values | undefined {
  const [first, second, third] = flatMap(words, ({ numeral }, at) => (numeral ? [at] : []));
  if (first === undefined || second === undefined || third !== undefined || is(words[first - 1], 'edge'))
    return undefined;
  const link = words[second - 1];
  const isPlain = words.every(
    (word) => word === link || word.numeral || isIdle(word) || is(word, 'unit', 'noun', 'change'),
  );
  const [old, wanted = 0] = (is(link, 'not') ? [second, first] : [first, second]).map(
    (at) => words[at]?.numeral?.value,
  );
  const [key, another] = Object.keys(known).filter((one) => known[one] === old);
  const isNear = distance(wanted, Number(old)) <= NEAR;
  // «600 Нм на 400 оборотов» is two figures: the new one has no unit, or the old one's.
  const [unit, other] = [first, second].map((at) => unitAt(words, at + 1)?.dimension);
  const isOneUnit = !unit || !other || unit === other;
  return key && !another && isPlain && isNear && isOneUnit && is(link, 'not', 'to', 'step') && !valueFault(key, wanted)
    ? { [key]: wanted }
    : undefined;
}

/** "make it 600": the known figures that it could replace. */
function bareFigure({ words, text, resolutions }: Analysis, known: Values): Doubt[] {
  if (resolutions.some(({ chosen }) => isCount(words, chosen.figure))) return [];
  const [word, another] = words.filter((one) => !isIdle(one) && !is(one, 'side'));
  const value = word?.numeral?.value;
  if (!value || another || words.length === 1) return [];
  const far = (key: string): number => distance(value, Number(known[key]));
  const keys = Object.keys(known).filter((key) => typeof known[key] === 'number' && far(key) <= NEAR);
  const options = keys.sort((a, b) => far(a) - far(b)).map((key) => ({ key, value }));
  const valid = options.filter(({ key }) => !valueFault(key, value));
  return valid.length > 0 ? [{ text, options: valid }] : [];
}

const LONGEST_SIZE_QUESTION = 40;

/** «а 063?», «160 подойдёт?»: a number that is asked about as a size. */
export function readSizeNumber(text: string): number | undefined {
  const words = text.length > LONGEST_SIZE_QUESTION ? [] : toWords(text);
  // «160-й»: an ordinal's ending.
  const isEnding = (one: Word, at: number): boolean =>
    words[at - 1]?.value !== undefined &&
    /^-?$/.test(one.gap) &&
    /^\p{Ll}{1,2}$/u.test(one.text) &&
    !is(one, 'unit', 'symbol', 'by');
  const [word, another] = words.filter((one, at) => !isIdle(one) && !is(one, 'fits') && !isEnding(one, at));
  const spelt = senseOf(word, 'size');
  if (spelt && !another) return Number(spelt.arg);
  const isSize = /^0\d\d$/.test(word?.text ?? '') || words.some((one, at) => is(one, 'fits') || isEnding(one, at));
  return isSize && !another ? word?.value : undefined;
}

/** A question that opens with its word, and has no second figure or clause. */
const asksWhy = (words: Word[]): boolean =>
  is(
    words.find((word) => is(word, 'intent') || !isIdle(word)),
    'why',
  ) &&
  words.filter(({ numeral }) => numeral).length < 2 &&
  words.every((word, at) => at === 0 || isJoined(word));

/** «почему не цилиндрический?» asks about a card, and states nothing. */
export const isWhyQuestion = (text: string): boolean => asksWhy(analyse(text, {}).words);

/** Reads a text as a change to a task. `isLoadStated`: the task's load was said outright, and not taken from a machine's name. */
export function readChange(raw: string, { kind, values: known }: Task, isLoadStated: boolean): Reading {
  const read = readWithPlaces(raw, { kind, known });
  const { reading, analysis } = read;
  const { words } = analysis;
  // «почему червячный?» asks about the card, and changes nothing.
  if (asksWhy(words)) return { ...reading, values: {}, doubts: [], errors: [] };
  const swap = swapped(words, known);
  if (swap) return { ...reading, values: swap, doubts: [], errors: [], unread: [], notes: [] };
  const { ratio, ...values } = reading.values;
  const designation =
    kind === 'check' && ratio && !('designation' in values) && withRatio(`${known.designation}`, Number(ratio));
  if (designation) return { ...reading, values: { ...values, designation }, cleared: ['ratio', 'outputSpeed'] };
  const hasFigures = words.some(({ numeral }) => numeral);
  const cleared = takenBack(words, known).filter((key) => !(key in reading.values));
  if (Object.keys(reading.values).length + reading.doubts.length + reading.errors.length > 0)
    return { ...withCaution(read, known, isLoadStated), cleared };
  const doubts = bareFigure(analysis, known);
  if (doubts.length > 0) return { ...reading, doubts, unread: [] };
  return { ...reading, values: hasFigures || raw.includes('?') ? {} : renamed(words, known), cleared };
}
