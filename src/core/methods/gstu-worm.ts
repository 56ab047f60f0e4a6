// Коновалов, Полейчук, Ткачев. Выбор червячного редуктора. ГГТУ, 2010, §3.
import { Coefficients } from '../catalog/index.js';
import { chooseMotor, heatCheck, type Method, radialChecks, torqueCheck, wormMotorPower } from '../rating/index.js';
import * as cells from './cells.js';
import { shortOverload } from './overload.js';

const table = (name: string): Coefficients => new Coefficients(`gstu-worm/${name}`);
const heat = table('heat');

export const WORM_CONDITIONS = [
  'hoursPerDay',
  'startsPerHour',
  'load',
  'elasticInput',
  'elasticOutput',
  'dutyCycle',
  'ambient',
  'life',
  'reversePause',
  'lubricant',
  'runIn',
] as const;
const USES = [...WORM_CONDITIONS, 'cooling'] as const;

export const gstuWorm: Method = {
  id: 'gstu-worm',
  source: { book: 'gstu-2010', table: '§3' },
  types: ['worm'],
  symbols: { factor: 'Ke', torque: 'T2e' },
  cap: 3,
  factors: [
    {
      key: 'K1',
      meaning: 'regime',
      table: table('regime'),
      byReducer: true,
      at: (duty, { size }) => ({
        load: cells.shocks(duty),
        centre: size.centre,
        hours: duty.hoursPerDay,
        starts: duty.startsPerHour,
      }),
    },
    { key: 'K2', meaning: 'temperature', table: table('temperature'), at: cells.temperature },
    { key: 'K3', meaning: 'lubricant', table: table('lubricant'), at: cells.lubricant },
    { key: 'K4', meaning: 'elastic', table: table('elastic'), at: cells.elastic },
    {
      key: 'K5',
      meaning: 'reversing',
      table: table('reversing'),
      byReducer: true,
      at: ({ reversePause: pause }, { size }) => (pause === undefined ? undefined : { centre: size.centre, pause }),
    },
    { key: 'K6', meaning: 'run-in', table: table('run-in'), at: cells.runIn },
    { key: 'K7', meaning: 'position', table: table('position'), byReducer: true, at: cells.position },
    { key: 'K8', meaning: 'life', table: table('life'), at: cells.life },
  ],
  uses: () => USES,
  refuses: (duty) => cells.tooHot(duty) ?? cells.tooLongLife(duty),
  overload: shortOverload,
  isHeldToTorque: true,
  verdict(load) {
    const torque = torqueCheck(load, 'T2e');
    const [input, output] = radialChecks(load);
    const checks = [torque, input, output, heatCheck(load, 'T2e', heat)];
    const motorPower = wormMotorPower(load, 'K3', 'K6');
    return { checks, motorPower, motor: load.trace && chooseMotor(load, motorPower) };
  },
};
