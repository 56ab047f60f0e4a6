// The words that say what is asked about a named unit. They are looked for only in a text that has such a name.
import { once } from '../basics/index.js';
import { linesOf } from './vocabulary.js';

export interface NameCue {
  /** Its line in `locales/<language>/name-words.tsv`. */
  tag: string;
  start: number;
  end: number;
}

/** Every phrase with its pattern, the longest first. */
const namePhrases = once(() =>
  ['ru', 'en']
    .flatMap((language) => linesOf(language, 'name-words.tsv'))
    .flatMap(([tag = '', list = '']) => list.split(' | ').map((phrase) => ({ tag, phrase })))
    .sort((a, b) => b.phrase.length - a.phrase.length)
    .map(({ tag, phrase }) => ({ tag, source: phrase.replaceAll('*', '\\p{L}*').replaceAll('е', '[её]') })),
);

/** A pattern for any one phrase with this tag. */
export const anyPhrase = (tag: string): string =>
  `(?:${namePhrases()
    .flatMap((one) => (one.tag === tag ? [one.source] : []))
    .join('|')})(?!\\p{L})`;

const phrases = once(() => {
  const all = namePhrases().filter(({ tag }) => !/^(age-|what$)/.test(tag));
  return {
    tags: all.map(({ tag }) => tag),
    pattern: new RegExp(`(?<!\\p{L})(?:${all.map(({ source }) => `(${source})`).join('|')})(?!\\p{L})`, 'giu'),
  };
});

const whatIs = once(() => new RegExp(`^${anyPhrase('what')}[ :]+`, 'iu'));

const TROUBLES = ['heat', 'breakage'] as const;
export type Trouble = (typeof TROUBLES)[number];

/** In the order of the text. A trouble that is denied, as in «не греется», is tagged `denied` with its denial. */
export function findCues(text: string): NameCue[] {
  const { tags, pattern } = phrases();
  const cues: NameCue[] = [];
  for (const match of text.matchAll(pattern)) {
    const tag = tags[match.indexOf(match[0], 1) - 1] ?? '';
    const [start, end, last] = [match.index, match.index + match[0].length, cues.at(-1)];
    if (last?.tag === 'not' && last.end + 1 === start && TROUBLES.some((one) => one === tag))
      Object.assign(last, { tag: 'denied', end });
    else cues.push({ tag, start, end });
  }
  return cues;
}

export const hasCue = (cues: NameCue[], ...tags: string[]): boolean => cues.some(({ tag }) => tags.includes(tag));

export const troubleOf = (cues: NameCue[]): Trouble | undefined => TROUBLES.find((trouble) => hasCue(cues, trouble));

/** «чем заменить?» or «греется», about a unit that an earlier message named. */
export function readComplaint(text: string): { trouble?: Trouble } | undefined {
  const cues = findCues(text);
  const trouble = troubleOf(cues);
  if (trouble) return { trouble };
  return hasCue(cues, 'replace') && !/\d/.test(text) ? {} : undefined;
}

/** What follows «что за» or «расшифруй»; any other text whole. */
export function withoutWhatIs(text: string): string {
  const length = whatIs().exec(text)?.[0].length;
  return length ? text.slice(length).replace(/[ ?]+$/, '') : text;
}
