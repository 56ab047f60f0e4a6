// What is said after a card, or under someone else's message.
import { describe, expect, it } from 'vitest';
import { workingExample } from '../../src/bot/dialogue/example.js';
import { newDraft } from '../../src/bot/dialogue/step.js';
import { INPUTS } from '../../src/core/request/schemas.js';
import { readText } from '../../src/core/text/read.js';
import { readAnswer } from '../../src/core/text/reply.js';
import { valueText } from '../../src/report/inputs.js';
import { wordsFor } from '../../src/report/words.js';
import { useWorld } from '../support/world.js';

const world = useWorld();
const chat = { id: -100, type: 'supergroup' };
// The catalogue's own example, which takes a Ч-125М.
const LINE = 'Ч 400 Нм 1500/47 об/мин 14 ч 12 пусков 30°C';

describe('in private, after a card', () => {
  it.each([
    ['600 Нм', /^Изменено: 600 Н·м.*1500 → 47 об\/мин, 14 ч/s],
    ['на выходе 30', /^Изменено: .*400 Н·м, 1500 → 30 об\/мин, 14 ч/s],
    ['а Ч-100 пойдёт?', /Не подходит\nЧ-100М-31,5.*400 Н·м, 1500 → 47 об\/мин, 14 ч/s],
    ['а 1Ц2У-160 потянет?', /Подходит.*\n1Ц2У-160-31,5.*400 Н·м/s],
    ['а 100 пойдёт?', /Не подходит\nЧ-100М-31,5.*400 Н·м/s],
    ['без червячных и конических', /^Изменено: не червячный и не конический/],
    ['на размер больше', /Подходит.*\nЧ-160М-31,5.*14 ч/s],
    ['на размер меньше', /Не подходит\nЧ-100М-31,5/],
    ['без червяка', /^Изменено.*(Цилиндрический|Коническо-цилиндрический)/s],
    ['а сотый?', /Не подходит\nЧ-100М-31,5/],
    ['какое масло?', /^Масло/],
    ['какой нужен двигатель?', /Расчёт.*кВт/s],
    ['греться не будет?', /Расчёт/],
    ['на 20% больше момент', /^Изменено: 480 Н·м/],
    ['в два раза медленнее', /^Изменено: выход 23,5 об\/мин/],
    ['не 400 а 600', /^Изменено: 600 Н·м\n/],
    ['не 14 а 8 часов', /^Изменено: 8 ч\/сут\n/],
    ['реверса не будет', /^Изменено: без реверса/],
    ['на выходе звездочка', /^Изменено: на выходе (цепь|жёст)/],
    ['от -30 до +45 градусов', /^Изменено: 45 °C.*при −30 °C/s],
    ['пик 300%', /^Изменено: пик 1200 Н·м/],
    ['на два размера меньше', /Не подходит\nЧ-80М-31,5/],
    ['на валу звездочка тянет 800 кг', /^Изменено: .*7845 Н.*400 Н·м/s],
    ['чуть быстрее', /^Не понял, что изменить/],
    ['3000', /^Что такое 3000/],
    ['сколько весит?', /^Размеры Ч-125М/],
  ])('takes «%s» to be about it', async (text, answer) => {
    expect((await world.person(1).run(LINE, text)).text).toMatch(answer);
  });

  it.each(['цилиндрический 900 Нм на выходе 60 об/мин', 'новая задача: 900 Нм'])(
    'takes «%s» for a new task',
    async (text) => {
      const { text: question } = await world.person(1).run(LINE, text);
      expect(question).toMatch(/^Есть: .*900 Н·м/);
      expect(question).not.toContain('14 ч');
    },
  );

  it.each(['а цилиндрический?', 'без червяка', 'подбери сам'])('chooses again on «%s» after a check', async (text) => {
    expect((await world.person(1).run(LINE, 'а Ч-100 пойдёт?', text)).text).toMatch(/Почему.*400 Н·м, 1500 → 47/s);
  });

  it('goes back to the card before', async () => {
    expect((await world.person(1).run(LINE, '900 Нм', 'верни как было')).text).toMatch(/^Ч-125М.*400 Н·м/s);
  });

  it('asks whether a corrected torque is in the kgf·m of the first', async () => {
    const question = await world.person(1).run('120 кгс·м, вход 960, u=20', 'нет, момент 150');
    expect(
      question.reply_markup.inline_keyboard
        .flat()
        .map(({ text }) => text)
        .join(),
    ).toMatch(/150 Н·м.*1471 Н·м/);
  });

  it('checks a named unit on the load that a drive puts on its reducer', async () => {
    const card = await world.person(1).run('привод 3 кВт 50 об/мин, муфта редуктор муфта', 'а Ч-63 пойдёт?');
    // 3 kW at 50 rpm is 573 N·m, and the coupling and bearings add a few per cent.
    expect(card.text).toMatch(/Не подходит.*Расчётный момент: (5[6-9]|6[0-2])\d/s);
  });
});

