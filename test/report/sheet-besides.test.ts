import { describe, expect, it } from 'vitest';
import { zip } from '../support/office.js';
import { lines, read } from '../support/tables.js';

const WORM = 'Червячный редуктор, n1 = 1500 об/мин';
const HEAD = 'Вариант;T2, Н·м;n2, об/мин';
const each = ({ variants }, key) => variants.map(({ task }) => task.values[key]);
const withColumn = (heading, ...cells) =>
  read(lines(WORM, `${HEAD};${heading}`, ...cells.map((cell, i) => `${i + 1};300;50;${cell}`)));

const odsText = (text) => `<table:table-cell office:value-type="string"><text:p>${text}</text:p></table:table-cell>`;
/** One variant, in a file with a number style as LibreOffice writes it. */
const styledOds = (heading, cell) =>
  zip({
    'content.xml': `<office:document-content><office:automatic-styles><number:percentage-style><number:text>%</number:text></number:percentage-style></office:automatic-styles><office:body><office:spreadsheet><table:table table:name="A"><table:table-row>${['T2', 'n2', heading].map(odsText).join('')}</table:table-row><table:table-row>${odsText(300)}${odsText(50)}<table:table-cell ${cell}</table:table-cell></table:table-row></table:table></office:spreadsheet></office:body></office:document-content>`,
  });

it('reads an ODS whose number style has text', async () => {
  const sheet = await read(styledOds('ПВ', 'office:value-type="percentage" office:value="0.4"><text:p>40%</text:p>'));
  expect(each(sheet, 'dutyCycle')).toEqual([40]);
});

it.each([
  [
    'Часов в сутки',
    'office:value-type="time" office:time-value="PT07H30M00S"><text:p>07:30</text:p>',
    'hoursPerDay',
    7.5,
  ],
  ['Fr2', 'office:value-type="float" office:value="150.125"><text:p>150 кН</text:p>', 'radialOutput', 150125],
])('reads what the format shows under «%s»', async (heading, cell, key, value) => {
  expect(each(await read(styledOds(heading, cell)), key)).toEqual([value]);
});

it('says that a comment is not read', async () => {
  const cell =
    'office:value-type="float" office:value="8"><office:annotation><text:p>реверс</text:p></office:annotation>';
  expect((await read(styledOds('Часов в сутки', cell))).said).toContain('Всплывающие примечания');
});

describe('a condition in a heading', () => {
  it.each([
    ['Срок службы при двухсменной работе, лет', 5, 16],
    ['Срок службы (лет) при работе в 2 смены', 5, 16],
    ['Срок службы при круглосуточной работе, лет', 5, 24],
    ['Число смен по 7 ч', 2, 14],
  ])('is applied: %s', async (heading, cell, hours) => {
    const sheet = await withColumn(heading, cell);
    expect(each(sheet, 'hoursPerDay')).toEqual([hours]);
    expect(sheet.said).not.toContain('не учёл');
  });

  it.each(['Момент с запасом 20 %, Н·м', 'Момент при КПД 0,8, Н·м'])('is named: %s', async (heading) => {
    expect((await read(lines(WORM, `Вариант;${heading};n2`, '1;300;50'))).said).toContain('есть условие');
  });

  it('is named where a column overrides it', async () => {
    expect((await withColumn('Срок службы при двухсменной работе, лет;Часов в сутки', '5;8')).said).toContain(
      'есть условие',
    );
  });
});

describe('a heading with two quantities', () => {
  it.each([
    ['Срок службы, лет / число смен', '3/2', { hoursPerDay: 16 }],
    ['Срок службы, лет (число смен)', '3 (2)', { hoursPerDay: 16 }],
    ['Работа, ч/сут / пусков в час', '8/10', { hoursPerDay: 8, startsPerHour: 10 }],
    ['Fr1/Fr2, кН', '0,5/2', { radialInput: 500, radialOutput: 2000 }],
  ])('gives both: %s', async (heading, cell, values) => {
    expect((await withColumn(heading, cell)).rows).toMatchObject([values]);
  });

  it.each(['Работа/пауза', 'Цикл: работа/пауза', 'Цикл работа/пауза', 'Режим: работа/пауза', 'Цикл (работа/пауза)'])(
    'gives its last unit to both: %s',
    async (name) => {
      const sheet = await withColumn(`${name}, мин`, '4/6');
      expect(sheet.rows).toMatchObject([{ dutyCycle: 40 }]);
      expect(each(sheet, 'hoursPerDay')).toEqual([undefined]);
    },
  );

  it.each(['Fr2/пауза, мин', 'Срок службы / Fr2, кН'])('is refused where the unit fits only one: %s', async (name) => {
    await expect(withColumn(name, '4/6')).rejects.toMatchObject({ id: 'sheet-paired-unit' });
  });

  it.each(['Число смен / Fr2, кН', 'Пусков в час / Fr2, кН', 'ПВ / Fr2, кН'])(
    'needs no unit for a count: %s',
    async (name) => {
      expect((await withColumn(name, '2/3')).rows).toMatchObject([{ radialOutput: 3000 }]);
    },
  );

  it('is refused over one figure', async () => {
    await expect(withColumn('Срок службы, лет / число смен', '3')).rejects.toMatchObject({ id: 'sheet-paired' });
  });
});

