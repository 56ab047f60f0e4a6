import { spawnSync } from 'node:child_process';

const ROUNDS = 20;

/** The soak test, for many rounds. SOAK_SEED picks another run. */
export async function soak(): Promise<void> {
  const env = { ...process.env, SOAK_ROUNDS: `${ROUNDS}` };
  const { status } = spawnSync('npx', ['vitest', 'run', 'test/bot/soak.test.ts'], { env, stdio: 'inherit' });
  if (status !== 0) process.exitCode = 1;
}
