// Typed text: a request, an answer to the open question, a change to a card, or an edit of any of them.
import { Composer } from 'grammy';
import { decodeDesignation } from '../../core/designation/index.js';
import { solve, subjectOf } from '../../core/solve/index.js';
import { isWhyQuestion, type Reading, readText } from '../../core/text/index.js';
import { unreadLine } from '../../report/chat/card.js';
import { mono, paragraphs } from '../../report/markup.js';
import type { BotContext } from '../context.js';
import { beginDraft, conclude, draftKey, sourceOf } from '../conversation.js';
import { typedOption } from '../dialogue/options.js';
import { isComplete } from '../dialogue/plan.js';
import { absorb, advance, saysSomething, step } from '../dialogue/step.js';
import { inStep } from '../in-step.js';
import { repliedTo } from '../middleware/address.js';
import { chatIdOf, send, tell } from '../replies.js';
import type { Draft, Link } from '../storage/formats.js';
import { explainDesignation, isBareDesignation } from './decode.js';
import { followUp, isNewTask, isRemark, onChange, type Stored } from './follow-up.js';
import { showView } from './views.js';

function readRequest(ctx: BotContext): Reading {
  const { commandName: command, said } = ctx;
  if (command === 'drive') return readText(said, { kind: 'drive' });
  if (command !== 'check') return readText(said);
  const reading = readText(said, { kind: 'check' });
  // Alone after the command, a designation may be spelled with spaces, or name no unit of the books.
  const isAlone =
    Object.keys(reading.values).every((key) => /^(designation|series|gearmotor)$/.test(key)) &&
    reading.doubts.length === 0;
  const isWhole =
    isAlone &&
    (reading.unread.length > 0 || !('designation' in reading.values)) &&
    (!saysSomething(reading) || decodeDesignation(said).size);
  return isWhole ? { ...reading, values: { designation: said.slice(0, 200) }, unread: [] } : reading;
}

async function onRequest(ctx: BotContext, reading: Reading, edited?: Link): Promise<void> {
  ctx.deps.meter?.read(reading.unread.length > 0 || !saysSomething(reading));
  if (!saysSomething(reading)) {
    await send(
      ctx,
      paragraphs(
        /\d/.test(ctx.said) && unreadLine(ctx.w, reading.unread),
        `${ctx.w.t('no-request')}\n${mono(ctx.w.t('sample-request'))}`,
      ),
    );
    return;
  }
  const draft = beginDraft(ctx, 'quick', reading.kind, {
    task: { kind: reading.kind, values: edited?.base ?? {} },
    source: sourceOf(ctx, reading),
    replaces: edited && { calculation: edited.calculation, card: edited.card },
  });
  await inStep();
  await conclude(ctx, absorb(draft, reading));
}

async function onEdit(ctx: BotContext, message: number): Promise<void> {
  const link = await ctx.records.link(chatIdOf(ctx), message);
  const draft = await ctx.records.draft(draftKey(ctx));
  const reading = readRequest(ctx);
  const calculation = link?.base && !isComplete(reading) ? await ctx.records.calculation(link.calculation) : undefined;
  if (calculation && (await onChange(ctx, calculation, link))) return;
  // An edited answer to an earlier question must not be taken for the answer to the open one.
  if (!link && draft?.source?.message !== message && !isComplete(reading)) return tell(ctx, ctx.w.t('edit-ignored'));
  await onRequest(ctx, reading, link);
}

async function stored(ctx: BotContext, id: string | undefined): Promise<Stored | undefined> {
  const calculation = id && (await ctx.records.calculation(id));
  return calculation ? { id, calculation } : undefined;
}

/** The calculation on the card that this message replies to. */
async function repliedCard(ctx: BotContext, replied: number): Promise<Stored | undefined> {
  const link = await ctx.records.link(chatIdOf(ctx), replied);
  // A card from before its group became a supergroup has another message id, but its buttons still name it.
  const [first] = ctx.msg?.reply_to_message?.reply_markup?.inline_keyboard?.[0] ?? [];
  const onButton =
    first && 'callback_data' in first ? /^(?:view|menu|fix):([\w-]+)/.exec(first.callback_data)?.[1] : undefined;
  return stored(ctx, link?.calculation ?? onButton);
}

