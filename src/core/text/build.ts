// A reducer's build said in words: «полый вал», «на фланце слева», «вход К2».

import { flatMap } from '../basics/index.js';
import { endCode, hollowCode } from '../designation/index.js';
import type { Claim } from './claims.js';
import { denialOf } from './denial.js';
import { is, isIdle, isJoined, reach, senseOf, type Word } from './words.js';

const sideOf = (word: Word | undefined): string | undefined => {
  const side = senseOf(word, 'side')?.arg;
  return side === 'in' || side === 'out' ? side : undefined;
};
const traitOf = (word: Word | undefined): string => senseOf(word, 'trait')?.arg ?? '';
const endKey = (word: Word | undefined): string => (sideOf(word) === 'in' ? 'design.inputEnd' : 'design.outputEnd');

interface Shaft {
  isShaft: boolean;
  /** The place of the word that says which shaft, if any does. */
  side: number[];
  around: number[];
}

/** The shaft that the word at `index` is said of: «выходной вал – конический», «полый выходной вал». */
function shaftOf(words: Word[], index: number): Shaft {
  const describes = (word: Word): boolean => is(word, 'filler', 'shaft', 'shape', 'trait', 'must') && !sideOf(word);
  const [before, after] = [reach(words, index, -1, describes), reach(words, index, 1, describes)];
  const [left, right] = [index - before.length - 1, index + after.length + 1];
  const around = [...before, ...after];
  const hasShaft = (places: number[]): boolean => places.some((at) => is(words[at], 'shaft'));
  if (sideOf(words[left]) && isJoined(words[left + 1]) && hasShaft(before))
    return { side: [left], isShaft: true, around };
  const opensShaft = isJoined(words[right]) && sideOf(words[right]) && hasShaft([...after, right + 1]);
  // «цилиндрический выходной вал 47 об/мин» gives a type and a speed.
  const isMeasured = words[right + 2]?.numeral && is(words[index], 'shape');
  if (opensShaft && !isMeasured && after.every((at) => !is(words[at], 'filler')))
    return { side: [right], isShaft: true, around };
  return { isShaft: is(words[index + 1], 'shaft') && isJoined(words[index + 1]), side: [], around };
}

function shapedEnd(words: Word[], index: number, shape: string): Claim[] {
  const { side, isShaft, around } = shaftOf(words, index);
  if (!isShaft || is(words[index + 1], 'reducer')) return [];
  const traits = around.filter((at) => ['inner', 'outer', 'long'].includes(traitOf(words[at])));
  const has = (trait: string): boolean => traits.some((at) => traitOf(words[at]) === trait);
  const value = endCode(shape, has('outer') ? 'outer' : has('inner') || has('long') ? 'inner' : undefined, has('long'));
  const from = [index, ...side, ...traits];
  const [at] = side;
  return [
    at === undefined
      ? { key: 'design.inputEnd', rivals: ['design.outputEnd'], value, from }
      : { key: endKey(words[at]), value, from },
  ];
}

/** «вход К2», «выходной конец Ц»: a printed code after its shaft. With a figure after it, К2 is a factor. */
function codedEnd(words: Word[], index: number, code: string): Claim[] {
  const side = reach(words, index, -1, (word) => isIdle(word) || sideOf(word) !== undefined).find((at) =>
    sideOf(words[at]),
  );
  const next = words[index + 1];
  const isFactor =
    is(words[index], 'name') &&
    next?.numeral &&
    isJoined(next) &&
    (next.gap.includes('=') || !is(words[index + 2], 'unit'));
  return side === undefined || isFactor ? [] : [{ key: endKey(words[side]), value: code, from: [index, side] }];
}

/** The ends of shafts. They are read before the rest, as they decide whether «цилиндрический» is an end or a type. */
export function readEnds(words: Word[]): Claim[] {
  return flatMap(words, (word, at) => {
    const [shape, code] = [senseOf(word, 'shape'), senseOf(word, 'end')];
    return shape ? shapedEnd(words, at, shape.arg) : code ? codedEnd(words, at, code.arg) : [];
  });
}

function hollowEnd(words: Word[], index: number, isWorm: boolean): Claim[] {
  const { side, around } = shaftOf(words, index);
  if (sideOf(words[side[0] ?? -1]) === 'in') return [];
  const traits = around.filter((at) => ['splined', 'keyed', 'clamped', 'asymmetric'].includes(traitOf(words[at])));
  const value = hollowCode(
    traits.map((at) => traitOf(words[at])),
    isWorm,
  );
  return [{ key: 'design.outputEnd', value, from: [index, ...side, ...traits] }];
}

/** The options whose codes depend on the type. What is not wanted is left to be quoted back. */
export function readBuild(words: Word[], type: string | undefined, hasTwoWorms: boolean): Claim[] {
  const left = words.findIndex((word) => senseOf(word, 'mount')?.arg === 'left');
  return flatMap(words, (word, at): Claim[] => {
    const [mount, trait] = [senseOf(word, 'mount')?.arg, traitOf(word)];
    if ((!mount && !trait) || denialOf(words, at) !== undefined) return [];
    if (mount) {
      const codes: Record<string, number> =
        type === 'bevel-helical'
          ? { foot: 1, arm: 2, flange: 6 }
          : { foot: 2, flange: left < 0 ? 6 : 7, arm: left < 0 ? 8 : 9 };
      const value = codes[mount];
      return value ? [{ key: 'design.mounting', value, from: mount === 'foot' || left < 0 ? [at] : [at, left] }] : [];
    }
    if (trait === 'hollow') return hollowEnd(words, at, type === 'worm');
    const [side] = trait === 'vertical' || trait === 'two-ended' ? shaftOf(words, at).side : [];
    if (side === undefined) return [];
    const isInput = sideOf(words[side]) === 'in';
    if (trait === 'vertical' && type && type !== 'worm') return [];
    if (trait === 'vertical')
      return [{ key: 'design.position', value: isInput ? 5 : 3, from: [at, side], isWeak: true }];
    const [output, input] = (type ?? 'worm') === 'worm' && !hasTwoWorms ? [53, 61] : [13, 31];
    return [{ key: 'design.assembly', value: isInput ? input : output, from: [at, side] }];
  });
}
