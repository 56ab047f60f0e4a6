import { expect, it } from 'vitest';
import { wordsFor } from '../../src/report/words.js';
import { labels } from '../support/person.js';
import { useWorld } from '../support/world.js';

const world = useWorld();
// K = 1.2 · 1.05 · 1.1 = 1.386.
const VARIANT = '/check червячный 400 Нм 1500/47 об/мин 14 ч 12 пусков 30 °C';

it('names the first step that departs and its table, and keeps the right value behind a button', async () => {
  const user = world.person(1);
  const first = await user.say(`${VARIANT} Ч-125М-31,5 K1=1 K2=1 Kэ=1,155 T2рэ=462`);
  expect(first.text).toMatch(
    /Первая ошибка: коэффициент K₂\nK₂ = 1 — не по таблице\.\nГде смотреть: ГГТУ 2010, табл\. 3/,
  );
  expect(first.text).not.toMatch(/1,2\b|Дальше/);
  const shown = await user.tap('Показать верное значение');
  expect([shown.text, labels(shown)]).toEqual([expect.stringContaining('Нужно 1,2.'), []]);
});

it('says so when all is right', async () => {
  const { text } = await world.person(1).say(`${VARIANT}, мой расчёт: K2=1,2 Kэ=1,4 T2рэ=560 Ч-125М-31,5`);
  expect(text).toContain('Ошибок не нашёл');
});

it('still checks a unit with factors typed in place of the tables’', async () => {
  const { text } = await world.person(1).say(`${VARIANT} Ч-125М-31,5 K2=1,5`);
  // 400 · 1.5 · 1.05 · 1.1 = 693.
  expect(text).toContain('693 ≤ 800');
  expect(world.telegram.messages[0].text).toContain('K₂ = 1,5 — не по таблице');
});

it('checks a shaft table', async () => {
  const user = world.person(1);
  const { text } = await user.say(
    '/check привод муфта, червячный редуктор, цепь F=4 кН v=0,8 м/с D=300 мм АИР112М4 uред=10 n2=143 P2=3,5 T2=324',
  );
  expect(text).toMatch(/таблица валов\nT₂ = 324 Н·м не следует.*\nПересчитайте: T₂ = 9550 · P₂ \/ n₂/);
  // 9550 · 3.5 / 143.
  expect((await user.tap('Показать')).text).toContain('Нужно 233,7 Н·м');
});

it('asks for the whole variant', async () => {
  const { text } = await world.person(1).say('/check мой расчёт: Kэ=1,4 T2рэ=560 <b>');
  expect(text).toMatch(/нужно всё задание\.\nНе хватает данных: .*момент/);
});

it.each([
  ['/check конвейер F=4 кН v=0,8 м/с D=300 мм, мой расчёт: η=0,7 Pтр=4,5', /Не хватает данных: схема/],
  [`${VARIANT}, мой расчёт: Ч-125М-31,5 K1=12`, /Не могу проверить ваши числа\.\n.*K₁/],
])('passes no verdict on «%s»', async (text, expected) => {
  expect((await world.person(1).say(text)).text).toMatch(expected);
});

it.each([
  ['ru', 'review-sample'],
  ['ru', 'review-sample-drive'],
  ['en', 'review-sample'],
  ['en', 'review-sample-drive'],
])('reads its own %s %s whole', async (language, id) => {
  const { text } = await world.person(1, { language }).say(wordsFor(language).t(id));
  expect(text).toMatch(/^[✅❌]/u);
  expect(text).not.toMatch(/Не понял|Не проверено|Not /);
});

it.each(['K1=K2=K3=1', 'K1, K2, K3 = 1', 'K1…K3=1', 'К1 = К2 = К3 = 1'])(
  'checks every factor of «%s»',
  async (factors) => {
    const { text } = await world.person(1).say(`${VARIANT}, мой расчёт: ${factors}, Ч-125М-31,5`);
    expect(text).toContain('K₂ = 1 — не по таблице');
  },
);

it.each([
  ['T2рэ=560, табличный момент 800 Нм', 'табличный момент 800 Нм'],
  ['T2рэ=560, сильные толчки', 'сильные толчки'],
])('keeps the variant as it is after «%s», and quotes the rest', async (working, quoted) => {
  const { text } = await world.person(1).say(`${VARIANT}, мой расчёт: Kэ=1,4, ${working}, Ч-125М-31,5`);
  expect(text).toContain('Ошибок не нашёл');
  expect(text).toContain(`${quoted}»`);
});

it('checks the last of two reducers, and says so', async () => {
  const { text } = await world
    .person(1)
    .say(`${VARIANT}, мой расчёт: Kэ=1,4, Ч-100М-31,5 не проходит, принимаю Ч-125М-31,5`);
  expect(text).toMatch(/Ошибок не нашёл.*Проверен окончательный, Ч-125М-31,5, а не Ч-100М-31,5/s);
  expect(text).not.toContain('Не понял');
});

it('checks a figure that «получился»', async () => {
  const { text } = await world.person(1).say(`${VARIANT}, мой расчёт: коэффициент эксплуатации получился 1,1`);
  expect(text).toContain('Первая ошибка');
});

it.each(['Проверь мой расчет: %s. У меня получилось Кэ = 1,1', '%s, у меня получилось Кэ = 1,1'])(
  'grades «%s» with no command',
  async (shape) => {
    const { text } = await world.person(1).say(shape.replace('%s', VARIANT.replace('/check ', '')));
    expect(text).toContain('Первая ошибка: произведение коэффициентов');
  },
);

it.each(['но он не проходит, беру', 'не проходит, 440 > 412, беру'])(
  'grades the unit that is taken after «у меня получилось …, %s»',
  async (words) => {
    const [task, answer] = ['червячный 400 Нм 1500/47 14 ч', `Ч-100М-31,5, ${words} Ч-125М-31,5`];
    const { text } = await world.person(1).say(`${task}. У меня получилось ${answer}`);
    expect(text).toBe((await world.person(2).say(`/check ${task}, мой расчёт: ${answer}`)).text);
    expect(text).not.toContain('❌');
  },
);
