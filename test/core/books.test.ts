// Figures and notes of the books, each against the value that its table prints.
import { describe, expect, it } from 'vitest';
import { dataSheet } from '../../src/core/catalog/data-sheet.js';
import { motorSheet } from '../../src/core/catalog/motors.js';
import { allSeries, findSeries, findSize } from '../../src/core/catalog/series.js';
import { findDesignation } from '../../src/core/designation/find.js';
import { readText } from '../../src/core/text/read.js';
import { check, decode, select } from '../../src/index.js';
import { checkOf } from '../support/duties.js';

const unit = (designation, duty = {}) => check({ designation, torque: 100, inputSpeed: 1500, ...duty }).checked;
/** Two starts an hour leave K3 at 1, and make any cycle intermittent. */
const cycle = (dutyCycle) => ({ dutyCycle, startsPerHour: 2 });

describe('overrated worm cells', () => {
  it.each([
    ['ПЧ-125М-160', 1500, '1433', 1100],
    ['ЦЧ-80М-250', 1500, '381', 281],
    ['Ч2-80/160М-80', 1000, '2578', 2187],
  ])('%s at %d rpm', (designation, inputSpeed, printed, used) => {
    const { ratedTorque, corrections } = unit(designation, { inputSpeed });
    expect(ratedTorque).toBe(used);
    expect(corrections).toContainEqual(expect.objectContaining({ column: 'torque', printed, used: `${used}` }));
  });
});

describe('intermittent ratings', () => {
  it('takes КЦ2-250Н in light duty as in continuous duty, and says so', () => {
    const duty = { series: 'КЦ2', torque: 7000, inputSpeed: 1500, ratio: 28 };
    const { best } = select({ ...duty, ...cycle(15) });
    expect([best.size, best.mass]).toEqual(['КЦ2-250Н', 560]);
    expect(checkOf(best, 'series-note').limit).toBe(7500);
    expect(best.corrections).toMatchObject([{ printed: '1000', used: '7500', reason: 'below-continuous' }]);
  });

  it('raises a figure before interpolating from it', () => {
    expect(checkOf(unit('КЦ2-250Н-28', cycle(20)), 'series-note').limit).toBe((7500 + 8200) / 2);
    expect(checkOf(unit('КЦ2-200Н-28', cycle(40)), 'series-note').limit).toBe(5000);
  });

  it('never lets a unit carry less than in continuous duty', () => {
    const names = allSeries().flatMap((series) =>
      series
        .sizes()
        .flatMap(({ name, gearings }) =>
          [...gearings.values()]
            .filter(({ intermittent }) => intermittent.length > 0)
            .map(({ ratio }) => `${name}-${ratio}`),
        ),
    );
    expect(names).toHaveLength(40 + 16);
    for (const designation of names) {
      for (const hoursPerDay of [2, 8]) {
        const duty = { designation, method: 'gstu-general', torque: 100, inputSpeed: 1500, hoursPerDay };
        const continuous = check(duty).maxTorque;
        for (const dutyCycle of [10, 20, 25, 40, 70])
          expect(check({ ...duty, ...cycle(dutyCycle) }).maxTorque, designation).toBeGreaterThan(continuous - 1e-6);
      }
    }
  });
});

describe('a service factor of 1 against a rating for the duty', () => {
  it('does not add the credit for short hours to the 1600 N·m of 1Ц2У-160 at 40 %', () => {
    const checked = unit('1Ц2У-160-20', { ...cycle(40), hoursPerDay: 2, torque: 1700 });
    expect(checkOf(checked, 'torque').status).toBe('pass');
    expect(checkOf(checked, 'series-note')).toMatchObject({ status: 'fail', demand: 1700, limit: 1600 });
    expect(checked.steps).toContainEqual(expect.objectContaining({ symbol: 'Ki', value: 1 }));
  });

  it('keeps a factor above 1', () => {
    const checked = unit('1Ц2У-160-20', { ...cycle(40), load: 'moderate', torque: 1000 });
    expect(checkOf(checked, 'series-note').demand).toBeCloseTo(1500);
  });
});

