import { expect, it } from 'vitest';
import { toRatingColumn } from '../../src/report/catalog/columns.js';
import { readRatingTable } from '../../src/report/catalog/table.js';
import { xlsx } from '../support/office.js';

const read = (...lines) => readRatingTable(Buffer.from(lines.join('\n')));
const flaws = ({ findings }) => findings.map(({ line, reason }) => `${line} ${reason}`);

it.each([
  ['Типоразмер', 'size', 1],
  ['Model', 'size', 1],
  ['M2, кН·м', 'torque', 1000],
  ['Mn2 [daNm]', 'torque', 10],
  ['Номинальный крутящий момент на выходном валу, кгс·м', 'torque', 9.80665],
  ['service_factor', 'serviceFactor', 1],
  ['f.s.', 'serviceFactor', 1],
  ['Передаточное число', 'ratio', 1],
  ['uф', 'actualRatio', 1],
  ['n₁, об/мин', 'inputSpeed', 1],
  ['output_speed', 'outputSpeed', 1],
  ['Мощность, Вт', 'inputPower', 0.001],
  ['P2, kW', 'outputPower', 1],
  ['Pt, kW', 'thermalPower', 1],
  ['Консольная нагрузка, кН', 'radialOutput', 1000],
  ['Fr1', 'radialInput', 1],
  ['КПД, %', 'efficiency', 1],
  ['Масса, кг', 'mass', 1],
  ['Электродвигатель', 'motor', 1],
  ['Двигатель, кВт', 'inputPower', 1],
  ['Цена', undefined, 1],
  ['T1, Н·м', undefined, 1],
  ['Момент на входе, Н·м', undefined, 1],
  ['Пиковый момент, Н·м', undefined, 1],
])('«%s» is %s', (heading, role, scale) => {
  expect(toRatingColumn(heading).role).toBe(role);
  if (role) expect(toRatingColumn(heading).scale).toBeCloseTo(scale, 6);
});

it('reads a Russian export: a title, units on a second line, decimal commas and merged sizes', async () => {
  const table = await read(
    'Редукторы серии РД',
    'Типоразмер;u;n1;Момент;КПД',
    ';;об/мин;кН·м;%',
    'РД-1;12,5;1400;1,25;94',
    ';16;";1,3;93,5',
  );
  expect(table).toMatchObject({ findings: [], carried: 1 });
  expect(table.rows).toEqual([
    { line: 4, size: 'РД-1', ratio: 12.5, inputSpeed: 1400, torque: 1250, efficiency: 0.94 },
    { line: 5, size: 'РД-1', ratio: 16, inputSpeed: 1400, torque: 1300, efficiency: 0.935 },
  ]);
});

it('takes the input speed from a sheet’s name or a line of text, and a size from a line over its rows', async () => {
  const header = ['i', 'M2, Nm'];
  const { rows } = await readRatingTable(
    xlsx(
      { name: 'n1 = 1400 rpm', rows: [header, ['RD 1'], [10, 200], ['RD 2'], [10, 400]] },
      { name: 'Slow', rows: [['Input speed 900 rpm'], ['Size', ...header], ['RD 1', 10, 220]] },
    ),
  );
  expect(rows).toMatchObject([
    { sheet: 'n1 = 1400 rpm', line: 3, size: 'RD 1', inputSpeed: 1400, torque: 200 },
    { line: 5, size: 'RD 2', inputSpeed: 1400, torque: 400 },
    { sheet: 'Slow', line: 3, size: 'RD 1', inputSpeed: 900, torque: 220 },
  ]);
});

it('names each row that it cannot read by its line in the file', async () => {
  const table = await read(
    '# a comment, with a comma',
    'size,ratio,n1,T2,sf',
    'A,10,1400,200,1.5',
    '',
    'A,12,1400,2OO,1.5',
    'A,14,1400,,1.5',
    'A,16,1400,200,1,5',
    'A,18,1400,-200,1.5',
    'A,20,1400,1.200,1.5',
    'A,22,1400,200,',
    'A,24,1400,200,1.4',
    'A,x,n/a,n/a,n/a',
  );
  expect(table.rows.map(({ line }) => line)).toEqual([3, 11]);
  expect(flaws(table).sort()).toEqual(
    ['5 unreadable', '6 blank', '7 extra-cells', '8 unreadable', '9 unreadable', '10 blank', '12 unreadable'].sort(),
  );
});

