// Stage 2: the tables of a grid, each turned so that a row is a variant, with the text that speaks of it.
import type { CellValue } from '../limits.js';
import { acrossAt } from './across.js';
import type { Budget } from './budget.js';
import { joinContinued } from './continued.js';
import { readDown } from './down.js';
import type { Grid } from './grid.js';
import { type Column, type Headings, scoreOf } from './header.js';
import { isCaption, isFootnote, opensTable, opensTask } from './phrases.js';
import { joinStatements } from './prose.js';
import { findRuns, type Run } from './runs.js';
import { firstCell, type Shape, shapeOf, textOf } from './shape.js';

/** Of a longer text over a table, only the end is its title. */
const MOST_TITLE_LINES = 30;

export interface Block {
  /** The text for the whole sheet, for the table, and for its section. A later one overrides an earlier one. */
  titles: string[][];
  /** The end of the table's own text: the lines under it. */
  notes?: string[];
  columns: Column[];
  rows: CellValue[][];
  /** How many different inputs it has. */
  score: number;
  /** The rows of the grid that hold its figures. */
  lines: Shape[];
  isAcross?: boolean;
  /** Its variants run across, under a row of their numbers. */
  isNumbered?: boolean;
  hasNumbering?: boolean;
  /** It is put together from tables for the digits of a student's code: a row for each ending. */
  isByCode?: boolean;
  /** It is put together from tables that give different inputs of the same variants. */
  isJoined?: boolean;
}

const findLine = (lines: Shape[], ...tests: ((cell: CellValue) => boolean)[]): number =>
  lines.findIndex((line) => tests.some((test) => test(firstCell(line))));

/** How many of the lines between two tables belong to the first: its notes, or all up to the next task's heading. */
function countBelow(between: Shape[]): number {
  const task = findLine(between, opensTask);
  if (task >= 0) return task;
  if (findLine(between, isFootnote) !== 0) return 0;
  const next = between.findIndex(
    (line, i) => i > 0 && (line.at - (between[i - 1]?.at ?? 0) > 1 || !/^([*¹²³]|\d+[.)])/.test(textOf(line))),
  );
  return next < 0 ? between.length : next;
}

const textsOf = (lines: Shape[]): string[] => lines.map(textOf).filter((text) => !isCaption(text));

function toBlocks(run: Run, common: string[], below: Shape[], headings: Headings): Block[] {
  if ('across' in run) {
    const { text, lines, ...table } = run.across;
    const titles = [common, textsOf([...run.above, ...text, ...below]), []];
    return [
      {
        ...table,
        titles,
        notes: textsOf(below),
        lines: lines.filter(({ figures }) => figures > 0),
        score: scoreOf(table.columns),
        isAcross: true,
      },
    ];
  }
  return readDown(run.above, run.header, run.under, headings).flatMap(({ above, columns, sections, hasNumbering }) =>
    sections.map(({ text, rows, lines }) => ({
      titles: [common, textsOf([...above, ...below]), textsOf(text)],
      notes: textsOf(below),
      columns,
      rows,
      lines,
      score: scoreOf(columns),
      hasNumbering,
    })),
  );
}

/** With no other table, a column of names beside a column of values is one variant. */
function soleVariant(lines: Shape[], headings: Headings): Run[] {
  const start = lines.findIndex(({ isSole }) => !isSole);
  const across = start < 0 ? undefined : acrossAt(lines, start, headings);
  return across ? [{ above: [...lines.slice(0, start), ...lines.slice(start + across.lines.length)], across }] : [];
}

/** `strays` are the rows that were not read, from 0. */
export function findBlocks(grid: Grid, headings: Headings, budget: Budget): { blocks: Block[]; strays: number[] } {
  const lines = grid.lines.map((line) => shapeOf(joinStatements(line, headings)));
  const found = findRuns(lines, headings, budget);
  const isSole = found.runs.length === 0;
  const runs = isSole ? soleVariant(lines, headings) : found.runs;
  const strays = isSole ? [] : found.strays;
  const capped = (text: Shape[]): Shape[] => {
    for (const line of text.slice(0, -MOST_TITLE_LINES)) strays.push(line);
    return text.slice(-MOST_TITLE_LINES);
  };
  // What stands before the first of several headed tables is said of them all.
  const opening = runs[0]?.above ?? [];
  const isHeaded = (test: typeof opensTask): boolean => runs.slice(1).some(({ above }) => findLine(above, test) >= 0);
  const heading = [opensTask, opensTable].find(isHeaded);
  const shared = Math.max(0, heading ? findLine(opening, heading) : 0);
  const common = textsOf(capped(opening.slice(0, shared)));
  const blocks = runs.flatMap((run, i) => {
    const next = runs[i + 1]?.above;
    const below = next ? next.slice(0, countBelow(next)) : isSole ? [] : found.below;
    const above = run.above.slice(i === 0 ? shared : countBelow(run.above));
    return toBlocks({ ...run, above: capped(above) }, common, capped(below), headings);
  });
  budget.spend('tables', Math.max(0, blocks.length - runs.length));
  return { blocks: joinContinued(blocks), strays: strays.map(({ at }) => at).sort((a, b) => a - b) };
}
