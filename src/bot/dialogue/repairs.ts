import type { Notice } from '../../core/explain/index.js';
import { INPUTS, type Value, type Values } from '../../core/request/index.js';
import type { Doubt } from '../../core/text/index.js';

/** A choice between values that contradict each other, or an input to ask for again. */
export type Repair = Doubt | string;

const listOf = (value: Notice[string]): Value[] => (Array.isArray(value) ? [...value] : []);

/** The question that would mend an error. Without one, the error is shown on a card that can be changed. */
export function repairOf(error: Notice, values: Values): Repair | undefined {
  const between = (...pairs: [string, Notice[string]][]): Doubt => ({
    text: '',
    options: pairs.flatMap(([key, value]) =>
      value === undefined || typeof value === 'object' ? [] : [{ key, value }],
    ),
  });
  const held = (keys: Value[]): Doubt =>
    between(...keys.map((key): [string, Value | undefined] => [`${key}`, values[`${key}`]]));
  const field = `${error.field}`;
  switch (error.code) {
    case 'conflict':
      return between([field, error.first], [field, error.second]);
    case 'ratio-conflict':
      return held(['outputSpeed', 'ratio']);
    case 'two-loads':
    case 'two-ways':
      return held(listOf(error.fields));
    case 'reversing-conflict':
      return held(['reversing', 'reversePause']);
    case 'method-not-for-type':
      return between(...listOf(error.methods).map((method): [string, Value] => ['method', method]));
    case 'series-not-of-type':
      return 'series';
    case 'speeds-reversed':
      return 'outputSpeed';
    case 'gearmotor-not-worm':
    case 'factors-need-method':
      return 'type';
    case 'bad-chain':
    case 'swap-absent':
    case 'swap-twice':
      return 'scheme';
    case 'out-of-range':
    case 'bad-choice':
    case 'bad-value':
      return INPUTS.has(field) ? field : undefined;
    default:
      return /designation|^no-such|^not-rated|^es-not|-unit$/.test(error.code) ? 'designation' : undefined;
  }
}
