// A table that goes on after a break, and the text that its parts share.

import type { Block } from './blocks.js';
import type { Grid } from './grid.js';
import { isInput } from './header.js';
import { afterContinuation, isContinuation, opensTask } from './phrases.js';

interface Found {
  grid: Grid;
  block: Block;
}

const headerOf = ({ columns }: Block): string => columns.map(({ heading }) => heading).join();

/** A table's own text, without the notes under it. */
const titleOf = ({ titles: [, own = []], notes = [] }: Block): string[] => own.slice(0, own.length - notes.length);

const addedBy = (title: string[]): string[] => title.map(afterContinuation).filter(Boolean);

const withText = (block: Block, title: string[], notes: string[]): Block => ({
  ...block,
  titles: block.titles.with(1, [...title, ...notes]),
  notes,
});

/**
 * A table with the same headings as the one before, and no title of its own, goes on with that one, and the text around
 * either holds for both. If each has notes of its own, they share only the title.
 */
export function joinContinued(blocks: Block[]): Block[] {
  const joined: Block[] = [];
  for (const block of blocks) {
    const last = joined.at(-1);
    const [title, section = [], notes = []] = [titleOf(block), block.titles[2], block.notes];
    const isRepeated = last && `${title}` === `${titleOf(last)}` && `${section}` === `${last.titles[2]}`;
    const goesOn = isRepeated || (section.length === 0 && (title.length === 0 || isContinuation(title[0])));
    if (!last || !goesOn || headerOf(last) !== headerOf(block) || last.isAcross !== block.isAcross) {
      joined.push(block);
      continue;
    }
    const earlier = last.notes ?? [];
    const whole = [...titleOf(last), ...(isRepeated ? [] : addedBy(title))];
    if (earlier.length > 0 && notes.length > 0 && `${earlier}` !== `${notes}`) {
      joined.push(withText(block, whole, notes));
      continue;
    }
    const lines = block.isAcross ? last.lines : [...last.lines, ...block.lines];
    const both = { ...last, lines, rows: [...last.rows, ...block.rows] };
    joined[joined.length - 1] = withText(both, whole, notes.length > 0 ? notes : earlier);
  }
  return joined;
}

const inputsOf = ({ columns }: Block): string =>
  `${columns
    .filter(isInput)
    .map(({ select, drive }) => `${select.keys} ${drive.keys}`)
    .sort()}`;

/** It says so; or it has no title, and the same inputs. The sections of one table have their text already. */
function continues(last: Block, block: Block, isSameSheet: boolean): boolean {
  const title = titleOf(block);
  if (title.some(isContinuation)) return !title.some(opensTask);
  return isSameSheet && title.length === 0 && last.columns !== block.columns && inputsOf(last) === inputsOf(block);
}

/**
 * Parts of a table that could not be joined, for other headings or units or for another sheet, still get its title and
 * the section that was open. Notes that only one of them has hold for all.
 */
export function shareText(found: Found[]): Found[] {
  const groups: Found[][] = [];
  for (const [i, one] of found.entries()) {
    const before = found[i - 1];
    const isSection = before?.block.columns === one.block.columns;
    if (before && (isSection || continues(before.block, one.block, before.grid === one.grid))) groups.at(-1)?.push(one);
    else groups.push([one]);
  }
  return groups.flatMap((group) => {
    const head = group[0]?.block;
    if (!head || group.every(({ block }) => block.columns === head.columns)) return group;
    const noted = group.map(({ block }) => block.notes ?? []).filter((notes) => notes.length > 0);
    const shared = new Set(noted.map(String)).size === 1 ? noted[0] : undefined;
    let section: string[] = [];
    return group.map(({ grid, block }) => {
      const own = block.columns === head.columns ? [] : addedBy(titleOf(block));
      if (block.titles[2]?.length) section = block.titles[2];
      const part = { ...block, titles: [head.titles[0] ?? [], [], section] };
      return { grid, block: withText(part, [...titleOf(head), ...own], shared ?? block.notes ?? []) };
    });
  });
}
