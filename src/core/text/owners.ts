// Whose a figure is, where its own words say so: it then goes to no other owner.

import { flatMap } from '../basics/index.js';
import { schemeKinds, type Values } from '../request/index.js';
import type { Account } from './account.js';
import type { Place } from './company.js';
import type { Figure } from './figures.js';
import { hasEnding } from './spelling.js';
import { toSense } from './vocabulary.js';
import { is, isIdle, isJoined, isUnknown, reach, senseOf, type Word } from './words.js';

const namesStageFigure = (word: Word | undefined): boolean =>
  word?.senses.some(({ role, arg }) => /^(noun|symbol)$/.test(role) && /^(ratio|efficiency)$/.test(arg)) ?? false;

const typeOf = (word: Word | undefined): string | undefined =>
  senseOf(word, 'shape')?.mark ??
  senseOf(word, 'set')
    ?.settings.find(([key]) => key === 'type')?.[1]
    .toString();

/** «u зубчатой 4», «КПД конической 0,95»: an epithet stands for the part that the text has named in full. */
export function withReferents(words: Word[], known: Values = {}): Word[] {
  const isReferring = (word: Word | undefined, at: number): boolean =>
    is(word, 'refers') && isJoined(word) && namesStageFigure(words[at - 1]) && !is(words[at + 1], 'reducer');
  if (!words.some(isReferring)) return words;
  const others = words.filter((word, at) => !isReferring(word, at));
  const parts = new Set([
    ...schemeKinds(known.scheme),
    ...flatMap(others, (word) => senseOf(word, 'element')?.arg ?? []),
  ]);
  return words.map((word, at) => {
    if (!isReferring(word, at)) return word;
    const type = typeOf(word);
    const named = (senseOf(word, 'refers')?.arg.split(',') ?? []).filter((kind) => parts.has(kind));
    if (named.length === 0) return type ? { ...word, senses: [...word.senses, toSense('side:reducer')] } : word;
    const isShared = named.length > 1 || (type !== undefined && others.some((other) => typeOf(other) === type));
    return { ...word, senses: isShared ? [] : [toSense(`side:${named[0]}`)] };
  });
}

/** The words of a figure's own phrase: those before it, and those after it that open no other figure. */
function phraseOf({ words, all, index }: Place, { first, last }: Figure): Word[] {
  const [floor, ceiling] = [all[index - 1]?.figure.last ?? -1, all[index + 1]?.figure.first ?? words.length];
  const before = reach(words, first, -1, (_, at) => at > floor);
  const after = reach(words, last, 1, (word, at) => at < ceiling && !is(word, 'noun', 'symbol', 'name'));
  const next = words[last + after.length + 1];
  return flatMap([...before, ...(next?.numeral && isJoined(next) ? [] : after)], (at) => words[at] ?? []);
}

const says = (phrase: Word[], ...names: string[]): boolean =>
  phrase.some(({ senses }) =>
    senses.some(({ role, arg, side = '', mark = '' }) =>
      [role === 'side' || role === 'mark' ? arg : role, side, mark].some((one) => names.includes(one)),
    ),
  );

/** Whether a hoist's pull or velocity is the rope's at the drum, and not the load's. */
export function isOfRope(place: Place, figure: Figure): boolean {
  const phrase = phraseOf(place, figure);
  if (
    says(phrase, 'hook') ||
    phrase.some(
      (word) =>
        senseOf(word, 'noun')?.dimensions[0] === 'mass' &&
        !says(phrase, 'pull') &&
        !phrase.some((one) => senseOf(one, 'noun')?.dimensions.includes('velocity')),
    )
  )
    return false;
  return says(phrase, 'rope', 'drum') || (says(phrase, 'pull') && !says(phrase, 'lift'));
}

const SLOW_STAGES = /^(chain|open)/;

function hasSlowStage({ words, scene }: Place): boolean {
  const named = flatMap(words, (word) => senseOf(word, 'element')?.arg ?? []);
  return [...named, ...schemeKinds(scene.known.scheme)].some((kind) => SLOW_STAGES.test(kind));
}

