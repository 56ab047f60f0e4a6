// Conditions said in words: a type, a load, a lubricant, a driven machine.

import { flatMap } from '../basics/index.js';
import type { Value } from '../request/index.js';
import type { Claim } from './claims.js';
import { holdsAt } from './units.js';
import type { Sense } from './vocabulary.js';
import { is, isIdle, isJoined, isUnknown, reach, senseOf, type Word } from './words.js';

/** «реверса не будет»: nothing but small words follows. */
const endsClause = (words: Word[], at: number): boolean =>
  !isJoined(words[at + 1 + reach(words, at, 1, isIdle).length]);

/** The place of the word that denies the one at `index`: «без реверса», «реверсивное движение отсутствует», «реверс: нет». */
export function denialOf(words: Word[], index: number): number | undefined {
  const isPassed = (word: Word): boolean =>
    is(word, 'must', 'reducer') ||
    ['want', 'need'].includes(senseOf(word, 'side')?.arg ?? '') ||
    (is(word, 'filler') && !is(word, 'from', 'at'));
  const before = index - 1 - reach(words, index, -1, (word, at) => isPassed(word) && index - at <= 3).length;
  const isAnswer = is(words[before], 'absent') && /[:-]/.test(words[before]?.gap ?? '');
  if (is(words[before], 'not', 'absent') && !isAnswer && isJoined(words[before + 1])) return before;
  // «реверс больше не нужен»: here the word compares nothing.
  const isBetween = (word: Word, at: number): boolean =>
    isIdle(word) ||
    is(word, 'reducer') ||
    senseOf(word, 'unit')?.arg === 'starts' ||
    (is(words[at + 1], 'absent') && (is(word, 'bound') || (isUnknown(word) && at === index + 1)));
  const after = index + 1 + reach(words, index, 1, isBetween).length;
  // "Worm boxes let us down, so skip those."
  const those = reach(words, index, 1, (one) => !is(one, 'set')).find(
    (at) => senseOf(words[at], 'absent')?.arg === 'those',
  );
  if (those) return those;
  const word = words[after];
  const isDenied =
    is(word, 'absent') || (is(word, 'not') && (/[:=]/.test(word?.gap ?? '') || endsClause(words, after)));
  // «реверс не нужен червячный»: a denial that opens the next phrase is that phrase's.
  return isDenied && isJoined(word) && !(isJoined(words[after + 1]) && is(words[after + 1], 'set') && is(word, 'not'))
    ? after
    : undefined;
}

function opposite(key: string, value: Value): [string, Value] | undefined {
  if (typeof value === 'boolean') return [key, !value];
  if (key === 'type') return ['exclude', value];
  if (key === 'lubricant' && value === 'synthetic') return [key, 'mineral'];
  return key === 'runIn' ? [key, 'full-load'] : undefined;
}

/** Each `set` word that no figure has used. One that is denied, and has no opposite, is left to be quoted back. */
function stated(words: Word[], taken: ReadonlySet<number>): Claim[] {
  const domestic = words.findIndex((word) => is(word, 'domestic'));
  const claims: (Claim & { isRefused?: boolean })[] = flatMap(words, (word, at) => {
    const sense = taken.has(at) ? undefined : (senseOf(word, 'set') ?? senseOf(word, 'shape'));
    if (!sense || !holdsAt(words, at, sense)) return [];
    const denial = denialOf(words, at);
    const from = [at, ...(denial === undefined ? [] : [denial]), ...(is(words[at + 1], 'yes') ? [at + 1] : [])];
    const settings: Sense['settings'] = sense.role === 'shape' ? [['type', sense.mark ?? '']] : sense.settings;
    return settings.map(([name, said]) => {
      if (name === 'lubricant' && said !== 'semi-fluid' && domestic >= 0 && denial === undefined)
        return { key: name, value: `${said}-domestic`, from: [...from, domestic] };
      const [key, value] = denial === undefined ? [name, said] : (opposite(name, said) ?? [name, said]);
      return { key, value, from, isRefused: denial !== undefined && !opposite(name, said) };
    });
  });
  const isMet = ({ key, value }: Claim): boolean =>
    claims.some(
      (other) => !other.isRefused && other.key === (key === 'exclude' ? 'type' : key) && other.value !== value,
    );
  // «не червячный, а цилиндрический»: another value has met the refusal.
  return flatMap(claims, (claim) => {
    if (!claim.isRefused && claim.key !== 'exclude') return [claim];
    return isMet(claim) ? [{ from: claim.from }] : claim.isRefused ? [] : [claim];
  });
}

export const SEVERITY = ['uniform', 'light', 'moderate', 'heavy'];

/** What holds only when nothing was said outright. */
function hinted(words: Word[]): Claim[] {
  const claims: Claim[] = [];
  const machines: (Claim & { value: string })[] = [];
  words.forEach((word, at) => {
    const [machine, weak] = [senseOf(word, 'machine'), senseOf(word, 'weak')];
    const load = machine?.arg;
    if (load)
      machines.push({
        key: 'load',
        value: load,
        from: [at],
        isWeak: true,
        note: { code: 'load-from-machine', text: word.typo ? word.text.replace(...word.typo) : word.text, load },
      });
    if (machine?.mark === 'lift')
      claims.push({
        key: 'reversing',
        value: true,
        from: [at],
        isWeak: true,
        note: { code: 'hoist-reverses', field: 'reversing' },
      });
    if (machine?.mark === 'reverses')
      claims.push({
        key: 'reversing',
        value: true,
        from: [at],
        isWeak: true,
        note: { code: 'machine-reverses', field: 'reversing' },
      });
    if (weak && denialOf(words, at) === undefined)
      claims.push(...weak.settings.map(([key, value]) => ({ key, value, from: [at], isWeak: true })));
  });
  // «неравномерно загружаемый конвейер» names two classes, and means the harsher.
  return [...machines.sort((a, b) => SEVERITY.indexOf(b.value) - SEVERITY.indexOf(a.value)), ...claims];
}

export const readSettings = (words: Word[], taken: ReadonlySet<number>): Claim[] => [
  ...stated(words, taken),
  ...hinted(words),
];
