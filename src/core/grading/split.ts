// How a student shares the ratio between the reducer and the open stages.

import { nearest, within } from '../basics/index.js';
import { allowedRatios, type Demand, type Layout, type OpenStage, ratioToShare } from '../drive/index.js';
import type { Marker } from './marker.js';
import { type Figure, known, over, times } from './spans.js';
import type { Remark, Work } from './types.js';

/** Per cent by which a rounded open ratio may move the driven shaft's speed, unless the variant says. */
const SPEED_TOLERANCE = 4;

/** The assignment's own range; or whatever such a stage is made for. */
const limitsOf = ({ hasOwnRange, least, most, ceiling }: OpenStage): [number, number] =>
  hasOwnRange ? [least, most] : [1, ceiling];

/** Whether the free stages can take what a reducer leaves, with a motor of this speed. */
export function leavesEnough(demand: Demand, motorSpeed: number, ratio: number): boolean {
  const rest = ratioToShare(demand, motorSpeed) / ratio;
  const [low = 1, high = 1] = [0, 1].map((end) =>
    demand.free.reduce((all, stage) => all * (limitsOf(stage)[end] ?? 1), 1),
  );
  return allowedRatios(demand, [ratio]).length > 0 && within(low, rest) && within(rest, high);
}

/** Those of `ratios` that work with any of these motor speeds. */
export function workingRatios(demand: Demand, speeds: number[], ratios: number[]): Pick<Remark, 'range' | 'choices'> {
  const given = demand.chain[demand.reducerIndex]?.ratio;
  if (given) return { choices: [nearest(ratios, given)] };
  const isFree = demand.free.length > 0;
  const choices = ratios.filter((ratio) =>
    speeds.some((speed) =>
      isFree
        ? leavesEnough(demand, speed, ratio)
        : ratio === nearest(allowedRatios(demand, ratios), ratioToShare(demand, speed)),
    ),
  );
  return isFree && choices.length > 2 ? { range: [Math.min(...choices), Math.max(...choices)] } : { choices };
}

/** The work's key for the ratio of an open stage: by its kind, or else by its place. */
function openFigure({ open }: Demand, stage: OpenStage, work: Work): string {
  const byKind = `${stage.kind.replace(/.*-/, '')}Ratio`;
  const isFirstOfKind = stage === open.find(({ kind }) => kind === stage.kind);
  return isFirstOfKind && byKind in work ? byKind : stage === open[0] ? 'openRatio' : 'open2Ratio';
}

/** Marks the open stages' ratios, and returns the ratio of every element. The last free stage takes the rest. */
export function markOpenRatios(
  marker: Marker,
  demand: Demand,
  layout: Layout,
  total: Figure,
  reducer: Figure,
): Figure[] {
  const ratios = layout.stages.map(({ kind, ratio }) => (kind === 'reducer' ? reducer : known(ratio)));
  const last = demand.free.at(-1);
  for (const stage of demand.open.filter((one) => one !== last)) {
    const usual = layout.stages[stage.index]?.ratio ?? 1;
    const allowed = stage.given ? known(usual) : known(usual, ...limitsOf(stage));
    ratios[stage.index] = marker.compare('split', openFigure(demand, stage, marker.work), allowed);
  }
  if (!last) return ratios;
  const figure = openFigure(demand, last, marker.work);
  const rest = over(total, ...ratios.filter((_, i) => i !== last.index));
  const slack = (demand.request.reducer?.speedTolerance ?? SPEED_TOLERANCE) / 100;
  const formula = demand.open.length > 1 ? 'uT / (uN * uO_1)' : 'uT / uN';
  const rounded = figure in marker.work ? times(rest, known(1, 1 / (1 + slack), 1 / (1 - slack))) : rest;
  const ratio = marker.compare('split', figure, rounded, { formula });
  // With one free stage, a ratio out of its limits is the fault of the reducer's.
  const [low, high] = limitsOf(last);
  const isOut = !within(low, ratio.own.high) || !within(ratio.own.low, high);
  if (isOut && demand.free.length > 1 && !marker.remarks.some(({ step }) => step === 'split'))
    marker.add({ step: 'split', code: 'open-ratio', figure, actual: ratio.own.value, range: [low, high] });
  return ratios.with(last.index, ratio);
}
