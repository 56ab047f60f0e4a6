import * as z from 'zod';
import { extended, powerOf } from '../basics/index.js';
import type { Source } from '../explain/index.js';
import type { SeriesTraits } from './series.js';
import type { Gearing, Rating, Size, Sourced } from './size.js';
import {
  boundsCell,
  CatalogError,
  hasTable,
  optionalCell,
  positiveCell,
  type Row,
  readTable,
  shownPath,
} from './table.js';

/** The course guide's constant between a bevel unit's P/n and its torque. */
export const BEVEL_CONSTANT = 9740;
/** A printed worm power further than this from the one that its torque implies is replaced by that one. */
const POWER_TOLERANCE = 0.1;

const keys = { size: z.string(), ratio: positiveCell.optional() };
const optionalBounds = z.union([boundsCell, z.literal('-').transform(() => undefined)]).optional();
const sizeRow = z.object({ size: z.string(), centre: optionalCell, mass: optionalCell, aluminiumMass: optionalCell });
const ratingRow = z.object({
  size: z.string(),
  ratio: positiveCell,
  speed: positiveCell,
  stages: positiveCell.optional(),
  actualRatio: positiveCell.optional(),
  torque: optionalBounds,
  power: optionalCell,
  efficiency: z.union([positiveCell.lt(1), z.literal('-').transform(() => undefined)]).optional(),
  contact: optionalCell,
  bending: z.union([optionalCell, z.literal('0').transform(() => undefined)]).optional(),
});
const radialRow = z.object({
  ...keys,
  speed: positiveCell.optional(),
  input: optionalBounds,
  output: optionalBounds,
  coupling: optionalCell,
});
const thermalRow = z.object({
  ...keys,
  place: z.enum(['indoors', 'outdoors']).optional(),
  power: positiveCell,
  fan1500: optionalCell,
  fan1000: optionalCell,
});
const intermittentRow = z.object({
  ...keys,
  dutyCycle: positiveCell,
  torque: boundsCell,
  input: boundsCell.optional(),
  output: boundsCell.optional(),
});

function toRating(
  { cells, corrections }: Row<z.infer<typeof ratingRow>>,
  source: Source,
  traits: SeriesTraits,
): Rating | undefined {
  const { speed, contact, bending } = cells;
  const efficiency = cells.efficiency ?? traits.efficiency;
  if (efficiency === undefined && cells.torque && cells.power) {
    const { torque, power } = cells;
    const implied = powerOf(torque.low, speed / cells.ratio) / power;
    return { speed, torque, power, efficiency: implied, isEfficiencyImplied: true, source, corrections };
  }
  if (efficiency === undefined) throw new CatalogError(`${cells.size} has no efficiency: add it to its series.json`);
  if (contact && bending) {
    const least = BEVEL_CONSTANT * Math.min(contact, bending);
    return { speed, torque: { low: least, high: least }, efficiency, contact, bending, source, corrections };
  }
  const { torque } = cells;
  if (!torque) return undefined;
  let { power } = cells;
  const implied = powerOf(torque.low, speed / cells.ratio) / efficiency;
  if (traits.type === 'worm' && power && Math.abs(power - implied) > POWER_TOLERANCE * implied) {
    const used = `${Number(implied.toPrecision(3))}`;
    corrections.push({ ...source, column: 'power', printed: `${power}`, used, reason: 'power-from-torque' });
    power = implied;
  }
  return { speed, torque, power, efficiency, source, corrections };
}

/** Reads a series' folder. A rating that a correction strikes out is absent. */
export function loadSizes(folder: string, traits: SeriesTraits): Size[] {
  const sizes = new Map<string, Size>();
  for (const { cells, corrections } of readTable(`${folder}/sizes`, sizeRow).rows) {
    const isPlain = traits.pattern === 'plain';
    if (isPlain && !cells.size.startsWith(traits.id))
      throw new CatalogError(`${shownPath(folder)}/sizes.tsv: the name ${cells.size} must start with ${traits.id}`);
    sizes.set(cells.size, {
      name: cells.size,
      gearmotorName: isPlain ? cells.size : `М${cells.size}`,
      index: 0,
      centre: cells.centre ?? 0,
      mass: cells.mass,
      aluminiumMass: cells.aluminiumMass,
      corrections,
      gearings: new Map(),
      topTorque: 0,
    });
  }
  const gearingsOf = (name: string): Map<number, Gearing> => {
    const size = sizes.get(name);
    if (!size) throw new CatalogError(`${shownPath(folder)}/sizes.tsv lacks ${name}`);
    return size.gearings;
  };

  const { source, rows } = readTable(`${folder}/ratings`, ratingRow);
  for (const row of rows) {
    const rating = toRating(row, source, traits);
    if (!rating) continue;
    const { size, ratio, actualRatio = ratio, stages = traits.stages } = row.cells;
    const gearing = gearingsOf(size).get(ratio) ?? {
      ratio,
      actualRatio,
      stages,
      ratings: [],
      radial: undefined,
      thermal: [],
      intermittent: [],
    };
    gearingsOf(size).set(ratio, gearing);
    gearing.ratings.push(rating);
  }
  for (const size of sizes.values()) {
    for (const { ratings } of size.gearings.values()) {
      ratings.sort((a, b) => a.speed - b.speed);
      size.topTorque = Math.max(size.topTorque, ...ratings.map(({ torque }) => torque.low));
    }
  }

  /** A row without a ratio holds for every ratio of its size. */
  function attach<Cells extends { size: string; ratio?: number }>(
    file: string,
    schema: z.ZodType<Cells>,
    add: (gearing: Gearing, figures: Sourced<Cells>) => void,
  ): void {
    if (!hasTable(`${folder}/${file}`)) return;
    const table = readTable(`${folder}/${file}`, schema);
    for (const { cells, corrections } of table.rows) {
      const figures = extended(cells, { source: table.source, corrections });
      for (const gearing of gearingsOf(cells.size).values()) {
        if ((cells.ratio ?? gearing.ratio) === gearing.ratio) add(gearing, figures);
      }
    }
  }
  attach('radial', radialRow, (gearing, limits) => {
    const rating = gearing.ratings.find(({ speed }) => speed === limits.speed);
    if (rating) rating.radial = limits;
    gearing.radial = limits.speed ? gearing.ratings.at(-1)?.radial : limits;
  });
  attach('thermal', thermalRow, (gearing, power) => gearing.thermal.push(power));
  attach('intermittent', intermittentRow, (gearing, rating) => gearing.intermittent.push(rating));
  const all = [...sizes.values()];
  const hasCentres = all.every(({ centre }) => centre > 0);
  all.sort((a, b) => (hasCentres ? a.centre - b.centre : a.topTorque - b.topTorque));
  return all.map((size, index) => Object.assign(size, { index }));
}
