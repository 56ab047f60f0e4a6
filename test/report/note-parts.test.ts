import { describe, expect, test } from 'vitest';
import { openNote } from '../support/notes.js';

const drive = (values, language) => openNote({ kind: 'drive', values: { prefer: 'practical', ...values } }, language);
const chapter = (text, from, to) => text.slice(text.indexOf(`\n${from}\n`), text.indexOf(`\n${to}\n`));

describe('a conveyor with a chain', async () => {
  const { text } = await drive({
    force: 4000,
    velocity: 0.8,
    drumDiameter: 300,
    scheme: 'coupling,reducer,chain',
    type: 'worm',
    hoursPerDay: 16,
    reversing: true,
    motorSpeed: 1000,
    ratio: 4,
  });

  test('works the chain as by hand', () => {
    const chain = chapter(text, 'Расчёт цепной передачи', 'Выбор редуктора');
    // 31 − 2 · 4.663 = 21.67; 25.4 / sin(180° / 22) = 178.5; 2000 · 139.7 / 178.5 = 1565.
    expect(chain).toContain('31−2⋅4,663=21,67.');
    expect(chain).toContain('Принимаем z1 = 22 (округлено до целого).');
    expect(chain).toContain('=178,5 мм.');
    expect(chain).toContain('(2000⋅139,7)/(178,5)=1565 Н.');
    expect(chain).toMatch(/s≥\[s\]\. \| \((\d+)\)\nУсловие \(\1\) выполнено: 34,65 ≥/);
    // 950 / (4 · 103 / 22).
    expect(chain).toContain('(950)/(4⋅4,682)=50,73 об/мин.');
  });

  test('refers the reducer’s loads to their formulas, one before and one after', () => {
    for (const element of ['цепной передачи', 'муфты']) {
      const [, force, number] = new RegExp(`от ${element} F\\S+ = ([\\d,]+) Н, найденная по формуле \\((\\d+)\\)`).exec(
        text,
      );
      const [line] = new RegExp(`^Fв=.* \\| \\(${number}\\)\\n.*`, 'm').exec(text);
      expect(line).toContain(`=${force} Н.`);
    }
  });

  test('checks the coupling and both keys', () => {
    expect(text).toContain('Муфта соединяет вал двигателя и входной вал редуктора.');
    // 1.5 · 36.76, and 2000 · 139.7 / (45 · 3.5 · 86).
    expect(text).toContain('1,5⋅36,76=55,14 Н·м.');
    expect(text).toContain('=20,63 МПа.');
    expect(text.match(/^Шпонка .* пригодна\.$/gm)).toHaveLength(2);
  });

  test('lists what to buy, by the scheme’s positions', () => {
    expect(text).toMatch(
      /\n1 \| Электродвигатель АИР112МВ6 \| 1 .*\n2 \| Муфта упругая .*\n3 \| Редуктор Ч-100М-4-.*\n4 \| Цепь ПР-25,4-60 ГОСТ 13568 \| 1 \| число звеньев 146;/,
    );
    // Ends of 32 × 80 and 45 × 110 mm.
    expect(text).toContain('– | Шпонка 10×8×70 ГОСТ 23360-78 | 1 | на входной вал редуктора\n');
    expect(text).toContain('– | Шпонка 14×9×100 ГОСТ 23360-78 | 1 | на выходной вал редуктора\n');
  });
});

test('the alternatives have every motor speed, the one taken first, and why each other lost', async () => {
  const { text } = await drive({ power: 2.6, speed: 91, scheme: 'v-belt,reducer,coupling' });
  const rows = [...text.matchAll(/^АИР\S+([2468]), [\d,]+ кВт \|.* \| (.+)$/gm)];
  expect(new Set(rows.map(([, poles]) => poles))).toEqual(new Set('2468'));
  expect(rows.map(([, , verdict]) => verdict === 'принят')).toEqual(rows.map((_, i) => i === 0));
  expect(text).toContain(`Принимаем электродвигатель ${rows[0][0].split(',')[0]} `);
  expect(text).toMatch(/α≥120°\. \|.*Окончательно принимаем ремень/s);
});

test('a hoist goes from its load to its rope, and a load graph is drawn and averaged', async () => {
  const { text, files } = await drive({
    mass: 1000,
    reeving: 2,
    velocity: 0.2,
    drumDiameter: 250,
    scheme: 'coupling,reducer,chain',
    loadGraph: '1:0.5,0.5:0.5',
  });
  expect(text).toContain('Скорость подъёма груза, м/с | 0,2');
  expect(text).toMatch(/Натяжение каната:.*\(9,81⋅1000\)\/\(2\)=4905 Н\..*0,2⋅2=0,4 м\/с\./s);
  expect(text).toContain('должен быть оснащён тормозом');
  expect(text).toContain('Рисунок 1 – График нагрузки');
  expect(Object.keys(files).filter((name) => name.endsWith('.png'))).toHaveLength(3);
  // √(1 · 0.5 + 0.25 · 0.5).
  expect(text).toMatch(/kэкв=.*=0,7906\./);
});

