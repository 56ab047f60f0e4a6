// Whether a message is a table to solve whole, and not one task.
import { namesOneVariant } from '../../../core/text/index.js';
import { SheetError } from '../limits.js';
import { findBlocks } from './blocks.js';
import { Budget } from './budget.js';
import { readCsv } from './formats/csv.js';
import { Headings } from './header.js';
import { isFigure } from './phrases.js';

/** It has headings over two or more variants, and does not say which one is meant. */
export function isPastedTable(text: string): boolean {
  if (namesOneVariant(text)) return false;
  try {
    const budget = new Budget();
    const { blocks } = findBlocks(readCsv(Buffer.from(text), budget), new Headings(budget), budget);
    // Lines such as «обороты 1500 47» make a table only under a row of variants' numbers.
    const rows = blocks.flatMap((block) => (block.isAcross && !block.isNumbered ? [] : block.rows));
    return rows.filter((row) => row.filter(isFigure).length > 1).length > 1;
  } catch (error) {
    if (error instanceof SheetError) return false;
    throw error;
  }
}
