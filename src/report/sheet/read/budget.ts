// What one file may cost. Each stage counts as it goes, so a file is refused before the work is done.
import { MOST_CELLS, MOST_ROWS, MOST_TABLES, SheetError, tooManyRows, tooMuch } from '../limits.js';

const MOST = {
  /** Filled rows: the variants, and room for titles and headings. */
  lines: MOST_ROWS + 2000,
  cells: MOST_CELLS,
  characters: 10_000_000,
  /** XML elements, and cells that a merge covers. */
  steps: 1_000_000,
  /** What the text reader is given: different headings, different cells of words, and the characters of titles. */
  headings: 1500,
  phrases: 8000,
  titles: 60_000,
  tables: MOST_TABLES,
};

export class Budget {
  private readonly left = { ...MOST };

  spend(what: keyof typeof MOST, amount = 1): void {
    this.left[what] -= amount;
    if (this.left[what] >= 0) return;
    if (what === 'tables') throw new SheetError('sheet-too-many-tables', { limit: `${MOST_TABLES}` });
    if (what === 'headings' || what === 'phrases' || what === 'titles') throw new SheetError('sheet-too-wordy');
    throw what === 'lines' ? tooManyRows() : tooMuch();
  }
}
