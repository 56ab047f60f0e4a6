// The request for a part sized alone: «цепная передача 3 кВт 120 об/мин u=3».

import type { Notice } from '../explain/index.js';
import type { PartKind } from '../parts/index.js';
import type { Values } from '../request/index.js';
import { type Analysis, analyse } from './analyse.js';
import { denialOf } from './denial.js';
import { placesOf } from './doubts.js';
import { runsOf } from './leftovers.js';
import { normalize } from './normalize.js';
import { type PartClaim, partFigures } from './part-figures.js';
import { isCentres, sectionClaims } from './part-sizes.js';
import { has, isForeign, opensWithPart, partKindOf, tagsOf, takes, withShaftApart } from './part-words.js';
import { readText } from './read.js';
import { is, isIdle, isJoined, senseOf, toWords, type Word } from './words.js';

export interface PartReading {
  kind: PartKind;
  /** Not yet validated. */
  values: Values;
  errors: Notice[];
  /** What took no part, to be quoted back. */
  unread: string[];
  notes: Notice[];
  /** It could as well be a change to a drive: «цепь u=3». */
  mayBeChange: boolean;
}

const LONGEST_TEXT = 2000;
const KEY_SIZE = /(?<![\d.,])(\d+) ?[xх×*] ?(\d+)(?: ?[xх×*] ?(\d+))?(?![.,]?\d)(?: ?(?:мм|mm))?/i;
const HOURS_SLOTS = ['hours', 'hoursPerDay', 'shifts', 'shiftHours', 'dayUse'];
const DUTY_KEYS = ['torque', 'power', 'speed'];
const REDUCERS_RATIO = 10;
/** «с толчками» does not say how strong. */
const BARE_SHOCKS = 'moderate';
const REDUCER_KEYS = ['type', 'series', 'gearmotor', 'method', 'stages', 'exclude'];

/** Whether the text also has a reducer, another element or a driven machine's drum, or puts its part on a reducer's shaft. */
function isOfDrive(analysis: Analysis, kind: PartKind, values: Values): boolean {
  const { words, links, scene, resolutions } = analysis;
  // A coupling or a key with its shaft's diameter may say whose shaft that is.
  const isFitted =
    !takes(kind, 'ratio') && links.length < 2 && partFigures(analysis, kind).some(({ key }) => key === 'diameter');
  const isOther = (word: Word): boolean => (is(word, 'element') || has(word, 'key')) && partKindOf(word) !== kind;
  const isOnShaft = links.some(
    (link) =>
      link.isDenied ||
      link.with.some((at) => ['in', 'out'].includes(senseOf(words[at], 'side')?.arg ?? '') && !has(words[at], 'wheel')),
  );
  return (
    isOnShaft ||
    words.some(
      (word) =>
        isOther(word) ||
        is(word, 'designation') ||
        (is(word, 'reducer') && !isFitted) ||
        senseOf(word, 'side')?.arg === 'drum',
    ) ||
    REDUCER_KEYS.some((key) => key in values) ||
    scene.dimensions.has('velocity') ||
    resolutions.some(({ chosen }) => chosen.figure.dimension === 'mass' && !isCentres(words, chosen.figure.first))
  );
}

/** The load, the hours and the part's own options. */
function conditions({ words, resolutions }: Analysis, kind: PartKind, { load, hoursPerDay }: Values): PartClaim[] {
  const setting = (key: string): number[] =>
    words.flatMap(({ senses }, at) =>
      senses.some(({ role, arg }) => arg.startsWith(`${key}=`) || (key === 'load' && role === 'machine')) ? [at] : [],
    );
  const ofHours = resolutions.flatMap(({ chosen }) =>
    HOURS_SLOTS.includes(chosen.slot ?? '') ? placesOf(chosen) : [],
  );
  const options = words.flatMap((word, at) =>
    (denialOf(words, at) === undefined ? tagsOf(word) : []).flatMap((tag) => {
      const [key = '', value] = tag.split('=');
      // Steel may as well be the key's or the shaft's.
      if (tag === 'hub=steel' && ![-2, -1, 1].some((step) => has(words[at + step], 'end'))) return [];
      return value ? [{ key, value: /^\d/.test(value) ? Number(value) : value, from: [at] }] : [];
    }),
  );
  return [
    ...(load ? [{ key: 'load', value: load, from: setting('load') }] : []),
    ...(hoursPerDay ? [{ key: 'hoursPerDay', value: hoursPerDay, from: [...ofHours, ...setting('hoursPerDay')] }] : []),
    ...options,
  ].filter(({ key }) => takes(kind, key));
}

/** A second speed is the driven shaft's, and a second diameter the other shaft's. */
function paired(claims: PartClaim[], kind: PartKind): PartClaim[] {
  const [fast, slow] = claims
    .filter(({ key }) => key === 'speed')
    .sort(
      (a, b) =>
        Number(a.isDriven) - Number(b.isDriven) ||
        Number(b.isDriving) - Number(a.isDriving) ||
        Number(b.value) - Number(a.value),
    );
  const second = kind === 'coupling' ? claims.filter(({ key }) => key === 'diameter')[1] : undefined;
  return claims.map((claim) => {
    if (claim === fast && !slow && claim.isDriven && takes(kind, 'ratio')) return { ...claim, key: 'outputSpeed' };
    if (claim === slow && fast && (slow.isDriven || slow.value !== fast.value)) return { ...claim, key: 'outputSpeed' };
    return claim === second ? { ...claim, key: 'secondDiameter' } : claim;
  });
}

