// Each reading rule, against a figure worked out by hand from the books' tables.
import { describe, expect, it } from 'vitest';
import { check, select } from '../../src/index.js';
import { checkOf, codesOf, expectNear } from '../support/duties.js';

const worm = { series: 'Ч', torque: 400, inputSpeed: 1500, ratio: 31.5 };
const helical = { series: '1Ц2У', torque: 100, inputSpeed: 1500, ratio: 20 };
const unit = (designation, duty) => check({ designation, torque: 100, inputSpeed: 1500, ...duty }).checked;

describe('coefficient tables', () => {
  it.each([
    ['ntc', { hoursPerDay: 8 }, 'K1', 1],
    ['ntc', { hoursPerDay: 8.5 }, 'K1', 1.1],
    ['ntc', { hoursPerDay: 16, startsPerHour: 10 }, 'K1', 1.2],
    ['ntc', { hoursPerDay: 16, startsPerHour: 100 }, 'K1', 1.2],
    ['ntc', { hoursPerDay: 24, startsPerHour: 101, load: 'heavy' }, 'K1', 1.7],
    ['ntc', { load: 'light' }, 'K1', 1.1],
    ['ntc', { lubricant: 'synthetic-domestic' }, 'K2', 1.1],
    ['ntc', { elasticInput: false, startsPerHour: 10 }, 'K3', 1.1],
    ['ntc', { elasticOutput: false, startsPerHour: 50 }, 'K3', 1.2],
    ['ntc', { reversePause: 2 }, 'K4', 1.2],
    ['ntc', { reversePause: 5 }, 'K4', 1.13],
    ['ntc', { reversing: true }, 'K4', 1.3],
    ['ntc', { ambient: 35, dutyCycle: 70 }, 'K7', 1.19],
    ['ntc', { ambient: -30, dutyCycle: 2 }, 'K7', 0.45],
    ['ntc', { life: 27000 }, 'K8', 1.64],
    ['gstu-worm', { startsPerHour: 51 }, 'K4', 1.1],
    ['gstu-worm', { design: { position: 2 } }, 'K7', 1.1],
    ['gstu-general', { hoursPerDay: 2 }, 'K2', 0.9],
    ['gstu-general', { startsPerHour: 2 }, 'K3', 1],
    ['gstu-general', { startsPerHour: 20 }, 'K3', 1.3],
    ['gstu-general', { startsPerHour: 160, engine: 'few-cylinder', load: 'heavy' }, 'K3', 1.2],
    ['gstu-general', { dutyCycle: 50 }, 'Kduty', 0.85],
    ['gstu-general', { reversePause: 60 }, 'Kreverse', 1.33],
    ['gstu-general', { design: { position: 5 } }, 'Kworm', 1.1],
  ])('%s %j: %s = %d', (method, duty, key, value) => {
    expect(select({ ...worm, method, ...duty }).best.factors[key]).toBe(value);
  });

  it('reads size-bound factors anew for each size', () => {
    const duty = { hoursPerDay: 20, reversePause: 1 };
    expect(unit('Ч-50М-20', duty).factors).toMatchObject({ K1: 1, K5: 1.2 });
    expect(unit('Ч-200М-20', duty).factors).toMatchObject({ K1: 1.1, K5: 1.5 });
  });

  it('takes the worse of two worm stages', () => {
    expect(select({ ...worm, series: 'Ч2', design: { position: 21 } }).best.factors.K7).toBe(1.1);
    expect(select({ ...worm, design: { position: 21 } }).best.factors.K7).toBe(1);
  });

  it('caps the product at 3, except in the general method', () => {
    const harsh = { ...worm, load: 'heavy', hoursPerDay: 24, startsPerHour: 200, reversePause: 0, life: 40000 };
    const { best } = select(harsh);
    expect([best.serviceFactor, codesOf(best.notes)]).toEqual([3, ['capped', 'long-life']]);
    expectNear(select({ ...harsh, method: 'gstu-general' }).best.serviceFactor, 1.8 * 1.25 * 1.2 * 1.33);
  });

  it('warns when a factor below 1 lets the real torque pass the rating', () => {
    const { best } = select({ ...worm, torque: 500, dutyCycle: 10 });
    expect([best.size, codesOf(best.notes)]).toEqual(['Ч-100М', ['over-rating']]);
  });

  it('cites the cell of each factor, and marks the user’s own', () => {
    const { steps } = select({ ...worm, hoursPerDay: 14, startsPerHour: 12, factors: { K3: 0.8 } }).best;
    expect(steps.find(({ symbol }) => symbol === 'K1').source).toEqual({
      book: 'gstu-2010',
      table: '2',
      row: { load: 'uniform', centre: '63–125', hours: '8–16' },
      column: { starts: '10–100' },
    });
    expect(steps.find(({ symbol }) => symbol === 'K3')).toMatchObject({ own: true, value: 0.8 });
  });
});

