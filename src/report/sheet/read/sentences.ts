// Where a sentence of a title ends.

/** Shortened words that a figure or a symbol follows: «вар. 3», «темп. возд. 40 °С», «коэф. k = 1,2». */
const LEADS =
  /(?<!\p{L})(?:вар|гр|табл?|рис|сх|см|стр|пп?|ок|св|прим|напр|макс|(?<![\d/] ?)мин|ном|ср|темп|температ|возд|окр|коэфф?|мощн|мом|част|вращ|скор|диам|перед|отн|вых|вх|дв|нагр|продолж|кол|т\. ?[ек]|no|fig|approx|max|temp|var)\.$/iu;
/** An item's number in a list. */
const ITEM = /(?:^|[:;.\n] ?)\d{1,2}\.$/;
const FIGURE_OR_SYMBOL = /^(?:[-+−]?\d|\p{L}[\p{L}\d]{0,5} ?[=≈])/u;
/** No word is shortened to these endings. */
const WHOLE_WORD = /(?:\p{L}{3}[аеийоуыьюя]|\d|°[CС]|\))\.$/u;
const NEAR = 20;

function endsSentence(before: string, gap: string, after: string): boolean {
  if (/^\p{Lu}/u.test(after)) return !/(?<!\p{L})гр\.$/u.test(before);
  // Lines that were joined are the items of one list.
  if (gap.includes('\n') || LEADS.test(before) || ITEM.test(before) || /^\d{1,2}[.)] /.test(after)) return false;
  return FIGURE_OR_SYMBOL.test(after) || (WHOLE_WORD.test(before) && /^\p{L}/u.test(after));
}

export function sentencesOf(line: string): string[] {
  const sentences: string[] = [];
  let start = 0;
  for (const { 0: gap, index } of line.matchAll(/(?<=\.)(?<!\.\.)\s+|(?<=\.)\s+(?=\p{Lu})/gu)) {
    const next = index + gap.length;
    if (!endsSentence(line.slice(Math.max(0, index - NEAR), index), gap, line.slice(next, next + NEAR))) continue;
    sentences.push(line.slice(start, index));
    start = next;
  }
  return [...sentences, line.slice(start)];
}
