import { expect, it } from 'vitest';
import { registerProfile } from '../../src/bot/profile.js';
import { examples } from '../../src/core/catalog/examples.js';
import { labels } from '../support/person.js';
import { useWorld } from '../support/world.js';

const world = useWorld();
const EIGHT = ['#Червячный', '400', '#1500', '47', '14', '#12', '#Равномерная', '#на обоих'];
const LINE = 'червячный 400 Нм 1500/47 об/мин 14 ч 12 пусков 30°C';

it('goes from /start to the 2010 guide’s designation, by buttons and in one message', async () => {
  const user = world.person(1);
  await user.run('/start', '#Подобрать');
  for (const [i, step] of EIGHT.entries()) {
    expect(user.last.text).toContain(`${i + 1} из 8`);
    await user.run(step);
  }
  expect(user.last.text).toMatch(/^Ч-125М-31,5-/);
  const card = user.last.message_id;
  await user.run('#Изменить', '#Условия', '#Температура', '#30');
  for (const [field, value] of [
    ['Вариант сборки', '56'],
    ['Положение червяка', '4 —'],
    ['входного вала', 'К2'],
    ['Климат', 'У2'],
  ]) {
    await user.run('#Изменить', '#Исполнение', `#${field}`, `#${value}`);
  }
  expect(user.last.message_id).toBe(card);
  expect(user.last.text).toMatch(
    /^Ч-125М-31,5-56-4-2-К2-Ц-У2\n.*400 × 1,386 = 554 Н·м.*3,41 ≤ 4,4 кВт.*АИР100S4.*Ч-100М мал.*синтетическое/s,
  );
  expect((await user.say('/history')).reply_markup.inline_keyboard).toHaveLength(1);
});

it('takes units, commas and spaces, and other ways to say the same', async () => {
  const card = await world
    .person(1)
    .run(
      '/select',
      'червячный',
      '#мощность на входе',
      '1 500 Вт',
      '1 410',
      '#передаточное',
      '31,5',
      'две смены',
      '0',
      'дробилка',
      'на выходе цепь',
    );
  expect(card.text).toContain(
    '1,5 кВт на входе, вход 1410 об/мин, u = 31,5, 16 ч/сут, 0 пусков в час, слабые толчки, на выходе жёсткая связь',
  );
});

it('goes back, and cancels, at every step', async () => {
  const user = world.person(1);
  await user.say('/select');
  for (const step of EIGHT.slice(0, -1)) {
    const before = user.last.text;
    await user.run(step, '#Назад');
    expect(user.last.text).toBe(before);
    await user.run(step);
  }
  for (let steps = 0; steps < 8; steps++) {
    expect((await user.run('/select', ...EIGHT.slice(0, steps), '/cancel')).text).toContain('Отменено');
    expect((await user.say('/cancel')).text).toContain('ничего не спрашиваю');
  }
});

it('answers a wrong value with its cause and an example, and keeps the draft', async () => {
  const user = world.person(1);
  await user.run('/select', ...EIGHT.slice(0, 3));
  expect((await user.say('<b>&')).text).toMatch(/Не понял «<b>&».*например: 47.*4 из 8/s);
  expect((await user.say('47 попугаев')).text).toContain('Не понял');
  expect((await user.say('3000')).text).toMatch(/не может вращаться быстрее.*4 из 8/s);
  expect((await user.run('47', '30')).text).toMatch(/не больше 24.*например: 14.*5 из 8/s);
  expect((await user.send({ sticker: {} })).text).toContain('только текст');
  expect((await user.run('14', ...EIGHT.slice(5))).text).toContain('400 Н·м, 1500 → 47 об/мин, 14 ч/сут');
});

it('answers stale, doubled and forged buttons', async () => {
  const user = world.person(1);
  const first = structuredClone(await user.say('/select'));
  await user.tap('Червячный');
  await user.tap('Цилиндрический', first);
  expect([user.alert, user.last.text]).toEqual([
    expect.stringContaining('устарела'),
    expect.stringContaining('Есть: червячный'),
  ]);
  for (const data of ['junk', 'view:nothing:report', 'edit:x:__proto__', 'answer:a:b:c']) {
    await user.press(data);
    expect(user.alert).toMatch(/устарел/);
  }
});

it('asks only what the method uses', async () => {
  const user = world.person(1);
  expect((await user.run('/select', '#Цилиндрический')).text).toContain('2 из 7');
  expect((await user.run('/select', '#Конический', '200', '#750', 'u=4', '#Равномерная', '30000')).text).toContain(
    'K₂ известен только',
  );
  expect((await user.run('1,1', '1')).text).toMatch(/^Конический узкий, Re 220 мм, u = 4/);
  expect((await user.run('/select', '#Мотор-редуктор', '620', '30', '#8', '#1', '#Сильные', '#муфта')).text).toMatch(
    /^МЦЧ-125М-50-30-.*620 × 1,452/s,
  );
});

it('goes on after a restart, and old cards still work', async () => {
  const user = world.person(1);
  const card = await user.say(LINE);
  await user.run('/select', ...EIGHT.slice(0, 4));
  await world.start();
  expect((await user.run(...EIGHT.slice(4))).text).toContain('Расчётный момент');
  expect((await user.tap('Расчёт', card)).text).toContain('K₂ = 1,2\nГГТУ 2010, табл. 3: 30 °C, ПВ 100 %');
});

