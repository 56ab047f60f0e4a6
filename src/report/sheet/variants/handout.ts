// The sheet that students get.

import type { Variant } from '../../../core/variants/index.js';
import type { Words } from '../../words.js';
import { assumedLine, columnOf, inputColumn, inputsIn, numberColumn, type PrintedColumn } from './columns.js';
import { writePrinted } from './printed.js';

/** The columns that a student fills in, each with the characters that it has room for. */
const ANSWERS = { factor: 8, torque: 10, designation: 26 };
const STUDENT = 20;

/** The defaults are in the page's footer, where they cannot be taken for a row when the sheet comes back. */
export function writeHandout(w: Words, variants: Variant[], seed: number): Promise<Buffer> {
  const blank = (id: string, room: number): PrintedColumn => ({ ...columnOf(w, id, variants, () => ''), room });
  return writePrinted(
    w.t('variants-handout-title', { seed: `${seed}` }),
    [
      numberColumn(w, variants),
      blank('student', STUDENT),
      ...inputsIn(variants).map((key) => inputColumn(w, key, variants)),
      ...Object.entries(ANSWERS).map(([id, room]) => blank(id, room)),
    ],
    { footer: assumedLine(w, variants) },
  );
}
