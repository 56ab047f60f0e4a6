// Decides which input each measure is.
import { INPUTS, nameMotorClass, type TaskKind, type Values } from '../request/index.js';
import type { Findings } from './findings.js';
import type { Item } from './items.js';
import { figureOf, type Measure, PERIODS, take } from './measures.js';

export interface Context {
  kind: TaskKind;
  /** What earlier messages gave. */
  known: Values;
  /** The input that the user has just been asked for. */
  asking?: string;
}

/** With nothing else to go by, a speed from the first up is a motor's, and one below the second an output's. */
const SLOWEST_MOTOR = 680;
const FASTEST_USUAL_OUTPUT = 300;
const FASTEST_MOTOR = 3600;
/** Hours: fewer are a day's work gone wrong, not a service life. */
const SHORTEST_LIFE = 500;

/** A figure below these, with no unit, may be in kN, kN·m or metres. */
export const LIKELY_KILO: Record<string, number> = { force: 100, torque: 5, length: 5 };

const AS_DRIVE: Record<string, string> = {
  outputPower: 'power',
  outputSpeed: 'speed',
  inputPower: 'motor.power',
  inputSpeed: 'motor.speed',
};
const isInput = (side: string | undefined): boolean => side === 'in' || side === 'motor';

function driveKeys({ quantity, side, radial, element }: Measure, scheme: string): string[] {
  const ofOpenStage = element !== undefined && !element.startsWith('coupling');
  if (quantity === 'power') return side === 'in' ? [] : [side === 'motor' ? 'motor.power' : 'power'];
  if (quantity === 'speed') return [isInput(side) ? 'motor.speed' : 'speed'];
  if (quantity === 'velocity') return ['velocity'];
  if (quantity === 'teeth') return ['teeth'];
  if (quantity === 'force' || quantity === 'radial') {
    if (ofOpenStage) return ['openRadialLoad'];
    if (!radial) return ['force'];
    return side ? [isInput(side) ? 'radialInput' : 'radialOutput'] : ['radialInput', 'radialOutput'];
  }
  if (quantity !== 'length') return [];
  if (!element) return ['drumDiameter'];
  if (ofOpenStage) return element.startsWith('open') ? ['openDiameter'] : [];
  return [
    ...(/^coupling/.test(scheme) || !scheme ? ['inputCouplingDiameter'] : []),
    ...(/coupling$/.test(scheme) || !scheme ? ['outputCouplingDiameter'] : []),
  ];
}

/** The inputs that a measure could be, by its words alone. */
export function keysByWords(measure: Measure, kind: TaskKind, scheme = ''): string[] {
  const { name, quantity, side } = measure;
  if (name === 'other' || quantity === 'other' || quantity === 'years' || (name && name in PERIODS)) return [];
  // In a conveyor's task F1 and F2 are the belt's tensions.
  if (kind === 'drive' && measure.items.some(({ text }) => /^F[12]$/i.test(text))) return [];
  if (name) return [kind === 'drive' ? (AS_DRIVE[name] ?? name) : name];
  const plain: Record<string, string> = {
    daily: 'hoursPerDay',
    starts: 'startsPerHour',
    temperature: 'ambient',
    'busy-minutes': 'dutyCycle',
  };
  if (quantity && plain[quantity]) return [plain[quantity]];
  if (quantity === 'hours') return ['hoursPerDay', 'life'];
  if (quantity === 'torque') return isInput(side) ? [] : ['torque'];
  if (kind === 'drive') return driveKeys(measure, scheme);
  const pairs: Record<string, string[]> = {
    power: ['inputPower', 'outputPower'],
    speed: ['inputSpeed', 'outputSpeed'],
    force: ['radialInput', 'radialOutput'],
    radial: ['radialInput', 'radialOutput'],
  };
  const pair = pairs[quantity ?? ''] ?? [];
  return side ? pair.slice(isInput(side) ? 0 : 1, isInput(side) ? 1 : 2) : pair;
}

