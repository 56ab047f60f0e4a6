const MOST_MEGABYTES = 5;
export const MOST_BYTES = MOST_MEGABYTES * 1024 * 1024;
export const MOST_UNPACKED_MEGABYTES = 50;
export const MOST_ROWS = 10_000;
export const MOST_COLUMNS = 200;
export const MOST_CELLS = 300_000;
export const MOST_TABLES = 200;

/** A whole file is refused. `id` is a message of `locales/`. */
export class SheetError extends Error {
  constructor(
    readonly id: string,
    readonly args: Record<string, string> = {},
  ) {
    super(id);
  }
}

export const tooBig = (): SheetError => new SheetError('sheet-too-big', { limit: `${MOST_MEGABYTES}` });
export const tooManyRows = (): SheetError => new SheetError('sheet-too-many-rows', { limit: `${MOST_ROWS}` });
export const tooWide = (): SheetError => new SheetError('sheet-too-wide', { limit: `${MOST_COLUMNS}` });
export const tooMuch = (): SheetError => new SheetError('sheet-too-much');

export type CellValue = string | number | boolean | Date | null;

export function cellText(cell: CellValue | undefined): string {
  const text = `${cell ?? ''}`;
  // Unicode properties are slow to match, and Latin and Cyrillic have no format character but the soft hyphen.
  return (/[\u00ad\u0600-\uffff]/.test(text) ? text.replace(/\p{Cf}/gu, '') : text).trim();
}

export const isBlank = (cell: CellValue | undefined): boolean =>
  cell === null || cell === undefined || (typeof cell !== 'number' && /^[-–—−]?$/.test(cellText(cell)));
