// A card's lines about its unit: the checks, the motor, and why it was chosen.

import { roundDown } from '../../core/basics/index.js';
import { findSeries } from '../../core/catalog/index.js';
import { type Candidate, type Checked, isSmaller, loadOf } from '../../core/selection/index.js';
import { type Margin, notesOf, type Result, replacementOf } from '../../core/solve/index.js';
import { checkLine, checkName, comparison, firstFailure, hasWarning, STATUS_MARKS } from '../checks.js';
import { shortName, unitName, valueText } from '../inputs.js';
import { mono } from '../markup.js';
import { noticeText } from '../notices.js';
import { uncapitalize, type Words } from '../words.js';
import { driveWhyLine } from './drive-splits.js';
import { type CardLine, lines } from './fit.js';

export function checkLines(w: Words, candidate: Candidate): CardLine[] {
  const { checks } = candidate;
  const compared = checks
    .filter(({ why }) => !why)
    .flatMap((check, i) => lines(check.status === 'pass' && i > 0 ? 'late' : 'never', checkLine(w, check, candidate)));
  const [input, output] = checks.filter(({ why }) => why === 'not-given');
  const limits = { input: w.num(input?.limit ?? 0), output: w.num(output?.limit ?? 0) };
  const notGiven = output
    ? `${STATUS_MARKS.skipped} ${w.t('check-radials-not-given', limits)}`
    : input && checkLine(w, input, candidate);
  const noData = checks.filter(({ status }) => status === 'no-data');
  // A limit that the books lack matters most for a load that is known to be there.
  const unchecked = noData.filter(({ id, demand }) => id.startsWith('radial') && demand);
  const names = noData
    .filter((check) => !unchecked.includes(check))
    .map(({ id }) => uncapitalize(checkName(w, id)))
    .join(', ');
  const isMarket = findSeries(candidate.series)?.market;
  const heat = checks.find(({ id, status }) => id === 'thermal' && status === 'skipped');
  return [
    ...compared,
    ...lines(
      'never',
      ...unchecked.map(
        ({ id, demand = 0 }) =>
          `${STATUS_MARKS.warn} ${w.t('check-load-unchecked', { check: checkName(w, id), force: w.num(demand) })}`,
      ),
    ),
    ...lines('early', notGiven),
    ...lines(
      isMarket || noData.some((check) => check.demand && !unchecked.includes(check)) ? 'never' : 'late',
      names && `${STATUS_MARKS['no-data']} ${w.t('check-no-data', { checks: names })}`,
    ),
    ...lines('always', heat && checkLine(w, heat, candidate)),
  ];
}

/** A unit that turns faster than asked gives less torque, or takes more power. From this many times, the card says so. */
const NOTICEABLE = 1.02;

export function motorLines(w: Words, result: Result, unit: Candidate): CardLine[] {
  const { task } = result;
  const { motorPower, motorPowerWithFactor = 0, motor, motorTorque = 0, powerAtSpeed } = unit;
  const power = w.num(motorPower);
  // A gearmotor's designation may name its motor's power.
  const own = task.values['motor.power'] ?? (motorTorque && !motor?.name ? motor?.power : undefined);
  const gives = { power: w.num(Number(own ?? motorPower), 4), torque: w.num(motorTorque) };
  if (own !== undefined)
    return lines('never', w.t('card-motor-own', { ...gives, needed: w.num(powerAtSpeed ?? motorPower) }));
  const isElectric = (task.values.engine ?? 'electric') === 'electric';
  const short = notesOf(result).find(({ code }) => code === 'motor-short-at-speed');
  const [name, rated] = short ? [short.name, short.enough] : [motor?.name, motor?.power];
  const named =
    isElectric && Boolean(name) && w.t('card-motor-named', { name: `${name}`, power: w.exact(Number(rated)) });
  if (motorTorque)
    return [
      // A replacement's comparison has this torque already.
      ...lines(replacementOf(result) ? 'always' : 'never', w.t('card-power-gives', gives)),
      ...lines(
        'late',
        unit.torque > NOTICEABLE * motorTorque && w.t('card-power-cautious', { torque: w.num(unit.torque) }),
      ),
      ...lines('always', named && w.t('card-motor-like', { named })),
    ];
  const least =
    powerAtSpeed && (short || powerAtSpeed > NOTICEABLE * motorPower)
      ? w.t('card-motor-at-speed', { power: w.num(powerAtSpeed), speed: w.num(unit.outputSpeed) })
      : w.t('card-motor', { power });
  const withFactor = w.num(motorPowerWithFactor);
  return [
    ...lines('never', least + (named ? `, ${named}` : '')),
    ...lines(
      'always',
      motorPowerWithFactor > motorPower && withFactor !== power && w.t('card-motor-2009', { power: withFactor }),
    ),
  ];
}

