// What each figure of a lone part's request is. The reader has found its unit and its words.

import { tidy } from '../basics/index.js';
import type { PartKind } from '../parts/index.js';
import type { Value } from '../request/index.js';
import type { Analysis } from './analyse.js';
import { placesOf } from './doubts.js';
import type { Figure } from './figures.js';
import { isDiameterWord, sizeKeyOf } from './part-sizes.js';
import { has, partKindOf, tagsOf, takes } from './part-words.js';
import type { Interpretation } from './readings.js';
import type { Resolution } from './resolve.js';
import { boundOf } from './values.js';
import { is, isIdle, isJoined, isUnknown, placesFrom, reach, senseOf, type Word } from './words.js';

/** An input of a part, and the places of the words that gave it. */
export interface PartClaim {
  key: string;
  value: Value;
  from: number[];
  /** Its words put it on the output. */
  isDriven?: boolean;
  /** Its words give it to the motor or the driving shaft. */
  isDriving?: boolean;
}

const BY_SLOT: Record<string, string> = {
  torque: 'torque',
  inputTorque: 'torque',
  inputPower: 'power',
  outputPower: 'power',
  motorPower: 'power',
  inputSpeed: 'speed',
  outputSpeed: 'speed',
  ratio: 'ratio',
  stageRatio: 'ratio',
};

/** The words that lead up to a figure, back to the figure or the comma before. */
function leadOf(words: Word[], { first }: Figure, taken: ReadonlySet<number>): number[] {
  const passes = (word: Word, at: number): boolean =>
    !taken.has(at) &&
    !word.numeral &&
    !partKindOf(word) &&
    (isIdle(word) || is(word, 'noun', 'symbol', 'other', 'side', 'mark', 'bound') || tagsOf(word).length > 0);
  return reach(words, first, -1, passes);
}

/** Figures that the reader has no input for: lengths, angles and stresses. */
function ownKey(words: Word[], { figure }: Interpretation, around: number[], previous?: string): string | undefined {
  const says = (tag: string): boolean => around.some((at) => has(words[at], tag));
  const { dimension } = figure;
  if (has(words[figure.last], 'stress') || says('stress')) return 'allowedStress';
  if (says('incline')) return dimension === undefined || dimension === 'degrees' ? 'incline' : undefined;
  if (dimension !== undefined && dimension !== 'length') return undefined;
  const isDiameter = around.some((at) => isDiameterWord(words[at]));
  if (says('length') && !isDiameter) return says('end') || says('shaft') ? 'endLength' : 'length';
  if (says('end') && !says('shaft')) return isDiameter ? undefined : 'endLength';
  if (around.some((at) => is(words[at], 'other', 'noun') && !has(words[at], 'shaft') && !isDiameter)) return undefined;
  // «наружный диаметр 140» and «диаметр муфты 140» are no shaft's.
  const start = Math.min(figure.first, ...around);
  const before = isJoined(words[start]) ? words[start - 1] : undefined;
  if (isUnknown(before) && tagsOf(before).length === 0) return undefined;
  if (partKindOf(before) && is(words[start - 2], 'noun')) return undefined;
  // «валы 32 и 28».
  const isListed = previous === 'diameter' && around.length === 0;
  return says('shaft') || isDiameter || isListed || dimension ? 'diameter' : undefined;
}

function readerKey(words: Word[], { chosen, close }: Resolution, around: number[]): string | undefined {
  const { slot, figure, isOther } = chosen;
  const marks = around.flatMap(
    (at) => words[at]?.senses.map(({ role, arg, mark }) => (role === 'mark' ? arg : mark)) ?? [],
  );
  if (isOther || marks.includes('peak')) return undefined;
  if (figure.dimension === 'force') return marks.includes('radial') ? 'maxShaftLoad' : undefined;
  if (!slot) return ['torque', 'power', 'speed'].find((dimension) => dimension === figure.dimension);
  const key = BY_SLOT[slot];
  // A bare figure that could as well be something else is quoted back.
  return figure.dimension || close.every((other) => BY_SLOT[other.slot ?? ''] === key) ? key : undefined;
}

function limitIn(words: Word[], around: number[]): { arg: string; at: number } | undefined {
  const at = around.find((one) => is(words[one], 'bound'));
  return at === undefined ? undefined : { arg: senseOf(words[at], 'bound')?.arg ?? '', at };
}