describe('in a group', () => {
  it.each(['у нас такой через 2 часа закипел', 'у нас был на 600 Нм', 'наш при +40 еле дышит'])(
    'lets «%s» change nothing',
    async (text) => {
      const card = await world.person(1, { chat }).say(`/select ${LINE}`);
      expect((await world.person(2, { chat }).reply(card, text)).message_id).toBe(card.message_id);
    },
  );

  it('still takes a plain change', async () => {
    const card = await world.person(1, { chat }).say(`/select ${LINE}`);
    expect((await world.person(2, { chat }).reply(card, '600 Нм')).text).toMatch(/^Изменено: 600 Н·м/);
  });

  it.each([
    ['/select', /^Ч-125М.*14 ч\/сут/s],
    ['/select реверс', /14 ч\/сут.*реверс/s],
    ['@reduktor_bot', /^Ч-125М/],
  ])('reads the message that «%s» replies to', async (text, answer) => {
    const reply_to_message = { message_id: 5, from: { id: 9, is_bot: false }, text: `подскажите, ${LINE}` };
    expect((await world.person(1, { chat }).send({ text, reply_to_message })).text).toMatch(answer);
  });
});

describe('questions', () => {
  it('quotes what it did not understand in the first question and on the card, whole', async () => {
    const user = world.person(1);
    const odd = Array.from({ length: 12 }, (_, i) => `артикул ${101 + i}`);
    expect((await user.say(`Ч 400 Нм, ${odd.join(', ')}`)).text).toContain('«артикул 112»');
    expect((await user.say('1500')).text).not.toContain('артикул');
    expect((await user.say('47')).text).toContain('«артикул 112»');
  });

  it.each([
    [
      ['не знаю', '400', '1500', '47', 'полсмены', '16 в смену', 'средние', 'хз'],
      /4 ч\/сут, 4 пуска в час, средние толчки/,
    ],
    [
      [
        'хз',
        '400 Н',
        '#400 Н·м',
        '47',
        '1500',
        '#Поменять',
        '40 часов в неделю',
        '24 в сутки',
        'небольшие',
        '#на обоих',
      ],
      /400 Н·м, 1500 → 47 об\/мин, 8 ч\/сут, 3 пуска в час, слабые/,
    ],
  ])('takes answers as people give them: %j', async (answers, given) => {
    expect((await world.person(1).run('/select', ...answers)).text).toMatch(given);
  });

  it('lets a corrected figure end its own doubt', async () => {
    const question = await world.person(1).run('/select', '#Червячный', '1,5 кН', '1,5 кНм');
    expect(question.text).toMatch(/1500 Н·м.*частота вращения входного/s);
  });

  it('does not lose one answer to the next', async () => {
    const user = world.person(1);
    const question = await user.run('Ч 1500/47, 3 кВт, 2 кВт', '#на входе', '#на выходе');
    expect(question.reply_markup.inline_keyboard.flat().map(({ text }) => text)).toEqual(
      expect.arrayContaining(['3 кВт на входе', '2 кВт на выходе']),
    );
  });

  it.each(['ru', 'en'])('reads every input’s own example in %s', (language) => {
    for (const [key, { example }] of INPUTS) {
      if (example === undefined) continue;
      const { values } = readAnswer(
        valueText(wordsFor(language), key, example),
        key,
        key in { outputSpeed: 1, inputSpeed: 1, inputPower: 1, outputPower: 1, designation: 1 } ? 'check' : 'drive',
      );
      expect(values[key], key).toBe(example);
    }
  });

  it('gives an example that fits the rest: 47 rpm is no output of a 30 rpm input', () => {
    const task = { kind: 'select', values: { torque: 400, inputSpeed: 30 } };
    const draft = newDraft({ token: 't', mode: 'quick', task, asking: 'outputSpeed' });
    expect(Number(workingExample(wordsFor('en'), draft, []))).toBeLessThan(30);
  });

  it('answers a vertical 5КЦ with a unit and a warning', async () => {
    const { text } = await world.person(1).say('5КЦ 2000 Нм 1500/50, выходной вал вертикальный');
    expect(text).toMatch(/^5КЦ.*вертикальное согласуйте с заводом/s);
    expect(text).not.toContain('Не понял');
  });
});

