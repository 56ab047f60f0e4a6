// What an answer says of its unit, beyond the checks.

import { nearest, within } from '../basics/index.js';
import { findSeries, findSize } from '../catalog/index.js';
import type { Notice } from '../explain/index.js';
import { METHODS } from '../methods/index.js';
import { CLOSE_RATIO, type Duty, ratioCheck } from '../rating/index.js';
import { DEFAULTS } from '../request/index.js';
import { lockingRemarks, unwantedLocking } from './conditions.js';
import { motorAtOwnSpeed, motorRemarks, motorSlip } from './motor-remarks.js';
import { gearmotorRemedies, radialRemedies } from './remedies.js';
import { hasCloseRatio, hasUncheckedPeak, isWellLoaded, loadOf } from './standing.js';
import { unitsOutOfScope, unitsWith } from './survey.js';
import type { Candidate } from './types.js';

const CONDITIONS = [...Object.keys(DEFAULTS).filter((key) => key !== 'prefer'), 'reversePause'];

/** What was given and had no bearing, so that nothing is dropped in silence. */
function ignoredInputs(duty: Duty, candidate: Candidate): Notice[] {
  const { request, gearmotor } = duty;
  const series = findSeries(candidate.series);
  const size = series && findSize(series, candidate.size);
  const gearing = size?.gearings.get(candidate.ratio);
  const used: readonly string[] = METHODS[candidate.method].uses(
    series && size && gearing && { series, size, gearing, design: candidate.design },
  );
  const fields = Object.entries(request)
    .filter(([key, value]) => value !== undefined && value !== false && CONDITIONS.includes(key))
    .map(([key]) => key)
    .filter((key) => !used.includes(key === 'reversing' ? 'reversePause' : key));
  if (request.method && request.method !== candidate.method) fields.push('method');
  if (request.stages && series?.estimated.includes('stages')) fields.push('stages');
  if (gearmotor && request.radialInput !== undefined) fields.push('radialInput');
  // An engine's pulsing torque may double the factor where a method counts it.
  const isUncounted = (key: string): boolean => key === 'engine' && request.engine !== 'electric';
  const harmless = fields.filter((key) => !isUncounted(key));
  const notes: Notice[] = harmless.length > 0 ? [{ code: 'unused-input', fields: harmless }] : [];
  if (fields.some(isUncounted)) notes.push({ code: 'engine-uncounted' });
  if (gearmotor && request.elasticInput) notes.push({ code: 'rigid-input' });
  return notes;
}

/** For a unit that is selected or checked. */
export function unitRemarks(duty: Duty, unit: Candidate): Notice[] {
  const { selfLocking } = duty.request;
  const locking = selfLocking === undefined ? [] : selfLocking ? lockingRemarks(unit) : unwantedLocking(unit);
  const { peakTorque = unit.torque } = duty.request;
  const peak: Notice[] = within(unit.torque, peakTorque)
    ? []
    : [{ code: 'peak-below-torque', given: peakTorque, running: unit.torque }];
  if (hasUncheckedPeak(unit)) peak.push({ code: 'peak-unchecked' });
  const { climate = '' } = unit.design;
  const indoors: Notice[] =
    duty.request.outdoors && /[34]$/.test(climate) ? [{ code: 'outdoor-climate', climate }] : [];
  return [...locking, ...peak, ...indoors, ...motorRemarks(duty, unit), ...ignoredInputs(duty, unit)];
}

/** A neighbouring nominal ratio whose actual one gives a nearer speed. */
function nearerRatio(duty: Duty, best: Candidate): Notice[] {
  const series = findSeries(best.series);
  const gearings = [...((series && findSize(series, best.size))?.gearings.values() ?? [])];
  const actual = nearest(
    gearings.map(({ actualRatio }) => actualRatio),
    duty.ratio,
  );
  const nearer = gearings.find(({ actualRatio }) => actualRatio === actual);
  if (!nearer || nearer.ratio === best.ratio || ratioCheck(duty, actual).status === 'fail') return [];
  if (best.actualRatio === best.ratio && actual === nearer.ratio) return [];
  // That ratio may take another size, with an actual ratio of its own.
  const [unit] = unitsWith(duty.request, { series: best.series, nominalRatio: nearer.ratio });
  if (!unit) return [];
  const speed = duty.outputSpeed / (1 + unit.ratioDeviation / 100);
  const isNearer = Math.abs(speed - duty.outputSpeed) < Math.abs(best.outputSpeed - duty.outputSpeed);
  return isNearer ? [{ code: 'nearer-ratio', ratio: nearer.ratio, speed }] : [];
}

/** In a series whose sizes have their own ratios, a larger size may have the close one that the smallest lacks. */
function closerSize({ request }: Duty, best: Candidate): Notice[] {
  if (hasCloseRatio(best) || !findSeries(best.series)?.isImported) return [];
  const [unit] = unitsWith(request, { series: best.series, speedTolerance: CLOSE_RATIO });
  if (!unit || unit.size === best.size) return [];
  return [{ code: 'closer-size', size: unit.size, nearest: unit.ratio }];
}

/** The types that the request left out, and that would be loaded well and twice as much. */
function underLoad(duty: Duty, best: Candidate, isBrief: boolean): Notice[] {
  if (isWellLoaded(best) || duty.request.leastSize) return [];
  const others =
    duty.gearmotor || isBrief ? [] : unitsOutOfScope(duty).filter((unit) => loadOf(unit) >= 2 * loadOf(best));
  const types = [...new Set(others.map(({ type }) => type))].filter((type) => type !== best.type);
  const smallest = best.sizeIndex === 0 ? 'made' : 'passing';
  return [
    { code: 'under-loaded', percent: 100 * loadOf(best), smallest, advice: types.length > 0 ? 'type' : 'none', types },
  ];
}

/** For the unit that a selection puts first. */
export function selectionRemarks(duty: Duty, best: Candidate, isPinned: boolean, isBrief: boolean): Notice[] {
  const notes = [...unitRemarks(duty, best), ...underLoad(duty, best, isBrief)];
  const previous = best.rejected.findLast(({ checks }) => checks.length > 0);
  if (previous) notes.push(...radialRemedies(previous.size, previous.checks, duty.request));
  const doubtful = best.rejected.find(({ reason }) => reason?.code === 'smaller-may-pass')?.reason;
  if (doubtful) notes.push(doubtful);
  if (!isPinned)
    notes.push(
      ...motorSlip(duty, best),
      ...motorAtOwnSpeed(duty, best),
      ...nearerRatio(duty, best),
      ...closerSize(duty, best),
    );
  if (!hasCloseRatio(best)) notes.push(...gearmotorRemedies(duty));
  return notes;
}
