import { Composer } from 'grammy';
import { decodeDesignation, decodeWithin, findDesignation } from '../../core/designation/index.js';
import { readText, withoutWhatIs } from '../../core/text/index.js';
import { renderDecoded } from '../../report/chat/decoded.js';
import { mono } from '../../report/markup.js';
import type { BotContext } from '../context.js';
import { send } from '../replies.js';

/** A designation with no duty beside it. */
export function isBareDesignation(said: string): boolean {
  const text = withoutWhatIs(said);
  if (text.length > 120 || /[=%°]|\d\s*(нм|н.м|nm|квт|kw|об|rpm)/i.test(text)) return false;
  if (/^[A-Z]{2,5}[ -]?\d{2,3}$/.test(text) && Object.keys(readText(text).values).length === 0) return true;
  const { status, notes, family } = decodeDesignation(text);
  if (notes.some(({ code }) => code === 'unread-part' || code === 'unknown-designation')) return false;
  if (family && family.size === undefined) return true;
  if (family) return findDesignation(text) !== undefined;
  if (status === 'unknown') return findDesignation(text) !== undefined;
  return Object.keys(readText(text).values).every((key) => /^(designation|series|gearmotor|design\.)/.test(key));
}

export async function explainDesignation(ctx: BotContext): Promise<void> {
  await send(ctx, renderDecoded(ctx.w, decodeWithin(withoutWhatIs(ctx.said))));
}

export const decode = new Composer<BotContext>();

decode.filter(
  (ctx) => ctx.commandName === 'decode',
  (ctx) =>
    ctx.said
      ? explainDesignation(ctx)
      : send(ctx, `${ctx.w.t('decode-usage')}\n${mono('/decode Ч-125М-31,5-52-1-2-К2-Ц-У3')}`),
);
