// What a card's buttons open.
import { Composer } from 'grammy';
import { renderCandidates, renderMethods } from '../../report/chat/candidates.js';
import { changedLine } from '../../report/chat/card.js';
import { renderDerivation } from '../../report/chat/derivation.js';
import { renderDimensions } from '../../report/chat/dimensions.js';
import { renderParts } from '../../report/chat/drive-parts.js';
import type { VIEWS } from '../callbacks.js';
import { candidateButtons, deepLink, type Opened, open, showCard } from '../cards.js';
import type { BotContext } from '../context.js';
import { sendCached } from '../files.js';
import { sendNote } from '../note.js';
import { acknowledge, send } from '../replies.js';

async function sendPictures(ctx: BotContext, { id, calculation: { task } }: Opened): Promise<void> {
  const { w } = ctx;
  for (const make of ['scheme', 'load'] as const) {
    await sendCached(
      ctx,
      { as: 'photo', name: `${make}.png`, caption: w.t(`picture-${make}`), start: `pictures_${id}` },
      task,
      () => ctx.deps.workshop.file({ make, language: w.language, task }),
    );
  }
}

function share(ctx: BotContext, { id }: Opened): Promise<number> {
  const link = deepLink(ctx, id);
  return send(ctx, `${ctx.w.t('share')}\n${link}`, [
    [{ text: ctx.w.t('button-send'), url: `https://t.me/share/url?url=${encodeURIComponent(link)}` }],
  ]);
}

const HANDLERS: Record<(typeof VIEWS)[number], (ctx: BotContext, opened: Opened) => Promise<unknown>> = {
  derivation: (ctx, { result }) => send(ctx, renderDerivation(ctx.w, result)),
  candidates: (ctx, opened) => send(ctx, renderCandidates(ctx.w, opened.result), candidateButtons(ctx.w, opened)),
  dimensions: (ctx, { result }) => send(ctx, renderDimensions(ctx.w, result)),
  methods: (ctx, { result }) => send(ctx, renderMethods(ctx.w, result)),
  report: sendNote,
  parts: (ctx, { result }) => send(ctx, renderParts(ctx.w, result)),
  pictures: sendPictures,
  share,
};

export const showView = (ctx: BotContext, opened: Opened, view: (typeof VIEWS)[number]): Promise<unknown> =>
  HANDLERS[view](ctx, opened);

export const views = new Composer<BotContext>();

views.use(async (ctx, next) => {
  const [, name, linked] = (ctx.commandName === 'start' && /^(report|pictures)_([\w-]+)$/.exec(ctx.said)) || [];
  if (linked) {
    const opened = await open(ctx, linked);
    if (opened && changedLine(ctx.w, opened.result, opened.calculation)) await showCard(ctx, opened);
    return opened && showView(ctx, opened, name === 'report' ? name : 'pictures');
  }
  if (ctx.callback?.[0] !== 'view') return next();
  const [, id, view] = ctx.callback;
  const opened = await open(ctx, id);
  await acknowledge(ctx);
  if (!opened) return;
  // The card above these buttons still shows the earlier answer.
  if (changedLine(ctx.w, opened.result, opened.calculation))
    await showCard(ctx, opened, ctx.callbackQuery?.message?.message_id);
  await showView(ctx, opened, view);
});
