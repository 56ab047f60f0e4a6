import { strFromU8, unzipSync } from 'fflate';
import readWorkbook from 'read-excel-file/node';
import { expect, it } from 'vitest';
import { labels } from '../support/person.js';
import { useWorld } from '../support/world.js';

const world = useWorld();
const LINE = 'Ч 400 Нм 1500/47 об/мин 14 ч';

it('answers a line at once, after a command, and in the middle of a dialogue', async () => {
  const user = world.person(1);
  for (const steps of [[LINE], [`/select ${LINE}`], ['/select', '#Червячный', '100', LINE]])
    expect((await user.run(...steps)).text).toMatch(/^Ч-125М-31,5-/);
});

it('asks for what is missing and nothing else', async () => {
  const user = world.person(1);
  expect((await user.say('червячный 400 Нм n1=1500')).text).toContain('частота вращения выходного вала');
  expect((await user.say('47')).text).toContain('Расчётный момент');
});

it('asks about a doubt and a contradiction with buttons', async () => {
  const user = world.person(1);
  expect(labels(await user.say('червячный 3 кВт 1500 47 об/мин'))).toEqual([
    '3 кВт на входе',
    '3 кВт на выходе',
    'Не учитывать',
    'Отмена',
  ]);
  expect((await user.say('на выходе')).text).toContain('Дано: червячный, 3 кВт на выходе');
  expect((await user.say('червячный 400 Нм n1=1500 n2=47 u=10')).text).toContain('Противоречие');
  expect((await user.tap('= 10')).text).toContain('u = 10');
  expect((await user.say('червячный 400 Нм 1500/47 30 ч в сутки')).text).toContain('не больше 24');
  expect((await user.say('20')).text).toContain('1500 → 47 об/мин, 20 ч/сут');
  expect((await user.run('цилиндрический 400 Нм 1500/47 методика НТЦ', '#ГГТУ 2009')).text).toContain('Цилиндрический');
});

it('quotes back, escaped, what it did not understand', async () => {
  expect((await world.person(1).say(`${LINE}, alert<b>&x \ue000i\ue001`)).text).toContain(
    'Не понял и не учёл: «alert<b>&x',
  );
});

it('changes a calculation on a reply, or on a follow-up', async () => {
  const user = world.person(1);
  const card = await user.say(LINE);
  await user.say('цилиндрический 100 Нм 1500/100');
  expect((await user.reply(card, '16 ч')).text).toContain('400 Н·м, 1500 → 47 об/мин, 16 ч/сут');
  expect((await user.say('а если 900 Нм')).text).toMatch(/^Изменено: 900 Н·м\n\nЧ-160М.*16 ч\/сут/s);
  expect((await user.reply(card, 'u=20')).text).toContain('вход 1500 об/мин, u = 20');
});

it('says what a change of type has reset, and tells like calculations apart', async () => {
  const user = world.person(1);
  const card = await user.say('червячный 600 Нм 1500/47 16 ч полый вал');
  expect((await user.reply(card, 'цилиндрический')).text).toMatch(/Сброшено.*конец выходного вала/);
  await user.reply(card, 'реверс');
  const rows = (await user.say('/history')).reply_markup.inline_keyboard;
  expect(new Set(rows.map(([{ text }]) => text)).size).toBe(3);
});

it('keeps a life in years in step with the hours of a day: 5 × 365 × 24 = 43,800', async () => {
  const user = world.person(1);
  const card = await user.say('червячный 400 Нм 1500/47 8 ч, срок службы 5 лет');
  expect((await user.reply(card, '24 ч')).text).toMatch(/5 × 365 дн\. × 24 ч.*ресурс 43\s800 ч/s);
});

it('takes «лучше» for a change of mind', async () => {
  const card = await world.person(1).run('650 Нм, двиг 1450 об/мин, на выходе 36', 'ой, лучше цилиндрический');
  expect(card.text).toMatch(/^Изменено: цилиндрический.*650 Н·м, 1450 → 36/s);
});

it('offers the ratios of every series of a type', async () => {
  const question = await world.person(1).run('/select', '#Цилиндрический', '400', '#1500', '#передаточное');
  expect(question.reply_markup.inline_keyboard.flat().map(({ text }) => text)).toEqual(
    expect.arrayContaining(['2', '20']),
  );
});

it('takes a retyped figure for a doubtful one', async () => {
  const question = await world.person(1).run('/select', '#Червячный', '1,200', '1500');
  expect(question.text).toContain('Есть: червячный, 1500 Н·м');
});

