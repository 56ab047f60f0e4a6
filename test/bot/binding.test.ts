import { unzipSync } from 'fflate';
import { expect, it } from 'vitest';
import { part, textOf } from '../support/notes.js';
import { labels } from '../support/person.js';
import { useWorld } from '../support/world.js';

const world = useWorld();
const REQUEST = 'червячный 400 Нм 1500/47';
const noteIn = (message) => textOf(part(unzipSync(world.telegram.files.get(message.document.file_id)), 'document'));
const panelOf = (user) => user.run('/settings', '#Титульный лист и рамка');

it('binds a note from its own button, remembers it, and forgets it', { timeout: 30_000 }, async () => {
  const user = world.person(1);
  expect(noteIn(await user.run(REQUEST, '#Отчёт'))).not.toContain('Содержание');
  const prompt = await user.run('#Титульный лист и рамка', '#Содержание', '#Студент');
  expect(prompt.reply_markup.force_reply).toBe(true);
  const panel = await user.reply(prompt, '<b>Фамилия</b> И. О.');
  expect(panel.text).toContain('Студент: <b>Фамилия</b> И. О.');
  expect(labels(panel)).toContain('✅ Титульный лист');
  expect(noteIn(await user.tap('Получить записку'))).toMatch(/<b>Фамилия<\/b> И\. О\..*Содержание/s);
  expect(noteIn(await user.run('700 Нм 1400/28', '#Отчёт'))).toContain('Фамилия');

  // The same calculation is not sent to someone else with this user's name.
  expect(noteIn(await world.person(2).run(REQUEST, '#Отчёт'))).not.toContain('Фамилия');
  await user.run('/forget', '#Да');
  expect(await world.store.read('settings:1')).toBeFalsy();
  expect(noteIn(await user.run(REQUEST, '#Отчёт'))).not.toContain('Фамилия');
});

it.each([REQUEST, '400 Нм', 'Ч-125М-31,5', '/help'])('a question about a name does not swallow %s', async (text) => {
  const user = world.person(1);
  await panelOf(user);
  const answer = await user.reply(await user.tap('Студент'), text);
  expect(answer.text).not.toContain('Оформление записки');
  await user.say('Фамилия');
  expect((await panelOf(user)).text).not.toContain('Студент:');
});

it('takes the next text without a reply, unless a dialogue is waiting for it', async () => {
  const user = world.person(1);
  await panelOf(user);
  expect((await user.run('#Группа', 'МТ-20-1')).text).toContain('Группа: МТ-20-1');
  await user.run('/select', '#Червячный');
  await panelOf(user);
  expect((await user.run('#Группа', '400')).text).toContain('частота вращения');
});

it('asks again for a name that will not fit, and erases one or all', async () => {
  const user = world.person(1);
  await panelOf(user);
  expect((await user.run('#Город', 'о'.repeat(41))).text).toContain('Не поместится');
  expect((await user.run('Гомель', '#Кафедра', 'Механика')).text).toContain('Кафедра: Механика\nГород: Гомель');
  expect((await user.run('#Город', '-')).text).not.toContain('Гомель');
  expect((await user.tap('Стереть')).text).not.toContain('Механика');
});

it('in a group a panel is its owner’s, and only their reply answers', async () => {
  const [owner, other] = [1, 2].map((id) => world.person(id, { chat: { id: -5, type: 'supergroup' } }));
  const panel = await panelOf(owner);
  await other.tap('Рамка', panel);
  expect(labels(other.last)).toContain('⬜ Рамка со штампом (ГОСТ 2.104)');
  const prompt = await owner.tap('Студент', panel);
  await other.reply(prompt, 'Чужая');
  expect((await owner.reply(prompt, 'Своя')).text).toContain('Студент: Своя');
  expect((await panelOf(other)).text).not.toContain('Студент:');
});
