import { setTimeout as sleep } from 'node:timers/promises';
import { type Api, GrammyError } from 'grammy';
import type { Logger } from 'pino';
import { ALLOWED_UPDATES } from '../bot.js';
import { describeError } from '../log.js';
import { SetupError, StoreUnavailable } from '../storage/store.js';
import { POLL_SECONDS } from './client.js';
import type { Runner } from './runner.js';

const LONGEST_PAUSE_MS = 5000;

/** Long-polls until `signal` aborts. The offset, which confirms updates, moves only past those that are stored. */
export async function poll(api: Api, runner: Runner, log: Logger, signal: AbortSignal): Promise<void> {
  const stopped = new Promise<undefined>((resolve) => signal.addEventListener('abort', () => resolve(undefined)));
  let offset: number | undefined;
  let failures = 0;
  while (!signal.aborted) {
    try {
      await runner.room();
      const request = api.getUpdates({ offset, timeout: POLL_SECONDS, allowed_updates: ALLOWED_UPDATES });
      const updates = await new Promise<Awaited<typeof request> | undefined>((resolve, reject) => {
        const onAbort = (): void => resolve(undefined);
        signal.addEventListener('abort', onAbort, { once: true });
        request.then(resolve, reject).finally(() => signal.removeEventListener('abort', onAbort));
      });
      if (!updates) return;
      await runner.accept(updates);
      // Once confirmed, the offset is dropped: ids start again at random after a quiet week.
      const last = updates.at(-1);
      offset = last && last.update_id + 1;
      failures = 0;
    } catch (error) {
      const refusal = error instanceof GrammyError ? error : undefined;
      if (refusal?.error_code === 401 || refusal?.error_code === 409) throw error;
      // The runner reports a store that fails.
      if (!(error instanceof StoreUnavailable || error instanceof SetupError))
        log.warn({ error: describeError(error) }, 'Polling failed, and will go on');
      const wait = refusal?.parameters.retry_after;
      await Promise.race([stopped, sleep(wait ? 1000 * wait : Math.min(250 * 2 ** failures++, LONGEST_PAUSE_MS))]);
    }
  }
}
