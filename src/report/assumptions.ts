// What an answer took for the inputs that its request left out.

import { usualEfficiency } from '../core/drive/index.js';
import { DEFAULTS, schemeKinds, type Values } from '../core/request/index.js';
import { driveOf, type Result, subjectOf } from '../core/solve/index.js';
import { echoAll } from './inputs.js';
import type { Words } from './words.js';

export interface Assumptions {
  /** Those that are one input's value. */
  values: Values;
  /** The rest, as phrases that name their own subject: "КПД: муфта 0,99, цепь 0,93". */
  phrases: string[];
}

export function assumptionsOf(w: Words, result: Result): Assumptions {
  const { answer, task } = result;
  const subject = subjectOf(result);
  const design: Partial<Values> = subject?.design ?? {};
  const defaults: Partial<Values> = DEFAULTS;
  const worked: Partial<Values> = {
    inputSpeed: subject?.inputSpeed,
    reeving: 1,
    motorSpeed: driveOf(result)?.motor.synchronous,
  };
  const values: Values = {};
  const phrases: string[] = [];
  const efficiencies = new Set<string>();
  for (const key of 'assumed' in answer ? answer.assumed : []) {
    const element = key.startsWith('chain.') ? /^chain\.(\d)\.(\w+)$/.exec(key) : null;
    const figure = element?.[2];
    const kind =
      key === 'bearings'
        ? key
        : figure === 'efficiency'
          ? schemeKinds(task.values.scheme)[Number(element?.[1])]
          : undefined;
    const value = key.startsWith('design.') ? design[key.slice('design.'.length)] : (worked[key] ?? defaults[key]);
    if (kind) efficiencies.add(`${w.t(`element-${kind}`)} ${w.exact(usualEfficiency(kind))}`);
    else if (figure && subject) values.ratio = subject.ratio;
    else if (key === 'reversePause' && task.values.reversing) phrases.push(w.t('assumed-pause'));
    else if (key === 'reversePause') values.reversing = false;
    else if (value !== undefined) values[key] = value;
  }
  if (efficiencies.size > 0) phrases.push(w.t('assumed-efficiencies', { list: [...efficiencies].join(', ') }));
  return { values, phrases };
}

/** Everything that a result assumed, in words. */
export function assumedOf(w: Words, result: Result): string[] {
  const { values, phrases } = assumptionsOf(w, result);
  const { ratio, ...rest } = values;
  return [...echoAll(w, rest), ...(ratio ? [w.t('assumed-split')] : []), ...phrases];
}
