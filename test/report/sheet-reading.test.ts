import { describe, expect, it } from 'vitest';
import { readLabel } from '../../src/core/text/labels.js';
import { docx, ods, xlsx, zip } from '../support/office.js';
import { belt, duty, lines, read } from '../support/tables.js';

const HEADER = ['Вариант', 'Момент, Н·м', 'n1', 'n2'];
const ROWS = [
  [1, 400, 1500, 47],
  [2, 630, 1000, 40],
];
const TABLE = [HEADER, ...ROWS];
const both = (more = {}) => [duty(400, 1500, 47, more), duty(630, 1000, 40, more)];
const HARD = { type: 'worm', hoursPerDay: 24, load: 'heavy' };
const SCHEME = 'муфта, червячный редуктор, цепная передача';
const CHAIN = { scheme: 'coupling,reducer,chain', type: 'worm' };

describe('workbooks', () => {
  it('holds a merged cell for every row that it spans', async () => {
    const rows = [
      [...HEADER, 'Тип', 'Часов в сутки', 'Нагрузка'],
      [...ROWS[0], 'червячный', 24, 'сильные толчки'],
      ROWS[1],
    ];
    expect((await read(xlsx({ rows, merges: ['E2:E3', 'F2:F3', 'G2:G3'] }))).rows).toEqual(both(HARD));
  });

  it('names a formula with no saved value, and takes one that has it', async () => {
    const rows = [
      [...HEADER, 'Часов в сутки'],
      [...ROWS[0], { xml: '><f>8*3</f><v></v>' }],
      [...ROWS[1], { xml: '><f>8*2</f><v>16</v>' }],
    ];
    const { variants } = await read(xlsx({ rows }));
    expect(variants[0].errors).toEqual([{ code: 'cell-formula', column: 'Часов в сутки', text: '=8*3' }]);
    expect(variants[1].task.values.hoursPerDay).toBe(16);
  });

  it('says that hidden rows, columns and sheets were read', async () => {
    const first = { rows: TABLE, hiddenRows: [3], before: '<cols><col min="4" max="9" hidden="1"/></cols>' };
    const { rows, said } = await read(xlsx(first, { rows: TABLE, name: 'Старое', state: 'hidden' }));
    expect(rows).toHaveLength(4);
    expect(said).toContain('Лист «Лист1». Скрытое тоже прочитано: строки 3; столбцы D.');
    expect(said).toContain('Лист «Старое». Скрытое тоже прочитано: весь лист.');
  });

  it('reads variants in columns', async () => {
    const rows = [
      ['Задание 2. Привод ленточного конвейера'],
      ['Исходные данные', 'Варианты'],
      [null, 1, 2],
      ['Тяговая сила ленты F, кН', 1.2, 1.6],
      ['Скорость ленты v, м/с', 0.8, 0.9],
      ['Диаметр барабана D, мм', 200, 225],
      ['Допускаемое отклонение скорости ленты δ, %', 4, 3],
      ['Срок службы привода L, лет', 5, 4],
    ];
    const found = await read(xlsx({ rows, merges: ['A2:A3', 'B2:C2'] }));
    // 8 hours a day, 365 days a year.
    expect(found.rows).toEqual([
      belt(1200, 0.8, 200, { speedTolerance: 4, life: 14_600, load: 'uniform' }),
      belt(1600, 0.9, 225, { speedTolerance: 3, life: 11_680, load: 'uniform' }),
    ]);
    expect(found.variants.map(({ number }) => number)).toEqual(['1', '2']);
    expect(found.said).toMatch(/^Таблица: 2 варианта по столбцам, расчёт привода\./);
  });

  it('joins the levels of a header, with its merges or without', async () => {
    const rows = [
      ['Вариант', 'Момент, Н·м', 'Частота вращения, об/мин', null, 'Режим работы', null],
      [null, null, 'входного вала', 'выходного вала', 'часов в сутки', 'пусков в час'],
      ...ROWS.map((row) => [...row, 24, 60]),
    ];
    for (const file of [
      xlsx({ rows, merges: ['A1:A2', 'B1:B2', 'C1:D1', 'E1:F1'] }),
      lines(...rows.map((row) => row.join(';'))),
    ])
      expect((await read(file)).rows).toEqual(both({ hoursPerDay: 24, startsPerHour: 60 }));
  });

  it('reads a percentage as it is shown, and doubts a date', async () => {
    const rows = [
      [...HEADER, 'Допускаемое отклонение скорости'],
      [...ROWS[0], { xml: 's="1"><v>0.04</v>' }],
      [2, 630, 1000, { xml: 's="2"><v>46143</v>' }],
    ];
    expect((await read(xlsx({ rows }))).rows).toEqual([duty(400, 1500, 47, { speedTolerance: 4 }), ['cell-date']]);
  });

  const shaded = Array(300).fill({ xml: 's="1">' });
  const spanning = {
    xml: '<table:table-cell table:number-rows-spanned="2"><text:p>червячный</text:p><office:annotation><text:p>конический</text:p></office:annotation></table:table-cell>',
  };
  it.each([
    ['a chart sheet', xlsx({ isChart: true }, { rows: TABLE }), {}],
    ['a header shaded to column 300', xlsx({ rows: [[...HEADER, ...shaded], ...ROWS] }), {}],
    ['ODS', ods([[...HEADER, 'Тип'], [...ROWS[0], spanning], ROWS[1]]), { type: 'worm' }],
    [
      'Word',
      docx([
        [...HEADER, 'Тип'],
        [...ROWS[0], 'червячный'],
        [...ROWS[1], { up: true }],
      ]),
      { type: 'worm' },
    ],
  ])('reads %s', async (_, file, more) => expect((await read(file)).rows).toEqual(both(more)));
});

