// Writing and removing the folders of imported series. A folder appears and goes whole, by being renamed.
import { mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { catalogDir, importedFolders, loadSeries } from '../catalog/index.js';
import { nameKey } from './names.js';

/** Runs `work` with a hidden folder beside the series', which is gone afterwards. */
function withScratch(work: (scratch: string) => void): void {
  mkdirSync(catalogDir(), { recursive: true });
  const scratch = mkdtempSync(join(catalogDir(), '.change-'));
  try {
    work(scratch);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

/** Keeps a series, in place of an imported one of its name. If this throws, nothing has changed. */
export function saveSeries(id: string, files: Map<string, string>): { folder: string; isReplaced: boolean } {
  const target = join(catalogDir(), id);
  const isReplaced = importedFolders().includes(id);
  withScratch((scratch) => {
    const [fresh, old] = [join(scratch, 'new'), join(scratch, 'old')];
    mkdirSync(fresh);
    for (const [name, text] of files) writeFileSync(join(fresh, name), text, { flush: true });
    loadSeries(fresh).sizes();
    if (isReplaced) renameSync(target, old);
    try {
      renameSync(fresh, target);
    } catch (error) {
      if (isReplaced) renameSync(old, target);
      throw error;
    }
  });
  return { folder: target, isReplaced };
}

/** Removes an imported series, sound or damaged, and returns its name as it was kept; or nothing, if there is none. */
export function removeSeries(name: string): string | undefined {
  const folders = importedFolders();
  const id = folders.find((one) => one === name) ?? folders.find((one) => nameKey(one) === nameKey(name));
  if (id) withScratch((scratch) => renameSync(join(catalogDir(), id), join(scratch, 'old')));
  return id;
}
