import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { errorsOf, grade } from '../../src/core/grading/grade.js';
import { readFigureHeading } from '../../src/core/grading/names.js';
import { readWork } from '../../src/core/grading/typed.js';
import { flatten } from '../../src/core/request/task.js';
import { asTyped, solve } from '../../src/core/solve/solve.js';
import { codeOf } from '../../src/core/solve/subject.js';
import { remarkText } from '../../src/report/grades.js';
import { wordsFor } from '../../src/report/words.js';
import { seeded, usualDrives } from '../support/duties.js';

const graded = (kind, values, work) => grade(solve(asTyped({ kind, values })), work);
const errors = (mark) => errorsOf(mark).map(({ figure, code }) => `${figure} ${code}`);

describe('a selection', () => {
  // K = 1.2 · 1.05 · 1.1 = 1.386, and 400 · 1.386 = 554.4 N·m: over the 412 of Ч-100М, within the 800 of Ч-125М.
  const WORM = {
    type: 'worm',
    torque: 400,
    inputSpeed: 1500,
    outputSpeed: 47,
    hoursPerDay: 14,
    startsPerHour: 12,
    ambient: 30,
  };
  const worm = (work, values) => graded('select', { ...WORM, ...values }, work);
  const HELICAL = { type: 'helical', torque: 100, inputSpeed: 1500, outputSpeed: 75 };

  it.each([
    ['Ч-125М-31,5', 'right', 'right'],
    ['Ч-125М', 'incomplete', 'wrong-ratio'],
    ['Ч-160М-31,5', 'oversized', 'oversized'],
    ['Ч-125М-40', 'wrong-ratio', 'wrong-ratio'],
    ['Ч-125М-32', 'wrong-ratio', 'wrong-ratio'],
    ['Ч-100М-31,5', 'fails', 'fails'],
    ['1Ц2У-125-31,5', 'wrong-type', 'fails'],
    ['Ц2У-100-16', 'wrong-type', 'fails'],
    ['XYZ 063', 'unreadable', 'unreadable'],
  ])('%s is %s', (designation, outcome, verdict) => expect(worm({ designation })).toMatchObject({ outcome, verdict }));

  it.each([
    ['Ч-100М-31,5, не проходит, принимаю Ч-125М-31,5', 'right', 'Ч-125М-31,5'],
    ['Ч-100М-31,5 → Ч-125М-31,5', 'right', 'Ч-125М-31,5'],
    ['Ч-125М-31,5 исправлено на Ч-100М-31,5', 'fails', 'Ч-100М-31,5'],
    ['Ч-125М-31,5 вместо Ч-100М-31,5', 'right', 'Ч-125М-31,5'],
    ['Ч-125М-31,5 (Ч-100М-31,5 не проходит)', 'right', 'Ч-125М-31,5'],
  ])('grades the final choice of «%s»', (designation, outcome, graded) =>
    expect(worm({ designation })).toMatchObject({ outcome, corrected: { graded } }),
  );

  it('keeps the keys that programs read', () => {
    expect(worm({ designation: 'Ч-100М-31,5', 'factors.K2': 1 })).toMatchObject({
      verdict: 'fails',
      failed: ['torque', 'thermal'],
      size: 'Ч-125М',
      ratio: 31.5,
      departure: { figure: 'factors.K2', given: 1, expected: 1.2 },
    });
  });

  it('counts a blank, and does not grade by a faulty variant', () => {
    expect([worm({}).outcome, worm({ designation: 'Ч-125М-31,5' }, { hoursPerDay: 30 })]).toEqual(['blank', undefined]);
  });

  it('names a build that is not the variant’s, and lets a short designation pass', () => {
    const demanded = { 'design.assembly': 52 };
    expect(worm({ designation: 'Ч-125М-31,5-51-1-2-Ц-Ц-У3' }, demanded).remarks).toMatchObject([
      { code: 'other-build', condition: { key: 'design.assembly', value: 52, own: 51 } },
    ]);
    expect(worm({ designation: 'Ч-125М-31,5' }, demanded).outcome).toBe('right');
  });

  it.each([
    [{ serviceFactor: 1.4, designTorque: 560 }, []],
    [{ serviceFactor: 1.4, designTorque: 554 }, []],
    [{ serviceFactor: 1.39, designTorque: '0,556 кН·м' }, []],
    [{ serviceFactor: 1.3, designTorque: 520 }, ['serviceFactor departs']],
    [{ 'factors.K4': 1.1 }, ['factors.K4 departs']],
    // 1 · 1.05 · 1.1 = 1.155, and 400 · 1.155 = 462.
    [{ 'factors.K2': 1, serviceFactor: 1.155, designTorque: 462 }, ['factors.K2 departs']],
    [{ 'factors.K2': 1, serviceFactor: 1.386, designTorque: 554 }, ['factors.K2 departs']],
    [{ 'factors.K2': 1, serviceFactor: 1.155, designTorque: 400 }, ['factors.K2 departs', 'designTorque departs']],
    [{ designTorque: '400·1,386=554,4' }, []],
    [{ designTorque: '400·1,386 ≈ 500 Н·м' }, ['designTorque departs']],
    [{ designTorque: 0.554 }, ['designTorque thousandfold']],
    [{ serviceFactor: 'не знаю', designTorque: -1 }, ['designTorque departs']],
  ])('%o has the errors %o', (work, expected) => expect(errors(worm(work))).toEqual(expected));

  it('takes a size that suits a slip for its result, and still says that it fails', () => {
    // 400 · 0.7 = 280 N·m, which Ч-100М carries.
    const mark = worm({ serviceFactor: 0.7, designTorque: 280, designation: 'Ч-100М-31,5' });
    expect([mark.outcome, errors(mark)]).toEqual(['fails', ['serviceFactor departs']]);
    // 400 · 2.3 = 920 N·m is over the 800 of Ч-125М.
    expect(worm({ serviceFactor: 2.3, designation: 'Ч-160М-31,5' }).outcome).toBe('slip');
  });

  it('finds the smallest of a heavy series too strong', () => {
    const outcomes = ['Ц2У-315НМ-20', '2Ц2-100Н-20'].map(
      (designation) => graded('select', HELICAL, { designation }).outcome,
    );
    expect(outcomes).toEqual(['oversized', 'right']);
  });

  it.each([
    // 100 · 75 / 9550 / 0.97 = 0.81 kW.
    ['АИР80А4', []],
    ['АИР71А4', ['motor motor-weak']],
    ['АИР112М4', ['motor motor-large']],
    ['АИР80В6', ['motor motor-speed']],
  ])('grades the motor %s', (motor, expected) =>
    expect(errors(graded('select', HELICAL, { motor }))).toEqual(expected),
  );

  it('says what it could not check', () => {
    expect(worm({ designation: 'Ч-125М-31,5', motor: 'Siemens', 'factors.Kduty': 1 }).unchecked).toEqual([
      'motor',
      'factors.Kduty',
    ]);
  });
});

