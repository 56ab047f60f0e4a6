// Stage 7, beside the figures: conditions, the build, the scheme and the designation.

import { flatMap } from '../basics/index.js';
import { findSeries } from '../catalog/index.js';
import type { Notice } from '../explain/index.js';
import { DRIVE_KEYS, schemeKinds } from '../request/index.js';
import { type Analysis, placesIn } from './analyse.js';
import { readBuild } from './build.js';
import { type Claim, gather } from './claims.js';
import { placesOf } from './doubts.js';
import { has, isForeign } from './part-words.js';
import { namesStageFigure } from './referents.js';
import { readElasticity, readScheme } from './scheme.js';
import { readSettings } from './settings.js';
import { swapInScheme, withSwap } from './swaps.js';
import { is, isJoined, placesFrom, senseOf } from './words.js';

/** «поликлиновой ремень», «зубчатая муфта»: the drive gets the usual part in their place, and must say so. */
function substitutes({ words, links, text }: Analysis): Claim[] {
  return flatMap(links, ({ at, kind, isDenied }): Claim[] => {
    const isEpithet = isJoined(words[at]) && has(words[at - 1], 'foreign') && !is(words[at - 1], 'element');
    const isFollowed =
      isJoined(words[at + 1]) &&
      !isJoined(words[at + 2]) &&
      has(words[at + 1], 'foreign') &&
      !is(words[at + 1], 'element');
    if (isDenied || /^(open|flat)/.test(kind) || !(isEpithet || isFollowed || isForeign(words[at]))) return [];
    const first = at - Number(isEpithet);
    const last =
      at + Number(isFollowed || (isJoined(words[at + 1]) && senseOf(words[at + 1], 'element')?.arg === kind));
    const note: Notice = { code: 'part-substituted', text: text.slice(words[first]?.start, words[last]?.end) };
    return [{ from: placesFrom(first, last), note }];
  });
}

function linkClaims({ words, scene, links, hasLegend }: Analysis): Claim[] {
  if (scene.kind !== 'drive') return readElasticity(links);
  const said = withSwap(words, links);
  if (scene.keepsScheme) return said.map((link) => ({ from: [link.at, ...link.with] }));
  // After a card, «замени цепь, поставь ремень» needs no set phrase.
  const isSwap = links.length === 2 && words.some((word) => is(word, 'replace')) && !links.some((one) => one.isDenied);
  const edits = said.map((link, i) => (isSwap && i === 0 ? { ...link, isDenied: true } : link));
  const isEdit =
    'scheme' in scene.known &&
    scene.asking !== 'scheme' &&
    !words.some((word, at) => is(word, 'reducer') && !namesStageFigure(words[at - 1])) &&
    edits.filter(({ isDenied }) => !isDenied).length < 2;
  return isEdit
    ? swapInScheme(words, edits, schemeKinds(scene.known.scheme), scene.isGearmotor)
    : readScheme(words, said, hasLegend, scene.isGearmotor);
}

/** A fast and a slow stage, both named, count the reducer's stages. */
function countedStages({ words }: Analysis): Claim[] {
  const from = flatMap(words, (word, at) => (is(word, 'tier') ? [at] : []));
  const tiers = from.map((at) => senseOf(words[at], 'tier')?.arg);
  if (!tiers.includes('fast') || !tiers.includes('slow')) return [];
  // One with a figure of its own is quoted back with it.
  const bare = from.filter((at) => !isJoined(words[at + 1]));
  return [{ key: 'stages', value: new Set(tiers).size, from: bare, isWeak: true }];
}

/** Everything that is said in words alone. */
export function statements(analysis: Analysis): Claim[] {
  const { words, scene, early, ofGraph, resolutions } = analysis;
  // A word that is a figure's unit or name is no condition as well: «14 ч», «с запасом 30 %».
  const ofFigures = flatMap(resolutions, ({ chosen }) =>
    placesOf(chosen).filter((at) => (at >= chosen.figure.first && at <= chosen.figure.last) || is(words[at], 'name')),
  );
  const excluded = scene.asking === 'exclude' ? undefined : scene.known.exclude;
  const hasOpenBevel = schemeKinds(scene.known.scheme).includes('open-bevel');
  const settings = readSettings(
    words,
    new Set([...placesIn(early), ...ofGraph, ...ofFigures]),
    excluded,
    hasOpenBevel,
  ).filter(({ key = '' }) => scene.kind === 'drive' || !DRIVE_KEYS.includes(key));
  const { type, series, gearmotor } = { ...scene.known, ...gather(settings).values };
  const named = findSeries(`${series}`);
  return [
    ...early,
    ...settings,
    ...readBuild(words, named?.type ?? (gearmotor ? 'worm' : type?.toString()), named?.wormStages === 2),
    ...linkClaims(analysis),
    ...countedStages(analysis),
    ...(scene.kind === 'drive' ? substitutes(analysis) : []),
  ];
}
