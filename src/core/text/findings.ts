import * as z from 'zod';
import type { Notice } from '../explain/index.js';
import { type Value, type Values, valueFault, valueSchema } from '../request/index.js';

/** A piece of text that could mean more than one thing, with each reading. */
export const doubtSchema = z.object({
  text: z.string(),
  options: z.array(z.object({ key: z.string(), value: valueSchema })),
});
export type Doubt = z.infer<typeof doubtSchema>;

/** What the passes over a text have found so far. */
export class Findings {
  readonly values: Values = {};
  readonly doubts: Doubt[] = [];
  readonly errors: Notice[] = [];
  readonly notes: Notice[] = [];

  /** Takes a value; one that is out of range, or contradicts an earlier one, becomes an error. */
  set(key: string, value: Value): void {
    const earlier = this.values[key];
    const fault = valueFault(key, value);
    if (fault) this.errors.push(fault);
    else if (earlier === undefined) this.values[key] = value;
    else if (earlier !== value) this.errors.push({ code: 'conflict', field: key, first: earlier, second: value });
  }

  /** Takes a value that anything said outright overrides. */
  suggest(key: string, value: Value): void {
    this.values[key] ??= value;
  }

  /** Takes the only valid reading, or keeps the question. With none valid, the first one's fault is the error. */
  choose(text: string, options: Doubt['options']): void {
    const valid = options.length > 1 ? options.filter(({ key, value }) => !valueFault(key, value)) : options;
    const [first] = valid.length > 0 ? valid : options;
    if (valid.length > 1) this.doubts.push({ text, options: valid });
    else if (first) this.set(first.key, first.value);
  }
}
