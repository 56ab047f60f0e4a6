import { expect, it } from 'vitest';
import { sizeDimensions } from '../../src/core/catalog/dimensions.js';
import { allSeries } from '../../src/core/catalog/series.js';

it('a conical output end tapers 1:10 to its mean diameter: 65 − 105 / 20 = 59.75 mm', () => {
  const ends = allSeries()
    .filter(({ pattern }) => pattern === 'novikov')
    .flatMap((series) => series.sizes().flatMap(({ name }) => sizeDimensions(series.folder, name, 20)))
    .filter(({ part }) => part === 'conical-ends')
    .map(({ values }) => Object.fromEntries(values))
    .filter((end) => end.Øb7);
  expect(ends.length).toBeGreaterThanOrEqual(8);
  for (const end of ends) expect(Number(end.Øb6), end.Øb7).toBeCloseTo(end.Øb7 - end.b2 / 20, 2);
});
