import { strFromU8, unzipSync } from 'fflate';
import readWorkbook from 'read-excel-file/node';
import { expect, it } from 'vitest';
import { readWork } from '../../src/core/grading/typed.js';
import { GRADE_STEPS, OUTCOMES, REMARK_OUTCOMES } from '../../src/core/grading/types.js';
import { solveBatch } from '../../src/report/sheet/batch.js';
import { LANGUAGES, wordsFor } from '../../src/report/words.js';

async function graded(...lines) {
  const grades = [];
  const { summary, workbook } = await solveBatch(wordsFor('ru'), Buffer.from(lines.join('\n')), {
    onRow: (_, grade) => grades.push(grade),
  });
  const bytes = await workbook();
  const part = (name) => strFromU8(unzipSync(bytes)[`xl/${name}.xml`]);
  return { summary, grades, part, sheets: await readWorkbook(bytes) };
}

// K = 1.2 · 1.05 · 1.1 = 1.386, and 400 · 1.386 = 554.4 N·m.
const DUTY = 'червячный;400;1500;47;14;12;30';
const CLASS = [
  'Вариант;Студент;Тип;Момент, Н·м;n1;n2;Часов в сутки;Пусков в час;Температура, °C;Обозначение;K2;Kэ;T2рэ',
  `1;Первый;${DUTY};Ч-125М-31,5;1,2;1,4;560`,
  `2;Второй;${DUTY};Ч-125М-31,5;1;1,155;462`,
  `3;Третий;${DUTY};Ч-100М-31,5;1;;`,
  `4;=Четвёртый;${DUTY};XYZ 063;;;`,
  `5;Пятый;${DUTY};;;;`,
  `6;Шестой;${DUTY};;1,2;;`,
  '7;Седьмой;червячный;много;1500;47;14;12;30;Ч-125М-31,5;;;',
];

it('opens with a summary that counts every student', async () => {
  const { summary, sheets } = await graded(...CLASS);
  const tally =
    'верно — 1, ошибка в расчёте — 1, неполный ответ — 1, не проходит — 1, не проверить — 1, нет ответа — 1, ошибка в варианте — 1';
  expect(summary).toContain(tally);
  const [{ sheet, data }] = sheets;
  const slip = 'K₂ = 1 — не по таблице; нужно 1,2 (ГГТУ 2010, табл. 3).';
  expect([sheet, data[4], data[6][1]]).toEqual([
    'Итоги',
    ['2', 'Второй', 'ошибка в расчёте', 'Коэффициент K₂', 'Ч-125М-31,5', slip],
    '=Четвёртый',
  ]);
  expect(data[5][5]).toContain('Ч-100М перегружен: момент 554 > 412 Н·м');
  expect(data[6][5]).toBe('«XYZ 063»: такого обозначения нет в каталоге и методичках.');
  expect(data.slice(11, 13).map(([text]) => text)).toEqual(['Частые ошибки', 'Коэффициент K₂ — 2 из 7']);
  expect(sheets[1].data[2].slice(-2)).toEqual(['ошибка в расчёте', slip]);
});

it('freezes the names, colours the grades, and fits the page', async () => {
  const { part } = await graded(...CLASS);
  expect(part('worksheets/sheet1')).toMatch(/fitToPage="1".*xSplit="2".*fitToWidth="1" fitToHeight="1"/);
  expect(part('worksheets/sheet2')).toMatch(/orientation="landscape" fitToWidth="2" fitToHeight="0"/);
  expect(part('workbook')).toContain("'Итоги'!$A:$B,'Итоги'!$3:$3");
  for (const colour of ['C6EFCE', 'FFEB9C', 'FFC7CE']) expect(part('styles')).toContain(colour);
});

it('has no summary while nobody has answered', async () => {
  const { sheets, summary } = await graded(CLASS[0], CLASS[5]);
  expect([sheets.length, summary]).toEqual([1, expect.not.stringContaining('Ответы студентов')]);
});

