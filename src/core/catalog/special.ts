import * as z from 'zod';
import { once } from '../basics/index.js';
import { optionalCell, positiveCell, readTable } from './table.js';

const unitRow = z.object({
  name: z.string(),
  ratio: positiveCell,
  speed: positiveCell,
  power: optionalCell,
  torque: positiveCell,
  radialOutput: optionalCell,
  radialInput: optionalCell,
  efficiency: optionalCell,
  mass: optionalCell,
});
export type SpecialUnit = z.infer<typeof unitRow>;

const screwRow = z.object({ screw: z.string(), force: positiveCell, velocity: z.string(), efficiency: optionalCell });
export type ScrewUnit = z.infer<typeof screwRow>;

/** Units built to order: they can be looked up, and are never selected. */
export const specialUnits: () => SpecialUnit[] = once(() =>
  readTable('special/units', unitRow).rows.map((row) => row.cells),
);

/** Worm-and-screw jacks, which have no designation. */
export const screwUnits: () => ScrewUnit[] = once(() =>
  readTable('special/screw', screwRow).rows.map((row) => row.cells),
);

/** The ES units that the catalogue names without ratings. */
export const unratedEsUnits: () => string[] = once(() =>
  readTable('special/es', z.object({ name: z.string() })).rows.map((row) => row.cells.name),
);
