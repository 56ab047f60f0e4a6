// A note's title page, contents and frame, and the names on them. They are each user's own, in a group too.
import { Composer } from 'grammy';
import { readText } from '../../core/text/index.js';
import { bold, paragraphs } from '../../report/markup.js';
import { type Binding, LONGEST, NAMES, type Name, SHEETS, withPlaceForNames } from '../../report/note/binding.js';
import { tapperLine } from '../admins.js';
import { button, inRows } from '../callbacks.js';
import { open } from '../cards.js';
import type { BotContext } from '../context.js';
import { draftKey } from '../conversation.js';
import { repliedTo } from '../middleware/address.js';
import { sendNote } from '../note.js';
import { acknowledge, chatIdOf, type Keyboard, send, show, tell } from '../replies.js';
import type { Settings } from '../storage/formats.js';

function save(ctx: BotContext, changes: Partial<Settings>): void {
  ctx.settings = { ...ctx.settings, ...changes };
  ctx.records.saveSettings(ctx.sender, ctx.settings);
}

async function showPanel(ctx: BotContext, calculation: string, at?: number): Promise<number> {
  const { w, sender } = ctx;
  const { binding = {} } = ctx.settings;
  const action = (label: string, what: string): Keyboard[0][0] => button(label, 'binding', sender, calculation, what);
  const given = NAMES.flatMap((name) => (binding[name] ? `${w.t(`binding-${name}`)}: ${binding[name]}` : []));
  const text = paragraphs([await tapperLine(ctx), bold(w.t('binding'))], given, w.t('binding.hint'));
  return show(ctx, at, text, [
    ...SHEETS.map((sheet) => [action(`${binding[sheet] ? '✅' : '⬜'} ${w.t(`binding-${sheet}`)}`, sheet)]),
    ...inRows(NAMES.map((name) => action(`${binding[name] ? '✓' : '✎'} ${w.t(`binding-${name}`)}`, name))),
    ...(given.length > 0 ? [[action(w.t('binding-erase'), 'erase')]] : []),
    ...(calculation ? [[action(w.t('binding-send'), 'send')]] : []),
  ]);
}

async function ask(ctx: BotContext, name: Name, calculation: string, complaint?: string): Promise<void> {
  const { w } = ctx;
  const question = [complaint, w.t(`binding-${name}.ask`), ctx.settings.binding?.[name] && w.t('binding-clear')];
  const prompt = await send(ctx, paragraphs(await tapperLine(ctx), question), {
    force_reply: true,
    selective: ctx.isGroup,
  });
  save(ctx, { naming: { name, chat: chatIdOf(ctx), prompt, calculation } });
}

async function onTap(ctx: BotContext, whose: string, calculation: string, what: string): Promise<unknown> {
  if (whose && whose !== ctx.sender) return tell(ctx, ctx.w.t('foreign-button'));
  const opened = what === 'send' && (await open(ctx, calculation));
  await acknowledge(ctx);
  if (what === 'send') return opened && sendNote(ctx, opened);
  const { binding = {} } = ctx.settings;
  const name = NAMES.find((one) => one === what);
  if (name) return ask(ctx, name, calculation);
  const sheet = SHEETS.find((one) => one === what);
  if (sheet) save(ctx, { binding: { ...binding, [sheet]: !binding[sheet] } });
  if (what === 'erase') save(ctx, { binding: Object.fromEntries(SHEETS.map((one) => [one, binding[one]])) });
  return showPanel(ctx, calculation, whose ? ctx.msg?.message_id : undefined);
}

/** One word such as "МТ-20-1", whose letters may happen to name a quantity. */
const CODE = /^\p{L}[\p{L}\d]*[-–.][^\s=]+$/u;

/** A text with a figure of a duty is a request wherever it is typed. Outside a reply, so is any that the reader takes. */
function isRequest(text: string, name: Name, isReply: boolean): boolean {
  if ((name === 'group' || name === 'code') && CODE.test(text)) return false;
  const { values } = readText(text);
  const hasFigure = /\d/.test(text) && Object.values(values).some((value) => typeof value === 'number');
  return hasFigure || 'designation' in values || (!isReply && name !== 'topic' && Object.keys(values).length > 0);
}

/** A reply to the question; or, in private and with no dialogue waiting, the very next text. */
async function isAnswer(ctx: BotContext, { name, prompt }: NonNullable<Settings['naming']>): Promise<boolean> {
  if (!ctx.message?.text || !ctx.said || ctx.commandName) return false;
  const replied = repliedTo(ctx);
  const isNext = replied === undefined && !ctx.isGroup && !(await ctx.records.draft(draftKey(ctx)));
  return (replied === prompt || isNext) && !isRequest(ctx.said, name, !isNext);
}

function onAnswer(ctx: BotContext, name: Name, calculation: string): Promise<unknown> {
  const text = ctx.said.replace(/[\s\p{Cc}]+/gu, ' ').trim();
  if (text.length > LONGEST[name])
    return ask(ctx, name, calculation, ctx.w.t('binding-too-long', { most: `${LONGEST[name]}` }));
  const changed: Binding = { ...ctx.settings.binding, [name]: /^[-–—]?$/.test(text) ? undefined : text };
  save(ctx, { binding: withPlaceForNames(changed) });
  return showPanel(ctx, calculation);
}

export const binding = new Composer<BotContext>();

binding.use(async (ctx, next) => {
  const { naming } = ctx.settings;
  // A question is open for one message or tap, whatever that turns out to be.
  if (naming && naming.chat === ctx.chat?.id) {
    save(ctx, { naming: undefined });
    if (await isAnswer(ctx, naming)) return onAnswer(ctx, naming.name, naming.calculation);
  }
  if (ctx.callback?.[0] !== 'binding') return next();
  const [, whose, calculation, what] = ctx.callback;
  return onTap(ctx, whose, calculation, what);
});
