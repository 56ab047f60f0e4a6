// The shaft ends of a reducer and of a motor, read off their dimension tables.
import * as z from 'zod';
import { once } from '../basics/index.js';
import {
  type Dimensions,
  dataSheet,
  type Motor,
  motorClassOf,
  motorDimensions,
  type Reducer,
  readTable,
  sizeDimensions,
  smallestMotor,
} from '../catalog/index.js';
import type { ShaftEnd } from '../parts/index.js';
import type { Demand } from './demand.js';
import { memo } from './memo.js';
import type { DriveMotor, Side } from './types.js';

const rowSchema = z.object({
  pattern: z.string(),
  shaft: z.enum(['input', 'output']),
  codes: z.string(),
  /** `keyless`: splines, or a shrink disc. */
  shape: z.enum(['cylinder', 'cone', 'hollow', 'keyless', 'gear-coupling']),
  part: z.string(),
  diameter: z.string(),
  length: z.string(),
  keyWidth: z.string(),
});
const table = once(() => readTable('drive/shaft-ends', rowSchema).rows.map(({ cells }) => cells));

/** Millimetres; a figure that the books lack is absent. */
export interface ReducerEnd {
  shape?: z.infer<typeof rowSchema>['shape'];
  diameter?: number;
  length?: number;
  keyWidth?: number;
}

/** The figure under a letter, without its fit: "40k6" is 40. */
function figureOf(parts: Dimensions[], letter: string): number | undefined {
  const cell = parts.flatMap(({ values }) => values).find(([name]) => name === letter)?.[1];
  return Number.parseFloat(cell ?? '') || undefined;
}

function readEnd({ series, size, gearing, design }: Reducer, shaft: Side, code: string): ReducerEnd {
  const parts =
    series.pattern === 'worm'
      ? dataSheet(series, size, design, gearing.ratio).parts
      : sizeDimensions(series.folder, size.name, gearing.ratio);
  const rows = table().filter(
    (row) => row.pattern === series.pattern && row.shaft === shaft && row.codes.split(',').includes(code),
  );
  const row = rows.find(({ part }) => parts.some((one) => one.part === part)) ?? rows[0];
  if (!row) return {};
  const own = parts.filter(({ part }) => part === row.part);
  const named =
    row.shape === 'cylinder' || row.shape === 'cone' ? figureOf(parts, shaft === 'input' ? 'dвх' : 'dвых') : undefined;
  return {
    shape: row.shape,
    diameter: figureOf(own, row.diameter) ?? named,
    length: figureOf(own, row.length),
    keyWidth: figureOf(own, row.keyWidth),
  };
}

const reducerEnds = { input: memo<ReducerEnd>(), output: memo<ReducerEnd>() };

export function reducerEnd(reducer: Reducer, shaft: Side): ReducerEnd {
  const code = (shaft === 'input' ? reducer.design.inputEnd : reducer.design.outputEnd) ?? '-';
  return reducerEnds[shaft](reducer.gearing, code, () => readEnd(reducer, shaft, code));
}

const motorEnds = memo<ShaftEnd>();

/** The motor of the tables whose shaft a motor has: itself, or for the user's own the АИР of its power and class. */
export function motorLike(motor: DriveMotor): Motor | undefined {
  return motor.synchronous ? motor : smallestMotor(motorClassOf(motor.speed) ?? 0, motor.power);
}

export function motorEnd({ request }: Demand, motor: DriveMotor): ShaftEnd | undefined {
  if (request.motorShaftDiameter) return { diameter: request.motorShaftDiameter };
  const like = motorLike(motor);
  const { name, shaft } = like ?? {};
  if (!like || !name || !shaft) return undefined;
  return motorEnds(like, name, () => ({ diameter: shaft, length: figureOf(motorDimensions(name), 'L1') }));
}
