import { expect, it } from 'vitest';
import { useWorld } from '../support/world.js';

const world = useWorld();
const said = () => world.telegram.messages.map(({ text }) => text).join('\n');

it.each([
  // 238.75 N·m on 25 teeth of pitch 25.4 press with 22.9 MPa; pitch 19.05 would have 52.
  ['цепная передача 3 кВт 120 об/мин u=3', 'Цепь ПР-25,4-60 ГОСТ 13568, 132 звена', 'd₁ = t / sin(180° / z₁)'],
  ['клиноременная 4 кВт 1440 об/мин u=2,5', 'Ремень Z(О)-1400 ГОСТ 1284.1, 4 шт.', 'Нагрузка на вал: 805 Н'],
  ['муфта МУВП 200 Нм вал 32 мм', '500-32-1-32-1 У3', 'второй вал тоже 32 мм'],
  ['шпонка вал 40 мм 400 Нм', 'Шпонка 12×8×80', '98 ≤ 100 МПа'],
  ['шпонка 12х8х70 вал 40 мм 400 Нм <script>', 'Поможет шпонка длиной 80 мм', 'Не учтено: «script»'],
])('answers «%s» with its card and working', async (text, ...expected) => {
  await world.person(1).say(text);
  for (const line of [...expected, 'Расчёт\n']) expect(said()).toContain(line);
});

it('folds the longest working whole', async () => {
  await world
    .person(1)
    .say('цепь 372,5 Нм 73,3 об/мин u=2,77, наклон 70°, слабые толчки, ванна, нагрузка на вал до 3000 Н');
  for (const line of ['Малая звёздочка увеличена', 'перед заказом сверьте']) expect(said()).toContain(line);
});

it('asks for each missing figure, and takes a bare answer', async () => {
  const user = world.person(1);
  expect((await user.say('цепная передача 3 кВт')).text).toContain('Какая частота вращения');
  expect((await user.say('120')).text).toContain('Какое передаточное число?');
  await user.say('40 об/мин');
  expect(said()).toContain('z = 25 и 75');
});

it('still says what it left out after a change', async () => {
  const user = world.person(1);
  await user.say('шпонка вал 40 мм 400 Нм, реверс');
  expect((await user.say('300 Нм')).text).toMatch(/Не учтено: «реверс».*300 Н·м/s);
});

it('leaves an open question open, and a change to the last card to that card', async () => {
  const user = world.person(1);
  await user.run('червячный 400 Нм n1=1500', 'шпонка вал 40 мм 400 Нм');
  expect((await user.say('47')).text).toMatch(/^Ч-/);
  expect((await user.say('муфта')).text).not.toContain('Не хватает данных');
});
