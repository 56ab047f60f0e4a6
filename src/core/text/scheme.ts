// Couplings, belts, chains and open gears: what is on each shaft of a reducer, or the scheme of a drive.

import { flatMap } from '../basics/index.js';
import type { Notice } from '../explain/index.js';
import type { Claim } from './claims.js';
import { denialOf, sharedDenial } from './denial.js';
import { has } from './part-words.js';
import { is, isIdle, isJoined, reach, senseOf, type Word } from './words.js';

export interface Link {
  at: number;
  kind: string;
  shafts: ('input' | 'output')[];
  isDenied: boolean;
  /** A belt whose kind is said, and not just «ремень». */
  isExact?: boolean;
  /** The words that place or deny it. */
  with: number[];
}

const ELASTIC = ['coupling', 'couplings', 'v-belt', 'flat-belt'];
const SHAFTS: Record<string, 'input' | 'output'> = {
  in: 'input',
  motor: 'input',
  out: 'output',
  driven: 'output',
  drum: 'output',
  machine: 'output',
};
const shaftOf = (word: Word | undefined): 'input' | 'output' | undefined => SHAFTS[senseOf(word, 'side')?.arg ?? ''];

/** Whether an element is only mentioned to give one of its figures: «диаметр муфты 210 мм», «цепь тянет». */
function isMeasured(words: Word[], index: number): boolean {
  const isPassed = (word: Word): boolean => isIdle(word) || is(word, 'noun', 'symbol', 'side', 'other', 'mark');
  const [before, after] = [reach(words, index, -1, isPassed), reach(words, index, 1, isPassed)];
  const next = words[index + after.length + 1];
  const hasFigure = next?.numeral !== undefined || (is(next, 'unit') && !is(next, 'filler'));
  const isNamed = before.some(
    (at) =>
      is(words[at], 'noun', 'other') &&
      senseOf(words[at], 'other')?.arg !== 'other' &&
      senseOf(words[at], 'noun')?.arg !== 'time',
  );
  return (
    (isNamed && hasFigure) || after.slice(0, 1).some((at) => words[at]?.senses.some(({ mark }) => mark === 'pull'))
  );
}

/** Each element with the shafts named just before it, or else just after it. */
export function findLinks(words: Word[], taken: ReadonlySet<number>): Link[] {
  const links: Link[] = [];
  words.forEach((word, at) => {
    const kind = senseOf(word, 'element')?.arg;
    // «шкив 400 мм» may as well be a hoist's sheave.
    if (!kind || isMeasured(words, at) || (words[at + 1]?.numeral && isJoined(words[at + 1]) && has(word, 'pulley')))
      return;
    // «без конической шестерни» refuses a type.
    if (is(words[at - 1], 'shape') && isJoined(word) && denialOf(words, at - 1) !== undefined) return;
    const used = links.at(-1)?.with ?? [];
    const isPassed = (one: Word, place: number): boolean =>
      !taken.has(place) &&
      !used.includes(place) &&
      !is(one, 'element', 'reducer') &&
      (isIdle(one) || is(one, 'side', 'not', 'absent'));
    const [before, after] = [reach(words, at, -1, isPassed), reach(words, at, 1, isPassed)];
    // A word just after a figure's unit is that figure's, and one that opens a figure is the next one's.
    const followsFigure =
      is(words[at - before.length - 1], 'unit') &&
      !is(words[at - before.length - 1], 'filler') &&
      isJoined(words[at - before.length]);
    const isOwn = (place: number): boolean =>
      shaftOf(words[place]) !== undefined && !(followsFigure && senseOf(words[place], 'side')?.arg === 'motor');
    const next = words[at + after.length + 1];
    const opensFigure = isJoined(next) && (next.numeral !== undefined || is(next, 'noun', 'symbol'));
    const sides = before.some(isOwn)
      ? before.filter(isOwn)
      : after.filter(
          (place) =>
            isOwn(place) &&
            !(
              opensFigure &&
              senseOf(words[place], 'side')?.arg !== 'in' &&
              senseOf(words[place], 'side')?.arg !== 'out'
            ),
        );
    const denial = is(words[before[0] ?? -1], 'not')
      ? before.slice(0, 1)
      : after.filter((place) => is(words[place], 'absent') || (is(words[place], 'not') && !isJoined(words[place + 1])));
    const isDenied = denial.length > 0 || sharedDenial(words, at) !== undefined;
    const shafts = [...new Set(flatMap(sides, (place) => shaftOf(words[place]) ?? []))];
    links.push({
      at,
      kind,
      shafts,
      isDenied,
      isExact: kind === 'flat-belt' || is(word, 'vee'),
      with: [...sides, ...denial],
    });
  });
  return links;
}

