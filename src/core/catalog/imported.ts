// The series that `reduktor catalog add` keeps outside the package.
import { hash } from 'node:crypto';
import { existsSync, readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Notice } from '../explain/index.js';
import type { Series } from './series.js';
import { contentsOf } from './table.js';

/** A folder that is passed over, so that the other series still work. */
export type Damage = { folder: string; reason: string };

const LONGEST_REASON = 160;

export function catalogDir(): string {
  const { CATALOG_DIR, DATA_DIR } = process.env;
  return resolve(CATALOG_DIR?.trim() || join(DATA_DIR?.trim() || 'data', 'catalog'));
}

/** The names of the folders there that hold a series, or what is left of one. A hidden folder is a change under way. */
export function importedFolders(): string[] {
  const root = catalogDir();
  const holdsSeries = (name: string): boolean =>
    ['series.json', 'sizes.tsv', 'ratings.tsv'].some((file) => existsSync(join(root, name, file)));
  return (existsSync(root) ? readdirSync(root) : [])
    .filter((name) => !name.startsWith('.') && holdsSeries(name))
    .sort();
}

function damageOf(folder: string, error: unknown): Damage {
  const message = error instanceof Error ? error.message : `${error}`;
  return {
    folder,
    reason: message
      .replaceAll(`${folder}/`, '')
      .replace(/[\s\p{C}]+/gu, ' ')
      .slice(0, LONGEST_REASON),
  };
}

interface Imported {
  series: Series[];
  damaged: Damage[];
  /** It changes whenever one of their tables does, and is empty if there are none. */
  edition: string;
}

/** Reads every table now: damage then shows at the start, and a later change of the folder does not reach this process. */
export function readImported(load: (folder: string) => Series, builtIn: Series[]): Imported {
  const series: Series[] = [];
  const damaged: Damage[] = [];
  const contents: (string | Uint8Array)[] = [];
  const attempt = (folder: string, read: () => void): void => {
    try {
      read();
    } catch (error) {
      damaged.push(damageOf(folder, error));
    }
  };
  attempt(catalogDir(), () => {
    for (const name of importedFolders()) {
      const folder = join(catalogDir(), name);
      attempt(folder, () => {
        const one = load(folder);
        if (one.id !== name.normalize()) throw new Error(`series.json: the id must be the folder's name`);
        if (builtIn.some(({ id }) => id === one.id)) throw new Error(`${one.id} is a built-in series`);
        if (!one.market || one.pattern !== 'plain') throw new Error('series.json: it must be a plain market series');
        if (one.ratios().length === 0 || one.sizes().some(({ gearings }) => gearings.size === 0))
          throw new Error('ratings.tsv: a size has no ratings');
        contents.push(...contentsOf(folder));
        series.push(one);
      });
    }
  });
  return { series, damaged, edition: contents.length > 0 ? hash('sha1', contents.join('\n')) : '' };
}

/** What an answer must say of the figures that its series' table does not print. */
export function estimateNotices({ estimated }: Series): Notice[] {
  const [first, second] = estimated.filter((figure) => figure !== 'ratio');
  const notices: Notice[] = estimated.includes('ratio') ? [{ code: 'ratio-estimated' }] : [];
  if (first) notices.push({ code: 'figures-estimated', figures: second ? 'both' : first });
  return notices;
}
