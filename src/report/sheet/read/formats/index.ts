// Stage 1: a file of any format, known by its content, as grids.
import { MOST_BYTES, SheetError, tooBig } from '../../limits.js';
import type { Budget } from '../budget.js';
import type { Grid } from '../grid.js';
import { type GridRater, readCsv } from './csv.js';

/** Files that are sound, and are not read: their first bytes, and the message that says what to send instead. */
const FOREIGN: [RegExp, string][] = [
  [/^\xd0\xcf.\xe0/, 'sheet-old-xls'],
  [/^%PDF/, 'sheet-pdf'],
  [/^(\x89PNG|\xff\xd8\xff|GIF8|RIFF....WEBP|....ftyphei)/s, 'sheet-picture'],
  [/^(\xef\xbb\xbf)?\s*(\{\\rtf|<\?xml|<!doctype|<html|<table)|^(Rar!|7z\xbc)/i, 'sheet-other-format'],
];

async function readOffice(bytes: Uint8Array, budget: Budget): Promise<Grid[]> {
  const [{ Archive }, { readXlsx }, { readOds }, { readDocx }] = await Promise.all([
    import('./archive.js'),
    import('./xlsx.js'),
    import('./ods.js'),
    import('./docx.js'),
  ]);
  try {
    const archive = new Archive(bytes, budget);
    if (archive.has('xl/workbook.xml')) return readXlsx(archive, budget);
    if (archive.has('word/document.xml')) return readDocx(archive, budget);
    if (archive.has('content.xml')) return readOds(archive, budget);
  } catch (error) {
    throw error instanceof SheetError ? error : new SheetError('sheet-unreadable');
  }
  const hasDirectory = Buffer.from(bytes.subarray(-1024)).includes('PK\x05\x06');
  throw new SheetError(hasDirectory ? 'sheet-other-format' : 'sheet-unreadable');
}

export async function readGrids(bytes: Uint8Array, budget: Budget, own?: GridRater): Promise<Grid[]> {
  if (bytes.length > MOST_BYTES) throw tooBig();
  const start = Buffer.from(bytes.subarray(0, 40)).toString('latin1');
  const foreign = FOREIGN.find(([signature]) => signature.test(start));
  if (foreign) throw new SheetError(foreign[1]);
  return start.startsWith('PK\x03') ? readOffice(bytes, budget) : [readCsv(bytes, budget, own)];
}
