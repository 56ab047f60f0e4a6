import { describe, expect, it } from 'vitest';
import { readLabel } from '../../src/core/text/index.js';
import { lines, read } from '../support/tables.js';

const WORM = 'Червячный редуктор, n1 = 1500 об/мин';
const HEADER = 'Вариант;T2, Н·м;n2, об/мин';
const CHAIN = 'Привод конвейера: муфта, червячный редуктор, цепная передача';
const sheet = (...rows) => read(lines(...rows));
const keysOf = (heading) => [...new Set(['select', 'drive'].flatMap((kind) => readLabel(heading, kind).keys))];

describe('a quotient of symbols', () => {
  it.each(['Tпуск/T', 'Тп/Т', 'Мпуск/М', 'Mmax/Mн', 'Fmax/F', 'Кратность пускового момента Tп/T'])(
    '«%s» is an overload',
    async (heading) => {
      const { rows } = await sheet(WORM, `${HEADER};${heading}`, '1;300;47;1,4');
      expect(rows[0]).toMatchObject({ torque: 300, peakTorque: 420 });
    },
  );

  it.each(['T/Tmax', 'B/D', 'ω1/ω2', 'z2/z1', 'P2/P1', 'F/v', 'F/N', 'Tmax/Tном двигателя', 'tр/tц'])(
    '«%s» is neither of them',
    (heading) => {
      expect(keysOf(heading)).toEqual([]);
    },
  );

  it('may spell out a ratio', () => {
    expect(keysOf('Передаточное число u = n1/n2')).toContain('ratio');
  });
});

describe('two columns of one load', () => {
  it('takes the greater overload of each row', async () => {
    const { rows, said } = await sheet(
      CHAIN,
      'Вариант;F, кН;v, м/с;D, мм;Tmax/T;Tп/Tн',
      '1;3;1;315;2,4;1,3',
      '2;3;1;315;1,2;1,3',
    );
    expect(rows).toMatchObject([{ overload: 2.4 }, { overload: 1.3 }]);
    expect(said).toContain('по большему');
  });

  it('takes the greatest load, and not as a peak over the least', async () => {
    const { rows, said } = await sheet(CHAIN, 'Вариант;Fmax, кН;Fmin, кН;v, м/с;D, мм', '1;5;1,5;1;300');
    expect(rows[0].force).toBe(5000);
    expect(said).toContain('по большему');
    expect((await sheet(WORM, 'Вариант;Tmin, Н·м;Tmax, Н·м;n2', '1;100;300;47')).rows[0].torque).toBe(300);
  });
});

describe('a power of ten without its superscript', () => {
  it.each(['Ресурс Lh, 103 ч', 'Срок службы, 103 ч', 'Lh, 10 3 ч', 'Lh 103 ч', 'Ресурс (103 ч)', 'tΣ, тыс. ч'])(
    '«%s» is thousands of hours',
    async (heading) => {
      expect((await sheet(WORM, `${HEADER};${heading}`, '1;300;47;12')).rows[0].life).toBe(12000);
    },
  );

  it('scales any quantity', async () => {
    expect((await sheet(WORM, 'Вариант;T2, 102 Н·м;n2, об/мин', '1;3;47')).rows[0].torque).toBe(300);
    const { rows } = await sheet(CHAIN, 'Вариант;Fх103, Н;v, м/с;D, 10-3 м', '1;3;1;315');
    expect(rows[0]).toMatchObject({ force: 3000, drumDiameter: 315 });
  });

  it('never makes a working day of a life', () => {
    expect(keysOf('Срок службы, 250 ч')).toEqual([]);
  });
});

it.each([
  'Тормозной момент, Н·м',
  'Момент инерции, кг·м2',
  'Коэффициент трения f',
  'Вес тележки G, кН',
  'Масса 1 м ленты q, кг',
  'Время пуска tп, с',
  'Число зубьев шестерни z1',
])('takes «%s» for no input', (heading) => {
  expect(keysOf(heading)).toEqual([]);
});

it.each([
  ['v = 0,8 м/с, D = 300 мм', 'F, кН', '4'],
  ['F = 4 кН, v = 0,8 м/с, D = 300 мм', 'Часов в сутки', '8'],
])("leaves the drum's power and speed to the student under «%s»", async (title, heading, cell) => {
  const { variants } = await sheet(
    `${CHAIN}. ${title}`,
    `Вариант;Студент;${heading};Pвых, кВт;nвых, об/мин;КПД;Pтреб, кВт;Обозначение`,
    `1;Белов;${cell};3,2;50,9;0,78;4,1;Ч-100М-10`,
  );
  expect(variants[0].task.values.force).toBe(4000);
  expect(variants[0].student).toMatchObject({ drivenPower: 3.2, drivenSpeed: 50.9, efficiency: 0.78 });
});

it.each(['210345', 'Верно2', 'Васильев 2'])('keeps «%s» as the name of a student', async (name) => {
  const { variants } = await sheet(WORM, `Студент;${HEADER}`, `${name};7;300;47`);
  expect(variants[0]).toMatchObject({ who: name, number: '7' });
});

it('reads a duty in words beside the hours of a day', async () => {
  const { rows } = await sheet(WORM, `${HEADER};Режим работы;Часов в сутки`, '1;300;47;тяжёлый;16');
  expect(rows[0]).toMatchObject({ load: 'heavy', hoursPerDay: 16 });
});

it('parts no file of semicolons at its commas', async () => {
  await expect(sheet(WORM, ';;n2, об/мин;', 'T2, Н·м;30;47;60', '200;1;2;3', '300;4;5;6')).rejects.toMatchObject({
    id: 'sheet-no-header',
  });
});

it.each(['В прошлом году привод работал в три смены', 'Раньше работали в три смены'])(
  'does not apply «%s»',
  async (past) => {
    const { rows, said } = await sheet(`${WORM}. ${past}.`, HEADER, '1;300;47');
    expect(rows[0]).toEqual({ type: 'worm', inputSpeed: 1500, torque: 300, outputSpeed: 47 });
    expect(said).toContain(past);
  },
);

it('scales by a plain ten', async () => {
  const { rows, said } = await sheet(CHAIN, 'Вариант;F, кН;v·10, м/с;D, мм', '1;5;6;300');
  expect(rows[0].velocity).toBe(0.6);
  expect(said).toContain('разделены на 10');
});

it('gives a column no unit of a figure in its heading', () => {
  expect(keysOf('Мощность двигателя (1000 об/мин)')).toEqual([]);
});

it('reads a force that is called P', async () => {
  const { rows } = await sheet(CHAIN, 'Вариант;Окружное усилие P, кгс;v, м/с;D, мм', '1;250;0,5;300');
  expect(rows[0].force / 250).toBeCloseTo(9.81, 1);
});
