import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseFormula } from '../../src/core/explain/formula.js';
import { sizeBelt } from '../../src/core/parts/belt.js';
import { beltFactors, beltTables, powerPerBelt } from '../../src/core/parts/belt-tables.js';
import { sizeChain } from '../../src/core/parts/chain.js';
import { chainTables } from '../../src/core/parts/chain-tables.js';
import { sizeCoupling } from '../../src/core/parts/coupling.js';
import { COUPLING_TABLES } from '../../src/core/parts/coupling-tables.js';
import { sizeKey } from '../../src/core/parts/key.js';
import { renderPart, renderPartSteps } from '../../src/report/chat/part.js';
import { noticeText } from '../../src/report/notices.js';
import { LANGUAGES, wordsFor } from '../../src/report/words.js';
import { seeded } from '../support/duties.js';

const near = (value, places = 1) => expect.closeTo(value, places);
const stepsOf = ({ steps }) => Object.fromEntries(steps.map(({ symbol, value }) => [symbol, value]));
const torqueOf = (power, speed) => (9550 * power) / speed;

describe('a roller chain', () => {
  const duty = { torque: 372, speed: 70, ratio: 2.8 };

  it('agrees with a hand calculation', () => {
    // z1 = 31 − 5.6 → 25, z2 = 70, Ke = 1.25·1.4. Pitch 25.4: d1 = 25.4 / sin 7.2° = 202.66, Ft = 3671 N,
    // p = 3671·1.75 / 179.7 = 35.75 ≤ 33.2·1.08 = 35.86. Links 80 + 47.5 + 1.28 → 128, a = 25.4·(80.5 + 77.91) / 4.
    // Ff = 9.81·6·2.6·1.006 = 153.9, s = 60000 / (3671 + 1.4 + 153.9), and the load is 1.15·3671, above 3671 + 308.
    const { part } = sizeChain(duty);
    expect(part).toMatchObject({
      designation: 'Цепь ПР-25,4-60 ГОСТ 13568',
      pitch: 25.4,
      rows: 1,
      teeth: [25, 70],
      diameters: [near(202.66), near(566.14)],
      links: 128,
      centreDistance: near(1005.9),
      pressure: near(35.75, 2),
      safetyFactor: near(15.68, 2),
      shaftLoad: near(4222, 0),
    });
    expect(stepsOf(part)).toMatchObject({ Kch: 1.75, pLim: near(35.86, 2), Ff: near(153.9), sLim: near(7.42, 2) });
  });

  it('takes the shocks, shifts, incline and lubrication into its factors', () => {
    const { part } = sizeChain({ ...duty, load: 'moderate', hoursPerDay: 16, incline: 90, lubrication: 'bath' });
    // 1.5 · 1.25 · 1.25 · 0.8 · 1.25 = 2.344 needs pitch 31.75: Ft = 744000 / 253.32 = 2937 N.
    expect(stepsOf(part)).toMatchObject({ Kch: near(2.344, 3), tch: 31.75, kf: 1, Fsh: near(1.3 * 2937, 0) });
    expect(Object.keys(part.assumed)).toEqual(['tensioning', 'centrePitches']);
  });

  it('adds teeth to spare a shaft', () => {
    // 1.15 · 744000 / d1 ≤ 3700 needs d1 ≥ 231.2 mm: 28 teeth give 226.9, and 29 give 234.9.
    const { part } = sizeChain({ ...duty, maxShaftLoad: 3700 });
    expect(part).toMatchObject({ pitch: 25.4, teeth: [29, 81], notes: [{ code: 'part-enlarged' }] });
  });

  it('takes two rows only when no single row will do', () => {
    // At 50 rpm, 25 teeth of pitch 50.8 carry 27·1.08·646 / 1.75 · 0.40532 / 2 = 2181 N·m; two rows, twice that.
    expect([2170, 2190].map((torque) => sizeChain({ torque, speed: 50, ratio: 3 }).part.rows)).toEqual([1, 2]);
    expect(sizeChain({ torque: 5000, speed: 50, ratio: 3 }).refusal).toMatchObject({
      code: 'chain-too-weak',
      limit: 4362,
    });
  });

  it('names the limit of speed and of ratio', () => {
    expect(sizeChain({ ...duty, speed: 1440 }).refusal).toMatchObject({ code: 'chain-too-fast', limit: 1250 });
    expect(sizeChain({ ...duty, ratio: 10 }).refusal).toMatchObject({ code: 'chain-ratio', limit: 9.23 });
  });
});

