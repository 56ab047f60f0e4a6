// Works out which page each heading falls on. A file holds the numbers of its contents as they were last
// updated, and a phone's viewer never updates them.
import { type Block, type Grid, type Heading, holdsNext } from '../blocks.js';
import type { Run } from '../text.js';
import { heightOf } from './math.js';
import { CELL_MARGIN, RULE, SETTINGS, type Setting, TEXT_WIDTH, TWIPS_A_PIXEL } from './sheet.js';
import { lineCount } from './widths.js';

/** What no page break can cut: a line, a table's row or a picture. */
export interface Slice {
  height: number;
  before?: number;
  after?: number;
  /** It stays on one page with the next. */
  holds: boolean;
  heading?: Heading;
}

/** Neither a first nor a last line is left alone on a page. */
export function linesOf(runs: Run[], setting: Setting, holds: boolean, width = TEXT_WIDTH): Slice[] {
  const count = lineCount(runs, setting, width);
  return Array.from({ length: count }, (_, i) => ({
    height: setting.line,
    before: i === 0 ? setting.before : 0,
    after: i === count - 1 ? setting.after : 0,
    holds: holds || (i < count - 1 && (i === 0 || i === count - 2)),
  }));
}

function rowsOf(table: Grid): Slice[] {
  return table.rows.map((cells, row) => {
    const setting = table.hasHead && row === 0 ? SETTINGS.TableHead : SETTINGS.TableText;
    const lines = table.columns.map(({ width }, i) => lineCount(cells[i] ?? [], setting, width - 2 * CELL_MARGIN));
    const height = Math.max(...lines) * setting.line + setting.before + setting.after + RULE;
    return { height, holds: holdsNext(table, row) };
  });
}

function slicesOf(block: Block, legendIndent: number): Slice[] {
  if (block.kind === 'paragraph') return linesOf(block.runs, SETTINGS[block.style], block.leads);
  if (block.kind === 'heading') {
    const runs = [{ text: `${block.number ?? ''} ` }, ...block.runs];
    return linesOf(runs, SETTINGS[`Heading${block.level}`], true).map((line, i) =>
      i === 0 ? { ...line, heading: block } : line,
    );
  }
  if (block.kind === 'equation') {
    const lines = block.legend.flatMap((runs) => linesOf(runs, SETTINGS.Legend, true, TEXT_WIDTH - legendIndent));
    if (block.verdict.length > 0) lines.push(...linesOf(block.verdict, SETTINGS.BodyText, true));
    const heights = [...[block.formula, ...block.lines].map(heightOf), ...lines.map(({ height }) => height)];
    return [{ height: heights.reduce((sum, height) => sum + height), holds: false }];
  }
  const caption = [{ text: `Таблица ${block.number} – ` }, ...block.title];
  if (block.kind === 'table') return [...linesOf(caption, SETTINGS.Caption, true), ...rowsOf(block)];
  return [
    { height: block.picture.height * TWIPS_A_PIXEL, before: SETTINGS.Figure.before, holds: true },
    ...linesOf(caption, SETTINGS.FigureCaption, false),
  ];
}

export interface Pages {
  /** Counted from 1 at the first sheet of text. */
  of: Map<Heading, number>;
  count: number;
}

/** `room` is the height of a page's text. Every chapter opens a page, as in a bound note. */
export function paginate(
  front: Block[],
  contents: Slice[],
  blocks: Block[],
  room: (page: number) => number,
  legendIndent: number,
): Pages {
  const sliced = (some: Block[]): Slice[] => some.flatMap((block) => slicesOf(block, legendIndent));
  const slices = [...sliced(front), ...contents, ...sliced(blocks)];
  const of = new Map<Heading, number>();
  let [page, taken, owed] = [1, 0, 0];
  for (let from = 0; from < slices.length; ) {
    let to = from;
    while (slices[to]?.holds && to < slices.length - 1) to++;
    const group = slices.slice(from, to + 1);
    const bottom = (top: number): number =>
      group.reduce((y, { height, before = 0 }, i) => {
        const gap = Math.max(before, i === 0 ? owed : (group[i - 1]?.after ?? 0));
        return y + (y === 0 ? 0 : gap) + height;
      }, top);
    if (taken > 0 && (group[0]?.heading?.level === 1 || bottom(taken) > room(page))) [page, taken] = [page + 1, 0];
    taken = bottom(taken);
    owed = group.at(-1)?.after ?? 0;
    for (const { heading } of group) if (heading) of.set(heading, page);
    from = to + 1;
  }
  return { of, count: page };
}
