// Replies while Telegram fails, hangs or limits. The times are the real ones, shortened.
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, it } from 'vitest';
import { Workshop } from '../../src/bot/workshop/workshop.js';
import { until } from '../support/system.js';
import { failure } from '../support/telegram.js';
import { useWorld } from '../support/world.js';

const world = useWorld();
const LINE = 'Ч 400 Нм 1500/47';
const QUICK = { firstPause: 4, longestPause: 20, probe: 10 };
const group = { id: -100, type: 'supergroup' };
const sends = () => world.telegram.callsOf('sendMessage').length;

function failSends(fault, picks = (_chat) => true) {
  world.telegram.fault = (method, { chat_id }) => (method === 'sendMessage' && picks(chat_id) ? fault : undefined);
}

it.each([502, 'reset'])('keeps replies through any number of %s, and sends them in order', async (fault) => {
  await world.start({ pace: QUICK, concurrency: 1 });
  failSends(fault);
  await world.hasty(1).run('/select Ч', '400', '1500', '47');
  await until(() => sends() > 30);
  expect(await world.store.backlog()).toBe(4);
  failSends(undefined);
  await world.runner.idle();
  expect(world.telegram.textsIn(1)).toEqual([
    expect.stringContaining('момент'),
    expect.stringContaining('Есть: серия Ч, 400 Н·м\n'),
    expect.stringContaining('вход 1500'),
    expect.stringContaining('1500 → 47'),
  ]);
});

it('backs off as a whole: in an outage, a new reply waits its turn and makes no call', async () => {
  await world.start({ pace: { ...QUICK, probe: 3_600_000 } });
  failSends(502);
  await world.hasty(1).say('/help');
  await until(() => sends() === 5);
  // Time for the fifth failure to be heard.
  await sleep(200);
  for (let id = 2; id <= 40; id++) await world.hasty(id).say('/help');
  await world.stop();
  expect(sends()).toBe(5);
  failSends(undefined);
  await world.start();
  await world.runner.idle();
  expect(world.telegram.messages).toHaveLength(40);
});

it('serves others while twenty chats hang, and those chats once they stop', async () => {
  await world.start({ pace: { ...QUICK, slow: 10 }, deadlines: { call: 1500 } });
  failSends('hang', (chat) => chat <= 20);
  for (let id = 1; id <= 21; id++) await world.hasty(id).say('/help');
  await until(() => world.telegram.textsIn(21).length > 0);
  await until(() => world.telegram.callsOf('sendMessage').filter(({ chat_id }) => chat_id <= 20).length > 20);
  await world.hasty(22).say('/help');
  await until(() => world.telegram.textsIn(22).length > 0);
  failSends(undefined);
  await world.runner.idle();
  expect(new Set(world.telegram.messages.map(({ chat }) => chat.id)).size).toBe(22);
});

it('gives a reply up after a day, logs it, and leaves the dialogue where it was', async () => {
  world.expectsErrors = true;
  await world.start({ pace: { ...QUICK, day: 100 } });
  const user = world.person(1);
  await user.say('/select Ч');
  failSends(502);
  await user.say('900');
  failSends(undefined);
  expect(world.logged.join()).toContain('tried for a day');
  expect((await user.say('400')).text).toContain('Есть: серия Ч, 400 Н·м');
});

it('fetches a sheet through an outage, and asks again for one that is gone', async () => {
  await world.start({ pace: QUICK });
  const faults = Array(8).fill(502);
  world.telegram.fault = (method) => (method === 'download' ? faults.pop() : undefined);
  const user = world.person(1);
  expect((await user.upload('a.csv', 'Вариант;Момент, Н·м;n1;n2\n1;400;1500;47')).document).toBeDefined();
  expect((await user.send({ document: { file_id: 'gone' } })).text).toContain('Пришлите его ещё раз');
});

it('keeps a person’s private chat and inline queries going through a 429 in a group, and loses neither’s changes', async () => {
  let release;
  const limited = new Promise((resolve) => {
    release = () => resolve(failure(429, 'Too Many Requests', { retry_after: 0 }));
  });
  world.telegram.intercept = (_, { chat_id }) => (chat_id === group.id ? limited : undefined);
  await world.hasty(1, { chat: group }).say(`/select ${LINE}`);
  await until(() => sends() === 1);
  const user = world.hasty(1);
  await user.run('Ч 900 Нм 1500/47', '/settings');
  await user.update({ inline_query: { id: 'q', from: user.from, query: LINE } });
  await until(() => world.telegram.textsIn(1).length === 2 && world.telegram.callsOf('answerInlineQuery')[0]);
  await user.tap('English');
  await until(async () => (await world.store.backlog()) === 1);
  world.telegram.intercept = () => undefined;
  release();
  await world.runner.idle();
  const { reply_markup } = await world.person(1).say('/history');
  expect(reply_markup.inline_keyboard.flat().map(({ text }) => text)).toEqual([
    expect.stringMatching(/400 N·m/),
    expect.stringMatching(/900 N·m/),
  ]);
});

it('makes the rest of a chat wait out its 429 with no calls', async () => {
  world.telegram.intercept = () => failure(429, 'Too Many Requests', { retry_after: 3 });
  await world.hasty(1, { chat: group }).say('/help');
  await until(() => sends() === 1);
  world.telegram.intercept = () => undefined;
  await world.hasty(2).say('/help');
  await until(() => world.telegram.messages.length === 1);
  for (let id = 3; id <= 9; id++) await world.hasty(id, { chat: group }).say('/help');
  await world.stop();
  expect(sends()).toBe(2);
});

it('answers /help in a group while its sheets wait, and shows that it is at work', async () => {
  const finishers = [];
  const own = { sheet: () => new Promise((resolve) => finishers.push(() => resolve({ summary: 'готово' }))) };
  await world.start({ own });
  for (let id = 1; id <= 6; id++) await world.hasty(id, { chat: group }).upload('a.csv', '1;2', { caption: '/batch' });
  await until(() => finishers.length === 6);
  await world.hasty(1, { chat: group }).say('/help');
  await until(() => sends() === 1);
  await until(() => world.telegram.callsOf('sendChatAction').some(({ action }) => action === 'upload_document'));
  for (const finish of finishers) finish();
  await world.runner.idle();
  expect(world.telegram.textsIn(group.id).slice(1)).toEqual(Array(6).fill('готово'));
});

it.each([
  { seconds: 0, megabytes: 512 },
  { seconds: 60, megabytes: 4 },
])('stops a worker at %j, says so, and goes on', async (caps) => {
  world.expectsErrors = true;
  const own = new Workshop({ files: caps, sheets: caps });
  await world.start({ own });
  const user = world.person(1);
  expect((await user.run(LINE, '#Отчёт')).text).toContain('слишком много времени или памяти');
  expect((await user.say(LINE)).text).toMatch(/^Ч-125М/);
  await own.close();
});
