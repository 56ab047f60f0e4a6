// Carries out what the dialogue decides: keeps the draft, and shows the question or the card.
import type { TaskKind, Values } from '../core/request/index.js';
import type { Reading } from '../core/text/index.js';
import { italic, paragraphs } from '../report/markup.js';
import { tapperLine } from './admins.js';
import { button, inRows } from './callbacks.js';
import { keep, open, showCard } from './cards.js';
import type { BotContext } from './context.js';
import { optionsOf } from './dialogue/options.js';
import { questionText } from './dialogue/question.js';
import { type Complaint, newDraft, type Outcome } from './dialogue/step.js';
import { chatIdOf, send, show, topicOf } from './replies.js';
import type { Draft } from './storage/formats.js';

/** Chat, topic and sender. A group keeps its drafts when it becomes a supergroup, and its anonymous admins share one. */
export function draftKey(ctx: BotContext, sender = ctx.sender): string {
  const chat = chatIdOf(ctx);
  return `${ctx.groupSettings?.formerId ?? chat}:${topicOf(ctx) ?? 0}:${sender === `as${chat}` ? 'admins' : sender}`;
}

export const usualMethod = (ctx: BotContext): Draft['usualMethod'] => ctx.groupSettings?.method ?? ctx.settings.method;
/** In a group only the group's own setting counts, so that a class gets the same answers. */
export const usualMarket = (ctx: BotContext): boolean | undefined => (ctx.groupSettings ?? ctx.settings).market;

export function beginDraft(ctx: BotContext, mode: Draft['mode'], kind: TaskKind, fields: Partial<Draft> = {}): Draft {
  return newDraft({
    token: ctx.newId('draft').slice(0, 8),
    mode,
    task: { kind, values: {} },
    usualMethod: usualMethod(ctx),
    usualMarket: usualMarket(ctx),
    chat: chatIdOf(ctx),
    ...fields,
  });
}

async function ask(
  ctx: BotContext,
  draft: Draft,
  complaint: Complaint | undefined,
  at: number | undefined,
): Promise<number> {
  const { w } = ctx;
  const options = optionsOf(w, draft);
  const name = ctx.callbackQuery && (await tapperLine(ctx));
  const text = paragraphs(name, questionText(w, draft, complaint));
  // In a group the bot hears only replies, so a question with no ready answers opens the reply box for its owner.
  if (ctx.isGroup && !options.some((option) => !('ask' in option))) {
    // With nobody named or quoted, the box opens for nobody.
    const hint = ctx.callbackQuery && !name && italic(w.t('ask-reply'));
    return send(ctx, paragraphs(text, [hint, italic(w.t('ask-commands'))]), { force_reply: true, selective: true });
  }
  const answer = (label: string, choice: string): ReturnType<typeof button> =>
    button(label, 'answer', draft.token, `${draft.turn}`, choice);
  const canGoBack = draft.trail.length > 0 || draft.mode === 'edit';
  const navigation = [
    ...(canGoBack ? [answer(w.t('button-back'), 'back')] : []),
    answer(w.t('button-cancel'), 'cancel'),
  ];
  const keyboard = [...inRows(options.map(({ label }, i) => answer(label, `${i}`))), navigation];
  return show(ctx, at, paragraphs(text, ctx.isGroup && italic(w.t('ask-reply'))), keyboard);
}

/** A draft from before its group became a supergroup, less the ids of messages: there they would name others. */
function inThisChat(ctx: BotContext, draft: Draft): Draft {
  const chat = chatIdOf(ctx);
  if (!ctx.groupSettings?.formerId || draft.chat === chat) return draft;
  const replaces = draft.replaces && { ...draft.replaces, card: undefined };
  return { ...draft, chat, replaces, prompt: undefined, source: undefined };
}

/** An edit of an earlier request redoes its card, and leaves alone a dialogue that is about something else. */
async function isOtherDialogueOpen(ctx: BotContext): Promise<boolean> {
  const open = ctx.editedMessage && (await ctx.records.draft(draftKey(ctx)));
  return open !== undefined && open.source?.message !== ctx.editedMessage?.message_id;
}

export async function conclude(ctx: BotContext, outcome: Outcome, heading?: string): Promise<void> {
  const [draft, key] = [inThisChat(ctx, outcome.draft), draftKey(ctx)];
  const { records, sender } = ctx;
  const tapped = ctx.callbackQuery?.message?.message_id;
  // A tap rewrites its own question. A typed answer is followed by a new message, so that the chat reads in order.
  const at = ctx.callback?.[0] === 'answer' || ctx.callback?.[0] === 'edit' ? tapped : undefined;
  if (outcome.state === 'asking') {
    const prompt = await ask(ctx, draft, outcome.complaint, at);
    records.saveDraft(key, { ...draft, prompt }, sender);
    return;
  }
  if (!(await isOtherDialogueOpen(ctx))) records.saveDraft(key, undefined, sender);
  const { replaces, source } = draft;
  if (outcome.state === 'cancelled') {
    const original = replaces && (await open(ctx, replaces.calculation));
    if (original) await showCard(ctx, original, replaces.card);
    if (at !== replaces?.card || at === undefined) await show(ctx, at, ctx.w.t('cancelled'));
    return;
  }
  // The card changes in place unless other questions have come below it since.
  const isInPlace = replaces && (draft.prompt === undefined || draft.prompt === replaces.card || ctx.isGroup);
  const opened = keep(ctx, outcome.result, draft, replaces?.calculation);
  const card = await showCard(ctx, opened, isInPlace ? replaces.card : at, undefined, heading);
  if (replaces?.card && card !== replaces.card && !isInPlace) await showCard(ctx, opened, replaces.card);
  if (!source) return;
  const later = Object.entries(draft.task.values).filter(([name]) => !source.keys.includes(name));
  const base = source.base ?? (later.length > 0 ? Object.fromEntries(later) : undefined);
  records.saveLink(chatIdOf(ctx), source.message, { calculation: opened.id, card, base }, sender);
}

/** What a draft keeps of the message that it was typed in, so that an edit of that message can redo it. */
export function sourceOf(ctx: BotContext, { values }: Reading, base?: Values): Draft['source'] {
  return { message: ctx.msg?.message_id ?? 0, keys: Object.keys(values), base };
}
