// Word lists that are looked up only where they are needed, and give a word no sense of its own.

import { once } from '../basics/index.js';
import { skeleton } from './tokens.js';
import { linesOf } from './vocabulary.js';
import type { Word } from './words.js';

/** A look-up of the tags that `locales/<language>/<file>` gives to any word of a phrase. */
export function tagsIn(file: string): (word: Word | undefined) => string[] {
  const tagged = once(() =>
    ['ru', 'en'].flatMap((language) =>
      linesOf(language, file).flatMap(([tag = '', words = '']) =>
        words.split(' | ').map((word) => ({ tag, key: skeleton(word.replace('*', '')), isStem: word.endsWith('*') })),
      ),
    ),
  );
  return (word) => {
    const keys = word?.text.match(/\p{L}+/gu)?.map(skeleton) ?? [];
    return tagged()
      .filter(({ key, isStem }) => keys.some((one) => (isStem ? one.startsWith(key) : one === key)))
      .map(({ tag }) => tag);
  };
}

const contextTags = tagsIn('context-words.tsv');

/** Whether `context-words.tsv` gives a word this tag. */
export const isTagged = (word: Word | undefined, tag: string): boolean => contextTags(word).includes(tag);
