import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { makerTable, newCatalog } from '../support/maker.js';
import { cli, scratch } from '../support/system.js';

const DUTY = 'соосный 700 Нм 1400/70';
const answer = ({ run }, text = DUTY) => run(['select', text, '--json']).lines()[0];
const contents = (folder) =>
  readdirSync(folder, { recursive: true }).map((file) => [
    file,
    /\.(tsv|json)$/.test(file) && readFileSync(join(folder, file), 'utf8'),
  ]);

it('adds, lists, replaces and removes a series', () => {
  const catalog = newCatalog();
  const { run, add, folder } = catalog;
  expect(answer(catalog).status).toBe('none');
  const added = add('Acme', `${makerTable()}\n2;1400;15;93.3;4500;4.6;1;4500\n2;1400;39;35.9;500;1.98;1;4500`);
  expect(added.status).toBe(0);
  expect(added.stdout).toContain('Line 54 is left out: a power of 4.6 kW cannot give 4500 N·m at 93.3 rpm');
  expect(added.stdout).toContain('Line 55 is left out: it repeats line 22 with a higher torque: 500 N·m against 450.');
  expect(added.stdout).toContain(
    'Rows: 54. Kept: 26; repeats that agree with those but for rounding: 26; left out: 2.',
  );
  expect(run(['catalog', 'list']).stdout).toContain('Acme: helical, coaxial shafts; sizes 4, ratings 26; u 9.8–41;');
  expect(answer(catalog).best).toMatchObject({ designation: 'Acme-3/<b>-20,3', ratedTorque: 820 });

  expect(add('Acme', makerTable(2)).stdout).toContain('has replaced');
  expect(answer(catalog).best).toMatchObject({ designation: 'Acme-2-20,6', ratedTorque: 900 });

  expect(run(['catalog', 'remove', 'acme']).status).toBe(0);
  expect(readdirSync(folder)).toEqual([]);
  expect(run(['catalog', 'remove', 'Acme'])).toMatchObject({ status: 1, stderr: expect.stringContaining('no series') });
  expect(run(['select', DUTY, '--series', 'Acme']).status).toBe(2);
  expect(run(['catalog', 'remove', 'Ч']).stderr).toContain('built-in');
});

it('changes nothing when an import fails', () => {
  const { add, folder } = newCatalog();
  expect(add('Acme', 'no table').status).toBe(1);
  expect(existsSync(folder)).toBe(false);
  add('Acme');
  mkdirSync(join(folder, 'Photos'));
  writeFileSync(join(folder, 'Photos', 'one.json'), 'mine');
  const before = contents(folder);
  for (const [failed, status, text] of [
    [add('Acme', makerTable().replace('M2, Nm', 'M2, kNm')), 1, 'No rows are sound'],
    [add('Acme', 'size;i;T2\nA;10;200\nA;20;200'), 1, 'Every row is left out: nothing gives its input speed'],
    [add('Acme', makerTable(), ['--type', 'planetary']), 2, '--type is needed'],
    [add('Acme', makerTable(), ['--type', 'bevel', '--layout', 'coaxial']), 2, '--layout may be: right-angle'],
    [add('ACME'), 2, 'imported series Acme'],
    [add('1Ц2У'), 2, 'built-in series 1Ц2У'],
    [add('../Acme'), 2, 'cannot name a series'],
    [add('Photos'), 1, 'Could not write'],
  ]) {
    expect([failed.status, failed.stdout + failed.stderr]).toEqual([status, expect.stringContaining(text)]);
  }
  expect(contents(folder)).toEqual(before);
});

it.each([
  ['series.json', '{"id":'],
  ['ratings.tsv', '# book: series:Other\n# table: -\nsize\tratio\tspeed\ttorque\tefficiency\nOther-1\t10\t14'],
  ['sizes.tsv', ''],
])('passes over a series whose %s is damaged, in one line, and can remove it', (file, text) => {
  const { add, run, folder } = newCatalog();
  add('Acme');
  add('Other');
  writeFileSync(join(folder, 'Other', file), text);
  const { status, stdout, stderr } = run(['select', DUTY]);
  expect([status, stdout]).toEqual([0, expect.stringMatching(/^Acme-3/)]);
  expect(stderr).toMatch(/^The folder .*Other cannot be read, and is left out: .*\n$/);
  run(['catalog', 'remove', 'Other']);
  expect(run(['catalog', 'list']).stderr).toBe('');
});

it('keeps series below DATA_DIR by default, where the library finds them', () => {
  const [cwd, env] = [scratch(), { DATA_DIR: scratch() }];
  writeFileSync(join(cwd, 'table.csv'), makerTable());
  const args = ['catalog', 'add', 'table.csv', '--series', 'Acme', '--type', 'worm', '--json'];
  expect(cli(args, { cwd, env }).lines()).toEqual([{ status: 'added', series: 'Acme', ratings: 26, rows: [] }]);
  expect(readdirSync(join(env.DATA_DIR, 'catalog'))).toEqual(['Acme']);
  const script = `import('./dist/index.js').then(({ select }) => console.log(select('Acme 150 Нм 1400/70').best.size))`;
  expect(spawnSync(process.execPath, ['-e', script], { env, encoding: 'utf8' }).stdout).toBe('Acme-1\n');
});
