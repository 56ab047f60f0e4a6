// The slots by their dimensions, in the form in which every figure is tried against them.
import { once, remembered } from '../basics/index.js';
import { COMPANY } from './company.js';
import { SLOTS, type Slot } from './slots.js';

export interface Entry extends Omit<Slot, 'sides' | 'marks' | 'keys' | 'mattersAbove'> {
  name: string;
  /** The one of its dimensions that it is entered under. */
  dimension: string;
  side: ReadonlyMap<string, number>;
  mark: ReadonlyMap<string, number>;
  keys: string[];
  company?: (typeof COMPANY)[string];
}

/** The slots of one dimension, and every owner and mark that any of them lists. */
export interface Rivals {
  entries: Entry[];
  side: Set<string>;
  mark: Set<string>;
}

const noRivals = (): Rivals => ({ entries: [], side: new Set(), mark: new Set() });

const byDimension = once(() => {
  const all = new Map<string, Rivals>();
  for (const [name, slot] of Object.entries(SLOTS)) {
    const { dimensions, prior, takesBare, likely, keys = [name], sides = {}, marks = {} } = slot;
    const [side, mark] = [new Map(Object.entries(sides)), new Map(Object.entries(marks))];
    for (const dimension of dimensions) {
      const rivals = remembered(all, dimension, noRivals);
      rivals.entries.push({
        name,
        dimension,
        dimensions,
        prior,
        takesBare,
        likely,
        keys,
        side,
        mark,
        company: COMPANY[name],
      });
      for (const one of side.keys()) rivals.side.add(one);
      for (const one of mark.keys()) rivals.mark.add(one);
    }
  }
  return all;
});

export const rivalsIn = (dimension: string): Rivals => byDimension().get(dimension) ?? noRivals();
