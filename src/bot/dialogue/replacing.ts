// The buttons that a question gains when an installed unit is in play.

import type { Values } from '../../core/request/index.js';
import { capacityOf, replacementOnSameDuty, solveBriefly } from '../../core/solve/index.js';
import type { Words } from '../../report/words.js';
import type { Draft } from '../storage/formats.js';
import type { Option } from './options.js';
import { isUnratedCheck } from './plan.js';

/** What the tables let the old unit carry under the duty so far. One that is in trouble has been carrying more. */
function oldCapacity({ replaces, trouble, ...duty }: Values): number | undefined {
  if (replaces === undefined || trouble) return undefined;
  return capacityOf(solveBriefly({ kind: 'check', values: { ...duty, designation: replaces, capacity: true } }))
    ?.torque;
}

export function replacementOptions(w: Words, draft: Draft): Option[] {
  const task = isUnratedCheck(draft) && replacementOnSameDuty(draft.task);
  if (task) return [{ label: w.t('option-replace'), task }];
  const torque = /^(torque|inputPower)$/.test(draft.asking ?? '') && oldCapacity(draft.task.values);
  return torque ? [{ label: w.t('option-as-old', { torque: w.exact(torque) }), set: { torque } }] : [];
}
