const LOOK_ALIKES: Record<string, string> = {
  a: 'а',
  b: 'в',
  c: 'с',
  e: 'е',
  ё: 'е',
  h: 'н',
  k: 'к',
  m: 'м',
  o: 'о',
  p: 'р',
  t: 'т',
  x: 'х',
  y: 'у',
};

/** One spelling for all that look alike: lower case, with Latin letters as their Cyrillic twins. */
export function skeleton(word: string): string {
  // A lone lower-case Latin h is hours, and never the newton's Н.
  if (word === 'h') return 'нr';
  const lower = word.toLowerCase();
  return /[a-yё]/.test(lower) ? lower.replace(/[abceёhkmoptxy]/g, (letter) => LOOK_ALIKES[letter] ?? letter) : lower;
}

export interface Token {
  text: string;
  key: string;
  /** Set for a number. */
  value?: number;
  start: number;
  end: number;
  /** The spaces and punctuation before it. */
  gap: string;
}

const TOKEN = /\d+(?:[.,]\d+)*(?:[eE][+-]?\d{1,2}(?!\d))?|\p{L}+|[%°]/gu;
/** A word with a digit in it, such as n1, T2P or 1Ц2У. */
const SYMBOL = /\d?\p{L}{1,4}\d(?!\d|[.,]\d)\p{L}{0,7}|\d\p{L}{2,3}/uy;

function toNumber(text: string): number {
  // "1,200.5" and "1.200.000" group thousands; any other run of marks is not one number.
  const grouped = /^\d{1,3}(?:([.,])\d{3})(?:\1\d{3})*(?:(?!\1)[.,]\d+)?$/.exec(text)?.[1];
  const isGrouped = grouped && (text.match(/[.,]/g)?.length ?? 0) > 1;
  return Number((isGrouped ? text.replaceAll(grouped, '') : text).replace(',', '.'));
}

/** Splits text into words and numbers. `isWord` says which runs of letters and digits are single words. */
export function tokenize(text: string, isWord: (key: string) => boolean): Token[] {
  const tokens: Token[] = [];
  let end = 0;
  TOKEN.lastIndex = 0;
  for (let match = TOKEN.exec(text); match; match = TOKEN.exec(text)) {
    const start = match.index;
    SYMBOL.lastIndex = start;
    const symbol = SYMBOL.exec(text)?.[0];
    const word = symbol && isWord(skeleton(symbol)) ? symbol : undefined;
    const piece = word ?? match[0];
    const value = !word && /^\d/.test(piece) ? toNumber(piece) : undefined;
    tokens.push({
      text: piece,
      key: value === undefined ? skeleton(piece) : piece,
      value,
      start,
      end: start + piece.length,
      gap: text.slice(end, start),
    });
    end = start + piece.length;
    TOKEN.lastIndex = end;
  }
  return tokens;
}
