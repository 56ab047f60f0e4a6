import { GrammyError, HttpError, type Transformer } from 'grammy';
import { type Courier, RateLimited, Unanswered, type Waits } from '../transport/courier.js';

/** These are worthless when late, and are tried once. */
const FLEETING = ['answerCallbackQuery', 'answerInlineQuery', 'sendChatAction'];

/** What Telegram says of an edit whose message is gone. */
const GONE = { ok: false, error_code: 400, description: 'Bad Request: message to edit not found' } as const;

/** Hands every call of one update to the courier, and follows a group that has become a supergroup. */
export function retry(job: Waits, courier: Courier, patience?: number): Transformer {
  return (call, method, original, signal) => {
    if (FLEETING.includes(method)) return courier.once(job, call(method, original, signal));
    const attempt = async (payload: typeof original): Promise<Awaited<ReturnType<typeof call<typeof method>>>> => {
      const response = await call(method, payload, signal).catch((error: unknown) => {
        throw error instanceof HttpError ? new Unanswered(error) : error;
      });
      if (response.ok) return response;
      const { retry_after: wait = 1, migrate_to_chat_id: moved } = response.parameters ?? {};
      const refusal = (): GrammyError => new GrammyError(`${method} failed`, response, method, {});
      if (response.error_code === 429) throw new RateLimited(refusal(), wait);
      if (response.error_code >= 500) throw new Unanswered(refusal());
      if (!moved || !('chat_id' in payload) || payload.chat_id === moved) return response;
      // The supergroup numbers its messages anew: the old id would name another message there.
      return 'message_id' in payload ? GONE : attempt({ ...payload, chat_id: moved, reply_parameters: undefined });
    };
    return courier.deliver(job, () => attempt(original), 'chat_id' in original ? original.chat_id : method, patience);
  };
}
