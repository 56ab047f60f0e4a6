// Stage 2a: the rows of a grid, parted into tables and the text between them.

import { INPUTS } from '../../../core/request/index.js';
import { type Across, acrossAt, digitNameOf, isRomanRow, isVariantRow } from './across.js';
import type { Budget } from './budget.js';
import { type Headings, isInput, scoreOf } from './header.js';
import { joinLevels } from './levels.js';
import { isCaption, isFigure, isTotal, namesDigit } from './phrases.js';
import { firstCell, type Shape, textOf } from './shape.js';

/** A table with the text over it. One whose variants run down has a header row, and all the rows under that. */
export type Run = { above: Shape[] } & ({ across: Across } | { header: Shape; under: Shape[] });
type Down = Extract<Run, { header: Shape }>;

export interface Runs {
  runs: Run[];
  /** The text after the last table. */
  below: Shape[];
  /** Rows of figures that belong to no table. */
  strays: Shape[];
}

function isHeader(lines: Shape[], at: number, headings: Headings, mostFigures: number): boolean {
  const [line, next] = [lines[at], lines[at + 1]];
  if (!line || line.isSole || line.figures > mostFigures) return false;
  if (isRomanRow(line) || (next && isRomanRow(next) && line.filled.every((i) => isCaption(line.cells[i]))))
    return false;
  const score = headings.score(line.cells);
  // A table for one digit of a student's code may give a single input.
  if (!next || next.figures > 0 || next.isSole) return score >= (line.cells.some(namesDigit) ? 1 : 2);
  // Of two rows of words, the header is built around the one that says more.
  if (headings.score(next.cells) > score) return false;
  return score >= 2 || scoreOf(joinLevels([line, next], headings)) >= 2;
}

/** A name and its value, beside a table that is wider: «Срок службы, лет | 5». */
function isCondition(line: Shape, { header }: Down, headings: Headings): boolean {
  const first = firstCell(line);
  if (line.filled.length > 3 || 2 * line.filled.length > header.filled.length + 1 || isFigure(first)) return false;
  return (
    line.filled[0] === header.filled[0] &&
    !isInput(headings.of(header.cells[line.filled[0] ?? 0])) &&
    isInput(headings.of(first))
  );
}

/** A row's only cell, past the first column. Under a heading of figures, words that state a condition are a line of text. */
function isCell(line: Shape, { header }: Down, headings: Headings): boolean {
  const [at = 0, another] = line.filled;
  if (another !== undefined || at <= (header.filled[0] ?? 0)) return false;
  const [key = ''] = headings.of(header.cells[at]).drive.keys;
  return !(line.isSole && INPUTS.get(key)?.quantity && !isFigure(line.cells[at]) && headings.states(textOf(line)));
}

export function findRuns(lines: Shape[], headings: Headings, budget: Budget): Runs {
  const [runs, strays]: [Run[], Shape[]] = [[], []];
  let text: Shape[] = [];
  let open: Down | undefined;
  const begin = (run: Run): void => {
    budget.spend('tables');
    runs.push(run);
    text = [];
  };
  for (let at = 0, line = lines[0]; line; line = lines[++at]) {
    const hasBody = open?.under.some(({ figures }) => figures > 0) ?? false;
    const isInside = open && isCell(line, open, headings);
    const isBreak = text.length > 0 || line.at - (lines[at - 1]?.at ?? 0) > 1;
    if (open && !hasBody && line.figures === 0 && !line.isSole && text.length === 0 && open.under.length < 3) {
      open.under.push(line);
    } else if ((line.isSole && !(isInside && !isBreak)) || (open && isCondition(line, open, headings))) {
      text.push(line);
    } else if (isHeader(lines, at, headings, runs.length === 0 ? 1 : 0)) {
      // The same header again, as on a new page, goes on with the table.
      const isRepeat = open && text.length === 0 && line.cells.join() === open.header.cells.join();
      if (isRepeat) open?.under.push(line);
      else {
        open = { above: text, header: line, under: [] };
        begin(open);
      }
    } else {
      const mayTurn = open ? hasBody && (isVariantRow(line) || (isBreak && !isFigure(firstCell(line)))) : true;
      const across =
        mayTurn &&
        line.filled.length > 1 &&
        (line.filled.length > 2 || isVariantRow(line) || digitNameOf(line)) &&
        acrossAt(lines, at, headings);
      const isLevel = open?.under.slice(0, 3).some(({ cells }) => cells.join() === line?.cells.join());
      if (across && across.rows.length > 1) {
        begin({ above: text, across });
        at += across.lines.length - 1;
        open = undefined;
      } else if (open && (isTotal(firstCell(line)) || (isBreak && line.filled.length === 1))) strays.push(line);
      else if (open && (line.figures > 0 || !isBreak || isLevel)) {
        for (const section of text.splice(0)) open.under.push({ ...section, isSole: true, figures: 0 });
        open.under.push(isInside ? { ...line, isSole: false } : line);
      } else {
        open = undefined;
        (line.figures > 1 && line.figures * 2 > line.filled.length ? strays : text).push(line);
      }
    }
  }
  return { runs, below: text, strays };
}
