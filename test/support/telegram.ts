// A stand-in for the Bot API that rejects what Telegram rejects.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';

export const TOKEN = '4242:TEST-token_that-must-never-leak';
export const BOT = { id: 4242, is_bot: true, first_name: 'Reduktor', username: 'reduktor_bot' };

class Refusal extends Error {}
export const failure = (error_code, description, parameters) => ({ ok: false, error_code, description, parameters });

/** The visible text, or a refusal if the HTML is not what Telegram takes. */
export function parseHtml(html) {
  const open = [];
  const text = html.replace(
    /<(\/?)(b|i|code|pre|a|blockquote)( href="[^"<>]+"| expandable)?>|&(lt|gt|amp);|[<>&]/g,
    (whole, closes, tag, _, entity) => {
      if (entity) return { lt: '<', gt: '>', amp: '&' }[entity];
      if (!tag || (closes && open.pop() !== tag)) throw new Refusal(`can't parse entities at ${whole}`);
      if (!closes && open.includes('blockquote') && /code|pre|blockquote/.test(tag))
        throw new Refusal(`can't parse entities: ${tag} in a quotation`);
      if (!closes) open.push(tag);
      return '';
    },
  );
  if (open.length > 0) throw new Refusal("can't parse entities: an unclosed tag");
  return text;
}

function visible(text, mode, limit) {
  const plain = mode === 'HTML' ? parseHtml(text) : text;
  if (!plain.trim()) throw new Refusal('message text is empty');
  if (!plain.isWellFormed()) throw new Refusal('strings must be encoded in UTF-8');
  if (plain.length > limit) throw new Refusal('message is too long');
  if (/[\ue000\ue001]|undefined|NaN|\{\$|\[object/.test(plain)) throw new Refusal(`a placeholder leaked: ${plain}`);
  return plain;
}

function checkMarkup(markup) {
  const buttons = markup?.inline_keyboard?.flat() ?? [];
  if (buttons.length > 100 || markup?.inline_keyboard?.some((row) => row.length > 8))
    throw new Refusal('reply markup is too long');
  for (const { text, callback_data: data, url, copy_text: copy } of buttons) {
    if (!text?.isWellFormed()) throw new Refusal('strings must be encoded in UTF-8');
    if (copy && !(copy.text?.length > 0 && copy.text.length <= 256)) throw new Refusal('BUTTON_COPY_TEXT_INVALID');
    if (!text || (!data && !url && !copy) || Buffer.byteLength(data ?? '') > 64)
      throw new Refusal('BUTTON_DATA_INVALID');
    if (/\?start=/.test(url ?? '') && !/\?start=[\w-]{1,64}$/.test(url)) throw new Refusal('BUTTON_URL_INVALID');
  }
  return markup;
}

function parseBody(type, body) {
  const boundary = /boundary=(.+)$/.exec(type ?? '')?.[1];
  if (!boundary) return body.length > 0 ? JSON.parse(body.toString()) : {};
  const payload = {};
  for (const part of body.toString('latin1').split(`--${boundary}`).slice(1, -1)) {
    const split = part.indexOf('\r\n\r\n');
    const [head, content] = [
      Buffer.from(part.slice(0, split), 'latin1').toString(),
      Buffer.from(part.slice(split + 4, -2), 'latin1'),
    ];
    const name = /name="([^"]+)"/.exec(head)[1];
    if (/filename=/.test(head)) payload.upload = { name: /filename=(.*)/.exec(head)[1], content };
    else
      payload[name] = /^(chat_id|message_thread_id|reply_parameters|reply_markup)$/.test(name)
        ? JSON.parse(content.toString())
        : content.toString();
  }
  return payload;
}

export class Telegram {
  calls = [];
  /** The bot's messages as they stand, the last one touched last. */
  messages = [];
  refusals = [];
  updates = [];
  files = new Map();
  admins = new Set();
  /** Admins who write as their group. */
  anonymous = new Set();
  /** Chats that forbid files; that will not say who is an admin; that a guest message came from; and new ids by the old. */
  noFiles = new Set();
  secretive = new Set();
  foreign = new Set();
  migrated = new Map();
  /** 'hang', 'reset' or a status, in place of the answer to each call that it picks. */
  fault = (_method, _payload) => undefined;
  /** May return a response of its own, or delay the usual one. */
  intercept = async (_method, _payload) => undefined;
  nextId = 100;

  post(payload, fields) {
    const { chat_id, message_thread_id: topic, reply_markup, reply_parameters } = payload;
    const message = {
      message_id: this.nextId++,
      date: 1,
      from: BOT,
      chat: { id: chat_id },
      topic,
      quoted: reply_parameters?.message_id,
      reply_markup: checkMarkup(reply_markup),
      ...fields,
    };
    this.messages.push(message);
    return message;
  }

  edit({ chat_id, message_id, reply_markup }, text) {
    const message = this.messages.find((one) => one.message_id === message_id && one.chat.id === chat_id);
    if (!message) throw new Refusal('message to edit not found');
    if (message.reply_markup?.force_reply) throw new Refusal("message can't be edited");
    const changes = { text: text ?? message.text, reply_markup: checkMarkup(reply_markup) };
    if (JSON.stringify(changes) === JSON.stringify({ text: message.text, reply_markup: message.reply_markup }))
      throw new Refusal('message is not modified');
    this.messages = [...this.messages.filter((one) => one !== message), Object.assign(message, changes)];
    return message;
  }

