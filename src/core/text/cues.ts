// Stage 5, first half: the words around each figure that may speak of it.

import { flatMap } from '../basics/index.js';
import type { Figure } from './figures.js';
import { holdsAt } from './units.js';
import { owned, type Sense } from './vocabulary.js';
import { is, isIdle, isJoined, isUnknown, reach, type Word } from './words.js';

export interface Cue {
  /** Its place among the words. */
  at: number;
  senses: Sense[];
  /** 1 just before its figure; less after it; least past a comma or a word that is not known. */
  weight: number;
  isNear: boolean;
}

export interface Surroundings {
  figure: Figure;
  /** Nearest first. */
  lead: Cue[];
  tail: Cue[];
  /** How many of the farthest of `lead` are also the farthest of the previous figure's `tail`: each is one's or the other's. */
  shared: number;
  /** A word that is not known, and that stands where its name would, or its unit. */
  unknownBefore?: number;
  unknownAfter?: number;
}

const [TRAILING, FAR] = [0.75, 0.4];
const LONGEST_LEAD = 16;
const CUE_ROLES = ['noun', 'name', 'symbol', 'other', 'side', 'mark', 'bound', 'element', 'reducer', 'machine'];

const weighed = ({ at, senses, isNear }: Cue, weight: number): Cue => ({ at, senses, weight, isNear });

/** «по 10 минут» tells of a run, and «допуск по скорости» does not. */
const isPreposition = (words: Word[], at: number): boolean =>
  is(words[at], 'each') && is(words[at], 'to') && !words[at + 1]?.numeral && !is(words[at + 1], 'unit');

/** A word's senses as a cue: an element, a reducer and a machine are each the owner of a figure. */
function cueSenses(words: Word[], at: number): Sense[] {
  const senses: Sense[] = [];
  for (const sense of words[at]?.senses ?? []) {
    const { role, arg } = sense;
    if (!CUE_ROLES.includes(role) || !holdsAt(words, at, sense)) continue;
    if (role === 'mark' && isPreposition(words, at)) continue;
    if (role === 'mark') senses.push(owned(sense, sense.side, arg));
    else if (role === 'side' || role === 'element') senses.push(owned(sense, sense.side ?? arg));
    else senses.push(role === 'reducer' || role === 'machine' ? owned(sense, role) : sense);
  }
  return senses;
}

/** "Момент, Н·м: 400" and "частота вращения, n = 50" are each one phrase. */
const opensHeading = (word: Word | undefined): boolean => is(word, 'unit', 'symbol', 'multiple') && !word?.numeral;

function leadOf(
  words: Word[],
  { first }: Figure,
  floor: number,
  taken: ReadonlySet<number>,
): Pick<Surroundings, 'lead' | 'unknownBefore'> {
  const lead: Cue[] = [];
  let [isNear, isParted] = [true, false];
  let unknownBefore: number | undefined;
  for (let at = first - 1; at > floor && at >= first - LONGEST_LEAD; at--) {
    const [word, after] = [words[at], words[at + 1]];
    const isHeading = opensHeading(after);
    if (!word || !after || (after.pause === 'stop' && !(isHeading && at + 1 === first && after.gap.includes('\n'))))
      break;
    if (after.pause === 'comma' && !(isHeading && !after.gap.includes('\n'))) [isNear, isParted] = [false, true];
    if (is(word, 'than') && is(words[at - 1], 'bound')) continue;
    const senses = taken.has(at) ? [] : cueSenses(words, at);
    if (senses.length > 0) lead.push({ at, senses, weight: isNear ? 1 : isParted ? 0 : FAR, isNear });
    else if (!isIdle(word) && !is(word, 'not', 'unit') && !(is(word, 'change') && is(after, 'to'))) {
      const isName = isUnknown(word) || is(word, 'concern');
      // «бочка барабана 450»: an owner says whose the figure is, and the word before it what it is.
      const isPassed = ({ role, side = '' }: Sense): boolean =>
        role === 'bound' ||
        (role === 'side' && ['drum', 'driven'].includes(side) && !is(word, 'verb') && lead.at(-1)?.at === at + 1);
      if (isNear && isName && lead.every((cue) => cue.senses.every(isPassed))) unknownBefore = at;
      // Another statement ends the phrase; a word that is not known only loosens it.
      if (!isName && !is(word, 'shape', 'trait')) isParted = true;
      isNear = false;
    }
  }
  return { lead: lead.map((cue) => (cue.weight === 0 ? weighed(cue, FAR / 2) : cue)), unknownBefore };
}

function tailOf(words: Word[], { last }: Figure, ceiling: number, taken: ReadonlySet<number>): Cue[] {
  const isFree = (word: Word, at: number): boolean => {
    if (at >= ceiling || taken.has(at) || is(word, 'symbol') || /[=:]/.test(word.gap + (words[at + 1]?.gap ?? '')))
      return false;
    // "нужно", "down to" and «не более» open what follows them.
    const senses = cueSenses(words, at);
    const opens = senses.some(
      ({ side, role, arg }) =>
        side === 'want' || (role === 'bound' && isJoined(words[at + 1]) && words[at + 1]?.numeral && arg),
    );
    return !opens && (senses.length > 0 || isIdle(word));
  };
  return flatMap(reach(words, last, 1, isFree), (at) => {
    const senses = cueSenses(words, at);
    return senses.length > 0 ? [{ at, senses, weight: TRAILING, isNear: true }] : [];
  });
}

/** `taken` are the words that a statement has used. */
export function surround(words: Word[], figures: Figure[], taken: ReadonlySet<number>): Surroundings[] {
  const tails = figures.map((figure, i) => tailOf(words, figure, figures[i + 1]?.first ?? words.length, taken));
  return figures.map((figure, i) => {
    const { lead: reached, unknownBefore } = leadOf(words, figure, figures[i - 1]?.last ?? -1, taken);
    const before = tails[i - 1] ?? [];
    // A word before a comma belongs to the figure before it; but a motor may be named between its figures.
    const isParted = (cue: Cue): boolean => cue.weight < FAR && !cue.senses.some(({ side }) => side === 'motor');
    const isBefore = (cue: Cue): boolean => before.some(({ at }) => at === cue.at);
    const lastKept = reached.find((cue) => isBefore(cue) && isParted(cue))?.at ?? -1;
    // "150 tooth wheel on an 80 mm drum": a word that touches one figure, and not the other, leans to the first.
    const leansBack = ({ at, senses }: Cue): boolean =>
      at === (figures[i - 1]?.last ?? -2) + 1 &&
      is(words[at + 1], 'filler') &&
      !senses.some(({ side }) => side === 'motor');
    const lead = reached
      .filter(({ at }) => at > lastKept)
      .map((cue) => (isBefore(cue) && leansBack(cue) ? weighed(cue, Math.min(cue.weight, FAR)) : cue));
    const next = words[figure.last + 1];
    const unknownAfter = isJoined(next) && next.senses.length === 0 && isUnknown(next) ? figure.last + 1 : undefined;
    const isTheirs = unknownAfter !== undefined && /[=:]/.test(words[unknownAfter + 1]?.gap ?? '');
    return {
      figure,
      lead,
      tail: tails[i] ?? [],
      shared: lead.filter(isBefore).length,
      unknownBefore,
      unknownAfter: isTheirs ? undefined : unknownAfter,
    };
  });
}
