import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { cli, scratch } from '../support/system.js';

it('writes a handout that batch reads, and its key', () => {
  const folder = scratch();
  const out = join(folder, 'class.xlsx');
  const made = cli(['variants', 'worm, torque 200-800 Nm', '--count', '4', '--seed', '7', '--out', out]);
  expect(made).toMatchObject({ status: 0, stdout: expect.stringContaining('Variants: 4. Seed 7.') });
  expect(readdirSync(folder).sort()).toEqual(['class-key.xlsx', 'class.xlsx']);
  expect(cli(['batch', out, '--json']).lines()).toMatchObject(Array(4).fill({ status: 'selected' }));
});

it.each([
  [['worm', '--count', 'ten'], 1, 'Yours: ten'],
  [['worm', '--count', '-3'], 1, 'Yours: -3'],
  [['worm, 5 variants', '--count', '6'], 1, 'Yours: 5, 6'],
  [['worm', '--out', 'class.csv'], 2, '.xlsx'],
])('%j is refused, and writes nothing', (args, status, reason) => {
  const folder = scratch();
  const refused = cli(['variants', '--out', join(folder, 'class.xlsx'), ...args]);
  expect(refused).toMatchObject({ status, stderr: expect.stringContaining(reason) });
  expect(readdirSync(folder)).toEqual([]);
});
