// The same bot and handlers as on Telegram, with the terminal as its only chat.
import { statSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { basename, join, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import type { ApiResponse, Update, UserFromGetMe } from 'grammy/types';
import * as z from 'zod';
import { createBot } from '../../bot/bot.js';
import type { Config } from '../../bot/config.js';
import { createLog } from '../../bot/log.js';
import { SqliteStore } from '../../bot/storage/sqlite.js';
import { Courier } from '../../bot/transport/courier.js';
import { Runner } from '../../bot/transport/runner.js';
import { Workshop } from '../../bot/workshop/workshop.js';
import type { Words } from '../../report/words.js';
import { Screen } from './screen.js';

const ME = { id: 2, is_bot: true, first_name: 'reduktor', username: 'reduktor_bot' };

/** The terminal fills in only the parts of Telegram's objects that the bot reads. */
const standIn = <T>(value: unknown): T => z.custom<T>().parse(value);

/** Enter sends a line, so a typed `\n` stands for a break inside a message. */
const withBreaks = (line: string): string => line.replaceAll('\\n', '\n');

/** A typed line as an update; a remark to print if it is no use; undefined to leave. */
function toUpdate(w: Words, screen: Screen, line: string): Update | string | undefined {
  const id = screen.nextId();
  const from = { id: 1, is_bot: false, first_name: 'you', language_code: w.language };
  const base = { date: Math.floor(Date.now() / 1000), chat: { id: 1, type: 'private', first_name: 'you' } };
  const message = (fields: object): Update =>
    standIn({ update_id: id, message: { ...base, message_id: id, from, ...fields } });
  const card = { ...base, message_id: screen.buttonsOn, from: ME };
  // Buttons go by #, so that a typed number is always an answer.
  const [, word, rest = ''] = /^#\s*(\S*)\s*(.*)$/.exec(line) ?? [];
  if (word === undefined) return message({ text: withBreaks(line) });
  if (word === 'quit') return undefined;
  if (word === 'reply' && rest) return message({ text: withBreaks(rest), reply_to_message: card });
  if (word === 'file' && rest) {
    const path = resolve(rest.replace(/^["']|["']$/g, ''));
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats?.isFile()) return w.t('cli-file-error', { file: path, reason: 'ENOENT' });
    return message({ document: { file_id: path, file_name: basename(path), file_size: stats.size } });
  }
  const data = screen.buttons[Number(word) - 1];
  if (data)
    return standIn({ update_id: id, callback_query: { id: `${id}`, from, message: card, chat_instance: '1', data } });
  return w.t('terminal-no-button', { range: screen.buttons.length > 0 ? `#1–#${screen.buttons.length}` : '—' });
}

export async function chat(w: Words, { DATA_DIR, LOG_LEVEL }: Config): Promise<void> {
  // A file of its own, so that this chat never takes up updates that are waiting for Telegram.
  const store = new SqliteStore(join(DATA_DIR, 'terminal.db'));
  const screen = new Screen(w, resolve(DATA_DIR, 'files'));
  const log = createLog(LOG_LEVEL, []);
  const workshop = new Workshop();
  const bot = createBot('0:terminal', {
    log,
    workshop,
    courier: new Courier(),
    download: (path) => readFile(path),
    floodLimit: 0,
  });
  bot.grammy.botInfo = standIn<UserFromGetMe>(ME);
  bot.grammy.api.config.use(async (_, method, payload) =>
    standIn<ApiResponse<never>>({ ok: true, result: await screen.call(method, payload) }),
  );
  const runner = new Runner({ bot, store, log, concurrency: 1 });

  async function say(line: string): Promise<boolean> {
    const update = toUpdate(w, screen, line);
    if (typeof update === 'string') screen.print(update);
    else if (update) await runner.accept([update]);
    await runner.idle();
    return update !== undefined;
  }

  screen.print(w.t('terminal-intro'));
  await runner.start();
  await say('/start');
  const { isTTY } = process.stdin;
  const lines = createInterface({ input: process.stdin, output: isTTY ? process.stdout : undefined, prompt: '> ' });
  let isOpen = true;
  lines.on('close', () => {
    isOpen = false;
  });
  lines.prompt();
  for await (const typed of lines) {
    const line = typed.trim();
    // Piped input is echoed, so that the output reads as a conversation.
    if (line && !isTTY) console.log(`> ${line}`);
    if (line && !(await say(line))) break;
    if (isOpen) lines.prompt();
  }
  lines.close();
  await runner.stop(0);
  await Promise.all([workshop.close(), store.close()]);
}