describe('a V-belt', () => {
  const duty = { torque: torqueOf(4, 1440), speed: 1440, ratio: 2.5 };

  it('agrees with a hand calculation', () => {
    // Section Z on 100 mm needs 4.37 belts. On 112 mm: v = 8.445, P0 = 1.150, d2 = 274.4 → 280, L = 1418 → 1400,
    // a = (784.25 + 747.39) / 4, α = 155°, z = 4 / (1.150·0.935·1.012·1.136·0.9) = 3.6,
    // F0 = 3120 / (8.445·0.935·4) + 4.28, and the load is 8·103.07·sin 77.5°.
    const { part } = sizeBelt(duty);
    expect(part).toMatchObject({
      designation: 'Ремень Z(О)-1400 ГОСТ 1284.1',
      section: 'Z',
      count: 4,
      diameters: [112, 280],
      length: 1400,
      centreDistance: near(382.9),
      wrapAngle: near(155),
      pretension: near(103.07),
      shaftLoad: near(805, 0),
      outputSpeed: near(564.5),
    });
    expect(stepsOf(part)).toMatchObject({ P0: near(1.15, 2), zbc: near(3.6, 2) });
  });

  it('takes an R40 pulley where no R20 pair keeps the ratio', () => {
    // 2.7 · 0.98 · 63 = 166.7 mm, which is 4.02 % from 160; the other R20 pairs are further off.
    expect(sizeBelt({ torque: 1, speed: 1440, ratio: 2.7 }).part.diameters).toEqual([63, 170]);
  });

  it('takes a larger pulley to spare a shaft', () => {
    // The load falls about as the pulley grows: 805 · 112 / 125 = 721 N, and a little more for the belt's own mass.
    expect(sizeBelt({ ...duty, maxShaftLoad: 750 }).part).toMatchObject({ section: 'Z', diameters: [125, 315] });
  });

  it('names the limit that stops it', () => {
    const codes = [{ speed: 9000 }, { torque: 5000 }, { ratio: 8 }, { maxShaftLoad: 100 }].map(
      (change) => sizeBelt({ ...duty, ...change }).refusal.code,
    );
    expect(codes).toEqual(['belt-too-fast', 'belt-too-weak', 'belt-ratio', 'part-load-limit']);
  });
});

describe('a coupling', () => {
  const shafts = (...diameters) => diameters.map((diameter) => diameter && { diameter });

  it('agrees with a hand calculation', () => {
    // 1.5 · 150 = 225 ≤ 250 N·m, which has both bores; the load is 0.5 · 2 · 150 / 0.14.
    expect(sizeCoupling({ torque: 150, speed: 960, shafts: shafts(32, 40) }).part).toMatchObject({
      designation: 'Муфта упругая втулочно-пальцевая 250-32-1-40-1 У3 ГОСТ 21424-93',
      ratedTorque: 250,
      bores: [32, 40],
      diameter: 140,
      shaftLoad: near(1071.4),
      notes: [],
    });
  });

  it('grows for the larger shaft, and is bored to order for the smaller', () => {
    expect(sizeCoupling({ torque: 20, shafts: shafts(38, 25) }).part).toMatchObject({
      ratedTorque: 250,
      notes: [{ code: 'coupling-bored', given: 25 }],
    });
  });

  it('writes the type of each half', () => {
    const ends = [
      { diameter: 32, length: 80 },
      { diameter: 35, length: 58, conical: true },
    ];
    expect(sizeCoupling({ torque: 100, shafts: ends }).part.designation).toContain(' 250-32-1-35-4 ');
  });

  it('says what it took for an unknown shaft', () => {
    expect(sizeCoupling({ torque: 50, shafts: shafts(undefined, 28), style: 'star' }).part).toMatchObject({
      ratedTorque: 125,
      bores: [28, 28],
      assumed: { otherShaft: 28 },
    });
    expect(sizeCoupling({ torque: 50, load: 'heavy' }).part).toMatchObject({
      ratedTorque: 125,
      assumed: { bothShafts: 25 },
    });
  });

  it('names the limit that stops it', () => {
    const duties = [
      { torque: 300, style: 'star' },
      { torque: 10, shafts: shafts(130, 30) },
      { torque: 1000, speed: 2900 },
    ];
    expect(duties.map((duty) => sizeCoupling(duty).refusal)).toMatchObject([
      { code: 'coupling-too-weak', limit: 400 },
      { code: 'coupling-bore', limit: 125 },
      { code: 'coupling-too-fast', limit: 2280 },
    ]);
  });
});

