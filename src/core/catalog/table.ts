import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { isAbsolute, posix } from 'node:path';
import * as z from 'zod';
import { assetPath } from '../basics/index.js';
import { CORRECTION_REASONS, type Correction, type Source, sourceSchema } from '../explain/index.js';

const aboutSchema = sourceSchema.extend({
  columns: z.string().optional(),
  part: z.string().optional(),
  end: z.string().optional(),
  /** The letters, parted by spaces, that describe a solid output end. */
  solid: z.string().optional(),
});

const correctionSchema = z.object({
  file: z.string(),
  rows: z.string(),
  column: z.string(),
  printed: z.string(),
  used: z.string(),
  reason: z.enum(CORRECTION_REASONS),
});

export interface Row<Cells> {
  cells: Cells;
  corrections: Correction[];
}

export interface Table<Cells> {
  source: Source;
  about: z.infer<typeof aboutSchema>;
  header: string[];
  rows: Row<Cells>[];
}

type RawRow = Row<Record<string, string>>;

export class CatalogError extends Error {}

/** A path lies below `catalog/`, unless it is absolute, as those of imported series are. */
export const fileOf = (path: string): string => (isAbsolute(path) ? path : assetPath('catalog', path));
export const shownPath = (path: string): string => (isAbsolute(path) ? path : `catalog/${path}`);

function split(path: string): { comments: Record<string, string>; header: string[]; rows: RawRow[] } {
  const comments: Record<string, string> = {};
  const rows: RawRow[] = [];
  let header: string[] | undefined;
  for (const line of readFileSync(fileOf(`${path}.tsv`), 'utf8').split(/\r?\n/)) {
    const comment = line.startsWith('#') && /^# (\w+): (.*)$/.exec(line);
    if (comment) comments[comment[1] ?? ''] = comment[2] ?? '';
    if (comment || !line) continue;
    const values = line.split('\t');
    if (!header) {
      header = values;
      continue;
    }
    if (values.length !== header.length) {
      throw new CatalogError(
        `${shownPath(path)}.tsv: "${line}" has ${values.length} cells for ${header.length} columns`,
      );
    }
    const cells: Record<string, string> = {};
    for (let i = 0; i < header.length; i++) cells[header[i] ?? ''] = values[i] ?? '';
    rows.push({ cells, corrections: [] });
  }
  return { comments, header: header ?? [], rows };
}

/** Parses catalogue data, or fails with the file and the fault in one line. */
export function parseData<T>(schema: z.ZodType<T>, data: unknown, file: string): T {
  // Each schema is used too few times to repay compiling it.
  const result = schema.safeParse(data, { jitless: true });
  if (result.success) return result.data;
  const issue = result.error.issues[0];
  throw new CatalogError(`${shownPath(file)}: ${issue?.path.join('.')}: ${issue?.message} in ${JSON.stringify(data)}`);
}

/** Applies the corrections.tsv beside a table. A correction that no longer fits its cell is an error. */
function correct(path: string, source: Source, rows: RawRow[]): void {
  const list = posix.join(posix.dirname(path), 'corrections');
  if (!hasTable(list)) return;
  for (const entry of split(list).rows) {
    const { file, rows: where, ...change } = parseData(correctionSchema, entry.cells, `${list}.tsv`);
    if (file !== posix.basename(path)) continue;
    const keys = where === 'all' ? [] : where.split('; ').map((pair) => pair.split('='));
    const matches = rows.filter((row) => keys.every(([key = '', value]) => row.cells[key] === value));
    // The column "-" marks a corrected heading: there is no cell to change.
    const isCell = change.column !== '-';
    if (matches.length === 0 || matches.some((row) => isCell && row.cells[change.column] !== change.printed)) {
      throw new CatalogError(`${shownPath(list)}.tsv: ${file} has no ${change.printed} at ${where}`);
    }
    for (const row of matches) {
      if (isCell) row.cells[change.column] = change.used;
      row.corrections.push({ ...source, ...change });
    }
  }
}

