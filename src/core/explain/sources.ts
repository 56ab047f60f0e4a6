// Where a figure came from, and how it was corrected.
import * as z from 'zod';

const BOOKS = [
  'ntc',
  'gstu-2010',
  'gstu-2009',
  'gstu-bevel-helical',
  'course-guide',
  'course-values',
  'air-catalogue',
  'series-4a',
] as const;
export const CORRECTION_REASONS = [
  'misprint',
  'above-slower-row',
  'copied-row',
  'power-from-torque',
  'books-disagree',
  'tables-disagree',
  'larger-dimension',
  'misheaded',
  'safer-speed',
  'lost-digit',
  'not-printed',
  'below-continuous',
] as const;

const PART_BOOKS = ['chernavsky', 'trinh-chat', 'gost-1284', 'gost-21424', 'gost-14084', 'gost-23360'] as const;

/** A market series' own catalogue is `series:<id>`. */
const book = z.union([z.enum([...BOOKS, ...PART_BOOKS]), z.templateLiteral(['series:', z.string()])]);

export const sourceSchema = z.object({ book, table: z.string().min(1) });
/** A table of one of the books. A `table` that starts with § is a section, one that starts with "p. " is pages, and "-" is the book as a whole. */
export type Source = z.infer<typeof sourceSchema>;

/** A cell whose printed value is not the one used. */
export interface Correction extends Source {
  column: string;
  printed: string;
  used: string;
  reason: (typeof CORRECTION_REASONS)[number];
}

/** A place in a table, by axis: `{ load: 'uniform', hours: 14 }`. */
export type Keys = Record<string, string | number>;

/** Where a figure was read. Bands appear as printed ("8–16"); an interpolation names its two ends ("20…30"). */
export interface Cell extends Source {
  row?: Keys;
  column?: Keys;
  interpolated?: true;
  corrections?: Correction[];
}
