import type { MiddlewareFn } from 'grammy';
import NodeCache from 'node-cache';
import type { BotContext } from '../context.js';
import { acknowledge, article, tell } from '../replies.js';

const MUTE_SECONDS = 30;
/** A tap or a keystroke of an inline query weighs this much of a message, so that fast tapping is not a flood. */
const TAP_WEIGHT = 0.2;
const MOST_SENDERS = 20_000;

interface Bucket {
  /** Drains by one a second. */
  level: number;
  at: number;
  mutedUntil: number;
}

/** A sender who overfills their bucket gets one notice, and is then ignored for a while. */
export function flood(limit: number): MiddlewareFn<BotContext> {
  const buckets = new NodeCache({ stdTTL: limit + MUTE_SECONDS, checkperiod: 60, useClones: false });
  return async (ctx, next) => {
    if (limit === 0) return next();
    const now = Date.now() / 1000;
    // A message counts at the time it was sent: a backlog after an outage is not a flood.
    const sent = Math.min(now, ctx.message?.date || now);
    const bucket = buckets.get<Bucket>(ctx.sender) ?? { level: 0, at: sent, mutedUntil: 0 };
    if (sent < bucket.mutedUntil) return acknowledge(ctx);
    bucket.level =
      Math.max(0, bucket.level - Math.max(0, sent - bucket.at)) +
      (ctx.callbackQuery || ctx.inlineQuery ? TAP_WEIGHT : 1);
    bucket.at = Math.max(bucket.at, sent);
    // node-cache throws when it is full; starting afresh only delays noticing a flood.
    if (buckets.getStats().keys >= MOST_SENDERS) buckets.flushAll();
    buckets.set(ctx.sender, bucket);
    if (bucket.level <= limit) return next();
    Object.assign(bucket, { level: 0, mutedUntil: now + MUTE_SECONDS });
    const notice = ctx.w.t('flood', { seconds: `${MUTE_SECONDS}` });
    // A guest's chat is not one that the bot may write to.
    const guestQuery = ctx.update.guest_message?.guest_query_id;
    if (guestQuery) await ctx.api.answerGuestQuery(guestQuery, article('flood', notice));
    else if (!ctx.inlineQuery) await tell(ctx, notice);
  };
}