it('does not grade a list of students with their variants', async () => {
  const { grades } = await graded(
    'Студент;Схема;P3, кВт;n3, об/мин;Муфта',
    'Первый;муфта, редуктор, цепь;3,2;50,9;МУВП',
  );
  expect(grades).toEqual([undefined]);
});

it('parts a drive’s own P3 and n3 from the student’s', async () => {
  const variant = 'муфта, червячный редуктор, цепь;3,2;50,9';
  // 3.2 / 0.71 = 4.51 kW; 1430 / 10 = 143 rpm; 9550 · 3.5 / 143 = 234 N·m.
  const { grades } = await graded(
    'ФИО;Схема;P3, кВт;n3, об/мин;КПД;Pтреб, кВт;Двигатель;uред;uцеп;n1;n2;P2;T2, кН·м;Обозначение;Цепь',
    `Первый;${variant};0,71;4,51;АИР112М4;10;2,81;1430;143;3,5;0,234;Ч-100М-10;ПР-25,4`,
    `Второй;${variant};0,71;4,51;АИР112М4;10;2,81;1430;143;3,5;0,243;Ч-100М-10;ПР-25,4`,
  );
  expect(grades).toMatchObject([
    { outcome: 'right', unchecked: [] },
    { outcome: 'slip', remarks: [{ step: 'shafts', figure: 'T_2', given: 243 }] },
  ]);
});

it('grades a drive by the student’s own split', async () => {
  const { grades } = await graded(
    'Схема;Мощность на приводном валу, кВт;n, об/мин;Синхронная частота;Ответ',
    ...['1Ц2У-125-10', '1Ц2У-100-10'].map((answer) => `муфта, редуктор, цепь;5,5;70;1500;${answer}`),
  );
  expect(grades).toMatchObject([{ verdict: 'right' }, { verdict: 'fails', failed: ['torque'] }]);
});

it('takes factors with no answer beside them for the instructor’s own', async () => {
  const { grades, sheets } = await graded('Студент;Тип;Момент, Н·м;n1;n2;K2', 'Первый;червячный;400;1500;47;2');
  const [header, row] = sheets[0].data;
  // 400 · 2 · 1.1 for running in.
  expect([grades, row[header.indexOf('Расчётный момент, Н·м')]]).toEqual([[undefined], 880]);
});

it.each(LANGUAGES)('%s words every step, outcome and remark', (language) => {
  const ids = [
    ...GRADE_STEPS.map((step) => `step-${step}`),
    ...OUTCOMES.map((outcome) => `outcome-${outcome}`),
    ...Object.keys(REMARK_OUTCOMES).map((code) => `remark-${code.replace('departs', 'departs-table')}`),
  ];
  const args = new Proxy({}, { get: () => '1' });
  expect(ids.filter((id) => !wordsFor(language).find(id, args))).toEqual([]);
});

// At 14 h a day K = 1.1, so 400 N·m makes 440: Ч-125М. 1500 / 47 = 31.9, and the nearest ratio is 31.5.
const TITLE = 'Червячный редуктор, n1=1500 об/мин, 14 ч в сутки';
const outcomes = async (...lines) => (await graded(TITLE, ...lines)).grades.map((grade) => grade?.outcome);

it.each([
  'Коэффициент эксплуатации',
  'Коэффициент эксплуатации Kэ',
  'Коэф. эксплуатации',
  'Эксплуатационный коэффициент',
  'Коэффициент условий работы',
  'Сервис-фактор',
  'Service factor',
])('takes «%s» among the answers for the student’s', async (name) => {
  const rows = ['400;47;1,1;440;Ч-125М-31,5', '400;47;2,2;880;Ч-160М-31,5'];
  expect(await outcomes(`T2, Н·м;n2;${name};Расчётный момент, Н·м;Обозначение`, ...rows)).toEqual(['right', 'slip']);
  expect(await outcomes(`T2, Н·м;n2;Обозначение;${name}`, '400;47;Ч-160М-31,5;2,2')).toEqual(['slip']);
});

