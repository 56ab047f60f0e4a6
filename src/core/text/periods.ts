// Working time as people say it: «две смены по 12 часов», «10 минут работает, 20 стоит», «5 лет, Кгод = 0,8».
import type { Notice } from '../explain/index.js';
import { DEFAULTS } from '../request/index.js';
import type { Claim } from './claims.js';
import { claim, type Fact, type Facts } from './facts.js';
import { YEAR } from './units.js';

export const SHIFT_HOURS = 8;
export const LONGEST_SHIFT = 12;
const DAYS = 365;
/** The working days of a year of five-day weeks, for hours that are given only by the year or the week. */
const WORKING_DAYS = 260;

export const lifeInHours = (years: number, days: number, hours: number): number => Math.round(years * days * hours);

/** A value just past a band's edge, for "more than" and "less than"; elsewhere the figure itself. */
export function bounded(key: string, value: number, bound: string | undefined): number {
  if (key === 'reversePause' && bound === 'less') return Math.min(value, 2) / 2;
  if (key === 'reversePause' && bound === 'more') return value >= 10 ? value + 1 : value;
  if (key === 'startsPerHour' && (bound === 'more' || bound === 'less'))
    return Math.max(0, value + (bound === 'more' ? 1 : -1));
  return key === 'hoursPerDay' && bound === 'more' && value < 24 ? Math.min(24, value + 1) : value;
}

function dailyHours({ one, all }: Facts): Claim[] {
  const [shifts, length, runs, minutes, dayUse] = [
    one('shifts'),
    one('shiftHours'),
    one('dailyRuns') ?? one('dailyStarts'),
    one('runTime'),
    one('dayUse'),
  ];
  const hours = one('restTime') && !minutes && one('hours') ? all('hours').slice(1) : all('hours');
  const [first] = hours;
  const daily = all('hoursPerDay');
  const said = (fact: Fact): Claim => claim('hoursPerDay', bounded('hoursPerDay', fact.value, fact.bound), fact);
  if (shifts) {
    const each = length ?? (first && shifts.value > 1 && first.value <= LONGEST_SHIFT ? first : undefined);
    const others = [...daily, ...hours.filter((fact) => fact !== each)];
    // Hours that are said outright settle how long the shifts are.
    if (!each && others.length > 0) return [...others.map(said), claim(undefined, 0, shifts)];
    const ofShifts = claim('hoursPerDay', shifts.value * (each?.value ?? SHIFT_HOURS), shifts, each);
    const agrees = dayUse && Math.abs(24 * dayUse.value - Number(ofShifts.value)) < 0.5;
    return [ofShifts, ...others.map(said), ...(agrees ? [claim(undefined, 0, dayUse)] : [])];
  }
  const each = first ?? minutes;
  if (
    runs &&
    each &&
    daily.length === 0 &&
    (runs.slot === 'dailyRuns' || each === minutes) &&
    runs.value * each.value <= 24
  )
    return [claim('hoursPerDay', runs.value * each.value, each, runs.slot === 'dailyRuns' ? runs : undefined)];
  if (daily.length + hours.length > 0) return [...daily, ...hours].map(said);
  const rest = one('dailyRest');
  if (rest) return [claim('hoursPerDay', 24 - rest.value, rest)];
  const parts = all('partOfDay');
  if (parts.length > 0)
    return [
      claim(
        'hoursPerDay',
        parts.reduce((sum, { value }) => sum + value, 0),
        ...parts,
      ),
    ];
  if (length) return [claim('hoursPerDay', length.value, length)];
  return dayUse && dayUse.value <= 1 ? [claim('hoursPerDay', 24 * dayUse.value, dayUse)] : [];
}

/** A day's work that is longer than any shift, with no count of shifts, is of usual ones. */
function shiftIn(hoursPerDay: number, shifts: Fact | undefined): number {
  const hours = hoursPerDay / (shifts?.value ?? 1);
  return hours <= LONGEST_SHIFT ? hours : SHIFT_HOURS;
}

/** Minutes are no round number of hours, and the error must not carry a value over a band's edge. */
const rounded = (value: number): number => Number(value.toPrecision(8));

