import { expect, it } from 'vitest';
import { readText } from '../../src/core/text/read.js';

const INSTALLED = 'стоит Ч-160 на 40, 7,5 кВт 1500, 24 часа';

it.each([
  'за 3 года съело колесо',
  'за 3 месяца съело колесо',
  'за полгода съело колесо',
  'через год съело колесо',
  'колесо съело всего за полтора года',
  'проработал 2 года, съело колесо',
  '2 года отработал и сломался',
  'отработал 6000 часов, съело колесо',
  'через 2 часа греется',
  'греется через 20 минут',
  'каждые 2-3 месяца ломается',
  'хватает на 2 года, ломается',
  'ему 10 лет, греется',
  '3 года назад сломался',
  'failed after 2 years',
])('passes over the old unit’s age in «%s»', (story) => {
  const { values, doubts, errors } = readText(`${INSTALLED}, ${story}`);
  expect([values, doubts, errors]).toEqual([
    { replaces: 'Ч-160', trouble: expect.any(String), ratio: 40, inputPower: 7.5, inputSpeed: 1500, hoursPerDay: 24 },
    [],
    [],
  ]);
});

// 5 × 365 × 24 h.
it.each(['ресурс 5 лет', 'нужно чтобы проработал 5 лет', 'чтобы хватило на 5 лет'])('still reads «%s»', (wish) => {
  expect(readText(`${INSTALLED}, за 3 года съело колесо, ${wish}`).values.life).toBe(43_800);
});

it('keeps the duty’s own times, and passes over an age in a follow-up', () => {
  const { values } = readText('вместо Ч-160-40, 7,5 кВт 1500, работал 16 часов в сутки, 10 пусков за час, греется');
  expect(values).toMatchObject({ hoursPerDay: 16, startsPerHour: 10 });
  expect(readText('за 3 года съело колесо', { known: { replaces: 'Ч-160-40' } }).values.life).toBeUndefined();
});
