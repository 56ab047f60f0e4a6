import { setImmediate as nextTurn } from 'node:timers/promises';
import * as z from 'zod';
import { flatMap } from '../../core/basics/index.js';
import { SqliteFile } from './sqlite-file.js';
import { type Change, type Entry, LIFETIMES, type Queued, type Store } from './store.js';

const textList = z.array(z.string().nullable());
const firstColumn = z.array(z.tuple([z.union([z.string(), z.number()])]));
const waitingRows = z.array(z.tuple([z.number(), z.string(), z.string()]));
const recordRows = z.array(z.tuple([z.string(), z.string(), z.number(), z.string().nullable()]));
const seenRows = z.array(z.tuple([z.number(), z.number(), z.number()]));

/** Stands from an erasure until the file has been written anew, so that a crash between the two skips nothing. */
const OWED: Change = { key: 'rewrite-owed', value: '1', lifetime: LIFETIMES.forGood };
/** Writing the file anew stops the bot, so the next time comes no sooner than this many times as long after. */
const REWRITE_REST = 100;

interface Reads {
  keys: string[];
  values: Promise<(string | null)[]>;
}

interface Commit {
  update: Queued;
  changes: Change[];
  resolve: (isDone: boolean) => void;
  reject: (error: unknown) => void;
}

/** The embedded store, for one process. The queue is mirrored in memory, and the reads, or the commits, of one turn go together. */
export class SqliteStore implements Store {
  private readonly file: SqliteFile;
  private readonly waiting = new Map<string, Queued[]>();
  private readonly claimed = new Set<string>();
  private commits: Commit[] = [];
  private reads?: Reads;
  private closed = false;
  private rewriting?: NodeJS.Timeout;
  private restsUntil = 0;

  constructor(
    path: string,
    private readonly now: () => number = Date.now,
  ) {
    this.file = new SqliteFile(path);
    for (const [id, lane, body] of this.file.rows('waiting', waitingRows))
      this.remember({ id, lane, body, isRetaken: true });
    if (this.isRewriteOwed()) this.rewriteSoon();
  }

  private seconds(): number {
    return Math.floor(this.now() / 1000);
  }

  private remember(update: Queued): void {
    const lane = this.waiting.get(update.lane);
    if (lane) lane.push(update);
    else this.waiting.set(update.lane, [update]);
  }

  private valuesOf(keys: string[]): (string | null)[] {
    return textList.parse(JSON.parse(`${this.file.value('read', JSON.stringify(keys), this.seconds())}`));
  }

  read(key: string): Promise<string | undefined> {
    this.reads ??= this.readTogether([]);
    const index = this.reads.keys.push(key) - 1;
    return this.reads.values.then((values) => values[index] ?? undefined);
  }

  private readTogether(keys: string[]): Reads {
    const values = nextTurn().then(() => {
      this.reads = undefined;
      return this.valuesOf(keys);
    });
    return { keys, values };
  }

  async write(changes: Change[]): Promise<void> {
    this.file.transaction(() => this.apply(changes));
  }

  async owned(owner: string): Promise<string[]> {
    return this.file.rows('owned', firstColumn, owner).map(([key]) => `${key}`);
  }

  async enqueue(updates: Queued[]): Promise<void> {
    const batch = JSON.stringify(updates.map(({ id, lane, body }) => [id, lane, body]));
    const expires = this.seconds() + LIFETIMES.seenUpdate;
    // On its own the statement commits after its rows are returned, and the driver drops an error there.
    const fresh = new Set(this.file.transaction(() => this.file.rows('enqueue', firstColumn, batch, expires)).flat());
    for (const update of updates) if (fresh.delete(update.id)) this.remember(update);
  }

  async claim(lane: string): Promise<Queued | undefined> {
    const update = this.claimed.has(lane) ? undefined : this.waiting.get(lane)?.[0];
    if (update) this.claimed.add(lane);
    return update;
  }

  finish(update: Queued, changes: Change[]): Promise<boolean> {
    return new Promise((resolve, reject) => {
      if (this.commits.length === 0) setImmediate(() => this.commit());
      this.commits.push({ update, changes, resolve, reject });
    });
  }

  private apply(changes: Change[]): void {
    const latest = [...new Map(changes.map((change) => [change.key, change])).values()];
    if (latest.some(({ isErasure }) => isErasure)) {
      latest.push(OWED);
      this.rewriteSoon();
    }
    const now = this.seconds();
    const puts = latest.filter(({ value }) => value !== null);
    const drops = latest.filter(({ value }) => value === null);
    if (puts.length > 0)
      this.file.run(
        'put',
        JSON.stringify(puts.map(({ key, value, lifetime, owner }) => [key, value, now + lifetime, owner])),
      );
    if (drops.length > 0) this.file.run('drop', JSON.stringify(drops.map(({ key }) => key)));
  }

