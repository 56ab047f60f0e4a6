// The course guide, §5.3.
import { BEVEL_CONSTANT, Coefficients } from '../catalog/index.js';
import {
  type Check,
  chooseMotor,
  compare,
  inputPower,
  type Load,
  type Method,
  radialChecks,
  ratingCell,
} from '../rating/index.js';
import { shocks, tooHot } from './cells.js';

const life = new Coefficients('gstu-bevel/life');

const STRENGTHS = {
  contact: { factor: 'K2contact', demand: 'Rc', limit: 'RcN' },
  bending: { factor: 'K2bending', demand: 'Rb', limit: 'RbN' },
} as const;

function strengthCheck(load: Load, id: keyof typeof STRENGTHS): Check {
  const { factor, demand, limit } = STRENGTHS[id];
  const K2 = load.factors[factor] ?? 1;
  const needed = load.designTorque / (BEVEL_CONSTANT * K2);
  const rated = load.rating[id] ?? 0;
  load.trace?.computed(demand, needed, `T2c / (${BEVEL_CONSTANT} * ${factor})`, {
    T2c: load.designTorque,
    [factor]: K2,
  });
  load.trace?.read(limit, rated, ratingCell(load));
  return compare(id, needed, rated, [demand, limit]);
}

export const gstuBevel: Method = {
  id: 'gstu-bevel',
  source: { book: 'course-guide', table: '§5.3' },
  types: ['bevel'],
  symbols: { factor: 'K', torque: 'T2c' },
  byOutputSpeed: true,
  factors: [
    { key: 'K1', meaning: 'load', table: new Coefficients('gstu-bevel/load'), at: (duty) => ({ load: shocks(duty) }) },
    {
      key: 'K2contact',
      meaning: 'life-contact',
      table: life,
      apart: true,
      at: (duty) => ({ life: duty.life, strength: 'contact' }),
    },
    {
      key: 'K2bending',
      meaning: 'life-bending',
      table: life,
      apart: true,
      at: (duty) => ({ life: duty.life, strength: 'bending' }),
    },
  ],
  uses: () => ['load', 'life'],
  refuses(duty) {
    const fields = Object.entries(STRENGTHS)
      .filter(([strength, { factor }]) => !duty.request.factors?.[factor] && !life.find({ life: duty.life, strength }))
      .map(([, { factor }]) => `factors.${factor}`);
    return tooHot(duty) ?? (fields.length > 0 ? { code: 'needs-life-factor', life: duty.life, fields } : undefined);
  },
  verdict(load) {
    const { contact = 0, bending = 0 } = load.rating;
    const { K2contact = 1, K2bending = 1 } = load.factors;
    const checks: Check[] = [
      strengthCheck(load, 'contact'),
      strengthCheck(load, 'bending'),
      ...radialChecks(load),
      { id: 'thermal', status: 'no-data', why: 'not-printed' },
    ];
    const motorPower = inputPower(load);
    const ratedTorque = BEVEL_CONSTANT * Math.min(contact * K2contact, bending * K2bending);
    return { checks, motorPower, motor: chooseMotor(load, motorPower), ratedTorque };
  },
};
