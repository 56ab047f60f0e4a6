import { setTimeout as sleep } from 'node:timers/promises';
import type { Dependencies } from '../context.js';

const TRIES = 3;
const TIMEOUT_MS = 60_000;

async function fetchUpTo(url: string, limit: number): Promise<Uint8Array | undefined> {
  const response = await fetch(url, { signal: AbortSignal.timeout(TIMEOUT_MS) });
  const reader = response.body?.getReader();
  if (!response.ok || !reader) throw new Error(`Telegram answered ${response.status} to a download`);
  const chunks: Uint8Array[] = [];
  let length = 0;
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    length += part.value.length;
    if (length > limit) {
      reader.cancel().catch(() => undefined);
      return undefined;
    }
    chunks.push(part.value);
  }
  return Buffer.concat(chunks);
}

export function telegramDownload(apiRoot: string, token: string): Dependencies['download'] {
  return async (path, limit) => {
    for (let tries = 1; ; tries++) {
      try {
        return await fetchUpTo(`${apiRoot}/file/bot${token}/${path}`, limit);
      } catch (error) {
        if (tries === TRIES) throw error;
        await sleep(500 * tries);
      }
    }
  };
}
