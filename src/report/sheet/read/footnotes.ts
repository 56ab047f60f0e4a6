// Footnotes that belong to the variants marked with their sign: «6*», «400¹», «400 1)».
import { type CellValue, cellText } from '../limits.js';
import type { Block } from './blocks.js';
import type { Grid } from './grid.js';
import type { Remark } from './scales.js';
import { partByScope } from './scopes.js';
import type { Rectangle } from './tidy.js';

export interface Footnote {
  mark: string;
  /** The first cell that bears the mark. */
  scope: string;
  text: string;
}

export interface Footnoted {
  /** Without the footnotes, and without their marks. */
  titles: string[][];
  rows: CellValue[][];
  footnotes: Footnote[];
  /** Of each row. */
  marks: string[][];
  remarks: Remark[];
}

const SIGN = String.raw`\*{1,4}\)?|[¹²³⁴-⁹][⁾)]?`;
const NOTE = new RegExp(String.raw`^(?:(?:примечани\p{L}|прим|notes?)[.:] ?)?(${SIGN}|[1-9]\))[\s–—-]*(\S.*)`, 'isu');
const NEXT_NOTE = new RegExp(String.raw`(?<=[.;])\s+(?=${SIGN})`, 'u');
/** The raised digit of «10³» or «мин⁻¹» is no mark. */
const MARK = new RegExp(String.raw`(?<=[^*⁻\s])(?!(?<=[·×*]10)[¹²³⁴-⁹])(\s?(?:${SIGN})|\s[1-9]\))(?=$|, )`, 'u');
const LONGEST_CELL = 300;

const plain = (sign: string): string => sign.normalize('NFKC').replace(/[\s)]/g, '');

function markOf(cell: CellValue | undefined): string | undefined {
  const sign = typeof cell === 'string' ? MARK.exec(cell.slice(0, LONGEST_CELL).trim())?.[1] : undefined;
  return sign && plain(sign);
}

const marksByGrid = new WeakMap<Grid, Set<string | undefined>>();

function marksIn(grid: Grid): Set<string | undefined> {
  const marks = marksByGrid.get(grid) ?? new Set(grid.lines.flatMap(({ cells }) => cells.map(markOf)));
  marksByGrid.set(grid, marks);
  return marks;
}

/** A mark on a heading or on the title is for every variant. So is a numbered line that nothing refers to. */
export function takeFootnotes(grid: Grid, block: Block, { columns, rows }: Rectangle): Footnoted {
  const [footnotes, remarks, signs]: [Footnote[], Remark[], Set<string | undefined>] = [[], [], new Set()];
  const ofAll = [...columns.map(({ heading }) => heading), ...block.titles.flat()].map(markOf);
  const firsts = new Map<string | undefined, CellValue>();
  const staysInTitle = (line: string): boolean => {
    const [, sign, text = ''] = NOTE.exec(line) ?? [];
    if (!sign) return true;
    const mark = plain(sign);
    if (signs.size === 0) for (const cell of rows.flat().reverse()) firsts.set(markOf(cell), cell);
    signs.add(mark);
    const { scoped, unclear } = partByScope([text]);
    if (scoped.length + unclear.length > 0 || (ofAll.includes(mark) && !firsts.has(mark))) return true;
    if (firsts.has(mark)) footnotes.push({ mark, scope: cellText(firsts.get(mark)), text });
    // The marked variants may be in another table of the sheet.
    if (firsts.has(mark) || marksIn(grid).has(mark)) return false;
    if (!/^\d/.test(sign)) remarks.push({ id: 'batch-unmarked', args: { text: line.slice(0, 60) } });
    return true;
  };
  const titles = block.titles.map((lines) =>
    lines.flatMap((line) => (NOTE.test(line) ? line.split(NEXT_NOTE) : line)).filter(staysInTitle),
  );
  if (signs.size === 0) return { titles, rows, footnotes, marks: [], remarks };
  return {
    titles,
    rows: rows.map((row) => row.map((cell) => (signs.has(markOf(cell)) ? cellText(cell).replace(MARK, '') : cell))),
    footnotes,
    marks: rows.map((row) => row.flatMap((cell) => markOf(cell) ?? [])),
    remarks,
  };
}
