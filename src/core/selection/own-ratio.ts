// The sizes of a market series may each have their own ratios, and each ratio its own speeds.

import { type Gearing, hasStages, type Reducer } from '../catalog/index.js';
import { assess, type FactorReader, ratioCheck } from '../rating/index.js';
import { hasCloseRatio } from './standing.js';

/** The nearest of a size's close ratios that passes; else the nearest that is rated at this speed; else the nearest. */
export function ownGearing(reader: FactorReader, unit: Omit<Reducer, 'gearing'>): Gearing | undefined {
  const { duty } = reader;
  const gap = ({ actualRatio }: Gearing): number => Math.abs(actualRatio - duty.ratio);
  const permitted = [...unit.size.gearings.values()]
    .filter(({ actualRatio }) => ratioCheck(duty, actualRatio).status !== 'fail')
    .sort((a, b) => gap(a) - gap(b));
  if (permitted.length < 2) return permitted[0];
  const rated = permitted.flatMap((gearing) => {
    const outcome = hasStages(unit.series, gearing, duty.request.stages) && assess(reader, { ...unit, gearing });
    return !outcome || 'code' in outcome ? [] : { gearing, passes: outcome.passes && hasCloseRatio(outcome.verdict) };
  });
  return (rated.find(({ passes }) => passes) ?? rated[0])?.gearing ?? permitted[0];
}
