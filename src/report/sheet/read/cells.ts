// One cell under its heading.
import type { Notice } from '../../../core/explain/index.js';
import { INPUTS, type Values } from '../../../core/request/index.js';
import {
  boundIn,
  is,
  type Label,
  normalize,
  type Part,
  partHeading,
  readAnswer,
  readConditions,
  readLabel,
  toWords,
} from '../../../core/text/index.js';
import { type CellValue, cellText } from '../limits.js';
import { holdsLimit, limited } from './bounds.js';
import type { Budget } from './budget.js';
import type { Column } from './header.js';
import { letterForDigit, plainNumber } from './numbers.js';
import { isAmendedDitto, isDitto } from './phrases.js';

type Kind = 'select' | 'drive';

interface Read {
  values?: Values;
  parts?: Part[];
  errors?: Notice[];
  notes?: Notice[];
}

const LONGEST_CELL = 300;
/** A longer cell costs the text reader more than its share. */
const USUAL_CELL = 15;

const hasUnit = (text: string): boolean => toWords(normalize(text)).some((word) => is(word, 'unit'));
const failed = (code: Notice['code'], { heading }: Column, text: string, more?: { letter: string }): Read => ({
  errors: [{ code, column: heading, text: text.slice(0, 60), ...more }],
});

function readFigure({ keys: [key = ''], scale, part, bound }: Label, number: number, kind: Kind): Read {
  const value = scale === 1 ? number : Number((number * scale).toPrecision(8));
  if (part) return { parts: [{ ...part, value }] };
  return { values: bound ? limited(key, value, bound, kind) : { [key]: value } };
}

/** «0,5 с⁻¹» counts turns under n, and radians under ω. */
function readPerSecond({ heading }: Column, text: string, kind: Kind): Read | undefined {
  const [, digits, unit] = /^([\d.,]+) ?([сcs]-1| 1\/[сcs])$/.exec(normalize(text)) ?? [];
  const number = plainNumber(digits, true);
  if (number === undefined) return undefined;
  const label = readLabel(`${partHeading(heading).name}, ${unit}`, kind);
  const counted = label.perSecond;
  return counted && { ...readFigure(label, number, kind), notes: [{ code: 'per-second', text, counted }] };
}

/** «7:30» of a day or of a shift. */
function readClock(column: Column, text: string, kind: Kind): Read | undefined {
  const [, hours, minutes] = /^(\d\d?):([0-5]\d)$/.exec(text) ?? [];
  const label = column[kind];
  if (!hours || label.scale !== 1 || !/^(hoursPerDay|part\.shiftHours)$/.test(label.keys[0] ?? '')) return undefined;
  return readFigure(label, Number(hours) + Number(minutes) / 60, kind);
}

const RANGE = /^(?:от |свыше )?(\d+(?:[.,]\d+)?) ?(?:[-–—÷]|\.{2,3}|до) ?(\d+(?:[.,]\d+)?)( ?\D*)$/i;
/** The books' tables give these by bands, and a band is taken at its harder end. */
const BANDED = ['hoursPerDay', 'startsPerHour', 'dutyCycle', 'ambient'];
/** Tables shorten «свыше». */
const spelt = (text: string): string => text.replace(/^св(?:\. ?| )(?=\d)/i, 'свыше ');

/** A range of a figure that needs one value, or a limit on one that takes limits. */
function readEnds(column: Column, text: string, kind: Kind): Read | undefined {
  const label = column[kind];
  const [key = ''] = label.keys;
  const plain = normalize(spelt(text));
  const [, low, high, unit = ''] = RANGE.exec(plain) ?? [];
  const [least, most] = [plainNumber(low, true), plainNumber(high, true)];
  if (least !== undefined && most !== undefined && least < most) {
    if (kind === 'drive' && INPUTS.has(`${key}Range`)) return { values: { [`${key}Range`]: `${least}-${most}` } };
    if (!label.part && !INPUTS.get(key)?.quantity) return undefined;
    if (!BANDED.includes(key)) return failed('cell-range', column, text);
    const top = unit || label.isVague ? readWords(column, `${most}${unit}`, kind) : readFigure(label, most, kind);
    return { ...top, notes: [{ code: 'cell-range-top', column: column.heading, text }] };
  }
  const [, sign = '', digits] = /^(\D+?) ?([\d.,]+)$/.exec(plain) ?? [];
  const [bound, number] = [holdsLimit(key) && boundIn(sign), plainNumber(digits)];
  return bound && number && toWords(sign).length < 2 ? readFigure({ ...label, bound }, number, kind) : undefined;
}

