import { join } from 'node:path';
import type { Config } from '../config.js';
import { SqliteStore } from './sqlite.js';
import type { Store } from './store.js';

export const sqlitePath = ({ DATA_DIR }: Config): string => join(DATA_DIR, 'reduktor.db');

/** The store that the settings name. `onAway` hears of each lost connection to Redis. */
export async function openStore(config: Config, onAway: (error: Error) => void): Promise<Store> {
  if (!config.REDIS_URL) return new SqliteStore(sqlitePath(config));
  return (await import('./redis.js')).RedisStore.connect(config.REDIS_URL, onAway);
}
