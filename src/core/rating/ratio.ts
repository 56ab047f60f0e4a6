// Whether a ratio gives the speed that was asked for.

import { extended, within } from '../basics/index.js';
import type { Trace } from '../explain/index.js';
import { compare } from './checks.js';
import type { Duty } from './duty.js';
import type { Check, Load } from './types.js';

/** Per cent: up to the first a ratio passes, up to the second it is a warning. */
export const CLOSE_RATIO = 5;
const USABLE_RATIO = 15;
/** A speed that is a limit rules out one side, so the ratio may be a whole step of the series away. */
const USABLE_BOUNDED_RATIO = 30;

export const ratioDeviation = (ratio: number, wanted: number): number => (100 * (ratio - wanted)) / wanted;

export const isUsableRatio = (ratio: number, wanted: number): boolean =>
  within(Math.abs(ratioDeviation(ratio, wanted)), USABLE_RATIO);

/** The user's tolerance and bound are conditions: a ratio outside them fails. */
export function ratioCheck({ ratio: wanted, request }: Duty, actual: number): Check {
  const { speedBound, speedTolerance } = request;
  const deviation = Math.abs(ratioDeviation(actual, wanted));
  if (speedBound && !(speedBound === 'max' ? within(wanted, actual) : within(actual, wanted)))
    return compare('ratio', deviation, 0, ['du']);
  if (speedTolerance !== undefined) {
    const ofSpeed = Math.abs(ratioDeviation(wanted, actual));
    return compare('ratio', within(deviation, 1e-9) ? 0 : ofSpeed, speedTolerance, ['dn']);
  }
  const isUsable = within(deviation, speedBound ? USABLE_BOUNDED_RATIO : USABLE_RATIO);
  return compare('ratio', deviation, CLOSE_RATIO, ['du'], isUsable ? 'warn' : 'fail');
}

export const isPermittedRatio = (duty: Duty, actual: number): boolean => ratioCheck(duty, actual).status !== 'fail';

export function explainRatio({ duty, reducer, rating }: Load, trace: Trace): void {
  const { inputSpeed: n1, outputSpeed: n2, ratio: u, request } = duty;
  const { ratio: uN, actualRatio: uA } = reducer.gearing;
  if (request.outputSpeed === undefined) trace.computed('n2', n2, 'n1 / u', { n1, u });
  else trace.computed('u', u, 'n1 / n2', { n1, n2 });
  trace.read('uN', uN, rating.source);
  if (uA !== uN)
    trace.read('uA', uA, extended(rating.source, { row: { ratio: uN }, column: { size: reducer.size.name } }));
  const [ratio, speed] = uA === uN ? ['uN', 'n2N'] : ['uA', 'n2A'];
  trace.computed('du', Math.abs(ratioDeviation(uA, u)), `100 * abs(${ratio} - u) / u`, { [ratio]: uA, u });
  trace.computed('n2N', n1 / uN, 'n1 / uN', { n1, uN });
  if (uA !== uN) trace.computed('n2A', n1 / uA, 'n1 / uA', { n1, uA });
  if (request.speedTolerance !== undefined)
    trace.computed('dn', Math.abs(ratioDeviation(n1 / uA, n2)), `100 * abs(${speed} - n2) / n2`, {
      [speed]: n1 / uA,
      n2,
    });
}
