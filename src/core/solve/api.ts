import { type Decoded, decodeWithin } from '../designation/index.js';
import type { DriveAnswer } from '../drive/index.js';
import type { Notice } from '../explain/index.js';
import {
  type CheckRequest,
  type DriveRequest,
  type Invalid,
  invalid,
  type SelectRequest,
  type TaskKind,
  toRequest,
} from '../request/index.js';
import type { CheckAnswer, SelectAnswer } from '../selection/index.js';
import { type Doubt, type Reading, readText } from '../text/index.js';
import type { Rated } from './capacity.js';
import type { Compared } from './replacement.js';
import { asTyped, checkJson, driveJson, selectJson } from './solve.js';

/** What an answer to typed text also carries. */
export interface TextRemarks {
  /** Numbers and words that were not understood, and took no part. */
  unread?: string[];
  /** Pieces that could mean more than one thing. While there are any, the answer is `incomplete`. */
  ambiguous?: Doubt[];
  /** What was inferred from the words. */
  inferred?: Notice[];
}

/** Reads a text for one command. A selection or a check does not take a drive's figures as its own. */
export function readFor(kind: TaskKind, text: string): Reading {
  if (kind !== 'select') return readText(text, { kind });
  const reading = readText(text, { isNoCheck: true });
  return reading.kind === 'drive' ? { ...reading, errors: [{ code: 'is-a-drive' }] } : reading;
}

function answerText<Request, Answer extends Invalid | { status: string; request: Request; missing?: string[] }>(
  kind: TaskKind,
  text: string,
  answerJson: (data: unknown) => Answer,
): (Answer | Invalid | { status: 'incomplete'; request: Request; missing: string[] }) & TextRemarks {
  const { values, errors, doubts, unread, notes } = readFor(kind, text);
  const remarks: TextRemarks = { ...(unread.length > 0 && { unread }), ...(notes.length > 0 && { inferred: notes }) };
  if (errors.length > 0) return { ...invalid(...errors), ...remarks };
  const answer = answerJson(toRequest(asTyped({ kind, values })));
  if (doubts.length === 0 || !('request' in answer)) return { ...answer, ...remarks };
  const options = doubts.flatMap((doubt) => doubt.options.map(({ key }) => key));
  const missing = [...new Set([...(answer.missing ?? []), ...options])];
  return { status: 'incomplete', request: answer.request, missing, ambiguous: doubts, ...remarks };
}

/** Selects the smallest passing size of each series. Takes a request or typed text; bad input gives an `invalid` answer. */
export function select(request: SelectRequest | string): SelectAnswer & Compared & TextRemarks {
  return typeof request === 'string'
    ? answerText<SelectRequest, SelectAnswer>('select', request, selectJson)
    : selectJson(request);
}

/** Checks the unit that `designation` names against a duty. */
export function check(request: CheckRequest | string): CheckAnswer & Compared & Rated & TextRemarks {
  return typeof request === 'string'
    ? answerText<CheckRequest, CheckAnswer>('check', request, checkJson)
    : checkJson(request);
}

/** Calculates a whole drive: efficiency, motor, ratio split, shafts and the reducer. */
export function drive(request: DriveRequest | string): DriveAnswer & TextRemarks {
  return typeof request === 'string'
    ? answerText<DriveRequest, DriveAnswer>('drive', request, driveJson)
    : driveJson(request);
}

/** Reads a designation, however it is spelled. */
export function decode(designation: string): Decoded {
  return decodeWithin(`${designation}`);
}
