// The words of every language under locales/, and what each may mean. docs/text.md explains the roles.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { assetPath, once, prepared } from '../basics/index.js';
import { allSeries } from '../catalog/index.js';
import type { Value } from '../request/index.js';
import { skeleton, type Token, tokenize } from './tokens.js';

/** One meaning of a phrase. `unit:power:0.001 side=motor` is a role, an argument, a scale and an attribute. */
export interface Sense {
  role: string;
  arg: string;
  scale: number;
  /** For a noun, a symbol or a figure that is no input: those that its argument lists. */
  dimensions: readonly string[];
  /** For a condition: the inputs that its argument sets. */
  settings: readonly [string, Value][];
  /** Whose figure it speaks of. */
  side?: string;
  /** Which figure of its kind it speaks of: a peak, a radial load, a life. */
  mark?: string;
  /** For a unit, the figure that it stands for by itself: «киловаттник» is one kilowatt. */
  value?: number;
  /** For a unit, the largest figure that it is the unit of. */
  max?: number;
  /** It holds only when no other word follows, or when it is written onto its figure. */
  isShy?: boolean;
  /** It holds only as this very spelling, or when it is written onto its figure. */
  exact?: string;
}

interface Node {
  words?: Map<string, Node>;
  stems?: Map<string, Node>;
  /** The lengths of its stems, longest first, by their first letters. */
  lengths?: Map<string, number[]>;
  senses?: Sense[];
}

const SHORTEST_STEM = 2;

function toSetting(pair: string): [string, Value] {
  const [key = '', text = ''] = pair.split('=');
  return [key, text === 'true' ? true : text === 'false' ? false : /^[\d.]+$/.test(text) ? Number(text) : text];
}

export function toSense(head: string): Sense {
  const [name = '', ...attributes] = head.split(' ');
  const [role = '', arg = '', scale = 1] = name.split(':');
  const { side, mark, value, max } = Object.fromEntries(attributes.map((pair) => pair.split('=')));
  const isShy = attributes.includes('shy');
  return {
    role,
    arg,
    scale: Number(scale),
    dimensions: role === 'noun' || role === 'symbol' || role === 'other' ? arg.split(',') : [],
    settings: role === 'set' || role === 'weak' ? arg.split(',').map(toSetting) : [],
    side,
    mark,
    value: value && Number(value),
    max: max && Number(max),
    isShy,
    exact: undefined,
  };
}

/** `sense` with another owner and mark. Spelt out, since a spread's object has a shape of its own, which slows all that reads it. */
export const owned = (sense: Sense, side: string | undefined, mark = sense.mark, exact = sense.exact): Sense => ({
  role: sense.role,
  arg: sense.arg,
  scale: sense.scale,
  dimensions: sense.dimensions,
  settings: sense.settings,
  side,
  mark,
  value: sense.value,
  max: sense.max,
  isShy: sense.isShy,
  exact,
});

export function linesOf(language: string, file: string): string[][] {
  const path = assetPath('locales', language, file);
  const lines = existsSync(path) ? readFileSync(path, 'utf8').split(/\r?\n/) : [];
  return lines.filter((line) => line && !line.startsWith('#')).map((line) => line.split('\t'));
}

/** Roles whose phrases are parts of words, kept apart from the phrases proper. */
const PARTS = ['index', 'ending', 'genitive', 'adjective', 'plural', 'spelling'];

interface Lexicon {
  root: Node;
  withDigits: Set<string>;
  /** The first letters of the number words. */
  ofNumbers: Set<string>;
  parts: Map<string, Map<string, Sense>>;
}

const newNode = (): Node => ({ words: undefined, stems: undefined, lengths: undefined, senses: undefined });

function addPhrase({ root, withDigits, ofNumbers }: Omit<Lexicon, 'parts'>, sense: Sense, phrase: string): void {
  const exact = phrase.startsWith('=') ? phrase.slice(1) : undefined;
  let node = root;
  for (const word of (exact ?? phrase).split(' ')) {
    const isStem = word.endsWith('*');
    const key = skeleton(isStem ? word.slice(0, -1) : word);
    const branches = node[isStem ? 'stems' : 'words'] ?? new Map<string, Node>();
    node[isStem ? 'stems' : 'words'] = branches;
    if (isStem) {
      const start = key.slice(0, SHORTEST_STEM);
      node.lengths ??= new Map();
      node.lengths.set(
        start,
        [...new Set(node.lengths.get(start)).add(key.length)].sort((a, b) => b - a),
      );
    }
    if (/\d/.test(key)) withDigits.add(key);
    if (sense.role === 'number') ofNumbers.add(key.slice(0, SHORTEST_STEM));
    node = branches.get(key) ?? newNode();
    branches.set(key, node);
  }
  node.senses = [...(node.senses ?? []), exact ? owned(sense, sense.side, sense.mark, exact) : sense];
}

