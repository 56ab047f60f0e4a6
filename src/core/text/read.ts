// The reader, stage by stage. Each stage returns a new value, and changes none of an earlier one's.

import { flatMap } from '../basics/index.js';
import { findSeries } from '../catalog/index.js';
import { transliterateSeries } from '../designation/index.js';
import type { Notice } from '../explain/index.js';
import { DRIVE_KEYS, schemeKinds, type TaskKind, type Values } from '../request/index.js';
import { answersOf } from './answers.js';
import { readBuild, readEnds } from './build.js';
import { readChanges } from './changes.js';
import { type Claim, type Doubt, gather } from './claims.js';
import { surround } from './cues.js';
import { placesOf, settle } from './doubts.js';
import { familyClaims, verticalClaims } from './family.js';
import { findFigures } from './figures.js';
import { readGraph } from './graph.js';
import { leftovers } from './leftovers.js';
import { findLegend, findReferences } from './marks.js';
import { findNames, motorFacts, type Names } from './names.js';
import { normalize } from './normalize.js';
import { joinNumerals } from './numerals.js';
import { joinFigures } from './pairs.js';
import { readingsOf } from './readings.js';
import { type Resolution, resolve } from './resolve.js';
import { type Context, sceneOf } from './scene.js';
import { editScheme, findLinks, type Link, readElasticity, readScheme } from './scheme.js';
import { denialOf, readSettings } from './settings.js';
import type { Scene } from './slots.js';
import { unfoldTable } from './table.js';
import { findVariant, inColumn } from './variants.js';
import { is, isUnknown, placesFrom, senseOf, toWords, type Word } from './words.js';

/** What a typed text says, and everything in it that was not plainly understood. */
export interface Reading {
  kind: TaskKind;
  values: Values;
  /** To be asked about. */
  doubts: Doubt[];
  /** Impossible values and contradictions; they are not in `values`. */
  errors: Notice[];
  /** To be quoted back. */
  unread: string[];
  /** What was inferred or corrected, to be said. */
  notes: Notice[];
  /** It opens with «а если» or the like. */
  isWhatIf: boolean;
  /** It has words that are not known, or that tell of the past, as a remark has and a change has not. */
  isChatty?: boolean;
  /** What it asks of the last card: `larger`, `smaller`, `oil`, `new` for nothing at all, or one of the card's views. */
  intent?: string;
}

/** A text as far as its figures' readings. */
export interface Analysis {
  text: string;
  words: Word[];
  names: Names;
  scene: Scene;
  links: Link[];
  hasLegend: boolean;
  /** What was read before the figures, and the numerals that measure nothing. */
  early: Claim[];
  resolutions: Resolution[];
}

/** Several pasted pages; Telegram's own limit is 4,096. */
const LONGEST_TEXT = 20_000;
/** No request has more; the rest are quoted back. */
const MOST_FIGURES = 60;

const placesIn = (claims: Claim[]): number[] => flatMap(claims, ({ from }) => from);

function lex(text: string, { kind }: Context): Pick<Analysis, 'text' | 'names' | 'words'> {
  const names = findNames(text, kind);
  return { text, names, words: joinNumerals(toWords(text, names.spans), text) };
}

export function analyse(raw: string, context: Context): Analysis {
  const typed = lex(transliterateSeries(normalize(raw.slice(0, LONGEST_TEXT))), context);
  const unfolded = unfoldTable(typed.words, typed.text);
  const { text, names, words } = unfolded ? lex(unfolded, context) : typed;
  const variant = findVariant(words);
  const legend = findLegend(words);
  const graph = readGraph(words);
  const intents = flatMap(words, (word, at) => (senseOf(word, 'intent')?.arg === 'new' ? [at] : []));
  const early = [
    { from: intents },
    { from: legend },
    { from: variant.from },
    { from: findReferences(words) },
    ...readEnds(words),
  ];
  const links = findLinks(words, new Set(placesIn(early)));
  const taken = new Set([...placesIn([...early, ...graph]), ...flatMap(links, (link) => link.with)]);
  const found = joinFigures(words, findFigures(words, taken)).slice(0, MOST_FIGURES);
  const changes = readChanges(words, found, context.known);
  for (const at of placesIn(changes)) taken.add(at);
  const figures = found
    .filter(({ last }) => !changes.some(({ from }) => from.includes(last)))
    .map((figure) => inColumn(figure, variant));
  const all = surround(words, figures, taken);
  const hasLegend = legend.length > 0;
  const scene = sceneOf(words, all, links, hasLegend, context);
  const resolutions = resolve(
    all.map((_, index) => {
      const place = { words, all, index, scene };
      const readings = readingsOf(place);
      return scene.asking ? [...answersOf(place, readings), ...readings] : readings;
    }),
  );
  return {
    text,
    words,
    names,
    scene,
    links,
    hasLegend,
    early: [...early, ...changes, ...(scene.kind === 'drive' ? graph : [])],
    resolutions,
  };
}

/** A range of temperatures gives only its warm end; a frost at the other bears on the oil. */
const frostOf = (resolutions: Resolution[]): Notice[] =>
  flatMap(resolutions, ({ chosen: { slot, figure } }): Notice[] =>
    slot === 'ambient' && figure.coldest !== undefined && figure.coldest < 0
      ? [{ code: 'cold-end', field: 'ambient', ambient: figure.coldest }]
      : [],
  );

