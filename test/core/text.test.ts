// The expected readings are model-labelled.
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readText } from '../../src/core/text/read.js';
import { check, decode, drive, select } from '../../src/index.js';
import { codesOf, expectNear, seeded } from '../support/duties.js';

function expectValues({ values, doubts, errors, unread }, expected, quoted = []) {
  expect({ keys: Object.keys(values).sort(), doubts, errors, unread }).toEqual({
    keys: Object.keys(expected).sort(),
    doubts: [],
    errors: [],
    unread: quoted,
  });
  for (const [key, value] of Object.entries(expected)) {
    if (typeof value === 'number') expectNear(values[key], value);
    else expect(values[key], key).toBe(value);
  }
}

const speeds = { inputSpeed: 1500, outputSpeed: 47 };
const usual = { torque: 400, ...speeds };
const worm = { type: 'worm', ...usual, hoursPerDay: 14, startsPerHour: 12 };

describe('requests as people type them', () => {
  it.each([
    ['червячный 400 Нм 1500/47 об/мин 14 ч 12 пусков равномерная 30°C', { ...worm, load: 'uniform', ambient: 30 }],
    ['T=400 n1=1500 n2=47 Ч', { series: 'Ч', ...usual }],
    [
      'Нужен цилиндрический редуктор, момент 1,2 кН·м, двигатель 1450 об/мин, u = 20, две смены, средние толчки',
      { type: 'helical', torque: 1200, inputSpeed: 1450, ratio: 20, hoursPerDay: 16, load: 'moderate' },
    ],
    [
      'двигатель 5.5квт 1440об/мин на выходе 72 об/мин червячный круглосуточно',
      { type: 'worm', inputPower: 5.5, inputSpeed: 1440, outputSpeed: 72, hoursPerDay: 24 },
    ],
    [
      'мотор-редуктор 620 Н*м 30 мин-1 сильные толчки',
      { gearmotor: true, torque: 620, outputSpeed: 30, load: 'heavy' },
    ],
    [
      'Твых = 4 000 Н×м; nвх = 1500; nвых = 93,75; Fвых = 11 кН; ПВ 40%',
      { torque: 4000, inputSpeed: 1500, outputSpeed: 93.75, radialOutput: 11000, dutyCycle: 40 },
    ],
    [
      'червячный, 50 кгс·м, 1000 → 25 об/мин, 12 пусков в час по 3 мин, на входе упругая муфта, на выходе цепная передача',
      {
        type: 'worm',
        torque: 490.3,
        inputSpeed: 1000,
        outputSpeed: 25,
        startsPerHour: 12,
        dutyCycle: 60,
        elasticInput: true,
        elasticOutput: false,
      },
    ],
    [
      'коническо-цилиндрический P1=60 кВт n1=1000 n2=70 реверс после остановки 5 с, на улице, −10 °С',
      {
        type: 'bevel-helical',
        inputPower: 60,
        inputSpeed: 1000,
        outputSpeed: 70,
        reversePause: 5,
        outdoors: true,
        ambient: -10,
      },
    ],
    [
      'worm gearbox, 400 Nm, 1500 rpm in, 47 rpm out, 14 h/day, 12 starts per hour, heavy shocks',
      { ...worm, load: 'heavy' },
    ],
    [
      'червячный, мощность на выходе 750 Вт, n1 = 1420, ω2 = 5 рад/с, ресурс 20 тыс. ч',
      { type: 'worm', outputPower: 0.75, inputSpeed: 1420, outputSpeed: 47.75, life: 20000 },
    ],
    [
      'ЧЕРВЯЧНЫЙ\nM2 = 300 H·м\nn1 = 1500 мин⁻¹\ni = 40\nнереверсивная, без толчков',
      { type: 'worm', torque: 300, inputSpeed: 1500, ratio: 40, load: 'uniform', reversing: false },
    ],
    ['n2=47 400 Нм n1=1500', usual],
    ['1500/47 400 Нм', usual],
    ['400 Нм 1500 47 об/мин', usual],
    ['момент 400 вход 1500 выход 47', usual],
    ['Mкр 400 nдв 1500 n2 47', usual],
    ['М=400 Н.м, с 1500 до 47 об/мин', usual],
    ['n1 = 1 500 об/мин T₂ = 1 250 Нм u 1:40', { inputSpeed: 1500, torque: 1250, ratio: 40 }],
    [
      'Момент, кН·м: 0,4\nЧастота вращения входного вала, об/мин: 1500\nВремя работы, ч: 14',
      { torque: 400, inputSpeed: 1500, hoursPerDay: 14 },
    ],
    ['3 кВт на выходе 1500/47', { outputPower: 3, ...speeds }],
    ['3 кВт на входе 1500 об/мин на входе 47 об/мин на выходе', { inputPower: 3, ...speeds }],
    ['4 л.с. на входе, 47 об/мин', { inputPower: 2.942, outputSpeed: 47 }],
    ['input power 3 kW, output speed 47 rpm, ratio 30:1', { inputPower: 3, outputSpeed: 47, ratio: 30 }],
    ['400 Нм, двигатель 4 кВт 1410 об/мин, u=30', { torque: 400, 'motor.power': 4, inputSpeed: 1410, ratio: 30 }],
    ['400 N·m, radial load on the output 4500 N, 14 H', { torque: 400, radialOutput: 4500, hoursPerDay: 14 }],
    ['u=20 с реверсом', { ratio: 20, reversing: true }],
    ['без реверса, 3 смены, температура -5', { reversing: false, hoursPerDay: 24, ambient: -5 }],
    ['реверс, пауза менее 2 с, более 100 пусков в час', { reversePause: 1, startsPerHour: 101 }],
    ['для дробилки', { load: 'light' }],
    ['конвейер, сильные толчки', { load: 'heavy' }],
    [
      'масло минеральное российское, K3=0,8, методика НТЦ',
      { lubricant: 'mineral-domestic', 'factors.K3': 0.8, method: 'ntc' },
    ],
    [
      'сборка 56, положение 4, вход К2, выход Ц, У2',
      {
        'design.assembly': 56,
        'design.position': 4,
        'design.inputEnd': 'К2',
        'design.outputEnd': 'Ц',
        'design.climate': 'У2',
      },
    ],
    [
      'червячный, червяк над колесом, полый вал со шлицами, на фланце слева',
      { type: 'worm', 'design.position': 2, 'design.outputEnd': 'П1', 'design.mounting': 7 },
    ],
    ['цилиндрический редуктор, выходной вал конический', { type: 'helical', 'design.outputEnd': 'К' }],
    ['ПЧ2 9200 Нм 1500/0,3', { series: 'ПЧ2', torque: 9200, inputSpeed: 1500, outputSpeed: 0.3 }],
    ['Момент 400\nПередаточное число 20\nЧасов в сутки 16', { torque: 400, ratio: 20, hoursPerDay: 16 }],
    ['Ratio: 20 Hours per day: 16 Starts per hour: 5', { ratio: 20, hoursPerDay: 16, startsPerHour: 5 }],
    ['Lh=12·10³ ч T2=400·10^3 Н·мм ω2=2π рад/с', { life: 12000, torque: 400, outputSpeed: 60 }],
    ['ресурс 20к часов, 2 пуска/мин, 30 to 1', { life: 20000, startsPerHour: 120, ratio: 30 }],
    ['вход 1500 выход 47 400 Нм', usual],
    ['ой нет, не червячный, а цилиндрический', { type: 'helical' }],
    ['понизить в 30 раз', { ratio: 30 }],
    ['47 rpm in continuous duty', { outputSpeed: 47, dutyCycle: 100 }],
    ['температура от -20 до +40', { ambient: 40 }],
    ['-30...-10 °С', { ambient: -10 }],
    ['15 градусов ниже нуля', { ambient: -15 }],
    ['две смены по 12 часов', { hoursPerDay: 24 }],
    ['two 7-hour shifts', { hoursPerDay: 14 }],
    ['2 раза в день по 3 часа', { hoursPerDay: 6 }],
    ['2х8 ч', { hoursPerDay: 16 }],
    ['двухсменная работа, продолжительность смены 7 ч', { hoursPerDay: 14 }],
    // 5 × 365 × 16, and 5 × 365 × 0.8 × 24 × 0.5.
    ['1500/47 срок службы 5 лет, 2 смены', { ...speeds, hoursPerDay: 16, life: 29200 }],
    ['срок службы 5 лет Кгод=0,8 Ксут=0,5', { hoursPerDay: 12, life: 17520 }],
    ['reversing not required', { reversing: false }],
    ['400 Нм двигатель АИР100S4', { torque: 400, inputSpeed: 1410, 'motor.power': 3, 'motor.startRatio': 2 }],
    ['right angle gearbox 400 Nm 1500/47', { ...usual, layout: 'right-angle' }],
    ['400 Нм, понизить обороты с 1500 до 47', usual],
    // 5 × 365 × 8, 40 / 8, and 4000 / 260.
    ['срок службы 5 лет', { life: 14600 }],
    ['40 пусков в сутки', { startsPerHour: 5 }],
    ['10 вкл/сут, 2 ч', { startsPerHour: 5, hoursPerDay: 2 }],
    ['работает 4000 часов в год', { hoursPerDay: 15.38 }],
    ['не червячный', { exclude: 'worm' }],
    ['червячный не предлагать', { exclude: 'worm' }],
    ['400 Нм, пусковой момент 900 Нм', { torque: 400, peakTorque: 900 }],
    ['ambient 100 F', { ambient: 37.78 }],
    ['допускаемое отклонение скорости 5%', { speedTolerance: 5 }],
    ['на выходе 50±2 об/мин', { outputSpeed: 50, speedTolerance: 4 }],
    ['1 оборот за 20 секунд', { outputSpeed: 3 }],
    ['5 years life and 12 hours', { life: 21900, hoursPerDay: 12 }],
    ['Ч 100 40 300 Нм', { designation: 'Ч 100', ratio: 40, torque: 300 }],
    ['S3 40 %, двукратный запас', { dutyCycle: 40, minServiceFactor: 2 }],
    ['1-1/2 hp motor, 1,750 rpm, 2,500 in-lb', { 'motor.power': 1.119, inputSpeed: 1750, torque: 282.5 }],
    ['7,5/1500, 1 к 40', { inputPower: 7.5, inputSpeed: 1500, ratio: 40 }],
    ['800 oz·in, 12 daN·m peak', { torque: 5.649, peakTorque: 120 }],
    [
      'чарвячны рэдуктар, рухавік 3 кВт 1420 аб/хв, на выхадзе 47 аб/хв',
      { type: 'worm', inputPower: 3, inputSpeed: 1420, outputSpeed: 47 },
    ],
    ['14 ч 125 Нм', { hoursPerDay: 14, torque: 125 }],
    ['Ч 400 Нм 1500/47', { series: 'Ч', ...usual }],
    ['Ч-125М-31,5 400 Нм 1500/47 с реверсом', { designation: 'Ч-125М-31,5', ...usual, reversing: true }],
  ])('%s', (text, expected) => expectValues(readText(text), expected));

  it('does not depend on order, case or separators', () => {
    const parts = [
      'червячный',
      '400 Нм',
      'n1=1500',
      'n2=47',
      '14 ч',
      '12 пусков в час',
      'ПВ 60%',
      '30 °C',
      'сильные толчки',
      'Fвых 4,5 кН',
      'ресурс 15000 ч',
    ];
    const property = fc.property(
      fc.shuffledSubarray(parts, { minLength: parts.length }),
      fc.constantFrom(' ', ', ', '\n', '; '),
      fc.constantFrom('toUpperCase', 'toLowerCase', 'toString'),
      (order, separator, recase) => {
        expectValues(readText(order.join(separator)[recase]()), {
          ...worm,
          dutyCycle: 60,
          ambient: 30,
          load: 'heavy',
          radialOutput: 4500,
          life: 15000,
        });
      },
    );
    fc.assert(property, seeded(400));
  });
});