it('passes over a greatest torque beside the rated one, and refuses two rated ones', async () => {
  expect((await read('size;i;n1;T2max;T2', 'A;10;1400;900;400')).rows).toMatchObject([{ torque: 400 }]);
  await expect(read('size;i;n1;T2;M2', 'A;10;1400;900;400')).rejects.toMatchObject({ id: 'catalog-doubled' });
  await expect(read('name;price', 'A;10')).rejects.toMatchObject({ id: 'catalog-no-header' });
});

it('keeps control characters and marks of emphasis out of a size’s name', async () => {
  const { rows } = await readRatingTable(
    xlsx({
      rows: [
        ['size', 'i', 'n1', 'T2'],
        ['A\n\ue000b\ue001\t1', 10, 1400, 400],
      ],
    }),
  );
  expect(rows[0].size).toBe('A b 1');
});

it.each([
  ['size;i;n1 = 1400;;n1 = 900;', ';;T2;P1;T2;P1'],
  ['', 'size;i;T2 при 1400 об/мин;P1 (n1 = 1400);T2 at 900 rpm;P1, kW, n1=900'],
])('reads groups of columns by speed: %s %s', async (...header) => {
  const { rows, findings } = await read(...header, 'A;1:10;200;3,1;220;2,2', 'A;20;-;-;230;1,2');
  expect(findings).toEqual([]);
  expect(rows).toEqual([
    { line: 3, size: 'A', ratio: 10, inputSpeed: 1400, torque: 200, inputPower: 3.1 },
    { line: 3, size: 'A', ratio: 10, inputSpeed: 900, torque: 220, inputPower: 2.2 },
    { line: 4, size: 'A', ratio: 20, inputSpeed: 900, torque: 230, inputPower: 1.2 },
  ]);
});

it('gives a lone limit after the last group of speeds to every speed', async () => {
  const { rows } = await read(
    'size;i;n1 = 1400;;n1 = 900;;',
    ';;T2;P1;T2;P1;Термическая мощность, кВт',
    'A;10;200;3,1;-;-;2',
  );
  expect(rows).toMatchObject([{ inputSpeed: 1400, thermalPower: 2 }]);
});

it('reads newtons after a radial load’s symbol with no comma', async () => {
  const { rows } = await read('size;i;n1;M2 Nm;Fr1 N;Fr2 N', 'A;10;1400;200;500;3000');
  expect(rows).toMatchObject([{ radialInput: 500, radialOutput: 3000 }]);
});

it('never gives the rows under a line of text to the size or the speed before it', async () => {
  const table = await read(
    'RD 1, n1 = 1400',
    'i;Mn2',
    '10;200',
    '900 об/мин',
    '12;220',
    '63',
    '14;400',
    'Усиленный',
    '16;800',
  );
  expect(table.rows).toMatchObject([
    { size: 'RD 1', inputSpeed: 1400, torque: 200 },
    { size: 'RD 1', inputSpeed: 900, torque: 220 },
    { size: '63', inputSpeed: 900, torque: 400 },
  ]);
  expect(flaws(table)).toEqual(['9 blank']);
});

it('parts cells by commas, though each word of a heading could be a column', async () => {
  const { rows } = await read('Model, Input speed n1, Ratio i, Output torque T2', 'RD 1, 1400, 10, 200');
  expect(rows).toEqual([{ line: 2, size: 'RD 1', inputSpeed: 1400, ratio: 10, torque: 200 }]);
});

it('takes «Тип» for the sizes only where it holds them', async () => {
  const sizeOf = async (...lines) => (await read(...lines)).rows[0].size;
  expect(await sizeOf('Тип;i;n1;M2', 'РЧ-50;10;1400;72')).toBe('РЧ-50');
  expect(await sizeOf('Тип;Типоразмер;i;n1;M2', '2-ступенчатый;РЧ-50;10;1400;72')).toBe('РЧ-50');
  expect(await sizeOf('РЧ-50', 'Тип;i;n1;M2', 'червячный;10;1400;72')).toBe('РЧ-50');
});