/** Everything that is said in words alone. */
function statements({ words, scene, links, hasLegend, early, resolutions, names }: Analysis): Claim[] {
  // A word that is a figure's unit or name is no condition as well: «14 ч», «с запасом 30 %».
  const ofFigures = flatMap(resolutions, ({ chosen }) =>
    placesOf(chosen).filter((at) => (at >= chosen.figure.first && at <= chosen.figure.last) || is(words[at], 'name')),
  );
  const settings = readSettings(words, new Set([...placesIn(early), ...ofFigures])).filter(
    ({ key = '' }) => scene.kind === 'drive' || !DRIVE_KEYS.includes(key),
  );
  const { type, series, gearmotor } = { ...scene.known, ...gather(settings).values };
  const named = findSeries(`${series}`);
  const at = words.findIndex((word) => is(word, 'designation'));
  const { text, ratio } = names.designation ?? {};
  // «замени цепь на муфту» denies the first of the two.
  const isSwap = links.length === 2 && words.some((word) => is(word, 'replace'));
  const edits = links.map((link, i) => (isSwap && i === 0 ? { ...link, isDenied: true } : link));
  const isEdit =
    'scheme' in scene.known &&
    scene.asking !== 'scheme' &&
    !words.some((word) => is(word, 'reducer')) &&
    edits.filter(({ isDenied }) => !isDenied).length < 2;
  // Of a unit that is only mentioned in a selection, the ratio may be all that says how slow the output is.
  const lacksRatio =
    ratio && !resolutions.some(({ chosen }) => chosen.slot === 'outputSpeed' || chosen.slot === 'ratio');
  return [
    ...early,
    ...settings,
    ...readBuild(words, named?.type ?? (gearmotor ? 'worm' : type?.toString()), named?.wormStages === 2),
    ...(scene.kind !== 'drive'
      ? readElasticity(links)
      : isEdit
        ? editScheme(edits, schemeKinds(scene.known.scheme), scene.isGearmotor)
        : readScheme(words, links, hasLegend, scene.isGearmotor)),
    ...(text && scene.kind === 'check' ? [{ key: 'designation', value: text, from: [at] }] : []),
    ...(lacksRatio && scene.kind === 'select' ? [{ key: 'ratio', value: ratio, from: [] }] : []),
  ];
}

/**
 * Reads a request in Russian, English, Ukrainian or Belarusian. Without `context.kind` the text decides whether it is
 * a selection, a check (it holds a designation) or a drive.
 */
export function readText(raw: string, context: Context = {}): Reading {
  const analysis = analyse(raw, context);
  const { text, words, names, scene, resolutions, hasLegend } = analysis;
  const quote = (places: number[]): string =>
    text.slice(words[Math.min(...places)]?.start, words[Math.max(...places)]?.end).replace(/\s+/g, ' ');
  const said = statements(analysis);
  const ofMotor = motorFacts(names, words, (slot) => resolutions.some(({ chosen }) => chosen.slot === slot));
  const settled = settle(resolutions, scene, gather(said).values, ofMotor, quote);
  const claims = [...settled.claims, ...said];
  if (words.some((word) => is(word, 'family', 'trait')))
    for (const late of [familyClaims, verticalClaims])
      claims.push(...late(words, { ...scene.known, ...gather(claims).values }));
  const { values, errors, notes } = gather(claims);
  if (values.reversing === true && 'reversePause' in values) delete values.reversing;

  const undecided = flatMap(claims, ({ key, value, rivals, from }) =>
    key && rivals && value !== undefined && [key, ...rivals].every((one) => values[one] !== value)
      ? [{ text: quote(from), options: [key, ...rivals].map((one) => ({ key: one, value })) }]
      : [],
  );
  // «с толчками» could make the unit larger, and does not say by how much.
  const vague = words.findIndex((word, at) => is(word, 'shocks') && denialOf(words, at) === undefined);
  if (vague >= 0 && !claims.some(({ key, isWeak }) => key === 'load' && !isWeak)) {
    undecided.push({
      text: quote([vague]),
      options: ['light', 'moderate', 'heavy'].map((value) => ({ key: 'load', value })),
    });
    claims.push({ from: [vague] });
  }
  const used = new Set([
    ...placesIn(claims),
    ...flatMap(settled.doubts, ({ from }) => placesFrom(Math.min(...from), Math.max(...from))),
  ]);
  const unread = leftovers(words, used, text, hasLegend);
  if (raw.length > LONGEST_TEXT) unread.push(`${raw.slice(LONGEST_TEXT, LONGEST_TEXT + 40)}…`);
  const typos = flatMap(words, ({ typo }, at): Notice[] =>
    typo && used.has(at) ? [{ code: 'typo', field: 'text', text: typo[0], word: typo[1] }] : [],
  );
  return {
    kind: scene.kind,
    values,
    doubts: [...settled.doubts.map(({ from: _, ...doubt }) => doubt), ...undecided],
    errors,
    unread,
    notes: [...typos, ...notes, ...frostOf(resolutions)],
    isWhatIf: words.slice(0, 3).some((word) => is(word, 'whatif')),
    isChatty: words.some((word) => isUnknown(word) || is(word, 'remark')),
    intent: flatMap(words, (word) => senseOf(word, 'intent')?.arg ?? [])[0],
  };
}
