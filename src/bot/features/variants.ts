// A class's assignments, and their key.
import { Composer, InputFile } from 'grammy';
import { mono, paragraphs, unmarked } from '../../report/markup.js';
import type { VariantSet } from '../../report/sheet/variants/make.js';
import { unlessRefused } from '../admins.js';
import type { BotContext } from '../context.js';
import { usualMarket, usualMethod } from '../conversation.js';
import { type Attachment, sendFile } from '../files.js';
import { send, working } from '../replies.js';

/** False if the sender has no private chat with the bot, or hides behind the group's name. */
async function sendPrivately(ctx: BotContext, { name, caption }: Attachment, file: Uint8Array): Promise<boolean> {
  if (!ctx.from || ctx.msg?.sender_chat) return false;
  const sent = await unlessRefused(ctx.api.sendDocument(ctx.from.id, new InputFile(file, name), { caption }));
  return sent !== undefined;
}

async function deliver(ctx: BotContext, summary: string, set: VariantSet): Promise<void> {
  const { w } = ctx;
  const [count, seed] = [`${set.count}`, `${set.seed}`];
  const stem = w.t('variants-file', { seed });
  const key: Attachment = {
    as: 'document',
    name: `${stem}-${w.t('variants-key-file')}.xlsx`,
    caption: w.t('variants-key-caption', { seed }),
  };
  await sendFile(ctx, { as: 'document', name: `${stem}.xlsx`, caption: w.t('variants-handout-caption') }, set.handout);
  if (!ctx.isGroup) await sendFile(ctx, key, set.key);
  const whereKeyIs =
    ctx.isGroup && w.t((await sendPrivately(ctx, key, set.key)) ? 'variants-key-private' : 'variants-key-withheld');
  const command = w.t('variants-command', { text: set.text, count, seed });
  await send(ctx, paragraphs(summary, whereKeyIs, [w.t('variants-repeat'), mono(command)]));
}

export const variants = new Composer<BotContext>();

variants.use(async (ctx, next) => {
  const { w, said: text } = ctx;
  if (ctx.commandName !== 'variants') return next();
  if (!text) {
    const examples = w.t('variants-examples').split('\n');
    return void (await send(ctx, paragraphs(w.t('variants-help'), ...examples.map((one) => mono(`/variants ${one}`)))));
  }
  // An update that is handled again makes the same set.
  const salt = ctx.newId('variants');
  const { summary, set } = await working(
    ctx,
    'upload_document',
    ctx.deps.workshop.variants({
      make: 'variants',
      language: w.language,
      text,
      salt,
      method: usualMethod(ctx),
      market: usualMarket(ctx),
    }),
  );
  await (set ? deliver(ctx, unmarked(summary), set) : send(ctx, unmarked(summary)));
});
