import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import readWorkbook from 'read-excel-file/node';
import { describe, expect, it } from 'vitest';
import writeWorkbook from 'write-excel-file/node';
import { readLabel } from '../../src/core/text/labels.js';
import { solveBatch } from '../../src/report/sheet/batch.js';
import { template } from '../../src/report/sheet/workbook.js';
import { wordsFor } from '../../src/report/words.js';

const HEADER = [
  'Вариант',
  'Серия',
  'Момент, кН·м',
  'n1, об/мин',
  'n2, об/мин',
  'Часов в сутки',
  'Пусков в час',
  'Температура, °C',
];
const DUTY = ['Ч', 0.4, 1500, 47, 14, 12, 30];
const TABLE = [HEADER, [1, ...DUTY], [2, '1Ц2У', 1.2, 1500, 93.75, 8, 1, 20]];
const KEY = ['Ч-125М-31,5-51-1-2-Ц-Ц-У3', '1Ц2У-160-16-12-У3'];

const csv = (rows, delimiter = ';', point = ',') =>
  rows
    .map((row) =>
      row
        .map((cell) => (typeof cell === 'number' ? `${cell}`.replace('.', point) : cell))
        .map((cell) => (cell.includes(delimiter) ? `"${cell}"` : cell))
        .join(delimiter),
    )
    .join('\r\n');
const xlsx = (...sheets) => writeWorkbook(sheets.map((data, i) => ({ sheet: `Лист${i + 1}`, data }))).toBuffer();
const inCodePage = (text, encoding) => {
  const letters = new TextDecoder(encoding).decode(Uint8Array.from({ length: 256 }, (_, byte) => byte));
  return Uint8Array.from(text, (letter) => letters.indexOf(letter));
};

async function solved(content, language = 'ru') {
  const { summary, workbook } = await solveBatch(wordsFor(language), Buffer.from(await content));
  const bytes = await workbook();
  const sheets = await readWorkbook(bytes);
  const column = (name) =>
    sheets.flatMap(({ data }) => {
      const top = data.findIndex((row) => row.includes(name));
      return top < 0 ? [] : data.slice(top + 1).map((row) => row[data[top].indexOf(name)]);
    });
  return { summary, bytes, sheets, column };
}

describe('files as people save them', () => {
  const titled = [['Задание к курсовому проекту, 2026'], [], ...TABLE.slice(0, 2), [], TABLE[2]];
  it.each([
    ['semicolons and decimal commas', csv(TABLE)],
    ['commas and decimal points', csv(TABLE, ',', '.')],
    ['commas and quoted decimal commas', csv(TABLE, ',')],
    ['a byte-order mark and sep=', `\ufeffsep=;\n${csv(TABLE)}`],
    ['windows-1251', inCodePage(csv(TABLE), 'windows-1251')],
    ['code page 866', inCodePage(csv(TABLE), 'ibm866')],
    ['UTF-16 with tabs', Buffer.from(`\ufeff${csv(TABLE, '\t')}`, 'utf16le')],
    ['UTF-16, big-endian, unmarked', Buffer.from(csv(TABLE), 'utf16le').swap16()],
    ['a title and empty rows', csv(titled)],
    [
      'units in a row of their own',
      csv([
        HEADER.map((cell) => cell.split(', ')[0]),
        HEADER.map((cell) => cell.split(', ')[1] ?? ''),
        ...TABLE.slice(1),
      ]),
    ],
    [
      'English headings',
      csv([
        [
          'No',
          'Series',
          'Torque, kN·m',
          'Input speed (rpm)',
          'Output speed',
          'Hours a day',
          'Starts per hour',
          'Ambient',
        ],
        ...TABLE.slice(1),
      ]),
    ],
    ['XLSX', xlsx(TABLE)],
    [
      'XLSX with a title and numbers as text',
      xlsx(titled.map((row) => row.map((cell) => ` ${cell}`.replace('.', ',')))),
    ],
    ['XLSX with several sheets', xlsx([['Обложка']], TABLE.slice(0, 2), [HEADER, TABLE[2]])],
  ])('%s', async (_, content) => {
    const { column } = await solved(content);
    expect(column('Редуктор (ответ)')).toEqual(KEY);
    expect(column('Расчётный момент, Н·м')).toEqual([554.4, 1200]);
  });

  it.each([
    ['Твых, Н·м', 'torque'],
    ['Мощность на входе, Вт', 'inputPower'],
    ['u', 'ratio'],
    ['ПВ, %', 'dutyCycle'],
    ['Ресурс, ч', 'life'],
    ['Время работы, ч/сут', 'hoursPerDay'],
    ['Характер нагрузки', 'load'],
    ['Тип редуктора', 'type'],
    ['Реверс', 'reversing'],
    ['Консольная нагрузка на выходе, Н', 'radialOutput'],
    ['Output radial load, N', 'radialOutput'],
    ['Муфта на выходе', 'elasticOutput'],
    ['Ответ студента', 'designation'],
    ['Кэ', 'serviceFactor'],
    ['T2рэ', 'designTorque'],
    ['K3', 'factors.K3'],
    ['ФИО', 'who'],
    ['№', 'who'],
    ['hoursPerDay', 'hoursPerDay'],
  ])('reads the heading %s as %s', (heading, key) => expect(readLabel(heading, 'select').keys).toEqual([key]));

  it('reads a duty cycle stored as a share', async () => {
    const { summary, column } = await solved(
      xlsx([
        [...HEADER, 'ПВ'],
        [1, ...DUTY, 1],
        [2, ...DUTY, 0.4],
      ]),
    );
    expect([summary, column('Коэффициент K')]).toEqual([expect.stringContaining('доли'), [1.386, 1.155]]);
  });

  it('reads small figures under a heading without a unit as kN·m, and says so', async () => {
    const { summary, column } = await solved(strToU8(csv([HEADER.with(2, 'Момент'), ...TABLE.slice(1)])));
    expect([summary, column('Редуктор (ответ)')]).toEqual([expect.stringContaining('прочитаны как кН·м'), KEY]);
  });

  it('reads accounting negatives, grouped speeds and a UTF-8 file with a stray byte', async () => {
    const rows = [HEADER, [1, 'Ч', '1,250', '1,500', 47, 8, 1, '(5)'], [2, 'Ч', 'около 9', 1500, 47, 8, 1, '#DIV/0!']];
    const answers = [];
    const bytes = Buffer.concat([strToU8(`${csv(rows)}\n`), Buffer.from([0xff])]);
    await solveBatch(wordsFor('ru'), bytes, { onRow: ({ answer }) => answers.push(answer) });
    expect(answers[0].request).toMatchObject({ torque: 1250, inputSpeed: 1500, ambient: -5 });
    expect(answers[1].errors.map(({ code }) => code)).toEqual(['cell-unread', 'cell-unread']);
  });

  it.each(['ru', 'en'])('solves its own %s template', async (language) => {
    expect((await solved(template(wordsFor(language)), language)).summary).toMatch(
      /: 4\. \S+: 4\. .*: 0\.\n.*(верно|right) — 1, (нет ответа|not answered) — 1\./,
    );
  });

  it('solves drives by pull and velocity', async () => {
    const { column } = await solved(
      csv([
        ['Схема', 'Серия', 'F, кН', 'v, м/с', 'D, мм', 'nдв', 'u'],
        ['муфта, редуктор, цепь', '1Ц2У', 4, 0.5, 300, 1500, 20],
      ]),
    );
    expect([column('Редуктор (ответ)'), column('Двигатель')]).toEqual([
      ['1Ц2У-100-20-12-У3'],
      ['АИР100S4 (≥ 2,26 кВт)'],
    ]);
  });
});

