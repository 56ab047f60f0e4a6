// `reduktor export` and `reduktor import`.
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { type Config, readConfig } from '../bot/config.js';
import { openStore, sqlitePath } from '../bot/storage/open.js';
import { SetupError, type Store, StoreUnavailable } from '../bot/storage/store.js';
import { BadExport, type Counts, exportStore, readExport } from '../bot/storage/transfer.js';
import type { Words } from '../report/words.js';
import { fileError, type Invocation, UsageError } from './invocation.js';

async function withStore<T>(config: Config, use: (store: Store) => Promise<T>): Promise<T> {
  const store = await openStore(config, () => undefined);
  try {
    return await use(store);
  } finally {
    await store.close();
  }
}

function exportTo(w: Words, config: Config, file: string): Promise<Counts> {
  const database = resolve(sqlitePath(config));
  if (resolve(file).startsWith(database)) throw new UsageError(w, w.t('cli-export-overwrites'));
  if (!config.REDIS_URL && !existsSync(database)) throw new SetupError(w.t('cli-export-nothing', { file: database }));
  return withStore(config, (store) => exportStore(store, file));
}

/** The whole file is checked first, so that a bad one changes nothing. */
async function importFrom(config: Config, file: string): Promise<Counts> {
  await readExport(file);
  return withStore(config, (store) => readExport(file, (entries) => store.load(entries)));
}

export async function transfer(command: 'export' | 'import', { w, words }: Invocation): Promise<number> {
  const [file, more] = words;
  if (!file || more) throw new UsageError(w, w.t('cli-needs-file'));
  const config = readConfig(process.env);
  try {
    const { record, update } = await (command === 'export' ? exportTo(w, config, file) : importFrom(config, file));
    const store = config.REDIS_URL ? 'Redis' : sqlitePath(config);
    console.log(w.t(`cli-${command}-done`, { file, store, records: `${record}`, updates: `${update}` }));
    return 0;
  } catch (error) {
    if (error instanceof StoreUnavailable) throw new SetupError(error.message);
    if (error instanceof BadExport)
      throw new SetupError(
        w.t(error.line === 1 ? 'cli-import-foreign' : error.line ? 'cli-import-damaged' : 'cli-import-short', {
          file,
          line: `${error.line}`,
        }),
      );
    throw error instanceof Error && 'syscall' in error ? fileError(w, file, error) : error;
  }
}
