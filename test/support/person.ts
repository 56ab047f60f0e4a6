import { BOT } from './telegram.js';

export const labels = (message) => (message.reply_markup?.inline_keyboard ?? []).flat().map((button) => button.text);

/** Someone in a chat. Each action resolves, once `deliver` does, to the bot's last message in that chat. */
export class Person {
  constructor(telegram, deliver, id, { language = 'ru', chat = { id, type: 'private' }, topic, senderChat } = {}) {
    Object.assign(this, { telegram, deliver, chat, topic, senderChat });
    this.from = { id, is_bot: false, first_name: `User <${id}>`, language_code: language };
  }

  get last() {
    return this.telegram.messages.findLast((message) => message.chat.id === this.chat.id);
  }

  get alert() {
    return this.telegram.callsOf('answerCallbackQuery').at(-1)?.text;
  }

  place(message) {
    return {
      ...message,
      chat: this.chat,
      ...(this.topic && { is_topic_message: true, message_thread_id: this.topic }),
    };
  }

  async update(fields) {
    this.lastUpdate = { update_id: this.telegram.nextId++, ...fields };
    await this.deliver(this.lastUpdate);
    return this.last;
  }

  send(fields) {
    const from = this.senderChat ? { id: 1087968824, is_bot: true, first_name: 'Group' } : this.from;
    this.sent = this.place({
      message_id: this.telegram.nextId++,
      date: Math.floor(Date.now() / 1000),
      from,
      sender_chat: this.senderChat,
      ...fields,
    });
    return this.update({ message: this.sent });
  }

  say(text) {
    return this.send({ text });
  }

  reply(message, text) {
    return this.send({
      text,
      reply_to_message: { message_id: message.message_id, from: BOT, reply_markup: message.reply_markup },
    });
  }

  edit(original, text) {
    return this.update({ edited_message: { ...original, text } });
  }

  press(data, message = this.last) {
    const query = {
      id: `${this.telegram.nextId}`,
      from: this.from,
      chat_instance: '1',
      data,
      message: this.place({ message_id: message.message_id, date: 1, from: BOT }),
    };
    return this.update({ callback_query: query });
  }

  tap(label, message = this.last) {
    const buttons = message.reply_markup?.inline_keyboard?.flat() ?? [];
    const button = buttons.find(({ text }) => text === label) ?? buttons.find(({ text }) => text.includes(label));
    if (!button) throw new Error(`No button "${label}" among ${labels(message)} under: ${message.text}`);
    return this.press(button.callback_data, message);
  }

  /** Types each step, or taps it if it starts with #. */
  async run(...steps) {
    for (const step of steps) await (step.startsWith('#') ? this.tap(step.slice(1)) : this.say(step));
    return this.last;
  }

  upload(name, content, fields = {}) {
    const file_id = `upload-${this.telegram.nextId++}`;
    this.telegram.files.set(file_id, Buffer.from(content));
    return this.send({ document: { file_id, file_name: name, file_size: content.length }, ...fields });
  }
}