  /** Those whose changes rest on records as they stand, once the commits before them are made. */
  private current(commits: Commit[]): Commit[] {
    const keys = flatMap(commits, ({ changes }) => changes.filter(({ was }) => was !== undefined)).map(
      ({ key }) => key,
    );
    const values = new Map(keys.length > 0 ? this.valuesOf(keys).map((value, i) => [keys[i], value]) : []);
    return commits.filter(({ changes }) => {
      if (changes.some(({ key, was }) => was !== undefined && was !== values.get(key))) return false;
      for (const { key, value } of changes) if (values.has(key)) values.set(key, value);
      return true;
    });
  }

  private commit(): void {
    const all = this.commits.splice(0);
    const due = all.filter(({ update }) => this.waiting.get(update.lane)?.[0]?.id === update.id);
    try {
      const made = due.length > 0 ? this.file.transaction(() => this.retire(this.current(due))) : [];
      for (const { update } of made) {
        const lane = this.waiting.get(update.lane);
        lane?.shift();
        if (lane?.length === 0) this.waiting.delete(update.lane);
        this.claimed.delete(update.lane);
      }
      for (const one of all) one.resolve(made.includes(one) || !due.includes(one));
    } catch (error) {
      for (const { reject } of all) reject(error);
    }
  }

  private retire(commits: Commit[]): Commit[] {
    this.apply(flatMap(commits, ({ changes }) => changes));
    this.file.run('retire', JSON.stringify(commits.map(({ update }) => update.id)));
    return commits;
  }

  async release({ lane }: Queued): Promise<void> {
    this.claimed.delete(lane);
  }

  async lanes(): Promise<string[]> {
    return [...this.waiting.keys()];
  }

  async backlog(): Promise<number> {
    return [...this.waiting.values()].reduce((sum, { length }) => sum + length, 0);
  }

  /** One snapshot, so it is safe beside a running bot. */
  async *dump(): AsyncIterable<Entry[]> {
    this.file.exec('BEGIN');
    try {
      const records = (after = ''): z.infer<typeof recordRows> =>
        this.file.rows('recordsAfter', recordRows, after, this.seconds());
      for (let rows = records(); rows.length > 0; rows = records(rows.at(-1)?.[0]))
        yield rows.map(([key, value, expires, owner]) => ({
          kind: 'record',
          key,
          value,
          expires,
          owner: owner ?? undefined,
        }));
      yield this.file.rows('waiting', waitingRows).map(([id, lane, body]) => ({ kind: 'update', id, lane, body }));
      const seen = (after = 0): z.infer<typeof seenRows> => this.file.rows('seenAfter', seenRows, after);
      for (let rows = seen(); rows.length > 0; rows = seen(rows.at(-1)?.[0]))
        yield rows.map(([, id, expires]) => ({ kind: 'seen', id, expires }));
    } finally {
      this.file.exec('ROLLBACK');
    }
  }

  async load(entries: Entry[]): Promise<void> {
    const records = entries.filter((entry) => entry.kind === 'record');
    const seen = entries.filter((entry) => entry.kind === 'seen');
    await this.enqueue(entries.filter((entry) => entry.kind === 'update'));
    this.file.run(
      'merge',
      JSON.stringify(records.map(({ key, value, expires, owner }) => [key, value, expires, owner])),
    );
    this.file.run('see', JSON.stringify(seen.map(({ id, expires }) => [id, expires])));
  }

  private isRewriteOwed(): boolean {
    return Boolean(this.valuesOf([OWED.key])[0]);
  }

  private rewriteSoon(): void {
    this.rewriting ??= setTimeout(() => this.rewrite(), Math.max(0, this.restsUntil - Date.now())).unref();
  }

  private payRewrite(): void {
    this.file.rewrite();
    this.file.run('drop', JSON.stringify([OWED.key]));
  }

  private rewrite(): void {
    clearTimeout(this.rewriting);
    this.rewriting = undefined;
    const start = Date.now();
    try {
      this.payRewrite();
    } catch {
      // It is still owed, and the next sweep tries again and reports the cause.
    }
    this.restsUntil = start + REWRITE_REST * (Date.now() - start);
  }

  /** In short steps, so that replies go out between them. */
  async sweep(): Promise<void> {
    for (let from: string | number | undefined = ''; from !== undefined && !this.closed; await nextTurn()) {
      const to = this.file.value('sweepEnd', from);
      if (to) this.file.run('sweepRecords', from, to, this.seconds());
      from = to;
    }
    while (!this.closed && this.file.run('sweepUpdates', this.seconds()) > 0) await nextTurn();
    if (!this.closed && this.isRewriteOwed()) this.payRewrite();
  }

  async close(): Promise<void> {
    if (this.closed) return;
    this.commit();
    this.closed = true;
    if (this.rewriting) this.rewrite();
    this.file.close();
  }
}
