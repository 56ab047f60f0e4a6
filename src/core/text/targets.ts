// The input that a comparison is about, by what it names and by what is known.
import { tidy } from '../basics/index.js';
import { DEFAULTS, OPEN_STAGES, type Values } from '../request/index.js';
import { SHIFT_HOURS } from './periods.js';
import { GRAVITY } from './units.js';

type Names = (name: string) => boolean;

const LOADS = ['torque', 'force', 'mass', 'outputPower', 'power', 'inputPower'];
const DAILY = ['hoursPerDay'];

/** The inputs of a dimension, the likeliest first. `says` tells the owners and the marks that the words give. */
const OWN: Record<string, (says: Names) => string[]> = {
  torque: (says) => (says('peak') ? ['peakTorque'] : says('in') || says('motor') ? [] : ['torque']),
  power: (says) =>
    says('motor') || says('in') ? ['motor.power', 'inputPower'] : ['outputPower', 'power', 'inputPower'],
  force: (says) =>
    says('radial') ? (says('in') ? ['radialInput'] : ['radialOutput', 'radialInput']) : ['force', 'mass'],
  mass: (says) => OWN.force?.(says) ?? [],
  speed: (says) => (says('in') || says('motor') ? ['inputSpeed', 'motor.speed'] : ['outputSpeed', 'speed']),
  velocity: () => ['velocity'],
  ratio: (says) => (OPEN_STAGES.some(says) ? ['openRatio'] : ['ratio']),
  length: (says) =>
    says('pitch') ? ['pitch'] : ['drum', 'diameter'].some(says) && !says('radius') ? ['drumDiameter'] : [],
  teeth: () => ['teeth'],
  time: (says) => (says('life') ? ['life'] : says('rest') ? [] : DAILY),
  daily: () => DAILY,
  shifts: () => DAILY,
  starts: () => ['startsPerHour'],
  startRate: () => ['startsPerHour'],
  temperature: () => ['ambient'],
  degrees: () => ['ambient'],
};

/** Inputs that grow in proportion to an input which was not given; those marked -1, in inverse proportion. */
const STAND_INS: Record<string, [key: string, power: number][]> = {
  outputSpeed: [
    ['velocity', 1],
    ['ratio', -1],
  ],
  ratio: [['outputSpeed', -1]],
  ...Object.fromEntries(['torque', 'outputPower', 'force'].map((key) => [key, LOADS.map((load) => [load, 1])])),
};

const USUAL: Record<string, number | undefined> = {
  hoursPerDay: DEFAULTS.hoursPerDay,
  startsPerHour: DEFAULTS.startsPerHour,
  dutyCycle: DEFAULTS.dutyCycle,
  ambient: DEFAULTS.ambient,
  life: DEFAULTS.life,
};

/** The figure that a calculation with these values works with, given or assumed. */
export const heldIn = (known: Values, key: string): number | undefined =>
  typeof known[key] === 'number' ? known[key] : USUAL[key];

export const inputsOfDimension = (dimension: string, says: Names): string[] => OWN[dimension]?.(says) ?? [];

export interface Changed {
  key: string;
  value: number;
}

/** The first of `keys` that is known, or else its stand-in, made so many times as large. */
export function multiplied(keys: string[], known: Values, times: number): Changed | undefined {
  const own = keys.map((key): [string, number] => [key, 1]);
  for (const [key, power] of [...own, ...(STAND_INS[keys[0] ?? ''] ?? [])]) {
    const held = heldIn(known, key);
    if (held !== undefined) return { key, value: Number((held * times ** power).toPrecision(4)) };
  }
  return undefined;
}

/** In newtons, and in hours. */
const SCALES: Record<string, number> = { mass: GRAVITY, shifts: SHIFT_HOURS };

/** The first of `keys` that is known, with an amount of `dimension` added. */
export function increased(keys: string[], known: Values, amount: number, dimension?: string): Changed | undefined {
  const { inputSpeed, ratio } = known;
  const worked = inputSpeed && ratio ? { outputSpeed: Number(inputSpeed) / Number(ratio), ...known } : known;
  const key = keys.find((one) => heldIn(worked, one) !== undefined);
  if (!key) return undefined;
  const scale = dimension ? (SCALES[dimension] ?? 1) / (SCALES[key] ?? 1) : 1;
  return { key, value: tidy(Number(heldIn(worked, key)) + amount * scale) };
}
