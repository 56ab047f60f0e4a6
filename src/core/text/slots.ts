// What a figure can be. A slot is a part in the duty, and not yet a request's input: `inputs.ts` makes those.

import { DEFAULTS, INPUTS, type TaskKind, type Values } from '../request/index.js';
import type { Figure } from './figures.js';
import { isMotorPower, isMotorSpeed } from './pairs.js';
import { DAY, YEAR } from './units.js';
import type { Sense } from './vocabulary.js';

/** What the text as a whole, and the conversation, say about any of its figures. */
export interface Scene {
  kind: TaskKind;
  /** What earlier messages gave. */
  known: Values;
  /** The input that the user has just been asked for. */
  asking?: string;
  keepsScheme?: boolean;
  /** The dimensions that the text has figures of, or names. */
  dimensions: ReadonlySet<string>;
  /** How many of its figures could be speeds. */
  speeds: number;
  isHoist: boolean;
  isGearmotor: boolean;
  /** It has letters, and none of them Cyrillic: a comma marks thousands. */
  isEnglish: boolean;
}

export interface Slot {
  /** Those that it may be given in; a figure with no unit is in the first. */
  dimensions: string[];
  /** Points for a figure of its dimension that nothing else is known of. Without any, it needs a word in its favour. */
  prior?: number | ((scene: Scene) => number | undefined);
  /** Points for each owner and mark. One that another slot of the dimension lists, and this one does not, counts against. */
  sides?: Record<string, number>;
  marks?: Record<string, number>;
  /** A figure with neither a unit nor a noun may be it, given an owner. */
  takesBare?: boolean;
  /** Points for how likely the value is; undefined where the figure cannot be this. */
  likely?: (value: number, figure: Figure) => number | undefined;
  /** Above this, a figure that may be it and was not taken could make the unit larger, and is asked about. */
  mattersAbove?: number;
  /** The inputs that it answers a question for, or that hold it from an earlier message. */
  keys?: string[];
}

const INPUT = { in: 3, motor: 3 };
const OUTPUT = { out: 3, driven: 3, drum: 3 };
const STAGES = { 'v-belt': 5, 'flat-belt': 5, chain: 5, 'open-spur': 5, 'open-bevel': 5 };
const NEVER = -12;

const usually =
  (low: number, high: number, otherwise = -6): Slot['likely'] =>
  (value) =>
    value >= low && value <= high ? 0 : otherwise;
const inDrive =
  (points: number): Slot['prior'] =>
  ({ kind }) =>
    kind === 'drive' ? points : undefined;
const outsideDrive =
  (points: number): Slot['prior'] =>
  ({ kind }) =>
    kind === 'drive' ? undefined : points;
const only = (dimension: string, more?: Partial<Slot>): Slot => ({ dimensions: [dimension], prior: 5, ...more });

/** N·m: a greater torque is hardly an input's. */
export const GREATEST_INPUT_TORQUE = 150;
const FASTEST_USUAL_OUTPUT = 300;
/** A smaller figure after «пусковой» is a multiple. */
const LEAST_BARE_TORQUE = 20;
const radial = (force: number): number | undefined => (force < 300_000 ? 0 : undefined);
/** Hours: fewer are a day's work gone wrong, not a service life. */
const SHORTEST_LIFE = 500;
/** The hours in a unit of time from which it counts a life in years. */
const MONTH = 700;

/** The index of F1 or F2 names no shaft. */
const BELT_SIDE: Slot = {
  dimensions: ['force', 'mass'],
  sides: { in: 0, out: 0, belt: 0, drum: 0, chain: 0 },
  keys: [],
};

const PLAIN_INPUTS = [...INPUTS.keys()].filter((key) =>
  /^(factors\.|design\.(assembly|position|mounting))|startRatio$/.test(key),
);

