import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { significant } from '../../src/core/basics/numbers.js';
import { firstRanked, ranked } from '../../src/core/selection/criteria.js';
import { asTyped, solve, solveBriefly, solveForCard } from '../../src/core/solve/solve.js';
import { notesOf, subjectOf } from '../../src/core/solve/subject.js';
import { renderCard } from '../../src/report/chat/card.js';
import { wordsFor } from '../../src/report/words.js';

const holds = (numRuns, ...parts) => fc.assert(fc.property(...parts), { seed: 1, numRuns });
const between = (min, max) => fc.integer({ min, max });
const task = (kind, values) => fc.record(values).map((one) => asTyped({ kind, values: { ...one } }));
const selections = task('select', {
  torque: between(20, 9000),
  inputSpeed: fc.constant(1500),
  outputSpeed: between(5, 300),
});
const drives = task('drive', {
  scheme: fc.constantFrom('coupling,reducer,chain', 'v-belt,reducer,coupling'),
  power: between(1, 15),
  speed: between(10, 120),
});

describe('a short cut gives what the long way does', () => {
  it('for a card', () => {
    const card = (result) => renderCard(wordsFor('en'), result);
    holds(40, fc.oneof(selections, drives), (one) => {
      expect(card(solveForCard(one))).toBe(card(solve(one)));
    });
  });

  it('for a worm unit under any conditions, one after another', () => {
    const conditions = {
      series: fc.constantFrom('Ч', 'ЦЧ', 'Ч2', 'NMRV'),
      hoursPerDay: fc.constantFrom(1, 24),
      dutyCycle: fc.constantFrom(15, 100),
      ambient: fc.constantFrom(10, 50),
      lubricant: fc.constantFrom('synthetic', 'mineral'),
      reversing: fc.boolean(),
      minServiceFactor: fc.constant(2),
      'factors.K1': fc.constant(0.5),
    };
    const base = {
      type: fc.constant('worm'),
      torque: between(5, 30_000),
      inputSpeed: fc.constant(1500),
      outputSpeed: between(2, 150),
    };
    const duties = fc.record({ ...base, ...conditions }, { requiredKeys: Object.keys(base) });
    const printed = (result) => [renderCard(wordsFor('en'), result), subjectOf(result)?.steps];
    holds(400, duties, (values) => {
      const one = asTyped({ kind: 'select', values: { ...values } });
      expect(solve(one).answer.status).not.toBe('invalid');
      expect(printed(solveForCard(one))).toEqual(printed(solve(one)));
    });
  });

  it("for a key's drive", () => {
    const printed = (result) => [
      { ...subjectOf(result), rejected: subjectOf(result)?.rejected.at(-1) },
      notesOf(result),
    ];
    holds(20, drives, (one) => {
      expect(printed(solveBriefly(one))).toEqual(printed(solve(one)));
    });
  });

  it('for the first of a ranking, even when its criteria go round in a circle', () => {
    const judge = (a, b) => ({ order: a.mass && b.mass ? a.mass - b.mass : a.size - b.size, why: 'smaller' });
    const unit = fc.record({ type: fc.constantFrom('a', 'b'), mass: between(0, 3), size: between(1, 4) });
    const typeOf = ({ type }) => type;
    holds(2000, fc.array(unit, { maxLength: 150, size: 'medium' }), (units) => {
      expect(firstRanked(units, judge, typeOf)).toBe(ranked(units, judge, typeOf)[0]);
    });
  });

  it('for rounding', () => {
    const decimals = fc.tuple(between(-9999, 9_999_999), between(0, 9)).map(([whole, places]) => whole / 10 ** places);
    const edges = fc.constantFrom(0, 1.005, 2.675, 9.995, 0.125, 999.9999999999999, 0.001);
    holds(5000, fc.oneof(decimals, edges, fc.double()), between(1, 9), (value, digits) => {
      expect(significant(value, digits)).toBe(Number(value.toPrecision(digits)));
    });
  });
});
