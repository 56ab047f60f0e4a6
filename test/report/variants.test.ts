import { readSheet } from 'read-excel-file/node';
import { describe, expect, it } from 'vitest';
import { DRIVE_KEYS, INPUTS } from '../../src/core/request/schemas.js';
import { subjectOf } from '../../src/core/solve/subject.js';
import { renderCard } from '../../src/report/chat/card.js';
import { solveBatch } from '../../src/report/sheet/batch.js';
import { inputHeading } from '../../src/report/sheet/read/given.js';
import { checkColumns, toColumn } from '../../src/report/sheet/read/header.js';
import { settleOwners } from '../../src/report/sheet/read/owners.js';
import { makeVariants } from '../../src/report/sheet/variants/make.js';
import { LANGUAGES, wordsFor } from '../../src/report/words.js';

const make = (text, options = {}, language = 'ru') => makeVariants(wordsFor(language), { text, salt: 'a', ...options });
const rowsOf = (file) => readSheet(Buffer.from(file));

/** A set, with its handout as `batch` reads and solves it. */
async function solved(text, language = 'ru') {
  const { summary, set } = await make(text, {}, language);
  expect(set, summary).toBeDefined();
  const results = [];
  await solveBatch(wordsFor(language), set.handout, { onRow: (result) => results.push(result) });
  return { summary, set, results, values: results.map(({ task }) => task.values) };
}

describe.each(LANGUAGES)('the examples in %s', (language) => {
  const w = wordsFor(language);
  it.each(w.t('variants-examples').split('\n'))('%s', async (text) => {
    const { summary, set, results, values } = await solved(text, language);
    const count = Number(/(\d+) \S+$/.exec(text)[1]);
    expect(summary).not.toContain('❓');
    expect(new Set(values.map((one) => JSON.stringify(one))).size).toBe(count);
    for (const result of results) expect(renderCard(w, result)).not.toContain('⚠️');
    const units = results.map((result) => subjectOf(result).designation);
    expect(units.filter((unit, i) => unit === units[i - 1])).toEqual([]);
    expect((await rowsOf(set.key)).slice(2, count + 2).map((row) => row.at(-1))).toEqual(units);
    expect((await rowsOf(set.handout)).slice(1).map((row) => row.at(-1))).toEqual(Array(count).fill(null));
  });
});

async function gradesOf(language, rows) {
  const grades = [];
  const csv = rows.map((row) => row.join(';')).join('\n');
  await solveBatch(wordsFor(language), Buffer.from(csv), { onRow: (_, grade) => grades.push(grade) });
  return grades;
}

it.each([
  ['ru', 'червячный, 3 варианта'],
  ['en', 'worm, 3 variants'],
])('grades a handout in %s, «%s», that is filled in', async (language, text) => {
  const { set, results } = await solved(text, language);
  const [header, ...rows] = await rowsOf(set.handout);
  const filled = rows.map((row, i) => {
    const { serviceFactor, designTorque, designation } = subjectOf(results[i]);
    // The second student stops at the factor, and the last doubles the design torque.
    const rest = i === 1 ? [] : [designTorque * (i === 2 ? 2 : 1), designation];
    return [...row.slice(0, -3), serviceFactor, ...rest];
  });
  const grades = await gradesOf(language, [header, ...filled]);
  expect(grades.map(({ outcome }) => outcome)).toEqual(['right', 'incomplete', 'slip']);
});

