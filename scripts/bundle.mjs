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
  // Only zod is taken in, as it is many small modules. The rest are loaded from node_modules when first needed.
  packages: 'external',
  alias: { zod: './node_modules/zod/index.js' },
  logLevel: 'warning',
});
chmodSync('dist/bin/reduktor.js', 0o755);
