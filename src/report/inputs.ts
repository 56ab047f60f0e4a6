// Inputs and their values in words.

import { remembered } from '../core/basics/index.js';
import { findSeries, type Series } from '../core/catalog/index.js';
import { excludedTypes, graphOf, INPUTS, schemeKinds, type Value, type Values } from '../core/request/index.js';
import type { Candidate } from '../core/selection/index.js';
import { symbolText } from './symbols.js';
import { capitalize, type Words } from './words.js';

const isFactor = (key: string): boolean => key.startsWith('factors.');

/** A part of an input's message: its name, or its `.echo`, `.ask` or `.hint`. */
export function inputText(
  w: Words,
  key: string,
  part = '',
  args?: Record<string, string | number>,
): string | undefined {
  if (isFactor(key))
    return w.find(`input-factor${part}`, { ...args, symbol: symbolText(w, key.slice('factors.'.length)) });
  return INPUTS.has(key) ? w.find(`input-${key.replace('.', '-')}${part}`, args) : undefined;
}

export function inputName(w: Words, key: string): string {
  const name = inputText(w, key);
  const [, at, field] = (name === undefined && /^chain\.(\d+)(?:\.(\w+))?/.exec(key)) || [];
  return at ? w.t('element-input', { field: field ?? '', number: Number(at) + 1 }) : (name ?? key);
}

const UNITS: Record<string, string> = {
  torque: 'N·m',
  power: 'kW',
  speed: 'rpm',
  force: 'N',
  mass: 'kg',
  length: 'mm',
  velocity: 'm/s',
};
/** The units that an input's name usually holds, and that a bare figure on a button lacks. */
const NAMED_UNITS: Record<string, string> = { hours: 'h', percent: '%', temperature: '°C', seconds: 's' };

/** The unit of an input whose name does not hold it; otherwise empty. */
export const inputUnit = (key: string): string => UNITS[INPUTS.get(key)?.quantity ?? ''] ?? '';

/** A value by itself: a choice in words, or a figure without its unit. */
export function valueText(w: Words, key: string, value: Value): string {
  if (key === 'scheme')
    return schemeKinds(value)
      .map((kind) => w.t(`element-${kind}`))
      .join(' → ');
  if (typeof value === 'number') return w.given(value);
  if (key === 'loadGraph')
    return graphOf(value)
      .map(({ torque, time }) => `${torque === 1 ? '' : w.exact(torque)}T — ${w.exact(time)}t`)
      .join('; ');
  if (/atioRange$/.test(key)) return w.decimals(`${value}`.replace('-', '–'));
  if (key === 'exclude')
    return excludedTypes(value)
      .map((type) => valueText(w, 'type', type))
      .join(w.t('exclude-and'));
  return (
    ((key === 'series' || INPUTS.get(key)?.choices) && w.find(`value-${key.replace('.', '-')}-${value}`)) || `${value}`
  );
}

/** The unit of an input's value, whether or not its name holds it. */
export const unitOfValue = (key: string): string =>
  inputUnit(key) || (NAMED_UNITS[INPUTS.get(key)?.quantity ?? ''] ?? '');

/** A value with its unit, where the question says what it is. */
export function valueWithUnit(w: Words, key: string, value: Value): string {
  return w.withUnit(valueText(w, key, value), typeof value === 'number' ? unitOfValue(key) : '');
}

function worded(w: Words, key: string, value: Value): string {
  const text = valueText(w, key, value);
  if (key === 'method') return w.t('card-method', { method: text });
  return inputText(w, key, '.echo', { value: text, n: Number(value) }) ?? text;
}

/** By language, input and value. Every card repeats the same defaults, and Fluent is slow to choose a plural. */
const echoes = { ru: new Map<string, Map<Value, string>>(), en: new Map<string, Map<Value, string>>() };
const MOST_ECHOES = 64;

/** A value so that it is clear without its name: "14 ч/сут", "слабые толчки". */
export function echo(w: Words, key: string, value: Value): string {
  if (!INPUTS.get(key)?.choices && !Number.isInteger(value) && typeof value !== 'boolean') return worded(w, key, value);
  const known = remembered(echoes[w.language], key, () => new Map<Value, string>());
  if (known.size > MOST_ECHOES) known.clear();
  return remembered(known, value, () => worded(w, key, value));
}

const FIRST = [
  'designation',
  'replaces',
  'trouble',
  'oldInputSpeed',
  'oldRatio',
  'scheme',
  'gearmotor',
  'type',
  'series',
  'power',
  'force',
  'mass',
  'reeving',
  'torque',
  'velocity',
  'speed',
  'drumDiameter',
  'teeth',
  'pitch',
  'motorSpeed',
];
const ORDER = new Map([...new Set([...FIRST, ...INPUTS.keys()])].map((key, index) => [key, index]));

/** The keys of `values` in the order in which cards and notes list them. */
export const inOrder = (values: Values): string[] =>
  Object.keys(values).sort((a, b) => (ORDER.get(a) ?? 0) - (ORDER.get(b) ?? 0));

/** Every value in words. */
export function echoAll(w: Words, values: Values): string[] {
  const { inputSpeed, outputSpeed, elasticInput, elasticOutput } = values;
  const paired = inputSpeed !== undefined && outputSpeed !== undefined;
  const bothElastic = elasticInput === true && elasticOutput === true;
  const isOneMotor = 'motor.power' in values && 'motor.speed' in values;
  const parts: string[] = [];
  for (const key of inOrder(values)) {
    const value = values[key];
    // The card says in words why the practical choice is what it is.
    if (
      value === undefined ||
      value === 'practical' ||
      key === 'capacity' ||
      (paired && key === 'outputSpeed') ||
      (bothElastic && key === 'elasticOutput')
    )
      continue;
    if (paired && key === 'inputSpeed')
      parts.push(w.t('speeds-echo', { input: w.given(Number(inputSpeed)), output: w.given(Number(outputSpeed)) }));
    else if (isOneMotor && key === 'motor.speed')
      parts.push(`${parts.pop()} ${w.t('motor-speed-echo', { speed: w.given(Number(value)) })}`);
    else parts.push(bothElastic && key === 'elasticInput' ? w.t('assumed-both-elastic') : echo(w, key, value));
  }
  return parts;
}

/** A series in words: "Червячный одноступенчатый". */
export function seriesTitle(w: Words, id: string, gearmotor = false): string {
  const series: Series | undefined = findSeries(id);
  const title =
    w.pick(series?.title) ??
    w.find(series?.folder.replace('/', '-') ?? '') ??
    capitalize(valueText(w, 'type', series?.type ?? id));
  return gearmotor ? w.t('card-gearmotor', { series: title }) : title;
}

/** A candidate's designation; a bevel unit, which has none, by its type, Re and ratio. */
export function unitName(w: Words, { designation, series, size, ratio }: Candidate): string {
  return designation ?? w.t('card-bevel-name', { series: seriesTitle(w, series), size, ratio: w.exact(ratio) });
}

export const shortName = (w: Words, { designation, series, size }: Candidate): string =>
  designation ? size : `${valueText(w, 'series', series)} ${size}`;
