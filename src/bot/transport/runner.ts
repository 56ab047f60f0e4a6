import { setTimeout as sleep } from 'node:timers/promises';
import { BotError, GrammyError } from 'grammy';
import type { Update } from 'grammy/types';
import type { Logger } from 'pino';
import type { ReduktorBot } from '../bot.js';
import type { Job } from '../context.js';
import { migrationOf } from '../features/membership.js';
import { describeError } from '../log.js';
import type { Meter } from '../metrics.js';
import { isNotTheUpdates } from '../middleware/errors.js';
import { chatOf, senderOf } from '../sender.js';
import { Records } from '../storage/records.js';
import { FIRST_BOT, isInScope, type Scope } from '../storage/scope.js';
import { PutOff, type Queued, SetupError, type Store, StoreUnavailable } from '../storage/store.js';
import { Health } from './health.js';
import { laneOf, MIGRATIONS } from './lanes.js';
import { Seating } from './places.js';
import { type Suspect, Suspects } from './suspects.js';

export interface RunnerOptions {
  bot: ReduktorBot;
  store: Store;
  log: Logger;
  concurrency: number;
  scope?: Scope;
  meter?: Meter;
  /** Telegram has refused the token, or the store is damaged. */
  onFatal?: (error: GrammyError | SetupError) => void;
}

const RECOVERY_MS = 1000;
const SWEEP_MS = 3_600_000;
/** Polling pauses with more lanes than this at work, or with more than that open, counting those that wait for Telegram. */
const MOST_LANES = { working: 500, open: 5000 };

/**
 * Handles stored updates: a lane's in order, different lanes' at once. An update leaves the store only once its replies
 * are out, in the same transaction as its changes, so after a crash it is handled again from the same state.
 */
export class Runner {
  readonly health: Health;
  private readonly scope: Scope;
  private readonly seating: Seating;
  private readonly suspects: Suspects;
  private readonly active = new Map<string, Promise<void>>();
  private readonly woken = new Set<string>();
  /** Each ends the wait of an update that is parked. */
  private readonly parked = new Set<(reason: PutOff) => void>();
  private timers: NodeJS.Timeout[] = [];
  private state: 'running' | 'finishing' | 'stopped' = 'running';

  constructor(private readonly options: RunnerOptions) {
    this.scope = options.scope ?? FIRST_BOT;
    this.seating = new Seating(options.concurrency);
    this.suspects = new Suspects(options.store);
    this.health = new Health(options.store, options.log);
  }

  /** Takes up what a crash, another instance or an outage of the store left waiting, now and from time to time. */
  async start(): Promise<void> {
    const { store } = this.options;
    const recover = async (): Promise<void> => {
      for (const lane of await store.lanes().catch(() => []))
        if (!this.active.has(lane) && isInScope(this.scope, lane)) this.wake(lane);
    };
    const sweep = (): Promise<void> => store.sweep().catch((error: unknown) => this.report(error));
    this.timers = [setInterval(recover, RECOVERY_MS), setTimeout(sweep, 60_000), setInterval(sweep, SWEEP_MS)].map(
      (timer) => timer.unref(),
    );
    await recover();
  }

  /** Resolves once the updates are safely stored; only then may Telegram be told so. */
  async accept(updates: Update[]): Promise<void> {
    const { prefix, offset } = this.scope;
    // A supergroup's first messages need the migration before them to be finished.
    const cut = updates.findIndex(migrationOf) + 1;
    const queued = (cut > 0 ? updates.slice(0, cut) : updates).map((update) => ({
      id: offset + update.update_id,
      lane: prefix + laneOf(update),
      body: JSON.stringify(update),
    }));
    try {
      if (queued.length > 0) await this.options.store.enqueue(queued);
    } catch (error) {
      this.report(error);
      throw error;
    }
    for (const { lane } of queued) this.wake(lane);
    if (cut === 0) return;
    await this.active.get(prefix + MIGRATIONS);
    await this.accept(updates.slice(cut));
  }

