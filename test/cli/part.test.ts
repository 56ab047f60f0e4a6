import { expect, it } from 'vitest';
import { cli } from '../support/system.js';

it.each([
  [['part', 'шпонка вал 40 мм 400 Нм'], 0, 'Шпонка 12×8×80'],
  [['select', 'V-belt 4 kW 1440 rpm u=2.5'], 0, 'Pulleys: ⌀112 and 280 mm'],
  [['part', 'chain 3 kW 1440 rpm u=3'], 1, 'the limit is 1250 rpm'],
])('%j prints a card', (args, status, text) => {
  expect(cli(args)).toMatchObject({ status, stdout: expect.stringContaining(text) });
});

it('answers a line of JSON for each part', () => {
  const input = ['{"kind":"key","torque":400,"diameter":40}', '{oops', '"муфта 9000 Нм"', '{"kind":"chain"}'].join(
    '\n',
  );
  expect(cli(['part', '--json', '--lang', 'en'], { input }).lines()).toMatchObject([
    { status: 'selected', part: { length: 80 } },
    { status: 'invalid' },
    { status: 'none', reasons: [{ code: 'coupling-too-weak', message: expect.stringContaining('8000 N·m') }] },
    { status: 'incomplete' },
  ]);
});
