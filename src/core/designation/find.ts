import { once } from '../basics/index.js';
import { readHead } from './head.js';
import { foldClimate, foldCode } from './letters.js';
import { plainStarts } from './plain.js';

/** Where a unit's name could start: its letters, then a figure. */
const BOOK_START = /(?<![\p{L}\d.,/])(?:[125]?М?(?:КЦ|Ц|ПЧ|Ч)[ЧЦУСВХК\d]{0,3}[ФШ]?|Р[ГЧ][ЛСНП]{0,2}|RЕ) ?-? ?\d/gu;
const starts = once(
  () => new RegExp([BOOK_START.source, ...plainStarts().map((start) => `(?<![\\p{L}\\d.,/])${start}`)].join('|'), 'gu'),
);
/** What follows a number that is a measurement, and so no part of a designation. */
const UNIT =
  /^ ?(?:Н ?[·*×.]? ?М|NМ|N[·*. ]М|К?ВТ|КW|КН|КN|КГС|ОБ|RРМ|МИН|ПУСК|SТАRТ|ЧАС|Ч(?![А-Я-])|°|%|Н(?![А-Я])|\/|→|->)/;
const NUMBER = '\\d+(?:[,.]\\d+)?';
const CODE = '(?:[КЦ]В[Ы]?Х|ПШ[ЛП]|УХЛ ?-?\\d|[КЦПМВСШ][1-4]?У?|[УТО][\\dЗ]|[АДЕ])';
/** A field after a hyphen; after a space alone, only letter codes, which cannot be part of a duty. */
const NEXT_FIELD = new RegExp(
  `^(?: ?- ?(?:${NUMBER}${CODE}{0,4}|${CODE}{1,4})| ${CODE}{1,4}(?! ?[=:]))(?![А-ЯA-Z\\d]|[,.]\\d)`,
);
const SPECIFICATION = /^ ТУ ?\d[\d.-]*/;

/**
 * Finds a designation inside a longer text. Its fields must be joined by hyphens there, since a spaced figure
 * may belong to the duty.
 */
export function findDesignation(text: string): { start: number; end: number } | undefined {
  const folded = foldCode(text);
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
    if (isSpacedUnit || (!head.size && !head.listed && !/\S-\S/.test(name))) continue;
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
