// Denials of lists, multiples, and figures that name their owners. The expected values are worked by hand.
import { describe, expect, it } from 'vitest';
import { solve } from '../../src/core/solve/index.js';
import { readChange, readSizeNumber } from '../../src/core/text/follow-up.js';
import { readText } from '../../src/core/text/read.js';
import { added, offered, plainly } from '../support/readings.js';

const UNIT = '800 Нм 1450/40';
const BELT = 'конвейер 5 кН 0,4 м/с барабан 400 мм';
const GEARS = `${BELT}, ремень, редуктор, открытая зубчатая передача`;
const CHAIN = `${BELT}, муфта, редуктор, цепь`;
const WINCH = 'лебёдка, барабан 250 мм';

describe('a denial', () => {
  it.each([
    ['без червячных и цилиндрических', { exclude: 'worm,helical' }],
    ['кроме конического и червячного', { exclude: 'worm,bevel' }],
    ['no worm or bevel', { exclude: 'worm,bevel' }],
    ['without worm, bevel or helical gears', { exclude: 'worm,helical,bevel' }],
    ['без червячных, конических и цилиндрических', { exclude: 'worm,helical,bevel' }],
    ['не червячный и не конический', { exclude: 'worm,bevel' }],
    ['ни червячный, ни конический', { exclude: 'worm,bevel' }],
    ['не надо червячных и конических', { exclude: 'worm,bevel' }],
    ['червячные и конические не предлагать', { exclude: 'worm,bevel' }],
    ['без реверса и толчков', { reversing: false, load: 'uniform' }],
    ['без толчков и реверса', { reversing: false, load: 'uniform' }],
    ['реверс и самоторможение не нужны', { reversing: false, selfLocking: false }],
    ['без реверса и с самоторможением', { reversing: false, selfLocking: true }],
    ['без реверса и круглосуточно', { reversing: false, hoursPerDay: 24 }],
    ['червячный и реверс не нужен', { type: 'worm', reversing: false }],
    ['не червячный, цилиндрический', { type: 'helical' }],
    ['не обязательно червячный', {}],
    ['червячные, конические не нужны', { exclude: 'worm,bevel' }],
    ["doesn't reverse", { reversing: false }],
  ])('reads «%s»', (text, values) => expect(added(UNIT, text)).toEqual(plainly(values)));

  it('is none where it is one of two choices', () => {
    expect(added(UNIT, 'с реверсом или без').values).toEqual({ reversing: true });
  });

  it.each([
    ['нельзя без реверса', { reversing: true }],
    ['без самоторможения нельзя', { selfLocking: true }],
  ])('is undone by a second in «%s»', (text, values) => expect(added(UNIT, text).values).toEqual(values));

  it('is quoted with an item that sets nothing', () => {
    expect(added(UNIT, 'без тормоза и реверса')).toEqual(plainly({ reversing: false }, ['без тормоза']));
  });

  it('adds to the types refused before', () => {
    const card = readText(`${UNIT}, без червячных`);
    expect(readChange('и без конических', card, true).values).toEqual({ exclude: 'worm,bevel' });
  });

  it('keeps every refused type out of a selection', () => {
    const { answer } = solve(readText('500 Нм 1450/58, без червячных и цилиндрических'));
    expect(new Set(answer.candidates.map(({ type }) => type))).toEqual(new Set(['bevel-helical']));
  });
});

describe('a peak', () => {
  it.each([
    ['пик до 3 номиналов', 2400],
    ['пиковый момент 2,5 от номинального', 2000],
    ['до 3 номиналов при заклинивании', 2400],
    ['пик х3', 2400],
    ['пик вдвое больше', 1600],
    ['peak 3x rated', 2400],
  ])('reads «%s»', (text, peakTorque) => expect(added(UNIT, text)).toEqual(plainly({ peakTorque })));

  it('with no unit is asked about', () => expect(offered(added(UNIT, 'пик 2,5'))).toEqual([2000, 2500]));

  it.each(['пусковой момент 1,8', 'Пусковая перегрузка 1,8'])('of a drive is a multiple in «%s»', (text) => {
    expect(added(BELT, text)).toEqual(plainly({ overload: 1.8 }));
  });
});

