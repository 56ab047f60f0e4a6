import { readFileSync } from 'node:fs';
import { assetPath, once } from '../basics/index.js';
import { allSeries } from '../catalog/index.js';
import { skeleton, type Token } from './tokens.js';

/** `unit:torque:1000` is the role `unit`, the argument `torque` and the scale 1000. */
export interface Meaning {
  role: string;
  arg: string;
  scale: number;
}

interface Node {
  words?: Map<string, Node>;
  stems?: Map<string, Node>;
  meaning?: Meaning;
}

const SHORTEST_STEM = 2;
const LONGEST_STEM = 24;
const newNode = (): Node => ({ words: undefined, stems: undefined, meaning: undefined });

const lexicon = once(() => {
  const root = newNode();
  const withDigits = new Set<string>();
  function add(meaning: Meaning, phrase: string): void {
    let node = root;
    for (const word of phrase.split(' ')) {
      const isStem = word.endsWith('*');
      const key = skeleton(isStem ? word.slice(0, -1) : word);
      const kind = isStem ? 'stems' : 'words';
      const branches = node[kind] ?? new Map<string, Node>();
      node[kind] = branches;
      if (/\d/.test(key)) withDigits.add(key);
      node = branches.get(key) ?? newNode();
      branches.set(key, node);
    }
    node.meaning ??= meaning;
  }
  // Either language is understood in either interface.
  for (const language of ['ru', 'en']) {
    for (const line of readFileSync(assetPath('locales', language, 'words.tsv'), 'utf8').split(/\r?\n/)) {
      const [head = '', phrases] = line.split('\t');
      const [role = '', arg = '', scale = 1] = head.split(':');
      for (const phrase of phrases?.split(' | ') ?? []) add({ role, arg, scale: Number(scale) }, phrase);
    }
  }
  for (const { id, type } of allSeries()) {
    add({ role: 'set', arg: `series=${id}`, scale: 1 }, id);
    if (type === 'worm') add({ role: 'set', arg: `series=${id},gearmotor=true`, scale: 1 }, `М${id}`);
  }
  return { root, withDigits };
});

export const isDigitWord = (key: string): boolean => lexicon().withDigits.has(key);

type Match = { meaning: Meaning; length: number };

function longest(node: Node, tokens: Token[], from: number, depth: number): Match | undefined {
  let best = node.meaning && { meaning: node.meaning, length: depth };
  const token = tokens[from + depth];
  if (!token || (depth > 0 && /[,;=()]/.test(token.gap))) return best;
  const follow = (next: Node | undefined): void => {
    const match = next && longest(next, tokens, from, depth + 1);
    if (match && match.length > (best?.length ?? 0)) best = match;
  };
  follow(node.words?.get(token.key));
  if (!node.stems || token.value !== undefined) return best;
  for (let length = Math.min(token.key.length, LONGEST_STEM); length >= SHORTEST_STEM; length--) {
    follow(node.stems.get(token.key.slice(0, length)));
  }
  return best;
}

/** The longest phrase at a token. Among equals a whole word beats a stem, and a longer stem a shorter. */
export function matchPhrase(tokens: Token[], from: number): Match | undefined {
  return longest(lexicon().root, tokens, from, 0);
}
