import { powerOf, torqueOf } from '../basics/index.js';
import { type Reducer, ruleHolds } from '../catalog/index.js';
import type { Notice, Trace } from '../explain/index.js';
import { ratingCell } from './checks.js';
import type { FactorReader } from './factors.js';
import { peakCheck } from './peak.js';
import { explainRatio, ratioCheck } from './ratio.js';
import { findRating } from './speed.js';
import type { Load, Verdict } from './types.js';

export interface Assessment {
  load: Load;
  verdict: Verdict;
  passes: boolean;
}

function explainEfficiency(load: Load, trace: Trace): void {
  const { efficiency: eta, isEfficiencyImplied, torque, speed: nRow, power: Prow, source } = load.rating;
  const { series, gearing } = load.reducer;
  if (isEfficiencyImplied && Prow)
    trace.computed('eta', eta, 'Trow * nRow / (9550 * uN * Prow)', { Trow: torque.low, nRow, uN: gearing.ratio, Prow });
  else trace.read('eta', eta, series.efficiencySource ?? (series.efficiency === undefined ? ratingCell(load) : source));
}

function explainTorque(load: Load, trace: Trace): void {
  const { inputPower: P1, outputPower: P2 } = load.duty.request;
  const { efficiency: eta } = load.rating;
  explainEfficiency(load, trace);
  const speed = load.speed === load.duty.outputSpeed ? 'n2' : 'n2N';
  if (P2 !== undefined) trace.computed('T2', load.torque, '9550 * P2 / n2', { P2, n2: load.speed });
  if (P1 !== undefined)
    trace.computed('T2', load.torque, `9550 * P1 * eta / ${speed}`, { P1, eta, [speed]: load.speed });
}

function explainRating(load: Load, trace: Trace): void {
  const { rating, duty, reducer, ratedTorque: Tn, ratedPower: Pn } = load;
  const cell = ratingCell(load);
  const { inputSpeed: n1 } = duty;
  const { speed: nRow, power: Prow, torque, efficiency: eta } = rating;
  trace.read(Tn === torque.low ? 'Tn' : 'Trow', torque.low, cell);
  if (Tn !== torque.low) {
    trace.computed('Tn', Tn, 'Trow * nRow / n1', { Trow: torque.low, nRow, n1 });
    trace.note({ code: reducer.series.market ? 'near-table-speed' : 'above-table-speed', speed: n1, row: nRow });
  }
  if (torque.high > torque.low)
    trace.note({ code: 'lower-bound', check: 'torque', low: torque.low, high: torque.high });
  if (Prow === undefined) {
    const n2N = n1 / reducer.gearing.ratio;
    if (reducer.series.type === 'bevel-helical') trace.computed('Pn', Pn, 'Tn * n2N / (9550 * eta)', { Tn, n2N, eta });
    return;
  }
  trace.read(Pn === Prow ? 'Pn' : 'Prow', Prow, cell);
  if (Pn !== Prow) trace.computed('Pn', Pn, 'Prow * n1 / nRow', { Prow, n1, nRow });
}

function explainLoad(reader: FactorReader, load: Load, trace: Trace): void {
  const { factor, torque: symbol } = reader.method.symbols;
  explainRatio(load, trace);
  explainTorque(load, trace);
  reader.explain(load.reducer, trace);
  trace.computed(symbol, load.designTorque, `T2 * ${factor}`, { T2: load.torque, [factor]: load.serviceFactor });
  if (!reader.method.byOutputSpeed) explainRating(load, trace);
}

/** Puts one reducer through a method, or says why it cannot be. With a trace, every step is written out. */
export function assess(
  reader: FactorReader,
  reducer: Reducer,
  trace?: Trace,
  reading: Load['reading'] = 'low',
): Assessment | Notice {
  const { method, duty } = reader;
  const { size, gearing, series } = reducer;
  if (series.rules.some((rule) => rule.effect === 'not-made' && ruleHolds(rule, reducer, duty)))
    return { code: 'not-made', series: series.id, size: size.name };
  const rating = findRating(reducer, duty, method);
  if ('code' in rating) return rating;

  const { torque: given, inputPower, outputPower } = duty.request;
  const nominalSpeed = duty.inputSpeed / gearing.ratio;
  // A given input power makes more torque at the slower of the two speeds.
  const speed = inputPower === undefined ? duty.outputSpeed : Math.min(duty.outputSpeed, nominalSpeed);
  const torque = given ?? torqueOf(outputPower ?? (inputPower ?? 0) * rating.efficiency, speed);
  const { factors, value: serviceFactor } = reader.read(reducer);
  const scale = method.byOutputSpeed ? 1 : duty.inputSpeed / rating.speed;
  const ratedTorque = (reading === 'low' ? rating.torque.low : rating.torque.high) / Math.max(scale, 1);
  const ratedPower = rating.power
    ? rating.power * Math.min(scale, 1)
    : powerOf(ratedTorque, nominalSpeed) / rating.efficiency;
  const designTorque = torque * serviceFactor;
  const load: Load = {
    duty,
    reducer,
    rating,
    torque,
    speed,
    factors,
    serviceFactor,
    designTorque,
    ratedTorque,
    ratedPower,
    reading,
    trace,
  };

  if (trace) explainLoad(reader, load, trace);
  const verdict = method.verdict(load);
  const peak = peakCheck(load, method);
  if (peak) verdict.checks.push(peak);
  verdict.checks.push(ratioCheck(duty, gearing.actualRatio));
  return { load, verdict, passes: verdict.checks.every((check) => check.status !== 'fail') };
}
