import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import Database from 'libsql';
import * as z from 'zod';
import {
  type Change,
  checkFormat,
  FORMAT_VERSION,
  LIFETIMES,
  type Queued,
  SetupError,
  type Store,
  StoreUnavailable,
} from './store.js';

const SCHEMA = `
  CREATE TABLE IF NOT EXISTS records (key TEXT PRIMARY KEY, value TEXT NOT NULL, expires INTEGER NOT NULL, owner TEXT) WITHOUT ROWID;
  CREATE INDEX IF NOT EXISTS records_by_owner ON records (owner) WHERE owner IS NOT NULL;
  CREATE TABLE IF NOT EXISTS updates (arrival INTEGER PRIMARY KEY, id INTEGER NOT NULL UNIQUE, lane TEXT, body TEXT, expires INTEGER NOT NULL);
  PRAGMA user_version = ${FORMAT_VERSION};
`;

// A call into the driver costs more than a row does, so each statement takes a whole batch as JSON.
const STATEMENTS = {
  read: `SELECT json_group_array((SELECT records.value FROM records WHERE records.key = wanted.value AND expires > ?2))
    FROM json_each(?1) AS wanted`,
  owned: 'SELECT key FROM records WHERE owner = ?',
  put: 'INSERT OR REPLACE INTO records SELECT value ->> 0, value ->> 1, value ->> 2, value ->> 3 FROM json_each(?)',
  drop: 'DELETE FROM records WHERE key IN (SELECT value FROM json_each(?))',
  enqueue: `INSERT OR IGNORE INTO updates (id, lane, body, expires)
    SELECT value ->> 0, value ->> 1, value ->> 2, ?2 FROM json_each(?1) ORDER BY key RETURNING id`,
  retire: 'UPDATE updates SET lane = NULL, body = NULL WHERE id IN (SELECT value FROM json_each(?))',
  waiting: 'SELECT id, lane, body FROM updates WHERE body IS NOT NULL ORDER BY arrival',
  sweepEnd: 'SELECT max(key) FROM (SELECT key FROM records WHERE key > ? ORDER BY key LIMIT 2000)',
  sweepRecords: 'DELETE FROM records WHERE key > ? AND key <= ? AND expires <= ?',
  sweepUpdates:
    'DELETE FROM updates WHERE arrival IN (SELECT arrival FROM updates WHERE body IS NULL ORDER BY arrival LIMIT 2000) AND expires <= ?',
};

const textRow = z.tuple([z.string().nullable()]).optional();
const textList = z.array(z.string().nullable());
const firstColumn = z.array(z.tuple([z.union([z.string(), z.number()])]));
const waitingRows = z.array(z.tuple([z.number(), z.string(), z.string()]));

interface Reads {
  keys: string[];
  values: Promise<(string | null)[]>;
}

interface Commit {
  update: Queued;
  changes: Change[];
  settle: (error?: Error) => void;
}

/** The embedded store, for one process. The queue is mirrored in memory, and the reads, or the commits, of one turn go together. */
export class SqliteStore implements Store {
  private readonly db: Database.Database;
  private readonly statements = new Map<keyof typeof STATEMENTS, Database.Statement<unknown[]>>();
  private readonly waiting = new Map<string, Queued[]>();
  private readonly claimed = new Set<string>();
  private commits: Commit[] = [];
  private reads?: Reads;
  private closed = false;

  constructor(
    file: string,
    private readonly now: () => number = Date.now,
  ) {
    try {
      mkdirSync(dirname(file), { recursive: true });
      this.db = new Database(file);
      const version = firstColumn.parse(this.db.prepare('PRAGMA user_version').raw().all())[0]?.[0];
      checkFormat(Number(version), file);
      // NORMAL survives a killed process; only a power cut can lose the last moments.
      this.db.exec(
        'PRAGMA busy_timeout = 5000; PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL; PRAGMA secure_delete = FAST; PRAGMA wal_autocheckpoint = 4000;',
      );
      if (version === 0) this.db.exec(SCHEMA);
    } catch (error) {
      if (error instanceof SetupError) throw error;
      throw new SetupError(`Cannot open ${file} (${error instanceof Error ? error.message : error}): check DATA_DIR.`);
    }
    for (const [id, lane, body] of waitingRows.parse(this.query('waiting').all())) this.remember({ id, lane, body });
  }

  private query(name: keyof typeof STATEMENTS): Database.Statement<unknown[]> {
    let statement = this.statements.get(name);
    if (!statement) {
      statement = this.db.prepare(STATEMENTS[name]);
      if (/^SELECT|RETURNING/.test(STATEMENTS[name])) statement.raw();
      this.statements.set(name, statement);
    }
    return statement;
  }