/** The faster of two speeds is the input's; a lone one is placed by what else is known, and by its size. */
function placeSpeed(speed: number, others: number[], stated: Values, known: Values): string[] {
  if (others.length === 1) return [speed >= (others[0] ?? 0) ? 'inputSpeed' : 'outputSpeed'];
  if (others.length > 1) return ['inputSpeed', 'outputSpeed'];
  const all = { ...known, ...stated };
  if ('inputSpeed' in stated && !('outputSpeed' in stated)) return ['outputSpeed'];
  if ('outputSpeed' in stated && !('inputSpeed' in stated)) return ['inputSpeed'];
  if (speed >= SLOWEST_MOTOR && (!('inputSpeed' in known) || 'outputSpeed' in known || 'ratio' in known))
    return ['inputSpeed'];
  if (typeof stated.ratio === 'number' && !all.gearmotor && !('inputSpeed' in known)) {
    return speed * stated.ratio > FASTEST_MOTOR ? ['inputSpeed'] : ['inputSpeed', 'outputSpeed'];
  }
  return speed < FASTEST_USUAL_OUTPUT || all.gearmotor ? ['outputSpeed'] : ['inputSpeed', 'outputSpeed'];
}

function narrow(
  measure: Measure,
  keys: string[],
  value: number,
  { known, asking }: Context,
  stated: Values,
  loose: Measure[],
): string[] {
  if (asking && keys.includes(asking) && loose.length <= 1) return [asking];
  if (keys.length < 2) return keys;
  if (measure.quantity === 'hours') return [value < SHORTEST_LIFE ? 'hoursPerDay' : 'life'];
  if (measure.quantity === 'speed') {
    const others = loose
      .slice(0, 3)
      .filter((other) => other !== measure)
      .map(figureOf);
    return placeSpeed(value, others, stated, known);
  }
  // "а если 4 кВт" keeps the shaft that the power already had.
  const held = keys.filter((key) => key in known && !(key in stated));
  return held.length === 1 ? held : keys;
}

/** A value just past a band's edge, for "more than" and "less than"; elsewhere the figure itself. */
function bounded(key: string, value: number, bound: Measure['bound']): number {
  if (key === 'reversePause' && bound === 'less') return Math.min(value, 2) / 2;
  if (key === 'reversePause' && bound === 'more') return value >= 10 ? value + 1 : value;
  if (key === 'startsPerHour' && bound) return Math.max(0, value + (bound === 'more' ? 1 : -1));
  return key === 'hoursPerDay' && bound === 'more' && value < 24 ? Math.min(24, value + 1) : value;
}

function readings(key: string, measure: Measure, figure: string, asking?: string): number[] {
  const unitScale = measure.quantity === 'minutes' ? 60 : measure.quantity === 'busy-minutes' ? 100 / 60 : 1;
  const isShare = measure.quantity === 'percent' && INPUTS.get(key)?.quantity === 'plain';
  const scale = measure.scale * unitScale * (isShare ? 0.01 : 1);
  let values = measure.values;
  // "1,500" is a thousand and a half to some, and one and a half to others.
  const grouped = /^[1-9]\d{0,2}[.,]\d{3}$/.test(figure) && scale <= 1 ? Number(figure.replace(/[.,]/, '')) : undefined;
  const isMotorSpeed = ['inputSpeed', 'motor.speed'].includes(key) && grouped && grouped <= FASTEST_MOTOR;
  if (grouped && (key === 'life' || isMotorSpeed)) values = [grouped];
  else if (grouped && figure.endsWith('0') && (/^(torque|radial|force)/.test(key) || scale < 1)) {
    values = [grouped, ...values];
  }
  // Assignments give forces in kN, and leave the unit to a table's heading.
  const [first = 0] = values;
  // The question for a torque names its unit, and a small one is not unlikely.
  const isBare =
    !(asking === 'torque' && key === asking) && scale === 1 && !measure.items.some(({ role }) => role === 'unit');
  if (isBare && first > 0 && first < (LIKELY_KILO[INPUTS.get(key)?.quantity ?? ''] ?? 0))
    values = [first * 1000, first];
  // "ПВ 0,6" is a share.
  if (key === 'dutyCycle' && measure.last === measure.first && (values[0] ?? 1) < 1)
    values = [(values[0] ?? 0) * 100, ...values];
  return values.map((value) => bounded(key, Number((value * scale).toPrecision(10)), measure.bound));
}

