// The count and the seed of a set of variants, from options or from its text.
import { createHash } from 'node:crypto';
import type { MethodId } from '../../../core/request/index.js';
import { LANGUAGES, type Words, wordsFor } from '../../words.js';

const COUNT = { usual: 25, most: 100 };
const MOST_SEED = 999_999_999;

export interface VariantsOrder {
  text: string;
  /** As typed in an option. The text may hold them too: «25 вариантов, набор 7». */
  count?: string;
  seed?: string;
  /** Any unguessable text. When no seed is named, one is made of it. */
  salt: string;
  method?: MethodId;
  market?: boolean;
}

export interface SettledOrder {
  /** Without the count and the seed. */
  text: string;
  count: number;
  seed: number;
  isCountAssumed: boolean;
}

/** Not the tail of another figure or of a symbol. Signs, fractions and ranges are taken whole, to be refused. */
const FIGURE = String.raw`(?<![\p{L}\d/–—-]|\d[.,])(-?\d+(?:[.,–—-]\d+)?)`;

/** The figures beside the words that message `id` lists in any language, and the text without them. */
function takeOut(text: string, id: string, mayLead: boolean): { figures: string[]; rest: string } {
  const stems = LANGUAGES.flatMap((language) => wordsFor(language).t(id).split(/,\s*/));
  const word = String.raw`(?<!\p{L})(?:${stems.join('|').replaceAll('*', String.raw`\p{L}*`)})(?!\p{L})`;
  const named = String.raw`(?:--)?${word}[\s:=№]*${FIGURE}`;
  const led = String.raw`${FIGURE}\s*${word}`;
  const figures: string[] = [];
  const take = (_: string, figure: string): string => {
    figures.push(figure);
    return ',';
  };
  const rest = (mayLead ? [led, named] : [named]).reduce(
    (left, one) => left.replace(new RegExp(one, 'giu'), take),
    text,
  );
  return { figures, rest };
}

/** The one whole number that `figures` name, if it is within its limits. */
function wholeOf(figures: string[], least: number, most: number): number | undefined {
  const [only = '', other] = new Set(figures.map((one) => one.trim()));
  return other === undefined && /^\d+$/.test(only) && least <= +only && +only <= most ? +only : undefined;
}

/** Four digits, to be easy to type again. */
const seedOf = (salt: string): number => 1000 + (createHash('sha256').update(salt).digest().readUInt32BE() % 9000);

/** Or the reason why not, in words. */
export function settleOrder(w: Words, order: VariantsOrder): SettledOrder | string {
  const seeded = takeOut(order.text, 'variants-seed-words', false);
  const counted = takeOut(seeded.rest, 'variants-count-words', true);
  const counts = counted.figures.concat(order.count ?? []);
  const seeds = seeded.figures.concat(order.seed ?? []);
  const count = counts.length > 0 ? wholeOf(counts, 1, COUNT.most) : COUNT.usual;
  const seed = seeds.length > 0 ? wholeOf(seeds, 0, MOST_SEED) : seedOf(order.salt);
  const given = (figures: string[]): string => figures.join(', ').trim().slice(0, 60);
  if (count === undefined) return w.t('variants-bad-count', { given: given(counts), most: `${COUNT.most}` });
  if (seed === undefined) return w.t('variants-bad-seed', { given: given(seeds), most: w.exact(MOST_SEED) });
  const text = counted.rest.replace(/\s*,(\s*,)+/g, ',').replace(/^[\s,:]+|[\s,]+$/g, '');
  return { text, count, seed, isCountAssumed: counts.length === 0 };
}
