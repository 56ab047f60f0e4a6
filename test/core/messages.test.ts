// Messages in the styles of real questions and assignments.
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { flatten, toRequest } from '../../src/core/request/task.js';
import { readFor } from '../../src/core/solve/api.js';

const { messages } = JSON.parse(readFileSync(new URL('../fixtures/messages.json', import.meta.url), 'utf8'));

/** Keys that hold the same figure of a motor. */
const ALIKE = [
  ['inputPower', 'motor.power'],
  ['motorSpeed', 'motor.speed'],
];

it.each(messages)('reads $text', ({ command, text, request, mayAsk }) => {
  const reading = readFor(command, text);
  const read = flatten(toRequest(reading));
  const isAsked = reading.doubts.length + reading.errors.length > 0;
  expect(isAsked && !mayAsk, 'a needless question').toBe(false);
  for (const [key, value] of Object.entries(flatten(request))) {
    const [found] = [key, ...(ALIKE.find((keys) => keys.includes(key)) ?? [])].flatMap((one) => read[one] ?? []);
    const isOffered = reading.doubts.some(({ options }) =>
      options.some((one) => one.key === key && one.value === value),
    );
    if (isOffered || (found === undefined && isAsked)) continue;
    if (typeof value === 'number') expect(Math.abs(found - value), key).toBeLessThanOrEqual(0.01 * Math.abs(value));
    else if (key === 'designation') expect(found).toBeDefined();
    else expect(found, key).toBe(value);
  }
});

it.each([
  ['для группы МТ-21', { values: {}, errors: [] }],
  ['8-30 часов в сутки', { values: {}, errors: [{ code: 'out-of-range', value: 30 }] }],
  ['10-5000 Нм', { doubts: [{ options: [{ value: 10 }, { value: 5000 }] }] }],
])('takes no value from «%s»', (text, reading) => {
  expect(readFor('select', text)).toMatchObject(reading);
  expect(readFor('select', text).values).toEqual({});
});
