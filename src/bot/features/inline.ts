// Answers outside the bot's own chats: inline queries and guest messages. Neither can ask a question back.
import { Composer } from 'grammy';
import type { InlineQueryResultArticle } from 'grammy/types';
import { findSeries } from '../../core/catalog/index.js';
import { decodeDesignation } from '../../core/designation/index.js';
import { type Values, withChanges } from '../../core/request/index.js';
import { answerPart, asTyped, missingKeys, type Result, solve, subjectOf } from '../../core/solve/index.js';
import { type Reading, readPart, readText, withoutWhatIs } from '../../core/text/index.js';
import { optionLine } from '../../report/chat/candidates.js';
import { renderCard } from '../../report/chat/card.js';
import { renderDecoded } from '../../report/chat/decoded.js';
import { doubtLine } from '../../report/chat/doubts.js';
import { renderPartAnswer } from '../../report/chat/part-answer.js';
import { echoAll, unitName } from '../../report/inputs.js';
import { paragraphs } from '../../report/markup.js';
import { noticeText } from '../../report/notices.js';
import { capitalize } from '../../report/words.js';
import { calculationOf, copyButton, deepLink } from '../cards.js';
import type { BotContext } from '../context.js';
import { usualMarket, usualMethod } from '../conversation.js';
import { article } from '../replies.js';
import { calculationSchema } from '../storage/formats.js';
import { isBareDesignation } from './decode.js';

function cards(
  ctx: BotContext,
  result: Result,
  { unread, notes: inferred }: Reading,
  most?: number,
): InlineQueryResultArticle[] {
  const { w } = ctx;
  // Kept for the cards' links, and out of the history: most queries are never sent.
  const id = ctx.newId('calculation');
  ctx.records.saveCalculation(
    id,
    calculationOf(result, ctx.sender, { unread, inferred: calculationSchema.shape.inferred.parse(inferred) }),
  );
  const { kind, task, answer } = result;
  const others = kind === 'select' && answer.status === 'selected' ? answer.candidates.slice(1, most) : [];
  return [result, ...others.map(({ series }) => solve({ kind, values: { ...task.values, series } }))].map((one, i) => {
    const subject = subjectOf(one);
    const text = renderCard(w, one, { unread, inferred, compact: true });
    const url = deepLink(ctx, id, i > 0 ? findSeries(subject?.series)?.order : undefined);
    const isListed = subject && kind === 'select';
    return {
      ...article(
        `${id}-${i}`,
        text,
        isListed ? unitName(w, subject) : undefined,
        isListed ? optionLine(w, subject, one) : undefined,
      ),
      reply_markup: {
        inline_keyboard: [[{ text: w.t('button-open'), url }, ...(subject ? [copyButton(w, subject)] : [])]],
      },
    };
  });
}

const MOST_READINGS = 8;

/** The best unit for each way of taking the doubts, with that reading in its title. */
function cardsOfReadings(ctx: BotContext, reading: Reading): InlineQueryResultArticle[] {
  const ways = reading.doubts.reduce<Values[]>(
    (sofar, { options }) => sofar.flatMap((way) => options.map(({ key, value }) => ({ ...way, [key]: value }))),
    [{}],
  );
  return ways.flatMap((way) => {
    const result = solve(
      asTyped({ kind: reading.kind, values: withChanges(reading.values, way) }, usualMethod(ctx), usualMarket(ctx)),
    );
    const [card] = missingKeys(result).length > 0 ? [] : cards(ctx, result, reading, 1);
    return card ? [{ ...card, title: `${capitalize(echoAll(ctx.w, way).join(', '))}: ${card.title}` }] : [];
  });
}

function articles(ctx: BotContext): InlineQueryResultArticle[] {
  const { w, said } = ctx;
  if (ctx.commandName === 'decode' || isBareDesignation(said))
    return [article('decoded', renderDecoded(w, decodeDesignation(withoutWhatIs(said))))];
  const part = ctx.commandName ? undefined : readPart(said);
  if (part) return [article('part', renderPartAnswer(w, answerPart(part), part.kind).card)];
  const reading = readText(said, ctx.commandName === 'drive' ? { kind: 'drive' } : {});
  const result = solve(asTyped({ kind: reading.kind, values: reading.values }, usualMethod(ctx), usualMarket(ctx)));
  const problems = [
    ...reading.errors.map((error) => noticeText(w, error)),
    ...reading.doubts.map((doubt) => doubtLine(w, doubt)),
  ];
  const ways = reading.doubts.reduce((count, { options }) => count * options.length, 1);
  // A guest message takes one answer only.
  const isChoice = ctx.inlineQuery && reading.errors.length === 0 && ways > 1 && ways <= MOST_READINGS;
  const choice = isChoice ? cardsOfReadings(ctx, reading) : [];
  if (choice.length > 0) return choice;
  if (problems.length > 0) return [article('unclear', paragraphs(problems, w.t('inline-hint')))];
  if (missingKeys(result).length > 0)
    return [article('missing', paragraphs(renderCard(w, result, reading), w.t('inline-hint')))];
  return cards(ctx, result, reading);
}

export const inline = new Composer<BotContext>();

inline.use(async (ctx, next) => {
  const guestQuery = ctx.update.guest_message?.guest_query_id;
  if (!ctx.inlineQuery && !ctx.update.guest_message) return next();
  const results = articles(ctx);
  if (guestQuery && results[0]) await ctx.api.answerGuestQuery(guestQuery, results[0]);
  if (!ctx.inlineQuery) return;
  // A query that the user has typed past is "too old", which is normal.
  await ctx.answerInlineQuery(results, { is_personal: true, cache_time: 10 }).catch((error: unknown) => {
    if (!(error instanceof Error && /too old|query ID is invalid/i.test(error.message))) throw error;
  });
});
