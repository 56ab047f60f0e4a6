import { expect, it } from 'vitest';
import { failure } from '../support/telegram.js';
import { useWorld } from '../support/world.js';

const world = useWorld();
const chat = { id: -100, type: 'supergroup' };
const ORDER = '/variants червячный, момент 200–800 Нм, 4 варианта, набор 7';
const filesIn = (id) =>
  world.telegram.messages.flatMap((message) => (message.chat.id === id && message.document?.file_name) || []);

it('explains itself, and is in the help', async () => {
  expect((await world.person(1).say('/variants')).text).toContain('/variants червячный, момент 200–800 Нм');
  expect((await world.person(1).say('/help')).text).toContain('/variants');
});

it('sends the handout and the key, and a command that repeats them', async () => {
  const user = world.person(1);
  const { text } = await user.say('/variants червячный, момент 200–800 Нм, 4 варианта');
  const [, seed] = /Набор (\d+)/.exec(text);
  expect(filesIn(1)).toEqual([`Варианты-${seed}.xlsx`, `Варианты-${seed}-ответы.xlsx`]);
  expect((await user.say(text.split('\n').at(-1))).text).toBe(text);
});

it('refuses with the reason and no file', async () => {
  expect((await world.person(1).say('/variants <b>что-нибудь')).text).toContain('Назовите тип');
  expect(filesIn(1)).toEqual([]);
});

it('in a group, sends the key in private', async () => {
  expect((await world.person(1, { chat }).say(ORDER)).text).toContain('в личный чат');
  expect([filesIn(chat.id), filesIn(1)]).toEqual([['Варианты-7.xlsx'], ['Варианты-7-ответы.xlsx']]);
});

it.each([undefined, chat])('withholds the key from a group when it cannot write to the sender', async (senderChat) => {
  world.telegram.intercept = (_, { chat_id }) =>
    Number(chat_id) === 1 ? failure(403, "Forbidden: bot can't initiate conversation with a user") : undefined;
  expect((await world.person(1, { chat, senderChat }).say(ORDER)).text).toContain('Ответы в группу не отправляю');
  expect(world.telegram.messages.filter(({ document }) => document)).toHaveLength(1);
});