export const SLOTS: Record<string, Slot> = {
  torque: {
    dimensions: ['torque'],
    prior: 3,
    sides: { out: 1, driven: 1, drum: 1 },
    marks: { max: 0.5 },
    mattersAbove: 0,
  },
  peakTorque: {
    dimensions: ['torque'],
    sides: { out: 0, driven: 0, drum: 0, motor: NEVER },
    marks: { peak: 6, max: 1 },
    takesBare: true,
    likely: (value, { dimension }) =>
      dimension || value >= LEAST_BARE_TORQUE || (value > 1 && value < 5) ? 0 : undefined,
    mattersAbove: 0,
  },
  inputTorque: { dimensions: ['torque'], sides: { in: 6, motor: 6 }, likely: usually(0, GREATEST_INPUT_TORQUE, -6) },
  overload: {
    dimensions: ['plain', 'times', 'percent', 'multiple'],
    marks: { peak: 6, max: 6 },
    likely: (value, { dimension }) =>
      value > 1 && (value < 5 || dimension === 'percent' || dimension === 'multiple') ? 0 : undefined,
  },

  inputPower: { dimensions: ['power'], prior: 3, sides: { in: 3, uses: 2, reducer: 0 }, mattersAbove: 0 },
  outputPower: {
    dimensions: ['power'],
    prior: ({ kind }) => (kind === 'drive' ? 6 : 3),
    sides: { ...OUTPUT, need: 2, uses: 2, want: 1.5 },
    mattersAbove: 0,
    keys: ['outputPower', 'power'],
  },
  motorPower: {
    dimensions: ['power'],
    sides: { motor: 6, gearmotor: 6 },
    takesBare: true,
    likely: (value, { dimension }) =>
      dimension ? 0 : isMotorPower(value) ? (Number.isInteger(value) ? -5 : 0) : undefined,
    keys: ['motor.power'],
  },

  motorLoad: { dimensions: ['percent'], sides: { uses: 6 }, likely: usually(10, 150, NEVER), keys: [] },

  inputSpeed: {
    dimensions: ['speed'],
    prior: 3,
    sides: INPUT,
    takesBare: true,
    likely: (speed) => (isMotorSpeed(speed) ? 2 : speed < FASTEST_USUAL_OUTPUT ? -2 : speed > 1000 ? 1 : 0.5),
    keys: ['inputSpeed', 'motor.speed', 'motorSpeed'],
  },
  outputSpeed: {
    dimensions: ['speed'],
    prior: ({ kind, isGearmotor }) => (kind === 'drive' || isGearmotor ? 4 : 3),
    sides: { ...OUTPUT, want: 2, need: 2, machine: 1, gearmotor: 1 },
    takesBare: true,
    likely: (speed) => (speed < FASTEST_USUAL_OUTPUT ? 2 : speed < 680 ? 1 : -2),
    mattersAbove: 0,
    keys: ['outputSpeed', 'speed'],
  },
  synchronousSpeed: { dimensions: ['speed'], keys: [] },
  speedSpread: { dimensions: ['speed'] },
  speedTolerance: { dimensions: ['percent'] },
  poles: only('poles'),
  hertz: only('hertz'),

  ratio: {
    dimensions: ['ratio', 'times'],
    prior: 4,
    sides: { reducer: 3 },
    takesBare: true,
    likely: (value, { dimension }) => (dimension === 'times' && value < 2 ? -6 : 0),
  },
  stageRatio: { dimensions: ['ratio'], sides: STAGES, likely: usually(1, 7.1, NEVER), keys: [] },
  totalRatio: { dimensions: ['ratio'], marks: { total: 8 }, keys: [] },
  stages: only('stages', { likely: usually(1, 4) }),

  hours: {
    dimensions: ['time'],
    prior: 3,
    marks: { run: 1, life: NEVER },
    likely: (hours, { scale }) => (scale === 1 && hours < SHORTEST_LIFE ? 0 : undefined),
    mattersAbove: DEFAULTS.hoursPerDay,
    keys: ['hoursPerDay'],
  },
  runTime: {
    dimensions: ['time'],
    prior: 2,
    marks: { run: 3, cycle: -1 },
    likely: (_, { scale }) => (scale < 1 ? 0 : undefined),
    keys: [],
  },
  restTime: {
    dimensions: ['time'],
    marks: { rest: 4 },
    likely: (_, { scale }) => (scale < DAY ? 0 : undefined),
    keys: [],
  },
  period: {
    dimensions: ['time'],
    marks: { every: 5, cycle: 3, run: -3 },
    likely: usually(0, 8, NEVER),
    mattersAbove: 0,
    keys: [],
  },
  life: {
    dimensions: ['time'],
    prior: 3,
    marks: { life: 5, run: 1 },
    likely: (hours, { scale }) => (scale >= DAY ? undefined : hours < SHORTEST_LIFE ? NEVER : 0),
    mattersAbove: DEFAULTS.life,
  },
  years: {
    dimensions: ['time'],
    prior: 2,
    marks: { life: 5, run: 1, rest: NEVER },
    likely: (hours, { scale }) => (scale >= MONTH && hours < 1e6 ? 0 : undefined),
    mattersAbove: 3 * YEAR,
    keys: [],
  },
  shaftDiameter: { dimensions: ['length'], likely: usually(8, 300) },
  chainIncline: { dimensions: ['degrees'] },
  hoursPerDay: { dimensions: ['daily', 'time'], prior: 5 },
  hourly: only('hourly', { keys: [] }),
  dailyRest: { dimensions: ['daily'], marks: { rest: 6 }, keys: [] },
  partOfDay: only('partOfDay', { keys: [] }),
  shifts: only('shifts', { likely: usually(0.5, 4), keys: [] }),
  shiftHours: {
    dimensions: ['shiftLength', 'time'],
    prior: (scene) => (scene.dimensions.has('shiftLength') ? 4 : undefined),
    likely: usually(0, 12),
    keys: [],
  },
  yearDays: only('yearDays', { keys: [] }),
  yearHours: { dimensions: ['yearly', 'time'], prior: 5, keys: [] },
  dayUse: { dimensions: ['plain', 'percent'], keys: [] },
  yearUse: { dimensions: ['plain', 'percent'], keys: [] },
  startsPerHour: only('startRate'),
  dailyStarts: only('dailyStarts', { keys: [] }),
  shiftStarts: only('shiftStarts', { keys: [] }),
  dailyRuns: only('dailyRuns', { keys: [] }),
  dutyCycle: {
    dimensions: ['percent', 'dutyShare'],
    prior: ({ dimensions }) => (dimensions.has('dutyShare') ? 5 : undefined),
    marks: { run: 3 },
  },
  ambient: {
    dimensions: ['temperature', 'degrees'],
    prior: 3,
    likely: usually(-70, 70, -4),
    mattersAbove: DEFAULTS.ambient,
  },
  minServiceFactor: { dimensions: ['plain', 'percent', 'times'], mattersAbove: 1 },

  radialInput: {
    dimensions: ['force', 'mass'],
    prior: outsideDrive(3),
    sides: INPUT,
    marks: { radial: 5 },
    likely: radial,
    mattersAbove: 0,
  },
  radialOutput: {
    dimensions: ['force', 'mass'],
    prior: outsideDrive(3),
    sides: OUTPUT,
    marks: { radial: 5 },
    likely: radial,
    mattersAbove: 0,
  },
  stageLoad: { dimensions: ['force'], sides: STAGES, marks: { radial: 4 }, keys: [] },
  force: {
    dimensions: ['force', 'mass'],
    prior: inDrive(4),
    sides: { driven: 1, drum: 1, belt: 2, chain: 2.5, 'v-belt': 2.5, in: NEVER, out: 0 },
    marks: { pull: 8, lift: 6 },
    mattersAbove: 0,
  },
  tightPull: BELT_SIDE,
  slackPull: BELT_SIDE,
  mass: {
    dimensions: ['mass'],
    prior: ({ isHoist }) => (isHoist ? 4 : undefined),
    marks: { lift: 8 },
    mattersAbove: 0,
  },
  reeving: {
    dimensions: ['falls', 'plain', 'ratio', 'times'],
    prior: ({ dimensions }) => (dimensions.has('falls') ? 5 : undefined),
    likely: usually(1, 12, NEVER),
  },
  velocity: {
    dimensions: ['velocity'],
    prior: 3,
    sides: { belt: 4, chain: 4, 'v-belt': 4 },
    marks: { lift: 4, pull: 4 },
    likely: usually(0.001, 8),
  },
  drumDiameter: {
    dimensions: ['length'],
    prior: inDrive(1.5),
    sides: { drum: 4, driven: 3, belt: NEVER, machine: -1 },
    marks: { diameter: 1 },
    takesBare: true,
    likely: usually(40, 3000),
    mattersAbove: 0,
  },
  radius: { dimensions: ['length'], sides: { drum: 4, driven: 3 }, marks: { radius: 6 }, keys: [] },
  pitch: { dimensions: ['length'], sides: { chain: 0, driven: 3, belt: 0 }, marks: { pitch: 6 } },
  partDiameter: {
    dimensions: ['length'],
    sides: { coupling: 5, 'open-spur': 5, 'open-bevel': 5, 'v-belt': 5 },
    marks: { diameter: 0 },
    keys: [],
  },
  teeth: only('teeth', { sides: { driven: 1, in: NEVER, out: NEVER, 'open-spur': NEVER, 'open-bevel': NEVER } }),
  gearTeeth: { dimensions: ['teeth'], sides: { 'open-spur': 6, 'open-bevel': 6 }, keys: [] },
  efficiency: {
    dimensions: ['efficiency'],
    sides: { ...STAGES, coupling: 5, reducer: 5, bearings: 5 },
    takesBare: true,
    keys: [],
  },
  ...Object.fromEntries(PLAIN_INPUTS.map((key) => [key, { dimensions: ['plain'] }])),
};

/** What a sense says that its figure measures. */
export function dimensionsOf({ role, arg, dimensions }: Pick<Sense, 'role' | 'arg' | 'dimensions'>): readonly string[] {
  if (role === 'name') return SLOTS[arg]?.dimensions ?? [];
  return dimensions;
}

/** Units that stand for another dimension's figures, as people use them. */
const STAND_INS: Record<string, string[]> = {
  force: ['mass'],
  temperature: ['degrees', 'fahrenheit'],
  time: ['daily', 'partOfDay', 'shiftLength', 'yearly', 'yearDays', 'shifts'],
  daily: ['time'],
  torque: ['times', 'multiple'],
  efficiency: ['percent'],
  ratio: ['times'],
  startRate: ['dailyStarts', 'shiftStarts', 'dailyRuns', 'times'],
};

/** Whether a unit of `dimension` suits a word for the `named` one. */
export const isAlike = (dimension: string, named: string): boolean =>
  dimension === named || named === 'any' || (STAND_INS[named]?.includes(dimension) ?? false);
