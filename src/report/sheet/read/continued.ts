// A table that goes on after a break, and the text that its parts share.

import type { Block } from './blocks.js';
import { isContinuation } from './phrases.js';

const headerOf = ({ columns }: Block): string => columns.map(({ heading }) => heading).join();

/** A table's own text, without the notes under it. */
const titleOf = ({ titles: [, own = []], notes = [] }: Block): string[] => own.slice(0, own.length - notes.length);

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
    const whole = [...titleOf(last), ...(isRepeated ? [] : title.slice(1))];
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
