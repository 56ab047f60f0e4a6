import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { freePort, scratch } from './system.js';

export const hasRedis = spawnSync('redis-server', ['--version']).status === 0;

/** A real Redis on loopback, which keeps its data across a stop and a start. */
export async function startRedis() {
  const [port, dir] = [await freePort(), scratch()];
  let child;
  const start = async () => {
    child = spawn('redis-server', [
      '--port',
      `${port}`,
      '--bind',
      '127.0.0.1',
      '--dir',
      dir,
      '--appendonly',
      'yes',
      '--appendfsync',
      'always',
      '--save',
      '',
    ]);
    await new Promise((resolve) =>
      child.stdout.on('data', (data) => /Ready to accept/.test(data) && resolve(undefined)),
    );
  };
  const stop = async () => {
    if (child.exitCode === null && child.kill('SIGKILL')) await once(child, 'exit');
  };
  await start();
  return { url: `redis://127.0.0.1:${port}`, start, stop };
}
