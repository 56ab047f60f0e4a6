// A ruled table that prints one A4 page wide, with its headings on every page.
import type { Blob } from 'node:buffer';
import type { Stream } from 'node:stream';
import writeWorkbook, { type Cell, type Feature } from 'write-excel-file/node';
import {
  findElement,
  getOrderOfSiblings,
  insertElementMarkupAccordingToOrderOfSiblings,
  replaceElement,
  sanitizeTextContent,
} from 'write-excel-file/utility';
import type { PrintedColumn } from './columns.js';

const RULED = { borderStyle: 'thin', align: 'center', alignVertical: 'center', wrap: true } as const;
/** Points. */
const LINE = 14;
/** A heading may wrap, but not into a tower. */
const MOST_HEADING_LINES = 3;
/** Characters. A line above this is wrapped. */
const WIDE = 22;
const PADDING = 3;
/** Excel's limit, less room for its codes. */
const LONGEST_FOOTER = 240;

/** `elements` in their lawful places under the root, each in place of any of its name. */
function withElements(
  xml: string,
  file: typeof SHEET | typeof BOOK,
  root: string,
  elements: Record<string, string>,
): string {
  return Object.entries(elements).reduce((text, [tag, markup]) => {
    const old = findElement(text, tag);
    if (old) return replaceElement(text, old, markup);
    return insertElementMarkupAccordingToOrderOfSiblings(text, markup, getOrderOfSiblings(file, root) ?? [], root);
  }, xml);
}

const SHEET = 'xl/worksheets/sheet{id}.xml';
const BOOK = 'xl/workbook.xml';

const pageSetup = (title: string, footer: string): Feature<Stream | Buffer | Blob> => ({
  files: {
    transform: {
      [SHEET]: {
        transform: (xml) =>
          withElements(xml, SHEET, 'worksheet', {
            sheetPr: '<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>',
            pageMargins: '<pageMargins left="0.5" right="0.5" top="0.7" bottom="0.8" header="0.35" footer="0.35"/>',
            pageSetup: '<pageSetup paperSize="9" orientation="landscape" fitToWidth="1" fitToHeight="0"/>',
            headerFooter: `<headerFooter><oddHeader>&amp;L&amp;B&amp;A&amp;R&amp;P / &amp;N</oddHeader><oddFooter>&amp;L${sanitizeTextContent(footer.slice(0, LONGEST_FOOTER))}</oddFooter></headerFooter>`,
          }),
      },
      [BOOK]: {
        transform: (xml) =>
          withElements(xml, BOOK, 'workbook', {
            definedNames: `<definedNames><definedName name="_xlnm.Print_Titles" localSheetId="0">'${title}'!$1:$1</definedName></definedNames>`,
          }),
      },
    },
  },
});

function widthOf({ heading, cells, room = 0 }: PrintedColumn): number {
  const lines = cells.flatMap((cell) => `${cell}`.split('\n'));
  const words = [heading, ...lines].flatMap((line) => line.split(' '));
  const whole = lines.map(({ length }) => Math.min(length, Math.max(WIDE, Math.ceil(length / 2) + 2)));
  return PADDING + Math.max(room, heading.length / MOST_HEADING_LINES, ...whole, ...words.map(({ length }) => length));
}

/** Spreadsheets do not grow a row to its text until it is edited, so the height is worked out here. */
const heightOf = (cell: string | number, width = WIDE): number =>
  `${cell}`.split('\n').reduce((height, { length }) => height + LINE * Math.ceil((length || 1) / (width - PADDING)), 4);

/** The title names the sheet, and heads each printed page. `remarks` stand under the table, and `footer` is only printed. */
export function writePrinted(
  title: string,
  columns: PrintedColumn[],
  { remarks = [], footer = '' }: { remarks?: string[]; footer?: string },
): Promise<Buffer> {
  const widths = columns.map(widthOf);
  const wholeWidth = widths.reduce((a, b) => a + b);
  const header = columns.map(
    ({ heading }): Cell => ({ ...RULED, value: heading, fontWeight: 'bold', height: LINE * (MOST_HEADING_LINES + 1) }),
  );
  const rows = (columns[0]?.cells ?? []).map((_, i) => {
    const values = columns.map(({ cells }) => cells[i] ?? '');
    const height = Math.max(...values.map((value, k) => heightOf(value, widths[k])));
    return values.map((value): Cell => ({ ...RULED, value: value === '' ? undefined : value, height }));
  });
  const under = remarks.map((value): Cell[] => [
    { value, wrap: true, alignVertical: 'center', columnSpan: columns.length, height: heightOf(value, wholeWidth) },
  ]);
  return writeWorkbook(
    [header, ...rows, ...under],
    { sheet: title, stickyRowsCount: 1, columns: widths.map((width) => ({ width })) },
    { fontFamily: 'Calibri', fontSize: 11, features: [pageSetup(title, footer)] },
  ).toBuffer();
}
