import * as z from 'zod';
import { extended, once } from '../basics/index.js';
import { CatalogError, positiveCell, readTable } from '../catalog/index.js';
import type { Source } from '../explain/index.js';
import { blankCell, type Curve, type FactorTable, factorTable } from './lookup.js';

const chainRow = z.object({
  rows: positiveCell,
  pitch: positiveCell,
  breaking: positiveCell,
  mass: positiveCell,
  area: positiveCell,
});
const speedRow = z.object({ pitch: positiveCell, topSpeed: positiveCell });
const bySpeedRow = z.record(z.string(), blankCell);

/** A standard roller chain: mm, kN, kg/m, mm², rpm. */
export interface RollerChain extends z.infer<typeof chainRow> {
  topSpeed: number;
  /** The allowed hinge pressure at 17 teeth and the least safety factor, by the small sprocket's speed. */
  pressures: Curve;
  safeties: Curve;
}

export interface ChainTables {
  /** One row by rising pitch, then two rows. */
  chains: RollerChain[];
  sources: Record<'chains' | 'speed' | 'pressure' | 'safety', Source>;
}

export const chainTables: () => ChainTables = once(() => {
  const chains = readTable('parts/chains', chainRow);
  const speed = readTable('parts/chain-speed', speedRow);
  const pressure = readTable('parts/chain-pressure', bySpeedRow);
  const safety = readTable('parts/chain-safety', bySpeedRow);
  const column = ({ rows }: typeof pressure, pitch: number): Curve =>
    rows.flatMap(({ cells: { n1, [pitch]: value } }) => (n1 && value ? [[n1, value] as const] : []));
  return {
    chains: chains.rows.map(({ cells }) => {
      const topSpeed = speed.rows.find((row) => row.cells.pitch === cells.pitch)?.cells.topSpeed;
      const [pressures, safeties] = [column(pressure, cells.pitch), column(safety, cells.pitch)];
      if (!topSpeed || [pressures, safeties].some((curve) => (curve.at(-1)?.[0] ?? 0) < topSpeed))
        throw new CatalogError(`catalog/parts: the chain tables do not cover pitch ${cells.pitch}`);
      return extended(cells, { topSpeed, pressures, safeties });
    }),
    sources: { chains: chains.source, speed: speed.source, pressure: pressure.source, safety: safety.source },
  };
});

export const chainFactors: () => FactorTable = factorTable('parts/chain-factors');
