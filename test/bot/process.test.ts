// The built executable as a service, against a Bot API on loopback.
import { beforeEach, describe, expect, it } from 'vitest';
import { Person } from '../support/person.js';
import { hasRedis, startRedis } from '../support/redis.js';
import { SECRET, useService } from '../support/service.js';
import { until } from '../support/system.js';
import { failure } from '../support/telegram.js';

const service = useService();
const { start, startWebhook, polled, replies } = service;

describe('polling', () => {
  it('answers every request after kill -9, and moves no dialogue twice', async () => {
    const first = start();
    const user = polled(1);
    await user.say('/select Ч');
    await replies(1, 1);
    service.telegram.intercept = (method) => (method === 'sendMessage' ? new Promise(() => undefined) : undefined);
    await user.run('400', '1500');
    // The first reply is committed once the second is on its way.
    await until(() => service.telegram.callsOf('sendMessage').length === 2);
    for (let id = 2; id <= 60; id++) await polled(id).say('Ч 400 Нм 1500/47');
    // Everything is confirmed, so only the bot's own store still has it.
    await until(() => service.telegram.updates.length === 0);
    await first.kill();
    service.telegram.intercept = () => undefined;
    start();
    await user.say('47');
    expect((await replies(1, 4))[3]).toContain('400 Н·м, 1500 → 47 об/мин');
    for (let id = 2; id <= 60; id++) expect(await replies(id, 1)).toHaveLength(1);
  });

  it('finishes what is in hand on SIGTERM', async () => {
    const bot = start();
    service.telegram.intercept = async (method) => {
      if (method !== 'sendMessage') return;
      bot.child.kill('SIGTERM');
      await new Promise((resolve) => setTimeout(resolve, 300));
    };
    await polled(1).say('Ч 400 Нм 1500/47');
    expect([await bot.exit, service.telegram.textsIn(1).length]).toEqual([0, 1]);
  });

  it('goes on polling after a 5xx', async () => {
    const failures = [failure(502, 'Bad Gateway')];
    service.telegram.intercept = (method) => (method === 'getUpdates' ? failures.pop() : undefined);
    const bot = start();
    await polled(1).say('/help');
    await replies(1, 1);
    expect(bot.output).toContain('Polling failed');
  });

  it('ends with one line when another poller has the token', async () => {
    service.telegram.intercept = (method) => (method === 'getUpdates' ? failure(409, 'Conflict') : undefined);
    const bot = start({ LOG_LEVEL: 'warn' });
    expect([await bot.exit, bot.output]).toEqual([1, expect.stringMatching(/^Another instance .*409.*\n$/)]);
  });

  it.each([
    [{ BOT_TOKEN: '1:wrong-secret' }, 'Telegram rejected BOT_TOKEN'],
    [{ BOT_TOKEN: 'wrong-secret' }, 'BOT_TOKEN must look like'],
    [{ TELEGRAM_API_ROOT: 'http://127.0.0.1:1' }, 'Cannot reach Telegram'],
    [{ LOG_LEVEL: 'loud' }, 'LOG_LEVEL must be'],
    [{ PORT: 'eighty' }, 'PORT must be'],
    [{ WEBHOOK_URL: 'https://127.0.0.1/hook' }, 'WEBHOOK_SECRET is required'],
    [{ REDIS_URL: 'redis://:wrong-secret@127.0.0.1:1' }, 'Cannot use Redis'],
    [{ REDIS_URL: 'redis://127.0.0.1:1/reduktor' }, 'REDIS_URL may end only in a database’s number'],
    [{ HTTP_PROXY: 'ftp://user:wrong-secret@127.0.0.1:1' }, 'HTTP_PROXY or ALL_PROXY must be'],
    [{ HTTP_PROXY: 'http://user:wrong-secret@127.0.0.1:1' }, 'through the proxy 127.0.0.1:1'],
    [{ DATA_DIR: `${process.execPath}/data` }, 'check DATA_DIR'],
  ])('%j gives one line and a non-zero exit', async (settings, message) => {
    const bot = start(settings);
    expect([await bot.exit, bot.output.trim().split('\n')]).toEqual([1, [expect.stringContaining(message)]]);
    expect(bot.output).not.toMatch(/wrong-secret|TEST-token/);
  });
});

it('a webhook checks the secret, caps bodies, and takes a repeat once', async () => {
  const bot = await startWebhook();
  expect(await until(() => service.telegram.callsOf('setWebhook')[0])).toMatchObject({
    url: 'https://127.0.0.1/hook',
    secret_token: SECRET,
  });
  const user = new Person(service.telegram, () => undefined, 1);
  await user.say('/select Ч');
  const update = user.lastUpdate;
  const statuses = [];
  for (const args of [
    [update, 'guess'],
    [update, SECRET, '/other'],
    ['{'],
    ['{}'],
    [' '.repeat(1_100_000)],
    [update],
    [update],
  ])
    statuses.push(await bot.post(...args));
  expect(statuses).toEqual([401, 404, 400, 400, 413, 200, 200]);
  bot.child.kill('SIGTERM');
  expect([await bot.exit, service.telegram.messages.length]).toEqual([0, 1]);
});

describe.skipIf(!hasRedis)('with Redis', () => {
  let redis;
  beforeEach(async () => {
    redis = await startRedis();
    service.stops.push(redis.stop);
  });

  it('two instances serve one dialogue in turn, while one is killed with an update in hand', async () => {
    const bots = [await startWebhook({ REDIS_URL: redis.url }), await startWebhook({ REDIS_URL: redis.url })];
    let target = 0;
    const user = new Person(service.telegram, (update) => bots[target].post(update), 1);
    await user.say('/select Ч');
    await replies(1, 1);
    target = 1;
    await user.say('400');
    await bots[0].post(user.lastUpdate);
    await replies(1, 2);

    service.telegram.intercept = (method) => (method === 'sendMessage' ? new Promise(() => undefined) : undefined);
    await user.say('1500');
    await until(() => service.telegram.callsOf('sendMessage').length === 3);
    // The other instance may have taken the update, so a third is left to finish it.
    bots.push(await startWebhook({ REDIS_URL: redis.url }));
    await Promise.all([bots[0].kill(), bots[1].kill()]);
    service.telegram.intercept = () => undefined;
    target = 2;
    await user.say('47');
    expect(await replies(1, 4)).toHaveLength(4);
    expect(user.last.text).toContain('400 Н·м, 1500 → 47 об/мин');
  });

  it('refuses updates while Redis is away, and goes on when it is back', async () => {
    const bot = await startWebhook({ REDIS_URL: redis.url });
    const statuses = [];
    const user = new Person(service.telegram, async (update) => statuses.push(await bot.post(update)), 1);
    // Redis goes away after the reply is sent, and before its commit.
    service.telegram.intercept = (method) => (method === 'sendMessage' ? redis.stop() : undefined);
    await user.say('/select Ч 1500/47');
    await replies(1, 1);
    service.telegram.intercept = () => undefined;
    await user.say('400');
    expect([statuses, await bot.health()]).toEqual([[200, 503], 503]);
    await redis.start();
    await until(async () => (await bot.post(user.lastUpdate)) === 200);
    expect(await replies(1, 2)).toEqual([expect.any(String), expect.stringMatching(/^Ч-125М/)]);
  });
});
