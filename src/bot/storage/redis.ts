import { randomUUID } from 'node:crypto';
import { Redis } from 'ioredis';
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

const PREFIX = 'reduktor:';
/** A lane whose holder has died is free again after this long. A living holder renews it. */
const LEASE_MS = 6000;

// A lane is a list of "id body" entries. Each script gets the prefix as its first argument.
const ENQUEUE = `
  local p = ARGV[1]
  for i = 3, #ARGV, 3 do
    if redis.call('SET', p .. 'seen:' .. ARGV[i], 1, 'NX', 'EX', ARGV[2]) then
      redis.call('RPUSH', p .. 'lane:' .. ARGV[i + 1], ARGV[i] .. ' ' .. ARGV[i + 2])
      redis.call('SADD', p .. 'lanes', ARGV[i + 1])
    end
  end`;
const CLAIM = `
  local p, lane = ARGV[1], ARGV[2]
  local head = redis.call('LINDEX', p .. 'lane:' .. lane, 0)
  local holder = redis.call('GET', p .. 'lease:' .. lane)
  if not head or (holder and holder ~= ARGV[3]) then return false end
  redis.call('SET', p .. 'lease:' .. lane, ARGV[3], 'PX', ARGV[4])
  return head`;
// Whoever finishes an update first applies its changes; a second finish finds another head, and does nothing.
const FINISH = `
  local p, lane = ARGV[1], ARGV[2]
  local head = redis.call('LINDEX', p .. 'lane:' .. lane, 0)
  if not head or string.match(head, '^%S+') ~= ARGV[3] then return end
  for i = 4, #ARGV, 4 do
    local key, owner = p .. 'record:' .. ARGV[i], p .. 'owner:' .. ARGV[i + 3]
    if ARGV[i + 2] == '0' then
      redis.call('DEL', key)
      redis.call('ZREM', owner, ARGV[i])
    else
      redis.call('SET', key, ARGV[i + 1], 'EX', ARGV[i + 2])
      if ARGV[i + 3] ~= '' then
        local now = tonumber(redis.call('TIME')[1])
        redis.call('ZREMRANGEBYSCORE', owner, 0, now)
        redis.call('ZADD', owner, now + ARGV[i + 2], ARGV[i])
        if redis.call('TTL', owner) < tonumber(ARGV[i + 2]) then redis.call('EXPIRE', owner, ARGV[i + 2]) end
      end
    end
  end
  redis.call('LPOP', p .. 'lane:' .. lane)
  redis.call('DEL', p .. 'lease:' .. lane)
  if redis.call('LLEN', p .. 'lane:' .. lane) == 0 then redis.call('SREM', p .. 'lanes', lane) end`;
// Renews leases for ARGV[3] ms; with 0, gives them up.
const LEASE = `
  for i = 4, #ARGV do
    local key = ARGV[1] .. 'lease:' .. ARGV[i]
    if redis.call('GET', key) == ARGV[2] then redis.call('PEXPIRE', key, ARGV[3]) end
  end`;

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

  owned(owner: string): Promise<string[]> {
    return this.guarded(this.redis.zrangebyscore(`${PREFIX}owner:${owner}`, '-inf', '+inf'));
  }

  async enqueue(updates: Queued[]): Promise<void> {
    await this.script(ENQUEUE, LIFETIMES.seenUpdate, ...updates.flatMap(({ id, lane, body }) => [id, lane, body]));
  }

  async claim(lane: string): Promise<Queued | undefined> {
    if (this.held.has(lane)) return undefined;
    const head = z
      .string()
      .nullable()
      .parse(await this.script(CLAIM, lane, this.instance, LEASE_MS));
    if (head === null) return undefined;
    this.held.add(lane);
    const space = head.indexOf(' ');
    return { id: Number(head.slice(0, space)), lane, body: head.slice(space + 1) };
  }

  async finish({ id, lane }: Queued, changes: Change[]): Promise<void> {
    const args = changes.flatMap(({ key, value, lifetime, owner = '' }) => [
      key,
      value ?? '',
      value === null ? 0 : lifetime,
      owner,
    ]);
    await this.script(FINISH, lane, id, ...args);
    this.held.delete(lane);
  }

  async release({ lane }: Queued): Promise<void> {
    this.held.delete(lane);
    await this.script(LEASE, this.instance, 0, lane);
  }

  lanes(): Promise<string[]> {
    return this.guarded(this.redis.smembers(`${PREFIX}lanes`));
  }

  /** Redis expires keys by itself. */
  async sweep(): Promise<void> {}

  async close(): Promise<void> {
    clearInterval(this.renewal);
    this.redis.disconnect();
  }
}
