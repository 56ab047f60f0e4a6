// What a cell's formatting adds to its meaning.
import { isUnit } from '../../../../core/text/index.js';

const PLAIN = '0123456789-−–';
const RAISED = '⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁻⁻';

/** Text in superscript, so that 10³ does not become 103. */
export const raised = (text: string): string => text.replace(/[\d−–-]/g, (sign) => RAISED[PLAIN.indexOf(sign)] ?? sign);

/** A share that the sheet shows as a percentage. */
export const percent = (share: number): string => `${Number((100 * share).toPrecision(12))}%`;

const LATIN = 'adhpw\u00d7\u00b4\u00b0-';
const GREEK = 'αδηπω·×°-';

/** Text in the Symbol font, whose letters are stored as Latin ones or as private codes. */
export const symbols = (text: string): string =>
  text.replace(/./g, (sign) => {
    const plain = sign >= '\uf000' ? String.fromCharCode(sign.charCodeAt(0) & 0xff) : sign;
    return GREEK[LATIN.indexOf(plain)] ?? plain;
  });

const DAY_SECONDS = 86_400;

/** A time of day or a duration, from days: «7:30». */
export function clock(days: number): string {
  const seconds = Math.round(days * DAY_SECONDS);
  const rest = [Math.floor(seconds / 60) % 60, ...(seconds % 60 ? [seconds % 60] : [])];
  return [Math.floor(seconds / 3600), ...rest.map((one) => `${one}`.padStart(2, '0'))].join(':');
}

/** The unit that a number's format shows after it, as `0" кН"` does. */
export const shownUnit = (text = ''): string | undefined =>
  /\p{L}/u.test(text) && isUnit(text.trim()) ? text.trim() : undefined;

/** Three decimals get a fourth, or they might be thousands. */
export const withUnit = (number: number, unit: string): string =>
  `${`${Number(number.toPrecision(12))}`.replace(/\.\d{3}$/, '$&0')} ${unit}`;
