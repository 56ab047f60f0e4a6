/** The version of what is stored. A change that older data does not fit raises it, and adds a migration. */
export const FORMAT_VERSION = 1;

const DAY = 86_400;
/** Seconds. Telegram repeats an update for at most a day. */
export const LIFETIMES = { draft: 7 * DAY, calculation: 400 * DAY, seenUpdate: 2 * DAY };

/** Writes a record, or with a null value deletes it. */
export interface Change {
  key: string;
  value: string | null;
  /** Seconds from now. */
  lifetime: number;
  /** Whose /forget erases it. */
  owner?: string;
}

/** An update that waits its turn. A lane is one sender's updates, in order. */
export interface Queued {
  id: number;
  lane: string;
  body: string;
}

/** Records that expire, and the queue of updates that have been received but not yet handled. */
export interface Store {
  read(key: string): Promise<string | undefined>;
  /** The keys of an owner's records. */
  owned(owner: string): Promise<string[]>;
  /** Keeps the updates safe. One that has been seen before is skipped. */
  enqueue(updates: Queued[]): Promise<void>;
  /** The oldest update of a lane; undefined if it has none, or someone else is at work on it. */
  claim(lane: string): Promise<Queued | undefined>;
  /** In one transaction applies the changes and retires the update, so that a repeat cannot apply them twice. */
  finish(update: Queued, changes: Change[]): Promise<void>;
  /** Gives a claimed update back, to be handled later. */
  release(update: Queued): Promise<void>;
  /** The lanes with updates waiting. */
  lanes(): Promise<string[]>;
  /** Deletes what has expired. */
  sweep(): Promise<void>;
  close(): Promise<void>;
}

/** The store cannot be reached just now. The update stays queued, and is tried again. */
export class StoreUnavailable extends Error {}

/** Something that the operator must mend. Its message is one line that says how. */
export class SetupError extends Error {}

export function checkFormat(version: number, where: string): void {
  if (version > FORMAT_VERSION) {
    throw new SetupError(
      `${where} has format ${version}, and this version reads up to ${FORMAT_VERSION}: upgrade reduktor-bot.`,
    );
  }
}