it.each(['Характер нагрузки', 'Нагрузка', 'Режим работы'])('reads a constant load under «%s»', async (heading) => {
  expect(each(await withColumn(heading, 'постоянная', 'Постоянный'), 'load')).toEqual(['uniform', 'uniform']);
});

const withNote = (note) => read(lines(WORM, HEAD, '1;300;50', '2;400;30', note));

it.each([
  'Момент принять на 10 % больше',
  'Момент взять в 1,5 раза меньше',
  'Момент удвоить',
  'Момент повысить на 15 %',
])('refuses a note that converts a column: %s', async (note) => {
  await expect(withNote(note)).rejects.toMatchObject({ id: 'sheet-scaled' });
});

it.each([
  'Момент указан на входном валу',
  'Примечание: моменты даны для быстроходного вала.',
  'Момент — на валу двигателя',
])('refuses a note that moves a column to the input: %s', async (note) => {
  await expect(withNote(note)).rejects.toMatchObject({ id: 'sheet-other-shaft' });
  expect(each(await withNote('Момент указан на выходном валу'), 'torque')).toEqual([300, 400]);
});

describe('a note for some students or rows', () => {
  it.each([
    'Для второй группы нагрузка реверсивная',
    'На оценку «отлично» учесть реверс',
    'Фамилии от А до К — нагрузка реверсивная',
    'Заочникам принять нагрузку реверсивной',
    'Студенты группы ММ-32 считают нагрузку реверсивной',
    'При n2 = 30 нагрузка реверсивная',
    'Нагрузка реверсивная при моменте 400 Н·м',
  ])('holds for none: %s', async (note) => {
    const sheet = await withNote(note);
    expect(each(sheet, 'reversing')).toEqual([undefined, undefined]);
    expect(sheet.said).toContain('не учёл ни в одном');
  });

  it.each(['Задание для группы ММ-31: нагрузка реверсивная', 'Нагрузка реверсивная при работе в 2 смены'])(
    'is not «%s»',
    async (note) => {
      expect(each(await withNote(note), 'reversing')).toEqual([true, true]);
    },
  );
});

it('joins the tables of the same variants', async () => {
  const sheet = await read(
    lines(
      WORM,
      HEAD,
      '1;300;50',
      '2;400;30',
      '',
      'Таблица 2',
      'Вариант;Часов в сутки;Пусков в час',
      '2;16;5',
      '1;24;9',
    ),
  );
  expect(sheet.rows).toMatchObject([
    { torque: 300, hoursPerDay: 24, type: 'worm' },
    { torque: 400, hoursPerDay: 16, type: 'worm' },
  ]);
});

it('lists a column of duties in words as read', async () => {
  expect((await withColumn('Режим', 'тяжёлый')).said).toMatch(/Прочитал:.*Режим/);
});

it('reads a resisting torque, and reversing in short', async () => {
  const sheet = await read(
    lines(WORM, 'Вариант;Момент сопротивления, Н·м;n2;Реверсивность', '1;300;50;Р', '2;400;50;НР'),
  );
  expect(sheet.rows).toMatchObject([
    { torque: 300, reversing: true },
    { torque: 400, reversing: false },
  ]);
});

it('cuts a long name of a table between words', async () => {
  const { tables } = await read(
    lines(HEAD, 'Нагрузка спокойная', '1;300;50', 'Нагрузка с умеренными толчками, реверс', '2;400;50'),
  );
  expect(tables[1].name).toBe('Нагрузка с умеренными…');
});

it.each([
  'Моменты принять равными 80 % от табличных',
  'Момент взять с коэффициентом 1,3',
  'Момент дан суммарный на два редуктора',
])('refuses a note that takes a share of a column: %s', async (note) => {
  await expect(withNote(note)).rejects.toMatchObject({ id: 'sheet-scaled' });
});

it('quotes a change of the torque that it cannot place', async () => {
  expect((await withNote('Момент на 10 % больше номинального')).said).toContain('не учёл: «Момент на 10 %');
});

it('takes no second input from a sum in a cell', async () => {
  expect((await withColumn('Часов в сутки', '8+8')).rows).toEqual([['cell-unread']]);
});

it.each(['Реверс отсутствует', 'Без реверса', 'Половина срока службы, ч'])(
  'does not take «%s» for the input that it names',
  async (heading) => {
    expect((await withColumn(heading, 'да')).said).toContain(`оставил как есть: «${heading}»`);
  },
);

it('takes a formula that gave an empty text for an empty cell', async () => {
  expect((await read(styledOds('ПВ', 'table:formula="of:=T(1)"><text:p/>'))).rows).toEqual([
    { torque: 300, outputSpeed: 50 },
  ]);
});

