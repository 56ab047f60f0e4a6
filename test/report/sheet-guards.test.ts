import { describe, expect, it } from 'vitest';
import { lines, read } from '../support/tables.js';

const WORM = 'Червячный редуктор, n1 = 1500 об/мин';
const HEADER = 'Вариант;T2, Н·м;n2, об/мин';
const CHAIN = 'Привод конвейера: муфта, цилиндрический редуктор, цепная передача';
const BELT = 'Вариант;F, кН;v, м/с;D, мм';
const sheet = (...rows) => read(lines(...rows));
const each = (rows, key) => rows.map((row) => row[key]);

describe('limits and ranges', () => {
  it.each([
    ['Передаточное число цепи, не более', '3', { openRatioRange: '1-3' }],
    ['uцеп ≤', '3', { openRatioRange: '1-3' }],
    ['uцеп', 'не более 3', { openRatioRange: '1-3' }],
    ['uцеп', '2…3', { openRatioRange: '2-3' }],
    ['uред max', '20', { ratioRange: '1-20' }],
  ])('keeps «%s: %s» as a range', async (heading, cell, expected) => {
    const { rows } = await sheet(CHAIN, `${BELT};${heading}`, `1;3;1;300;${cell}`);
    expect(rows[0]).toMatchObject(expected);
    expect(Object.keys(rows[0]).filter((key) => /ratio$/i.test(key))).toEqual([]);
  });

  it.each([
    ['n2, об/мин, не более', 'max'],
    ['n2 не менее, об/мин', 'min'],
    ['u, не менее', 'max'],
    ['n2, мин-1', undefined],
    ['n2, min-1', undefined],
  ])('bounds the speed under «%s»', async (heading, bound) => {
    expect((await sheet(WORM, `Вариант;T2, Н·м;${heading}`, '1;300;40')).rows[0].speedBound).toBe(bound);
  });

  it('says so where a limit is taken as the value', async () => {
    expect((await sheet(CHAIN, 'Вариант;F, кН;v, м/с;D не более, мм', '1;3;1;300')).said).toContain('указан предел');
    const { said } = await sheet(`${CHAIN}. D барабана не более 400 мм`, 'Вариант;F, кН;v, м/с', '1;3;1');
    expect(said).toContain('не более 400 мм»: предел');
  });

  it('takes a band of hours at its top, and refuses a range of torques', async () => {
    const { rows } = await sheet(WORM, `${HEADER};Часов в сутки`, '1;300;47;8…16', '2;300;47;св. 16', '3;800-900;47;8');
    expect(rows).toMatchObject([{ hoursPerDay: 16 }, { hoursPerDay: 17 }, ['cell-range']]);
    expect((await sheet(WORM, `${HEADER};Температура, °С`, '1;300;47;20…40')).rows[0].ambient).toBe(40);
  });
});

describe('a continued table', () => {
  it.each(['Продолжение таблицы', 'Окончание табл. 1', 'Таблица 1 (продолжение)', 'Продолжение'])(
    'keeps its title and shares its note after «%s», in other units',
    async (line) => {
      const rest = ['Вариант;T2, кН·м;n2', 'Сильные толчки', '2;0,45;47', 'Примечание. Температура 40 °С'];
      const { rows } = await sheet(`${WORM}, реверс`, HEADER, '1;300;47', line, ...rest);
      const common = { type: 'worm', reversing: true, ambient: 40 };
      expect(rows).toMatchObject([common, { ...common, torque: 450, load: 'heavy' }]);
      expect(rows[0].load).toBeUndefined();
    },
  );

  it('keeps a condition on the line that continues it', async () => {
    const { rows } = await sheet(
      WORM,
      HEADER,
      '1;300;47',
      'Продолжение таблицы. Реверс',
      'Вариант;T2, Нм;n2',
      '2;400;47',
    );
    expect(rows[1]).toMatchObject({ type: 'worm', reversing: true });
  });

  it('is told from another table, whose lack of the conditions is named', async () => {
    const { rows, said } = await sheet(
      `${WORM}, 16 ч в сутки`,
      HEADER,
      '1;300;47',
      '',
      'Вариант;P2, кВт;n1;n2',
      '2;1;1500;47',
    );
    expect(rows[1].type).toBeUndefined();
    expect(said).toContain('не переносил условия предыдущей: червячный, 16 ч/сут');
  });
});

describe('variants’ numbers', () => {
  it.each(['%s;;', ';%s;', '%s'])('take no condition from the line «%s» under the header', async (shape) => {
    const [two, three] = ['Работа в две смены', 'Работа в три смены'].map((text) => shape.replace('%s', text));
    const { rows } = await sheet(WORM, HEADER, two, '1;300;47', '2;400;60', three, '3;300;47');
    expect(each(rows, 'hoursPerDay')).toEqual([16, 16, 24]);
  });

  it('are no power under «N», while shifts that count up stay shifts', async () => {
    const { rows, said } = await sheet(WORM, 'N;T2, Н·м;n2', '1;300;47', '2;400;60');
    expect(Object.keys(rows[0]).sort()).toEqual(['inputSpeed', 'outputSpeed', 'torque', 'type']);
    expect(said).toContain('счёл их номерами вариантов');
    expect(each((await sheet(WORM, 'Число смен;T2, Н·м;n2', '1;300;47', '2;400;60')).rows, 'hoursPerDay')).toEqual([
      8, 16,
    ]);
  });

  it.each(['Варианты с 2 по 3 работают в две смены', 'Варианты с 2 по 3. Две смены', 'Варианты с 2 по 3\nДве смены'])(
    'scope «%s»',
    async (note) => {
      const { rows } = await sheet(WORM, HEADER, '1;300;47', '2;300;47', '3;300;47', note);
      expect(each(rows, 'hoursPerDay')).toEqual([undefined, 16, 16]);
    },
  );

  it('are told from names of one letter', async () => {
    const { variants } = await sheet(WORM, 'Вариант;Студент;T2, Н·м;n2', 'с 4 по 6;А;300;47');
    expect(variants[0]).toMatchObject({ number: 'с 4 по 6', who: 'А' });
  });
});

