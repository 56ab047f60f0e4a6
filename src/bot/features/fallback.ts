import { Composer } from 'grammy';
import type { BotContext } from '../context.js';
import { draftKey } from '../conversation.js';
import { tell } from '../replies.js';

const MEDIA = [
  'photo',
  'sticker',
  'voice',
  'video',
  'video_note',
  'audio',
  'animation',
  'location',
  'contact',
  'poll',
  'dice',
  'story',
];

/** Whatever no feature took gets a short reply that says what would work. Service messages get none. */
export const fallback = new Composer<BotContext>();

fallback.use(async (ctx) => {
  const { w, message } = ctx;
  if (ctx.callbackQuery) return tell(ctx, w.t('stale-button'));
  if (!message) return;
  if (ctx.commandName) return tell(ctx, w.t('unknown-command'));
  if (message.text !== undefined) return tell(ctx, `${w.t('no-request')}\n${w.t('sample-request')}`);
  if (!MEDIA.some((kind) => kind in message)) return;
  const isAsking = (await ctx.records.draft(draftKey(ctx))) !== undefined;
  if (isAsking || !ctx.isGroup) await tell(ctx, w.t(isAsking ? 'not-text-in-dialogue' : 'not-text'));
});
