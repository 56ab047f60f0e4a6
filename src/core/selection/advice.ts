// The books' warnings on one unit under one duty.

import { within } from '../basics/index.js';
import { coldestForOil, estimateNotices, originNotices, pourPoint, rulesFor, wormService } from '../catalog/index.js';
import type { Trace } from '../explain/index.js';
import { NMRV } from '../methods/index.js';
import type { Check, Load } from '../rating/index.js';

/** The catalogue advises against single worm stages above this ratio in continuous duty. */
const HIGH_WORM_RATIO = 40;
/** Hours; the worm books call a longer life uneconomical. */
const ECONOMICAL_LIFE = 20_000;

/** The limits that the НТЦ catalogue sets a worm unit's lubricant. */
function lubricantAdvice({ duty, reducer }: Load, trace: Trace): void {
  const { ambient, lubricant } = duty;
  if (lubricant === 'semi-fluid') {
    const { greaseColdest, greaseVelocity } = wormService();
    if (ambient < greaseColdest) trace.note({ code: 'grease-cold', ambient, limit: greaseColdest });
    // No wheel's diameter is printed, but its radius is under the centre distance.
    const velocity = (2 * Math.PI * reducer.size.centre * duty.inputSpeed) / reducer.gearing.ratio / 60_000;
    if (velocity > greaseVelocity) trace.note({ code: 'grease-fast', velocity, limit: greaseVelocity });
    return;
  }
  const pour = pourPoint(lubricant);
  if (pour !== undefined && ambient < pour) trace.note({ code: 'oil-preheat', ambient, limit: pour });
  else if (ambient < coldestForOil()) trace.note({ code: 'oil-cold', ambient, limit: coldestForOil() });
}

/** °C. In warmer air than this, heat that is not rated becomes a warning. */
const WARM = 30;

/** What a maker's table leaves to the buyer. */
function marketAdvice({ duty, reducer: { series, size } }: Load, checks: Check[], trace: Trace): void {
  for (const notice of originNotices(series, size)) trace.note(notice);
  if (duty.ambient > WARM && checks.some(({ id, status }) => id === 'thermal' && status === 'no-data'))
    trace.note({ code: 'heat-unrated', ambient: duty.ambient });
  if (series.id === NMRV) trace.note({ code: duty.gearmotor ? 'nmrv-flange' : 'nrv-input' });
}

const TABLE_SPEED = 1500;

export function advice(load: Load, checks: Check[], trace: Trace): void {
  const { duty, reducer, torque, serviceFactor } = load;
  const { series, gearing } = reducer;
  if (checks.some(({ id, status }) => id === 'ratio' && status === 'warn')) {
    trace.note({
      code: 'ratio-off',
      ...(duty.request.speedBound && { bound: duty.request.speedBound }),
      speed: duty.inputSpeed / gearing.actualRatio,
      wanted: duty.outputSpeed,
      inputSpeed: duty.outputSpeed * gearing.actualRatio,
      // Above the tables' speed the ratings fall, and a gearmotor has no room for a belt.
      by:
        duty.request.speedBound || duty.outputSpeed * gearing.actualRatio > TABLE_SPEED
          ? 'none'
          : duty.gearmotor
            ? 'inverter'
            : 'belt',
    });
  }
  for (const { id, status, demand, limit = 0 } of checks) {
    if (status !== 'pass' || demand === undefined) continue;
    const real = id === 'power' ? demand / serviceFactor : torque;
    if ((id === 'torque' || id === 'power' || id === 'series-note') && !within(real, limit)) {
      trace.note({ code: 'over-rating', check: id, demand: real, limit });
      break;
    }
  }
  // The catalogue keeps such ratios for when self-locking is wanted.
  const isHigh = gearing.ratio > HIGH_WORM_RATIO && !duty.request.selfLocking;
  const isCatalogued = series.type === 'worm' && !series.market;
  if (isCatalogued && gearing.stages === 1 && isHigh && duty.dutyCycle === 100) {
    trace.note({ code: 'high-worm-ratio', limit: HIGH_WORM_RATIO });
  }
  if (isCatalogued && duty.life > ECONOMICAL_LIFE) trace.note({ code: 'long-life', limit: ECONOMICAL_LIFE });
  if (series.market) marketAdvice(load, checks, trace);
  if (isCatalogued) lubricantAdvice(load, trace);
  for (const notice of estimateNotices(series)) trace.note(notice);
  for (const { effect } of rulesFor(reducer, duty)) {
    if (effect === 'jet-lubrication' || effect === 'by-agreement') trace.note({ code: effect });
  }
}
