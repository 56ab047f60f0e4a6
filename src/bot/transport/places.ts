import { Hold } from './hold.js';

/** A counting semaphore that serves its queue in order. */
export class Places {
  private readonly waiting: (() => void)[] = [];
  private taken = 0;

  constructor(private readonly count: number) {}

  get isIdle(): boolean {
    return this.taken === 0;
  }

  async take(): Promise<void> {
    if (this.taken < this.count) this.taken++;
    else await new Promise<void>((resolve) => this.waiting.push(resolve));
  }

  give(): void {
    const next = this.waiting.shift();
    if (next) next();
    else this.taken--;
  }
}

/** The places for handlers. One group may hold only a quarter of them, so that a busy one delays nobody else. */
export class Seating {
  private readonly all: Places;
  private readonly groups = new Map<number, Places>();

  constructor(private readonly count: number) {
    this.all = new Places(count);
  }

  /** A place for an update from this chat. */
  seat(chat = 0): Hold {
    const take = async (): Promise<void> => {
      if (chat < 0 && !this.groups.has(chat)) this.groups.set(chat, new Places(Math.ceil(this.count / 4)));
      await this.groups.get(chat)?.take();
      await this.all.take();
    };
    return new Hold(take, () => {
      const group = this.groups.get(chat);
      this.all.give();
      group?.give();
      if (group?.isIdle) this.groups.delete(chat);
    });
  }
}
