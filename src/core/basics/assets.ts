import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

function findRoot(directory: string): string {
  if (existsSync(join(directory, 'locales')) && existsSync(join(directory, 'catalog'))) return directory;
  if (dirname(directory) === directory) throw new Error('catalog/ and locales/ are missing: reinstall reduktor-bot');
  return findRoot(dirname(directory));
}

// Sources, compiled modules and the bundled executable lie at different depths below the package.
const root = findRoot(dirname(fileURLToPath(import.meta.url)));

/** The path of a file that ships with the package. */
export function assetPath(...parts: string[]): string {
  return join(root, ...parts);
}

/** Defers `load` to its first use, and keeps the result. */
export function once<T>(load: () => T): () => T {
  let loaded: { value: T } | undefined;
  return () => {
    loaded ??= { value: load() };
    return loaded.value;
  };
}
