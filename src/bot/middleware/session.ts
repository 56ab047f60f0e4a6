import { hash } from 'node:crypto';
import type { MiddlewareFn } from 'grammy';
import { languageOf, wordsFor } from '../../report/words.js';
import type { BotContext } from '../context.js';

/** Loads the settings that apply, and from them the language. `secret` makes ids unguessable. */
export function session(secret: string): MiddlewareFn<BotContext> {
  return async (ctx, next) => {
    ctx.settings = await ctx.records.settings(ctx.sender);
    if (ctx.isGroup) ctx.groupSettings = await ctx.records.settings(`${ctx.chat?.id}`);
    ctx.w = wordsFor(ctx.groupSettings?.language ?? ctx.settings.language ?? languageOf(ctx.from?.language_code));
    // Update ids start again at random after a quiet week, so the id alone would not do.
    const origin = [
      ctx.update.update_id,
      ctx.sender,
      ctx.msg?.date,
      ctx.msg?.message_id,
      ctx.callbackQuery?.id,
      ctx.said,
    ].join(' ');
    ctx.newId = (purpose): string => hash('sha256', `${secret} ${purpose} ${origin}`, 'base64url').slice(0, 16);
    await next();
  };
}
