// What a load graph and a starting overload ask of a drive.

import { within } from '../basics/index.js';
import type { Notice, Trace } from '../explain/index.js';
import type { DriveRequest } from '../request/index.js';
import type { Demand } from './demand.js';
import type { LoadShares } from './types.js';

/** A step above the nominal load that takes no more of the time than this is a starting peak. */
const SHORT_STEP = 0.01;
/** Assignments add their starting peak to times that already make a whole. */
const TIME_SLACK = 0.02;

type Graph = NonNullable<DriveRequest['loadGraph']>;

const timeOf = (graph: Graph): number => graph.reduce((sum, { time }) => sum + time, 0);

export function graphFault({ loadGraph }: DriveRequest): Notice[] {
  const total = loadGraph ? timeOf(loadGraph) : 1;
  return within(Math.abs(total - 1), TIME_SLACK) ? [] : [{ code: 'bad-graph', total }];
}

export function loadShares({ loadGraph, overload = 1 }: DriveRequest): LoadShares {
  const graph = loadGraph ?? [];
  const sustained = Math.max(1, ...graph.filter(({ time }) => time > SHORT_STEP).map(({ torque }) => torque));
  const peak = Math.max(overload, ...graph.map(({ torque }) => torque));
  const squares = graph.reduce((sum, { torque, time }) => sum + torque ** 2 * time, 0);
  return {
    sustained,
    ...(peak > sustained && { peak }),
    ...(loadGraph && { equivalent: Math.sqrt(squares / timeOf(graph)) }),
  };
}

/** The equivalent power of a drive that requires `Preq` for its largest sustained load. */
export const equivalentPower = ({ equivalent, sustained }: LoadShares, Preq: number): number | undefined =>
  equivalent === undefined ? undefined : (Preq * equivalent) / sustained;

export function explainGraph({ request, shares }: Demand, Preq: number, trace: Trace): void {
  const { loadGraph } = request;
  const { equivalent: kE, sustained: kS } = shares;
  if (!loadGraph || kE === undefined) return;
  const inputs: Record<string, number> = {};
  const times = loadGraph.map((_, i) => `tG_${i + 1}`);
  const squares = loadGraph.map(({ torque, time }, i) => {
    Object.assign(inputs, { [`kG_${i + 1}`]: torque, [`tG_${i + 1}`]: time });
    return `pow(kG_${i + 1}, 2) * tG_${i + 1}`;
  });
  const isWhole = Math.abs(timeOf(loadGraph) - 1) < 1e-12;
  trace.computed(
    'kE',
    kE,
    `sqrt(${isWhole ? squares.join(' + ') : `(${squares.join(' + ')}) / (${times.join(' + ')})`})`,
    inputs,
  );
  trace.computed('Peq', equivalentPower(shares, Preq) ?? Preq, `Preq * kE${kS > 1 ? ' / kS' : ''}`, {
    Preq,
    kE,
    ...(kS > 1 && { kS }),
  });
}
