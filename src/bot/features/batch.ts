import { Composer } from 'grammy';
import type { Document } from 'grammy/types';
import { unmarked } from '../../report/markup.js';
import { MOST_BYTES, tooBig } from '../../report/sheet/limits.js';
import type { BotContext } from '../context.js';
import { usualMarket, usualMethod } from '../conversation.js';
import { LONGEST_CAPTION, sendCached, sendFile } from '../files.js';
import { describeError } from '../log.js';
import { isNotTheUpdates } from '../middleware/errors.js';
import { send, show, working } from '../replies.js';

/** Between edits of the progress message. A group allows 20 messages a minute, edits included. */
const PROGRESS_MS = { private: 1000, group: 5000 };

/** The user is asked to send a file again if it cannot be had for this long. */
const DOWNLOAD_MS = 120_000;

/** Undefined if it is too big, and null if it cannot be had. */
async function download(
  ctx: BotContext,
  { file_id: id, file_size: size = 0 }: Document,
): Promise<Uint8Array | undefined | null> {
  const { courier, download, log } = ctx.deps;
  const path = size > MOST_BYTES ? undefined : (await ctx.api.getFile(id)).file_path;
  if (path === undefined) return undefined;
  return working(
    ctx,
    'typing',
    courier.deliver(ctx, () => download(path, MOST_BYTES), 'download', DOWNLOAD_MS),
  ).catch((error: unknown) => {
    if (isNotTheUpdates(error)) throw error;
    log.warn({ error: describeError(error) }, 'A file could not be fetched');
    return null;
  });
}

async function solveFile(ctx: BotContext, document: Document): Promise<void> {
  const { w } = ctx;
  const bytes = await download(ctx, document);
  if (bytes === null) return void (await send(ctx, w.t('no-download')));
  if (!bytes) return void (await send(ctx, w.t(tooBig().id, tooBig().args)));
  const stem = (document.file_name ?? '')
    .replace(/\.\w+$/, '')
    .replace(/[^\p{L}\d ._-]/gu, '')
    .slice(0, 60);
  await solveSheet(ctx, bytes, stem);
}

async function solveSheet(ctx: BotContext, bytes: Uint8Array, stem: string): Promise<void> {
  const { w, deps } = ctx;
  // Progress is shown only once a job proves long. A failed edit must not fail the job.
  let message: Promise<number | undefined> = Promise.resolve(undefined);
  let shownAt = 0;
  const onProgress = (done: number, total: number): void => {
    if (Date.now() - shownAt < PROGRESS_MS[ctx.isGroup ? 'group' : 'private']) return;
    shownAt = Date.now();
    message = message.then((id) =>
      show(ctx, id, w.t('batch-progress', { done: `${done}`, total: `${total}` })).catch(() => id),
    );
  };
  const { summary, file } = await working(
    ctx,
    'upload_document',
    deps.workshop.sheet(
      { make: 'key', language: w.language, bytes, method: usualMethod(ctx), market: usualMarket(ctx) },
      onProgress,
    ),
  );
  const progress = await message;
  if (!file) return void (await show(ctx, progress, unmarked(summary)));
  // What is too long for a caption comes first, as a message.
  const text = unmarked(summary);
  const isLong = text.length > LONGEST_CAPTION;
  if (isLong) await show(ctx, progress, text);
  await sendFile(
    ctx,
    { as: 'document', name: `${stem}-${w.t('batch-key-file')}.xlsx`, caption: isLong ? '' : text },
    file,
  );
  if (progress && !isLong) await show(ctx, progress, w.t('batch-done'));
}

/** The table reader is loaded only for a message with several lines of figures. */
async function hasTable({ commandName: command, said }: BotContext): Promise<boolean> {
  if (command && !['batch', 'select', 'drive'].includes(command)) return false;
  const lines = said.split('\n');
  if (lines.length < 3 || lines.filter((line) => /\d[\s|;,│]+\D*\d/.test(line)).length < 2) return false;
  return (await import('../../report/sheet/read/pasted.js')).isPastedTable(said);
}

export const batch = new Composer<BotContext>();

batch.use(async (ctx, next) => {
  const { w, commandName: command, message } = ctx;
  const document = message?.animation
    ? undefined
    : (message?.document ?? (command === 'batch' ? message?.reply_to_message?.document : undefined));
  if (document) return solveFile(ctx, document);
  if (message && (await hasTable(ctx))) return solveSheet(ctx, Buffer.from(ctx.said), w.t('batch-sheet'));
  if (command !== 'batch') return next();
  const attachment = {
    as: 'document',
    name: `${w.t('batch-template-file')}.xlsx`,
    caption: w.t('batch-help', { bot: ctx.me.username }),
  } as const;
  return sendCached(ctx, attachment, 'template', () =>
    ctx.deps.workshop.file({ make: 'template', language: w.language }),
  );
});
