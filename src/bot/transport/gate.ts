// Backing off as a whole: while Telegram is down, calls wait here and one at a time goes to see.

/** This many failures with no success between them mean that Telegram is down. */
const OUTAGE = 5;

interface Waiter {
  /** Not before this time, while other calls do get through. */
  due: number;
  failures: number;
  go: () => void;
}

export class Gate {
  private readonly waiters = new Set<Waiter>();
  private failures = 0;
  private probedAt = 0;
  private timer?: NodeJS.Timeout;

  /** `onChange` hears when an outage begins and ends. */
  constructor(
    private readonly pace: { firstPause: number; probe: number },
    private readonly onChange: (isDown: boolean) => void,
  ) {}

  get isDown(): boolean {
    return this.failures >= OUTAGE;
  }

  failed(): void {
    if (++this.failures === OUTAGE) this.onChange(true);
  }

  succeeded(): void {
    const wasDown = this.isDown;
    this.failures = 0;
    if (!wasDown) return;
    this.onChange(false);
    for (const waiter of this.waiters) this.admit(waiter);
  }

  /** Resolves when a call that has failed so many times may be made: after `pause`, in its turn, or once an outage ends. */
  turn(failures: number, pause: number): Promise<void> {
    this.timer ??= setInterval(() => this.tick(), this.pace.firstPause / 2);
    return new Promise((go) => this.waiters.add({ due: Date.now() + pause, failures, go }));
  }

  private admit(waiter: Waiter): void {
    this.waiters.delete(waiter);
    waiter.go();
  }

  private tick(): void {
    const now = Date.now();
    if (this.waiters.size === 0) this.close();
    if (this.isDown && now - this.probedAt < this.pace.probe) return;
    const due = [...this.waiters].filter((waiter) => waiter.due <= now);
    // Calls that fail for a cause of their own must not keep a new one from showing that Telegram is up.
    for (const waiter of this.isDown ? due.sort((a, b) => a.failures - b.failures).slice(0, 1) : due) {
      this.probedAt = now;
      this.admit(waiter);
    }
  }

  close(): void {
    clearInterval(this.timer);
    this.timer = undefined;
  }
}
