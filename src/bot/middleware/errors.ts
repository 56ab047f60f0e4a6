import { randomBytes } from 'node:crypto';
import { GrammyError, HttpError, type MiddlewareFn } from 'grammy';
import { languageOf, wordsFor } from '../../report/words.js';
import type { BotContext } from '../context.js';
import { draftKey } from '../conversation.js';
import { describeError } from '../log.js';
import { acknowledge, send } from '../replies.js';
import { senderOf } from '../sender.js';
import { PutOff, SetupError } from '../storage/store.js';
import { TooHeavy } from '../workshop/workshop.js';

/** These leave the update in the queue, for when the store or the token works again. */
export const isNotTheUpdates = (error: unknown): boolean =>
  error instanceof PutOff || error instanceof SetupError || (error instanceof GrammyError && error.error_code === 401);

const isGone = (error: unknown): boolean =>
  error instanceof GrammyError && (error.error_code === 403 || /chat not found/i.test(error.description));
/** An admin may lift these at any time. */
const isMuted = (error: unknown): boolean =>
  error instanceof GrammyError && /not enough rights|no rights|TOPIC_CLOSED|CHAT_RESTRICTED/i.test(error.description);
/** A whole day of trying has failed. */
const isUndelivered = (error: unknown): boolean =>
  error instanceof HttpError || (error instanceof GrammyError && (error.error_code === 429 || error.error_code >= 500));

const newReference = (): string => randomBytes(4).toString('hex');

async function apologise(ctx: BotContext, id: string, reference: string): Promise<void> {
  await acknowledge(ctx);
  if (!ctx.chat || ctx.update.guest_message) return;
  const w = ctx.w ?? wordsFor(languageOf(ctx.from?.language_code));
  await send(ctx, w.t(id, { reference })).catch((error: unknown) => {
    if (isNotTheUpdates(error)) throw error;
  });
}

/** None of the update is read, as that may be what kills the process. */
function setAside(ctx: BotContext): Promise<void> {
  const reference = newReference();
  ctx.records.setAside(reference, ctx.update, senderOf(ctx.update));
  ctx.deps.log.error(
    { reference, update: ctx.update.update_id },
    'The process keeps dying on an update; it is set aside',
  );
  return apologise(ctx, 'apology-set-aside', reference);
}

/** A handler's failure changes nothing that is stored. The user gets an apology with a reference that is in the log. */
export const errors: MiddlewareFn<BotContext> = async (ctx, next) => {
  if (ctx.isSetAside) return setAside(ctx);
  try {
    await next();
    await acknowledge(ctx);
  } catch (error) {
    if (isNotTheUpdates(error)) throw error;
    ctx.records.discard();
    const { log } = ctx.deps;
    const update = ctx.update.update_id;
    if (isGone(error)) ctx.records.saveDraft(draftKey(ctx), undefined, ctx.sender);
    if (isGone(error) || isMuted(error)) return log.info({ update }, 'The chat takes no messages');
    if (isUndelivered(error))
      return log.error({ update, error: describeError(error) }, 'A reply was tried for a day, and is dropped');
    const reference = newReference();
    log.error({ reference, update, error: describeError(error) }, 'An update could not be handled');
    await apologise(ctx, error instanceof TooHeavy ? 'apology-too-heavy' : 'apology', reference);
  }
};
