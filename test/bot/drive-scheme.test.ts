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
