// Stage 3b: a column that holds two or three quantities, as «Срок службы, лет / число смен» over «3/2», parted.
import { INPUTS } from '../../../core/request/index.js';
import { is, isUnit, normalize, partHeading, STUDENTS, toWords } from '../../../core/text/index.js';
import { type CellValue, cellText, isBlank, SheetError } from '../limits.js';
import { type Column, type Headings, isInput } from './header.js';
import { short } from './lists.js';
import type { Rectangle } from './tidy.js';

const LONGEST_HEADING = 120;
const MOST_QUANTITIES = 3;
const IN_HEADING = /\/|;|, | и | and | [×x] |\(/g;
/** These part two names even over a single figure. */
const SURE = /\/| и | and /g;
const IN_CELL = /\/|;|, | и | and |(?<=\d) ?[×xх] ?(?=\d)|\(/;
/** One quantity that is written as a quotient; and the speeds, which the text reader parts itself. */
const WHOLE = /=|^n1 ?\/ ?n2/i;
const QUOTIENTS = /^(part\.overload|motor\.startRatio)$/;
const UNITLESS = ['plain', 'percent', 'starts'];
const TIMES = /^part\.(runTime|restTime|years)$/;

const keyOf = ({ select, drive }: Column): string => `${select.keys[0] ?? drive.keys[0]} ${drive.stage}`;
const wordAt = (text: string, at: number): string =>
  `${/[^\s,(/]*$/.exec(text.slice(0, at))}${/^.[^\s,)/]*/.exec(text.slice(at))}`;
const trimmed = (text: string): string => text.replace(/^([^(]*)\)\s*$/, '$1').trim();

/** A unit alone, as in «пусков/час», names nothing. */
const isNamed = ({ heading }: Column): boolean =>
  toWords(normalize(partHeading(heading).name)).some(
    (word) => is(word, 'noun', 'name', 'label', 'set', 'symbol') && !is(word, 'unit'),
  );

/** The `count` different inputs that a heading names. */
function quantitiesIn(heading: string, count: number, headings: Headings, between = IN_HEADING): Column[] | undefined {
  const isOne = (column: Column): boolean => isInput(column) && !STUDENTS.includes(column.select.keys[0] ?? '');
  if (count === 1) return isOne(headings.of(heading)) ? [headings.of(heading)] : undefined;
  // A comma also stands before a unit, so it is tried last.
  const signs = [...heading.matchAll(between)].sort((a, b) => Number(a[0] === ', ') - Number(b[0] === ', '));
  for (const { 0: sign, index } of signs) {
    if (sign === '/' && isUnit(wordAt(heading, index))) continue;
    const first = headings.of(heading.slice(0, index).trim());
    const rest = isOne(first) && quantitiesIn(trimmed(heading.slice(index + sign.length)), count - 1, headings);
    if (!rest || rest.some((other) => keyOf(other) === keyOf(first))) continue;
    return [first, ...rest];
  }
  return undefined;
}

/** A bare figure under it would be read in a default unit, as a count or a ratio is not. */
function lacksUnit({ select, drive }: Column): boolean {
  const [key = ''] = [...select.keys, ...drive.keys];
  return (
    !select.hasUnit && !drive.hasUnit && (TIMES.test(key) || !UNITLESS.includes(INPUTS.get(key)?.quantity ?? 'plain'))
  );
}

/** The same quantity in `unit`. Leading words that do not change what it is, as in «Цикл: работа», may be passed over. */
function inUnit(column: Column, unit: string, headings: Headings): Column | undefined {
  const words = column.heading.split(/[\s:]+/);
  for (const name of words.map((_, at) => (at === 0 ? column.heading : words.slice(at).join(' ')))) {
    if (keyOf(headings.of(name)) !== keyOf(column)) continue;
    const united = headings.of(`${name}, ${unit}`);
    // «Работа» alone is a day's hours, and in «Работа/пауза, мин» a run.
    if (keyOf(united) === keyOf(column) || (column.select.mayBeShift && united.select.part)) return united;
  }
  return undefined;
}

/** The unit that ends a heading is of each quantity that has none. One that needs another unit refuses the file. */
function shareUnit(heading: string, parted: Column[], headings: Headings): Column[] {
  const { unit } = partHeading(parted.at(-1)?.heading ?? '');
  return parted.map((column) => {
    if (!unit || partHeading(column.heading).unit) return column;
    const united = inUnit(column, unit, headings);
    if (!united && lacksUnit(column))
      throw new SheetError('sheet-paired-unit', { column: short(heading), text: short(column.heading) });
    return united ?? column;
  });
}

const piecesOf = (cell: CellValue | undefined): string[] => cellText(cell).slice(0, 300).split(IN_CELL).map(trimmed);

function partColumn(column: Column, cells: CellValue[], headings: Headings): Column[] | undefined {
  const { heading, select, isAnswer } = column;
  if (isAnswer || heading.length > LONGEST_HEADING || heading.search(IN_HEADING) < 0) return undefined;
  if (WHOLE.test(heading) || QUOTIENTS.test(`${select.keys}`)) return undefined;
  const filled = cells.filter((cell) => !isBlank(cell) && !(cell instanceof Date));
  const count = filled.reduce(
    (most: number, cell) => Math.max(most, typeof cell === 'string' ? piecesOf(cell).length : 1),
    1,
  );
  if (count > MOST_QUANTITIES || (count === 1 && !isInput(column))) return undefined;
  const parted = quantitiesIn(heading, Math.max(count, 2), headings, count === 1 ? SURE : IN_HEADING);
  const odd = parted && filled.find((cell) => piecesOf(cell).length !== parted.length);
  if (odd === undefined) return parted && filled.length > 0 ? shareUnit(heading, parted, headings) : undefined;
  // Words tell which quantity they are of, and a figure does not.
  if (parted?.every(isNamed) && /^[\d\s.,/]+$/.test(cellText(odd)))
    throw new SheetError('sheet-paired', { column: short(heading), text: short(cellText(odd)) });
  return undefined;
}

export function partPairs(rectangle: Rectangle, headings: Headings): Rectangle {
  const { columns, rows } = rectangle;
  const parted = columns.map((column, i) =>
    partColumn(
      column,
      rows.map((row) => row[i] ?? null),
      headings,
    ),
  );
  if (!parted.some(Boolean)) return rectangle;
  const spread = (cell: CellValue, i: number): CellValue[] =>
    parted[i]?.map((_, at) => (cell instanceof Date ? cell : (piecesOf(cell)[at] ?? null))) ?? [cell];
  return {
    ...rectangle,
    columns: columns.flatMap((column, i) => parted[i]?.map((one) => ({ ...one })) ?? column),
    rows: rows.map((row) => row.flatMap(spread)),
  };
}
