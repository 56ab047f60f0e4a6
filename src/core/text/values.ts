// The value that a figure has in a slot: its unit converted, and its doubtful spellings both ways.

import { flatMap, tidy } from '../basics/index.js';
import type { Place } from './company.js';
import { type Figure, hasMinus } from './figures.js';
import { sizeOf } from './pairs.js';
import { GRAVITY } from './units.js';
import type { Sense } from './vocabulary.js';
import { is, isJoined, reach, type Word } from './words.js';

/** A figure below these, with no unit, may be in kN, kN·m or metres. */
export const LIKELY_KILO: Record<string, number> = { force: 100, torque: 5, length: 5 };
/** Slots whose figures are shares, and may be given as percentages. */
const SHARES = ['efficiency', 'dayUse', 'yearUse', 'overload'];

function convert(slot: string, dimension: string, value: number, { dimension: unit }: Figure): number[] {
  if (slot === 'minServiceFactor')
    return [unit === 'percent' || value >= 10 ? (value > 100 ? value / 100 : 1 + value / 100) : value];
  if (SHARES.includes(slot)) return [unit === 'percent' || (slot === 'efficiency' && value > 1) ? value / 100 : value];
  if (dimension === 'mass' && slot !== 'mass') return [value * GRAVITY];
  if (unit) return [value];
  if (slot === 'dutyCycle' && value < 1) return [100 * value, value];
  if (dimension === 'length' && value < (LIKELY_KILO.length ?? 0)) return [1000 * value];
  return value > 0 && value < (LIKELY_KILO[dimension] ?? 0) ? [1000 * value, value] : [value];
}

/** Each value that the figure may have in a slot. */
export function valuesOf(
  slot: string,
  dimension: string,
  figure: Figure,
  head: Pick<Sense, 'scale'> | undefined,
  { words, scene, all }: Place,
): number[] {
  const { values, numeral, scale } = figure;
  const { grouped } = numeral;
  const isCold = dimension === 'temperature' && !figure.dimension && !figure.isRange && hasMinus(words[figure.first]);
  const factor = figure.dimension && head?.scale !== -1 ? scale : isCold ? -1 : (head?.scale ?? 1);
  const asked = scene.asking === 'torque' && slot === 'torque' ? { ...figure, dimension } : figure;
  const read = (value: number): number[] =>
    convert(slot, dimension, head?.scale === -1 ? -Math.abs(value) : value * factor, asked).map(tidy);
  const plain = flatMap(numeral.lastGroup ? [...values, numeral.lastGroup] : values, read);
  if (slot === 'minServiceFactor' && figure.isRange) return [Math.max(...plain)];
  // «пик 2,2» may be in kN·m, or so many times the running torque.
  const [bare = 0] = values;
  if (slot === 'peakTorque' && !figure.dimension && bare > 1 && bare < (LIKELY_KILO.torque ?? 0)) {
    const given = all.find((one) => one.figure.dimension === 'torque')?.figure;
    const running = given ? sizeOf(given) : Number(scene.known.torque ?? 1);
    return flatMap(values, (times) => [tidy(times * running), tidy(1000 * times)]);
  }
  // Half of a twin tackle's falls come off the drum.
  if (slot === 'reeving' && figure.dimension === 'falls' && words.some((word) => is(word, 'twin')))
    return plain.map((falls) => falls / 2);
  // A torque that is a round figure in kgf·m was given so, and its correction may be too.
  const before = slot === 'torque' && !figure.dimension ? Number(scene.known.torque) : 0;
  if (before && !Number.isInteger(before) && Number.isInteger(tidy(before / GRAVITY)))
    return [...plain, ...values.map((value) => tidy(value * GRAVITY))];
  if (!grouped) return plain;
  // "1,500" is a thousand and a half to some, and one and a half to others.
  const text = words.slice(figure.first, figure.last + 1).find((word) => word.numeral)?.text ?? '';
  const isLarge = ['torque', 'force', 'time', 'mass'].includes(dimension) || scale < 1 || slot === 'inputSpeed';
  const isThousands = scene.isEnglish
    ? slot === 'inputSpeed' || (text.includes(',') && (isLarge || dimension === 'speed'))
    : slot === 'inputSpeed' || slot === 'life';
  if (isThousands && scale <= 10) return read(grouped);
  return isLarge && scale <= 10 && text.endsWith('0') && !scene.isEnglish ? [...read(grouped), ...plain] : plain;
}

const SIGNS: Record<string, string> = {
  '<': 'less',
  '>': 'more',
  '≤': 'most',
  '<=': 'most',
  '≥': 'least',
  '>=': 'least',
};
const FORBIDDEN: Record<string, string> = { more: 'most', less: 'least' };

/** «надо помедленнее, оборотов 45» compares with what there is. «Медленнее 45» and «45 или медленнее» compare with the figure. */
function isBareComparative(words: Word[], at: number, first: number): boolean {
  if (!is(words[at], 'change')) return false;
  if (at > first) return !is(words[at - 1], 'or', 'and', 'may');
  const next = words[at + 1 + reach(words, at, 1, (word) => is(word, 'than')).length];
  return is(words[at], 'rather') || !isJoined(next) || !next.numeral;
}

/** The limit that a figure is, by the word `said` of it or by its sign. «Быстрее 42 нельзя» and "must not drop below" turn it round. */
export function boundOf(
  words: Word[],
  { first, last, dimension }: Figure,
  said?: { arg: string; at: number },
): string | undefined {
  const bound = said?.arg ?? SIGNS[/(?<![-=])(<=|>=|[<>≤≥]) ?$/.exec(words[first]?.gap ?? '')?.[1] ?? ''];
  // «в 30 раз меньше» and "lower it to 20" set no limit.
  if (said && is(words[said.at], 'change') && (dimension === 'times' || is(words[first - 1], 'to'))) return undefined;
  const isPassed = (word: Word): boolean => !word.numeral;
  const before = said ? reach(words, said.at, -1, isPassed).slice(0, 3) : [];
  const isForbidden =
    bound &&
    (before.some((at) => is(words[at], 'not', 'absent')) ||
      reach(words, last, 1, isPassed).some((at) => is(words[at], 'absent')));
  if (isForbidden) return FORBIDDEN[bound] ?? bound;
  return said && isBareComparative(words, said.at, first) ? undefined : bound;
}
