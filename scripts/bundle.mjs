// Builds the executable: the program as one file, and V8's compiled code for it. Together they halve the time to the first answer.
import { execFileSync } from 'node:child_process';
import { chmodSync, copyFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { build } from 'esbuild';

const EXECUTABLE = resolve('dist/bin/reduktor.js');

rmSync('dist/bin', { recursive: true, force: true });
await build({
  entryPoints: ['dist/cli/main.js'],
  outfile: 'dist/bin/program.cjs',
  bundle: true,
  // Node 20 can keep compiled code only for a script, where `import` is not to be had.
  format: 'cjs',
  supported: { 'dynamic-import': false },
  banner: { js: '(function (require, programUrl) {' },
  footer: { js: '})' },
  define: { 'import.meta.url': 'programUrl' },
  platform: 'node',
  target: 'node20',
  // Native modules, and the large libraries that are loaded only on first use, stay in node_modules.
  external: ['libsql', '@resvg/resvg-js', 'docx', 'ioredis', 'csv-parse', 'fflate', 'saxen', 'prom-client'],
  // The bot always gives grammY its own fetch, and grammY's default is most of its weight.
  alias: { 'node-fetch': './scripts/no-fetch.cjs' },
  minifyWhitespace: true,
  minifySyntax: true,
  logLevel: 'warning',
});
// As CommonJS, the executable spares Node the start of its module loader.
copyFileSync('scripts/launch.cjs', EXECUTABLE);
writeFileSync('dist/bin/package.json', '{ "type": "commonjs" }\n');
chmodSync(EXECUTABLE, 0o755);

// V8 compiles a function, and the program checks a table, on first use: so it holds a short conversation, and saves both.
const folder = mkdtempSync(join(tmpdir(), 'reduktor-build-'));
const input = 'червячный 400 Нм 1500/47 об/мин 14 ч 12 пусков равномерная 30°C\n1000 Нм 1450/73\n/select\n#1\n400\n';
execFileSync(process.execPath, [EXECUTABLE], { cwd: folder, input, env: { REDUKTOR_BUILDING: '1' } });
rmSync(folder, { recursive: true });
