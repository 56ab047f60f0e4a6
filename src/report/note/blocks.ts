// A note as data: what the chapters write, the pagination measures and `word/` sets.
import type { Raster } from '../picture/png.js';
import type { Run } from './text.js';
import type { Formula } from './word/math.js';

export type Sequence = 'Equation' | 'Table' | 'Figure';

export interface Heading {
  kind: 'heading';
  level: 1 | 2;
  /** "2.1". The conclusion and the sources have none. */
  number?: string;
  runs: Run[];
}

export interface Prose {
  kind: 'paragraph';
  style: 'Title' | 'BodyText' | 'AfterTable';
  runs: Run[];
  /** It introduces what follows, and stays on one page with it. */
  leads: boolean;
}

/** A numbered formula, its legend and the lines that put the numbers in. They are never parted. */
export interface Equation {
  kind: 'equation';
  number: number;
  formula: Formula;
  legend: Run[][];
  lines: Formula[];
  /** Of an inequality: the sentence that says how it comes out. Otherwise empty. */
  verdict: Run[];
}

export interface Grid {
  kind: 'table';
  number: number;
  title: Run[];
  columns: { width: number; centred?: boolean }[];
  hasHead: boolean;
  rows: Run[][][];
}

export interface Figure {
  kind: 'figure';
  number: number;
  title: Run[];
  /** Its size is in the page's pixels. */
  picture: Raster;
}

export type Block = Heading | Prose | Equation | Grid | Figure;

/** A table of this many rows or fewer is not split between pages. */
const SHORT_TABLE = 24;

/** Whether a row stays on one page with the next. */
export const holdsNext = ({ rows }: Grid, row: number): boolean =>
  row < rows.length - 1 && (rows.length <= SHORT_TABLE || row < 2 || row === rows.length - 2);
