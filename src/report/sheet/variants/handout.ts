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
import { shaftLegend, stepColumns } from './steps.js';

const STUDENT = 16;
const DEFAULTS_WIDTH = 80;

/** The defaults have a sheet of their own, where they cannot be taken for a variant when the file comes back. */
export function writeHandout(w: Words, variants: Variant[], seed: number): Promise<Buffer> {
  const blank = (column: PrintedColumn): PrintedColumn => ({ ...column, cells: variants.map(() => '') });
  return writeXlsx([
    toSheet(w.t('variants-handout-title', { seed: `${seed}` }), [
      numberColumn(w, variants),
      { ...columnOf(w, 'student', variants, () => ''), room: STUDENT },
      ...inputsIn(variants).map((key) => inputColumn(w, key, variants)),
      ...stepColumns(w, variants).map(blank),
    ]),
    {
      name: w.t('variants-defaults'),
      header: [w.t('variants-assumed')],
      widths: [DEFAULTS_WIDTH],
      rows: commonAssumptions(w, variants).map((phrase) => [phrase]),
      below: shaftLegend(w, variants),
      orientation: 'portrait',
    },
  ]);
}
