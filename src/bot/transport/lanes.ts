// Which updates must be handled in order. Whatever is in another lane may overtake.
import type { Update } from 'grammy/types';
import { migrationOf } from '../features/membership.js';
import { chatOf, senderOf } from '../sender.js';

export const MIGRATIONS = 'migrations';

/** One sender in one chat. Inline queries, and sheets in a group, are apart: they are in no dialogue, and may be slow. */
export function laneOf(update: Update): string {
  if (migrationOf(update)) return MIGRATIONS;
  const [sender, chat] = [senderOf(update), chatOf(update)];
  if (update.inline_query || update.guest_message) return `${sender}:inline`;
  if (!chat || chat.type === 'private') return sender;
  const { document, text } = update.message ?? {};
  return `${sender}@${chat.id}${document || /^\/(batch|variants)/i.test(`${text}`) ? ':sheets' : ''}`;
}
