// Wordings that lie close to another meaning. The expected readings are model-labelled.
import { describe, expect, it } from 'vitest';
import { readText } from '../../src/core/text/read.js';

const DUTY = '500 Нм 30 об/мин';
const duty = { torque: 500, outputSpeed: 30 };

describe('a bare figure after a verb of running', () => {
  it.each([
    ['motor runs 1750', { inputSpeed: 1750 }],
    ['motor runs at 1450', { inputSpeed: 1450 }],
    ['the motor is running at 960', { inputSpeed: 960 }],
    ['motor operates at 2900', { inputSpeed: 2900 }],
    ['мотор работает на 1450', { inputSpeed: 1450 }],
    ['двигатель крутит 960', { inputSpeed: 960 }],
    ['движок крутится 1420', { inputSpeed: 1420 }],
    ['runs 24', { hoursPerDay: 24 }],
    ['motor runs 16', { hoursPerDay: 16 }],
    ['мотор работает 1450 часов', { life: 1450 }],
    ['время работы 20000', { life: 20000 }],
  ])('is read in «%s»', (text, values) => {
    const reading = readText(`${DUTY}, ${text}`);
    expect([reading.values, reading.doubts, reading.unread]).toEqual([{ ...duty, ...values }, [], []]);
  });

  it.each([
    'работает с 2010',
    'мотор работает с 2010',
    'motor running since 2010',
    'runs 1750',
    'мотор работает 20000',
  ])('is not taken in «%s»', (text) => {
    const { values, unread, doubts } = readText(`${DUTY}, ${text}`);
    expect(values).toEqual(duty);
    expect(unread.length + doubts.length).toBe(1);
  });
});

it.each([
  ['медленнее, чем 45 об/мин', 45, 'max'],
  ['не быстрее, чем 45 об/мин', 45, 'max'],
  ['быстрее, чем 45 об/мин', 45, 'min'],
  ['45 об/мин, можно медленнее', 45, 'max'],
  ['45 об/мин, можно быстрее', 45, 'min'],
  ['a bit faster please 55 rpm', 55, undefined],
  ['faster than 55 rpm', 55, 'min'],
])('tells a limit from a wish in «%s»', (text, speed, bound) => {
  const { values, unread } = readText(text, { kind: 'select', known: { ...duty, inputSpeed: 1500 } });
  expect([values.outputSpeed, values.speedBound, unread]).toEqual([speed, bound, []]);
});

it.each([
  ['ещё реверс и удары', 'heavy'],
  ['толчки', 'moderate'],
  ['редкие удары', undefined],
  ['удары исключены', undefined],
])('takes shocks by their bare name, and says so: «%s»', (text, load) => {
  const { values, notes, doubts } = readText(`${DUTY}, ${text}`);
  expect([values.load, doubts]).toEqual([load, []]);
  expect(notes.some(({ code }) => code === 'load-from-word')).toBe(load !== undefined);
});

it.each([
  ['45 об/мин', 1417.5],
  ['45 об/мин, двигатель 1500 об/мин', 1500],
  ['5 об/мин', undefined],
])('finds the input speed of a check from its ratio: «%s»', (text, speed) => {
  expect(readText(`Ч-80-31,5 на выходе 200 Нм и ${text}`).values.inputSpeed).toBe(speed);
});

describe('a load graph in hours', () => {
  const GRAPH = 'Т - 4 ч, 0,7Т - 8 ч, 0,4Т - 4 ч';

  it.each([GRAPH, '4 ч при Т, 8 ч при 0,7Т, 4 ч при 0,4Т'])('gives a drive its steps and its day: «%s»', (text) => {
    const { values, unread } = readText(`F=4 кН, v=0,8 м/с, D=400 мм, ${text}`, { kind: 'drive' });
    expect([values.loadGraph, values.hoursPerDay, unread]).toEqual(['1:0.25,0.7:0.5,0.4:0.25', 16, []]);
  });

  it('gives a selection its day, and is quoted back', () => {
    const { values, doubts, unread } = readText(`${DUTY}, ${GRAPH}`);
    expect([values, doubts, unread.join(', ')]).toEqual([{ ...duty, hoursPerDay: 16 }, [], GRAPH]);
  });
});
