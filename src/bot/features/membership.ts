// Changes to a chat itself, which need no reply.
import { Composer } from 'grammy';
import type { Update } from 'grammy/types';
import type { BotContext } from '../context.js';

/** The old and new ids, if this update says that a group became a supergroup. Both chats get such a message. */
export function migrationOf({ message }: Update): [from: number, to: number] | undefined {
  if (message?.migrate_to_chat_id) return [message.chat.id, message.migrate_to_chat_id];
  return message?.migrate_from_chat_id ? [message.migrate_from_chat_id, message.chat.id] : undefined;
}

export const membership = new Composer<BotContext>();

membership.use(async (ctx, next) => {
  const { records, myChatMember } = ctx;
  const [from, to] = migrationOf(ctx.update) ?? [];
  if (from && to) {
    const [old, own] = [await records.settings(`${from}`), await records.settings(`${to}`)];
    if (!own.formerId) records.saveSettings(`${to}`, { ...old, formerId: from });
  } else if (myChatMember) {
    const { chat, new_chat_member: member } = myChatMember;
    if (chat.type === 'private' && member.status === 'kicked')
      records.saveDraft(`${chat.id}:0:${chat.id}`, undefined, `${chat.id}`);
  } else await next();
});
