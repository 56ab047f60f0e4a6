import type * as z from 'zod';
import {
  type Calculation,
  calculationSchema,
  type Draft,
  draftSchema,
  fileSchema,
  type Link,
  linkSchema,
  type Settings,
  settingsSchema,
} from './formats.js';
import { type Change, LIFETIMES, type Store } from './store.js';

const DAY_MS = 86_400_000;

/** One update's view of the store. Its writes are held back, and commit together when the update is finished. */
export class Records {
  private readonly pending = new Map<string, Change>();

  /** Keys that were looked for and not found, and so need no deleting. */
  private readonly absent = new Set<string>();

  constructor(private readonly store: Store) {}

  changes(): Change[] {
    return [...this.pending.values()];
  }

  discard(): void {
    this.pending.clear();
  }

  private async get<T>(key: string, schema: z.ZodType<T>): Promise<T | undefined> {
    const text = this.pending.has(key) ? this.pending.get(key)?.value : await this.store.read(key);
    if (!text) this.absent.add(key);
    return text ? schema.parse(JSON.parse(text)) : undefined;
  }

  private put(key: string, value: unknown, owner?: string, lifetime = LIFETIMES.calculation): void {
    this.pending.set(key, { key, value: value === undefined ? null : JSON.stringify(value), lifetime, owner });
  }

  async settings(id: string): Promise<Settings> {
    const settings = await this.get(`settings:${id}`, settingsSchema);
    if (settings && settings.day !== Math.floor(Date.now() / DAY_MS)) this.saveSettings(id, settings);
    return settings ?? { history: [], day: 0 };
  }

  saveSettings(id: string, settings: Settings): void {
    // A group's settings are nobody's own: an anonymous admin's /forget must not erase them.
    this.put(
      `settings:${id}`,
      { ...settings, day: Math.floor(Date.now() / DAY_MS) },
      id.startsWith('-') ? undefined : id,
    );
  }

  draft(key: string): Promise<Draft | undefined> {
    return this.get(`draft:${key}`, draftSchema);
  }

  saveDraft(key: string, draft: Draft | undefined, owner: string): void {
    if (draft || !this.absent.has(`draft:${key}`) || this.pending.has(`draft:${key}`))
      this.put(`draft:${key}`, draft, owner, LIFETIMES.draft);
  }

  /** Opening a calculation renews its lifetime, unless it is only being listed. */
  async calculation(id: string, renew = true): Promise<Calculation | undefined> {
    const calculation = await this.get(`calculation:${id}`, calculationSchema);
    if (calculation && renew) this.saveCalculation(id, calculation);
    return calculation;
  }

  saveCalculation(id: string, calculation: Calculation): void {
    this.put(`calculation:${id}`, calculation, calculation.owner);
  }

  link(chat: number, message: number): Promise<Link | undefined> {
    return this.get(`message:${chat}:${message}`, linkSchema);
  }

  saveLink(chat: number, message: number, link: Link, owner: string): void {
    this.put(`message:${chat}:${message}`, link, owner);
  }

  fileId(digest: string): Promise<string | undefined> {
    return this.get(`file:${digest}`, fileSchema);
  }

  saveFileId(digest: string, id: string, owner: string): void {
    this.put(`file:${digest}`, id, owner);
  }

  async forget(owner: string): Promise<void> {
    const unsaved = this.changes().filter((change) => change.owner === owner);
    for (const key of [...(await this.store.owned(owner)), ...unsaved.map((change) => change.key)])
      this.put(key, undefined, owner);
  }
}
