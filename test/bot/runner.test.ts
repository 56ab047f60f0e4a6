import { expect, it } from 'vitest';
import { until } from '../support/system.js';
import { failure, TOKEN } from '../support/telegram.js';
import { useWorld } from '../support/world.js';

const world = useWorld();
const LINE = 'Ч 400 Нм 1500/47';

/** Holds back the messages that `matches` picks, until released. */
function hold(matches) {
  const held = { count: 0 };
  const gate = new Promise((resolve) => Object.assign(held, { release: () => resolve(undefined) }));
  world.telegram.intercept = (method, payload) =>
    method === 'sendMessage' && matches(payload) && ++held.count ? gate : undefined;
  return held;
}

function failNext(...responses) {
  world.telegram.intercept = (method) => (method === 'sendMessage' ? responses.shift() : undefined);
}

it('handles one user in order, and others meanwhile', async () => {
  const held = hold(({ chat_id }) => chat_id === 1);
  const slow = world.hasty(1);
  for (const text of ['/select Ч', '400', '1500', '47']) await slow.say(text);
  await world.hasty(2).say(LINE);
  await until(() => world.telegram.textsIn(2).length === 1);
  expect(held.count).toBe(1);
  held.release();
  await world.runner.idle();
  expect(world.telegram.textsIn(1).at(-1)).toContain('400 Н·м, 1500 → 47');
});

it('runs at most 16 at once, and one group at most 4', async () => {
  const held = hold(() => true);
  for (let id = 1; id <= 20; id++) await world.hasty(id, { chat: { id: -1, type: 'group' } }).say('/help');
  for (let id = 21; id <= 50; id++) await world.hasty(id).say('/help');
  await until(() => held.count >= 16);
  expect([held.count, world.telegram.callsOf('sendMessage').filter(({ chat_id }) => chat_id < 0).length]).toEqual([
    16, 4,
  ]);
  held.release();
  await world.runner.idle();
  expect(world.telegram.messages).toHaveLength(50);
});

it('waits out a 429 without holding a place', async () => {
  await world.start({ concurrency: 1 });
  failNext(failure(429, 'Too Many Requests', { retry_after: 1 }));
  await world.hasty(1).say(LINE);
  await world.person(2).say(LINE);
  expect(world.telegram.callsOf('sendMessage').map(({ chat_id }) => chat_id)).toEqual([1, 2, 1]);
});

it('retries a 5xx and a network error', async () => {
  failNext(failure(502, 'Bad Gateway'), failure(599, 'the connection drops'));
  await world.person(1).say(LINE);
  expect([world.telegram.callsOf('sendMessage').length, world.telegram.messages.length]).toEqual([3, 1]);
});

it('never moves a dialogue twice for a repeated update, even after a restart', async () => {
  const user = world.person(1);
  await user.run('/select Ч', '400');
  await world.deliver(user.lastUpdate);
  await world.start();
  await world.deliver(user.lastUpdate);
  expect(world.telegram.messages).toHaveLength(2);
  expect((await user.say('1500')).text).toContain('выходного вала');
});

it('drops a chat that blocked the bot', async () => {
  const user = world.person(1);
  await user.say('/select Ч');
  failNext(failure(403, 'Forbidden: bot was blocked by the user'));
  await user.say('400');
  expect(world.telegram.callsOf('sendMessage')).toHaveLength(2);
  expect((await user.say('/cancel')).text).toContain('ничего не спрашиваю');
});

it('apologises with a reference that is in the log, keeps the draft, and logs neither token nor text', async () => {
  world.expectsErrors = true;
  const user = world.person(1);
  await user.say('/select Ч');
  failNext(failure(400, `Bad Request: something new about ${TOKEN}`));
  const [reference] = /\w{8}$/.exec((await user.say('777 Нм тайна')).text);
  expect(world.logged.join()).toContain(reference);
  expect(world.logged.join()).not.toMatch(new RegExp(`${TOKEN}|тайна|777 Н`));
  expect((await user.say('400')).text).toContain('Есть: серия Ч, 400 Н·м');
});

it('gives a flood one notice, and lets fast tapping and other users through', async () => {
  await world.start({ floodLimit: 10 });
  const [flooder, tapper] = [world.person(1), world.person(2)];
  const date = Math.floor(Date.now() / 1000);
  for (let i = 0; i < 30; i++) await flooder.send({ text: '/help', date });
  expect(world.telegram.textsIn(1).map((text) => text.includes('Слишком много'))).toEqual([
    ...Array(10).fill(false),
    true,
  ]);
  await tapper.say('/select');
  for (let i = 0; i < 15; i++) await tapper.run('#Червячный', '#Назад');
  expect(tapper.last.text).toContain('1 из 8');
});

it('drops a malformed update, and goes on', async () => {
  world.expectsErrors = true;
  await world.deliver({ update_id: 1, message: { from: { id: 1 }, text: 5 } });
  expect((await world.person(1).say(LINE)).text).toMatch(/^Ч-125М/);
});
