// The answer to a request for one part.

import { beltTables, PART_SCHEMAS, type PartAnswer, type PartKind, type PartRequest } from '../../core/parts/index.js';
import type { TextRemarks } from '../../core/solve/index.js';
import { bold, mono, paragraphs, unmarked } from '../markup.js';
import { noticeLine, noticeText } from '../notices.js';
import type { Words } from '../words.js';
import { renderPart, renderPartSteps } from './part.js';

function givenLine(w: Words, { kind: _, ...request }: PartRequest): string | undefined {
  const list = Object.entries(request).flatMap(([key, value]) => {
    if (typeof value === 'number') return [w.t(`part-input-${key}.echo`, { value: w.given(value) })];
    if (key === 'section')
      return [
        w.t('part-input-section.echo', {
          value: beltTables().sections.find(({ section }) => section === value)?.name ?? '',
        }),
      ];
    return value ? [key === 'style' ? w.t(`part-style-${value}`) : w.t(`value-${key}-${value}`)] : [];
  });
  return list.length > 0 ? w.t('card-given', { list: list.join(', ') }) : undefined;
}

const examples = (w: Words, lead: string, kinds: string[]): string[] => [
  w.t(lead),
  ...kinds.map((kind) => mono(w.t(`part-example-${kind}`))),
];

function outcome(w: Words, answer: PartAnswer, kind: PartKind | undefined, canAsk: boolean): string {
  if (answer.status === 'selected') return renderPart(w, answer.part);
  if (answer.status === 'none') return paragraphs(answer.reasons.map((reason) => `❌ ${noticeText(w, reason)}`));
  if (answer.status === 'incomplete' && canAsk) return bold(w.t(`part-ask-${answer.missing[0]}`));
  const faults =
    answer.status === 'invalid'
      ? answer.errors.map((error) => `⚠️ ${noticeText(w, error)}`)
      : w.t('part-missing', { list: answer.missing.map((key) => w.t(`part-missing-${key}`)).join('; ') });
  return paragraphs(faults, examples(w, 'part-retype', kind ? [kind] : Object.keys(PART_SCHEMAS)));
}

/**
 * The card, and the working if there is any. `kind` chooses the example for a request that has to be retyped. `canAsk`: the
 * next message can answer a question, so a missing figure is asked for.
 */
export function renderPartAnswer(
  w: Words,
  answer: PartAnswer & TextRemarks,
  kind?: PartKind,
  canAsk = false,
): { card: string; working?: string } {
  const { unread = [], inferred = [] } = answer;
  const quotes = unread.map((text) => w.t('card-quote', { text: unmarked(text) }));
  const worked = answer.status === 'selected' ? answer.part : answer.status === 'none' ? answer.failed : undefined;
  const card = paragraphs(
    quotes.length > 0 && `❓ ${w.t('part-unread', { list: quotes.join(', ') })}`,
    outcome(w, answer, kind, canAsk),
    ['request' in answer && givenLine(w, answer.request), ...inferred.map((note) => noticeLine(w, note))],
  );
  return { card, working: worked && renderPartSteps(w, worked) };
}
