import { expect, it } from 'vitest';
import { readWork } from '../../src/core/grading/typed.js';
import { solveBatch } from '../../src/report/sheet/batch.js';
import { wordsFor } from '../../src/report/words.js';

async function graded(...lines) {
  const grades = [];
  const onRow = (_, grade) => grades.push(grade);
  const { summary } = await solveBatch(wordsFor('ru'), Buffer.from(lines.join('\n')), { onRow });
  return { summary, grades, codes: grades.map(({ remarks }) => `${remarks.map(({ code }) => code)}`) };
}

// P = 3 kW, so 3.37 kW at η = 0.89; n = 47.7 rpm, so u = 1410 / 47.7 = 29.5 = 12.5 · 2.36; T = 600 N·m.
const DRIVE = 'Привод конвейера: клиноременная передача, цилиндрический редуктор, муфта';
const [GIVEN, BELT] = ['Вариант;Студент;F, кН;v, м/с;D, мм', '1;А;3;1;400'];
const UNIT = '2Ц2-125Н-12,5';
// K = 1.1, so 440 N·m, which Ч-100М's 412 does not bear.
const WORM = 'Червячный редуктор, n1 = 1500 об/мин, 14 ч';
const [ASKED, DUTY] = ['Вариант;Студент;T2, Н·м;n2, об/мин', '1;А;400;47'];

it('accepts any belt ratio under the title’s limit', async () => {
  const title = `${DRIVE}. Передаточное число ременной передачи не более 3`;
  const { codes } = await graded(
    title,
    `${GIVEN};Двигатель;uобщ;uрем;Обозначение`,
    `${BELT};АИР100L4;29,5;2,36;${UNIT}`,
  );
  expect(codes).toEqual(['']);
});

it.each([
  'Результаты расчёта',
  'Решение',
  'Найти',
  'Расчётные данные',
  'Заполняет студент',
  'Кинематический расчёт привода',
  'Results',
])('grades the figures under «%s»', async (group) => {
  const header = [
    `Вариант;Студент;Исходные данные;;;${group};;;;`,
    ';;F, кН;v, м/с;D, мм;КПД;Pтреб, кВт;Двигатель;uрем;Обозначение',
  ];
  const works = [`${BELT};0,89;3,37;АИР100L4;2,36;${UNIT}`, `${BELT};0,89;3,37;АИР80В4;2,36;${UNIT}`];
  const { codes, grades } = await graded(DRIVE, ...header, ...works);
  expect([codes, grades[0].unchecked]).toEqual([['', 'motor-weak'], []]);
});

it('takes «Марка» under «Выбор двигателя» for the motor, and a plain u for the whole drive’s', async () => {
  const header = ['Вариант;Студент;Дано;;;Выбор двигателя;;u;Редуктор', ';;F, кН;v, м/с;D, мм;КПД;Марка;;'];
  const { codes, grades } = await graded(DRIVE, ...header, `${BELT};0,89;АИР100L4;29,5;${UNIT}`);
  expect([codes, grades[0].unchecked]).toEqual([[''], []]);
});

it('grades a motor by its power, and does not call an unchecked one right', async () => {
  const motors = ['1,5 кВт, 1500 об/мин', '1,5/1500', '4 кВт', '15 кВт', '5А80МВ4'];
  const { codes, summary } = await graded(
    DRIVE,
    `${GIVEN};Двигатель;Обозначение`,
    ...motors.map((one) => `${BELT};${one};${UNIT}`),
  );
  expect(codes).toEqual(['motor-weak', 'motor-weak', '', 'motor-large', '']);
  expect(summary).toContain('верно — 1, проверено не всё — 1,');
});

it.each([
  ['Обозначение;Мощность двигателя, кВт', 'Ч-125М-31,5;1,1', 'motor-weak'],
  ['Ответ', 'Ч-125М-31,5, двигатель АИР80В4', 'motor-weak'],
  ['Ответ', 'Ч-125М-31,5 Kэ=1,7', 'departs'],
  ['Типоразмер;Передаточное число редуктора', 'Ч-125М;31,5', ''],
  ['Типоразмер;Передаточное число редуктора', 'Ч-125М;50', 'other-ratio'],
  ['Типоразмер;u', 'Ч-125М;31,9', 'no-ratio'],
])('grades «%s» with «%s»', async (headings, cells, code) => {
  expect((await graded(WORM, `${ASKED};${headings}`, `${DUTY};${cells}`)).codes).toEqual([code]);
});

it('leaves a student’s other figures unchecked, and out of the variant', async () => {
  const { grades } = await graded(
    WORM,
    `${ASKED};Обозначение;Tном, Н·м;Масса;Отклонение, %;Балл`,
    `${DUTY};Ч-125М-31,5;800;80;1,3;5`,
  );
  expect(grades[0].unchecked).toEqual(['other:Tном, Н·м', 'other:Масса', 'other:Отклонение, %']);
});

