// The НТЦ catalogue's general advice, narrowed to one worm unit and its duty. None of it is a warning.

import * as z from 'zod';
import { once, within } from '../basics/index.js';
import {
  findSeries,
  findSize,
  isHollowEnd,
  motorClassOf,
  positiveCell,
  readTable,
  rulesFor,
  wormService,
} from '../catalog/index.js';
import type { Source } from '../explain/index.js';
import { DEFAULTS, type SelectRequest } from '../request/index.js';
import { isGearmotor } from './candidate.js';
import type { Candidate } from './types.js';

/** One piece of advice. `locales/` words it as `advice-<code>`. */
export interface Tip {
  code: string;
  figures?: Record<string, number>;
}

export interface Guidance {
  topic: 'service' | 'use' | 'order';
  source: Source;
  tips: Tip[];
}

/** The catalogue does not say what is large; its tables of dimensions open their last group of sizes here, mm. */
const LARGE_CENTRE = 200;
/** Nor what is frequent; its table of regimes first raises the factor here, starts an hour. */
const FREQUENT_STARTS = 10;
/** The fastest motor that a gearmotor is rated with, rpm. */
const GEARMOTOR_SPEED = 1500;
/** The mountings below this stand on feet or on the housing; from it on they are flanges and torque arms. */
const FIRST_FLANGE = 6;
/** The catalogue tells how to order under its examples of designations. */
const ORDER_SOURCE: Source = { book: 'ntc', table: '§1' };

const recommendations = once(() => readTable('worm/recommendations', z.object({ preferredRatio: positiveCell })));

const when = (holds: boolean, code: string, figures?: Tip['figures']): Tip[] => (holds ? [{ code, figures }] : []);

function serviceTips({ centre }: Candidate, { lubricant }: SelectRequest): Tip[] {
  const { filledUpTo, firstChange, inspection, hottestOil, greaseLife, greaseColdest, greaseHottest } = wormService();
  const isFilled = centre <= filledUpTo;
  const isGrease = lubricant === 'semi-fluid';
  return [
    { code: isFilled ? 'shipped-filled' : 'shipped-dry' },
    ...when(!isFilled && !isGrease, 'oil-changes', { firstChange, inspection }),
    ...when(!isGrease, 'oil-temperature', { limit: hottestOil }),
    ...when(isGrease, 'grease', { life: greaseLife, coldest: greaseColdest, hottest: greaseHottest }),
    { code: 'no-mixing' },
    { code: 'breather' },
  ];
}

/** The size is made as a gearmotor, and an electric motor could turn it at this speed. */
function couldBeGearmotor(unit: Candidate, { engine = DEFAULTS.engine }: SelectRequest): boolean {
  const series = findSeries(unit.series);
  const size = series && findSize(series, unit.size);
  const gearing = size?.gearings.get(unit.ratio);
  const synchronous = motorClassOf(unit.inputSpeed);
  if (!series || !size || !gearing || !synchronous || isGearmotor(unit)) return false;
  const rules = rulesFor({ series, size, gearing, design: unit.design }, { gearmotor: true });
  return engine === 'electric' && synchronous <= GEARMOTOR_SPEED && rules.every(({ effect }) => effect !== 'not-made');
}

function isDynamic({ load, startsPerHour = 0, reversing, reversePause }: SelectRequest): boolean {
  const hasShocks = load === 'moderate' || load === 'heavy';
  return hasShocks || startsPerHour >= FREQUENT_STARTS || reversing === true || reversePause !== undefined;
}

/** The next smaller size carries the real torque, and failed on the service factor alone. */
function isSizedByFactor({ rejected, torque, serviceFactor }: Candidate): boolean {
  const failed = rejected.at(-1)?.checks.filter(({ status }) => status === 'fail') ?? [];
  const isFactored = failed.every(({ id }) => id === 'torque' || id === 'thermal');
  return (
    serviceFactor > 1 && isFactored && failed.some(({ id, limit = 0 }) => id === 'torque' && within(torque, limit))
  );
}

/** Recommendations 1, 2, 5, 6, 7, 10, 11 and 14, in that order. */
function useTips(unit: Candidate, conditions: SelectRequest): Tip[] {
  const { mounting = 0 } = unit.design;
  const isPlainWorm = unit.stages === 1;
  const preferred = recommendations().rows[0]?.cells.preferredRatio ?? unit.ratio;
  const leastGeared = findSeries('ЦЧ')?.ratios()[0] ?? unit.ratio;
  return [
    ...when(couldBeGearmotor(unit, conditions), 'gearmotor'),
    ...when(mounting < FIRST_FLANGE, 'flange-or-arm'),
    ...when(isDynamic(conditions), 'protection'),
    ...when(isPlainWorm && unit.ratio >= leastGeared, 'geared-worm'),
    ...when(isPlainWorm && unit.ratio > preferred, 'lower-ratio', { limit: preferred }),
    ...when(conditions.elasticOutput === false && !isHollowEnd(unit.design.outputEnd), 'output-coupling'),
    ...when(unit.centre >= LARGE_CENTRE, 'large-unit'),
    ...when(isSizedByFactor(unit), 'lower-factor', { factor: unit.serviceFactor }),
  ];
}

/** What the catalogue advises on servicing, applying and ordering this unit. It covers its own worm units only. */
export function guidanceFor(unit: Candidate, conditions: SelectRequest): Guidance[] {
  if (unit.type !== 'worm' || findSeries(unit.series)?.market) return [];
  const all: Guidance[] = [
    { topic: 'service', source: wormService().source, tips: serviceTips(unit, conditions) },
    { topic: 'use', source: recommendations().source, tips: useTips(unit, conditions) },
    { topic: 'order', source: ORDER_SOURCE, tips: [{ code: 'order' }, ...when(isGearmotor(unit), 'order-motor')] },
  ];
  return all.filter(({ tips }) => tips.length > 0);
}
