import { once } from '../basics/index.js';
import { familyStart, readFamily } from './family.js';
import { readHead } from './head.js';
import { foldClimate, foldCode, UNIT } from './letters.js';
import { plainStarts } from './plain.js';

/** Where a unit's name could start: its letters, then a figure. */
const BOOK_START = /(?<![\p{L}\d.,/])(?:[125]?М?(?:КЦ|Ц|ПЧ|Ч)[ЧЦУСВХК\d]{0,3}[ФШ]?|Р[ГЧ][ЛСНП]{0,2}|RЕ) ?-? ?\d/gu;
const starts = once(
  () => new RegExp([BOOK_START.source, ...plainStarts().map((start) => `(?<![\\p{L}\\d.,/])${start}`)].join('|'), 'gu'),
);
const NUMBER = '\\d+(?:[,.]\\d+)?';
const CODE = '(?:[КЦ]В[Ы]?Х|ПШ[ЛП]|УХЛ ?-?\\d|[КЦПМВСШ][1-4]?У?|[УТО][\\dЗ]|[АДЕ])';
/** A field after a hyphen; after a space alone, only letter codes, which cannot be part of a duty. */
const NEXT_FIELD = new RegExp(
  `^(?: ?- ?(?:${NUMBER}${CODE}{0,4}|${CODE}{1,4})| ${CODE}{1,4}(?! ?[=:]))(?![А-ЯA-Z\\d]|[,.]\\d)`,
);
const SPECIFICATION = /^ ТУ ?\d[\d.-]*/;

export interface NamePlace {
  start: number;
  end: number;
  /** One letter and a spaced figure, such as «R 67», which may as well be a symbol with its value. */
  isUnsure?: true;
}

function findListed(folded: string): NamePlace | undefined {
  for (const { index: start } of folded.matchAll(starts())) {
    const ahead = folded.slice(start, start + 120);
    // "14 ч 125 Нм" holds a duty.
    if (ahead.startsWith('Ч ') && /\d ?$/.test(folded.slice(Math.max(0, start - 2), start))) continue;
    // And «км·ч-1» is a unit.
    if (/\p{L}[·∙⋅*×]$/u.test(folded.slice(Math.max(0, start - 2), start))) continue;
    const head = readHead(ahead);
    if (!head) continue;
    const name = ahead.slice(0, head.length);
    const window = name + foldClimate(ahead.slice(head.length));
    const tail = (/\d\D*$/.exec(name)?.index ?? 0) + 1;
    // So does "Ч 400 Нм".
    const isSpacedUnit = window[tail] === ' ' && UNIT.test(window.slice(tail));
    if (isSpacedUnit || (!head.size && !head.listed && !head.similar && !/\S-\S/.test(name))) continue;
    let length = head.length;
    if (name.startsWith('RЕ')) length += /^\d+(?:[,.]\d+)?/.exec(window.slice(length))?.[0].length ?? 0;
    for (let field = NEXT_FIELD.exec(window.slice(length)); field; field = NEXT_FIELD.exec(window.slice(length))) {
      const isSpaced = field[0].startsWith(' ');
      const after = window.slice(length + field[0].length);
      const isMeasured = isSpaced && /\d$/.test(field[0]) && /^ ?- ?\d/.test(field[0]) && UNIT.test(after);
      // "с реверсом", "в сутки", "M2 400": a preposition or a symbol, not a code.
      const isWord = /^ [ВСКАМ]$/.test(field[0]) && /^ (?!У[\dЗХ])[А-Я\d]/.test(after);
      const isSymbol = /^ [ТК]\d$/.test(field[0]) && /^ \d/.test(after);
      if (isMeasured || isWord || isSymbol) break;
      length += field[0].length;
    }
    length += SPECIFICATION.exec(window.slice(length))?.[0].length ?? 0;
    return { start, end: start + length };
  }
  return undefined;
}

function findFamily(text: string, folded: string): NamePlace | undefined {
  const letters = familyStart();
  letters.lastIndex = 0;
  for (let match = letters.exec(folded); match; match = letters.exec(folded)) {
    const start = match.index;
    const found = readFamily(folded.slice(start, start + 120));
    if (!found) continue;
    const end = start + found.length;
    const [name, after] = [text.slice(start, end), folded.slice(end, end + 12)];
    const isShort = found.unit.letters.length === 1;
    // «F 47 кН» and «РМ 500 Нм» are figures, and «к 47» has a preposition.
    if (/^\D+\d+$/.test(name) && (isShort || / /.test(name)) && UNIT.test(after)) continue;
    if (isShort && /^[а-я]|^[a-zА-Я] /.test(name)) continue;
    return { start, end, ...(isShort && name[1] === ' ' && { isUnsure: true }) };
  }
  return undefined;
}

/**
 * Finds the first designation inside a longer text. Its fields must be joined by hyphens there, since a spaced figure
 * may belong to the duty.
 */
export function findDesignation(text: string): NamePlace | undefined {
  const folded = foldCode(text);
  const [listed, other] = [findListed(folded), findFamily(text, folded)];
  if (!listed || !other) return listed ?? other;
  if (other.start !== listed.start) return other.start < listed.start ? other : listed;
  return other.end > listed.end ? other : listed;
}
