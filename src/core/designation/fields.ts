// The fields of a designation that follow the unit's name.

import { nearest } from '../basics/index.js';
import { isHollowEnd, type Series } from '../catalog/index.js';
import type { Notice } from '../explain/index.js';
import { type Design, designSchema, type Value } from '../request/index.js';
import { codesOf, matchCode } from './build.js';
import { foldClimate } from './letters.js';

export const GEARMOTOR_SPEEDS = [1500, 1000, 750];

/** The numeric fields after the ratio, in order. */
const NUMBER_FIELDS: Record<Series['pattern'], string[]> = {
  worm: ['assembly', 'position', 'mounting'],
  narrow: ['assembly'],
  novikov: ['assembly'],
  es: ['assembly', 'mounting', 'surface', 'inputShafts'],
  kc: ['assembly'],
  plain: [],
  none: [],
};

const TOKEN = /Ш\d|ПШ[ЛП]|ПМ|[КЦ]ВЫХ|[КЦ]ВХ|К\dУ?|П\d|ЦУ|\d+(?:[,.]\d+)?|[A-ZА-Я]/g;
const CLIMATE = /(УХЛ|У|Т|О) ?-? ?([\dЗ])[ .,;]*$/;
const NO_CODE = /[^КЦПМШЛВЫХУТОСАДЕЗ]/;
const isEnd = (token: string): boolean => /^[КЦПМ]/.test(token);

interface Fields {
  ratio?: number;
  outputSpeed?: number;
  asked: Record<string, Value>;
  fan: boolean;
  unread: string[];
}

/** A gearmotor's speed follows its ratio, unless the string goes straight on to the assembly. */
function isSpeed(value: number | undefined, ratio: number, series: Series, following: number): boolean {
  if (value === undefined) return false;
  const fits = GEARMOTOR_SPEEDS.some((speed) => Math.abs((value * ratio) / speed - 1) < 0.1);
  return fits || following >= 3 || !codesOf(series, 'assembly', true).includes(value);
}

export function readFields(rest: string, series: Series, gearmotor: boolean): Fields {
  const whole = foldClimate(rest).replace(/(ТУ ?\d|ГОСТ).*$/, '');
  // Figures after a word are not in the order of the fields.
  const word = [...whole.matchAll(/[A-ZА-Я]{4,}/g)].find(([letters]) => NO_CODE.test(letters));
  const body = whole.slice(0, word?.index);
  const climate = CLIMATE.exec(body);
  const tokens = body.slice(0, climate?.index).match(TOKEN) ?? [];
  const numbers = tokens.filter((token) => /^\d/.test(token)).map((token) => Number(token.replace(',', '.')));
  const fields: Fields = {
    ratio: numbers.shift(),
    asked: {},
    fan: false,
    unread: word ? [whole.slice(word.index).toLowerCase()] : [],
  };
  if (gearmotor && isSpeed(numbers[0], fields.ratio ?? 1, series, numbers.length - 1))
    fields.outputSpeed = numbers.shift();
  const { asked, unread } = fields;
  numbers.forEach((value, i) => {
    const field = NUMBER_FIELDS[series.pattern][i];
    if (field) asked[field] = value;
    else unread.push(`${value}`);
  });

  const ends: string[] = [];
  for (const token of tokens.filter((one) => !/^\d/.test(one))) {
    if (series.pattern === 'es' && !asked.orientation && !isEnd(token)) asked.orientation = token;
    else if (/^Ш\d/.test(token)) asked.torqueArm = Number(token[1]);
    else if (token.endsWith('ВХ')) asked.inputEnd = token[0] ?? '';
    else if (token.endsWith('ВЫХ')) asked.outputEnd = token[0] ?? '';
    else if (isEnd(token) && ends.length < 2) ends.push(token);
    else if (token === 'В' && series.pattern === 'worm') fields.fan = true;
    else if (token === 'С' && series.build.jet) asked.jet = true;
    else unread.push(token);
  }
  const [first, second] = ends;
  // A worm designation that breaks off after one end has named the input's.
  const brokenOff = series.pattern === 'worm' && !gearmotor && !climate && !isHollowEnd(first);
  if (first) asked[second || brokenOff ? 'inputEnd' : 'outputEnd'] = first;
  if (second) asked.outputEnd = second;
  if (climate) asked.climate = `${climate[1]}${climate[2]?.replace('З', '3')}`;
  return fields;
}

/** The fields under the series' own codes, with a note for each that the series cannot have. */
export function settleDesign(
  series: Series,
  asked: Record<string, Value>,
  gearmotor: boolean,
  notes: Notice[],
): Design {
  const design: Record<string, Value> = {};
  for (const [field, value] of Object.entries(asked)) {
    const code = matchCode(series, field, value, gearmotor);
    const codes = codesOf(series, field, gearmotor);
    const isExact = code !== undefined && (typeof value !== 'number' || code === value);
    if (value === 'К' && isExact && code !== value) notes.push({ code: 'cone-unspecified' });
    if (!isExact) {
      const numeric = codes.filter((one) => typeof one === 'number');
      const alike = codes.find((one) => `${one}`[0] === `${value}`[0]) ?? codes[0];
      const near = typeof value === 'number' && numeric.length > 0 ? (code ?? nearest(numeric, value)) : alike;
      notes.push({ code: 'no-such-code', field: `design.${field}`, value, nearest: near ?? '-', series: series.id });
    }
    const kept = isExact && value !== 'К' ? code : value;
    if (designSchema.safeParse({ [field]: kept }).success) design[field] = kept;
  }
  return designSchema.parse(design);
}
