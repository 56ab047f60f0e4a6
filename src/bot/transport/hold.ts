/** Something that an update holds while it works, and gives up while it waits. Waits may overlap. */
export class Hold {
  private waits = 0;
  private isOver = false;
  /** Takings and givings happen in the order in which they were asked for. */
  private last: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly take: () => Promise<unknown>,
    private readonly give: () => unknown,
  ) {}

  private next(step: () => unknown): Promise<unknown> {
    this.last = this.last.then(step);
    return this.last;
  }

  begin(): Promise<unknown> {
    return this.next(this.take);
  }

  async without<T>(wait: Promise<T>): Promise<T> {
    if (this.waits++ === 0 && !this.isOver) this.next(this.give);
    try {
      return await wait;
    } finally {
      if (--this.waits === 0 && !this.isOver) await this.next(this.take);
    }
  }

  end(): Promise<unknown> {
    this.isOver = true;
    return this.waits === 0 ? this.next(this.give) : this.last;
  }
}
