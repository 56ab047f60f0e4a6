import { readTables } from '../../src/report/sheet/read/index.js';
import { wordsFor } from '../../src/report/words.js';

/** What a file says: each variant's values, or the codes of its errors. */
export async function read(source, language = 'ru') {
  const { tables, understood } = await readTables(wordsFor(language), source);
  const variants = tables.flatMap(({ rows }) => rows.map(({ variant }) => variant));
  const rows = variants.map(({ task, errors }) => (errors.length > 0 ? errors.map(({ code }) => code) : task.values));
  return { tables, variants, rows, said: understood.join('\n') };
}

export const lines = (...rows) => rows.join('\n');
export const duty = (torque, inputSpeed, outputSpeed, more = {}) => ({ torque, inputSpeed, outputSpeed, ...more });
export const belt = (force, velocity, drumDiameter, more = {}) => ({ force, velocity, drumDiameter, ...more });
