import * as z from 'zod';

/** The version of what is stored. A change that older data does not fit raises it, and adds a migration. */
export const FORMAT_VERSION = 1;

const DAY = 86_400;
/** Seconds. Telegram repeats an update for at most a day. */
export const LIFETIMES = { draft: 7 * DAY, calculation: 400 * DAY, seenUpdate: 2 * DAY, forGood: 36_500 * DAY };

/** Writes a record, or with a null value deletes it. */
export interface Change {
  key: string;
  value: string | null;
  /** Seconds from now. */
  lifetime: number;
  /** Whose /forget erases it. */
  owner?: string;
  /** The value that this one was made from; null for none. The commit is refused if the record has changed since. */
  was?: string | null;
  /** No copy of the old value may stay in the store's files. */
  isErasure?: boolean;
}

/** An update that waits its turn. A lane is a run of updates that must be handled in order. */
export interface Queued {
  id: number;
  lane: string;
  body: string;
  /** A process that has since ended may have been at work on it. */
  isRetaken?: true;
}

/** One thing that a store holds, in a form that any store takes. `expires` is in seconds since 1970. */
export const entrySchema = z.discriminatedUnion('kind', [
  z.object({
    kind: z.literal('record'),
    key: z.string(),
    value: z.string(),
    expires: z.int(),
    owner: z.string().optional(),
  }),
  z.object({ kind: z.literal('seen'), id: z.int(), expires: z.int() }),
  z.object({ kind: z.literal('update'), id: z.int(), lane: z.string(), body: z.string() }),
]);
export type Entry = z.infer<typeof entrySchema>;

/** Records that expire, and the queue of updates that have been received but not yet handled. */
export interface Store {
  read(key: string): Promise<string | undefined>;
  /** Applies changes that belong to no update. */
  write(changes: Change[]): Promise<void>;
  /** The keys of an owner's records. */
  owned(owner: string): Promise<string[]>;
  /** Keeps the updates safe. One that has been seen before is skipped. */
  enqueue(updates: Queued[]): Promise<void>;
  /** The oldest update of a lane; undefined if it has none, or someone else is at work on it. */
  claim(lane: string): Promise<Queued | undefined>;
  /**
   * In one transaction applies the changes and retires the update, so that a repeat cannot apply them twice.
   * False, with nothing done, if a record is no longer what a change `was` made from.
   */
  finish(update: Queued, changes: Change[]): Promise<boolean>;
  /** Gives a claimed update back, to be handled later. */
  release(update: Queued): Promise<void>;
  /** The lanes with updates waiting. */
  lanes(): Promise<string[]>;
  /** How many updates wait. */
  backlog(): Promise<number>;
  /** Everything that has not expired, in batches. Each lane's updates come in order, and before the ids that were seen. */
  dump(): AsyncIterable<Entry[]>;
  /** Takes in a batch of a dump. Of two records with one key, the one that expires later stays. */
  load(entries: Entry[]): Promise<void>;
  /** Deletes what has expired. */
  sweep(): Promise<void>;
  close(): Promise<void>;
}

/** The update stays queued, and is handled again later. */
export class PutOff extends Error {}

/** The store cannot be reached, or takes no writes, just now. */
export class StoreUnavailable extends PutOff {}

/** Something that the operator must mend. Its message is one line that says how. */
export class SetupError extends Error {}

export function checkFormat(version: number, where: string): void {
  if (version > FORMAT_VERSION) {
    throw new SetupError(
      `${where} has format ${version}, and this version reads up to ${FORMAT_VERSION}: upgrade reduktor-bot.`,
    );
  }
}