describe('radial limits of 1Ц2У by duty', () => {
  const radial = (designation, duty) => {
    const checked = unit(designation, { radialInput: 400, radialOutput: 4000, ...duty });
    return [checkOf(checked, 'radial-input'), checkOf(checked, 'radial-output')];
  };

  it.each([
    ['1Ц2У-160-20', cycle(40), 1150, 10000],
    ['1Ц2У-200-20', cycle(25), 2800, 16000],
    ['1Ц2У-250-20', cycle(15), 4500, 25000],
    ['1Ц2У-125-20', cycle(15), 750, 6300],
    ['1Ц2У-160-20', cycle(70), 1075, 9500],
    // 20 % off in light duty at u 8 to 12.5, and with the cylindrical end of 1Ц2У-200; half with two ends.
    ['1Ц2У-250-10', cycle(15), 3600, 20000],
    ['1Ц2У-200-20-11Ц', cycle(40), 2000, 11200],
    ['1Ц2У-160-20-33', cycle(25), 640, 5600],
    // Runs of 48 minutes are continuous duty.
    ['1Ц2У-160-20', { dutyCycle: 40, startsPerHour: 0.5 }, 1000, 9000],
  ])('%s, %j', (designation, duty, input, output) => {
    expect(radial(designation, duty).map(({ limit }) => limit)).toEqual([input, output]);
  });

  it('does not also lighten the load by the duty factor', () => {
    expect(radial('1Ц2У-160-20', { ...cycle(25), load: 'moderate' })[1].demand).toBeCloseTo(4000 * 1.5);
    expect(radial('1Ц2У-160-20', { ...cycle(25), hoursPerDay: 2 })[1].demand).toBe(4000);
  });
});

describe('a climate in Latin letters', () => {
  it.each([
    ['Ч-125М-31,5-56-4-2-К2-Ц-U2', 'У2'],
    ['Ч-125М-31,5-u1', 'У1'],
    ['1Ц2У-200-16-12Ц U2', 'У2'],
    ['1Ц2У-250-20-12П-U3', 'У3'],
    ['МЧ-100М-40-37,5-51-1-2-Ц-UHL4', 'УХЛ4'],
    ['2Ц2-250Н-10-12КвхЦвых-UKHL4', 'УХЛ4'],
    ['КЦ2-500-45-41-YXL-4', 'УХЛ4'],
    ['5КЦ1-180ES-14-47С-2-5-11-П-U1', 'У1'],
  ])('%s', (designation, climate) => {
    const { design, notes } = decode(designation);
    expect(design.climate).toBe(climate);
    expect(notes.map(({ code }) => code)).not.toContain('unread-part');
    expect(unit(designation).designation.endsWith(`-${climate}`)).toBe(true);
    expect(findDesignation(`проверь ${designation} 400 Нм`)).toEqual({ start: 8, end: 8 + designation.length });
    const { values } = readText(`проверь ${designation}, 400 Нм, 1500 об/мин`);
    expect(decode(values.designation).design.climate).toBe(climate);
  });

  it('is read in a request too', () => {
    const duty = { series: 'Ч', torque: 400, inputSpeed: 1500, ratio: 31.5 };
    expect(select({ ...duty, design: { climate: 'U2' } }).best.design.climate).toBe('У2');
    expect(select({ ...duty, design: { climate: 'uhl4' } }).best.design.climate).toBe('УХЛ4');
  });

  it('leaves a ratio called u alone', () => {
    expect(decode('1ЦУ-160 u2')).toMatchObject({ ratio: 2, design: {} });
    expect(findDesignation('1ЦУ-160 u2 400 Нм')).toEqual({ start: 0, end: 7 });
    expect(decode('Re 150 u2').ratio).toBe(2);
  });
});

function sheet(designation, hasFan = false) {
  const { series: id, size, design, ratio } = decode(designation);
  const series = findSeries(id);
  const { parts, unprinted } = dataSheet(series, findSize(series, size), design, ratio, hasFan);
  return { unprinted, ...Object.fromEntries(parts.map(({ part, values }) => [part, Object.fromEntries(values)])) };
}

describe('output ends', () => {
  it('does not give a hollow 1Ц2У the solid shaft', () => {
    expect(sheet('1Ц2У-250-20-12К-У1').foot).toMatchObject({ dвых: '90', l4: '170' });
    const { foot, unprinted } = sheet('1Ц2У-250-20-12П-У1');
    expect(foot).toMatchObject({ A: '670', dвх: '40', l3: '110' });
    for (const letter of ['dвых', 'd4', 'l2', 'l4', 'b2', 't2']) expect(foot).not.toHaveProperty(letter);
    expect(unprinted).toEqual(['hollow-end']);
  });

  it.each([
    ['1Ц2У-250-20-12М-У1', []],
    ['2Ц2-160Н-20-12КвхПшл-У1', ['hollow-end']],
    ['5КЦ1-180ES-14-47С-2-5-11-П-У3', []],
    ['КЦ2-500-45-41-М-У3', ['coupling-end']],
  ])('nor %s', (designation, unprinted) => {
    expect(JSON.stringify(sheet(designation))).not.toMatch(/dвых|Øb7/);
    expect(sheet(designation).unprinted).toEqual(unprinted);
  });
});

