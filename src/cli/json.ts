import { once } from 'node:events';
import { createInterface } from 'node:readline';
import type { Notice } from '../core/explain/index.js';
import { invalid } from '../core/request/index.js';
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

/** Answers `text`, or without one each line of standard input. The status is in the answers, so the exit code is 0. */
export async function printJson(w: Words, text: string, answer: (data: unknown) => Remarked): Promise<number> {
  function answerLine(line: string): Remarked {
    let data: unknown;
    try {
      data = JSON.parse(line);
    } catch {
      return invalid({ code: 'bad-json' });
    }
    return answer(data);
  }
  if (text) {
    process.stdout.write(jsonLine(w, text.startsWith('{') ? answerLine(text) : answer(text)));
    return 0;
  }
  for await (const line of createInterface({ input: process.stdin, crlfDelay: Number.POSITIVE_INFINITY })) {
    if (line.trim() && !process.stdout.write(jsonLine(w, answerLine(line.trim())))) await once(process.stdout, 'drain');
  }
  return 0;
}