describe('a hoist', () => {
  it.each([
    ['натяжение каната на барабане 10 кН, скорость подъёма груза 0,2 м/с, кратность полиспаста 3', 30_000, 0.2, 3],
    ['усилие в канате 12 кН, скорость каната 0,4 м/с, полиспаст 2', 24_000, 0.2, 2],
    ['усилие в канате 12 кН, скорость 0,4 м/с, полиспаст 2', 24_000, 0.2, 2],
    ['лебёдка тяговое усилие 12 кН, скорость 0,4 м/с, полиспаст 2', 24_000, 0.2, 2],
    ['вес груза 20 кН, скорость каната 0,4 м/с, полиспаст 4/2', 20_000, 0.2, 2],
    ['усилие на крюке 30 кН, скорость крюка 0,1 м/с, сдвоенный полиспаст, 4 ветви', 30_000, 0.1, 2],
  ])('has the load’s figures from «%s»', (text, force, velocity, reeving) => {
    expect(readText(`${WINCH}, ${text}`)).toMatchObject({
      values: { force, velocity, reeving },
      doubts: [],
      unread: [],
    });
  });

  it('asks for the reeving of a tackle that has none', () => {
    expect(offered(readText(`${WINCH}, 2 т, 0,2 м/с, сдвоенный полиспаст`))).toEqual([2, 3, 4]);
  });
});

describe('a type that is no plain wish', () => {
  it.each([
    ['цилиндрический или конический', { exclude: 'worm' }, []],
    ['без реверса, можно червячный', { type: 'worm', reversing: false }, []],
    ['worm or helical', { exclude: 'bevel-helical,bevel' }, []],
    ['заменить червячный на цилиндрический', { type: 'helical' }, ['заменить червячный']],
    ['замени на червячный', { type: 'worm' }, []],
    ['лучше цилиндрический, чем червячный', { type: 'helical' }, ['чем червячный']],
    ['червячный греется, нужен цилиндрический', { type: 'helical' }, ['червячный греется']],
  ])('reads «%s»', (text, values, unread) => expect(added(UNIT, text)).toEqual(plainly(values, unread)));

  it.each([
    ['червячный греется', ['worm', 'worm']],
    ['червяк не хочется', ['worm', 'worm']],
    ['червячный, конический не предлагать', ['worm,bevel', 'worm']],
  ])('asks about «%s»', (text, options) => {
    const reading = added(UNIT, text);
    expect([reading.values.type, offered(reading)]).toEqual([undefined, options]);
  });

  it.each(['почему червячный?', 'а почему не цилиндрический'])('changes nothing in «%s»', (text) => {
    expect(readChange(text, readText(UNIT), false).values).toEqual({});
  });
});

describe('a percentage', () => {
  it.each([
    ['допуск по скорости 3% 8 ч', { speedTolerance: 3, hoursPerDay: 8 }],
    ['допуск по оборотам 10%', { speedTolerance: 10 }],
    ['с запасом по мощности 20%', { minServiceFactor: 1.2 }],
    ['потери по мощности 10%', {}],
    ['Класс точности: 8', {}],
    ['степень точности 8', {}],
    ['отклонение напряжения 10%', {}],
    ['допуск на вал 0,02', {}],
  ])('is what its name says in «%s»', (text, values) => expect(added(UNIT, text).values).toEqual(values));
});

describe('a figure beside another', () => {
  it('is a pitch beside teeth', () => {
    expect(readText('F=3 кН, v=0,5 м/с, z=8, p=125').values).toMatchObject({ pitch: 125, force: 3000 });
  });

  it('is in the unit of the other season’s', () => {
    const reading = added(UNIT, 'зимой 6 часов, летом 12');
    expect([reading.values, offered(reading)]).toEqual([{}, [6, 12]]);
  });

  it('is asked about as an end of a range, though the other end is more usual', () => {
    expect(offered(readText('300 Нм, вход 1450, выход 200-400 об/мин'))).toEqual([200, 400]);
  });

  it('keeps the scheme when it only names the reducer as an owner', () => {
    const { values } = readChange('u ремня 2 и редуктора 16', readText(GEARS), false);
    expect(values).toEqual({ openRatio: 2, ratio: 16 });
  });
});

