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

/** U2, UHL4, UKHL4, YXL4 and the like, once folded. A figure must come before: in "1ЦУ-160 u2" it is the ratio. */
const LATIN_CLIMATE = /(?<=\d.*)(?:U(?=-?\d(?![,.]?\d))|[UУ](?:КН|[НХ])[LЛ](?= ?-?\d))/g;

/** Spells a Latin climate in Cyrillic, in folded text that follows a unit's name. The length is kept. */
export const foldClimate = (fields: string): string =>
  fields.replace(LATIN_CLIMATE, (letters) => (letters === 'U' ? 'У' : 'УХЛ'.padEnd(letters.length)));

/** The same for a climate that stands alone, with no hyphen in it. */
export const foldLoneClimate = (code: string): string => code.replace(/^[UУ](?:КН|[НХ])[LЛ]/, 'УХЛ').replace(/^U/, 'У');

const SERIES_LETTERS: Record<string, string> = { ch: 'Ч', ts: 'Ц', tz: 'Ц', c: 'Ц', u: 'У', p: 'П', k: 'К', m: 'М' };
const LATIN_SERIES =
  /(?<![\p{L}\d])(?:M?(?:P|Ts|Tz|C)?Ch2?|[12]?(?:Ts|Tz|C)2?U|2(?:Ts|Tz|C)2|5?K(?:Ts|Tz|C)[123])(?= ?- ?\d{2})/giu;

/** "Ch-100-40" and "1Ts2U-160", as people with a Latin keyboard write the series. */
export const transliterateSeries = (text: string): string =>
  text.replace(LATIN_SERIES, (name) =>
    name.replace(/ch|t[sz]|[cupkm]/gi, (letters) => SERIES_LETTERS[letters.toLowerCase()] ?? letters),
  );

/** A short text as the code of an end, a position or a climate, if it looks like one. */
export const asCode = (text: string): string | undefined =>
  /^\p{L}{1,3}\d?у?$/u.test(text) ? foldCode(text).replace(/(?<=.)У$/, 'у') : undefined;

/** In folded text, what follows a number that is a measurement, and so no part of a designation. */
export const UNIT =
  /^ ?(?:Н ?[·*×.]? ?М|NМ|N[·*. ]М|К?ВТ|КW|КН|КN|КГС|ОБ|RРМ|МИН|ПУСК|SТАRТ|ЧАС|Ч(?![А-Я-])|°|%|Н(?![А-Я])|\/|→|->)/;