/** A question about the card that a dialogue is changing is answered, and the open question is put again. */
async function onAside(ctx: BotContext, draft: Draft, view: 'candidates' | 'derivation'): Promise<void> {
  const id = draft.replaces?.calculation ?? (draft.source?.base && !ctx.isGroup ? ctx.settings.history[0] : undefined);
  const card = await stored(ctx, id);
  const opened = card && { ...card, result: solve(card.calculation.task) };
  const isShown = opened && subjectOf(opened.result);
  if (isShown) await showView(ctx, opened, view);
  await conclude(ctx, { state: 'asking', draft, complaint: isShown ? undefined : { unclear: ctx.said } });
}

async function onText(ctx: BotContext): Promise<void> {
  const replied = repliedTo(ctx);
  const draft = await ctx.records.draft(draftKey(ctx));
  const isToPrompt = replied !== undefined && replied === draft?.prompt;
  const card = replied === undefined || isToPrompt ? undefined : await repliedCard(ctx, replied);
  const reading = readRequest(ctx);
  if (card && ctx.isGroup && isRemark(reading)) return;
  if (card && (await followUp(ctx, card, reading))) return;
  // In a group, a reply to someone else's question is no answer to one's own. A migrated group's message ids are new.
  const isAnswer =
    draft && !card && (!ctx.isGroup || isToPrompt || replied === undefined || ctx.groupSettings?.formerId);
  const isDesignation = isBareDesignation(ctx.said);
  if (isAnswer && (reading.intent === 'candidates' || reading.intent === 'derivation') && isWhyQuestion(ctx.said))
    return onAside(ctx, draft, reading.intent);
  if (isAnswer && (!isDesignation || draft.task.kind === 'check')) {
    const option = typedOption(ctx.w, draft, ctx.said);
    const outcome = step(draft, option ? { option } : { text: ctx.said });
    const isUnclear = outcome.state === 'asking' && outcome.complaint?.unclear !== undefined;
    ctx.deps.meter?.read(isUnclear || outcome.draft.unread.length > draft.unread.length);
    return conclude(ctx, outcome);
  }
  if (isDesignation) return explainDesignation(ctx);

  if (ctx.isGroup && replied !== undefined && !isComplete(reading)) {
    // "Спасибо" under a card needs no answer.
    if (/\d/.test(ctx.said))
      await tell(ctx, ctx.w.t(card ? 'answer-unclear' : 'foreign-button', { text: ctx.said.slice(0, 100) }));
    return;
  }
  const latest =
    ctx.isGroup || (reading.kind !== 'drive' && isNewTask(reading))
      ? undefined
      : await stored(ctx, ctx.settings.history[0]);
  const last = latest && !isNewTask(reading, latest.calculation.task) ? latest : undefined;
  if (last && (await followUp(ctx, last, reading))) return;
  if ('replaces' in reading.values) await onRequest(ctx, reading);
  else if (last && /^[\d\s.,]+$/.test(ctx.said))
    await send(ctx, ctx.w.t('change-needs-unit', { figure: ctx.said.slice(0, 20) }));
  else if (reading.intent === 'pick' && !saysSomething(reading))
    await conclude(ctx, advance(beginDraft(ctx, 'guided', 'select')));
  else if (last) await send(ctx, ctx.w.t('change-unclear', { text: ctx.said.slice(0, 100) }));
  else await onRequest(ctx, reading);
}

export const requests = new Composer<BotContext>();

requests.use((ctx, next) => {
  const { commandName: command, said, editedMessage } = ctx;
  if (!said || (command && !['select', 'drive', 'check'].includes(command))) return next();
  if (editedMessage) return onEdit(ctx, editedMessage.message_id);
  return command ? onRequest(ctx, readRequest(ctx)) : onText(ctx);
});
