import { randomBytes } from 'node:crypto';
import { GrammyError, HttpError, type MiddlewareFn } from 'grammy';
import { languageOf, wordsFor } from '../../report/words.js';
import type { BotContext } from '../context.js';
import { draftKey } from '../conversation.js';
import { describeError } from '../log.js';
import { acknowledge, send } from '../replies.js';
import { StoreUnavailable } from '../storage/store.js';

const isUnreachable = (error: unknown): boolean =>
  error instanceof GrammyError &&
  (error.error_code === 403 || /chat not found|not enough rights|TOPIC_CLOSED/i.test(error.description));

/** A handler's failure changes nothing that is stored. The user gets an apology with a reference that is in the log. */
export const errors: MiddlewareFn<BotContext> = async (ctx, next) => {
  try {
    await next();
    await acknowledge(ctx);
  } catch (error) {
    // These leave the update in the queue, for when the store or the token works again.
    if (error instanceof StoreUnavailable || (error instanceof GrammyError && error.error_code === 401)) throw error;
    ctx.records.discard();
    const update = ctx.update.update_id;
    if (isUnreachable(error)) {
      ctx.records.saveDraft(draftKey(ctx), undefined, ctx.sender);
      ctx.deps.log.info({ update }, 'The chat no longer takes messages; its draft is dropped');
      return;
    }
    const reference = randomBytes(4).toString('hex');
    ctx.deps.log.error({ reference, update, error: describeError(error) }, 'An update could not be handled');
    await acknowledge(ctx);
    if (error instanceof HttpError || !ctx.chat || ctx.update.guest_message) return;
    const w = ctx.w ?? wordsFor(languageOf(ctx.from?.language_code));
    await send(ctx, w.t('apology', { reference })).catch(() => undefined);
  }
};
