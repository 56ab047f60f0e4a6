// A table whose variants run down: its halves if it is printed in two, its header, and its sections.
import { type CellValue, cellText } from '../limits.js';
import type { Column, Headings } from './header.js';
import { joinLevels, levelsAround } from './levels.js';
import { isNumbering, type Shape, shapeOf } from './shape.js';

export interface Down {
  above: Shape[];
  columns: Column[];
  /** The rows under each line of text that parts the body. */
  sections: { text: Shape[]; rows: CellValue[][]; lines: Shape[] }[];
  hasNumbering: boolean;
}

/** Whether the level above makes different inputs of one heading in two columns: «n» under each shaft. */
function isToldApart(levels: Shape[], a: number, b: number, headings: Headings): boolean {
  const columns = joinLevels(levels, headings);
  const [one, other] = [columns[a]?.select.keys, columns[b]?.select.keys];
  return Boolean(one?.length && other?.length) && `${one}` !== `${other}`;
}

/** The columns at which the header starts over, for tables that stand side by side. */
function cutsOf(header: Shape, upper: Shape | undefined, headings: Headings): number[] {
  const { cells, filled } = header;
  const levels = upper && !upper.isSole ? [upper, header] : [header];
  const cuts = [0];
  const first = cellText(cells[filled[0] ?? 0]);
  for (const i of filled.slice(1)) {
    const isWhole = (): boolean =>
      headings.score(cells.slice(cuts.at(-1), i)) >= 2 &&
      headings.score(cells.slice(i)) >= 2 &&
      !isToldApart(levels, filled[0] ?? 0, i, headings);
    if (cellText(cells[i]) === first && cells[i] !== cells[i - 1] && isWhole()) cuts.push(i);
  }
  return cuts;
}

/** A line of text serves both halves; any other row is cut. */
const halves = (lines: Shape[], from: number, to: number | undefined): Shape[] =>
  lines
    .map((line) => (line.isSole ? line : shapeOf({ at: line.at, cells: line.cells.slice(from, to) })))
    .filter(({ filled }) => filled.length > 0);

function toDown(above: Shape[], header: Shape, under: Shape[], headings: Headings): Omit<Down, 'hasNumbering'> {
  const lines = [...above, header, ...under];
  const [first, last] = levelsAround(lines, above.length, headings);
  const levels = lines.slice(first, last + 1);
  const repeats = new Set(levels.map(({ cells }) => cells.join()));
  const sections: Down['sections'] = [{ text: [], rows: [], lines: [] }];
  for (const line of lines.slice(last + 1)) {
    if (line.figures === 0 && repeats.has(line.cells.join())) continue;
    if (line.isSole && sections.at(-1)?.rows.length) sections.push({ text: [], rows: [], lines: [] });
    const section = sections.at(-1);
    if (line.isSole) section?.text.push(line);
    else {
      section?.rows.push(line.cells);
      section?.lines.push(line);
    }
  }
  return { above: lines.slice(0, first), columns: joinLevels(levels, headings), sections };
}

export function readDown(above: Shape[], header: Shape, all: Shape[], headings: Headings): Down[] {
  const under = all.filter((line) => !isNumbering(line, header.filled.length));
  const hasNumbering = under.length < all.length;
  const cuts = cutsOf(header, above.at(-1), headings);
  return cuts.map((from, i) => {
    const half = (lines: Shape[]): Shape[] => (cuts.length > 1 ? halves(lines, from, cuts[i + 1]) : lines);
    return { ...toDown(half(above), half([header])[0] ?? header, half(under), headings), hasNumbering };
  });
}
