// Conditions said in words: a type, a load, a lubricant, a driven machine.

import { flatMap } from '../basics/index.js';
import { excludedTypes, type Value } from '../request/index.js';
import type { Claim } from './claims.js';
import { denialOf, sharedDenial } from './denial.js';
import { typeOf } from './referents.js';
import { isTagged } from './tags.js';
import { withTypesWeighed } from './types.js';
import { holdsAt } from './units.js';
import type { Sense } from './vocabulary.js';
import { is, isJoined, isUnknown, senseOf, type Word } from './words.js';

function opposite(key: string, value: Value): [string, Value] | undefined {
  if (typeof value === 'boolean') return [key, !value];
  if (key === 'type') return ['exclude', value];
  if (key === 'lubricant' && value === 'synthetic') return [key, 'mineral'];
  return key === 'runIn' ? [key, 'full-load'] : undefined;
}

/** Each `set` word that no figure has used. One that is denied, and has no opposite, is left to be quoted back. */
function stated(words: Word[], taken: ReadonlySet<number>, excluded?: Value): Claim[] {
  const domestic = words.findIndex((word) => is(word, 'domestic'));
  const named: Claim[] = flatMap(words, (word, at) => {
    const sense = taken.has(at) ? undefined : (senseOf(word, 'set') ?? senseOf(word, 'shape'));
    if (!sense || !holdsAt(words, at, sense)) return [];
    const denial = denialOf(words, at);
    // A denial of a whole list stays with the item beside it, which may have to be quoted back.
    const own = denial === undefined || denial === sharedDenial(words, at) ? [] : [denial];
    const from = [at, ...own, ...(is(words[at + 1], 'yes') ? [at + 1] : [])];
    const settings: Sense['settings'] = sense.role === 'shape' ? [['type', sense.mark ?? '']] : sense.settings;
    const isFree = senseOf(words[denial ?? -1], 'absent')?.arg === 'optional';
    return settings.map(([name, said]) => {
      // «не обязательно червячный» neither asks for the type nor bars it.
      if (isFree && name === 'type') return { from };
      if (name === 'lubricant' && said !== 'semi-fluid' && domestic >= 0 && denial === undefined)
        return { key: name, value: `${said}-domestic`, from: [...from, domestic] };
      const [key, value] = denial === undefined ? [name, said] : (opposite(name, said) ?? [name, said]);
      return { key, value, from, isRefused: denial !== undefined && !opposite(name, said) };
    });
  });
  const claims: (Claim & { isRefused?: boolean })[] = withTypesWeighed(named, words, excluded);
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

/** «реверс и удары». A denial, or an unknown epithet as in «редкие удары», says something else. */
const standsAlone = (words: Word[], at: number): boolean =>
  denialOf(words, at) === undefined &&
  !(isJoined(words[at]) && isUnknown(words[at - 1])) &&
  !(isJoined(words[at + 1]) && isUnknown(words[at + 1]));

/** What holds only when nothing was said outright. */
function hinted(words: Word[]): Claim[] {
  const claims: Claim[] = [];
  const machines: (Claim & { value: string })[] = [];
  words.forEach((word, at) => {
    const [machine, weak] = [senseOf(word, 'machine'), senseOf(word, 'weak')];
    if (
      machine &&
      is(words[at - 1], 'not') &&
      isJoined(word) &&
      /^(list)?$/.test(senseOf(words[at - 1], 'not')?.arg ?? '')
    )
      return;
    const load = machine?.arg;
    if (load)
      machines.push({
        key: 'load',
        value: load,
        from: [at],
        isWeak: true,
        note: { code: 'load-from-machine', text: word.typo ? word.text.replace(...word.typo) : word.text, load },
      });
    const implied = senseOf(word, 'implies')?.arg;
    if (implied && standsAlone(words, at))
      machines.push({
        key: 'load',
        value: implied,
        from: [at],
        isWeak: true,
        note: { code: 'load-from-word', field: 'load', text: word.text, load: implied },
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
    // «без реверса и толчков»; an epithet, as in «частых толчков», would leave some.
    const isBare = !isJoined(word) || is(words[at - 1], 'and', 'or', 'not');
    const calm = isBare && is(word, 'jolts') ? denialOf(words, at) : undefined;
    if (calm !== undefined) claims.push({ key: 'load', value: 'uniform', from: [at, calm], isWeak: true });
    if (weak && denialOf(words, at) === undefined)
      claims.push(...weak.settings.map(([key, value]) => ({ key, value, from: [at], isWeak: true })));
  });
  // «неравномерно загружаемый конвейер» names two classes, and means the harsher.
  return [...machines.sort((a, b) => SEVERITY.indexOf(b.value) - SEVERITY.indexOf(a.value)), ...claims];
}

/** «без конических передач», "no bevel gears": a bevel-helical unit has such gears too. */
function bevelGears(words: Word[]): Claim[] {
  return flatMap(words, (word, at): Claim[] => {
    if (typeOf(word) !== 'bevel' && senseOf(word, 'element')?.arg !== 'open-bevel') return [];
    if (isTagged(word, 'open')) return [];
    // «без конических и червячных передач». A list that has helical gears too would leave nothing, and is one of types.
    const listed = is(words[at + 1], 'and', 'or') && typeOf(words[at + 2]) === 'worm' ? [at + 2, at + 3] : [];
    const gears = [at, at + 1, ...listed].find(
      (one) => isTagged(words[one], 'gears') && (one === at || one === at + 2 || isJoined(words[one])),
    );
    const denial = gears === undefined ? undefined : (denialOf(words, at) ?? denialOf(words, gears));
    if (gears === undefined || denial === undefined || senseOf(words[denial], 'absent')?.arg === 'optional') return [];
    const own = denial === sharedDenial(words, at) ? [] : [denial];
    return [{ key: 'exclude', value: 'bevel-helical,bevel', from: [at, gears, ...own] }];
  });
}

/** Every type that is refused, beside those refused `before` and not offered again, as one input. */
function withExclusions(claims: Claim[], words: Word[], before: Value | undefined): Claim[] {
  const refused = flatMap(claims, ({ key, value }) => (key === 'exclude' ? [value] : []));
  if (refused.length === 0) return claims;
  const isOffered = (type: string): boolean =>
    words.some((word, at) => typeOf(word) === type && denialOf(words, at) === undefined);
  const kept = excludedTypes(before).filter((type) => !isOffered(type));
  const value = excludedTypes([...kept, ...refused].join()).join();
  return claims.map((claim) => (claim.key === 'exclude' ? { ...claim, value } : claim));
}

/** `hasOpenBevel`: the known scheme has an open bevel gear, which is then the one that a denial is of. */
export const readSettings = (
  words: Word[],
  taken: ReadonlySet<number>,
  excluded?: Value,
  hasOpenBevel = false,
): Claim[] => [
  ...withExclusions([...stated(words, taken, excluded), ...(hasOpenBevel ? [] : bevelGears(words))], words, excluded),
  ...hinted(words),
];
