// Whole dialogues through random kills, outages, hangs and rate limits. The benchmark runs the same for longer.
import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import { beforeEach, expect, it } from 'vitest';
import { labels, Person } from '../support/person.js';
import { hasRedis, startRedis } from '../support/redis.js';
import { SECRET, statusAt, useService } from '../support/service.js';
import { freePort } from '../support/system.js';
import { failure } from '../support/telegram.js';

const service = useService();
const ROUNDS = Number(process.env.SOAK_ROUNDS ?? 1);
const SEED = Number(process.env.SOAK_SEED ?? 1);
const TROUBLES = ['kill', 'kill', 502, 'reset', 'hang', 'limit', 'lost answer'];
const USERS_A_TROUBLE = 4;
const TIMEOUT = 120_000 * (1 + ROUNDS);

/** Each round has every trouble, in its own order, and a number of milliseconds that also picks an instance. */
const plan = fc
  .sample(fc.shuffledSubarray(TROUBLES, { minLength: TROUBLES.length }), { seed: SEED, numRuns: ROUNDS })
  .flat();
const chances = fc.sample(fc.noBias(fc.integer({ min: 0, max: 999 })), { seed: SEED, numRuns: 997 });
let drawn = 0;
const chance = () => chances[drawn++ % chances.length];

const killedOn = new Set();
beforeEach(() => killedOn.clear());

/** Keeps a process running, as systemd would. */
function supervise(env) {
  const instance = { isWanted: true, log: '' };
  const run = async () => {
    while (instance.isWanted) {
      instance.bot = service.start({ FLOOD_LIMIT: 0, ...env });
      await instance.bot.exit;
      instance.log += instance.bot.output;
    }
  };
  const ended = run();
  service.stops.unshift(() => ended);
  instance.end = () => {
    instance.isWanted = false;
    return instance.bot.stop();
  };
  return instance;
}

async function eventually(condition) {
  while (!(await condition())) await sleep(25);
}

async function befall(trouble, instances) {
  const { telegram } = service;
  const isReply = (method) => /^(send|edit|answer)/.test(method);
  if (trouble === 'limit')
    telegram.intercept = (method) =>
      isReply(method) ? failure(429, 'Too Many Requests', { retry_after: 1 }) : undefined;
  else if (trouble === 'lost answer')
    telegram.intercept = (method, payload) =>
      method === 'sendMessage' ? telegram.result(method, payload) && failure(504, 'Gateway Timeout') : undefined;
  else if (trouble === 'kill') {
    // Killed with a reply in flight: Telegram has taken it, and the process never hears so.
    const { bot } = instances[chance() % instances.length];
    telegram.intercept = (_, { chat_id: chat }) => {
      // Deaths on one chat's reply, time after time, are what a deadly update looks like, and the bot would set it aside.
      if (chat && !killedOn.has(chat) && chance() < 200 && bot.child.kill('SIGKILL')) killedOn.add(chat);
    };
    await Promise.race([bot.exit, sleep(1500).then(bot.kill)]);
  } else telegram.fault = (method) => (trouble === 'hang' && !isReply(method) ? undefined : trouble);
  await sleep(200 + chance());
  Object.assign(telegram, { fault: () => undefined, intercept: () => undefined });
  await eventually(() => instances.every(({ bot }) => bot.output.includes('Started')));
}

/** Every answer is a bare figure or a tap, so one that was taken twice would answer the next question too. */
async function converse(user, id) {
  const torque = 100 + (id % 800);
  const steps = ['/select', '#Червячный', `${torque}`, '1450', '47', '14', '12', '#Равномерная', '#на обоих'];
  for (const [i, step] of steps.entries()) {
    // A hasty user types on without waiting; a tap needs its question.
    if (i > 0 && (id % 2 === 0 || step.startsWith('#'))) await eventually(() => user.last?.text.includes(`${i} из 8`));
    await user.run(step);
    await sleep(chance() / 5);
  }
  await eventually(() => user.last.text.includes('Дано'));
  expect(user.last.text).toContain(`Дано: червячный, ${torque} Н·м, 1450 → 47 об/мин, 14 ч/сут, 12 пусков в час`);
  await user.say('/history');
  await eventually(() => user.last.text.includes('расчёты'));
  expect(labels(user.last)).toHaveLength(1);
}

async function soak(instances, deliver) {
  const dialogues = [];
  try {
    for (const trouble of plan) {
      for (let i = 0; i < USERS_A_TROUBLE; i++) {
        const id = dialogues.length + 1;
        dialogues.push(converse(new Person(service.telegram, deliver, id), id).catch((error) => error));
      }
      await sleep(chance() / 2);
      await befall(trouble, instances);
    }
    // A dialogue with an answer set aside would never end.
    expect(service.telegram.messages.filter(({ text }) => text.includes('пропускаю'))).toEqual([]);
    expect((await Promise.all(dialogues)).filter(Boolean)).toEqual([]);
  } finally {
    await Promise.all(instances.map((instance) => instance.end()));
  }
  expect(instances.map(({ log }) => log).join()).not.toContain('"level":50');
  expect(service.telegram.callsOf('answerCallbackQuery').filter(({ text }) => text)).toEqual([]);
  console.log(`${dialogues.length} dialogues through ${plan.length} troubles`);
}

it('polling on SQLite answers everyone, and moves no dialogue twice', { timeout: TIMEOUT }, () =>
  soak([supervise({})], (update) => service.telegram.updates.push(update)),
);

it.skipIf(!hasRedis)('two instances over Redis do the same', { timeout: TIMEOUT }, async () => {
  const redis = await startRedis();
  service.stops.push(redis.stop);
  const ports = [await freePort(), await freePort()];
  const env = { WEBHOOK_URL: 'https://127.0.0.1/hook', WEBHOOK_SECRET: SECRET, REDIS_URL: redis.url };
  const post = (update) =>
    statusAt(ports[chance() % 2], '/hook', {
      method: 'POST',
      headers: { 'x-telegram-bot-api-secret-token': SECRET },
      body: JSON.stringify(update),
    });
  // Telegram sends an update until it is taken, and now and then once more.
  const deliver = (update) => eventually(async () => (await post(update)) === 200 && chance() > 100);
  await soak(
    ports.map((PORT) => supervise({ ...env, PORT })),
    deliver,
  );
});