  sendFile(payload, field) {
    const id = payload.upload ? `file-${this.nextId++}` : payload[field];
    if (payload.upload) this.files.set(id, payload.upload.content);
    if (!this.files.has(id)) throw new Refusal('wrong file identifier');
    const file = { file_id: id, file_name: payload.upload?.name };
    return this.post(payload, {
      text: visible(payload.caption, payload.parse_mode, 1024),
      [field]: field === 'photo' ? [file] : file,
    });
  }

  checkArticle({ id, title, input_message_content: content, reply_markup }) {
    if (!title || Buffer.byteLength(id) > 64) throw new Refusal('RESULT_ID_INVALID');
    visible(content.message_text, content.parse_mode, 4096);
    checkMarkup(reply_markup);
  }

  async getUpdates({ offset = 0, timeout }) {
    this.updates = this.updates.filter((update) => update.update_id >= offset);
    for (let waited = 0; timeout && waited < 20 && this.updates.length === 0; waited++) await sleep(10);
    return this.updates.slice(0, 100);
  }

  member(id) {
    const is_anonymous = this.anonymous.has(id);
    return { status: is_anonymous || this.admins.has(id) ? 'administrator' : 'member', is_anonymous, user: { id } };
  }

  /** What a chat's own state makes of a call to it. */
  barrier(method, { chat_id: chat }) {
    const migrate_to_chat_id = this.migrated.get(chat);
    if (migrate_to_chat_id)
      return failure(400, 'Bad Request: group chat was upgraded to a supergroup chat', { migrate_to_chat_id });
    if (this.foreign.has(chat)) return failure(400, 'Bad Request: chat not found');
    if (this.secretive.has(chat) && /^getChat/.test(method)) return failure(400, 'Bad Request: CHAT_ADMIN_REQUIRED');
    const kind = { sendDocument: 'documents', sendPhoto: 'photos' }[method];
    return kind && this.noFiles.has(chat)
      ? failure(400, `Bad Request: not enough rights to send ${kind} to the chat`)
      : undefined;
  }

  result(method, payload) {
    const text = () => visible(payload.text, payload.parse_mode, 4096);
    if (method === 'answerInlineQuery') for (const article of payload.results) this.checkArticle(article);
    if (method === 'answerGuestQuery') this.checkArticle(payload.result);
    if (
      method.endsWith('Description') &&
      (payload.description?.length > 512 || payload.short_description?.length > 120)
    )
      throw new Refusal('DESCRIPTION_INVALID');
    if (method === 'answerCallbackQuery' && payload.text?.length > 200) throw new Refusal('MESSAGE_TOO_LONG');
    const methods = {
      getMe: () => BOT,
      getUpdates: () => this.getUpdates(payload),
      sendMessage: () => this.post(payload, { text: text() }),
      editMessageText: () => this.edit(payload, text()),
      editMessageReplyMarkup: () => this.edit(payload),
      sendDocument: () => this.sendFile(payload, 'document'),
      sendPhoto: () => this.sendFile(payload, 'photo'),
      getFile: () => ({ file_id: payload.file_id, file_path: payload.file_id }),
      getChatMember: () => this.member(payload.user_id),
      getChatAdministrators: () => [...this.admins].map((id) => this.member(id)),
    };
    return methods[method]?.() ?? true;
  }

  /** Answers one HTTP request, whichever server took it. */
  async respond(path, type, body) {
    const [, isFile, token, method] = /^(\/file)?\/bot([^/]+)\/(.+)$/.exec(path);
    const payload = parseBody(type, body);
    if (!isFile) this.calls.push({ method, payload });
    const fault = this.fault(isFile ? 'download' : method, payload);
    if (fault === 'hang') return new Promise(() => undefined);
    if (fault) return { status: fault === 'reset' ? 599 : fault, body: '<html>Bad Gateway</html>' };
    if (isFile) return { status: this.files.has(method) ? 200 : 404, body: this.files.get(method) ?? '' };
    let response = token === TOKEN ? await this.intercept(method, payload) : failure(401, 'Unauthorized');
    try {
      response ??= this.barrier(method, payload) ?? { ok: true, result: await this.result(method, payload) };
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      if (!/not modified|not found|be edited|wrong file/.test(error.message)) this.refusals.push(error.message);
      response = failure(400, `Bad Request: ${error.message}`);
    }
    return { status: response.error_code ?? 200, body: JSON.stringify(response) };
  }

  /** Serves the same on loopback, for a bot in another process. */
  async listen() {
    const server = createServer(async (request, response) => {
      const chunks = await request.toArray().catch(() => undefined);
      if (!chunks) return;
      const { status, body } = await this.respond(request.url, request.headers['content-type'], Buffer.concat(chunks));
      if (status === 599) response.destroy();
      else response.writeHead(status).end(body);
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    this.close = () => server.close().closeAllConnections();
    return `http://127.0.0.1:${server.address().port}`;
  }

  textsIn(chat) {
    return this.messages.filter((message) => message.chat.id === chat).map((message) => message.text);
  }

  callsOf(method) {
    return this.calls.filter((call) => call.method === method).map((call) => call.payload);
  }
}
