import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { Api, GrammyError, HttpError } from 'grammy';
import type { Logger } from 'pino';
import { ALLOWED_UPDATES, createBot } from './bot.js';
import type { Config } from './config.js';
import { createLog, describeError, scrub } from './log.js';
import { retry } from './middleware/retry.js';
import { registerProfile } from './profile.js';
import { openStore } from './storage/open.js';
import { botScope } from './storage/scope.js';
import { SetupError, type Store, StoreUnavailable } from './storage/store.js';
import { Client } from './transport/client.js';
import { Courier } from './transport/courier.js';
import { telegramDownload } from './transport/download.js';
import { poll } from './transport/polling.js';
import { agentFor, proxyFor } from './transport/proxy.js';
import { Runner } from './transport/runner.js';
import { listen } from './transport/webhook.js';
import { Workshop } from './workshop/workshop.js';

/** How long a stop waits for the updates in hand. The systemd unit allows a little more. */
const GRACE_MS = 25_000;
/** How long a start tries to reach Telegram. */
const SETUP_MS = 1500;
/** The menu and the descriptions are sent after this, so that the first answers come first. */
const PROFILE_DELAY_MS = 500;

/** A refusal by Telegram, or by the store, as one line that says what to do. */
function toSetupError(error: unknown, { BOT_TOKEN, TELEGRAM_API_ROOT }: Config, proxy?: URL): unknown {
  if (error instanceof StoreUnavailable) return new SetupError(`The store takes no writes. ${error.message}`);
  if (error instanceof HttpError) {
    const cause = scrub(error.error instanceof Error ? error.error.message : '', secretsOf(BOT_TOKEN, proxy));
    const [way, advice] = proxy ? [` through the proxy ${proxy.host}`, 'the proxy'] : ['', 'the network, HTTPS_PROXY'];
    return new SetupError(
      `Cannot reach Telegram at ${TELEGRAM_API_ROOT}${way} (${cause}): check ${advice} and TELEGRAM_API_ROOT.`,
    );
  }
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

const secretsOf = (token = '', proxy?: URL): (string | undefined)[] => [
  token,
  encodeURIComponent(token),
  proxy?.password,
];

/** For the calls that belong to no update. They have a courier of their own, as their failures are no outage. */
function setupApi(token: string, client: Client): Api {
  const api = new Api(token, client.forGrammy);
  const unseated = <T>(wait: Promise<T>): Promise<T> => wait;
  api.config.use(retry({ aside: unseated, parked: unseated }, new Courier(), SETUP_MS));
  return api;
}

async function receive(runner: Runner, setup: Api, config: Config, ended: AbortSignal): Promise<void> {
  const { WEBHOOK_URL: url = '', WEBHOOK_SECRET: secret = '', HOST: host, PORT: port } = config;
  const server = await listen(runner, { path: new URL(url).pathname, secret, host, port });
  try {
    await setup.setWebhook(url, { secret_token: secret, allowed_updates: ALLOWED_UPDATES });
    if (!ended.aborted) await once(ended, 'abort');
  } finally {
    server.close();
  }
}

async function run(
  token: string,
  config: Config,
  client: Client,
  store: Store,
  log: Logger,
  stop: AbortSignal,
): Promise<void> {
  const { WEBHOOK_URL, METRICS_HOST, METRICS_PORT } = config;
  const setup = setupApi(token, client);
  const [me] = await Promise.all([setup.getMe(), WEBHOOK_URL ? undefined : setup.deleteWebhook()]);
  const meter = METRICS_PORT ? new (await import('./metrics.js')).Meter(store) : undefined;
  const workshop = new Workshop();
  const courier = new Courier((isDown) =>
    isDown ? log.warn('Telegram is not answering; replies wait') : log.info('Telegram answers again'),
  );
  const download = telegramDownload(client, token);
  const bot = createBot(token, { log, workshop, courier, meter, download, floodLimit: config.FLOOD_LIMIT }, client);
  bot.grammy.botInfo = me;
  if (meter) bot.grammy.api.config.use(meter.calls);
  const fatal = new AbortController();
  const ended = AbortSignal.any([stop, fatal.signal]);
  const scope = await botScope(store, me.id);
  const onFatal = (error: Error): void => fatal.abort(error);
  const runner = new Runner({ bot, store, log, concurrency: config.CONCURRENCY, scope, meter, onFatal });
  const metrics = await meter?.listen(runner.health, METRICS_HOST, METRICS_PORT ?? 0);
  try {
    await runner.start();
    sleep(PROFILE_DELAY_MS)
      .then(() => registerProfile(setup))
      .catch((error: unknown) =>
        log.warn({ error: describeError(error) }, 'The menu and descriptions were not registered'),
      );
    log.info({ bot: me.username, mode: WEBHOOK_URL ? 'webhook' : 'polling' }, 'Started');
    await (WEBHOOK_URL ? receive(runner, setup, config, ended) : poll(bot.grammy.api, runner, log, ended));
    fatal.signal.throwIfAborted();
  } finally {
    await runner.stop(GRACE_MS);
    courier.close();
    metrics?.close();
    await workshop.close();
  }
}

/** Serves Telegram until `stop` aborts, then finishes what is in hand. What the operator must mend is a `SetupError`. */
export async function serve(token: string, config: Config, stop: AbortSignal): Promise<void> {
  const { TELEGRAM_API_ROOT: root } = config;
  const proxy = proxyFor(root);
  const log = createLog(config.LOG_LEVEL, secretsOf(token, proxy));
  const client = new Client(root, proxy && (await agentFor(proxy, root)));
  const store = await openStore(config, (error) => log.warn({ error: error.message }, 'Redis is away; reconnecting'));
  try {
    await run(token, config, client, store, log, stop);
  } catch (error) {
    throw toSetupError(error, config, proxy);
  } finally {
    await store.close();
  }
  log.info('Stopped');
}
