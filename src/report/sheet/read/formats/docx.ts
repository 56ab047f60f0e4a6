// A Word file as one grid: a paragraph is a row of one cell, and tables stand among them.
import { MOST_COLUMNS } from '../../limits.js';
import type { Budget } from '../budget.js';
import { type Grid, GridBuilder } from '../grid.js';
import type { Archive, Attribute } from './archive.js';
import { raised, symbols } from './typeset.js';

interface Table {
  above: string[];
  cells: string[];
  span: number;
  /** The open cell goes on from the one above it, or from the one before it. */
  continues?: 'vMerge' | 'hMerge';
}

/** A drawing's second copy, and text that was moved away. */
const ASIDES = ['Fallback', 'moveFrom'];

/** In half-points. Less only evens out a line. */
const LEAST_RAISE = 3;

export function readDocx(archive: Archive, budget: Budget): Grid[] {
  const grid = new GridBuilder(budget);
  const tables: Table[] = [];
  let [row, written, inText, asides, inExponent] = [0, '', false, 0, false];
  let restyle: ((text: string) => string) | undefined;
  const take = (): string => {
    const text = written.trim();
    written = '';
    return text;
  };
  const fill = (table: Table, count: number, text: string): void => {
    for (let i = 0; i < count && table.cells.length <= MOST_COLUMNS; i++) table.cells.push(text);
    budget.spend('steps', Math.min(Math.abs(count) || 0, MOST_COLUMNS));
  };

  function open(name: string, attribute: Attribute): void {
    if (ASIDES.includes(name)) asides++;
    if (asides > 0) return;
    const table = tables.at(-1);
    if (name === 't') inText = true;
    else if (name === 'r') restyle = inExponent ? raised : undefined;
    else if (name === 'sup') inExponent = true;
    else if (name === 'vertAlign' && attribute('val') === 'superscript') restyle = raised;
    else if (name === 'position' && Number.parseFloat(attribute('val') ?? '') >= LEAST_RAISE) restyle = raised;
    else if (name === 'rFonts' && attribute('ascii') === 'Symbol') restyle = symbols;
    else if (name === 'sym') written += symbols(String.fromCharCode(Number.parseInt(attribute('char') ?? '', 16)));
    else if (name === 'br' || name === 'tab') written += ' ';
    else if (/^(comment|footnote|endnote)Reference$/.test(name)) grid.hasAsides = true;
    else if (name === 'noBreakHyphen') written += '-';
    else if (name === 'tbl') {
      // A table may stand in the cell of another that only lays out the page.
      if (table) grid.put(row++, 0, take());
      tables.push({ above: [], cells: [], span: 1 });
    } else if (table && name === 'gridSpan') table.span = Number(attribute('val'));
    else if (table && name === 'gridBefore') fill(table, Number(attribute('val')), '');
    else if (table && (name === 'vMerge' || name === 'hMerge') && attribute('val') !== 'restart')
      table.continues = name;
  }

  function close(name: string): void {
    inText = false;
    if (ASIDES.includes(name)) asides--;
    if (asides > 0) return;
    const table = tables.at(-1);
    if (name === 'sup') inExponent = false;
    else if (name === 'p' && table) written += '\n';
    else if (name === 'p') grid.put(row++, 0, take());
    else if (name === 'tbl') {
      tables.pop();
      row++;
    } else if (table && name === 'tc') {
      const { above, cells, span, continues } = table;
      const merged = continues && (continues === 'vMerge' ? above[cells.length] : cells.at(-1));
      fill(table, span, take() || (merged ?? ''));
      [table.span, table.continues] = [1, undefined];
    } else if (table && name === 'tr') {
      for (const [column, text] of table.cells.entries()) grid.put(row, column, text);
      [table.above, table.cells] = [table.cells, []];
      row++;
    }
  }

  archive.walk('word/document.xml', {
    open,
    close,
    text(text) {
      if (inText) written += restyle?.(text) ?? text;
    },
  });
  return [grid.finish()];
}
