// How a workbook prints: A4, fitted to the page, with its headings and names repeated.
import type { Blob } from 'node:buffer';
import type { Stream } from 'node:stream';
import type { Feature } from 'write-excel-file/node';
import { findElement, getSelfClosingTagMarkup, replaceElement, sanitizeTextContent } from 'write-excel-file/utility';

export interface Page {
  name: string;
  orientation: 'portrait' | 'landscape';
  /** How many pages across and down; 0 for as many as it takes. */
  across: number;
  down: number;
  /** The header's row, from 1, and how many columns name a row. */
  headerRow: number;
  nameColumns: number;
}

const SHEET = 'xl/worksheets/sheet{id}.xml';
const A4 = 9;
/** Inches. */
const MARGINS = { left: 0.5, right: 0.4, top: 0.5, bottom: 0.6, header: 0.3, footer: 0.3 };

function setUp(xml: string, { orientation, across, down }: Page): string {
  const closing = [
    getSelfClosingTagMarkup('pageMargins', MARGINS),
    getSelfClosingTagMarkup('pageSetup', {
      paperSize: A4,
      orientation,
      fitToWidth: across,
      fitToHeight: down,
      pageOrder: 'overThenDown',
    }),
    '<headerFooter><oddFooter>&amp;L&amp;A&amp;R&amp;P / &amp;N</oddFooter></headerFooter>',
  ];
  // These open and close a sheet that has no drawing, so a long sheet need not be parsed to place them.
  return xml
    .replace(/<worksheet[^>]*>/, '$&<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>')
    .replace(/<\/worksheet>$/, `${closing.join('')}$&`);
}

function titles({ name, headerRow, nameColumns }: Page, index: number): string {
  const sheet = `'${name.replaceAll("'", "''")}'!`;
  const columns = nameColumns > 0 ? [`${sheet}$A:$${String.fromCharCode(64 + nameColumns)}`] : [];
  const ranges = [...columns, `${sheet}$${headerRow}:$${headerRow}`].join();
  return `<definedName name="_xlnm.Print_Titles" localSheetId="${index}">${sanitizeTextContent(ranges)}</definedName>`;
}

export const pageSetUp = (pages: Page[]): Feature<Stream | Buffer | Blob> => ({
  files: {
    transform: {
      [SHEET]: { transform: (xml, _, { sheetIndex }) => (pages[sheetIndex] ? setUp(xml, pages[sheetIndex]) : xml) },
      'xl/workbook.xml': {
        transform(xml) {
          const element = findElement(xml, 'definedNames');
          return element
            ? replaceElement(xml, element, `<definedNames>${pages.map(titles).join('')}</definedNames>`)
            : xml;
        },
      },
    },
  },
});
