// Fits a card to a phone's screen, by folding its lesser lines into a quotation.

import { flatMap } from '../../core/basics/index.js';
import { folded, paragraphs, plainLength, toPlain } from '../markup.js';

/** When a line is folded: `always`, `never`, or if the card is too long, first the `early` ones, then `late`, then `last`. */
export type Fold = 'always' | 'early' | 'late' | 'last' | 'never';

export interface CardLine {
  text: string;
  fold: Fold;
}

export const lines = (fold: Fold, ...texts: (string | false | undefined)[]): CardLine[] =>
  flatMap(texts, (text) => (text ? { text, fold } : []));

/** Paragraphs of lines, with at most `limit` characters left in sight, if the lines that never fold allow it. */
export function fit(groups: CardLine[][], limit: number): string {
  const all = flatMap(groups, (group) => group);
  const hidden = new Set(all.filter(({ fold }) => fold === 'always'));
  const lengthOf = ({ text }: CardLine): number => plainLength(text) + 1;
  let length = all.reduce((sum, line) => sum + (hidden.has(line) ? 0 : lengthOf(line)), groups.length);
  for (const fold of ['early', 'late', 'last']) {
    for (const line of length > limit ? all.toReversed() : []) {
      if (length <= limit || line.fold !== fold) continue;
      hidden.add(line);
      length -= lengthOf(line);
    }
  }
  const textsOf = (some: CardLine[], isHidden: boolean): string[] =>
    some.filter((line) => hidden.has(line) === isHidden).map(({ text }) => text);
  const rest = textsOf(all, true).join('\n');
  return paragraphs(...groups.map((group) => textsOf(group, false)), rest && folded(toPlain(rest)));
}
