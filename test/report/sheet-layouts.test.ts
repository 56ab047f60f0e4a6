// Model-written layouts of the kinds that assignment books use.
import { expect, it } from 'vitest';
import { isPastedTable } from '../../src/report/sheet/read/pasted.js';
import { docx, xlsx } from '../support/office.js';
import { belt, duty, lines, read } from '../support/tables.js';

const belts = (more = {}) => [belt(4000, 0.8, 300, more), belt(5000, 1.1, 250, more)];
const duties = (more = {}, other = more) => [duty(400, 1500, 47, more), duty(630, 1000, 40, other)];
const DOWN = ['Вариант;T2, Н·м;n1;n2', '1;400;1500;47', '2;630;1000;40'];
const ACROSS = ['Вариант;1;2', 'F, кН;4;5', 'v, м/с;0,8;1,1', 'D, мм;300;250'];
const [WORM, HELICAL] = [{ type: 'worm' }, { type: 'helical' }];
const cells = (rows) => rows.map((row) => row.split(';'));

const PASTED = [
  ['tabs', lines(...ACROSS).replaceAll(';', '\t'), belts()],
  [
    'bars',
    lines('| Вариант | T2, Н·м | n1 | n2 |', '|---|:-:|---|---|', '| 1 | 400 | 1500 | 47 |', '| 2 | 630 | 1000 | 40 |'),
    duties(),
  ],
  [
    'a drawn frame',
    lines('┌───┬───┐', '│№│T2, Н·м│n1│n2│', '├───┼───┤', '│1│400│1500│47│', '│2│630│1000│40│', '└───┴───┘'),
    duties(),
  ],
  [
    'spaces, with an empty cell',
    lines(
      'Вариант  Часов в сутки  T2, Н·м  n1    n2',
      '1        16             400      1500  47',
      '2                       630      1000  40',
    ),
    duties({ hoursPerDay: 16 }, {}),
  ],
  ['single spaces', lines('Вариант F, кН v, м/с D, мм', '1 4 0,8 300', '2 5 1,1 250'), belts()],
  [
    'single spaces and long headings',
    lines('№ Тяговая сила F, кН Скорость ленты v, м/с Диаметр барабана D, мм', '1 4 0,8 300', '2 5 1,1 250'),
    belts(),
  ],
  [
    'single spaces and a word',
    lines('Вариант Тип T2 n1 n2', '1 червячный 400 1500 47', '2 цилиндрический 630 1000 40'),
    duties(WORM, HELICAL),
  ],
  [
    'single spaces, across',
    lines('Реши все', 'Вариант 1 2', 'Тяговая сила F, кН 4 5', 'Скорость ленты v, м/с 0,8 1,1', 'D, мм 300 250'),
    belts(),
  ],
];

it.each(PASTED)('reads a table pasted with %s', async (_, text, expected) => {
  expect((await read(text)).rows).toEqual(expected);
  expect(isPastedTable(text)).toBe(true);
});

it.each([
  lines(...DOWN.slice(0, 2)),
  lines(...DOWN, 'у меня вариант 2'),
  lines('второй вариант', ...ACROSS),
  lines('2 вариант', ...ACROSS),
  lines('Вариант №2', ...DOWN),
  lines('момент 400 500', 'обороты на входе 1500 1000', 'часов в сутки 8 16'),
  lines('Момент: 400', 'n1: 1500', 'n2: 47'),
])('leaves to the text reader: %s', (text) => expect(isPastedTable(text)).toBe(false));

