// A student's own figures, after /check or in a message that calls them theirs.
import { Composer } from 'grammy';
import { readWork } from '../../core/grading/index.js';
import { invalid } from '../../core/request/index.js';
import { asTyped, type Result, solve } from '../../core/solve/index.js';
import { canReview, renderReview } from '../../report/chat/review.js';
import { italic, paragraphs } from '../../report/markup.js';
import { button } from '../callbacks.js';
import { calculationOf, open } from '../cards.js';
import type { BotContext } from '../context.js';
import { usualMarket, usualMethod } from '../conversation.js';
import { acknowledge, send, show } from '../replies.js';

/** With no command, only such words send a message to the reader of works, which is slow to start. */
const OWN_WORK =
  /мо[йиеё] (расч[её]т|решени|ответ)|у меня (получил|вышл|вышел)|my (work|calculation|solution|answer)|\bI got\b/i;

async function reveal(ctx: BotContext, id: string): Promise<void> {
  const opened = await open(ctx, id);
  await acknowledge(ctx);
  if (!opened) return;
  const { work = {}, unread } = opened.calculation;
  const { text } = renderReview(ctx.w, opened.result, work, { unread, isRevealed: true });
  await show(ctx, ctx.callbackQuery?.message?.message_id, text);
}

export const review = new Composer<BotContext>();

review.use(async (ctx, next) => {
  if (ctx.callback?.[0] === 'reveal') return reveal(ctx, ctx.callback[1]);
  const isAsked = ctx.commandName ? ctx.commandName === 'check' : OWN_WORK.test(ctx.said);
  const typed = isAsked ? readWork(ctx.said) : undefined;
  if (!typed) return next();
  const { w } = ctx;
  const { reading, work, mayOverride } = typed;
  const { kind, values, errors, doubts } = reading;
  const task = asTyped({ kind, values }, usualMethod(ctx), usualMarket(ctx));
  const result: Result = errors.length > 0 ? { kind, task, answer: invalid(...errors) } : solve(task);
  // The usual check asks for what is missing or in doubt.
  if (mayOverride && (!canReview(result) || doubts.length > 0)) return next();

  const unread = [...reading.unread, ...doubts.map((doubt) => doubt.text)];
  const { text, hasSecret } = renderReview(w, result, work, { unread });
  const id = ctx.newId('review');
  if (hasSecret) ctx.records.saveCalculation(id, { ...calculationOf(result, ctx.sender, { unread }), work });
  const keyboard = hasSecret ? [[button(w.t('button-reveal'), 'reveal', id)]] : undefined;
  await send(ctx, paragraphs(text, mayOverride && italic(w.t('review-override'))), keyboard);
  if (mayOverride) await next();
});
