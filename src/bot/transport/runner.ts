import { setTimeout as sleep } from 'node:timers/promises';
import { BotError, GrammyError } from 'grammy';
import type { Update } from 'grammy/types';
import type { Logger } from 'pino';
import type { ReduktorBot } from '../bot.js';
import { migrationOf } from '../features/membership.js';
import { describeError } from '../log.js';
import { chatOf, senderOf } from '../sender.js';
import { Records } from '../storage/records.js';
import { type Change, type Queued, type Store, StoreUnavailable } from '../storage/store.js';
import { Places } from './places.js';

export interface RunnerOptions {
  bot: ReduktorBot;
  store: Store;
  log: Logger;
  concurrency: number;
  /** Telegram has refused the token. */
  onUnauthorized?: (error: GrammyError) => void;
}

const RECOVERY_MS = 1000;
const SWEEP_MS = 3_600_000;
/** With more senders than this waiting, polling pauses. */
const MOST_LANES = 500;

/**
 * Handles stored updates: one sender's in order, different senders' at once. An update leaves the store in the same
 * transaction as its changes, so after a crash it is handled again from the same state.
 */
export class Runner {
  private readonly places: Places;
  private readonly groups = new Map<number, Places>();
  private readonly active = new Map<string, Promise<void>>();
  private readonly woken = new Set<string>();
  private timers: NodeJS.Timeout[] = [];
  private stopping = false;

  constructor(private readonly options: RunnerOptions) {
    this.places = new Places(options.concurrency);
  }

  /** Takes up what a crash, another instance or an outage of the store left waiting, now and from time to time. */
  async start(): Promise<void> {
    const { store, log } = this.options;
    const recover = async (): Promise<void> => {
      for (const lane of await store.lanes().catch(() => [])) if (!this.active.has(lane)) this.wake(lane);
    };
    const sweep = (): Promise<void> =>
      store.sweep().catch((error: unknown) => log.warn({ error: describeError(error) }, 'The sweep failed'));
    this.timers = [setInterval(recover, RECOVERY_MS), setTimeout(sweep, 60_000), setInterval(sweep, SWEEP_MS)].map(
      (timer) => timer.unref(),
    );
    await recover();
  }

  /** Resolves once the updates are safely stored; only then may Telegram be told so. */
  async accept(updates: Update[]): Promise<void> {
    // A supergroup's first messages need the migration before them to be finished.
    const cut = updates.findIndex(migrationOf) + 1;
    const batch = cut > 0 ? updates.slice(0, cut) : updates;
    const queued = batch.map((update) => ({
      id: update.update_id,
      lane: migrationOf(update) ? 'migrations' : senderOf(update),
      body: JSON.stringify(update),
    }));
    if (queued.length > 0) await this.options.store.enqueue(queued);
    for (const { lane } of queued) this.wake(lane);
    if (cut === 0) return;
    await this.active.get('migrations');
    await this.accept(updates.slice(cut));
  }

  /** Resolves when there is room for more updates. */
  async room(): Promise<void> {
    while (this.active.size > MOST_LANES && !this.stopping) await sleep(5);
  }

  /** Resolves when everything accepted so far is handled. */
  async idle(): Promise<void> {
    while (this.active.size > 0) await Promise.all(this.active.values());
  }

  /** Finishes what is in hand, for up to `graceMs`. The rest stays in the store for the next start. */
  async stop(graceMs: number): Promise<void> {
    for (const timer of this.timers) clearInterval(timer);
    const timeout = new AbortController();
    await Promise.race([this.idle(), sleep(graceMs, undefined, { signal: timeout.signal }).catch(() => undefined)]);
    timeout.abort();
    this.stopping = true;
  }

  private wake(lane: string): void {
    if (this.active.has(lane)) this.woken.add(lane);
    else this.active.set(lane, this.drain(lane));
  }

  private async drain(lane: string): Promise<void> {
    const { store, log, onUnauthorized } = this.options;
    let update: Queued | undefined;
    try {
      do {
        this.woken.delete(lane);
        update = await store.claim(lane);
        if (update) await this.finish(update, await this.handle(update));
      } while ((update || this.woken.has(lane)) && !this.stopping);
    } catch (error) {
      if (update) await store.release(update).catch(() => undefined);
      if (error instanceof GrammyError) onUnauthorized?.(error);
      else log.warn({ update: update?.id, error: describeError(error) }, 'An update is put off');
    }
    this.woken.delete(lane);
    this.active.delete(lane);
  }

  /** The replies are out, so the commit is tried until the store is back: giving up would send them again. */
  private async finish(update: Queued, changes: Change[]): Promise<void> {
    for (;;) {
      try {
        return await this.options.store.finish(update, changes);
      } catch (error) {
        if (!(error instanceof StoreUnavailable) || this.stopping) throw error;
        this.options.log.warn({ update: update.id, error: error.message }, 'A commit waits for the store');
        await sleep(RECOVERY_MS);
      }
    }
  }

  /** One group may hold only a quarter of the places, so that a slow one delays nobody else. */
  private groupPlaces(chat: number | undefined): Places | undefined {
    if (chat === undefined || chat > 0) return undefined;
    const places = this.groups.get(chat) ?? new Places(Math.ceil(this.options.concurrency / 4));
    this.groups.set(chat, places);
    return places;
  }

  private async handle({ id, body }: Queued): Promise<Change[]> {
    const { bot, store, log } = this.options;
    const update: Update = JSON.parse(body);
    const chat = chatOf(update)?.id;
    const group = this.groupPlaces(chat);
    const records = new Records(store);
    // Waits can overlap, as a progress message's does with its sheet's: the place is given up for all of them once.
    let waits = 0;
    const aside = async <T>(wait: Promise<T>): Promise<T> => {
      if (waits++ === 0) this.places.give();
      try {
        return await wait;
      } finally {
        if (--waits === 0) await this.places.take();
      }
    };
    await group?.take();
    await this.places.take();
    try {
      await bot.handle(update, { records, aside });
      return records.changes();
    } catch (thrown) {
      const error = thrown instanceof BotError ? thrown.error : thrown;
      if (error instanceof StoreUnavailable || error instanceof GrammyError) throw error;
      // An update that the bot cannot even begin on must not block its lane for ever.
      log.error({ update: id, error: describeError(error) }, 'A malformed update is dropped');
      return [];
    } finally {
      this.places.give();
      group?.give();
      if (chat !== undefined && group?.isIdle) this.groups.delete(chat);
    }
  }
}
