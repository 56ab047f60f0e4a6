// Stage 2: tokens as the phrases of the vocabulary, each with every sense that it may have.

import type { Numeral } from './numerals.js';
import { compoundCut, corrected, indexedSenses, isVerb } from './spelling.js';
import { skeleton, type Token, tokenize } from './tokens.js';
import { isDigitWord, type Match, matchPhrase, type Sense, toSense } from './vocabulary.js';

export interface Word {
  text: string;
  start: number;
  end: number;
  gap: string;
  /** What parts it from the word before: nothing much, a comma, or the end of a statement. */
  pause: 'none' | 'comma' | 'stop';
  /** None for a word that is not known. */
  senses: Sense[];
  /** Set for digits. */
  value?: number;
  /** Set once the numerals have been read. */
  numeral?: Numeral;
  /** The misspelt word in it, and what that was taken for. */
  typo?: [typed: string, meant: string];
}

/** A stretch of the text that is one word whatever it holds: a designation, or a motor's name. */
export interface Span {
  start: number;
  end: number;
  senses: Sense[];
}

export function senseOf(word: Word | undefined, role: string): Sense | undefined {
  if (word) for (const sense of word.senses) if (sense.role === role) return sense;
  return undefined;
}

export function is(word: Word | undefined, ...roles: string[]): boolean {
  if (word) for (const sense of word.senses) for (const role of roles) if (sense.role === role) return true;
  return false;
}

export const isUnknown = (word: Word | undefined): boolean =>
  word !== undefined && word.value === undefined && !word.numeral && (word.senses.length === 0 || is(word, 'verb'));

/** Words that carry nothing by themselves, and may stand between a cue and its figure. */
export const isIdle = (word: Word | undefined): boolean =>
  is(word, 'filler', 'label', 'shaft', 'whatif', 'drive', 'per', 'to', 'from', 'at', 'each', 'must');

export const isJoined = (word: Word | undefined): word is Word => word?.pause === 'none';

/** The places from `index` on in one direction, up to a comma or a stop, for as long as `passes` lets them by. */
export function reach(
  words: Word[],
  index: number,
  step: 1 | -1,
  passes: (word: Word, at: number) => boolean,
): number[] {
  const found: number[] = [];
  // No phrase is longer, and the cap keeps a text of one repeated word linear.
  for (let at = index + step; found.length < 14; at += step) {
    const word = words[at];
    if (!word || !isJoined(step === 1 ? word : words[at + 1]) || !passes(word, at)) break;
    found.push(at);
  }
  return found;
}

export function placesFrom(first: number, last: number): number[] {
  const places: number[] = [];
  for (let at = first; at <= last; at++) places.push(at);
  return places;
}

function pauseBefore({ gap, text, value }: Token, before: Word | undefined, senses: Sense[]): Word['pause'] {
  if (senses[0]?.role === 'and') return 'comma';
  if (gap.length === 0 || gap === ' ') return 'none';
  const isCapital = /^\p{Lu}/u.test(text);
  // A dot after a short word is an abbreviation's.
  const endsSentence = /\.\s/.test(gap) && (isCapital || before?.value !== undefined || (before?.text.length ?? 0) > 4);
  if (/[;!?|]/.test(gap) || endsSentence) return 'stop';
  // A line may be wrapped anywhere, so it ends a statement only before a capital, or after a figure.
  if (gap.includes('\n') && isCapital) return 'stop';
  const endsFigure = before?.value !== undefined || is(before, 'unit');
  if (gap.includes(',') || (gap.includes('\n') && endsFigure)) return 'comma';
  return /\.\s/.test(gap) &&
    endsFigure &&
    (value !== undefined || !senses.some(({ role }) => role === 'unit' || role === 'per'))
    ? 'comma'
    : 'none';
}

/** A digit belongs to the letters before it when they make a known word, or name the figure that follows. */
function isMixedWord(key: string, after: string): boolean {
  // "M2BAX" is a code.
  if (isDigitWord(key) || /^\D+\d\D{3}/.test(key)) return true;
  return (
    /^\D/.test(key) && (/^ ?[=:]/.test(after) || (/^(?:[ ,]|$)/.test(after) && indexedSenses(key, false).length > 0))
  );
}

const SHORTEST_MISSPELT = 4;
const VERB = [toSense('verb')];

