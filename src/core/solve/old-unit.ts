// The installed unit under the duty that its replacement is to carry.

import { torqueOf } from '../basics/index.js';
import { findSeries, findSize, originNotices } from '../catalog/index.js';
import { type Decoded, decodeDesignation, foldCode, readFamily } from '../designation/index.js';
import type { Notice } from '../explain/index.js';
import { METHODS } from '../methods/index.js';
import { type Check, resolveDuty } from '../rating/index.js';
import type { SelectRequest } from '../request/index.js';
import { type Candidate, checkFor, loadOf } from '../selection/index.js';
import { factsOfName, ratedFacts, type UnitFacts } from './unit-facts.js';

export interface OldUnit extends UnitFacts {
  /** Where the catalogue rates it: its checks, and the greatest share of a limit that the duty takes. */
  checks?: Check[];
  load?: number;
  serviceFactor?: number;
  /** The highest rating that its table can be read as; it is checked against the lowest. */
  highestRating?: number;
}

/** A unit that is loaded no more than this is well within its limits. */
const SOUND_LOAD = 0.7;

/** «МЧ-100-40» is the catalogue's gearmotor of that ratio, unless the request says that 40 is its output speed. */
export function decodeOld(name: string, { outputSpeed }: SelectRequest): Decoded {
  const unit = decodeDesignation(name);
  const isSpeed = outputSpeed === unit.ratio && unit.notes.some(({ code }) => code === 'ratio-or-speed');
  return isSpeed
    ? {
        status: 'decoded',
        type: unit.type,
        gearmotor: true,
        outputSpeed,
        family: readFamily(foldCode(name))?.unit,
        design: {},
        notes: [],
      }
    : unit;
}

/** Where its name was not read in the one plain way, or its tables may not be its own maker's. */
export function nameNotes(unit: Decoded): Notice[] {
  const series = findSeries(unit.series);
  const size = series && findSize(series, unit.size);
  return [
    ...unit.notes.filter(
      ({ code, alike }) => /^(not-as-named|ratio-or-speed|no-such-(size|ratio))$/.test(code) || alike === 'no',
    ),
    ...(series && size ? originNotices(series, size) : []),
  ];
}

function checkOld(request: SelectRequest, designation: string, unit: Decoded): Candidate | undefined {
  if (!unit.type || !findSeries(unit.series)) return undefined;
  // What steers the choice of the new unit says nothing of the old.
  const {
    type,
    series,
    stages,
    gearmotor,
    exclude,
    layout,
    design,
    factors,
    method,
    selfLocking,
    speedBound,
    speedTolerance,
    minServiceFactor,
    leastSize,
    nominalRatio,
    ...duty
  } = request;
  const speeds = resolveDuty(request);
  if ('status' in speeds) return undefined;
  const answer = checkFor({
    ...duty,
    ...(method && METHODS[method].types.includes(unit.type) && { method }),
    ...(unit.ratio && { inputSpeed: speeds.inputSpeed, ratio: undefined, outputSpeed: undefined }),
    designation,
  });
  return 'checked' in answer ? answer.checked : undefined;
}

export function oldUnitOf(request: SelectRequest, name: string, unit: Decoded): OldUnit {
  const facts = factsOfName(name, unit);
  const rated = checkOld(request, name, unit);
  if (rated) {
    const checks = rated.checks.filter(({ id }) => id !== 'ratio');
    const span = rated.notes.find(({ code, check }) => code === 'lower-bound' && check === 'torque');
    return {
      ...facts,
      ...ratedFacts(rated, request),
      checks,
      load: loadOf(rated),
      serviceFactor: rated.serviceFactor,
      ...(span && { highestRating: Number(span.high) }),
    };
  }
  const duty = resolveDuty(request);
  if ('status' in duty) return facts;
  const outputSpeed = unit.ratio ? duty.inputSpeed / unit.ratio : (unit.outputSpeed ?? duty.outputSpeed);
  // Gears lose little, so the torque without losses is near the truth. A worm's is not.
  const power = unit.family && unit.type !== 'worm' ? request.inputPower : undefined;
  return { ...facts, outputSpeed, torque: power && torqueOf(power, outputSpeed) };
}

export const heatOf = ({ checks }: Pick<OldUnit, 'checks'>): Check | undefined =>
  checks?.find(({ id, limit }) => id === 'thermal' && limit);

/** The check that it does not meet; of several, the one that explains the trouble. */
function overloadOf(old: OldUnit, trouble: SelectRequest['trouble']): Check | undefined {
  const over =
    old.checks?.filter(({ id, status }) => status === 'fail' || (id === 'thermal' && status === 'warn')) ?? [];
  return over.find(({ id }) => id === 'thermal' && trouble === 'heat') ?? over[0];
}

/** Whether the tables clear it of the trouble. */
export const isSound = (old: OldUnit, trouble: SelectRequest['trouble']): boolean =>
  (old.load ?? 1) <= SOUND_LOAD && !overloadOf(old, trouble) && (trouble !== 'heat' || heatOf(old) !== undefined);

/** What the tables show of it. */
export function verdictOn(old: OldUnit, trouble: SelectRequest['trouble']): Notice[] {
  if (old.load === undefined) return [];
  const over = overloadOf(old, trouble);
  if (over) {
    const figures = { check: over.id, demand: over.demand, limit: over.limit };
    const high = over.id === 'torque' && old.highestRating;
    return [high ? { code: 'old-over-lowest', ...figures, high } : { code: 'old-overloaded', ...figures }];
  }
  const percent = Math.round(100 * old.load);
  if (trouble && isSound(old, trouble)) return [{ code: 'old-sound', percent }];
  const load: Notice = { code: 'old-loaded', percent };
  return trouble === 'heat' && !heatOf(old) ? [load, { code: 'old-heat-unknown' }] : [load];
}
