import { Composer } from 'grammy';
import { examples } from '../../core/catalog/index.js';
import { asTyped, solve } from '../../core/solve/index.js';
import { mono, paragraphs } from '../../report/markup.js';
import { button } from '../callbacks.js';
import { keep, showCard } from '../cards.js';
import type { BotContext } from '../context.js';
import { acknowledge, send } from '../replies.js';

export const greetings = new Composer<BotContext>();

greetings.use(async (ctx, next) => {
  const { w, commandName, callback } = ctx;
  const sample = mono(w.t('sample-request'));
  const example = callback?.[0] === 'example' ? examples().find(({ id }) => id === callback[1]) : undefined;
  if (commandName === 'start') {
    await send(ctx, `${w.t('start')}\n${sample}`, [
      [button(w.t('button-select'), 'begin', 'select')],
      [
        button(w.t('button-drive'), 'begin', 'drive'),
        button(w.t('button-example'), 'example', examples()[0]?.id ?? ''),
      ],
    ]);
  } else if (commandName === 'help') await send(ctx, paragraphs(w.t('help'), sample));
  else if (commandName === 'example') {
    await send(
      ctx,
      w.t('examples'),
      examples().map(({ id }) => [button(w.t(`example-${id}`), 'example', id)]),
    );
  } else if (example) {
    await acknowledge(ctx);
    await showCard(ctx, keep(ctx, solve(asTyped(example.task))));
  } else await next();
});
