// Office files, written as plain XML so that a test can put in them what a library would not.
import { strToU8, zipSync } from 'fflate';

const escaped = (text) => `${text}`.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
const letters = (i) => (i >= 26 ? letters(Math.floor(i / 26) - 1) : '') + String.fromCharCode(65 + (i % 26));
export const zip = (parts) =>
  zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(`${xml}`)])));

/** A cell is a number, a string, null, or `{ xml }`: its attributes and content as they are. */
function xlsxCell(cell, reference) {
  if (cell === null) return '';
  if (cell.xml) return `<c r="${reference}" ${cell.xml}</c>`;
  if (typeof cell === 'number') return `<c r="${reference}"><v>${cell}</v></c>`;
  return `<c r="${reference}" t="inlineStr"><is><t>${escaped(cell)}</t></is></c>`;
}

function worksheet({ rows = [], merges = [], hiddenRows = [], before = '', after = '' }) {
  const data = rows.map(
    (row, r) =>
      `<row r="${r + 1}"${hiddenRows.includes(r + 1) ? ' hidden="1"' : ''}>${row.map((cell, c) => xlsxCell(cell, `${letters(c)}${r + 1}`)).join('')}</row>`,
  );
  const merged = merges.map((ref) => `<mergeCell ref="${ref}"/>`).join('');
  return `<worksheet>${before}<sheetData>${data.join('')}${after}</sheetData><mergeCells>${merged}</mergeCells></worksheet>`;
}

/** Style 1 is a percentage, and style 2 a date. */
export function xlsx(...sheets) {
  const link = (id, kind, target) => `<Relationship Id="${id}" Type="relationships/${kind}" Target="${target}"/>`;
  const listed = sheets.map(
    ({ name, state = 'visible' }, i) => `<sheet name="${name ?? `Лист${i + 1}`}" state="${state}" r:id="s${i}"/>`,
  );
  const links = sheets.map(({ isChart }, i) => link(`s${i}`, isChart ? 'chartsheet' : 'worksheet', `sheets/${i}.xml`));
  return zip({
    'xl/workbook.xml': `<workbook><sheets>${listed.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${links.join('')}${link('st', 'styles', '/xl/styles.xml')}</Relationships>`,
    'xl/styles.xml':
      '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="9"/><xf numFmtId="16"/></cellXfs></styleSheet>',
    ...Object.fromEntries(
      sheets.map((sheet, i) => [`xl/sheets/${i}.xml`, sheet.isChart ? '<chartsheet/>' : worksheet(sheet)]),
    ),
  });
}

function odsCell(cell) {
  if (cell === null) return '<table:table-cell/>';
  if (cell.xml) return cell.xml;
  const type = typeof cell === 'number' ? `"float" office:value="${cell}"` : '"string"';
  return `<table:table-cell office:value-type=${type}><text:p>${escaped(cell)}</text:p></table:table-cell>`;
}

export function ods(rows, after = '') {
  const rest = '<table:table-cell table:number-columns-repeated="16000"/>';
  const data = rows.map((row) => `<table:table-row>${row.map(odsCell).join('')}${rest}</table:table-row>`).join('');
  const empty = `<table:table-row table:number-rows-repeated="1048000">${rest}</table:table-row>`;
  return zip({
    'content.xml': `<office:document-content><office:spreadsheet><table:table table:name="Лист1">${data}${after}${empty}</table:table></office:spreadsheet></office:document-content>`,
  });
}

/** Text after ^ is in superscript. */
function paragraph(text) {
  const [plain, raised = ''] = `${text}`.split('^');
  const [, power = '', rest = ''] = /^(-?\d*)(.*)$/.exec(raised) ?? [];
  const run = (piece, style = '') => `<w:r><w:rPr>${style}</w:rPr><w:t>${escaped(piece)}</w:t></w:r>`;
  return `<w:p>${run(plain)}${run(power, '<w:vertAlign w:val="superscript"/>')}${run(rest)}</w:p>`;
}

/** Each piece is a paragraph or a table. A cell may be `{ text, span }`, or `{ up: true }` to merge with the one above. */
export function docx(...pieces) {
  const cell = (one) => {
    const { text = '', span = 1, up = false } = typeof one === 'object' ? (one ?? {}) : { text: one };
    return `<w:tc><w:tcPr><w:gridSpan w:val="${span}"/>${up ? '<w:vMerge/>' : ''}</w:tcPr>${paragraph(text)}</w:tc>`;
  };
  const table = (rows) => `<w:tbl>${rows.map((row) => `<w:tr>${row.map(cell).join('')}</w:tr>`).join('')}</w:tbl>`;
  const body = pieces.map((piece) => (typeof piece === 'string' ? paragraph(piece) : table(piece))).join('');
  return zip({ 'word/document.xml': `<w:document><w:body>${body}</w:body></w:document>` });
}