describe('КЦ2-…Н', () => {
  it.each([
    ['125', { ØD: '18', Nотв: '4', B: '255', B1: '205', B2: '235', B3: '6', B4: '18' }],
    ['160', { ØD: '18', Nотв: '6', B: '280', B1: '230', B2: '260', B3: '6', B4: '22' }],
    ['200', { ØD: '22', Nотв: '6', B: '320', B1: '270', B2: '320', B3: '10', B4: '28' }],
    ['250', { ØD: '26', Nотв: '6', B: '400', B1: '330', B2: '400', B3: '12', B4: '32' }],
  ])('%s has its widths', (size, widths) => {
    expect(sheet(`КЦ2-${size}Н-45-41`).foot).toMatchObject(widths);
  });

  it('has a conical input end, and a conical output end when built so', () => {
    const plain = sheet('КЦ2-125Н-45-41-Ц-У3');
    expect(plain['conical-input']).toMatchObject({ a1: '50', a2: '36', Øa7: '20', Øa8: 'M12×1.25' });
    expect(plain).not.toHaveProperty('conical-output');
    expect(sheet('КЦ2-160Н-45-41-К-У3')['conical-output']).toMatchObject({ b1: '170', b4: '20', Øb7: '85' });
    // The cone of КЦ2-200Н is thinner than its cylindrical end, 100m6.
    const conical = sheet('КЦ2-200Н-45-41-К-У3');
    expect([conical['conical-output'].Øb7, conical.ends]).toEqual(['90', { dвх: '30k6' }]);
    expect(conical['conical-input']).not.toHaveProperty('a2');
  });
});

it('has the masses of 1Ц2У in aluminium', () => {
  const sizes = findSeries('1Ц2У').sizes();
  expect(sizes.map(({ aluminiumMass }) => aluminiumMass)).toEqual([21, 31.5, 57, undefined, undefined]);
});

it('dimensions a fan where there is one and the book prints it', () => {
  const fan = { e11: '5', g11: '215', g12: '235', k12: '851', l3: '98', l4: '187', n11: '248', n12: '248' };
  expect(sheet('5КЦ2-225ES-40', true).fan).toEqual(fan);
  expect(sheet('5КЦ2-225ES-40')).not.toHaveProperty('fan');
  expect(sheet('5КЦ1-180ES-14', true).unprinted).toEqual(['fan']);
});

describe('АИР motors', () => {
  it.each([
    ['АИР56А2', { h: '56', L1: '23', L30: '218', d1: '11', b1: '4', h5: '12.5', d20: '115', d24: '140' }],
    ['АИР80В4', { L30: '320.5', L10: '100', b10: '125', d25: '130' }],
    ['АИР100S4', { L30: '360', L10: '112', d1: '28' }],
    ['АИР112МВ6', { L30: '433', d1: '32', d22: '15', d24: '300' }],
    ['АИР160S2', { L1: '110', L30: '680', d1: '42', b1: '12', h5: '45', b10: '254', d20: '300' }],
    ['АИР180М8', { L10: '241', L30: '740', d1: '55', b1: '16', h1: '10', h31: '445', d24: '400' }],
  ])('%s', (name, figures) => {
    expect(Object.fromEntries(motorSheet(name).parts.flatMap(({ values }) => values))).toMatchObject(figures);
  });

  it('have small flanges up to frame 132', () => {
    const codes = (name) => motorSheet(name).mountings.map(({ code }) => code);
    expect(codes('АИР132М4')).toEqual(['IM1081', 'IM2081', 'IM3081', 'IM2181', 'IM3681']);
    expect(codes('АИР160S4')).toEqual(['IM1081', 'IM2081', 'IM3081']);
    expect(motorSheet('4А100S4')).toBeUndefined();
  });
});

describe('warnings on the lubricant', () => {
  const warnings = (designation, duty) =>
    unit(designation, duty).notes.filter(({ code }) => /^(oil|grease)-/.test(code));

  it.each([
    [{ ambient: -10 }, []],
    [{ ambient: -11 }, [{ code: 'oil-cold', limit: -10 }]],
    [{ ambient: -15, lubricant: 'mineral-domestic' }, [{ code: 'oil-cold' }]],
    [{ ambient: -16, lubricant: 'mineral-domestic' }, [{ code: 'oil-preheat', limit: -15 }]],
    [{ ambient: -40, lubricant: 'semi-fluid' }, []],
    [{ ambient: -41, lubricant: 'semi-fluid' }, [{ code: 'grease-cold', limit: -40 }]],
  ])('%j', (duty, expected) => {
    expect(warnings('Ч-100М-40', duty)).toMatchObject(expected);
  });

  it('holds grease to 1 m/s at the wheel', () => {
    expect(warnings('Ч-100М-10', { lubricant: 'semi-fluid' })).toMatchObject([{ code: 'grease-fast', limit: 1 }]);
  });

  it('are for worm units only', () => {
    expect(warnings('1Ц2У-160-20', { ambient: -30 })).toEqual([]);
  });
});