describe('a drive', () => {
  // P = 4 · 0.8 = 3.2 kW at n = 60000 · 0.8 / (π · 300) = 50.9 rpm.
  const CONVEYOR = { scheme: 'coupling,reducer,chain', type: 'worm', force: 4000, velocity: 0.8, drumDiameter: 300 };
  const drive = (work, values) => graded('drive', { ...CONVEYOR, ...values }, work);
  // η = 0.98 · 0.8 · 0.92 · 0.99² = 0.707; 3.2 / 0.71 = 4.51 kW; 1430 / 50.9 = 28.1; K = 1.15 · 1.1.
  const WORK = {
    ...{
      efficiency: 0.71,
      requiredPower: 4.51,
      motor: 'АИР112М4',
      totalRatio: 28.1,
      reducerRatio: 10,
      chainRatio: 2.81,
    },
    ...{ n_1: 1430, n_2: 143, n_3: 50.9, w_2: 15, P_1: 4.42, P_2: 3.5, P_3: 3.19, T_1: 29.5, T_2: 234, T_3: 599 },
    ...{ serviceFactor: 1.27, designTorque: 297, designation: 'Ч-100М-10', chain: 'ПР-25,4-60', coupling: 'МУВП 250' },
  };

  it.each([
    [{ ...WORK, chainTeeth: 7 }, /^ПР-25,4-60 при z₁ = 7 .*подходит ПР-.* при z₁ = \d\d/],
    [
      { ...WORK, designation: 'Ч-100М-12,5' },
      /^В расчёте u редуктора = 10, а в обозначении — 12,5: они должны совпадать\.$/,
    ],
    [{ totalRatio: 99, motor: 'АИР112М4' }, /по данным задания не получается/],
    [{ ...WORK, T_3: 900 }, /не следует из предыдущих чисел/],
  ])('names the cause in remark %#', (work, text) => {
    expect(remarkText(wordsFor('ru'), drive(work).remarks[0])).toMatch(text);
  });

  it('accepts efficiencies that are not the key’s', () => {
    expect(drive(WORK)).toMatchObject({ outcome: 'right', remarks: [], unchecked: [] });
  });

  it.each([
    // 3.2 / 0.95 = 3.37 kW, which a 4 kW motor gives.
    [{ efficiency: 0.95, requiredPower: 3.37, motor: 'АИР100L4' }, 'efficiency'],
    // Multiplied where it should be divided: 3.2 · 0.71 = 2.27 kW; P1 = 2.23; T1 = 9550 · 2.23 / 1410 = 15.1.
    [{ efficiency: 0.71, requiredPower: 2.27, motor: 'АИР100S4', P_1: 2.23, T_1: 15.1 }, 'requiredPower'],
    [{ ...WORK, motor: 'АИР132S4' }, 'motor'],
    // 1430 / 20 = 71.5 rpm; 9550 · 3.5 / 71.5 = 467 N·m; 467 · 1.27 = 593, which takes Ч-125М.
    [
      {
        ...WORK,
        n_2: 71.5,
        w_2: 7.49,
        n_3: 25.4,
        T_2: 467,
        T_3: 1199,
        designTorque: 593,
        designation: 'Ч-125М-10',
        chain: 'ПР-31,75',
      },
      'n_2',
    ],
    [{ ...WORK, T_2: 324, designTorque: 411, designation: 'Ч-125М-10' }, 'T_2'],
    // 143 / 3.5 = 40.9 rpm; 9550 · 3.19 / 40.9 = 745 N·m.
    [{ ...WORK, chainRatio: 3.5, n_3: 40.9, T_3: 745 }, 'chainRatio'],
    [{ ...WORK, designation: 'Ч-80М-10' }, 'designation'],
    [{ ...WORK, chain: 'ПР-15,875' }, 'chain'],
    [{ ...WORK, chain: 'ПР-50,8' }, 'chain'],
    // 1.5 · 29.5 = 44 N·m.
    [{ ...WORK, coupling: 'МУВП 31,5' }, 'coupling'],
  ])('makes one remark of one slip: %#', (work, figure) => {
    expect(errorsOf(drive(work)).map((remark) => remark.figure)).toEqual([figure]);
  });

  it.each([
    [
      'shafts counted from the motor’s as 1',
      { motor: 'АИР112М4', reducerRatio: 10, n_1: 1430, n_2: 1430, n_3: 143, T_3: 234 },
    ],
    // 5.5 · 0.98 = 5.39 kW; · 0.8 = 4.31; 9550 · 4.31 / 143 = 288 N·m.
    [
      'a table from the rated power',
      { requiredPower: 4.51, motor: 'АИР112М4', reducerRatio: 10, P_1: 5.39, P_2: 4.31, T_2: 288 },
    ],
    // 960 / 50.9 = 18.9; 18.9 / 8 = 2.36, rounded to 2.4.
    ['another motor and split', { motor: 'АИР132S6', totalRatio: 18.9, reducerRatio: 8, openRatio: 2.4, n_2: 120 }],
    ['a split that only its speeds tell', { n_1: 1430, n_2: 179, n_3: 50.9 }],
    ['an efficiency in per cent', { efficiency: '71 %', requiredPower: 4.5 }],
  ])('accepts %s', (_, work) => expect(drive(work)).toMatchObject({ remarks: [], unchecked: [] }));

  it('accepts the ratio that the variant gives, though the speed is then 9 % off', () => {
    // 1410 / 20 = 70.5 rpm for 65.
    const values = {
      scheme: 'coupling,reducer,coupling',
      series: '1Ц2У',
      power: 1.2,
      speed: 65,
      ratio: 20,
      motorSpeed: 1500,
    };
    expect(graded('drive', values, { designation: '1Ц2У-100-20' }).outcome).toBe('right');
  });

  it('finds no error in a solved drive that is copied out to three digits', () => {
    const round = (value) => Number(value.toPrecision(3));
    const property = fc.property(usualDrives, (request) => {
      const { chain, reducer, ...rest } = request;
      const result = solve(
        asTyped({
          kind: 'drive',
          values: { ...flatten({ ...rest, ...reducer }), scheme: chain.map(({ kind }) => kind).join() },
        }),
      );
      fc.pre(result.answer.status === 'selected');
      const {
        efficiency,
        requiredPower,
        totalRatio,
        motor,
        shafts,
        selection: { best },
      } = result.answer;
      const figures = {
        efficiency,
        requiredPower,
        totalRatio,
        reducerRatio: best.ratio,
        designTorque: best.designTorque,
      };
      for (const [i, { speed, power, torque }] of shafts.entries())
        Object.assign(figures, { [`n_${i}`]: speed, [`P_${i}`]: power, [`T_${i}`]: torque });
      const work = Object.fromEntries(Object.entries(figures).map(([figure, value]) => [figure, round(value)]));
      expect(grade(result, { ...work, motor: motor.name, designation: codeOf(best) }).remarks).toEqual([]);
    });
    fc.assert(property, seeded(40));
  });

  it('gives the range of ratios that work', () => {
    // The chain takes 1 to 7 of the total of 28.1: from 4.01, and so 5, up to 25.
    const { remarks } = drive({ designation: 'Ч-160М-80', motor: 'АИР112М4' });
    expect(remarks).toMatchObject([{ step: 'split', code: 'other-ratio', range: [5, 25] }]);
    // Held to 2…4 it leaves 7.03 to 14.05.
    expect(drive({ reducerRatio: 20 }, { motorSpeed: 1500, openRatioRange: '2-4' }).remarks[0].range).toEqual([
      8, 12.5,
    ]);
  });

  it('judges a unit under a split that can be built', () => {
    // With u = 25 the reducer has 580 · 1.265 = 734 N·m; only a motor of 1500 rpm leaves the chain a ratio over 1.
    expect(errors(drive({ designation: 'Ч-100М-25' }))).toEqual(['designation fails']);
  });

  it('grades a belt by its count', () => {
    const values = { scheme: 'v-belt,reducer,coupling', type: 'helical', power: 10, speed: 50, motorSpeed: 1500 };
    // One belt of section А gives under 4 kW, and one of Б under 7; the motor gives 11.
    const marks = ['А-1600, 2 шт', 'В(Б)-2000, 5 шт', 'Ж'].map((belt) => errors(graded('drive', values, { belt })));
    expect(marks).toEqual([['belt belts-few'], [], ['belt part-unknown']]);
  });

  it('leaves a belt unchecked on a pulley under the power table', () => {
    const values = { scheme: 'v-belt,reducer,coupling', type: 'helical', power: 2, speed: 36, motorSpeed: 1500 };
    const marks = graded('drive', values, { belt: 'А-1600', beltPulley: 90 });
    expect(marks).toMatchObject({ remarks: [], unchecked: ['belt', 'beltPulley'], beltTable: { least: 112 } });
  });
});

