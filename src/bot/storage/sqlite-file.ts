// The SQLite file: its tables, the statements on them, and what its errors mean.
import { mkdirSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import type Database from 'libsql';
import * as z from 'zod';
import { checkFormat, FORMAT_VERSION, SetupError, StoreUnavailable } from './store.js';

const SCHEMA = `
  CREATE TABLE IF NOT EXISTS records (key TEXT PRIMARY KEY, value TEXT NOT NULL, expires INTEGER NOT NULL, owner TEXT) WITHOUT ROWID;
  CREATE INDEX IF NOT EXISTS records_by_owner ON records (owner) WHERE owner IS NOT NULL;
  CREATE TABLE IF NOT EXISTS updates (arrival INTEGER PRIMARY KEY, id INTEGER NOT NULL UNIQUE, lane TEXT, body TEXT, expires INTEGER NOT NULL);
`;
// NORMAL survives a killed process; only a power cut can lose the last moments.
const PRAGMAS =
  'PRAGMA busy_timeout = 5000; PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL; PRAGMA secure_delete = FAST; PRAGMA wal_autocheckpoint = 4000;';

// A call into the driver costs more than a row does, so each statement takes a whole batch as JSON.
const STATEMENTS = {
  version: 'SELECT user_version FROM pragma_user_version',
  check: 'SELECT quick_check FROM pragma_quick_check(1)',
  read: `SELECT json_group_array((SELECT records.value FROM records WHERE records.key = wanted.value AND expires > ?2))
    FROM json_each(?1) AS wanted`,
  owned: 'SELECT key FROM records WHERE owner = ?',
  put: 'INSERT OR REPLACE INTO records SELECT value ->> 0, value ->> 1, value ->> 2, value ->> 3 FROM json_each(?)',
  merge: `INSERT INTO records SELECT value ->> 0, value ->> 1, value ->> 2, value ->> 3 FROM json_each(?) WHERE true
    ON CONFLICT DO UPDATE SET value = excluded.value, expires = excluded.expires, owner = excluded.owner
    WHERE excluded.expires > records.expires`,
  drop: 'DELETE FROM records WHERE key IN (SELECT value FROM json_each(?))',
  enqueue: `INSERT OR IGNORE INTO updates (id, lane, body, expires)
    SELECT value ->> 0, value ->> 1, value ->> 2, ?2 FROM json_each(?1) ORDER BY key RETURNING id`,
  see: 'INSERT OR IGNORE INTO updates (id, expires) SELECT value ->> 0, value ->> 1 FROM json_each(?) ORDER BY key',
  retire: 'UPDATE updates SET lane = NULL, body = NULL WHERE id IN (SELECT value FROM json_each(?))',
  waiting: 'SELECT id, lane, body FROM updates WHERE body IS NOT NULL ORDER BY arrival',
  recordsAfter: 'SELECT key, value, expires, owner FROM records WHERE key > ? AND expires > ? ORDER BY key LIMIT 1000',
  seenAfter: 'SELECT arrival, id, expires FROM updates WHERE arrival > ? AND body IS NULL ORDER BY arrival LIMIT 1000',
  sweepEnd: 'SELECT max(key) FROM (SELECT key FROM records WHERE key > ? ORDER BY key LIMIT 2000)',
  sweepRecords: 'DELETE FROM records WHERE key > ? AND key <= ? AND expires <= ?',
  sweepUpdates:
    'DELETE FROM updates WHERE arrival IN (SELECT arrival FROM updates WHERE body IS NULL ORDER BY arrival LIMIT 2000) AND expires <= ?',
};
type Name = keyof typeof STATEMENTS;

const valueRow = z.tuple([z.union([z.string(), z.number(), z.null()])]).optional();
/** A smaller file is checked whole when it is opened; a larger one would delay the start. */
const CHECKED_BYTES = 16e6;

export class SqliteFile {
  private readonly db: Database.Database;
  private readonly statements = new Map<Name, Database.Statement<unknown[]>>();

  constructor(private readonly path: string) {
    try {
      mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
      // Required here, so that a bot on Redis never loads the driver.
      const Driver: typeof Database = createRequire(import.meta.url)('libsql');
      this.db = new Driver(path);
      const version = Number(this.value('version'));
      checkFormat(version, path);
      const verdict = version > 0 && statSync(path).size < CHECKED_BYTES ? this.value('check') : 'ok';
      if (verdict !== 'ok') throw this.damage(`${verdict}`.replace(/\s+/g, ' ').slice(0, 100));
      // The version is written every time, so that a file that takes no writes is found now.
      this.exec(`${PRAGMAS} BEGIN; ${version === 0 ? SCHEMA : ''} PRAGMA user_version = ${FORMAT_VERSION}; COMMIT`);
    } catch (error) {
      if (error instanceof SetupError) throw error;
      throw new SetupError(`Cannot open ${path} (${error instanceof Error ? error.message : error}): check DATA_DIR.`);
    }
  }

  private damage(cause: string): SetupError {
    return new SetupError(
      `${this.path} is damaged (${cause}): move it out of DATA_DIR with its -wal and -shm files, then run "reduktor import" on a backup, or start empty.`,
    );
  }

  /** Damage is for the operator to mend. Anything else, such as a full disk, may pass. */
  private guarded<T>(use: () => T): T {
    try {
      return use();
    } catch (error) {
      const cause = error instanceof Error ? error.message : `${error}`;
      throw /disk image is malformed|not a database|malformed database|no such (table|column)/.test(cause)
        ? this.damage(cause)
        : new StoreUnavailable(`SQLite: ${cause}`);
    }
  }

  private statement(name: Name): Database.Statement<unknown[]> {
    let statement = this.statements.get(name);
    if (!statement) {
      statement = this.db.prepare(STATEMENTS[name]);
      if (/^SELECT|RETURNING/.test(STATEMENTS[name])) statement.raw();
      this.statements.set(name, statement);
    }
    return statement;
  }

  exec(sql: string): void {
    this.guarded(() => this.db.exec(sql));
  }

  /** Returns how many rows changed. */
  run(name: Name, ...args: unknown[]): number {
    return this.guarded(() => this.statement(name).run(...args).changes);
  }

  /** The first column of the first row. */
  value(name: Name, ...args: unknown[]): string | number | undefined {
    return valueRow.parse(this.guarded(() => this.statement(name).get(...args)))?.[0] ?? undefined;
  }

  rows<T>(name: Name, schema: z.ZodType<T[]>, ...args: unknown[]): T[] {
    return schema.parse(this.guarded(() => this.statement(name).all(...args)));
  }

  transaction<T>(work: () => T): T {
    this.exec('BEGIN IMMEDIATE');
    try {
      const result = work();
      this.exec('COMMIT');
      return result;
    } catch (error) {
      if (this.db.inTransaction) this.exec('ROLLBACK');
      throw error;
    }
  }

  /** Deleted text lingers in free space and in the log. Only writing the file anew, and emptying the log, removes it all. */
  rewrite(): void {
    this.exec('VACUUM; PRAGMA wal_checkpoint(TRUNCATE)');
  }

  close(): void {
    try {
      this.db.exec('PRAGMA wal_checkpoint(TRUNCATE)');
    } catch {
      // What the disk does not take now stays safe in the log.
    }
    this.db.close();
  }
}