/** For a selection, an element only says whether its shaft is elastic. */
export function readElasticity(links: Link[]): Claim[] {
  const keys = { input: 'elasticInput', output: 'elasticOutput' };
  return flatMap(links, ({ at, kind, shafts, isDenied, with: others }): Claim[] => {
    const from = [at, ...others];
    const value = ELASTIC.includes(kind) && !isDenied;
    if (isDenied && kind === 'rigid')
      return (shafts.length > 0 ? shafts : (['input', 'output'] as const)).map((shaft) => ({
        key: keys[shaft],
        value: true,
        from,
        isWeak: true,
      }));
    // No input holds the lack of a gear or a chain, so it is left to be quoted back.
    if (isDenied && !ELASTIC.includes(kind)) return [];
    const named = shafts.length === 0 && kind === 'couplings' ? (['input', 'output'] as const) : shafts;
    if (named.length > 0) return named.map((shaft) => ({ key: keys[shaft], value, from }));
    // An elastic element on either shaft agrees with what is assumed of both, and the answer lists that assumption.
    return [value ? { from } : { key: keys.input, rivals: [keys.output], value, from }];
  });
}

type Placed = { kind: string; shafts: string[] };

export const kindOf = ({ kind }: Placed): string => (kind === 'couplings' || kind === 'rigid' ? 'coupling' : kind);
export const isBelt = (kind: string): boolean => kind.endsWith('-belt');

/** Elements that are only listed go where they usually do: a belt on the fast shaft, the rest on the slow, couplings on what is bare. */
function usualPlaces(links: Placed[], isGearmotor: boolean): [before: string[], after: string[]] {
  const open = links.filter((link) => kindOf(link) !== 'coupling');
  const isBefore = ({ shafts, kind }: Placed): boolean =>
    !isGearmotor && (shafts.length === 1 ? shafts[0] === 'input' : isBelt(kind));
  const [before, after] = [open.filter(isBefore).map(kindOf), open.filter((link) => !isBefore(link)).map(kindOf)];
  return [before.length > 0 || isGearmotor ? before : ['coupling'], after.length > 0 ? after : ['coupling']];
}

/** «напрямую на вал барабана»: with no scheme around it, a rigid joint says what it does in a selection. */
const rigidClaims = (links: Link[]): Claim[] =>
  readElasticity(links.filter(({ kind, isDenied, shafts }) => kind === 'rigid' && !isDenied && shafts.length > 0));

/** «без цепи», «вместо цепи ремень»: a scheme that is known, less the open stages denied and with those named. */
export function editScheme(links: Link[], scheme: string[], isGearmotor: boolean): Claim[] {
  const open = links.filter((link) => kindOf(link) !== 'coupling');
  const added = open.filter(
    ({ kind, isDenied, isExact }) =>
      !isDenied &&
      !scheme.includes(kind) &&
      !(kind === 'v-belt' && !isExact && scheme.includes('flat-belt') && open.length === 1),
  );
  // «ремень плоский» tells the kind of the belt that is there.
  const belt = added.find(({ kind, shafts }) => isBelt(kind) && shafts.length === 0);
  if (belt && links.length === 1 && scheme.some(isBelt)) {
    const value = scheme.map((kind) => (isBelt(kind) ? belt.kind : kind)).join();
    return [{ key: 'scheme', value, from: [belt.at] }];
  }
  const isKept = (kind: string, shaft: 'input' | 'output'): boolean =>
    kind !== 'coupling' &&
    !open.some(
      (link) =>
        link.isDenied &&
        (link.kind === kind || (isBelt(kind) && isBelt(link.kind))) &&
        (link.shafts.length === 0 || link.shafts.includes(shaft)),
    );
  const from = links.flatMap((link) => [link.at, ...link.with]);
  const direct = flatMap(links, ({ kind, isDenied, shafts }) => (kind === 'rigid' && !isDenied ? shafts : []));
  if (added.length + direct.length === 0 && !open.some(({ isDenied }) => isDenied))
    return [{ from }, ...rigidClaims(links)];
  const at = scheme.indexOf('reducer');
  const kept = scheme.flatMap((kind, i) =>
    i !== at && isKept(kind, i < at ? 'input' : 'output') && !direct.includes(i < at ? 'input' : 'output')
      ? [{ kind, shafts: [i < at ? 'input' : 'output'] }]
      : [],
  );
  const [fast, slow] = usualPlaces([...kept, ...added], isGearmotor);
  return [{ key: 'scheme', value: [...fast, 'reducer', ...slow].join(), from }, ...rigidClaims(links)];
}

