import { readFile, stat } from 'node:fs/promises';
import { isAbsolute } from 'node:path';
import { TELEGRAM } from '../config.js';
import type { Dependencies } from '../context.js';
import type { Client } from './client.js';
import { Unanswered } from './courier.js';

/** A local Bot API server names the file on its own disk. */
async function readLocal(path: string, limit: number): Promise<Uint8Array | undefined> {
  return (await stat(path)).size > limit ? undefined : readFile(path);
}

export function telegramDownload(client: Client, token: string): Dependencies['download'] {
  return async (path, limit) => {
    if (isAbsolute(path) && client.root !== TELEGRAM) return readLocal(path, limit);
    const { status, body } = await client
      .get(`${client.root}/file/bot${token}/${path}`, limit)
      .catch((cause: unknown) => {
        throw new Unanswered(cause);
      });
    if (status === 200) return body;
    const refusal = new Error(`Telegram answered ${status} to a download`);
    throw status >= 500 || status === 429 ? new Unanswered(refusal) : refusal;
  };
}
