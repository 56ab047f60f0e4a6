// Result cards: stored, sent, and opened again.
import { type Result, solve } from '../core/solve/index.js';
import { renderCard } from '../report/chat/card.js';
import { subjectOf } from '../report/subject.js';
import type { Words } from '../report/words.js';
import { button, type VIEWS } from './callbacks.js';
import type { BotContext } from './context.js';
import { chatIdOf, type Keyboard, show, tell } from './replies.js';
import type { Calculation } from './storage/formats.js';

const LONGEST_HISTORY = 10;

/** A calculation with its id and its answer. */
export interface Opened {
  id: string;
  calculation: Calculation;
  result: Result;
}

export function cardButtons(w: Words, { id, result }: Opened): Keyboard {
  const view = (name: (typeof VIEWS)[number]): Keyboard[number][number] =>
    button(w.t(`button-${name}`), 'view', id, name);
  const change = button(w.t('button-change'), 'menu', id, 'all');
  if (!subjectOf(result)) return [[change, view('share')]];
  return [
    [view('derivation'), change, view('candidates')],
    [view('dimensions'), view('report'), view('share')],
    [view('methods'), view('pictures')],
  ];
}

function cardText(ctx: BotContext, { calculation, result }: Opened): string {
  return renderCard(ctx.w, result, {
    unread: calculation.unread,
    inferred: calculation.inferred,
    compact: ctx.isGroup,
  });
}

/** Stores a result as the sender's own, and puts it in their history in place of the one that it `replaces`. */
export function keep(
  ctx: BotContext,
  result: Result,
  remarks: Partial<Pick<Calculation, 'unread' | 'inferred'>> = {},
  replaces?: string,
): Opened {
  const id = ctx.newId('calculation');
  const calculation = {
    task: result.task,
    owner: ctx.sender,
    unread: remarks.unread ?? [],
    inferred: remarks.inferred ?? [],
  };
  ctx.records.saveCalculation(id, calculation);
  const history = [id, ...ctx.settings.history.filter((other) => other !== replaces)].slice(0, LONGEST_HISTORY);
  ctx.records.saveSettings(ctx.sender, { ...ctx.settings, history });
  return { id, calculation, result };
}

/** Shows a card, in the message `at` or a new one, and remembers which calculation that message holds. */
export async function showCard(
  ctx: BotContext,
  opened: Opened,
  at?: number,
  keyboard = cardButtons(ctx.w, opened),
  heading?: string,
): Promise<number> {
  const text = cardText(ctx, opened);
  const card = await show(ctx, at, heading ? `${heading}\n\n${text}` : text, keyboard);
  ctx.records.saveLink(chatIdOf(ctx), card, { calculation: opened.id, card }, opened.calculation.owner);
  return card;
}

/** Undefined, after saying so, if the calculation has been erased or has expired. */
export async function open(ctx: BotContext, id: string): Promise<Opened | undefined> {
  const calculation = await ctx.records.calculation(id);
  if (calculation) return { id, calculation, result: solve(calculation.task) };
  await tell(ctx, ctx.w.t('gone'));
  return undefined;
}

/** `c_<id>`, or `s<order of a series>_<id>` for one candidate of it. */
export const deepLink = (ctx: BotContext, id: string, seriesOrder?: number): string =>
  `https://t.me/${ctx.me.username}?start=${seriesOrder ? `s${seriesOrder}` : 'c'}_${id}`;
