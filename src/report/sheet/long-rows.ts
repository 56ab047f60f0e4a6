// The rows of a long sheet. The workbook's library takes several times as long to write and pack them.
import { constants, deflateRawSync } from 'node:zlib';
import { unzipSync, Zip, ZipPassThrough } from 'fflate';

export type BareCell = string | number | null;

/** Rows that follow all those that a sheet has. */
export interface LongRows {
  /** The number of the first, from 1. */
  from: number;
  rows: BareCell[][];
}

const DEFLATE = 8;

/** A file of an archive, packed by Node's own zlib. */
class Packed extends ZipPassThrough {
  override compression = DEFLATE;

  protected override process(chunk: Uint8Array, final: boolean): void {
    this.ondata(null, deflateRawSync(chunk, { level: constants.Z_BEST_SPEED }), final);
  }
}

function zip(files: Record<string, Uint8Array>): Buffer {
  const chunks: Uint8Array[] = [];
  const archive = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
  });
  for (const [path, bytes] of Object.entries(files)) {
    const file = new Packed(path);
    archive.add(file);
    file.push(bytes, true);
  }
  archive.end();
  return Buffer.concat(chunks);
}

const columnName = (index: number): string =>
  (index < 26 ? '' : columnName(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));

const escaped = (text: string): string => text.replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);

function cellXml(cell: BareCell, column: number, row: number): string {
  if (cell === null) return '';
  const place = columnName(column) + row;
  return typeof cell === 'number'
    ? `<c r="${place}"><v>${cell}</v></c>`
    : `<c r="${place}" t="inlineStr"><is><t xml:space="preserve">${escaped(cell)}</t></is></c>`;
}

function withRows(sheet: Buffer, { from, rows }: LongRows): Buffer {
  const end = sheet.lastIndexOf('</sheetData>');
  const written = rows.map((cells, i) =>
    Buffer.from(`<row r="${from + i}">${cells.map((cell, column) => cellXml(cell, column, from + i)).join('')}</row>`),
  );
  return Buffer.concat([sheet.subarray(0, end), ...written, sheet.subarray(end)]);
}

/** A workbook with rows added to its sheets, which are taken in order. */
export function withLongRows(workbook: Buffer, sheets: (LongRows | undefined)[]): Buffer {
  if (!sheets.some(Boolean)) return workbook;
  const files: Record<string, Uint8Array> = unzipSync(workbook);
  sheets.forEach((rows, i) => {
    const path = `xl/worksheets/sheet${i + 1}.xml`;
    if (rows) files[path] = withRows(Buffer.from(files[path] ?? []), rows);
  });
  return zip(files);
}
