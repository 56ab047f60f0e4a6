// A gearmotor that is named by its output speed may have a motor of any class.

import { powerOf } from '../basics/index.js';
import { findSeries, findSize } from '../catalog/index.js';
import type { Decoded } from '../designation/index.js';

/** Shares: how far a row's output speed, and the power that its torque takes, may be from those in a name. */
const NEAR = { speed: 0.05, power: 0.1 };

/** The input speed of the row of its table that such a name stands for. Of several, the one for its motor, then the weakest. */
export function inputSpeedOfName({
  series: id,
  size,
  ratio,
  outputSpeed,
  motorPower = 0,
}: Decoded): number | undefined {
  const series = findSeries(id);
  if (!series?.isImported || ratio || !outputSpeed) return undefined;
  const rows = [...(findSize(series, size)?.gearings.values() ?? [])].flatMap(({ actualRatio, ratings }) =>
    ratings.filter(({ speed }) => Math.abs(speed / actualRatio / outputSpeed - 1) <= NEAR.speed),
  );
  const powered = rows.filter(({ torque, efficiency }) =>
    [torque.low, torque.high].some(
      (one) => Math.abs(powerOf(one, outputSpeed) / efficiency / motorPower - 1) <= NEAR.power,
    ),
  );
  return (powered.length > 0 ? powered : rows).toSorted((a, b) => a.torque.low - b.torque.low)[0]?.speed;
}
