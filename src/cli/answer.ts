// select, check, drive and decode.
import * as z from 'zod';
import { invalid, type TaskKind } from '../core/request/index.js';
import {
  asTyped,
  check,
  checkJson,
  decode,
  drive,
  driveJson,
  type Result,
  readFor,
  select,
  selectJson,
  solve,
} from '../core/solve/index.js';
import { type Reading, readPart, readText } from '../core/text/index.js';
import { renderCard } from '../report/chat/card.js';
import { renderDecoded } from '../report/chat/decoded.js';
import { doubtLine } from '../report/chat/doubts.js';
import { paragraphs, toPlain } from '../report/markup.js';
import type { Words } from '../report/words.js';
import { explanation } from './explain.js';
import { type Invocation, UsageError } from './invocation.js';
import { printJson } from './json.js';
import { printPart } from './part.js';

type Command = TaskKind | 'decode';

const FROM_TEXT = { select, check, drive, decode };
const FROM_JSON = { select: selectJson, check: checkJson, drive: driveJson };
const ANSWERED = ['selected', 'pass', 'decoded'];

function answerData(command: Command, data: unknown): { status: string } {
  if (typeof data === 'string') return FROM_TEXT[command](data);
  if (command !== 'decode') return FROM_JSON[command](data);
  const request = z.strictObject({ designation: z.string() }).safeParse(data).data;
  return request ? decode(request.designation) : invalid({ code: 'not-a-request' });
}

/** The result of a text, unless the text has doubts; and the card, or the questions, to print. */
export function answerText(
  w: Words,
  { kind, values, errors, doubts, unread, notes }: Reading,
): { result?: Result; card: string } {
  if (doubts.length > 0 && errors.length === 0) return { card: paragraphs(doubts.map((doubt) => doubtLine(w, doubt))) };
  const task = asTyped({ kind, values });
  const result: Result = errors.length > 0 ? { kind, task, answer: invalid(...errors) } : solve(task);
  return { result, card: toPlain(renderCard(w, result, { unread, inferred: notes })) };
}

/** Exits with 0 when a unit is selected, passes or is decoded; with --json the status is in the answer, and it always does. */
export async function answer(command: Command, { w, words, json, explain }: Invocation): Promise<number> {
  const text = words.join(' ').trim();
  // On standard error, so that the answer stays what it is without the flag.
  if (explain && text && command !== 'decode')
    console.error(explanation(w, text, command === 'select' ? undefined : command));
  if (json) return printJson(w, text, (data) => answerData(command, data));
  if (!text) throw new UsageError(w, w.t('cli-needs-text'));
  if (command === 'decode') {
    const unit = decode(text);
    console.log(toPlain(renderDecoded(w, unit)));
    return ANSWERED.includes(unit.status) ? 0 : 1;
  }
  // A card has no fixed shape, so `select` may answer a lone part, or a conveyor's task, as what it is.
  const lone = command === 'select' ? readPart(text) : undefined;
  if (lone) return printPart(w, lone);
  const { result, card } = answerText(w, command === 'select' ? readText(text) : readFor(command, text));
  console.log(card);
  return ANSWERED.includes(result?.answer.status ?? '') ? 0 : 1;
}