/** The chain of a drive: in the order of its elements if the reducer is named among them, and else as is usual. */
export function readScheme(words: Word[], links: Link[], hasLegend: boolean, isGearmotor: boolean): Claim[] {
  const from = flatMap(links, (link) => [link.at, ...link.with]);
  const namesReducer = (word: Word): boolean =>
    is(word, 'reducer') || /^(type|series|gearmotor)=/.test(senseOf(word, 'set')?.arg ?? '');
  // An open stage that is mentioned again is the same one.
  const isRepeat = (link: Link, earlier: Link): boolean => {
    // «цепь, редуктор, цепь» lists two.
    const between = words.slice(earlier.at + 1, link.at);
    const isListed =
      between.some(namesReducer) &&
      between.every((word) => namesReducer(word) || is(word, 'and')) &&
      !isJoined(words[link.at + 1]);
    return earlier.kind === link.kind && !isListed;
  };
  const named = links.filter(
    (link, i) =>
      !link.isDenied && (kindOf(link) === 'coupling' || !links.slice(0, i).some((one) => isRepeat(link, one))),
  );
  const [first, last] = [named[0], named.at(-1)];
  // "after the gearbox" and «на выходе» speak of the reducer too.
  const isAtReducer = first?.with.some((at) => /^(in|out)$/.test(senseOf(words[at], 'side')?.arg ?? ''));
  if (
    !first ||
    !last ||
    (named.length === 1 &&
      first.kind !== 'couplings' &&
      ((kindOf(first) === 'coupling' && !isGearmotor) || !(isAtReducer || words.some(namesReducer))))
  )
    // With no scheme to leave it out of, a denied element is quoted back.
    return [{ from: flatMap(links, (link) => (link.isDenied ? [] : [link.at, ...link.with])) }, ...rigidClaims(named)];

  const reducer = words.findIndex((word, at) => at > first.at && at < last.at && namesReducer(word));
  const arePlaced =
    named.every(({ shafts }) => shafts.length === 1) && first.shafts[0] !== last.shafts[0] && !hasLegend;
  const isBefore = (link: Link): boolean => (arePlaced ? link.shafts[0] === 'input' : link.at < reducer);
  const inOrder: [string[], string[]] = [
    named.filter(isBefore).map(kindOf),
    named.filter((link) => !isBefore(link)).map(kindOf),
  ];
  // A legend numbers the parts of a drawing in any order, and a belt runs on the fast shaft.
  const isBeltLast = hasLegend && inOrder[1].some(isBelt);
  const isOrdered = (arePlaced || reducer >= 0) && !isBeltLast && !isGearmotor;
  const [before, after] = isOrdered ? inOrder : usualPlaces(named, isGearmotor);
  const value = [...before, 'reducer', ...after].slice(0, 7).join();
  const isAsSaid =
    isOrdered || isGearmotor || first.kind === 'couplings' || [...before, ...after].join() === named.map(kindOf).join();
  const note: Notice | undefined = isAsSaid
    ? undefined
    : { code: isBeltLast && reducer >= 0 ? 'belt-moved' : 'scheme-assumed' };
  const rigid = named
    .filter(({ kind }) => kind === 'rigid')
    .map((link) => ({
      key: (isOrdered ? isBefore(link) : link === first) ? 'elasticInput' : 'elasticOutput',
      value: false,
      from,
    }));
  return [{ key: 'scheme', value, from, note }, ...rigid];
}