describe('assignments', () => {
  it('reads a bulleted statement with broken words', () => {
    const text = `4.1 Подобрать червячный редуктор для ленточного конвейера:
- расчетный момент, воспринимаемый выходным валом при работе конвейера, T2P=320 Н·м;
- частота вращения выходного вала, n2P=36 мин⁻¹;
- частота вращения входного вала n1P = 1500 мин-1;
- консольная нагрузка на выходном валу FRaP=4570 Н, на входном валу – отсутствует;
- долговечность зацепления – 10000 ч; характер нагрузки – равномер-
ный;
- 12 пиков в час по 3 мин; реверсивное движение отсутствует;
- соединение с электродвигателем – через упругую муфту, с валом приводного барабана – через цепную передачу;
- входной вал – цилиндрический с внутренней резьбой, выходной вал – конический с наружной резьбой.`;
    expectValues(readText(text), {
      type: 'worm',
      torque: 320,
      outputSpeed: 36,
      inputSpeed: 1500,
      radialOutput: 4570,
      life: 10000,
      load: 'uniform',
      startsPerHour: 12,
      dutyCycle: 60,
      reversing: false,
      elasticInput: true,
      elasticOutput: false,
      'design.inputEnd': 'Ц',
      'design.outputEnd': 'К2',
    });
  });

  it('reads a figure’s legend as a drive', () => {
    const reading = readText(
      'Рис. 3 Привод конвейера\n1 – электродвигатель, 2 – муфта, 3 – конический редуктор, 4 – открытая цепная передача, 5 – приводной вал, 6 – барабан\nЧастота вращения приводного вала n=50 об\\мин\nМощность приводного вала P=3,5 кВт\nСрок службы привода t=20000 час',
    );
    expect(reading.kind).toBe('drive');
    expectValues(reading, {
      type: 'bevel',
      scheme: 'coupling,reducer,chain',
      speed: 50,
      power: 3.5,
      life: 20000,
      load: 'uniform',
    });
  });

  it('says so when it moves a legend’s belt to the fast shaft', () => {
    const { values, notes } = readText('1 – двигатель, 2 – муфта, 3 – редуктор, 4 – клиноременная передача');
    expect([values.scheme, codesOf(notes)]).toEqual(['v-belt,reducer,coupling', ['belt-moved']]);
  });

  it.each([
    [
      'F = 4 кН, v = 0,8 м/с, D = 300 мм, ремень, редуктор, муфта',
      { force: 4000, velocity: 0.8, drumDiameter: 300, scheme: 'v-belt,reducer,coupling' },
    ],
    [
      'тяговое усилие 5 кН, скорость цепи 0,5 м/с, z = 9, шаг 100 мм',
      { force: 5000, velocity: 0.5, teeth: 9, pitch: 100 },
    ],
    [
      'Тяговая сила цепи 4 кН, v=0,5 м/с, муфта, редуктор, муфта',
      { force: 4000, velocity: 0.5, scheme: 'coupling,reducer,coupling' },
    ],
    [
      'привод P3=4,5 кВт n3=50, цепь после редуктора, муфта перед редуктором',
      { power: 4.5, speed: 50, scheme: 'coupling,reducer,chain' },
    ],
    ['привод 3 кВт, мотор-редуктор и цепная передача', { power: 3, gearmotor: true, scheme: 'reducer,chain' }],
    ['800 lbf 120 ft/min D=0.35', { force: 3558.6, velocity: 0.6096, drumDiameter: 350 }],
    [
      'привод 2,6 кВт 91 об/мин, двигатель 750 об/мин, u=4, нагрузка от ремня 564 Н',
      { power: 2.6, speed: 91, motorSpeed: 750, ratio: 4, openRadialLoad: 564 },
    ],
    [
      'conveyor drive: pull 4 kN, belt speed 0.8 m/s, drum diameter 0.3 m, coupling, worm reducer, chain',
      {
        force: 4000,
        velocity: 0.8,
        drumDiameter: 300,
        scheme: 'coupling,reducer,chain',
        type: 'worm',
        load: 'uniform',
      },
    ],
  ])('%s', (text, expected) => {
    const reading = readText(text);
    expect(reading.kind).toBe('drive');
    expectValues(reading, expected);
  });
});

