import { isDeepStrictEqual } from 'node:util';
import type * as z from 'zod';
import { isChat } from '../sender.js';
import {
  type Calculation,
  calculationSchema,
  type Draft,
  draftSchema,
  type Link,
  LONGEST_HISTORY,
  linkSchema,
  type Settings,
  settingsSchema,
  textSchema,
} from './formats.js';
import { FIRST_BOT, type Scope } from './scope.js';
import { type Change, LIFETIMES, type Store } from './store.js';

const DAY_MS = 86_400_000;

const noSettings = (): Settings => ({ history: [], day: 0 });

/** `theirs`, with what `ours` changed since `base`. */
function merged(base: Settings, ours: Settings, theirs: Settings): Settings {
  const before = new Map(Object.entries(base));
  const after = new Map(Object.entries(ours));
  const changed = [...before.keys(), ...after.keys()].filter(
    (key) => !isDeepStrictEqual(before.get(key), after.get(key)),
  );
  const added = ours.history.filter((id) => !base.history.includes(id));
  const kept = theirs.history.filter((id) => ours.history.includes(id) || !base.history.includes(id));
  return {
    ...theirs,
    ...Object.fromEntries(changed.map((key) => [key, after.get(key)])),
    history: [...new Set([...added, ...kept])].slice(0, LONGEST_HISTORY),
  };
}

/** One update's view of the store. Its writes are held back, and commit together when the update is finished. */
export class Records {
  private readonly pending = new Map<string, Change>();

  /** What the store had for each key that was asked for; null for nothing. */
  private readonly found = new Map<string, string | null>();

  constructor(
    private readonly store: Store,
    private readonly scope: Scope = FIRST_BOT,
  ) {}

  changes(): Change[] {
    return [...this.pending.values()];
  }

  discard(): void {
    this.pending.clear();
  }

  /** Redoes the changes to settings on top of what another chat's update has made of them meanwhile. */
  async rebase(): Promise<void> {
    const parse = (text: string | null): Settings => (text ? settingsSchema.parse(JSON.parse(text)) : noSettings());
    for (const change of this.changes()) {
      if (change.was === undefined) continue;
      const theirs = (await this.store.read(change.key)) ?? null;
      change.value = JSON.stringify(merged(parse(change.was), parse(change.value), parse(theirs)));
      change.was = theirs;
    }
  }

  private async get<T>(key: string, schema: z.ZodType<T>): Promise<T | undefined> {
    if (!this.pending.has(key) && !this.found.has(key)) this.found.set(key, (await this.store.read(key)) ?? null);
    const text = this.pending.has(key) ? this.pending.get(key)?.value : this.found.get(key);
    return text ? schema.parse(JSON.parse(text)) : undefined;
  }

  private put(
    key: string,
    value: unknown,
    owner?: string,
    lifetime = LIFETIMES.calculation,
    was?: string | null,
  ): void {
    this.pending.set(key, { key, value: value === undefined ? null : JSON.stringify(value), lifetime, owner, was });
  }

  async settings(id: string): Promise<Settings> {
    const settings = await this.get(`settings:${id}`, settingsSchema);
    if (settings && settings.day !== Math.floor(Date.now() / DAY_MS)) this.saveSettings(id, settings);
    return settings ?? noSettings();
  }

  saveSettings(id: string, settings: Settings): void {
    // A group's settings are nobody's own: an anonymous admin's /forget must not erase them.
    this.put(
      `settings:${id}`,
      { ...settings, day: Math.floor(Date.now() / DAY_MS) },
      id.startsWith('-') ? undefined : id,
      LIFETIMES.calculation,
      this.found.get(`settings:${id}`),
    );
  }

  draft(key: string): Promise<Draft | undefined> {
    return this.get(`draft:${this.scope.prefix}${key}`, draftSchema);
  }

  saveDraft(key: string, draft: Draft | undefined, owner: string): void {
    const name = `draft:${this.scope.prefix}${key}`;
    // A draft that was looked for and not found needs no deleting.
    if (draft || this.found.get(name) !== null || this.pending.has(name)) this.put(name, draft, owner, LIFETIMES.draft);
    if (draft && isChat(owner)) this.put(`speaker:${draft.token}`, owner, owner, LIFETIMES.draft);
  }

  /** The chat in whose name the draft with this token was begun, if it was not a person's own. */
  speaker(token: string): Promise<string | undefined> {
    return this.get(`speaker:${token}`, textSchema);
  }

  /** A digest of a message's text when it was last handled. */
  heard(chat: number, message: number): Promise<string | undefined> {
    return this.get(`heard:${this.scope.prefix}${chat}:${message}`, textSchema);
  }

  saveHeard(chat: number, message: number, digest: string, owner: string): void {
    this.put(`heard:${this.scope.prefix}${chat}:${message}`, digest, owner, LIFETIMES.seenUpdate);
  }

  /** Whether a person has lately written to the bot in this group under their own name. */
  async isNamed(chat: number, sender: string): Promise<boolean> {
    return (await this.get(`named:${chat}:${sender}`, textSchema)) !== undefined;
  }

  saveNamed(chat: number, sender: string): void {
    this.put(`named:${chat}:${sender}`, 'yes', sender);
  }

  /** Keeps an update that cannot be handled, for the operator to look into. */
  setAside(reference: string, update: unknown, owner: string): void {
    this.put(`aside:${reference}`, update, owner, LIFETIMES.draft);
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
    return this.get(`message:${this.scope.prefix}${chat}:${message}`, linkSchema);
  }

  saveLink(chat: number, message: number, link: Link, owner: string): void {
    this.put(`message:${this.scope.prefix}${chat}:${message}`, link, owner);
  }

  fileId(digest: string): Promise<string | undefined> {
    return this.get(`file:${digest}`, textSchema);
  }

  saveFileId(digest: string, id: string, owner: string): void {
    this.put(`file:${digest}`, id, owner);
  }

  /** Drops what an update would store of a sender who has said /forget in another chat since sending it. */
  async heedForget(owner: string, update: number): Promise<void> {
    const key = `forgot:${this.scope.prefix}${owner}`;
    if (update >= Number((await this.store.read(key)) ?? update)) return;
    for (const change of this.changes()) if (change.owner === owner) this.pending.delete(change.key);
    // The update's own text must leave the files too.
    this.pending.set(key, { key: `${key}:since`, value: null, lifetime: 0, isErasure: true });
  }

  /** `update` is the id of the one that asks for it. */
  async forget(owner: string, update: number): Promise<void> {
    this.put(`forgot:${this.scope.prefix}${owner}`, update, undefined, LIFETIMES.seenUpdate);
    const unsaved = this.changes().filter((change) => change.owner === owner);
    for (const key of [...(await this.store.owned(owner)), ...unsaved.map((change) => change.key)])
      this.pending.set(key, { key, value: null, lifetime: 0, owner, isErasure: true });
  }
}
