// The note speaks as its author, where the chat speaks as the bot.
import { roman } from '../symbols.js';
import { type Language, Words } from '../words.js';

/** Takes `author-<id>` in place of any message that has one, and numbers shafts as the scheme does. */
class AuthorWords extends Words {
  override find(id: string, args?: Record<string, string | number>): string | undefined {
    const number = /^sym-[nwPT]_(\.|$)/.test(id) && Number(args?.index);
    const own = number ? { index: roman(number), shaft: roman(number) } : args;
    return super.find(`author-${id}`, own) ?? super.find(id, own);
  }
}

const voices = new Map<Language, Words>();

export function authorWords(language: Language): Words {
  const words = voices.get(language) ?? new AuthorWords(language);
  voices.set(language, words);
  return words;
}
