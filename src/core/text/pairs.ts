// Stage 4, continued: figures that mean something together: "8–10 ч", "1500/47", "7,5/1500", "2х8 ч".

import { once } from '../basics/index.js';
import { allMotors } from '../catalog/index.js';
import { ADDED_UP, withLoadsAddedUp } from './counts.js';
import { inContext } from './figure-context.js';
import { type Figure, hasMinus, inShape } from './figures.js';
import { namesHoist } from './rope.js';
import { dimensionsOf } from './slots.js';
import { perTime } from './units.js';
import { is, isIdle, isJoined, namesNext, reach, senseOf, type Word } from './words.js';

const MOTOR_SPEEDS = { slowest: 680, fastest: 3600 };
export const isMotorSpeed = (speed: number): boolean => speed >= MOTOR_SPEEDS.slowest && speed <= MOTOR_SPEEDS.fastest;

const motorPowers = once(() => new Set(allMotors().map(({ power }) => power)));
export const isMotorPower = (power: number): boolean => motorPowers().has(power);

/** Its figure in the unit of its dimension, taking "1,750" for thousands. */
export const sizeOf = ({ values, numeral, scale }: Figure): number => (numeral.grouped ?? values[0] ?? 0) * scale;
const maybeSpeed = ({ dimension }: Figure): boolean => dimension === undefined || dimension === 'speed';

/** Two figures, and what joins them: the sign between them, or the one word. */
interface Neighbours {
  a: Figure;
  b: Figure;
  sign: string;
  link?: Word;
  words: Word[];
}
type Join = (neighbours: Neighbours) => Figure[] | undefined;

const merged = (a: Figure, b: Figure, values: number[], more?: Partial<Figure>): Figure[] => {
  const { dimension, scale } = b.dimension ? b : a;
  return [{ ...a, dimension, scale, last: b.last, values, numeral: { value: values[0] ?? 0 }, ...more }];
};

/** A range of temperatures is its warm end, which is the one that heats a reducer. Any other is left to be asked about. */
const range: Join = ({ a, b, sign, link, words }) => {
  const dimension = b.dimension ?? a.dimension;
  const isBetween = is(link, 'and') && is(words[a.first - 1], 'from');
  // «с 8 по 17» is a range, and «2 смены по 11» is not.
  if (is(link, 'each') && !is(words[a.first - 1], 'from')) return undefined;
  if (
    !(link ? is(link, 'to') || isBetween : /^(-|\.{2,3}[+-]?|÷)$/.test(sign)) ||
    (a.dimension ?? dimension) !== dimension
  )
    return undefined;
  if (a.dimension && b.dimension && a.scale !== b.scale) return undefined;
  const [low = 0, high = 0] = [a, b].map((end) => end.numeral.grouped ?? end.values[0]);
  const isSigned = hasMinus(words[a.first]) || low < 0 || words[b.first]?.gap.includes('+');
  if (dimension === 'temperature' || dimension === 'degrees' || (!dimension && isSigned)) {
    const ends = [a, b].map(({ first, values: [value = 0] }) => (hasMinus(words[first]) ? -Math.abs(value) : value));
    return merged(a, b, [Math.max(...ends)], { isRange: true, coldest: Math.min(...ends) });
  }
  const isFrom = senseOf(words[a.first - 1], 'from')?.arg === 'clock';
  const isClock =
    (isFrom || (a.numeral.isClock && b.numeral.isClock)) &&
    (dimension ?? 'time') === 'time' &&
    Math.max(low, high) <= 24;
  const hours = (high - low + 24) % 24 || 24;
  if (isClock)
    return merged(a, b, dimension ? [hours, high] : [hours], { first: a.first - Number(isFrom), dimension: 'time' });
  return high > low && (high <= 20 * Math.max(low, 5) || (dimension ?? 'speed') !== 'speed')
    ? merged(a, b, [low, high], { isRange: true })
    : undefined;
};

