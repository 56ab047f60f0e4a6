import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import Database from 'libsql';
import { afterEach, beforeEach, describe, expect, it } from 'vitest';
import { RedisStore } from '../../src/bot/storage/redis.js';
import { SqliteStore } from '../../src/bot/storage/sqlite.js';
import { hasRedis, startRedis } from '../support/redis.js';
import { scratch } from '../support/system.js';
import { useWorld } from '../support/world.js';

const update = (id, lane = 'a') => ({ id, lane, body: `{"text":"№ ${id}"}` });
const put = (key, value, extra) => ({ key, value, lifetime: 60, ...extra });

const BACKENDS = {
  async sqlite() {
    const file = join(scratch(), 'test.db');
    return { open: async () => new SqliteStore(file), stop: async () => undefined };
  },
  async redis() {
    const redis = await startRedis();
    return { open: () => RedisStore.connect(redis.url, () => undefined), stop: redis.stop };
  },
};

for (const [name, start] of Object.entries(BACKENDS)) {
  describe.skipIf(name === 'redis' && !hasRedis)(`the ${name} store`, () => {
    let backend;
    let store;
    let ids = 1000;
    const write = async (...changes) => {
      await store.enqueue([update(++ids, 'writer')]);
      await store.finish(await store.claim('writer'), changes);
    };
    beforeEach(async () => {
      backend = await start();
      store = await backend.open();
    });
    afterEach(async () => {
      await store.close();
      await backend.stop();
    });

    it('writes, replaces, lists by owner and deletes', async () => {
      await write(
        put('x', '{"a":"ё \\"1\\""}', { owner: '1' }),
        put('y', '1', { owner: '1' }),
        put('z', '1', { owner: '2' }),
      );
      await write(put('y', null, { owner: '1' }), put('z', '2', { owner: '2' }));
      expect(await Promise.all(['x', 'y', 'z'].map((key) => store.read(key)))).toEqual([
        '{"a":"ё \\"1\\""}',
        undefined,
        '2',
      ]);
      expect(await store.owned('1')).toEqual(['x']);
    });

    it('hands out a lane in order, one update at a time', async () => {
      await store.enqueue([update(9), update(2), update(3, 'b')]);
      expect([await store.claim('a'), await store.claim('a'), await store.claim('b')]).toEqual([
        update(9),
        undefined,
        update(3, 'b'),
      ]);
      await store.release(update(9));
      await store.finish(await store.claim('a'), []);
      expect(await store.claim('a')).toEqual(update(2));
    });

    it('skips a repeated update, and applies its changes once', async () => {
      await store.enqueue([update(1), update(1)]);
      await store.finish(await store.claim('a'), [put('x', 'first')]);
      await store.enqueue([update(1)]);
      await store.finish(update(1), [put('x', 'second')]);
      expect([await store.lanes(), await store.read('x')]).toEqual([[], 'first']);
    });

    it('refuses a commit that rests on a record which has changed since', async () => {
      await write(put('x', '1', { was: null }));
      await store.enqueue([update(1), update(2, 'b')]);
      const [a, b] = [await store.claim('a'), await store.claim('b')];
      const both = [
        store.finish(a, [put('x', '2', { was: '1' })]),
        store.finish(b, [put('x', '3', { was: '1' }), put('y', '1')]),
      ];
      expect([await Promise.all(both), await store.read('y')]).toEqual([[true, false], undefined]);
      expect([await store.finish(b, [put('x', '3', { was: '2' })]), await store.read('x')]).toEqual([true, '3']);
    });

    it('of two records with one key loads the one that expires later', async () => {
      await write(put('x', 'own'), put('y', 'own'));
      const entry = (key, left) => ({
        kind: 'record',
        key,
        value: 'loaded',
        expires: Math.floor(Date.now() / 1000) + left,
      });
      await store.load([entry('x', 30), entry('y', 3000)]);
      expect([await store.read('x'), await store.read('y')]).toEqual(['own', 'loaded']);
    });

    it('keeps records and waiting updates for the next process', async () => {
      await write(put('x', '1'));
      await store.enqueue([update(1)]);
      await store.close();
      store = await backend.open();
      expect([await store.read('x'), await store.lanes(), await store.claim('a')]).toMatchObject([
        '1',
        ['a'],
        update(1),
      ]);
    });

    it('forgets a record at the end of its lifetime', async () => {
      await write(put('x', '1', { lifetime: 1 }), put('y', '1'));
      await sleep(1100);
      await store.sweep();
      expect([await store.read('x'), await store.read('y')]).toEqual([undefined, '1']);
    });
  });
}