it.each([
  ['ru', 'муфта, редуктор, цепь', 'uцеп', ['Муфта', 'Цепь', 'z1']],
  ['ru', 'конвейер: муфта, редуктор, муфта', 'uред', ['Быстроходная муфта', 'Тихоходная муфта']],
  ['ru', 'ремень, редуктор, открытая цилиндрическая передача', 'uоп2', ['Ремень', 'd1, мм', 'Число ремней']],
  [
    'en',
    'conveyor: V-belt, reducer, chain, F from 2 to 6 kN',
    'Chain ratio',
    ['Belt', 'd1, mm', 'Number of belts', 'Chain', 'z1'],
  ],
])('grades every step of a drive’s handout in %s, «%s»', async (language, text, lastRatio, parts) => {
  const { set } = await make(text, { count: '3' }, language);
  const [header, ...rows] = await rowsOf(set.handout);
  const [steps, ...answers] = await readSheet(Buffer.from(set.key), 2);
  const shafts = header.findIndex((heading) => heading.startsWith('n0'));
  expect([header[shafts - 1], header.slice(-parts.length)]).toEqual([lastRatio, parts]);
  const filled = rows.map((row, i) => [...row.slice(0, 1 - steps.length), ...answers[i].slice(1)]);
  // The last student takes a tenth too much for T1.
  filled[2][shafts + 5] *= 1.1;
  const grades = await gradesOf(language, [header, ...filled]);
  expect(grades.map(({ remarks, unchecked }) => [...remarks.map(({ figure }) => figure), ...unchecked])).toEqual([
    [],
    [],
    ['T_1'],
  ]);
});

it('keeps to the ranges, in round figures', async () => {
  const { values } = await solved('червячный, момент 0,2–0,8 кНм, 20–40 °C, 16 или 24 ч в сутки, u 10–40');
  const all = (key) => [...new Set(values.map((one) => one[key]))].sort((a, b) => a - b);
  expect(all('torque').filter((torque) => torque < 200 || torque > 800 || torque % 10 !== 0)).toEqual([]);
  expect(all('ambient')).toEqual([20, 30, 40]);
  expect(all('hoursPerDay')).toEqual([16, 24]);
  expect([10, 12.5, 16, 20, 25, 31.5, 40]).toEqual(expect.arrayContaining(all('ratio')));
});

it.each([
  [
    'червячный, реверс, минеральное масло, без муфты на выходе, сборка 52, ресурс 20000 ч',
    { reversing: true, lubricant: 'mineral', elasticOutput: false, 'design.assembly': 52, life: 20000, hoursPerDay: 8 },
  ],
  ['червячный мотор-редуктор, методика НТЦ', { gearmotor: true, method: 'ntc' }],
  ['цилиндрический двухступенчатый, ПВ 60 %, У2', { stages: 2, dutyCycle: 60, 'design.climate': 'У2' }],
  ['червячный самотормозящийся, на выходе не более 20 об/мин', { selfLocking: true, speedBound: 'max' }],
  ['конический', { type: 'bevel' }],
  ['серия Ч2', { series: 'Ч2' }],
  ['лебёдка: муфта, редуктор, муфта, груз 500–1000 кг', { scheme: 'coupling,reducer,coupling', load: 'light' }],
  ['муфта, редуктор, открытая цилиндрическая передача', { scheme: 'coupling,reducer,open-spur' }],
  ['муфта, червячный редуктор, цепь, u цепи 2–4, двигатель 4А', { openRatioRange: '2-4', motorSeries: '4А' }],
])('hands out «%s» so that it is read back', async (text, expected) => {
  const { values } = await solved(`${text}, 3 варианта`);
  expect(values).toMatchObject([expected, expected, expected]);
});

it('repeats a set by its seed, and names the seed', async () => {
  const handout = async (text, options) => rowsOf((await make(text, options)).set.handout);
  const first = await make('червячный, 5 вариантов');
  expect(first.summary).toContain(`Набор ${first.set.seed}`);
  const rows = await rowsOf(first.set.handout);
  expect(await handout(`червячный, вариантов 5, набор ${first.set.seed}`, { salt: 'b' })).toEqual(rows);
  expect(await handout('червячный', { count: '5', seed: `${first.set.seed}`, salt: 'b' })).toEqual(rows);
  expect(await handout('червячный, 5 вариантов', { salt: 'b' })).not.toEqual(rows);
});