/** The stretches of words that gave nothing and are not idle. */
function unused({ words, text }: Analysis, used: ReadonlySet<number>): string[] {
  const isCondition = (word: Word): boolean =>
    word.numeral !== undefined ||
    is(word, 'concern', 'set', 'trait') ||
    has(word, 'tensioning') ||
    tagsOf(word).some((tag) => tag.includes('='));
  const isEmpty = (word: Word): boolean =>
    has(word, 'idle') ||
    (!isCondition(word) &&
      (isIdle(word) || is(word, 'and', 'verb', 'side', 'noun', 'intent', 'reducer') || has(word, 'shaft', 'end')));
  return runsOf(words, used).flatMap((run) => {
    const kept = run.flatMap((at) => words[at] ?? []);
    const told = kept.filter((word) => !isEmpty(word) || !is(word, 'filler', 'and'));
    // «две шпонки»: a count is quoted with its part.
    const next = words[(run.at(-1) ?? 0) + 1];
    const last = kept.length === 1 && kept[0]?.numeral && isJoined(next) && partKindOf(next) ? next : told.at(-1);
    return kept.every(isEmpty) ? [] : [text.slice(told[0]?.start, last?.end).replace(/\s+/g, ' ')];
  });
}

/** The values that claims give, and what is wrong with them. */
function gathered(claims: PartClaim[], kind: PartKind): Pick<PartReading, 'values' | 'errors'> {
  const values: Values = {};
  const errors: Notice[] = [];
  for (const { key, value } of claims) {
    const first = values[key] ?? value;
    if (first !== value) errors.push({ code: 'conflict', of: 'part', field: key, first, second: value });
    values[key] = first;
  }
  // «P2» may be the reducer's output, which drives the chain, or the chain's own.
  const isDriven = claims.some(({ key, isDriven }) => isDriven && DUTY_KEYS.includes(key));
  if (isDriven && takes(kind, 'ratio')) errors.push({ code: 'part-driven' });
  return { values, errors };
}

/**
 * Reads a text that opens with a chain, a V-belt, a coupling or a key, and is about nothing else; otherwise undefined.
 * `isAsked`: a part is what the user has asked for, so it may be named anywhere.
 */
export function readPart(raw: string, isAsked = false): PartReading | undefined {
  if (raw.length > LONGEST_TEXT || !(isAsked || opensWithPart(raw))) return undefined;
  const kind = toWords(normalize(raw)).map(partKindOf).find(Boolean);
  if (!kind) return undefined;
  const [size, ...sides] = (kind === 'key' && KEY_SIZE.exec(raw)) || [];
  const text = withShaftApart(size ? raw.replace(size, ',') : raw);
  const analysis = analyse(text, { kind: 'select' });
  const { words } = analysis;
  const general = readText(text, { kind: 'select' });
  if (isOfDrive(analysis, kind, general.values)) return undefined;

  const shocks =
    takes(kind, 'load') &&
    !general.values.load &&
    words.find((word, at) => is(word, 'shocks') && denialOf(words, at) === undefined);
  const claims: PartClaim[] = [
    ...['width', 'height', 'length'].flatMap((key, i) =>
      sides[i] ? [{ key, value: Number(sides[i]), from: [] }] : [],
    ),
    ...paired(partFigures(analysis, kind), kind),
    ...(kind === 'v-belt' ? sectionClaims(words) : []),
    ...conditions(analysis, kind, general.values),
    ...(shocks ? [{ key: 'load', value: BARE_SHOCKS, from: [words.indexOf(shocks)] }] : []),
  ];
  const { values, errors } = gathered(claims, kind);
  // Only a reducer would give a coupling or a key two speeds, or a chain or a belt two so far apart.
  const isReduced = !isAsked && Number(values.speed) / Number(values.outputSpeed) > REDUCERS_RATIO;
  if (isReduced || claims.some(({ key }) => !takes(kind, key))) return undefined;

  const named = words.flatMap((word, at) => (partKindOf(word) ? [at] : []));
  const foreign = words.find(isForeign);
  const ofConditions = general.errors.filter(
    ({ field }) => (field === 'load' || field === 'hoursPerDay') && takes(kind, field),
  );
  return {
    kind,
    values,
    errors: foreign ? [{ code: 'part-foreign', text: foreign.text }] : [...ofConditions, ...errors],
    unread: unused(analysis, new Set([...named, ...claims.flatMap(({ from }) => from)])),
    notes: [
      ...general.notes.filter(({ code }) => code === 'typo' || (code.startsWith('load-from-') && 'load' in values)),
      ...(shocks ? [{ code: 'load-from-machine', text: shocks.text, load: BARE_SHOCKS } as const] : []),
    ],
    mayBeChange: kind !== 'key' && !DUTY_KEYS.some((key) => key in values) && !words.some((word) => is(word, 'shaft')),
  };
}
