import { Composer } from 'grammy';
import { flatten, INPUTS, type Task } from '../../core/request/index.js';
import { subjectOf } from '../../core/solve/index.js';
import { inputName, valueText, valueWithUnit } from '../../report/inputs.js';
import { symbolText, variableName } from '../../report/symbols.js';
import type { Words } from '../../report/words.js';
import { button, inRows } from '../callbacks.js';
import { cardButtons, keep, type Opened, open, showCard } from '../cards.js';
import type { BotContext } from '../context.js';
import { beginDraft, conclude } from '../conversation.js';
import { menuOf } from '../dialogue/menu.js';
import { acknowledge, type Keyboard, setButtons } from '../replies.js';

function inputLabel(w: Words, { result }: Opened, key: string): string {
  const subject = subjectOf(result);
  const taken = subject ? flatten({ design: subject.design, factors: subject.factors }) : {};
  const value = result.task.values[key] ?? taken[key];
  const symbol = key.startsWith('factors.') ? key.slice('factors.'.length) : undefined;
  if (symbol && subject && value !== undefined)
    return `${symbolText(w, symbol)} = ${valueText(w, key, value)}: ${variableName(w, symbol, subject.steps)}`;
  return value === undefined || key === 'scheme'
    ? inputName(w, key)
    : `${inputName(w, key)}: ${key === 'hoursPerDay' ? valueText(w, key, value) : valueWithUnit(w, key, value)}`;
}

function menuButtons(w: Words, opened: Opened, section: string): Keyboard {
  if (section === 'close') return cardButtons(w, opened);
  const menu = menuOf(opened.result);
  const keys = menu.find(([name]) => name === section)?.[1];
  const buttons = keys
    ? keys.map((key) => button(inputLabel(w, opened, key), 'edit', opened.id, key))
    : menu.map(([name]) => button(w.t(`section-${name}`), 'menu', opened.id, name));
  return [...inRows(buttons), [button(w.t('button-back'), 'menu', opened.id, keys ? 'all' : 'close')]];
}

/** A factor's symbol means something only within one type's method, so changing one fixes the type; among market series, the series. */
function taskToEdit({ result }: Opened, key: string): Task {
  const { task } = result;
  const { type, series } = subjectOf(result) ?? {};
  const isAmongOthers = series && task.values.market && !('series' in task.values);
  if (isAmongOthers && key.startsWith('factors.')) return { ...task, values: { ...task.values, series } };
  const isOpen = task.kind !== 'check' && !['type', 'series', 'gearmotor'].some((name) => name in task.values);
  return type && isOpen && key.startsWith('factors.') ? { ...task, values: { ...task.values, type } } : task;
}

/** "Change": a menu on the card, then one question in the card's place. */
export const change = new Composer<BotContext>();

change.use(async (ctx, next) => {
  if (ctx.callback?.[0] !== 'menu' && ctx.callback?.[0] !== 'edit') return next();
  const [action, id, name] = ctx.callback;
  const card = ctx.callbackQuery?.message?.message_id;
  if (card === undefined || (action === 'edit' && !INPUTS.has(name))) return next();
  const opened = await open(ctx, id);
  await acknowledge(ctx);
  if (!opened) return;
  const { calculation, result } = opened;
  if (ctx.isGroup && calculation.owner !== ctx.sender) {
    const copy = keep(ctx, result, calculation);
    await showCard(
      ctx,
      copy,
      undefined,
      menuButtons(ctx.w, copy, action === 'menu' && name !== 'close' ? name : 'all'),
    );
  } else if (action === 'menu') {
    const keyboard = menuButtons(ctx.w, opened, name);
    if (!(await setButtons(ctx, card, keyboard))) await showCard(ctx, opened, undefined, keyboard);
  } else {
    const { unread, inferred } = calculation;
    const replaces = { calculation: id, card, series: subjectOf(result)?.series };
    const draft = beginDraft(ctx, 'edit', result.kind, {
      task: taskToEdit(opened, name),
      asking: name,
      unread,
      inferred,
      replaces,
    });
    await conclude(ctx, { state: 'asking', draft });
  }
});
