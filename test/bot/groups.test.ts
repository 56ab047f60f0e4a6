import { expect, it } from 'vitest';
import { useWorld } from '../support/world.js';

const world = useWorld();
const chat = { id: -100, type: 'supergroup' };
const LINE = '/select@reduktor_bot Ч 400 Нм 1500/47';

/** Answers one's own last question: a typed answer is a reply, as privacy mode requires. */
async function answer(person, step) {
  person.prompt = await (step.startsWith('#')
    ? person.tap(step.slice(1), person.prompt)
    : step.startsWith('/')
      ? person.say(step)
      : person.reply(person.prompt, step));
  return person.prompt;
}

it('keeps two interleaved dialogues apart, each within 20 messages', async () => {
  const [anna, boris] = [world.person(1, { chat, topic: 7 }), world.person(2, { chat, topic: 7 })];
  const steps = (torque) => ['/select', '#Червячный', torque, '#1500', '47', '14', '#12', '#Равномерная', '#на обоих'];
  for (const [i, step] of steps('400').entries()) {
    await answer(anna, step);
    await answer(boris, steps('900')[i]);
    if (i === 1) expect(anna.prompt.reply_markup).toEqual({ force_reply: true, selective: true });
  }
  expect([anna.prompt.text, boris.prompt.text]).toEqual([
    expect.stringContaining('Дано: червячный, 400 Н·м'),
    expect.stringContaining('Дано: червячный, 900 Н·м'),
  ]);
  expect(world.telegram.messages.every(({ topic }) => topic === 7)).toBe(true);
  expect(world.telegram.calls.filter(({ method }) => /^(send|edit)/.test(method))).toHaveLength(18);
});

it('lets nobody answer another’s question, and keeps topics apart', async () => {
  const [anna, boris, elsewhere] = [
    world.person(1, { chat, topic: 7 }),
    world.person(2, { chat, topic: 7 }),
    world.person(1, { chat, topic: 8 }),
  ];
  await answer(anna, '/select');
  await boris.tap('Конический', anna.prompt);
  expect(boris.alert).toContain('чужой');
  await answer(anna, '#Червячный');
  await answer(boris, '/select Ч 1500/47');
  expect((await boris.reply(anna.prompt, '900')).text).toContain('чужой');
  expect((await elsewhere.say('/cancel')).text).toContain('ничего не спрашиваю');
  expect((await answer(anna, '400')).text).toContain('Есть: червячный, 400 Н·м');
});

it('gives whoever changes another’s card their own copy', async () => {
  const [anna, boris] = [world.person(1, { chat }), world.person(2, { chat })];
  const card = await anna.say(LINE);
  const before = structuredClone(card);
  boris.prompt = await boris.tap('Изменить', card);
  const copy = boris.prompt.message_id;
  for (const step of ['#Режим', '#Часов', '#24']) await answer(boris, step);
  expect(boris.prompt).toMatchObject({ message_id: copy, text: expect.stringContaining('24 ч/сут') });
  expect((await boris.reply(card, 'а если 900 Нм')).text).toContain('Ч-160М');
  expect(card).toEqual(before);
});

it('is silent unless addressed', async () => {
  const anna = world.person(1, { chat });
  const card = await anna.say(LINE);
  for (const text of ['400 Нм 1500/47', '/select@other_bot', '/weather', 'Ч-125М-31,5']) await anna.say(text);
  await anna.send({ sticker: {} });
  await anna.reply(card, 'спасибо');
  await anna.send({ text: '400 Нм', reply_to_message: { message_id: 1, from: card.from, forum_topic_created: {} } });
  expect(world.telegram.messages).toEqual([card]);
  expect(await anna.say('@Reduktor_bot Ч 900 Нм 1500/47')).toMatchObject({
    quoted: anna.sent.message_id,
    text: expect.stringMatching(/^Ч-160М/),
  });
});

it('serves an anonymous admin, whose taps come from a real account', async () => {
  const [admin, member] = [world.person(1, { chat, senderChat: chat }), world.person(2, { chat })];
  world.telegram.admins.add(1);
  await answer(admin, '/select');
  await member.tap('Конический', admin.prompt);
  expect(member.alert).toContain('чужой');
  await answer(admin, '#Червячный');
  expect((await answer(admin, '400')).text).toContain('Есть: червячный, 400 Н·м');
});

it('lets only admins set the language and the method, and keeps them and the drafts in the supergroup', async () => {
  const group = { id: -5, type: 'group' };
  const [admin, student] = [world.person(1, { chat: group }), world.person(2, { chat: group })];
  world.telegram.admins.add(1);
  await student.run('/settings', '#English');
  expect(student.alert).toContain('администраторы');
  await admin.run('#English', '#NTC');
  expect((await student.say(LINE)).text).toContain('NTC Reduktor method');
  expect((await student.say('/select 1Ц2У 400 Нм 1500/47')).text).toContain('GSTU 2009');
  await answer(student, '/select Ч 1500/47');
  await admin.send({ migrate_to_chat_id: chat.id });
  student.chat = chat;
  await student.send({ migrate_from_chat_id: group.id });
  expect(await answer(student, '400')).toMatchObject({
    chat: { id: chat.id },
    text: expect.stringContaining('NTC Reduktor method'),
  });
});