describe('after a drive’s card', () => {
  const CONVEYOR = 'конвейер F=3,5 кН v=1,1 м/с D=280 муфта, червячный редуктор, цепь';

  it.each([
    ['скорость 1,3', /^Изменено: v = 1,3 м\/с.*барабан 280/s],
    ['вместо цепи ремень', /^Изменено: клиновой ремень → редуктор → муфта\n/],
    ['цепную передачу заменить открытой зубчатой', /^Изменено: муфта → редуктор → открыт[^→\n]*\n/],
    ['ремень заменить муфтой', /Не могу заменить «ремень»: в схеме этого нет/],
    ['замени цепь на муфту', /^Изменено: муфта → редуктор → муфта\n/],
    ['замени цепь на ремень', /^Изменено: клиновой ремень → редуктор → муфта\n/],
    ['вал барабана 50 мм', /^Изменено: [^\n]*вал[^\n]*50.*барабан 280/s],
    ['шаг цепи 19,05', /^Не понял/],
    ['двигатель АИР112М4', /^Изменено: .*Двигатель АИР112М4.*Цепь ПР/s],
    ['F=4 кН, v=0,8 м/с', /^Изменено: F = 4000 Н, v = 0,8 м\/с\n.*барабан 280/s],
    ['на 20% больше момент', /^Изменено: F = 4200 Н/],
    ['без цепи', /^Изменено: муфта → редуктор → муфта\n/],
    ['добавь ремень', /^Изменено: клиновой ремень → редуктор → цепь\n/],
    ['пуск 1,6Т', /^Изменено: [^\n]*1,6(?! пуск)/],
    ['цепь в масляной ванне', /^Изменено: [^\n]*ванн/],
    ['наклон цепи 70°', /^Изменено: [^\n]*70/],
    ['График нагрузки: T1=T, T2=0,7T, T3=0,3T; t1=0,2t, t2=0,5t, t3=0,3t, Tпуск=1,6T', /^Изменено: [^\n]*0,7T — 0,5t/],
  ])('takes «%s»', async (text, answer) => {
    expect((await world.person(1).run(CONVEYOR, text)).text).toMatch(answer);
  });

  it('changes a part that was sized since, and not the drive: 120 / 4 = 30', async () => {
    const card = await world.person(1).run(CONVEYOR, 'цепная передача 3 кВт 120 об/мин u=3', 'u=4');
    expect(card.text).toMatch(/120 \/ 4 = 30 об/);
  });

  it.each(['плоскоременная передача 4 кВт 1440 об/мин u=2', 'зубчатая муфта 5000 Нм вал 90'])(
    'says that it does not size «%s»',
    async (text) => {
      expect((await world.person(1).run(CONVEYOR, text)).text).not.toMatch(/Изменено|Расчётный момент/);
    },
  );

  it('starts afresh on a whole task while a question is open', async () => {
    const card = await world
      .person(1)
      .run('конвейер 2 кН 0,4 м/с, 20 ч в сутки', 'транспортер 3 кН 0,5 м/с барабан 250 мм');
    expect(card.text).not.toContain('20 ч');
  });
});

