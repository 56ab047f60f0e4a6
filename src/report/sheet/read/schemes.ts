// Which of the sentences around a table give its scheme, and which only mention a coupling, a belt or a chain.
import type { Notice } from '../../../core/explain/index.js';
import type { Value, Values } from '../../../core/request/index.js';
import type { Stated } from '../../../core/text/index.js';

/** It tells of an element's figures or make, or of what to do with it. */
const OF_DETAIL =
  /кпд|η|потер|пренебр|передаточн|(?<!\p{L})[ui] ?\p{L}{0,4} ?=|смаз|гост|роликов|рассчит|расч[её]т|подобр|выб[ие]?р|провер|efficien|loss|neglect|ratio|lubric|roller/iu;
const OF_DRIVE = /(?<!кпд |число )привод(?!н)|схем|drive:|scheme|layout/i;
const SENTENCE_END =
  /(?<=\p{L}{3}\.|\d\.(?<!^\d+\.|\s\d\.))\s+(?=\p{Lu})|(?<![,;:])\n(?=\p{Lu}|\*|\d+[.)] \p{Lu}\p{Ll}+ \p{L}+ \p{L})/u;

const isMention = (sentence: string): boolean => OF_DETAIL.test(sentence) && !OF_DRIVE.test(sentence);

/** What a scheme's own words give besides: a rigid coupling, and the note that its order was assumed. */
export type Source = Pick<Stated, 'values' | 'notes'> & { errors?: Notice[] };

/** A replacement that cannot be made leaves the scheme in doubt. */
export const isOfSwap = ({ code }: Notice): boolean => code === 'swap-absent' || code === 'swap-twice';

const KEYS = ['scheme', 'elasticInput', 'elasticOutput'];
const ASSUMED = ['scheme-assumed', 'belt-moved'];

function sourceOf({ values, notes }: Stated): Source | undefined {
  const own = Object.entries(values).filter(([key]) => KEYS.includes(key));
  return values.scheme
    ? { values: Object.fromEntries(own), notes: notes.filter(({ code }) => ASSUMED.includes(code)) }
    : undefined;
}

/**
 * A sentence that lists the elements in order is the whole scheme. A nearer layer may give another, or edit it. Mentions
 * make a scheme only where nothing else does.
 */
export function findScheme(layers: string[][], read: (lines: string[], known?: Values) => Stated): Source | undefined {
  let found: Source | undefined;
  for (const lines of layers) {
    const sentences = lines
      .join('\n')
      .split(SENTENCE_END)
      .filter((sentence) => !isMention(sentence));
    const ofAll = sourceOf(read(sentences));
    const listed = ofAll && sentences.map((one) => sourceOf(read([one]))).find((one) => one?.notes.length === 0);
    const scheme: Value | undefined = found?.values.scheme;
    const edited = scheme && !listed && !ofAll ? read(sentences, { scheme }) : undefined;
    const errors = edited?.errors.filter(isOfSwap) ?? [];
    found = listed ?? ofAll ?? (edited && sourceOf(edited)) ?? found;
    if (found && errors.length > 0) found = { ...found, errors };
  }
  return found ?? layers.map((lines) => sourceOf(read(lines))).find(Boolean);
}
