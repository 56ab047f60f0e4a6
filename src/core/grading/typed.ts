// A typed variant with a student's own figures among its words, or after «мой расчёт:».

import { decodeDesignation, findMotorName, transliterateSeries } from '../designation/index.js';
import { nominalRatios } from '../methods/index.js';
import { normalize, type Reading, readText } from '../text/index.js';
import { designationsIn, motorsIn } from './corrections.js';
import { fold, numberOf } from './names.js';
import { hasBothSpeeds } from './ratio.js';
import { Sieve, workPatterns } from './sieve.js';
import type { Work } from './types.js';
import { spreadFactors, withWorking } from './working.js';

export interface TypedWork {
  /** Of the variant alone. */
  reading: Reading;
  work: Work;
  /** It holds only factors, or only their product: what an engineer types to put their own in place of the tables'. */
  mayOverride: boolean;
}

const LONGEST = 4096;
/** The share by which a unit's actual ratio may differ from its nominal one. */
const ACTUAL_RATIO = 0.05;
/** A drive's plain «u» is the one of its two ratios that is not named; of both, the reducer's only if it is a nominal one. */
function plainRatioOf({ work, text }: Sieve): string {
  if ('totalRatio' in work) return 'reducerRatio';
  if ('reducerRatio' in work) return 'totalRatio';
  const value = numberOf([...fold(text).matchAll(workPatterns().plainRatio)].at(-1)?.[2] ?? '') ?? 0;
  const own = decodeDesignation(designationsIn(text).at(-1)?.name ?? '').ratio;
  const isNominal = own ? Math.abs(value / own - 1) < ACTUAL_RATIO : nominalRatios({}).includes(value);
  return isNominal ? 'reducerRatio' : 'totalRatio';
}

/** The student's part of the text starts at `opening`; without one, their figures may be anywhere. */
function readAs(text: string, opening: number | undefined, isDrive: boolean): Omit<TypedWork, 'mayOverride'> {
  const sieve = new Sieve(text);
  const from = opening ?? 0;
  const isOpened = opening !== undefined;
  if (isOpened) sieve.figures(workPatterns().sharedFactor, from);
  sieve.figures(workPatterns().ofReducer, from);
  // Beside a design torque, a name that the variant might use is an answer too.
  const isWorked = isOpened || 'designTorque' in sieve.work;
  if (isWorked) sieve.figures(workPatterns().sharedFactor, from);
  if (isDrive) sieve.figures(workPatterns().ofDrive, from);
  if (isDrive && isOpened) sieve.figures(workPatterns().ofLoad, from);
  if (isDrive || isOpened) sieve.parts(from);
  if (isDrive && isOpened) sieve.figures(workPatterns().plainRatio, from, plainRatioOf(sieve));
  if (isOpened || (isWorked && !isDrive && hasBothSpeeds(readText(sieve.text, { kind: 'select' }).values)))
    sieve.figures(workPatterns().sharedRatio, from);
  sieve.motor(from);
  if (isOpened) sieve.motorByFigures(from);
  const designation = sieve.designation(from);
  const read = (part: string): Reading => readText(part, isDrive ? {} : { kind: 'select' });
  const variant = isOpened ? read(sieve.text.slice(0, from)) : undefined;
  // A text that opens with the working has its variant somewhere after.
  const hasVariant = variant && Object.keys(variant.values).length + variant.errors.length + variant.doubts.length > 0;
  const reading = hasVariant ? withWorking(variant, sieve.text.slice(from)) : read(sieve.text);
  const entries = Object.entries(reading.values);
  const { work } = sieve;
  for (const [key, value] of entries) if (key.startsWith('factors.')) work[key] = Number(value);
  const values = Object.fromEntries(entries.filter(([key]) => !(key in work)));
  // A variant with one speed and no ratio can only be completed by the student's.
  if (!isDrive && 'reducerRatio' in work && !hasBothSpeeds(values) && !('ratio' in values)) {
    values.ratio = work.reducerRatio;
    delete work.reducerRatio;
  }
  const { ratio } = decodeDesignation(designation);
  if (!isDrive && ratio && !('outputSpeed' in values)) values.ratio ??= ratio;
  return { reading: { ...reading, values }, work };
}

/** One cell may hold more than the reducer: «Kэ = 1,1, Ч-125М-31,5, двигатель АИР100S4». */
export function partAnswer(text: string): Work {
  if (!/=|кВт|kW/i.test(text) && !findMotorName(text)) return { designation: text };
  const sieve = new Sieve(normalize(text));
  sieve.figures(workPatterns().ofReducer, 0);
  sieve.motor(0);
  sieve.motorByFigures(0);
  const rest = sieve.text.replace(/^[\s,;]+|[\s,;]+$/g, '');
  return Object.keys(sieve.work).length > 0 && rest ? { ...sieve.work, designation: rest } : { designation: text };
}

/** «У меня получилось Ч-100М-31,5, но он не проходит, беру …» needs no colon: only names and words follow it. */
function claimOfNames(typed: string): RegExpExecArray | null {
  const claim = [...fold(typed).matchAll(new RegExp(workPatterns().claim, 'gu'))].at(-1);
  if (!claim) return null;
  const sieve = new Sieve(typed.slice(claim.index));
  if (designationsIn(sieve.text).length + motorsIn(sieve.text).length === 0) return null;
  sieve.motor(0);
  sieve.designation();
  const isInReason = /\d/.test(typed.slice(0, claim.index)) && `${sieve.work.designation}`.includes('→');
  return isInReason || !/\d/.test(sieve.text) ? claim : null;
}

/** Undefined if the text has no figures of a student's own. */
export function readWork(raw: string): TypedWork | undefined {
  const typed = spreadFactors(transliterateSeries(normalize(raw.slice(0, LONGEST))));
  const opening = workPatterns().opening.exec(fold(typed)) ?? claimOfNames(typed);
  const from = opening?.index ?? 0;
  const text = opening
    ? typed.slice(0, from) + ';'.padEnd(opening[0].length) + typed.slice(from + opening[0].length)
    : typed;
  const isClaimed = opening !== null || workPatterns().claim.test(fold(typed));
  const asDrive = readAs(text, opening?.index, true);
  const isDrive = asDrive.reading.kind === 'drive' && (opening !== null || 'scheme' in asDrive.reading.values);
  const { reading, work } = isDrive ? asDrive : readAs(text, opening?.index, false);
  const figures = Object.keys(work).filter((figure) => figure !== 'designation' && figure !== 'motor');
  if (opening ? Object.keys(work).length === 0 : figures.length === 0) return undefined;
  const mayOverride =
    !isClaimed &&
    !isDrive &&
    (figures.every((figure) => figure.startsWith('factors.')) || `${figures}` === 'serviceFactor');
  // Beside an engineer's own factors, a motor is theirs too, and no answer.
  if (mayOverride) delete work.motor;
  return { reading, work, mayOverride };
}
