import type { Correction, Source } from '../explain/index.js';
import type { Series } from './series.js';
import { listTables, readTable, type Table, textCells } from './table.js';

/** One row of a dimension table, in mm, under the book's own letters. */
export interface Dimensions {
  /** What the row describes, such as `foot`, `flange` or `hollow-end`. */
  part: string;
  source: Source;
  values: [letter: string, value: string][];
  /** Letters whose column could not be established. */
  omitted: string[];
  /** Letters that describe a solid output end. */
  solid: string[];
  corrections: Correction[];
}

type TextTable = Table<Record<string, string>>;
const loaded = new Map<string, TextTable[]>();

function tables(folder: string, prefix: string): TextTable[] {
  const key = `${folder}/${prefix}`;
  const found = loaded.get(key) ?? listTables(folder, prefix).map((path) => readTable(path, textCells));
  loaded.set(key, found);
  return found;
}

function pick(from: TextTable[], part: string, matches: (cells: Record<string, string>) => boolean): Dimensions[] {
  return from.flatMap(({ about, source, header, rows }) => {
    const row = rows.find(({ cells }) => matches(cells));
    if (!row) return [];
    const cells = header
      .slice(1)
      .filter((letter) => letter !== 'ratios')
      .map((letter): [string, string] => [letter, row.cells[letter] ?? '?']);
    return {
      part: about.part ?? part,
      source,
      values: cells.filter(([, value]) => value !== '?' && value !== '-'),
      omitted: cells.filter(([, value]) => value === '?').map(([letter]) => letter),
      solid: about.solid?.split(' ') ?? [],
      corrections: row.corrections,
    };
  });
}

/** Every table that describes a size. A few sizes differ by ratio. */
export function sizeDimensions(folder: string, size: string, ratio?: number): Dimensions[] {
  return pick(tables(folder, 'dimensions'), 'foot', (cells) => {
    const [from = 0, to = from] = cells.ratios?.split('–').map(Number) ?? [];
    return cells.size === size && (!cells.ratios || ratio === undefined || (ratio >= from && ratio <= to));
  });
}

const outlines = new Map<string, number | undefined>();

/** Length times height of a size on feet, mm², where the book prints both. */
export function outlineOf({ folder, outline }: Series, size: string): number | undefined {
  if (!outline) return undefined;
  if (!outlines.has(size)) {
    const printed = new Map(sizeDimensions(folder, size).find(({ part }) => part === 'foot')?.values);
    const [length = 0, height = 0] = outline.map((letters) =>
      letters.split('+').reduce((sum, letter) => sum + Number.parseFloat(printed.get(letter) ?? ''), 0),
    );
    outlines.set(size, length * height || undefined);
  }
  return outlines.get(size);
}

/** The end `code` of a shaft, for series whose book has tables of ends by diameter. */
export function shaftEnd(series: Series, code: string, diameter: string, part: string): Dimensions | undefined {
  if (series.pattern !== 'worm' && series.pattern !== 'es') return undefined;
  const ends = tables(series.type, 'shaft-end').filter(({ about }) => about.end === code);
  return pick(ends, part, (cells) => cells.diameter === diameter)[0];
}

/** The torque arms of a worm unit; the 40 mm size takes either of two. */
export function torqueArms(centre: number): Dimensions[] {
  return pick(tables('worm', 'torque-arm'), 'torque-arm', (cells) => Number(cells.centre) === centre);
}

/** The body and the large flange of a catalogued motor; nothing for any other. */
export function motorDimensions(name: string): Dimensions[] {
  return pick(tables('motors', 'dimensions'), 'motor', (cells) => cells.name === name);
}
