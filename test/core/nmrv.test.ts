import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readTable, textCells } from '../../src/core/catalog/table.js';
import { readText } from '../../src/core/text/read.js';
import { check, decode, drive, select } from '../../src/index.js';
import { checkOf, codesOf, expectNear, seeded, usualDuties } from '../support/duties.js';

const rowsOf = (name) => readTable(`series/nmrv/${name}`, textCells).rows.map(({ cells }) => cells);
const checked = (request) => check({ designation: 'NMRV 063-30', torque: 100, inputSpeed: 1400, ...request }).checked;
const DUTY = { torque: 120, inputSpeed: 1400, outputSpeed: 47 };

it('reads every rating and radial limit back through check, and fails a load just past it', () => {
  const radial = rowsOf('radial');
  const ratings = rowsOf('ratings');
  expect([ratings.length, radial.length]).toEqual([303, 303]);
  for (const [i, { size, ratio, speed, torque, power }] of ratings.entries()) {
    const designation = `${size}-${ratio.replace('.', ',')}`;
    const loads = { torque: +torque, radialInput: +radial[i].input, radialOutput: +radial[i].output };
    const request = { designation, inputSpeed: +speed, ...loads };
    const answer = check(request);
    expect(answer, `${designation} at ${speed}`).toMatchObject({ status: 'pass', checked: { designation } });
    expectNear(answer.maxTorque, +torque);
    // The printed power has two decimals, and so has the efficiency at 1400 rpm.
    expect(Math.abs(answer.checked.motorPower - power), designation).toBeLessThan(0.01 + 0.02 * power);
    for (const [key, value] of Object.entries(loads))
      expect(check({ ...request, [key]: value * 1.001 }).status, `${designation} ${key}`).toBe('fail');
  }
});

describe("the maker's method", () => {
  it.each([
    [{}, 1],
    [{ hoursPerDay: 2 }, 0.8],
    [{ hoursPerDay: 3 }, 1],
    [{ hoursPerDay: 16, load: 'light', startsPerHour: 20 }, 1.44],
    // Half way from 1.71 to 1.74.
    [{ hoursPerDay: 17, load: 'moderate', startsPerHour: 15 }, 1.73],
    [{ hoursPerDay: 24, load: 'heavy', startsPerHour: 100 }, 2.2],
    [{ startsPerHour: 150, factors: { K1: 1.5 } }, 1.5],
    [{ minServiceFactor: 1.3 }, 1.3],
  ])('gives %j the service factor %d', (conditions, factor) => {
    expect(checked(conditions)).toMatchObject({ method: 'motovario', serviceFactor: factor });
  });

  it.each([
    [500, 177, 4339],
    [950, (177 * 900) / 950, (4339 * 900) / 950],
    [1000, 160, 3745],
    [1500, (160 * 1400) / 1500, (3745 * 1400) / 1500],
    [1600, 121, 2973],
    [3000, (121 * 2800) / 3000, (2973 * 2800) / 3000],
  ])('rates size 063, u 30, at %d rpm', (inputSpeed, torque, force) => {
    const unit = checked({ inputSpeed });
    expectNear(unit.ratedTorque, torque);
    expectNear(checkOf(unit, 'radial-output').limit, force);
  });

  it('compares radial loads as given, and has no data on heat or peaks', () => {
    const unit = checked({ hoursPerDay: 24, radialOutput: 3700, peakTorque: 200, ambient: 40 });
    expect(checkOf(unit, 'radial-output')).toMatchObject({ status: 'pass', demand: 3700 });
    expect(['thermal', 'peak'].map((id) => checkOf(unit, id).status)).toEqual(['no-data', 'no-data']);
    expect(codesOf(unit.notes)).toContain('heat-unrated');
  });

  it('takes the efficiency as printed at 1400 rpm, and from the torque and power at the others', () => {
    expect(checked({}).efficiency).toBe(0.75);
    expectNear(checked({ inputSpeed: 900 }).efficiency, (177 * 30) / 9550 / 0.78);
  });

  it.each([
    [
      { inputSpeed: 3100, outputSpeed: 100 },
      { code: 'too-fast', limit: 3000 },
    ],
    [{ startsPerHour: 101 }, { code: 'too-many-starts', limit: 100 }],
    [{ ambient: 60 }, { code: 'too-hot' }],
    [{ selfLocking: true }, { code: 'condition-unmet', field: 'selfLocking' }],
    [{ design: { outputEnd: 'К' } }, { code: 'no-code', codes: ['П'] }],
  ])('refuses %j', (changes, reason) => {
    expect(select({ ...DUTY, series: 'NMRV', ...changes }).reasons[0]).toMatchObject(reason);
  });

  it("is NMRV's only method, and for no other series", () => {
    const { best, notes } = select({ ...DUTY, series: 'NMRV', method: 'ntc' });
    expect([best.method, notes]).toEqual(['motovario', [{ code: 'unused-input', fields: ['method'] }]]);
    expect(select({ ...DUTY, method: 'motovario' }).best.designation).toBe('NMRV 063-30');
    expect(codesOf(select({ ...DUTY, series: 'Ч', method: 'motovario' }).errors)).toEqual(['method-for-series']);
  });
});

