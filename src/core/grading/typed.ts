// A typed variant with a student's own figures among its words, or after «мой расчёт:».

import { once } from '../basics/index.js';
import { decodeDesignation, findMotorName, transliterateSeries } from '../designation/index.js';
import { nominalRatios } from '../methods/index.js';
import { normalize, type Reading, readText } from '../text/index.js';
import { designationsIn, finalChoice } from './corrections.js';
import {
  DRIVE_FIGURES,
  figureOf,
  fold,
  LOAD_FIGURES,
  numberOf,
  patternOf,
  REDUCER_FIGURES,
  shaftPattern,
  unitPattern,
} from './names.js';
import { hasBothSpeeds } from './ratio.js';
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
const NUMBER = '\\d+(?:[.,]\\d+)?';
const TIMES = '[·∙⋅*×]';
const ALONE = '(?<![\\p{L}\\d])';

/** What may stand before a result: «T2·Kэ = 400·1,1 = ». A spaced dash or slash before a name parts two figures. */
function working(): string {
  const figure = `${NUMBER}(?:Е-?\\d)?(?: ?${unitPattern()})?`;
  const operand = `\\(?(?:${figure}|\\p{L}[\\p{L}\\d]{0,8})\\)?`;
  const sign = `(?: ?${TIMES} ?|[/+-]| ?[/:+Х-] ?(?=[\\d(]))`;
  return `(?:(?:${operand}(?:${sign}${operand}){1,12}|${figure}) ?[=≈] ?){0,4}`;
}

/** A name of one letter needs its sign if it is a word too, as «к» is. A name in words may be followed by its `symbol`. */
const valued = (name: string, symbol = ''): RegExp =>
  new RegExp(
    `${ALONE}(${name})${symbol && `(?:,? ${symbol})?`}\\.?(?: ?[=:≈] ?| [-–—] | ${patternOf('equals')} |(?<=[\\p{L}\\d.]{2}|U) )${working()}(${NUMBER}(?:(?: ?${TIMES} ?|/)${NUMBER}){0,12}(?: ?${unitPattern()}(?![\\p{L}\\d]))?)`,
    'gu',
  );

const patterns = once(() => ({
  opening: new RegExp(`${ALONE}${patternOf('work')}(?: ?:|(?= *\\n))`, 'u'),
  ofReducer: valued(patternOf(...REDUCER_FIGURES)),
  sharedFactor: valued(patternOf('sharedFactor'), patternOf('serviceFactor')),
  sharedRatio: valued(patternOf('sharedRatio', 'reducerRatio'), patternOf('sharedRatio', 'reducerRatio')),
  ofDrive: valued(`${patternOf(...DRIVE_FIGURES)}|${shaftPattern()}`),
  ofLoad: valued(patternOf(...LOAD_FIGURES)),
  parts: Object.entries({
    chain: `(?:${patternOf('chain')} )?(\\d?ПР[ -]?${NUMBER}(?:-${NUMBER})*)`,
    belt: `${patternOf('belt')} (\\p{L}(?:\\(\\p{L}\\))?-\\d+(?:,? \\d+ ?${patternOf('pieces')})?)`,
    coupling: `(?:${patternOf('coupling')}:? |(?=${patternOf('muvp')}))((?:${patternOf('elastic')} )?${patternOf('couplingKind', 'muvp', 'star')}[ -]?${NUMBER}(?:-${NUMBER})*)`,
    key: `${patternOf('key')}:? (\\d+ ?[Х×*] ?\\d+(?: ?[Х×*] ?\\d+)?)`,
  }).map(([figure, pattern]) => [figure, new RegExp(ALONE + pattern, 'dgu')] as const),
  motorFigures: new RegExp(
    `${ALONE}${patternOf('motor')}:? (${NUMBER} ?${unitPattern()}(?:,? \\d{3,4} ?${unitPattern()})?)`,
    'gu',
  ),
  plainRatio: valued(patternOf('sharedRatio')),
  claim: new RegExp(`${ALONE}${patternOf('claim')}`, 'u'),
  motorWord: new RegExp(`${patternOf('motor')}:? ?$`, 'u'),
}));

/** Takes the student's figures out of a text. */
class Sieve {
  readonly work: Work = {};

  constructor(public text: string) {}

  private take(figure: string | undefined, value: string | number | undefined, start: number, end: number): void {
    if (!figure || value === undefined || (figure in this.work && figure !== 'key')) return;
    this.work[figure] = figure in this.work ? `${this.work[figure]}, ${value}` : value;
    this.blank(start, end);
  }

  private blank(start: number, end: number): void {
    this.text = this.text.slice(0, start) + ';'.padEnd(end - start) + this.text.slice(end);
  }