/** "7,5/1500", "3х1500": a motor's power and speed. */
const motor: Join = ({ a, b, sign, link }) => {
  const isJoinedSo = link ? is(link, 'by') : /^[/*×]$/.test(sign);
  if (!isJoinedSo || a.dimension || !maybeSpeed(b) || !isMotorPower(sizeOf(a)) || !isMotorSpeed(sizeOf(b)))
    return undefined;
  return [
    { ...a, dimension: 'power', side: 'motor' },
    { ...b, dimension: 'speed', side: 'motor' },
  ];
};

/** With no unit, a pair outside these is some other two figures: "24/5", "6205/6204". */
const PAIRED_INPUTS = { slowest: 100, fastest: 6000 };

/** "1500/47", "1500 → 47", «с 1450 до 70», "1500 47 об/мин". */
const speeds: Join = ({ a, b, sign, link, words }) => {
  const [first, second] = [sizeOf(a), sizeOf(b)];
  if (!maybeSpeed(a) || !maybeSpeed(b) || a.isPaired) return undefined;
  const fastest = Math.max(first, second);
  const isStepDown = isMotorSpeed(first) && first > 2 * second;
  const isNamed = namesNext(words, a.first - 1) && !words[a.first - 1]?.senses.flatMap(dimensionsOf).includes('speed');
  const isSigned =
    !link &&
    /[/→>]/.test(sign) &&
    ((fastest >= PAIRED_INPUTS.slowest && fastest <= PAIRED_INPUTS.fastest) || b.dimension !== undefined);
  const isSpaced = !link && sign === '' && !a.dimension && b.dimension !== undefined;
  if (
    !isSigned &&
    !(
      isStepDown &&
      (is(link, 'to', 'versus', 'and', 'per') || senseOf(link, 'side')?.arg === 'want' || sign === '-' || isSpaced)
    )
  )
    return undefined;
  // Of "400/1500/47" the last two pair up.
  const isVoltage = senseOf(words[b.last + 2], 'unit')?.arg === 'electric' && words[b.last + 1]?.gap === '-';
  if (isNamed || isVoltage || (words[b.last + 1]?.gap === '/' && words[b.last + 1]?.numeral && isMotorSpeed(second)))
    return undefined;
  // "1450/1750 rpm" is one motor on two mains, or with two speeds.
  if (isMotorSpeed(first) && isMotorSpeed(second) && first < second)
    return merged(a, b, [first, second], { dimension: 'speed' });
  const paired = (figure: Figure, isInput: boolean, scale: number): Figure => ({
    ...figure,
    dimension: 'speed',
    isPaired: true,
    isStepDown: link !== undefined,
    scale,
    side: isInput ? 'in' : 'out',
  });
  return [paired(a, first >= second, a.dimension ? a.scale : b.scale), paired(b, first < second, b.scale)];
};

/** "220/380 V", «300 или 600 Нм»: two values under one unit. */
const alternatives: Join = ({ a, b, sign, link, words }) =>
  (is(link, 'or') && (a.dimension ?? b.dimension) === b.dimension && !a.isPaired) ||
  (sign === '/' &&
    (a.dimension ? a.dimension === 'electric' && !b.dimension : !maybeSpeed(b) && !words[a.first]?.gap.includes('=')))
    ? merged(a, b, [...a.values, ...b.values])
    : undefined;

/** "50 ± 2 об/мин" lends its unit, and "two 7-hour shifts" or "2х8 ч" is a count of shifts. */
const lending: Join = ({ a, b, sign, link }) => {
  if (a.dimension) return undefined;
  if (b.isSpread && b.dimension === 'speed') return [{ ...a, dimension: 'speed', scale: b.scale }, b];
  const isTimes = link ? is(link, 'by') : /^[*×]$/.test(sign);
  const isShifts =
    b.dimension === 'shiftLength' ? !link || isTimes : isTimes && b.dimension === 'time' && b.scale === 1;
  return isShifts && sizeOf(a) <= 4
    ? [
        { ...a, dimension: 'shifts' },
        { ...b, first: a.last + 1, dimension: 'shiftLength' },
      ]
    : undefined;
};

/** «две смены по 11,5». */
const shiftsOf: Join = ({ a, b, link }) =>
  a.dimension === 'shifts' && is(link, 'each') && !b.dimension
    ? [a, { ...b, first: a.last + 1, dimension: 'shiftLength' }]
    : undefined;

/** "12h shifts x2". */
const shiftsAfter: Join = ({ a, b, sign, link }) => {
  const isShift = a.dimension === 'shiftLength' || (a.dimension === 'time' && a.scale === 1);
  return isShift && (link ? is(link, 'by') : /^[*×]$/.test(sign)) && !b.dimension && sizeOf(b) <= 4
    ? [
        { ...a, dimension: 'shiftLength' },
        { ...b, first: a.last + 1, dimension: 'shifts' },
      ]
    : undefined;
};

/** How many times a wanted figure may differ from the present one, and be of the same thing. */
const FARTHEST_WISH = 5;

/** «сейчас 70 об/мин, а надо 35»: the wanted figure in the place of the present one. From a motor's speed, it is a step down. */
function superseded(words: Word[], a: Figure, b: Figure): Figure[] | undefined {
  if (b.first - a.last > 4 || b.first - a.last < 2 || (b.dimension ?? a.dimension) !== a.dimension) return undefined;
  const between = words.slice(a.last + 1, b.first);
  const isWish = (word: Word): boolean => ['need', 'want'].includes(senseOf(word, 'side')?.arg ?? '');
  if (!between.some(isWish) || !between.every((word) => isWish(word) || isIdle(word) || is(word, 'and')))
    return undefined;
  const lead = reach(words, a.first, -1, ({ numeral }) => !numeral).map((at) => words[at]);
  const isInput = lead.some((word) => ['in', 'motor'].includes(senseOf(word, 'side')?.arg ?? ''));
  const times = sizeOf(a) / (sizeOf(b) * (b.dimension ? 1 : a.scale));
  const isNear =
    Math.max(times, 1 / times) <= FARTHEST_WISH && !(maybeSpeed(a) && (isInput || isMotorSpeed(sizeOf(a))));
  return isNear && lead.some((word) => is(word, 'now')) ? merged(a, b, b.values) : undefined;
}

/** «за 20 секунд один оборот». */
const turnsInTime: Join = ({ a, b, words }) => {
  const isTurns = b.dimension === 'speed' && senseOf(words[b.last], 'unit')?.arg === 'turns';
  if (a.dimension !== 'time' || !isTurns || !is(words[a.first - 1], 'per')) return undefined;
  return [{ ...b, ...perTime({ dimension: 'turns', scale: b.scale }, sizeOf(a)), first: a.first - 1 }];
};

/** «два барабана по 2 кН»: the reducer may carry all of them, or one. */
function counted(words: Word[], a: Figure, b: Figure): Figure[] | undefined {
  const count = sizeOf(a);
  const isBare = !a.dimension || (a.dimension === 'falls' && !namesHoist(words));
  if (!isBare || !Number.isInteger(count) || count < 2 || count > 8 || !ADDED_UP.includes(b.dimension ?? ''))
    return undefined;
  const isEach =
    is(words[b.first - 1], 'each') ||
    (isJoined(words[b.last + 1]) && is(words[b.last + 1], 'each') && !words[b.last + 2]?.numeral);
  const isNear = b.first - a.last <= 4 && b.first - a.last > 1 && !namesNext(words, a.first - 1);
  return isEach && isNear
    ? [{ ...b, first: a.first, values: b.values.flatMap((value) => [count * value, value]) }]
    : undefined;
}

const CLOCK: Record<string, number> = { morning: 0, evening: 12 };

/** «с 8 утра до 6 вечера», "7 am to 3 pm". */
const workingDay: Join = ({ a, b, sign, link }) => {
  const [from, to] = [CLOCK[a.dimension ?? 'morning'], CLOCK[b.dimension ?? '']];
  if (from === undefined || to === undefined || !(is(link, 'to') || sign === '-')) return undefined;
  const hours = ((sizeOf(b) % 12) + to - (sizeOf(a) % 12) - from + 24) % 24 || 24;
  return merged(a, b, [hours], { dimension: 'daily' });
};

/** "5.5 kW (7.5 hp)" is one figure said twice. */
const restated: Join = ({ a, b, sign }) =>
  sign === '(' && a.dimension && a.dimension === b.dimension && Math.abs(sizeOf(a) / sizeOf(b) - 1) < 0.04
    ? [{ ...a, last: b.last }]
    : undefined;

/** «F, кН 2,0 2,6 3,2»: a row of a table of variants. */
const row: Join = ({ a, b, sign, link, words }) => {
  const isHeaded = a.dimension && !words[a.first]?.numeral && words[a.last]?.numeral;
  const isCell = !link && /^\|?$/.test(sign) && !b.dimension && !words[b.first]?.gap.includes('\n');
  return isHeaded && isCell ? merged(a, b, [...a.values, ...b.values]) : undefined;
};

/** «полиспаст 4/2»: so many falls, of which so many come off the drum. */
const tackle: Join = ({ a, b, sign, words }) => {
  const ratio = sizeOf(a) / sizeOf(b);
  const isNamed = senseOf(words[a.first - 1], 'name')?.arg === 'reeving';
  return isNamed && sign === '/' && !b.dimension && Number.isInteger(ratio) ? merged(a, b, [ratio]) : undefined;
};

const JOINS = [
  restated,
  tackle,
  row,
  motor,
  workingDay,
  range,
  speeds,
  alternatives,
  lending,
  shiftsOf,
  shiftsAfter,
  turnsInTime,
];

function joined(words: Word[], a: Figure, b: Figure): Figure[] | undefined {
  const link = b.first === a.last + 2 ? words[a.last + 1] : undefined;
  if (
    (link || b.first === a.last + 1) &&
    (isJoined(words[a.last + 1]) || is(link, 'and', 'or')) &&
    isJoined(words[b.first])
  ) {
    const neighbours = { a, b, link, sign: link ? '' : (words[b.first]?.gap.replace(/[ \t]/g, '') ?? ''), words };
    for (const join of JOINS) {
      const figures = join(neighbours);
      if (figures) return figures;
    }
  }
  return counted(words, a, b) ?? superseded(words, a, b);
}

export function joinFigures(words: Word[], figures: Figure[]): Figure[] {
  const result: Figure[] = [];
  for (const found of figures) {
    const figure = inContext(words, found, result);
    const before = result.pop();
    result.push(...(before ? (joined(words, before, figure)?.map(inShape) ?? [before, figure]) : [figure]));
  }
  return withLoadsAddedUp(words, result);
}