function toLexicon(lines: string[][]): Lexicon {
  const root = newNode();
  const [withDigits, ofNumbers] = [new Set<string>(), new Set<string>()];
  const parts = new Map(PARTS.map((role) => [role, new Map<string, Sense>()]));
  for (const [head = '', phrases = ''] of lines) {
    const sense = toSense(head);
    const ofPart = parts.get(sense.role);
    for (const phrase of phrases.split(' | ')) {
      if (ofPart)
        ofPart.set(skeleton(phrase.replace('*', '')), sense.role === 'spelling' ? { ...sense, arg: phrase } : sense);
      else addPhrase({ root, withDigits, ofNumbers }, sense, phrase);
    }
  }
  return { root, withDigits, ofNumbers, parts };
}

const lexicon = once(() => {
  // Every language is understood in either interface. Of a phrase's senses, the first two languages' come first.
  const languages = [...new Set(['ru', 'en', ...readdirSync(assetPath('locales')).sort()])];
  const lines = languages.flatMap((language) => linesOf(language, 'words.tsv'));
  for (const { id, pattern } of allSeries().filter(({ isImported }) => !isImported)) {
    lines.push([`set:series=${id}`, id]);
    if (pattern === 'worm') lines.push([`set:series=${id},gearmotor=true`, `М${id}`]);
  }
  const made = prepared(
    () => [lines.join('\n')],
    () => toLexicon(lines),
  );
  // An imported series' name may hold spaces and signs, which a line of the vocabulary cannot.
  for (const { id } of allSeries().filter(({ isImported }) => isImported)) {
    const phrase = tokenize(id, () => true).map(({ text }) => text);
    addPhrase(made, { ...toSense('set:series'), arg: `series=${id}`, settings: [['series', id]] }, phrase.join(' '));
  }
  return made;
});

export const isDigitWord = (key: string): boolean => lexicon().withDigits.has(key);

export const opensNumber = (key: string): boolean => lexicon().ofNumbers.has(key.slice(0, SHORTEST_STEM));

/** The indices of symbols, the endings of a kind of word, or the words whose misspellings are mended; by their skeletons. */
export const wordParts = (
  role: 'index' | 'ending' | 'genitive' | 'adjective' | 'plural' | 'spelling',
): ReadonlyMap<string, Sense> => lexicon().parts.get(role) ?? new Map();

export interface Match {
  senses: Sense[];
  length: number;
}

type Keyed = Pick<Token, 'key' | 'gap' | 'value'>;

function longer(
  best: Match | undefined,
  next: Node | undefined,
  tokens: Keyed[],
  from: number,
  depth: number,
): Match | undefined {
  const match = next && longest(next, tokens, from, depth + 1);
  return match && match.length > (best?.length ?? 0) ? match : best;
}

function longest(node: Node, tokens: Keyed[], from: number, depth: number): Match | undefined {
  const { words, stems, lengths, senses } = node;
  let best = senses && { senses, length: depth };
  const token = tokens[from + depth];
  if (!token || (!words && !stems)) return best;
  const { key, gap } = token;
  if (depth > 0 && gap !== ' ') {
    if (/[,;=():]/.test(gap)) return best;
    // A phrase may demand the sign before a word, "min -1", or that nothing is before it, "l _10".
    const sign = gap === '' ? '_' : gap.trim();
    if (sign.length === 1) best = longer(best, words?.get(sign + key), tokens, from, depth);
  }
  best = longer(best, words?.get(key), tokens, from, depth);
  if (!stems || token.value !== undefined) return best;
  for (const length of lengths?.get(key.slice(0, SHORTEST_STEM)) ?? [])
    if (length <= key.length) best = longer(best, stems.get(key.slice(0, length)), tokens, from, depth);
  return best;
}

/** The longest phrase at a token. Among equals a whole word beats a stem, and a longer stem a shorter. */
export const matchPhrase = (tokens: Keyed[], from: number): Match | undefined =>
  longest(lexicon().root, tokens, from, 0);

export const sensesOf = (key: string): Sense[] => matchPhrase([{ key, gap: '', value: undefined }], 0)?.senses ?? [];
