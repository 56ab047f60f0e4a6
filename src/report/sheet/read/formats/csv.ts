// A text file, or pasted text. Its encoding and its way of parting cells are those that give the best table.
import { CsvError, parse } from 'csv-parse/sync';
import { cellText, isBlank, SheetError, tooMuch } from '../../limits.js';
import { type Block, findBlocks } from '../blocks.js';
import { Budget } from '../budget.js';
import { type Grid, GridBuilder } from '../grid.js';
import { Headings } from '../header.js';
import { quoteClauses } from '../prose.js';
import { encodingsOf } from './encoding.js';
import { splitAligned, splitLoose } from './spaced.js';

/** Enough to hold any title, the headings and some variants. */
const SAMPLE = { characters: 20_000, lines: 100 };
/** A row of another length than the first is slow to parse, even if it holds nothing. */
const ROW_STEPS = 70;
const LONGEST_LINE = 100_000;
/** Empty cells cost the parser as much as filled ones. */
const MOST_DELIMITERS = 1_000_000;
/** A line that only rules a table: |---|---| or +====+. */
const RULE = /^[ \t|+:]*[-=_─═┌├└╔╠╚][-=_ \t|+:\u2500-\u257f]{3,}$/gm;
/** A cell that is really several: it holds a delimiter, or figures with spaces between them. */
const SEVERAL = /\S[;\t|]\S|^\d\S* +(\d{1,2}\b|\S+ +\d)/;
const ENDS = /\r\n?|\u2028/g;

interface Layout {
  delimiter?: string;
  split?: (lines: string[]) => string[][];
}

const LAYOUTS: Layout[] = [
  { delimiter: ';' },
  { delimiter: '\t' },
  { delimiter: '|' },
  { delimiter: ',' },
  { split: splitAligned },
  { split: splitLoose },
];

