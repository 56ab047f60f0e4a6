// Методика выбора коническо-цилиндрического редуктора, §3 to §5.

import { extended, within } from '../basics/index.js';
import { Coefficients, type Motor } from '../catalog/index.js';
import {
  type Check,
  type Cooling,
  capacityCheck,
  chooseMotor,
  compare,
  inputPower,
  type Load,
  type Method,
  radialChecks,
  seriesNoteChecks,
  thermalPower,
} from '../rating/index.js';
import * as cells from './cells.js';

const table = (name: string): Coefficients => new Coefficients(`gstu-bevel-helical/${name}`);
const starts = table('starts');
const powerUse = table('power-use');
const temperature = table('temperature');

/** Formula (10). */
const MOST_OVERLOAD = 2.5;

const CONDITIONS = [
  'hoursPerDay',
  'startsPerHour',
  'load',
  'elasticInput',
  'elasticOutput',
  'reversePause',
  'lubricant',
] as const;

function startCheck({ duty, ratedPower: Pn, trace }: Load, motor: Motor | undefined): Check {
  const at = { load: cells.shocks(duty), starts: duty.startsPerHour };
  const fH = starts.find(at);
  if (fH === undefined) return { id: 'start-overload', status: 'no-data', why: 'many-starts' };
  if (!motor?.startRatio) return { id: 'start-overload', status: 'no-data', why: 'no-motor' };
  const overload = (motor.power * motor.startRatio) / (fH * Pn);
  trace?.read('fH', fH, starts.cell(at));
  trace?.computed('Kstart', overload, 'Pm * lambda / (fH * Pn)', { Pm: motor.power, lambda: motor.startRatio, fH, Pn });
  return compare('start-overload', overload, MOST_OVERLOAD, ['Kstart']);
}

/** Formulas (11) to (13). Heat chooses the cooling, and never rejects a size. */
function chooseCooling(load: Load, Pmin: number): { check: Check; cooling?: Cooling } {
  const { duty, ratedPower: Pn, trace } = load;
  const thermal = thermalPower(load);
  if (!thermal) return { check: { id: 'thermal', status: 'no-data', why: 'not-printed' } };
  const use = { use: (100 * Pmin) / Pn };
  const fA = powerUse.read(use);
  const fW = temperature.read(cells.temperature(duty));
  const { power: PG1, fan1000, fan1500, source, corrections, place = '' } = thermal;
  const cell = trace
    ? extended(source, { row: { place }, column: { size: load.reducer.size.name }, corrections })
    : source;
  trace?.computed('Kp', use.use, '100 * Pmin / Pn', { Pmin, Pn });
  trace?.read('fA', fA, powerUse.cell(use));
  trace?.read('fW', fW, temperature.cell(cells.temperature(duty)));
  trace?.read('PG1', PG1, cell);
  trace?.computed('Plim', PG1 * fA * fW, 'PG1 * fA * fW', { PG1, fA, fW });
  const natural = compare('thermal', Pmin, PG1 * fA * fW, ['Pmin', 'Plim'], 'warn');
  if (natural.status === 'pass') return { check: natural, cooling: 'none' };

  const [nRow, PG2] = duty.inputSpeed > 1000 ? [1500, fan1500] : [1000, fan1000];
  if (PG2 !== undefined) {
    // The fan turns with the input shaft, so below the row's speed it is credited with less.
    const n1 = Math.min(duty.inputSpeed, nRow);
    const withFan = (PG2 * fA * fW * n1) / nRow;
    trace?.read('PG2', PG2, extended(cell, { row: { place, speed: nRow } }));
    if (n1 === nRow) trace?.computed('Pfan', withFan, 'PG2 * fA * fW', { PG2, fA, fW });
    else trace?.computed('Pfan', withFan, 'PG2 * fA * fW * n1 / nRow', { PG2, fA, fW, n1, nRow });
    if (within(Pmin, withFan)) {
      trace?.note({ code: 'needs-fan', demand: Pmin, limit: withFan });
      return { check: natural, cooling: 'fan' };
    }
  }
  trace?.note({ code: 'needs-heat-exchanger' });
  return { check: natural, cooling: 'heat-exchanger' };
}

export const gstuBevelHelical: Method = {
  id: 'gstu-bevel-helical',
  source: { book: 'gstu-bevel-helical', table: '§3' },
  types: ['bevel-helical'],
  symbols: { factor: 'Ke', torque: 'T2e' },
  cap: 3,
  factors: [
    { key: 'K1', meaning: 'regime', table: table('regime'), at: cells.regime },
    { key: 'K2', meaning: 'lubricant', table: table('lubricant'), at: cells.lubricant },
    { key: 'K3', meaning: 'elastic', table: table('elastic'), at: cells.elastic },
    { key: 'K4', meaning: 'reversing', table: table('reversing'), at: cells.reversing },
  ],
  uses(reducer) {
    if (reducer?.gearing.thermal.length) return [...CONDITIONS, 'dutyCycle', 'ambient', 'outdoors'];
    return reducer?.gearing.intermittent.length ? [...CONDITIONS, 'dutyCycle'] : CONDITIONS;
  },
  refuses: cells.tooHot,
  // Formula (10), with torques in place of powers.
  overload({ duty }) {
    const fH = starts.find({ load: cells.shocks(duty), starts: duty.startsPerHour });
    return fH ? { value: MOST_OVERLOAD * fH, source: starts.source() } : undefined;
  },
  verdict(load) {
    const checks = [
      capacityCheck(load, 'Ke', 'T2e'),
      ...seriesNoteChecks(load, 'T2e', { intermittent: null }),
      ...radialChecks(load, 'Ke'),
    ];
    const motorPower = inputPower(load);
    const motor = chooseMotor(load, motorPower);
    checks.push(startCheck(load, motor));
    const { check, cooling } = chooseCooling(load, motorPower);
    checks.push(check);
    return { checks, motorPower, motor, cooling };
  },
};
