import type { MiddlewareFn } from 'grammy';
import { readText } from '../../core/text/index.js';
import { unmarked } from '../../report/markup.js';
import { parseCallback } from '../callbacks.js';
import type { BotContext } from '../context.js';
import { isComplete } from '../dialogue/plan.js';
import { messageOf, senderOf } from '../sender.js';

export const COMMANDS = [
  'select',
  'drive',
  'check',
  'decode',
  'batch',
  'variants',
  'example',
  'history',
  'settings',
  'help',
  'cancel',
  'forget',
  'start',
];
const UNLISTED = ['back'];
const READS_REPLY = ['select', 'drive', 'check', 'decode'];

/** The bot's message that this one replies to. In a forum every message "replies" to its topic, which does not count. */
export function repliedTo(ctx: BotContext): number | undefined {
  const replied = messageOf(ctx.update)?.reply_to_message;
  return replied?.from?.id === ctx.me.id && !replied.forum_topic_created ? replied.message_id : undefined;
}

/** Works out who speaks and what they say, and lets through only what is meant for the bot. */
export const address: MiddlewareFn<BotContext> = (ctx, next) => {
  ctx.sender = senderOf(ctx.update);
  ctx.isGroup = ctx.chat?.type === 'group' || ctx.chat?.type === 'supergroup';
  ctx.said = unmarked(ctx.inlineQuery?.query ?? '');
  if (ctx.callbackQuery) ctx.callback = parseCallback(ctx.callbackQuery.data ?? '');
  const message = messageOf(ctx.update);
  if (!message) return ctx.callbackQuery || ctx.inlineQuery ? next() : undefined;
  // A card that someone posts through inline mode is not a request.
  if (message.via_bot?.id === ctx.me.id) return undefined;

  const text = unmarked(message.text ?? message.caption ?? '');
  const own = ctx.me.username.toLowerCase();
  const unmentioned = text.includes('@') ? text.replace(new RegExp(`(?<!\\w)@${own}\\b`, 'gi'), ' ') : text;
  const [command, name, target] = /^\s*\/([a-z_]+)(?:@(\w+))?(?=\s|$)/i.exec(unmentioned) ?? [];
  if (target && target.toLowerCase() !== own) return undefined;
  ctx.commandName = name?.toLowerCase();
  ctx.said = unmentioned.slice(command?.length).trim();
  const isCalled = command ? READS_REPLY.includes(ctx.commandName ?? '') : unmentioned !== text && !ctx.said;
  const { reply_to_message: replied, quote } = message;
  // «/select» under someone's question is about that question.
  if (isCalled && replied && replied.from?.id !== ctx.me.id && !replied.forum_topic_created) {
    const asked = unmarked(quote?.text ?? replied.text ?? replied.caption ?? '')
      .replace(/^\/\S+/, '')
      .trim();
    if (!isComplete(readText(ctx.said))) ctx.said = [asked, ctx.said].filter(Boolean).join(';\n');
  }
  const isOurCommand = target !== undefined || [...COMMANDS, ...UNLISTED].includes(ctx.commandName ?? '');
  const isAddressed =
    isOurCommand || unmentioned !== text || (repliedTo(ctx) !== undefined && !command) || ctx.update.guest_message;
  return !ctx.isGroup || isAddressed ? next() : undefined;
};
