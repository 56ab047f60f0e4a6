import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { findSeries } from '../../src/core/catalog/series.js';
import { fixesOf } from '../../src/core/solve/fixes.js';
import { asTyped, solve } from '../../src/core/solve/solve.js';
import { readText } from '../../src/core/text/read.js';
import { check, drive, select } from '../../src/index.js';
import { checkOf, codesOf, expectNear, seeded, usualDrives, usualDuties } from '../support/duties.js';

const LOADING = ['torque', 'power', 'thermal', 'contact', 'bending'];
const load = ({ checks }) =>
  Math.max(...checks.filter(({ id, demand }) => demand && LOADING.includes(id)).map((one) => one.demand / one.limit));
const isClose = ({ ratioDeviation }) => Math.abs(ratioDeviation) <= 5 + 1e-9;
const startsHard = (unit) => checkOf(unit, 'start-overload')?.status === 'warn';
const worms = (unit) => findSeries(unit.series).wormStages;
const isOversized = (unit, all) =>
  load(unit) < 0.25 && all.some((other) => load(other) >= Math.max(0.25, 2 * load(unit)));
const preferences = fc.constantFrom('practical', 'compact', 'efficiency', 'reserve');

/** Runs `holds` on every selected answer, and makes sure that it says it applied often enough. */
function forSelections(duties, holds, least = 20, answer = select, runs = 400) {
  let applied = 0;
  const property = fc.property(duties, (request) => {
    const result = answer(request);
    if (result.status === 'selected' && holds(result, request) !== false) applied++;
  });
  fc.assert(property, seeded(runs));
  expect(applied).toBeGreaterThanOrEqual(least);
}
const withKeys = (duties, keys) => fc.tuple(duties, fc.record(keys)).map(([duty, more]) => ({ ...duty, ...more }));

describe('picks that were poor', () => {
  it('300 Нм 1400/40 is no 9,600 N·m unit', () => {
    const { best, notes } = select('300 Нм 1400/40');
    expect(best.ratedTorque).toBeLessThan(1200);
    expect(codesOf(notes)).not.toContain('under-loaded');
    // 1400 / 31.5, and 40 × 31.5.
    expect(best.notes.find(({ code }) => code === 'ratio-off')).toMatchObject({ speed: 1400 / 31.5, inputSpeed: 1260 });
  });

  it('a plain worm duty takes Ч-125М', () => {
    expect(select('червячный 400 Нм 1500/47 14 ч')).toMatchObject({
      request: { prefer: 'practical' },
      best: { size: 'Ч-125М' },
      why: 'plain-worm',
    });
  });

  it('5КЦ1-180ES "7,1" turns at 750 / 7.65, and its neighbour at 750 / 6.54 is offered', () => {
    const { best, notes } = select('5КЦ1 70 Нм 750/109');
    expect([best.ratio, best.actualRatio, checkOf(best, 'ratio').status]).toEqual([7.1, 7.65, 'warn']);
    expectNear(best.outputSpeed, 98.04);
    expect(notes.find(({ code }) => code === 'nearer-ratio')).toMatchObject({
      ratio: 6.3,
      speed: expect.closeTo(750 / 6.54),
    });
    const [{ result }] = fixesOf(solve(asTyped(readText('5КЦ1 70 Нм 750/109'))));
    expect([result.answer.best.ratio, result.task.values.outputSpeed]).toEqual([6.3, 109]);
    expect(select('70 Нм 750/109').best.series).not.toBe('5КЦ1');
  });

  it('a shaft load that no unit takes is named as the cause, though a smaller series also lacks torque', () => {
    const { reasons } = select(
      'цилиндрический 2500 Нм n1=980 u=20 три смены сильные удары реверс, радиальная нагрузка на входной вал 18 кН',
    );
    expect(reasons[0]).toMatchObject({ code: 'too-small', size: 'Ц2У-400НМ', check: 'radial-input', limit: 3150 });
  });

  it('a hoist that must hold its load gets Ч above 31.5, with the caution', () => {
    const { best, candidates, notes } = select({ torque: 700, inputSpeed: 1400, outputSpeed: 20, selfLocking: true });
    expect([best.series, best.ratio, new Set(candidates.map(({ type }) => type))]).toEqual([
      'Ч',
      63,
      new Set(['worm']),
    ]);
    expect(notes).toContainEqual({ code: 'self-locking', made: 'usual' });
  });

  it('a size that a tolerance rules out is not said to lack the ratio: 5КЦ2-180ES "31,5" is 29.8', () => {
    const { rejected } = select('5КЦ2 5000 Нм 1500/47 допуск 3% 8 ч').best;
    expect(rejected[0].reason).toEqual({
      code: 'speed-ruled-out',
      size: '5КЦ2-180ES',
      ratio: 31.5,
      speed: 1500 / 29.8,
    });
  });

  it('a chain of u 20 is refused, with what would work', () => {
    const chain = [{ kind: 'coupling' }, { kind: 'reducer', ratio: 10 }, { kind: 'chain' }];
    const { status, reasons } = drive({ power: 2, speed: 7, motorSpeed: 1500, chain, reducer: { type: 'worm' } });
    expect([status, codesOf(reasons), reasons[0].limit]).toEqual(['none', ['open-ratio-ceiling', 'try-ratio'], 7]);
  });

  it('a 2.2 kW motor stays 2.2 kW, and its torque is given: 9550 × 2.2 × 0.79 / 45.08', () => {
    const { best, candidates } = select('червячный двигатель 2,2 кВт 1420 об/мин, выход 47 об/мин');
    expect(candidates.map(({ motor }) => motor.power)).toEqual(candidates.map(() => 2.2));
    expectNear(best.motorTorque, 368.2);
  });

  it('an input power gives its torque at the speed that results: 9550 × 0.55 × 0.70 / 23.33', () => {
    const { best } = select('мотор-редуктор NMRV 0,55 кВт 20 об/мин, сервис-фактор не менее 1,4');
    expectNear(best.motorTorque, 157.6);
    expectNear(best.torque, 183.8);
  });
});

