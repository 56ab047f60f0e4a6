import { expect, it } from 'vitest';
import { labels } from '../support/person.js';
import { useWorld } from '../support/world.js';

const world = useWorld();

/** Stores a calculation as an earlier release might have. */
async function store(id, calculation) {
  const value = JSON.stringify({ owner: '1', ...calculation });
  const update = { id: 1, lane: 'setup', body: '{}' };
  await world.store.enqueue([update]);
  await world.store.finish(update, [{ key: `calculation:${id}`, value, lifetime: 3600, owner: '1' }]);
}
const task = {
  kind: 'select',
  values: { type: 'worm', torque: 400, inputSpeed: 1500, outputSpeed: 47, hoursPerDay: 14 },
};

it('a refusal’s first button gives an answer, and a button copies the designation', async () => {
  const user = world.person(1);
  const refusal = await user.say('червячный 400 Нм 2900/47');
  expect(labels(refusal)[0]).toBe('→ Вход 1500 об/мин: Ч-125М');
  const card = await user.tap('→ Вход');
  expect(card.text).toMatch(/^Ч-125М-31,5-51-1-2-Ц-Ц-У3\n.*1500 → 47/s);
  expect(card.reply_markup.inline_keyboard.flat().at(-1).copy_text).toEqual({ text: 'Ч-125М-31,5-51-1-2-Ц-Ц-У3' });
});

it('sets the conditions under Change, with units on the buttons', async () => {
  const user = world.person(1);
  await user.run('700 Нм 1400/28', '#Изменить', '#Требования', '#Самоторможение', '#С самоторможением');
  expect(user.last.text).toMatch(/^Ч-160М-50-.*нужен тормоз/s);
  expect(labels(await user.run('#Изменить', '#Требования', '#Допуск'))).toContain('4 %');
  expect(labels(await user.run('/select', '#Червячный', '400'))).toContain('1500 об/мин');
});

it('a calculation stored without a preference stays compact, when opened and when changed', async () => {
  await store('old', { task });
  const user = world.person(1);
  expect((await user.say('/start c_old')).text).toMatch(/^Ч2-63\/100М/);
  expect((await user.run('#Изменить', '#Режим', '#Часов', '#16')).text).toMatch(/^Ч2-63\/100М/);
  expect((await user.say('15 ч')).text).toContain('\nЧ2-63/100М');
});

it('says when a stored calculation is answered differently', async () => {
  await store('was', { task, shown: 'Ч-100М-31,5-51-1-2-Ц-Ц-У3' });
  const user = world.person(1);
  expect((await user.say('/start c_was')).text).toContain('Раньше здесь был Ч-100М-31,5-51-1-2-Ц-Ц-У3');
  expect((await user.say('15 ч')).text).not.toContain('Раньше');
  await user.say('/history');
  expect((await user.tap('15 ч')).text).not.toContain('Раньше');
});

it('lists what to buy for a drive, with the details behind a button', async () => {
  const user = world.person(1);
  const card = await user.say('конвейер F=4 кН v=0,8 м/с D=300 мм, муфта, червячный редуктор, цепь');
  expect(card.text).toMatch(/Двигатель АИР.*\nМуфта МУВП.*\nЦепь ПР-/);
  expect((await user.tap('Передачи, муфты и шпонки')).text).toMatch(/Муфта.*Цепь.*Шпонка/is);
});

it('prefers, for a drive, a reducer whose shafts can be checked for the pulls', async () => {
  const { text } = await world
    .person(1)
    .say('лебедка 800 кг, полиспаст 2, 12 м/мин, барабан 200 мм, ремень, редуктор, муфта');
  expect(text).toMatch(/✅ Нагрузка на входной вал/);
});

it('warns when standard pulleys take a drive off its speed: 3.5 rad/s is 33.4 rpm', async () => {
  const { text } = await world.person(1).say('привод 4 кВт, 3,5 рад/с, ремень u=2,5, редуктор, цепь u=3');
  expect(text).toMatch(/⚠️ Будет 3[01][\d,]* об\/мин вместо 33,4/);
});

it('says that a unit sized for a frost will not do in the warm', async () => {
  const { text } = await world.person(1).say('червячный 350 Нм 1450/36 об/мин, зимой -30');
  expect(text).toMatch(/При 20 °C.* нужен .*Ч-125М/);
});

it('offers a lighter series’ next size when its smallest lost by the starting overload', async () => {
  const user = world.person(1);
  expect((await user.say('1000 Нм 1450/73, звездочка на выходе')).text).toMatch(
    /^Ч-200М.*Экономичнее.*2Ц2-160Н, КПД 0,98/s,
  );
  const { text } = await user.tap('→ Взять 2Ц2-160Н');
  expect(text).toMatch(/^2Ц2-160Н-20/);
  expect(text).not.toContain('⚠️');
});

it('never mends too great a shaft load with a unit that has no limit for it, and warns of such a unit', async () => {
  const duty = '2500 Нм n1=980 u=20 три смены сильные удары реверс, радиальная нагрузка на входной вал 18 кН';
  const refusal = await world.person(1).say(`цилиндрический ${duty}`);
  expect(labels(refusal).filter((label) => label.startsWith('→'))).toEqual([expect.stringMatching(/Снизить силу/)]);
  expect((await world.person(2).say(duty)).text).toMatch(/⚠️ Нагрузка на входной вал, 18\s000 Н, не проверена/);
});

