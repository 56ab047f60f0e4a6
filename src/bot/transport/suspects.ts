// Updates that were in hand when a process died. One of them may be what killed it.
import { type Change, LIFETIMES, type Queued, type Store } from '../storage/store.js';
import { Hold } from './hold.js';
import { Places } from './places.js';

/** An update that has been counted this many times is set aside. The first death is not counted, as it cannot be foreseen. */
const MOST_ATTEMPTS = 3;

export interface Suspect {
  /** While it is held, a death counts against the update. */
  hold: Hold;
  /** `apologise` in place of handling it; `drop` if as many processes have died on the apology. */
  verdict: 'handle' | 'apologise' | 'drop';
  /** Goes with the update's commit. */
  closing: Change;
}

export class Suspects {
  /** From their second count they work one at a time, so that the guilty one takes no other down with it. */
  private readonly alone = new Places(1);

  constructor(private readonly store: Store) {}

  async open({ id }: Queued): Promise<Suspect> {
    const key = `attempts:${id}`;
    const attempts = Number((await this.store.read(key)) ?? 0);
    const counted = (count: number): Change => ({ key, value: `${count}`, lifetime: LIFETIMES.draft });
    // A store that takes no writes will hold up the update's commit, and is reported there.
    const record = (count: number): Promise<void> => this.store.write([counted(count)]).catch(() => undefined);
    const place = attempts > 0 ? this.alone : undefined;
    const hold = new Hold(
      async () => {
        await place?.take();
        await record(attempts + 1);
      },
      async () => {
        await record(attempts);
        place?.give();
      },
    );
    const verdict = attempts < MOST_ATTEMPTS ? 'handle' : attempts < 2 * MOST_ATTEMPTS ? 'apologise' : 'drop';
    return { hold, verdict, closing: { ...counted(0), value: null } };
  }
}