describe('the conditions', () => {
  const duty = { series: 'Ч', torque: 400, inputSpeed: 1500, outputSpeed: 47 };

  it('a least service factor raises K past the cap, and never lowers it', () => {
    const factor = (minServiceFactor) => select({ ...duty, minServiceFactor }).best.serviceFactor;
    expect([factor(4), factor(1.3), factor(1)]).toEqual([4, 1.3, 1.1]);
    expect(select({ ...duty, minServiceFactor: 1.3 }).best.steps).toContainEqual(
      expect.objectContaining({ symbol: 'Kmin', own: true }),
    );
  });

  it('a peak is held to 1.4 times a worm’s rating and twice a helical’s, and has no data for a bevel unit', () => {
    const worm = select({ ...duty, peakTorque: 1200 }).best;
    expect([worm.size, checkOf(worm.rejected.at(-1), 'peak').limit]).toEqual(['Ч-160М', 1.4 * 800]);
    expect(
      checkOf(check({ ...duty, series: undefined, designation: '1Ц2У-125-31,5', peakTorque: 900 }).checked, 'peak'),
    ).toMatchObject({ status: 'pass', limit: 1260 });
    const bevel = select({ type: 'bevel', torque: 200, inputSpeed: 750, ratio: 4, peakTorque: 900 }).best;
    expect(checkOf(bevel, 'peak').status).toBe('no-data');
  });

  it('warns of a motor above a worm’s rated power', () => {
    expect(codesOf(select({ ...duty, motor: { power: 7.5 } }).notes)).toContain('motor-over-rated');
    expect(codesOf(select({ ...duty, motor: { power: 3 } }).notes)).not.toContain('motor-over-rated');
  });

  it.each([
    [{ layout: 'coaxial' }, 'layout'],
    [{ type: 'helical', selfLocking: true }, 'selfLocking'],
    [{ type: 'worm', speedTolerance: 1 }, 'speedTolerance'],
  ])('%j names the condition to drop', (keys, field) => {
    const { status, reasons } = select({ ...duty, series: undefined, ...keys });
    expect([status, reasons.find(({ code }) => code !== 'no-coaxial')]).toMatchObject([
      'none',
      { code: 'condition-unmet', field },
    ]);
  });

  it('a checked unit that breaks one fails', () => {
    const unit = { ...duty, series: undefined, designation: '1Ц2У-160-31,5' };
    expect(
      [{}, { selfLocking: true }, { speedBound: 'max' }].map((keys) => check({ ...unit, ...keys }).status),
    ).toEqual(['pass', 'fail', 'fail']);
  });

  it('no candidate breaks any', () => {
    const wishes = fc.record(
      {
        selfLocking: fc.boolean(),
        layout: fc.constantFrom('parallel', 'right-angle'),
        exclude: fc.constantFrom('worm', 'helical', 'bevel-helical'),
        speedBound: fc.constantFrom('max', 'min'),
        speedTolerance: fc.constantFrom(3, 8, 20),
        minServiceFactor: fc.constantFrom(1.3, 3.5),
      },
      { requiredKeys: [] },
    );
    const duties = fc.tuple(usualDuties, wishes).map(([one, more]) => ({ ...one, ...more }));
    forSelections(
      duties,
      (
        { candidates },
        { selfLocking, layout, exclude, speedBound, speedTolerance = 99, minServiceFactor = 0, outputSpeed },
      ) => {
        for (const unit of candidates) {
          const off = 100 * (unit.outputSpeed / outputSpeed - 1);
          expect(unit.type).not.toBe(exclude);
          if (selfLocking) expect(unit.type).toBe('worm');
          if (layout) expect([unit.type === 'helical', worms(unit) < 2]).toEqual([layout === 'parallel', true]);
          if (speedBound) expect(speedBound === 'max' ? off : -off).toBeLessThan(1e-6);
          expect(Math.abs(off)).toBeLessThan(speedTolerance + 1e-6);
          expect(unit.serviceFactor).toBeGreaterThanOrEqual(minServiceFactor);
        }
      },
      80,
    );
  });
});

