import { describe, expect, it } from 'vitest';
import { readText } from '../../src/core/text/read.js';
import { lines, read } from '../support/tables.js';

const TABLE = ['Вариант;T2, Н·м;n1;n2', '1;200;1500;50', '2;300;1500;60'];
const BELT = ['Вариант;F, кН;v, м/с;D, мм', '1;3;1;300', '2;4;1;300'];
/** The table with more columns, which are the same in each row. */
const wider = ([header, ...rows], headings, cells) => [
  `${header};${headings}`,
  ...rows.map((row) => `${row};${cells}`),
];
const first = async (...rows) => (await read(lines(...rows))).rows[0];

describe('figures that combine', () => {
  it.each([
    ['Работа в две смены по 8 часов', { hoursPerDay: 16 }],
    ['Режим работы — 2 смены по 7 часов, 14 пусков в смену', { hoursPerDay: 14, startsPerHour: 2 }],
    ['Работа в 2 смены, время работы в сутки 10 ч', { hoursPerDay: 10 }],
    ['Три раза в день по 2 часа', { hoursPerDay: 6 }],
    // 4 · 250 · 12
    ['2 смены по 6 ч, 250 дней в году, срок службы 4 года', { hoursPerDay: 12, life: 12000 }],
  ])('in a title as in a message: %s', async (title, expected) => {
    expect(await first(title, ...TABLE)).toMatchObject(expected);
    expect(readText(title).values).toMatchObject(expected);
  });

  it.each([
    ['', 'Время работы в смену, ч;Число смен', '7;3', { hoursPerDay: 21 }],
    ['Работа в 2 смены', 'Время работы, ч', '6', { hoursPerDay: 12 }],
    ['Работа в 2 смены', 'Время работы, ч', '16', { hoursPerDay: 16 }],
    ['Работа в 2 смены', 'Часов в сутки', '10', { hoursPerDay: 10 }],
    ['Работа в 2 смены', 'Время работы в сутки, ч', '10', { hoursPerDay: 10 }],
    ['Работа по 7 часов', 'Число смен', '2', { hoursPerDay: 14 }],
    ['Работа 16 ч в сутки', 'Число смен', '1', { hoursPerDay: 8 }],
    ['Срок службы 5 лет', 'Время работы в году, ч', '4000', { life: 20000 }],
    ['Ресурс 10000 ч', 'Срок службы, лет', '2', { life: 2 * 365 * 8 }],
  ])('across «%s» and «%s»', async (title, headings, cells, expected) => {
    expect(await first(title, ...wider(TABLE, headings, cells))).toMatchObject(expected);
  });

  it('lets a note for one variant restate the day', async () => {
    const { rows } = await read(lines('Работа 16 ч в сутки. Для варианта 2 работа в одну смену.', ...TABLE));
    expect(rows).toMatchObject([{ hoursPerDay: 16 }, { hoursPerDay: 8 }]);
  });

  it('does not take a motor’s power for the load beside a torque', async () => {
    const expected = { torque: 200, inputSpeed: 1500, outputSpeed: 50, 'motor.power': 3 };
    expect(await first('Двигатель 3 кВт', ...TABLE)).toEqual(expected);
    expect(await first(...wider(TABLE, 'Мощность двигателя, кВт', '3'))).toEqual(expected);
  });

  it('gives a stage’s figure to that stage of the scheme', async () => {
    const scheme = 'Привод: ремень, червячный редуктор, цепь.';
    expect(await first(scheme, ...wider(BELT, 'uцеп;uрем', '3;2'))).toMatchObject({ openRatio: 2, open2Ratio: 3 });
    expect(await first(`${scheme} Для варианта 1 КПД цепной передачи 0,9.`, ...BELT)).toMatchObject({
      open2Efficiency: 0.9,
    });
    const { variants } = await read(lines('Привод: ремень, редуктор, муфта', ...wider(BELT, 'uцеп', '3')));
    expect([variants[0].task.values.openRatio, variants[0].inferred]).toMatchObject([
      undefined,
      [{ code: 'cell-no-stage' }],
    ]);
  });

  it.each(['uоп', 'u открытой передачи'])('gives «%s» to any open stage', async (heading) => {
    for (const scheme of [
      'ремень, редуктор, муфта',
      'муфта, редуктор, цепь',
      'муфта, редуктор, открытая зубчатая передача',
    ])
      expect(await first(`Привод: ${scheme}`, ...wider(BELT, heading, '3'))).toMatchObject({ openRatio: 3 });
  });
});

