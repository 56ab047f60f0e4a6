// What a cell's formatting adds to its meaning.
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
