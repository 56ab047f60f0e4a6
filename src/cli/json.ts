import type { Notice } from '../core/explain/index.js';
import { noticeText } from '../report/notices.js';
import type { Words } from '../report/words.js';

interface Remarked {
  status: string;
  errors?: Notice[];
  reasons?: Notice[];
  notes?: Notice[];
}

/** An answer as a line of JSON, with a `message` in words on each of its own errors, reasons and notes. */
export function jsonLine(w: Words, answer: Remarked, extra?: object): string {
  const worded = (notices: Notice[] | undefined): Notice[] | undefined =>
    notices?.map((notice) => ({ ...notice, message: noticeText(w, notice) }));
  return `${JSON.stringify({ ...answer, errors: worded(answer.errors), reasons: worded(answer.reasons), notes: worded(answer.notes), ...extra })}\n`;
}
