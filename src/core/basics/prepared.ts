// What the executable would work out at every start is worked out once, when it is built.
import { hash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';

let shelf: { folder: string; isFilling: boolean } | undefined;

/** Only the executable calls this: the folder is made anew with its code, so nothing in it comes from other code. */
export function usePrepared(folder: string, isFilling: boolean): void {
  shelf = { folder, isFilling };
}

/** What `make` gives, which must be plain data and depend on `sources` alone. If one has been edited since the build, it runs. */
export function prepared<T>(sources: () => (string | Uint8Array)[], make: () => T): T {
  if (!shelf) return make();
  const digests = sources().map((source) => hash('sha1', source));
  const path = join(shelf.folder, `${hash('sha1', `${process.versions.v8} ${digests}`)}.data`);
  if (existsSync(path)) return deserialize(readFileSync(path));
  const made = make();
  if (shelf.isFilling) writeFileSync(path, serialize(made));
  return made;
}
