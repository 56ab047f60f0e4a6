import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { findSeries } from '../../src/core/catalog/series.js';
import { check, select } from '../../src/index.js';
import { codesOf, seeded } from '../support/duties.js';

const notesOf = ({ replacement }) => codesOf(replacement.notes);

describe('a replacement', () => {
  it('shows why the old unit runs hot, and takes a larger one', () => {
    // The catalogue at u = 40 and 1500 rpm: Ч-100М carries 387 N·m and 2.0 kW, and Ч-125М 690 N·m. K is 1.1.
    const { replacement } = select({
      replaces: 'Ч-100-40',
      trouble: 'heat',
      inputPower: 3,
      inputSpeed: 1500,
      prefer: 'practical',
    });
    expect(replacement).toMatchObject({
      old: { name: 'Ч-100М', ratedTorque: 387, outputSpeed: 37.5, shaftDiameter: 45 },
      new: { name: 'Ч-125М', ratedTorque: 690, layout: 'right-angle' },
      fromName: { ratio: 40 },
    });
    expect(replacement.notes[0]).toEqual({
      code: 'old-overloaded',
      check: 'thermal',
      demand: expect.closeTo(3.3),
      limit: 2,
    });
    expect(replacement.notes.at(-1)).toEqual({ code: 'mounting-unknown' });
  });

  it('does not offer again a unit that breaks though it just passes', () => {
    // 330 × 1.1 = 363 of 387 N·m.
    const duty = { replaces: 'Ч-100-40-52', torque: 330, inputSpeed: 1500, prefer: 'practical' };
    expect(select(duty).best).toMatchObject({ size: 'Ч-100М', design: { assembly: 52 } });
    expect(select({ ...duty, trouble: 'breakage' }).best).toMatchObject({ size: 'Ч-125М', design: { assembly: 52 } });
  });

  it('keeps the size of one that is well within its limits, and says to look elsewhere', () => {
    // 300 × 1.1 of 1250 N·m.
    const answer = select({ replaces: 'Ч-160-40', trouble: 'breakage', torque: 300, inputSpeed: 1500 });
    expect([answer.best.size, answer.best.serviceFactor, notesOf(answer)[0]]).toEqual([
      'Ч-160М',
      expect.closeTo(1.1),
      'old-sound',
    ]);
  });

  it('outgrows a troubled worm unit that has no tables', () => {
    const answer = select({ replaces: '2Ч-80-40', trouble: 'breakage', torque: 60, inputSpeed: 1500, series: 'Ч' });
    expect([answer.best.size, notesOf(answer)[0]]).toEqual(['Ч-100М', 'reserve-blind']);
  });

  it.each([
    ['чем заменить РМ-500-31,5, 11 кВт 950 об/мин', { layout: 'parallel', type: 'helical' }, []],
    ['чем заменить RV 63-30-46,7-0,75', { layout: 'right-angle', shaft: 'hollow', gearmotor: true }, []],
    ['чем заменить Ч2-40/80-400, 0,18 кВт 1400', { series: 'Ч2' }, ['old-loaded']],
    ['вместо 3МП-50-56-4', { layout: 'parallel' }, ['layout-lost', 'motor-apart']],
    ['вместо 3МП-50-56-4 червячный', { type: 'worm' }, ['layout-changed', 'less-torque']],
  ])('«%s» keeps what it can, and names the rest', (text, unit, notes) => {
    const answer = select(text);
    expect(answer.replacement.new).toMatchObject(unit);
    expect(notesOf(answer)).toEqual([...notes, 'mounting-unknown']);
  });

  it('bounds an unrated gear unit by its motor, and says what it assumed', () => {
    const { replacement, assumed } = select({ replaces: '3МП-50-56-4' });
    expect(replacement.old.torque).toBeCloseTo((9550 * 4) / 56, 0);
    expect([replacement.old.ratedTorque, assumed[0]]).toEqual([undefined, 'inputSpeed']);
  });

  it('shows an NMRV at its maker’s rating, and says whose that is', () => {
    const answer = select('чем заменить NMRV 063-30-46,7-0,75');
    expect(answer.replacement.old).toMatchObject({ ratedTorque: 160, mass: 6.2, shaft: 'hollow' });
    expect(notesOf(answer)).toEqual(['maker-figures', 'old-loaded', 'mounting-unknown']);
  });

  it('asks only for what the name lacks', () => {
    expect(select({ replaces: 'МЧ-100-37,5' })).toMatchObject({ status: 'incomplete', missing: ['torque'] });
    expect(select({ replaces: 'РМ-500-31,5', torque: 900 }).missing).toEqual(['inputSpeed']);
  });

  it('always passes its own check, and is stronger than an old unit near its limit', () => {
    const sizes = findSeries('Ч').sizes().slice(0, 8);
    const property = fc.property(
      fc.constantFrom(...sizes),
      fc.constantFrom(16, 31.5, 50),
      fc.integer({ min: 75, max: 150 }),
      fc.constantFrom('heat', 'breakage'),
      ({ name, gearings }, ratio, percent, trouble) => {
        const rated = gearings.get(ratio).ratings.at(-1).torque.low;
        const duty = { torque: (rated * percent) / 100, inputSpeed: 1500, ratio };
        const { best, replacement } = select({ ...duty, replaces: `${name}-${ratio}`, trouble, prefer: 'practical' });
        expect(check({ ...duty, designation: best.designation }).status).toBe('pass');
        expect(best.ratedTorque).toBeGreaterThan(1.2 * rated);
        expect(replacement.new.layout).toBe('right-angle');
      },
    );
    fc.assert(property, seeded(40));
  });
});

describe('a rating', () => {
  it.each([
    // 1450 / 1.1, and 2500 / 1.68.
    ['сколько держит Ч-160-40 при 1000 об/мин', 1450, 1318],
    ['на какой момент рассчитан 1Ц2У-200-20 при 1500 об/мин, 16 часов, средние толчки', 2500, 1488],
    ['Ч-100 i=40 какой момент потянет при 1000 об/мин в три смены?', 437, 397],
  ])('answers «%s»', (text, ratedTorque, torque) => {
    expect(check(text)).toMatchObject({ status: 'pass', capacity: { ratedTorque, torque } });
  });

  it('asks for the speed and never for a load, and yields to a load that is given', () => {
    expect(check({ designation: 'Ч-160-40', capacity: true }).missing).toEqual(['inputSpeed']);
    const loaded = check({ designation: 'Ч-160-40', capacity: true, inputSpeed: 1000, torque: 2000 });
    expect([loaded.status, loaded.capacity]).toEqual(['fail', undefined]);
  });
});

it.each(['2МЧ-63-56-1,1', '2МЧ-80-56-2,2', 'МЧ-100-56-3'])(
  'replaces %s with a worm gearmotor: 56 rpm is 1400 / 25',
  (name) => {
    expect(select(`чем заменить ${name}, 8 ч`).best).toMatchObject({ size: expect.stringMatching(/^МЧ-/), ratio: 25 });
  },
);

it('gives as a capacity the power that the unit takes, not the least motor: 488 × 30 / (9550 × 0.75)', () => {
  const duty = { designation: 'Ч-125-50', inputSpeed: 1500, hoursPerDay: 24, load: 'moderate' };
  const { capacity } = check({ ...duty, capacity: true });
  expect(capacity).toMatchObject({ torque: 488, inputPower: 2.04 });
  expect(check({ ...duty, inputPower: capacity.inputPower }).status).toBe('pass');
});
