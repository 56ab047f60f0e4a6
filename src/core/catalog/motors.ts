import * as z from 'zod';
import { extended, once, within } from '../basics/index.js';
import type { Cell } from '../explain/index.js';
import { MOTOR_SERIES, type MotorSeries } from '../request/index.js';
import { type Dimensions, motorDimensions } from './dimensions.js';
import { CatalogError, optionalCell, positiveCell, readTable, type Table } from './table.js';

const motorRow = z.object({
  name: z.string(),
  synchronous: positiveCell,
  power: positiveCell,
  speed: positiveCell,
  startRatio: positiveCell,
  peakRatio: positiveCell,
  mass: optionalCell,
  shaft: optionalCell,
});
export type CatalogMotor = z.infer<typeof motorRow>;

/** A motor of the tables, or the user's own, of which only the power need be known. */
export type Motor = Partial<CatalogMotor> & { power: number };

interface Range {
  tables: Table<CatalogMotor>[];
  classes: Map<number, CatalogMotor[]>;
}

function loadRange(...files: string[]): Range {
  const tables = files.map((file) => readTable(`motors/${file}`, motorRow));
  const classes = new Map<number, CatalogMotor[]>();
  for (const { cells } of tables.flatMap(({ rows }) => rows))
    classes.set(cells.synchronous, [...(classes.get(cells.synchronous) ?? []), cells]);
  return { tables, classes };
}

const RANGES: Record<MotorSeries, () => Range> = {
  АИР: once(() => loadRange('air', 'air-large')),
  '4А': once(() => loadRange('4a')),
};

export const motorSeriesOf = (name: string): MotorSeries => (name.startsWith('4А') ? '4А' : 'АИР');

/** The row that a motor of the tables was read from. */
export function motorSource(name: string): Cell {
  const table = RANGES[motorSeriesOf(name)]().tables.find(({ rows }) => rows.some(({ cells }) => cells.name === name));
  if (!table) throw new CatalogError(`catalog/motors lacks ${name}`);
  return extended(table.source, { row: { motor: name } });
}

/** The motors of a series by synchronous speed, each class from the weakest up. */
export const motorClasses = (series: MotorSeries = 'АИР'): Map<number, CatalogMotor[]> => RANGES[series]().classes;

/** The class that `speed` belongs to: from its slowest rated speed up to the synchronous one. */
export function motorClassOf(speed: number): number | undefined {
  for (const [synchronous, motors] of motorClasses()) {
    if (speed <= synchronous && motors.some((motor) => motor.speed <= speed)) return synchronous;
  }
  return undefined;
}

/** The weakest АИР of a class that gives `power`. */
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

export const allMotors: () => CatalogMotor[] = once(() =>
  MOTOR_SERIES.flatMap((series) => [...motorClasses(series).values()].flat()),
);
