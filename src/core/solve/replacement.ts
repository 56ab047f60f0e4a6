// A selection or a check in place of an installed unit, with the two compared.

import { findSeries } from '../catalog/index.js';
import { type Decoded, decodeDesignation, dutyOfName, dutyToTakeOver, type NameDuty } from '../designation/index.js';
import type { Notice } from '../explain/index.js';
import { NMRV } from '../methods/index.js';
import { missingInputs } from '../rating/index.js';
import type { CheckRequest, SelectRequest } from '../request/index.js';
import {
  type Candidate,
  type CheckAnswer,
  checkFor,
  type Detail,
  inputSpeedOfName,
  type SelectAnswer,
} from '../selection/index.js';
import { freeSpeed } from './free-speed.js';
import { likeForLike } from './like-for-like.js';
import { decodeOld, heatOf, nameNotes, type OldUnit, oldUnitOf, verdictOn } from './old-unit.js';
import { reserveNotes, withReserveExplained } from './reserve.js';
import { factsOfCandidate, factsOfName, type UnitFacts } from './unit-facts.js';

export interface Replacement {
  old: OldUnit;
  /** Absent while there is no unit to compare with. */
  new?: UnitFacts;
  /** The inputs that are as the old unit's name gives them. */
  fromName: NameDuty;
  notes: Notice[];
}

/** What an answer to a request with `replaces` also carries. */
export interface Compared {
  replacement?: Replacement;
}

/** A torque under this share of the old unit's is a loss worth a warning. */
const SAME_TORQUE = 0.93;

/** The inputs among `values` that are as the name of the unit to replace gives them. */
export function takenFromName(values: Partial<Record<keyof NameDuty | 'replaces', unknown>>): NameDuty {
  const duty = values.replaces === undefined ? {} : dutyToTakeOver(decodeDesignation(`${values.replaces}`));
  const given = new Map(Object.entries(values));
  return Object.fromEntries(Object.entries(duty).filter(([key, value]) => given.get(key) === value));
}

function differences(old: OldUnit, fresh: UnitFacts, { inputPower }: SelectRequest, isFree: boolean): Notice[] {
  const notes: Notice[] = [];
  if (!old.layout && !old.type && isFree) notes.push({ code: 'old-unknown' });
  if (old.layout && old.layout !== fresh.layout) notes.push({ code: isFree ? 'layout-lost' : 'layout-changed' });
  // Without tables the old torque is only a bound, which gears come near and a worm does not.
  const isComparable = old.checks !== undefined || fresh.type === 'worm';
  if (isComparable && inputPower && old.torque && fresh.torque && fresh.torque < SAME_TORQUE * old.torque)
    notes.push({
      code: 'less-torque',
      needed: (inputPower * old.torque) / fresh.torque,
      moment: Math.ceil(old.torque),
    });
  if (old.ratedTorque && fresh.ratedTorque && fresh.ratedTorque < SAME_TORQUE * old.ratedTorque)
    notes.push({ code: 'new-weaker' });
  if (old.gearmotor && !fresh.gearmotor)
    notes.push({
      code:
        fresh.series === NMRV ? 'motor-on-flange' : findSeries(fresh.series)?.market ? 'motor-by-maker' : 'motor-apart',
    });
  return [...notes, { code: 'mounting-unknown' }];
}

const isKindFree = ({ type, series, layout, exclude, gearmotor, designation }: CheckRequest): boolean =>
  (type ?? series ?? layout ?? exclude ?? gearmotor ?? designation) === undefined;

function heatNotes(unit: Candidate): Notice[] {
  const heat = heatOf(unit);
  if (heat?.status === 'pass') return [{ code: 'new-heat', check: heat.id, demand: heat.demand, limit: heat.limit }];
  return unit.checks.some(({ id, status }) => id === 'thermal' && status === 'no-data')
    ? [{ code: 'new-heat-unknown' }]
    : [];
}

interface Installed {
  /** With what the name gives. */
  request: CheckRequest;
  assumed: string[];
  unit: Decoded;
  old: OldUnit;
}

function installedOf(given: CheckRequest, name: string): Installed {
  const unit = decodeOld(name, given);
  const named = { ...dutyToTakeOver(unit, given), ...given };
  const isSpeedFree = factsOfName(name, unit).gearmotor && missingInputs(named).includes('inputSpeed');
  const request = isSpeedFree ? { ...named, inputSpeed: freeSpeed(named, unit, isKindFree(given)) } : named;
  const ownSpeed =
    given.oldInputSpeed ?? (isSpeedFree ? (dutyOfName(unit).inputSpeed ?? inputSpeedOfName(unit)) : undefined);
  const ownRatio = given.oldRatio && { ratio: given.oldRatio, outputSpeed: undefined };
  const old = oldUnitOf({ ...request, ...(ownSpeed && { inputSpeed: ownSpeed }), ...ownRatio }, name, unit);
  return { request, assumed: isSpeedFree ? ['inputSpeed'] : [], unit, old };
}

function compared<Answer extends SelectAnswer | CheckAnswer>(
  answer: Answer,
  { request, assumed, unit, old }: Installed,
  chosen?: Candidate,
): Answer & Compared {
  if (answer.status === 'invalid') return answer;
  const fresh = chosen && factsOfCandidate(chosen, request);
  const notes: Notice[] = [
    ...nameNotes(unit).filter(({ code }) => code !== 'maker-figures' || chosen?.series !== unit.series),
    ...verdictOn(old, request.trouble),
    ...(chosen && request.trouble === 'heat' ? heatNotes(chosen) : []),
    ...(chosen && fresh
      ? [
          ...reserveNotes(old, request, answer.request, chosen),
          ...differences(old, fresh, request, isKindFree(request)),
        ]
      : []),
  ];
  return {
    ...answer,
    ...('assumed' in answer && { assumed: [...assumed, ...answer.assumed] }),
    ...('notes' in answer && { notes: [...answer.notes, ...notes] }),
    replacement: { old, new: fresh, fromName: takenFromName(request), notes },
  };
}

export function selectInPlaceOf(name: string, given: SelectRequest, detail?: Detail): SelectAnswer & Compared {
  const installed = installedOf(given, name);
  const { request, old, unit } = installed;
  const answer = withReserveExplained(likeForLike(request, old, unit, detail), old, request);
  return compared(answer, installed, answer.status === 'selected' ? answer.best : undefined);
}

export function checkInPlaceOf(name: string, given: CheckRequest): CheckAnswer & Compared {
  const installed = installedOf(given, name);
  const answer = checkFor(installed.request);
  return compared(answer, installed, 'checked' in answer ? answer.checked : undefined);
}
