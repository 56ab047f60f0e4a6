// Stands where Telegram would: takes the bot's API calls, and prints them.
import { mkdirSync } from 'node:fs';
import { join, parse } from 'node:path';
import { InputFile } from 'grammy';
import * as z from 'zod';
import type { Words } from '../../report/words.js';
import { saveFile } from '../invocation.js';

const buttonSchema = z.object({ text: z.string(), callback_data: z.string().optional() });
const file = z.union([z.instanceof(InputFile), z.string()]).optional();
const payloadSchema = z.object({
  message_id: z.number().optional(),
  text: z.string().optional(),
  caption: z.string().optional(),
  file_id: z.string().optional(),
  document: file,
  photo: file,
  reply_markup: z.object({ inline_keyboard: z.array(z.array(buttonSchema)).optional() }).optional(),
});
type Payload = z.infer<typeof payloadSchema>;

const STYLES: Record<string, string> = { b: '\u001b[1m', i: '\u001b[2m', code: '\u001b[36m' };
const ENTITIES: Record<string, string> = { lt: '<', gt: '>', amp: '&' };

export class Screen {
  /** The buttons that #1, #2… press, and the message that they are on. */
  buttons: string[] = [];
  buttonsOn = 0;
  private lastId = Date.now();

  constructor(
    private readonly w: Words,
    private readonly folder: string,
    private readonly output: NodeJS.WriteStream = process.stdout,
  ) {}

  /** Ids rise from run to run, as the store remembers them. */
  nextId(): number {
    return ++this.lastId;
  }

  print(text: string): void {
    this.output.write(`${text}\n\n`);
  }

  private plain(html: string): string {
    const isStyled = this.output.isTTY && !process.env.NO_COLOR;
    return html
      .replace(/<(\/?)(\w+)[^>]*>/g, (_, closes: string, tag: string) =>
        isStyled ? (closes ? '\u001b[0m' : (STYLES[tag] ?? '')) : '',
      )
      .replace(/&(lt|gt|amp);/g, (_, name: string) => ENTITIES[name] ?? '');
  }

  private keyboard(id: number, { reply_markup }: Payload): string[] {
    const rows = (reply_markup?.inline_keyboard ?? [])
      .map((row) => row.filter(({ callback_data }) => callback_data))
      .filter((row) => row.length > 0);
    if (rows.length === 0) return [];
    this.buttons = [];
    this.buttonsOn = id;
    return rows.map((row) =>
      row.map(({ text, callback_data = '' }) => `[#${this.buttons.push(callback_data)} ${text}]`).join(' '),
    );
  }

  /** Returns the file's id, which here is its path. */
  private async save(content: InputFile | string): Promise<string> {
    if (typeof content === 'string') return content;
    const bytes = await content.toRaw();
    const { name, ext } = parse(content.filename ?? 'file');
    const path = join(this.folder, `${name} ${this.nextId().toString(36)}${ext}`);
    mkdirSync(this.folder, { recursive: true });
    if (bytes instanceof Uint8Array) saveFile(this.w, path, bytes);
    return path;
  }

  /** The `result` of a Bot API call. */
  async call(method: string, data: unknown): Promise<unknown> {
    const payload = payloadSchema.parse(data);
    if (method === 'getFile') return { file_id: payload.file_id, file_path: payload.file_id };
    const id = payload.message_id ?? this.nextId();
    const content = payload.document ?? payload.photo;
    const path = content && (await this.save(content));
    const text = payload.text ?? payload.caption;
    const lines = [
      ...(text ? [this.plain(text)] : []),
      ...(path ? [this.w.t('cli-saved', { file: path })] : []),
      ...this.keyboard(id, payload),
    ];
    if (lines.length > 0) this.print(lines.join('\n'));
    return { message_id: id, document: { file_id: path }, photo: [{ file_id: path }] };
  }
}
