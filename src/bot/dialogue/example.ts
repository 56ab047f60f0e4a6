import { allMotors } from '../../core/catalog/index.js';
import type { Notice } from '../../core/explain/index.js';
import { INPUTS, type Value } from '../../core/request/index.js';
import { valueText } from '../../report/inputs.js';
import type { Words } from '../../report/words.js';
import type { Draft } from '../storage/formats.js';
import { step } from './step.js';

/** An answer to the open question that the dialogue would take: the input's own example if that fits the rest. */
export function workingExample(w: Words, draft: Draft, errors: Notice[]): string | undefined {
  const { asking = '', doubts, task } = draft;
  const { example, buttons = [] } = INPUTS.get(asking) ?? {};
  if (doubts.length > 0 || example === undefined) return undefined;
  const isSpeed = (value: Value): boolean =>
    asking !== 'outputSpeed' || !(Number(value) > Number(task.values.inputSpeed) / 2);
  const needed = errors.flatMap(({ needed }) =>
    needed && asking === 'motor.power'
      ? (allMotors()
          .map(({ power }) => power)
          .sort((a, b) => a - b)
          .find((power) => power >= Number(needed)) ?? Math.ceil(Number(needed)))
      : [],
  );
  const slower = asking === 'outputSpeed' ? [Number(task.values.inputSpeed) / 10].filter(Boolean) : [];
  return [...needed, example, ...buttons, ...slower]
    .filter(isSpeed)
    .map((value) => valueText(w, asking, value))
    .find((text) => {
      const outcome = step(draft, { text });
      if (outcome.state === 'done') return outcome.result.answer.status !== 'invalid';
      return outcome.state === 'asking' && outcome.draft.asking !== asking && !outcome.complaint?.errors?.length;
    });
}
