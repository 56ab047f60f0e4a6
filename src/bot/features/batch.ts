import { Composer } from 'grammy';
import type { Document } from 'grammy/types';
import { unmarked } from '../../report/markup.js';
import { MOST_BYTES, tooBig } from '../../report/sheet/limits.js';
import type { BotContext } from '../context.js';
import { usualMethod } from '../conversation.js';
import { LONGEST_CAPTION, sendCached, sendFile } from '../files.js';
import { send, show } from '../replies.js';

/** Between edits of the progress message. A group allows 20 messages a minute, edits included. */
const PROGRESS_MS = { private: 1000, group: 5000 };

async function solveFile(ctx: BotContext, document: Document): Promise<void> {
  const { w, deps } = ctx;
  const path = (document.file_size ?? 0) > MOST_BYTES ? undefined : (await ctx.api.getFile(document.file_id)).file_path;
  const bytes = path === undefined ? undefined : await ctx.aside(deps.download(path, MOST_BYTES));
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
  const { summary, file } = await ctx.aside(
    deps.workshop.sheet({ make: 'key', language: w.language, bytes, method: usualMethod(ctx) }, onProgress),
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
    caption: w.t('batch-help'),
  } as const;
  return sendCached(ctx, attachment, 'template', () =>
    ctx.deps.workshop.file({ make: 'template', language: w.language }),
  );
});
