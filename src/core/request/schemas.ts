// Every input is declared here once. The words that name it are in locales/, under the same key.
import * as z from 'zod';
import { amount, choice, code, declare, flag, type Input, inputsOf, type Value } from './declare.js';

export const TYPES = ['worm', 'helical', 'bevel-helical', 'bevel'] as const;
export type ReducerType = (typeof TYPES)[number];

/** Every choice of types, each in the order of `TYPES`. */
const TYPE_SETS = Array.from({ length: 2 ** TYPES.length - 1 }, (_, set) =>
  TYPES.filter((_type, bit) => (set + 1) & (1 << bit)).join(),
);

export const excludedTypes = (exclude: Value | undefined): ReducerType[] =>
  exclude === undefined ? [] : TYPES.filter((type) => `${exclude}`.split(',').includes(type));

export const LAYOUTS = ['parallel', 'right-angle', 'coaxial'] as const;

export const METHOD_IDS = [
  'gstu-worm',
  'ntc',
  'gstu-general',
  'gstu-bevel-helical',
  'gstu-bevel',
  'motovario',
] as const;
export type MethodId = (typeof METHOD_IDS)[number];

export const OPEN_STAGES = ['v-belt', 'flat-belt', 'chain', 'open-spur', 'open-bevel'] as const;
export const ELEMENT_KINDS = ['coupling', 'reducer', ...OPEN_STAGES] as const;
export type ElementKind = (typeof ELEMENT_KINDS)[number];

export const MOTOR_SERIES = ['АИР', '4А'] as const;
export type MotorSeries = (typeof MOTOR_SERIES)[number];

/** What is assumed when a request is silent. */
export const DEFAULTS = {
  hoursPerDay: 8,
  startsPerHour: 1,
  dutyCycle: 100,
  ambient: 20,
  life: 10000,
  load: 'uniform',
  elasticInput: true,
  elasticOutput: true,
  critical: false,
  reversing: false,
  lubricant: 'synthetic',
  runIn: 'full-load',
  engine: 'electric',
  cooling: 'natural',
  outdoors: false,
  prefer: 'compact',
} as const;

const power = (example: number): z.ZodOptional<z.ZodNumber> => amount('power', { max: 1e5, example });
const force = (example: number): z.ZodOptional<z.ZodNumber> => amount('force', { min: 0, max: 1e7, example });
const length = (example: number): z.ZodOptional<z.ZodNumber> => amount('length', { min: 5, max: 1e4, example });
const efficiency = (example: number): z.ZodOptional<z.ZodNumber> => amount('plain', { min: 0.1, max: 1, example });
const numberCode = (example: number, max: number, buttons: number[]): z.ZodOptional<z.ZodNumber> =>
  amount('plain', { min: 1, max, whole: true, example, buttons });
const factor = (): z.ZodOptional<z.ZodNumber> => amount('plain', { min: 0.1, max: 10, example: 1.2 });

export const designSchema = z.strictObject({
  assembly: numberCode(56, 99, []),
  position: numberCode(4, 66, []),
  mounting: numberCode(2, 9, []),
  torqueArm: numberCode(1, 4, []),
  inputEnd: code('К2'),
  outputEnd: code('Ц'),
  climate: code('У2', ['У1', 'У2', 'У3', 'УХЛ4', 'Т1', 'Т2', 'Т3', 'О4']),
  /** A manifold for jet lubrication (2Ц2, Ц2У). */
  jet: flag(),
  /** 5КЦ: the letter of the working position, the fixing surface and the layout of input shafts. */
  orientation: code('С'),
  surface: numberCode(5, 5, []),
  inputShafts: numberCode(11, 99, []),
});
export type Design = z.infer<typeof designSchema>;

const motorSchema = z.strictObject({
  power: power(4),
  speed: amount('speed', { max: 1e5, example: 1450 }),
  startRatio: amount('plain', { min: 0.1, max: 10, example: 2 }),
  name: z.string().max(40).optional(),
});

const factorsSchema = z.strictObject({
  K1: factor(),
  K2: factor(),
  K3: factor(),
  K4: factor(),
  K5: factor(),
  K6: factor(),
  K7: factor(),
  K8: factor(),
  Kduty: factor(),
  Kreverse: factor(),
  Kworm: factor(),
  K2contact: factor(),
  K2bending: factor(),
});
export type FactorKey = keyof z.infer<typeof factorsSchema>;

