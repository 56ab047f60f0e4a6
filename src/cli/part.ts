// A chain, a belt, a coupling or a key, sized alone.

import { type PartAnswer, partJson } from '../core/parts/index.js';
import { answerPart, part } from '../core/solve/index.js';
import { type PartReading, readPart } from '../core/text/index.js';
import { renderPartAnswer } from '../report/chat/part-answer.js';
import { paragraphs, toPlain } from '../report/markup.js';
import type { Words } from '../report/words.js';
import { type Invocation, UsageError } from './invocation.js';
import { printJson } from './json.js';

function answerData(data: unknown): PartAnswer {
  return typeof data === 'string' ? part(data) : partJson(data);
}

/** Prints the card with its working. Returns 0 when a part is sized. */
export function printPart(w: Words, reading: PartReading | undefined): number {
  const answer = answerPart(reading);
  const { card, working } = renderPartAnswer(w, answer, reading?.kind);
  console.log(toPlain(paragraphs(card, working)));
  return answer.status === 'selected' ? 0 : 1;
}

export async function sizePart({ w, words, json }: Invocation): Promise<number> {
  const text = words.join(' ').trim();
  if (json) return printJson(w, text, answerData);
  if (!text) throw new UsageError(w, w.t('cli-needs-text'));
  return printPart(w, readPart(text, true));
}
