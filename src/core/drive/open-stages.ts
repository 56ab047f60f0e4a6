// The ratios that a belt, a chain or an open gear can take.
import * as z from 'zod';
import { once, within } from '../basics/index.js';
import { CatalogError, positiveCell, readTable } from '../catalog/index.js';
import type { Notice } from '../explain/index.js';
import type { DriveElement } from '../request/index.js';
import { isOpenStage } from './demand.js';
import type { Layout, Stage } from './types.js';

const rowSchema = z.object({
  kind: z.string(),
  least: positiveCell,
  aim: positiveCell,
  most: positiveCell,
  ceiling: positiveCell,
});
export type RatioLimits = z.infer<typeof rowSchema>;

const table = once(() => readTable('drive/open-stages', rowSchema));

export function limitsOf({ kind }: Pick<DriveElement, 'kind'>): RatioLimits {
  const row = table().rows.find(({ cells }) => cells.kind === kind);
  if (!row) throw new CatalogError(`catalog/drive/open-stages.tsv lacks ${kind}`);
  return row.cells;
}

export interface OpenStage extends RatioLimits {
  ratio: number;
}

export const openStagesOf = (stages: Stage[]): OpenStage[] =>
  stages.filter(isOpenStage).map((stage) => ({ ...limitsOf(stage), ratio: stage.ratio }));

/** How many times a ratio lies outside the usual range; 1 inside it. */
export const strainOf = ({ ratio, least, most }: OpenStage): number =>
  within(least, ratio) && within(ratio, most) ? 1 : Math.max(least / ratio, ratio / most);

/** A stage that would have to speed up, or that is past its ceiling. */
export function openStageFault({ stages, totalRatio: total }: Layout, ratio: number): Notice | undefined {
  for (const { kind, ratio: openRatio, ceiling } of openStagesOf(stages)) {
    if (!within(1, openRatio)) return { code: 'split-below-one', total, ratio, openRatio };
    if (!within(openRatio, ceiling)) return { code: 'open-ratio-ceiling', kind, openRatio, limit: ceiling };
  }
  return undefined;
}