/** A selection request without its load and speeds. */
export const conditionsSchema = z.strictObject({
  type: choice(TYPES),
  /** Which series there are, only the catalogue knows: `solve` holds this to them. */
  series: declare(z.string(), {}),
  stages: numberCode(2, 4, [1, 2, 3, 4]),
  method: choice(METHOD_IDS),
  gearmotor: flag(),
  hoursPerDay: amount('hours', { max: 24, example: 14, buttons: [4, 8, 16, 24] }),
  startsPerHour: amount('starts', { min: 0, max: 3600, example: 12, buttons: [1, 5, 12, 30, 60, 120] }),
  load: choice(['uniform', 'light', 'moderate', 'heavy']),
  elasticInput: flag(),
  elasticOutput: flag(),
  dutyCycle: amount('percent', { max: 100, example: 60, buttons: [100, 80, 60, 40, 25, 15] }),
  ambient: amount('temperature', { min: -70, max: 500, example: 30, buttons: [10, 20, 30, 40, 50] }),
  life: amount('hours', { min: 1, max: 1e6, example: 20000, buttons: [10000, 15000, 20000, 30000] }),
  /** Reversing whose pause is not known; `reversePause` implies it. */
  reversing: flag(),
  reversePause: amount('seconds', { min: 0, max: 86400, example: 5, buttons: [1, 5, 11] }),
  critical: flag(),
  lubricant: choice(['synthetic', 'synthetic-domestic', 'semi-fluid', 'mineral', 'mineral-domestic']),
  runIn: choice(['stepped', 'full-load']),
  engine: choice(['electric', 'multi-cylinder', 'few-cylinder']),
  cooling: choice(['natural', 'water', 'fan', 'fan-water']),
  outdoors: flag(),
  radialInput: force(1000),
  radialOutput: force(4500),
  motor: motorSchema.optional(),
  design: designSchema.optional(),
  factors: factorsSchema.optional(),
  prefer: choice(['compact', 'efficiency', 'reserve', 'practical']),
  minServiceFactor: amount('plain', { min: 0.1, max: 100, example: 1.5, buttons: [1, 1.2, 1.3, 1.5, 2] }),
  /** The smaller sizes of its series are passed over. In chat only buttons set it. */
  leastSize: declare(z.string().trim().min(1).max(200), {}),
  selfLocking: flag(),
  layout: choice(LAYOUTS),
  /** One type, or several joined by commas. */
  exclude: declare(z.literal(TYPE_SETS), { choices: TYPES, buttons: TYPES }),
  /** The output speed is a limit, not a target. */
  speedBound: choice(['max', 'min']),
  /** How far the output speed may be from the one asked for. */
  speedTolerance: amount('percent', { min: 0, max: 50, example: 4, buttons: [2, 3, 4, 5, 10] }),
  /** A short overload of the output shaft. */
  peakTorque: amount('torque', { max: 1e8, example: 900 }),
  /** Series from outside the books join the search. */
  market: flag(),
});
export type Conditions = z.infer<typeof conditionsSchema>;

const torque = amount('torque', { max: 1e8, example: 400 });
const ratio = amount('plain', { min: 1, max: 1e6, example: 31.5, buttons: [4, 10, 16, 20, 31.5, 40] });

/** Units: N·m, kW, rpm, N, hours, °C. A missing required key gives an `incomplete` answer, so none is required here. */
export const selectSchema = z.strictObject({
  torque,
  outputPower: power(2.2),
  inputPower: power(3),
  inputSpeed: amount('speed', { max: 1e5, example: 1500, buttons: [1500, 1000, 750] }),
  outputSpeed: amount('speed', { max: 1e5, example: 47 }),
  ratio,
  /** The catalogue's ratio to take for that speed, in place of the nearest. In chat only buttons set it. */
  nominalRatio: declare(z.number().min(1).max(1e6), {}),
  /** The name of the unit that is installed now, and what is wrong with it. */
  replaces: code('2Ч-80-40'),
  trouble: choice(['heat', 'breakage']),
  /** Of the installed unit, where the new one's are to differ. */
  oldInputSpeed: amount('speed', { max: 1e5, example: 2800 }),
  oldRatio: amount('plain', { min: 1, max: 1e5, example: 40 }),
  ...conditionsSchema.shape,
});
export type SelectRequest = z.infer<typeof selectSchema>;

export const checkSchema = selectSchema.extend({
  designation: code('Ч-125М-31,5'),
  /** With no load given, the answer is the greatest torque that the unit carries. */
  capacity: flag(),
});
export type CheckRequest = z.infer<typeof checkSchema>;

const couplingStyle = (): z.ZodOptional<z.ZodLiteral<'muvp' | 'star'>> => choice(['muvp', 'star']);
const chainLubrication = (): z.ZodOptional<z.ZodLiteral<'periodic' | 'drip' | 'bath'>> =>
  choice(['periodic', 'drip', 'bath']);
const chainIncline = (): z.ZodOptional<z.ZodNumber> =>
  amount('plain', { min: 0, max: 90, example: 45, buttons: [0, 30, 45, 60, 90] });