it.each([
  [
    'name, symbol and unit in three columns',
    lines(
      'Параметр;Обозначение;Ед. изм.;Варианты;',
      ';;;1;2',
      'Тяговая сила;F;кН;4;5',
      'Скорость ленты;v;м/с;0,8;1,1',
      'Диаметр барабана;D;м;0,3;0,25',
    ),
    belts(),
  ],
  [
    'numbered parameters',
    lines('№;Параметр;Вар. 1;Вар. 2', '1;F, кН;4;5', '2;v, м/с;0,8;1,1', '3;D, мм;300;250'),
    belts(),
  ],
  ['units after the variants', lines('Вариант;1;2;', 'F;4;5;кН', 'v;48;66;м/мин', 'D;30;25;см'), belts()],
  [
    'variants across, in two bands',
    lines('Реверсивный', ...ACROSS, 'Вариант;3;4', ...ACROSS.slice(1)),
    [...belts({ reversing: true }), ...belts({ reversing: true })],
  ],
  [
    'variants across, with words',
    lines(
      'Вариант;1;2',
      'Тип;червячный;цилиндрический',
      'T2, Н·м;400;630',
      'n1;1500;1000',
      'n2;47;40',
      'Нагрузка;сильные толчки;то же',
    ),
    duties({ ...WORM, load: 'heavy' }, { ...HELICAL, load: 'heavy' }),
  ],
  [
    'a value merged over all variants',
    xlsx({
      rows: [...cells(ACROSS), ['Часов в сутки', 16], ['Тип редуктора', 'червячный']],
      merges: ['B5:C5', 'B6:C6'],
    }),
    belts({ hoursPerDay: 16, ...WORM }),
  ],
  [
    'a caption among the parameters',
    lines(...ACROSS, 'Условия работы', 'Часов в сутки;16;16'),
    belts({ hoursPerDay: 16 }),
  ],
  ['one variant, as names and values', lines('Момент, Н·м;400', 'n1;1500', 'n2;47'), [duty(400, 1500, 47)]],
  ['two halves side by side', lines('Вар.;T2, Н·м;n1;n2;Вар.;T2, Н·м;n1;n2', '1;400;1500;47;2;630;1000;40'), duties()],
  [
    'two titled tables side by side',
    lines('Червячные;;;;;Цилиндрические', '№;T2, Н·м;n1;n2;;№;T2, кН·м;n1;n2', '1;400;1500;47;;1;0,63;1000;40'),
    duties(WORM, HELICAL),
  ],
  [
    'sections in the body',
    lines(DOWN[0], 'Червячные редукторы', DOWN[1], 'Цилиндрические редукторы', DOWN[2]),
    duties(WORM, HELICAL),
  ],
  [
    'a table continued on the next page',
    lines(
      'Таблица 1. Редуктор червячный',
      DOWN[0],
      '1;2;3;4',
      DOWN[1],
      '',
      'Продолжение таблицы 1',
      DOWN[0],
      '1;2;3;4',
      DOWN[2],
    ),
    duties(WORM),
  ],
  [
    'a page that repeats only the numbering',
    lines('Редуктор червячный', DOWN[0], '1;2;3;4', DOWN[1], 'Окончание табл. 1', '1;2;3;4', DOWN[2]),
    duties(WORM),
  ],
  // 5 · 365 · 0.8 · 16
  [
    'a note under the table',
    lines(...DOWN, 'Примечание. Срок службы 5 лет, Кгод = 0,8, работа в две смены.'),
    duties({ life: 23_360, hoursPerDay: 16 }),
  ],
  // 5 · 365 · 8, and 5 · 365 · 24
  [
    'years in the title, shifts in a column',
    lines('Срок службы 5 лет', `${DOWN[0]};Число смен`, `${DOWN[1]};1`, `${DOWN[2]};3`),
    duties({ life: 14_600, hoursPerDay: 8 }, { life: 43_800, hoursPerDay: 24 }),
  ],
  // 4 · 250 · 2 · 7
  [
    'days, shifts and their length',
    lines(
      `${DOWN[0]};Срок службы, лет;Рабочих дней в году;Число смен;Продолжительность смены, ч`,
      `${DOWN[1]};4;250;2;7`,
    ),
    [duty(400, 1500, 47, { life: 14_000, hoursPerDay: 14 })],
  ],
  [
    'a life with no unit',
    lines(`${DOWN[0]};Срок службы`, `${DOWN[1]};20000`, `${DOWN[2]};3 года`),
    duties({ life: 20_000 }, { life: 8760 }),
  ],
  [
    'names and values over the table',
    lines('Тип редуктора;червячный', 'Часов в сутки;16', 'Температура, °C;35', '', ...DOWN),
    duties({ ...WORM, hoursPerDay: 16, ambient: 35 }),
  ],
  [
    'names and values under the table',
    lines(...DOWN, 'Часов в сутки;16', 'Температура, °C;35'),
    duties({ hoursPerDay: 16, ambient: 35 }),
  ],
  [
    'a column that overrides the title',
    lines('Работа 24 ч в сутки', `${DOWN[0]};Часов в сутки`, `${DOWN[1]};10`, `${DOWN[2]};`),
    duties({ hoursPerDay: 10 }, { hoursPerDay: 24 }),
  ],
  [
    'a title page',
    lines(
      'Кафедра «Детали машин», 2025/2026 учебный год',
      'Группа МТ-21, 2 курс, 4 семестр',
      'Срок сдачи 15.12.2026, ауд. 305',
      'Варианты 1-30',
      ...DOWN,
      'Преподаватель ______',
    ),
    duties(),
  ],
  [
    'conditions for two tasks',
    lines(
      'Во всех заданиях работа 16 ч в сутки',
      'Задание 1. Червячный редуктор',
      ...DOWN.slice(0, 2),
      'Примечание: реверс',
      'Задание 2. Цилиндрический редуктор',
      DOWN[0],
      DOWN[2],
    ),
    duties({ ...WORM, hoursPerDay: 16, reversing: true }, { ...HELICAL, hoursPerDay: 16 }),
  ],
  [
    'names, symbols and units in three rows',
    lines(
      'Вариант;Тяговая сила;Скорость ленты;Диаметр барабана',
      ';Fл;v;Dб',
      ';кН;м/с;м',
      '1;4;0,8;0,3',
      '2;5;1,1;0,25',
    ),
    belts(),
  ],
  [
    'a caption over the headings',
    xlsx({
      rows: cells(['Вариант;Исходные данные', ';F, кН;v, м/с;D, мм', '1;4;0,8;300', '2;5;1,1;250']),
      merges: ['A1:A2', 'B1:D1'],
    }),
    belts(),
  ],
  [
    'shafts over their figures',
    lines('Вариант;Выходной вал;;Входной вал', ';T, Н·м;n, об/мин;n, об/мин', '1;400;47;1500', '2;630;40;1000'),
    duties(),
  ],
  [
    'a table away from the corner',
    xlsx({
      rows: [[], [null, null, 'Редуктор червячный'], ...cells(DOWN).map((row) => [null, null, ...row])],
      merges: ['C2:F2'],
    }),
    duties(WORM),
  ],
  ['a centred title', xlsx({ rows: [[null, 'Редуктор червячный'], ...cells(DOWN)], merges: ['B1:C1'] }), duties(WORM)],
  ['a sheet named for its type', xlsx({ name: 'Червячные', rows: cells(DOWN) }), duties(WORM)],
  [
    'a total, and a table of marks after it',
    lines(...DOWN, 'Итого;1030;2500;87', '', 'Этап;Балл;Неделя;Вес', '1;10;4;20', '2;20;8;30'),
    duties(),
  ],
  ['variants down, then across', lines(...DOWN, '', ...ACROSS), [...duties(), ...belts()]],
  [
    'units in the cells',
    lines('Вариант;Момент;n1;n2', '1;0,4 кН·м;1500 об/мин;47 об/мин', '2;630 Н·м;1000 об/мин;40 об/мин'),
    duties(),
  ],
  ['degrees Fahrenheit', lines(`${DOWN[0]};Ambient, °F`, `${DOWN[1]};95`), [duty(400, 1500, 47, { ambient: 35 })]],
  [
    'conditions for ranges of variants',
    lines('Для вариантов 1, 3–5 редуктор червячный, для 2 цилиндрический', ...DOWN),
    duties(WORM, HELICAL),
  ],
  [
    'a condition for even variants',
    lines(...DOWN, 'Примечание: для чётных вариантов работа реверсивная'),
    duties({}, { reversing: true }),
  ],
  [
    'variants named after their condition',
    lines('Редуктор червячный. Работа 24 ч в сутки для варианта 2.', ...DOWN),
    duties(WORM, { ...WORM, hoursPerDay: 24 }),
  ],
  ['a date and an example in the title', lines('# Exported: 2015-11-10', 'Пример: Ч-100-31,5', ...ACROSS), belts()],
  ['a code fence', lines('```', ...DOWN, '```'), duties()],
  [
    'an overload',
    lines(`${DOWN[0]};Коэффициент перегрузки`, `${DOWN[1]};1,5`),
    [duty(400, 1500, 47, { peakTorque: 600 })],
  ],
  [
    'a Word page with a legend and raised powers',
    docx(
      'Задание 3. Спроектировать привод ленточного конвейера',
      '1 – электродвигатель; 2 – муфта; 3 – червячный редуктор; 4 – цепная передача; 5 – барабан',
      'Таблица 3',
      [
        ['Величина', { text: 'Варианты', span: 2 }],
        [{ up: true }, 1, 2],
        ['F·10^3, Н', 4, 5],
        ['v, м/с', '0,8', '1,1'],
        ['D·10^-1, м', 3, '2,5'],
      ],
      'Срок службы 20000 ч.',
    ),
    belts({ scheme: 'coupling,reducer,chain', ...WORM, load: 'uniform', life: 20_000 }),
  ],
  [
    'a Word table on an uneven grid',
    docx([
      ['Вариант', { text: 'T2, Н·м', span: 2 }, 'n1, мин^-1', 'n2'],
      [1, { text: 400, span: 2 }, 1500, 47],
      [2, { text: 630, span: 2 }, 1000, 40],
    ]),
    duties(),
  ],
  [
    'a chain conveyor',
    lines(
      'Вариант;1;2',
      'Тяговая сила цепи F, кН;2;3',
      'Скорость тяговой цепи v, м/с;0,5;0,6',
      'Шаг тяговой цепи p, мм;80;100',
      'Число зубьев звездочки z;7;9',
    ),
    [
      { force: 2000, velocity: 0.5, pitch: 80, teeth: 7 },
      { force: 3000, velocity: 0.6, pitch: 100, teeth: 9 },
    ],
  ],
])('reads %s', async (_, file, expected) => expect((await read(file)).rows).toEqual(expected));

it.each([
  ['a condition that no input holds', lines('Среда взрывоопасная', ...DOWN), /не учёл: «.*взрывоопасная/],
  ['a power that may be either shaft’s', lines('Мощность 3 кВт', 'Вариант;n1;n2', '1;1500;50'), /не учёл: «.*3 кВт/],
  [
    'a value that has lost its merge',
    lines(`${DOWN[0]};Часов в сутки`, `${DOWN[1]};24`, DOWN[2], DOWN[2]),
    /только у первого варианта: «Часов в сутки»/,
  ],
  ['figures under no heading', xlsx({ rows: cells([DOWN[0], `${DOWN[1]};24`]) }), /«без заголовка»/],
  ['rows of no table', lines(...DOWN, '', 'Этап;Балл;Неделя', '1;10;4', '2;20;8'), /не читал строки: 6–7/],
])('speaks of %s', async (_, file, pattern) => expect((await read(file)).said).toMatch(pattern));
