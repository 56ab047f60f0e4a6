import { CsvError, parse } from 'csv-parse/sync';
import { type Grid, SheetError } from '../limits.js';
import { findHeader } from './header.js';

const DELIMITERS = [';', '\t', ',', '|'];
/** Enough lines to hold any title and the headings. */
const SAMPLE_LENGTH = 20_000;

/** The encodings that the bytes could be in, likeliest first. */
function encodingsOf(bytes: Uint8Array): string[] {
  const head = bytes.subarray(0, 2000);
  const zerosAt = (parity: number): number =>
    head.filter((byte, i) => i % 2 === parity && (byte === 0 || byte === 4)).length;
  if ((head[0] === 0xff && head[1] === 0xfe) || zerosAt(1) > head.length / 4) return ['utf-16le'];
  if ((head[0] === 0xfe && head[1] === 0xff) || zerosAt(0) > head.length / 4) return ['utf-16be'];
  // Text in a code page has hardly any valid UTF-8 in it, so a few stray bytes do not make a file one.
  const wide = new TextDecoder().decode(bytes).replace(/\p{ASCII}+/gu, '');
  const isUtf8 = 2 * wide.replaceAll('\ufffd', '').length >= wide.length;
  return isUtf8 ? ['utf-8'] : ['windows-1251', 'ibm866', 'koi8-r', 'x-mac-cyrillic'];
}

function rowsOf(text: string, delimiter: string, isSample: boolean): string[][] {
  return parse(text, {
    delimiter,
    record_delimiter: ['\r\n', '\n', '\r'],
    relax_column_count: true,
    relax_quotes: true,
    ltrim: delimiter !== '\t',
    skip_empty_lines: true,
    skip_records_with_error: isSample,
  });
}

/** One encoding and one delimiter for the whole file: those under which the most headings are understood. */
export function readCsv(bytes: Uint8Array): Grid {
  let best = { text: '', delimiter: ';', score: -1 };
  for (const encoding of encodingsOf(bytes)) {
    // A DOS end-of-file mark, and Excel's line that names the delimiter, are not data.
    const text = new TextDecoder(encoding)
      .decode(bytes)
      .replace(/^\ufeff*"?sep=."?[\r\n]+/i, '')
      .replaceAll('\u001a', '');
    if (text.slice(0, SAMPLE_LENGTH).includes('\0')) throw new SheetError('sheet-unreadable');
    for (const delimiter of DELIMITERS) {
      const score = findHeader(rowsOf(text.slice(0, SAMPLE_LENGTH), delimiter, true))?.score ?? 0;
      if (score > best.score) best = { text, delimiter, score };
    }
  }
  if (best.score === 0) throw new SheetError('sheet-no-header');
  try {
    return { rows: rowsOf(best.text, best.delimiter, false) };
  } catch (error) {
    if (error instanceof CsvError) throw new SheetError('sheet-open-quote', { line: `${Number(error.records) + 1}` });
    throw error;
  }
}
