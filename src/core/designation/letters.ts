const LATIN = 'ABCEHKMOPTXY';
const CYRILLIC = 'АВСЕНКМОРТХУ';

/** Upper case, with Latin look-alikes as Cyrillic and every dash as a hyphen. The length is kept. */
export function foldCode(text: string): string {
  return text.replace(/[a-zA-Zа-яё‐-―−_]/g, (letter) => {
    const upper = letter.toUpperCase();
    return /[‐-―−_]/.test(letter) ? '-' : (CYRILLIC[LATIN.indexOf(upper)] ?? upper);
  });
}

/** A number as designations print it. */
export const withComma = (value: number): string => `${value}`.replace('.', ',');
