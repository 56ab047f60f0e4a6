import { setTimeout as sleep } from 'node:timers/promises';
import { HttpError, type Transformer } from 'grammy';
import type { Job } from '../context.js';

/** Before each new try after a 5xx or a network error. */
const BACKOFF_MS = [250, 500, 1000, 2000, 4000, 8000];
const MOST_RATE_LIMITS = 20;
/** These are worthless when late, and are tried once. */
const FLEETING = ['answerCallbackQuery', 'answerInlineQuery', 'sendChatAction'];

/** Waits out a 429 for as long as Telegram says, and retries 5xx and network errors a bounded number of times. */
export function retry(aside: Job['aside'], mostFailures = BACKOFF_MS.length): Transformer {
  return async (call, method, original, signal) => {
    let payload = original;
    let [failures, limits] = [0, 0];
    for (;;) {
      const response = await call(method, payload, signal).catch((error: unknown) => {
        if (error instanceof HttpError && failures < mostFailures && !FLEETING.includes(method)) return undefined;
        throw error;
      });
      if (response?.ok) return response;
      const { retry_after: wait, migrate_to_chat_id: moved } = response?.parameters ?? {};
      if (response?.error_code === 429 && limits++ < (FLEETING.includes(method) ? 1 : MOST_RATE_LIMITS))
        await aside(sleep(1000 * (wait ?? 1)));
      else if (moved && 'chat_id' in payload && payload.chat_id !== moved) payload = { ...payload, chat_id: moved };
      else if (response && (response.error_code < 500 || failures >= mostFailures || FLEETING.includes(method)))
        return response;
      else await aside(sleep(BACKOFF_MS[failures++]));
    }
  };
}