it.each([
  ['Коэффициент эксплуатации;T2, Н·м;n2;Обозначение', '2,2;400;47;Ч-160М-31,5'],
  ['T2, Н·м;n2;Коэффициент эксплуатации;Kэ;Обозначение', '400;47;2,2;2,2;Ч-160М-31,5'],
  ['T2, Н·м;n2;Коэффициент запаса;Обозначение', '400;47;2,2;Ч-160М-31,5'],
])('leaves the variant its own margin in «%s»', async (...lines) =>
  expect(await outcomes(...lines)).toEqual(['right']),
);

it.each(['u', 'i', 'uред', 'Передаточное число', 'u студента'])('grades «%s» beside both speeds', async (name) => {
  const { grades } = await graded(
    TITLE,
    `T2, Н·м;n2;${name};Обозначение`,
    ...['31,5', '31,9', '32', '40', 'много'].map((ratio) => `400;47;${ratio};Ч-125М-31,5`),
    '400;47;40;Ч-125М-40',
    '400;47;не сдал;не сдал',
  );
  expect(grades.map((grade) => `${grade?.outcome} ${grade?.remarks.length}`)).toEqual([
    ...['right 0', 'right 0', 'right 0', 'wrong-ratio 1', 'right 0', 'wrong-ratio 1', 'blank 0'],
  ]);
});

it('leaves the ratio to a variant with one speed', async () => {
  expect(await outcomes('T2, Н·м;u;Обозначение', '400;31,5;Ч-125М-31,5', '400;31,5;Ч-125М-40')).toEqual([
    'right',
    'wrong-ratio',
  ]);
});

it.each(['не сдал', 'Не сдала.', 'нет', 'н/я', 'неявка', 'отсутствовал', '???', 'absent'])(
  '«%s» is no answer',
  async (text) => {
    const rows = ['400;47;1,1;Ч-125М-31,5', `400;47;;${text}`, `400;47;1,1;${text}`];
    expect(await outcomes('T2, Н·м;n2;Kэ;Обозначение', ...rows)).toEqual(['right', 'blank', 'incomplete']);
  },
);

it.each([
  ['T2, Н·м;n2;Сервис-фактор', ['400;47;2,2', '400;47;'], 'других ответов в таблице нет'],
  ['ФИО;T2, Н·м;n2;Сервис-фактор', ['А;400;47;2,2'], 'других ответов в таблице нет'],
  ['T2, Н·м;Сервис-фактор;n2;Обозначение', ['400;2,2;47;Ч-160М-31,5'], 'он стоит среди исходных данных'],
  ['T2, Н·м;n2;Service factor;Обозначение', ['400;47;2,2;Ч-160М-31,5', '400;47;2,2;не сдал'], 'и там, где ответов нет'],
  ['T2, Н·м;n2;Сервис-фактор;Kэ', ['400;47;2,2;2,2'], 'для ответа есть другой столбец'],
  [
    'T2, Н·м;n2;Сервис-фактор (задано);Обозначение',
    ['400;47;2,2;Ч-160М-31,5'],
    'Столбцы с ответами студентов: «Обозначение».',
  ],
  [
    'T2, Н·м;n2;Требуемый сервис-фактор;Обозначение',
    ['400;47;2,2;Ч-160М-31,5'],
    'Столбцы с ответами студентов: «Обозначение».',
  ],
])('takes the factor of «%s» for a condition, and says so', async (header, rows, reason) => {
  const { summary, grades, sheets } = await graded(TITLE, header, ...rows);
  const [, names, first] = sheets.at(-1).data;
  expect([summary, first[names.indexOf('Расчётный момент, Н·м')]]).toEqual([expect.stringContaining(reason), 880]);
  expect(grades[0]?.outcome ?? 'right').toBe('right');
});

