// The stamp of a text document: forms 2 and 2а of ГОСТ 2.104.
import {
  AlignmentType,
  BorderStyle,
  Footer,
  HeightRule,
  type IBorderOptions,
  LineRuleType,
  Paragraph,
  type ParagraphChild,
  Table,
  TableCell,
  TableLayoutType,
  TableRow,
  VerticalAlignTable,
  WidthType,
} from 'docx';
import type { Words } from '../../words.js';
import { type Binding, surnameOf } from '../binding.js';
import { runsOf } from '../text.js';
import { field, textRuns } from './fields.js';
import { FRAME, LINES, marginsOf, mm, STAMP_GAP } from './sheet.js';
import { lineCount, textWidth } from './widths.js';

/** Millimetres. */
const ROW_HEIGHT = 5;
const SIGNATURE_COLUMNS = [7, 10, 23, 15, 10];
/** The paragraph that Word needs after a table. */
export const FOOTER_TAIL = 20;

/** A box of the stamp, so many columns wide and rows high. */
interface Box {
  text?: string;
  children?: ParagraphChild[];
  across?: number;
  down?: number;
  /** The largest size of its lettering, in half-points. */
  size?: number;
  isLeft?: boolean;
  /** Its edges that are thin lines. */
  thin?: ('top' | 'bottom' | 'left' | 'right')[];
}

type Row = [column: number, box: Box][];

/** The lettering shrinks until the text fits its box. */
function fitted(text: string, size: number, width: number, height: number): number {
  const runs = [{ text }];
  const longest = Math.max(...text.split(/[ -]/).map((word) => textWidth(word, size)));
  const fits =
    longest <= width && lineCount(runs, { size, line: 0, before: 0, after: 0 }, width) * size * 11.5 <= height;
  return fits || size <= 8 ? size : fitted(text, size - 1, width, height);
}

function boxCell(
  { text = '', children, across = 1, down = 1, size = 18, isLeft, thin = [] }: Box,
  width: number,
): TableCell {
  const edge = (side: (typeof thin)[number]): IBorderOptions => ({
    style: BorderStyle.SINGLE,
    size: thin.includes(side) ? LINES.thin : LINES.thick,
    color: '000000',
  });
  const look = { size: fitted(text, size, 0.97 * width - 40, down * mm(ROW_HEIGHT) - 30) };
  const alignment = isLeft ? AlignmentType.LEFT : undefined;
  return new TableCell({
    width: { size: width, type: WidthType.DXA },
    columnSpan: across,
    rowSpan: down,
    verticalAlign: VerticalAlignTable.CENTER,
    borders: { top: edge('top'), bottom: edge('bottom'), left: edge('left'), right: edge('right') },
    children: [new Paragraph({ style: 'Stamp', alignment, children: children ?? textRuns(runsOf({ text }), look) })],
  });
}

/** A box that goes on from a row above is left out of its row, so `rows` gives each box its first column. */
function stamp(columns: number[], rows: Row[], heights: number[] = []): Footer {
  const edges = columns.map((_, i) => mm(columns.slice(0, i).reduce((sum, width) => sum + width, 0)));
  const span = (from: number, across = 1): number => (edges[from + across] ?? FRAME.width) - (edges[from] ?? 0);
  const blank = (line: number): Paragraph => new Paragraph({ spacing: { line, lineRule: LineRuleType.EXACT } });
  const table = new Table({
    width: { size: FRAME.width, type: WidthType.DXA },
    indent: { size: FRAME.left - marginsOf(true).left, type: WidthType.DXA },
    layout: TableLayoutType.FIXED,
    columnWidths: columns.map((_, i) => span(i)),
    margins: { left: 20, right: 20 },
    rows: rows.map(
      (boxes, row) =>
        new TableRow({
          height: { value: mm(heights[row] ?? ROW_HEIGHT), rule: HeightRule.EXACT },
          children: boxes.map(([column, box]) => boxCell(box, span(column, box.across))),
        }),
    ),
  });
  return new Footer({ children: [blank(STAMP_GAP - 2 * FOOTER_TAIL), table, blank(FOOTER_TAIL)] });
}

/** The three rows for changes, with which both forms begin. */
function changeRows(w: Words): [Row, Row, Row] {
  const empty = (side: 'top' | 'bottom'): Row => SIGNATURE_COLUMNS.map((_, i) => [i, { thin: [side] }]);
  const titles = ['change', 'sheet', 'document', 'signature', 'date'];
  return [empty('bottom'), empty('top'), titles.map((id, i) => [i, { text: w.t(`note-stamp.${id}`) }])];
}

/** Form 2, for the first sheet of text, which is sheet `sheet` of `sheets`. */
export function firstStamp(w: Words, binding: Binding, title: string, sheet: number, sheets: number): Footer {
  const { code, student = '', supervisor = '', group, institution = '' } = binding;
  const signed = (role: string, person: string, ...thin: ('top' | 'bottom')[]): Row => [
    [0, { text: role && w.t(`note-stamp.${role}`), across: 2, isLeft: true, thin }],
    [2, { text: surnameOf(person), isLeft: true, thin }],
    [3, { thin }],
    [4, { thin }],
  ];
  // A university's full name is left to the title page.
  const issuer = [institution.length <= 40 && institution, group && w.t('note-stamp.group', { group })];
  const [first, ...changes] = changeRows(w);
  return stamp(
    [...SIGNATURE_COLUMNS, 70, 5, 5, 5, 15, 20],
    [
      [...first, [5, { text: code, across: 6, down: 3, size: 36 }]],
      ...changes,
      [
        ...signed('author', student, 'bottom'),
        [5, { text: w.t('note-stamp.title', { title }), down: 5, size: 24 }],
        [6, { text: w.t('note-stamp.letter'), across: 3 }],
        [9, { text: w.t('note-stamp.sheet') }],
        [10, { text: w.t('note-stamp.sheets') }],
      ],
      [
        ...signed('checker', supervisor, 'top', 'bottom'),
        [6, { thin: ['right'] }],
        [7, { thin: ['left', 'right'] }],
        [8, { thin: ['left'] }],
        [9, { children: field('PAGE', sheet) }],
        [10, { children: field('NUMPAGES', sheets) }],
      ],
      [
        ...signed('', '', 'top', 'bottom'),
        [6, { text: issuer.filter(Boolean).join(', '), across: 5, down: 3, size: 22 }],
      ],
      signed('standards', '', 'top', 'bottom'),
      signed('approver', '', 'top'),
    ],
  );
}

/** Form 2а, for the sheets from `sheet` on. */
export function laterStamp(w: Words, { code }: Binding, sheet: number): Footer {
  const [first, second, titles] = changeRows(w);
  return stamp(
    [...SIGNATURE_COLUMNS, 110, 10],
    [
      [...first, [5, { text: code, down: 4, size: 36 }], [6, { text: w.t('note-stamp.sheet'), down: 2 }]],
      second.map(([column, box]) => [column, { ...box, down: 2 }]),
      [[6, { children: field('PAGE', sheet), down: 2 }]],
      titles,
    ],
    // The last column is divided 7 mm from the top, across the second row.
    [5, 2, 3, 5],
  );
}
