import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cli, scratch } from './system.js';

/** Each size's rated torque at 1400 rpm, and its own ratios. At 900 rpm it carries a tenth more. */
export const SIZES = {
  1: [200, [9.8, 19.5, 41]],
  2: [450, [10.3, 20.6, 39]],
  '3/<b>': [820, [10.1, 19.2, 20.3, 40.4]],
  4: [3000, [10, 20, 40]],
};

/** A seller's table of gearmotors, each sold with a service factor of 1 and of 2. */
export function makerTable(times = 1) {
  const rows = Object.entries(SIZES).flatMap(([size, [rated, ratios]]) =>
    ratios.flatMap((ratio) =>
      [1400, 900].flatMap((n1) =>
        [1, 2].map((factor) => {
          const [n2, torque] = [n1 / ratio, (times * rated * (n1 === 900 ? 1.1 : 1)) / factor];
          const power = (torque * n2) / 9550 / 0.95;
          return [size, n1, ratio, n2.toFixed(1), torque.toFixed(1), power.toFixed(2), factor, 10 * rated].join(';');
        }),
      ),
    ),
  );
  return ['Model;n1;i;n2;M2, Nm;P1, kW;f.s.;Fr2', ...rows].join('\n');
}

/** A folder of series, with the executable set to it. */
export function newCatalog() {
  const folder = join(scratch(), 'series');
  const run = (args, options = {}) => cli([...args, '--lang', 'en'], { ...options, env: { CATALOG_DIR: folder } });
  function add(series, table = makerTable(), kind = ['--type', 'helical', '--layout', 'coaxial']) {
    const file = join(scratch(), 'table.csv');
    writeFileSync(file, table);
    return run(['catalog', 'add', file, '--series', series, ...kind]);
  }
  return { folder, run, add };
}
