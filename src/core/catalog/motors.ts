import * as z from 'zod';
import { once, within } from '../basics/index.js';
import type { Source } from '../explain/index.js';
import { type Dimensions, motorDimensions } from './dimensions.js';
import { positiveCell, readTable } from './table.js';

const motorRow = z.object({
  name: z.string(),
  synchronous: positiveCell,
  power: positiveCell,
  speed: positiveCell,
  startRatio: positiveCell,
  peakRatio: positiveCell,
  mass: positiveCell,
  shaft: positiveCell,
});
export type CatalogMotor = z.infer<typeof motorRow>;

/** An АИР motor, or the user's own, of which only the power need be known. */
export type Motor = Partial<CatalogMotor> & { power: number };

const table = once(() => readTable('motors/air', motorRow));

export const motorSource = (): Source => table().source;

/** АИР motors by synchronous speed, each class from the weakest up. */
export const motorClasses: () => Map<number, CatalogMotor[]> = once(() => {
  const classes = new Map<number, CatalogMotor[]>();
  for (const { cells } of table().rows)
    classes.set(cells.synchronous, [...(classes.get(cells.synchronous) ?? []), cells]);
  return classes;
});

/** The class that `speed` belongs to: from its slowest rated speed up to the synchronous one. */
export function motorClassOf(speed: number): number | undefined {
  for (const [synchronous, motors] of motorClasses()) {
    if (speed <= synchronous && motors.some((motor) => motor.speed <= speed)) return synchronous;
  }
  return undefined;
}

/** The weakest motor of a class that gives `power`. */
export function smallestMotor(synchronous: number, power: number): CatalogMotor | undefined {
  return motorClasses()
    .get(synchronous)
    ?.find((motor) => within(power, motor.power));
}

const mountingRow = z.object({
  code: z.string(),
  kind: z.enum(['feet', 'feet-flange', 'flange', 'feet-small-flange', 'small-flange']),
  highest: positiveCell,
});
const mountings = once(() => readTable('motors/mountings', mountingRow));

export interface MotorSheet {
  name: string;
  parts: Dimensions[];
  /** The ГОСТ 2479 mountings that its frame is made in. */
  mountings: z.infer<typeof mountingRow>[];
}

/** Undefined for a motor that the books do not dimension. */
export function motorSheet(name: string | undefined): MotorSheet | undefined {
  const parts = name ? motorDimensions(name) : [];
  const height = parts.flatMap(({ values }) => values).find(([letter]) => letter === 'h')?.[1];
  if (!name || !height) return undefined;
  const made = mountings().rows.filter(({ cells }) => Number(height) <= cells.highest);
  return { name, parts, mountings: made.map(({ cells }) => cells) };
}

export const allMotors: () => CatalogMotor[] = once(() => [...motorClasses().values()].flat());
