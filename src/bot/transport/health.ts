// Whether the store takes writes: for the health route, and for the log.
import type { Logger } from 'pino';
import type { Store } from '../storage/store.js';

/** A fault is logged this often at most, and counts against health for as long: a small write may fit where a real one did not. */
const FAULT_MS = 5000;

export class Health {
  private faultAt = 0;
  private loggedAt = 0;

  constructor(
    private readonly store: Store,
    private readonly log: Logger,
  ) {}

  private report({ message }: Error): void {
    if (Date.now() - this.loggedAt < FAULT_MS) return;
    this.loggedAt = Date.now();
    this.log.error(
      { error: message },
      'The store is failing, and updates wait: check its disk, memory and permissions',
    );
  }

  fault(error: Error): void {
    this.faultAt = Date.now();
    this.report(error);
  }

  async isWell(): Promise<boolean> {
    try {
      await this.store.write([{ key: 'health', value: `${Date.now()}`, lifetime: 60 }]);
      return Date.now() - this.faultAt >= FAULT_MS;
    } catch (error) {
      if (error instanceof Error) this.report(error);
      return false;
    }
  }
}