/** Tables shorten a load's character to a word. One that does not say how hard is taken for the usual, with a note. */
const LOADS: [RegExp, string, isGuess?: true][] = [
  [/^(пост(оянн(ая|ый|ое))?|спок|равн(ом)?|const(ant)?)\.?$/i, 'uniform'],
  [/^(с )?толчк(и|ами)$|^shocks?$/i, 'moderate', true],
  [/^(с )?удар(ы|ами|\.)?$|^impacts?$/i, 'heavy', true],
];

function readLoad(column: Column, text: string, kind: Kind): Read | undefined {
  const { keys, isVague } = column[kind];
  const [, load, isGuess] = ((keys[0] === 'load' || isVague) && LOADS.find(([pattern]) => pattern.test(text))) || [];
  if (!load) return undefined;
  return { values: { load }, notes: isGuess && [{ code: 'cell-load', column: column.heading, text, cause: load }] };
}

function readWords(column: Column, text: string, kind: Kind): Read {
  const {
    keys: [key = ''],
    scale,
    part,
    isVague,
  } = column[kind];
  const reversing = key === 'reversing' && /^(н\/?е?\.? ?)?р(?:ев(?:ерс)?)?\.?$/i.exec(text);
  if (reversing) return { values: { reversing: !reversing[1] } };
  if (part || isVague) {
    const { values, parts, errors, notes, unread } = readConditions(isVague ? text : `${part?.name} = ${text}`, kind);
    const isRead = unread.length === 0 && parts.length + Object.keys(values).length > 0;
    if (isRead || errors.length > 0) return { values, parts, errors, notes };
    if (part) return failed('cell-unread', column, text);
  }
  const { values, errors, doubts, unread, notes } = readAnswer(text, isVague ? 'load' : key, kind);
  if (errors.length > 0) return { errors };
  if (doubts.length > 0) return failed(/\d/.test(text) ? 'cell-ambiguous' : 'cell-unread', column, text);
  // Whether "около 2" is in the heading's unit or in the usual one cannot be told.
  const isScaled = scale === 1 || hasUnit(text);
  // In «8+8» the second figure is no temperature.
  const isSum = /^[\d\s.,]+[-+−][\d\s.,]+$/.test(text) && Object.keys(values).length > 1;
  const isRead = unread.length === 0 && Object.keys(values).length > 0 && isScaled && !isSum;
  return isRead ? { values, notes } : failed(isVague ? 'cell-vague' : 'cell-unread', column, text);
}

/** Words repeat down a column, so each is read once. */
export class CellReader {
  private readonly known = new Map<string, Read>();

  constructor(private readonly budget: Budget) {}

  read(column: Column, cell: CellValue, kind: Kind): Read {
    const label = column[kind];
    const [key, rival] = label.keys;
    const text = cellText(cell).slice(0, LONGEST_CELL);
    if (!key || key === 'who') return {};
    if (rival) return failed('cell-ambiguous', column, text);
    if (cell instanceof Date) return failed('cell-date', column, text);
    if (/^=.*[-+*/(A-Z]|^=$/.test(text)) return failed('cell-formula', column, text);
    if (isAmendedDitto(text) && !isDitto(text)) return failed('cell-ditto', column, text);
    // A spreadsheet's own error, such as #DIV/0!.
    if (text.startsWith('#')) return failed('cell-unread', column, text);
    const isOfPi = text.includes('π') && !column.heading.includes('π');
    const isFigure = label.part || INPUTS.get(key)?.quantity;
    // In kN or kN·m, three decimals are decimals.
    const number = isFigure ? plainNumber(isOfPi ? normalize(text) : cell, label.scale >= 1000) : undefined;
    // «Перегрузка 50 %» may be over the load, or a slip for 150 %.
    if (number !== undefined && label.part?.slot === 'overload' && number * label.scale < 1)
      return failed('cell-overload', column, text);
    if (number !== undefined && !label.unit)
      return label.isVague ? failed('cell-vague', column, text) : readFigure(label, number, kind);

    const letter = isFigure && letterForDigit(text);
    if (letter) return failed('cell-letter', column, text, { letter });

    const id = `${kind} ${column.heading} ${text}`;
    const known = this.known.get(id);
    if (known) return known;
    this.budget.spend('phrases', Math.max(1, text.length / USUAL_CELL) ** 1.5);
    const read =
      readPerSecond(column, text, kind) ??
      readClock(column, text, kind) ??
      readEnds(column, text, kind) ??
      readLoad(column, text, kind) ??
      readWords(column, number === undefined ? spelt(text) : `${number} ${label.unit}`, kind);
    this.known.set(id, read);
    return read;
  }
}