const isDrivingWord = (word: Word | undefined): boolean =>
  (has(word, 'wheel') && !has(word, 'driven')) ||
  (word?.senses.some(({ role, arg, side }) => /^(in|motor)$/.test((role === 'side' ? arg : side) ?? '')) ?? false);

/** Whether a speed's nearest owner is the driving end. One that is named before the previous speed, which ends at `floor`, is that one's. */
function isOfDriver(words: Word[], { first, last }: Figure, floor: number): boolean {
  const isOwner = (word: Word): boolean => isDrivingWord(word) || is(word, 'side', 'machine') || has(word, 'driven');
  // "950 rpm motor": a word that touches a speed and opens no figure is that speed's.
  const trails = (at: number): boolean =>
    isJoined(words[at]) && !(isJoined(words[at + 1]) && words[at + 1]?.numeral !== undefined);
  const next = words[last + 1];
  if (next && isOwner(next) && trails(last + 1)) return isDrivingWord(next);
  const start = floor + 1 + Number(floor >= 0 && trails(floor + 1));
  return isDrivingWord(words.slice(start, first).findLast(isOwner));
}

/** «z1=19 z2=57», where nothing else gives the ratio. */
function ratioByTeeth(claims: PartClaim[], wheel: PartClaim | undefined): PartClaim[] {
  const [pinion] = claims.filter(({ key }) => key === 'teeth');
  const isGiven = claims.some(({ key }) => key === 'ratio') || claims.filter(({ key }) => key === 'speed').length > 1;
  if (!pinion || !wheel || isGiven) return [];
  return [{ key: 'ratio', value: tidy(Number(wheel.value) / Number(pinion.value)), from: wheel.from }];
}

/** The claims of the figures that a part of this `kind` has an input for, in the order of the text. */
export function partFigures({ words, resolutions }: Analysis, kind: PartKind): PartClaim[] {
  const claims: PartClaim[] = [];
  const taken = new Set<number>();
  let wheel: PartClaim | undefined;
  let lastSpeed = -1;
  for (const resolution of resolutions) {
    const { chosen } = resolution;
    const { figure } = chosen;
    const own = placesFrom(figure.first, figure.last);
    const after = words[figure.last + 1];
    // "70 mm long", "32 mm shaft", "80 MPa": a word that closes a phrase is that of the figure before it.
    const isClosing =
      isJoined(after) &&
      (has(after, 'stress') || (has(after, 'length', 'shaft', 'incline') && !isJoined(words[figure.last + 2])));
    const around = [...leadOf(words, figure, taken), ...(isClosing ? [figure.last + 1] : [])];
    const ownName = sizeKeyOf(words, figure, around, kind) ?? ownKey(words, chosen, around, claims.at(-1)?.key);
    const from = ownName ? [...own, ...around] : placesOf(chosen);
    const key = ownName ?? readerKey(words, resolution, [...around, ...from]);
    for (const at of key ? from : own) taken.add(at);
    if (!key || figure.isRange || figure.isSpread || figure.values.length > 1) continue;
    const value =
      !ownName && chosen.slot && key !== 'maxShaftLoad' ? chosen.value : (figure.values[0] ?? 0) * figure.scale;
    const isDriven = placesFrom(Math.min(...from, ...around), Math.max(...from)).some(
      (at) =>
        has(words[at], 'driven') ||
        words[at]?.senses.some(({ role, arg, side }) => (role === 'side' ? arg : side) === 'out'),
    );
    const bound = key === 'centreDistance' && boundOf(words, figure, limitIn(words, around));
    if (bound) claims.push({ key: 'centreBound', value: ['most', 'less'].includes(bound) ? 'max' : 'min', from: [] });
    if (isDriven && key === 'teeth') wheel = { key, value, from };
    // The large wheel follows from the ratio.
    if (isDriven && (key === 'teeth' || key === 'pulley')) continue;
    const isDriving = key === 'speed' && isOfDriver(words, figure, lastSpeed);
    if (key === 'speed') lastSpeed = figure.last;
    if (takes(kind, key) || key === 'ratio')
      claims.push({ key, value: Number(value.toPrecision(10)), from, isDriven, isDriving });
  }
  return [...claims, ...ratioByTeeth(claims, wheel)];
}
