import { readText } from '../../src/core/text/read.js';

/** What `text` adds to the reading of `base`. */
export function added(base, text) {
  const [before, reading] = [readText(base).values, readText(`${base}, ${text}`)];
  const values = Object.fromEntries(Object.entries(reading.values).filter(([key, value]) => before[key] !== value));
  return { values, doubts: reading.doubts, errors: reading.errors, unread: reading.unread };
}
export const plainly = (values, unread = []) => ({ values, doubts: [], errors: [], unread });
export const offered = ({ doubts }) => doubts.flatMap(({ options }) => options.map(({ value }) => value));
