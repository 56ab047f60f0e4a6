// Writes out what `layOut` found.
import { motorSource } from '../catalog/index.js';
import { Trace, type Variable } from '../explain/index.js';
import type { Demand } from './demand.js';
import { bearingsOf, speedUp, usualSource } from './kinematics.js';
import { explainGraph } from './load-graph.js';
import { leastPower } from './motor.js';
import { ratioAt } from './open-stages.js';
import type { Layout } from './types.js';

/** The symbol of each element's ratio; a coupling has none. Two open stages are numbered as their elements are. */
function ratioSymbols({ open }: Demand, { stages }: Layout, nominalRatio: number): (Variable | undefined)[] {
  return stages.map(({ kind, ratio }, i): Variable | undefined => {
    if (kind === 'reducer') return ratio === nominalRatio ? 'uN' : 'uA';
    return kind === 'coupling' ? undefined : open.length > 1 ? `uO_${i + 1}` : 'uO';
  });
}

type Ratios = Record<string, number>;

const over = (ratios: Ratios): string => {
  const names = Object.keys(ratios);
  return names.length > 1 ? `(${names.join(' * ')})` : names.join();
};

function explainPower(demand: Demand, drive: Layout, ratios: Ratios, trace: Trace): void {
  const losses: Record<string, number> = {};
  const add = (symbol: string, kind: string, value: number, own: boolean): void => {
    losses[symbol] = value;
    const origin = own ? { own } : { source: usualSource(kind) };
    trace.steps.push({ symbol, value, unit: '', meaning: `efficiency-${kind}`, ...origin });
  };
  drive.stages.forEach(({ kind, efficiency }, i) => {
    add(`eta_${i + 1}`, kind, efficiency, demand.chain[i]?.efficiency !== undefined);
  });
  add('etaB', 'bearings', bearingsOf(demand), demand.request.bearings !== undefined);
  trace.computed('etaT', drive.efficiency, Object.keys(losses).join(' * '), losses);

  const { speed: nm } = drive.motor;
  const [kS, kV] = [demand.shares.sustained, speedUp(demand, nm, ratioAt(drive, demand.reducerIndex))];
  if (kV > 1)
    trace.computed('kV', kV, `nm / ${over({ ...ratios, n: demand.speed })}`, { nm, ...ratios, n: demand.speed });
  const load = { P: demand.power, ...(kS > 1 && { kS }), ...(kV > 1 && { kV }) };
  trace.computed('Preq', drive.requiredPower, `${Object.keys(load).join(' * ')} / etaT`, {
    ...load,
    etaT: drive.efficiency,
  });
  explainGraph(demand, drive.requiredPower, trace);
}

/** The last free stage takes the rest. Any other is the user's, or was chosen. */
function explainSplit(
  { open, free }: Demand,
  drive: Layout,
  symbols: (Variable | undefined)[],
  ratios: Ratios,
  trace: Trace,
): void {
  const last = free.at(-1);
  for (const { index, given } of open.filter((stage) => stage !== last)) {
    trace.steps.push({
      symbol: `${symbols[index]}`,
      value: ratioAt(drive, index),
      unit: '',
      ...(given && { own: true }),
    });
  }
  const symbol = last && symbols[last.index];
  if (!symbol) return;
  const { [symbol]: value = 1, ...others } = ratios;
  trace.computed(symbol, value, `uT / ${over(others)}`, { uT: drive.totalRatio, ...others });
}

function explainShafts(
  demand: Demand,
  { stages, shafts }: Layout,
  symbols: (Variable | undefined)[],
  trace: Trace,
): void {
  shafts.forEach(({ speed, angularSpeed, power, torque }, i) => {
    const [n, P] = i === 0 ? ['nm', 'Preq'] : [`n_${i}`, `P_${i}`];
    const before = shafts[i - 1];
    const stage = stages[i - 1];
    if (before && stage) {
      const [n0, P0] = i === 1 ? ['nm', 'Preq'] : [`n_${i - 1}`, `P_${i - 1}`];
      const u = symbols[i - 1];
      if (u) trace.computed(`n_${i}`, speed, `${n0} / ${u}`, { [n0]: before.speed, [u]: stage.ratio });
      else trace.computed(`n_${i}`, speed, n0, { [n0]: before.speed });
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

/** `methodPower` is the least that the reducer's method asks of the motor. */
export function explainLayout(demand: Demand, drive: Layout, nominalRatio: number, methodPower = 0): Trace {
  const trace = new Trace();
  const { motor, totalRatio: uT } = drive;
  const symbols = ratioSymbols(demand, drive, nominalRatio);
  const ratios = Object.fromEntries(symbols.flatMap((symbol, i) => (symbol ? [[symbol, ratioAt(drive, i)]] : [])));
  trace.steps.push(...demand.steps);
  explainPower(demand, drive, ratios, trace);
  leastPower(demand, motor, drive.requiredPower, methodPower, trace);
  const origin = demand.request.motor || !motor.name ? { own: true as const } : { source: motorSource(motor.name) };
  trace.steps.push(
    { symbol: 'Pm', value: motor.power, unit: 'kW', ...origin },
    { symbol: 'nm', value: motor.speed, unit: 'rpm', ...origin },
  );
  trace.computed('uT', uT, 'nm / n', { nm: motor.speed, n: demand.speed });
  explainSplit(demand, drive, symbols, ratios, trace);
  explainShafts(demand, drive, symbols, trace);
  return trace;
}
