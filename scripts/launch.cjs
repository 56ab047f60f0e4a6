#!/usr/bin/env node
// Runs program.cjs with the code that was compiled for it at build time. Another version of Node ignores that, and compiles anew.
const { existsSync, readFileSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');
const { pathToFileURL } = require('node:url');
const { Script } = require('node:vm');

const program = join(__dirname, 'program.cjs');
const code = join(__dirname, 'program.code');
const script = new Script(readFileSync(program, 'utf8'), {
  filename: program,
  cachedData: existsSync(code) ? readFileSync(code) : undefined,
});
if (process.env.REDUKTOR_BUILDING) process.on('exit', () => writeFileSync(code, script.createCachedData()));
script.runInThisContext()(require, pathToFileURL(program).href);
