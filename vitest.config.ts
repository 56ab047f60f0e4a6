import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    globalSetup: 'test/support/announce.ts',
    // Series that were imported into this checkout take no part.
    env: { CATALOG_DIR: 'node_modules/.cache/no-series' },
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