describe('ratings', () => {
  it('reads the row at or above the input speed, and scales its power', () => {
    const checked = unit('Ч-125М-31,5', { inputSpeed: 1410 });
    expect(checkOf(checked, 'torque').limit).toBe(800);
    expectNear(checkOf(checked, 'thermal').limit, 4.7);
  });

  it('above the fastest row keeps the power, lowers the torque and warns', () => {
    const checked = unit('Ч-125М-31,5', { inputSpeed: 1800 });
    expectNear(checkOf(checked, 'torque').limit, 666.7);
    expect([checkOf(checked, 'thermal').limit, codesOf(checked.notes)]).toEqual([5, ['above-table-speed']]);
    expect(checkOf(unit('1Ц2У-160-20', { inputSpeed: 1800 }), 'torque').limit).toBe(1250);
  });

  it('turns power into torque', () => {
    expectNear(unit('Ч-125М-31,5', { torque: undefined, outputPower: 2, outputSpeed: 47 }).torque, 406.4);
    expectNear(
      unit('Ч-125М-31,5', { torque: undefined, inputPower: 3, outputSpeed: 50 }).torque,
      (9550 * 3 * 0.8) / 47.62,
    );
  });

  it.each([
    [30, 'pass'],
    [29.9, 'warn'],
    [36, 'warn'],
  ])('rates u = %d as a %s', (ratio, status) => {
    expect(checkOf(select({ ...worm, ratio }).best, 'ratio').status).toBe(status);
  });

  it('halves the radial limit of a two-ended shaft', () => {
    const limits = (designation) =>
      ['radial-input', 'radial-output'].map((id) => checkOf(unit(designation, {}), id).limit);
    expect([limits('Ч-125М-20-63'), limits('Ч-125М-20-61'), limits('1ЦУ-160-4-13')]).toEqual([
      [700, 3500],
      [700, 7000],
      [1250, 2250],
    ]);
  });

  it('does not lighten a radial load by a factor below 1', () => {
    expect(checkOf(select({ ...helical, dutyCycle: 15, radialOutput: 1000 }).best, 'radial-output').demand).toBe(1000);
  });

  it('says when there is no data, and when there is no limit', () => {
    expect(checkOf(unit('5КЦ1-180ES-14', { radialOutput: 100 }), 'radial-output').status).toBe('no-data');
    expect(['2Ц2-160Н-10', '1Ц2У-160-10'].map((name) => checkOf(unit(name, {}), 'thermal').status)).toEqual([
      'no-data',
      'skipped',
    ]);
    expect(checkOf(unit('5КЦ1-180ES-14', { startsPerHour: 81 }), 'start-overload').status).toBe('no-data');
  });

  it('rejects 1ЦУ-200 on heat, and only warns of a worm’s heat in the general method', () => {
    expect(checkOf(unit('1ЦУ-200-4', { torque: 2000, ambient: 30 }), 'thermal')).toMatchObject({
      status: 'fail',
      limit: 60 * 0.88,
    });
    expect(checkOf(unit('Ч-125М-31,5', { torque: 790, ambient: 40, method: 'gstu-general' }), 'thermal').status).toBe(
      'warn',
    );
  });

  it('goes up a size for the starting overload: 132 × 1.2 / 65 = 2.44, 160 × 1.2 / 65 = 2.95', () => {
    const sized = (power) =>
      select({ series: '5КЦ1', inputPower: 60, inputSpeed: 1000, ratio: 14, motor: { power, startRatio: 1.2 } }).best
        .size;
    expect([sized(132), sized(160)]).toEqual(['5КЦ1-180ES', '5КЦ1-200ES']);
  });

  it('asks for a heat exchanger when a fan is not enough, and keeps the size', () => {
    expect(select({ series: '5КЦ1', inputPower: 150, inputSpeed: 1500, ratio: 6.3 }).best).toMatchObject({
      size: '5КЦ1-180ES',
      cooling: 'heat-exchanger',
    });
  });

  it('marks a lower bound, and says that the higher reading would pass', () => {
    const answer = select({ series: 'КЦ1', torque: 4000, inputSpeed: 1500, ratio: 10 });
    expect([answer.best.size, codesOf(answer.best.notes)]).toEqual([
      'КЦ1-500',
      expect.arrayContaining(['lower-bound']),
    ]);
    expect(answer.notes).toContainEqual({ code: 'smaller-may-pass', size: 'КЦ1-400' });
  });

  it('reports a corrected cell that took part', () => {
    expect(unit('ЦЧ-80М-250', {}).corrections).toContainEqual(expect.objectContaining({ printed: '381', used: '281' }));
  });
});

