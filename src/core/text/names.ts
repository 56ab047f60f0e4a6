// The names in a text: a reducer's designation, and a motor's type.

import { motorSeriesOf } from '../catalog/index.js';
import { findMotorName, type MotorName } from '../designation/index.js';
import { MOTOR_SERIES, type TaskKind, type Values } from '../request/index.js';
import type { Claim } from './claims.js';
import type { Fact } from './facts.js';
import { findUnits, type NamedUnits } from './named-units.js';
import type { Context } from './scene.js';
import { toSense } from './vocabulary.js';
import { is, type Span, type Word } from './words.js';

export interface Names {
  spans: Span[];
  units: NamedUnits;
  motor?: MotorName;
}

/** An IEC frame after a maker's series, as in "Y2-100L1-4": none of its digits is a figure. */
const FOREIGN_MOTOR = /\b[A-Z]{1,4}\d?-\d{2,3}[SML]\d?(?:-[2468])?\b/;

const NO_UNITS: NamedUnits = { spans: [] };

export function findNames(text: string, context: Context): Names {
  const motor = findMotorName(text);
  const spans: Span[] = motor ? [{ ...motor, senses: [toSense('motor-name'), toSense('side:motor')] }] : [];
  const foreign = motor ? undefined : FOREIGN_MOTOR.exec(text);
  if (foreign)
    spans.push({ start: foreign.index, end: foreign.index + foreign[0].length, senses: [toSense('side:motor')] });
  const units = context.kind === 'drive' ? NO_UNITS : findUnits(text, context);
  const isMotors = motor && units.spans.some(({ start, end }) => start < motor.end && end > motor.start);
  return isMotors ? { spans, motor, units: NO_UNITS } : { spans: [...spans, ...units.spans], motor, units };
}

/** What a motor's name gives, of the slots that the text's own figures do not fill. */
export function motorFacts(
  { motor }: Names,
  words: Word[],
  filled: (slot: string) => boolean,
  kind: TaskKind,
  known: Values,
): Fact[] {
  if (!motor) return [];
  const from = [words.findIndex((word) => is(word, 'motor-name'))];
  const figures = {
    motorPower: motor.rated?.power,
    inputSpeed: motor.rated?.speed,
    'motor.startRatio':
      kind === 'drive' || ['torque', 'outputPower'].some((load) => filled(load) || load in known)
        ? motor.rated?.startRatio
        : undefined,
    poles: motor.poles,
  };
  return Object.entries(figures).flatMap(([slot, value]) =>
    value && !filled(slot) ? [{ slot, value, from, scale: 1, hasUnit: true }] : [],
  );
}

/** A drive keeps to the series of the motor that it names. The usual series goes unsaid, unless it replaces another. */
export function motorSeriesClaims({ motor }: Names, kind: TaskKind, known: Values): Claim[] {
  const value = kind === 'drive' && motor?.rated ? motorSeriesOf(motor.rated.name) : undefined;
  return value && value !== (known.motorSeries ?? MOTOR_SERIES[0])
    ? [{ key: 'motorSeries', value, from: [], isWeak: true }]
    : [];
}
