// Bundles the executable: reading a few files in place of several hundred halves the time to the first answer.
import { chmodSync, rmSync } from 'node:fs';
import { build } from 'esbuild';

rmSync('dist/bin', { recursive: true, force: true });
await build({
  entryPoints: { reduktor: 'dist/cli/main.js' },
  outdir: 'dist/bin',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  // Native modules, and most libraries that are loaded only on first use, stay in node_modules.
  external: [
    'libsql',
    '@resvg/resvg-js',
    'docx',
    'ioredis',
    'csv-parse',
    'fflate',
    'saxen',
    'prom-client',
    'http-proxy-agent',
    'https-proxy-agent',
    'socks-proxy-agent',
  ],
  // The CommonJS packages that are taken in require Node's own modules.
  banner: {
    js: "import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);",
  },
  // The bot always gives grammY its own fetch, and grammY's default is most of its weight.
  alias: { 'node-fetch': './scripts/no-fetch.cjs' },
  minifyWhitespace: true,
  minifySyntax: true,
  logLevel: 'warning',
});
chmodSync('dist/bin/reduktor.js', 0o755);
