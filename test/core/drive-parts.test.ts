// The parts of a whole drive, and their pull on the reducer.
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { allSeries } from '../../src/core/catalog/series.js';
import { resolveBuild } from '../../src/core/designation/build.js';
import { reducerEnd } from '../../src/core/drive/shaft-ends.js';
import { asTyped, solve } from '../../src/core/solve/solve.js';
import { readText } from '../../src/core/text/read.js';
import { check, drive } from '../../src/index.js';
import { renderCard } from '../../src/report/chat/card.js';
import { renderParts } from '../../src/report/chat/drive-parts.js';
import { toHtml, toPlain } from '../../src/report/markup.js';
import { LANGUAGES, wordsFor } from '../../src/report/words.js';
import { checkOf, codesOf, expectNear, seeded, usualDrives } from '../support/duties.js';
import { parseHtml } from '../support/telegram.js';

const chainOf = (...elements) => elements.map((one) => (typeof one === 'string' ? { kind: one } : one));
const noteOf = ({ notes }, code) => notes.find((note) => note.code === code);
const typed = (text) => solve(asTyped(readText(text)));
const partsOf = (result) => toPlain(renderParts(wordsFor('ru'), result));
const scheme = (last, first = 'coupling') => chainOf(first, { kind: 'reducer', ratio: 16 }, last);
/** АИР100L4 at 1410 rpm; the reducer gives 88.1 rpm and 3 / 0.93 / 0.99 kW, which is 353.1 N·m; the chain has u = 2.94. */
const base = { power: 3, speed: 30, motorSpeed: 1500, chain: scheme('chain'), reducer: { series: '1Ц2У' } };

describe('a drive with a chain', () => {
  const answer = drive(base);
  const [coupling, , chain] = answer.stages.map(({ part }) => part);

  it('has z = 25 and 73 at pitch 31.75: d = 253.3 mm, and a pull of 1.15 · 2788 N or a little more', () => {
    expect(chain).toMatchObject({ kind: 'chain', teeth: [25, 73], pitch: 31.75 });
    expectNear(chain.diameters[0], 253.3);
    expect(chain.shaftLoad).toBeGreaterThanOrEqual(3206);
    expect(chain.shaftLoad).toBeLessThan(3500);
    expectNear(answer.actualSpeed, (1410 / 16) * (25 / 73));
    expectNear(answer.shafts.at(-1).speed, 30);
  });

  it('has a coupling for the motor’s 28 mm and the reducer’s cone of 20: 1000 · 22.98 / 120 N', () => {
    expect(answer.selection.best.size).toBe('1Ц2У-125');
    expect(coupling).toMatchObject({ bores: [28, 20], ratedTorque: 125, diameter: 120 });
    expectNear(checkOf(answer.selection.best, 'radial-input').demand, 191.5);
  });

  it('checks the keys at the mean diameter: 2 · 353 100 / (40.9 · 3.5 · (70 − 14)) = 88.1 MPa', () => {
    const output = answer.keys[1];
    expect(output).toMatchObject({ shaft: 'output', status: 'pass', part: { width: 14, length: 70 } });
    expectNear(output.part.stress, 88.1);
  });

  it('takes the user’s force, or diameter, in place of its own', () => {
    const pull = (change) => drive({ ...base, ...change }).selection.request.radialOutput;
    expect(pull({ chain: scheme({ kind: 'chain', radialLoad: 100 }) })).toBe(100);
    expect(pull({ reducer: { series: '1Ц2У', radialOutput: 0 } })).toBe(0);
    expectNear(pull({ chain: scheme({ kind: 'chain', diameter: 506.6 }) }), chain.shaftLoad / 2);
  });

  it('keeps a bound on the speed with other teeth', () => {
    const bounded = drive({ ...base, reducer: { series: '1Ц2У', speedBound: 'max' } });
    expect(bounded.stages[2].part.teeth).toEqual([25, 74]);
  });

  it('lists what to buy on its card', () => {
    const values = {
      power: 3,
      speed: 30,
      motorSpeed: 1500,
      scheme: 'coupling,reducer,chain',
      ratio: 16,
      series: '1Ц2У',
      couplingStyle: 'star',
    };
    const card = toPlain(renderCard(wordsFor('ru'), solve({ kind: 'drive', values })));
    expect(card).toMatch(/АИР100L4.*\nМуфта со звёздочкой 63 Н·м на валы 28 и 20 мм\nЦепь ПР-31,75.*z = 25 и 73/);
  });
});

