import { Composer } from 'grammy';
import { METHODS } from '../../core/methods/index.js';
import { METHOD_IDS } from '../../core/request/index.js';
import { valueText } from '../../report/inputs.js';
import { bold, paragraphs } from '../../report/markup.js';
import { capitalize, LANGUAGES, languageOf, wordsFor } from '../../report/words.js';
import { tapperRights } from '../admins.js';
import { button, inRows } from '../callbacks.js';
import type { BotContext } from '../context.js';
import { acknowledge, show, tell } from '../replies.js';
import type { Settings } from '../storage/formats.js';

const BOOK_METHODS = METHOD_IDS.filter((id) => !METHODS[id].series);

function showSettings(ctx: BotContext, { language, method, market = false }: Settings, at?: number): Promise<number> {
  const w = wordsFor(language ?? languageOf(ctx.from?.language_code));
  const languageName = (code: Settings['language']): string =>
    code ? wordsFor(code).t('language-name') : w.t('settings-auto-language');
  const methodName = (id: Settings['method']): string =>
    id ? valueText(w, 'method', id) : w.t('settings-auto-method');
  const label = (text: string, isCurrent: boolean): string => (isCurrent ? '✓ ' : '') + capitalize(text);
  const text = paragraphs(
    bold(w.t(ctx.isGroup ? 'settings-group' : 'settings')),
    [
      w.t('settings-language', { value: languageName(language) }),
      w.t('settings-method', { value: methodName(method) }),
      w.t('settings-method-hint'),
    ],
    [w.t('settings-market', { value: valueText(w, 'market', market) }), w.t('settings-market-hint')],
  );
  return show(ctx, at, text, [
    [...LANGUAGES, undefined].map((code) =>
      button(label(languageName(code), code === language), 'setting', 'language', code ?? 'auto'),
    ),
    ...inRows(
      [...BOOK_METHODS, undefined].map((id) =>
        button(label(methodName(id), id === method), 'setting', 'method', id ?? 'auto'),
      ),
    ),
    [false, true].map((isOn) =>
      button(label(w.t(`settings-market-${isOn}`), isOn === market), 'setting', 'market', isOn ? 'on' : 'off'),
    ),
    [button(w.t('binding-button'), 'binding', '', '', 'open')],
  ]);
}

/** One's own settings in private; the group's in a group, where only admins change them. */
export const settings = new Composer<BotContext>();

settings.use(async (ctx, next) => {
  const current = ctx.groupSettings ?? ctx.settings;
  if (ctx.commandName === 'settings') return showSettings(ctx, current);
  if (ctx.callback?.[0] !== 'setting') return next();
  if (ctx.isGroup) {
    const rights = await tapperRights(ctx);
    if (!rights?.isAdmin) return tell(ctx, ctx.w.t(rights ? 'settings-admins' : 'settings-no-rights'));
  }
  await acknowledge(ctx);
  const [, name, value] = ctx.callback;
  const chosen = {
    language: LANGUAGES.find((code) => code === value),
    method: BOOK_METHODS.find((id) => id === value),
    market: value === 'on' || undefined,
  };
  const changed: Settings = { ...current, [name]: chosen[name] };
  ctx.records.saveSettings(ctx.isGroup ? `${ctx.chat?.id}` : ctx.sender, changed);
  return showSettings(ctx, changed, ctx.msg?.message_id);
});
