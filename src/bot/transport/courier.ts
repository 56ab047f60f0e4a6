// Gets a call through: waits out rate limits and outages, and holds no place while it waits.
import { setTimeout as sleep } from 'node:timers/promises';
import type { Job } from '../context.js';
import { Gate } from './gate.js';

/** Telegram did not answer, or failed in itself: the same call may work later. */
export class Unanswered extends Error {
  constructor(cause: unknown) {
    super('Telegram did not answer', { cause });
  }
}

/** Telegram wants no more calls for this chat for some seconds. */
export class RateLimited extends Unanswered {
  constructor(
    cause: unknown,
    readonly seconds: number,
  ) {
    super(cause);
  }
}

/** Milliseconds. */
export const PACE = {
  /** A call that takes longer gives up its place. */
  slow: 1000,
  /** The pause after a failure doubles from the first to the longest. */
  firstPause: 250,
  longestPause: 5000,
  /** Between the calls that are let through in an outage. */
  probe: 1000,
  /** How long a reply is tried for. */
  day: 86_400_000,
};

export type Waits = Pick<Job, 'aside' | 'parked'>;

export class Courier {
  private readonly gate: Gate;
  /** When each chat's rate limit ends. */
  private readonly limits = new Map<unknown, number>();

  constructor(
    onOutage: (isDown: boolean) => void = () => undefined,
    private readonly pace = PACE,
  ) {
    this.gate = new Gate(pace, onOutage);
  }

  /** One try, which gives up its place if it proves slow. */
  async once<T>(job: Waits, call: Promise<T>): Promise<T> {
    let slow: Promise<T> | undefined;
    const timer = setTimeout(() => {
      slow = job.aside(call, 'telegram');
      slow.catch(() => undefined);
    }, this.pace.slow);
    try {
      return await call;
    } finally {
      clearTimeout(timer);
      await slow;
    }
  }

  private async limitEnd(job: Waits, chat: unknown): Promise<void> {
    while ((this.limits.get(chat) ?? 0) > Date.now())
      await job.parked(sleep((this.limits.get(chat) ?? 0) - Date.now()));
    this.limits.delete(chat);
  }

  /** Repeats `attempt` while it is `Unanswered`, for a day or for `patience`, and then throws what stopped it. */
  async deliver<T>(job: Waits, attempt: () => Promise<T>, chat?: unknown, patience = this.pace.day): Promise<T> {
    const { firstPause, longestPause, day } = this.pace;
    const start = Date.now();
    if (this.gate.isDown) await job.parked(this.gate.turn(0, 0));
    for (let failures = 0; ; ) {
      if (this.limits.has(chat)) await this.limitEnd(job, chat);
      try {
        const result = await this.once(job, attempt());
        this.gate.succeeded();
        return result;
      } catch (error) {
        if (!(error instanceof Unanswered)) throw error;
        const isLimit = error instanceof RateLimited;
        if (!isLimit) this.gate.failed();
        if (Date.now() - start >= (isLimit ? day : patience)) throw error.cause;
        if (isLimit) this.limits.set(chat, Date.now() + 1000 * error.seconds);
        else await job.parked(this.gate.turn(++failures, Math.min(firstPause * 2 ** (failures - 1), longestPause)));
      }
    }
  }

  close(): void {
    this.gate.close();
  }
}
