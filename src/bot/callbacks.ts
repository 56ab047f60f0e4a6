// What buttons carry. Old cards hold these strings, so a form that has been released is never changed.
import type { InlineKeyboardButton } from 'grammy/types';
import * as z from 'zod';

const id = z.string().regex(/^[\w-]{1,24}$/);
const word = z.string().regex(/^[\w.-]{0,30}$/);

export const VIEWS = [
  'derivation',
  'candidates',
  'dimensions',
  'methods',
  'report',
  'pictures',
  'share',
  'parts',
] as const;

const callbackSchema = z.union([
  /** An answer: the draft's token and turn, and an option's index, `back` or `cancel`. */
  z.tuple([z.literal('answer'), id, z.string(), word]),
  z.tuple([z.literal('view'), id, z.enum(VIEWS)]),
  /** The menu of a calculation: a section, `all` for the list of them, or `close`. */
  z.tuple([z.literal('menu'), id, word]),
  z.tuple([z.literal('edit'), id, word]),
  /** A remedy on a card, by the id of its change. */
  z.tuple([z.literal('fix'), id, word]),
  /** A selection's candidate, by the order of its series. */
  z.tuple([z.literal('take'), id, word]),
  /** A worm unit's duty, put to NMRV. */
  z.tuple([z.literal('nmrv'), id]),
  z.tuple([z.literal('open'), id]),
  z.tuple([z.literal('begin'), z.enum(['select', 'drive'])]),
  z.tuple([z.literal('example'), word]),
  z.tuple([z.literal('setting'), z.enum(['language', 'method', 'market']), word]),
  /** A note's binding: whose panel it is (empty to open one's own), the calculation if any, and the sheet or name. */
  z.tuple([z.literal('binding'), word, word, word]),
  /** The sender whose data it is, so that nobody else's tap confirms it. */
  z.tuple([z.literal('forget'), z.string(), z.enum(['yes', 'no'])]),
  /** The right value that a check of a student's figures keeps back. */
  z.tuple([z.literal('reveal'), id]),
]);
export type Callback = z.infer<typeof callbackSchema>;

/** Undefined for data that is forged, or not ours. */
export const parseCallback = (data: string): Callback | undefined => callbackSchema.safeParse(data.split(':')).data;

export const button = (text: string, ...callback: Callback): InlineKeyboardButton => ({
  text,
  callback_data: callback.join(':'),
});

/** A phone fits about this many characters across a row of buttons. */
const ROW_WIDTH = 36;

/** Puts as many buttons in a row as stay readable. */
export function inRows(buttons: InlineKeyboardButton[]): InlineKeyboardButton[][] {
  const rows: InlineKeyboardButton[][] = [];
  for (const next of buttons) {
    const row = rows.at(-1) ?? [];
    const widest = Math.max(5, ...[...row, next].map(({ text }) => text.length + 2));
    if (row.length > 0 && widest * (row.length + 1) <= ROW_WIDTH) row.push(next);
    else rows.push([next]);
  }
  return rows;
}