describe('a student’s figures', () => {
  it.each([
    ['η общ', 'efficiency', 1],
    ['Pтреб, Вт', 'requiredPower', 0.001],
    ['Марка двигателя', 'motor', 1],
    ['u цепи', 'chainRatio', 1],
    ['T₂, кН·м', 'T_2', 1000],
    ['ω2 (рад/с)', 'w_2', 1],
    ['n III', 'n_3', 1],
    ['nдв, об/мин', 'n_0', 1],
    ['Required power, kW', 'requiredPower', 1],
  ])('under the heading %s', (heading, figure, scale) =>
    expect(readFigureHeading(heading)).toMatchObject({ figure, scale }),
  );

  it('are parted from a selection whose own symbols are T2, n1 and n2', () => {
    const { reading, work } = readWork('Ч-125М-31,5 T2=400 Нм n1=1500 n2=47 K2=1,2 Кэ=1,39 Т2рэ=0,556 кН·м');
    expect([reading.values, reading.unread]).toEqual([{ torque: 400, inputSpeed: 1500, outputSpeed: 47 }, []]);
    expect(work).toEqual({ designation: 'Ч-125М-31,5', 'factors.K2': 1.2, serviceFactor: 1.39, designTorque: 556 });
  });

  it('are parted from a drive whose own symbols are P3 and n3', () => {
    const { reading, work } = readWork(
      'привод: муфта, редуктор, цепь, P3=3,2 кВт, n3=51 об/мин. Мой расчёт: двигатель АИР112М4, n3=50,9, цепь ПР-25,4-60, муфта МУВП 250',
    );
    expect([reading.values, reading.unread]).toEqual([{ scheme: 'coupling,reducer,chain', power: 3.2, speed: 51 }, []]);
    expect(work).toEqual({ motor: 'АИР112М4', n_3: 50.9, chain: 'ПР-25,4-60', coupling: 'МУВП 250' });
  });

  it.each([
    'Ч-100М-31,5 T2=400 n1=1500 n2=47',
    'Ч-100М-31,5 400 Нм АИР100S4',
    'Ч-100М-31,5 400 Нм 1500/47 кпд 0,8',
    'Ч-100М-31,5 подключён к 3 кВт',
  ])('are not in «%s»', (text) => expect(readWork(text)).toBeUndefined());
});

