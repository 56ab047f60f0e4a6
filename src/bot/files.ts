import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { GrammyError, InputFile, type MiddlewareFn } from 'grammy';
import { assetPath, once } from '../core/basics/index.js';
import { importedEdition } from '../core/catalog/index.js';
import { toHtml } from '../report/markup.js';
import type { BotContext } from './context.js';
import { chatIdOf, type Keyboard, placement, send, working } from './replies.js';

export interface Attachment {
  as: 'document' | 'photo';
  name: string;
  caption: string;
  keyboard?: Keyboard;
  /** The `/start` parameter that gives the same file in private. */
  start?: string;
}

/** The chat is alive, and does not let the bot send such a file. */
class Forbidden extends Error {
  constructor(readonly start?: string) {
    super('The chat takes no files');
  }
}

/** Where files are forbidden, says so and offers the private chat. Whatever else the update did stands. */
export const noFiles: MiddlewareFn<BotContext> = (ctx, next) =>
  next().catch(async (error: unknown) => {
    if (!(error instanceof Forbidden)) throw error;
    const url = `https://t.me/${ctx.me.username}${error.start ? `?start=${error.start}` : ''}`;
    await send(ctx, ctx.w.t(error.start ? 'no-files' : 'no-files-repeat'), [
      [{ text: ctx.w.t('button-in-private'), url }],
    ]);
  });

export const LONGEST_CAPTION = 1024;
/** Part of each digest, so that a new release, or a table imported anew, does not resend files that the old one drew. */
const release = once(() => readFileSync(assetPath('package.json'), 'utf8') + importedEdition());

/** Returns Telegram's id for the file. */
export async function sendFile(
  ctx: BotContext,
  { as, name, caption, keyboard, start }: Attachment,
  content: Uint8Array | string,
): Promise<string | undefined> {
  const file = typeof content === 'string' ? content : new InputFile(content, name);
  const other = {
    ...placement(ctx),
    caption: toHtml(caption.slice(0, LONGEST_CAPTION)),
    parse_mode: 'HTML',
    reply_markup: keyboard && { inline_keyboard: keyboard },
  } as const;
  try {
    if (as === 'photo') return (await ctx.api.sendPhoto(chatIdOf(ctx), file, other)).photo?.at(-1)?.file_id;
    return (await ctx.api.sendDocument(chatIdOf(ctx), file, other)).document?.file_id;
  } catch (error) {
    const isForbidden =
      error instanceof GrammyError && /not enough rights|CHAT_SEND_\w+_FORBIDDEN/i.test(error.description);
    throw isForbidden ? new Forbidden(start) : error;
  }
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
  const content = await working(ctx, `upload_${attachment.as}`, make());
  const id = content && (await sendFile(ctx, attachment, content));
  if (id) ctx.records.saveFileId(digest, id, ctx.sender);
}
