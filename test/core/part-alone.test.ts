import { expect, it } from 'vitest';
import { PART_INPUTS } from '../../src/core/parts/request.js';
import { readPart } from '../../src/core/text/part.js';
import { part, partRequestSchema } from '../../src/index.js';
import { renderPartAnswer } from '../../src/report/chat/part-answer.js';
import { toPlain } from '../../src/report/markup.js';
import { LANGUAGES, wordsFor } from '../../src/report/words.js';

const CHAIN = { kind: 'chain', power: 3, speed: 120, ratio: 3 };
const BELT = { kind: 'v-belt', power: 4, speed: 1440 };
const KEY = { kind: 'key', diameter: 40, torque: 400 };
const cardOf = (request, language = 'ru') => toPlain(renderPartAnswer(wordsFor(language), part(request)).card);

it.each([
  ['цепная передача 3 кВт 120 об/мин u=3', CHAIN],
  [
    'цепная передача 3 кВт 120 об/мин u=3, 2 смены, наклон 30°, капельная смазка',
    { ...CHAIN, hoursPerDay: 16, incline: 30, lubrication: 'drip' },
  ],
  [
    'size a roller chain, 3 kW, 120 rpm, ratio 3, vertical, heavy shocks, oil bath',
    { ...CHAIN, incline: 90, load: 'heavy', lubrication: 'bath' },
  ],
  [
    'цепь n1=120 n2=40 T=300 нагрузка на вал не более 3000 Н',
    { kind: 'chain', speed: 120, outputSpeed: 40, torque: 300, maxShaftLoad: 3000 },
  ],
  ['клиноременная 4 кВт 1440 об/мин u=2,5', { ...BELT, ratio: 2.5 }],
  [
    'Рассчитай клиноремённую передачу: P1 = 4 кВт, с 1440 до 500 об/мин, круглосуточно',
    { ...BELT, outputSpeed: 500, hoursPerDay: 24 },
  ],
  ['V-belt drive 4000 W 1440 rpm 3:1', { ...BELT, ratio: 3 }],
  ['муфта МУВП 200 Нм вал 32 мм', { kind: 'coupling', style: 'muvp', torque: 200, diameter: 32 }],
  [
    'муфта со звёздочкой 5,5 кВт 1440 об/мин валы 32 и 28 мм',
    { kind: 'coupling', style: 'star', power: 5.5, speed: 1440, diameter: 32, secondDiameter: 28 },
  ],
  [
    'подбери муфту 100 Нм, вал двигателя 28 мм, второй вал 32 мм',
    { kind: 'coupling', torque: 100, diameter: 28, secondDiameter: 32 },
  ],
  ['шпонка вал 40 мм 400 Нм', KEY],
  ['шпонка 12х8х70 вал 40 мм 400 Нм', { ...KEY, width: 12, height: 8, length: 70 }],
  ['проверить шпонку d=40 T=0,4 кНм, длина ступицы 80 мм, 120 МПа', { ...KEY, endLength: 80, allowedStress: 120 }],
  ['parallel key for a 40 mm shaft, 400 Nm, 70 mm long, 120 MPa', { ...KEY, length: 70, allowedStress: 120 }],
])('reads «%s»', (text, request) => {
  expect(readPart(text)).toBeDefined();
  expect(part(text).request).toEqual(request);
  expect(part(text)).toEqual(part(request));
});

it.each([
  ['цепная передача 3 кВт 120 об/мин u=3 z2=57, трехрядная', ['z2=57', 'трехрядная']],
  [
    'цепная передача 3 кВт 120 об/мин u=3 без смазки, реверс, пусковой момент 600 Нм',
    ['без смазки', 'реверс', 'пусковой момент 600 Нм'],
  ],
  ['ремень 4 кВт 1440 об/мин u=2 d2=250, сечение Д, вертикальная', ['d2=250', 'сечение Д', 'вертикальная']],
  ['цепь 3 кВт 120 об/мин u=3 большая звездочка 75 зубьев', ['большая звездочка 75 зубьев']],
  ['муфта 200 Нм, наружный диаметр 140 мм, 16 ч в сутки', ['наружный диаметр 140 мм', '16 ч в сутки']],
  ['муфта 200 Нм, диаметр муфты 140 мм', ['140 мм']],
  ['шпонка 400 Нм вал 40, сильные толчки', ['сильные толчки']],
])('quotes back what took no part in «%s»', (text, unread) => {
  expect(part(text)).toMatchObject({ status: 'selected', unread });
});

