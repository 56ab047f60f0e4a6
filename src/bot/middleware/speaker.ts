// A tap carries the real person, even one who writes as the group or as a channel. Here it is given back to that chat.
import type { MiddlewareFn } from 'grammy';
import { tapperRights } from '../admins.js';
import type { BotContext } from '../context.js';
import { draftKey } from '../conversation.js';
import { isChat } from '../sender.js';

/** The sender that a tapped button belongs to, as far as is known. */
async function buttonOwner(ctx: BotContext): Promise<string | undefined> {
  const { callback, records } = ctx;
  const quoted = ctx.msg?.reply_to_message;
  const asker = quoted?.sender_chat ? `as${quoted.sender_chat.id}` : quoted?.from?.id.toString();
  switch (callback?.[0]) {
    case 'answer': {
      for (const sender of [ctx.sender, `as${ctx.chat?.id}`])
        if ((await records.draft(draftKey(ctx, sender)))?.token === callback[1]) return sender;
      return (await records.speaker(callback[1])) ?? asker;
    }
    case 'forget':
      return callback[1];
    case 'binding':
      return callback[1] || ((await records.calculation(callback[2], false))?.owner ?? asker);
    case 'view':
    case 'menu':
    case 'edit':
    case 'fix':
    case 'open':
      return (await records.calculation(callback[1], false))?.owner;
    default:
      return asker;
  }
}

async function speakerOf(ctx: BotContext): Promise<string> {
  const [owner = '', group] = [await buttonOwner(ctx), `as${ctx.chat?.id}`];
  // Telegram does not say who writes as a channel, so a channel's buttons work for whoever taps them.
  if (owner === ctx.sender || (isChat(owner) && owner !== group)) return owner;
  const rights = await tapperRights(ctx);
  return rights?.isAnonymous || (owner === group && rights?.isAdmin !== false) ? group : ctx.sender;
}

export const speaker: MiddlewareFn<BotContext> = async (ctx, next) => {
  if (ctx.isGroup && ctx.message && !isChat(ctx.sender)) ctx.records.saveNamed(ctx.message.chat.id, ctx.sender);
  if (ctx.isGroup && ctx.callback && ctx.callback[0] !== 'setting') {
    const sender = await speakerOf(ctx);
    if (sender !== ctx.sender) Object.assign(ctx, { sender, settings: await ctx.records.settings(sender) });
  }
  await next();
};
