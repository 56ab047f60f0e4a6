import { Composer } from 'grammy';
import { allSeries } from '../../core/catalog/index.js';
import type { Task } from '../../core/request/index.js';
import { fixesOf, nmrvOffer, type Result, solveForCard } from '../../core/solve/index.js';
import { keep, open, showCard } from '../cards.js';
import type { BotContext } from '../context.js';
import { stillInferred } from '../dialogue/step.js';
import { acknowledge } from '../replies.js';

/** A remedy's button: the same calculation with that one change, as the tapper's own, under the card that it mends. */
export const fixes = new Composer<BotContext>();

fixes.use(async (ctx, next) => {
  if (ctx.callback?.[0] !== 'fix') return next();
  const [, id, name] = ctx.callback;
  const opened = await open(ctx, id);
  if (!opened) return;
  const fix = fixesOf(opened.result).find((one) => one.id === name);
  if (!fix) return next();
  await acknowledge(ctx);
  const { unread, inferred } = opened.calculation;
  await showCard(ctx, keep(ctx, fix.result, { unread, inferred: stillInferred(inferred, [fix.key]) }, id));
});

function taskInSeries({ task }: Result, order: string): Task | undefined {
  const series = allSeries().find((one) => `${one.order}` === order)?.id;
  return series === undefined ? undefined : { ...task, values: { ...task.values, series } };
}

/** NMRV or another candidate is another answer and mends nothing, so the first calculation stays in the history. */
fixes.use(async (ctx, next) => {
  const { callback } = ctx;
  if (callback?.[0] !== 'nmrv' && callback?.[0] !== 'take') return next();
  const opened = await open(ctx, callback[1]);
  if (!opened) return;
  const task = callback[0] === 'take' ? taskInSeries(opened.result, callback[2]) : nmrvOffer(opened.result)?.task;
  if (!task) return next();
  await acknowledge(ctx);
  const { unread, inferred } = opened.calculation;
  await showCard(ctx, keep(ctx, solveForCard(task), { unread, inferred }));
});
