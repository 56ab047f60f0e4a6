// A student's motor.

import { within } from '../basics/index.js';
import { type CatalogMotor, motorClasses, motorClassOf, motorSeriesOf } from '../catalog/index.js';
import { findMotorName } from '../designation/index.js';
import { MOTOR_OVERLOAD } from '../drive/index.js';
import type { MotorSeries } from '../request/index.js';
import type { Marker } from './marker.js';
import type { Figure, Span } from './spans.js';
import type { Remark, Work } from './types.js';

/** rpm of a field with one pole, at 50 Hz. */
const POLE_SPEED = 6000;
const USUAL_CLASS = 1500;

export interface OwnMotor {
  synchronous?: number;
  /** Its row, if the tables have it. */
  rated?: CatalogMotor;
  /** kW: the row's, or else what the student wrote. */
  power?: number;
}

const KILOWATTS = /(\d+(?:[.,]\d+)?) ?(?:кВт|kW)|^(\d+(?:[.,]\d+)?)(?: ?[/×xх] ?\d{3,4})?$/i;
const TURNS = /(?<![\d.,])(\d{3,4}) ?(?:об|мин|rpm|min)|[/×xх] ?(\d{3,4})$/i;
/** A bare number above this is no motor's power. */
const MOST_POWER = 400;

function figureBy(pattern: RegExp, text: string): number | undefined {
  const [, named, bare] = pattern.exec(text) ?? [];
  return Number((named ?? bare)?.replace(',', '.')) || undefined;
}

/** A motor is given by its type, or by its figures: «1,5 кВт, 1500 об/мин». */
export function motorOf({ motor = '', motorPower }: Work): OwnMotor {
  const text = `${motor}`.slice(0, 200).trim();
  const name = findMotorName(text);
  const [turns, written] = [figureBy(TURNS, text), figureBy(KILOWATTS, text) ?? Number(motorPower)];
  return {
    synchronous: name ? POLE_SPEED / name.poles : turns && motorClassOf(turns),
    rated: name?.rated,
    power: name?.rated?.power ?? (written > 0 && written <= MOST_POWER ? written : undefined),
  };
}

const RATING = /^[ ,;:(–—-]*(?:[PРNn]\p{L}{0,3} ?= ?)?(\d+(?:[.,]\d+)?) ?(?:(кВт|kW)|об\/мин|мин-1|rpm)\)?/iu;

/** The length of the figures after a motor's name that only repeat its rating: « (3 кВт, 1410 об/мин)». */
export function ratingAfter(name: string, text: string): number {
  const { rated, synchronous } = motorOf({ motor: name });
  const [found, digits = '', isPower] = RATING.exec(text) ?? [];
  const figure = Number(digits.replace(',', '.'));
  const isRating = isPower ? figure === rated?.power : figure === rated?.speed || figure === synchronous;
  return found && isRating ? found.length + ratingAfter(name, text.slice(found.length)) : 0;
}

export interface MotorNeed {
  /** The least power, by the student's figures. */
  power: Figure;
  /** The greatest that a valid way of choosing asks for. */
  most?: number;
  /** The variant's own conditions. */
  synchronous?: number;
  series?: MotorSeries;
}

/** The smallest motor that gives the power is right, and so is one that is overloaded by 5 % at most. */
export function markMotor(marker: Marker, { power, most = 0, synchronous, series }: MotorNeed): void {
  const { rated, power: actual, synchronous: speed } = motorOf(marker.work);
  if (!actual) return;
  const figure = 'motor' in marker.work ? 'motor' : 'motorPower';
  const about = { step: 'motor', figure, given: marker.take(figure) } as const;
  const claimed = rated && KILOWATTS.exec(`${about.given}`.slice(0, 200));
  if (claimed && figureBy(KILOWATTS, claimed[0]) !== actual) marker.leave(claimed[0]);
  if (marker.work.motorPower === actual) marker.take('motorPower');
  const ownSeries = rated ? motorSeriesOf(rated.name) : series;
  if (series && series !== ownSeries) marker.add({ ...about, code: 'motor-series', better: series });
  if (synchronous && speed && synchronous !== speed)
    marker.add({ ...about, code: 'motor-speed', actual: speed, expected: synchronous });

  const smallest = (needed: number): CatalogMotor | undefined =>
    motorClasses(ownSeries)
      .get(speed ?? synchronous ?? USUAL_CLASS)
      ?.find((motor) => within(needed, motor.power));
  const faultBy = ({ low, value, high }: Span): Remark | undefined => {
    const figures = { ...about, actual, expected: value, better: smallest(value)?.name };
    if (!within(low, actual * MOTOR_OVERLOAD)) return { ...figures, code: 'motor-weak' };
    const enough = smallest(Math.max(high, most));
    return enough && enough.power < actual ? { ...figures, code: 'motor-large' } : undefined;
  };
  const fault = faultBy(power.sound);
  marker.add(fault && (faultBy(power.own) ? fault : { ...fault, follows: true }));
}
