// The ratios that a belt, a chain or an open gear can take, and how two of them share one.
import * as z from 'zod';
import { once, within } from '../basics/index.js';
import { CatalogError, positiveCell, readTable } from '../catalog/index.js';
import type { Notice } from '../explain/index.js';
import type { DriveElement, ElementKind } from '../request/index.js';
import type { Layout } from './types.js';

const rowSchema = z.object({
  kind: z.string(),
  least: positiveCell,
  aim: positiveCell,
  most: positiveCell,
  ceiling: positiveCell,
});
const table = once(() => readTable('drive/open-stages', rowSchema));

export const isOpenStage = ({ kind }: Pick<DriveElement, 'kind'>): boolean => kind !== 'coupling' && kind !== 'reducer';

export const isOpenGear = (kind: ElementKind): boolean => kind === 'open-spur' || kind === 'open-bevel';

/** An open stage of a chain. The assignment's own range, if it has one, stands in place of the usual. */
export interface OpenStage extends z.infer<typeof rowSchema> {
  /** Its place in the chain. */
  index: number;
  given?: number;
  hasOwnRange: boolean;
}

export function openStagesOf(chain: DriveElement[]): OpenStage[] {
  return chain.flatMap(({ kind, ratio, ratioRange }, index) => {
    if (!isOpenStage({ kind })) return [];
    const usual = table().rows.find(({ cells }) => cells.kind === kind)?.cells;
    if (!usual) throw new CatalogError(`catalog/drive/open-stages.tsv lacks ${kind}`);
    const [least, most] = ratioRange ?? [usual.least, usual.most];
    const aim = ratioRange ? Math.sqrt(least * most) : usual.aim;
    return [
      { kind, least, most, aim, ceiling: usual.ceiling, index, given: ratio, hasOwnRange: ratioRange !== undefined },
    ];
  });
}

export const productOf = (stages: OpenStage[], figure: 'least' | 'aim' | 'most' | 'ceiling' | 'given'): number =>
  stages.reduce((product, stage) => product * (stage[figure] ?? 1), 1);

const clamp = (value: number, low: number, high: number): number => Math.min(Math.max(value, low), high);

/** The first of two free stages: as near its aim as the second is, to a tenth, and so that both keep their limits. */
function firstShare(first: OpenStage, second: OpenStage, rest: number): number {
  const { least, most } = first;
  const low = rest / second.most;
  const high = rest / second.least;
  let ratio = Math.round(10 * Math.sqrt((rest * first.aim) / second.aim)) / 10;
  // Each limit overrules those before it.
  if (first.hasOwnRange) ratio = clamp(clamp(ratio, low, high), least, most);
  else if (second.hasOwnRange || within(Math.max(least, low), Math.min(most, high)))
    ratio = clamp(clamp(ratio, least, most), low, high);
  return clamp(clamp(ratio, rest / second.ceiling, rest), 1, first.ceiling);
}

/** The ratios of the free stages, whose product is `rest`. */
export function shareRatio(free: OpenStage[], rest: number): number[] {
  const first = free.at(0);
  const second = free.at(1);
  if (!first || !second) return first ? [rest] : [];
  const share = firstShare(first, second, rest);
  return [share, rest / share];
}

export const ratioAt = ({ stages }: Pick<Layout, 'stages'>, index: number): number => stages[index]?.ratio ?? 1;

/** How many times a ratio lies outside a stage's range; 1 inside it. */
export const strainOf = ({ least, most }: OpenStage, ratio: number): number =>
  within(least, ratio) && within(ratio, most) ? 1 : Math.max(least / ratio, ratio / most);

/** A stage that would have to speed up, or that is past its ceiling. */
export function openStageFault(open: OpenStage[], layout: Layout, ratio: number): Notice | undefined {
  const { totalRatio: total, motor } = layout;
  for (const { kind, index, ceiling: limit, given } of open) {
    const openRatio = ratioAt(layout, index);
    const speed = motor.synchronous ?? motor.speed;
    if (!within(1, openRatio))
      return { code: 'split-below-one', total: total / productOf(open, 'given'), ratio, openRatio, speed };
    if (!within(openRatio, limit))
      return { code: 'open-ratio-ceiling', kind, openRatio, limit, speed, ratio, origin: given ? 'given' : 'rest' };
  }
  return undefined;
}
