// The names in a text: a reducer's designation, and a motor's type.

import { decodeDesignation, findDesignation, findMotorName, type MotorName } from '../designation/index.js';
import type { TaskKind } from '../request/index.js';
import type { Fact } from './facts.js';
import { toSense } from './vocabulary.js';
import { is, type Span, type Word } from './words.js';

export interface Names {
  spans: Span[];
  designation?: { text: string; ratio?: number };
  motor?: MotorName;
}

/** An IEC frame after a maker's series, as in "Y2-100L1-4": none of its digits is a figure. */
const FOREIGN_MOTOR = /\b[A-Z]{1,4}\d?-\d{2,3}[SML]\d?(?:-[2468])?\b/;

export function findNames(text: string, kind: TaskKind | undefined): Names {
  const motor = findMotorName(text);
  const spans: Span[] = motor ? [{ ...motor, senses: [toSense('motor-name'), toSense('side:motor')] }] : [];
  const foreign = motor ? undefined : FOREIGN_MOTOR.exec(text);
  if (foreign)
    spans.push({ start: foreign.index, end: foreign.index + foreign[0].length, senses: [toSense('side:motor')] });
  const found = kind === 'drive' ? undefined : findDesignation(text);
  if (!found || (motor && found.start < motor.end && found.end > motor.start)) return { spans, motor };
  const name = text.slice(found.start, found.end);
  const { ratio, gearmotor } = decodeDesignation(name);
  const sense = { ...toSense(`designation:${ratio ?? ''}`), mark: gearmotor ? 'gearmotor' : undefined };
  return { spans: [...spans, { ...found, senses: [sense] }], motor, designation: { text: name, ratio } };
}

/** What a motor's name gives, of the slots that the text's own figures do not fill. */
export function motorFacts({ motor }: Names, words: Word[], filled: (slot: string) => boolean, kind: TaskKind): Fact[] {
  if (!motor) return [];
  const from = [words.findIndex((word) => is(word, 'motor-name'))];
  const figures = {
    motorPower: motor.rated?.power,
    inputSpeed: motor.rated?.speed,
    'motor.startRatio':
      kind === 'drive' || filled('torque') || filled('outputPower') ? motor.rated?.startRatio : undefined,
    poles: motor.poles,
  };
  return Object.entries(figures).flatMap(([slot, value]) =>
    value && !filled(slot) ? [{ slot, value, from, scale: 1, hasUnit: true }] : [],
  );
}
