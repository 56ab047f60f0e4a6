// Every message leaves through here: escaped, cut to length, and kept in its topic.
import { GrammyError } from 'grammy';
import type {
  ForceReply,
  InlineKeyboardButton,
  InlineKeyboardMarkup,
  InlineQueryResultArticle,
  ReplyParameters,
} from 'grammy/types';
import { splitMessage, toHtml, toPlain } from '../report/markup.js';
import type { BotContext } from './context.js';

export type Keyboard = InlineKeyboardButton[][];

const FORMAT = { parse_mode: 'HTML', link_preview_options: { is_disabled: true } } as const;
const LONGEST_TOAST = 200;

export const topicOf = ({ msg }: BotContext): number | undefined =>
  msg?.is_topic_message ? msg.message_thread_id : undefined;

/** In a group an answer quotes the message that it answers, since several people talk at once. */
export function placement(ctx: BotContext): { message_thread_id?: number; reply_parameters?: ReplyParameters } {
  const quoted = ctx.isGroup ? (ctx.message ?? ctx.editedMessage)?.message_id : undefined;
  return {
    message_thread_id: topicOf(ctx),
    reply_parameters: quoted ? { message_id: quoted, allow_sending_without_reply: true } : undefined,
  };
}

export const chatIdOf = (ctx: BotContext): number => ctx.chat?.id ?? ctx.from?.id ?? 0;

/** Sends marked text, in several messages if it is long, and returns the id of the last, which has the buttons. */
export async function send(ctx: BotContext, text: string, markup?: Keyboard | ForceReply): Promise<number> {
  const parts = splitMessage(text);
  const last: InlineKeyboardMarkup | ForceReply | undefined = Array.isArray(markup)
    ? { inline_keyboard: markup }
    : markup;
  let id = 0;
  for (const [i, part] of parts.entries()) {
    const reply_markup = i === parts.length - 1 ? last : undefined;
    id = (await ctx.api.sendMessage(chatIdOf(ctx), toHtml(part), { ...FORMAT, ...placement(ctx), reply_markup }))
      .message_id;
  }
  return id;
}

/** True if the edit was made or was not needed; false if the message can no longer be edited. */
async function tryEdit(edit: Promise<unknown>): Promise<boolean> {
  try {
    await edit;
    return true;
  } catch (error) {
    if (!(error instanceof GrammyError) || error.error_code !== 400) throw error;
    if (/not modified/i.test(error.description)) return true;
    if (/not found|can't be edited|no text|MESSAGE_ID_INVALID/i.test(error.description)) return false;
    throw error;
  }
}

/** Rewrites a message of the bot's in place; if there is none, or it is gone, sends a new one. */
export async function show(
  ctx: BotContext,
  messageId: number | undefined,
  text: string,
  keyboard: Keyboard = [],
): Promise<number> {
  const [only, more] = splitMessage(text);
  if (messageId !== undefined && only && !more) {
    const reply_markup = { inline_keyboard: keyboard };
    if (await tryEdit(ctx.api.editMessageText(chatIdOf(ctx), messageId, toHtml(only), { ...FORMAT, reply_markup })))
      return messageId;
  }
  return send(ctx, text, keyboard.length > 0 ? keyboard : undefined);
}

export function setButtons(ctx: BotContext, messageId: number, keyboard: Keyboard): Promise<boolean> {
  return tryEdit(
    ctx.api.editMessageReplyMarkup(chatIdOf(ctx), messageId, { reply_markup: { inline_keyboard: keyboard } }),
  );
}

/** Stops a button's spinner, with an alert if there is something to say. */
export async function acknowledge(ctx: BotContext, alert?: string): Promise<void> {
  if (!ctx.callbackQuery || ctx.acknowledged) return;
  ctx.acknowledged = true;
  // "query is too old" is normal after a restart, and the tap is still acted on.
  await ctx
    .answerCallbackQuery(alert ? { text: alert.slice(0, LONGEST_TOAST), show_alert: true } : undefined)
    .catch(() => undefined);
}

/** Telegram shows an action for 5 s. */
const ACTION_MS = 4500;

/** Waits aside for slow work, and meanwhile shows "typing" or "sending a file". */
export async function working<T>(
  ctx: BotContext,
  action: 'typing' | 'upload_document' | 'upload_photo',
  work: Promise<T>,
): Promise<T> {
  const signal = (): Promise<unknown> =>
    ctx.api.sendChatAction(chatIdOf(ctx), action, { message_thread_id: topicOf(ctx) }).catch(() => undefined);
  signal();
  const timer = setInterval(signal, ACTION_MS);
  return ctx.aside(work.finally(() => clearInterval(timer)));
}

/** A short remark: an alert for a tap, a message otherwise. */
export async function tell(ctx: BotContext, text: string): Promise<void> {
  if (ctx.callbackQuery && !ctx.acknowledged) await acknowledge(ctx, text);
  else await send(ctx, text);
}

/** A text as an inline result or a guest's answer. */
export function article(id: string, text: string, title?: string, description?: string): InlineQueryResultArticle {
  const [first = '', ...rest] = toPlain(text).split('\n').filter(Boolean);
  return {
    type: 'article',
    id,
    title: title ?? first.slice(0, 200),
    description: description ?? rest.join(' ').slice(0, 200),
    input_message_content: { message_text: toHtml(splitMessage(text)[0] ?? ''), parse_mode: 'HTML' },
  };
}