/** Behind an open stage, «на выходе редуктора» is not the driven shaft. */
function isOfReducer(place: Place, figure: Figure): boolean {
  if (place.scene.kind !== 'drive') return false;
  const phrase = phraseOf(place, figure);
  const at = phrase.findIndex((word) => says([word], 'out'));
  const owner = phrase.find((word) => is(word, 'reducer'));
  const gap = (owner?.start ?? 0) - (phrase[at]?.end ?? 0);
  const isOwned =
    at >= 0 &&
    gap > 0 &&
    phrase.every((word) => word.start < (phrase[at]?.end ?? 0) || word.start >= (owner?.start ?? 0) || isIdle(word));
  return isOwned && hasSlowStage(place);
}

function isOfWhole(phrase: Word[]): boolean {
  return says(phrase, 'total') || (says(phrase, 'drive') && !says(phrase, 'element', 'reducer'));
}

/** For each slot, whether a figure's words give it to something else. */
const DISOWNED: Record<string, (place: Place, figure: Figure) => boolean> = {
  efficiency: (place, figure) => {
    const phrase = phraseOf(place, figure);
    if (says(phrase, 'element', 'reducer', 'bearings', 'chain', 'v-belt', 'flat-belt', 'open-spur', 'open-bevel'))
      return says(phrase, 'total') && !says(phrase, 'reducer', 'bearings');
    // One efficiency after a list of parts is not the last part's.
    const count = (test: (word: Word) => boolean): number => place.words.filter(test).length;
    const isListed = count((word) => is(word, 'element', 'reducer')) > 1 && count(namesStageFigure) === 1;
    return isListed || isOfWhole(phrase) || says(phrase, 'side', 'machine', 'motor', 'drum', 'driven', 'belt');
  },
  ratio: (place, figure) =>
    place.scene.kind === 'drive' &&
    isOfWhole(phraseOf(place, figure)) &&
    place.words.some((word) => is(word, 'element')),
  stageRatio: (place, figure) => isOfWhole(phraseOf(place, figure)),
  torque: isOfReducer,
  outputSpeed: isOfReducer,
  outputPower: isOfReducer,
  minServiceFactor: ({ words }, { first }) =>
    says(words.slice(first - 1, first), 'motor') && is(words[first - 2], 'name'),
  // Beside a drum, a sprocket is the drive chain's.
  drumDiameter: (place, figure) =>
    says(phraseOf(place, figure), 'driven') &&
    !says(phraseOf(place, figure), 'drum') &&
    place.all.some(
      (other) =>
        other.figure.dimension === 'length' &&
        other.lead.some(({ senses, isNear }) => isNear && senses.some(({ side }) => side === 'drum')),
    ),
  // «плюс 20 %», «70 % от 1000 Нм».
  dutyCycle: ({ words }, { first, last }) =>
    is(words[first - 1], 'change') || (is(words[last + 1], 'from') && words[last + 2]?.numeral !== undefined),
};

export const isDisowned = (place: Place, slot: string, figure: Figure): boolean =>
  DISOWNED[slot]?.(place, figure) ?? false;

const LOADS = ['torque', 'force', 'power'];

/** The place of a word that may make a load some other thing: «тормозной момент», «момент трения», «момент муфты». */
export function qualifierOf(words: Word[], { first }: Figure, { head, dimensions }: Account): number | undefined {
  if (head?.role !== 'noun' || head.at > first || head.weight < 0.4 || !LOADS.includes(dimensions[0] ?? ''))
    return undefined;
  const isStrange = (word: Word | undefined): boolean => (isUnknown(word) && !is(word, 'verb')) || is(word, 'concern');
  const [before, after] = [words[head.at - 1], words[head.at + 1]];
  if (isJoined(words[head.at]) && isStrange(before) && hasEnding(before?.text ?? '', 'adjective')) return head.at - 1;
  const isOthers =
    isStrange(after) ||
    senseOf(after, 'other')?.arg === 'other' ||
    (dimensions[0] === 'torque' && is(after, 'element'));
  return head.at + 1 < first && isJoined(after) && isOthers && hasEnding(after.text, 'genitive')
    ? head.at + 1
    : undefined;
}
