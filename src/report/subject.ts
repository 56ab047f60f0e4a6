import { findSeries, wormOil } from '../core/catalog/index.js';
import type { Source } from '../core/explain/index.js';
import { DEFAULTS } from '../core/request/index.js';
import type { Candidate } from '../core/selection/index.js';
import type { Result } from '../core/solve/index.js';

export const OIL_SOURCE: Source = { book: 'ntc', table: '1.28–1.32' };

/** The oil of a worm unit, with the lubricant that it is for. */
export function oilOf(
  { task }: Result,
  { type, series, centre, inputSpeed }: Candidate,
): (ReturnType<typeof wormOil> & { lubricant: string }) | undefined {
  if (type !== 'worm' || findSeries(series)?.market) return undefined;
  const lubricant = `${task.values.lubricant ?? DEFAULTS.lubricant}`;
  return { lubricant, ...wormOil(centre, lubricant, Number(task.values.ambient ?? DEFAULTS.ambient), inputSpeed) };
}
