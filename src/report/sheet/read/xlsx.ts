import { strFromU8, strToU8, Unzip, UnzipInflate, zipSync } from 'fflate';
import readWorkbook from 'read-excel-file/node';
import * as z from 'zod';
import {
  type Grid,
  MOST_COLUMNS,
  MOST_ROWS,
  MOST_UNPACKED_MEGABYTES,
  SheetError,
  tooManyRows,
  tooWide,
} from '../limits.js';

/** Small enough that one step of inflation cannot run far past the cap. */
const CHUNK = 8192;
/** A filled cell below this row would make the reader build a vast empty table. */
const LAST_ROW = 5 * MOST_ROWS;

const workbookSchema = z.array(
  z.object({
    sheet: z.string(),
    data: z.array(z.array(z.union([z.string(), z.number(), z.boolean(), z.date()]).nullable().catch(null))),
  }),
);

/** The XML parts. What comes out is counted, since the sizes that an archive declares may be false. */
function unpack(bytes: Uint8Array): Record<string, Uint8Array> {
  const parts: Record<string, Uint8Array> = {};
  let total = 0;
  const unzip = new Unzip((file) => {
    if (!/\.(xml|rels)$/i.test(file.name)) return;
    const chunks: Uint8Array[] = [];
    file.ondata = (error, chunk, isLast): void => {
      if (error) throw error;
      total += chunk.length;
      if (total > MOST_UNPACKED_MEGABYTES * 1024 * 1024)
        throw new SheetError('sheet-unpacks-too-big', { limit: `${MOST_UNPACKED_MEGABYTES}` });
      chunks.push(chunk);
      if (isLast) parts[file.name] = Buffer.concat(chunks);
    };
    file.start();
  });
  unzip.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += CHUNK)
    unzip.push(bytes.subarray(at, at + CHUNK), at + CHUNK >= bytes.length);
  return parts;
}

/** Drops cells and rows that hold only formatting, and refuses a sheet whose data reaches too far. */
function trimSheet(part: Uint8Array): Uint8Array {
  const xml = strFromU8(part)
    .replace(/<(?:\w+:)?(?:c|dimension)\b[^<>]*\/>/g, '')
    .replace(/<(?:\w+:)?row\b[^<>]*(?:\/>|>\s*<\/(?:\w+:)?row>)/g, '');
  for (const [, letters = '', row] of xml.matchAll(/\sr=["']([A-Z]*)(\d+)["']/g)) {
    if (Number(row) > LAST_ROW) throw tooManyRows();
    if (
      letters.length > 1 &&
      [...letters].reduce((column, letter) => column * 26 + letter.charCodeAt(0) - 64, 0) > MOST_COLUMNS
    )
      throw tooWide();
  }
  return strToU8(xml);
}

export async function readXlsx(bytes: Uint8Array): Promise<Grid[]> {
  try {
    const parts = unpack(bytes);
    for (const [name, part] of Object.entries(parts))
      if (/worksheets\/[^/]+\.xml$/i.test(name)) parts[name] = trimSheet(part);
    const sheets = workbookSchema.parse(await readWorkbook(Buffer.from(zipSync(parts, { level: 0 }))));
    return sheets.map(({ sheet, data }) => ({ name: sheet, rows: data }));
  } catch (error) {
    throw error instanceof SheetError ? error : new SheetError('sheet-unreadable');
  }
}
