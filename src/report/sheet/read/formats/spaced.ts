// Tables with no delimiter but spaces. A row that cannot be placed keeps its own length, and is refused later.
import { MOST_COLUMNS, tooWide } from '../../limits.js';

interface Piece {
  text: string;
  start: number;
  end: number;
}

/** Stands for an empty cell, so that a row keeps its length. */
const EMPTY = '-';

function piecesOf(line: string): Piece[] {
  const pieces = [...line.matchAll(/\S+(?:[^\S\t]\S+)*/g)];
  if (pieces.length > MOST_COLUMNS) throw tooWide();
  return pieces.map(({ 0: text, index }) => ({ text, start: index, end: index + text.length }));
}

/** Each piece under the one column that it overlaps. */
function placed(pieces: Piece[], columns: Piece[]): string[] | undefined {
  const cells = columns.map(() => EMPTY);
  for (const { text, start, end } of pieces) {
    const first = columns.findIndex((column) => column.end > start);
    const isUnder = (at: number): boolean => (columns[at]?.start ?? end) < end;
    if (!isUnder(first) || isUnder(first + 1) || cells[first] !== EMPTY) return undefined;
    cells[first] = text;
  }
  return cells;
}

/** Cells are two or more spaces apart. A short row is placed by where its cells stand under the fullest row. */
export function splitAligned(lines: string[]): string[][] {
  const rows = lines.map(piecesOf);
  const runs: Piece[][][] = [[]];
  for (const row of rows) {
    if (row.length > 1) runs.at(-1)?.push(row);
    else runs.push([row], []);
  }
  return runs.flatMap((run) => {
    const fullest = run.reduce((most, row) => (row.length > most.length ? row : most), []);
    // Positions mean something only if the full rows keep to them.
    const isAligned = run.every((row) => row.length < fullest.length || placed(row, fullest));
    return run.map(
      (row) => (isAligned && row.length < fullest.length && placed(row, fullest)) || row.map(({ text }) => text),
    );
  });
}

const isValue = (token: string): boolean => /^([-−+]?\d[\d.,]*|[-–—»"〃]|-\/\/-)$/.test(token);

/** Headings that have run together. Each ends with its unit, or else is one word. */
function splitHeadings(tokens: string[], count: number): string[] | undefined {
  const hasUnit = (heading: string): boolean => /, \S|\)$/.test(heading);
  const gather = (goesOn: (heading: string, token: string, index: number) => boolean): string[] =>
    tokens.reduce<string[]>((headings, token) => {
      const open = headings.at(-1);
      const isSame =
        open !== undefined && (open.endsWith(',') || token.startsWith('(') || goesOn(open, token, headings.length));
      if (isSame) headings[headings.length - 1] = `${open} ${token}`;
      else headings.push(token);
      return headings;
    }, []);
  return [
    gather(() => false),
    gather((open, token) => !hasUnit(open) && /^[а-яё]+,?$/.test(token)),
    gather((open, _, index) => !hasUnit(open) && index > 1),
    gather((open) => !hasUnit(open)),
  ].find((headings) => headings.length === count);
}

/** Cells are one space apart, as text is copied from a PDF: a row of figures, or a name and then its figures. */
export function splitLoose(lines: string[]): string[][] {
  const rows = lines.map((line) => line.trim().split(/\s+/, 2 * MOST_COLUMNS));
  const figuresIn = (tokens: string[] = []): number => tokens.filter(isValue).length;
  let width = 0;
  return rows.map((tokens, i) => {
    const next = rows[i + 1] ?? [];
    if (figuresIn(tokens) === 0 && figuresIn(next) > 1 && isValue(next[0] ?? '')) {
      const headings = splitHeadings(tokens, next.length);
      width = headings?.length ?? 0;
      if (headings) return headings;
    }
    if (width > 0 && figuresIn(tokens) > 1 && isValue(tokens[0] ?? '')) return tokens;
    const start = tokens.findLastIndex((token) => !isValue(token)) + 1;
    return tokens.length - start > 1 ? [tokens.slice(0, start).join(' '), ...tokens.slice(start)] : [tokens.join(' ')];
  });
}
