import { expect, it } from 'vitest';
import { drive } from '../../src/index.js';
import { checkOf, codesOf, expectNear } from '../support/duties.js';

const chainOf = (first, ratio, last) => [{ kind: first }, { kind: 'reducer', ratio }, { kind: last }];
const base = {
  power: 3,
  speed: 30,
  motorSpeed: 1500,
  chain: chainOf('coupling', 20, 'chain'),
  reducer: { series: '1Ц2У' },
};
const byPull = { ...base, power: undefined, speed: undefined, force: 4000, velocity: 0.5 };

it('takes pull and velocity with a drum or a sprocket', () => {
  const drum = drive({ ...byPull, drumDiameter: 300 }).shafts.at(-1);
  expectNear(drum.power, 2);
  expectNear(drum.speed, 31.83);
  expectNear(drum.angularSpeed, 3.333);
  expectNear(drum.torque, 600);
  expectNear(drive({ ...byPull, teeth: 10, pitch: 100 }).shafts.at(-1).speed, 30);
});

it('counts couplings and belts as elastic, and chains not', () => {
  expect(drive({ ...base, reducer: { series: 'Ч' } }).selection.best.factors.K4).toBe(1.15);
});

it('mentions the smaller motor at up to 5 % overload: 2.7 / 0.8842 = 3.05 kW', () => {
  expect(drive({ ...base, power: 2.7 })).toMatchObject({
    motor: { name: 'АИР100L4' },
    smallerMotor: { name: 'АИР100S4' },
  });
  expect(drive(base).smallerMotor).toBeUndefined();
});

it('takes the nearest nominal ratio, and warns of an unusual open stage', () => {
  const answer = drive({ ...base, chain: chainOf('coupling', 30, 'chain') });
  expect(answer.selection.best.ratio).toBe(31.5);
  expect(codesOf(answer.notes)).toEqual(expect.arrayContaining(['ratio-snapped', 'open-ratio-unusual']));
});

it('checks the ratio when there is no open stage: 1410 / 30 = 47 against 50', () => {
  const { selection } = drive({
    ...base,
    chain: chainOf('coupling', undefined, 'coupling'),
    reducer: { series: 'Ч' },
    power: 2,
  });
  expect([selection.best.ratio, checkOf(selection.best, 'ratio').status]).toEqual([50, 'warn']);
});

it('compares the splits when ratio and motor are open', () => {
  const { splits, assumed, motor } = drive({
    ...base,
    motorSpeed: undefined,
    chain: chainOf('coupling', undefined, 'chain'),
  });
  expect(new Set(splits.map((split) => split.motor.synchronous))).toEqual(new Set([750, 1000, 1500]));
  expect(splits[0].motor).toEqual(motor);
  expect(splits[0].openRatio >= 2 && splits[0].openRatio <= 5).toBe(true);
  expect(assumed).toEqual(expect.arrayContaining(['motorSpeed', 'chain.1.ratio']));
});

it('takes an АИР over 30 kW, or the user’s motor: 40 / 0.8933 = 44.8 kW', () => {
  const heavy = { ...base, power: 40, reducer: { type: 'helical' }, speed: 35 };
  expect(drive(heavy).motor).toMatchObject({ name: 'АИР200L4', power: 45, speed: 1475 });
  expect(drive({ ...heavy, motor: { power: 45, speed: 1470 } })).toMatchObject({ status: 'selected', totalRatio: 42 });
  expect(codesOf(drive({ ...heavy, motor: { power: 37, speed: 1470 } }).reasons)).toEqual(['motor-too-weak']);
});

it('past the end of a series gives the power needed, and the class that goes highest', () => {
  const answer = drive({
    ...base,
    power: 85,
    speed: 100,
    motorSpeed: undefined,
    motorSeries: '4А',
    chain: chainOf('coupling', undefined, 'chain'),
    reducer: { type: 'helical' },
  });
  expect(answer).toMatchObject({ status: 'incomplete', missing: ['motor'] });
  expect(answer.reasons).toMatchObject([{ code: 'no-motor', speed: 1500, power: 90 }, { code: 'try-air' }]);
  expect(answer.requiredPower).toBeGreaterThan(85 / (0.99 * 0.93 * 0.99));
});

it.each([
  [{ speed: 100 }, ['split-below-one', 'try-ratio']],
  [{ speed: 45, chain: chainOf('coupling', 10, 'coupling') }, ['split-mismatch', 'try-ratio']],
  [{ motorSpeed: 3000 }, ['too-fast', 'try-motor-speed']],
  [{ speed: 2, chain: chainOf('coupling', undefined, 'coupling') }, ['no-ratio', 'try-type']],
  [{ speed: 10, chain: chainOf('coupling', undefined, 'coupling') }, ['no-ratio', 'try-type', 'try-open-stage']],
])('%j gets its cause and what would work', (change, codes) => {
  const { status, reasons } = drive({ ...base, ...change });
  expect([status, codesOf(reasons)]).toEqual(['none', codes]);
});

it.each([
  [{ chain: [...chainOf('v-belt', 20, 'chain'), { kind: 'open-spur' }] }, 'bad-chain'],
  [{ chain: [{ kind: 'coupling', ratio: 2 }, { kind: 'reducer' }] }, 'bad-chain'],
  [{ chain: [{ kind: 'reducer', ratio: 20, ratioRange: [8, 16] }] }, 'bad-chain'],
  [
    {
      loadGraph: [
        { torque: 1, time: 0.2 },
        { torque: 0.5, time: 0.3 },
      ],
    },
    'bad-graph',
  ],
  [{ mass: 100 }, 'two-ways'],
  [{ chain: [{ kind: 'coupling' }] }, 'bad-chain'],
  [{ chain: chainOf('rope', 20, 'chain') }, 'bad-choice'],
  [{ force: 100 }, 'two-ways'],
  [{ reducer: { torque: 5 } }, 'unknown-key'],
  [{ reducer: { type: 'bevel', method: 'ntc' } }, 'method-not-for-type'],
])('refuses %j', (change, code) => {
  expect(codesOf(drive({ ...base, ...change }).errors)).toEqual([code]);
});

it('asks for what is missing', () => {
  expect([drive({}).missing, drive(byPull).missing, drive({ ...byPull, teeth: 9 }).missing]).toEqual([
    ['power', 'speed', 'chain'],
    ['drumDiameter'],
    ['pitch'],
  ]);
});

it('takes the next motor when the method asks for more than the power required', () => {
  // 3.73 kW is required, and K6 = 1.1 raises the least motor power above 4 kW.
  const request = {
    ...base,
    power: 3.2,
    speed: 53,
    chain: chainOf('coupling', 6.3, 'chain'),
    reducer: { series: 'Ч' },
  };
  const { motor, notes } = drive(request);
  expect([motor.power, codesOf(notes).includes('larger-motor')]).toEqual([5.5, true]);
});

it('names the motor speed that a suggested ratio needs', () => {
  const { reasons } = drive({ ...base, speed: 45, motorSpeed: undefined, chain: chainOf('coupling', 10, 'coupling') });
  expect(codesOf(reasons)).toEqual(['split-mismatch', 'try-motor-speed']);
});
