// Headings that are marked as given: «Сервис-фактор (задано)». A handout uses the mark where a name alone could be misread.

import { once } from '../../../core/basics/index.js';
import { INPUTS, type TaskKind } from '../../../core/request/index.js';
import { readLabel } from '../../../core/text/index.js';
import { inputName, unitOfValue } from '../../inputs.js';
import { LANGUAGES, type Words, wordsFor } from '../../words.js';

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

const MARK = /\((задано|дано|given)\)/i;

/** The input of a heading in a handout's own words; else the heading without its mark. Undefined if it has no mark. */
export function readGiven(heading: string): { key?: string; unmarked: string } | undefined {
  return MARK.test(heading)
    ? { key: keysByHeading().get(bare(heading)), unmarked: heading.replace(MARK, '') }
    : undefined;
}
