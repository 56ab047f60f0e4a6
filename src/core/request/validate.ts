import type * as z from 'zod';
import type { Notice } from '../explain/index.js';
import type { Input, Value } from './declare.js';
import { ELEMENT_INPUTS, ELEMENT_KINDS, INPUTS } from './schemas.js';

export interface Invalid {
  status: 'invalid';
  errors: Notice[];
}

export interface Incomplete {
  status: 'incomplete';
  missing: string[];
  reasons?: Notice[];
}

export const invalid = (...errors: Notice[]): Invalid => ({ status: 'invalid', errors });

function shown(value: unknown): string | number {
  return typeof value === 'number'
    ? value
    : (typeof value === 'string' ? value : (JSON.stringify(value) ?? '')).slice(0, 60);
}

function fault(field: string, input: Input | undefined, given: unknown): Notice {
  const value = shown(given);
  if (input?.choices) return { code: 'bad-choice', field, value, choices: input.choices };
  if (!input?.range) return { code: 'bad-value', field, value };
  if (typeof given !== 'number' || !Number.isFinite(given)) return { code: 'not-a-number', field, value };
  const { min, max, minExcluded } = input.range;
  if (given > min && given <= max) return { code: 'bad-value', field, value };
  return { code: 'out-of-range', field, value, min, max, bound: minExcluded ? 'open' : 'closed' };
}

/** What is wrong with `value` as the input `key`, if anything. */
export function valueFault(key: string, value: Value): Notice | undefined {
  const input = INPUTS.get(key);
  if (!input) return { code: 'unknown-key', key };
  const { range } = input;
  // Most values are whole numbers well inside their range, and a text has many to check.
  if (range && typeof value === 'number' && Number.isInteger(value) && value > range.min && value < range.max)
    return undefined;
  return input.schema.safeParse(value).success ? undefined : fault(key, input, value);
}

function toNotices(issue: z.core.$ZodIssue, inputs: ReadonlyMap<string, Input>): Notice[] {
  const path = issue.path.map(String);
  if (issue.code === 'unrecognized_keys') {
    return issue.keys.map((key) => ({ code: 'unknown-key', key: [...path, key].join('.').slice(0, 60) }));
  }
  if (path.length === 0) return [{ code: 'not-a-request' }];
  const field = (path[0] === 'reducer' && path.length > 1 ? path.slice(1) : path).join('.');
  const isKind = path[0] === 'chain' && path[2] === 'kind';
  const choices = isKind ? ELEMENT_KINDS : issue.code === 'custom' && issue.params?.choices;
  if (choices) return [{ code: 'bad-choice', field, value: shown(issue.input), choices }];
  const input = path[0] === 'chain' ? ELEMENT_INPUTS.find(({ key }) => key === path[2]) : inputs.get(field);
  return [fault(field, input, issue.input)];
}

/** Parses a request, naming each key that is wrong and why. */
export function validate<T extends object>(
  schema: z.ZodType<T>,
  data: unknown,
  inputs = INPUTS,
): { request: T } | Invalid {
  const result = schema.safeParse(data);
  if (result.success) return { request: result.data };
  // Asking zod to report inputs slows every parse, so only a failed one is repeated with them.
  const issues = schema.safeParse(data, { reportInput: true }).error?.issues ?? [];
  return invalid(...issues.flatMap((issue) => toNotices(issue, inputs)));
}
