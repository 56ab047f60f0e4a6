// A figure said against what is known: «на 100 Нм больше», «вдвое медленнее», "+10 %". It is never a value by itself.

import { flatMap } from '../basics/index.js';
import type { Values } from '../request/index.js';
import type { Claim } from './claims.js';
import { namesPeak } from './figure-context.js';
import type { Figure } from './figures.js';
import { sizeOf } from './pairs.js';
import { increased, inputsOfDimension, multiplied } from './targets.js';
import { is, isIdle, isJoined, isUnknown, placesFrom, reach, senseOf, type Word } from './words.js';

export interface Comparison {
  /** It takes no further part. With no claim, it is quoted back. */
  figure?: Figure;
  claim?: Claim;
}

/** How a change is said, and by how much: by a figure, or else so many `times`. */
interface Said {
  /** The argument of a `change` sense. */
  how: string;
  /** The dimension that the word itself names, as «быстрее» does. */
  about?: string;
  figure?: Figure;
  times?: number;
  /** The words that say it, and the rest of its clause, those before first and the nearest first. */
  from: number[];
  clause: number[];
}

const DOWN = ['less', 'lower', 'subtract'];
const COMPARATIVES = ['more', 'less'];
const ADDING = ['add', 'subtract', 'also'];
/** «понизить в 30 раз» is a ratio, whatever the speed was. */
const LEAST_RATIO = 5;
/** Hours: more are added to a life. */
const LONGEST_DAY = 24;

const isShare = ({ dimension }: Figure): boolean => dimension === 'percent' || dimension === 'times';

function clauseOf(words: Word[], first: number, last: number, figures: Figure[]): number[] {
  const passes = (word: Word, at: number): boolean =>
    ((senseOf(word, 'change')?.arg ?? 'also') === 'also' || (at >= first && at <= last)) &&
    !figures.some((one) => at >= one.first && at <= one.last);
  const between = placesFrom(first, last).filter((at) => words[at] && passes(words[at], at));
  return [...between, ...reach(words, first, -1, passes), ...reach(words, last, 1, passes)];
}

/** Whether the change word at `at` speaks of a figure in its clause. A first message has nothing to add to, and needs plainer signs. */
function isAmount(words: Word[], at: number, how: string, figure: Figure, isFirst: boolean): boolean {
  const before = words[figure.first - 1];
  const [isAfter, isStep] = [figure.last === at - 1, is(before, 'step')];
  if (figure.isPaired || figure.dimension === 'ratio' || (is(before, 'to') && !isStep)) return false;
  if (COMPARATIVES.includes(how)) {
    if (figure.first === at + 1 || (isAfter && !isStep && words[at + 1]?.numeral && isJoined(words[at + 1])))
      return false;
    if (isShare(figure)) return isAfter || isStep || figure.dimension === 'times';
    return isFirst ? isStep && (isAfter || figure.first === at + 2) : isAfter || isStep;
  }
  if (!ADDING.includes(how)) return isShare(figure) || (isStep && !isFirst);
  const between = words.slice(at + 1, figure.first);
  return !isFirst && figure.first > at && between.every((word) => isIdle(word) || is(word, 'noun', 'side', 'mark'));
}

function worded(words: Word[], at: number, figures: Figure[], isFirst: boolean): Said | undefined {
  const sense = senseOf(words[at], 'change');
  if (!sense || is(words[at - 1], 'not') || (isJoined(words[at + 1]) && is(words[at + 1], 'not', 'absent')))
    return undefined;
  const { arg: how, mark: about, scale } = sense;
  const clause = clauseOf(words, at, at, figures);
  if (scale !== 1) return isFirst ? undefined : { how, about, times: scale, from: [at], clause };
  const [low, high] = [Math.min(at, ...clause) - 1, Math.max(at, ...clause) + 1];
  const figure = figures.find(
    (one) =>
      ((one.last === low && isJoined(words[low + 1])) || (one.first === high && isJoined(words[high]))) &&
      isAmount(words, at, how, one, isFirst),
  );
  if (figure) {
    const around = clauseOf(words, Math.min(at, figure.first), Math.max(at, figure.last), figures);
    return { how, about, figure, from: [at, ...placesFrom(figure.first, figure.last)], clause: around };
  }
  // «вдвое» is no figure.
  const timesAt = (place: number): number => {
    const unit = senseOf(words[place], 'unit');
    return unit?.arg === 'times' ? (unit.value ?? 1) : 1;
  };
  const word = how === 'also' ? undefined : clause.find((place) => timesAt(place) > 1);
  return word === undefined ? undefined : { how, about, times: timesAt(word), from: [at, word], clause };
}

/** "+100 Нм", «минус 10 %». A temperature's sign is its own, and a minus after a word may be a dash. */
function signed(words: Word[], figure: Figure, figures: Figure[]): Said | undefined {
  const { first, last, values } = figure;
  const gap = words[first]?.gap ?? '';
  const isMinus = Number(values[0]) < 0 || (/\s-$/.test(gap) && !is(words[first - 1], 'unit'));
  if (figure.isSpread || figure.isRange || figure.isPaired || !(isMinus || /(^|\s)\+$/.test(gap))) return undefined;
  const clause = clauseOf(words, first, last, figures);
  const noun = flatMap(clause, (at) => senseOf(words[at], 'noun')?.arg ?? [])[0];
  const isUnitless = figure.dimension === 'degrees' && first === last && noun !== undefined && noun !== 'temperature';
  if (/^(degrees|temperature)$/.test(figure.dimension ?? noun ?? 'degrees') && !isUnitless) return undefined;
  return {
    how: isMinus ? (Number(values[0]) < 0 ? 'subtract' : 'dash') : 'add',
    figure: isUnitless ? { ...figure, dimension: undefined } : figure,
    from: placesFrom(first, last),
    clause,
  };
}

