// Motovario, catalogue VSF (NMRV, NRV), page 10.
import { Coefficients } from '../catalog/index.js';
import { type Check, chooseMotor, inputPower, type Method, radialChecks, torqueCheck } from '../rating/index.js';

import * as cells from './cells.js';

export const NMRV = 'NMRV';
/** The end of the graph of service factors, starts an hour. */
const MOST_STARTS = 100;

export const motovario: Method = {
  id: 'motovario',
  source: { book: `series:${NMRV}`, table: 'p. 10' },
  types: ['worm'],
  series: NMRV,
  symbols: { factor: 'Ke', torque: 'T2e' },
  factors: [{ key: 'K1', meaning: 'regime', table: new Coefficients('motovario/service'), at: cells.regime }],
  uses: () => ['hoursPerDay', 'startsPerHour', 'load'],
  refuses(duty) {
    const isPastGraph = duty.startsPerHour > MOST_STARTS && duty.request.factors?.K1 === undefined;
    return isPastGraph ? { code: 'too-many-starts', series: NMRV, limit: MOST_STARTS } : cells.tooHot(duty);
  },
  isHeldToTorque: true,
  verdict(load) {
    const heat: Check = { id: 'thermal', status: 'no-data', why: 'not-printed' };
    const checks = [torqueCheck(load, 'T2e'), ...radialChecks(load), heat];
    const motorPower = inputPower(load);
    return { checks, motorPower, motor: chooseMotor(load, motorPower) };
  },
};