describe('the SQLite file', () => {
  const world = useWorld();
  const kinds = () =>
    new Database(world.file)
      .prepare("SELECT DISTINCT substr(key, 1, instr(key, ':') - 1) FROM records ORDER BY 1")
      .raw()
      .all()
      .flat();

  it('sweeps drafts after 7 days, and calculations after 400', async () => {
    await world.person(1).run('Ч 400 Нм 1500/47', '/select');
    await world.stop();
    for (const [days, left] of [
      [6, ['calculation', 'draft', 'message', 'settings']],
      [8, ['calculation', 'message', 'settings']],
      [401, []],
    ]) {
      const later = new SqliteStore(world.file, () => Date.now() + days * 86_400_000);
      await later.sweep();
      await later.close();
      expect(kinds()).toEqual(left);
    }
    expect(new Database(world.file).prepare('SELECT id FROM updates').all()).toEqual([]);
  });

  it('renews a calculation when it is used', async () => {
    const user = world.person(1);
    await user.say('Ч 400 Нм 1500/47');
    const db = new Database(world.file);
    db.exec('UPDATE records SET expires = unixepoch() + 100');
    await user.tap('Размеры');
    expect(
      db.prepare("SELECT (expires - unixepoch() + 60) / 86400 FROM records WHERE key LIKE 'calculation:%'").raw().get(),
    ).toEqual([400]);
  });

  it('refuses a newer format', () => {
    const file = join(scratch(), 'new.db');
    new Database(file).exec('PRAGMA user_version = 99');
    expect(() => new SqliteStore(file)).toThrow(/format 99.*upgrade/);
  });

  // The fixture is never regenerated: every later version must open it as it is.
  it('opens format 1: settings, drafts, calculations, buttons, links and a waiting update', async () => {
    const { buttons, cards, link } = JSON.parse(readFileSync('test/fixtures/format-1.json', 'utf8'));
    world.file = join(scratch(), 'old.db');
    new Database(world.file).exec(readFileSync('test/fixtures/format-1.sql', 'utf8'));
    await world.start();
    await world.runner.idle();
    expect(world.telegram.textsIn(3)).toEqual([expect.stringMatching(/^Ч-63М/)]);
    const user = world.person(1);
    expect((await user.press(buttons.answer, { message_id: 1 })).text).toMatch(
      /So far: worm, 400 N·m, 1500 rpm in.*4 of 8/s,
    );
    expect((await user.press(buttons.derivation, { message_id: 1 })).text).toContain('Ч-125М-31,5-56-4-2-К2-Ц-У2');
    expect((await user.reply({ message_id: cards.drive }, '16 h')).text).toMatch(/АИР100L4.*16 h\/day/s);
    expect((await world.person(2).say(`/start ${link}`)).text).toMatch(/^Ч-125М-31,5-56-4-2-К2-Ц-У2.*«срочно»/s);
    expect((await user.run('/history', '#Ч-100М')).text).toContain('It fails');
    expect(
      (await world.person(2, { chat: { id: -100, type: 'supergroup' } }).say('/select Ч 400 Нм 1500/47')).text,
    ).toContain('методика НТЦ');
  });
});
