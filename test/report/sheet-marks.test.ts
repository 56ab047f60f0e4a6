import { describe, expect, it } from 'vitest';
import { grade } from '../../src/core/grading/grade.js';
import { readWork } from '../../src/core/grading/typed.js';
import { asTyped, solve } from '../../src/core/solve/solve.js';
import { readText } from '../../src/core/text/read.js';
import { inputName } from '../../src/report/inputs.js';
import { wordsFor } from '../../src/report/words.js';
import { lines, read } from '../support/tables.js';

const HEAD = 'Вариант;T2, Н·м;n2, об/мин';
const column = async (key, ...rows) => (await read(lines(...rows))).rows.map((row) => (row.length ? row : row[key]));
const _ = undefined;

describe('a multiple of the running torque', () => {
  it.each([
    'Кратковременная перегрузка Tmax = 1,8Tном',
    'Tmax = 1,8 Tном',
    'Tmax = 1,8·Tном',
    'Тпуск=1,8*Тн',
    'Ммакс = 1,8 Мном',
    'Tпик = 1,8 х Tн',
    'пусковой момент 1,8Т',
    'максимальный момент 1,8 Тном',
    'перегрузка до 1,8Tн',
  ])('%s', async (note) => {
    expect(await column('peakTorque', HEAD, '1;200;50', '2;600;40', note)).toEqual([360, 1080]);
    expect(readText(`червячный 200 Нм 1500/50 об/мин, ${note}`).values).toMatchObject({ torque: 200, peakTorque: 360 });
  });

  it("is the load's in a column, unless a motor is given", async () => {
    const table = [`${HEAD};Tпуск/Tном`, '1;200;50;1,4', '2;300;50;2'];
    expect(await column('peakTorque', ...table)).toEqual([280, 600]);
    expect(await column('motor.startRatio', 'Двигатель 3 кВт', ...table)).toEqual([1.4, 2]);
  });
});

describe('a footnote', () => {
  it.each([
    ['2*;300;60', '*'],
    ['2;300**;60', '**'],
    ['2;300¹;60', '¹'],
    ['2;300;60 1)', '1)'],
    ['2;300¹⁾;60', '1)'],
  ])('is for the row %s', async (row, mark) => {
    const { rows } = await read(lines(HEAD, '1;200;50', row, `${mark} Реверсивная работа.`));
    expect(rows).toEqual([
      { torque: 200, outputSpeed: 50 },
      { torque: 300, outputSpeed: 60, reversing: true },
    ]);
  });

  it('is told from another', async () => {
    const table = [HEAD, '1*;200;50', '2**;300;60', '3;400;30', '* Реверс. ** Сильные толчки.'];
    expect(await column('reversing', ...table)).toEqual([true, _, _]);
    expect(await column('load', ...table)).toEqual([_, 'heavy', _]);
  });

  it('is for all if nothing is marked, and the reply says so', async () => {
    const { rows, said } = await read(lines(HEAD, '1;200;50', '2;300;60', '* Реверсивная работа.'));
    expect(rows.map(({ reversing }) => reversing)).toEqual([true, true]);
    expect(said).toContain('ничего не помечено');
  });
});

it('reads variants across under Roman numbers', async () => {
  const table = [
    'Параметр;Обозначение;Ед. изм.;I;II;III',
    'Тяговое усилие;F;кН;2;3;4',
    'Скорость ленты;v;м/с;0,5;0,6;0,7',
  ];
  expect(await column('force', ...table)).toEqual([2000, 3000, 4000]);
});

it("names an element's input in words", () =>
  expect(inputName(wordsFor('ru'), 'chain.1.ratio')).toBe('Передаточное число (элемент схемы № 2)'));

it('reads shortened words and a minus sign', async () => {
  const table = [`${HEAD};Нагрузка;Реверс;Смазка`, '1;200;50;спок.;+;минер.', '2;300;60;ум. толчки;−;синт.'];
  expect(await column('load', ...table)).toEqual(['uniform', 'moderate']);
  expect(await column('load', `${HEAD};Режим`, '1;200;50;Постоянный')).toEqual(['uniform']);
  expect(await column('reversing', ...table)).toEqual([true, _]);
  expect(await column('lubricant', ...table)).toEqual(['mineral', 'synthetic']);
});

it('takes a scheme by its number', async () => {
  const legend = [
    'Схема 1: муфта, червячный редуктор, цепная передача',
    'Схема 2: ремень, цилиндрический редуктор, муфта',
  ];
  const table = [...legend, 'Вариант;№ схемы;Pвых, кВт;nвых, об/мин', '1;2;2;25', '2;1;3;60'];
  expect(await column('type', ...table)).toEqual(['helical', 'worm']);
});

describe("a student's working", () => {
  const DRIVE = 'привод муфта, червячный редуктор, цепь F=4 кН v=0,8 м/с D=300 мм, мой расчёт: ';
  const remarks = (text) => {
    const { reading, work } = readWork(DRIVE + text);
    return grade(solve(asTyped(reading)), work).remarks.map(({ figure }) => figure);
  };

  it.each([
    ['Kэ=1,1 T2рэ=400·1,1=440', { serviceFactor: 1.1, designTorque: 440 }],
    ['T2рэ = T2·Kэ = 400 Нм * 1,1 = 440 Нм', { designTorque: 440 }],
    ['T2рэ=400·1,1', { designTorque: 440 }],
    ['Kэ=1,1 - T2рэ=440', { serviceFactor: 1.1, designTorque: 440 }],
    ['КПД=0,75 Pтреб=3,2/0,75=4,27', { efficiency: 0.75, requiredPower: 4.27 }],
    ['Pтреб=4270 Вт=4,27 кВт', { requiredPower: 4.27 }],
    ['nвых=60000·0,8/(3,14·300)≈50,9 об/мин', { drivenSpeed: 50.9 }],
  ])('%s', (text, work) => expect(readWork(DRIVE + text).work).toEqual(work));

  // P = 4 · 0.8 = 3.2 kW, n = 60,000 · 0.8 / (π · 300) = 50.9 rpm, and T = 4000 · 0.15 = 600 N·m.
  it.each([
    ['Pвых=3,2 кВт, nвых=50,9 об/мин, Tвых=600 Нм, КПД=0,75, Pтреб=4,27', []],
    ['мощность на барабане 4 кВт, КПД=0,75, Pтреб=5,33', ['drivenPower']],
    ['nвых=25,5 об/мин, КПД=0,78, Pтреб=4,1 кВт, АИР112М4, uобщ=56,1', ['drivenSpeed']],
    ['Pвых=3200 Вт, ωвых=5,33 рад/с', []],
    ['Pвых=3200, КПД=0,75, Pтреб=4270', ['drivenPower']],
  ])('starts from the drum: %s', (text, expected) => expect(remarks(text)).toEqual(expected));

  it('starts from the drum in a sheet', async () => {
    const head = 'Вариант;Студент;F, кН;v, м/с;D, мм;Pвых, кВт;nвых, об/мин;КПД;Pтреб, кВт';
    const { variants } = await read(lines(head, '1;Первый;4;0,8;300;3,2;50,9;0,75;4,27'));
    expect(variants[0].student).toMatchObject({ drivenPower: 3.2, drivenSpeed: 50.9 });
  });
});
