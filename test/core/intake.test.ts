import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { nameFault, withFullNames } from '../../src/core/intake/names.js';
import { screenRows } from '../../src/core/intake/screen.js';
import { tabulate } from '../../src/core/intake/tabulate.js';
import { seeded } from '../support/duties.js';

const numbered = (rows) => rows.map((row, i) => ({ line: i + 1, size: 'A', inputSpeed: 1400, ...row }));
const screen = (rows, type = 'helical') => screenRows(numbered(rows), type);
const flaws = ({ findings }) => findings.map(({ line, outcome, reason }) => `${line} ${outcome} ${reason}`);
const torques = ({ ratings }) => ratings.map(({ rating }) => rating);
const make = (rows, type = 'helical') => tabulate({ id: 'X', type }, numbered(rows));
const body = ({ files }, name) =>
  files
    .get(name)
    ?.trim()
    .split('\n')
    .slice(2)
    .map((line) => line.replaceAll('\t', ' '));

describe('a row against physics', () => {
  // 500 N·m at 70 rpm is 3.665 kW.
  const sound = { ratio: 20, outputSpeed: 70, torque: 500, inputPower: 3.85 };

  it.each([
    [{}, undefined],
    [{ inputPower: 3.65 }, undefined],
    [{ outputSpeed: 73 }, undefined],
    [{ efficiency: 0.95, outputPower: 3.67 }, undefined],
    [{ torque: 5000 }, 'power-too-low'],
    [{ torque: 600 }, 'power-too-low'],
    [{ inputPower: 38.5 }, 'power-too-high'],
    [{ inputPower: 38.5, motor: 'АИР200М4' }, undefined],
    [{ efficiency: 0.7 }, 'power-disagrees'],
    [{ outputPower: 2.5 }, 'power-disagrees'],
    [{ outputSpeed: 47 }, 'speed-disagrees'],
    [{ efficiency: 1.9 }, 'impossible'],
    [{ torque: 0.5 }, 'impossible'],
    [{ ratio: 0.2 }, 'impossible'],
    [{ actualRatio: 200 }, 'impossible'],
    [{ ratio: undefined, outputSpeed: undefined }, 'no-ratio'],
    [{ inputSpeed: undefined, ratio: undefined }, 'no-speed'],
  ])('%j: %s', (change, reason) => {
    expect(flaws(screen([{ ...sound, ...change }]))).toEqual(reason ? [`1 left-out ${reason}`] : []);
  });

  it('lets a worm lose half its power, and no gear unit', () => {
    const row = { ...sound, inputPower: 7.3 };
    expect([torques(screen([row], 'worm')), torques(screen([row]))]).toEqual([[500], []]);
  });

  it('rates a gearmotor by its service factor, below 1 too', () => {
    const rows = [
      { ratio: 20, torque: 400, serviceFactor: 1.25 },
      { ratio: 25, torque: 600, serviceFactor: 0.85 },
    ];
    expect(torques(screen(rows))).toEqual([500, 510]);
  });

  it('takes the input speed from a motor’s poles, or from n2 and the ratio', () => {
    const rows = [
      { inputSpeed: undefined, motor: 'АИР80В6', outputSpeed: 38, torque: 300 },
      { inputSpeed: undefined, ratio: 30, outputSpeed: 47, torque: 300 },
    ];
    expect(screen(rows).ratings).toMatchObject([
      { inputSpeed: 950, ratio: 25 },
      { inputSpeed: 1400, ratio: 30 },
    ]);
  });
});

describe('rows against each other', () => {
  const line = (...values) => values.map((torque, i) => ({ ratio: 10 + 5 * i, torque }));

  it('takes the lower of repeats, wherever it stands, and reports the others', () => {
    const screened = screen([520, 480, 500, 480].map((torque) => ({ ratio: 20, torque })));
    expect(torques(screened)).toEqual([480]);
    expect(flaws(screened)).toEqual(['1 left-out higher-repeat', '3 left-out higher-repeat']);
  });

  it('leaves out what is far above its neighbours, even two together, and only doubts what is far below', () => {
    const screened = screen(line(400, 420, 4300, 4400, 450, 450, 45, 440, 430));
    expect(torques(screened)).toEqual([400, 420, 450, 450, 45, 440, 430]);
    expect(flaws(screened)).toEqual([
      '3 left-out above-neighbours',
      '4 left-out above-neighbours',
      '7 doubted below-neighbours',
    ]);
  });

  it('holds a faster row down to a slower one', () => {
    const screened = screen([
      { ratio: 20, torque: 450, inputSpeed: 900 },
      { ratio: 20, torque: 540 },
    ]);
    expect([torques(screened), flaws(screened)]).toEqual([[450, 450], ['2 lowered above-slower']]);
  });

  it('does not rise to a higher repeat because the lower has a misprinted speed', () => {
    const rows = [
      { ratio: 20, torque: 400, outputSpeed: 700 },
      { ratio: 20, torque: 500, outputSpeed: 70 },
    ];
    expect(torques(screen(rows))).toEqual([400]);
  });

  it('lets no slipped decimal point raise a rating', () => {
    const clean = [10, 12.5, 16, 20, 25, 31.5].flatMap((ratio) =>
      [900, 1400].map((inputSpeed) => {
        const [torque, outputSpeed] = [400, inputSpeed / ratio];
        return {
          ratio,
          inputSpeed,
          outputSpeed,
          torque,
          inputPower: (torque * outputSpeed) / 9000,
          serviceFactor: 1.5,
        };
      }),
    );
    const slip = fc.tuple(
      fc.nat(clean.length - 1),
      fc.constantFrom(...Object.keys(clean[0])),
      fc.constantFrom(0.1, 10),
    );
    fc.assert(
      fc.property(fc.array(slip, { minLength: 1, maxLength: 2 }), (slips) => {
        const rows = structuredClone(clean);
        for (const [at, column, times] of slips) rows[at][column] *= times;
        expect(Math.max(...torques(screen(rows)))).toBeLessThanOrEqual(600);
      }),
      seeded(300),
    );
  });
});