describe('series notes', () => {
  it.each([
    ['1Ц2У-160-20', { reversePause: 5 }, 100, 875],
    ['1Ц2У-160-20', { reversePause: 5, critical: true }, 100, 875],
    ['2Ц2-160Н-20', { dutyCycle: 60, startsPerHour: 30 }, 90, 1600],
    ['2Ц2-160Н-20', { dutyCycle: 60, startsPerHour: 120, reversePause: 1 }, 90, 1050],
    ['1Ц2У-160-20', { dutyCycle: 70, startsPerHour: 2 }, 100, 1425],
    ['1Ц2У-160-10', { dutyCycle: 15 }, 100, 2000],
    ['1Ц2У-100-20', { dutyCycle: 25 }, 100, 315],
    ['КЦ2-200Н-28', { dutyCycle: 40 }, 100, 5000],
    ['Ч-125М-31,5-51-2', { method: 'gstu-general' }, 100, 640],
  ])('%s %j compares %d with %d', (designation, duty, demand, limit) => {
    const note = checkOf(unit(designation, duty), 'series-note');
    expectNear(note.demand, demand);
    expectNear(note.limit, limit);
  });

  it('treats runs over half an hour as continuous', () => {
    expect(checkOf(unit('1Ц2У-160-20', { dutyCycle: 60 }), 'series-note')).toBeUndefined();
  });

  it('keeps the stricter rule: 900 × 1.33 ≤ 1250, but 900 > 875', () => {
    expect(select({ ...helical, torque: 900, reversePause: 5 }).best.size).toBe('1Ц2У-200');
  });

  it.each([
    ['1Ц2У-200-20-22Ц', {}, 2000],
    ['1Ц2У-160-20', { critical: true }, 875],
    ['2Ц2-160Н-20', { critical: true }, 1500],
  ])('%s %j is derated to %d', (designation, duty, limit) => {
    expectNear(checkOf(unit(designation, duty), 'torque').limit, limit);
  });
});