it('asks again for an own motor that is too weak', async () => {
  const user = world.person(1);
  const question = await user.say('/drive муфта редуктор муфта 305 кВт 150 об/мин');
  expect(question.text).toMatch(/например: 3[1-5]\d/);
  expect((await user.run('30', '1470')).text).toContain('Двигателя 30 кВт мало');
  expect((await user.say('355')).text).toContain('Двигатель заданный: 355 кВт');
});

it('updates the answer when the message is edited', async () => {
  const user = world.person(1);
  await user.say('Ч 400 Нм n1=1500');
  const original = user.sent;
  const { message_id } = await user.say('47');
  const answer = user.sent;
  expect(await user.edit(original, 'Ч 900 Нм n1=1500')).toMatchObject({
    message_id,
    text: expect.stringMatching(/Ч-160М-31,5/),
  });
  expect((await user.edit(answer, '50')).text).toContain('не учёл');
  const second = await user.say(`/select ${LINE}`);
  expect(await user.edit(user.sent, '/select Ч 100 Нм 1500/47')).toMatchObject({
    message_id: second.message_id,
    text: expect.stringMatching(/^Ч-63М.*Принято: 8 ч/s),
  });
});

it('decodes after the command, and a bare designation', async () => {
  const user = world.person(1);
  expect((await user.say('/decode ч - 125m - 31.5 - 56 - 4')).text).toMatch(
    /56 — вариант сборки: полый.*4 — .*вал колеса вертикальный.*1500 об\/мин: 800 Н·м.*L\s=\s437/s,
  );
  for (const [text, reply] of [
    ['Ч-100-15-52', 'Ближайшее — 16'],
    ['КЦ1 200', 'КЦ1-200МРЗ'],
    ['5МЧ-49ES', 'характеристик не приводит'],
    ['РЧП-300', '4750 Н·м'],
    ['XYZ 063', 'подберу замену'],
    ['/decode <i>', '«<i>»'],
  ]) {
    expect((await user.say(text)).text).toContain(reply);
  }
});

it('checks a unit: pass, oversized, fail', async () => {
  const user = world.person(1);
  const duty = '400 Нм 1500/47 14 ч 12 пусков 30°C';
  expect((await user.say(`/check Ч-125М-31,5 ${duty}`)).text).toMatch(
    /^✅ Подходит.*выдержит до 51[56] Н·м\nЭто наименьший/s,
  );
  expect((await user.say(`Ч-160М-31,5 ${duty}`)).text).toContain('Хватит и меньшего: Ч-125М');
  expect((await user.say(`/check Ч-100М-31,5 ${duty}`)).text).toMatch(
    /^❌ Не подходит.*❌ Момент: 554 > 412.*Подойдёт: Ч-125М/s,
  );
  expect((await user.run('/check', 'Ч-100-15')).text).toContain('Ближайшее — 16');
  expect((await user.run('ч 100 16', '100', '#1500', '#8', '#1', '#Равномерная', '#на обоих')).text).toMatch(
    /^✅ Подходит\nЧ-100М-16/,
  );
});

it('shares a link, from which anyone changes their own copy', async () => {
  const [author, reader] = [world.person(1), world.person(2, { language: 'en' })];
  const card = await author.say(LINE);
  const [, parameter] = /t\.me\/reduktor_bot\?start=([\w-]{1,64})$/.exec((await author.tap('Поделиться')).text);
  expect(
    (await reader.run(`/start ${parameter}`, '#Change', '#Load and speeds', '#Output torque', '900')).text,
  ).toMatch(/^Ч-160М/);
  expect((await reader.say(`/start ${parameter}`)).text).toMatch(/^Ч-125М/);
  expect((await author.tap('Расчёт', card)).text).toContain('400');
});

it('reopens history, and /forget erases everything of one user only', async () => {
  const [user, other] = [world.person(1), world.person(2)];
  const [card, kept] = [await user.say(LINE), await other.say(LINE)];
  await user.run('Ч 900 Нм 1500/47', '/settings', '#English');
  expect((await user.run('/history', '#Ч-125М')).text).toContain('400 N·m');
  await user.run('/select', '/forget', '#Yes');
  expect(await world.store.owned('1')).toEqual([]);
  expect((await user.say('/history')).text).toContain('пока нет');
  await user.tap('Расчёт', card);
  expect(user.alert).toContain('больше нет');
  expect((await other.tap('Размеры', kept)).text).toContain('Ч-125М');
});

