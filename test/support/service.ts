// The built executable as a service, against a Bot API on loopback.
import { afterEach, beforeEach, expect } from 'vitest';
import { Person } from './person.js';
import { freePort, scratch, startProcess, until } from './system.js';
import { Telegram, TOKEN } from './telegram.js';

export const SECRET = 'a-webhook-secret';

/** The status of a request to a port on loopback, or 0. */
export const statusAt = (port, path, init) =>
  fetch(`http://127.0.0.1:${port}${path}`, init).then(
    (response) => response.status,
    () => 0,
  );

/** Gives each test a Telegram and a data folder, and ends the processes that it started. */
export function useService() {
  const service = {
    start(more = {}, wrapper = []) {
      const bot = startProcess({ ...service.env, ...more }, wrapper);
      bot.kill = () => bot.child.kill('SIGKILL') && bot.exit;
      bot.stop = () => bot.child.kill('SIGTERM') && bot.exit;
      service.stops.push(bot.kill);
      return bot;
    },
    async startWebhook(more = {}, wrapper = []) {
      const PORT = await freePort();
      const bot = service.start(
        { WEBHOOK_URL: 'https://127.0.0.1/hook', WEBHOOK_SECRET: SECRET, PORT, ...more },
        wrapper,
      );
      bot.health = () => statusAt(PORT, '/health');
      bot.post = (body, secret = SECRET, path = '/hook') =>
        statusAt(PORT, path, {
          method: 'POST',
          headers: { 'x-telegram-bot-api-secret-token': secret },
          body: typeof body === 'string' ? body : JSON.stringify(body),
        });
      await until(async () => (await bot.health()) === 200);
      return bot;
    },
    polled: (id) => new Person(service.telegram, (update) => service.telegram.updates.push(update), id),
    replies: (id, count) => until(() => service.telegram.textsIn(id).length >= count && service.telegram.textsIn(id)),
  };
  beforeEach(async () => {
    const telegram = new Telegram();
    const env = { BOT_TOKEN: TOKEN, TELEGRAM_API_ROOT: await telegram.listen(), DATA_DIR: scratch() };
    Object.assign(service, { telegram, env, stops: [telegram.close] });
  });
  afterEach(async () => {
    for (const stop of service.stops.reverse()) await stop();
    expect(service.telegram.refusals).toEqual([]);
  });
  return service;
}
