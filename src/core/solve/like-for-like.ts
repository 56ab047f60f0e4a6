// The selection that keeps as much of an installed unit as the catalogue allows.

import { findSeries, findSize } from '../catalog/index.js';
import type { Decoded } from '../designation/index.js';
import { NMRV } from '../methods/index.js';
import type { SelectRequest } from '../request/index.js';
import {
  type Candidate,
  type Detail,
  hasCloseRatio,
  isWellLoaded,
  type SelectAnswer,
  type Selected,
  selectFor,
} from '../selection/index.js';
import { isSound, type OldUnit } from './old-unit.js';
import { factorPast } from './subject.js';

/** How many times stronger than a unit in trouble its replacement is; and the least factor, where that unit has no tables. */
const STRONGER = 1.25;
const BLIND_FACTOR = 1.5;
/** A shade under 1, so that the old size itself still passes. */
const AS_STRONG = 0.99;

/** The least service factor that the old unit's trouble calls for. */
function factorFor(old: OldUnit, trouble: SelectRequest['trouble']): number | undefined {
  if (!trouble) return undefined;
  if (!old.load || !old.serviceFactor) return BLIND_FACTOR;
  const times = isSound(old, trouble) ? AS_STRONG : STRONGER;
  return Math.floor((100 * times * old.serviceFactor) / old.load) / 100;
}

/** What to keep of the old unit beside its layout, from the most to the least. */
function likenesses(old: OldUnit, { trouble, design, method }: SelectRequest): SelectRequest[] {
  const isWorm = old.type === 'worm';
  // A worm that runs hot may give way to gears. Gears give way to a worm last: with the same motor it has less torque.
  const kin: SelectRequest = isWorm
    ? trouble === 'heat'
      ? {}
      : { type: 'worm' }
    : old.layout
      ? { exclude: 'worm' }
      : {};
  const hollow = old.shaft === 'hollow' && !design?.assembly ? { design: { outputEnd: 'П', ...design } } : { design };
  // The gearmotors' own method only warns of heat.
  const motor: SelectRequest = { gearmotor: true, method: method ?? (trouble === 'heat' ? 'gstu-worm' : undefined) };
  const all = [
    // Two worms have no one layout, so only their own series keeps it.
    ...(old.series && !old.layout ? [{ series: old.series, ...hollow, ...(old.gearmotor && motor) }] : []),
    ...(isWorm && old.gearmotor ? [{ ...kin, ...hollow, ...motor }] : []),
    { ...kin, ...hollow },
    kin,
    ...(old.gearmotor ? [{ ...hollow, ...motor }] : []),
    hollow,
    {},
  ];
  return [...new Map(all.map((one) => [JSON.stringify(one), one])).values()];
}

const defined = (request: SelectRequest): SelectRequest =>
  Object.fromEntries(Object.entries(request).filter(([, value]) => value !== undefined));

const isGood = ({ best }: Selected): boolean => hasCloseRatio(best) && isWellLoaded(best);

function nearestTo(old: OldUnit, request: SelectRequest, detail?: Detail): SelectAnswer {
  const attempts = (layout: OldUnit['layout']): Selected[] => {
    const found: Selected[] = [];
    for (const { design = request.design, ...likeness } of likenesses(old, request)) {
      const answer = selectFor(defined({ layout, ...likeness, ...request, design }), undefined, detail);
      if (answer.status !== 'selected') continue;
      if (isGood(answer)) return [answer];
      found.push(answer);
    }
    return found;
  };
  const fittest = (found: Selected[]): Selected | undefined =>
    found.find(({ best }) => isWellLoaded(best) && found.every((one) => !hasCloseRatio(one.best))) ??
    found.findLast(({ best }) => hasCloseRatio(best)) ??
    found.at(-1);
  return (
    fittest(attempts(old.layout)) ??
    // Parallel shafts are the nearest thing to coaxial ones.
    (old.layout === 'coaxial' ? attempts('parallel').find(isGood) : undefined) ??
    fittest(attempts(undefined)) ??
    selectFor(request, undefined, detail)
  );
}

/** The old size in its own build, unless the request asks for another kind of unit. */
function sameAgain(
  request: SelectRequest,
  old: OldUnit,
  { series, size, design }: Decoded,
  detail?: Detail,
): SelectAnswer | undefined {
  const rated = findSeries(series);
  const sizeIndex = rated && findSize(rated, size)?.index;
  if (!series || sizeIndex === undefined || (request.series ?? series) !== series) return undefined;
  const own = {
    ...(old.gearmotor && { gearmotor: true }),
    ...request,
    series,
    design: { ...design, ...request.design },
  };
  return selectFor(own, { unit: { series, sizeIndex } }, detail);
}

function likeInScope(request: SelectRequest, old: OldUnit, unit: Decoded, detail?: Detail): SelectAnswer {
  const { trouble } = request;
  const same = trouble && isSound(old, trouble) ? sameAgain(request, old, unit, detail) : undefined;
  if (same?.status === 'selected') return same;
  const withFactor = (factor = 0): SelectAnswer =>
    nearestTo(
      old,
      factor > Math.max(1, request.minServiceFactor ?? 0) ? { ...request, minServiceFactor: factor } : request,
      detail,
    );
  let answer = withFactor(factorFor(old, trouble));
  // A worm unit of no greater centre distance is the same unit again, whatever its tables say.
  const isSameAgain = ({ type, centre }: Candidate): boolean =>
    type === 'worm' && old.type === 'worm' && centre <= (old.centre ?? 0);
  while (trouble && !isSound(old, trouble) && answer.status === 'selected' && isSameAgain(answer.best))
    answer = withFactor(
      Math.max(factorPast(answer.best.ratedTorque, answer.best.torque), answer.best.serviceFactor + 0.01),
    );
  if (answer.status !== 'selected' || answer.best.series !== unit.series || Object.keys(unit.design).length === 0)
    return answer;
  // In its own series, the old unit's build can be ordered again.
  const alike = selectFor(
    { ...answer.request, series: unit.series, design: { ...unit.design, ...request.design } },
    undefined,
    detail,
  );
  return alike.status === 'selected' ? alike : answer;
}

/** At a speed that the books' units do not take, a market unit is replaced from its own series, and an NMRV's copy by an NMRV. */
export function likeForLike(request: SelectRequest, old: OldUnit, unit: Decoded, detail?: Detail): SelectAnswer {
  const answer = likeInScope(request, old, unit, detail);
  const own = findSeries(unit.family?.kind === 'worm-nmrv' ? NMRV : unit.series);
  const isTooFast = answer.status === 'none' && answer.reasons.some(({ code }) => code === 'too-fast');
  if (!isTooFast || !own?.market || request.series || request.market === false) return answer;
  const inOwnSeries = likeInScope({ ...request, series: own.id }, old, unit, detail);
  return inOwnSeries.status === 'selected' ? inOwnSeries : answer;
}