it('fits a coupling to the driven shaft, or else takes that to be like the reducer’s', () => {
  const direct = { ...base, speed: 88, chain: scheme('coupling') };
  expect(drive({ ...direct, shaftDiameter: 50 }).stages[2].part.bores).toEqual([45, 50]);
  expect(drive(direct).stages[2].part).toMatchObject({ bores: [45, 45], assumed: { otherShaft: 45 } });
});

it('bores a coupling for the user’s motor as for the АИР of its power, unless its shaft is given', () => {
  const own = { ...base, motor: { power: 4, speed: 1430 } };
  expect(drive(own).stages[0].part.bores[0]).toBe(28);
  expect(noteOf(drive(own), 'motor-shaft-assumed').name).toBe('АИР100L4');
  expect(drive({ ...own, motorShaftDiameter: 32 }).stages[0].part.bores[0]).toBe(32);
});

it('does not trade a gear unit for a worm to spare a key, nor hang a huge pulley on a small unit', () => {
  const practical = (power, speed, first, reducer) =>
    drive({ power, speed, chain: chainOf(first, 'reducer', 'coupling'), reducer: { prefer: 'practical', ...reducer } });
  expect(practical(60, 40, 'coupling').selection.best.type).not.toBe('worm');
  expect(
    practical(6, 75, 'v-belt', { type: 'helical', hoursPerDay: 24 }).stages[0].part.diameters[1],
  ).toBeLessThanOrEqual(800);
});

it('gives the least pinion that the shaft bears: 2000 · 349.3 / 6300 = 111 mm', () => {
  expect(noteOf(drive({ ...base, chain: scheme('open-spur') }), 'least-wheel')).toMatchObject({
    force: 6300,
    diameter: 111,
  });
});

it('says what stopped a part, and still gives the rest', () => {
  const answer = drive({ ...base, speed: 88, chain: scheme({ kind: 'coupling', style: 'star' }) });
  expect(answer.stages[2].refusal).toMatchObject({ code: 'coupling-too-weak', limit: 400 });
  expect(codesOf(answer.notes)).toEqual(expect.arrayContaining(['coupling-too-weak', 'radial-unknown', 'most-pull']));
  expect(answer.stages[0].part.kind).toBe('coupling');
});

it('orders a solid end where a sprocket sits on a unit that is usually hollow', () => {
  const { selection, assumed } = drive({
    ...base,
    power: 10,
    speed: 10,
    chain: chainOf('coupling', 'reducer', 'chain'),
    reducer: { series: '5КЦ2' },
  });
  expect([selection.best.design.outputEnd, assumed.includes('design.outputEnd')]).toEqual(['Ц', true]);
});

it('knows the diameter of both usual ends of every size of the books', () => {
  const unknown = allSeries()
    .filter(({ market }) => !market)
    .flatMap((series) =>
      series.sizes().flatMap((size) => {
        const { design } = resolveBuild(series, undefined, false);
        const reducers = [...size.gearings.values()].map((gearing) => ({ series, size, gearing, design }));
        return reducers.some((one) => !reducerEnd(one, 'input').diameter || !reducerEnd(one, 'output').diameter)
          ? [size.name]
          : [];
      }),
    );
  expect(unknown).toEqual([]);
});