describe('for every preference', () => {
  const duties = withKeys(usualDuties, { prefer: preferences });

  it('a grossly oversized unit does not win, and an underloaded winner says so', () => {
    forSelections(
      duties,
      ({ best, candidates, notes }) => {
        expect(isOversized(best, candidates)).toBe(false);
        expect(codesOf(notes).includes('under-loaded')).toBe(load(best) < 0.25);
      },
      300,
    );
  });

  it('among the rest a close ratio comes first, then an easy start', () => {
    forSelections(
      duties,
      ({ best, candidates }) => {
        if (!candidates.some((unit) => load(unit) >= 0.25)) return false;
        const fair = candidates.filter((unit) => !isOversized(unit, candidates));
        expect(isClose(best)).toBe(fair.some(isClose));
        expect(startsHard(best)).toBe(fair.filter((unit) => isClose(unit) === isClose(best)).every(startsHard));
      },
      250,
    );
  });

  it('the speed follows the actual ratio', () => {
    forSelections(
      duties,
      ({ candidates }, { inputSpeed, outputSpeed }) => {
        for (const unit of candidates) {
          expect(unit.outputSpeed).toBeCloseTo(inputSpeed / unit.actualRatio, 9);
          expect(unit.ratioDeviation).toBeCloseTo(100 * (outputSpeed / unit.outputSpeed - 1), 6);
          if (!unit.series.startsWith('5КЦ')) expect(unit.actualRatio).toBe(unit.ratio);
        }
      },
      300,
    );
  });

  it('within one type, efficiency and reserve go by their figure', () => {
    const typed = withKeys(usualDuties, {
      type: fc.constantFrom('worm', 'helical'),
      prefer: fc.constantFrom('efficiency', 'reserve'),
    });
    forSelections(
      typed,
      ({ best, candidates }, { prefer }) => {
        const figure = (unit) => (prefer === 'reserve' ? unit.ratedTorque : unit.efficiency);
        for (const unit of candidates.filter((one) => load(one) >= 0.25 && isClose(one) && !startsHard(one)))
          expect(figure(best)).toBeGreaterThanOrEqual(figure(unit));
      },
      200,
    );
  });

  it('self-locking takes Ч above 31.5 when there is one, and warns of any other', () => {
    forSelections(
      withKeys(duties, { selfLocking: fc.constant(true), type: fc.constant(undefined) }),
      ({ best, candidates, notes }) => {
        const locks = (unit) => unit.series === 'Ч' && unit.ratio > 31.5;
        if (candidates.some((unit) => locks(unit) && load(unit) >= 0.25)) expect(locks(best)).toBe(true);
        expect(notes.map(({ code }) => code)).toContain(locks(best) ? 'self-locking' : 'not-self-locking');
      },
      200,
    );
  });
});

