// A unit that lost by the rules, and that a buyer may still prefer.

import type { Notice } from '../explain/index.js';
import type { Duty } from '../rating/index.js';
import type { Found } from './search.js';
import { hasCloseRatio, hasUncheckedLoad, type Standing, warnsOf, weighsAtMost } from './standing.js';
import { unitsWith } from './survey.js';

/** To be named beside the best unit, another weighs at most this share of it, or misses the ratio by this many per cent less. */
const MUCH = { lighter: 0.6, nearer: 10 };

/** The better buy may have lost by a hair's under-load, or be the next size of a series that lost by its starting overload. */
export function betterBuy({ request }: Duty, best: Standing, found: Found[]): Notice[] {
  const gain = ({ ratioDeviation }: Standing): number => Math.abs(best.ratioDeviation) - Math.abs(ratioDeviation);
  const meritOf = (unit: Standing): 'lighter' | 'nearer' | false =>
    gain(unit) >= MUCH.nearer
      ? 'nearer'
      : (hasCloseRatio(unit) || gain(unit) >= 0) && weighsAtMost(unit, MUCH.lighter, best) && 'lighter';
  const isClean = (unit: Standing): boolean =>
    !hasUncheckedLoad(unit) && unit.checks.every(({ id, status }) => status !== 'warn' || id === 'ratio');
  const lighter = found.filter(
    (unit) => unit.series !== best.series && meritOf(unit) === 'lighter' && hasCloseRatio(unit),
  );
  const [better] = found
    .filter((unit) => meritOf(unit) && warnsOf(unit, 'start-overload'))
    .flatMap(({ series, type, sizeIndex }) =>
      unitsWith(request, { type, series }, { unit: { series, sizeIndex: sizeIndex + 1 } }),
    )
    .concat(lighter)
    .filter((unit) => meritOf(unit) && isClean(unit))
    .sort((a, b) => (a.mass ?? 0) - (b.mass ?? 0));
  const smaller = found.find(({ series }) => series === better?.series);
  if (!better || !smaller) return [];
  const { series, size, mass } = better;
  return [
    {
      code: 'better-next-size',
      merit: meritOf(better),
      series,
      size,
      mass,
      outgrown: smaller === better ? undefined : smaller.ratedTorque,
    },
  ];
}