/** A token that starts no phrase, as the tokens that it was meant to be. */
function mended(token: Token): (Token & Pick<Word, 'typo'>)[] {
  const { key, text, start } = token;
  if (token.value !== undefined || key.length < SHORTEST_MISSPELT) return [token];
  const cut = compoundCut(key);
  if (cut) {
    return [
      { ...token, text: text.slice(0, cut), key: key.slice(0, cut), end: start + cut },
      { ...token, text: text.slice(cut), key: key.slice(cut), start: start + cut, gap: '' },
    ];
  }
  const meant = corrected(token);
  return [meant ? { ...token, key: skeleton(meant), typo: [text, meant] } : token];
}

function guessedSenses({ key }: Token, next: Token | undefined): Sense[] {
  const isEquated = next?.gap.includes('=') ?? false;
  const indexed = indexedSenses(key, isEquated);
  return indexed.length > 0 || !isVerb(key) ? indexed : VERB;
}

/** «МТ-21» is a code, though its letters could be a symbol with an index. */
const isGroupCode = ({ text }: Token, next: Token | undefined): boolean =>
  next?.gap === '-' && /^\p{Lu}{2,}$/u.test(text);

const isChain = (word: Word | undefined): boolean =>
  senseOf(word, 'side')?.arg === 'belt' || senseOf(word, 'element')?.arg === 'chain';

/** No phrase runs on into a designation or a motor's name. */
function phraseAt(tokens: Token[], at: number, spans: Span[]): Match | undefined {
  const match = matchPhrase(tokens, at);
  // «40 раз в день» counts; only with no figure before it is «раз в» a phrase.
  const isCounted =
    at > 0 && tokens[at - 1]?.value !== undefined && tokens[at - 1]?.gap !== '/' && tokens[at]?.gap === ' ';
  if (isCounted && match && match.length > 1 && match.senses.some(({ role }) => role === 'per'))
    return matchPhrase(tokens.slice(at, at + 1), 0) ?? match;
  const [start = 0, end = 0] = [tokens[at]?.start, tokens[at + (match?.length ?? 1) - 1]?.end];
  const span = spans.find((one) => one.start > start && one.start < end);
  return span
    ? matchPhrase(
        tokens.slice(at, at + (match?.length ?? 1)).filter((token) => token.start < span.start),
        0,
      )
    : match;
}

export function toWords(text: string, spans: Span[] = []): Word[] {
  const tokens: (Token & Pick<Word, 'typo'>)[] = tokenize(text, isMixedWord);
  const words: Word[] = [];
  let mendedUpTo = 0;
  for (let i = 0, first = tokens[0]; first; first = tokens[i]) {
    const { start, gap } = first;
    const span = spans.find((one) => start >= one.start && start < one.end);
    const match = span ? undefined : phraseAt(tokens, i, spans);
    if (!span && !match && i >= mendedUpTo) {
      const parts = mended(first);
      mendedUpTo = i + parts.length;
      if (parts[0] !== first) {
        tokens.splice(i, 1, ...parts);
        continue;
      }
    }
    i += match?.length ?? 1;
    while (span && (tokens[i]?.start ?? span.end) < span.end) i++;
    const end = tokens[i - 1]?.end ?? start;
    // The digits of "IE3", "W22" and «цепь М112» are part of a code.
    const isOfCode =
      gap === '' &&
      (isUnknown(words.at(-1)) ||
        (/^[МM]$/.test(words.at(-1)?.text ?? '') && isJoined(words.at(-1)) && isChain(words.at(-2))));
    const value = span || match || isOfCode ? undefined : first.value;
    const senses =
      span?.senses ??
      match?.senses ??
      (value === undefined && !isGroupCode(first, tokens[i]) ? guessedSenses(first, tokens[i]) : []);
    const pause = pauseBefore(first, words.at(-1), senses);
    words.push({
      text: text.slice(start, end),
      start,
      end,
      gap,
      pause,
      senses,
      value,
      numeral: undefined,
      typo: first.typo,
    });
  }
  return words;
}

/** Whether the word at `index` names the figure after it, and is not the unit of the one before. */
export function namesNext(words: Word[], index: number): boolean {
  const [before, word] = [words[index - 1], words[index]];
  const isUnit =
    is(word, 'unit') &&
    isJoined(word) &&
    (before?.numeral !== undefined || before?.value !== undefined || is(before, 'unit'));
  return !isUnit && isJoined(words[index + 1]) && is(word, 'name', 'symbol', 'noun', 'other');
}
