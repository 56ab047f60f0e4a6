// What a group may see of its members, and what stays of a user.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { botScope } from '../../src/bot/storage/scope.js';
import { labels } from '../support/person.js';
import { until } from '../support/system.js';
import { failure } from '../support/telegram.js';
import { useWorld } from '../support/world.js';

const world = useWorld();
const chat = { id: -100, type: 'supergroup' };
const channel = { id: -700, type: 'channel' };
const LINE = '/select Ч 400 Нм 1500/47';
const posted = () => JSON.stringify(world.telegram.calls.filter(({ method }) => /^(send|edit)/.test(method)));
const holds = (text) =>
  readdirSync(dirname(world.file)).some((name) => readFileSync(join(dirname(world.file), name)).includes(text));

describe.each([
  ['an anonymous admin', chat, false],
  ['an anonymous admin, where Telegram names no admins', chat, true],
  ['someone who writes as a channel', channel, false],
])('%s', (_, senderChat, isSecretive) => {
  it('taps through a dialogue, changes the card and forgets it, and is never named', async () => {
    if (senderChat === chat) world.telegram.anonymous.add(1);
    if (isSecretive) world.telegram.secretive.add(chat.id);
    const user = world.person(1, { chat, senderChat });
    await user.run('/select', '#Червячный');
    expect((await user.reply(user.last, '400')).text).toContain('Есть: червячный, 400 Н·м');
    const card = await user.say(LINE);
    await user.run('#Изменить', '#Режим', '#Часов');
    expect((await user.reply(user.last, '20')).message_id).toBe(card.message_id);
    expect(card.text).toContain('20 ч/сут');
    await user.run('#Отчёт', '#Титульный лист и рамка', '/forget', '#Да');
    expect((await user.say('/history')).text).toContain('пока нет');
    expect(posted()).not.toMatch(/User|tg:\/\/user/);
  });
});

it('names a member who taps, and not an anonymous admin who taps the same buttons', async () => {
  world.telegram.anonymous.add(1);
  const [admin, member] = [world.person(1, { chat, senderChat: chat }), world.person(2, { chat })];
  const card = await member.say(LINE);
  await admin.tap('Изменить', card);
  await admin.run('#Режим', '#Часов');
  expect((await member.run('/start', '#Подобрать редуктор')).text).toContain('User <2>');
  expect(posted()).not.toContain('user?id=1');
});

it('says why a group’s settings cannot be changed when Telegram names no admins', async () => {
  world.telegram.admins.add(1);
  world.telegram.intercept = (method) => (method === 'getChatMember' ? failure(400, 'CHAT_ADMIN_REQUIRED') : undefined);
  const admin = world.person(1, { chat });
  expect((await admin.run('/settings', '#English')).text).toContain('Language');
  world.telegram.secretive.add(chat.id);
  await admin.tap('Русский');
  expect(admin.alert).toContain('Make me an admin');
});

it.each([
  ['Отчёт', 'document'],
  ['Рисунки', 'photo'],
])('where files are forbidden, «%s» says so, keeps the draft, and comes in private', async (label, field) => {
  world.telegram.noFiles.add(chat.id);
  const user = world.person(1, { chat });
  const card = await user.say(LINE);
  const question = await user.say('/select Ч 1500/47');
  const notice = await user.tap(label, card);
  expect([notice.text, ...labels(notice)]).toEqual([expect.stringContaining('запрещено'), 'Открыть личный чат']);
  const start = new URL(notice.reply_markup.inline_keyboard[0][0].url).searchParams.get('start');
  expect((await world.person(1).say(`/start ${start}`))[field]).toBeDefined();
  expect((await user.reply(question, '900')).text).toMatch(/^Ч-160М/);
});

it('advises /batch@bot in reply to a file, and takes it', async () => {
  const user = world.person(1, { chat });
  expect((await user.say('/batch')).text).toContain('/batch@reduktor_bot');
  await user.upload('класс.csv', 'Вариант;Момент, Н·м;n1;n2\n1;400;1500;47');
  const { document } = await user.send({ text: '/batch@reduktor_bot', reply_to_message: user.sent });
  expect(document.file_name).toBe('класс-ответы.xlsx');
});

it('gives a guest’s flood notice as the guest’s answer', async () => {
  await world.start({ floodLimit: 1 });
  world.telegram.foreign.add(chat.id);
  const { from } = world.person(1);
  for (const id of [1, 2])
    await world.deliver({
      update_id: id,
      guest_message: { message_id: id, date: 1, chat, from, text: LINE, guest_query_id: `${id}` },
    });
  expect(world.telegram.calls.map(({ method }) => method)).toEqual(['answerGuestQuery', 'answerGuestQuery']);
  expect(world.telegram.callsOf('answerGuestQuery')[1].result.title).toContain('Слишком много');
});

