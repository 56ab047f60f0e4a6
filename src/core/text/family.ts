// What depends on the reducer's type or its ratio, and so is read last.

import { nearest } from '../basics/index.js';
import { allSeries, findSeries, type Series } from '../catalog/index.js';
import { nominalRatios } from '../methods/index.js';
import type { Values } from '../request/index.js';
import type { Claim } from './claims.js';
import { denialOf } from './denial.js';
import { is, senseOf, type Word } from './words.js';

/** «5КЦ» names several series: it is the one of them whose ratios come nearest to the one needed. */
export function familyClaims(words: Word[], { ratio, inputSpeed, outputSpeed }: Values): Claim[] {
  const at = words.findIndex((word) => is(word, 'family'));
  if (at < 0) return [];
  const needed = Number(ratio ?? Number(inputSpeed) / Number(outputSpeed));
  const members = allSeries().filter(({ id }) => id.startsWith(senseOf(words[at], 'family')?.arg ?? ''));
  const distance = ({ id }: Series): number =>
    Math.abs(Math.log(nearest(nominalRatios({ series: id }), needed) / needed));
  const [best] = members.toSorted((a, b) => distance(a) - distance(b));
  return best && needed ? [{ key: 'series', value: best.id, from: [at] }] : [];
}

/** Only a worm unit's designation codes a vertical shaft. For another type the wish is answered with a warning. */
export function verticalClaims(words: Word[], { type, series }: Values): Claim[] {
  const at = words.findIndex((word, place) => senseOf(word, 'trait')?.arg === 'vertical' && !denialOf(words, place));
  const isCoded = (findSeries(`${series}`)?.type ?? type ?? 'worm') === 'worm';
  if (at < 0 || isCoded) return [];
  return [{ from: [at], note: { code: 'vertical-by-order', field: 'type' } }];
}
