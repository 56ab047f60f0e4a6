import { expect, it } from 'vitest';
import { useWorld } from '../support/world.js';

const world = useWorld();

it('builds a scheme with two open stages from buttons', async () => {
  const user = world.person(1);
  await user.run('/drive', '#Собрать', '#Клиновой', '#Цепь', '2', '30', '#Цилиндрический');
  expect((await user.run('8', '1', '#Равномерная')).text).toContain('клиновой ремень → редуктор → цепь');
});

it('prints the product of given ratios beside the ratio needed: 950 / 31.83 = 29.8', async () => {
  const { text } = await world.person(1).say('привод 4 кН 0,5 м/с барабан 300 мм, ремень u=2, редуктор, цепь u=3');
  expect(text).toContain('30 (нужно 29,8): клиновой ремень 2 × редуктор 5 × цепь 3');
});

it('offers a gearmotor only the schemes that begin with it', async () => {
  const user = world.person(1);
  const task = 'Привод конвейера 1,2 кВт 40 об/мин, мотор-редуктор, две смены';
  for (const steps of [['#едуктор → цепь'], ['#Собрать другую', '#Муфта']])
    expect((await user.run(task, ...steps)).text).toMatch(/^МЦ?П?Ч/);
});

it('chooses a motor of the nearest class after «не знаю»', async () => {
  const { text } = await world
    .person(1)
    .run('конвейер F=2,5 кН v=0,5 м/с D=250 мм, муфта, редуктор, цепь, двигатель 1160 об/мин', 'не знаю');
  expect(text).toMatch(/Двигатель АИР\S+6:/u);
});

it('offers to choose the motor when only its rated speed is given', async () => {
  const { text } = await world
    .person(1)
    .run('конвейер F=2,5 кН v=0,5 м/с D=250 мм, муфта, редуктор, цепь, двигатель 1420 об/мин', '#Подобрать двигатель');
  expect(text).toMatch(/Двигатель АИР\S+4:/u);
});