it('leaves none of a user’s text in the files after /forget', async () => {
  const user = world.person(1);
  for (let i = 0; i < 20; i++) {
    await user.say(`Ч ${400 + i} Нм 1500/47 тайнопись ${'абракадабра '.repeat(20 * i)}`);
    await world.person(2 + i).say(`Ч ${400 + i} Нм 1500/47 соседское`);
  }
  expect(holds('тайнопись')).toBe(true);
  await user.run('/forget', '#Да');
  await until(() => !holds('тайнопись') && !holds('абракадабра'));
  expect(holds('соседское')).toBe(true);
});

it('ignores an edit that changes no text, and keeps an open dialogue through one that does', async () => {
  const user = world.person(1);
  const sent = [];
  for (const text of [LINE, '/cancel', '/select', '/select Ч', '900']) {
    await user.say(text);
    sent.push(user.sent);
  }
  const calls = world.telegram.calls.length;
  for (const message of sent) await user.edit(message, message.text);
  expect(world.telegram.calls).toHaveLength(calls);
  expect((await user.edit(sent[0], '/select Ч 200 Нм 1500/47')).text).toContain('200 Н·м');
  expect((await user.say('1500')).text).toContain('Есть: серия Ч, 900 Н·м, вход 1500');
});

it('never sends half of an emoji', async () => {
  const user = world.person(1);
  await user.say('/select Ч');
  // Wherever the quotation is cut, one of the two is cut inside a pair.
  for (const lead of ['я', 'яя']) expect((await user.say(`${lead}${'😀'.repeat(300)}`)).text).toContain('Не понял');
  expect((await user.say('\\ud83d')).text).toContain('\\ud83d');
});

it.each([true, false])('after a migration (announced: %s) edits no message by its old id', async (isAnnounced) => {
  const old = { id: -5, type: 'group' };
  const user = world.person(1, { chat: old });
  const question = await user.run(LINE, '#Изменить', '#Режим', '#Часов');
  world.telegram.migrated.set(old.id, chat.id);
  if (isAnnounced) {
    await user.send({ migrate_to_chat_id: chat.id });
    user.chat = chat;
  }
  await user.reply(question, '20');
  expect(world.telegram.textsIn(chat.id)).toEqual([expect.stringContaining('20 ч/сут')]);
  expect(world.telegram.callsOf('editMessageText').filter(({ chat_id }) => chat_id === chat.id)).toEqual([]);
});

it('gives another bot on the same data the calculations, and not the message links or seen updates', async () => {
  const [first, second] = [await botScope(world.store, 1), await botScope(world.store, 2)];
  const user = world.person(1, { chat });
  const card = { message_id: (await user.say(LINE)).message_id };
  await world.start({ scope: second });
  await world.deliver({ ...user.lastUpdate, message: { ...user.sent, text: '/history' } });
  expect(labels(user.last)).toEqual([expect.stringContaining('400 Н·м')]);
  expect((await user.reply(card, 'а если 900 Нм')).text).not.toContain('Ч-160М');
  await world.start({ scope: first });
  expect((await user.reply(card, 'а если 900 Нм')).text).toContain('Ч-160М');
});

it('does not name someone who has written only as a channel, on another’s card either', async () => {
  const card = await world.person(2, { chat }).say(LINE);
  const owner = world.person(1, { chat, senderChat: channel });
  await owner.tap('Изменить', card);
  expect((await owner.run('#Нагрузка', '#Момент')).text).toContain('через «Ответить»');
  expect(posted()).not.toContain('user?id=1');
});

it('keeps nothing of a request that waited in a group while its sender said /forget', async () => {
  let release;
  const held = new Promise((resolve) => {
    release = () => resolve(undefined);
  });
  world.telegram.intercept = (_, { chat_id }) => (chat_id === chat.id ? held : undefined);
  await world.hasty(1, { chat }).say(`${LINE} тайнопись`);
  const user = world.hasty(1);
  await user.say('/forget');
  await until(() => user.last);
  await user.tap('Да');
  await until(async () => (await world.store.backlog()) === 1);
  release();
  await world.runner.idle();
  expect(await world.store.owned('1')).toEqual([]);
  await until(() => !holds('тайнопись'));
  expect(labels(await world.person(1).run(LINE, '/history'))).toHaveLength(1);
});