  private seconds(): number {
    return Math.floor(this.now() / 1000);
  }

  private remember(update: Queued): void {
    const lane = this.waiting.get(update.lane);
    if (lane) lane.push(update);
    else this.waiting.set(update.lane, [update]);
  }

  read(key: string): Promise<string | undefined> {
    this.reads ??= this.readTogether([]);
    const index = this.reads.keys.push(key) - 1;
    return this.reads.values.then((values) => values[index] ?? undefined);
  }

  private readTogether(keys: string[]): Reads {
    const values = nextTurn().then(() => {
      this.reads = undefined;
      const [found] = textRow.parse(this.query('read').get(JSON.stringify(keys), this.seconds())) ?? [];
      return textList.parse(JSON.parse(found ?? '[]'));
    });
    return { keys, values };
  }

  async owned(owner: string): Promise<string[]> {
    return firstColumn.parse(this.query('owned').all(owner)).map(([key]) => `${key}`);
  }

  async enqueue(updates: Queued[]): Promise<void> {
    const batch = JSON.stringify(updates.map(({ id, lane, body }) => [id, lane, body]));
    const fresh = new Set(
      firstColumn.parse(this.query('enqueue').all(batch, this.seconds() + LIFETIMES.seenUpdate)).flat(),
    );
    for (const update of updates) if (fresh.delete(update.id)) this.remember(update);
  }

  async claim(lane: string): Promise<Queued | undefined> {
    const update = this.claimed.has(lane) ? undefined : this.waiting.get(lane)?.[0];
    if (update) this.claimed.add(lane);
    return update;
  }

  finish(update: Queued, changes: Change[]): Promise<void> {
    return new Promise((resolve, reject) => {
      if (this.commits.length === 0) setImmediate(() => this.commit());
      this.commits.push({ update, changes, settle: (error) => (error ? reject(error) : resolve()) });
    });
  }

  private write(commits: Commit[]): void {
    const latest = new Map(commits.flatMap(({ changes }) => changes.map((change) => [change.key, change] as const)));
    const puts = [...latest.values()].filter(({ value }) => value !== null);
    const drops = [...latest.values()].filter(({ value }) => value === null);
    const now = this.seconds();
    this.db.exec('BEGIN IMMEDIATE');
    try {
      if (puts.length > 0)
        this.query('put').run(
          JSON.stringify(puts.map(({ key, value, lifetime, owner }) => [key, value, now + lifetime, owner])),
        );
      if (drops.length > 0) this.query('drop').run(JSON.stringify(drops.map(({ key }) => key)));
      this.query('retire').run(JSON.stringify(commits.map(({ update }) => update.id)));
      this.db.exec('COMMIT');
    } catch (error) {
      if (this.db.inTransaction) this.db.exec('ROLLBACK');
      throw error;
    }
  }

  private commit(): void {
    const commits = this.commits.filter(({ update }) => this.waiting.get(update.lane)?.[0]?.id === update.id);
    const all = this.commits;
    this.commits = [];
    let failure: Error | undefined;
    try {
      if (commits.length > 0) this.write(commits);
      for (const { update } of commits) {
        const lane = this.waiting.get(update.lane);
        lane?.shift();
        if (lane?.length === 0) this.waiting.delete(update.lane);
        this.claimed.delete(update.lane);
      }
    } catch (cause) {
      failure = new StoreUnavailable(`SQLite refused a write: ${cause instanceof Error ? cause.message : cause}`);
    }
    for (const { settle } of all) settle(failure);
  }

  async release({ lane }: Queued): Promise<void> {
    this.claimed.delete(lane);
  }

  async lanes(): Promise<string[]> {
    return [...this.waiting.keys()];
  }

  /** In short steps, so that replies go out between them. */
  async sweep(): Promise<void> {
    for (let from: string | null | undefined = ''; typeof from === 'string' && !this.closed; await nextTurn()) {
      const to: string | null | undefined = textRow.parse(this.query('sweepEnd').get(from))?.[0];
      if (to) this.query('sweepRecords').run(from, to, this.seconds());
      from = to;
    }
    while (!this.closed && this.query('sweepUpdates').run(this.seconds()).changes > 0) await nextTurn();
  }

  async close(): Promise<void> {
    if (this.closed) return;
    this.commit();
    this.closed = true;
    this.db.exec('PRAGMA wal_checkpoint(TRUNCATE)');
    this.db.close();
  }
}
