import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** A book as text extracted from its PDF, with a cursor that moves forward through it. */
export class Book {
  private readonly lines: string[];
  private cursor = 0;

  constructor(
    readonly id: string,
    directory: string,
    file: string,
  ) {
    this.lines = readFileSync(join(directory, file), 'utf8').split(/\r?\n/);
  }

  /** Moves to the first matching line of the whole book. */
  open(pattern: RegExp): this {
    this.cursor = 0;
    return this.seek(pattern);
  }

  /** Moves to the next matching line, the current one included. */
  seek(pattern: RegExp): this {
    const index = this.lines.findIndex((line, i) => i >= this.cursor && pattern.test(line.trim()));
    if (index < 0) throw new Error(`${this.id}: no line matches ${pattern} after line ${this.cursor + 1}`);
    this.cursor = index;
    return this;
  }

  /** Takes the next matching line. */
  line(pattern: RegExp): string {
    this.seek(pattern);
    return (this.lines[this.cursor++] ?? '').trim();
  }

  /** Takes the non-empty lines up to, and not including, the next match. */
  until(pattern: RegExp): string[] {
    const start = this.cursor;
    this.cursor++;
    this.seek(pattern);
    return this.lines
      .slice(start, this.cursor)
      .map((line) => line.trim())
      .filter(Boolean);
  }

  /** Takes the next block of tab-separated lines. */
  grid(): string[][] {
    const tabbed = (): boolean => this.lines[this.cursor]?.includes('\t') ?? false;
    while (this.cursor < this.lines.length && !tabbed()) this.cursor++;
    const rows: string[][] = [];
    while (tabbed()) rows.push((this.lines[this.cursor++] ?? '').split('\t').map((cell) => cell.trim()));
    return rows;
  }
}

export interface Books {
  ntc: Book;
  worm: Book;
  helical: Book;
  bevelHelical: Book;
  course: Book;
}

export function openBooks(directory: string): Books {
  return {
    ntc: new Book('ntc', directory, 'ntc-worm-catalog.txt'),
    worm: new Book('gstu-2010', directory, 'gstu-worm-2010.txt'),
    helical: new Book('gstu-2009', directory, 'gstu-helical-2009.txt'),
    bevelHelical: new Book('gstu-bevel-helical', directory, 'gstu-bevel-helical.txt'),
    course: new Book('course-guide', directory, 'gstu-course-guide.txt'),
  };
}