it('takes a hoist to reverse, says so, and does not give it a tonne of reducer', async () => {
  const { text } = await world
    .person(1)
    .say('лебедка груз 2 т, 12 м/мин, барабан 300 мм, полиспаст 2, муфта редуктор муфта');
  expect(text).toContain('принят реверс');
  expect(Number(/(\d+) кг\n/.exec(text)?.[1] ?? 0)).toBeLessThan(400);
});

describe('a reeving that comes later', () => {
  const DRIVE = 'барабан 250 мм, муфта, редуктор, муфта';
  const ROPE = `лебёдка, усилие в канате 12 кН, скорость 0,4 м/с, ${DRIVE}`;

  it.each([[[ROPE, 'полиспаст 2']], [[ROPE, 'полиспаст 4', 'полиспаст 2']], [[`${ROPE}, с полиспастом`, '2']]])(
    'leaves the rope’s figures as they were: %j',
    async (lines) => {
      const { text } = await world.person(1).run(...lines);
      expect(text).toMatch(/F = 24\s000\sН, полиспаст\s2, v = 0,2\sм/);
    },
  );

  it('says that a force of no owner is taken for the hook’s', async () => {
    const { text } = await world.person(1).run(`F=12 кН, v=0,4 м/с, ${DRIVE}`, 'полиспаст 2');
    expect(text).toContain('считаю усилием на крюке');
  });
});

it('keeps a motor’s name and series, though an АИР has the same figures', async () => {
  const person = world.person(1);
  const { text } = await person.say('конвейер 3 кН 1 м/с барабан 300 мм, двигатель 4А112МВ6, муфта, редуктор, цепь');
  expect(text).toMatch(/Двигатель 4А112/);
  expect(text).not.toMatch(/[Нн]е учтен/);
  expect(readText('конвейер 3 кН 1 м/с, двигатель 4А100S4').values.motorSeries).toBe('4А');
});

it('offers an outdoor climate for a unit that stands outdoors', async () => {
  expect((await world.person(1).run('червячный 400 Нм 1500/47 на улице', '#Исполнение У1')).text).toMatch(
    /^Ч-125М.*-У1\n/,
  );
});

it.each([
  'момент на барабане 900 Нм, 30 об/мин, двигатель на 1500, клиноременная передача, редуктор, муфта',
  'момент на приводном валу 900 Нм, 30 об/мин, двигатель 1450 об/мин, муфта, редуктор, цепная передача',
  'момент на барабане 1,2 кНм, 45 об/мин, двигатель 4А132S4, муфта, цилиндрический редуктор, муфта',
])('takes a scheme for a drive, whatever is said of the motor: %s', (text) => {
  expect(readText(text)).toMatchObject({
    kind: 'drive',
    doubts: [],
    values: { scheme: expect.stringContaining(',reducer,') },
  });
});

it('asks how hard the shocks are', async () => {
  const question = await world.person(1).say(`${LINE}, нагрузка с толчками`);
  expect(question.reply_markup.inline_keyboard.flat().map(({ text }) => text)).toContain('Средние толчки');
});

it('does not pay a hundred kilograms for a speed that is hardly nearer', async () => {
  expect((await world.person(1).say('конвейер F=3 кН v=1 м/с D=300 мм, муфта, редуктор, муфта')).text).not.toMatch(
    /^КЦ1/,
  );
});

it.each(['конвейер F=3 кН, скорость 0,8, D=300', 'F 3 кН скорость 0,8'])(
  'reads the bare speed of «%s» as the belt’s',
  (text) => {
    expect(readText(text)).toMatchObject({ kind: 'drive', values: { force: 3000, velocity: 0.8 } });
  },
);

it('keeps a question open when the next message only has the same number', async () => {
  expect((await world.person(1).run('Ч 400 Нм 1500/47 консольная нагрузка 8 кН', '8 часов')).text).toContain('8 кН»?');
});