describe('text files', () => {
  it.each([';', ','])('holds a title’s conditions for every row, between “%s”', async (sign) => {
    const title = 'Для всех вариантов: редуктор червячный, работа 24 ч в сутки, сильные толчки, реверс';
    const { rows, tables, said } = await read(
      lines(title, ...[['Вариант', 'T2', 'n1', 'n2'], ...ROWS].map((row) => row.join(sign))),
    );
    expect(rows).toEqual(both({ ...HARD, reversing: true }));
    expect(tables[0].title).toEqual([title]);
    expect(said).toMatch(/Для всех вариантов.*24 ч/);
  });

  it('reads each table under its own header', async () => {
    const { rows, tables } = await read(
      lines(
        'Задание 1',
        HEADER.join(';'),
        '1;400;1500;47',
        '',
        'Задание 2',
        'Вариант;Момент, Н·м;n1;u',
        '1;500;1000;20',
      ),
    );
    expect(rows).toEqual([duty(400, 1500, 47), { torque: 500, inputSpeed: 1000, ratio: 20 }]);
    expect(tables.map(({ name }) => name)).toEqual(['Задание 1', 'Задание 2']);
  });

  it('does not take a number under «Режим работы» for hours', async () => {
    const cells = ['тяжёлый', '2', '16 ч', '2 смены'];
    const { rows, said } = await read(
      lines(`${HEADER.join(';')};Режим работы`, ...cells.map((cell) => `1;400;1500;47;${cell}`)),
    );
    const long = duty(400, 1500, 47, { hoursPerDay: 16 });
    expect(rows).toEqual([duty(400, 1500, 47, { load: 'heavy' }), ['cell-vague'], long, long]);
    expect(said).toContain('«Режим работы» неоднозначен');
  });

  it('skips the row that numbers the columns', async () => {
    const { rows, said } = await read(lines(HEADER.join(';'), '1;2;3;4', '1;400;1500;47'));
    expect([rows, said]).toEqual([[duty(400, 1500, 47)], expect.stringContaining('номерами столбцов')]);
  });

  it('warns that small torques with no unit may be in kN·m', async () => {
    expect((await read(lines('T2;n1;n2', '2,5;1000;40', '6,3;1000;40'))).said).toContain('могут быть в кН·м');
  });

  it('takes the delimiter that gives a regular table', async () => {
    const { rows } = await read(lines('Вариант;Схема;P3, кВт;n3, об/мин', `1;${SCHEME};3,2;50`, `2;${SCHEME};2,5;45`));
    expect(rows).toEqual([
      { ...CHAIN, power: 3.2, speed: 50 },
      { ...CHAIN, power: 2.5, speed: 45 },
    ]);
  });

  it.each(['то же, двухступенчатый', '» двухступенчатый', '-//- реверсивный', 'same, two-stage'])(
    'asks for «%s» in full',
    async (text) => {
      const { variants } = await read(
        lines('Вариант;Тип;T2, Н·м;n1;n2', '1;«червячный»;400;1500;47', `2;${text};630;1000;40`),
      );
      expect(variants.map(({ errors }) => errors)).toEqual([[], [{ code: 'cell-ditto', column: 'Тип', text }]]);
    },
  );

  it.each(['то же', '»', '-//-', '—"—', '"', '-«-', 'ditto'])('repeats the cell above for %s', async (mark) => {
    const { rows } = await read(
      lines(
        `Вариант;Тип;Нагрузка;T2, Н·м;n1;n2`,
        '1;червячный;сильные толчки;400;1500;47',
        `2;${mark};${mark};630;1000;40`,
      ),
    );
    expect(rows).toEqual(both({ type: 'worm', load: 'heavy' }));
  });

  it('works out a life from years, Ксут and Кгод', async () => {
    const { rows } = await read(
      lines('Вариант;Схема;Ft, кН;V, м/с;Dб, мм;Срок службы L, лет;Ксут;Кгод', `1;${SCHEME};4;0,8;300;5;0,67;0,8`),
    );
    // 5 · 365 · 0.8 · 24 · 0.67
    expect(rows).toEqual([belt(4000, 0.8, 300, { ...CHAIN, life: 23_477, hoursPerDay: 16.08 })]);
  });

  it('scales by a power of ten, whichever way the book means it', async () => {
    const { rows, said } = await read(lines('Вариант;F·10³, Н;v, м/с;D·10⁻¹, м;Lh·10⁻³, ч', '1;4;0,8;3;12'));
    expect(rows).toEqual([belt(4000, 0.8, 300, { life: 12_000 })]);
    expect(said).toContain('«Lh·10⁻³, ч» умножены на 1000');
  });
});

