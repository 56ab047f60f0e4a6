// How long an installed unit lasted, as in «за 3 года съело колесо». That is not the life asked of the new one.

import { once } from '../basics/index.js';
import { anyPhrase, type NameCue } from './name-words.js';
import { toSense } from './vocabulary.js';
import type { Span } from './words.js';

/** The tags of these phrases in `name-words.tsv` start with `age-`. */
const patterns = once(() => {
  const any = (tag: string): string => anyPhrase(`age-${tag}`);
  const count = `(?:\\d+(?:[,. -]\\d+)?|${any('count')})`;
  const about = `(?:${any('about')} ){0,2}`;
  const long = `${about}(?:${count} ?){0,2}${any('long')}(?: ${any('count')}| [1-9](?=[,.;] |$))?`;
  const short = `${about}(?:${count} ?){1,2}${any('short')}(?! ?/| ${any('per')})`;
  const anywhere = (source: string): RegExp => new RegExp(`(?<![\\p{L}\\d])(?:${source})`, 'giu');
  return {
    // Hours and days also tell of the duty, so they count only as a whole service, or beside the trouble.
    told: anywhere(
      `(?:${any('after')}|${any('served')}|${any('stood')}) ${long}|${long} ${any('ago')}|${long} ${any('served')}|${any('served')} ${short}`,
    ),
    ofTrouble: anywhere(`${any('after')} ${short}`),
    wish: anywhere(any('wish')),
    rate: new RegExp(`\\d ?${any('short')} $`, 'iu'),
  };
});

/** The words of the clause that stand before `at`. */
const clauseBefore = (text: string, at: number): string =>
  text
    .slice(0, at)
    .split(/[,.;!?] |\n/)
    .at(-1) ?? '';

export function findAges(text: string, cues: NameCue[]): Span[] {
  const { told, ofTrouble, wish, rate } = patterns();
  const placesOf = (pattern: RegExp): Span[] =>
    [...text.matchAll(pattern)].map(({ index, 0: said }) => ({
      start: index,
      end: index + said.length,
      senses: ['filler', 'remark'].map(toSense),
    }));
  const isBesideTrouble = ({ start, end }: Span): boolean =>
    cues.some((cue) => /^(heat|breakage|part)$/.test(cue.tag) && (cue.start === end + 1 || cue.end + 1 === start));
  // «чтобы проработал 5 лет» is a demand, and «4000 часов за год» a duty.
  const isOfDuty = ({ start, end }: Span): boolean => {
    const before = clauseBefore(text, start);
    return (
      before.search(wish) >= 0 || (rate.test(before) && /\d{3}\D+$/.test(before) && !/\d/.test(text.slice(start, end)))
    );
  };
  return [...placesOf(told), ...placesOf(ofTrouble).filter(isBesideTrouble)].filter((span) => !isOfDuty(span));
}
