import { once } from 'node:events';
import { join } from 'node:path';
import { Api, GrammyError, HttpError } from 'grammy';
import type { Logger } from 'pino';
import { ALLOWED_UPDATES, createBot, registerCommands } from './bot.js';
import type { Config } from './config.js';
import { createLog, describeError, scrub } from './log.js';
import { retry } from './middleware/retry.js';
import { SqliteStore } from './storage/sqlite.js';
import { SetupError, type Store } from './storage/store.js';
import { telegramDownload } from './transport/download.js';
import { leanFetch } from './transport/fetch.js';
import { poll } from './transport/polling.js';
import { Runner } from './transport/runner.js';
import { listen } from './transport/webhook.js';
import { Workshop } from './workshop/workshop.js';

/** How long a stop waits for the updates in hand. The systemd unit allows a little more. */
const GRACE_MS = 25_000;
const API_TIMEOUT_SECONDS = 60;

async function openStore({ REDIS_URL, DATA_DIR }: Config, log: Logger): Promise<Store> {
  if (!REDIS_URL) return new SqliteStore(join(DATA_DIR, 'reduktor.db'));
  const { RedisStore } = await import('./storage/redis.js');
  return RedisStore.connect(REDIS_URL, (error) => log.warn({ error: error.message }, 'Redis is away; reconnecting'));
}

/** A refusal by Telegram as one line that says what to do. */
function toSetupError(error: unknown, { BOT_TOKEN, TELEGRAM_API_ROOT }: Config): unknown {
  if (error instanceof HttpError)
    return new SetupError(`Cannot reach Telegram at ${TELEGRAM_API_ROOT}: check the network and TELEGRAM_API_ROOT.`);
  if (!(error instanceof GrammyError)) return error;
  const { error_code: code, description, method } = error;
  if (code === 401 || code === 404)
    return new SetupError(`Telegram rejected BOT_TOKEN (${code}): check it with @BotFather.`);
  if (code === 409)
    return new SetupError(
      'Another instance is using this BOT_TOKEN (409 conflict): stop it, or run both with WEBHOOK_URL.',
    );
  return new SetupError(scrub(`Telegram refused ${method} (${code}): ${description}`, [BOT_TOKEN]));
}

/** Serves Telegram until `stop` aborts, then finishes what is in hand. What the operator must mend is a `SetupError`. */
export async function serve(token: string, config: Config, stop: AbortSignal): Promise<void> {
  const { WEBHOOK_URL, WEBHOOK_SECRET = '', TELEGRAM_API_ROOT: apiRoot } = config;
  const log = createLog(config.LOG_LEVEL, [token, encodeURIComponent(token)]);
  const store = await openStore(config, log);
  const workshop = new Workshop();
  const deps = { log, workshop, download: telegramDownload(apiRoot, token), floodLimit: config.FLOOD_LIMIT };
  const bot = createBot(token, deps, { apiRoot, timeoutSeconds: API_TIMEOUT_SECONDS });
  const { api } = bot.grammy;
  const ended = new AbortController();
  let refusal: GrammyError | undefined;
  stop.addEventListener('abort', () => ended.abort());
  const onUnauthorized = (error: GrammyError): void => {
    refusal = error;
    ended.abort();
  };
  const runner = new Runner({ bot, store, log, concurrency: config.CONCURRENCY, onUnauthorized });
  // A client of its own, as the bot's passes its transformers on to every handler.
  const setup = new Api(token, { apiRoot, fetch: leanFetch, timeoutSeconds: 10 });
  setup.config.use(retry((wait) => wait, 3));

  try {
    [bot.grammy.botInfo] = await Promise.all([setup.getMe(), WEBHOOK_URL ? undefined : setup.deleteWebhook()]);
    await runner.start();
    registerCommands(setup).catch((error: unknown) =>
      log.warn({ error: describeError(error) }, 'The command menu was not registered'),
    );
    log.info({ bot: bot.grammy.botInfo.username, mode: WEBHOOK_URL ? 'webhook' : 'polling' }, 'Started');
    if (WEBHOOK_URL) {
      const server = await listen(runner, store, {
        path: new URL(WEBHOOK_URL).pathname,
        secret: WEBHOOK_SECRET,
        host: config.HOST,
        port: config.PORT,
      });
      try {
        await setup.setWebhook(WEBHOOK_URL, { secret_token: WEBHOOK_SECRET, allowed_updates: ALLOWED_UPDATES });
        if (!ended.signal.aborted) await once(ended.signal, 'abort');
      } finally {
        server.close();
      }
    } else await poll(api, runner, log, ended.signal);
    if (refusal) throw refusal;
  } catch (error) {
    throw toSetupError(error, config);
  } finally {
    await runner.stop(GRACE_MS);
    await Promise.all([workshop.close(), store.close()]);
  }
  log.info('Stopped');
}
