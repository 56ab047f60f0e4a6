// The foot of a card: what was given, and what was assumed.

import type { Value } from '../../core/request/index.js';
import type { Candidate } from '../../core/selection/index.js';
import { keepsSeries, marginsOf, type Result } from '../../core/solve/index.js';
import { assumptionsOf } from '../assumptions.js';
import { echo, echoAll } from '../inputs.js';
import type { Words } from '../words.js';
import { marginLine } from './card-unit.js';
import { type CardLine, lines } from './fit.js';

/** Assumptions that are in sight on any card, as they move the size most often. */
const DECIDING = ['hoursPerDay', 'startsPerHour', 'load', 'inputSpeed', 'motorSpeed'];

export function footer(w: Words, result: Result, subject: Candidate | undefined): CardLine[] {
  const { values: given } = result.task;
  const margins = marginsOf(result);
  const { values, phrases } = assumptionsOf(w, result);
  const { ratio, ...assumed } = values;
  const isDeciding = ([key]: [string, Value]): boolean =>
    DECIDING.includes(key) || margins.some((one) => one.key === key);
  const entries = Object.entries(assumed);
  const method = subject && !given.method ? [echo(w, 'method', subject.method)] : [];
  const listed = (id: string, parts: string[]): string | false =>
    parts.length > 0 && w.t(id, { list: parts.join(', ') });
  const deciding = echoAll(w, Object.fromEntries(entries.filter(isDeciding)));
  const others = echoAll(w, Object.fromEntries(entries.filter((entry) => !isDeciding(entry))));
  return [
    ...lines(
      'never',
      listed('card-given', echoAll(w, given)),
      listed('card-assumed', deciding),
      marginLine(w, margins, keepsSeries(result)),
    ),
    ...lines(
      'always',
      listed(deciding.length > 0 ? 'card-assumed-too' : 'card-assumed', [
        ...others,
        ...(ratio ? [w.t('assumed-split')] : []),
        ...phrases,
        ...method,
      ]),
    ),
  ];
}