describe('names that a variant uses too', () => {
  const VARIANT = 'червячный 400 Нм 1500/47 об/мин 14 ч';
  const errorsIn = (text) => {
    const { reading, work } = readWork(text);
    expect([reading.unread, reading.errors]).toEqual([[], []]);
    return errors(graded(reading.kind, reading.values, work));
  };

  it.each([
    'мой расчет: коэффициент эксплуатации',
    'мой расчет: коэффициент эксплуатации Kэ =',
    'мой расчет: эксплуатационный коэффициент —',
    'мой расчет: коэффициент условий работы равен',
    'мой расчет: сервис-фактор',
    'my work: service factor',
    'коэффициент эксплуатации',
  ])('«%s» is the student’s factor', (name) => {
    expect(errorsIn(`${VARIANT}, ${name} 2,2, расчётный момент 880 Нм, выбрал Ч-160М-31,5`)).toEqual([
      'serviceFactor departs',
    ]);
  });

  it.each([
    ['мой расчет: u=40 Kэ=1,1 T2рэ=440 Ч-125М-40', ['designation other-ratio']],
    ['u=40 Kэ=1,1 T2рэ=440 Ч-125М-40', ['designation other-ratio']],
    ['мой расчет: передаточное число 40, Ч-125М-31,5', ['reducerRatio other-ratio']],
    ['мой расчет: передаточное число u=40', ['reducerRatio other-ratio']],
    ['мой расчет: u 31,5', []],
    ['мой расчет: uред=31,9 Ч-125М-31,5', []],
    ['сервис-фактор 2,2, мой расчет: Kэ=2,2 Ч-160М-31,5', []],
  ])('grades «%s»', (text, found) => expect(errorsIn(`${VARIANT}, ${text}`)).toEqual(found));

  it('leaves an engineer’s margin and ratio alone', () => {
    expect(readWork('Ч-125М 400 Нм 1500 об/мин u=31,5 сервис-фактор 1,5')).toBeUndefined();
  });
});

