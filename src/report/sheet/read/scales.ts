// Columns whose figures show their unit when the heading does not.
import { INPUTS } from '../../../core/request/index.js';
import { LIKELY_KILO } from '../../../core/text/index.js';
import type { CellValue } from '../limits.js';
import type { Column } from './header.js';
import { plainNumber } from './variant.js';

/** Rescales such columns, and returns the message that says so of each. */
export function inferScales(columns: Column[], rows: CellValue[][]): { id: string; column: string }[] {
  return columns.flatMap((column, i) => {
    const [key = ''] = column.drive.keys;
    const quantity = INPUTS.get(key)?.quantity ?? '';
    // A spreadsheet stores 60 % as 0.6.
    const isShare = key === 'dutyCycle';
    const limit = column.drive.hasUnit || column.student ? undefined : LIKELY_KILO[quantity];
    if (!isShare && !limit) return [];
    const figures = rows.flatMap((row) => plainNumber(row[i]) ?? []).filter((figure) => figure > 0);
    if (figures.length === 0 || figures.some((figure) => (limit ? figure >= limit : figure > 1))) return [];
    const scale = isShare ? 100 : 1000;
    [column.select, column.drive] = [
      { ...column.select, scale },
      { ...column.drive, scale },
    ];
    return [{ id: isShare ? 'batch-shares' : `batch-kilo-${quantity}`, column: column.heading }];
  });
}