/** The distinct figures of one column, rising, without the cost of reading the whole table. */
export function distinctFigures(path: string, column: string): number[] {
  const text = readFileSync(fileOf(`${path}.tsv`), 'utf8');
  const index = /^[^#\s].*$/m.exec(text)?.[0].split('\t').indexOf(column) ?? 0;
  const cells = new Set<string | undefined>();
  for (const match of text.matchAll(new RegExp(`^(?:[^\\t\\n]*\\t){${index}}([\\d.]+)`, 'gm'))) cells.add(match[1]);
  return [...cells].map((cell) => parseData(positiveCell, cell, `${path}.tsv`)).sort((a, b) => a - b);
}

/** A folder's name, and each of its files. */
export function contentsOf(folder: string): (string | Uint8Array)[] {
  const files = readdirSync(fileOf(folder))
    .filter((file) => /\.(tsv|json)$/.test(file))
    .sort();
  return [folder, ...files, ...files.map((file) => readFileSync(fileOf(`${folder}/${file}`)))];
}

export function hasTable(path: string): boolean {
  return existsSync(fileOf(`${path}.tsv`));
}

/** The tables of a folder whose names start with `prefix`. */
export function listTables(folder: string, prefix: string): string[] {
  return readdirSync(fileOf(folder))
    .filter((file) => file.startsWith(prefix) && file.endsWith('.tsv'))
    .sort()
    .map((file) => `${folder}/${file.slice(0, -4)}`);
}

/** Parses rows by `schema`. Ratings repeat most of their cells, so each distinct cell of a column is parsed once. */
function rowParser<Cells>(
  schema: z.ZodType<Cells>,
  header: string[],
  first: RawRow | undefined,
  file: string,
): (cells: Record<string, string>) => Cells {
  if (!(schema instanceof z.ZodObject)) return (cells) => parseData(schema, cells, file);
  // One whole row shows that no column is missing.
  parseData(schema, first?.cells, file);
  const columns = header
    .filter((name) => name in schema.shape)
    .map((name) => ({ name, known: new Map<string | undefined, unknown>() }));
  return (cells) => {
    const row: Record<string, unknown> = {};
    for (const { name, known } of columns) {
      const cell = cells[name];
      if (!known.has(cell))
        known.set(
          cell,
          schema.shape[name].safeParse(cell).data ?? parseData<Record<string, unknown>>(schema, cells, file)[name],
        );
      row[name] = known.get(cell);
    }
    return row as Cells;
  };
}

/** Reads `catalog/<path>.tsv` with its corrections applied and every row checked. */
export function readTable<Cells>(path: string, schema: z.ZodType<Cells>): Table<Cells> {
  const { comments, header, rows } = split(path);
  const about = parseData(aboutSchema, comments, `${path}.tsv`);
  const source = { book: about.book, table: about.table };
  correct(path, source, rows);
  const parseRow = rowParser(schema, header, rows[0], `${path}.tsv`);
  return {
    source,
    about,
    header,
    rows: rows.map(({ cells, corrections }) => ({ cells: parseRow(cells), corrections })),
  };
}

/** A printed value, or the lowest and highest that a lost span allows. */
export interface Bounds {
  low: number;
  high: number;
}

export const positiveCell = z.coerce.number().positive();
export const textCells = z.record(z.string(), z.string().min(1));
/** A number, or a dash where the book prints none. */
export const optionalCell = z.union([positiveCell, z.literal('-').transform(() => undefined)]).optional();
export const boundsCell = z.transform((cell: string, context): Bounds => {
  const [low = 0, high = low] = `${cell}`.split('..').map(Number);
  if (!/^[1-9][\d.]*$/.test(cell) || !(low <= high))
    context.issues.push({ code: 'custom', input: cell, message: 'expected a number or low..high' });
  return { low, high };
});
