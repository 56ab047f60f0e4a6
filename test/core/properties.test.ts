import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { findSeries, findSize } from '../../src/core/catalog/series.js';
import { parseFormula } from '../../src/core/explain/formula.js';
import { check, drive, select } from '../../src/index.js';
import { conditions, dutiesFor, SERIES_AND_METHODS, seeded } from '../support/duties.js';

function evaluate(node, inputs) {
  if (node.kind === 'number') return node.value;
  if (node.kind === 'variable') return node.name === 'pi' ? Math.PI : inputs[node.name];
  if (node.kind === 'brackets') return evaluate(node.inner, inputs);
  if (node.kind === 'call') return Math[node.name](...node.args.map((arg) => evaluate(arg, inputs)));
  const [a, b] = [evaluate(node.left, inputs), evaluate(node.right, inputs)];
  return { '+': a + b, '-': a - b, '*': a * b, '/': a / b }[node.operator];
}

function expectHonestSteps(steps) {
  for (const { formula, inputs, value, symbol } of steps.filter((step) => step.formula)) {
    expect(Math.abs(evaluate(parseFormula(formula), inputs) - value), symbol).toBeLessThan(1e-9 * (1 + value));
  }
}

describe.each(SERIES_AND_METHODS)('%s by %s', (id, method) => {
  const names = findSeries(id)
    .sizes()
    .map(({ name }) => name);
  const rank = (answer) => (answer.status === 'selected' ? names.indexOf(answer.best.size) : names.length);

  it('selects the smallest size that fails no check, and never a smaller one for more torque', () => {
    let selected = 0;
    const property = fc.property(dutiesFor(id, method), fc.integer({ min: 101, max: 300 }), (request, more) => {
      const answer = select(request);
      expect(rank(select({ ...request, torque: (request.torque * more) / 100 }))).toBeGreaterThanOrEqual(rank(answer));
      if (answer.status !== 'selected') return answer.reasons.length > 0;
      selected++;
      const { best } = answer;
      for (const { status, demand, limit } of best.checks) {
        expect(status).not.toBe('fail');
        if (status === 'pass') expect(demand).toBeLessThanOrEqual(limit * (1 + 1e-9));
      }
      // Straight from the table, apart from the method's own checks.
      const printed = findSize(findSeries(id), best.size)
        .gearings.get(best.ratio)
        .ratings.map(({ torque }) => torque.low);
      expect(best.designTorque).toBeLessThanOrEqual(
        Math.max(...printed) * (method === 'gstu-bevel' ? 1.2 : 1) * (1 + 1e-9),
      );
      expect(best.rejected.map(({ size }) => size)).toEqual(names.slice(0, rank(answer)));
      for (const name of names.slice(0, rank(answer)))
        expect(check({ ...request, designation: `${name}-${best.ratio}` }).status).not.toBe('pass');
      expectHonestSteps(best.steps);
      for (const step of best.steps) expect(Boolean(step.formula || step.source), step.symbol).toBe(true);

      const designation = best.designation ?? `${best.size}-${best.ratio}`;
      const { status, maxTorque } = check({ ...request, designation });
      expect(status).toBe('pass');
      expect(check({ ...request, designation, torque: maxTorque * 1.001 }).status).toBe('fail');
      expect(check({ ...request, designation, torque: maxTorque * 0.9999 }).status).toBe('pass');
    });
    fc.assert(property, seeded(60));
    expect(selected).toBeGreaterThan(10);
  });
});

it('along any drive power never grows, and the last shaft has the load and speed asked for', () => {
  const element = fc.constantFrom('coupling', 'v-belt', 'flat-belt', 'chain', 'open-spur', 'open-bevel');
  const chain = fc.tuple(element, fc.boolean(), fc.boolean()).map(([kind, isFirst, hasCoupling]) => {
    const elements = [{ kind, diameter: 250 }, { kind: 'reducer' }, ...(hasCoupling ? [{ kind: 'coupling' }] : [])];
    return isFirst ? elements : elements.reverse();
  });
  const type = fc.constantFrom('worm', 'helical', 'bevel-helical', 'bevel');
  let solved = 0;
  const property = fc.property(
    chain,
    type,
    conditions,
    fc.integer({ min: 2, max: 150 }),
    fc.integer({ min: 5, max: 200 }),
    (elements, kind, given, tenths, speed) => {
      const answer = drive({ power: tenths / 10, speed, chain: elements, reducer: { ...given, type: kind } });
      if (answer.status !== 'selected') {
        expect(answer.reasons.map(({ code }) => code)).not.toContain('no-split');
        return answer.reasons.length > 0;
      }
      solved++;
      const { shafts, stages, selection, motor, requiredPower } = answer;
      expect(shafts).toHaveLength(elements.length + 1);
      for (let i = 1; i < shafts.length; i++) expect(shafts[i].power).toBeLessThanOrEqual(shafts[i - 1].power);
      expect(shafts.at(-1).power).toBeCloseTo((tenths / 10) * Math.max(1, shafts.at(-1).speed / speed), 9);
      const isOpen = elements.some((one) => !['coupling', 'reducer'].includes(one.kind));
      expect(Math.abs(speed / shafts.at(-1).speed - 1)).toBeLessThanOrEqual(isOpen ? 1e-9 : 0.1500001);
      expect(stages.find((stage) => stage.kind === 'reducer')).toMatchObject({
        ratio: selection.best.actualRatio,
        efficiency: selection.best.efficiency,
      });
      expect(motor.power).toBeGreaterThanOrEqual(requiredPower);
      expect(selection.best.checks.map(({ status }) => status)).not.toContain('fail');
      expectHonestSteps(answer.steps);
    },
  );
  fc.assert(property, seeded(250));
  expect(solved).toBeGreaterThan(100);
});
