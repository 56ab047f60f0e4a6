import { randomUUID } from 'node:crypto';
import { Redis } from 'ioredis';
import * as z from 'zod';
import { BACKLOG, CLAIM, ENQUEUE, FINISH, LEASE, MERGE, VALUES, WRITE } from './redis-scripts.js';
import {
  type Change,
  checkFormat,
  type Entry,
  FORMAT_VERSION,
  LIFETIMES,
  type Queued,
  SetupError,
  type Store,
  StoreUnavailable,
} from './store.js';

const PREFIX = 'reduktor:';
/** A lane whose holder has died is free again after this long. A living holder renews it. */
const LEASE_MS = 6000;

const claimSchema = z.tuple([z.string(), z.number()]).nullable();
const valueRows = z.array(z.tuple([z.string(), z.number()]));

const seconds = (): number => Math.floor(Date.now() / 1000);

const argumentsOf = (changes: Change[]): (string | number)[] =>
  changes.flatMap(({ key, value, lifetime, owner = '', was }) => [
    key,
    value ?? '',
    value === null ? 0 : lifetime,
    owner,
    was === undefined ? '' : `=${was ?? ''}`,
  ]);

function toQueued(lane: string, entry: string): Queued {
  const space = entry.indexOf(' ');
  return { id: Number(entry.slice(0, space)), lane, body: entry.slice(space + 1) };
}

/** The shared store: any number of instances take turns on each lane through leases. */
export class RedisStore implements Store {
  private readonly instance = randomUUID();
  private readonly held = new Set<string>();
  private readonly renewal: NodeJS.Timeout;

  private constructor(private readonly redis: Redis) {
    this.renewal = setInterval(() => {
      // A missed renewal is made up by the next, or the lease passes to another instance.
      if (this.held.size > 0) this.script(LEASE, this.instance, LEASE_MS, ...this.held).catch(() => undefined);
    }, LEASE_MS / 4).unref();
  }

  /** `onError` hears of each lost connection; the store reconnects by itself. */
  static async connect(url: string, onError: (error: Error) => void): Promise<RedisStore> {
    const redis = new Redis(url, {
      lazyConnect: true,
      enableOfflineQueue: false,
      maxRetriesPerRequest: 0,
      connectTimeout: 5000,
      commandTimeout: 5000,
      retryStrategy: (attempt) => Math.min(100 * attempt, 1000),
    });
    let cause: Error | undefined;
    let isUp = false;
    redis.on('ready', () => {
      isUp = true;
    });
    redis.on('error', (error: Error) => {
      cause = error;
      if (isUp) onError(error);
      isUp = false;
    });
    try {
      await redis.connect();
      // The client only reports a number that the server lacks, and goes on in database 0.
      await redis.select(redis.options.db ?? 0);
      await redis.setnx(`${PREFIX}format`, FORMAT_VERSION);
      checkFormat(Number(await redis.get(`${PREFIX}format`)), 'The data in Redis');
    } catch (error) {
      redis.disconnect();
      throw error instanceof SetupError
        ? error
        : new SetupError(`Cannot use Redis (${cause?.message ?? error}): check REDIS_URL.`);
    }
    return new RedisStore(redis);
  }

  private async guarded<T>(command: Promise<T>): Promise<T> {
    try {
      return await command;
    } catch (error) {
      throw new StoreUnavailable(`Redis is unavailable: ${error instanceof Error ? error.message : error}`);
    }
  }

  private script(source: string, ...args: (string | number)[]): Promise<unknown> {
    return this.guarded(this.redis.eval(source, 0, PREFIX, ...args));
  }

  async read(key: string): Promise<string | undefined> {
    return (await this.guarded(this.redis.get(`${PREFIX}record:${key}`))) ?? undefined;
  }

  async write(changes: Change[]): Promise<void> {
    await this.script(WRITE, ...argumentsOf(changes));
  }

  owned(owner: string): Promise<string[]> {
    return this.guarded(this.redis.zrangebyscore(`${PREFIX}owner:${owner}`, '-inf', '+inf'));
  }

