// A set of variants, from its text to its two files.

import type { Notice } from '../../../core/explain/index.js';
import type { Candidate } from '../../../core/selection/index.js';
import { driveOf, missingKeys, notesOf, type Result } from '../../../core/solve/index.js';
import { type Brief, drawVariants, readBrief, type Shortfall, type Variant } from '../../../core/variants/index.js';
import { unreadLine } from '../../chat/card.js';
import { doubtLine } from '../../chat/doubts.js';
import { echoAll, inputName, valueText, valueWithUnit } from '../../inputs.js';
import { paragraphs } from '../../markup.js';
import { isWarning, noticeLine, noticeText } from '../../notices.js';
import { uncapitalize, type Words } from '../../words.js';
import { writeKey } from './answers.js';
import { inputsIn } from './columns.js';
import { writeHandout } from './handout.js';
import { type SettledOrder, settleOrder, type VariantsOrder } from './order.js';

export interface VariantSet extends SettledOrder {
  handout: Uint8Array;
  key: Uint8Array;
}

/** Every answer has these once an open gear, a flat belt or self-locking is asked for: they tell of no fault. */
const INHERENT: readonly Notice['code'][] = ['least-wheel', 'most-pull', 'self-locking'];

/** Everything else that a card would mark with a warning sign. */
function warningsOf(result: Result, { checks }: Candidate): Notice[] {
  const ofParts = driveOf(result)?.stages.flatMap(({ part }) => part?.notes ?? []) ?? [];
  const warned = checks.filter(({ status }) => status === 'warn');
  return [
    ...[...notesOf(result), ...ofParts].filter((note) => isWarning(note) && !INHERENT.includes(note.code)),
    ...warned.map(({ id }): Notice => ({ code: 'variants-warned', check: id })),
  ];
}

function shortfallLines(w: Words, { found, why, example }: Shortfall, count: number): string[] {
  const lines = [`${w.t('variants-short', { count: `${count}`, found: `${found}` })} ${w.t(`variants-short-${why}`)}`];
  if (!example) return lines;
  const { result, fault } = example;
  const missing = missingKeys(result).map((key) => uncapitalize(inputName(w, key)));
  if (missing.length > 0) return [w.t('card-missing', { fields: missing.join(', ') })];
  const reason = fault ? [noticeText(w, fault)] : [];
  if (found === 0 && result.answer.status === 'invalid') return reason;
  return [...lines, w.t('variants-short-example', { given: echoAll(w, result.task.values).join(', ') }), ...reason];
}

/** How the text was understood, by what the variants hold. */
function summaryOf(w: Words, brief: Brief, variants: Variant[], { count, seed, isCountAssumed }: SettledOrder): string {
  const section = (id: string, keys: string[]): string[] =>
    keys.length > 0 ? [w.t(id), ...keys.map((key) => `• ${inputName(w, key)}: ${spanOf(w, key, variants)}`)] : [];
  const ranged = brief.spreads.map(({ key }) => key);
  const chosen = inputsIn(variants).filter((key) => !(key in brief.values) && !ranged.includes(key));
  const held = variants.map(({ result }) => result.task.values);
  const same = Object.entries(held[0] ?? {}).filter(
    ([key, value]) => held.length > 1 && chosen.includes(key) && held.every((values) => values[key] === value),
  );
  const fixed = { ...brief.values, ...Object.fromEntries(same) };
  return paragraphs(
    [
      w.t('variants-made', { count: `${count}`, seed: `${seed}` }),
      isCountAssumed && w.t('variants-count-assumed', { count: `${count}` }),
      unreadLine(w, brief.unread),
    ],
    [w.t('variants-fixed', { list: echoAll(w, fixed).join(', ') }), ...brief.notes.map((note) => noticeLine(w, note))],
    section('variants-ranged', ranged),
    section(
      'variants-chosen',
      chosen.filter((key) => !(key in fixed)),
    ),
  );
}

function spanOf(w: Words, key: string, variants: Variant[]): string {
  const values = [...new Set(variants.flatMap(({ result }) => result.task.values[key] ?? []))];
  const figures = values.filter((value) => typeof value === 'number');
  if (figures.length < 2) return values.map((value) => valueText(w, key, value)).join(', ');
  const [least, most] = [Math.min(...figures), Math.max(...figures)];
  const high = key === 'hoursPerDay' ? w.given(most) : valueWithUnit(w, key, most);
  return `${w.given(least)}${least < 0 ? '…' : '–'}${high}`;
}

/** The summary is plain text. Without a set, it says why there is none. */
export async function makeVariants(w: Words, order: VariantsOrder): Promise<{ summary: string; set?: VariantSet }> {
  const settled = settleOrder(w, order);
  if (typeof settled === 'string') return { summary: settled };
  const brief = readBrief(settled.text);
  const refused = (lines: string[]): { summary: string } => ({
    summary: paragraphs(lines, unreadLine(w, brief.unread)),
  });
  const faults = [
    ...brief.errors.map((error) => noticeText(w, error)),
    ...brief.doubts.map((doubt) => doubtLine(w, doubt)),
    ...(brief.doubts.length > 0 ? [w.t('variants-unclear')] : []),
  ];
  if (faults.length > 0) return refused(faults);
  const { count, seed } = settled;
  const variants = drawVariants(brief, { count, seed, method: order.method, market: order.market, warningsOf });
  if ('why' in variants) return refused(shortfallLines(w, variants, count));
  return {
    summary: summaryOf(w, brief, variants, settled),
    set: { ...settled, handout: await writeHandout(w, variants, seed), key: await writeKey(w, variants, seed) },
  };
}