  figures(pattern: RegExp, from: number, as?: string): void {
    for (const { 0: all, 1: name = '', 2: value = '', index } of fold(this.text).matchAll(pattern))
      if (index >= from)
        this.take(
          as ?? figureOf(this.text.slice(index, index + name.length)),
          numberOf(value),
          index,
          index + all.length,
        );
  }

  /** Those that the student gave up stay before their choice, for the grade to name. */
  designation(): string {
    const all = designationsIn(this.text);
    const { chosen, discarded } = finalChoice(this.text, all);
    if (chosen) this.work.designation = [...discarded, chosen.name].join(' → ');
    for (const { start, end } of all) this.blank(start, end);
    return chosen?.name ?? '';
  }

  motor(from: number): void {
    const found = findMotorName(this.text.slice(from));
    if (!found) return;
    const [start, end] = [from + found.start, from + found.end];
    const word = patterns().motorWord.exec(fold(this.text.slice(0, start)));
    this.take('motor', this.text.slice(start, end), word?.index ?? start, end);
  }

  /** «двигатель 1,5 кВт, 1500 об/мин». */
  motorByFigures(from: number): void {
    for (const { 0: all, 1: figures = '', index } of fold(this.text).matchAll(patterns().motorFigures)) {
      const end = index + all.length;
      if (index >= from) this.take('motor', this.text.slice(end - figures.length, end), index, end);
    }
  }

  parts(from: number): void {
    for (const [figure, pattern] of patterns().parts) {
      const found = [...fold(this.text).matchAll(pattern)].filter(({ index }) => index >= from);
      for (const [i, { index, indices }] of found.entries()) {
        const [start = 0, end = 0] = indices?.[1] ?? [];
        const name = figure === 'coupling' && i === 0 && found.length > 1 ? 'inputCoupling' : figure;
        this.take(name, this.text.slice(start, end), index, end);
      }
    }
  }
}

/** A drive's plain «u» is the one of its two ratios that is not named; of both, the reducer's only if it is a nominal one. */
function plainRatioOf({ work, text }: Sieve): string {
  if ('totalRatio' in work) return 'reducerRatio';
  if ('reducerRatio' in work) return 'totalRatio';
  const value = numberOf([...fold(text).matchAll(patterns().plainRatio)].at(-1)?.[2] ?? '') ?? 0;
  const own = decodeDesignation(designationsIn(text).at(-1)?.name ?? '').ratio;
  const isNominal = own ? Math.abs(value / own - 1) < ACTUAL_RATIO : nominalRatios({}).includes(value);
  return isNominal ? 'reducerRatio' : 'totalRatio';
}

/** The student's part of the text starts at `opening`; without one, their figures may be anywhere. */
function readAs(text: string, opening: number | undefined, isDrive: boolean): Omit<TypedWork, 'mayOverride'> {
  const sieve = new Sieve(text);
  const from = opening ?? 0;
  const isOpened = opening !== undefined;
  if (isOpened) sieve.figures(patterns().sharedFactor, from);
  sieve.figures(patterns().ofReducer, from);
  // Beside a design torque, a name that the variant might use is an answer too.
  const isWorked = isOpened || 'designTorque' in sieve.work;
  if (isWorked) sieve.figures(patterns().sharedFactor, from);
  if (isDrive) sieve.figures(patterns().ofDrive, from);
  if (isDrive && isOpened) sieve.figures(patterns().ofLoad, from);
  if (isDrive || isOpened) sieve.parts(from);
  if (isDrive && isOpened) sieve.figures(patterns().plainRatio, from, plainRatioOf(sieve));
  if (isOpened || (isWorked && !isDrive && hasBothSpeeds(readText(sieve.text, { kind: 'select' }).values)))
    sieve.figures(patterns().sharedRatio, from);
  sieve.motor(from);
  if (isOpened) sieve.motorByFigures(from);
  const designation = sieve.designation();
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
  sieve.figures(patterns().ofReducer, 0);
  sieve.motor(0);
  sieve.motorByFigures(0);
  const rest = sieve.text.replace(/^[\s,;]+|[\s,;]+$/g, '');
  return Object.keys(sieve.work).length > 0 && rest ? { ...sieve.work, designation: rest } : { designation: text };
}

/** Undefined if the text has no figures of a student's own. */
export function readWork(raw: string): TypedWork | undefined {
  const typed = spreadFactors(transliterateSeries(normalize(raw.slice(0, LONGEST))));
  const opening = patterns().opening.exec(fold(typed));
  const from = opening?.index ?? 0;
  const text = opening
    ? typed.slice(0, from) + ';'.padEnd(opening[0].length) + typed.slice(from + opening[0].length)
    : typed;
  const isClaimed = opening !== null || patterns().claim.test(fold(typed));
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