it('opens the candidates, the dimensions and the methods', async () => {
  const user = world.person(1);
  const card = await user.say(LINE);
  expect((await user.tap('Варианты', card)).text).toMatch(/Ч-125М.*ЦЧ-125М.*Не подошли/s);
  expect((await user.tap('Размеры', card)).text).toMatch(
    /L\s=\s437.*Конец выходного вала.*55m6.*2,2–5,8 л.*Mobil SHC 630/s,
  );
  expect((await user.tap('Сравнить', card)).text).toMatch(
    /ГГТУ 2010: Ч-125М\nK = 1,386.*НТЦ «Редуктор»: Ч-125М\nK = 1,584.*общая\): Ч-125М\nK = 1,344/s,
  );
});

it('changes the method and a factor, and can take them back', async () => {
  const user = world.person(1);
  await user.say(LINE);
  expect((await user.run('#Изменить', '#Коэффициенты', '#K₃', '0,8')).text).toMatch(/400 × 1,109.*K₃ = 0,8 \(ваш\)/s);
  expect((await user.run('#Изменить', '#Коэффициенты', '#K₃', '#Назад')).text).toContain('400 × 1,109');
  expect((await user.run('#Изменить', '#Тип и методика', '#Методика', '#НТЦ')).text).toContain('400 × 1,584');
  expect((await user.run('#Изменить', '#Тип и методика', '#Методика', '#Сбросить')).text).toContain('400 × 1,386');
});

it.each([
  LINE,
  'привод 3 кВт 30 об/мин, ремень, редуктор, муфта, двигатель 1500 об/мин, коническо-цилиндрический',
  '/check 2Ц2-160Н-20 900 Нм 1500 об/мин',
])('every input under Change asks its question and takes a button: %s', async (text) => {
  const user = world.person(1, { language: 'en' });
  const card = structuredClone(await user.say(text));
  const menu = structuredClone(await user.tap('Change'));
  for (const section of labels(menu).slice(0, -1)) {
    const inputs = structuredClone(await user.tap(section, menu));
    for (const label of labels(inputs).slice(0, -1)) {
      expect((await user.tap(label, inputs)).text, label).toContain('?');
      await user.tap(labels(user.last)[0]);
    }
  }
  await user.tap('Calculation', card);
  // A drive's working runs over several messages.
  expect(
    user.telegram.messages
      .slice(-2)
      .map((message) => message.text)
      .join(),
  ).toContain('Checks');
});

it('calculates a drive by questions, builds a scheme, and changes it', async () => {
  const user = world.person(1);
  await user.run('/drive', '#Муфта → редуктор → цепь', '2,53', '25', '#Червячный', '10', '18', '#Слабые');
  expect(user.last.text).toContain('Дано');
  await user.say('u=20, двигатель 1500 об/мин, сила от цепи на вал 5048 Н');
  expect(user.last.text).toMatch(/АИР100L4: 4 кВт, 1410.*редуктор 20 × цепь 2,82/s);
  const table = user.last.text.split('\n').filter((line) => /^(Вал|дв\.|I+) /.test(line));
  expect([table.length, table.every((line) => line.length <= 32)]).toEqual([5, true]);
  expect((await user.run('#Изменить', '#Привод', '#Схема', '#Собрать', '#Плоский', '#Ничего')).text).toContain(
    'плоский ремень 2,82 × редуктор 20',
  );
  await user.run(
    '/drive',
    '#ремень → редуктор',
    '#тяговое',
    '4 кН',
    '0,5',
    '#звёздочка',
    '10',
    '100',
    '#сравнить все',

    '#Равномерная',
  );
  expect(user.last.text).toMatch(/\nIII +30 +3,14 +2 +637\n/);
  expect((await user.tap('Варианты')).text).toContain('Разбивка');
});

it('keeps what was entered when a drive cannot be built', async () => {
  const user = world.person(1);
  expect((await user.say('/drive 195 кВт 115 об/мин, муфта, редуктор, муфта, двигатель 750 об/мин')).text).toMatch(
    /заканчиваются на 200 кВт.*мощность вашего двигателя/s,
  );
  expect((await user.say('250')).text).toContain('250 кВт, 750 об/мин');
  expect(
    (await user.say('/drive 3 кВт 100 об/мин муфта, редуктор, цепь, 1Ц2У, u=20, двигатель 1500 об/мин')).text,
  ).toMatch(/пришлось бы ускорять.*Получится с редуктором/s);
  expect((await user.run('#Изменить', '#Привод', '#Передаточное', '#Сбросить')).text).toMatch(/^1Ц2У-/);
});

it('says what stopped the largest size, and compares types when none is given', async () => {
  const user = world.person(1);
  expect((await user.say('Ч 20000 Нм 1500/47')).text).toMatch(/Ч-500М\. Момент: 22\s000 > 11\s142.*выдержит/s);
  expect((await user.say('400 Нм 1500/47')).text).toMatch(/Другие типы:(\n• .*КПД.*загрузка \d+ %.*){2}/);
});

it('offers every example with why the book differs', async () => {
  const user = world.person(1);
  const list = await user.say('/example');
  expect(labels(list)).toHaveLength(examples().length);
  for (const label of labels(list)) expect((await user.tap(label, list)).text).toMatch(/✅.*В книге иначе/s);
});

it('speaks the user’s language, or the one in /settings', async () => {
  const user = world.person(1, { language: 'de' });
  expect((await user.say('/help')).text).toContain('Type the duty');
  await user.run('/settings', '#Русский');
  expect((await user.say('/HELP')).text).toContain('Напишите задание');
  await registerProfile(world.api);
  const menus = Object.fromEntries(
    world.telegram
      .callsOf('setMyCommands')
      .map(({ language_code = 'other', commands }) => [language_code, commands[0].description]),
  );
  expect(menus).toMatchObject({
    ru: 'Подобрать редуктор',
    kk: 'Подобрать редуктор',
    en: 'Select a reducer',
    other: 'Select a reducer',
  });
});