const underTitle = (title) => read(lines(`${WORM}. ${title}`, HEAD, '1;300;50', '2;300;50', '3;300;50'));

it.each([
  ['привод реверсивный. 24 часа в сутки.', 'hoursPerDay', [24, 24, 24]],
  ['реверс. t = 40 °С.', 'ambient', [40, 40, 40]],
  ['работа 8 ч. t = 40 °С.', 'ambient', [40, 40, 40]],
  ['привод реверсивный. работа 24 ч в сутки.', 'hoursPerDay', [24, 24, 24]],
  ['темп. 40 °С.', 'ambient', [undefined, 40, 40]],
  ['ресурс 12 тыс. ч.', 'life', [undefined, 12000, 12000]],
])('finds where «Для вариантов 2–3 %s» ends', async (text, key, values) => {
  expect(each(await underTitle(`Для вариантов 2–3 ${text}`), key)).toEqual(values);
});

it.each([
  ['Для варианта 1 работа в одну смену, для вариантов 2–3 — в две. t = 40 °С.', 'hoursPerDay', [8, 16, 16]],
  ['Варианты 1–2 — работа в одну смену, вариант 3 — в три.', 'hoursPerDay', [8, 8, 24]],
  ['Варианты 1 и 2 работают 8 ч в сутки, остальные — 24 ч.', 'hoursPerDay', [8, 8, 24]],
  ['Для вариантов 1–2 ресурс 9000 ч, а для остальных — 5000.', 'life', [9000, 9000, 5000]],
])('completes a clause from the one before: %s', async (title, key, values) => {
  expect(each(await underTitle(title), key)).toEqual(values);
});

it('quotes whole a clause that it cannot complete', async () => {
  const { said } = await underTitle('Для варианта 1 две смены и 10 пусков в час, для вариантов 2–3 — в три.');
  expect(said).toContain('не учёл: «для вариантов 2–3 — в три»');
});

it('takes a first «π» for a value', async () => {
  const sheet = await read(
    lines(
      'Привод: муфта, редуктор, цепь',
      'Последняя цифра шифра;0;1;2',
      'P3, кВт;2;3;4',
      '',
      'Предпоследняя цифра шифра;0;1;2',
      'ω3, рад/с;π;1,2π;2π',
    ),
  );
  expect(each(sheet, 'speed').map(Math.round)).toEqual([30, 30, 30, 36, 36, 36, 60, 60, 60]);
});

it('lists no columns where all are the students’', async () => {
  const { said } = await read(
    lines(`${WORM}, 400 Н·м, n2 = 47`, '№;ФИО;Kэ;T2рэ;Выбранный редуктор', '1;Иванов;1,1;440;Ч-125М-31,5'),
  );
  expect(said).not.toMatch(/Прочитал|\n\n/);
});

it('takes a title’s plain shocks for moderate ones, and says so', async () => {
  const sheet = await underTitle('Для варианта 1 нагрузка спокойная, для вариантов 2–3 — с толчками.');
  expect(each(sheet, 'load')).toEqual(['uniform', 'moderate', 'moderate']);
  expect(sheet.said.match(/Приняты средние/g)).toHaveLength(1);
  expect(sheet.said).not.toContain('не учёл');
});

const beltTable = (head, row) => read(lines('Привод: муфта, редуктор, цепь', `Вариант;${head};D, мм`, `1;${row};300`));

it('applies a power of ten before a heading’s unit, and names any other figure', async () => {
  const scaled = await beltTable('Тяговое усилие, 100 Н;Скорость ленты, 10 м/с', '40;0,08');
  expect(scaled.rows[0]).toMatchObject({ force: 4000, velocity: 0.8 });
  expect(scaled.said).toContain('«Скорость ленты, 10 м/с» умножены на 10');
  const named = await beltTable('Тяговое усилие 100 кН;v, м/с', '4;0,8');
  expect(named.said).toContain('Число в заголовке «Тяговое усилие 100 кН» я не учёл');
});

it.each([
  ['Масса груза m, кг', '500'],
  ['Масса груза, т', '0,5'],
])('takes «%s» for the load, unless there is another', async (heading, cell) => {
  expect(each(await beltTable(`${heading};v, м/с`, `${cell};0,8`), 'mass')).toEqual([500]);
  expect(each(await beltTable(`${heading};F, кН;v, м/с`, `${cell};4;0,8`), 'mass')).toEqual([undefined]);
});

it.each([
  ['кроме выходных', 24],
  ['кроме второго', undefined],
  ['кроме выходных и кроме 2', undefined],
])('tells days off from excepted variants: %s', async (except, hours) => {
  const sheet = await withNote(`Для всех вариантов: работа круглосуточная, ${except}.`);
  expect(each(sheet, 'hoursPerDay')).toEqual([hours, hours]);
});

it('quotes a note that gives the figures in brackets to some students', async () => {
  const { said } = await withNote('Примечание: значения в скобках — для студентов заочной формы.');
  expect(said).toContain('значения в скобках');
});