describe('one slip in a drive is one remark', () => {
  const drive = (values, work) =>
    errors(graded('drive', { scheme: 'coupling,reducer,chain', type: 'worm', ...values }, work));

  it('a synchronous speed for the rated one', () => {
    // The drum turns at 33.4 rpm: 1500 / 33.4 = 44.9, and 44.9 / 12.5 = 3.59.
    const work = {
      motor: 'АИР90L4',
      totalRatio: 44.9,
      reducerRatio: 12.5,
      chainRatio: 3.59,
      n_0: 1500,
      n_1: 1500,
      n_2: 120,
    };
    expect(drive({ force: 2200, velocity: 0.7, drumDiameter: 400 }, work)).toEqual(['n_0 departs']);
  });

  it('a chain left out of the efficiency', () => {
    // 2.25 kW / (0.98 · 0.97 · 0.99) = 2.39 kW.
    const work = { efficiency: 0.94, requiredPower: 2.39, reducerRatio: 8, P_0: 2.39, P_1: 2.34, P_2: 2.27, P_3: 2.25 };
    expect(drive({ force: 3000, velocity: 0.75, drumDiameter: 250 }, work)).toEqual(['efficiency departs']);
  });
});

it('loads a unit with the coupling that fits its own shaft', () => {
  // The smaller unit takes a smaller coupling, which pulls harder than its input shaft allows.
  const hoist = { scheme: 'coupling,reducer,coupling', mass: 800, velocity: 0.65, drumDiameter: 250, load: 'light' };
  const duty = { ...hoist, reversing: true, hoursPerDay: 8, startsPerHour: 20, motorSpeed: 1000 };
  const outcomes = ['160', '200', '250'].map(
    (size) => graded('drive', duty, { designation: `2Ц2-${size}Н-20` }).outcome,
  );
  expect(outcomes).toEqual(['fails', 'right', 'oversized']);
});

it('reads a bevel unit as the key names it', () => {
  const designation = 'Конический широкий, Re 150 мм, u = 1,6';
  const mark = graded('select', { type: 'bevel', torque: 80, inputSpeed: 1000, ratio: 1.6 }, { designation });
  expect(mark).toMatchObject({
    ratio: 1.6,
    remarks: expect.not.arrayContaining([expect.objectContaining({ code: 'unreadable' })]),
  });
});
