// What the text around a table says and the reader did not take. Only a letterhead is passed over in silence.

import { runsOf } from './leftovers.js';
import type { readWithPlaces } from './read.js';
import { is, isJoined, isUnknown, placesFrom, toWords, type Word } from './words.js';

/** Who set the work, for whom and when, and how a student finds their variant. */
const LETTERHEAD =
  /кафедр|универси|институт|академи|колледж|техникум|факультет|министерств|дисциплин|семестр|преподават|составил|утвержд|групп|студент|шифр|зач[её]т|учебн|детал\p{L}+ машин|механик[аеи]|продолжение|окончание|ведомост|department|universit|college|course|semester|group|student|continued/iu;
/** Words that only open a note or a task. */
const OPENING = /^(примечани|прим$|указани|notes?$|assignment|задани|вариант|таблиц)/i;

/** A figure with a unit or a name, or a known condition. */
function isMeasure(piece: string): boolean {
  const words = toWords(piece);
  return words.some(
    (word, at) =>
      is(word, 'concern') || (word.value !== undefined && (is(words[at + 1], 'unit') || word.gap.includes('='))),
  );
}

/** The places of the words, in stretches between commas and stops. */
function clausesOf(words: Word[]): number[][] {
  const starts = words.flatMap(({ pause }, at) => (at === 0 || pause !== 'none' ? [at] : []));
  return starts.map((start, i) => placesFrom(start, (starts[i + 1] ?? words.length) - 1));
}

/** A whole clause that gave nothing; of one that gave something, each figure and each instruction that is left. */
export function passedOver({ reading, analysis: { words, text }, used }: ReturnType<typeof readWithPlaces>): string[] {
  const quote = (places: number[]): string =>
    text.slice(words[places[0] ?? 0]?.start, words[places.at(-1) ?? 0]?.end).replace(/\s+/g, ' ');
  const isStrange = (at: number): boolean => isUnknown(words[at]) && !OPENING.test(words[at]?.text ?? '');
  // «З смены» has lost its figure.
  const isLongUnit = (at: number): boolean => is(words[at], 'unit') && (words[at]?.text.length ?? 0) > 3;
  const isFigure = (at: number): boolean => {
    const [before, word] = [words[at - 1], words[at]];
    const isLabel = !isJoined(word) || OPENING.test(before?.text ?? '') || /^(19|20)\d\d$/.test(word.text);
    return word?.value !== undefined && !isLabel && !/^-?$/.test(word.gap);
  };
  const clauses = clausesOf(words).flatMap((clause) => {
    if (LETTERHEAD.test(quote(clause))) return [];
    const left = clause.filter((at) => !used.has(at));
    const says = (at: number): boolean => isFigure(at) || is(words[at], 'verb', 'not', 'absent', 'set');
    if (left.some((at) => isFigure(at) || isStrange(at) || isLongUnit(at)) && left.length === clause.length)
      return [quote(clause)];
    if (!left.some(says)) return [];
    // With no figure taken from it, the clause is quoted whole, so that it can be found.
    if (clause.every((at) => !used.has(at) || !words[at]?.numeral) && left.some(isFigure)) return [quote(clause)];
    return runsOf(words, used)
      .filter((run) => run.some((at) => left.includes(at) && says(at)))
      .map(quote);
  });
  return [
    ...reading.unread.filter((piece) => isMeasure(piece) && !clauses.some((one) => one.includes(piece))),
    ...clauses,
  ];
}
