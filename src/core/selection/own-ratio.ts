// The sizes of a market series may each have their own ratios, and each ratio its own speeds.

import { type Gearing, hasStages, type Reducer } from '../catalog/index.js';
import { assess, type FactorReader, isPermittedRatio } from '../rating/index.js';
import { hasCloseRatio } from './standing.js';

/** The nearest of a size's close ratios that passes; else the nearest that is rated at this speed; else the nearest. */
export function ownGearing(reader: FactorReader, unit: Omit<Reducer, 'gearing'>): Gearing | undefined {
  const { duty } = reader;
  const gap = ({ actualRatio }: Gearing): number => Math.abs(actualRatio - duty.ratio);
  const permitted = [...unit.size.gearings.values()]
    .filter(({ actualRatio }) => isPermittedRatio(duty, actualRatio))
    .sort((a, b) => gap(a) - gap(b));
  if (permitted.length < 2) return permitted[0];
  let rated: Gearing | undefined;
  for (const gearing of permitted) {
    const { series, size, design } = unit;
    const outcome =
      hasStages(series, gearing, duty.request.stages) && assess(reader, { series, size, gearing, design });
    if (!outcome || 'code' in outcome) continue;
    if (outcome.passes && hasCloseRatio(outcome.verdict)) return gearing;
    rated ??= gearing;
  }
  return rated ?? permitted[0];
}