describe('the answer', () => {
  it('ranks by mass, efficiency or reserve', () => {
    const best = (prefer) => select({ type: 'helical', torque: 600, inputSpeed: 1500, ratio: 20, prefer }).best.size;
    // Ц2У-315НМ has the most reserve, and would be 7 % loaded.
    expect([best('compact'), best('reserve')]).toEqual(['2Ц2-100Н', '1Ц2У-125']);
    expect(
      select({ type: 'worm', torque: 400, inputSpeed: 1500, ratio: 80, prefer: 'efficiency' }).best.series,
    ).not.toBe('Ч');
  });

  it('with no type, gives each type by its own method', () => {
    const { candidates } = select({ torque: 300, inputSpeed: 1000, ratio: 5 });
    expect(new Set(candidates.map(({ method }) => method))).toEqual(
      new Set(['gstu-worm', 'gstu-general', 'gstu-bevel', 'gstu-bevel-helical']),
    );
  });

  it('lists what it assumed, and what had no bearing', () => {
    const answer = select({ ...helical, hoursPerDay: 8, lubricant: 'mineral' });
    expect(answer.assumed).toEqual(expect.arrayContaining(['startsPerHour', 'design.assembly']));
    expect(answer.assumed).not.toContain('hoursPerDay');
    expect(answer.notes).toEqual([{ code: 'unused-input', fields: ['lubricant'] }]);
  });

  it('names a motor only at the speed of a class', () => {
    expect([1410, 1200].map((inputSpeed) => select({ ...worm, inputSpeed }).best.motor?.name)).toEqual([
      'АИР100S4',
      undefined,
    ]);
  });

  it.each([
    [{ ...worm, inputSpeed: 2900 }, ['too-fast']],
    [{ ...worm, ambient: 51 }, ['too-hot']],
    [{ ...worm, life: 90001 }, ['too-long-life']],
    // At u 31.5 the strongest worm unit has 19,000 N·m, and Ч2-250/500М carries 12,000.
    [{ ...worm, torque: 20000 }, ['too-small', 'most-torque', 'try-type']],
    [{ ...worm, torque: 7000, ambient: 40 }, ['too-small', 'most-torque', 'less-heat', 'try-series']],
    [{ ...worm, torque: 12000 }, ['too-small', 'most-torque', 'try-series']],
    [{ type: 'helical', torque: 90000, inputSpeed: 1500, ratio: 31.5 }, ['too-small', 'most-torque']],
    [{ ...worm, radialOutput: 40000 }, ['too-small', 'most-radial', 'try-type']],
    [{ type: 'helical', torque: 100, inputSpeed: 1500, ratio: 200 }, ['no-ratio', 'try-type']],
    [{ series: 'Ч', gearmotor: true, torque: 100, outputSpeed: 9.4 }, ['no-ratio', 'try-speed']],
    [{ ...helical, design: { assembly: 56 } }, ['no-code']],
    [{ type: 'bevel', torque: 10, inputSpeed: 1800, ratio: 1 }, ['output-too-fast']],
  ])('selects nothing for %j, and says %j', (request, codes) => {
    const { status, reasons } = select(request);
    expect([status, codesOf(reasons)]).toEqual(['none', codes]);
  });

  it.each([
    [
      { ...worm, torqe: 1 },
      { code: 'unknown-key', key: 'torqe' },
    ],
    [
      { ...worm, torque: '400' },
      { code: 'not-a-number', field: 'torque' },
    ],
    [
      { ...worm, torque: 0 },
      { code: 'out-of-range', field: 'torque' },
    ],
    [
      { ...worm, design: { gear: 1 } },
      { code: 'unknown-key', key: 'design.gear' },
    ],
    [
      { ...worm, load: 'hard' },
      { code: 'bad-choice', field: 'load' },
    ],
    [{ ...worm, inputPower: 3 }, { code: 'two-loads' }],
    [{ ...worm, outputSpeed: 150 }, { code: 'ratio-conflict' }],
    [{ ...worm, type: 'helical' }, { code: 'series-not-of-type' }],
    [
      { ...helical, method: 'ntc' },
      { code: 'method-not-for-type', methods: ['gstu-general'] },
    ],
    [{ ...helical, factors: { K8: 1 } }, { code: 'unknown-factor' }],
    [{ torque: 1, inputSpeed: 1500, ratio: 5, factors: { K1: 1 } }, { code: 'factors-need-method' }],
    [null, { code: 'not-a-request' }],
  ])('refuses %j', (request, error) => {
    expect(select(request)).toMatchObject({ status: 'invalid', errors: [error] });
  });

  it('asks for what is missing', () => {
    expect(select({}).missing).toEqual(['torque', 'inputSpeed', 'outputSpeed']);
    const bevel = { type: 'bevel', torque: 200, inputSpeed: 750, ratio: 4, life: 30000 };
    expect(select(bevel).missing).toEqual(['factors.K2contact', 'factors.K2bending']);
    expectNear(
      checkOf(select({ ...bevel, factors: { K2contact: 1, K2bending: 1 } }).best, 'contact').demand,
      200 / 9740,
    );
  });
});

describe('check', () => {
  const duty = { torque: 400, inputSpeed: 1500, outputSpeed: 47, hoursPerDay: 14, startsPerHour: 12, ambient: 30 };

  it.each([
    ['Ч-100М-31,5', 'fail'],
    ['Ч-125М-31,5', 'pass'],
    ['Ч-160М-31,5', 'pass'],
    ['Ч-160М-20', 'fail'],
  ])('%s: %s, and names the right size', (designation, status) => {
    expect(check({ ...duty, designation })).toMatchObject({ status, best: { size: 'Ч-125М', ratio: 31.5 } });
  });

  it('gives the largest torque, here set by heat: 400 × 4.4 / 3.411', () => {
    expectNear(check({ ...duty, designation: 'Ч-125М-31,5' }).maxTorque, 516);
  });

  it('takes a gearmotor’s speed from its designation', () => {
    expect(check({ designation: 'МЧ-125М-50-20-51', torque: 100 }).checked).toMatchObject({
      inputSpeed: 1000,
      method: 'ntc',
    });
  });

  it.each([
    ['Ч-100-15', 'no-such-ratio'],
    ['XYZ 063', 'unknown-designation'],
    ['РЧП-300', 'special-unit'],
  ])('refuses %s', (designation, code) => {
    expect(codesOf(check({ ...duty, designation }).errors)).toEqual([code]);
  });

  it('fails a unit outside its tables', () => {
    expect(check({ ...duty, ambient: 60, designation: 'Ч-500М-31,5' })).toMatchObject({
      status: 'fail',
      reasons: [{ code: 'too-hot' }],
    });
  });
});