  async enqueue(updates: Queued[]): Promise<void> {
    await this.script(ENQUEUE, LIFETIMES.seenUpdate, ...updates.flatMap(({ id, lane, body }) => [id, lane, body]));
  }

  async claim(lane: string): Promise<Queued | undefined> {
    if (this.held.has(lane)) return undefined;
    const claimed = claimSchema.parse(await this.script(CLAIM, lane, this.instance, LEASE_MS));
    if (!claimed) return undefined;
    this.held.add(lane);
    const [head, isNew] = claimed;
    return { ...toQueued(lane, head), isRetaken: isNew ? undefined : true };
  }

  async finish({ id, lane }: Queued, changes: Change[]): Promise<boolean> {
    const isDone = (await this.script(FINISH, lane, id, ...argumentsOf(changes))) === 1;
    if (isDone) this.held.delete(lane);
    return isDone;
  }

  async release({ lane }: Queued): Promise<void> {
    this.held.delete(lane);
    await this.script(LEASE, this.instance, 0, lane);
    await this.guarded(this.redis.srem(`${PREFIX}begun`, lane));
  }

  lanes(): Promise<string[]> {
    return this.guarded(this.redis.smembers(`${PREFIX}lanes`));
  }

  async backlog(): Promise<number> {
    return Number(await this.script(BACKLOG));
  }

  /** The names after `kind:` of all such keys, in batches. */
  private async *scan(kind: string): AsyncIterable<string[]> {
    const start = `${PREFIX}${kind}:`;
    let cursor = '0';
    do {
      const [next, keys] = await this.guarded(this.redis.scan(cursor, 'MATCH', `${start}*`, 'COUNT', 1000));
      yield keys.map((key) => key.slice(start.length));
      cursor = next;
    } while (cursor !== '0');
  }

  private async *living(kind: string): AsyncIterable<{ key: string; value: string; expires: number }[]> {
    for await (const keys of this.scan(kind)) {
      const rows = valueRows.parse(await this.script(VALUES, ...keys.map((key) => `${kind}:${key}`)));
      yield rows.flatMap(([value, left], i) =>
        left > 0 ? { key: keys[i] ?? '', value, expires: seconds() + left } : [],
      );
    }
  }

  async *dump(): AsyncIterable<Entry[]> {
    const owners = new Map<string, string>();
    for await (const names of this.scan('owner'))
      await Promise.all(names.map(async (owner) => (await this.owned(owner)).map((key) => owners.set(key, owner))));
    for await (const rows of this.living('record'))
      yield rows.map((row) => ({ kind: 'record', ...row, owner: owners.get(row.key) }));
    for (const lane of await this.lanes()) {
      const entries = await this.guarded(this.redis.lrange(`${PREFIX}lane:${lane}`, 0, -1));
      yield entries.map((entry) => ({ kind: 'update', ...toQueued(lane, entry) }));
    }
    for await (const rows of this.living('seen'))
      yield rows.map(({ key, expires }) => ({ kind: 'seen', id: Number(key), expires }));
  }

  async load(entries: Entry[]): Promise<void> {
    await this.enqueue(entries.filter((entry) => entry.kind === 'update'));
    const now = seconds();
    const living = entries.filter((entry) => entry.kind !== 'update').filter(({ expires }) => expires > now);
    const records = living.filter((entry) => entry.kind === 'record');
    const seen = living.filter((entry) => entry.kind === 'seen');
    await this.script(MERGE, ...argumentsOf(records.map((record) => ({ ...record, lifetime: record.expires - now }))));
    await this.guarded(
      Promise.all(seen.map(({ id, expires }) => this.redis.set(`${PREFIX}seen:${id}`, 1, 'EX', expires - now))),
    );
  }

  /** Redis expires keys by itself. */
  async sweep(): Promise<void> {}

  async close(): Promise<void> {
    clearInterval(this.renewal);
    this.redis.disconnect();
  }
}
