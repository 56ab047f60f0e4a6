// What is said after a card. The expected values are worked by hand from the card's.
import { describe, expect, it } from 'vitest';
import { readChange } from '../../src/core/text/follow-up.js';
import { mayBeCondition } from '../../src/core/text/leftovers.js';
import { readText } from '../../src/core/text/read.js';
import { readAnswer } from '../../src/core/text/reply.js';

const UNIT = '600 Нм 1500/30 16 ч 12 пусков сильные толчки, запас 1,5, пик 900 Нм';
const DRIVE = 'привод F=3 кН v=1 м/с D=300 ремень редуктор цепь';
const MIXER = 'мешалка 3 кВт 1420 об/мин, на выходе 45';
const after = (card, text) => readChange(text, readText(card), true);
const near = (values) =>
  Object.fromEntries(
    Object.entries(values).map(([key, one]) => [key, typeof one === 'number' ? expect.closeTo(one, 2) : one]),
  );

function expectRead({ values, doubts, errors, unread }, expected) {
  expect({ values, doubts, errors, unread }).toEqual({ values: near(expected), doubts: [], errors: [], unread: [] });
}

describe('a change to a card', () => {
  it.each([
    [UNIT, 'на 100 Нм больше', { torque: 700 }],
    [UNIT, 'хочу запас побольше, хотя бы 1,6', { minServiceFactor: 1.6 }],
    [UNIT, 'момент побольше, минимум 800', { torque: 800 }],
    [UNIT, 'не 16 часов а всего 2', { hoursPerDay: 2 }],
    [MIXER, 'не 8 часов а всего 2', { hoursPerDay: 2 }],
    [UNIT, 'на 4 часа больше', { hoursPerDay: 20 }],
    [UNIT, 'на 5 оборотов быстрее', { outputSpeed: 35 }],
    [UNIT, 'прибавь 100 Нм', { torque: 700 }],
    [UNIT, 'убавь 50 Нм', { torque: 550 }],
    [UNIT, '+100 Нм', { torque: 700 }],
    [UNIT, 'минус 10%', { torque: 540 }],
    [UNIT, '10 rpm faster', { outputSpeed: 40 }],
    [UNIT, 'поднять момент на 100 Нм', { torque: 700 }],
    [UNIT, 'увеличь до 800 Нм', { torque: 800 }],
    [UNIT, 'lower the speed to 20', { outputSpeed: 20 }],
    [UNIT, 'пусков на 10 меньше', { startsPerHour: 2 }],
    [UNIT, 'на 10 градусов жарче', { ambient: 30 }],
    [UNIT, 'минус 20 градусов', { ambient: -20 }],
    [UNIT, 'ещё одна смена', { hoursPerDay: 24 }],
    [UNIT, 'пик на 200 Нм больше', { peakTorque: 1100 }],
    [UNIT, 'двигатель на 500 оборотов медленнее', { inputSpeed: 1000 }],
    [UNIT, 'момент на 20% больше, скорость вдвое меньше', { torque: 720, outputSpeed: 15 }],
    [UNIT, 'в 10 раз медленнее', { outputSpeed: 3 }],
    [UNIT, 'снизить в 40 раз', { ratio: 40 }],
    [UNIT, 'double the torque', { torque: 1200 }],
    [UNIT, 'передаточное в два раза больше', { outputSpeed: 15 }],
    [UNIT, 'не быстрее 15', { outputSpeed: 15, speedBound: 'max' }],
    [UNIT, 'момент тот же, обороты 40', { outputSpeed: 40 }],
    [UNIT, 'нет, 500 Нм', { torque: 500 }],
    [UNIT, '700 вместо 600', { torque: 700 }],
    [UNIT, 'с 30 до 45', { outputSpeed: 45 }],
    [UNIT, 'а если 200 Нм', { torque: 200 }],
    [UNIT, 'а если вентилятор поставить?', { cooling: 'fan' }],
    [UNIT, 'на валу звездочка тянет 800 кг', { radialOutput: 7845.32 }],
    ['20 Нм 1450/58', 'это момент на входе', { inputPower: 3.037 }],
    [MIXER, 'а если момент в два раза больше', { inputPower: 6 }],
    [MIXER, 'это мощность на выходе', { outputPower: 3 }],
    [DRIVE, 'усилие на 1 кН больше', { force: 4000 }],
    [DRIVE, 'барабан на 50 мм больше', { drumDiameter: 350 }],
    [DRIVE, 'вдвое быстрее', { velocity: 2 }],
    [DRIVE, 'не быстрее 70 об/мин', { speedBound: 'max' }],
    [DRIVE, 'напрямую на вал барабана', { scheme: 'v-belt,reducer,coupling', elasticOutput: false }],
    ['Ч-125-31,5 650 Нм 1450 об/мин', 'а с передаточным 40?', { designation: 'Ч-125-40' }],
  ])('after «%s», «%s» is applied', (card, text, values) => expectRead(after(card, text), values));

  it.each([
    ['ещё 100 Нм', [700, 100]],
    ['100 Нм сверху', [100, 700, 500]],
    ['запас 100 Нм', [100, 700, 500]],
    ['у соседа 400 Нм хватает', [400]],
    ['2 часа из них вхолостую', [2, 18, 14]],
    ['300 Нм не хватит', [300]],
    ['в среднем 400 Нм', [400]],
    ['ещё 5000 часов', [15000, 5000]],
    ['а для насоса?', ['uniform']],
    ['make it 25', [25, 25]],
  ])('«%s» is asked about', (text, offered) => {
    const { values, doubts } = after(UNIT, text);
    expect(values).toEqual({});
    expect(doubts.map(({ options }) => options.map(({ value }) => value))).toEqual([offered]);
  });

  it.each([
    [UNIT, 'на 100 больше'],
    [MIXER, 'на 100 Нм больше'],
    ['600 Нм 1500/30', 'пусковой на 300 Нм больше'],
    [DRIVE, 'поднять на 6 метров'],
  ])('after «%s», «%s» has nothing to change, and sets nothing', (card, text) => {
    expect(after(card, text)).toMatchObject({ values: {}, doubts: [], unread: [expect.stringMatching(/\d/)] });
  });

  it.each([
    ['запас убери', 'minServiceFactor'],
    ['убери пик', 'peakTorque'],
  ])('«%s» takes an input back', (text, key) => expect(after(UNIT, text).cleared).toEqual([key]));
});