describe('a count', () => {
  it('of shifts opens no range', () => {
    expect(added(UNIT, 'две смены по 11,5')).toEqual(plainly({ hoursPerDay: 23 }));
  });

  it.each(['две тяговые звездочки', '2 тяговые звездочки'])('is no speed in «%s»', (text) => {
    expect(added('конвейер 4,5 кН 0,35 м/с', text)).toEqual(plainly({}, [text]));
  });

  it.each([
    ['усилие на каждой из двух цепей 2,5 кН', [5000, 2500]],
    ['три цепи, 2,5 кН на каждую цепь', [7500, 2500]],
    ['two drive drums, 3 kN each', [6000, 3000]],
    ['2 барабана, усилие на барабане 3 кН', [6000, 3000]],
    ['2 ветви по 3 кН', [6000, 3000]],
  ])('offers the sum in «%s»', (text, forces) => {
    const reading = readText(`конвейер 0,4 м/с, ${text}`);
    expect([reading.values.reeving, offered(reading)]).toEqual([undefined, forces]);
  });
});

describe('a list of stages’ figures', () => {
  it.each([
    ['u ремня 2, зубчатой 4', { openRatio: 2, open2Ratio: 4 }],
    ['u ремня 2, зубчатой 4, редуктора 10', { openRatio: 2, open2Ratio: 4, ratio: 10 }],
    ['КПД ремня 0,95 и редуктора 0,8', { openEfficiency: 0.95, reducerEfficiency: 0.8 }],
    ['belt ratio 2, gear ratio 4', { openRatio: 2, open2Ratio: 4 }],
    ['gear ratio 20', { ratio: 20 }],
  ])('reads «%s»', (text, values) => expect(added(GEARS, text)).toEqual(plainly(values)));

  it('does not give a belt’s ratio to a selection’s reducer', () => {
    expect(added(UNIT, 'через ремень 1:2').values).toEqual({});
  });
});

describe('a figure with an owner', () => {
  it.each([
    [GEARS, 'u ремня 2, u зубчатой 4', { openRatio: 2, open2Ratio: 4 }],
    [GEARS, 'передаточное число для зубчатой 4', { open2Ratio: 4 }],
    [`${BELT}, муфта, редуктор, открытая коническая передача`, 'u конической 3', { openRatio: 3 }],
    [CHAIN, 'u редуктора 4', { ratio: 4 }],
    [UNIT, 'шкив на входе 2,5 кН', { radialInput: 2500, elasticInput: true }],
    ['мотор 4 кВт 1450/58', 'загружен на 70%', { 'motor.power': 4, inputPower: 2.8 }],
    ['500 Нм, вход 1450', 'выход от 28 до 32 об/мин', { outputSpeed: 30, speedTolerance: 6.6 }],
  ])('after «%s» reads «%s»', (base, text, values) => expect(added(base, text)).toEqual(plainly(values)));

  it.each([
    'КПД привода 0,75',
    'общий КПД 0,75',
    'КПД конвейера 0,9',
    'ηобщ = 0,8',
    'передаточное число привода 60',
    'передаточное число быстроходной ступени 4',
    'u цепи 8',
    'ресурс цепи 3000 ч',
    'запас прочности цепи 8',
    'температура двигателя 70 градусов',
    'момент на выходе редуктора 500 Нм',
    'усилие при пуске 9 кН',
    'диаметр ведущей звёздочки 120 мм',
  ])('is quoted whole in «%s»', (text) => expect(added(CHAIN, text)).toEqual(plainly({}, [text])));

  it.each(['тормозной момент 300 Нм', 'момент холостого хода 300 Нм', 'момент муфты 300 Нм'])(
    'is asked about in «%s»',
    (text) => expect(added('1450/40', text)).toMatchObject({ values: {}, doubts: [{ text }] }),
  );
});

describe('after a card', () => {
  it('a least does not lower the load unasked', () => {
    const reading = readChange('минимум 200 Нм', readText(UNIT), true);
    expect([reading.values, offered(reading)[0]]).toEqual([{}, 200]);
  });

  it('a number may be a size', () => {
    expect(['а 063?', '160 подойдёт?', 'а 160?', '160 Нм подойдёт?'].map(readSizeNumber)).toEqual([
      63,
      160,
      undefined,
      undefined,
    ]);
  });
});

describe('a ratio owned by a pronoun', () => {
  it.each([
    'КПД цепной передачи принять 0,95, а её передаточное число — 4',
    'КПД цепи 0,95, ее передаточное число 2',
    'chain efficiency 0.95, its ratio 4',
  ])('is not the reducer’s in «%s»', (text) => {
    const { values, unread } = readText(`${CHAIN}, ${text}`);
    expect(values.ratio).toBeUndefined();
    expect(values.openRatio ?? unread[0]).toBeDefined();
  });

  it('is the reducer’s after the reducer', () =>
    expect(readText(`${CHAIN}, редуктор червячный, его передаточное число 20`).values.ratio).toBe(20));
});
