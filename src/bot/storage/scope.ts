// Ids of messages and updates mean something only to the bot that got them. Calculations and settings serve any bot.
import { LIFETIMES, type Store } from './store.js';

/** What sets one bot's drafts, message links and updates apart from another's in the same store. */
export interface Scope {
  /** Opens its keys and lanes. */
  prefix: string;
  /** Added to its update ids, which Telegram keeps under 2³¹. */
  offset: number;
}

/** The first bot to use a store keeps plain keys and ids. */
export const FIRST_BOT: Scope = { prefix: '', offset: 0 };

export async function botScope(store: Store, bot: number): Promise<Scope> {
  const first = await store.read('bot');
  if (!first) await store.write([{ key: 'bot', value: `${bot}`, lifetime: LIFETIMES.forGood }]);
  return !first || first === `${bot}` ? FIRST_BOT : { prefix: `${bot}/`, offset: (1 + (bot % 1e6)) * 2 ** 32 };
}

export const isInScope = ({ prefix }: Scope, lane: string): boolean => lane.slice(0, lane.indexOf('/') + 1) === prefix;