it('gives one speed for a drive that misses its own, and offers to free the belt: 60,000 × 0.9 / 400π = 43', async () => {
  const user = world.person(1);
  const { text } = await user.say('конвейер F=6 кН v=0,9 м/с D=400 ремень u=3, редуктор цилиндрический, муфта');
  expect(text).toContain(`Будет ${/выйдет ([\d,]+)/.exec(text)[1]} об/мин вместо 43.\n`);
  expect((await user.tap('Подобрать u открытой')).text).not.toContain('вместо 43');
});

it('does not give a pulley block’s efficiency to the coupling after it', () => {
  const { values, unread } = readText(
    'подъем 3,2 т 8 м/мин барабан 260 полиспаст 2 КПД полиспаста 0,98 муфта редуктор муфта',
  );
  expect([values.couplingEfficiency, unread]).toEqual([undefined, ['КПД полиспаста 0,98']]);
});

it('offers to free a given chain ratio that leaves only a far too large unit', async () => {
  const user = world.person(1);
  await user.say(
    'конвейер F=4,5 кН v=0,65 м/с D=315, муфта, коническо-цилиндрический редуктор, цепь u=2, двигатель на 1000',
  );
  expect((await user.tap('Подобрать u открытой')).text).toMatch(/^КЦ/);
});

it('gives «передаточное ремня» to the flat belt that the drive has', async () => {
  const card = await world
    .person(1)
    .run('привод 4 кВт 50 об/мин плоский ремень редуктор муфта', 'передаточное ремня 2');
  expect(card.text).toMatch(/^Изменено.*Плоский ремень: u = 2,/s);
});

it('takes a gate to reverse, unless it is said not to', () => {
  expect(['ворота 150 Нм', 'ворота 150 Нм, без реверса'].map((text) => readText(text).values.reversing)).toEqual([
    true,
    false,
  ]);
});

it('lets a symbol name its figure, whatever noun follows', () => {
  expect(readText('400 Нм n2=50 n1=1455 нагрузка спокойная')).toMatchObject({
    doubts: [],
    values: { inputSpeed: 1455, load: 'uniform' },
  });
});

it('does not settle a doubt with words about something else', async () => {
  expect((await world.person(1).run('Ч 1500/47, 3 кВт', 'а подешевле')).text).toContain('3 кВт»?');
});

it.each([
  ['червячный 400 Нм 1500/60 с реверсом', 'реверс больше не нужен', 'без реверса'],
  ['червячный 400 Нм 1500/60 с реверсом', 'реверс оказывается не нужен', 'без реверса'],
  ['500 Нм 1500/40 с самоторможением', 'самоторможение уже не нужно', 'самоторможение не нужно'],
  ['500 Нм 1500/40 с самоторможением', 'no need for self locking', 'самоторможение не нужно'],
])('after «%s» takes «%s» for a denial', async (task, change, said) => {
  expect((await world.person(1).run(task, change)).text).toContain(`Изменено: ${said}`);
});

it('keeps a drive under its belt’s speed limit: 60,000 × 0.8 / 300π = 50.9', async () => {
  const { text } = await world
    .person(1)
    .say('конвейер 4 кН, скорость ленты не более 0,8 м/с, D=300, ремень, цилиндрический редуктор, цепь');
  expect(text).toContain('не быстрее заданного');
  expect(Number(/выйдет ([\d,]+) об/.exec(text)[1].replace(',', '.'))).toBeLessThanOrEqual(50.9);
});

it.each(['поликлиновой ремень', 'зубчатая цепь', 'зубчатая муфта'])(
  'says that a drive’s «%s» is replaced',
  async (part) => {
    const { text } = await world.person(1).say(`конвейер 4 кН 0,8 м/с D=300, муфта, редуктор, ${part}`);
    expect(text).toContain(`⚠️ «${part}»: таких таблиц у меня нет`);
  },
);

it('keeps a lone belt’s duty when its pulley is named, and sizes a coupling that names its two machines', async () => {
  const user = world.person(1);
  await user.run('клиноременная 4 кВт 1440 об/мин u=2', 'шкив 140');
  expect(world.telegram.textsIn(1).at(-1)).toMatch(/4 кВт.*малый шкив 140 мм/s);
  expect((await user.say('муфта между двигателем 15 кВт 970 об/мин вал 48 и редуктором вал 40')).text).toMatch(
    /^Муфта.*48.*40/s,
  );
});

