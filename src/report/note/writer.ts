import {
  AlignmentType,
  type FileChild,
  HeadingLevel,
  ImageRun,
  Paragraph,
  type ParagraphChild,
  SimpleField,
  Tab,
  Table,
  TableBorders,
  TableCell,
  TableLayoutType,
  TableRow,
  TextRun,
  VerticalAlignTable,
  WidthType,
} from 'docx';
import type { Source } from '../../core/explain/index.js';
import type { PictureKind } from '../picture/index.js';
import type { Raster } from '../picture/png.js';
import { sourceText } from '../symbols.js';
import type { Words } from '../words.js';
import { runs, type Text } from './text.js';
import { display, type Formula } from './word/math.js';
import { HEADINGS, LEGEND_INDENT, TEXT_WIDTH } from './word/styles.js';

export interface Column {
  title?: Text;
  /** Its share of the width. */
  share: number;
  centred?: boolean;
}

type Sequence = 'Equation' | 'Table' | 'Figure';

const NUMBER_WIDTH = 680;
/** A table of this many rows or fewer is not split between pages. */
const SHORT_TABLE = 12;
/** Pixels of the page to a unit of a picture, which sets its lettering at about 11 pt; and the most that fits. */
const FIGURE = { scale: 0.72, width: 620, height: 700 };

const cell = (width: number, paragraph: Paragraph): TableCell =>
  new TableCell({
    width: { size: width, type: WidthType.DXA },
    verticalAlign: VerticalAlignTable.CENTER,
    children: [paragraph],
  });

const FULL_WIDTH = { width: { size: TEXT_WIDTH, type: WidthType.DXA }, layout: TableLayoutType.FIXED };

/** Sets down a note's blocks in order, numbering formulas, tables, figures and sources as they come. */
export class Writer {
  readonly blocks: FileChild[] = [];
  /** In the order of their first citation. */
  readonly books: Source['book'][] = [];
  private readonly counts: Record<Sequence, number> = { Equation: 0, Table: 0, Figure: 0 };
  private tableEnd = -1;

  constructor(
    readonly w: Words,
    private readonly pictures: Record<PictureKind, Raster>,
  ) {}

  /** The number that the next table or figure will have, for the text that leads to it. */
  next(sequence: Sequence, ahead = 0): string {
    return `${this.counts[sequence] + 1 + ahead}`;
  }

  /** A field, so that Word can renumber the note inside a longer document. */
  private number(sequence: Sequence): ParagraphChild {
    return new SimpleField(`SEQ ${sequence} \\* ARABIC`, `${++this.counts[sequence]}`);
  }

  /** "[2, табл. 3]". */
  cite(source: Source): string {
    if (!this.books.includes(source.book)) this.books.push(source.book);
    const number = `${this.books.indexOf(source.book) + 1}`;
    return `[${sourceText(this.w, source)
      .replace(this.w.t(`book-${source.book}`), number)
      .replace(/ /g, '\u00a0')}]`;
  }

  title(text: string): void {
    this.blocks.push(new Paragraph({ heading: HeadingLevel.TITLE, children: runs(text) }));
  }

  heading(id: string, level: 1 | 2 = 1): void {
    const heading = level === 1 ? HeadingLevel.HEADING_1 : HeadingLevel.HEADING_2;
    const numbering = { reference: HEADINGS, level: level - 1 };
    this.blocks.push(new Paragraph({ heading, numbering, keepNext: true, children: runs(this.w.t(id)) }));
  }

  unnumberedHeading(id: string): void {
    const heading = HeadingLevel.HEADING_1;
    this.blocks.push(new Paragraph({ heading, alignment: AlignmentType.CENTER, children: runs(this.w.t(id)) }));
  }

  /** `leads`: it introduces what follows, and stays on one page with it. */
  paragraph(text: Text, leads = false): void {
    const spacing = this.tableEnd === this.blocks.length ? { before: 180 } : undefined;
    this.blocks.push(new Paragraph({ style: 'BodyText', keepNext: leads, spacing, children: runs(text) }));
  }

