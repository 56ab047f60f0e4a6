import type { Context } from 'grammy';
import type { Logger } from 'pino';
import type { Words } from '../report/words.js';
import type { Rights } from './admins.js';
import type { Callback } from './callbacks.js';
import type { Meter } from './metrics.js';
import type { Settings } from './storage/formats.js';
import type { Records } from './storage/records.js';
import type { Courier } from './transport/courier.js';
import type { Workshop } from './workshop/workshop.js';

/** What the runner lends to one update. */
export interface Job {
  records: Records;
  /** Waits, for the update's own work or for Telegram, without holding one of the limited places for handlers. */
  aside: <T>(wait: Promise<T>, what?: 'telegram') => Promise<T>;
  /** The same for a wait that may be long: a stop ends it, and leaves the update stored. */
  parked: <T>(wait: Promise<T>) => Promise<T>;
  /** Processes keep dying on this update, so it gets only an apology. */
  isSetAside?: boolean;
}

export interface Dependencies {
  log: Logger;
  workshop: Workshop;
  courier: Courier;
  meter?: Meter;
  /** The bytes of a file that a user sent, by its path from `getFile`; undefined if there are more than `limit`. */
  download: (path: string, limit: number) => Promise<Uint8Array | undefined>;
  /** Messages that one sender may send at once; 0 for no limit. */
  floodLimit: number;
}

export interface Flavor extends Job {
  deps: Dependencies;
  /** Who is speaking: a user's id, or `as<chat id>` for an anonymous admin or a channel. */
  sender: string;
  isGroup: boolean;
  /** A message's command in lower case, and the rest of its text. */
  commandName?: string;
  said: string;
  callback?: Callback;
  settings: Settings;
  groupSettings?: Settings;
  w: Words;
  /** An unguessable id that is the same if this update is handled again, so buttons already sent stay good. */
  newId: (purpose: string) => string;
  /** For a tap in a group: the tapper's rights, once they have been asked for. */
  rights?: Promise<Rights | undefined>;
  /** Set once the tap has been answered. */
  acknowledged?: boolean;
}

export type BotContext = Context & Flavor;