it('takes a candidate from the list, on the same duty', async () => {
  const user = world.person(1);
  await user.say('червячный 400 Нм 1500/47 14 ч');
  await user.tap('Варианты');
  expect((await user.tap('Взять ЦЧ-100М')).text).toMatch(/^ЦЧ-100М-31,5.*400 Н·м, 1500 → 47 об\/мин, 14 ч\/сут/s);
});

it('names one motor to buy when the unit turns faster than asked', async () => {
  const { text } = await world.person(1).say('500 Нм 1450 об/мин, на выходе не менее 100 об/мин, валы параллельны');
  expect(text).toContain('от 6,2 кВт при 116 об/мин, АИР132S4 (7,5 кВт)');
  const checked = await world.person(2).say('КЦ2-125Н-28 400 Нм 1450/50 8 ч подойдёт?');
  expect(checked.text).toContain('от 2,26 кВт при 51,8 об/мин, АИР100S4 (3 кВт)');
  expect(text).not.toContain('АИР112М4');
});

it('says that a limit on the speed is met, and warns only once that it is far', async () => {
  const { text } = await world.person(1).say('редуктор 700 Нм, вход 1450, на выходе не более 40 об/мин, 8 ч');
  expect(text).toContain('ℹ️ Будет 36,3 об/мин: предел 40 соблюдён.');
  expect(text).not.toContain('вместо 40');
});

it('gives the motor’s power at the speed that results: 250 × 72.5 / (9550 × 0.97)', async () => {
  const { text } = await world.person(1).say('цилиндрический 250 Нм вход 1450, выход не менее 60 об/мин, 16 ч');
  expect(text).toContain('Двигатель: от 1,96 кВт при 72,5 об/мин');
});

it('checks the start with a motor that is named after the card', async () => {
  const user = world.person(1);
  await user.say('8200 Нм 1500/33 16 ч');
  expect((await user.say('двигатель АИР200М4')).text).toMatch(/\n5КЦ2-200ES.*Тпуск\/Тном = 2,2/s);
});

it('says in the calculation why the card names a stronger motor than its steps', async () => {
  const user = world.person(1);
  await user.say('цилиндрический 550 Нм 1450/67 8 ч');
  expect((await user.tap('Расчёт')).text).toMatch(/для заданной частоты.*возьмите 5,5 кВт.*5,5 кВт перегрузит/s);
});

it('marks the candidates that do not lock by themselves', async () => {
  const user = world.person(1);
  await user.say('самотормозящий 250 Нм 1500/24 8 ч');
  const lines = (await user.tap('Варианты')).text.split('\n').filter((line) => line.includes('загрузка'));
  expect(lines.map((line) => line.includes('только по спецзаказу'))).toEqual(
    lines.map((line) => !line.startsWith('Ч-')),
  );
});

it('offers a next size whose speed is much nearer, and says which sizes have the ratio', async () => {
  const user = world.person(1);
  const { text } = await user.say('редуктор 1200 Нм, 1450 об/мин, на выходе не больше 40 об/мин');
  expect(text).toContain('Ближе по частоте, и тоже проходит: 1Ц2У-200');
  expect((await user.tap('Варианты')).text).toContain('С u = 40 не проходит даже наибольший, 2Ц2-100Н');
});

it('warns when a method ignores an engine, names no electric motor, and offers one that counts it', async () => {
  const user = world.person(1);
  const { text } = await user.say('шнек 4 кВт на выходе, 35 об/мин, привод от дизеля 1500 об/мин, 12 часов');
  expect(text).toContain('⚠️ Эта методика не учитывает неравномерный ход');
  expect(text).not.toContain('АИР');
  expect((await user.tap('→ ')).text).not.toContain('не учитывает');
});

it('drops the motor of a gearmotor, and starts the questions when only asked to select', async () => {
  const { text } = await world.person(1).run('мотор-редуктор 350 Нм 1500/45', 'давай просто редуктор без мотора, 16 ч');
  expect(text).toContain('Дано: редуктор без двигателя, 350 Н·м');
  expect((await world.person(2).say('подбери редуктор')).text).toContain('1 из 8');
});

it('offers a unit of half the mass that lost by being loaded a hair under a quarter', async () => {
  const user = world.person(1);
  expect((await user.say('300 Нм 1450/50 об/мин')).text).toMatch(/185 кг.*Легче, и тоже проходит: КЦ2-125Н, 94 кг/s);
  expect((await user.tap('→ Взять')).text).toMatch(/^КЦ2-125Н-28/);
});

it('says on which shaft it takes a drive’s peak torque', async () => {
  const { text } = await world
    .person(1)
    .say('конвейер F = 4 кН, v = 0,8 м/с, D = 300 мм, муфта, редуктор, цепь, пик 2500 Нм');
  expect(text).toContain('⚠️ Пик отнесён к выходному валу редуктора');
});
