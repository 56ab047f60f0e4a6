import { takenFromName } from '../../core/solve/index.js';
import { unreadLine } from '../../report/chat/card.js';
import { fromNameLine } from '../../report/chat/replacement.js';
import { echo, echoAll, inputName, inputText } from '../../report/inputs.js';
import { bold, italic, mono, paragraphs, unmarked } from '../../report/markup.js';
import { noticeText } from '../../report/notices.js';
import type { Words } from '../../report/words.js';
import type { Draft } from '../storage/formats.js';
import { workingExample } from './example.js';
import { isUnratedCheck, placeOf } from './plan.js';
import type { Complaint } from './step.js';

function wording(w: Words, draft: Draft): [title: string, hint?: string] {
  const { asking = '', doubts } = draft;
  const [doubt] = doubts;
  if (doubt) return [doubt.text ? w.t('ask-doubt', { text: unmarked(doubt.text) }) : w.t('ask-keep')];
  if (isUnratedCheck(draft)) return [w.t('ask-unrated'), w.t('ask-unrated-hint')];
  if (asking === 'velocity' && 'mass' in draft.task.values) return [w.t('ask-lift')];
  if (asking === 'couplings') return [w.t('ask-couplings'), inputText(w, 'elasticInput', '.hint')];
  if (asking.startsWith('scheme:')) return [w.t(asking === 'scheme:' ? 'ask-before' : 'ask-after')];
  if (asking === 'load:machines') return [inputText(w, 'load', '.ask') ?? '', w.t('machines')];
  const hint = [inputText(w, asking, '.hint'), asking === 'design.assembly' && w.t('ask-assemblies')]
    .filter(Boolean)
    .join(' ');
  return [inputText(w, asking, '.ask') ?? w.t('ask-generic', { name: inputName(w, asking) }), hint];
}

function complaintLines(w: Words, draft: Draft, { errors = [], unclear, isUnknown }: Complaint): string[] {
  const causes = [
    ...errors.slice(0, 5).map((error) => noticeText(w, error)),
    ...(unclear
      ? [w.t(isUnknown ? 'answer-needed' : 'answer-unclear', { text: unmarked(unclear).slice(0, 100) })]
      : []),
  ];
  if (causes.length === 0 || isUnratedCheck(draft)) return causes.map((cause) => `⚠️ ${cause}`);
  const example = workingExample(w, draft, errors);
  const advice = example === undefined ? w.t('answer-choose') : w.t('answer-example', { example: mono(example) });
  return [...causes.map((cause) => `⚠️ ${cause}`), advice];
}

/** The open question: what went wrong, what is known so far, and what is asked. */
export function questionText(w: Words, draft: Draft, complaint: Complaint = {}): string {
  const [title, hint] = wording(w, draft);
  const place = draft.doubts.length > 0 ? undefined : placeOf(draft);
  const { values } = draft.task;
  const current = values[draft.asking ?? ''];
  const known = draft.mode === 'edit' ? [] : echoAll(w, values);
  return paragraphs(
    complaintLines(w, draft, complaint),
    [
      known.length > 0 && italic(w.t('ask-understood', { list: known.join(', ') })),
      draft.mode !== 'edit' && fromNameLine(w, takenFromName(values)),
      unreadLine(w, complaint.unread),
    ],
    [
      (place ? `${w.t('ask-place', { index: `${place.index}`, count: `${place.count}` })}. ` : '') + bold(title),
      hint,
      current !== undefined &&
        !isUnratedCheck(draft) &&
        draft.doubts.length === 0 &&
        w.t('ask-now', { value: echo(w, draft.asking ?? '', current) }),
    ],
  );
}
