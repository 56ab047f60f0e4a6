// A lone part with sizes that the user has fixed.
import { expect, it } from 'vitest';
import { part } from '../../src/index.js';
import { expectNear } from '../support/duties.js';

const CHAIN = 'цепь 5 кВт 200 об/мин u=2,5';
const BELT = 'ремень 4 кВт 1440 об/мин u=2';

it.each([
  [`${CHAIN} двухрядная, z1=25, межосевое расстояние 900 мм`, { rows: 2, teeth: 25, centreDistance: 900 }],
  [`${CHAIN}, число зубьев малой звездочки 21, a=0,9 м`, { teeth: 21, centreDistance: 900 }],
  [`${CHAIN} с толчками`, { load: 'moderate' }],
  [`${BELT} типа А d1=125`, { section: 'A', pulley: 125 }],
  [`${BELT}, сечение Б, диаметр малого шкива 140 мм`, { section: 'B', pulley: 140 }],
  [`${BELT}, сечение В`, { section: 'C' }],
  ['V-belt section B 4 kW 1440 rpm ratio 2, centre distance 600 mm', { section: 'B', centreDistance: 600 }],
  ['шпонка стальная, вал 40 мм 200 Нм, чугунная ступица', { hub: 'cast-iron' }],
  ['шпонка вал 48 500 Нм', { diameter: 48, torque: 500 }],
  ['шпонка d=120 мм, момент на валу 12 500 Нм', { diameter: 120, torque: 12_500 }],
])('reads «%s»', (text, request) => {
  expect(part(text).request).toMatchObject(request);
});

it('sizes a chain on them: 2 · 900 / 19.05 + 44 + 6.048² · 19.05 / 900 = 139.3 links', () => {
  const sized = part({ kind: 'chain', power: 5, speed: 200, ratio: 2.5, rows: 2, teeth: 25, centreDistance: 900 }).part;
  expect(sized).toMatchObject({ pitch: 19.05, rows: 2, teeth: [25, 63], links: 140 });
  expectNear(sized.centreDistance, 907.1);
  expect(sized.assumed).not.toHaveProperty('centrePitches');
});

it('sizes a belt on them: 2 · 600 + π · 375 / 2 + 125² / 2400 = 1796 mm', () => {
  const sized = part(`${BELT}, сечение Б, d1=125, a=600`).part;
  expect(sized).toMatchObject({ section: 'B', diameters: [125, 250], length: 1800 });
  expect(sized.steps.filter(({ own }) => own).map(({ value }) => value)).toEqual([125, 600]);
});

it('lengthens a key for cast iron: 2 · 300 000 / (45 · 3.5 · 60) + 14 = 77.5 mm', () => {
  expect(part({ kind: 'key', torque: 300, diameter: 45, hub: 'cast-iron' }).part.length).toBe(80);
});

it.each([
  ['цепь 3 кВт 120 об/мин u=6 z1=25', { code: 'chain-teeth', usual: 19 }],
  [`${CHAIN} a=300 мм`, { code: 'chain-centres' }],
  ['однорядная цепь 5000 Нм 40 об/мин u=2', { code: 'chain-one-row' }],
  ['ремень Z 30 кВт 950 об/мин u=2', { code: 'belt-given', cause: 'section' }],
  ['клиновой ремень 1 кВт 1410 об/мин u=3,1 сечение А d1=100', { code: 'belt-below-table', limit: 112, pulley: 112 }],
  [`${BELT} d1=125, межосевое 1600 мм`, { code: 'belt-given', cause: 'centreDistance' }],
])('names what stops «%s»', (text, reason) => {
  expect(part(text).reasons).toMatchObject([reason]);
});
