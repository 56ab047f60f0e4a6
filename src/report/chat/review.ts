// A student's own figures, checked: the first step that departs, and where to look.

import { errorsOf, grade, type Work } from '../../core/grading/index.js';
import { missingKeys, type Result, reasonsOf } from '../../core/solve/index.js';
import { assumedOf } from '../assumptions.js';
import { faultText, figureName, hintText, rightText, stepName, uncheckedText } from '../grades.js';
import { echoAll, inputName } from '../inputs.js';
import { bold, folded, mono, paragraphs } from '../markup.js';
import { noticeText } from '../notices.js';
import { capitalize, uncapitalize, type Words } from '../words.js';
import { unreadLine } from './card.js';

export interface Review {
  text: string;
  /** There is a right value that the text keeps back. */
  hasSecret: boolean;
}

export interface ReviewOptions {
  unread: string[];
  isRevealed?: boolean;
}

function refusal(w: Words, result: Result): string {
  const missing = missingKeys(result).map((key) => uncapitalize(inputName(w, key)));
  return paragraphs(
    [
      w.t(missing.length > 0 ? 'review-no-variant' : 'review-bad-variant'),
      ...reasonsOf(result).map((reason) => noticeText(w, reason)),
      missing.length > 0 && w.t('card-missing', { fields: missing.join(', ') }),
    ],
    [w.t('review-how'), mono(w.t(result.kind === 'drive' ? 'review-sample-drive' : 'review-sample'))],
  );
}

export const canReview = ({ answer }: Result): boolean => answer.status === 'selected' || answer.status === 'none';

export function renderReview(w: Words, result: Result, work: Work, { unread, isRevealed }: ReviewOptions): Review {
  const mark = canReview(result) ? grade(result, work) : undefined;
  const lost = unread.length > 0 && unreadLine(w, unread);
  if (!mark) return { text: paragraphs(refusal(w, result), lost), hasSecret: false };
  const [first, ...later] = errorsOf(mark);
  const checked = Object.keys(work).filter((figure) => !mark.unchecked.includes(figure));
  const assumed = assumedOf(w, result);
  const basis = [
    w.t('review-given', { list: echoAll(w, result.task.values).join(', ') }),
    assumed.length > 0 && w.t('review-assumed', { list: assumed.join(', ') }),
  ];
  const closing = [uncheckedText(w, mark), lost];
  if (!first) {
    const list = checked.map((figure) => figureName(w, figure)).join(', ');
    const verdict = list && [
      mark.unchecked.length > 0 ? bold(w.t('review-partial')) : `✅ ${bold(w.t('review-right'))}`,
      w.t('review-checked', { list }),
    ];
    return { text: paragraphs(verdict, closing, folded(paragraphs(basis))), hasSecret: false };
  }
  const right = rightText(w, first);
  const text = paragraphs(
    [
      `❌ ${bold(w.t('review-first', { step: uncapitalize(stepName(w, first)) }))}`,
      `${faultText(w, first)}.`,
      hintText(w, first),
    ],
    isRevealed && right && bold(`${capitalize(right)}.`),
    [
      mark.remarks.some(({ follows }) => follows) && w.t('review-follows'),
      later.length > 0 && w.t('review-more', { count: later.length }),
    ],
    closing,
    folded(paragraphs(basis)),
  );
  return { text, hasSecret: right !== undefined && !isRevealed };
}
