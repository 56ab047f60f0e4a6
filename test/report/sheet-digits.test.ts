import { expect, it } from 'vitest';
import { lines, read } from '../support/tables.js';

const TENS = ['Предпоследняя цифра шифра;0;1', 'n1, об/мин;1000;1500', 'n2, об/мин;25;50'];
const UNITS = ['Последняя цифра шифра;1;2', 'T2, Н·м;200;300'];
const byCode = ({ variants }) =>
  variants.map(
    ({ number, task: { values } }) => `${number} ${values.torque} ${values.inputSpeed}/${values.outputSpeed}`,
  );

it.each([
  ['across', [...TENS, ...UNITS]],
  ['across, the single input first', [...UNITS, '', ...TENS]],
  [
    'across, named over the digits',
    [
      'Величина;Последняя цифра шифра;',
      ';1;2',
      UNITS[1],
      'Величина;Предпоследняя цифра шифра;',
      ';0;1',
      ...TENS.slice(1),
    ],
  ],
  [
    'down',
    [
      'Последняя цифра зачётной книжки;T2, Н·м',
      '1;200',
      '2;300',
      'Предпоследняя цифра;n1;n2',
      '10;1000;25',
      '1;1500;50',
    ],
  ],
  [
    'side by side',
    ['Последняя цифра шифра;T2, Н·м;Предпоследняя цифра шифра;n1;n2', '1;200;0;1000;25', '2;300;1;1500;50'],
  ],
  [
    'in English',
    ['Last digit of the code;T2, Nm;Second last digit of the code;n1;n2', '1;200;0;1000;25', '2;300;1;1500;50'],
  ],
  [
    'named in their titles',
    [
      ...['Таблица 1. По последней цифре шифра', 'Вариант;T2, Н·м;Тип', '1;200;червячный', '2;300;то же'],
      ...['Таблица 2. По предпоследней цифре шифра', 'Вариант;n1;n2', '0;1000;25', '1;1500;50'],
    ],
  ],
])('puts together tables for two digits: %s', async (_, text) => {
  expect(byCode(await read(lines(...text)))).toEqual([
    '01 200 1000/25',
    '02 300 1000/25',
    '11 200 1500/50',
    '12 300 1500/50',
  ]);
});

it('reads one table whose header gives its columns to two digits', async () => {
  const header = ['Цифра;По последней цифре шифра;По предпоследней цифре шифра;', 'шифра;T2, Н·м;n1;n2'];
  const found = byCode(await read(lines(...header, '0;200;1000;25', '1, 2;300;1500;50')));
  expect([found.length, found[1], found[6]]).toEqual([9, '01 300 1000/25', '20 200 1500/50']);
});

it.each([
  [['Вариант;0;1', 'По последней цифре шифра', 'T2, Н·м;200;300', 'По предпоследней цифре шифра', ...TENS.slice(1)]],
  [['Вариант;;0;1', 'По последней цифре;T2, Н·м;200;300', `По предпоследней цифре;${TENS[1]}`, `;${TENS[2]}`]],
])('reads one table whose rows are grouped by digit: %j', async (text) => {
  expect(byCode(await read(lines(...text)))).toEqual([
    '00 200 1000/25',
    '01 300 1000/25',
    '10 200 1500/50',
    '11 300 1500/50',
  ]);
});

it('keeps apart tasks, tables with the same inputs, and whole codes', async () => {
  expect((await read(lines(...TENS, ...TENS.with(1, 'n1, об/мин;750;750')))).rows).toHaveLength(4);
  const tasks = await read(lines('Задача 1', ...TENS, 'Задача 2', ...UNITS));
  expect(tasks.variants.map(({ number }) => number)).toEqual(['0', '1', '1', '2']);
  const whole = await read(lines('Предпоследняя цифра;Последняя цифра;T2, Н·м;n2', '0;1;200;25', '1;1;300;50'));
  expect(whole.rows).toHaveLength(2);
});

it('warns where only a note gives the columns to two digits', async () => {
  const note = 'Момент выбирают по последней цифре шифра, частоту — по предпоследней.';
  const { said } = await read(lines(note, 'Вариант;T2, Н·м;n2', '1;200;25', '2;300;50'));
  expect(said).toContain('каждый вариант я взял целиком');
});

it.each([
  ['place', [...TENS.with(0, 'Вторая цифра шифра;0;1'), ...UNITS]],
  ['digits', [...TENS.with(0, 'Предпоследняя цифра шифра;1;1'), ...UNITS]],
  ['digits', [...TENS.with(0, 'Предпоследняя цифра шифра;11;12'), ...UNITS]],
  ['notes', [...TENS, ...UNITS, 'Примечание. Для варианта 1 нагрузка реверсивная.']],
])('refuses with its cause: %s', async (why, text) => {
  await expect(read(lines(...text))).rejects.toMatchObject({ id: 'sheet-by-digits', args: { why } });
});
