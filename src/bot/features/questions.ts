import { Composer } from 'grammy';
import type { BotContext } from '../context.js';
import { beginDraft, conclude, draftKey } from '../conversation.js';
import { optionsOf } from '../dialogue/options.js';
import { advance, step } from '../dialogue/step.js';
import { acknowledge, send, tell } from '../replies.js';

async function onAnswer(ctx: BotContext, token: string, turn: string, choice: string): Promise<void> {
  const draft = await ctx.records.draft(draftKey(ctx));
  const found = draft?.token === token ? draft : undefined;
  const option = found && /^\d+$/.test(choice) ? optionsOf(ctx.w, found)[Number(choice)] : undefined;
  const input = choice === 'back' || choice === 'cancel' ? choice : option && { option };
  if (!found || !input || `${found.turn}` !== turn)
    return tell(ctx, ctx.w.t(ctx.isGroup && !found ? 'foreign-button' : 'stale-button'));
  await acknowledge(ctx);
  await conclude(ctx, step(found, input));
}

/** The guided dialogue: its commands and its buttons. */
export const questions = new Composer<BotContext>();

questions.use(async (ctx, next) => {
  const { commandName: command, callback } = ctx;
  if (callback?.[0] === 'answer') return onAnswer(ctx, callback[1], callback[2], callback[3]);
  if (command === 'cancel' || command === 'back') {
    const draft = await ctx.records.draft(draftKey(ctx));
    return draft ? conclude(ctx, step(draft, command)) : void (await send(ctx, ctx.w.t('nothing-to-cancel')));
  }
  const isBare = (command === 'select' || command === 'drive' || command === 'check') && !ctx.said;
  const kind = callback?.[0] === 'begin' ? callback[1] : isBare ? command : undefined;
  if (!kind) return next();
  await acknowledge(ctx);
  await conclude(ctx, advance(beginDraft(ctx, 'guided', kind)));
});
