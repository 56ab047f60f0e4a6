import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync } from 'node:fs';
import { createServer } from 'node:net';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

export const EXECUTABLE = resolve('dist/bin/reduktor.js');
export const SCRATCH = resolve('node_modules/.cache/reduktor-tests');

export function scratch() {
  mkdirSync(SCRATCH, { recursive: true });
  return mkdtempSync(join(SCRATCH, 'run-'));
}

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await new Promise((done) => server.close(done));
  return port;
}

/** Waits for a condition. The deadline only keeps a broken test from hanging. */
export async function until(condition, what = `${condition}`) {
  for (let tries = 0; tries < 2000; tries++) {
    const value = await condition();
    if (value) return value;
    await sleep(20);
  }
  throw new Error(`Never happened: ${what}`);
}

/** Runs the built executable in an empty folder, with none of the caller's settings. */
export function cli(args, { input = '', env = {}, cwd = scratch() } = {}) {
  const run = spawnSync(process.execPath, [EXECUTABLE, ...args], { input, cwd, env, encoding: 'utf8', maxBuffer: 1e8 });
  return {
    ...run,
    cwd,
    lines: () =>
      run.stdout
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line)),
  };
}

/** `wrapper` is a command that runs the rest of the line, such as one that sets a limit. */
export function startProcess(env, wrapper = []) {
  const [command, ...args] = [...wrapper, process.execPath, EXECUTABLE];
  const child = spawn(command, args, { cwd: scratch(), env });
  const running = { child, output: '', exit: once(child, 'close').then(([code]) => code) };
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (data) => {
      running.output += data;
    });
  }
  return running;
}
