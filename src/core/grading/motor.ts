// A student's motor.

import { within } from '../basics/index.js';
import { type CatalogMotor, motorClasses, motorSeriesOf } from '../catalog/index.js';
import { findMotorName } from '../designation/index.js';
import { MOTOR_OVERLOAD } from '../drive/index.js';
import type { MotorSeries } from '../request/index.js';
import type { Marker } from './marker.js';
import type { Figure, Span } from './spans.js';
import type { Remark, Work } from './types.js';

/** rpm of a field with one pole, at 50 Hz. */
const POLE_SPEED = 6000;

export interface OwnMotor {
  synchronous?: number;
  /** Its row, if the tables have it. */
  rated?: CatalogMotor;
}

export function motorOf({ motor }: Work): OwnMotor {
  const name = typeof motor === 'string' ? findMotorName(motor) : undefined;
  return name ? { synchronous: POLE_SPEED / name.poles, rated: name.rated } : {};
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
  const { rated } = motorOf(marker.work);
  if (!rated) return;
  const about = { step: 'motor', figure: 'motor', given: marker.take('motor') } as const;
  const ownSeries = motorSeriesOf(rated.name);
  if (series && series !== ownSeries) marker.add({ ...about, code: 'motor-series', better: series });
  if (synchronous && synchronous !== rated.synchronous)
    marker.add({ ...about, code: 'motor-speed', actual: rated.synchronous, expected: synchronous });

  const smallest = (needed: number): CatalogMotor | undefined =>
    motorClasses(ownSeries)
      .get(rated.synchronous)
      ?.find((motor) => within(needed, motor.power));
  const faultBy = ({ low, value, high }: Span): Remark | undefined => {
    const figures = { ...about, actual: rated.power, expected: value, better: smallest(value)?.name };
    if (!within(low, rated.power * MOTOR_OVERLOAD)) return { ...figures, code: 'motor-weak' };
    const enough = smallest(Math.max(high, most));
    return enough && enough.power < rated.power ? { ...figures, code: 'motor-large' } : undefined;
  };
  const fault = faultBy(power.sound);
  marker.add(fault && (faultBy(power.own) ? fault : { ...fault, follows: true }));
}
