// A student's V-belt: its section, its length, and how many.
import { within } from '../basics/index.js';
import { BELT_LIMITS, beltService, beltTables, designBelt, lengthAt, SLIP, sizeBelt } from '../parts/index.js';
import { codeOfPart, type Fault, type Judge, onWheel, TOO_STRONG } from './judge.js';
import { fold, patternOf } from './names.js';
import type { Grade } from './types.js';

/** Russian names of the sections. В is the Russian name of C, and looks like the Latin B. */
const SECTIONS: Record<string, string> = { О: 'Z', O: 'Z', 0: 'Z', А: 'A', Б: 'B', В: 'C', С: 'C', Г: 'D' };
const PULLEY_STEP = 1.25;
/** A length follows its section, or `L =`. */
const LENGTH = /(?:(?<![\p{L}\d])(?:[\p{L}0]|\(.\)|\p{L}\(.\))[ –—-]*|L\p{L}? ?= ?)(\d{3,5})(?![\d]|[.,]\d)/iu;

const piecesPattern = (): RegExp =>
  new RegExp(`(?<![\\d.,])(\\d\\d?) ?${patternOf('pieces')}|(?<!\\p{L})(?:Z ?=|[Х×]) ?(\\d\\d?)(?![\\d]|[.,]\\d)`, 'u');

/** What of a belt's text its judge does not read. A length means nothing without the student's own ratio. */
export const restOfBelt = (text: string, isOwnRatio: boolean): string => {
  const rest = (isOwnRatio ? text.replace(LENGTH, ' ') : text.replace(LENGTH, 'L = $1')).replace(
    /(?<![\p{L}\d])0(?![\d.,])/u,
    ' ',
  );
  const pieces = piecesPattern().exec(fold(rest));
  return pieces ? rest.slice(0, pieces.index) + rest.slice(pieces.index + pieces[0].length) : rest;
};

/** The lengths that leave the centres between the books' limits, for any large pulley that keeps the ratio. */
function lengthsOn(d1: number, ratio: number, height: number): [shortest: number, longest: number] {
  const [small = 0, large = 0] = [-1, 1].map(
    (sign) => ratio * d1 * (1 - SLIP) * (1 + (sign * BELT_LIMITS.ratioTolerance) / 100),
  );
  return [lengthAt(0.55 * (d1 + small) + height, d1, small), lengthAt(2 * (d1 + large), d1, large)];
}

function sectionIn(text: string): ReturnType<typeof beltTables>['sections'][number] | undefined {
  const upper = text.toUpperCase();
  // In «В(Б)» the Russian name in brackets settles it.
  const letter = (/\((.)\)/.exec(upper) ?? /(?<![\p{L}\d])([\p{L}0])(?!\p{L})/u.exec(upper))?.[1] ?? '';
  return beltTables().sections.find((one) => one.section === (SECTIONS[letter] ?? letter));
}

/** The standard allows a pulley up to two sizes under the smallest that the power table has. Such a belt cannot be rated. */
export function tableAbove(text: string, pulley: number): Grade['beltTable'] {
  const section = sectionIn(text);
  const least = section?.pulleys[0] ?? 0;
  return section && pulley < least && pulley * PULLEY_STEP >= least ? { section: section.name, least } : undefined;
}

export const judgeBelt: Judge = (text, duty, numbers) => {
  const { sections } = beltTables();
  const section = sectionIn(text);
  if (!section) return { code: 'part-unknown' };
  const { Kdyn, Kadd } = beltService(duty);
  const [, pieces, times = pieces] = piecesPattern().exec(fold(text)) ?? [];
  const [pulley, actual] = [numbers('beltPulley'), numbers('beltCount') ?? (times ? Number(times) : undefined)];
  const length = duty.isOwnRatio ? Number(LENGTH.exec(text)?.[1]) : Number.NaN;
  const designs = (pulley ? [pulley] : section.pulleys.filter((d1) => d1 <= (section.powers.at(-1)?.d1 ?? 0))).flatMap(
    (d1) => designBelt(duty, Kdyn + Kadd, section, d1, Number.POSITIVE_INFINITY, length) ?? [],
  );
  const { part } = sizeBelt(duty, false);
  const better = codeOfPart(part);
  const unfit: Fault = { code: 'part-unfit', better, ...onWheel('d1', pulley, part?.diameters[0]) };
  if (designs.length === 0) return unfit;

  const spans = designs.map(({ d1 }) => lengthsOn(d1, duty.ratio, section.height));
  const fitting = designs.filter((_, i) => !(length < (spans[i]?.[0] ?? 0)));
  const isLong = spans.every(([, longest]) => length > longest);
  if (fitting.length === 0 || isLong) return { ...unfit, code: isLong ? 'belt-long' : 'belt-short' };
  if (length && !beltTables().R40.some((one) => within(one, length) && within(length, one)))
    return { code: 'part-unknown' };

  const counts = fitting.map(({ exactCount }) => Math.ceil(exactCount - 1e-9));
  const expected = Math.min(...counts);
  if (actual === undefined) return expected > BELT_LIMITS.count ? unfit : undefined;
  if (actual < expected) return { code: 'belts-few', expected, actual };
  const enough = Math.max(expected, Math.min(Math.max(...counts), BELT_LIMITS.count));
  if (actual > 2 * enough + 1) return { code: 'belts-many', expected: enough, actual };
  const borne = (duty.torque * actual) / Math.max(...fitting.map(({ exactCount }) => exactCount));
  const isLarger = sections.indexOf(section) > sections.findIndex((one) => one.section === part?.section);
  return part && isLarger && borne > TOO_STRONG * duty.torque
    ? { code: 'part-large', expected: duty.torque, actual: borne, better }
    : undefined;
};
