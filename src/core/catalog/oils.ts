import * as z from 'zod';
import { flatMap, once } from '../basics/index.js';
import type { Source } from '../explain/index.js';
import { parseData, positiveCell, readTable, textCells } from './table.js';

export interface Oil {
  /** Litres; the exact volume depends on the worm's position. */
  volume?: { least: number; most: number };
  /** mm²/s at 40 °C. Absent outside the table's temperatures and speeds. */
  viscosity?: number;
  brands: string[];
}

const volumes = once(() =>
  readTable('worm/oil-volume', z.object({ centre: positiveCell, least: positiveCell, most: positiveCell })),
);
const viscosities = once(() =>
  readTable(
    'worm/oil-viscosity',
    z.object({ from: z.coerce.number(), to: z.coerce.number(), slow: positiveCell, fast: positiveCell }),
  ),
);
const brandTables = new Map(
  ['synthetic', 'mineral', 'mineral-domestic'].map((kind) => [
    kind,
    once(() =>
      readTable(
        `worm/oil-${kind}`,
        z.object({ viscosity: positiveCell, brand: z.string(), pourPoint: z.coerce.number().optional() }),
      ),
    ),
  ]),
);

/** The catalogue allows an oil this far from the recommended viscosity. */
const VISCOSITY_TOLERANCE = 0.1;

/** The oil of a worm unit, by tables 1.28 to 1.32 of the НТЦ catalogue. */
export function wormOil(centre: number, lubricant: string, ambient: number, inputSpeed: number): Oil {
  const volume = volumes().rows.find(({ cells }) => cells.centre === centre)?.cells;
  // The temperature bands overlap; the warmer one asks for the thicker oil.
  const row = viscosities().rows.findLast(({ cells }) => ambient >= cells.from && ambient <= cells.to)?.cells;
  if (!row || inputSpeed < 500 || inputSpeed > 1500 || lubricant === 'semi-fluid') return { volume, brands: [] };
  const viscosity = inputSpeed > 1000 ? row.fast : row.slow;
  const brands = (brandTables.get(lubricant)?.().rows ?? [])
    .filter(({ cells }) => Math.abs(cells.viscosity - viscosity) <= VISCOSITY_TOLERANCE * viscosity)
    .map(({ cells }) => cells.brand)
    .filter((brand) => brand !== '?');
  return { volume, viscosity, brands };
}

/** °C: the highest pour point among a lubricant's brands, where the catalogue prints any. */
export function pourPoint(lubricant: string): number | undefined {
  const points = flatMap(brandTables.get(lubricant)?.().rows ?? [], ({ cells }) => cells.pourPoint ?? []);
  return points.length > 0 ? Math.max(...points) : undefined;
}

/** °C: the lowest ambient that the catalogue names an oil for. */
export const coldestForOil: () => number = once(() => Math.min(...viscosities().rows.map(({ cells }) => cells.from)));

const serviceRow = z.object({
  /** Units up to this centre distance are shipped filled. */
  filledUpTo: positiveCell,
  firstChange: positiveCell,
  inspection: positiveCell,
  hottestOil: positiveCell,
  greaseLife: positiveCell,
  greaseColdest: z.coerce.number(),
  greaseHottest: positiveCell,
  /** At the worm wheel's rim. */
  greaseVelocity: positiveCell,
});

/** The limits and intervals of a worm unit's lubricant. */
export const wormService: () => z.infer<typeof serviceRow> & { source: Source } = once(() => {
  const { source, rows } = readTable('worm/service', textCells);
  return { ...parseData(serviceRow, rows[0]?.cells, 'worm/service.tsv'), source };
});
