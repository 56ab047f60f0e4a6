import { describe, expect, it } from 'vitest';
import { readText } from '../../src/core/text/read.js';
import { zip } from '../support/office.js';
import { lines, read } from '../support/tables.js';

const TABLE = ['Вариант;T2, Н·м;n2, об/мин', '1;200;50', '2;300;60', '3;400;30'];
const column = ({ variants }, key) => variants.map(({ task }) => task.values[key]);
const _ = undefined;

describe('a note for some variants', () => {
  it.each([
    ['Примечание. Для вариантов 1 и 2 работа в одну смену, для варианта 3 — в три смены.', 'hoursPerDay', [8, 8, 24]],
    ['Примечание. Для чётных вариантов нагрузка реверсивная.', 'reversing', [_, true, _]],
    ['* В варианте 3 нагрузка с сильными толчками', 'load', [_, _, 'heavy']],
    ['Для вариантов 1 и 2 работа реверсивная, остальные нереверсивные.', 'reversing', [true, true, false]],
    ['Для вариантов 1–2 червячный редуктор', 'type', ['worm', 'worm', _]],
    ['Для вариантов с 2 по 3 нагрузка реверсивная', 'reversing', [_, true, true]],
    ['Во 2-м варианте нагрузка реверсивная', 'reversing', [_, true, _]],
    ['Для варианта 2 работа в две смены, для остальных — в одну смену', 'hoursPerDay', [8, 16, 8]],
    ['Для варианта 1 червячный редуктор, в 2 смены', 'hoursPerDay', [16, _, _]],
    ['Для вариантов 1, 3:\nнагрузка реверсивная', 'reversing', [true, _, true]],
    ['Для всех вариантов нагрузка реверсивная', 'reversing', [true, true, true]],
    ['Варианты заданий: червячный редуктор', 'type', ['worm', 'worm', 'worm']],
  ])('%s', async (note, key, expected) => {
    expect(column(await read(lines(...TABLE, note)), key)).toEqual(expected);
    expect(column(await read(lines(note, ...TABLE)), key)).toEqual(expected);
  });

  it.each([
    'В последних двух вариантах нагрузка реверсивная',
    'Для всех вариантов, кроме 2, нагрузка реверсивная',
    'Для вариантов 2 и далее нагрузка реверсивная',
    'В вариантах со звёздочкой нагрузка реверсивная',
    'Нагрузка реверсивная для варианта 1, редуктор червячный',
    'Для остальных вариантов нагрузка реверсивная',
  ])('holds for none, and is named: %s', async (note) => {
    const sheet = await read(lines(...TABLE, note));
    expect(column(sheet, 'reversing')).toEqual([_, _, _]);
    expect(String(sheet.said)).toContain(`не учёл ни в одном: «${note.slice(0, 30)}`);
  });

  it('knows every variant of a row that has several', async () => {
    const table = [TABLE[0], '1, 11, 21;200;50', '2, 12;300;60', '3-5;400;30'];
    const sheet = await read(lines(...table, 'Примечание: в вариантах 3-5, 11 нагрузка с сильными толчками'));
    expect(column(sheet, 'load').slice(1)).toEqual([_, 'heavy']);
    expect(sheet.variants.map(({ errors }) => errors[0]?.code)).toEqual(['row-split', _, _]);
  });
});

describe('a unit times an inverse time', () => {
  it.each([
    ['м·с⁻¹', 0.5],
    ['м·с-1', 0.5],
    ['м с^-1', 0.5],
    ['m·s⁻¹', 0.5],
    ['м·мин⁻¹', 30],
    ['км·ч⁻¹', 1.8],
  ])('%s', async (unit, figure) => {
    const { variants } = await read(lines(`Вариант;F, кН;v, ${unit};D, мм`, `1;3;${figure};300`, `2;4;${figure};350`));
    expect(variants[0].task.values).toEqual({ force: 3000, velocity: 0.5, drumDiameter: 300 });
  });

  it.each(['0,5 м·с⁻¹', '0,5 м*с-1', '30 м·мин⁻¹'])('typed: %s', (speed) => {
    const { values, unread } = readText(`привод, F = 3 кН, v = ${speed}, D = 300 мм`);
    expect([values.velocity, unread]).toEqual([0.5, []]);
  });
});

describe('headings and cells', () => {
  it('takes the shaft from the upper level', async () => {
    const { rows } = await read(
      lines(
        'Вариант;Быстроходный вал;;Тихоходный вал;;',
        ';n, об/мин;Консольная нагрузка, Н;T, Н·м;n, об/мин;Консольная нагрузка, кН',
        '1;1500;300;500;75;4',
      ),
    );
    expect(rows).toEqual([{ inputSpeed: 1500, radialInput: 300, torque: 500, outputSpeed: 75, radialOutput: 4000 }]);
  });

  it('reads digits that Word raises by position as a power', async () => {
    const run = (text, up) => `<w:r><w:rPr><w:position w:val="${up}"/></w:rPr><w:t>${text}</w:t></w:r>`;
    const row = (...cells) => `<w:tr>${cells.map((cell) => `<w:tc><w:p>${cell}</w:p></w:tc>`).join('')}</w:tr>`;
    const body = row(run('n2', -2), run('Ресурс, ч', 0)) + row(run(50, 1), run(10, 0) + run(4, 8));
    const file = zip({ 'word/document.xml': `<w:document><w:body><w:tbl>${body}</w:tbl></w:body></w:document>` });
    expect((await read(file)).rows).toEqual([{ outputSpeed: 50, life: 10_000 }]);
  });

  it('takes a scheme of couplings for a drive, unless a selection has its speeds', async () => {
    const title = 'Схема 2: муфта, червячный редуктор, муфта';
    expect(column(await read(lines(title, ...TABLE)), 'scheme')).toEqual(Array(3).fill('coupling,reducer,coupling'));
    expect((await read(lines(title, 'T2, Н·м;n1;n2', '200;1500;50'))).variants[0].task.kind).toBe('select');
  });

  it('reads multiples of π, short types and a medium duty', async () => {
    const { rows } = await read(
      lines('Вариант;T2, Н·м;ω2, рад/с;Тип;Режим работы', '1;200;2,5π;цил. двухступ.;средний', '2;300;π;черв.;лёгкий'),
    );
    expect(rows).toMatchObject([{ type: 'helical', stages: 2, load: 'moderate' }, { type: 'worm' }]);
    expect(rows.map(({ outputSpeed }) => outputSpeed)).toEqual([expect.closeTo(75, 2), expect.closeTo(30, 2)]);
  });
});
