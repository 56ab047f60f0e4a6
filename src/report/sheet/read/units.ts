// A unit that the text around a table gives to its columns.
import { UNKNOWN_FIGURE } from '../../../core/grading/index.js';
import { is, type Label, normalize, partHeading, toWords } from '../../../core/text/index.js';
import { SheetError } from '../limits.js';
import type { Footnoted } from './footnotes.js';
import { type Column, type Headings, isInput } from './header.js';
import { short } from './lists.js';
import { type Mention, mentionsIn } from './mentions.js';
import type { Remark } from './scales.js';
import { partByScope } from './scopes.js';

/** A column, and what it would be with a unit in its heading. */
interface Fit {
  column: Column;
  united: Column;
}

/** A unit that is denied is none; and what is asked for, or drawn, is no column of the task. */
const OF_ANSWERS =
  /(?<!\p{L})(?:не|not)\s*$|перевод|результат|ответ|чертеж|определить|найти|выразить|представить|привести|округл|вести|result|answer|drawing/iu;
/** Words that may follow a figure's name without making it another figure, as «скольжения» does. */
const LINKS = /^(?:дан|задан|указ|привед|выраж|измер|прин|запис|счита|везде|здесь|таблиц|given|is|are)/i;
const PLURAL = /(?:ости|[тлр]ы|илия|s)(?!\p{L})|(?<!\p{L})(?:все|all) /iu;
/** The layer of a table's text that is a line inside its body. */
const SECTION = 2;
const STEM = 5;

const keysOf = ({ select, drive }: Column): string[] => [...select.keys, ...drive.keys];
const sharesKey = (a: Column, b: Column): boolean => keysOf(a).some((key) => keysOf(b).includes(key));
const hasUnit = ({ select, drive }: Column): boolean => Boolean(select.hasUnit || drive.hasUnit);
const nameOf = ({ heading }: Column): string => partHeading(heading).name.replace(/\*+/g, '');

/** The words that tell one figure from another. */
const namesIn = (text: string): string[] =>
  toWords(normalize(text))
    .filter((word) => is(word, 'noun', 'name', 'symbol', 'side', 'mark', 'shaft'))
    .map((word) => word.text);
const stemsOf = (text: string): string[] =>
  normalize(text)
    .split(/[^\p{L}\d]+/u)
    .filter((word) => word.length > 0 && !/^[вис]$/i.test(word))
    .map((word) => (word.length < STEM - 1 ? word : word.slice(0, STEM).toLowerCase()));

/** The column has no unit, and the text has every word of its name. */
const isBareIn = (column: Column, text: string): boolean =>
  isInput(column) &&
  !column.student &&
  !hasUnit(column) &&
  namesIn(nameOf(column)).length > 0 &&
  stemsOf(nameOf(column)).every((stem) => stemsOf(text).includes(stem));

function differs({ column, united }: Fit): boolean {
  const measure = ({ keys, scale, unit }: Label): string => `${keys[0]} ${scale} ${unit}`;
  const kind = column.drive.keys.length > 0 ? 'drive' : 'select';
  return measure(column[kind]) !== measure(united[kind]);
}

function fitsOf({ unit, subject }: Mention, columns: Column[], headings: Headings): Fit[] {
  const stems = stemsOf(subject);
  return columns
    .filter((column) => !column.student && column.heading && !keysOf(column).includes('who'))
    .map((column) => ({ column, united: headings.of(`${nameOf(column)}, ${unit}`) }))
    .filter(({ united }) => isInput(united) && hasUnit(united))
    .filter(
      ({ column, united }) =>
        sharesKey(column, united) || (!hasUnit(column) && stemsOf(nameOf(column)).some((one) => stems.includes(one))),
    );
}

/** The columns that one item of a subject names: by its very words, or else by what it means. */
function namedBy(item: string, unit: string, fits: Fit[], headings: Headings): Fit[] {
  const words = toWords(normalize(item));
  const isOther = words.some(
    (word, at) =>
      is(words[at - 1], 'noun') &&
      (word.senses.length === 0 || is(word, 'other')) &&
      !word.value &&
      !LINKS.test(word.text),
  );
  if (isOther) return [];
  const names = namesIn(item).join(' ');
  const stems = stemsOf(names || item);
  const worded = fits.filter(({ column }) => stems.every((stem) => stemsOf(nameOf(column)).includes(stem)));
  const meant = (): Fit[] =>
    names ? fits.filter(({ united }) => sharesKey(united, headings.of(`${names}, ${unit}`))) : [];
  const named = stems.length > 0 && worded.length > 0 ? worded : meant();
  // «Скорость» is one of two speeds, with no telling which.
  return named.filter(({ column }) => !hasUnit(column)).length > 1 && !PLURAL.test(item) ? [] : named;
}

