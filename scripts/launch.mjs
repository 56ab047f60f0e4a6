#!/usr/bin/env node
// Runs program.cjs with the code that was compiled for it at build time. Another version of Node ignores that, and compiles anew.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { Script } from 'node:vm';

const program = new URL('program.cjs', import.meta.url);
const code = new URL('program.code', import.meta.url);
const script = new Script(readFileSync(program, 'utf8'), {
  filename: fileURLToPath(program),
  cachedData: existsSync(code) ? readFileSync(code) : undefined,
});
if (process.env.REDUKTOR_BUILDING) process.on('exit', () => writeFileSync(code, script.createCachedData()));
script.runInThisContext()(createRequire(program), program.href);