describe('any drive', () => {
  const SCHEMES = [
    'coupling reducer chain',
    'v-belt reducer coupling',
    'v-belt reducer chain',
    'coupling reducer coupling',
    'coupling reducer coupling chain',
    'v-belt reducer open-spur',
  ];
  const requests = fc
    .tuple(
      usualDrives,
      fc.constantFrom(...SCHEMES),
      fc.constantFrom({}, {}, { speedTolerance: 1 }, { speedBound: 'min' }),
    )
    .map(([request, kinds, limit]) => ({
      ...request,
      chain: chainOf(...kinds.split(' ')),
      reducer: { ...request.reducer, ...limit },
    }));
  const solved = fc
    .sample(requests, seeded(250))
    .map((request) => drive(request))
    .filter(({ status }) => status === 'selected');
  const SIZED = ['chain', 'v-belt', 'coupling'];

  it('has no pull left unchecked, or else says so', () => {
    expect(solved.length).toBeGreaterThan(150);
    for (const { stages, selection, notes } of solved) {
      const at = stages.findIndex(({ kind }) => kind === 'reducer');
      for (const [shaft, { kind, part }] of [
        ['input', stages[at - 1]],
        ['output', stages[at + 1]],
      ]) {
        const { status, demand } = checkOf(selection.best, `radial-${shaft}`);
        if (!part) expect(notes).toContainEqual({ code: 'radial-unknown', kind, shaft });
        else {
          expect(['pass', 'no-data']).toContain(status);
          expect(demand * (1 + 1e-9)).toBeGreaterThanOrEqual(part.shaftLoad);
        }
      }
    }
  });

  it('has a reducer that passes when it is checked by itself', () => {
    for (const { selection } of solved.filter((one) => one.selection.best.designation))
      expect(check({ ...selection.request, designation: selection.best.designation }).status).toBe('pass');
  });

  it('has every part pass its checks, or a refusal in its place', () => {
    for (const { stages, keys, notes } of solved) {
      for (const { part, refusal } of stages.filter(({ kind }) => SIZED.includes(kind))) {
        if (!part) expect(notes).toContainEqual(refusal);
        else
          expect([part.steps.length > 0, part.checks.every(({ status }) => status === 'pass')]).toEqual([true, true]);
      }
      expect(keys.filter(({ status }) => status === 'fail')).toHaveLength(
        codesOf(notes).filter((code) => code === 'key-overloaded').length,
      );
    }
  });

  it('has a shaft table that agrees with its stages, and parts that agree with the table', () => {
    for (const { stages, shafts, actualSpeed, request } of solved) {
      stages.forEach(({ kind, ratio, efficiency, part }, i) => {
        expect(shafts[i + 1].speed * ratio).toBeCloseTo(shafts[i].speed, 9);
        expect(shafts[i + 1].power / shafts[i].power).toBeCloseTo(efficiency * (i === stages.length - 1 ? 0.99 : 1), 9);
        expect((shafts[i].torque * shafts[i].speed) / 9550).toBeCloseTo(shafts[i].power, 9);
        if (part?.actualRatio)
          expect(Math.abs(part.actualRatio / ratio - 1)).toBeLessThanOrEqual(kind === 'chain' ? 0.0301 : 0.0401);
        if (part?.ratedTorque) expect(part.ratedTorque).toBeGreaterThanOrEqual(1.5 * shafts[i].torque);
      });
      const off = actualSpeed / request.speed - 1;
      if (request.reducer.speedTolerance) expect(Math.abs(off)).toBeLessThanOrEqual(0.01 + 1e-9);
      if (request.reducer.speedBound) expect(off).toBeGreaterThanOrEqual(-1e-9);
    }
  });

  it('enlarges a wheel only where the usual one would overload that reducer', () => {
    const enlarged = solved.filter((answer) => noteOf(answer, 'part-enlarged'));
    expect(enlarged.length).toBeGreaterThan(5);
    for (const { stages, selection } of enlarged) {
      stages.forEach(({ part }, i) => {
        const note = part && noteOf(part, 'part-enlarged');
        if (!note) return;
        const { demand, limit } = checkOf(selection.best, i === 0 ? 'radial-input' : 'radial-output');
        expect((demand * note.before) / note.after).toBeGreaterThan(limit);
      });
    }
  });

  it.each(LANGUAGES)('has its parts worded in %s', (language) => {
    for (const answer of solved) {
      const text = parseHtml(
        toHtml(renderParts(wordsFor(language), { kind: 'drive', task: { kind: 'drive', values: {} }, answer })),
      );
      expect(text).not.toMatch(language === 'ru' ? /[a-z]{4}|NaN|\{/ : /undefined|NaN|\{/);
      for (const { part } of [...answer.stages, ...answer.keys]) if (part) expect(text).toContain(part.designation);
    }
  });
});

it('takes a unit whose actual ratio is near enough when its nominal one is not: 985 / 2 / 23 = 21.4', () => {
  const chain = [{ kind: 'v-belt', ratio: 2 }, { kind: 'reducer' }, { kind: 'coupling' }];
  const { selection } = drive({ power: 70, speed: 23, motorSpeed: 1000, chain, reducer: { series: '5КЦ2' } });
  expect([selection.best.ratio, Math.abs(selection.best.actualRatio / 21.4 - 1) < 0.15]).toEqual([25, true]);
});

describe('a practical drive', () => {
  const practical = (request, reducer) => drive({ ...request, reducer: { prefer: 'practical', ...reducer } });

  it('takes a slightly heavier unit to spare a key, and names the size that spares the other', () => {
    const { keys, notes, selection } = practical(
      { force: 2800, velocity: 0.7, drumDiameter: 315, chain: chainOf('v-belt', 'reducer', 'coupling') },
      { type: 'helical', hoursPerDay: 16 },
    );
    // Both keys of 2Ц2-100Н, 43 kg, are at 113 MPa. This one weighs 55 kg, and 1Ц2У-160 weighs 95.
    expect([selection.best.size, ...keys.map(({ status }) => status)]).toEqual(['1Ц2У-125', 'pass', 'fail']);
    // 2 · 450 000 / (40.9 · 3.5 · (70 − 14)) = 112.3 MPa.
    expect(notes.find(({ code }) => code === 'key-overloaded')).toMatchObject({ stress: 112, size: '1Ц2У-160' });
  });
});

it('warns once, among its own notes, of a speed that is off: 1480 / 26.89 = 55', () => {
  const chain = [{ kind: 'coupling' }, { kind: 'reducer', ratio: 28 }, { kind: 'coupling' }];
  const { notes, selection } = drive({ power: 132, speed: 50, motorSpeed: 1500, chain, reducer: { series: '5КЦ2' } });
  expect(notes[0]).toMatchObject({ code: 'ratio-off', wanted: 50, speed: expect.closeTo(55, 0) });
  expect(codesOf(selection.best.notes)).not.toContain('ratio-off');
});

it('prints one figure for a key’s stress: 2 · 6 264 000 / (100 · 6 · (200 − 28)) = 121.4 MPa', () => {
  const text = partsOf(
    typed('Привод конвейера 45 кВт 70 об/мин, клиноременная передача, коническо-цилиндрический редуктор, муфта'),
  );
  expect(text).toContain('Напряжение смятия: 121 > 100');
  expect(text).toContain('выходного вала: смятие 121 > 100');
});

it('says of a flat belt that it has no tables', () => {
  const text = partsOf(typed('Привод 3 кВт 30 об/мин, плоскоременная передача, цилиндрический редуктор, муфта'));
  expect(text).toMatch(/Плоский ремень\n.*\nТаблиц для расчёта этой передачи нет/);
});

it('states the ratio that a belt was sized for under a tolerance: 3.6 · 0.97 = 3.492', () => {
  const result = typed(
    'Привод конвейера 4 кВт 22 об/мин, клиноременная передача, цилиндрический редуктор, цепная передача, допуск 1 %',
  );
  const [belt, , chain] = result.answer.stages;
  expectNear(belt.sizedRatio, 3.492);
  expect(chain).not.toHaveProperty('sizedRatio');
  // 560 / (160 · 0.98) = 3.571, which is 2.27 % above 3.492.
  expect(partsOf(result)).toMatch(/Взято u = 3,49 вместо 3,6,[^✅]*u = 3,57 \(нужно 3,49\)[^✅]*✅[^\n]*2,27 ≤ 4/);
});

it('names the shaft that stops the one size which carries the torque', () => {
  const result = typed(
    'Привод конвейера 90 кВт 60 об/мин, муфта, цилиндрический редуктор, цепная передача, сильные толчки, 24 ч',
  );
  const [reason] = result.answer.reasons;
  expect(reason).toMatchObject({ code: 'shaft-outpulled', size: 'Ц2У-355', kind: 'coupling', limit: 5600 });
  // The motor gives 9550 · 90 / (0.99 · 0.98 · 0.93 · 0.99) / 1480 = 650.1 N·m, and 2.25 · 1000 · 650.1 / 250 = 5851 N.
  expectNear(reason.demand, 5851);
  expect(toPlain(renderCard(wordsFor('ru'), result))).toContain(
    'муфта перегружает его вал. Нагрузка на входной вал: 5851 > 5600',
  );
});
