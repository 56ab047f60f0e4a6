import * as z from 'zod';
import { flatMap } from '../basics/index.js';
import type { Value } from './declare.js';
import {
  DRIVE_KEYS,
  type DriveElement,
  type DriveRequest,
  ELEMENT_KINDS,
  type ElementKind,
  excludedTypes,
  INPUTS,
} from './schemas.js';

export const valueSchema = z.union([z.string(), z.number(), z.boolean()]);
export const valuesSchema = z.record(z.string(), valueSchema);
/** Inputs by their keys, flat: `{ torque: 400, 'design.assembly': 56 }`. */
export type Values = z.infer<typeof valuesSchema>;

/** A request as a dialogue, a text or a sheet's row gathers it, and as it is stored. */
export const taskSchema = z.object({ kind: z.enum(['select', 'check', 'drive']), values: valuesSchema });
export type Task = z.infer<typeof taskSchema>;
export type TaskKind = Task['kind'];

const LOADS = ['torque', 'outputPower', 'inputPower', 'power', 'force', 'mass'];

/** Inputs that say the same thing in different ways: a new value for one replaces the others. */
const RIVALS = [
  LOADS,
  ['ratio', 'ratioRange'],
  ['openRatio', 'openRatioRange'],
  ['open2Ratio', 'open2RatioRange'],
  ['outputSpeed', 'ratio'],
  ['speed', 'drumDiameter', 'teeth'],
  ['speed', 'pitch'],
  ['drumDiameter', 'pitch'],
  ['reversing', 'reversePause'],
];

/** Inputs that mean nothing, or something else, once their owner changes. */
const DEPENDANTS: Record<string, RegExp> = {
  ...Object.fromEntries(LOADS.map((key) => [key, /^leastSize$/])),
  ...Object.fromEntries(['inputSpeed', 'outputSpeed', 'ratio'].map((key) => [key, /^nominalRatio$/])),
  type: /^(series|leastSize|nominalRatio|method|stages|gearmotor|factors\.|design\.(?!climate))/,
  method: /^factors\./,
  gearmotor: /^factors\./,
  series: /^(type|stages|leastSize|nominalRatio)$/,
  scheme: /^open/,
  replaces: /^old/,
  exclude: /^(type|series|leastSize|nominalRatio|method|stages|gearmotor|factors\.|design\.(?!climate))/,
};

function outdates(values: Values, key: string, value: Value | undefined): boolean {
  const isTyped = 'type' in values || 'series' in values;
  if (key === 'exclude')
    return isTyped && value !== undefined && excludedTypes(value).some((type) => (values.type ?? type) === type);
  return value !== values[key] && (key === 'type' ? isTyped : key !== 'scheme' || key in values);
}

/** `values` with `changes` applied; an undefined change removes its input. Whatever they outdate is dropped. */
export function withChanges(values: Values, changes: Partial<Values>): Values {
  const result = { ...values };
  // With no values yet, there is nothing to outdate.
  for (const [key, value] of Object.keys(values).length > 0 ? Object.entries(changes) : []) {
    const rivals = flatMap(RIVALS, (group) => (group.includes(key) ? group : []));
    const dependants = outdates(values, key, value) ? DEPENDANTS[key] : undefined;
    if (key === 'type' && excludedTypes(values.exclude).some((type) => type === value)) delete result.exclude;
    for (const other of Object.keys(result)) {
      if (other === key || (value !== undefined && rivals.includes(other)) || dependants?.test(other))
        delete result[other];
    }
  }
  for (const [key, value] of Object.entries(changes)) if (value !== undefined) result[key] = value;
  // A speed given outright leaves the belt's velocity in use only beside a pull.
  if (
    'speed' in result &&
    !('force' in result || 'mass' in result) &&
    ('power' in changes || 'speed' in changes) &&
    !('velocity' in changes)
  ) {
    delete result.velocity;
  }
  return result;
}

/** In a drive, a motor's speed without its power names a class of АИР motors. Changes `values` to say so. */
export function nameMotorClass(values: Values, known: Values = {}): void {
  const speed = values['motor.speed'];
  if (
    !speed ||
    'motor.power' in values ||
    'motor.power' in known ||
    !INPUTS.get('motorSpeed')?.choices?.includes(speed)
  )
    return;
  values.motorSpeed = speed;
  delete values['motor.speed'];
}