describe('nothing is misread in silence', () => {
  it.each([
    ['червячный 3 кВт 1500 47 об/мин', ['inputPower', 'outputPower']],
    ['3 кВт на выходе 47 об/мин, n1=1500', ['inputPower', 'outputPower']],
    ['400 Нм 1500/47 консольная нагрузка 2 кН', ['radialInput', 'radialOutput']],
    ['1,500 Нм 1500/47', ['torque', 'torque']],
    ['400 Нм 1500/47 8-10 ч', ['hoursPerDay', 'hoursPerDay']],
    ['400 Нм 1500/47 от 8 до 10 часов', ['hoursPerDay', 'hoursPerDay']],
    ['400 Нм n1=1500, на выходе от 40 до 50 об/мин', ['outputSpeed', 'outputSpeed']],
    ['400 Нм 1500/47 Fr2=4', ['radialOutput', 'radialOutput']],
    ['400 Нм 1500/47 цепная передача', ['elasticInput', 'elasticOutput']],
    ['400 Нм u=20 60 об/мин', ['inputSpeed', 'outputSpeed']],
  ])('asks about %s', (text, keys) => {
    const { status, ambiguous } = select(text);
    expect([status, ambiguous[0].options.map(({ key }) => key)]).toEqual(['incomplete', keys]);
  });

  it.each([
    ['400 Нм 1500/47 взрывозащищённый', 'взрывозащищённый'],
    ['400 Нм 1500/47, 77', '77'],
    ['400 Нм 1500/47, КПД 80%', 'КПД 80%'],
    ['400 Нм 1500/47, момент на входе 20 Нм', 'момент на входе 20 Нм'],
    ...['2000 ч/год', 'пауза 20 мин', 'обдув невозможен', 'полый вал не нужен', 'угол наклона 15°'].map((quote) => [
      `400 Нм 1500/47 ${quote}`,
      quote,
    ]),
  ])('quotes back what it cannot use in %s', (text, quote) => expectValues(readText(text), usual, [quote]));

  it.each(['F1=5 кН', 'ширина ленты 500 мм', 'z1=19'])('takes no %s of a chain drive for an input', (quote) => {
    const reading = readText(`привод 3 кВт муфта, редуктор, цепная передача ${quote}`);
    expectValues(reading, { power: 3, scheme: 'coupling,reducer,chain' }, [quote]);
  });

  it('reads no fields out of words after a designation', () => {
    const { ratio, design, notes } = decode('Ч-100М сборка 52 передаточное 40');
    expect([ratio, design, codesOf(notes)]).toEqual([undefined, {}, ['unread-part']]);
  });

  it.each([
    ['червячный 400 Нм n1=1500 n2=47 u=10', 'ratio-conflict'],
    ['червячный 400 Нм n1=1500 n2=47 30 ч в сутки', 'out-of-range'],
    ['400 Нм 500 Нм 1500/47', 'conflict'],
    ['червячный цилиндрический 400 Нм 1500/47', 'conflict'],
    ['T=-400 1500/47', 'out-of-range'],
    ['-400 Нм 1500/47', 'out-of-range'],
    ['400 Нм n1=47 n2=1500', 'speeds-reversed'],
    ['F = 4 кН, v = 0,8 м/с', 'is-a-drive'],
  ])('names the fault in %s', (text, code) => expect(codesOf(select(text).errors)).toEqual([code]));

  it('asks for what is missing and nothing else', () => {
    expect(select('червячный 400 Нм n1=1500')).toMatchObject({ status: 'incomplete', missing: ['outputSpeed'] });
  });

  it('lists a reversing pause that it assumed', () => {
    expect(select('червячный 400 Нм 1500/47 реверсивный').assumed).toContain('reversePause');
  });
});

