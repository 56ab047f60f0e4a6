// A part sized alone, from a request or a text.

import { type PartAnswer, type PartRequest, partJson } from '../parts/index.js';
import { invalid } from '../request/index.js';
import { type PartReading, readPart } from '../text/index.js';
import type { TextRemarks } from './api.js';

/** The answer to what `readPart` has read, or has found to be no lone part. */
export function answerPart(reading: PartReading | undefined): PartAnswer & TextRemarks {
  if (!reading) return invalid({ code: 'not-a-part' });
  const { kind, values, errors, unread, notes } = reading;
  return {
    ...(errors.length > 0 ? invalid(...errors) : partJson({ kind, ...values })),
    ...(unread.length > 0 && { unread }),
    ...(notes.length > 0 && { inferred: notes }),
  };
}

/** Sizes a roller chain, a V-belt, a coupling or a key. Takes a request or typed text; bad input gives an `invalid` answer. */
export function part(request: PartRequest | string): PartAnswer & TextRemarks {
  return typeof request === 'string' ? answerPart(readPart(request, true)) : partJson(request);
}