  /** "где …", a symbol a line. */
  legend(lines: Text[]): void {
    const indent = LEGEND_INDENT[this.w.language];
    lines.forEach((line, i) => {
      const start = i === 0 ? [new TextRun({ children: [this.w.t('note-where'), new Tab()] })] : [];
      const children = [...start, ...runs(line), ...runs(i === lines.length - 1 ? '.' : ';')];
      this.blocks.push(
        new Paragraph({
          style: 'Legend',
          keepNext: true,
          indent: i === 0 ? { left: indent, hanging: indent } : undefined,
          children,
        }),
      );
    });
  }

  /** Word sets an equation at full size only when it is alone in its paragraph, so its number takes the next cell. */
  numberedFormula(formula: Formula, leads = false): void {
    const widths = [TEXT_WIDTH - NUMBER_WIDTH, NUMBER_WIDTH] as const;
    const number = [new TextRun('('), this.number('Equation'), new TextRun(')')];
    const children = [
      cell(widths[0], new Paragraph({ style: 'Formula', keepNext: leads, children: [display(formula)] })),
      cell(widths[1], new Paragraph({ style: 'FormulaNumber', keepNext: leads, children: number })),
    ];
    this.blocks.push(
      new Table({
        ...FULL_WIDTH,
        columnWidths: widths,
        borders: TableBorders.NONE,
        margins: { left: 0, right: 0 },
        rows: [new TableRow({ cantSplit: true, children })],
      }),
    );
  }

  formula(formula: Formula): void {
    this.blocks.push(new Paragraph({ style: 'Formula', children: [display(formula)] }));
  }

  private caption(sequence: 'Table' | 'Figure', title: string): ParagraphChild[] {
    const label = this.w.t(`note-${sequence.toLowerCase()}`);
    return [new TextRun(`${label} `), this.number(sequence), ...runs(` – ${title}`)];
  }

  /** Without titles on its columns, the table has no head. */
  table(title: string, columns: Column[], body: Text[][]): void {
    const whole = columns.reduce((sum, { share }) => sum + share, 0);
    const widths = columns.map(({ share }) => Math.floor((TEXT_WIDTH * share) / whole));
    const head = columns.some((column) => column.title) ? [columns.map((column) => column.title ?? '')] : [];
    const all = [...head, ...body];
    const rows = all.map((texts, row) => {
      const isHead = row < head.length;
      const keepNext = row < all.length - 1 && (body.length <= SHORT_TABLE || row < 2 || row === all.length - 2);
      const children = widths.map((width, i) => {
        const alignment = columns[i]?.centred ? AlignmentType.CENTER : undefined;
        const style = isHead ? 'TableHead' : 'TableText';
        return cell(width, new Paragraph({ style, alignment, keepNext, children: runs(texts[i] ?? '') }));
      });
      return new TableRow({ cantSplit: true, tableHeader: isHead || undefined, children });
    });
    this.tableEnd = this.blocks.push(
      new Paragraph({ style: 'Caption', keepNext: true, children: this.caption('Table', title) }),
      new Table({ ...FULL_WIDTH, columnWidths: widths, margins: { left: 85, right: 85 }, rows }),
    );
  }

  figure(title: string, kind: PictureKind): void {
    const picture = this.pictures[kind];
    const scale = Math.min(FIGURE.scale, FIGURE.width / picture.width, FIGURE.height / picture.height);
    const id = this.next('Figure');
    const image = new ImageRun({
      type: 'png',
      data: picture.png,
      transformation: { width: Math.round(picture.width * scale), height: Math.round(picture.height * scale) },
      altText: { id, name: `${this.w.t('note-figure')} ${id}`, title, description: title },
    });
    this.blocks.push(
      new Paragraph({ style: 'Figure', children: [image] }),
      new Paragraph({
        style: 'Caption',
        alignment: AlignmentType.CENTER,
        spacing: { before: 60, after: 200 },
        children: this.caption('Figure', title),
      }),
    );
  }
}