it.each([
  'муфта, редуктор, цепь 3 кВт 90 об/мин',
  'ремень и муфта 3 кВт 90 об/мин',
  'привод с цепной передачей 3 кВт 90 об/мин',
  'цепная передача, барабан 300 мм 4 кН',
  'цепная передача 4 кН 0,8 м/с',
  'цепной конвейер 3 кВт 90 об/мин',
  'цепная таль 3 кВт 20 об/мин',
  'belt conveyor 3 kW 90 rpm',
  'цепь, червячный 400 Нм 1500/47',
  'цепь 400 Нм 1500/47',
  'муфта 400 Нм 1500/47',
  'муфта на входе, 400 Нм',
  '400 Нм 1500/47 вал со шпонкой',
  'а если цепь 3 кВт',
])('takes «%s» for no lone part', (text) => {
  expect(readPart(text)).toBeUndefined();
});

it.each([
  [{ kind: 'chain' }, ['torque', 'speed', 'ratio']],
  [{ kind: 'v-belt', power: 4, outputSpeed: 500 }, ['speed']],
  [{ kind: 'coupling', power: 4 }, ['speed']],
  [{ kind: 'key', torque: 400 }, ['diameter']],
])('names what %j lacks', (request, missing) => {
  expect(part(request)).toEqual({ status: 'incomplete', request, missing });
});

it.each([
  [7, 'объектом JSON'],
  [{ kind: 'gear' }, 'Вид детали: «gear» не подходит. Возможно: chain, v-belt, coupling, key.'],
  [{ ...KEY, ratio: 3 }, 'Неизвестный параметр «ratio»'],
  [{ ...CHAIN, incline: 120 }, 'Наклон, градусы: 120 не подходит, нужно от 0 до 90.'],
  [{ ...CHAIN, lubrication: 'none' }, 'Возможно: periodic, drip, bath'],
  [{ ...CHAIN, torque: 100 }, 'это 239 Н·м, а указано 100'],
  [{ ...CHAIN, outputSpeed: 60 }, 'дают передаточное число 2, а указано 3'],
  [{ ...KEY, width: 13 }, 'Стандартной шпонки 13×8 нет'],
  ['цепь 3 кВт 4 кВт 120 об/мин u=3', 'Мощность: указано и 3, и 4'],
  ['цепь 3 кВт на выходе, 40 об/мин, u=3', 'по ведущему валу'],
  ['зубчатый ремень 1 кВт 1440 об/мин u=2', '«зубчатый»: таких таблиц у меня нет'],
  ['Ч 400 Нм 1500/47', 'Назовите одну деталь'],
])('says what is wrong with %j', (request, message) => {
  expect(part(request).status).toBe('invalid');
  expect(cardOf(request)).toContain(message);
});

it.each(LANGUAGES)('%s has examples that work, on cards that fit a phone, and a name for every input', (language) => {
  const w = wordsFor(language);
  for (const { shape } of partRequestSchema.options) {
    const example = w.t(`part-example-${shape.kind.value}`);
    expect(readPart(example)).toMatchObject({ kind: shape.kind.value, unread: [] });
    expect(part(example).status).toBe('selected');
    expect(cardOf(example, language).length).toBeLessThan(700);
  }
  for (const [key, { range }] of PART_INPUTS)
    expect(w.find(`part-input-${key}${range ? '.echo' : ''}`, { value: '1' }), key).toBeDefined();
});