export function smallerLine(w: Words, { rejected }: Candidate): string | undefined {
  const previous = rejected.at(-1);
  const failed = previous && firstFailure(previous.checks);
  if (!failed) return previous?.reason && noticeText(w, previous.reason);
  return w.t('card-smaller', {
    size: previous.size,
    check: checkName(w, failed.id),
    comparison: comparison(w, failed),
  });
}

/** A unit that would be loaded less than this is not worth naming as the next choice. */
const NO_RIVAL = 0.1;

/** Why this unit, and which comes next. */
export function whyLine(w: Words, result: Result, best: Candidate): string | undefined {
  const { kind, answer } = result;
  if (answer.status !== 'selected' || kind === 'check') return undefined;
  if (kind === 'drive') return driveWhyLine(w, answer);
  if (answer.replacement?.old.name === best.size) return undefined;
  const next = answer.candidates[1];
  if (!next && result.task.values.leastSize) return undefined;
  if (!next) return w.t('card-why-alone', { series: valueText(w, 'series', best.series) });
  if (loadOf(next) < NO_RIVAL && answer.why === 'oversized') return w.t('card-why-no-rival');
  return w.t('card-why', { why: w.t(`why-first-${answer.why}`), other: shortName(w, next) });
}

/** "При 16 ч/сут или средних толчках нужен Ч-160М." Unless that is sure to be the answer, the size is an example. */
export function marginLine(w: Words, margins: Margin[], isSure: boolean): string | undefined {
  const sentences = [...new Set(margins.map(({ size }) => size))].map((size, i) => {
    const cases = margins
      .filter((margin) => margin.size === size)
      .map(({ key, value }) => w.t(`margin-${key}`, { value: `${value}` }));
    const last = cases.pop();
    const list = cases.length > 0 ? `${cases.join(', ')} ${w.t('card-or')} ${last}` : `${last}`;
    if (!size) return w.t(isSure ? 'card-margin-none' : 'card-margin-none.open', { list });
    return w.t(isSure ? 'card-margin' : i === 0 ? 'card-margin.example' : 'card-margin.next', { list, size });
  });
  return sentences.join(' ') || undefined;
}

export function checkVerdict(w: Words, { status, checked, best, maxTorque }: Checked): (string | undefined)[] {
  const isSame = best?.size === checked?.size && best?.ratio === checked?.ratio;
  // The torque that it carries is beside the point when something else fails it.
  const failsOtherwise = checked?.checks.some(
    ({ id, status }) => status === 'fail' && /^(radial|ratio|start|peak)/.test(id),
  );
  const lead =
    status === 'fail'
      ? 'card-right-size'
      : best && checked && isSmaller(best, checked)
        ? hasWarning(best)
          ? 'card-smaller-would-warn'
          : 'card-smaller-would-do'
        : undefined;
  return [
    maxTorque && !failsOtherwise ? w.t('card-max-torque', { torque: w.exact(roundDown(maxTorque)) }) : undefined,
    status === 'pass' && isSame ? w.t('card-is-smallest') : undefined,
    best && lead && `${w.t(lead)} ${mono(unitName(w, best))}`,
  ];
}
