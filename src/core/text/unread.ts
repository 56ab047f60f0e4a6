import { breakBefore, type Item, isIdle } from './items.js';

const MOST_QUOTES = 8;
const LONGEST_QUOTE = 80;

/** Left alone, these say nothing that could change an answer. */
const HARMLESS = ['side', 'kind', 'unit', 'yes', 'symbol'];

/** The stretches of a text that no pass understood, as they were typed. */
export function unreadParts(items: Item[], text: string): string[] {
  const quotes: string[] = [];
  let run: Item[] = [];
  const close = (): void => {
    const isLoud = (item: Item): boolean => !isIdle(item) && !HARMLESS.includes(item.role);
    // "на входном валу – отсутствует" denies a load that was never given.
    const isDenial = run.some(({ role }) => role === 'absent') && run.filter(isLoud).length === 1;
    const isBareShocks = run.some(({ role, text: word }) => role === 'label' && /^(толчки|shocks)$/i.test(word));
    const [first, last] = [
      run.find((item) => item.role !== 'filler'),
      run.findLast((item) => !isIdle(item)) ?? run.at(-1),
    ];
    if (first && last && ((run.some(isLoud) && !isDenial) || isBareShocks)) {
      const quote = text.slice(first.start, last.end).replace(/\s+/g, ' ');
      quotes.push(
        quote.length > LONGEST_QUOTE ? `${quote.slice(0, LONGEST_QUOTE).replace(/[\ud800-\udbff]$/, '')}…` : quote,
      );
    }
    run = [];
  };
  for (const item of items) {
    if (item.used || breakBefore(item) !== 'none') close();
    if (!item.used) run.push(item);
  }
  close();
  const distinct = [...new Set(quotes)];
  return distinct.length > MOST_QUOTES ? [...distinct.slice(0, MOST_QUOTES), '…'] : distinct;
}
