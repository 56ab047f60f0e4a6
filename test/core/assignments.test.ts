// Drives as assignments give them. Figures are worked by hand.
import { describe, expect, it } from 'vitest';
import { solve } from '../../src/core/solve/solve.js';
import { decode, drive } from '../../src/index.js';
import { renderCandidates } from '../../src/report/chat/candidates.js';
import { renderCard } from '../../src/report/chat/card.js';
import { renderDecoded } from '../../src/report/chat/decoded.js';
import { toPlain } from '../../src/report/markup.js';
import { wordsFor } from '../../src/report/words.js';
import { checkOf, codesOf, expectNear } from '../support/duties.js';

const ru = wordsFor('ru');
const chainOf = (...elements) => elements.map((one) => (typeof one === 'string' ? { kind: one } : one));
const ratiosOf = ({ stages }) => stages.map(({ ratio }) => ratio);
const noteOf = ({ notes }, code) => notes.find((note) => note.code === code);
/** η = 0.99 · 0.97 · 0.93 · 0.99 = 0.8841, so 3 kW requires 3.393 kW: АИР100L4, 1410 rpm. */
const base = {
  power: 3,
  speed: 30,
  motorSpeed: 1500,
  chain: chainOf('coupling', { kind: 'reducer', ratio: 20 }, 'chain'),
  reducer: { series: '1Ц2У' },
};
const free = { power: 3, speed: 30, chain: chainOf('coupling', 'reducer', 'chain'), reducer: { prefer: 'practical' } };

describe('ratios', () => {
  it('two open stages share what the reducer leaves: 1410 / 15 / 10 = 9.4 = 3.1 × 3.032', () => {
    const answer = drive({ ...base, speed: 15, chain: chainOf('v-belt', { kind: 'reducer', ratio: 10 }, 'chain') });
    const [belt, , chain] = ratiosOf(answer);
    expect(belt).toBe(3.1);
    expectNear(chain, 3.032);
    expectNear(answer.efficiency, 0.94 * 0.97 * 0.93 * 0.99);
    expectNear(answer.shafts.at(-1).speed, 15);
  });

  it('a given ratio is kept, and a given range holds its stage', () => {
    const scheme = (belt) =>
      drive({
        ...base,
        speed: 15,
        chain: chainOf({ kind: 'v-belt', ...belt }, { kind: 'reducer', ratio: 10 }, 'chain'),
      });
    expect(ratiosOf(scheme({ ratio: 2 }))).toEqual([2, 10, 4.7]);
    expect(ratiosOf(scheme({ ratioRange: [1.5, 2] }))).toEqual([2, 10, 4.7]);
  });

  it('with every open ratio given the reducer takes the rest: 47 / 3 = 15.67, so 16', () => {
    const answer = drive({ ...base, chain: chainOf('coupling', 'reducer', { kind: 'chain', ratio: 3 }) });
    expect(ratiosOf(answer)).toEqual([1, 16, 3]);
    expectNear(checkOf(answer.selection.best, 'ratio').demand, 2.128);
    expectNear(answer.shafts.at(-1).speed, 29.375);
  });

  it('an assignment’s range stands in place of the usual one', () => {
    const answer = drive({ ...base, chain: chainOf('coupling', 'reducer', { kind: 'chain', ratioRange: [1.4, 1.6] }) });
    expect([answer.selection.best.ratio, noteOf(answer, 'open-ratio-unusual')]).toEqual([31.5, undefined]);
  });

  it('a range holds the reducer, or is named as the cause', () => {
    const ranged = (ratioRange) =>
      drive({ ...base, chain: chainOf('coupling', { kind: 'reducer', ratioRange }, 'chain') });
    expect(ranged([8, 11]).selection.best.ratio).toBe(10);
    expect(codesOf(ranged([100, 200]).reasons)).toEqual(['ratio-out-of-range', 'try-ratio']);
  });

  it('a tolerance is a condition: 1410 / 48 = 29.4 is 2.1 % off 30', () => {
    const chain = chainOf('coupling', 'reducer', { kind: 'chain', ratio: 3 });
    const within = (speedTolerance) => drive({ ...base, chain, reducer: { series: '1Ц2У', speedTolerance } });
    expect(within(3).status).toBe('selected');
    expect(within(2).reasons).toMatchObject([{ code: 'condition-unmet', field: 'speedTolerance' }]);
  });

  it('a gearmotor drives a chain', () => {
    const answer = drive({
      ...free,
      power: 1,
      speed: 15,
      chain: chainOf('reducer', 'chain'),
      reducer: { gearmotor: true },
    });
    expect(answer.selection.best.designation).toMatch(/^М/);
    expectNear(answer.shafts.at(-1).speed, 15);
  });
});