describe('more columns', () => {
  it('reads a note in each row, and quotes what it does not use', async () => {
    const notes = ['реверс', 't = 40 °С', 'см. вариант 1', 'T2 = 500 Нм'].map((note, i) => `${i + 1};300;47;${note}`);
    const { rows, said } = await sheet(WORM, `${HEADER};Примечание`, ...notes);
    expect([each(rows, 'reversing'), rows[1].ambient]).toEqual([[true, undefined, undefined, undefined], 40]);
    expect(said).toMatch(/не учёл: «см\. вариант 1».*«500 Н·м», но я взял числа из её столбцов/s);
  });

  it('reads an overload in per cent, of a torque or a power', async () => {
    const { rows } = await sheet(WORM, `${HEADER};Кратковременная перегрузка, %`, '1;300;47;180', '2;300;47;50');
    expect(rows).toMatchObject([{ peakTorque: 540 }, ['cell-overload']]);
    // 2 · 9550 · 1.5 / 50 = 573.
    const byPower = await sheet(WORM, 'Вариант;P2, кВт;n2;Перегрузка, %', '1;1,5;50;200');
    expect(byPower.rows[0].peakTorque).toBeCloseTo(573, 0);
  });

  it('reads a load graph', async () => {
    const body = ['1;3;1;300;0,8;0,5;0,2;0,3;0,5', '2;3;1;300;0,6;;0,7;;', '3;3;1;300;0,8;0,5;0,2;0,3;0,9'];
    const { rows } = await sheet(CHAIN, `${BELT};T2/T;T3/T;t1/t;t2/t;t3/t`, ...body);
    expect(rows).toMatchObject([
      { loadGraph: '1:0.2,0.8:0.3,0.5:0.5' },
      { loadGraph: '1:0.7,0.6:0.3' },
      ['cell-graph'],
    ]);
  });

  it.each([
    'Схема а: муфта, редуктор, цепная передача. Схема б: клиноременная передача, редуктор, муфта',
    'а) муфта, редуктор, цепная передача\nб) клиноременная передача, редуктор, муфта',
  ])('reads lettered schemes: %s', async (legend) => {
    const { rows } = await sheet(legend, `${BELT};Схема`, '1;3;1;300;а', '2;3;1;300;схема б');
    expect(each(rows, 'scheme')).toEqual(['coupling,reducer,chain', 'v-belt,reducer,coupling']);
  });
});

describe('what is not used', () => {
  it.each([
    ['n2, об/мин (реверс)', '47', 'есть условие, его я не учёл'],
    ['n2, об/мин (при 16 ч в сутки)', '47', 'есть условие, его я не учёл'],
    ['n2;Кгод', '47;0,8', 'не повлияли ни на один вариант: «Кгод»'],
    ['n2;Номер режима', '47;2', 'оставил как есть: «Номер режима»'],
  ])('is named for «%s»', async (headings, cells, expected) => {
    expect((await sheet(WORM, `Вариант;T2, Н·м;${headings}`, `1;300;${cells}`)).said).toContain(expected);
  });

  it.each(['При T2 > 350 Н·м работа в две смены', 'Если нагрузка реверсивная, работа в две смены'])(
    'holds for no variant in «%s»',
    async (sentence) => {
      const { rows, said } = await sheet(`${WORM}. ${sentence}`, HEADER, '1;300;47');
      expect(rows).toEqual([{ torque: 300, outputSpeed: 47, inputSpeed: 1500, type: 'worm' }]);
      expect(said).toContain(`не учёл ни в одном: «${sentence}»`);
    },
  );

  it('is not the data of a task that is worded with «если»', async () => {
    const { rows } = await sheet('Подобрать червячный редуктор, если n1 = 1500 об/мин', HEADER, '1;300;47');
    expect(rows).toMatchObject([{ type: 'worm', inputSpeed: 1500 }]);
  });

  it('is not the only load, under a group of results', async () => {
    const { rows } = await sheet(
      'Вариант;Тип;Результаты расчёта привода;;',
      ';;T2, Н·м;n1;n2',
      '1;червячный;300;1500;47',
    );
    expect(rows).toMatchObject([{ torque: 300, inputSpeed: 1500, outputSpeed: 47 }]);
  });

  it('is no letterhead', async () => {
    const { said } = await sheet('Министерство науки и высшего образования РФ', WORM, HEADER, '1;300;47');
    expect(said).not.toContain('не учёл');
  });
});

it.each(['Лента', 'Барабан'])('does not take a width under «%s» for the drum’s diameter', async (group) => {
  const { rows } = await sheet(
    `${CHAIN}. Диаметр барабана 300 мм`,
    `Вариант;${group};;`,
    ';F, кН;v, м/с;B, мм',
    '1;3;0,5;500',
  );
  expect(rows[0]).toMatchObject({ force: 3000, velocity: 0.5, drumDiameter: 300 });
});