describe('a first message', () => {
  const speeds = { inputSpeed: 1450, outputSpeed: 58 };
  it.each([
    ['на входе 1450 об/мин и 20 Нм, на выходе 58 об/мин', { ...speeds, inputPower: 3.037 }],
    ['input 1450 rpm and 20 Nm, output 58 rpm', { ...speeds, inputPower: 3.037 }],
    ['500 Нм n вх 1450 n вых 58', { ...speeds, torque: 500 }],
    ['WK 330 Нм 1450/58', { ...speeds, torque: 330 }],
    [
      '650 Нм, 1450/58, включается раз в пять минут на минуту',
      { ...speeds, torque: 650, startsPerHour: 12, dutyCycle: 20 },
    ],
    ['сейчас на выходе 70 об/мин, а надо 58. Двигатель 2,2 кВт 1450 об/мин', { ...speeds, inputPower: 2.2 }],
    ['500 Nm 1450/58, 12h shifts x2', { ...speeds, torque: 500, hoursPerDay: 24 }],
    ['500 Нм 1450/58 напрямую на вал барабана', { ...speeds, torque: 500, elasticOutput: false }],
    ['500 Нм 1450/58, чтобы руками нельзя провернуть', { ...speeds, torque: 500, selfLocking: true }],
    ['Прошу подобрать редуктор: 500 Нм, nдв=1470, iр=12,5', { torque: 500, inputSpeed: 1470, ratio: 12.5 }],
    ['от ВОМ трактора 540 об/мин надо получить 45', { inputSpeed: 540, outputSpeed: 45 }],
    ['F=3 кН v=1 м/с D=400 не быстрее 50 об/мин', { force: 3000, velocity: 1, drumDiameter: 400, speedBound: 'max' }],
    [
      'привод 3 кВт 50 об/мин Ксут 0,5 T в течение 0,3; 0,6T в течение 0,7',
      { power: 3, speed: 50, hoursPerDay: 12, loadGraph: '1:0.3,0.6:0.7' },
    ],
  ])('«%s»', (text, values) => {
    const reading = readText(text);
    expectRead({ ...reading, unread: reading.unread.filter((piece) => piece !== 'WK') }, values);
  });

  it('asks about a wanted speed that came second', () => {
    const { doubts } = readText('на выходе 70 об/мин, а надо 35. Двигатель 2,2 кВт 1420 об/мин');
    expect(doubts).toMatchObject([{ options: [{ key: 'outputSpeed', value: 35 }] }]);
  });
});

it.each([
  ['мотор киловатт', 'inputPower', 'select', 1],
  ['труба 219', 'drumDiameter', 'drive', 219],
  ['трясёт немного', 'load', 'select', 'light'],
])('takes «%s» for an answer', (text, key, kind, value) => expectRead(readAnswer(text, key, kind), { [key]: value }));

it('keeps a stated load when an answer names a lighter machine', () => {
  expectRead(readAnswer('50 об/мин для насоса', 'outputSpeed', 'select', { load: 'heavy' }), { outputSpeed: 50 });
});

describe('a figure over one', () => {
  it.each([
    ['червячный 800 Нм 950/1 об/мин 8 ч', { inputSpeed: 950, outputSpeed: 1 }],
    ['150 Нм 1400/1', { inputSpeed: 1400, outputSpeed: 1 }],
    ['150 Нм 300/1 об/мин', { inputSpeed: 300, outputSpeed: 1 }],
    ['150 Нм 1400 об/мин 30/1', { inputSpeed: 1400, ratio: 30 }],
    ['150 Нм 1400 об/мин 900:1', { inputSpeed: 1400, ratio: 900 }],
    ['150 Нм 1400 об/мин передаточное 900/1', { inputSpeed: 1400, ratio: 900 }],
  ])('reads «%s»', (text, expected) => {
    const { inputSpeed, outputSpeed, ratio } = readText(text).values;
    expect({ inputSpeed, outputSpeed, ratio }).toEqual(expected);
  });
});

it.each(['почему не цилиндрический?', 'почему не 12 часов?', 'почему не цилиндрический фиговый?'])(
  'changes nothing for «%s»',
  (text) => expect(after(UNIT, text).values).toEqual({}),
);

it('carries to the next card only the quotes that may be conditions', () => {
  const kept = ['8 штук', 'взрывозащита', 'криогенный', 'ATEX'];
  expect(['сюда', ...kept].filter(mayBeCondition)).toEqual(kept);
});