describe('the motor', () => {
  it('is sized for the speed that results: 2.75 kW · (1410 / 20 / 65) / 0.9412 = 3.169 kW', () => {
    const answer = drive({
      ...base,
      power: 2.75,
      speed: 65,
      chain: chainOf('coupling', { kind: 'reducer', ratio: 20 }, 'coupling'),
    });
    expectNear(answer.requiredPower, 3.169);
    expect(answer.motor.power).toBe(4);
    expectNear(answer.shafts.at(-1).torque, (9550 * 2.75) / 65);
  });

  it('comes from series 4А on request', () => {
    expect(drive({ ...base, motorSeries: '4А' }).motor).toMatchObject({ name: '4А100L4', power: 4, speed: 1430 });
  });

  it('has one least power: the method’s, when that is above the required', () => {
    expectNear(drive(base).leastMotorPower, 3.393);
    const worm = drive({
      ...base,
      power: 3.2,
      speed: 53,
      chain: chainOf('coupling', { kind: 'reducer', ratio: 6.3 }, 'chain'),
      reducer: { series: 'Ч' },
    });
    expect(worm.leastMotorPower).toBe(worm.selection.best.motorPower);
    expect(worm.leastMotorPower).toBeGreaterThan(worm.requiredPower);
  });

  it.each([
    ['АИР100S4', { series: 'АИР', frame: 100, poles: 4, synchronous: 1500, rated: { power: 3, speed: 1410 } }],
    ['4ам112mb6у3', { name: '4АМ112МВ6У3', synchronous: 1000, rated: { power: 4, speed: 950 } }],
    ['аир 355 m4', { rated: { power: 315 } }],
  ])('%s is decoded', (name, motor) => {
    expect(decode(name)).toMatchObject({ status: 'decoded', motor, notes: [] });
    expect(toPlain(renderDecoded(ru, decode(name)))).toContain('высота оси вала');
  });

  it('that the tables lack is explained, and said to be lacking', () => {
    expect(decode('5А80МА4')).toMatchObject({ motor: { frame: 80 }, notes: [{ code: 'motor-not-listed' }] });
  });
});

describe('a hoist', () => {
  const hoist = { ...base, power: undefined, speed: undefined, mass: 1000, velocity: 0.25, drumDiameter: 300 };

  it('of 1000 kg on two falls at 0.25 m/s: 4905 N and 0.5 m/s on the drum', () => {
    const drum = drive({ ...hoist, reeving: 2 }).shafts.at(-1);
    expectNear(drum.power, 2.4525);
    expectNear(drum.speed, 31.83);
    expectNear(drum.torque, 735.75);
  });

  it('warns that a pulley block’s losses are not counted', () => {
    const warns = (reeving) => drive({ ...hoist, reeving }).notes.some(({ code }) => code === 'block-losses');
    expect([warns(1), warns(2)]).toEqual([false, true]);
  });

  it('says that it took one fall, and asks for what a mass needs', () => {
    expect(drive(hoist).assumed).toContain('reeving');
    expect(drive({ mass: 1000, chain: base.chain }).missing).toEqual(['velocity', 'drumDiameter']);
  });
});

describe('a load graph', () => {
  const graph = (...steps) => steps.map(([torque, time]) => ({ torque, time }));

  it('gives the equivalent power: √(0.2 + 0.64 · 0.3 + 0.25 · 0.5) · 3.393 = 2.44 kW', () => {
    const answer = drive({ ...base, loadGraph: graph([1, 0.2], [0.8, 0.3], [0.5, 0.5]) });
    expectNear(answer.equivalentPower, 2.44);
    expect([answer.motor.name, noteOf(answer, 'equivalent-power').name]).toEqual(['АИР100L4', 'АИР100S4']);
  });

  it('sizes on the largest sustained step, and checks a short one as a peak', () => {
    const answer = drive({ ...base, loadGraph: graph([1.8, 0.003], [1.1, 0.3], [0.5, 0.7]) });
    expectNear(answer.requiredPower, 3.393 * 1.1);
    expectNear(checkOf(answer.selection.best, 'peak').demand, (answer.selection.best.torque * 1.8) / 1.1);
  });

  it('takes a motor that starts: 3.393 · 2.6 / 2.1 = 4.2 kW is too much for АИР100L4', () => {
    const answer = drive({ ...base, overload: 2.6 });
    expect([answer.motor.name, noteOf(answer, 'motor-for-start').name]).toEqual(['АИР112М4', 'АИР100L4']);
    expectNear(answer.leastMotorPower, (3.393 * 2.6) / 2);
  });

  it('warns of a user’s motor that will not start, and says when it cannot tell', () => {
    const own = (startRatio) => drive({ ...base, overload: 2.6, motor: { power: 4, speed: 1410, startRatio } });
    expectNear(noteOf(own(2), 'motor-start-weak').needed, 2.205);
    expect(codesOf(own(undefined).notes)).toContain('motor-start-unknown');
  });
});

