// A remedy changes the new unit's speeds, and leaves the installed unit as it runs today.

import { significant } from '../basics/index.js';
import { decodeDesignation } from '../designation/index.js';
import type { Values } from '../request/index.js';
import type { Result } from './solve.js';
import { replacementOf } from './subject.js';

/** `changed` with the installed unit's own input speed and ratio, where it no longer has the result's. */
export function withOldSpeeds(result: Result, changed: Values): Values {
  const { values } = result.task;
  const old = replacementOf(result)?.old;
  if (!old || ['inputSpeed', 'ratio', 'outputSpeed'].every((key) => changed[key] === values[key])) return changed;
  const { inputSpeed, ratio } = values;
  const isRatioInName = decodeDesignation(`${values.replaces}`).ratio !== undefined;
  const oldRatio = ratio ?? (inputSpeed && old.outputSpeed && significant(Number(inputSpeed) / old.outputSpeed, 3));
  return {
    ...(inputSpeed && inputSpeed !== changed.inputSpeed && { oldInputSpeed: inputSpeed }),
    ...(oldRatio && !isRatioInName && { oldRatio }),
    ...changed,
  };
}
