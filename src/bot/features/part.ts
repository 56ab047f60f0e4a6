// A chain, a belt, a coupling or a key, sized alone.
import { isDeepStrictEqual } from 'node:util';
import { Composer } from 'grammy';
import { answerPart } from '../../core/solve/index.js';
import { type PartReading, readPart, readPartChange, readText } from '../../core/text/index.js';
import { renderPartAnswer } from '../../report/chat/part-answer.js';
import { folded, italic, paragraphs, splitMessage } from '../../report/markup.js';
import type { BotContext } from '../context.js';
import { draftKey } from '../conversation.js';
import { repliedTo } from '../middleware/address.js';
import { send } from '../replies.js';
import { isNewTask } from './follow-up.js';

const LONGEST_FOLD = 4050;

/** Whether a text that lacks figures is better taken as an answer to a question, or as a change to a card: «цепь u=3». */
async function belongsElsewhere(ctx: BotContext, { mayBeChange }: PartReading): Promise<boolean> {
  if (repliedTo(ctx) !== undefined || (await ctx.records.draft(draftKey(ctx)))) return true;
  return mayBeChange && !ctx.isGroup && ctx.settings.history.length > 0;
}

/** «u=4» after a part's card is that part again, with the change; after its question, with the answer. */
async function changeToPart(ctx: BotContext): Promise<PartReading | undefined> {
  const { part: last } = ctx.settings;
  if (!last || ctx.isGroup || repliedTo(ctx) !== undefined || isNewTask(readText(ctx.said))) return undefined;
  if (await ctx.records.draft(draftKey(ctx))) return undefined;
  return readPartChange(ctx.said, last);
}

export const part = new Composer<BotContext>();

part.use(async (ctx, next) => {
  if (!ctx.said || ctx.commandName) return next();
  const fresh = readPart(ctx.said);
  // «шкив 140» names the last part again, and has no duty of its own.
  const isChange = !fresh || (fresh.mayBeChange && fresh.kind === ctx.settings.part?.kind);
  const reading = (isChange ? await changeToPart(ctx) : undefined) ?? fresh;
  if (!reading) return next();
  const answer = answerPart(reading);
  const isWhole = answer.status === 'selected' || answer.status === 'none';
  if (!isWhole && (await belongsElsewhere(ctx, reading))) return next();
  const { kind, values, unread } = reading;
  const isKept = !ctx.isGroup && answer.status !== 'invalid';
  // Words that changed nothing are quoted back once.
  if (isKept && !isDeepStrictEqual([kind, values], [ctx.settings.part?.kind, ctx.settings.part?.values]))
    ctx.records.saveSettings(ctx.sender, { ...ctx.settings, part: { kind, values, unread } });
  const { card, working } = renderPartAnswer(ctx.w, answer, kind, isKept);
  // A fold cannot be cut, so a long working is cut first, and goes in messages of its own.
  const folds = working ? splitMessage(working, LONGEST_FOLD).map(folded) : [];
  const pieces = [paragraphs(card, isWhole && ctx.isGroup && italic(ctx.w.t('part-change'))), ...folds];
  const whole = paragraphs(...pieces);
  for (const text of splitMessage(whole).length === 1 ? [whole] : pieces) await send(ctx, text);
});
