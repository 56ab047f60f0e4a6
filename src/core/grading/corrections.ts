// An answer that names several reducers or motors: «Ч-80М-10 не проходит, принимаю Ч-100М-10».
import { once } from '../basics/index.js';
import { decodeDesignation, findDesignation, findMotorName } from '../designation/index.js';
import { fold, patternOf } from './names.js';

const MOST_NAMED = 8;

export interface Named {
  name: string;
  start: number;
  end: number;
}

type Finder = (text: string) => { start: number; end: number; isUnsure?: boolean } | undefined;

function namesIn(text: string, find: Finder): Named[] {
  const all: Named[] = [];
  for (let from = 0; all.length < MOST_NAMED; ) {
    const found = find(text.slice(from));
    if (!found) break;
    const [start, end] = [from + found.start, from + found.end];
    if (all.length === 0 || !found.isUnsure) all.push({ name: text.slice(start, end), start, end });
    from = end;
  }
  return all;
}

/** The ratio that may follow a size: «Ч-125М, u = 25». */
const RATIO = /^[ ,;(]+[ui] ?= ?(\d+(?:[.,]\d+)?)\)?/i;

function findUnit(text: string): ReturnType<Finder> {
  const found = findDesignation(text);
  const ratio = found && RATIO.exec(text.slice(found.end));
  if (!ratio || decodeDesignation(text.slice(found.start, found.end)).ratio) return found;
  return { ...found, end: found.end + ratio[0].length };
}

/** A whole designation, and the figures after it that are no codes of it: «Ч-125М-25, u = 25, 2 шт.». */
export function partTail(text: string): { name: string; ratio?: number; tail?: string } | undefined {
  const found = findUnit(text);
  const [name, after] = [text.slice(found?.start, found?.end), text.slice(found?.end)];
  const isApart = new RegExp(`^(?: ?[,;(]| ${word('either')})(?!.*${patternOf('build')}).*\\d`, 'u');
  if (!found || !/\d/.test(after) || !isApart.test(fold(after)) || !decodeDesignation(name).ratio) return undefined;
  const [stated = '', ratio] = RATIO.exec(after) ?? [];
  const tail = after.slice(stated.length).replace(/^[\s,;(]+|[\s)]+$/g, '');
  return { name, ratio: ratio ? Number(ratio.replace(',', '.')) : undefined, tail: /\d/.test(tail) ? tail : undefined };
}

export const designationsIn = (text: string): Named[] => namesIn(text, findUnit);
export const motorsIn = (text: string): Named[] => namesIn(text, findMotorName);

const SIGNS = '[ ,;:.()–—-]';
const word = (...tags: string[]): string => `(?<!\\p{L})${patternOf(...tags)}(?!\\p{L})`;

const patterns = once(() => {
  const noun = `(?:${patternOf('thing', 'motor')} )?`;
  const verdict = (tag: string): RegExp =>
    new RegExp(`^[ )]*(${SIGNS}*)(?:${patternOf('by')} \\p{L}+ )?${word(tag)}(.*)`, 'su');
  return {
    givenUp: new RegExp(`${word('instead')}(?: ${patternOf('taken')})? ${noun}$`, 'u'),
    taken: new RegExp(`(?:→|⇒|[-=]>|${word('taken')})${SIGNS}*${noun}$`, 'u'),
    reason: new RegExp(`^${SIGNS}*${word('because')}[. ]*(?:\\p{L}{1,3} )?${noun}$`, 'u'),
    rejected: verdict('rejected'),
    passed: verdict('passed'),
  };
});

/** A verdict that a sign parts from its name, and none from the next name, may be said of that one. */
function says(verdict: RegExp, after: string, isLast: boolean): boolean {
  const [found, signs = '', rest = ''] = verdict.exec(after) ?? [];
  // Another figure has been taken out from between them.
  if (/; {2}/.test(signs)) return false;
  return found !== undefined && (isLast || !/[,;.(]/.test(signs) || /[,;.)]/.test(rest) || patterns().taken.test(rest));
}

export interface Choice {
  /** Absent if the text names none, or does not plainly say which is the answer. */
  chosen?: Named;
  /** All the others. */
  discarded: string[];
}

/**
 * The only one that the student does not reject; or, of those, the last if they say that they take it. A size that is
 * mentioned again is the same unit.
 */
export function finalChoice(text: string, all: Named[]): Choice {
  const [first] = all;
  if (!first || (all.length === 1 && first.end === text.length)) return { chosen: first, discarded: [] };
  const { givenUp, taken, reason, rejected, passed } = patterns();
  const judged = all.map((one, i) => {
    const [last, next] = [all[i - 1], all[i + 1]];
    const [before, after] = [fold(text.slice(last?.end, one.start)), fold(text.slice(one.end, next?.start))];
    const isPassed = says(passed, after, !next);
    const isRejected = says(rejected, after, !next) || givenUp.test(before);
    // «X, так как Y …» gives Y as the reason for X.
    const isReason = last !== undefined && !isPassed && reason.test(before);
    return { one, isRejected, isReason, isPassed, isTaken: taken.test(before) };
  });
  const isSame = (one: Named, other: Named): boolean => `${fold(other.name)}-`.startsWith(`${fold(one.name)}-`);
  const fullOf = (one: Named): Named =>
    all.find((other) => isSame(one, other) && other.name.length > one.name.length) ?? one;
  const nameOf = (one: Named): string => fold(fullOf(one).name);
  // The last word on a unit holds.
  const live = judged.filter(
    ({ one, isReason }, i) =>
      !isReason && !judged.slice(i).some((later) => nameOf(later.one) === nameOf(one) && later.isRejected),
  );
  const last = live.at(-1);
  const rivals = live.filter(({ one }) => last && nameOf(one) !== nameOf(last.one));
  const isPlain = last && (last.isTaken || rivals.every(({ isPassed }) => last.isPassed && !isPassed));
  const chosen = isPlain ? fullOf(last.one) : undefined;
  const others = all.map(fullOf).filter((one) => !chosen || nameOf(one) !== nameOf(chosen));
  return { chosen, discarded: [...new Set(others.map(({ name }) => name))] };
}
