// What an operator meets: a deadly update, a failing store, metrics, and moving the data.
import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Redis } from 'ioredis';
import Database from 'libsql';
import { describe, expect, it } from 'vitest';
import { Person } from '../support/person.js';
import { hasRedis, startRedis } from '../support/redis.js';
import { statusAt, useService } from '../support/service.js';
import { cli, freePort, scratch, until } from '../support/system.js';
import { failure } from '../support/telegram.js';

const service = useService();
const { start, startWebhook, polled, replies } = service;
const LINE = 'Ч 400 Нм 1500/47';

async function redis() {
  const server = await startRedis();
  service.stops.push(server.stop);
  return server.url;
}

it('sets aside an update that kills the process, with an apology, and answers those beside and after it', async () => {
  let bot;
  service.telegram.intercept = (_, { text }) => (text?.includes('777') ? bot.kill() : undefined);
  await polled(1).run('Ч 777 Нм 1500/47', LINE);
  await polled(2).say(LINE);
  for (let death = 1; death <= 4; death++) {
    bot = start();
    await bot.exit;
  }
  bot = start();
  const texts = await until(
    () => service.telegram.textsIn(1).some((text) => /^Ч-125М/.test(text)) && service.telegram.textsIn(1),
  );
  const [, reference] = /пропускаю его.*Код: (\w+)$/.exec(texts.at(-2));
  expect(bot.output).toContain(reference);
  expect(new Set((await replies(2, 1)).map((text) => text.slice(0, 6)))).toEqual(new Set(['Ч-125М']));
});

it('does not blame an update for deaths while it waits for Telegram', async () => {
  service.telegram.fault = (method) => (method === 'sendMessage' ? 502 : undefined);
  await polled(1).say(LINE);
  const db = () => new Database(join(service.env.DATA_DIR, 'reduktor.db'));
  const counted = () =>
    db().prepare("SELECT count(*) FROM records WHERE key LIKE 'attempts:%' AND value > '0'").raw().get()[0];
  for (let death = 1; death <= 5; death++) {
    const bot = start();
    const calls = service.telegram.callsOf('sendMessage').length;
    await until(() => service.telegram.callsOf('sendMessage').length > calls && counted() === 0);
    await bot.kill();
  }
  service.telegram.fault = () => undefined;
  start();
  expect(await replies(1, 1)).toEqual([expect.stringMatching(/^Ч-125М/)]);
});

/** Sends requests until one is refused. */
async function fill(bot) {
  let status = 200;
  const user = new Person(service.telegram, async (update) => (status = await bot.post(update)), 1);
  for (let i = 0; i < 500 && status === 200; i++) await user.say(`/help ${'я'.repeat(2000)}`);
  expect([status, await bot.health()]).toEqual([503, 503]);
  await until(() => bot.output.includes('The store is failing'));
  return user;
}

it('fails its health check, and logs why, when the disk takes no more', async () => {
  const bot = await startWebhook({ FLOOD_LIMIT: 0 }, ['/bin/sh', '-c', 'trap "" XFSZ; ulimit -f 400; exec "$@"', 'sh']);
  await fill(bot);
  expect(bot.output).toMatch(/SQLite: .*disk/);
});

it.each([
  ['its head', 0],
  ['a table', 4096],
])('ends with one line when the database is damaged in %s', async (_, from) => {
  const first = start();
  await polled(1).say(LINE);
  await replies(1, 1);
  await first.stop();
  const file = join(service.env.DATA_DIR, 'reduktor.db');
  writeFileSync(file, readFileSync(file).fill(0xa5, from, from + 4096));
  const bot = start();
  expect([await bot.exit, bot.output]).toEqual([1, expect.stringMatching(/^\S+ is damaged .*reduktor import.*\n$/)]);
});

it('serves metrics with no user’s text, and registers its descriptions', async () => {
  const METRICS_PORT = await freePort();
  const failures = [failure(429, 'Too Many Requests', { retry_after: 0 })];
  service.telegram.intercept = (method) => (method === 'sendMessage' ? failures.pop() : undefined);
  start({ METRICS_PORT });
  await polled(1).run(LINE, `${LINE} тайнопись`, '/help');
  const scrape = () =>
    fetch(`http://127.0.0.1:${METRICS_PORT}/metrics`).then(
      (response) => response.text(),
      () => '',
    );
  await until(async () => (await scrape()).includes('reduktor_updates_total{kind="message"} 3'));
  const lines = (await scrape()).split('\n');
  expect(lines).toEqual(
    expect.arrayContaining([
      'reduktor_update_latency_seconds_count 3',
      'reduktor_queue_updates 0',
      'reduktor_api_errors_total{method="sendMessage",code="429"} 1',
      'reduktor_messages_unread_ratio 0.5',
    ]),
  );
  expect(lines.join()).not.toMatch(/тайнопись|Нм/);
  expect(await statusAt(METRICS_PORT, '/health')).toBe(200);
  const described = await until(() =>
    service.telegram.callsOf('setMyDescription').find(({ language_code }) => !language_code),
  );
  expect(described.description).toContain('gear reducers');
});

