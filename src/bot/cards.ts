// Result cards: stored, sent, and opened again.

import type { InlineKeyboardButton } from 'grammy/types';
import { findSeries } from '../core/catalog/index.js';
import { NMRV } from '../core/methods/index.js';
import type { Candidate } from '../core/selection/index.js';
import { codeOf, type Fix, fixesOf, nmrvOffer, type Result, scopeOf, solve, subjectOf } from '../core/solve/index.js';
import { renderCard } from '../report/chat/card.js';
import { echo, unitName, valueText } from '../report/inputs.js';
import { capitalize, type Words } from '../report/words.js';
import { button, type VIEWS } from './callbacks.js';
import type { BotContext } from './context.js';
import { inStep } from './in-step.js';
import { chatIdOf, type Keyboard, show, tell } from './replies.js';
import { type Calculation, LONGEST_HISTORY } from './storage/formats.js';

/** A calculation with its id and its answer. */
export interface Opened {
  id: string;
  calculation: Calculation;
  result: Result;
}

function fixLabel(w: Words, { key, value, result }: Fix, before: Result): string {
  const { task } = before;
  const unit = subjectOf(result);
  const isOtherRatio = key === 'designation' && unit && unit.ratio !== subjectOf(before)?.ratio;
  const size = `${unit?.size ?? ''}${isOtherRatio ? `, u = ${w.exact(unit.ratio)}` : ''}`;
  if (value === undefined)
    return (
      w.find(`fix-drop-${key.replace('.', '-')}`) ?? w.t('fix-drop', { value: echo(w, key, task.values[key] ?? '') })
    );
  return (
    w.find(`fix-${key.replace('.', '-')}`, { value: valueText(w, key, value), size }) ?? capitalize(echo(w, key, value))
  );
}

/** The remedies first, then the rest. */
export function cardButtons(w: Words, { id, result }: Opened): Keyboard {
  const view = (name: (typeof VIEWS)[number]): Keyboard[number][number] =>
    button(w.t(`button-${name}`), 'view', id, name);
  const change = button(w.t('button-change'), 'menu', id, 'all');
  const fixes = fixesOf(result).map((fix) => [button(`→ ${fixLabel(w, fix, result)}`, 'fix', id, fix.id)]);
  const subject = subjectOf(result);
  const offer = nmrvOffer(result);
  const nmrv = offer ? [[button(w.t('button-nmrv', { size: offer.size ?? NMRV }), 'nmrv', id)]] : [];
  if (!subject) return [...fixes, ...nmrv, [change, view('share')]];
  return [
    ...fixes,
    ...(result.kind === 'drive' ? [[view('parts')]] : []),
    [view('derivation'), change, view('candidates')],
    [view('dimensions'), view('report'), view('share')],
    [view('methods'), view('pictures')],
    ...nmrv,
    [copyButton(w, subject)],
  ];
}

/** A button for each of a selection's other candidates, two to a row. */
export function candidateButtons(w: Words, { id, result: { kind, answer } }: Opened): Keyboard {
  const others = kind === 'select' && answer.status === 'selected' ? answer.candidates.slice(1) : [];
  const buttons = others.map(({ series, size }) =>
    button(w.t('fix-series', { size }), 'take', id, `${findSeries(series)?.order}`),
  );
  return buttons.flatMap((_, i) => (i % 2 === 0 ? [buttons.slice(i, i + 2)] : []));
}

export const copyButton = (w: Words, unit: Candidate): InlineKeyboardButton => ({
  text: w.t('button-copy'),
  copy_text: { text: unitName(w, unit) },
});

/** What to store of a result. */
export function calculationOf(
  result: Result,
  owner: string,
  {
    unread = [],
    inferred = [],
    shown,
    imported,
  }: Partial<Pick<Calculation, 'unread' | 'inferred' | 'shown' | 'imported'>>,
): Calculation {
  const subject = subjectOf(result);
  const series = findSeries(subject?.series ?? scopeOf(result.task).series);
  return {
    task: result.task,
    owner,
    unread,
    inferred,
    shown: shown ?? (subject ? codeOf(subject) : ''),
    imported: imported ?? (series?.isImported ? series.id : undefined),
  };
}

function cardText(ctx: BotContext, { calculation, result }: Opened): string {
  return renderCard(ctx.w, result, {
    unread: calculation.unread,
    inferred: calculation.inferred,
    compact: ctx.isGroup,
    shown: calculation.shown,
    imported: calculation.imported,
  });
}

/** Stores a result as the sender's own, and puts it in their history in place of the one that it `replaces`. */
export function keep(
  ctx: BotContext,
  result: Result,
  remarks: Parameters<typeof calculationOf>[2] = {},
  replaces?: string,
): Opened {
  const id = ctx.newId('calculation');
  const calculation = calculationOf(result, ctx.sender, remarks);
  ctx.records.saveCalculation(id, calculation);
  const history = [id, ...ctx.settings.history.filter((other) => other !== replaces)].slice(0, LONGEST_HISTORY);
  ctx.records.saveSettings(ctx.sender, { ...ctx.settings, history, part: undefined });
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
  await inStep();
  const text = cardText(ctx, opened);
  await inStep();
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
