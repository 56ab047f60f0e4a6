import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readText } from '../../src/core/text/read.js';
import { seeded } from '../support/duties.js';
import { writtenRequests } from '../support/spellings.js';

const isSame = (read, meant) => (typeof meant === 'number' ? Math.abs(read - meant) <= 0.01 * meant : read === meant);

function outcomeOf({ text, meaning }) {
  const { values, doubts, errors, unread } = readText(text);
  const isAsked = doubts.length + errors.length > 0;
  const misread = Object.keys(values).filter((key) => !isSame(values[key], meaning[key]));
  const missed = Object.keys(meaning).filter((key) => !(key in values));
  return {
    text,
    values,
    doubts,
    unread,
    misread,
    lost: isAsked || unread.length > 0 ? [] : missed,
    isWhole: !isAsked && missed.length === 0,
  };
}

it('reads a random request back or asks about it, and never misreads it', () => {
  const outcomes = fc.sample(writtenRequests, seeded(2000)).map(outcomeOf);
  expect(outcomes.filter(({ misread, lost }) => misread.length + lost.length > 0)).toEqual([]);
  expect(outcomes.filter(({ isWhole }) => isWhole).length).toBeGreaterThan(0.85 * outcomes.length);
});
