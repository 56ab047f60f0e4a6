// Words that the vocabulary lacks as they stand: misspelt, compounded, or a symbol with an index.
import { skeleton, type Token } from './tokens.js';
import { opensNumber, owned, type Sense, sensesOf, wordParts } from './vocabulary.js';

/** Whether one slip makes `b` of `a`: a letter added, dropped, changed, or swapped with the next. */
function isOneSlipApart(a: string, b: string): boolean {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  const [restA, restB] = [a.slice(at + 1), b.slice(at + 1)];
  const isSwap = a[at] === b[at + 1] && a[at + 1] === b[at] && restA.slice(1) === restB.slice(1);
  return restA === restB || restA === b.slice(at) || a.slice(at) === restB || isSwap;
}

const LONGEST_ENDING = 4;

/** The word that a token is one slip away from, as it is to be shown. A `spelling` with a star takes any ending. */
export function corrected({ key, text }: Token): string | undefined {
  for (const [right, { arg: shown }] of wordParts('spelling')) {
    if (right[0] !== key[0] || key.length < right.length - 1) continue;
    if (!shown.endsWith('*')) {
      if (isOneSlipApart(key, right)) return shown;
      continue;
    }
    const cut = [0, 1, -1].map((more) => right.length + more).find((at) => isOneSlipApart(key.slice(0, at), right));
    if (cut && key.length - cut <= LONGEST_ENDING) return shown.slice(0, -1) + text.slice(cut).toLowerCase();
  }
  return undefined;
}

const LONGEST_NUMBER_WORD = 12;

/** «трёхкиловаттник», «полоборота»: where a number ends and a unit begins. */
export function compoundCut(key: string): number | undefined {
  if (!opensNumber(key)) return undefined;
  for (let cut = 3; cut <= LONGEST_NUMBER_WORD && cut < key.length - 3; cut++) {
    const isNumber = sensesOf(key.slice(0, cut)).some(({ role }) => role === 'number');
    if (isNumber && sensesOf(key.slice(cut)).some(({ role }) => role === 'unit')) return cut;
  }
  return undefined;
}

const LONGEST_SYMBOL = 9;

/** "Pвых", "n2", "Dшк": its letter's senses, each with what the index adds. An unknown index is marked so. */
export function indexedSenses(key: string, isEquated: boolean): Sense[] {
  const symbols = key.length > LONGEST_SYMBOL ? [] : sensesOf(key.slice(0, 1)).filter(({ role }) => role === 'symbol');
  const indices = wordParts('index');
  const rest = key.slice(1);
  // "n2р": a shaft's number, then a word that changes nothing.
  const index =
    indices.get(rest) ?? (indices.has(rest.slice(1)) && /^\d/.test(rest) ? indices.get(rest.slice(0, 1)) : undefined);
  if (!index && !isEquated) return [];
  return symbols.map((sense) => owned(sense, index?.side ?? sense.side, index ? index.mark : 'unknown'));
}

export function hasEnding(text: string, role: 'genitive' | 'adjective' | 'plural'): boolean {
  const [key, endings] = [skeleton(text), wordParts(role)];
  return key.length > 3 && [2, 3].some((length) => endings.has(key.slice(-length)));
}

/** «спроектировать»: a verb is never a condition by itself. */
export function isVerb(key: string): boolean {
  const endings = wordParts('ending');
  return key.length > 4 && [2, 3, 4].some((length) => endings.has(key.slice(-length)));
}
