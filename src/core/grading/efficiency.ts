// A drive's efficiency and required power. Courses print efficiencies as ranges, and any value in them is right.
import * as z from 'zod';
import { once } from '../basics/index.js';
import { CatalogError, positiveCell, readTable } from '../catalog/index.js';
import { bearingsOf, type Demand, type Layout } from '../drive/index.js';
import type { ReducerType } from '../request/index.js';
import type { Marker } from './marker.js';
import { clamp, either, type Figure, known, over, spanOf, times } from './spans.js';

const table = once(() =>
  readTable('drive/efficiency-ranges', z.object({ kind: z.string(), least: positiveCell, most: positiveCell.max(1) })),
);

function rangeFor(kind: string): number[] {
  const row = table().rows.find(({ cells }) => cells.kind === kind)?.cells;
  if (!row) throw new CatalogError(`catalog/drive/efficiency-ranges.tsv lacks ${kind}`);
  return [row.least, row.most];
}

/** What each element may be taken to pass on. A pair of bearings is counted on the driven shaft, and may be on the others. */
export function efficienciesOf(demand: Demand, { stages }: Layout, type: ReducerType): Figure[] {
  const bearings = bearingsOf(demand);
  const pair = demand.request.bearings ? known(bearings) : known(bearings, ...rangeFor('bearings'));
  return stages.map(({ kind, efficiency }, i) => {
    const isFixed = demand.chain[i]?.efficiency !== undefined;
    const element = isFixed ? known(efficiency) : known(efficiency, ...rangeFor(kind === 'reducer' ? type : kind));
    return times(element, i === stages.length - 1 ? pair : either(known(1), pair));
  });
}

export interface Powers {
  /** On the motor's shaft, and on the driven one. */
  required: Figure;
  driven: Figure;
  /** Of each element. A slip in the whole drive's may have come from any of them. */
  efficiencies: Figure[];
}

export function markPower(
  marker: Marker,
  demand: Demand,
  layout: Layout,
  elements: Figure[],
  ownLoad?: Figure,
): Powers {
  const { sustained, equivalent = sustained } = demand.shares;
  const formula = [...elements.map((_, i) => `eta_${i + 1}`), 'etaB'].join(' * ');
  const product = times(known(1), ...elements);
  const efficiency = marker.compare('efficiency', 'efficiency', product, {
    symbol: 'etaT',
    formula,
  });
  // The load at the speed that results or at the one asked for; of a load graph, its highest step or its mean square.
  const load = known(layout.requiredPower * layout.efficiency, demand.power * sustained, demand.power * equivalent);
  const driven = ownLoad ? { own: times(ownLoad, known(sustained, equivalent)).own, sound: load.sound } : load;
  const how = { symbol: 'Preq', formula: sustained > 1 ? 'P * kS / etaT' : 'P / etaT' };
  const { value } = efficiency.own;
  const slip = { own: spanOf(1, value / clamp(value, product.own)), sound: spanOf(1) };
  const required = marker.compare('power', 'requiredPower', over(driven, efficiency), how);
  return { required, driven, efficiencies: elements.map((element) => times(element, slip)) };
}
