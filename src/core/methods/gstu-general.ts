// Ткачев, Коновалов. Выбор редуктора. ГГТУ, 2009, §2; Kreverse and Kworm are from the course guide, §1.2.5.

import { nearest, powerOf, torqueOf } from '../basics/index.js';
import { Coefficients, type Motor } from '../catalog/index.js';
import {
  type Check,
  capacityCheck,
  chooseMotor,
  compare,
  heatCheck,
  inputPower,
  type Load,
  type Method,
  radialChecks,
  seriesNoteChecks,
} from '../rating/index.js';
import * as cells from './cells.js';
import { shortOverload } from './overload.js';

const table = (name: string): Coefficients => new Coefficients(`gstu-general/${name}`);
const starts = table('starts');
const heat = table('heat');

/** §1.2: the ratings allow this many rated torques at starting. */
const STARTING_LIMIT = 2;

function startCheck({ reducer, rating, ratedTorque, duty, trace }: Load, motor: Motor | undefined): Check {
  if (reducer.series.market) return { id: 'start-overload', status: 'no-data', why: 'not-printed' };
  if (!motor?.startRatio) return { id: 'start-overload', status: 'no-data', why: 'no-motor' };
  const { power: Pm, startRatio: lambda } = motor;
  const { efficiency: eta } = rating;
  const n2N = duty.inputSpeed / reducer.gearing.ratio;
  const starting = torqueOf(Pm * lambda * eta, n2N);
  trace?.computed('Tstart', starting, '9550 * Pm * lambda * eta / n2N', { Pm, lambda, eta, n2N });
  trace?.computed('Tpeak', STARTING_LIMIT * ratedTorque, `${STARTING_LIMIT} * Tn`, { Tn: ratedTorque });
  const check = compare('start-overload', starting, STARTING_LIMIT * ratedTorque, ['Tstart', 'Tpeak'], 'warn');
  if (check.status === 'warn') trace?.note({ code: 'start-over-double' });
  return check;
}

export const gstuGeneral: Method = {
  id: 'gstu-general',
  source: { book: 'gstu-2009', table: '§2' },
  types: ['helical', 'bevel-helical', 'worm'],
  symbols: { factor: 'Kur', torque: 'T2c' },
  factors: [
    { key: 'K1', meaning: 'engine', table: table('engine'), at: ({ engine, load }) => ({ engine, load }) },
    { key: 'K2', meaning: 'hours', table: table('hours'), at: (duty) => ({ hours: duty.hoursPerDay }) },
    {
      key: 'K3',
      meaning: 'starts',
      table: starts,
      at: (duty, _, { K1 = 1 }) => ({ K1: nearest(starts.points(), K1), starts: duty.startsPerHour }),
    },
    { key: 'Kduty', meaning: 'duty-cycle', table: table('duty-cycle'), at: ({ dutyCycle }) => ({ dutyCycle }) },
    {
      key: 'Kreverse',
      meaning: 'reversing',
      table: table('reversing'),
      at: (duty) => ({ reversing: duty.reversePause === undefined ? 'no' : 'yes' }),
    },
    { key: 'Kworm', meaning: 'position', table: table('position'), only: 'worm', byReducer: true, at: cells.position },
  ],
  uses(reducer) {
    const heated = reducer && (reducer.series.heat === 'rated-power' || reducer.gearing.thermal.length > 0);
    return [
      'hoursPerDay',
      'startsPerHour',
      'load',
      'engine',
      'dutyCycle',
      'reversePause',
      ...(heated ? (['ambient', 'cooling'] as const) : []),
      ...(reducer?.gearing.thermal[0]?.place ? (['outdoors'] as const) : []),
      ...(reducer?.series.notes?.critical ? (['critical'] as const) : []),
    ];
  },
  refuses: cells.tooHot,
  overload: shortOverload,
  verdict(load) {
    // The guide sets worm units no thermal limit, so their rated power only warns.
    const isWorm = load.reducer.series.heat === 'rated-power';
    const checks = [
      capacityCheck(load, 'Kur', 'T2c'),
      ...seriesNoteChecks(load, 'T2c', {
        reversing: 'Kreverse',
        starts: 'K3',
        overWheel: 'Kworm',
        intermittent: 'Kduty',
      }),
      ...radialChecks(load, 'Kur'),
      heatCheck(load, 'T2c', heat, isWorm ? 'warn' : 'fail'),
    ];
    if (isWorm && checks.at(-1)?.status === 'warn') load.trace?.note({ code: 'worm-heat' });
    const { designTorque: T2c, speed: n2, rating } = load;
    const motorPower = inputPower(load);
    const motorPowerWithFactor = powerOf(T2c, n2) / rating.efficiency;
    load.trace?.computed('PminK', motorPowerWithFactor, 'T2c * n2 / (9550 * eta)', { T2c, n2, eta: rating.efficiency });
    const motor = chooseMotor(load, motorPower);
    checks.push(startCheck(load, motor));
    return { checks, motorPower, motorPowerWithFactor, motor };
  },
};
