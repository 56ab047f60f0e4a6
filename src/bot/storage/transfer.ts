// A store's whole content as a file of JSON lines: a head, the entries, and an end that counts them.
import { open, rename, rm } from 'node:fs/promises';
import * as z from 'zod';
import { checkFormat, type Entry, entrySchema, FORMAT_VERSION, type Store } from './store.js';

const NAME = 'reduktor-bot export';
const headSchema = z.object({ file: z.literal(NAME), format: z.int() });
const lineSchema = z.union([entrySchema, z.object({ kind: z.literal('end'), entries: z.int() })]);
const BATCH = 500;

export type Counts = Record<Entry['kind'], number>;

/** The file is not an export, or not a whole one. `line` counts from 1; without it, the file is cut short. */
export class BadExport extends Error {
  constructor(readonly line?: number) {
    super('Not a whole export');
  }
}

const noCounts = (): Counts => ({ record: 0, seen: 0, update: 0 });
const totalOf = ({ record, seen, update }: Counts): number => record + seen + update;

/** The file holds users' data, so only its owner may read it. An earlier one is replaced only by a whole new one. */
export async function exportStore(store: Store, path: string): Promise<Counts> {
  const counts = noCounts();
  const partial = `${path}.${process.pid}.part`;
  const file = await open(partial, 'wx', 0o600);
  const put = (lines: object[]): Promise<void> =>
    file.appendFile(lines.map((line) => `${JSON.stringify(line)}\n`).join(''));
  try {
    await put([{ file: NAME, format: FORMAT_VERSION }]);
    for await (const entries of store.dump()) {
      for (const { kind } of entries) counts[kind]++;
      await put(entries);
    }
    await put([{ kind: 'end', entries: totalOf(counts) }]);
    await file.sync();
    await rename(partial, path);
    return counts;
  } finally {
    await file.close();
    await rm(partial, { force: true });
  }
}

function parseLine<T>(schema: z.ZodType<T>, text: string, line: number): T {
  try {
    return schema.parse(JSON.parse(text));
  } catch {
    throw new BadExport(line);
  }
}

/** Hands a file's entries to `take` in batches. Without `take` it only checks the file. */
export async function readExport(path: string, take?: (entries: Entry[]) => Promise<void>): Promise<Counts> {
  const counts = noCounts();
  const batch: Entry[] = [];
  const file = await open(path);
  let [line, stated] = [0, -1];
  try {
    for await (const text of file.readLines()) {
      if (++line === 1) checkFormat(parseLine(headSchema, text, line).format, path);
      if (line === 1 || !text) continue;
      const entry = parseLine(lineSchema, text, line);
      if (entry.kind === 'end') stated = entry.entries;
      else {
        counts[entry.kind]++;
        batch.push(entry);
      }
      if (batch.length < BATCH && entry.kind !== 'end') continue;
      await take?.(batch);
      batch.length = 0;
    }
  } finally {
    await file.close();
  }
  if (stated !== totalOf(counts)) throw new BadExport(line === 0 ? 1 : undefined);
  return counts;
}
