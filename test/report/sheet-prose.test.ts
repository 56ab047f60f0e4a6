import { describe, expect, it } from 'vitest';
import { lines, read } from '../support/tables.js';

const column = ({ variants }, key) => variants.map(({ task }) => task.values[key]);
const _ = undefined;

describe('a table in two strips', () => {
  const TITLE = 'Выбрать червячный редуктор, n1 = 1500 об/мин';
  const FIRST = ['Вариант;1;2', 'Т2, Н·м;180;240', 'u;20;25'];
  const SECOND = ['Вариант;3;4', 'Т2, Н·м;500;560', 'u;20;25'];

  it.each([
    [[], 'Работа в три смены.', [24, 24, 24, 24]],
    [['Продолжение таблицы'], 'Работа в три смены.', [24, 24, 24, 24]],
    [[], 'Примечание. Для нечётных вариантов 8 ч в сутки, для чётных — 16 ч.', [8, 16, 8, 16]],
  ])('has one title and one note: %s %s', async (between, note, hours) => {
    const sheet = await read(lines(TITLE, ...FIRST, ...between, ...SECOND, note));
    expect(sheet.tables).toHaveLength(1);
    expect(column(sheet, 'hoursPerDay')).toEqual(hours);
    expect(column(sheet, 'inputSpeed')).toEqual([1500, 1500, 1500, 1500]);
  });

  it('shares only the title if each strip has a note', async () => {
    const sheet = await read(lines(TITLE, ...FIRST, 'Примечание: одна смена', ...SECOND, 'Примечание: три смены'));
    expect(column(sheet, 'hoursPerDay')).toEqual([8, 8, 24, 24]);
    expect(column(sheet, 'type')).toEqual(['worm', 'worm', 'worm', 'worm']);
  });
});

describe('an unquoted note with semicolons', () => {
  const DOWN = ['Вариант;T2, Н·м;n2, об/мин', '1;200;36', '2;250;45'];
  const ACROSS = ['Вариант;1;2', 'T2, Н·м;200;250', 'n2, об/мин;36;45'];

  it.each([
    // 5 · 365 · 0.8 · 24 · 0.5.
    ['Ксут = 0,5; Кгод = 0,8; срок службы 5 лет', 'life', 17520],
    ['Ксут=0,5;Кгод=0,8;срок службы 5 лет', 'life', 17520],
    ['Работа в две смены; нагрузка реверсивная', 'hoursPerDay', 16],
    ['Редуктор червячный; 2 смены; сильные толчки', 'load', 'heavy'],
  ])('is text: %s', async (note, key, value) => {
    for (const table of [DOWN, ACROSS])
      for (const text of [lines(...table, note), lines(note, ...table)])
        expect(column(await read(text), key)).toEqual([value, value]);
  });

  it('is text between commas', async () => {
    const sheet = await read(
      lines('Вариант,T2,n2', '1,200,36', '2,250,45', 'Ксут = 0,5; Кгод = 0,8; срок службы 5 лет'),
    );
    expect(column(sheet, 'life')).toEqual([17520, 17520]);
  });

  it('is not a header or a row that has spaces', async () => {
    const sheet = await read(lines('Номер варианта; T2, Н·м; n2, об/мин', ...DOWN.slice(1)));
    expect(column(sheet, 'torque')).toEqual([200, 250]);
    expect(column(await read(lines(...ACROSS, 'Тип редуктора; червячный; цилиндрический')), 'type')).toEqual([
      'worm',
      'helical',
    ]);
  });
});

describe('a note on the elements of a scheme', () => {
  const [CHAIN, BELT] = [
    'муфта, червячный редуктор, цепная передача',
    'ремённая передача, цилиндрический редуктор, муфта',
  ];
  const RATIOS = 'Передаточное число цепной передачи принять равным 2, ремённой — 2,5.';
  const table = (...schemes) => [
    'Вариант;Схема;Pвых, кВт;nвых, об/мин',
    ...schemes.map((one, i) => `${i + 1};${one};3;40`),
  ];

  it.each([
    [[...table(1, 2, 3), `Схема 1: ${CHAIN}.`, `Схема 2: ${BELT}.`, 'Схема 3: муфта, редуктор, муфта.']],
    [table(CHAIN, BELT, 'муфта, редуктор, муфта')],
  ])('gives each variant the ratio of its own stage', async (rows) => {
    const sheet = await read(lines(...rows, RATIOS));
    expect(column(sheet, 'openRatio')).toEqual([2, 2.5, _]);
    expect(sheet.said).toContain('Только «муфта → редуктор → цепь»: u открытой передачи 2.');
    expect(sheet.said).not.toMatch(/Для всех|не учёл|В тексте/);
  });

  it.each([
    'Потерями в муфте пренебречь.',
    'Муфта упругая.',
    'Цепь роликовая.',
    'КПД редуктора принять 0,96, КПД ремённой передачи 0,95. Потерями в муфте пренебречь.',
    'Ремённую и цепную передачи рассчитать по ГОСТ.',
    RATIOS,
  ])('leaves the scheme as it is: %s', async (note) => {
    const rows = ['Вариант;Pвых, кВт;nвых, об/мин', '1;3;40'];
    for (const text of [
      lines(`Привод: ${BELT}`, ...rows, note),
      lines(`Привод: ${BELT}. ${note}`, ...rows),
      lines(...table(1), `Схема 1: ${BELT}.`, note),
    ])
      expect(column(await read(text), 'scheme')).toEqual(['v-belt,reducer,coupling']);
  });

  it('names a stage that the scheme lacks', async () => {
    const { said } = await read(
      lines(`Привод: ${BELT}`, 'Вариант;Pвых, кВт;nвых, об/мин', '1;3;40', 'Цепь роликовая.'),
    );
    expect(said).toMatch(/не учёл: «Цепь/);
  });
});

it('takes the pull from Sнаб and Sсб, and no torque from a load graph', async () => {
  const sheet = await read(
    lines(
      'Вариант;Натяжение ветвей, Н;;Скорость, м/с;Dзв, мм;График нагрузки;;',
      ';Sнаб;Sсб;;;T2;t1/t;t2/t',
      '1;5200;1200;0,5;300;0,6;0,3;0,7',
    ),
  );
  expect(sheet.rows).toEqual([{ force: 4000, velocity: 0.5, drumDiameter: 300 }]);
  expect(sheet.said).toContain('«График нагрузки, t2/t»');
});

it('reads «Кол-во смен» and «Класс нагрузки»', async () => {
  const { rows } = await read(lines('T2, Н·м;n2, об/мин;Кол-во смен;Класс нагрузки', '200;36;2;сильные толчки'));
  expect(rows).toMatchObject([{ hoursPerDay: 16, load: 'heavy' }]);
});
