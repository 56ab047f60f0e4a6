// What the stages say of a request's inputs, and how that becomes its values.
import * as z from 'zod';
import type { Notice } from '../explain/index.js';
import { type Value, type Values, valueFault, valueSchema } from '../request/index.js';

/** A piece of text that could mean more than one thing, with each reading. */
export const doubtSchema = z.object({
  text: z.string(),
  options: z.array(z.object({ key: z.string(), value: valueSchema })),
});
export type Doubt = z.infer<typeof doubtSchema>;

/** An input's value, and the places of the words that gave it. Without a key, the words are understood and set nothing. */
export interface Claim {
  key?: string;
  value?: Value;
  from: number[];
  /** Other inputs that the value may be for instead: it is asked about. */
  rivals?: string[];
  /** Other values that it may be instead, beside `rivals`. */
  others?: Value[];
  /** With no key: the inputs that the words may mean, to be asked about. */
  options?: Doubt['options'];
  /** Anything said outright overrides it. */
  isWeak?: boolean;
  /** What was inferred, to be said if the value is taken. */
  note?: Notice;
  /** Why the words cannot be acted on. */
  error?: Notice;
}

export interface Gathered {
  values: Values;
  errors: Notice[];
  notes: Notice[];
}

/** A value that is out of range, or contradicts an earlier one, becomes an error. */
export function gather(claims: Claim[]): Gathered {
  const { values, errors, notes }: Gathered = { values: {}, errors: [], notes: [] };
  for (const isWeakTurn of [false, true]) {
    for (const { key, value, rivals, isWeak = false, note, error } of claims) {
      if (error && !isWeakTurn) errors.push(error);
      if (key === undefined && note && !isWeakTurn) notes.push(note);
      if (key === undefined || value === undefined || rivals || isWeak !== isWeakTurn) continue;
      const first = values[key];
      const isSame =
        typeof first === 'number' && typeof value === 'number'
          ? Math.abs(first - value) <= 0.01 * Math.abs(value)
          : first === value;
      if (first !== undefined && (isWeak || isSame)) continue;
      const fault = valueFault(key, value);
      if (fault) errors.push(fault);
      else if (first !== undefined) errors.push({ code: 'conflict', field: key, first, second: value });
      else {
        values[key] = value;
        if (note) notes.push(note);
      }
    }
  }
  return { values, errors, notes };
}
