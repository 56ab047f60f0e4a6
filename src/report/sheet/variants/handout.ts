// The sheet that students get.

import type { Variant } from '../../../core/variants/index.js';
import type { Words } from '../../words.js';
import { writeXlsx } from '../workbook.js';
import {
  columnOf,
  commonAssumptions,
  inputColumn,
  inputsIn,
  numberColumn,
  type PrintedColumn,
  toSheet,
} from './columns.js';

/** The columns that a student fills in, each with the characters that it has room for. */
const OF_DRIVE = { efficiency: 5, power: 6, motor: 10, ratio: 5 };
const OF_REDUCER = { factor: 5, torque: 6, designation: 24 };
const STUDENT = 16;
const DEFAULTS_WIDTH = 80;

/** The defaults have a sheet of their own, where they cannot be taken for a variant when the file comes back. */
export function writeHandout(w: Words, variants: Variant[], seed: number): Promise<Buffer> {
  const blank = (id: string, room: number): PrintedColumn => ({ ...columnOf(w, id, variants, () => ''), room });
  const answers = variants[0]?.result.kind === 'drive' ? { ...OF_DRIVE, ...OF_REDUCER } : OF_REDUCER;
  return writeXlsx([
    toSheet(w.t('variants-handout-title', { seed: `${seed}` }), [
      numberColumn(w, variants),
      blank('student', STUDENT),
      ...inputsIn(variants).map((key) => inputColumn(w, key, variants)),
      ...Object.entries(answers).map(([id, room]) => blank(id, room)),
    ]),
    {
      name: w.t('variants-defaults'),
      header: [w.t('variants-assumed')],
      widths: [DEFAULTS_WIDTH],
      rows: commonAssumptions(w, variants).map((phrase) => [phrase]),
      orientation: 'portrait',
    },
  ]);
}