it('holds a key against the end of the student’s own unit', async () => {
  // The end is a cone of 65 mm, which takes 18×11 by ГОСТ 23360. At l = 25, σ = 2000 · 600 / (65 · 4 · 7) = 659 MPa.
  const keys = ['18х11х90', '12х8х70', '18х11х200', '18х11х25'];
  const { codes } = await graded(
    DRIVE,
    `${GIVEN};Обозначение;Шпонка 2`,
    ...keys.map((key) => `${BELT};${UNIT};${key}`),
  );
  expect(codes).toEqual(['', 'key-section', 'key-long', 'part-weak']);
});

it.each([
  ['u=17,3', { totalRatio: 17.3 }],
  ['u=28,1 uред=10', { totalRatio: 28.1, reducerRatio: 10 }],
  ['u=10 Ч-125М-10', { reducerRatio: 10 }],
  ['двигатель 1,5 кВт, 1500 об/мин', { motor: '1,5 кВт, 1500 об/мин' }],
])('reads a drive’s typed «%s»', (typed, work) => {
  const text = `привод муфта, червячный редуктор, цепь F=4 кН v=0,8 м/с D=300 мм, мой расчёт: ${typed}`;
  expect(readWork(text).work).toMatchObject(work);
});

it.each([
  ['Ч-125М-31,5, т.к. Ч-100М-31,5 перегревается', 'right'],
  ['Ч-125М-31,5, у Ч-100М-31,5 не хватает момента', 'right'],
  ['Ч-125М, u = 31,5, так как Ч-100М слаб', 'right'],
  ['Ч-100М-31,5, так как Ч-125М-31,5 слишком большой', 'fails'],
  ['Ч-100М-31,5 или Ч-125М-31,5', 'unreadable'],
  ['Ч-125М-31,5 (не проходит Ч-100М-31,5)', 'unreadable'],
  ['Ч-100М-31,5 не проходит, беру следующий', 'unreadable'],
  ['Ч-125М-31,5, u = 52', 'wrong-ratio'],
])('grades only a plain choice in «%s»', async (answer, outcome) => {
  const typed = readWork(`червячный 400 Нм 1500/47 об/мин 14 ч, мой расчёт: ${answer}`).work.designation;
  const answers = answer.includes('u =') ? [answer] : [answer, typed];
  const { grades } = await graded(WORM, `${ASKED};Обозначение`, ...answers.map((one) => `${DUTY};${one}`));
  for (const grade of grades)
    expect([grade.outcome, 'undecided' in grade]).toEqual([outcome, outcome === 'unreadable']);
});

it.each([
  ['440 ‹ 800', '', []],
  ['800 > 440', '', []],
  ['400·1,1=440 Н·м ≤ [T] = 800', '', []],
  ['404<800', 'departs', []],
  ['404 = 400·1,1', 'departs', []],
  ['440/800', '', ['designTorque']],
  ['около 440', '', ['designTorque']],
])('grades the design torque «%s»', async (cell, code, unchecked) => {
  const { codes, grades } = await graded(WORM, `${ASKED};T2рэ;Обозначение`, `${DUTY};${cell};Ч-125М-31,5`);
  expect([codes[0], grades[0].unchecked]).toEqual([code, unchecked]);
});

// Pulleys of 125 and 280 mm need a ≥ 231 mm, so a belt of over 1100 mm; at a = 810 mm it is 2260 mm.
it.each([
  ['А-1400;125;3;МУВП 1000', '', []],
  ['А-800;125;3;МУВП 1000', 'belt-short', []],
  ['А-4000;125;3;МУВП 1000', 'belt-long', []],
  ['А-1400;125;20;МУВП 1000', 'belts-many', []],
  ['А-1400;125;3;МУВП 8000', 'part-large', []],
  ['А-1400, a = 50 мм;125;3;МУВП 1000-56-1 ГОСТ 21424-93', '', ['other:a = 50 мм', 'other:56-1']],
  ['А-1400;125;3;МУВП 250 слаба, беру МУВП 1000', '', ['coupling']],
])('grades all that «%s» states', async (cells, code, unchecked) => {
  const headings = `${GIVEN};Двигатель;Обозначение;Ремень;d1;Число ремней;Муфта`;
  const { codes, grades } = await graded(DRIVE, headings, `${BELT};АИР100L4;${UNIT};${cells}`);
  expect([codes[0], grades[0].unchecked]).toEqual([code, unchecked]);
});

it('takes a motor’s own rating with its name, and no word of it for the reducer', () => {
  const { work, reading } = readWork(
    'червячный 400 Нм 1500/47 об/мин, мой расчёт: Ч-125М-31,5, АИР80В4 слаб, беру АИР100S4 (3 кВт, 1410 об/мин)',
  );
  expect([work, reading.unread]).toEqual([{ designation: 'Ч-125М-31,5', motor: 'АИР80В4 → АИР100S4' }, []]);
});
