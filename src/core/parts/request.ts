// The request for one part. Units: N·m, kW, rpm, N, mm, MPa, degrees.
import * as z from 'zod';
import { amount, choice, driveSchema, type Input, inputsOf, selectSchema } from '../request/index.js';
import { FEWEST_TEETH, MOST_SMALL_TEETH } from './chain.js';
import { LUBRICATIONS } from './chain-design.js';
import { HUBS } from './key.js';
import { BELT_SECTIONS, COUPLING_STYLES } from './types.js';

const { torque, power, speed } = driveSchema.shape;
const { load, hoursPerDay, ratio, outputSpeed } = selectSchema.shape;
const length = (): z.ZodOptional<z.ZodNumber> => amount('length', { min: 1, max: 1000, example: 40 });

/** The torque, or the power with the speed; of a chain or a belt, those of its driving shaft. */
const duty = { torque, power, speed };
const transmission = {
  ...duty,
  ratio,
  outputSpeed,
  load,
  hoursPerDay,
  maxShaftLoad: amount('force', { max: 1e7, example: 3000 }),
  centreDistance: amount('length', { min: 50, max: 10_000, example: 900 }),
  /** Makes `centreDistance` a limit, where it is otherwise only aimed at. */
  centreBound: choice(['max', 'min']),
};

export const PART_SCHEMAS = {
  chain: z.strictObject({
    kind: z.literal('chain'),
    ...transmission,
    incline: amount('plain', { min: 0, max: 90, example: 30 }),
    lubrication: choice(LUBRICATIONS),
    rows: amount('plain', { min: 1, max: 2, whole: true, example: 2 }),
    teeth: amount('plain', { min: FEWEST_TEETH, max: MOST_SMALL_TEETH, whole: true, example: 25 }),
  }),
  'v-belt': z.strictObject({
    kind: z.literal('v-belt'),
    ...transmission,
    section: choice(BELT_SECTIONS),
    pulley: length(),
  }),
  coupling: z.strictObject({
    kind: z.literal('coupling'),
    ...duty,
    load,
    style: choice(COUPLING_STYLES),
    diameter: length(),
    secondDiameter: length(),
  }),
  key: z.strictObject({
    kind: z.literal('key'),
    ...duty,
    diameter: length(),
    width: length(),
    height: length(),
    length: length(),
    endLength: length(),
    hub: choice(HUBS),
    allowedStress: amount('plain', { min: 1, max: 1000, example: 100 }),
  }),
};
export type PartKind = keyof typeof PART_SCHEMAS;

/** A missing required key gives an `incomplete` answer, so only `kind` is required here. */
export const partRequestSchema = z.discriminatedUnion('kind', [
  PART_SCHEMAS.chain,
  PART_SCHEMAS['v-belt'],
  PART_SCHEMAS.coupling,
  PART_SCHEMAS.key,
]);
export type PartRequest = z.infer<typeof partRequestSchema>;

/** The inputs of every kind. Each has the message `part-input-<key>`. */
export const PART_INPUTS: ReadonlyMap<string, Input> = new Map([
  ['kind', { key: 'kind', schema: z.string(), choices: Object.keys(PART_SCHEMAS) }],
  ...Object.values(PART_SCHEMAS).flatMap(({ shape }) => inputsOf(shape).map((input) => [input.key, input] as const)),
]);
