import { type CellValue, cellText } from '../limits.js';

/** A plain number. Three decimals may be a thousands mark, which the text reader knows how to doubt. */
export function plainNumber(cell: CellValue | undefined, hasNoThousands = false): number | undefined {
  if (typeof cell === 'number') return cell;
  if (typeof cell === 'string' && /^\d{1,9}(\.\d\d?)?$/.test(cell)) return Number(cell);
  // Accounting formats write −5 as (5) or 5-.
  const text = cellText(cell)
    .slice(0, 300)
    .replace(/[！-～]/g, (wide) => wide.normalize('NFKC'))
    .replace(/^'/, '')
    .replace('−', '-')
    .replace(/^\(([\d\s.,]+)\)$|^([\d\s.,]+)-$/, '-$1$2');
  if (!hasNoThousands && /^[1-9]\d{0,2}[.,]\d{3}$/.test(text)) return undefined;
  const digits = /^[-+]?\d{1,3}([\s'’]\d{3})+([.,]\d+)?$/.test(text) ? text.replace(/[\s'’]/g, '') : text;
  return /^[-+]?(\d+[.,]?\d*|[.,]\d+)(e[-+]?\d+)?$/i.test(digits) ? Number(digits.replace(',', '.')) : undefined;
}

const LOOK_ALIKES = 'ЗзОоOoбlIВBS';
const AMID_DIGITS = new RegExp(
  String.raw`(?<!\p{L})[${LOOK_ALIKES}](?=[${LOOK_ALIKES}]*[.,]?\d)|(?<=\d[.,]?)(?!об)[${LOOK_ALIKES}](?=[${LOOK_ALIKES}]*(?!\p{L}))|^[ЗОO](?= \d+$)|(?<=^\d+ )[ЗОO](?=[ЗОO]*$)`,
  'u',
);

/** The letter that a scan has put for a digit: «З50», «35О», «l,5». */
export const letterForDigit = (text: string): string | undefined => AMID_DIGITS.exec(text)?.[0];