it('answers inline with a card for each candidate, or with what is missing', async () => {
  const user = world.person(1);
  const ask = async (query) => {
    await user.update({ inline_query: { id: '1', from: user.from, query, offset: '' } });
    return world.telegram.callsOf('answerInlineQuery').at(-1);
  };
  const { results, is_personal } = await ask('400 Нм 1500/47');
  expect([is_personal, results.length > 4, new Set(results.map(({ id }) => id)).size]).toEqual([
    true,
    true,
    results.length,
  ]);
  const last = results.at(-1);
  expect((await user.say(`/start ${last.reply_markup.inline_keyboard[0][0].url.split('=')[1]}`)).text).toContain(
    last.title,
  );
  expect((await ask('400 Нм')).results[0].title).toBe('Не хватает данных: частота на входе, частота на выходе.');
  expect((await ask('3 кВт 1500/47')).results.map(({ title }) => title.split(':')[0])).toEqual([
    '3 кВт на входе',
    '3 кВт на выходе',
  ]);
  expect((await ask('')).results).toHaveLength(1);
});

it('answers a guest message', async () => {
  const user = world.person(1);
  await user.update({
    guest_message: {
      message_id: 1,
      date: 1,
      from: user.from,
      chat: { id: -5, type: 'supergroup' },
      guest_query_id: 'g',
      text: `@reduktor_bot ${LINE}`,
    },
  });
  expect(world.telegram.calls).toMatchObject([
    {
      method: 'answerGuestQuery',
      payload: { guest_query_id: 'g', result: { title: expect.stringMatching(/^Ч-125М/) } },
    },
  ]);
});

it('sends the note and the pictures, and uploads each only once', async () => {
  const user = world.person(1);
  const card = await user.say(LINE);
  const uploads = () => world.telegram.calls.flatMap(({ payload }) => payload.upload ?? []);
  for (const label of ['Отчёт', 'Рисунки', 'Отчёт', 'Рисунки']) await user.tap(label, card);
  expect(uploads().map(({ name }) => name)).toEqual(['Расчёт редуктора Ч-125М.docx', 'scheme.png', 'load.png']);
  expect(strFromU8(unzipSync(uploads()[0].content)['word/document.xml'])).toContain('Ч-125М-31,5-51-1-2-Ц-Ц-У3');
  expect(world.telegram.messages).toHaveLength(7);
  world.telegram.files.clear();
  await user.tap('Отчёт', card);
  expect(uploads()).toHaveLength(4);
});

it('sends the template, solves a sheet with progress, and refuses what it cannot read', async () => {
  const user = world.person(1);
  const content = (message) => world.telegram.files.get(message.document.file_id);
  const key = await user.upload('группа.xlsx', content(await user.say('/batch')));
  expect([key.document.file_name, key.text]).toEqual(['группа-ответы.xlsx', expect.stringContaining('Решено: 4')]);
  expect((await readWorkbook(content(key)))[1].data[2]).toContain('Ц2У-315НМ-16-12КвхКвых-У3');
  await user.upload('long.csv', `Серия;Момент;n1;n2;<b>\n${'Ч;400;1500;47\n'.repeat(600)}`);
  expect(world.telegram.callsOf('sendMessage').at(-1).text).toBe('Решено 250 из 600…');
  expect(world.telegram.textsIn(1).join()).toContain('«<b>»');
  expect((await user.upload('old.xls', Buffer.from('d0cf11e0', 'hex'))).text).toContain('как .xlsx');
  expect((await user.send({ document: { file_id: 'huge', file_size: 6e6 } })).text).toContain('больше 5 МБ');
});

it('solves a pasted table whole, unless one variant is named', async () => {
  const user = world.person(1);
  const table = 'Вариант\t1\t2\nT2, Н·м\t400\t630\nn1, об/мин\t1500\t1000\nn2, об/мин\t47\t40';
  const key = await user.say(`Редуктор червячный\n${table}`);
  expect(key.document.file_name).toBe('Варианты-ответы.xlsx');
  expect(key.text).toMatch(/^Таблица: 2 варианта по столбцам.*червячный.*Решено: 2/s);
  expect((await user.say(`${table}\nу меня вариант 2`)).text).toContain('Дано: 630 Н·м, 1000 → 40');
});

it('changes the card that was last opened from the history', async () => {
  const steps = ['червячный 400 Нм 1500/47', 'цилиндрический 900 Нм 1500/75', '/history', '#Ч-125М', '16 ч'];
  expect((await world.person(1).run(...steps)).text).toContain('Дано: червячный, 400 Н·м, 1500 → 47 об/мин, 16 ч/сут');
});