it('no text makes either parser throw', () => {
  const pieces = [
    '400',
    '1 500',
    '0',
    '1e99',
    '3,5',
    '-',
    '/',
    '=',
    ',',
    '.',
    ';',
    '\n',
    '→',
    '°',
    '%',
    'Нм',
    'кВт',
    'об/мин',
    'ч',
    'с',
    'n1',
    'T',
    'K3',
    'u',
    'ПВ',
    'не',
    'на входе',
    'выходной вал',
    'полый',
    'конический',
    'муфта',
    'цепь',
    'редуктор',
    'привод',
    'Ч-125М',
    'МЧ2-',
    '5КЦ1',
    'Re 220',
    'Ш9',
    'У3',
    '<b>',
    '__proto__',
    'constructor',
    '\ud83d',
  ];
  const text = fc.oneof(
    fc.string({ unit: 'binary', maxLength: 200 }),
    fc
      .tuple(fc.array(fc.constantFrom(...pieces), { maxLength: 40, size: 'max' }), fc.constantFrom(' ', '', '-'))
      .map(([parts, glue]) => parts.join(glue)),
  );
  const property = fc.property(text, (typed) => {
    for (const answer of [select(typed), check(typed), drive(typed), decode(typed)])
      expect(answer.status).toMatch(/^[a-z]+$/);
  });
  fc.assert(property, seeded(2000));
});
