// Stage 8: what was not used and matters: every figure with its words, and whatever may be a condition.
import { denialOf } from './denial.js';
import { hasMinus } from './figures.js';
import { hasEnding } from './spelling.js';
import { is, isIdle, isJoined, isUnknown, reach, senseOf, toWords, type Word } from './words.js';

/** With more unknown words than this a text is prose, where most of them only tell the story. */
const FEW_UNKNOWN = 2;

/** The unused words, in stretches that no comma or stop parts. */
export function runsOf(words: Word[], used: ReadonlySet<number>): number[][] {
  const runs: number[][] = [];
  words.forEach((word, at) => {
    if (used.has(at)) return;
    const run = runs.at(-1);
    // "F, кН 1,5" is one figure.
    const isHeading = word.pause === 'comma' && is(word, 'unit') && !word.gap.includes('\n');
    if (run?.at(-1) === at - 1 && (isJoined(word) || isHeading)) run.push(at);
    else runs.push([at]);
  });
  return runs;
}

const isStrange = (word: Word | undefined): boolean => isUnknown(word) && !is(word, 'verb');

/** A word of change that changed nothing. «Увеличь до 800» has said all that it means. */
const isIdleChange = (words: Word[], at: number): boolean =>
  words[at]?.senses.length === 1 &&
  is(words[at], 'change') &&
  !reach(words, at, 1, ({ numeral }) => !numeral).some((one) => is(words[one], 'to'));

/** A radial load or a peak that is denied is only what is assumed. */
const isLack = (word: Word | undefined): boolean =>
  word?.senses.some(({ role, arg, mark }) => /^(radial|peak)$/.test(role === 'mark' ? arg : (mark ?? ''))) ?? false;

/** «мембранная муфта», "Oldham coupling": an unknown epithet may name a kind that is not the one sized. */
function qualifiesPart(words: Word[], at: number): boolean {
  const text = words[at]?.text ?? '';
  if (!isStrange(words[at]) || !(hasEnding(text, 'adjective') || /^\p{sc=Latin}/u.test(text))) return false;
  const isBefore = isJoined(words[at + 1]) && is(words[at + 1], 'element', 'gearing');
  return isBefore || (isJoined(words[at]) && is(words[at - 1], 'element') && hasEnding(text, 'adjective'));
}

function matters(words: Word[], run: number[], isProse: boolean): boolean {
  const some = (test: (word: Word | undefined, at: number) => boolean): boolean =>
    run.some((at) => test(words[at], at));
  if (
    some((word, at) => word?.numeral !== undefined && !(word.numeral.isSpelt && isProse && !is(words[at + 1], 'unit')))
  )
    return true;
  // A word that is known to be a condition, and that set nothing.
  if (
    some(
      (word) =>
        is(word, 'concern', 'along', 'fault', 'designation', 'graph') ||
        (is(word, 'class') && !is(word, 'filler') && (word?.text.length ?? 0) > 1) ||
        senseOf(word, 'unit')?.arg === 'torque' ||
        (is(word, 'set', 'trait', 'mount', 'shape') && !is(word, 'unit', 'filler', 'name')),
    )
  )
    return true;
  // «ZK» reads as a symbol with an index, but with no figure it is more likely a series.
  if (!isProse && some((word) => is(word, 'symbol') && /^[A-Z]{2,}$/.test(word?.text ?? ''))) return true;
  // A denial that found nothing to deny may have been meant for a condition that was taken.
  const followsCondition = (at: number): boolean =>
    reach(words, at, -1, () => true).some((one) => is(words[one], 'set'));
  if (some((word, at) => is(word, 'absent', 'not') && followsCondition(at))) return true;
  if (some((word, at) => is(word, 'element') && denialOf(words, at) !== undefined)) return true;
  // «остановки недопустимы»: something is forbidden, and no input says so.
  const isThing = (word: Word | undefined): boolean => is(word, 'noun', 'mark', 'unit', 'verb') && !isIdle(word);
  if (some((word) => is(word, 'absent')) && some(isThing) && !some(isLack)) return true;
  if (!isProse && some((_, at) => isIdleChange(words, at))) return true;
  if (!some(isStrange)) return false;
  if (some((_, at) => qualifiesPart(words, at))) return true;
  const [first = 0, last = 0] = [run[0], run.at(-1)];
  const isItem =
    first > 0 &&
    words[first]?.pause === 'comma' &&
    !isJoined(words[last + 1]) &&
    run.length <= 2 &&
    !some((word) => is(word, 'and'));
  return (
    !isProse ||
    isItem ||
    some((word, at) => is(word, 'must') && run.some((other) => other > at && isStrange(words[other])))
  );
}