/** Gives the unit to the columns that it is said of. Refuses the file where figures might be read in a wrong one. */
function apply(mention: Mention, columns: Column[], headings: Headings, reach: 'all' | 'section' | 'some'): Remark[] {
  const { unit, subject } = mention;
  const text = short(mention.text);
  const [unread, unclear] = [
    [{ id: 'batch-title-unread-one', args: { text } }],
    (): SheetError => new SheetError('sheet-unit-unclear', { text }),
  ];
  if (OF_ANSWERS.test(subject)) return unread;
  if (!unit) {
    const stems = stemsOf(subject);
    const meant = namesIn(subject).map((name) => headings.of(name));
    const isOfColumn = columns.some(
      (one) =>
        isInput(one) &&
        !one.student &&
        (stemsOf(nameOf(one)).some((stem) => stems.includes(stem)) || meant.some((other) => sharesKey(one, other))),
    );
    if (isOfColumn || /значени|числа|таблиц|values/i.test(subject)) throw new SheetError('sheet-scaled', { text });
    return [];
  }
  const fits = fitsOf(mention, columns, headings);
  const bare = fits.filter(({ column }) => !hasUnit(column));
  const named = [...new Set(subject.split(/, | и | and /).flatMap((item) => namedBy(item, unit, fits, headings)))];
  const isNameless = namesIn(subject).length === 0;
  if (reach === 'some') {
    if ((named.length > 0 ? named : fits).some(differs)) throw unclear();
    return fits.length > 0 ? [] : unread;
  }
  const marked = fits.filter(({ column }) => column.heading.includes('*'));
  const meant =
    named.length > 0 ? named : isNameless ? (marked.length > 0 ? marked : bare.length === 1 ? bare : []) : [];
  if (meant.length === 0) {
    if (bare.some(differs) || columns.some((column) => isBareIn(column, subject))) throw unclear();
    if (bare.length === 0) return fits.length > 0 && !fits.every(differs) ? [] : unread;
  }
  const own = meant.filter(({ column }) => !hasUnit(column));
  const taken = meant.length === 0 ? bare : own.length > 0 || reach === 'all' ? own : meant;
  if (taken.length === 0)
    return meant.every(differs)
      ? meant.map(({ column }) => ({ id: 'batch-unit-overridden', args: { text, column: short(column.heading) } }))
      : [];
  return taken.map((fit) => {
    const { select, drive, makesDrive } = fit.united;
    Object.assign(fit.column, { select, drive, makesDrive, ...(differs(fit) && { notedUnit: text }) });
    return { id: 'batch-unit', args: { column: short(fit.column.heading), unit } };
  });
}

/** Sets the columns' units, and returns the text without the words that gave them. */
export function withUnits(noted: Footnoted, columns: Column[], headings: Headings): Footnoted {
  const remarks = [...noted.remarks];
  const titles = noted.titles.map((lines, layer) => {
    const { general, scoped, unclear } = partByScope(lines);
    for (const mention of [...scoped.map(({ text }) => text), ...unclear].flatMap(mentionsIn))
      remarks.push(...apply(mention, columns, headings, 'some'));
    return general.flatMap(mentionsIn).reduce((left, mention) => {
      remarks.push(...apply(mention, columns, headings, layer === SECTION ? 'section' : 'all'));
      const isAlone = mention.unit && !headings.states(mention.subject) && !/(?<!\p{L})\d/u.test(mention.subject);
      return isAlone ? left.map((line) => line.replace(mention.text, ';')) : left;
    }, lines);
  });
  for (const mention of noted.footnotes.flatMap(({ text }) => mentionsIn(text)))
    remarks.push(...apply(mention, columns, headings, 'some'));
  // Students may have answered in the note's unit or in the usual one.
  if (columns.some(({ notedUnit, select }) => notedUnit && select.keys[0] === 'torque'))
    for (const column of columns.filter(({ student = '' }) => /Torque$|^T_/.test(student)))
      if (!partHeading(column.heading).unit) column.student = UNKNOWN_FIGURE + column.heading.slice(0, 40);
  return { ...noted, titles, remarks };
}

/** A note stands by one table, and may be meant for the same bare column of another. */
export function unitsElsewhere(columns: Column[], noted: Column[]): Remark[] {
  return columns.flatMap((column) => {
    const text = !hasUnit(column) && !column.student && noted.find((one) => sharesKey(one, column))?.notedUnit;
    return text ? [{ id: 'batch-unit-elsewhere', args: { text, column: short(column.heading) } }] : [];
  });
}
