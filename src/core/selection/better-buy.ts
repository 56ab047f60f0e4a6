// A unit that lost by the rules, and that a buyer may still prefer.

import type { Notice } from '../explain/index.js';
import { CLOSE_RATIO, type Duty, ratioDeviation } from '../rating/index.js';
import type { Found } from './search.js';
import {
  hasCloseRatio,
  hasUncheckedLoad,
  isWellUsed,
  outlineShare,
  type Standing,
  warnsOf,
  weighsAtMost,
} from './standing.js';
import { unitsWith } from './survey.js';

/**
 * To be named beside the best unit, another has at most this share of its mass or outline, or is no larger and this much
 * more efficient, or misses the ratio by this many per cent less.
 */
const MUCH = { lighter: 0.75, smaller: 0.5, leaner: 0.03, nearer: 10 };

/**
 * The better buy may have lost by a hair's under-load. Or it is another size: of a series that lost by its starting
 * overload or its actual ratio, or of the winner's own if that needs cooling.
 */
export function betterBuy({ request, ratio }: Duty, best: Standing, found: Found[]): Notice[] {
  const gain = (unit: Standing): number => Math.abs(best.ratioDeviation) - Math.abs(unit.ratioDeviation);
  const meritOf = (unit: Standing): keyof typeof MUCH | 'cooler' | 'catalogued' | false => {
    if (unit.series === best.series) return 'cooler';
    if (gain(unit) >= MUCH.nearer) return 'nearer';
    if (!hasCloseRatio(unit) && gain(unit) < 0) return false;
    if (best.type === 'bevel' && unit.type !== 'bevel') return 'catalogued';
    if (unit.mass && best.mass) return weighsAtMost(unit, MUCH.lighter, best) && 'lighter';
    const share =
      (unit.type === 'worm' && best.type === 'worm') || !isWellUsed(unit) ? undefined : outlineShare(unit, best);
    if (share === undefined) return false;
    return share <= MUCH.smaller
      ? 'smaller'
      : share <= 1 && unit.efficiency - best.efficiency >= MUCH.leaner && 'leaner';
  };
  const isClean = (unit: Standing): boolean =>
    !hasUncheckedLoad(unit) && unit.checks.every(({ id, status }) => status !== 'warn' || id === 'ratio');
  const lighter = found.filter(
    (unit) => unit.series !== best.series && hasCloseRatio(unit) && meritOf(unit) !== 'nearer',
  );
  const larger = found
    .filter((unit) =>
      unit.series === best.series ? warnsOf(unit, 'thermal') : meritOf(unit) && warnsOf(unit, 'start-overload'),
    )
    .flatMap(({ series, type, sizeIndex }) =>
      unitsWith(request, { type, series }, { unit: { series, sizeIndex: sizeIndex + 1 } }),
    );
  // Where actual ratios differ from nominal ones, another size or ratio may have the close speed.
  const closer = found
    .filter(
      (unit) =>
        unit.series !== best.series &&
        !hasCloseRatio(unit) &&
        unit.ratioDeviation !== ratioDeviation(unit.ratio, ratio),
    )
    .flatMap(({ series, type }) => unitsWith(request, { type, series, speedTolerance: CLOSE_RATIO }));
  const [better] = [...larger, ...closer, ...lighter]
    .filter((unit) => meritOf(unit) && isClean(unit))
    .sort((a, b) => (a.mass && b.mass ? a.mass - b.mass : 0));
  const smaller = found.find(({ series }) => series === better?.series);
  if (!better || !smaller) return [];
  const { series, size, mass, efficiency } = better;
  return [
    {
      code: 'better-next-size',
      merit: meritOf(better),
      series,
      size,
      mass,
      efficiency,
      isNext: better.sizeIndex > smaller.sizeIndex,
      ...(better.ratio !== smaller.ratio && { nominalRatio: better.ratio }),
    },
  ];
}
