import { Bot } from 'grammy';
import type { Update } from 'grammy/types';
import type { BotContext, Dependencies, Job } from './context.js';
import { batch } from './features/batch.js';
import { binding } from './features/binding.js';
import { change } from './features/change.js';
import { decode } from './features/decode.js';
import { fallback } from './features/fallback.js';
import { fixes } from './features/fixes.js';
import { greetings } from './features/greetings.js';
import { history } from './features/history.js';
import { inline } from './features/inline.js';
import { membership } from './features/membership.js';
import { part } from './features/part.js';
import { questions } from './features/questions.js';
import { requests } from './features/requests.js';
import { review } from './features/review.js';
import { settings } from './features/settings.js';
import { variants } from './features/variants.js';
import { views } from './features/views.js';
import { noFiles } from './files.js';
import { address } from './middleware/address.js';
import { edits } from './middleware/edits.js';
import { errors } from './middleware/errors.js';
import { flood } from './middleware/flood.js';
import { retry } from './middleware/retry.js';
import { session } from './middleware/session.js';
import { speaker } from './middleware/speaker.js';
import type { Client } from './transport/client.js';

export const ALLOWED_UPDATES = [
  'message',
  'edited_message',
  'callback_query',
  'inline_query',
  'guest_message',
  'my_chat_member',
] as const;

export interface ReduktorBot {
  grammy: Bot<BotContext>;
  /** Runs the handlers. What they write is left in `job.records`, for the caller to commit. */
  handle: (update: Update, job: Job) => Promise<void>;
}

/** The whole bot, in the order in which an update passes through it. */
export function createBot(token: string, deps: Dependencies, client?: Client): ReduktorBot {
  const grammy = new Bot<BotContext>(token, { client: client?.forGrammy });
  if (client) grammy.api.config.use(client.direct(token));
  const jobs = new WeakMap<Update, Job>();

  grammy.use((ctx, next) => {
    const job = jobs.get(ctx.update);
    if (!job) throw new Error('Pass updates to handle(), which gives each its job');
    Object.assign(ctx, job, { deps });
    ctx.api.config.use(retry(job, deps.courier));
    return next();
  });
  grammy.use(errors, membership, address, session(token), flood(deps.floodLimit), speaker, edits(token), noFiles);
  grammy.use(
    inline,
    binding,
    history,
    views,
    greetings,
    settings,
    variants,
    batch,
    decode,
    questions,
    fixes,
    change,
    part,
    review,
    requests,
    fallback,
  );

  return {
    grammy,
    handle(update, job) {
      jobs.set(update, job);
      return grammy.handleUpdate(update);
    },
  };
}