it('keeps neighbours apart when there are few units', async () => {
  const { results } = await solved('серия Ч, 400 Нм, n1=1500, u 20 или 40, ПВ 40–100 %, 8 ч в сутки, 5 вариантов');
  const units = results.map((result) => subjectOf(result).designation);
  expect(units.filter((unit, i) => unit === units[i - 1])).toEqual([]);
});

it('says what it chose, and what it did not understand', async () => {
  const { summary } = await make('червячный, 200–800 Нм, для заочников');
  for (const line of [
    'поэтому их 25',
    'заочников»',
    'Момент на выходе: 200–800 Н·м',
    'выбрал сам:\n• Частота на входе',
  ])
    expect(summary).toContain(line);
});

it.each([
  ['момент 200–800 Нм', 'Назовите тип редуктора или схему'],
  ['Ч-100', 'Типоразмер не нужен'],
  ['червячный 2–5 кВт', 'Неясно, что значит «2-5 кВт»'],
  ['червячный, момент до 800 Нм', 'Нужны два допустимых значения'],
  ['червячный, 8–30 часов в сутки', '«8-30 часов в сутки»'],
  ['червячный, 500 вариантов', 'от 1 до 100. У вас: 500'],
  ['червячный, 2,5 варианта', 'У вас: 2,5'],
  ['червячный, 20 вариантов, 25 студентов', 'У вас: 20, 25'],
  ['червячный, набор -3', 'Номер набора'],
  ['цилиндрический, методика НТЦ', 'не рассчитана на тип'],
  ['червячный 400 Нм 1500/47', 'нашлось: 1. В этих пределах мало круглых чисел'],
  ['серия Ч, 400–430 Нм, 1500/47, 8 ч в сутки, 2 пуска в час, равномерная, 4 варианта', 'один и тот же редуктор'],
  ['червячный 100–200 кНм', 'не проходит даже наибольший'],
])('refuses «%s»', async (text, reason) => {
  expect(await make(text)).toEqual({ summary: expect.stringContaining(reason) });
});

describe.each(LANGUAGES)('a handout’s headings in %s', (language) => {
  const w = wordsFor(language);
  const headings = (...ids) => ids.map((id) => w.t(`variants-column-${id}`));

  it.each(['select', 'drive'])('name every input of a %s in words that are read back', (kind) => {
    const keys = [...INPUTS.keys()].filter(
      (key) => key !== 'designation' && (kind === 'drive' || !DRIVE_KEYS.includes(key)),
    );
    const answers = headings(
      ...(kind === 'drive' ? ['efficiency', 'power', 'motor', 'ratio'] : []),
      'factor',
      'torque',
      'designation',
    );
    const misread = keys.filter((key) => {
      const heading = inputHeading(w, key, kind);
      const scheme = kind === 'drive' && key !== 'scheme' ? [inputHeading(w, 'scheme', kind)] : [];
      const { columns } = settleOwners(
        [...headings('number', 'student'), heading, ...scheme, ...answers].map(toColumn),
        [],
      );
      checkColumns(w, columns, kind === 'drive');
      const { student, [kind]: label } = columns[2];
      return (
        heading.includes(`${key} (`) || heading === key || student || `${label.keys} ${label.scale}` !== `${key} 1`
      );
    });
    expect(misread).toEqual([]);
  });

  it.each([
    [
      'ленточный конвейер: ремень, цилиндрический редуктор, муфта, F от 2 до 6 кН, срок службы 12000 ч',
      { life: 12000 },
    ],
    [
      'червячный, K2=1,2, запас 1,3, ПВ 60 %, 30 °C',
      { 'factors.K2': 1.2, minServiceFactor: 1.3, dutyCycle: 60, ambient: 30 },
    ],
  ])('bring back «%s»', async (text, given) => {
    const { values } = await solved(`${text}, 3 варианта`, language);
    expect(values).toMatchObject([given, given, given]);
  });
});
