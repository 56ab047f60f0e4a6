// The note speaks as its author, where the chat speaks as the bot.

import type { SolvedDrive } from '../../core/drive/index.js';
import { driveOf, type Result } from '../../core/solve/index.js';
import { isHoist } from '../picture/machines.js';
import { roman } from '../symbols.js';
import { type Language, Words, wordsFor } from '../words.js';

/**
 * In place of a message `x`, takes `author-<setting>-x` for the first of its settings that has one, or else `author-x`.
 * It numbers shafts as the scheme does.
 */
class AuthorWords extends Words {
  private readonly prefixes: string[];
  private readonly chosen = new Map<string, string>();

  constructor(language: Language, settings: string[]) {
    super(language);
    this.prefixes = [...settings.map((setting) => `author-${setting}-`), 'author-', ''];
  }

  override find(id: string, args?: Record<string, string | number>): string | undefined {
    const number = /^sym-[nwPT]_(\.|$)/.test(id) && Number(args?.index);
    const own = number ? { index: roman(number), shaft: roman(number) } : args;
    const shared = wordsFor(this.language);
    const known = this.chosen.get(id);
    if (known) return shared.find(known, own);
    for (const prefix of this.prefixes) {
      const text = shared.find(prefix + id, own);
      if (text === undefined) continue;
      this.chosen.set(id, prefix + id);
      return text;
    }
    return undefined;
  }
}

/** What the same symbols are called depends on what is driven, and on what decides the motor's power. */
function settingsOf({ request, steps, selection }: SolvedDrive): string[] {
  const machine = isHoist(request) ? 'hoist' : request.teeth ? 'sprocket' : 'drum';
  const isFactored = selection.best.steps.some(({ symbol, inputs = {} }) => symbol === 'Pmin' && 'Tn' in inputs);
  return [
    machine,
    ...(isFactored ? ['worm'] : []),
    ...(steps.some(({ symbol }) => symbol === 'Pleast') ? ['least'] : []),
    'drive',
  ];
}

export function authorWords(language: Language, result: Result): Words {
  const drive = driveOf(result);
  return new AuthorWords(language, drive ? settingsOf(drive) : []);
}