const elementSchema = z.strictObject({
  kind: z.literal(ELEMENT_KINDS),
  efficiency: efficiency(0.95),
  ratio,
  /** The least and the greatest ratio that the assignment allows it. */
  ratioRange: z
    .tuple([z.number().min(1), z.number().min(1)])
    .refine(([low, high]) => low <= high)
    .optional(),
  radialLoad: force(600),
  diameter: length(200),
  style: couplingStyle(),
  /** Of a chain; its incline is in degrees to the horizontal. */
  lubrication: chainLubrication(),
  incline: chainIncline(),
});
export type DriveElement = z.infer<typeof elementSchema>;

/** Units: kW, rpm, N, N·m, m/s, mm. */
export const driveSchema = z.strictObject({
  power: power(2.6),
  torque,
  speed: amount('speed', { max: 1e5, example: 91 }),
  force: amount('force', { max: 1e7, example: 4000 }),
  /** A hoist's load in kg, in place of `force`, and the falls of rope that it hangs on. */
  mass: amount('mass', { max: 1e6, example: 500 }),
  reeving: amount('plain', { min: 1, max: 12, whole: true, example: 2, buttons: [1, 2, 3, 4] }),
  velocity: amount('velocity', { max: 100, example: 0.8 }),
  drumDiameter: length(300),
  teeth: amount('plain', { min: 3, max: 300, whole: true, example: 9 }),
  pitch: length(100),
  motorSpeed: declare(z.literal([750, 1000, 1500, 3000]), {
    quantity: 'speed',
    choices: [750, 1000, 1500, 3000],
    buttons: [750, 1000, 1500, 3000],
    example: 1500,
  }),
  motorSeries: choice(MOTOR_SERIES),
  motor: motorSchema.optional(),
  bearings: efficiency(0.99),
  /** Of the driven shaft and of the motor's, for a coupling on each. */
  shaftDiameter: length(50),
  motorShaftDiameter: length(28),
  /** Shares of the load's torque, each with its share of the time. */
  loadGraph: z
    .array(z.strictObject({ torque: z.number().min(0).max(10), time: z.number().positive().max(1) }))
    .min(1)
    .max(20)
    .optional(),
  /** A short peak at starting, as a multiple of the load. */
  overload: amount('plain', { min: 1, max: 10, example: 1.6 }),
  chain: z.array(elementSchema).max(6).optional(),
  reducer: conditionsSchema.optional(),
});
export type DriveRequest = z.infer<typeof driveSchema>;

const stageRatio = (): z.ZodOptional<z.ZodNumber> =>
  amount('plain', { min: 1, max: 100, example: 2.5, buttons: [2, 2.5, 3, 4] });
const ratioRange = (): z.ZodOptional<z.ZodString> => declare(z.string().regex(/^[\d.]+-[\d.]+$/), { example: '2-4' });

/** A chain as flat inputs, for the dialogue and sheets: its kinds joined by commas, and its elements' figures. */
const chainInputs = {
  scheme: code('coupling,reducer,chain', [
    'v-belt,reducer,coupling',
    'coupling,reducer,chain',
    'coupling,reducer,open-spur',
    'coupling,reducer,open-bevel',
    'coupling,reducer,coupling',
  ]),
  openEfficiency: efficiency(0.93),
  openRadialLoad: force(600),
  openDiameter: length(200),
  openRatio: stageRatio(),
  openRatioRange: ratioRange(),
  open2Efficiency: efficiency(0.93),
  open2RadialLoad: force(600),
  open2Diameter: length(200),
  open2Ratio: stageRatio(),
  open2RatioRange: ratioRange(),
  ratioRange: ratioRange(),
  loadGraph: declare(z.string().regex(/^[\d.]+:[\d.]+(,[\d.]+:[\d.]+)*$/), { example: '1:0.2,0.8:0.3,0.5:0.5' }),
  chainLubrication: chainLubrication(),
  chainIncline: chainIncline(),
  couplingStyle: couplingStyle(),
  couplingEfficiency: efficiency(0.98),
  inputCouplingDiameter: length(100),
  outputCouplingDiameter: length(210),
  reducerEfficiency: efficiency(0.97),
};

const { reducer: _, ...driveShape } = driveSchema.shape;

export const INPUTS: ReadonlyMap<string, Input> = new Map(
  inputsOf({ ...checkSchema.shape, ...driveShape, ...chainInputs }).map((input) => [input.key, input]),
);
/** The inputs that only a drive has. */
export const DRIVE_KEYS: readonly string[] = Object.keys({ ...driveShape, ...chainInputs }).filter(
  (key) => !['torque', 'motor', 'chain'].includes(key),
);
export const ELEMENT_INPUTS: readonly Input[] = inputsOf(elementSchema.shape);
