// A request holds a hoist's force and velocity at the hook. The rope's own are kept in notes, and follow the reeving.

import { tidy } from '../basics/index.js';
import type { Notice } from '../explain/index.js';
import type { Values } from '../request/index.js';
import type { Claim } from './claims.js';
import { denialOf } from './denial.js';
import { claim, type Fact, type Facts } from './facts.js';
import type { Scene } from './slots.js';
import { is, senseOf, type Word } from './words.js';

/** A conveyor too has a rim speed and a branch, which are `rope:also`. */
const isRope = (word: Word): boolean => senseOf(word, 'rope')?.arg === '';

export const namesHoist = (words: Word[]): boolean =>
  words.some(
    (word) =>
      isRope(word) || is(word, 'tackle', 'hook') || word.senses.some(({ arg, mark }) => (mark ?? arg) === 'lift'),
  );

/** A crane's travel and a lift on a chain have a pull too, and no rope. */
export const windsRope = (words: Word[], { isHoist, dimensions }: Scene): boolean =>
  (isHoist || namesHoist(words)) &&
  !dimensions.has('teeth') &&
  !words.some((word) => senseOf(word, 'machine')?.mark === 'reverses');

/** «сдвоенный полиспаст», «полиспаст 4/2»: the pull at the drum is that of two ropes. */
export function twinNotes(words: Word[], { kind }: Scene): Notice[] {
  const isTwin = (word: Word, at: number): boolean =>
    (is(word, 'twin') && denialOf(words, at) === undefined) ||
    (senseOf(word, 'name')?.arg === 'reeving' && words[at + 2]?.gap.trim() === '/' && words[at + 2]?.value === 2);
  return kind === 'drive' && words.some(isTwin) ? [{ code: 'twin-tackle', field: 'text' }] : [];
}

const isRopeNote = ({ code }: Notice): boolean => code === 'rope-force' || code === 'rope-velocity';

/** With no tackle, such a note only matters to a hoist, which may be given one later. */
export const isSingleFall = (note: Notice): boolean => isRopeNote(note) && note.falls === 1;

const throughTackle = (slot: string, rope: number, falls: number): number =>
  tidy(slot === 'force' ? rope * falls : rope / falls);

/** A velocity that is said to be nobody's goes with the force beside it. */
export function atHook({ all, one, stated, known }: Facts, slot: 'force' | 'velocity'): Claim[] {
  const falls = Math.max(1, Number(one('reeving')?.value ?? stated.reeving ?? known.reeving ?? 1));
  const isRopes = ({ side }: Fact): boolean => side === 'rope' || (side !== 'hook' && one('force')?.side === 'rope');
  return all(slot).map((fact) => {
    if (!isRopes(fact)) return claim(slot, fact.value, fact);
    const ofLoad = claim(slot, throughTackle(slot, fact.value, falls), fact);
    return { ...ofLoad, note: { code: `rope-${slot}`, field: slot, rope: tidy(fact.value), falls } };
  });
}

/** `values` have a new reeving, and `notes` tell how their earlier figures were read. A force that stays the hook's is said to. */
export function withReeving(values: Values, notes: Notice[], isForceNew: boolean): { values: Values; notes: Notice[] } {
  const falls = Number(values.reeving ?? 1);
  const ropes = notes.filter(isRopeNote);
  const atLoad = ropes.map(({ field, rope }) => [field, throughTackle(`${field}`, Number(rope), falls)]);
  const isAssumed = falls > 1 && 'force' in values && !isForceNew && !ropes.some(({ field }) => field === 'force');
  const assumed: Notice[] = isAssumed ? [{ code: 'hook-force', field: 'force', force: Number(values.force) }] : [];
  return {
    values: { ...values, ...Object.fromEntries(atLoad) },
    notes: [
      ...notes.filter(
        (note) => !isRopeNote(note) && note.code !== 'hook-force' && (falls > 1 || note.code !== 'twin-tackle'),
      ),
      ...ropes.map((note) => ({ ...note, falls })),
      ...assumed,
    ],
  };
}
