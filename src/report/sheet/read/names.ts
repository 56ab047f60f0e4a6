// A name for each table that a worksheet can take.
import type { Words } from '../../words.js';
import type { Block } from './blocks.js';
import type { Grid } from './grid.js';
import { opensTable, opensTask } from './phrases.js';

/** Excel's limit. */
const LONGEST = 31;

/** Between words, if it has several. */
const cut = (name: string, room: number): string =>
  name.length <= room ? name : `${name.slice(0, room).replace(/[\s,;:]+\S*$|.$/, '')}…`;

function ownName({ titles: [, own = [], section = []] }: Block): string | undefined {
  const heading = own.find(opensTask) ?? own.find(opensTable);
  return section[0] ?? (heading && /^\D*\d+(\.\d+)*/.exec(heading)?.[0]);
}

export function nameTables(w: Words, found: { grid: Grid; block: Block }[]): string[] {
  const taken = new Set<string>();
  return found.map(({ grid, block }) => {
    const isAlone = found.every((other) => other.grid !== grid || other.block === block);
    const wanted = (isAlone ? grid.name : (ownName(block) ?? grid.name)) ?? '';
    const base = wanted.replace(/[\\/?*[\]:'\p{Cc}]/gu, ' ').trim() || w.t('batch-sheet');
    for (let copy = 1; ; copy++) {
      const suffix = copy > 1 ? ` (${copy})` : '';
      const name = cut(base, LONGEST - suffix.length) + suffix;
      if (taken.has(name.toLowerCase())) continue;
      taken.add(name.toLowerCase());
      return name;
    }
  });
}
