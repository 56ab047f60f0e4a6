// Stages 1 to 6 in order: a text as far as the readings of its figures.

import { flatMap } from '../basics/index.js';
import { transliterateSeries } from '../designation/index.js';
import { answersOf } from './answers.js';
import { withAsides } from './asides.js';
import { readEnds } from './build.js';
import type { Claim } from './claims.js';
import { withComparativesJoined } from './comparatives.js';
import { readComparisons } from './comparisons.js';
import { readCorrections, withUnitsLent } from './corrections.js';
import { surround } from './cues.js';
import { findFigures } from './figures.js';
import { graphClaims, readGraph } from './graph.js';
import { findLegend, findReferences } from './marks.js';
import { withMergers } from './mergers.js';
import { findNames, type Names } from './names.js';
import { normalize } from './normalize.js';
import { joinNumerals } from './numerals.js';
import { joinFigures } from './pairs.js';
import { readingsOf } from './readings.js';
import { withNamesCarried, withReferents } from './referents.js';
import { type Resolution, resolve } from './resolve.js';
import { type Context, sceneOf } from './scene.js';
import { findLinks, type Link } from './scheme.js';
import type { Scene } from './slots.js';
import { unfoldTable } from './table.js';
import { unitAt } from './units.js';
import { findVariant, inColumn } from './variants.js';
import { isJoined, senseOf, toWords, type Word } from './words.js';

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
  /** The places of a load graph, whether it is used or quoted back. */
  ofGraph: number[];
  resolutions: Resolution[];
}

/** Several pasted pages; Telegram's own limit is 4,096. */
export const LONGEST_TEXT = 20_000;
/** No request has more; the rest are quoted back. */
const MOST_FIGURES = 60;

export const placesIn = (claims: Claim[]): number[] => flatMap(claims, ({ from }) => from);

function lex(text: string, context: Context): Pick<Analysis, 'text' | 'names' | 'words'> {
  const names = findNames(text, context);
  const words = withMergers(joinNumerals(toWords(text, names.spans), text), text);
  return {
    text,
    names,
    words: withReferents(withNamesCarried(withAsides(withComparativesJoined(words))), context.known),
  };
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
  // «шкив на входе 2,5 кН»: the shaft is the pull's as well.
  const isPulled = (at: number): boolean =>
    isJoined(words[at + 1]) && words[at + 1]?.numeral !== undefined && unitAt(words, at + 2)?.dimension === 'force';
  const ofLinks = flatMap(links, (link) => link.with).filter((at) => !isPulled(at));
  const taken = new Set([...placesIn([...early, ...graph]), ...ofLinks]);
  const joined = joinFigures(words, findFigures(words, taken)).slice(0, MOST_FIGURES);
  const found = withUnitsLent(words, joined, context.known);
  const comparisons = readComparisons(words, found, context.known);
  const changes = [
    ...flatMap(comparisons, ({ claim }) => claim ?? []),
    ...readCorrections(words, found, context.known),
  ];
  for (const at of placesIn(changes)) taken.add(at);
  const figures = found
    .filter(({ last }) => !changes.some(({ from }) => from.includes(last)))
    .filter(({ last }) => !comparisons.some(({ figure }) => figure?.last === last))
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
    early: [...early, ...changes, ...graphClaims(graph, scene.kind)],
    ofGraph: placesIn(graph),
    resolutions,
  };
}
