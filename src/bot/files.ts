import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { GrammyError, InputFile } from 'grammy';
import { assetPath, once } from '../core/basics/index.js';
import { toHtml } from '../report/markup.js';
import type { BotContext } from './context.js';
import { chatIdOf, type Keyboard, placement } from './replies.js';

export interface Attachment {
  as: 'document' | 'photo';
  name: string;
  caption: string;
  keyboard?: Keyboard;
}

export const LONGEST_CAPTION = 1024;
/** Part of each digest, so that a new release does not resend files that the old one drew. */
const release = once(() => readFileSync(assetPath('package.json'), 'utf8'));

/** Returns Telegram's id for the file. */
export async function sendFile(
  ctx: BotContext,
  { as, name, caption, keyboard }: Attachment,
  content: Uint8Array | string,
): Promise<string | undefined> {
  const file = typeof content === 'string' ? content : new InputFile(content, name);
  const other = {
    ...placement(ctx),
    caption: toHtml(caption.slice(0, LONGEST_CAPTION)),
    parse_mode: 'HTML',
    reply_markup: keyboard && { inline_keyboard: keyboard },
  } as const;
  if (as === 'photo') return (await ctx.api.sendPhoto(chatIdOf(ctx), file, other)).photo?.at(-1)?.file_id;
  return (await ctx.api.sendDocument(chatIdOf(ctx), file, other)).document?.file_id;
}

/** Sends a file that depends only on `subject`. A second request makes nothing, and uploads nothing. */
export async function sendCached(
  ctx: BotContext,
  attachment: Attachment,
  subject: unknown,
  make: () => Promise<Uint8Array | undefined>,
): Promise<void> {
  const digest = createHash('sha256')
    .update(JSON.stringify([release(), ctx.me.id, ctx.w.language, attachment.name, subject]))
    .digest('base64url');
  const known = await ctx.records.fileId(digest);
  try {
    if (known) return void (await sendFile(ctx, attachment, known));
  } catch (error) {
    // Telegram has forgotten the id: the file is made again.
    if (!(error instanceof GrammyError) || error.error_code !== 400) throw error;
  }
  const content = await ctx.aside(make());
  const id = content && (await sendFile(ctx, attachment, content));
  if (id) ctx.records.saveFileId(digest, id, ctx.sender);
}
