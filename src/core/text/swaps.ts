// One element of a scheme in the place of another: «ремень заменить цепью», «вместо цепи муфта».

import type { Claim } from './claims.js';
import { editScheme, isBelt, kindOf, type Link } from './scheme.js';
import { is, isIdle, placesFrom, reach, type Word } from './words.js';

/** Of two elements with a verb of replacing between them or just before them, the first is denied. */
export function withSwap(words: Word[], links: Link[]): Link[] {
  return links.map((link, i) => {
    const next = links[i + 1];
    if (!next || link.isDenied || next.isDenied) return link;
    const between = placesFrom(link.at + 1, next.at - 1);
    const before = reach(words, link.at, -1, (word) => isIdle(word) || is(word, 'side', 'replace'));
    const verb = [...between, ...before].find((at) => is(words[at], 'replace'));
    const isPhrase =
      reach(words, link.at, 1, (word, at) => at <= next.at && !is(word, 'reducer', 'and', 'not') && !word.numeral)
        .length > between.length;
    return verb !== undefined && isPhrase ? { ...link, isDenied: true, with: [...link.with, ...between, verb] } : link;
  });
}

/** An edit of a known scheme. What is replaced must stand in it exactly once, or have its shaft named. */
export function swapInScheme(words: Word[], links: Link[], scheme: string[], isGearmotor: boolean): Claim[] {
  const [old, fresh] = [links.find(({ isDenied }) => isDenied), links.find(({ isDenied }) => !isDenied)];
  if (!old || !fresh || links.length > 2 || kindOf(old) === kindOf(fresh))
    return editScheme(links, scheme, isGearmotor);
  const named = old.shafts.length > 0 || kindOf(old) !== 'coupling' ? old.shafts : fresh.shafts;
  const shafts = scheme
    .flatMap((kind, i): Link['shafts'] =>
      kind === kindOf(old) || (old.kind === 'v-belt' && isBelt(kind))
        ? [i < scheme.indexOf('reducer') ? 'input' : 'output']
        : [],
    )
    .filter((shaft) => named.length === 0 || named.includes(shaft));
  if (shafts.length !== 1) {
    const code = shafts.length === 0 ? 'swap-absent' : 'swap-twice';
    const from = links.flatMap((link) => [link.at, ...link.with]);
    return [{ from, error: { code, text: words[old.at]?.text ?? '' } }];
  }
  return editScheme([old, kindOf(old) === 'coupling' ? { ...fresh, shafts } : fresh], scheme, isGearmotor);
}
