import { createHash, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server } from 'node:http';
import type { Update } from 'grammy/types';
import * as z from 'zod';
import { SetupError } from '../storage/store.js';
import type { Runner } from './runner.js';

export interface WebhookOptions {
  path: string;
  secret: string;
  host: string;
  port: number;
}

const MOST_BODY_BYTES = 1024 * 1024;
export const HEALTH_PATHS = ['/health', '/healthz'];

// The secret vouches for the sender, so only what the queue itself needs is checked.
const updateSchema = z.custom<Update>((data) => z.looseObject({ update_id: z.int() }).safeParse(data).success);

const digest = (text: string): Buffer => createHash('sha256').update(text).digest();

/** Undefined if the body is over the cap. The excess is read and dropped, so that the sender gets the refusal. */
async function readBody(request: IncomingMessage): Promise<string | undefined> {
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of request) {
    length += chunk.length;
    if (length <= MOST_BODY_BYTES) chunks.push(chunk);
  }
  return length > MOST_BODY_BYTES ? undefined : Buffer.concat(chunks).toString();
}

function parseUpdate(body: string): Update | undefined {
  try {
    return updateSchema.parse(JSON.parse(body));
  } catch {
    return undefined;
  }
}

/** Serves the webhook and the health route. An update is answered with 200 once it is stored. */
export async function listen(runner: Runner, { path, secret, host, port }: WebhookOptions): Promise<Server> {
  async function statusFor(request: IncomingMessage): Promise<number> {
    const [route = ''] = (request.url ?? '').split('?');
    if (request.method !== 'POST' && HEALTH_PATHS.includes(route)) return (await runner.health.isWell()) ? 200 : 503;
    if (route !== path) return 404;
    if (request.method !== 'POST') return 405;
    if (!timingSafeEqual(digest(`${request.headers['x-telegram-bot-api-secret-token']}`), digest(secret))) return 401;
    if (Number(request.headers['content-length']) > MOST_BODY_BYTES) return 413;
    const body = await readBody(request);
    if (body === undefined) return 413;
    const update = parseUpdate(body);
    if (!update) return 400;
    await runner.accept([update]);
    return 200;
  }

  const server = createServer({ requestTimeout: 30_000 }, async (request, response) => {
    // Telegram sends an update again after a 503.
    const status = await statusFor(request).catch(() => 503);
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify({ ok: status === 200 }));
  });
  return listenOn(server, host, port, 'HOST and PORT');
}

/** `settings` names those that give the address. */
export async function listenOn(server: Server, host: string, port: number, settings: string): Promise<Server> {
  await once(server.listen(port, host), 'listening').catch((error: Error) => {
    throw new SetupError(`Cannot listen on ${host}:${port} (${error.message}): check ${settings}.`);
  });
  return server;
}
