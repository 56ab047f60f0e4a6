// Questions about a unit that is already installed.
import { expect, it } from 'vitest';
import { useWorld } from '../support/world.js';

const world = useWorld();

it('asks only for the motor speed, and keeps the comparison through a change and a reopening', async () => {
  const user = world.person(1);
  expect((await user.say('стоит Ч-100 на 40, 3 кВт, греется')).text).toContain('частота вращения входного');
  const comparison = /Ч-100М → Ч-125М\nМомент по таблице: 387 → 690 Н·м.*перегружен\. Нагрев.*сверьте размеры/s;
  expect((await user.tap('1500')).text).toMatch(comparison);
  expect((await user.say('16 ч')).text).toMatch(comparison);
  await user.say('/history');
  expect((await user.tap('16 ч')).text).toMatch(comparison);
  expect((await user.say('на размер больше')).text).toContain('Ч-100М → Ч-160М');
});

it('says what the name gave, and starts afresh after another card', async () => {
  const user = world.person(1);
  await user.say('400 Нм 1500/47 14 ч');
  expect((await user.say('чем заменить МЧ-100-37,5')).text).toMatch(/Из обозначения: выход 37,5 об\/мин\n.*мощность/s);
  expect((await user.say('2,2')).text).toMatch(/^МЧ-.*Принято: .*8 ч/s);
});

it('offers the replacement of a unit that it cannot check', async () => {
  const user = world.person(1);
  expect((await user.say('2Ч-80-40 1,1 кВт 1400 пойдёт?')).text).toContain('проверить его нельзя');
  expect((await user.tap('Подобрать замену')).text).toMatch(/2Ч-80 → .*1,1 кВт на входе, вход 1400 об\/мин, u = 40/s);
});

it('checks an older name on the last duty, and takes a complaint to be about that unit', async () => {
  const user = world.person(1);
  await user.say('1000 Нм 1450/73');
  expect((await user.say('Ц2У-160 пойдёт?')).text).toMatch(/Подходит.*\n1Ц2У-160-20.*прежнее название/s);
  expect((await user.say('ломается')).text).toMatch(/1Ц2У-160 → .*загружен на 80 %/s);
});

it('offers what the old unit carries as the load', async () => {
  const user = world.person(1);
  await user.say('аналог Ч-160-40, мотор 1000 об/мин');
  expect((await user.tap('Сколько держит старый: 1318')).text).toContain('Ч-160М → ');
});

it('gives a rating, follows it to another size, and checks a load against it', async () => {
  const user = world.person(1);
  expect((await user.say('сколько держит Ч-160-40 при 1000 об/мин')).text).toMatch(
    /^Ч-160М.*\nПо таблице: 1450 Н·м\n.*до 1318/,
  );
  expect((await user.say('а Ч-100?')).text).toContain('По таблице: 437 Н·м');
  expect((await user.say('500 Нм')).text).toContain('Не подходит');
});

it('takes another ratio of the same size for another unit, and rates one under the last conditions', async () => {
  const user = world.person(1);
  await user.say('Ч-100-40 греется, 3 кВт 1000 об/мин, 16 ч');
  // Table §2 of the catalogue.
  expect((await user.say('сколько держит Ч-160-40')).text).toMatch(/По таблице: 1450.*16 ч/s);
  expect((await user.say('а Ч-160-20?')).text).toMatch(/Ч-160М, u = 20, при 1000/);
  await user.say('Ч-100-40 греется, 3 кВт 1000 об/мин');
  expect((await user.say('чем заменить Ч-100-20')).text).toContain('Есть: вместо Ч-100-20, u = 20\n');
});

it('offers the NMRV that carries as much as a rated unit', async () => {
  const user = world.person(1);
  await user.say('сколько держит Ч-80-40 при 1400 об/мин');
  expect((await user.tap('То же на NMRV')).text).toMatch(/^NMRV 0\d\d-40/);
});

it.each([
  ['KA77-16,6-87-7,5', /7,5 — мощность двигателя/],
  ['вместо 3МП-50-56-4', /Валы: соосные → /],
  ['R67 3 кВт 50 об/мин пойдёт?', /проверить его нельзя.*чем заменить R67/s],
  ['сколько держит Ч-160-40 при 1000 об/мин', /По таблице: 1450/],
])('answers «%s» inline', async (query, pattern) => {
  const user = world.person(1);
  await user.update({ inline_query: { id: '1', from: user.from, query, offset: '' } });
  const [first] = world.telegram.callsOf('answerInlineQuery').at(-1).results;
  expect(first.input_message_content.message_text.replace(/<[^>]+>/g, '')).toMatch(pattern);
});

it.each(['что за редуктор РЧУ-125-50-2-1-1', 'Что такое РЧУ-125-50?'])('decodes «%s»', async (text) => {
  expect((await world.person(1).say(text)).text).toMatch(/125 — межосевое.*50 — .*передаточное/s);
});