describe('a note', () => {
  const SCHEME = 'Привод: муфта, цилиндрический редуктор, цепная передача';

  it.each([
    ['3. Передаточное число цепной передачи принять равным 2,5.', { openRatio: 2.5 }],
    ['КПД цепной передачи принять 0,95. Потерями в подшипниках пренебречь.', { openEfficiency: 0.95, bearings: 1 }],
    ['Муфту не рассчитывать.', { scheme: 'coupling,reducer,chain' }],
  ])('is used: %s', async (note, expected) => expect(await first(SCHEME, ...BELT, note)).toMatchObject(expected));

  it.each([
    'Корпус чугунный',
    'Число заходов червяка 2',
    'Проскальзыванием ленты пренебречь',
    'Муфту не рассчитывать',
    'Кгод = 0,8',
    'З смены',
    'n1 = 15ОО об/мин',
  ])('or else is quoted: %s', async (note) => {
    expect((await read(lines(SCHEME, ...BELT, `Примечание. ${note}.`))).said).toContain(`не учёл: «${note}`);
  });

  it('is not a letterhead', async () => {
    const { said } = await read(lines('Кафедра «Детали машин». Группа МТ-21, 2026 г.', 'Задание 2', ...TABLE));
    expect(said).not.toContain('не учёл');
  });
});

describe('a letter for a digit', () => {
  it.each(['З50', '35О', '3O0', '1 2ОО', 'l,5', '30б', 'З 50', '35о Н·м'])('refuses the cell «%s»', async (cell) => {
    expect(await first(TABLE[0], `1;${cell};1500;50`, TABLE[2])).toEqual(['cell-letter']);
  });

  it('is not a unit’s first letter', async () => {
    expect(await first(TABLE[0], '1;200Нм;1500об/мин;50', TABLE[2])).toMatchObject({ torque: 200, inputSpeed: 1500 });
  });

  it('is quoted back from a message', () => {
    const { values, unread } = readText('Т=З50 Нм');
    expect([values, unread.join()]).toEqual([{}, expect.stringContaining('З50')]);
  });
});

describe('с⁻¹', () => {
  // 2 · 60 rpm, and 2 · 30 / π.
  it.each([
    ['n2', 120, 'обороты'],
    ['Частота вращения выходного вала', 120, 'обороты'],
    ['ω2', 19.1, 'радианы'],
    ['Угловая скорость выходного вала', 19.1, 'радианы'],
    ['Угловая частота выходного вала', 19.1, 'радианы'],
  ])('of %s, in a heading, a cell and a message', async (name, speed, counted) => {
    const expected = { outputSpeed: expect.closeTo(speed, 1) };
    const { rows, said } = await read(lines(`Вариант;T2, Н·м;${name}, с⁻¹`, '1;200;2'));
    expect([rows[0], said]).toMatchObject([expected, expect.stringContaining(`${counted} в секунду`)]);
    expect(await first(`Вариант;T2, Н·м;${name}`, '1;200;2 с⁻¹')).toMatchObject(expected);
    expect(readText(`${name} = 2 с⁻¹`)).toMatchObject({ values: expected, notes: [{ code: 'per-second' }] });
  });
});

describe('headings', () => {
  const tensions = (lower) =>
    read(lines('Вариант;Натяжение ветвей ленты, кН;;v, м/с;D, мм', `;${lower};;`, '1;6;2;1;400', '2;7;2,5;1;400'));

  it.each(['набегающей F1;сбегающей F2', 'F1;F2'])('take the pull from two tensions: %s', async (lower) => {
    expect((await tensions(lower)).rows).toMatchObject([{ force: 4000 }, { force: 4500 }]);
  });

  it('keep a lower level that is not understood out of the variants, and name it', async () => {
    const { rows, said } = await tensions('утреннее;вечернее');
    expect([rows.length, said]).toEqual([2, expect.stringContaining('«Натяжение ветвей ленты, кН, утреннее»')]);
  });

  it.each(['Мотор-редуктор червячный', 'n1 = 1500 об/мин'])('take «n» for the output’s under «%s»', async (title) => {
    expect(await first(title, 'Вариант;T, Н·м;n, об/мин', '1;120;56')).toMatchObject({ outputSpeed: 56 });
  });

  it('call a row of Roman numbers the variants', async () => {
    const { tables } = await read(
      lines('Параметр;Обозн.;Ед. изм.;I;II', 'Момент;T2;Н·м;200;300', 'Частота вращения;n2;об/мин;50;60'),
    );
    expect(tables[0].columns[0].heading).toBe('Вариант');
  });
});