test('a part that cannot be had is said so in its chapter, in the list and in the conclusion', async () => {
  const { text } = await drive({ power: 22, speed: 30, scheme: 'coupling,reducer,coupling', couplingStyle: 'star' });
  expect(text).toContain('Муфту другого типа подбирают по каталогу изготовителя.');
  expect(text).toContain('| Муфта | – | стандартное изделие не подобрано');
  expect(text).toContain('не удалось подобрать для следующих звеньев: муфта (поз. 2), муфта (поз. 4).');
});

describe('a hoist with light shocks', async () => {
  const { text } = await drive({
    mass: 1000,
    reeving: 2,
    velocity: 0.25,
    drumDiameter: 250,
    scheme: 'coupling,reducer,chain',
    type: 'worm',
    load: 'light',
    reversing: true,
  });

  test('holds its motor against the required power, and names no weaker one as an alternative', () => {
    // 225.6 · 1.1 · 5.076 / 387.
    expect(text).toMatch(/Pтреб≤Pдв\. \| \((\d+)\)\nУсловие \(\1\) выполнено: 3,255 ≤ 4 кВт\./);
    expect(text).toContain('\nна 3000 об/мин | 2860 |');
    expect(text).not.toContain(', 3 кВт |');
  });

  test('says why its tables are read at other rows than its own', () => {
    expect(text).toMatch(/средние толчки.*Слабые толчки в методике не выделены/s);
    expect(text).toContain(
      'Частоты n1 = 1410 об/мин в каталоге нет, поэтому используем данные для 1500 об/мин: при меньшей',
    );
    expect(text).toContain('Tном = 387 Н·м (Ч-100М, u = 12,5, n = 1500 об/мин)');
    expect(text).toContain('Коэффициенты зависят от типоразмера');
  });
});

const hollow = { type: 'worm', torque: 400, inputSpeed: 1500, outputSpeed: 47, 'design.outputEnd': 'П' };
const belted = {
  force: 4000,
  velocity: 0.8,
  drumDiameter: 400,
  scheme: 'v-belt,reducer,coupling',
  type: 'helical',
  hoursPerDay: 16,
};

test('a pulley above the table’s last is said to be rated as that one', async () => {
  const { text } = await drive(belted);
  expect(text).toMatch(/d1 = 140 мм.*шкив 112 мм.*\nДля шкивов больше 112 мм данных в источнике нет/s);
  expect(text).not.toMatch(/Слабые толчки|Коэффициенты зависят|сплошному/);
});

test('the solid shaft’s diameter is not passed off as a hollow shaft’s', async () => {
  const { text } = await openNote({ kind: 'select', values: hollow });
  expect(text).toContain('Размер dвых относится к сплошному выходному валу');
  expect(text).not.toContain('в каталоге нет');
});

test('one assumption is a sentence, a bound is spaced, and the motor’s sizes follow all of the reducer’s', async () => {
  const { text } = await openNote({ kind: 'select', values: hollow });
  expect(text).toContain('Принимаем также: исполнение редуктора');
  expect(text).toContain('пусков в час < 10');
  expect(text).toMatch(/\nХарактеристики редуктора и двигателя\n.*\nСмазка\n.*\nРазмеры двигателя\n/s);
});

test('the actual speed is held against a given tolerance, and is the only one in the conclusion', async () => {
  const { text } = await drive({ ...belted, speedTolerance: 4 });
  // 1410 / (2.915 · 12.5) = 38.7, against 38.2.
  expect(text).toMatch(/Δn≤4\s%\. \| \((\d+)\)\nУсловие \(\1\) выполнено: 1,31 ≤ 4 %\./);
  const conclusion = chapter(text, 'Заключение', 'Список использованных источников');
  expect(conclusion.match(/[\d,]+ об\/мин/g)).toEqual(['38,7 об/мин']);
  expect(conclusion).toContain('Шпонки на валах редуктора проходят по смятию.');
});

test('a word that the load was inferred from is not quoted, misspelt or not', async () => {
  const inferred = [
    { code: 'typo', text: 'транспартер', word: 'транспортер' },
    { code: 'load-from-machine', text: 'транспартер', load: 'uniform' },
  ];
  for (const language of ['ru', 'en']) {
    const { text } = await openNote({ kind: 'drive', values: belted }, language, { inferred });
    expect(text).not.toContain('транспартер');
    if (language === 'ru') expect(text).toContain('Характер нагрузки принят по типу приводимой машины.');
  }
});

test('only the conclusion opens a page in an unbound note', async () => {
  const { xml } = await drive(belted);
  const opened = [...xml.matchAll(/<w:pageBreakBefore\/>.*?<w:t [^>]*>([^<]*)/g)];
  expect(opened.map(([, title]) => title)).toEqual(['Заключение']);
});

test('a belt is given the ratio that it was sized for under a tolerance: 3.6 · 0.97 = 3.492', async () => {
  const { text } = await drive({
    power: 4,
    speed: 22,
    scheme: 'v-belt,reducer,chain',
    type: 'helical',
    load: 'uniform',
    speedTolerance: 1,
  });
  expect(text).toContain('требуемое передаточное число передачи u = 3,492');
  expect(text.match(/Передаточное число изменено с \S+ на \S+/g)).toEqual([
    'Передаточное число изменено с 3,6 на 3,492,',
  ]);
});
