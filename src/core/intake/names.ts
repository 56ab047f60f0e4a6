// The name that a series may be given. It names a folder too, and typed text must be able to find it.
import { allSeries, findSeries } from '../catalog/index.js';
import { decodeDesignation, foldCode } from '../designation/index.js';
import { normalize, readText, toWords } from '../text/index.js';
import type { PrintedRow } from './rows.js';

export const LONGEST_SERIES_NAME = 24;
const SAFE = /^[\p{L}\d]+(?:[ .&+-][\p{L}\d]+)*$/u;
/** Windows keeps these for devices. */
const DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;

/** A name by its letters and figures, as typed text is matched against it. */
export const nameKey = (name: string): string =>
  (foldCode(name).match(/\p{L}+|\d+|[^\s\p{L}\d-]/gu) ?? []).map((part) => part.replace(/^0+(?=\d)/, '')).join(' ');

export interface NameFault {
  /** Each has the message `catalog-name-<reason>`. */
  reason: 'unsafe' | 'built-in' | 'alike' | 'word';
  other?: string;
}

/** Why a new series cannot have this name. That of an imported one may be given again, to replace it. */
export function nameFault(name: string): NameFault | undefined {
  if (!SAFE.test(name) || !/\p{L}/u.test(name) || DEVICE.test(name) || name.length > LONGEST_SERIES_NAME)
    return { reason: 'unsafe' };
  const squeezed = (text: string): string => nameKey(text).replace(/[^\p{L}\d]/gu, '');
  const other = allSeries().find(({ id }) => squeezed(id) === squeezed(name));
  if (other?.isImported) return other.id === name ? undefined : { reason: 'alike', other: other.id };
  const unit = decodeDesignation(name);
  const owner = other ?? findSeries(unit.series);
  if (owner && (unit.size || !owner.isImported))
    return { reason: owner.isImported ? 'alike' : 'built-in', other: owner.id };
  // A name that is a unit, a symbol or a condition would change how every message is read.
  const words = toWords(normalize(name));
  const isKnown = words.every(({ senses, value }) => senses.length > 0 || value !== undefined);
  const isRead = words.length === 1 || Object.keys(readText(name).values).length > 0;
  return isKnown && isRead ? { reason: 'word' } : undefined;
}

/** Every size's name starts with its series', and one size is spelled one way. */
export function withFullNames(id: string, rows: PrintedRow[]): PrintedRow[] {
  const start = new RegExp(`^(?:[ -]*[^ -]){${id.replace(/[ -]/g, '').length}}`);
  const names = new Map<string, string>();
  return rows.map((row) => {
    const hasSeries = `${nameKey(row.size)} `.startsWith(`${nameKey(id)} `);
    const size = hasSeries ? row.size.replace(start, () => id) : `${id}${/^\d/.test(row.size) ? '-' : ' '}${row.size}`;
    if (!names.has(nameKey(size))) names.set(nameKey(size), size);
    return { ...row, size: names.get(nameKey(size)) ?? size };
  });
}