it.each([
  [['конвейер 4 кН 0,8 м/с барабан 300, муфта, червячный редуктор, цепь под 45 градусов'], /Дано:.*цеп.* 45°/, /45 °C/],
  [['конвейер под 15 градусов, 400 Нм 1500/47'], /«.*15 градусов»/, /15 °C/],
  [['ворота 120 Нм 1500/25, работают 40 раз в день по 30 секунд'], /Дано:.*с реверсом/, /паузы 30/],
  [['подъемник груз 500 кг 0,5 м/с шкив 400 мм, червячный редуктор напрямую', '#400'], /Есть|Дано/, /Ремень|ремень →/],
  [['привод шнека 2,2 кВт 60 об/мин мотор-редуктор и цепь', 'ведущая звездочка 17 зубьев'], /17 зубьев»/, /z = 17/],
])('gives no figure of %j a meaning that it lacks', async (steps, right, wrong) => {
  const { text } = await world.person(1).run(...steps);
  expect(text).toMatch(right);
  expect(text).not.toMatch(wrong);
});

it.each([
  ['червячный 500 Нм 1500/50, 100 включений за смену, смена 4 часа', /4 ч\/сут, 25 пусков в час/],
  ['редуктор 800 Нм 1450/60, без реверса не обойтись', /Дано:.*с реверсом/],
  [
    'привод: двигатель, цепная передача, редуктор, цепная передача; на выходе 2 кВт, 10 об/мин',
    /Дано: цепь → редуктор → цепь/,
  ],
  [
    'конвейер 5 кН 0,8 м/с барабан 400, муфта редуктор цепь, запас мощности двигателя 20%',
    /«запас мощности двигателя 20%»/,
  ],
  ['цепная передача на ведомом валу 900 Нм и 40 об/мин, u=2,5', /считают по ведущему валу/],
])('answers «%s» as it was meant', async (text, expected) => {
  expect((await world.person(1).say(text)).text).toMatch(expected);
});

it.each([
  ['клиноременная 4 кВт 1440 об/мин u=3, межосевое не больше 400 мм', 300, 400],
  ['клиноременная 4 кВт 1440 об/мин u=3, межосевое не меньше 700', 700, 850],
  ['цепная передача 3 кВт 120 об/мин u=3 межосевое не более 600 мм', 500, 600],
])('keeps the limit of «%s»', async (text, least, most) => {
  await world.person(1).say(text);
  const centres = Number(/Межосевое расстояние: (\d+)/.exec(world.telegram.textsIn(1)[0])[1]);
  expect([centres >= least, centres <= most]).toEqual([true, true]);
});

it('sets a much lighter reducer beside a heavy one that won by its speed', async () => {
  const user = world.person(1);
  const { text } = await user.say(
    'механизм подъема 2т, 8 м/мин, барабан 260, полиспаст 2, муфта, цилиндрический, муфта',
  );
  expect(text).toMatch(/510 кг.*Намного легче/s);
  expect(Number(/(\d+) кг/.exec((await user.tap('→ Взять')).text)[1])).toBeLessThanOrEqual(204);
});

it('quotes back capitals that look like a symbol and name no figure', async () => {
  expect((await world.person(1).say('ZK 500 Нм 1400/70')).text).toContain('«ZK»');
});

it.each(['не знаю', '#Подобрать двигатель'])('says that a class replaced the stated speed after «%s»', async (text) => {
  const task = 'конвейер F=2,5 кН v=0,5 м/с D=250 мм, муфта, редуктор, цепь, двигатель 1160 об/мин';
  expect((await world.person(1).run(task, text)).text).toMatch(/Вместо ваших 1160.об.мин.*класса 1000/);
});

it('keeps the task when «почему не…» is asked while a question is open', async () => {
  const { text } = await world.person(1).run('700 Нм 1400/28', 'сделай 40', 'почему не цилиндрический?');
  expect(text).toMatch(/Есть: 700 Н·м, 1400 → 28/);
});
