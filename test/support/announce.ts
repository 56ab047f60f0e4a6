import { rmSync } from 'node:fs';
import { hasRedis } from './redis.js';
import { SCRATCH } from './system.js';

export function teardown() {
  rmSync(SCRATCH, { recursive: true, force: true });
  if (!hasRedis) console.warn('redis-server is not installed, so the Redis tests were skipped.');
}
