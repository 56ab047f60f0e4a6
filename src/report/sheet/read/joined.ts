// Stage 2c: tables that give different inputs of the same variants, put side by side.
import { type CellValue, cellText } from '../limits.js';
import type { Block } from './blocks.js';
import type { Found } from './digits.js';
import { type Column, isInput, scoreOf } from './header.js';
import { namesVariants, opensTask } from './phrases.js';
import { checkEven, tidy } from './tidy.js';

const LOADS = /^(torque|outputPower|force|mass|part\.tightPull)$/;

const hasLoad = ({ columns }: Block): boolean =>
  columns.some(({ select, drive }) => [...select.keys, ...drive.keys].some((key) => LOADS.test(key)));
const taskOf = ({ titles }: Block): string | undefined => titles[1]?.find(opensTask);

/** A table's rows by their variants' numbers, if each has its own. */
function numbered({
  grid,
  block,
}: Found): { at: number; columns: Column[]; rows: Map<string, CellValue[]> } | undefined {
  checkEven(grid, block);
  const { columns, rows, overlong } = tidy(grid, block);
  const at = columns.findIndex((column) => !isInput(column) && namesVariants(column.heading));
  const byNumber = new Map(rows.map((row) => [cellText(row[at]), row]));
  return at >= 0 && overlong.size === 0 && byNumber.size === rows.length ? { at, columns, rows: byNumber } : undefined;
}

/** Two tables with a load each are two tasks. */
function join(first: Found, second: Found): Found | undefined {
  const [a, b] = [first.block, second.block];
  const score = scoreOf([...a.columns, ...b.columns]);
  if (score !== a.score + b.score || (hasLoad(a) && hasLoad(b)) || a.isByCode || b.isByCode) return undefined;
  if ((taskOf(b) && taskOf(b) !== taskOf(a)) || a.titles[2]?.length || b.titles[2]?.length) return undefined;
  const [left, right] = [numbered(first), numbered(second)];
  if (!left || !right || [...right.rows.keys()].some((number) => !left.rows.has(number))) return undefined;
  const block = {
    ...a,
    titles: [0, 1, 2].map((layer) => [...new Set([a, b].flatMap(({ titles }) => titles[layer] ?? []))]),
    notes: b.notes,
    columns: [...left.columns, ...right.columns.toSpliced(right.at, 1)],
    rows: [...left.rows].map(([number, row]) => [...row, ...(right.rows.get(number)?.toSpliced(right.at, 1) ?? [])]),
    score,
    lines: [],
    isJoined: true,
  };
  return { grid: first.grid, block };
}

export function joinByVariant(all: Found[]): Found[] {
  const joined: Found[] = [];
  for (const found of all) {
    const last = joined.at(-1);
    const both = last && join(last, found);
    if (both) joined.pop();
    joined.push(both ?? found);
  }
  return joined;
}
