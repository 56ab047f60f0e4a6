import { expect, it } from 'vitest';
import { labels } from '../support/person.js';
import { useWorld } from '../support/world.js';

const world = useWorld();
const WORM = 'червячный 120 Нм 1400/47';
const offers = (card) => labels(card).filter((label) => label.includes('NMRV'));

it.each([
  [`${WORM} по НТЦ, сборка 52`, 'То же на NMRV 063', /^NMRV 063-30\n/],
  ['Ч-80М-31,5 120 Нм 1400 об/мин', 'То же на NMRV 063', /^NMRV 063-30\n/],
  ['Ч-80М-31,5 120 Нм 2800 об/мин', 'То же на NMRV 063', /^NMRV 063-30\n/],
  ['червячный мотор-редуктор 100 Нм 47 об/мин', 'То же на NMRV 063', /^NMRV 063-30-46,7-0,75\n.*без двигателя/],
  ['привод червячный 0,7 кВт 20 об/мин муфта редуктор цепная', 'То же на NMRV', /^NMRV 0\d\d-/],
  ['100 Нм 2800/70', '→ Взять NMRV 063', /^NMRV 063-40\n/],
])('«%s» offers NMRV', async (text, label, answer) => {
  const user = world.person(1);
  expect(offers(await user.say(text))).toEqual([label]);
  const card = await user.tap(label);
  expect(card.text).toMatch(answer);
  expect(offers(card)).toEqual([]);
});

it.each(['червячный 3000 Нм 1400/47', 'цилиндрический 120 Нм 1400/47', 'цилиндрический 120 Нм 2800/90'])(
  '«%s» does not',
  async (text) => {
    const card = await world.person(1).say(text);
    expect([offers(card), card.text.includes('NMRV')]).toEqual([[], false]);
  },
);

it("searches market series once a person's settings ask, and until they do not", async () => {
  const user = world.person(1);
  expect(labels(await user.run('/settings', '#И с рынка'))).toContain('✓ И с рынка');
  expect((await user.say(WORM)).text).toMatch(/^NMRV 063-30\n.*и серии с рынка/s);
  expect((await user.run('/settings', '#Только из книг', WORM)).text).toMatch(/^Ч-/);
});

it("goes by the group's setting in a group, whatever a member's own is", async () => {
  await world.person(1).run('/settings', '#И с рынка');
  const member = world.person(1, { chat: { id: -5, type: 'supergroup' } });
  expect((await member.say(`/select ${WORM}`)).text).toMatch(/^Ч-/);
  const admin = world.person(2, { chat: member.chat });
  world.telegram.admins.add(2);
  await admin.run('/settings', '#И с рынка');
  expect((await member.say(`/select ${WORM}`)).text).toMatch(/^NMRV 063/);
});

it("keeps a class's method off NMRV, and the books' advice too", async () => {
  const user = world.person(1);
  const card = await user.run('/settings', '#НТЦ', 'нмрв 120 Нм 1400/47');
  expect(card.text).toContain('методика Motovario');
  const { text } = await user.tap('Размеры', card);
  expect(text).toMatch(/Масса 6,2 кг.*Полый вал.*D\s=\s25/s);
  expect(text).not.toMatch(/НТЦ|Масло/);
});

it("answers of a nameplate with its own motor's figures, and of a size at the usual speed", async () => {
  const user = world.person(1);
  // 9550 · 0.75 · 0.75 / 46.67 = 115 N·m.
  expect((await user.say('/check NMRV 063-30-46,7-0,75 100 Нм')).text).toMatch(/0,75 кВт.* 115 Н·м/);
  expect((await user.say('какое масло?')).text).toContain('нет данных');
  expect((await user.say('/decode nmrv 063')).text).toMatch(/при 1400 об\/мин.*30\s—\s160;/s);
});

it('offers the speeds of its own table', async () => {
  const { reply_markup: markup } = await world.person(1).say('сколько держит NMRV 063-50');
  expect(markup.inline_keyboard.flat().map(({ text }) => text)).toEqual(
    expect.arrayContaining(['2800 об/мин', '1400 об/мин', '900 об/мин']),
  );
});
