// A message about a card: a change to it, another unit on its duty, or a question that one of its views answers.

import { findSeries } from '../../core/catalog/index.js';
import { decodeDesignation } from '../../core/designation/index.js';
import { DEFAULTS, type Task } from '../../core/request/index.js';
import {
  checkOnSameDuty,
  nextSizeOf,
  numberedSizeOf,
  type Result,
  replacementOnSameDuty,
  selectionOnSameDuty,
  solve,
  subjectOf,
} from '../../core/solve/index.js';
import { mayBeCondition, type Reading, readChange, readComplaint, readSizeNumber } from '../../core/text/index.js';
import { oilLines } from '../../report/chat/advice.js';
import { echoAll, inputName } from '../../report/inputs.js';
import { italic, paragraphs } from '../../report/markup.js';
import type { Words } from '../../report/words.js';
import { VIEWS } from '../callbacks.js';
import { keep, type Opened, open, showCard } from '../cards.js';
import type { BotContext } from '../context.js';
import { beginDraft, conclude, sourceOf } from '../conversation.js';
import { hasLoadAndSpeed, isComplete } from '../dialogue/plan.js';
import { absorb, advance, saysSomething } from '../dialogue/step.js';
import { send } from '../replies.js';
import type { Calculation, Link } from '../storage/formats.js';
import { showView } from './views.js';

export type Stored = Omit<Opened, 'result'>;

const CHOICE = /^(type|series|exclude|gearmotor|layout|prefer|replaces)$/;

/** A task of its own says so, is whole, or has both a load and a speed with no «а если» before them. */
export function isNewTask(reading: Reading, last?: Task): boolean {
  // «F=4 кН, v=0,8 м/с» is the same drive with other figures, unless it names a scheme or a machine.
  const isSameDrive =
    last?.kind === 'drive' && reading.kind === 'drive' && !('scheme' in reading.values || 'load' in reading.values);
  return (
    reading.intent === 'new' || (hasLoadAndSpeed(reading) && !reading.isWhatIf && !isSameDrive) || isComplete(reading)
  );
}

/** People talk under a group's card, and the figures in their talk are no change to it. */
export const isRemark = (reading: Reading): boolean =>
  reading.isChatty === true && !reading.isWhatIf && !isComplete(reading);

/** "а если 600 Нм": the same calculation with that changed, as the sender's own. False if the text changes nothing. */
export async function onChange(
  ctx: BotContext,
  { task, unread, inferred }: Calculation,
  edited?: Link,
): Promise<boolean> {
  const base = edited?.base ?? { prefer: DEFAULTS.prefer, ...task.values };
  const isLoadStated = !inferred.some(({ code }) => code === 'load-from-machine');
  const reading = readChange(ctx.said, { kind: task.kind, values: base }, isLoadStated);
  if (!saysSomething(reading)) return false;
  ctx.deps.meter?.read(reading.unread.length > 0);
  const draft = beginDraft(ctx, 'quick', reading.kind, {
    task: { kind: reading.kind, values: base },
    unread: edited ? [] : unread.filter(mayBeCondition),
    inferred,
    source: sourceOf(ctx, reading, base),
    replaces: edited && { calculation: edited.calculation, card: edited.card },
  });
  const cleared = (reading.cleared ?? []).filter((key) => key in base);
  const list = [
    ...echoAll(ctx.w, reading.values),
    ...cleared.map((key) => ctx.w.t('change-cleared', { name: inputName(ctx.w, key) })),
  ].join(', ');
  await conclude(ctx, absorb(draft, reading), list && italic(ctx.w.t('changed', { list })));
  return true;
}

async function onOtherSize(ctx: BotContext, opened: Opened, step: 1 | -1, sizes = 1): Promise<void> {
  const { calculation, result } = opened;
  const unit = subjectOf(result);
  const designation = unit && nextSizeOf(result, unit, step);
  const task = designation && checkOnSameDuty(result, designation);
  if (task && sizes > 1) await onOtherSize(ctx, { ...opened, result: solve(task) }, step, sizes - 1);
  else if (task) await showCard(ctx, keep(ctx, solve(task), { ...calculation, shown: undefined }));
  else
    await send(
      ctx,
      unit ? ctx.w.t(step > 0 ? 'no-larger' : 'no-smaller', { size: unit.size }) : ctx.w.t('no-unit-yet'),
    );
}