describe('a key', () => {
  it('agrees with a hand calculation', () => {
    // 12 × 8 with t1 = 5: l ≥ 800000 / (40·3·100) + 12 = 78.7, and σ = 800000 / (40·3·68).
    expect(sizeKey({ torque: 400, diameter: 40 }).part).toMatchObject({
      designation: 'Шпонка 12×8×80 ГОСТ 23360-78',
      stress: near(98.04, 2),
    });
  });

  it('fits the shaft end, and is refused with its working if it is crushed there', () => {
    expect(sizeKey({ torque: 400, diameter: 40, endLength: 110 }).part.length).toBe(100);
    // 800000 / (40·3·58).
    expect(sizeKey({ torque: 400, diameter: 40, endLength: 82 })).toMatchObject({
      refusal: { code: 'key-crushed', demand: near(114.94), length: 80 },
      failed: { length: 70, checks: [{ status: 'fail' }] },
    });
  });

  it('gives a diameter on the edge of two bands to the lower', () => {
    expect([6, 38, 38.5, 230].map((diameter) => sizeKey({ torque: 1, diameter }).part.width)).toEqual([2, 10, 12, 50]);
    expect([5, 231].map((diameter) => sizeKey({ torque: 1, diameter }).refusal.code)).toEqual([
      'key-diameter',
      'key-diameter',
    ]);
  });
});

it('reads the tables as they are printed', () => {
  const { chains } = chainTables();
  expect(chains).toHaveLength(16);
  expect(chains[5]).toMatchObject({ rows: 1, pitch: 38.1, breaking: 127, mass: 5.5, area: 394, topSpeed: 500 });
  expect(chains[10]).toMatchObject({ rows: 2, pitch: 19.05, breaking: 64, area: 211, topSpeed: 900 });
  expect([chains[5].pressures[2], chains[5].safeties[2]]).toEqual([
    [200, 19],
    [300, 9.8],
  ]);
  const [Z, A, B, , D] = beltTables().sections;
  expect(B).toMatchObject({ height: 10.5, mass: 0.18, L0: 2240 });
  const cells = [
    [A, 140, 15],
    [B, 280, 15],
    [B, 400, 10],
    [Z, 63, 1.5],
    [D, 355, 2.5],
  ];
  expect(cells.map((cell) => powerPerBelt(...cell))).toEqual(
    [2.92, 5.57, 4.47, 0.165, 3.335].map((value) => near(value, 6)),
  );
  expect(powerPerBelt(B, 125, 16)).toBeUndefined();
  expect(
    beltFactors()
      .curve('count')
      .map(([, value]) => value),
  ).toEqual([1, 0.95, 0.95, 0.9, 0.9, 0.85]);
  expect(COUPLING_TABLES.muvp().sizes[8]).toMatchObject({
    torque: 1000,
    diameter: 220,
    largestBore: 70,
    topSpeed: 2880,
  });
  expect(COUPLING_TABLES.star().sizes[5]).toMatchObject({ torque: 63, diameter: 85, largestBore: 28, topSpeed: 3500 });
});

function evaluate(node, inputs) {
  if (node.kind === 'number') return node.value;
  if (node.kind === 'variable') return node.name === 'pi' ? Math.PI : inputs[node.name];
  if (node.kind === 'brackets') return evaluate(node.inner, inputs);
  if (node.kind === 'call') {
    const args = node.args.map((arg) => evaluate(arg, inputs));
    return node.name === 'sin' ? Math.sin((args[0] * Math.PI) / 180) : Math[node.name](...args);
  }
  const [a, b] = [evaluate(node.left, inputs), evaluate(node.right, inputs)];
  return { '+': a + b, '-': a - b, '*': a * b, '/': a / b }[node.operator];
}