/** «очень жарко», «будут перегрузки»: a whole clause that names a hardship and gives no figure. */
function isHardship(words: Word[], run: number[]): boolean {
  const clause = run.flatMap((at) => words[at] ?? []);
  if (isJoined(clause[0]) && run[0] !== 0) return false;
  if (isJoined(words[(run.at(-1) ?? 0) + 1]) || clause.some((word) => is(word, 'not', 'absent'))) return false;
  return clause.some(
    (word) =>
      isLack(word) ||
      word.senses.some(({ role, arg }) => role !== 'symbol' && role !== 'unit' && HARDSHIPS.includes(arg)),
  );
}
const HARDSHIPS = ['temperature', 'overload', 'minServiceFactor'];

/** As they were typed, each once and whole. */
export function leftovers(words: Word[], used: ReadonlySet<number>, text: string, hasLegend: boolean): string[] {
  const isProse = hasLegend || words.filter(isUnknown).length > FEW_UNKNOWN;
  // «КПД конвейера 0,9»: a word that has served elsewhere still says whose the figure is.
  const isInside = (at: number): boolean =>
    is(words[at], 'machine', 'element', 'set') &&
    isJoined(words[at]) &&
    isJoined(words[at + 1]) &&
    (is(words[at - 1], 'noun', 'symbol', 'name') || isStrange(words[at - 1])) &&
    !used.has(at - 1) &&
    words[at + 1]?.numeral !== undefined &&
    !used.has(at + 1);
  const hasFigure = words.some(({ numeral }) => numeral);
  const quotes = runsOf(words, new Set([...used].filter((at) => !isInside(at))))
    .filter(
      (run) =>
        (matters(words, run, isProse) || (hasFigure && isHardship(words, run))) &&
        !(
          hasLegend &&
          used.has((run.at(-1) ?? 0) + 1) &&
          run.every((at) => isUnknown(words[at]) && !qualifiesPart(words, at))
        ),
    )
    .map((run) => {
      const kept = run.flatMap((at) => words[at] ?? []);
      const first = kept.find((word) => !is(word, 'filler', 'and') || is(word, 'concern'));
      const last = kept.findLast(
        (word, i) =>
          (!isIdle(word) && !is(word, 'side')) ||
          (is(word, 'unit', 'side', 'rated') && (kept[i - 1]?.numeral || word.gap === '/')) ||
          (is(word, 'side') && kept[i - 2]?.numeral && !is(kept[i - 1], 'unit') && !isIdle(kept[i - 1])),
      );
      // «2 шнека»: a count is quoted with its thing, which has served elsewhere.
      const next = words[(run.at(-1) ?? 0) + 1];
      const isCount = last?.numeral && last === kept.at(-1) && first === last && isJoined(next) && is(next, 'machine');
      const start = (first?.start ?? 0) - Number(first?.numeral !== undefined && hasMinus(first));
      return text.slice(start, (isCount ? next : last)?.end).replace(/\s+/g, ' ');
    });
  return [...new Set(quotes)].filter(Boolean);
}

/** Whether a quote is worth repeating on the next card: it has a figure, a word with a meaning, or what may be an epithet or a code. */
export const mayBeCondition = (quote: string): boolean =>
  /\d/.test(quote) ||
  toWords(quote).some((word) =>
    isUnknown(word)
      ? hasEnding(word.text, 'adjective') || /\p{sc=Latin}|\p{Lu}{2}/u.test(word.text)
      : !isIdle(word) || is(word, 'concern'),
  );
