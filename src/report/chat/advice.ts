// A worm unit's oil, and the catalogue's advice on it.

import type { Source } from '../../core/explain/index.js';
import { type Candidate, guidanceFor } from '../../core/selection/index.js';
import type { Result } from '../../core/solve/index.js';
import { conditionsOf, tipText } from '../installation.js';
import { bold, italic } from '../markup.js';
import { OIL_SOURCE, oilOf } from '../subject.js';
import { sourceText } from '../symbols.js';
import type { Words } from '../words.js';

const heading = (w: Words, id: string, source: Source): string =>
  `${bold(w.t(id))} ${italic(`(${sourceText(w, source)})`)}`;

/** The volume, viscosity and brands of a worm unit's oil. */
export function oilLines(w: Words, result: Result, subject: Candidate): string[] {
  const oil = oilOf(result, subject);
  if (!oil) return [];
  const { volume, viscosity, brands } = oil;
  return [
    heading(w, 'view-oil', OIL_SOURCE),
    ...(volume ? [w.t('view-oil-volume', { least: w.exact(volume.least), most: w.exact(volume.most) })] : []),
    ...(viscosity ? [w.t('view-oil-viscosity', { viscosity: `${viscosity}` })] : []),
    brands.join(', ') || w.t('view-oil-ask'),
  ];
}

/** A paragraph a topic. */
export function adviceParagraphs(w: Words, result: Result, subject: Candidate): string[][] {
  return guidanceFor(subject, conditionsOf(result)).map(({ topic, source, tips }) => [
    heading(w, `advice-topic-${topic}`, source),
    ...tips.map((tip) => `• ${tipText(w, tip)}`),
  ]);
}
