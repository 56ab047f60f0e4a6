// `reduktor catalog add`, `list` and `remove`: makers' tables as series.
import { statSync } from 'node:fs';
import { SetupError } from '../bot/storage/store.js';
import { allSeries, catalogDir, findSeries, loadSeries, type Series } from '../core/catalog/index.js';
import {
  LONGEST_SERIES_NAME,
  nameFault,
  removeSeries,
  type SeriesPlan,
  saveSeries,
  tabulate,
} from '../core/intake/index.js';
import { LAYOUTS, type ReducerType, TYPES } from '../core/request/index.js';
import { findingsOf, importAccount, seriesLine } from '../report/catalog/account.js';
import { plainText } from '../report/catalog/row.js';
import { type RatingTable, readRatingTable } from '../report/catalog/table.js';
import { valueText } from '../report/inputs.js';
import { MOST_BYTES, SheetError, tooBig } from '../report/sheet/limits.js';
import { capitalize, LANGUAGES, type Words, wordsFor } from '../report/words.js';
import { type Invocation, loadFile, UsageError } from './invocation.js';

/** With fewer of its rows sound, a table has been misread as a whole, and those that pass do so by chance. */
const LEAST_SOUND = 0.25;
const LONGEST_ORIGIN = 200;

/** The layouts that units of a type are made with. */
const LAYOUTS_OF: Record<ReducerType, Series['layout'][]> = {
  helical: ['parallel', 'coaxial'],
  worm: [...LAYOUTS],
  'bevel-helical': ['right-angle'],
  bevel: ['right-angle'],
};

function planOf({ w, options }: Invocation): SeriesPlan {
  const type = TYPES.find((one) => one === options.type);
  if (typeof options.series !== 'string') throw new UsageError(w, w.t('catalog-needs-series'));
  if (!type) throw new UsageError(w, w.t('catalog-needs-type', { types: TYPES.join(', ') }));
  const layout = LAYOUTS_OF[type].find((one) => one === options.layout);
  if (options.layout !== undefined && !layout)
    throw new UsageError(w, w.t('catalog-bad-layout', { type, layouts: LAYOUTS_OF[type].join(', ') }));
  const id = options.series.normalize('NFKC').trim();
  const fault = nameFault(id);
  if (fault) {
    const args = { name: plainText(id), other: fault.other ?? '', longest: `${LONGEST_SERIES_NAME}` };
    throw new UsageError(w, w.t(`catalog-name-${fault.reason}`, args));
  }
  const titleIn = (words: Words): string =>
    capitalize(words.t('catalog-coaxial', { type: valueText(words, 'type', type) }));
  const titles = LANGUAGES.map((language) => [language, titleIn(wordsFor(language))]);
  const title = layout === 'coaxial' ? Object.fromEntries(titles) : undefined;
  return { id, type, layout, title, origin: plainText(options.origin).slice(0, LONGEST_ORIGIN) || undefined };
}

/** Runs a change of the folder of series, and words a failure of the disk. */
function onDisk<T>(w: Words, change: () => T): T {
  try {
    return change();
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    throw new SetupError(
      w.t('catalog-not-written', { folder: catalogDir(), reason: error.message.split(',')[0] ?? '' }),
    );
  }
}

async function readTableFile(w: Words, file: string): Promise<RatingTable> {
  try {
    if ((statSync(file, { throwIfNoEntry: false })?.size ?? 0) > MOST_BYTES) throw tooBig();
    return await readRatingTable(loadFile(w, file));
  } catch (error) {
    throw error instanceof SheetError
      ? new SetupError(`${w.t(error.id, error.args)} ${w.t('catalog-unchanged')}`)
      : error;
  }
}

async function add(invocation: Invocation, file: string): Promise<number> {
  const { w, json } = invocation;
  const plan = planOf(invocation);
  const table = await readTableFile(w, file);
  const made = tabulate(plan, table.rows);
  const isSound = made.sound > 0 && made.sound >= LEAST_SOUND * (table.rows.length + table.findings.length);
  const saved = isSound && onDisk(w, () => saveSeries(plan.id, made.files));
  if (json) {
    const status = saved ? (saved.isReplaced ? 'replaced' : 'added') : 'refused';
    console.log(
      JSON.stringify({ status, series: plan.id, ratings: made.ratings.length, rows: findingsOf(table, made) }),
    );
  } else console.log(importAccount(w, table, made).join('\n'));
  if (!saved) throw new SetupError(`${w.t('catalog-unsound')} ${w.t('catalog-unchanged')}`);
  const lines = [
    seriesLine(w, loadSeries(saved.folder)),
    w.t(saved.isReplaced ? 'catalog-replaced' : 'catalog-added', { folder: saved.folder }),
    w.t('catalog-restart'),
  ];
  if (!json) console.log(lines.join('\n'));
  return 0;
}

function list({ w, json }: Invocation): number {
  const imported = allSeries().filter(({ isImported }) => isImported);
  if (json) {
    for (const { id, type, layout, sizes } of imported)
      console.log(JSON.stringify({ series: id, type, layout, sizes: sizes().map(({ name }) => name) }));
  } else {
    const heading = w.t(imported.length > 0 ? 'catalog-list' : 'catalog-list-empty', { folder: catalogDir() });
    console.log([heading, ...imported.map((series) => seriesLine(w, series))].join('\n'));
  }
  return 0;
}

function remove({ w }: Invocation, name: string): number {
  const removed = onDisk(w, () => removeSeries(name));
  const args = { name: removed ?? plainText(name), folder: catalogDir() };
  if (!removed) throw new SetupError(w.t(findSeries(name) ? 'catalog-remove-built-in' : 'catalog-remove-none', args));
  console.log(`${w.t('catalog-removed', args)}\n${w.t('catalog-restart')}`);
  return 0;
}

export async function catalog(invocation: Invocation): Promise<number> {
  const { w, words } = invocation;
  const [action, subject, another] = words;
  if (action === 'add' && subject && !another) return add(invocation, subject);
  if (action === 'list' && !subject) return list(invocation);
  if (action === 'remove' && subject) return remove(invocation, words.slice(1).join(' '));
  throw new UsageError(w, w.t('catalog-usage'));
}