/** «а 063 пойдёт?». False if the card's series has no such size. */
async function onNumberedSize(ctx: BotContext, calculation: Calculation): Promise<boolean> {
  const number = readSizeNumber(ctx.said);
  if (number === undefined) return false;
  const result = solve(calculation.task);
  const unit = subjectOf(result);
  const designation = unit && numberedSizeOf(unit, number);
  const task = designation && checkOnSameDuty(result, designation);
  if (task) await showCard(ctx, keep(ctx, solve(task), { ...calculation, shown: undefined }));
  return Boolean(task);
}

/** Shows again the sender's calculation from before the one with this id. */
async function onUndo(ctx: BotContext, id: string): Promise<void> {
  const { history } = ctx.settings;
  const earlier = history.includes(id) ? history[history.indexOf(id) + 1] : undefined;
  const opened = earlier ? await open(ctx, earlier) : undefined;
  if (opened) await showCard(ctx, keep(ctx, opened.result, opened.calculation, id));
  else if (!earlier) await send(ctx, ctx.w.t('nothing-earlier'));
}

function oilText(w: Words, result: Result): string {
  const unit = subjectOf(result);
  const lack = findSeries(unit?.series)?.market ? 'no-oil-market' : 'no-oil';
  return unit ? paragraphs(oilLines(w, result, unit)) || w.t(lack, { size: unit.size }) : w.t('no-unit-yet');
}

/** Whether a message asks to replace some unit other than the card's own: that is a task by itself. */
function replacesAnother({ values }: Reading, { task, shown }: Calculation): boolean {
  if (values.replaces === undefined) return false;
  const named = decodeDesignation(`${values.replaces}`);
  return ![shown, task.values.designation, task.values.replaces].some((name) => {
    const { size, ratio, outputSpeed } = decodeDesignation(`${name ?? ''}`);
    return (
      size !== undefined &&
      size === named.size &&
      (named.ratio ?? ratio) === ratio &&
      (named.outputSpeed ?? outputSpeed) === outputSpeed
    );
  });
}

/** «чем заменить?» or «греется», after the check of a unit or the choice of its replacement. */
async function onComplaint(ctx: BotContext, calculation: Calculation, { values }: Reading): Promise<boolean> {
  const { task: last, unread, inferred } = calculation;
  const isAbout = (last.kind === 'check' || 'replaces' in last.values) && Object.keys(values).length === 0;
  const complaint = isAbout && readComplaint(ctx.said);
  if (!complaint) return false;
  const { kind, values: duty } =
    ('replaces' in last.values ? selectionOnSameDuty(last) : replacementOnSameDuty(last)) ?? last;
  await conclude(
    ctx,
    advance(beginDraft(ctx, 'quick', kind, { task: { kind, values: { ...duty, ...complaint } }, unread, inferred })),
  );
  return true;
}

/** `reading` is of the message by itself. False if it says nothing about the card. */
export async function followUp(ctx: BotContext, { id, calculation }: Stored, reading: Reading): Promise<boolean> {
  if (replacesAnother(reading, calculation)) return false;
  if (await onComplaint(ctx, calculation, reading)) return true;
  if (await onNumberedSize(ctx, calculation)) return true;
  const { designation } = reading.values;
  const opened = (): Opened => ({ id, calculation, result: solve(calculation.task) });
  const { intent } = reading;
  // After a check, a wish about the kind of unit asks for a choice again.
  const isChoice = intent === 'pick' || Object.keys(reading.values).some((key) => CHOICE.test(key));
  const task =
    designation === undefined
      ? isChoice && selectionOnSameDuty(calculation.task)
      : checkOnSameDuty(opened().result, `${designation}`, 'capacity' in reading.values);
  if (await onChange(ctx, task ? { ...calculation, task } : calculation)) return true;
  const view = VIEWS.find((name) => name === intent);
  if (intent === 'larger' || intent === 'smaller')
    await onOtherSize(ctx, opened(), intent === 'larger' ? 1 : -1, reading.sizes);
  else if (intent === 'oil') await send(ctx, oilText(ctx.w, opened().result));
  else if (intent === 'pick' && task) await showCard(ctx, keep(ctx, solve(task), { ...calculation, shown: undefined }));
  else if (intent === 'undo') await onUndo(ctx, id);
  else if (intent === 'thanks' && !ctx.isGroup) await send(ctx, ctx.w.t('welcome'));
  else if (view && !subjectOf(opened().result)) await send(ctx, ctx.w.t('no-unit-yet'));
  else if (view) await showView(ctx, opened(), view);
  else return false;
  return true;
}