function isReversing({ values }: Findings, { known, asking }: Context): boolean {
  return (values.reversing ?? known.reversing) === true || 'reversePause' in known || asking === 'reversePause';
}

/** Seconds and minutes mean something only beside reversing and starts. */
function assignTimes(measure: Measure, findings: Findings, context: Context): boolean {
  const value = figureOf(measure);
  const all = { ...context.known, ...findings.values };
  if (measure.quantity === 'seconds' && isReversing(findings, context)) {
    findings.set('reversePause', bounded('reversePause', value, measure.bound));
    return true;
  }
  if (measure.quantity !== 'minutes' || typeof all.startsPerHour !== 'number') return false;
  findings.set('dutyCycle', Number(((100 * all.startsPerHour * value) / 60).toPrecision(10)));
  return true;
}

/** Settles what only the whole text can: whose power a motor's is, and whether its speed names a class. */
function settleMotor(values: Values, measures: Measure[], { kind, known }: Context): void {
  if (kind === 'drive') {
    nameMotorClass(values, known);
    return;
  }
  const isMotors = measures.some(
    ({ quantity, side, items }) =>
      quantity === 'power' && (side === 'motor' || items.some(({ text }) => /дв|эд/i.test(text))),
  );
  const hasLoad = ['torque', 'outputPower'].some((key) => key in values || key in known);
  if (!isMotors || !hasLoad || values.inputPower === undefined) return;
  values['motor.power'] = values.inputPower;
  delete values.inputPower;
}

export function assignMeasures(
  items: Item[],
  measures: Measure[],
  text: string,
  findings: Findings,
  context: Context,
): void {
  const scheme = `${findings.values.scheme ?? context.known.scheme ?? ''}`;
  const keyed = measures.map((measure) => ({ measure, keys: keysByWords(measure, context.kind, scheme) }));
  const loose = keyed
    .filter(({ measure, keys }) => measure.quantity === 'speed' && keys.length > 1)
    .map(({ measure }) => measure);
  const asked = context.asking && INPUTS.get(context.asking)?.quantity;
  const bare = measures.filter(({ quantity, name }) => !quantity && !name);
  // Beside an input power, a motor's power is the motor's own.
  const hasInputPower = keyed.some(({ measure, keys }) => keys.join() === 'inputPower' && measure.side !== 'motor');

  // The certain ones first: the rest are placed by what those leave.
  for (const { measure, keys: byWords } of keyed.toSorted(
    (a, b) => Number(a.keys.length !== 1) - Number(b.keys.length !== 1),
  )) {
    if (measure.values.some(Number.isNaN)) continue;
    const isAnswer =
      asked &&
      !measure.name &&
      (measure.quantity ? measure.quantity === asked && !measure.side && measures.length === 1 : bare.length === 1);
    const value = figureOf(measure);
    let keys =
      isAnswer && context.asking
        ? [context.asking]
        : narrow(measure, byWords, value, context, findings.values, measure.quantity === 'speed' ? loose : []);
    if (keys[0] === 'inputPower' && measure.side === 'motor' && hasInputPower) keys = ['motor.power'];
    // A pause is a reversing one only where reversing is spoken of.
    if (keys[0] === 'reversePause' && !isReversing(findings, context)) continue;
    // "под углом 90°"
    if (keys[0] === 'ambient' && !measure.name && value >= 90 && items[measure.last]?.text === '°') continue;
    const quoted = text.slice(items[measure.first]?.start, items[measure.last]?.end);
    if (keys.length > 1 && measure.quantity === 'power' && 'torque' in findings.values) {
      findings.doubts.push({ text: quoted, options: [...keys, 'motor.power'].map((key) => ({ key, value })) });
    } else if (keys.length > 0) {
      const figure = items[measure.first]?.text ?? '';
      findings.choose(
        quoted,
        keys.flatMap((key) => readings(key, measure, figure, context.asking).map((one) => ({ key, value: one }))),
      );
    } else if (measure.quantity === 'percent' && !measure.name) {
      findings.doubts.push({ text: quoted, options: value > 0 && value <= 100 ? [{ key: 'dutyCycle', value }] : [] });
    } else if (measure.name || !assignTimes(measure, findings, context)) continue;
    take(measure);
  }
  settleMotor(findings.values, measures, context);
}
