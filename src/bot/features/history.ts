// Calculations opened again, by a link or from one's history; and erasing them.
import { Composer } from 'grammy';
import { allSeries } from '../../core/catalog/index.js';
import { solve, solveBriefly, subjectOf } from '../../core/solve/index.js';
import { echoAll } from '../../report/inputs.js';
import { button } from '../callbacks.js';
import { keep, type Opened, open, showCard } from '../cards.js';
import type { BotContext } from '../context.js';
import { acknowledge, type Keyboard, send, show, tell } from '../replies.js';

const LONGEST_LABEL = 60;

async function listHistory(ctx: BotContext): Promise<void> {
  const entries: { id: string; size: string; parts: string[] }[] = [];
  for (const id of ctx.settings.history) {
    const calculation = await ctx.records.calculation(id, false);
    if (!calculation) continue;
    const { type: _, scheme: __, ...values } = calculation.task.values;
    entries.push({ id, size: subjectOf(solveBriefly(calculation.task))?.size ?? '❌', parts: echoAll(ctx.w, values) });
  }
  const keyboard: Keyboard = entries.map(({ id, size, parts }) => {
    const [head, rest] = [parts.slice(0, 2), parts.slice(2)];
    // Of calculations that begin alike, each shows what sets it apart.
    const alike = entries.filter((other) => head.every((part) => other.parts.includes(part)));
    const own = rest.filter((part) => alike.some((other) => !other.parts.includes(part)));
    const label = [size, ...head, ...(own.length > 0 ? own : rest.slice(0, 1))].join(' · ');
    return [button([...label].slice(0, LONGEST_LABEL).join(''), 'open', id)];
  });
  await (keyboard.length > 0 ? send(ctx, ctx.w.t('history'), keyboard) : send(ctx, ctx.w.t('history-empty')));
}

/** One's own card becomes the latest again, so that a change typed next applies to it. */
function reopen(ctx: BotContext, opened: Opened): Promise<number> {
  const { history: ids } = ctx.settings;
  const history = [opened.id, ...ids.filter((id) => id !== opened.id)];
  if (ids.includes(opened.id)) ctx.records.saveSettings(ctx.sender, { ...ctx.settings, history, part: undefined });
  return showCard(ctx, opened);
}

/** A link gives its reader their own copy, which outlives the original. */
async function openLink(ctx: BotContext, id: string, seriesOrder: number): Promise<void> {
  const opened = await open(ctx, id);
  if (!opened) return;
  const { calculation, result } = opened;
  const series = allSeries().find(({ order }) => order === seriesOrder)?.id;
  if (seriesOrder && !series) await send(ctx, `⚠️ ${ctx.w.t('catalog-gone-from-link')}`);
  const own = series ? solve({ ...calculation.task, values: { ...calculation.task.values, series } }) : result;
  await showCard(
    ctx,
    keep(ctx, own, series ? { ...calculation, shown: undefined, imported: undefined } : calculation, id),
  );
}

async function onForget(ctx: BotContext, owner: string, answer: string): Promise<void> {
  if (owner !== ctx.sender) return tell(ctx, ctx.w.t('foreign-button'));
  await acknowledge(ctx);
  if (answer === 'yes') await ctx.records.forget(owner, ctx.update.update_id);
  await show(ctx, ctx.msg?.message_id, ctx.w.t(answer === 'yes' ? 'forget-done' : 'cancelled'));
}

export const history = new Composer<BotContext>();

history.use(async (ctx, next) => {
  const { w, commandName: command, callback, sender } = ctx;
  const [, order, linked] = (command === 'start' && /^(?:c|s(\d+))_([\w-]+)$/.exec(ctx.said)) || [];
  if (linked) await openLink(ctx, linked, Number(order));
  else if (command === 'history') await listHistory(ctx);
  else if (command === 'forget') {
    await send(ctx, w.t('forget-confirm'), [
      [button(w.t('button-forget'), 'forget', sender, 'yes'), button(w.t('button-cancel'), 'forget', sender, 'no')],
    ]);
  } else if (callback?.[0] === 'forget') await onForget(ctx, callback[1], callback[2]);
  else if (callback?.[0] === 'open') {
    const opened = await open(ctx, callback[1]);
    await acknowledge(ctx);
    if (opened) await reopen(ctx, opened);
  } else await next();
});