describe('the tables that are written', () => {
  it('have the printed efficiency, else the one that the power implies, else the usual one', () => {
    const made = make([
      { ratio: 20, torque: 500, efficiency: 0.93 },
      // 500 · 56 / 9550 / 3.12 = 0.94
      { ratio: 25, torque: 500, inputPower: 3.12 },
      // Three stages: 0.98³
      { ratio: 100, torque: 500 },
    ]);
    expect(body(made, 'ratings.tsv')).toEqual([
      'size ratio speed torque actualRatio stages efficiency line',
      'X A 20 1400 500 20 2 0.93 1',
      'X A 25 1400 500 25 2 0.939 2',
      'X A 100 1400 500 100 3 0.94 3',
    ]);
    expect(made.estimated).toEqual(['stages', 'efficiency']);
    expect([...made.files.keys()]).toEqual(['series.json', 'sizes.tsv', 'ratings.tsv']);
  });

  it('restore the fraction of a ratio that is printed whole', () => {
    expect(body(make([{ ratio: 8, outputSpeed: 163, torque: 300 }]), 'ratings.tsv')[1]).toMatch(
      /^X A 8 1400 300 8.59 /,
    );
  });

  it('hold a lightly loaded gearmotor’s radial limit to that of its fully loaded neighbours', () => {
    const made = make([
      { ratio: 10, torque: 500, serviceFactor: 1, radialOutput: 5000 },
      { ratio: 10, torque: 250, serviceFactor: 2, radialOutput: 7000 },
      { ratio: 12, torque: 125, serviceFactor: 4, radialOutput: 7500 },
      { ratio: 14, torque: 500, serviceFactor: 1, radialOutput: 5600 },
      { ratio: 16, torque: 500, serviceFactor: 1, radialOutput: 58000 },
    ]);
    expect(body(made, 'radial.tsv')).toEqual([
      'size ratio output',
      'X A 10 5000',
      'X A 12 5000',
      'X A 14 5600',
      'X A 16 5000',
    ]);
    expect(flaws(made)).toEqual(['5 lowered limit-above-neighbours']);
  });

  it('give no mass from a gearmotor’s', () => {
    const row = { ratio: 10, torque: 500, mass: 40 };
    expect(body(make([row, { ...row, size: 'B', serviceFactor: 1 }]), 'sizes.tsv')).toEqual([
      'size mass',
      'X A 40',
      'X B -',
    ]);
  });
});

describe('names', () => {
  it.each([
    ...['Acme', '3МП', 'EVL-K', 'Gear&Co X', 'Завод Ц', 'test-worm'].map((name) => [name, undefined]),
    ...['', '..', '../x', 'a/b', 'a\\b', '.hidden', '<b>x</b>', '=1+1', '42', 'nul', 'x'.repeat(25)].map((name) => [
      name,
      'unsafe',
    ]),
    ...['Ч', 'ч', '1ц2у', 'KЦ1', 'Ч-100', 'bevel-wide'].map((name) => [name, 'built-in']),
    ...['кВт', 'червячный', 'T2', 'M', 'Нм 2'].map((name) => [name, 'word']),
  ])('%j: %s', (name, reason) => expect(nameFault(name)?.reason).toBe(reason));

  it('starts each size with its series, and spells it one way', () => {
    const sizes = ['acme 40', 'Acme-040', '63', 'R 77', 'Acmes 1'].map((size) => ({ size }));
    expect(withFullNames('Acme', sizes).map(({ size }) => size)).toEqual([
      'Acme 40',
      'Acme 40',
      'Acme-63',
      'Acme R 77',
      'Acme Acmes 1',
    ]);
  });
});