/** Starts and the duty cycle, from a run and a rest, a period, or the starts of a day. */
function cycle({ one, all, isReversing, known }: Facts, hoursPerDay: number): Claim[] {
  const [resting, period, daily, ofShift] = [
    one('restTime'),
    one('period') ?? one('hourly'),
    one('dailyStarts') ?? one('dailyRuns'),
    one('shiftStarts'),
  ];
  const shift = one('shiftHours') ?? (one('shifts') && all('hours').find(({ value }) => value <= LONGEST_SHIFT));
  const running = one('runTime') ?? (resting && one('hours'));
  // «10 минут работает, 20 стоит»: the one unit serves both.
  const inUnitOf = (fact: Fact | undefined, other: Fact | undefined): Fact | undefined =>
    fact && !fact.hasUnit && other?.hasUnit ? { ...fact, value: fact.value * other.scale } : fact;
  const [run, rest] = [inUnitOf(running, resting), inUnitOf(resting, running)];
  const claims = all('startsPerHour').map((fact) =>
    claim('startsPerHour', bounded('startsPerHour', fact.value, fact.bound), fact),
  );
  const length = inUnitOf(period, run)?.value ?? (run && rest ? run.value + rest.value : undefined);
  const starts = Number(claims[0]?.value ?? known.startsPerHour ?? Number.NaN);
  if (length) claims.push({ ...claim('startsPerHour', rounded(1 / length), period ?? rest), isWeak: true });
  else if (ofShift)
    claims.push({
      ...claim('startsPerHour', ofShift.value / (shift?.value ?? shiftIn(hoursPerDay, one('shifts'))), ofShift, shift),
      isWeak: true,
    });
  else if (daily && !(daily.slot === 'dailyRuns' && (run || one('hours')))) {
    const note: Notice = { code: 'starts-from-day', field: 'startsPerHour', starts: daily.value, hours: hoursPerDay };
    claims.push({ ...claim('startsPerHour', daily.value / Math.max(hoursPerDay, 1), daily), isWeak: true, note });
  }
  // With reversing, a lone time of seconds is the pause before it.
  const pause =
    rest && !run
      ? rest
      : run && run.scale < 1 / 60 && !rest && !period && !daily && !ofShift && Number.isNaN(starts)
        ? run
        : undefined;
  if (pause && isReversing) {
    const seconds = pause.hasUnit ? 3600 * pause.value : pause.value;
    return [...claims, claim('reversePause', bounded('reversePause', seconds, pause.bound), pause)];
  }
  const share = run && (length ? run.value / length : run.value * starts);
  return share && share <= 1
    ? [...claims, { ...claim('dutyCycle', rounded(100 * share), run, rest), isWeak: true }]
    : claims;
}

function life({ one }: Facts, hours: number): Claim[] {
  const [span, yearHours, yearDays, yearUse] = [one('years'), one('yearHours'), one('yearDays'), one('yearUse')];
  if (!span) return [];
  const years = Number((span.value / YEAR).toPrecision(4));
  if (yearHours) return [{ ...claim('life', Math.round(years * yearHours.value), span, yearHours), isWeak: true }];
  const share = yearUse && yearUse.value <= 1 ? yearUse : undefined;
  // With no share of the year given, every day counts, which is the safe side.
  const days = Number((yearDays?.value ?? DAYS * (share?.value ?? 1)).toPrecision(6));
  const note: Notice = { code: 'life-from-years', years, days, hours };
  return [{ ...claim('life', lifeInHours(years, days, hours), span, yearDays ?? share), isWeak: true, note }];
}

export function readPeriods(facts: Facts): Claim[] {
  const daily = dailyHours(facts);
  const [yearHours, yearDays] = [facts.one('yearHours'), facts.one('yearDays')];
  const said = daily.find(({ key }) => key)?.value ?? facts.stated.hoursPerDay ?? facts.known.hoursPerDay;
  const spread =
    yearHours && said === undefined ? Math.min(24, yearHours.value / (yearDays?.value ?? WORKING_DAYS)) : 0;
  if (yearHours && spread >= DEFAULTS.hoursPerDay) {
    const note: Notice = { code: 'hours-from-year', field: 'hoursPerDay', days: yearDays?.value ?? WORKING_DAYS };
    daily.push({ ...claim('hoursPerDay', spread, yearHours, yearDays), note });
  }
  const hours = Number(said ?? Math.max(Number(spread.toPrecision(6)), DEFAULTS.hoursPerDay));
  return [...daily, ...cycle(facts, hours), ...life(facts, hours)];
}
