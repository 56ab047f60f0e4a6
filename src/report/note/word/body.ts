// A note's blocks as Word's paragraphs and tables.
import {
  AlignmentType,
  type FileChild,
  HeightRule,
  ImageRun,
  Paragraph,
  type ParagraphChild,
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
import type { Words } from '../../words.js';
import { type Block, type Equation, type Figure, type Grid, type Heading, holdsNext } from '../blocks.js';
import { bookmarked, counted, textRuns } from './fields.js';
import { display, type Formula, heightOf } from './math.js';
import { CELL_MARGIN, LEGEND_INDENT, NUMBER_WIDTH, TEXT_WIDTH } from './sheet.js';
import { HEADINGS } from './styles.js';

const cell = (width: number, children: Paragraph[], columnSpan?: number): TableCell =>
  new TableCell({
    width: { size: width, type: WidthType.DXA },
    verticalAlign: VerticalAlignTable.CENTER,
    columnSpan,
    children,
  });

const FULL_WIDTH = { width: { size: TEXT_WIDTH, type: WidthType.DXA }, layout: TableLayoutType.FIXED };

function heading({ level, number, runs }: Heading, index: number, opensPage: boolean): Paragraph {
  return new Paragraph({
    heading: `Heading${level}`,
    ...(number ? { numbering: { reference: HEADINGS, level: level - 1 } } : { alignment: AlignmentType.CENTER }),
    ...(opensPage && { pageBreakBefore: true }),
    children: bookmarked('Heading', index, textRuns(runs)),
  });
}

/**
 * Word sets an equation at full size only when it is alone in its paragraph, so its number takes the next cell. The
 * legend and the verdict are in the same table, since LibreOffice does not keep a table with the paragraph after it.
 */
function equation(w: Words, { number, formula, legend, lines, verdict }: Equation): Table {
  const widths = [TEXT_WIDTH - NUMBER_WIDTH, NUMBER_WIDTH] as const;
  const indent = LEGEND_INDENT[w.language];
  const formulaRow = (line: Formula, keepNext: boolean, label?: ParagraphChild[]): TableRow => {
    const math = [new Paragraph({ style: 'Formula', keepNext, children: [display(line)] })];
    const children = label
      ? [cell(widths[0], math), cell(widths[1], [new Paragraph({ style: 'FormulaNumber', keepNext, children: label })])]
      : [cell(TEXT_WIDTH, math, 2)];
    return new TableRow({ cantSplit: true, height: { value: heightOf(line), rule: HeightRule.ATLEAST }, children });
  };
  const textRow = (paragraphs: Paragraph[]): TableRow[] =>
    paragraphs.length > 0 ? [new TableRow({ cantSplit: true, children: [cell(TEXT_WIDTH, paragraphs, 2)] })] : [];
  const goesOn = verdict.length > 0 || lines.length > 0;
  const explained = legend.map(
    (runs, i) =>
      new Paragraph({
        style: 'Legend',
        keepNext: goesOn,
        indent: i === 0 ? { left: indent, hanging: indent } : undefined,
        children: [...(i === 0 ? [new TextRun({ children: [w.t('note-where'), new Tab()] })] : []), ...textRuns(runs)],
      }),
  );
  const label = [new TextRun('('), ...counted('Equation', number), new TextRun(')')];
  return new Table({
    ...FULL_WIDTH,
    columnWidths: widths,
    borders: TableBorders.NONE,
    margins: { left: 0, right: 0 },
    rows: [
      formulaRow(formula, goesOn || legend.length > 0, label),
      ...textRow(explained),
      ...lines.map((line, i) => formulaRow(line, i < lines.length - 1)),
      ...textRow(verdict.length > 0 ? [new Paragraph({ style: 'BodyText', children: textRuns(verdict) })] : []),
    ],
  });
}

const caption = (w: Words, sequence: 'Table' | 'Figure', { number, title }: Grid | Figure): ParagraphChild[] => [
  new TextRun(`${w.t(`note-${sequence.toLowerCase()}`)} `),
  ...counted(sequence, number),
  new TextRun(' – '),
  ...textRuns(title),
];

function table(w: Words, grid: Grid): FileChild[] {
  const rows = grid.rows.map((texts, row) => {
    const isHead = grid.hasHead && row === 0;
    const children = grid.columns.map(({ width, centred }, i) => {
      const style = isHead ? 'TableHead' : centred ? 'TableFigure' : 'TableText';
      return cell(width, [
        new Paragraph({
          style,
          keepNext: (i === 0 && holdsNext(grid, row)) || undefined,
          children: textRuns(texts[i] ?? []),
        }),
      ]);
    });
    return new TableRow({ cantSplit: true, tableHeader: isHead || undefined, children });
  });
  const columnWidths = grid.columns.map(({ width }) => width);
  return [
    new Paragraph({ style: 'Caption', keepNext: true, children: caption(w, 'Table', grid) }),
    new Table({ ...FULL_WIDTH, columnWidths, margins: { left: CELL_MARGIN, right: CELL_MARGIN }, rows }),
  ];
}

function figure(w: Words, block: Figure): FileChild[] {
  const { png, width, height } = block.picture;
  const title = block.title.map(({ text }) => text).join('');
  const image = new ImageRun({
    type: 'png',
    data: png,
    transformation: { width, height },
    altText: { id: `${block.number}`, name: `${w.t('note-figure')} ${block.number}`, title, description: title },
  });
  return [
    new Paragraph({ style: 'Figure', children: [image] }),
    new Paragraph({ style: 'FigureCaption', children: caption(w, 'Figure', block) }),
  ];
}

/** `opensPage` says which chapters start on a new page. A heading's bookmark is its place among the blocks. */
export function bodyOf(w: Words, blocks: Block[], opensPage: (index: number) => boolean): FileChild[] {
  return blocks.flatMap((block, i) => {
    if (block.kind === 'heading') return heading(block, i, block.level === 1 && opensPage(i));
    if (block.kind === 'equation') return equation(w, block);
    if (block.kind === 'table') return table(w, block);
    if (block.kind === 'figure') return figure(w, block);
    return new Paragraph({ style: block.style, keepNext: block.leads || undefined, children: textRuns(block.runs) });
  });
}
