import type { Source, Step } from '../../core/explain/index.js';
import type { Raster } from '../picture/png.js';
import { sourceText } from '../symbols.js';
import type { Words } from '../words.js';
import type { Block, Sequence } from './blocks.js';
import type { Rounding } from './rounding.js';
import { reference, runsOf, type Text } from './text.js';
import type { Formula } from './word/math.js';
import { TEXT_WIDTH } from './word/sheet.js';

export interface Column {
  title?: Text;
  /** Its share of the width. */
  share: number;
  centred?: boolean;
}

/** Pixels of the page to a unit of a picture, which sets its lettering at about 11 pt; and the most that fits. */
const FIGURE = { scale: 0.68, width: 620, height: 700 };

/** Sets down a note's blocks in order, numbering headings, formulas, tables, figures and sources as they come. */
export class Writer {
  private readonly blocks: Block[] = [];
  /** The remarks that have been made. */
  readonly told = new Set<string>();
  private readonly formulas = new Map<Step, number>();
  /** In the order of their first citation. */
  readonly books: Source['book'][] = [];
  private readonly counts: Record<Sequence, number> = { Equation: 0, Table: 0, Figure: 0 };
  private section = { chapter: 0, part: 0 };

  constructor(
    readonly w: Words,
    readonly rounding: Rounding,
  ) {}

  /** A reference to the next formula, table or figure, for the text that leads to it. */
  next(sequence: Sequence, ahead = 0): string {
    return reference(sequence, this.counts[sequence] + 1 + ahead);
  }

  /** "[2, табл. 3]". */
  cite(source: Source): string {
    if (!this.books.includes(source.book)) this.books.push(source.book);
    const number = `${this.books.indexOf(source.book) + 1}`;
    return `[${sourceText(this.w, source, number).replace(/ /g, '\u00a0')}]`;
  }

  heading(id: string, level: 1 | 2 = 1, args?: Record<string, string>): void {
    const { chapter, part } = this.section;
    this.section = level === 1 ? { chapter: chapter + 1, part: 0 } : { chapter, part: part + 1 };
    const number = level === 1 ? `${chapter + 1}` : `${chapter}.${part + 1}`;
    this.blocks.push({ kind: 'heading', level, number, runs: runsOf(this.w.t(id, args)) });
  }

  unnumberedHeading(id: string): void {
    this.blocks.push({ kind: 'heading', level: 1, runs: runsOf(this.w.t(id)) });
  }

  /** `leads`: it introduces what follows, and stays on one page with it. */
  paragraph(text: Text, leads = false): void {
    const style = this.blocks.at(-1)?.kind === 'table' ? 'AfterTable' : 'BodyText';
    this.blocks.push({ kind: 'paragraph', style, runs: runsOf(text), leads });
  }

  /** Items after a colon, each behind a dash. */
  list(lead: Text, items: Text[]): void {
    this.paragraph(lead, true);
    for (const [i, item] of items.entries())
      this.paragraph(['–\u00a0', item, i === items.length - 1 ? '.' : ';'].flat());
  }

  /** `legend` has a symbol a line, and `lines` follow it without numbers. */
  equation(formula: Formula, legend: Text[] = [], lines: Formula[] = [], verdict: Text = []): void {
    this.blocks.push({
      kind: 'equation',
      number: ++this.counts.Equation,
      formula,
      legend: legend.map((line, i) => runsOf([line, i === legend.length - 1 ? '.' : ';'].flat())),
      lines,
      verdict: runsOf(verdict),
    });
  }

  /** Says that the next formula is that of `step`. */
  mark(step: Step): void {
    this.formulas.set(step, this.counts.Equation + 1);
  }

  /** The blocks, with the references to later formulas filled in. */
  finish(): Block[] {
    for (const run of this.blocks.flatMap((block) => (block.kind === 'paragraph' ? block.runs : []))) {
      if (!run.step) continue;
      const number = this.formulas.get(run.step);
      if (!number) throw new Error(`The note refers to the formula of ${run.step.symbol}, and does not print it`);
      run.text = `${number}`;
    }
    return this.blocks;
  }

  /** Without titles on its columns, the table has no head. */
  table(title: Text, columns: Column[], body: Text[][]): void {
    // The sentence that announces a table is not left behind on the page before.
    const last = this.blocks.at(-1);
    if (last?.kind === 'paragraph' && last.runs.some(({ target }) => target === 'Table')) last.leads = true;
    const whole = columns.reduce((sum, { share }) => sum + share, 0);
    const hasHead = columns.some((column) => column.title);
    const rows = hasHead ? [columns.map((column) => column.title ?? ''), ...body] : body;
    this.blocks.push({
      kind: 'table',
      number: ++this.counts.Table,
      title: runsOf(title),
      columns: columns.map(({ share, centred }) => ({ width: Math.floor((TEXT_WIDTH * share) / whole), centred })),
      hasHead,
      rows: rows.map((texts) => columns.map((_, i) => runsOf(texts[i] ?? ''))),
    });
  }

  figure(title: string, { png, width, height }: Raster): void {
    const scale = Math.min(FIGURE.scale, FIGURE.width / width, FIGURE.height / height);
    const picture = { png, width: Math.round(width * scale), height: Math.round(height * scale) };
    this.blocks.push({ kind: 'figure', number: ++this.counts.Figure, title: runsOf(title), picture });
  }
}