/** A quote that is a whole cell, on a line with no other quotes, is a ditto mark and opens nothing. */
function withDittos(text: string, delimiter: string): string {
  if (delimiter === ',' || !text.includes('"')) return text;
  return text.replace(/^[^"\n]*".*$/gm, (line) => {
    const [first = '', ...cells] = line.split(delimiter);
    const isDitto = !first.includes('"') && cells.every((cell) => !cell.includes('"') || cell.trim() === '"');
    return isDitto ? line.replaceAll('"', '〃') : line;
  });
}

/** Between commas, a sentence has a space after each of its own, or a digit. */
const isSentence = (line: string): boolean =>
  /^\p{L}(?:[^,"]* [^,"]* |.*, \p{L}[^,]{0,20}= ?\d)/u.test(line) &&
  /[,;] |= \d+,\d+\D*$/.test(line) &&
  !/"|,[\p{L},]|\p{L},\d/u.test(line);

/** Quotes each sentence of a file whose cells follow their commas closely. */
function withSentences(text: string): string {
  if (!/^[^\n]*,[^\s,]*,\S/m.test(text.slice(0, SAMPLE.characters))) return text;
  return text.replace(/^\p{L}.{0,2000}$/gmu, (line) => {
    const bare = line.replace(/(?<!,),+$/, '');
    return isSentence(bare) ? `"${bare}"` : line;
  });
}

/** Markdown's outer bars open no column, and its bold and its headings' signs are no footnotes. */
const withoutMarkdown = (text: string): string =>
  (/^[ \t]*[^|\s].*\|/m.test(text) ? text : text.replace(/^[ \t]*\|/gm, ''))
    .replace(/(?<=^|[ |])(\*\*|__)(?=[^\s*])([^*|\n]{0,300}[^\s*|])\1(?=$|[ |.,:])/gm, '$2')
    .replace(/^(?:#{1,6}|>) (?:\*(\p{L}[^*\n]*)\*)?(?=[^|\n]*$)/gmu, '$1')
    .replace(/<br ?\/?>/gi, ' ');

function toGrid(
  text: string,
  { delimiter = '', split }: Layout,
  headings: Headings,
  budget: Budget,
  isSample: boolean,
): Grid {
  const grid = new GridBuilder(budget);
  const add = (cells: string[], row: number): void => {
    for (const [column, cell] of cells.entries()) grid.put(row, column, cell);
  };
  if (split) {
    const lines = text.split('\n');
    new Budget().spend('lines', lines.filter((line) => line.trim()).length);
    split(lines).forEach(add);
    return { ...grid.finish(), parted: 'spaces' };
  }
  let row = 0;
  const plain = delimiter === '|' ? withoutMarkdown(text) : text;
  const marked = delimiter === ',' ? withSentences(plain) : withDittos(plain, delimiter);
  parse(delimiter === ';' ? quoteClauses(marked, headings) : marked, {
    delimiter,
    record_delimiter: '\n',
    relax_column_count: true,
    relax_quotes: true,
    ltrim: delimiter !== '\t',
    skip_empty_lines: true,
    skip_records_with_error: isSample,
    on_record(cells: string[], { empty_lines }) {
      budget.spend('steps', ROW_STEPS);
      add(cells, row++ + empty_lines);
      return null;
    },
  });
  return { ...grid.finish(), parted: 'signs' };
}

/** Its inputs, each worth more as more of its rows fit the headings and hold one value each. */
function rate({ columns, rows, score }: Block): number {
  const fits = rows.filter((row) =>
    row.every((cell, i) => isBlank(cell) || (columns[i]?.heading && !SEVERAL.test(cellText(cell)))),
  );
  const isWhole = columns.every(({ heading }) => !/[;\t]\S|\|/.test(heading));
  // Headings and rows that all still hold a delimiter were parted at the wrong sign.
  if (!isWhole && rows.length > 0 && rows.every((row) => row.some((cell) => /\S[;\t|]\S/.test(cellText(cell)))))
    return 0;
  return score * (isWhole ? 1 : 0.1) * (0.2 + fits.length / (rows.length || 1));
}

/** For a reader with headings of its own: above 0 if a grid holds its table, and the higher the better. */
export type GridRater = (grid: Grid) => number;

function rateLayout(sample: string, layout: Layout, headings: Headings, own?: GridRater): number {
  try {
    const budget = new Budget();
    const grid = toGrid(sample, layout, headings, budget, true);
    return own ? own(grid) : Math.max(0, ...findBlocks(grid, headings, budget).blocks.map(rate));
  } catch (error) {
    if (error instanceof SheetError || error instanceof CsvError) return 0;
    throw error;
  }
}

/** A DOS end-of-file mark, Excel's line that names the delimiter, rules, code fences and empty rows are not data. */
const tidied = (text: string): string =>
  text
    .replace(/^\ufeff*"?sep=."?(?=[\r\n])/i, '')
    .replaceAll('\u001a', '')
    .replace(ENDS, '\n')
    .replace(RULE, '')
    .replace(/^([;,\t ]+|```\w*)$/gm, '')
    .trimEnd()
    .replace(/[│║┃]/g, '|');

/** How much of a text can be parsed in good time. */
function affordable(text: string): number {
  let [delimiters, start] = [0, 0];
  for (let at = 0; at < text.length; at++) {
    const sign = text.charAt(at);
    if (sign === '\n') start = at;
    if (at - start > LONGEST_LINE || (';,\t|\n'.includes(sign) && ++delimiters > MOST_DELIMITERS)) return start;
  }
  return text.length;
}

function sampleOf(bytes: Uint8Array, encoding: string): string {
  const start = new TextDecoder(encoding).decode(bytes.subarray(0, 2 * SAMPLE.characters));
  if (start.includes('\0')) throw new SheetError('sheet-other-format');
  return tidied(start.slice(0, SAMPLE.characters)).split('\n', SAMPLE.lines).join('\n');
}

export function readCsv(bytes: Uint8Array, budget: Budget, own?: GridRater): Grid {
  const samples = encodingsOf(bytes).map((encoding) => ({ encoding, sample: sampleOf(bytes, encoding) }));
  const headings = new Headings(new Budget());
  let best: { encoding: string; layout: Layout; score: number } | undefined;
  for (const layout of LAYOUTS) {
    // Spaces part cells only where no sign does. A comma may be a decimal one.
    if (layout.split && best?.layout.delimiter && best.layout.delimiter !== ',') break;
    for (const { encoding, sample } of samples) {
      const score = sample.includes(layout.delimiter ?? ' ') ? rateLayout(sample, layout, headings, own) : 0;
      if (score > (best?.score ?? 0)) best = { encoding, layout, score };
    }
  }
  if (!best) throw new SheetError('sheet-no-header');
  const text = tidied(new TextDecoder(best.encoding).decode(bytes));
  const end = affordable(text);
  try {
    // Its start may show a plainer cause, such as too many rows.
    const grid = toGrid(text.slice(0, end), best.layout, headings, budget, end < text.length);
    if (end < text.length) throw tooMuch();
    return grid;
  } catch (error) {
    if (error instanceof CsvError)
      throw new SheetError('sheet-open-quote', { line: `${Number(error.records) + Number(error.empty_lines) + 1}` });
    throw error;
  }
}
