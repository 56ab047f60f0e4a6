// Headings for inputs, such that a handout is read back as it was meant.

import { once } from '../../../core/basics/index.js';
import { DRIVE_KEYS, INPUTS, type TaskKind } from '../../../core/request/index.js';
import { readLabel } from '../../../core/text/index.js';
import { inputName, unitOfValue } from '../../inputs.js';
import { LANGUAGES, type Words, wordsFor } from '../../words.js';
import type { Column } from './header.js';

function withUnit(w: Words, key: string, name: string): string {
  const unit = key === 'hoursPerDay' ? '' : w.unit(unitOfValue(key));
  return unit ? `${name}, ${unit}` : name;
}

const markedHeading = (w: Words, key: string): string =>
  withUnit(w, key, w.t('variants-column-given', { name: inputName(w, key) }));

/** The input's name and unit, marked as given where they might be taken for another input or for a student's factor. */
export function inputHeading(w: Words, key: string, kind: TaskKind): string {
  const plain = withUnit(w, key, inputName(w, key));
  const { keys, scale } = readLabel(plain, kind);
  return keys.join() === key && scale === 1 && !key.startsWith('factors.') ? plain : markedHeading(w, key);
}

const bare = (heading: string): string => heading.normalize('NFKC').replace(/[\s,]/g, '').toLowerCase();

const keysByHeading = once(
  () =>
    new Map(
      LANGUAGES.flatMap((language) =>
        [...INPUTS.keys()].map((key) => [bare(markedHeading(wordsFor(language), key)), key]),
      ),
    ),
);

/** Gives the columns that are marked as given their inputs, and returns them. */
export function settleGiven(columns: Column[]): Column[] {
  const given: Column[] = [];
  for (const column of columns) {
    const key = keysByHeading().get(bare(column.heading));
    if (!key) continue;
    const label = { keys: [key], scale: 1, hasUnit: true };
    Object.assign(column, { select: label, drive: label, makesDrive: DRIVE_KEYS.includes(key) });
    given.push(column);
  }
  return given;
}
