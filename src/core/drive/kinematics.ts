import * as z from 'zod';
import { once, torqueOf } from '../basics/index.js';
import { motorSource, positiveCell, readTable } from '../catalog/index.js';
import { Trace, type Variable } from '../explain/index.js';
import type { Demand } from './demand.js';
import type { DriveMotor, Layout, Shaft, Stage } from './types.js';

const table = once(() =>
  readTable(
    'drive/efficiency',
    z.object({ kind: z.string(), efficiency: positiveCell.max(1), printed: z.enum(['yes', 'no']) }),
  ),
);
const usualRow = (kind: string): { efficiency: number; printed: string } | undefined =>
  table().rows.find(({ cells }) => cells.kind === kind)?.cells;

export const usualEfficiency = (kind: string): number => usualRow(kind)?.efficiency ?? 1;

/** What the drive takes from the reducer that is finally selected. */
export interface ReducerFigures {
  /** The actual one. */
  ratio: number;
  efficiency: number;
}

function efficiencies({ chain }: Demand, reducer: number): number[] {
  return chain.map(({ kind, efficiency }) => efficiency ?? (kind === 'reducer' ? reducer : usualEfficiency(kind)));
}

const bearingsOf = ({ request }: Demand): number => request.bearings ?? usualEfficiency('bearings');

/** Over the chain, and one pair of bearings on the driven shaft. */
export function totalEfficiency(demand: Demand, reducer: number): number {
  return efficiencies(demand, reducer).reduce((product, efficiency) => product * efficiency, bearingsOf(demand));
}

const shaft = (speed: number, power: number): Shaft => ({
  speed,
  angularSpeed: (Math.PI * speed) / 30,
  power,
  torque: torqueOf(power, speed),
});

/** Every shaft, from the required power of the motor. The open stage takes the ratio that the reducer leaves. */
export function layOut(demand: Demand, motor: DriveMotor, reducer: ReducerFigures): Layout {
  const efficiency = totalEfficiency(demand, reducer.efficiency);
  const totalRatio = motor.speed / demand.speed;
  const each = efficiencies(demand, reducer.efficiency);
  const stages = demand.chain.map(
    ({ kind }, i): Stage => ({
      kind,
      efficiency: each[i] ?? 1,
      ratio: i === demand.reducerIndex ? reducer.ratio : i === demand.openIndex ? totalRatio / reducer.ratio : 1,
    }),
  );
  let last = shaft(motor.speed, demand.power / efficiency);
  const shafts = [last];
  stages.forEach((stage, i) => {
    last = shaft(
      last.speed / stage.ratio,
      last.power * stage.efficiency * (i === stages.length - 1 ? bearingsOf(demand) : 1),
    );
    shafts.push(last);
  });
  return { efficiency, requiredPower: demand.power / efficiency, motor, totalRatio, stages, shafts };
}

function explainEfficiency(demand: Demand, drive: Layout, trace: Trace): void {
  const inputs: Record<string, number> = {};
  const add = (symbol: string, kind: string, value: number, own: boolean): void => {
    inputs[symbol] = value;
    const source = usualRow(kind)?.printed === 'yes' ? table().source : undefined;
    trace.steps.push({ symbol, value, unit: '', meaning: `efficiency-${kind}`, ...(own ? { own } : { source }) });
  };
  drive.stages.forEach(({ kind, efficiency }, i) => {
    add(`eta_${i + 1}`, kind, efficiency, demand.chain[i]?.efficiency !== undefined);
  });
  add('etaB', 'bearings', bearingsOf(demand), demand.request.bearings !== undefined);
  trace.computed('etaT', drive.efficiency, Object.keys(inputs).join(' * '), inputs);
  trace.computed('Preq', drive.requiredPower, 'P / etaT', { P: demand.power, etaT: drive.efficiency });
}

function explainShafts(demand: Demand, { stages, shafts }: Layout, ofReducer: Variable, trace: Trace): void {
  shafts.forEach(({ speed, angularSpeed, power, torque }, i) => {
    const [n, P] = i === 0 ? ['nm', 'Preq'] : [`n_${i}`, `P_${i}`];
    const before = shafts[i - 1];
    const stage = stages[i - 1];
    if (before && stage) {
      const [n0, P0] = i === 1 ? ['nm', 'Preq'] : [`n_${i - 1}`, `P_${i - 1}`];
      const u = stage.kind === 'reducer' ? ofReducer : 'uO';
      if (stage.kind === 'coupling') trace.computed(`n_${i}`, speed, n0, { [n0]: before.speed });
      else trace.computed(`n_${i}`, speed, `${n0} / ${u}`, { [n0]: before.speed, [u]: stage.ratio });
      const losses = {
        [P0]: before.power,
        [`eta_${i}`]: stage.efficiency,
        ...(i === stages.length && { etaB: bearingsOf(demand) }),
      };
      trace.computed(`P_${i}`, power, Object.keys(losses).join(' * '), losses);
    }
    trace.computed(`w_${i}`, angularSpeed, `pi * ${n} / 30`, { [n]: speed });
    trace.computed(`T_${i}`, torque, `9550 * ${P} / ${n}`, { [P]: power, [n]: speed });
  });
}

/** Writes out what `layOut` found. */
export function explainLayout(demand: Demand, drive: Layout, nominalRatio: number): Trace {
  const trace = new Trace();
  const { motor, totalRatio: uT, stages } = drive;
  trace.steps.push(...demand.steps);
  explainEfficiency(demand, drive, trace);
  const origin = demand.request.motor
    ? { own: true as const }
    : { source: { ...motorSource(), row: { motor: motor.name ?? '' } } };
  trace.steps.push(
    { symbol: 'Pm', value: motor.power, unit: 'kW', ...origin },
    { symbol: 'nm', value: motor.speed, unit: 'rpm', ...origin },
  );
  trace.computed('uT', uT, 'nm / n', { nm: motor.speed, n: demand.speed });
  const open = stages[demand.openIndex];
  const ratio = stages[demand.reducerIndex]?.ratio ?? 1;
  const symbol = ratio === nominalRatio ? 'uN' : 'uA';
  if (open) trace.computed('uO', open.ratio, `uT / ${symbol}`, { uT, [symbol]: ratio });
  explainShafts(demand, drive, symbol, trace);
  return trace;
}