describe('rows', () => {
  it('keeps a bad row’s error in its row, and quotes a note that it does not use', async () => {
    const rows = [
      [...HEADER, 'Примечание'],
      [1, 'Ч', 'много', 1500, 47],
      [2, 'Ч', 0.4, 1500],
      [3, ...DUTY, 'сдано'],
      [4, 'Ч', 0.4, '1400-1500', 47],
      [5, 'Ч', 0.4, 1500, 47, 30],
    ];
    const { summary, column } = await solved(csv(rows));
    expect(summary).toMatch(/не учёл: «сдано».*Решено: 1\..*: 4\./s);
    expect(column('Примечание')[2]).toBe('сдано');
    expect(column('Ошибки и замечания')).toEqual([
      expect.stringContaining('не понял «много»'),
      'Не хватает данных: частота на выходе.',
      null,
      expect.stringContaining('диапазон'),
      expect.stringContaining('не больше 24'),
    ]);
  });

  it('keeps what looks like a formula as text', async () => {
    const cells = ['=1+1', '+7 900', '-A1', '@SUM(A1)', '<b>&amp;'];
    const { bytes, column } = await solved(csv([[...HEADER, 'Заметка'], ...cells.map((cell) => [1, ...DUTY, cell])]));
    expect(column('Заметка')).toEqual(cells);
    expect(strFromU8(unzipSync(bytes)['xl/worksheets/sheet1.xml'])).not.toMatch(/<f[ >]/);
  });
});

describe('refusals', () => {
  const withPart = async (name, change) => {
    const parts = unzipSync(await xlsx(TABLE));
    return zipSync({ ...parts, [name]: strToU8(change(strFromU8(parts[name]))) });
  };
  it.each([
    ['sheet-too-big', () => Buffer.alloc(5 * 1024 * 1024 + 1, 'a')],
    ['sheet-too-many-rows', () => csv([HEADER, ...Array(10_001).fill(TABLE[1])])],
    ['sheet-unpacks-too-big', () => withPart('xl/styles.xml', (xml) => xml + ' '.repeat(51 * 1024 * 1024))],
    ['sheet-old-xls', () => Buffer.from('d0cf11e0a1b11ae1', 'hex')],
    ['sheet-unreadable', async () => (await xlsx(TABLE)).subarray(0, 700)],
    ['sheet-no-header', () => 'просто текст'],
    ['sheet-no-header', () => ''],
    ['sheet-no-rows', () => csv([HEADER])],
    ['sheet-open-quote', () => `${csv(TABLE)}\n3;"Ч;1`],
    ['sheet-ambiguous', () => 'Мощность, кВт;n1;n2\n3;1500;47'],
    ['sheet-doubled', () => 'Момент;T2;n1;n2\n1;2;1500;47'],
  ])('%s', async (id, make) => {
    await expect(solved(make())).rejects.toMatchObject({ id });
  });
});