/** The inputs that a change may be about. With nothing named, a share is of the load. */
function keysOf(words: Word[], { about, figure, clause }: Said, known: Values): string[] {
  const senses = flatMap(clause, (at) => words[at]?.senses ?? []);
  const name = senses.find(({ role }) => role === 'name');
  if (name) return [name.arg];
  if (senses.some(({ role, arg }) => role === 'other' && arg !== 'mass')) return [];
  const isAmountOf = figure !== undefined && !isShare(figure);
  const isLong = isAmountOf && figure.dimension === 'time' && Math.abs(sizeOf(figure)) > LONGEST_DAY;
  if (isLong && figure.scale > 1) return [];
  const says = (one: string): boolean =>
    (one === 'life' && isLong) ||
    senses.some(({ role, arg, side, mark }) => side === one || mark === one || (arg === one && role !== 'noun'));
  const noun = senses.find(({ role }) => role === 'noun') ?? senses.find(({ role }) => role === 'symbol');
  const counted = senses.find(({ role, arg }) => role === 'unit' && (arg === 'starts' || arg === 'time'));
  const isVelocity = 'velocity' in known && noun?.dimensions.includes('velocity');
  const named = isVelocity ? 'velocity' : (noun?.dimensions[0] ?? about ?? counted?.arg);
  const owned = says('drum') ? 'length' : says('peak') ? 'torque' : says('radial') ? 'force' : undefined;
  const isPlain =
    !isAmountOf && clause.every((at) => !isUnknown(words[at]) && !is(words[at], 'side', 'element', 'reducer'));
  return inputsOfDimension(
    (isAmountOf ? figure.dimension : undefined) ?? named ?? owned ?? (isPlain ? 'torque' : ''),
    says,
  );
}

function compared(words: Word[], said: Said, known: Values, isFirst: boolean): Comparison | undefined {
  const { how, figure, clause } = said;
  const keys = keysOf(words, said, known);
  const isDown = DOWN.includes(how) || how === 'dash';
  const size = figure ? Math.abs(sizeOf(figure)) : Number(said.times);
  const isTimes = !figure || figure.dimension === 'times';
  const signedSize = isDown ? -size : size;
  const times = isTimes ? size ** (isDown ? -1 : 1) : 1 + signedSize / 100;
  const found = isFirst
    ? undefined
    : !figure || isShare(figure)
      ? multiplied(keys, known, times)
      : increased(keys, known, signedSize, figure.dimension);
  const isNamed = clause.some((at) => is(words[at], 'name'));
  const isOfSpeed = /^(|.*[sS]peed|ratio)$/.test(keys[0] ?? '') || !clause.some((at) => is(words[at], 'noun'));
  const isRatio = isTimes && isDown && isOfSpeed && (!found || (how === 'lower' && size >= LEAST_RATIO));
  // «добавь 12 пусков» and «запас на 20 % больше» give what was not there.
  const isAdded = /^(add|also|dash)$/.test(how);
  const isNew = isAdded
    ? !(found && (found.key in known || /^(hoursPerDay|life)$/.test(found.key)))
    : isNamed && !found;
  // «пик в два раза больше номинального» is an overload.
  const isPeak = !found && (!figure || isShare(figure)) && clause.some((at) => namesPeak(words[at]));
  if (isRatio || isPeak || (isNew && (figure?.dimension || isNamed || keys.length > 0 || how !== 'add')))
    return undefined;
  if (!found) return { figure };
  const from = [
    ...said.from,
    ...clause.filter((at) => is(words[at], 'noun', 'name', 'symbol', 'side', 'mark', 'step', 'unit')),
  ];
  const isUnsure =
    figure && !isShare(figure) && figure.dimension !== 'shifts' && isAdded && (how !== 'add' || !(found.key in known));
  return { figure, claim: { ...found, from, ...(isUnsure && { rivals: [], others: [size] }) } };
}

export function readComparisons(words: Word[], figures: Figure[], known: Values = {}): Comparison[] {
  const isFirst = Object.keys(known).length === 0;
  if (isFirst && !words.some((word) => senseOf(word, 'change'))) return [];
  const said = flatMap(words, (_, at) => worded(words, at, figures, isFirst) ?? []);
  if (!isFirst)
    for (const figure of figures)
      if (!said.some((one) => one.figure === figure)) said.push(...[signed(words, figure, figures) ?? []].flat());
  // «ещё на 100 Нм больше» says one change twice, and the plainer word counts.
  said.sort((a, b) => Number(a.how === 'also') - Number(b.how === 'also'));
  return flatMap(said, (one, i) =>
    one.figure && said.slice(0, i).some(({ figure }) => figure === one.figure)
      ? []
      : (compared(words, one, known, isFirst) ?? []),
  );
}
