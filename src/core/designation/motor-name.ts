// A motor that is named by its type: «АИР100S4», «4АМ112М4У3».
import { allMotors, type CatalogMotor } from '../catalog/index.js';
import { foldCode } from './letters.js';

export interface MotorName {
  start: number;
  end: number;
  /** The series' letters, as the standard writes them. */
  series: string;
  /** The height of the shaft's axis, mm. */
  frame: number;
  /** The letters for the length of the frame and of the core. */
  length: string;
  poles: number;
  climate?: string;
  /** Its row, if the tables have it. */
  rated?: CatalogMotor;
}

/** In folded text: the series, the frame, the length, the poles and the climate. */
const NAME =
  /(?<![\p{L}\d])(А[ИI][РR][А-Я]{0,2}|[45]А[А-Я]{0,2}|АДМ?|АО2?) ?-? ?(\d{2,3}) ?-? ?([SLМАВС]{0,2}) ?-?(12|10|[2468])(?![\d]|[.,]\d)(?: ?-?((?:УХЛ|У|Т)[1-5З])(?![\d\p{L}]))?/u;

export function findMotorName(text: string): MotorName | undefined {
  const match = NAME.exec(foldCode(text));
  if (!match) return undefined;
  const [whole, letters = '', frame, length = '', poles, climate] = match;
  const series = letters.replace(/^А[ИI][РR]/, 'АИР');
  // The modernised and special builds of a series keep its ratings.
  const name = `${/^(АИР|4А)/.exec(series)?.[0]}${frame}${length}${poles}`;
  const rated = allMotors().find((one) => foldCode(one.name) === name);
  return {
    start: match.index,
    end: match.index + whole.length,
    series,
    frame: Number(frame),
    length,
    poles: Number(poles),
    climate: climate?.replace('З', '3'),
    rated,
  };
}

/** A motor's name, field by field. */
export interface DecodedMotor extends Omit<MotorName, 'start' | 'end'> {
  name: string;
  /** At 50 Hz, rpm. */
  synchronous: number;
}

/** rpm of a field with one pole, at 50 Hz. */
const POLE_SPEED = 6000;

/** The motor that a text names. One that opens with a reducer's designation is not a motor's name. */
export function decodeMotor(text: string): DecodedMotor | undefined {
  const found = findMotorName(text);
  if (!found) return undefined;
  const { start, end, rated, ...fields } = found;
  if (/\d/.test(text.slice(0, start))) return undefined;
  const { series, frame, length, poles, climate = '' } = fields;
  const name = `${series}${frame}${length}${poles}${climate}`;
  return { name, ...fields, synchronous: POLE_SPEED / poles, ...(rated && { rated: { ...rated } }) };
}