it.each([
  ['Окружная сила на барабане Ft, кН', 'force', 1000],
  ['Lh, тыс. ч', 'life', 1000],
  ['Ресурс, 10^3 ч', 'life', 1000],
  ['Скорость ленты (м/мин)', 'velocity', 1 / 60],
  ['ω3, π рад/с', 'speed', 30],
  ['n3, мин⁻¹', 'speed', 1],
  ['n3, 1/мин', 'speed', 1],
  ['Число пусков в час', 'startsPerHour', 1],
  ['Число пусков в смену', 'part.shiftStarts', 1],
  ['Тяговое усилие, кг', 'force', 9.80665],
  ['Мощность, N', 'power', 1],
  ['Тип нагрузки', 'load', 1],
  ['Момент, M', 'torque', 1],
  ['Момент на валу барабана, кгс·м', 'torque', 9.80665],
  ['Грузоподъёмность, т', 'mass', 1000],
  ['Шаг цепи t, мм', 'pitch', 1],
  ['Диаметр барабана D м', 'drumDiameter', 1000],
])('reads the heading %s', (heading, key, scale) =>
  expect(readLabel(heading, 'drive')).toMatchObject({ keys: [key], scale: expect.closeTo(scale, 4) }),
);

it.each([
  'Высота подъема H, м',
  'Ширина ленты B, мм',
  'Длина конвейера L, м',
  'Масса редуктора, кг',
  'Дата',
  'Год',
  'H, м',
  'Тип муфты',
  'Тип двигателя',
  'Балл',
])('takes no input from the heading %s', (heading) => expect(readLabel(heading, 'drive').keys).toEqual([]));

describe('refusals name their cause', () => {
  const far = (reference) => ({ after: `<row r="49000"><c r="${reference}49000"><v>1</v></c></row>` });
  const repeated =
    '<table:table-row table:number-rows-repeated="999999"><table:table-cell office:value-type="float" office:value="1"/></table:table-row>';
  it.each([
    ['sheet-pdf', () => '%PDF-1.7'],
    ['sheet-picture', () => Buffer.from('89504e470d0a1a0a', 'hex')],
    ['sheet-other-format', () => zip({ 'ppt/presentation.xml': '<p/>' })],
    ['sheet-other-format', () => '{\\rtf1'],
    ['sheet-no-header', () => docx('Только текст')],
    ['sheet-no-header', () => xlsx(...Array(12).fill(far('GR')))],
    ['sheet-too-wide', () => xlsx({ rows: TABLE, ...far('XFD') })],
    ['sheet-too-many-rows', () => ods(TABLE, repeated)],
    ['sheet-too-many-rows', () => xlsx(...Array(3).fill({ rows: [HEADER, ...Array(4000).fill(ROWS[0])] }))],
    ['sheet-too-many-rows', () => `T2;n1;n2\n${'1;2;4\n'.repeat(800_000)}`],
    ['sheet-too-many-tables', () => 'T2;n1;n2\n9;2;4\nT2;n1;u\n9;2;4\n'.repeat(101)],
    ['sheet-uneven-spaces', () => lines('Вариант F, кН v, м/с D, мм', '1 4 0,8 300', '2 5 250')],
    ['sheet-uneven-signs', () => lines('Вариант,1,2', 'F (кН),4,5', 'v (м/с),0,8,0,9', 'D (мм),300,250')],
  ])('%s', async (id, make) => {
    await expect(read(make())).rejects.toMatchObject({ id });
  });
});