describe('in a search', () => {
  it('is absent from every answer that does not ask for it, and leaves the other series as they are', () => {
    const property = fc.property(usualDuties, (duty) => {
      const plain = select(duty);
      expect(JSON.stringify(plain)).not.toContain('NMRV');
      const names = ({ candidates }) => candidates.map(({ designation }) => `${designation}`).sort();
      expect(names(select({ ...duty, market: true })).filter((name) => !name.startsWith('NMRV'))).toEqual(names(plain));
    });
    fc.assert(property, seeded(60));
  });

  it('is all that takes 2800 rpm', () => {
    const fast = { torque: 120, inputSpeed: 2800, ratio: 30 };
    expect(select(fast).reasons).toMatchObject([{ code: 'too-fast', limit: 1800 }]);
    expect(select({ ...fast, market: true }).candidates).toMatchObject([{ designation: 'NMRV 063-30' }]);
    expect(select({ ...fast, market: true, inputSpeed: 4000 }).reasons).toMatchObject([{ limit: 3000 }]);
    expect(codesOf(select({ ...fast, market: true, torque: 1000 }).reasons)).toEqual([
      'too-small',
      'most-torque',
      'others-too-fast',
    ]);
  });

  it.each([
    [80, 'NMRV 050', 'unknown'],
    [120, 'NMRV 063', 'weaker'],
    [700, 'NMRV 110', 'weaker'],
    [800, 'NMRV 130', 'unknown'],
  ])("says of other makers' units, for %d N·m", (torque, size, namesakes) => {
    const { notes } = select({ ...DUTY, series: 'NMRV', torque }).best;
    expect(notes).toContainEqual({ code: 'maker-figures', series: 'NMRV', size, namesakes });
  });

  it('names a gearmotor with its speed and motor', () => {
    // 100 N·m at 47 rpm and an efficiency of 0.75 take 0.66 kW.
    const { best } = select({ series: 'NMRV', gearmotor: true, torque: 100, outputSpeed: 47 });
    expect(best.designation).toBe('NMRV 063-30-46,7-0,75');
  });

  it("offers a gearmotor the speeds of its own table, and not the books' synchronous ones", () => {
    // 900 / 7.5 is 120, and 2800 / 25 is 112; 1400 / 10 and 1400 / 15 are far off.
    const { reasons } = select({ series: 'NMRV', gearmotor: true, torque: 100, outputSpeed: 116 });
    expect(reasons).toContainEqual({ code: 'try-speed', speeds: [2800, 900] });
  });

  it('works in a drive with a two-pole motor, and says that a sprocket needs a shaft', () => {
    const chain = [{ kind: 'reducer', ratio: 40 }, { kind: 'chain' }];
    const answer = drive({ power: 0.7, speed: 30, motorSpeed: 3000, chain, reducer: { series: 'NMRV' } });
    // About 0.76 kW at 70 rpm is 103 N·m: size 050 has 59, and 063 has 113.
    expect(answer.selection.best.size).toBe('NMRV 063');
    expect(codesOf(answer.notes)).toContain('hollow-output');
  });
});

describe('names', () => {
  it.each([
    ['nmrv063', { size: 'NMRV 063' }],
    ['NMRV-63-7.5', { size: 'NMRV 063', ratio: 7.5 }],
    ['NMRV 063 i=30', { ratio: 30 }],
    ['нмрв 063-30', { size: 'NMRV 063', ratio: 30 }],
    ['НМРВ63-30-46,7-0,75', { size: 'NMRV 063', motorPower: 0.75 }],
    ['NMRV 063/30', { ratio: 30 }],
    ['NMRV 063-30-46,7-0,75', { ratio: 30, gearmotor: true, outputSpeed: 46.7, motorPower: 0.75 }],
    ['NMRV 063-30-0,75', { ratio: 30, gearmotor: true, motorPower: 0.75 }],
  ])('decodes %s', (name, fields) => {
    expect(decode(name)).toMatchObject({ status: 'decoded', series: 'NMRV', notes: [], ...fields });
  });

  it.each([
    ['NMRV 063-30-46,7-0,75', 1400],
    ['NMRV 063-30-93,3-0,75', 2800],
    ['NMRV 063-30-50-0,75', 1500],
    ['NMRV 063-30-31-0,75', 930],
  ])('checks %s at %d rpm, with its own motor', (designation, inputSpeed) => {
    const { checked: unit } = check({ designation, torque: 50 });
    expect(unit).toMatchObject({ designation, inputSpeed, motor: { power: 0.75 } });
  });

  it.each([
    ['NMRV 110 Нм 1400/47', { series: 'NMRV', torque: 110 }],
    ['НМРВ 50 Нм 1400/47', { series: 'NMRV', torque: 50 }],
    ['nmrv 063 100 Нм 1400/47', { designation: 'nmrv 063', torque: 100 }],
    ['100 Нм 1400/47, и серии с рынка', { market: true, torque: 100 }],
  ])('reads «%s»', (text, values) => {
    expect(readText(text)).toMatchObject({ values, unread: [] });
  });
});
