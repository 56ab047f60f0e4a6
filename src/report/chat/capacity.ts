// The answer to «сколько держит?».

import type { Check } from '../../core/rating/index.js';
import type { Candidate } from '../../core/selection/index.js';
import type { Capacity } from '../../core/solve/index.js';
import { checkName } from '../checks.js';
import { bold } from '../markup.js';
import { cellKey } from '../symbols.js';
import { uncapitalize, type Words } from '../words.js';
import { checkLines } from './card-unit.js';
import { type CardLine, lines } from './fit.js';

/** The rated torque, with its row where that is of another input speed. */
function tableLine(w: Words, ratedTorque: number, { steps, inputSpeed }: Candidate): string {
  const read = steps.find(({ symbol, source }) => source && (symbol === 'Tn' || symbol === 'Trow'));
  const row = Number(cellKey(read, 'speed'));
  const torque = w.num(ratedTorque);
  if (!read || !row || row === inputSpeed) return w.t('rating-table', { torque });
  const args = { torque, row: w.exact(row), speed: w.given(inputSpeed), printed: w.num(read.value) };
  return w.t(read.symbol === 'Tn' ? 'rating-other-row' : 'rating-scaled', args);
}

export function capacityLines(w: Words, { ratedTorque, torque, inputPower }: Capacity, unit: Candidate): CardLine[] {
  const { size, ratio, inputSpeed, outputSpeed, serviceFactor, efficiency, checks } = unit;
  const share = ({ demand = 0, limit }: Check): number => (limit ? demand / limit : 0);
  const [tightest] = checks
    .filter(({ id, status }) => status === 'pass' && id !== 'ratio')
    .toSorted((a, b) => share(b) - share(a));
  const isBoundOtherwise = tightest && torque * serviceFactor < 0.98 * ratedTorque;
  return [
    ...lines(
      'never',
      bold(w.t('rating-title', { size, ratio: w.exact(ratio), speed: w.given(inputSpeed) })),
      tableLine(w, ratedTorque, unit),
      w.num(torque) !== w.num(ratedTorque) &&
        w.t('rating-duty', { factor: w.num(serviceFactor), torque: w.exact(torque) }),
      isBoundOtherwise && w.t('rating-bound', { check: uncapitalize(checkName(w, tightest.id)) }),
      w.t('rating-power', { power: w.num(inputPower), speed: w.num(outputSpeed), efficiency: w.fixed(efficiency, 2) }),
    ),
    ...checkLines(w, { ...unit, checks: checks.filter(({ status }) => status !== 'pass') }),
  ];
}
