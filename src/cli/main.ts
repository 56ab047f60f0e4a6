import { existsSync, readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import * as z from 'zod';
import { SetupError } from '../bot/storage/store.js';
import { assetPath, usePrepared } from '../core/basics/index.js';
import { allSeries, CatalogError, damagedSeries } from '../core/catalog/index.js';
import { LANGUAGES, type Language, languageOf, wordsFor } from '../report/words.js';
import { type Invocation, UsageError } from './invocation.js';
import { NOTE_OPTIONS } from './note-options.js';

/** Any other command refuses these, as it would not hold its answer to them. */
const CATALOG_OPTIONS = {
  series: { type: 'string' },
  type: { type: 'string' },
  layout: { type: 'string' },
  origin: { type: 'string' },
} as const;

const OPTIONS = {
  json: { type: 'boolean' },
  explain: { type: 'boolean' },
  out: { type: 'string', short: 'o' },
  count: { type: 'string' },
  seed: { type: 'string' },
  ...CATALOG_OPTIONS,
  lang: { type: 'string' },
  ...NOTE_OPTIONS,
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

/** A request is answered in its own language; anything else, in the system's. */
function chooseLanguage(asked: unknown, text: string): Language {
  const locale = process.env.LC_ALL || process.env.LC_MESSAGES || process.env.LANG;
  const ofSystem = languageOf(/^[a-z]{2,3}(?=$|[_.])/.exec(locale ?? '')?.[0]);
  const ofText = /[а-яё]{2}/.test(text) ? 'ru' : /[a-z]{3}/.test(text) ? 'en' : undefined;
  return LANGUAGES.find((language) => language === asked) ?? ofText ?? ofSystem;
}

function parseInvocation(argv: string[]): Invocation & { command?: string; help: boolean; version: boolean } {
  // A negative temperature is text, not an option.
  const args = argv.map((arg) => (/^-[\d>]/.test(arg) ? ` ${arg}` : arg));
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true, strict: false });
  const [command, ...words] = positionals;
  const w = wordsFor(
    chooseLanguage(
      values.lang,
      ['batch', 'catalog', 'export', 'import'].includes(command ?? '') ? '' : words.join(' '),
    ),
  );
  const isBad = ([name, value]: [string, unknown]): boolean =>
    Object.entries(OPTIONS).every(([known, { type }]) => known !== name || typeof value !== type) ||
    (command !== 'catalog' && name in CATALOG_OPTIONS) ||
    (name === 'lang' && value !== w.language);
  const bad = Object.entries(values).find(isBad);
  if (bad) throw new UsageError(w, w.t('cli-unknown-option', { option: `--${bad[0]}` }));
  return {
    command,
    words,
    w,
    json: values.json === true,
    explain: values.explain === true,
    out: values.out?.toString(),
    options: values,
    help: values.help === true,
    version: values.version === true,
  };
}

async function runBot({ w }: Invocation): Promise<number> {
  const config = (await import('../bot/config.js')).readConfig(process.env);
  if (!config.BOT_TOKEN) {
    await (await import('./terminal/chat.js')).chat(w, config);
    return 0;
  }
  const stop = new AbortController();
  for (const signal of ['SIGTERM', 'SIGINT']) process.once(signal, () => stop.abort());
  await (await import('../bot/serve.js')).serve(config.BOT_TOKEN, config, stop.signal);
  return 0;
}

/** Returns the exit code. */
async function run(argv: string[]): Promise<number> {
  const { command, help, version, ...invocation } = parseInvocation(argv);
  const { w } = invocation;
  if (help || version || command === 'help') {
    const manifest = z
      .object({ version: z.string() })
      .parse(JSON.parse(readFileSync(assetPath('package.json'), 'utf8')));
    console.log(version ? manifest.version : w.t('cli-usage'));
    return 0;
  }
  if (existsSync('.env')) process.loadEnvFile('.env');
  for (const damage of damagedSeries()) console.error(w.t('catalog-damaged', damage));
  if (command === undefined) return runBot(invocation);
  if (command === 'export' || command === 'import')
    return (await import('./transfer.js')).transfer(command, invocation);
  if (command === 'catalog') return (await import('./catalog.js')).catalog(invocation);
  if (command === 'report') return (await import('./report.js')).report(invocation);
  if (command === 'part') return (await import('./part.js')).sizePart(invocation);
  if (command === 'batch') return (await import('./batch.js')).batch(invocation);
  if (command === 'variants') return (await import('./variants.js')).writeVariants(invocation);
  if (command === 'select' || command === 'check' || command === 'drive' || command === 'decode') {
    return (await import('./answer.js')).answer(command, invocation);
  }
  throw new UsageError(w, w.t('cli-unknown-command', { command }));
}

const isBuilding = 'REDUKTOR_BUILDING' in process.env;
usePrepared(assetPath('dist', 'bin'), isBuilding);
if (isBuilding) for (const series of allSeries()) series.sizes();

// A reader that has seen enough, such as `head`, closes the pipe.
process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 1));

run(process.argv.slice(2))
  .catch((error: unknown) => {
    if (!(error instanceof UsageError || error instanceof SetupError || error instanceof CatalogError)) throw error;
    console.error(error.message);
    return error instanceof UsageError ? 2 : 1;
  })
  // An abandoned long poll would keep the process alive, so it ends as soon as its output is written.
  .then((code) => process.stdout.write('', () => process.exit(code)));
