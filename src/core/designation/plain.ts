// Plain designations: a size's name as its table has it, then the ratio.

import { once } from '../basics/index.js';
import { allSeries } from '../catalog/index.js';
import type { Head } from './head.js';
import { foldCode } from './letters.js';

/** A name as a pattern for folded text: with or without spaces, hyphens and leading zeros. */
function patternOf(name: string): string {
  const parts = foldCode(name).match(/\p{L}+|\d+|[^\s\p{L}\d-]/gu) ?? [];
  return parts
    .map((part, i) => {
      const isFigure = /\d/.test(part);
      const gap = i === 0 ? '' : isFigure && /\d/.test(parts[i - 1] ?? '') ? '[ -]+' : ' ?-? ?';
      return gap + (isFigure ? `0*${Number(part)}` : part.replace(/\P{L}/u, '\\$&'));
    })
    .join('');
}

const plainSeries = once(() =>
  allSeries()
    .filter(({ pattern }) => pattern === 'plain')
    .sort((a, b) => b.id.length - a.id.length)
    .map((series) => ({
      series,
      start: patternOf(series.id),
      /** The longest names first, as one may start with another. */
      sizes: once(() =>
        series
          .sizes()
          .toSorted((a, b) => b.name.length - a.name.length)
          .map((size) => ({ size, pattern: new RegExp(`^${patternOf(size.name)}(?![\\d\\p{L}]|[,.]\\d)`, 'u') })),
      ),
    }))
    .map((entry) => ({ ...entry, pattern: new RegExp(`^${entry.start}(?: ?-? ?(\\d+))?`, 'u') })),
);

/** Patterns of the names of the series with plain designations, for folded text. */
export const plainStarts = (): string[] => plainSeries().map(({ start }) => start);

/** The unit of such a series that folded text starts with; or the series, if it has no such size. */
export function plainHead(folded: string): Head | undefined {
  let unsized: Head | undefined;
  for (const { series, pattern, sizes } of plainSeries()) {
    const [text, gauge] = pattern.exec(folded) ?? [];
    if (!text) continue;
    for (const { size, pattern: ofSize } of sizes()) {
      const name = ofSize.exec(folded)?.[0];
      if (name) return { length: name.length, series, size };
    }
    if (gauge) unsized ??= { length: text.length, series, gauge: Number(gauge) };
  }
  return unsized;
}