describe('practical', () => {
  const typed = ({ torque, inputSpeed, outputSpeed, hoursPerDay = 8, startsPerHour = 1, load: shocks, type }) =>
    select(
      `${type === 'worm' ? 'червячный ' : ''}${torque} Нм ${inputSpeed}/${outputSpeed} об/мин, ${hoursPerDay} ч, ${startsPerHour} пусков в час${shocks === 'heavy' ? ', сильные толчки' : ''}`,
    );
  const good = (candidates) => candidates.filter((unit) => isClose(unit) && load(unit) >= 0.25 && !startsHard(unit));

  it('is for typed text; a request object keeps its default', () => {
    const request = { type: 'worm', torque: 400, inputSpeed: 1500, outputSpeed: 47, hoursPerDay: 14 };
    expect([select(request).best.size, select(request).assumed.includes('prefer')]).toEqual(['Ч2-63/100М', true]);
    expect(select('червячный компактный 400 Нм 1500/47 14 ч').best.size).toBe('Ч2-63/100М');
  });

  it('follows the catalogue’s advice among worms', () => {
    forSelections(
      withKeys(usualDuties, { type: fc.constant('worm') }),
      ({ best, candidates }, request) => {
        const fit = good(candidates);
        const plain = fit.find(({ series }) => series === 'Ч');
        const isHarsh = request.load === 'heavy' || request.startsPerHour > 50;
        if (plain?.ratio <= 40 && !isHarsh) expect(best.series).toBe('Ч');
        else if (fit.some(({ series }) => series === 'ЦЧ' || series === 'ПЧ'))
          expect(['ЦЧ', 'ПЧ']).toContain(best.series);
        else return false;
      },
      100,
      typed,
    );
  });

  it('takes a well-loaded unit that is ten points more efficient', () => {
    forSelections(
      withKeys(usualDuties, { type: fc.constant(undefined) }),
      ({ best, candidates }) => {
        const others = good(candidates).filter(({ type }) => type !== best.type);
        for (const unit of others) expect(unit.efficiency - best.efficiency).toBeLessThan(0.1 - 1e-9);
        return others.length > 0;
      },
      40,
      typed,
    );
  });
});

describe('a drive', () => {
  const CEILINGS = { 'v-belt': 7, chain: 7, 'flat-belt': 6, 'open-spur': 12.5, 'open-bevel': 6.3 };
  const isUsual = (ratio = 3) => ratio >= 2 - 1e-9 && ratio <= 5 + 1e-9;

  it('keeps its open stage under the ceiling, and in the usual range if any split does', () => {
    forSelections(
      usualDrives,
      ({ stages, splits, notes }) => {
        for (const { kind, ratio } of stages)
          expect(ratio).toBeLessThanOrEqual(CEILINGS[kind] ?? Number.POSITIVE_INFINITY);
        expect(isUsual(splits[0].openRatio)).toBe(splits.some(({ openRatio }) => isUsual(openRatio)));
        expect(codesOf(notes).includes('open-ratio-unusual')).toBe(!isUsual(splits[0].openRatio));
      },
      100,
      drive,
      150,
    );
  });

  it('has a motor with the required power and the method’s least, and under 3000 rpm unless nothing slower works', () => {
    forSelections(
      usualDrives,
      ({ motor, requiredPower, selection }, request) => {
        expect(motor.power * (1 + 1e-9)).toBeGreaterThanOrEqual(Math.max(requiredPower, selection.best.motorPower));
        expect(codesOf(selection.best.notes)).not.toContain('motor-weak');
        if (motor.synchronous === 3000)
          for (const motorSpeed of [1500, 1000, 750])
            expect(drive({ ...request, motorSpeed }).status).not.toBe('selected');
      },
      100,
      drive,
      150,
    );
  });

  it('takes no larger motor than a split without warnings needs', () => {
    const isClean = ({ status, selection, splits, notes }) =>
      status === 'selected' &&
      !codesOf(notes).includes('large-wheel') &&
      isUsual(splits[0].openRatio) &&
      load(selection.best) >= 0.25 &&
      selection.best.checks.every((one) => one.status !== 'warn');
    forSelections(
      usualDrives,
      (answer, request) => {
        const clean = [1500, 1000, 750].map((motorSpeed) => drive({ ...request, motorSpeed })).filter(isClean);
        for (const other of clean)
          expect([isClean(answer), answer.motor.power <= other.motor.power]).toEqual([true, true]);
        return clean.length > 0;
      },
      50,
      drive,
      100,
    );
  });
});

