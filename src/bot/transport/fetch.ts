import http from 'node:http';
import https from 'node:https';
import { Readable } from 'node:stream';
import type { ApiClientOptions } from 'grammy';

interface Init {
  method?: string;
  headers?: Record<string, string>;
  body?: string | Readable;
  agent?: http.Agent;
  signal?: { addEventListener: (type: 'abort', listener: () => void) => void };
}

function post(url: string, { method, headers, body, agent, signal }: Init): Promise<{ json: () => unknown }> {
  return new Promise((resolve, reject) => {
    const request = (url.startsWith('https:') ? https : http).request(url, { method, headers, agent }, (response) => {
      const chunks: Buffer[] = [];
      response.on('data', (chunk: Buffer) => chunks.push(chunk));
      response.on('end', () => resolve({ json: () => JSON.parse(Buffer.concat(chunks).toString()) }));
      response.on('error', reject);
    });
    request.on('error', reject);
    signal?.addEventListener('abort', () => request.destroy(new Error('The request was aborted')));
    if (body instanceof Readable) body.on('error', (error) => request.destroy(error)).pipe(request);
    else request.end(body);
  });
}

/** The part of `fetch` that grammY uses. It starts sooner, and costs less a call, than grammY's default. */
export const leanFetch: ApiClientOptions['fetch'] = post;
