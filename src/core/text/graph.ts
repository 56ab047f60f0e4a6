// A load graph: «T — 0,2t; 0,8T — 0,3t; 0,55T — 0,5t», "100 % for 20 % of the time, 60 % for 80 %".
import { tidy } from '../basics/index.js';
import { DEFAULTS, graphText, type TaskKind } from '../request/index.js';
import type { Claim } from './claims.js';
import { isPeakWord } from './figure-context.js';
import { unitAt } from './units.js';
import { is, isIdle, isJoined, placesFrom, reach, senseOf, type Word } from './words.js';

interface Term {
  value: number;
  /** By the letter or the word after it. */
  of?: 'torque' | 'time';
  places: number[];
}

/** Upper-case T or M is the torque, and lower-case t the time. */
function shareOf(word: Word | undefined): Term['of'] {
  const arg = senseOf(word, 'share')?.arg;
  if (arg === 'torque' || arg === 'time') return arg;
  if (!word?.senses.some((sense) => sense.role === 'symbol' && sense.arg === 'torque')) return undefined;
  return /^\p{Lu}/u.test(word.text)
    ? 'torque'
    : word.senses.some((sense) => sense.role === 'symbol' && sense.arg === 'time')
      ? 'time'
      : undefined;
}

function termAt(words: Word[], at: number): Term | undefined {
  const [word, next] = [words[at], words[at + 1]];
  if (!word?.numeral) {
    // A bare T is the whole torque; T1 = … only names the next term.
    const isWhole =
      shareOf(word) === 'torque' && !next?.gap.includes('=') && !(is(next, 'unit') && !is(next, 'filler'));
    return (isWhole && is(word, 'symbol')) || is(word, 'whole') ? { value: 1, of: 'torque', places: [at] } : undefined;
  }
  if (isPeakWord(words[at - 1]) || (is(words[at - 1], 'name') && isJoined(word))) return undefined;
  const isPercent = senseOf(next, 'unit')?.arg === 'percent';
  const end = at + Number(isPercent);
  const tail =
    end +
    1 +
    reach(words, end, 1, (one, place) => place <= end + 2 && is(one, 'filler', 'from') && !shareOf(one)).length;
  const of =
    isJoined(words[tail]) && !words[tail + 1]?.gap.includes('=') && !/\s-|-\s/.test(words[tail]?.gap ?? '')
      ? shareOf(words[tail])
      : undefined;
  const value = word.numeral.value / (isPercent ? 100 : 1);
  const isNamed = word.gap.includes('=') && !shareOf(words[at - 1]) && !of;
  if (
    value > 3 ||
    isNamed ||
    (!isPercent && !of && isJoined(next) && is(next, 'unit') && !is(next, 'filler', 'symbol'))
  )
    return undefined;
  return {
    value,
    of: of ?? (word.gap.includes('=') ? shareOf(words[at - 1]) : undefined),
    places: placesFrom(at, of ? tail : end),
  };
}

const sum = (terms: Term[]): number => terms.reduce((all, { value }) => all + value, 0);
const LONGEST_GRAPH = 70;

/** «4 ч» at `at`. */
function hoursAt(words: Word[], at: number): Term | undefined {
  const numeral = words[at]?.numeral;
  const unit = numeral && unitAt(words, at + 1);
  return unit?.dimension === 'time' && unit.scale === 1 && numeral?.value
    ? { value: Math.abs(numeral.value), of: 'time', places: placesFrom(at, unit.last) }
    : undefined;
}

/** The steps that follow one another from `start`, each a torque and its hours in either order. */
function stepsInHours(words: Word[], start: number): Term[] {
  const terms: Term[] = [];
  for (let at = start; at < Math.min(words.length, start + LONGEST_GRAPH); at++) {
    const term = hoursAt(words, at) ?? termAt(words, at);
    const isSecond = terms.length % 2 === 1;
    if (isSecond && !isJoined(words[at])) break;
    if (!term?.of && terms.length > 0 && (isIdle(words[at]) || is(words[at], 'and'))) continue;
    if (!term?.of || term.of === terms.at(-1)?.of || (term.of === 'time' && !hoursAt(words, at))) break;
    terms.push(term);
    at = term.places.at(-1) ?? at;
  }
  return terms.slice(0, terms.length - (terms.length % 2));
}

/** «Т — 4 ч, 0,7Т — 8 ч, 0,4Т — 4 ч». Hours that add up to a working day give that too. */
function graphInHours(words: Word[]): Claim[] {
  for (let start = 0; start < words.length; start++) {
    const terms = stepsInHours(words, start);
    const [times, torques] = [terms.filter(({ of }) => of === 'time'), terms.filter(({ of }) => of === 'torque')];
    if (times.length < 2) continue;
    const hours = sum(times);
    const from = placesFrom(start - Number(is(words[start - 1], 'graph')), terms.at(-1)?.places.at(-1) ?? start);
    const value = graphText(
      torques.map((torque, i) => ({ torque: torque.value, time: tidy((times[i]?.value ?? 0) / hours) })),
    );
    const isDay = hours >= DEFAULTS.hoursPerDay && hours <= 24;
    return isDay
      ? [
          { key: 'loadGraph', value, from },
          { key: 'hoursPerDay', value: hours, from: [], isWeak: true },
        ]
      : [{ from }];
  }
  return [];
}

/** What is said of a graph in a task of this kind. Only a drive holds the steps; elsewhere they are quoted back whole. */
export const graphClaims = (graph: Claim[], kind: TaskKind): Claim[] =>
  graph.filter(({ key }) => key === 'hoursPerDay' || (key && kind === 'drive'));

/** The graph as a drive's flat input, if the text has one whose times make a whole. */
export function readGraph(words: Word[]): Claim[] {
  const isRelative = (word: Word, at: number): boolean =>
    word.numeral !== undefined &&
    word.numeral.value < 1 &&
    words[at + 1]?.gap.length === 0 &&
    shareOf(words[at + 1]) !== undefined;
  const opener = words.findIndex((word) => is(word, 'graph'));
  if (opener < 0 && !words.some((word) => shareOf(word))) return [];
  const relative =
    opener < 0
      ? words.findIndex((word, at) => isRelative(word, at) || (word.numeral && termAt(words, at)?.of === 'time'))
      : -1;
  const inHours = opener >= 0 || relative >= 0 ? graphInHours(words) : [];
  if (inHours.length > 0 || (opener < 0 && relative < 0)) return inHours;
  const start = opener < 0 ? Math.max(0, relative - 6) : opener + 1;
  const terms: Term[] = [];
  for (let at = start; at < Math.min(words.length, start + LONGEST_GRAPH); at++) {
    const term = termAt(words, at);
    if (!term && words[at]?.numeral && terms.length > 1) break;
    if (term) terms.push(term);
    at = term?.places.at(-1) ?? at;
  }
  // Terms with no letter take turns, and the times are those that add up to one.
  for (const parity of [1, 0]) {
    const times = terms.filter(({ of }, i) => (of ? of === 'time' : i % 2 === parity));
    const torques = terms.filter((term) => !times.includes(term));
    if (times.length < 2 || torques.length !== times.length || Math.abs(sum(times) - 1) > 0.02) continue;
    const value = graphText(torques.map((torque, i) => ({ torque: torque.value, time: times[i]?.value ?? 0 })));
    const from = placesFrom(opener < 0 ? (terms[0]?.places[0] ?? start) : opener, terms.at(-1)?.places.at(-1) ?? start);
    return [{ key: 'loadGraph', value, from }];
  }
  return [];
}
