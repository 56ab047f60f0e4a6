// Stage 1: a text as runs of letters, runs of digits, and the signs that are read as words.

export interface Token {
  text: string;
  /** Its spelling as the vocabulary keeps it. */
  key: string;
  /** Set for digits; NaN if they are no one number. */
  value?: number;
  start: number;
  end: number;
  /** The spaces and punctuation before it. */
  gap: string;
}

/** Latin letters as their Cyrillic twins, and the Ukrainian and Belarusian letters as the nearest of the rest. */
const TWINS = new Map([...'abcehkmoptxyёєіїў'].map((letter, i) => [letter, 'авсенкмортхуееiiу'[i] ?? letter]));

/** One spelling for all that look alike. */
export function skeleton(word: string): string {
  // A lone lower-case Latin h is hours, and never the newton's Н.
  if (word === 'h') return word;
  const lower = word.toLowerCase();
  if (/^[а-я]*$/.test(lower)) return lower;
  let key = '';
  for (const letter of lower) if (letter !== "'") key += TWINS.get(letter) ?? letter;
  return key;
}

const TOKEN =
  /\d+(?:[.,]\d+)*(?:[eE][+-]?\d{1,2}(?!\d))?|(?<![^\s=])\.\d+|\p{L}+(?:'\p{L}+)?|[%°#@$€₽]|(?<=\d)"|(?<=(?<![\d.,])[13])~/gu;
/** A scan's «З50» or «35О», with a letter for a digit: no one number, and not its digits alone. */
const SMUDGED = /(?:З+[.,]?\d|[ОO][.,]\d|\d+(?:[.,]\d*)?[ЗОO]+(?!\p{L}))(?:[.,]?[\dЗОO])*/uy;
/** A word with a digit in it, such as n1, T2P or 1Ц2У. */
const MIXED = /\d?\p{L}{1,4}\d(?!\d|[.,]\d)\p{L}{0,7}|\d\p{L}{2,3}/uy;

function toNumber(text: string): number {
  if (text.length < 7) return Number(text.replace(',', '.'));
  // "1,200.5" and "1.200.000" group thousands; any other run of marks is not one number.
  const grouped = /^\d{1,3}(?:([.,])\d{3})(?:\1\d{3})*(?:(?!\1)[.,]\d+)?$/.exec(text)?.[1];
  const isGrouped = grouped && (text.match(/[.,]/g)?.length ?? 0) > 1;
  return Number((isGrouped ? text.replaceAll(grouped, '') : text).replace(',', '.'));
}

/** `isWord` says which runs of letters and digits are single words, given the text that follows them. */
export function tokenize(text: string, isWord: (key: string, after: string) => boolean): Token[] {
  const tokens: Token[] = [];
  let end = 0;
  TOKEN.lastIndex = 0;
  for (let match = TOKEN.exec(text); match; match = TOKEN.exec(text)) {
    const start = match.index;
    // A run that a space ends is neither mixed nor smudged.
    const runsOn = text[TOKEN.lastIndex] !== ' ';
    MIXED.lastIndex = start;
    const mixed = runsOn ? MIXED.exec(text)?.[0] : undefined;
    const word = mixed && isWord(skeleton(mixed), text.slice(MIXED.lastIndex, MIXED.lastIndex + 3)) ? mixed : undefined;
    SMUDGED.lastIndex = start;
    const smudged = runsOn ? SMUDGED.exec(text)?.[0] : undefined;
    const piece = smudged ?? word ?? match[0];
    const value = smudged || (!word && /^[\d.]/.test(piece)) ? toNumber(piece) : undefined;
    const key = value === undefined ? skeleton(piece) : piece;
    tokens.push({ text: piece, key, value, start, end: start + piece.length, gap: text.slice(end, start) });
    end = start + piece.length;
    TOKEN.lastIndex = end;
  }
  return tokens;
}
