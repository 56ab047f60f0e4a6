// The measures of the page, in twips. The styles set them, and the pagination counts by them.

export const mm = (length: number): number => Math.round((length * 1440) / 25.4);

export const TWIPS_A_PIXEL = 15;

export const PAGE = { width: 11906, height: 16838 };
export const TEXT_WIDTH = 9355;
/** ГОСТ 2.104: the frame's distance from the edges, and the heights of the stamp in forms 2 and 2а. */
export const FRAME = { left: mm(20), edge: mm(5), width: mm(185), first: mm(40), later: mm(15) };
/** Of the frame and the stamp, in eighths of a point. */
export const LINES = { thick: 12, thin: 4 };
/** Between the text and the stamp. */
export const STAMP_GAP = mm(7);

export interface Margins {
  top: number;
  right: number;
  bottom: number;
  left: number;
}

export function marginsOf(isFramed = false): Margins {
  const left = mm(30);
  const right = PAGE.width - left - TEXT_WIDTH;
  return isFramed
    ? { top: mm(15), right, bottom: FRAME.edge + FRAME.later + STAMP_GAP, left }
    : { top: mm(20), right, bottom: mm(20), left };
}

export const INDENT = 709;
/** What "где" takes at the start of a formula's legend. */
export const LEGEND_INDENT = { ru: 510, en: 794 };
export const NUMBER_WIDTH = 680;
export const CELL_MARGIN = 85;
/** Of a table's rules. */
export const RULE = 10;

export interface Setting {
  /** Half-points. */
  size: number;
  /** The least height of a line. It is above the font's own, so that every program sets the same. */
  line: number;
  before: number;
  after: number;
  bold?: boolean;
  firstLine?: number;
}

const BODY = { size: 28, line: 380, before: 0, after: 0 };
const CELL = { size: 24, line: 290, before: 25, after: 25 };

export const SETTINGS = {
  Title: { size: 32, line: 400, before: 0, after: 120, bold: true },
  Heading1: { ...BODY, before: 360, after: 160, bold: true, firstLine: INDENT },
  Heading2: { ...BODY, before: 240, after: 160, bold: true, firstLine: INDENT },
  BodyText: { ...BODY, firstLine: INDENT },
  AfterTable: { ...BODY, before: 180, firstLine: INDENT },
  Legend: BODY,
  Caption: { ...BODY, before: 160, after: 60 },
  Figure: { ...BODY, before: 160 },
  FigureCaption: { ...BODY, before: 60, after: 200 },
  TableText: CELL,
  TableHead: { ...CELL, bold: true },
  Contents: { ...BODY, line: 350 },
} satisfies Record<string, Setting>;
