const TWINS = new Map([...'ABCEHKMOPTXY'].map((letter, i) => [letter, 'АВСЕНКМОРТХУ'[i] ?? letter]));

/** Upper case, with Latin look-alikes as Cyrillic and every dash as a hyphen. The length is kept. */
export function foldCode(text: string): string {
  const upper = text.toUpperCase();
  // A few letters, such as ß, grow in upper case.
  const even = upper.length === text.length ? upper : text.replace(/[a-zа-яё]+/g, (letters) => letters.toUpperCase());
  return even.replace(/[ABCEHKMOPTXY‐-―−_]/g, (letter) => TWINS.get(letter) ?? '-');
}

/** A number as designations print it. */
export const withComma = (value: number): string => `${value}`.replace('.', ',');