describe('export and import', () => {
  const entriesOf = (file) =>
    readFileSync(file, 'utf8')
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
  const run = (command, file, env) => cli([command, file, '--lang', 'en'], { env });

  /** Format 1's sample: drafts, calculations, links, settings, and an update that waits. */
  function exportSample() {
    const [DATA_DIR, file] = [scratch(), join(scratch(), 'all.jsonl')];
    const db = new Database(join(DATA_DIR, 'reduktor.db'));
    db.exec(readFileSync('test/fixtures/format-1.sql', 'utf8'));
    const count = db.prepare('SELECT count(*) FROM records').raw().get()[0];
    expect(run('export', file, { DATA_DIR }).stdout).toContain(`Records: ${count}; waiting updates: 1.`);
    return file;
  }

  it.skipIf(!hasRedis)('carry everything from SQLite to Redis and back, and the bot goes on there', async () => {
    const [first, second, third] = [exportSample(), join(scratch(), 'b'), join(scratch(), 'c')];
    const [shared, embedded] = [{ REDIS_URL: await redis() }, { DATA_DIR: scratch() }];
    const steps = [
      ['import', first, shared],
      ['import', first, shared],
      ['export', second, shared],
      ['import', second, embedded],
      ['export', third, embedded],
    ];
    for (const [command, file, env] of steps) expect(run(command, file, env)).toMatchObject({ status: 0, stderr: '' });
    const content = (file) =>
      entriesOf(file).map(({ expires, ...rest }) => ({ ...rest, days: Math.round(expires / 86_400) }));
    expect(new Set(content(third))).toEqual(new Set(content(first)));
    expect(statSync(third).mode & 0o777).toBe(0o600);
    start(shared);
    expect(await replies(3, 1)).toEqual([expect.stringMatching(/^Ч-63М/)]);
    const { buttons } = JSON.parse(readFileSync('test/fixtures/format-1.json', 'utf8'));
    await polled(1).press(buttons.answer, { message_id: 1 });
    expect((await replies(1, 1))[0]).toContain('So far: worm, 400 N·m');
  });

  it('refuse a file that is not whole, and change nothing', () => {
    const file = exportSample();
    const lines = readFileSync(file, 'utf8').trim().split('\n');
    const DATA_DIR = join(scratch(), 'new');
    for (const [content, message] of [
      [lines.slice(0, -1), 'cut short'],
      [lines.toSpliced(2, 1), 'has lost lines'],
      [lines.with(2, '{"kind":"rec'), 'Line 3'],
      [['Вариант;Момент'], 'not made by reduktor export'],
      [lines.with(0, lines[0].replace(':1', ':99')), 'format 99'],
    ]) {
      writeFileSync(file, content.join('\n'));
      expect(run('import', file, { DATA_DIR })).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
    }
    expect(run('export', file, { DATA_DIR }).stderr).toContain('There is no database');
    expect(existsSync(DATA_DIR)).toBe(false);
  });
});

describe.skipIf(!hasRedis)('with Redis', () => {
  it('fails its health check at maxmemory, and goes on once there is room', async () => {
    const REDIS_URL = await redis();
    const bot = await startWebhook({ REDIS_URL });
    const client = new Redis(REDIS_URL);
    await client.config('SET', 'maxmemory', 1);
    const user = await fill(bot);
    await client.config('SET', 'maxmemory', 0);
    client.disconnect();
    expect([bot.output, await bot.post(user.lastUpdate)]).toEqual([expect.stringContaining('OOM'), 200]);
    await replies(1, 1);
    await until(async () => (await bot.health()) === 200);
  });

  it('refuses a database number that the server lacks', async () => {
    const bot = start({ REDIS_URL: `${await redis()}/99` });
    expect([await bot.exit, bot.output]).toEqual([1, expect.stringMatching(/^Cannot use Redis .*out of range.*\n$/)]);
  });
});