const between = (low, high) => fc.integer({ min: 0, max: 1000 }).map((step) => low * (high / low) ** (step / 1000));
const maybe = (values) => fc.option(values, { nil: undefined, freq: 3 });
const load = maybe(fc.constantFrom('uniform', 'light', 'moderate', 'heavy'));
const transmission = { torque: between(1, 5000), ratio: between(1, 8), load, hoursPerDay: maybe(between(1, 24)) };
const end = maybe(
  fc.record({ diameter: fc.integer({ min: 8, max: 130 }), conical: fc.boolean(), length: maybe(between(20, 200)) }),
);
const DUTIES = {
  chain: [
    sizeChain,
    fc.record({
      ...transmission,
      speed: between(5, 1500),
      incline: maybe(between(1, 90)),
      lubrication: maybe(fc.constantFrom('bath', 'drip')),
    }),
  ],
  belt: [sizeBelt, fc.record({ ...transmission, speed: between(50, 4000) })],
  coupling: [
    sizeCoupling,
    fc.record({
      torque: between(1, 6000),
      speed: maybe(between(10, 3000)),
      load,
      shafts: fc.tuple(end, end),
      style: maybe(fc.constant('star')),
    }),
  ],
  key: [
    sizeKey,
    fc.record({ torque: between(1, 5000), diameter: between(10, 240), endLength: maybe(between(30, 300)) }),
  ],
};

it.each(Object.keys(DUTIES))(
  'every %s passes its own checks and recomputes from its steps, or is refused in words',
  (kind) => {
    const [size, duties] = DUTIES[kind];
    let sized = 0;
    const property = fc.property(duties, fc.constantFrom(...LANGUAGES), (duty, language) => {
      const w = wordsFor(language);
      const { part, refusal } = size(duty);
      const texts = (part?.notes ?? [refusal]).map((notice) => noticeText(w, notice));
      if (part) {
        sized++;
        expect(size(duty, false).part).toEqual({ ...part, steps: [] });
        for (const { status, demand = 0, limit } of part.checks) {
          expect(status).not.toBe('fail');
          expect(demand).toBeLessThanOrEqual(limit * (1 + 1e-9));
        }
        for (const { formula, inputs, value, symbol } of part.steps) {
          if (formula) expect(evaluate(parseFormula(formula), inputs), symbol).toBeCloseTo(value, 6);
        }
        texts.push(renderPart(w, part), renderPartSteps(w, part));
      }
      expect(texts.join()).not.toMatch(/undefined|NaN|\{|pow|sqrt/);
    });
    fc.assert(property, seeded(200));
    expect(sized).toBeGreaterThan(60);
  },
);

it.each(['chain', 'belt'])(
  'a %s keeps the rules of its geometry, and any limit on its pull that it accepts',
  (kind) => {
    const [size, duties] = DUTIES[kind];
    const property = fc.property(duties, between(0.5, 1.1), (duty, share) => {
      const usual = size(duty, false).part;
      fc.pre(usual !== undefined);
      const first = size({ ...duty, maxShaftLoad: share * usual.shaftLoad }, false);
      const limit = first.refusal?.least ?? share * usual.shaftLoad;
      const { part } = size({ ...duty, maxShaftLoad: limit }, false);
      const [d1, d2] = part.diameters;
      expect(part.shaftLoad).toBeLessThanOrEqual(limit * (1 + 1e-9));
      expect(part.shaftLoad).toBeGreaterThan((2000 * duty.torque) / d1);
      expect(part.checks.map(({ status }) => status)).not.toContain('fail');
      expect(Math.abs(part.actualRatio / duty.ratio - 1)).toBeLessThanOrEqual(kind === 'chain' ? 0.03 : 0.04001);
      expect(part.centreDistance).toBeGreaterThan(0.55 * (d1 + d2));
      if (kind === 'belt') expect([part.count <= 6, part.centreDistance <= 2 * (d1 + d2)]).toEqual([true, true]);
      else expect([part.links % 2, part.teeth[0] >= 13, part.teeth[1] <= 120]).toEqual([0, true, true]);
    });
    fc.assert(property, seeded(200));
  },
);
