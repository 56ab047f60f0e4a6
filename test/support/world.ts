// The bot in this process, with msw as the Bot API.
import { join } from 'node:path';
import { HttpResponse, http } from 'msw';
import { setupServer } from 'msw/node';
import { afterAll, afterEach, beforeAll, beforeEach, expect } from 'vitest';
import { createBot } from '../../src/bot/bot.js';
import { createLog } from '../../src/bot/log.js';
import { SqliteStore } from '../../src/bot/storage/sqlite.js';
import { Client, DEADLINES } from '../../src/bot/transport/client.js';
import { Courier, PACE } from '../../src/bot/transport/courier.js';
import { telegramDownload } from '../../src/bot/transport/download.js';
import { Runner } from '../../src/bot/transport/runner.js';
import { Workshop } from '../../src/bot/workshop/workshop.js';
import { Person } from './person.js';
import { scratch } from './system.js';
import { BOT, Telegram, TOKEN } from './telegram.js';

const API_ROOT = 'http://127.0.0.1:9';

/** Gives each test of a file a fresh bot, store and Telegram, and fails a test in which Telegram refused anything. */
export function useWorld() {
  const workshop = new Workshop();
  const world = {
    async start({
      floodLimit = 0,
      concurrency = 16,
      pace = {},
      deadlines = {},
      scope = undefined,
      own = workshop,
    } = {}) {
      await world.stop();
      world.store = new SqliteStore(world.file);
      const log = createLog('info', [TOKEN], { write: (line) => world.logged.push(line) });
      // On a busy machine any call may be slow, so only a test that asks for it has short times.
      const client = new Client(API_ROOT, undefined, { ...DEADLINES, call: 60_000, ...deadlines });
      const courier = new Courier(undefined, { ...PACE, slow: 60_000, ...pace });
      const download = telegramDownload(client, TOKEN);
      const bot = createBot(TOKEN, { log, workshop: own, courier, download, floodLimit }, client);
      bot.grammy.botInfo = BOT;
      world.api = bot.grammy.api;
      world.runner = new Runner({ bot, store: world.store, log, concurrency, scope });
      await world.runner.start();
    },
    async stop() {
      await world.runner?.stop(5000);
      await world.store?.close();
    },
    async deliver(update) {
      await world.runner.accept([update]);
      await world.runner.idle();
    },
    person: (id, options) => new Person(world.telegram, world.deliver, id, options),
    /** Someone whose actions do not wait for the bot. */
    hasty: (id, options) => new Person(world.telegram, (update) => world.runner.accept([update]), id, options),
  };
  const server = setupServer(
    http.all(`${API_ROOT}/*`, async ({ request }) => {
      const body = Buffer.from(await request.arrayBuffer());
      const answer = await world.telegram.respond(
        new URL(request.url).pathname,
        request.headers.get('content-type'),
        body,
      );
      // Without a length, grammY's HTTP client waits for ever on an msw response.
      const headers = { 'content-length': `${Buffer.byteLength(answer.body)}` };
      return answer.status === 599
        ? HttpResponse.error()
        : new HttpResponse(answer.body, { status: answer.status, headers });
    }),
  );
  beforeAll(() => server.listen({ onUnhandledRequest: 'error' }));
  beforeEach(async () => {
    Object.assign(world, {
      telegram: new Telegram(),
      logged: [],
      file: join(scratch(), 'reduktor.db'),
      expectsErrors: false,
    });
    await world.start();
  });
  afterEach(async () => {
    await world.stop();
    expect(world.telegram.refusals).toEqual([]);
    if (!world.expectsErrors) expect(world.logged.filter((line) => line.includes('"level":50'))).toEqual([]);
  });
  afterAll(async () => {
    server.close();
    await workshop.close();
  });
  return world;
}
