// НТЦ «Редуктор», catalogue K04R0508, §1.7 and §1.8.
import { Coefficients } from '../catalog/index.js';
import { type Check, chooseMotor, type Method, radialChecks, torqueCheck, wormMotorPower } from '../rating/index.js';
import * as cells from './cells.js';
import { WORM_CONDITIONS } from './gstu-worm.js';
import { shortOverload } from './overload.js';

const table = (name: string): Coefficients => new Coefficients(`ntc/${name}`);

export const ntc: Method = {
  id: 'ntc',
  source: { book: 'ntc', table: '§1.7' },
  types: ['worm'],
  symbols: { factor: 'Ke', torque: 'T2e' },
  cap: 3,
  factors: [
    { key: 'K1', meaning: 'regime', table: table('regime'), at: cells.regime },
    { key: 'K2', meaning: 'lubricant', table: table('lubricant'), at: cells.lubricant },
    { key: 'K3', meaning: 'elastic', table: table('elastic'), at: cells.elastic },
    { key: 'K4', meaning: 'reversing', table: table('reversing'), at: cells.reversing },
    { key: 'K5', meaning: 'run-in', table: table('run-in'), at: cells.runIn },
    { key: 'K6', meaning: 'position', table: table('position'), byReducer: true, at: cells.position },
    { key: 'K7', meaning: 'temperature', table: table('temperature'), at: cells.temperature },
    { key: 'K8', meaning: 'life', table: table('life'), at: cells.life },
  ],
  uses: () => WORM_CONDITIONS,
  // Temperature enters through K7 alone, so the user's own K7 carries the method past the table.
  refuses: (duty) => (duty.request.factors?.K7 ? undefined : cells.tooHot(duty)) ?? cells.tooLongLife(duty),
  overload: shortOverload,
  isHeldToTorque: true,
  verdict(load) {
    const heat: Check = { id: 'thermal', status: 'skipped', why: 'in-factor' };
    const checks = [torqueCheck(load, 'T2e'), ...radialChecks(load), heat];
    const motorPower = wormMotorPower(load, 'K2', 'K5');
    return { checks, motorPower, motor: load.trace && chooseMotor(load, motorPower) };
  },
};
