// The one HTTP client, for calls and downloads. It starts sooner, and costs less a call, than grammY's default.
import http from 'node:http';
import https from 'node:https';
import { Readable } from 'node:stream';
import { type ApiClientOptions, HttpError, type Transformer } from 'grammy';

export const POLL_SECONDS = 30;

/** Milliseconds for a whole exchange. */
export const DEADLINES = { call: 8000, transfer: 30_000, poll: 1000 * (POLL_SECONDS + 8) };

const JSON_HEADERS = { 'content-type': 'application/json' };

interface Init {
  method?: string;
  headers?: Record<string, string>;
  body?: string | Readable;
}

export interface Reply {
  status: number;
  /** Undefined if there was more than the limit. */
  body?: Buffer;
}

/** Telegram refuses a text that was cut inside an emoji. JSON spells such a half, and nothing else, as `\ud…`. */
const withoutHalves = (json: string): string =>
  json.includes('\\ud') ? json.replace(/(\\\\)|\\ud[89a-f][\da-f]{2}/g, '$1') : json;

export class Client {
  private readonly transport: typeof http | typeof https;
  private readonly agent: http.Agent;

  /** `proxy` carries every request, if there is one. */
  constructor(
    readonly root: string,
    proxy?: http.Agent,
    private readonly deadlines = DEADLINES,
  ) {
    this.transport = root.startsWith('https:') ? https : http;
    this.agent = proxy ?? new this.transport.Agent({ keepAlive: true });
  }

  private exchange(url: string, { method, headers, body }: Init, ms: number, limit = Infinity): Promise<Reply> {
    let timer: NodeJS.Timeout;
    return new Promise<Reply>((resolve, reject) => {
      const request = this.transport.request(url, { method, headers, agent: this.agent }, (response) => {
        const status = response.statusCode ?? 0;
        const chunks: Buffer[] = [];
        let length = 0;
        response.on('data', (chunk: Buffer) => {
          chunks.push(chunk);
          length += chunk.length;
          if (length <= limit) return;
          resolve({ status });
          request.destroy();
        });
        response.on('end', () => resolve({ status, body: Buffer.concat(chunks) }));
        response.on('error', reject);
      });
      // A request that still waits for a proxy's socket gives no error when it is destroyed.
      const fail = (error: Error): void => {
        reject(error);
        request.destroy();
      };
      timer = setTimeout(() => fail(new Error(`No answer in ${ms / 1000} s`)), ms);
      request.on('error', reject);
      if (body instanceof Readable) body.on('error', fail).pipe(request);
      else request.end(body && withoutHalves(body));
    }).finally(() => clearTimeout(timer));
  }

  get(url: string, limit: number): Promise<Reply> {
    return this.exchange(url, {}, this.deadlines.transfer, limit);
  }

  /** The part of `fetch` that grammY uses. */
  private readonly fetch = async (url: string, init: Init): Promise<{ json: <T>() => T }> => {
    const { call, transfer, poll } = this.deadlines;
    const deadline = url.endsWith('/getUpdates') ? poll : init.body instanceof Readable ? transfer : call;
    const { status, body } = await this.exchange(url, init, deadline);
    const text = `${body}`;
    // A proxy or a gateway answers in HTML.
    if (!text.trimStart().startsWith('{')) throw new Error(`The answer, with status ${status}, is not the Bot API's`);
    return { json: () => JSON.parse(text) };
  };

  /** Makes the calls that carry no file without grammY's own client, which costs as much again. It must be the innermost. */
  direct(token: string): Transformer {
    return async (call, method, payload, signal) => {
      if (/^send(Document|Photo)$/.test(method)) return call(method, payload, signal);
      const init = { method: 'POST', headers: JSON_HEADERS, body: JSON.stringify(payload) };
      try {
        return (await this.fetch(`${this.root}/bot${token}/${method}`, init)).json();
      } catch (error) {
        throw new HttpError(`Network request for '${method}' failed!`, error);
      }
    };
  }

  get forGrammy(): ApiClientOptions {
    return { apiRoot: this.root, fetch: this.fetch };
  }
}