  /** Resolves when there is room for more updates. */
  async room(): Promise<void> {
    const isFull = (): boolean =>
      this.active.size - this.parked.size > MOST_LANES.working || this.active.size > MOST_LANES.open;
    while (isFull() && this.state === 'running') await sleep(5);
  }

  /** Resolves when everything accepted so far is handled. */
  async idle(): Promise<void> {
    while (this.active.size > 0) await Promise.all(this.active.values());
  }

  /** Finishes what is in hand, for up to `graceMs`. The rest, and what waits for Telegram, stays stored for the next start. */
  async stop(graceMs: number): Promise<void> {
    for (const timer of this.timers) clearInterval(timer);
    this.state = 'finishing';
    for (const end of this.parked) end(new PutOff());
    const timeout = new AbortController();
    await Promise.race([this.idle(), sleep(graceMs, undefined, { signal: timeout.signal }).catch(() => undefined)]);
    timeout.abort();
    this.state = 'stopped';
  }

  private report(error: unknown): void {
    if (error instanceof GrammyError || error instanceof SetupError) this.options.onFatal?.(error);
    else if (error instanceof StoreUnavailable) this.health.fault(error);
    else if (!(error instanceof PutOff)) this.options.log.error({ error: describeError(error) }, 'The queue failed');
  }

  private wake(lane: string): void {
    if (this.active.has(lane)) this.woken.add(lane);
    else this.active.set(lane, this.drain(lane));
  }

  private async drain(lane: string): Promise<void> {
    const { store } = this.options;
    let update: Queued | undefined;
    try {
      do {
        this.woken.delete(lane);
        update = await store.claim(lane);
        if (update) await this.take(update);
      } while ((update || this.woken.has(lane)) && this.state !== 'stopped');
    } catch (error) {
      if (update) await store.release(update).catch(() => undefined);
      this.report(error);
    }
    this.woken.delete(lane);
    this.active.delete(lane);
  }

  private async take(queued: Queued): Promise<void> {
    const { store, meter } = this.options;
    const start = performance.now();
    const update: Update = JSON.parse(queued.body);
    const records = new Records(store, this.scope);
    const suspect = queued.isRetaken && (await this.suspects.open(queued));
    await this.handle(update, records, suspect);
    // The replies are out, so the commit is tried until the store is back: giving up would send them again.
    for (;;) {
      try {
        await records.heedForget(senderOf(update), update.update_id);
        if (await store.finish(queued, suspect ? [...records.changes(), suspect.closing] : records.changes())) break;
        await records.rebase();
      } catch (error) {
        if (!(error instanceof StoreUnavailable) || this.state === 'stopped') throw error;
        this.report(error);
        await sleep(RECOVERY_MS);
      }
    }
    meter?.update(update, (performance.now() - start) / 1000);
  }

  /** `wait`, unless the runner stops first. */
  private park<T>(wait: Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      if (this.state !== 'running') reject(new PutOff());
      this.parked.add(reject);
      wait.then(resolve, reject).finally(() => this.parked.delete(reject));
    });
  }

  private async handle(update: Update, records: Records, suspect?: Suspect): Promise<void> {
    const { bot, log } = this.options;
    if (suspect?.verdict === 'drop')
      return log.error({ update: update.update_id }, 'An update that was set aside is dropped without an apology');
    const seat = this.seating.seat(chatOf(update)?.id);
    // A death while an update waits for Telegram is not that update's doing.
    const aside: Job['aside'] = (wait, what) =>
      seat.without(suspect && what === 'telegram' ? suspect.hold.without(wait) : wait);
    const parked: Job['parked'] = (wait) => aside(this.park(wait), 'telegram');
    await suspect?.hold.begin();
    await seat.begin();
    try {
      await bot.handle(update, { records, aside, parked, isSetAside: suspect?.verdict === 'apologise' });
    } catch (thrown) {
      const error = thrown instanceof BotError ? thrown.error : thrown;
      if (isNotTheUpdates(error)) throw error;
      // An update that the bot cannot even begin on must not block its lane for ever.
      records.discard();
      log.error({ update: update.update_id, error: describeError(error) }, 'A malformed update is dropped');
    } finally {
      seat.end();
      await suspect?.hold.end();
    }
  }
}