/** Dotted keys as nested objects. */
function nest(values: Values): Record<string, unknown> {
  const top: Record<string, unknown> = {};
  const groups: Record<string, Values> = {};
  for (const key in values) {
    const dot = key.indexOf('.');
    const value = values[key];
    if (dot < 0 || value === undefined) top[key] = value;
    else groups[key.slice(0, dot)] = { ...groups[key.slice(0, dot)], [key.slice(dot + 1)]: value };
  }
  return Object.assign(top, groups);
}

/** Nested objects as dotted keys. */
export function flatten(request: object, prefix = '', into: Values = {}): Values {
  for (const [key, value] of Object.entries(request)) {
    if (typeof value === 'object' && value !== null) flatten(value, `${prefix}${key}.`, into);
    else if (value !== undefined) into[prefix + key] = valueSchema.parse(value);
  }
  return into;
}

export function schemeKinds(scheme: Value | undefined): ElementKind[] {
  return `${scheme ?? ''}`.split(',').flatMap((name) => ELEMENT_KINDS.filter((kind) => kind === name));
}

/** The flat input that holds each figure of the element at `index`. */
export function elementKeys(kinds: ElementKind[], index: number): Partial<Record<keyof DriveElement, string>> {
  const kind = kinds[index];
  if (kind === 'reducer') return { ratio: 'ratio', ratioRange: 'ratioRange', efficiency: 'reducerEfficiency' };
  if (kind === 'coupling') {
    const diameter = index < kinds.indexOf('reducer') ? 'inputCouplingDiameter' : 'outputCouplingDiameter';
    return { efficiency: 'couplingEfficiency', diameter, style: 'couplingStyle' };
  }
  const isGear = kind === 'open-spur' || kind === 'open-bevel';
  const open = kinds.slice(0, index).some((one) => one !== 'coupling' && one !== 'reducer') ? 'open2' : 'open';
  return {
    ratio: `${open}Ratio`,
    ratioRange: `${open}RatioRange`,
    efficiency: `${open}Efficiency`,
    radialLoad: `${open}RadialLoad`,
    ...(kind === 'chain' && { lubrication: 'chainLubrication', incline: 'chainIncline' }),
    ...(isGear && { diameter: `${open}Diameter` }),
  };
}

type Graph = NonNullable<DriveRequest['loadGraph']>;

/** A load graph as a flat input, and back. */
export const graphText = (steps: Graph): string => steps.map(({ torque, time }) => `${torque}:${time}`).join();
export const graphOf = (text: Value): Graph =>
  `${text}`.split(',').map((step) => {
    const [torque = Number.NaN, time = Number.NaN] = step.split(':').map(Number);
    return { torque, time };
  });

export const rangeOf = (text: Value | undefined): number[] => `${text}`.split('-').map(Number);

/** The JSON request of a task, not yet validated. */
export function toRequest({ kind, values }: Task): Record<string, unknown> {
  if (kind !== 'drive') return nest(values);
  const own: Values = {};
  const reducer: Values = {};
  for (const [key, value] of Object.entries(values)) {
    if (/^(scheme$|ratio|loadGraph$|(open2?|chain|coupling)[A-Z])|(Efficiency|CouplingDiameter)$/.test(key)) continue;
    (DRIVE_KEYS.includes(key) || key === 'torque' || key.startsWith('motor.') ? own : reducer)[key] = value;
  }
  const kinds = schemeKinds(values.scheme);
  const chain = kinds.map((elementKind, index) => {
    const figures = Object.entries(elementKeys(kinds, index)).filter(([, key]) => key in values);
    return {
      kind: elementKind,
      ...Object.fromEntries(
        figures.map(([name, key]) => [name, name === 'ratioRange' ? rangeOf(values[key]) : values[key]]),
      ),
    };
  });
  const loadGraph = values.loadGraph === undefined ? undefined : graphOf(values.loadGraph);
  return { ...nest(own), ...(loadGraph && { loadGraph }), ...(chain.length > 0 && { chain }), reducer: nest(reducer) };
}
