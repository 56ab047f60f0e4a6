import type { Api } from 'grammy';
import { LANGUAGES, wordsFor } from '../report/words.js';
import { COMMANDS } from './middleware/address.js';

/** The command menu and the descriptions: Russian for the languages that get Russian, and English for the rest. */
export async function registerProfile(api: Api): Promise<void> {
  for (const language of LANGUAGES) {
    const w = wordsFor(language);
    const commands = COMMANDS.map((command) => ({ command, description: w.t(`command-${command}`) }));
    const codes = language === 'ru' ? (['ru', 'be', 'uk', 'kk'] as const) : (['en', undefined] as const);
    for (const language_code of codes) {
      await api.setMyCommands(commands, { language_code });
      await api.setMyDescription(w.t('profile', { sample: w.t('sample-request') }), { language_code });
      await api.setMyShortDescription(w.t('profile-short'), { language_code });
    }
  }
}
