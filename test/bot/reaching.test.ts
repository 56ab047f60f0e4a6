// Ways to Telegram: proxies, and a local Bot API server.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, it, vi } from 'vitest';
import { proxyFor } from '../../src/bot/transport/proxy.js';
import { httpProxy, socksProxy } from '../support/proxies.js';
import { useService } from '../support/service.js';
import { scratch, until } from '../support/system.js';

const service = useService();
const SHEET = 'Вариант;Момент, Н·м;n1;n2\n1;400;1500;47';
/** Nothing listens here, so only a proxy can get an answer. */
const CLOSED = 'http://127.0.0.1:1';

async function open(start) {
  const proxy = await start(Number(new URL(service.env.TELEGRAM_API_ROOT).port));
  service.stops.push(proxy.stop);
  return proxy;
}

async function solvesSheet(send = (user) => user.upload('a.csv', SHEET)) {
  const user = service.polled(1);
  await send(user);
  expect((await until(() => user.last?.document && user.last)).text).toContain('Решено: 1');
}

afterEach(() => vi.unstubAllEnvs());

it('calls, downloads and uploads through an HTTP proxy, with its password', async () => {
  const { address, asked } = await open(httpProxy);
  service.start({ TELEGRAM_API_ROOT: CLOSED, http_proxy: `http://me:pass@${address}` });
  await solvesSheet();
  expect(asked).toContainEqual({
    url: expect.stringContaining(`${CLOSED}/file/`),
    credentials: `Basic ${btoa('me:pass')}`,
  });
});

it('does the same through SOCKS', async () => {
  const { address, asked } = await open(socksProxy);
  service.start({ TELEGRAM_API_ROOT: CLOSED, ALL_PROXY: `socks5h://${address}` });
  await solvesSheet();
  expect(asked).toContainEqual({ port: 1 });
});

it('asks HTTPS_PROXY for a tunnel, and names the proxy when it is refused', async () => {
  const { address, asked } = await open(httpProxy);
  const bot = service.start({ TELEGRAM_API_ROOT: 'https://127.0.0.1:1', HTTPS_PROXY: address });
  expect([await bot.exit, bot.output]).toEqual([1, expect.stringMatching(`through the proxy ${address}.*403`)]);
  expect(asked[0]).toEqual({ url: '127.0.0.1:1' });
});

it.each([
  [{}, undefined],
  [{ http_proxy: 'http://a:1' }, undefined],
  [{ https_proxy: 'a:1', all_proxy: 'socks5://b:2' }, 'http://a:1/'],
  [{ all_proxy: 'socks5://b:2', no_proxy: 'ample.test' }, 'socks5://b:2'],
  [{ https_proxy: 'https://a:1', no_proxy: 'other.test' }, 'https://a:1/'],
  [{ https_proxy: 'http://a:1', no_proxy: 'localhost,example.test' }, undefined],
  [{ https_proxy: 'http://a:1', no_proxy: '*' }, undefined],
])('with %j an https address takes the proxy %s', (settings, expected) => {
  for (const name of ['https_proxy', 'http_proxy', 'all_proxy', 'no_proxy']) {
    vi.stubEnv(name, settings[name]);
    vi.stubEnv(name.toUpperCase(), undefined);
  }
  expect(proxyFor('https://api.example.test')?.href).toBe(expected);
});

it('reads a file from the disk when a local server gives its absolute path', async () => {
  const path = join(scratch(), 'file_0.csv');
  writeFileSync(path, SHEET);
  service.start();
  await solvesSheet((user) => user.send({ document: { file_id: path, file_name: 'a.csv' } }));
});
