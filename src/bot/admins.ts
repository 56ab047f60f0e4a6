import type { BotContext } from './context.js';

/** Whether the sender administers this group. Someone who speaks as the group itself does. */
export async function isAdmin(ctx: BotContext): Promise<boolean> {
  if (!ctx.chat || !ctx.from) return false;
  if (ctx.sender.startsWith('as')) return ctx.sender === `as${ctx.chat.id}`;
  const { status } = await ctx.api.getChatMember(ctx.chat.id, ctx.from.id);
  return status === 'creator' || status === 'administrator';
}
