import { hash } from 'node:crypto';
import type { MiddlewareFn } from 'grammy';
import type { BotContext } from '../context.js';
import { LIFETIMES } from '../storage/store.js';

/** Telegram also reports a reaction or a link's preview as an edit. One that leaves the text as it was goes no further. */
export function edits(secret: string): MiddlewareFn<BotContext> {
  return async (ctx, next) => {
    const { records, editedMessage } = ctx;
    const message = ctx.message ?? editedMessage;
    if (!message) return next();
    const { chat, message_id: id, text = message.caption, date, edit_date: edited = date } = message;
    const digest = hash('sha256', `${secret} ${text}`, 'base64url').slice(0, 8);
    const heard = editedMessage && (await records.heard(chat.id, id));
    // A digest outlives the time in which a person may edit the message.
    if (heard ? heard === digest : edited - date > LIFETIMES.seenUpdate) return;
    records.saveHeard(chat.id, id, digest, ctx.sender);
    await next();
  };
}