describe('the choice', () => {
  it('lists each alternative with why it lost, and every motor speed', () => {
    const { splits, passedOver, why } = drive(free);
    expect(splits.map(({ lost }) => lost === undefined)).toEqual(splits.map((_, i) => i === 0));
    expect(why).toBe(splits[1].lost);
    expect(new Set([...splits, ...passedOver].map(({ motor }) => motor.synchronous)).size).toBe(4);
    for (const { lost, motor } of splits)
      if (lost === 'motor') expect(motor.power).toBeGreaterThan(splits[0].motor.power);
  });

  it('puts Ч above u = 31.5 first for self-locking', () => {
    const { best } = drive({
      ...free,
      power: 1,
      speed: 20,
      reducer: { prefer: 'practical', selfLocking: true },
    }).selection;
    expect([best.series, best.ratio > 31.5]).toEqual(['Ч', true]);
  });

  it('does not take a unit with u = 1 while one that reduces will do', () => {
    for (const speed of [250, 300, 350]) expect(drive({ ...free, speed }).selection.best.ratio).toBeGreaterThan(1);
  });

  it('says why even of a lone split, and that the figures pin it only if they do', () => {
    const values = { power: 3, speed: 30, scheme: 'coupling,reducer,chain', ratio: 20, motorSpeed: 1500 };
    const pinned = solve({ kind: 'drive', values });
    expect(toPlain(renderCard(ru, pinned))).toContain('Почему');
    expect(toPlain(renderCandidates(ru, pinned))).toContain(ru.t('drive-one-split'));
    const lone = solve({
      kind: 'drive',
      values: { power: 3, speed: 17.5, scheme: 'coupling,reducer,coupling', series: '1Ц2У' },
    });
    expect(toPlain(renderCandidates(ru, lone))).toContain(ru.t('drive-only-split'));
  });
});

describe('a refusal', () => {
  it('says that the books have no coaxial unit, and gives no other advice', () => {
    expect(codesOf(drive({ ...free, reducer: { layout: 'coaxial' } }).reasons)).toEqual([
      'no-coaxial',
      'condition-unmet',
    ]);
  });

  it('of a given ratio past the ceiling says that a free one would do', () => {
    const { reasons } = drive({ ...free, chain: chainOf('coupling', 'reducer', { kind: 'chain', ratio: 9 }) });
    expect(reasons).toMatchObject([{ code: 'open-ratio-ceiling', origin: 'given' }, { code: 'try-free-stage' }]);
  });

  it('names the torque that stopped it, not the count of stages', () => {
    const { reasons } = drive({ ...free, power: 200, speed: 25, reducer: { type: 'helical', stages: 1 } });
    expect(codesOf(reasons)).not.toContain('no-stages');
    expect(reasons[0]).toMatchObject({ code: 'too-small', check: 'torque' });
  });

  it('names the motor speed at which a stage is past its ceiling: 700 / 2 / 6.3 = 55.6', () => {
    const [reason] = drive({ ...free, speed: 2, reducer: { series: '1ЦУ' } }).reasons;
    expect(reason).toMatchObject({ code: 'open-ratio-ceiling', speed: 750, ratio: 6.3 });
    expectNear(reason.openRatio, 55.6);
  });
});

it('takes a D after the scheme as the drum’s, unless the drum has its own', () => {
  expect(drive('конвейер 4 кН 0,8 м/с, ремень, редуктор, муфта, D=400 мм').request.drumDiameter).toBe(400);
  const { request } = drive('конвейер 4 кН 0,8 м/с барабан 400 мм, ремень, редуктор, муфта, D=200 мм');
  expect([request.drumDiameter, request.chain[2].diameter]).toEqual([400, 200]);
});
