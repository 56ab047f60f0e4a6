import { describe, expect, it } from 'vitest';
import { docx, xlsx } from '../support/office.js';
import { belt, lines, read } from '../support/tables.js';

const BARE = ['Вариант;Момент на выходе;Скорость выходного вала', '1;25;5', '2;40;6'];
const TABLE = ['Вариант;T2, Н·м;n2, об/мин', '1;200;50', '2;300;60', '3;400;30'];
const column = ({ variants }, key) => variants.map(({ task }) => task.values[key]);
const _ = undefined;

describe('a unit in the text by a table', () => {
  // 1 kgf = 9.807 N, and 1 rad/s = 9.549 rpm.
  it.each([
    ['Примечание: скорость — в рад/с', 25, 47.75],
    ['Червячный редуктор (момент в кН·м, скорость в рад/с)', 25_000, 47.75],
    ['Моменты даны в кгс·м', 245.17, 5],
    ['Единица момента кгс·м', 245.17, 5],
    ['В кгс·м приведены моменты.', 245.17, 5],
    ['Момент дан не в Н·м, а в кгс·м', 245.17, 5],
    ['Результаты представить в кН·м', 25, 5],
  ])('%s', async (note, torque, speed) => {
    for (const file of [
      lines(note, ...BARE),
      lines(...BARE, note),
      docx(
        BARE.map((row) => row.split(';')),
        note,
      ),
    ]) {
      const { rows, said } = await read(file);
      expect(rows[0]).toMatchObject({ torque: expect.closeTo(torque, 1), outputSpeed: expect.closeTo(speed, 1) });
      expect(said).toMatch(/рад\/с|к(Н|гс)·м/);
    }
  });

  it.each(['F в кН, v в м/мин, D в см', 'Исходные данные привода (F, кН; v, м/мин; D, см)'])('%s', async (title) =>
    expect((await read(lines(title, 'Вариант;F;v;D', '1;3;30;40', '2;4;30;40'))).rows[0]).toEqual(belt(3000, 0.5, 400)),
  );

  it.each([
    ['Для варианта 2 момент дан в кгс·м', 'sheet-unit-unclear'],
    ['Значения момента умножить на 10', 'sheet-scaled'],
    ['Моменты даны в десятках Н·м', 'sheet-scaled'],
  ])('refuses «%s»', (note, id) => expect(read(lines(...TABLE, note))).rejects.toMatchObject({ id }));

  it.each([
    ['Вариант;T2, Н·м;n1;n2', '1;200;1500;5', 'Скорость в рад/с'],
    ['Вариант;F, кН;v;D, мм', '1;3;0,5;300', 'Скорость скольжения в м/мин'],
  ])('does not guess the column in «%s»', (...rows) =>
    expect(read(lines(...rows))).rejects.toMatchObject({ id: 'sheet-unit-unclear' }),
  );

  it('keeps the heading’s own, and says so', async () => {
    const { rows, said } = await read(lines(...TABLE, 'Моменты даны в кгс·м'));
    expect([rows[0].torque, said]).toEqual([200, expect.stringContaining('считал по заголовку')]);
  });
});

it.each([
  ['Срок службы для варианта 1 — 12 500 ч.', 'life', [12_500, _, _]],
  ['Ресурс для вариантов 1–2 — 10 000 ч, для остальных — 20 000 ч.', 'life', [10_000, 10_000, 20_000]],
  ['Число пусков в час для варианта 1 — 20, для остальных — 5.', 'startsPerHour', [20, 5, 5]],
  ['Температура для вар. 1, 2 — 30 градусов, для вар. 3 — 45', 'ambient', [30, 30, 45]],
  ['Для вар. 1 – 1 червячный, для вар. 2 – 3 конический', 'type', ['worm', 'bevel', 'bevel']],
  ['Работа реверсивная (варианты 1, 3) и нереверсивная (вариант 2).', 'reversing', [true, false, true]],
  ['Червячный редуктор (варианты 1–3), две смены', 'hoursPerDay', [16, 16, 16]],
  ['В строках 1–2 нагрузка реверсивная', 'reversing', [_, _, _]],
  ['Температура соответственно 20, 30 и 25 °С', 'ambient', [_, _, _]],
  ['Лабораторная работа № 3 (4 часа)', 'hoursPerDay', [_, _, _]],
])('reads the note «%s»', async (note, key, expected) =>
  expect(column(await read(lines(...TABLE, note)), key)).toEqual(expected),
);

it.each([['Работа не более 16 ч в сутки', '«Работа не более 16 ч в сутки» — предел']])(
  'speaks of «%s»',
  async (note, words) => expect((await read(lines(...TABLE, note))).said).toContain(words),
);

it.each([
  ['outer bars', (row) => `| ${row.replaceAll(';', ' | ')} |`],
  ['bold cells', (row) => `| **${row.replaceAll(';', '** | **')}** |`],
  ['an empty first column', (row) => `;${row}`],
])('keeps the title of a table with %s', async (_name, write) => {
  const { rows } = await read(lines('Червячный, n1=1500 об/мин, 2 смены', ...TABLE.map(write)));
  expect(rows[0]).toEqual({ type: 'worm', inputSpeed: 1500, hoursPerDay: 16, torque: 200, outputSpeed: 50 });
});

it('carries a title onto another worksheet only where the table goes on', async () => {
  const [header, first, second] = TABLE.map((row) => row.split(';'));
  const hoursUnder = async (...title) => {
    const sheets = [
      [['Работа в две смены'], header, first],
      [...title, header, second],
    ];
    return column(await read(xlsx(...sheets.map((rows) => ({ rows })))), 'hoursPerDay');
  };
  expect([await hoursUnder(['Продолжение таблицы 1']), await hoursUnder()]).toEqual([
    [16, 16],
    [16, _],
  ]);
});

it('reads a load in one word, and names the shocks that it took', async () => {
  const sheet = await read(lines('T2, Н·м;n2;Нагрузка', '200;50;пост.', '200;50;толчки', '200;50;удары'));
  expect(column(sheet, 'load')).toEqual(['uniform', 'moderate', 'heavy']);
  expect(sheet.said).toMatch(/«толчки».*средние.*«удары».*сильные/s);
});

it('takes «Tmax» beside a torque for its peak', async () =>
  expect((await read(lines('T2, Н·м;Tmax, кН·м;n2', '200;0,4;50'))).rows).toEqual([
    { torque: 200, peakTorque: 400, outputSpeed: 50 },
  ]));