describe('conditions in plain words', () => {
  it.each([
    ['не должен раскручиваться под грузом', { selfLocking: true }],
    ['must not backdrive', { selfLocking: true }],
    ['валы под прямым углом', { layout: 'right-angle' }],
    ['parallel shafts', { layout: 'parallel' }],
    ['только не червячный', { exclude: 'worm' }],
    ['anything but worm', { exclude: 'worm' }],
    ['допуск ±3 %', { speedTolerance: 3 }],
    ['сервис-фактор не ниже 1,5', { minServiceFactor: 1.5 }],
    ['пиковый момент 900 Нм', { peakTorque: 900 }],
  ])('%s', (words, condition) => {
    expect(select(`400 Нм 1500/47, ${words}`).request).toMatchObject(condition);
  });

  it.each([
    ['не быстрее 50 об/мин', 'max'],
    ['at least 50 rpm', 'min'],
  ])('%s', (words, speedBound) => {
    expect(select(`400 Нм, n1=1500, ${words}`).request).toMatchObject({ outputSpeed: 50, speedBound });
  });

  it('names the nearest speed when a tolerance cannot be met: 1500 / 40', () => {
    const { reasons } = select('Ч 400 Нм 1500/40 допуск 2 %');
    expectNear(reasons.find(({ code }) => code === 'nearest-speed').speed, 37.5);
  });

  it('asks whether a peak below the running torque is swapped with it', () => {
    expect(codesOf(select('400 Нм 1500/47, пик 300 Нм').notes)).toContain('peak-below-torque');
  });
});

it('does not advise a type for a radial load that its tables cannot check', () => {
  expect(codesOf(select('Ч 300 Нм 1500/47, Fr2 = 90 кН').reasons)).not.toContain('try-type');
});

it('finds no fault with a checked unit’s actual ratio when no speed was asked for', () => {
  expect(checkOf(check('5КЦ1-180ES-7,1 2000 Нм, n1=1500').checked, 'ratio').status).toBe('pass');
});

describe('a motor that does not suit its unit', () => {
  it('is too small at the speed that results: 900 × (1450 / 28) / 9550 / 0.96 = 5.08 kW', () => {
    const { notes } = select('900 Нм 1450 об/мин, не медленнее 40 об/мин, 8 ч, валы под прямым углом');
    const short = notes.find(({ code }) => code === 'motor-short-at-speed');
    expect([short.power, short.enough]).toEqual([4, 5.5]);
    expectNear(short.needed, 5.08);
  });

  it('is too strong whatever its starting torque: 9550 × 15 × 0.98 / 72.5 = 1936 N·m on 600', () => {
    const { notes } = select('двигатель 15 кВт 1450 об/мин, 400 Нм, на выходе 70 об/мин, 16 ч');
    expectNear(notes.find(({ code }) => code === 'motor-too-strong').gives, 1936);
  });
});

it('advises neither the type that a unit already is, nor a motor for a torque that no unit carries', () => {
  const { notes } = select({ series: '5КЦ3', torque: 150, inputSpeed: 1500, ratio: 160, exclude: 'worm' });
  expect(notes.find(({ code }) => code === 'under-loaded').types).toEqual([]);
  expect(codesOf(select('60000 Нм 1000/20').reasons)).toEqual(['too-small', 'most-torque']);
});

it('does not dodge a peak torque with a unit that cannot be checked for it', () => {
  const duty = { torque: 175, inputSpeed: 950, outputSpeed: 190, life: 10_000, peakTorque: 3000 };
  expect(checkOf(select(duty).best, 'peak').status).toBe('pass');
  expect(codesOf(select({ ...duty, type: 'bevel' }).notes)).toContain('peak-unchecked');
});