it.each([
  ['ФИО;T2, Н·м;n2;Сервис-фактор', ['А;400;47;2,2', 'Б;400;47;'], 'я счёл ответами студентов'],
  ['T2, Н·м;n2;Сервис-фактор;Обозначение', ['400;47;2,2;Ч-160М-31,5', '400;47;;'], 'я счёл ответами студентов'],
  ['T2, Н·м;Сервис-фактор (ответ);n2', ['400;2,2;47'], 'Столбцы с ответами студентов: «Сервис-фактор (ответ)».'],
])('takes the factor of «%s» for an answer, and says so', async (header, rows, line) => {
  const { summary, grades } = await graded(TITLE, header, ...rows);
  expect([summary, grades[0].outcome]).toEqual([expect.stringContaining(line), 'slip']);
});

it.each([
  ['T2, Н·м;u;n2;Обозначение', '400;31,5;47;', 'он стоит среди исходных данных'],
  ['T2, Н·м;n2;u;Обозначение', '400;47;31,5;', 'он заполнен и там, где ответов нет'],
  ['T2, Н·м;n2;u (задано);Обозначение', '400;47;31,5;', 'передаточное число'],
])('leaves the instructor their ratio in «%s»', async (header, row, reason) => {
  const { summary, grades } = await graded(TITLE, header, `${row}Ч-125М-31,5`, row);
  expect([summary, ...grades.map(({ outcome }) => outcome)]).toEqual([
    expect.stringContaining(reason),
    'right',
    'blank',
  ]);
});

it('says that keys of no shaft end, and couplings of other kinds, are not graded', async () => {
  const title = 'Муфта, червячный редуктор, цепь. v = 0,8 м/с, D = 300 мм';
  const rows = ['МУВП-250', 'упругая 250', 'МЗ-1000', 'цепная 16'].map((name) => `1;4;1500;Ч-100М-10;${name};12×8×70`);
  const { grades, sheets } = await graded(title, 'Вариант;F, кН;nдв (задано);Обозначение;Муфта;Шпонка', ...rows);
  expect(grades.map(({ unchecked }) => `${unchecked}`)).toEqual(['key', 'key', 'coupling,key', 'coupling,key']);
  expect(sheets[0].data[5][5]).toContain('муфта, шпонка.');
  const ofUnit = await graded(TITLE, 'T2, Н·м;n2;Обозначение;Муфта', '400;47;Ч-125М-31,5;МУВП-500');
  expect(ofUnit.grades).toMatchObject([{ outcome: 'right', unchecked: ['coupling'] }]);
});

it.each([
  ['муфта, редуктор, цепь, F=4 кН v=0,8 м/с D=300 мм', { scheme: 'coupling,reducer,chain' }],
  ['червячный 400 Нм 1500/47', { torque: 400 }],
])('keeps a typed coupling and keys out of the variant «%s»', (variant, values) => {
  for (const coupling of ['МЗ-1600', 'МУВП-500', 'упругая со звездочкой 125', 'втулочно-пальцевая 250-32-1'])
    expect(readWork(`${variant}, мой расчёт: Kэ=1,1 муфта ${coupling}, шпонка 12х8х70, шпонка 8x7x40`)).toMatchObject({
      reading: { values, unread: [] },
      work: { coupling, key: expect.any(String) },
    });
});

it('reads a header that groups the answers, under the number of a course’s work', async () => {
  const { summary, sheets } = await graded(
    `Практическая работа 2. ${TITLE}`,
    '№;Ф.И.О.;Исходные данные;;Ответ студента;;;',
    ';;T2, Н·м;n2, об/мин;u;Сервис-фактор;T2рэ, Н·м;Редуктор',
    '7;Первый;400;47;31,5;1,1;440;Ч-125М-31,5',
    '8;Второй;400;47;31,5;1,1;484;Ч-125М-31,5',
  );
  expect(summary).not.toMatch(/указано и|без заголовка/);
  expect(sheets[0].data.slice(3, 5).map((row) => row.slice(0, 4))).toEqual([
    ['7', 'Первый', 'верно', null],
    ['8', 'Второй', 'ошибка в расчёте', 'Расчётный момент'],
  ]);
});
