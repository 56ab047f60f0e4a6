// A header of several rows: which rows are its levels, and each column's whole heading.
import { isUnit, readText } from '../../../core/text/index.js';
import { cellText, isBlank } from '../limits.js';
import { type Column, type Headings, isInput, scoreOf } from './header.js';
import { type Shape, textOf } from './shape.js';

const MOST_LEVELS = 4;

/** The columns under some levels. A text file has lost its merges, so a heading also covers the gap to its right. */
export function joinLevels(levels: Shape[], headings: Headings): Column[] {
  const width = Math.max(...levels.map(({ filled }) => (filled.at(-1) ?? 0) + 1));
  const isParted = (depth: number, i: number): boolean =>
    levels.slice(depth + 1).some(({ cells }) => !isBlank(cells[i]) && !isUnit(cellText(cells[i])));
  const texts = levels.map(({ cells }, depth) => {
    let open = '';
    return Array.from({ length: width }, (_, i) => {
      const own = isBlank(cells[i]) ? '' : cellText(cells[i]);
      const isUnderOther = levels
        .slice(0, depth)
        .some((over) => !isBlank(over.cells[i]) && over.cells[i] !== over.cells[i - 1]);
      const text = own || (isParted(depth, i) && !isUnderOther ? open : '');
      open = isParted(depth, i) && !isUnit(text) ? text : '';
      return text;
    });
  });
  return Array.from({ length: width }, (_, i) => headings.join(texts.map((level) => level[i] ?? '')));
}

const hasUnits = ({ cells, filled }: Shape): boolean =>
  filled.some((i) => cellText(cells[i]).length > 1 && isUnit(cellText(cells[i])));

function isUpperLevel(line: Shape, below: Shape[], headings: Headings): boolean {
  const [top] = below;
  if (!top || top.at - line.at > 1 || line.figures > 0) return false;
  const gain = scoreOf(joinLevels([line, ...below], headings)) - scoreOf(joinLevels(below, headings));
  const isMergedDown = line.filled.some((i) => line.cells[i] === top.cells[i]);
  if (gain > 0 || isMergedDown || hasUnits(line)) return true;
  const isOverGap = !line.isSole && line.filled.some((i) => isBlank(top.cells[i]));
  const isOverPart = line.isSole && line.filled.length > 1 && line.filled.length < top.filled.length - 1;
  if (gain < 0 || (line.isSole && !isOverPart)) return false;
  return isOverGap || Object.keys(readText(textOf(line).slice(0, 300)).values).length === 0;
}

/** It has nothing of its own in the first column, and parts a heading that spans two: a level, understood or not. */
function partsHeadings({ cells, filled }: Shape, over: Shape): boolean {
  const [first = 0] = over.filled;
  const isSpanned = (i: number): boolean => isBlank(over.cells[i]) || over.cells[i] === over.cells[i - 1];
  return (
    (isBlank(cells[first]) || cells[first] === over.cells[first]) &&
    filled.some((i) => filled.includes(i - 1) && cells[i] !== cells[i - 1] && isSpanned(i))
  );
}

/** One text that opens a section: it stands under the variants' numbers, or states a condition. */
function isSection(line: Shape, [top]: Shape[], headings: Headings): boolean {
  if (!line.isSole || hasUnits(line)) return false;
  return (
    (!isInput(headings.of(top?.cells[line.filled[0] ?? 0])) && line.filled[0] === top?.filled[0]) ||
    headings.states(textOf(line))
  );
}

function isLowerLevel(line: Shape, above: Shape[], headings: Headings): boolean {
  if (line.figures > 0 || isSection(line, above, headings)) return false;
  if (line.filled.every((i) => line.cells[i] === above[0]?.cells[i])) return false;
  if (hasUnits(line) || partsHeadings(line, above.at(-1) ?? line)) return true;
  const gain = scoreOf(joinLevels([...above, line], headings)) - scoreOf(joinLevels(above, headings));
  return line.isSole ? gain > 0 : gain >= 0;
}

/** The first and last of the rows that make one header with the row at `anchor`. */
export function levelsAround(lines: Shape[], anchor: number, headings: Headings): [first: number, last: number] {
  let [first, last] = [anchor, anchor];
  const grows = (line: Shape | undefined, test: typeof isUpperLevel): boolean =>
    line !== undefined && last - first + 1 < MOST_LEVELS && test(line, lines.slice(first, last + 1), headings);
  // Whatever stands between the names and the units is a level too.
  const isOverUnits = (line: Shape): boolean =>
    line.figures === 0 && lines[last + 2]?.figures === 0 && hasUnits(lines[last + 2] ?? line);
  while (grows(lines[last + 1], isLowerLevel) || grows(lines[last + 1], isOverUnits)) last++;
  // A title starts at the table's left edge, or before it, wherever on the sheet that is.
  const body = lines.slice(first, last + 1 + MOST_LEVELS).filter(({ isSole }) => !isSole);
  const edge = Math.min(...body.map(({ filled }) => filled[0] ?? 0));
  const isTitle = ({ isSole, filled: [start = 0] }: Shape): boolean =>
    isSole && (start < edge || (start === edge && lines[first]?.filled[0] === edge));
  while (grows(lines[first - 1], (line, ...rest) => !isTitle(line) && isUpperLevel(line, ...rest))) first--;
  return [first, last];
}
