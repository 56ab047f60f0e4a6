import { type ChildProcess, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

const EXECUTABLE = 'dist/bin/reduktor.js';
/** BASELINE is the folder of another built checkout, to be measured in turn with this one. */
export const PROGRAMS = {
  bot: resolve(EXECUTABLE),
  echo: resolve('bench/echo.mjs'),
  baseline: process.env.BASELINE ? resolve(process.env.BASELINE, EXECUTABLE) : '',
};
export type Program = keyof typeof PROGRAMS;

const ME = { id: 1, is_bot: true, first_name: 'bench', username: 'bench_bot' };

/** A Bot API on loopback that does as little as it can, with one program polling it. */
export class Rig {
  onReply?: (chat: number) => void;
  onDocument?: () => void;
  file = '';
  private updates: string[] = [];
  private firstId = 1;
  private replies = 0;
  private wake?: () => void;
  private awaited?: { count: number; resolve: () => void };
  private child?: ChildProcess;
  private readonly folder = mkdtempSync(join(tmpdir(), 'reduktor-bench-'));
  private readonly server: Server = createServer((request, response) => {
    const chunks: Buffer[] = [];
    request.on('data', (chunk: Buffer) => chunks.push(chunk));
    request.on('end', async () => {
      const url = request.url ?? '';
      const body = url.startsWith('/file')
        ? this.file
        : `{"ok":true,"result":${await this.answer(url.slice(url.lastIndexOf('/') + 1), Buffer.concat(chunks))}}`;
      response.writeHead(200, { 'content-length': Buffer.byteLength(body) }).end(body);
    });
  });

  private async answer(method: string, body: Buffer): Promise<string> {
    if (method === 'getMe') return JSON.stringify(ME);
    if (method === 'getFile') return '{"file_path":"sheet"}';
    if (method === 'getUpdates') {
      const offset = Number(/"offset":(\d+)/.exec(body.toString())?.[1] ?? 0);
      this.firstId += this.updates.splice(0, Math.max(0, offset - this.firstId)).length;
      if (this.updates.length === 0) await new Promise<void>((wake) => Object.assign(this, { wake }));
      return `[${this.updates.slice(0, 100).join()}]`;
    }
    if (method === 'sendDocument') this.onDocument?.();
    if (method !== 'sendMessage') return '{"message_id":1}';
    this.onReply?.(Number(/"chat_id":(\d+)/.exec(body.toString('latin1'))?.[1]));
    if (++this.replies === this.awaited?.count) this.awaited.resolve();
    return `{"message_id":${1e7 + this.replies}}`;
  }

  push(user: number, content: object): void {
    const id = this.firstId + this.updates.length;
    const from = { id: user, is_bot: false, first_name: 'U', language_code: 'ru' };
    const message = {
      message_id: id,
      date: Math.floor(Date.now() / 1000),
      from,
      chat: { id: user, type: 'private' },
      ...content,
    };
    this.updates.push(JSON.stringify({ update_id: id, message }));
    this.wake?.();
  }

  /** Resolves after `count` more replies. */
  answered(count: number): Promise<void> {
    return new Promise((done) => {
      this.awaited = { count: this.replies + count, resolve: done };
    });
  }

  async listen(): Promise<this> {
    await once(this.server.listen(0, '127.0.0.1'), 'listening');
    return this;
  }

  /** NODE_FLAGS, such as --cpu-prof, go to the program. */
  start(program: Program): void {
    const address = this.server.address();
    const root = `http://127.0.0.1:${typeof address === 'object' ? address?.port : ''}`;
    const env = { BOT_TOKEN: '1:bench', TELEGRAM_API_ROOT: root, DATA_DIR: this.folder, LOG_LEVEL: 'warn' };
    const flags = process.env.NODE_FLAGS?.match(/\S+/g) ?? [];
    this.child = spawn(process.execPath, [...flags, PROGRAMS[program]], { env, cwd: this.folder, stdio: 'inherit' });
    this.child.on('exit', (code) => {
      if (!this.child?.killed) throw new Error(`The ${program} ended by itself, with code ${code}`);
    });
  }

  residentMegabytes(): number {
    return Number(execFileSync('ps', ['-o', 'rss=', '-p', `${this.child?.pid}`], { encoding: 'utf8' })) / 1024;
  }

  async stop(): Promise<void> {
    if (this.child?.kill()) await once(this.child, 'exit');
    this.server.close().closeAllConnections();
    rmSync(this.folder, { recursive: true, force: true });
  }
}
