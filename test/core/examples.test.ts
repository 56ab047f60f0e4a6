// The books' worked examples, with the answers that their own tables give.
import { describe, expect, it } from 'vitest';
import { examples, matchingExample } from '../../src/core/catalog/examples.js';
import { solve } from '../../src/core/solve/solve.js';
import { drive, select } from '../../src/index.js';
import { checkOf, expectNear } from '../support/duties.js';

const worm2010 = {
  type: 'worm',
  torque: 400,
  inputSpeed: 1500,
  outputSpeed: 47,
  hoursPerDay: 14,
  startsPerHour: 12,
  load: 'uniform',
  ambient: 30,
  design: { assembly: 56, position: 4, mounting: 2, inputEnd: 'К2', outputEnd: 'Ц', climate: 'У2' },
};
const ntc = { type: 'worm', method: 'ntc', inputSpeed: 1500, startsPerHour: 12 };
const ntc1 = {
  ...ntc,
  torque: 320,
  outputSpeed: 36,
  hoursPerDay: 14,
  dutyCycle: 60,
  elasticOutput: false,
  radialOutput: 4570,
};
const gearmotor = { type: 'worm', gearmotor: true, torque: 620, outputSpeed: 30, load: 'heavy' };
const bevelHelical = {
  type: 'bevel-helical',
  series: '5КЦ1',
  inputPower: 60,
  inputSpeed: 1000,
  outputSpeed: 70,
  hoursPerDay: 8,
  startsPerHour: 12,
  dutyCycle: 80,
  reversePause: 11,
  ambient: 50,
  motor: { power: 75, startRatio: 1.2 },
};
const conveyor = { hoursPerDay: 10, startsPerHour: 18, load: 'light', ambient: 30 };

const SELECTIONS = [
  [
    'worm-2010',
    worm2010,
    {
      designation: 'Ч-125М-31,5-56-4-2-К2-Ц-У2',
      serviceFactor: 1.386,
      designTorque: 554.4,
      motorPower: 2.75,
      checks: { torque: [554.4, 800], thermal: [3.411, 4.4] },
    },
  ],
  [
    'worm-2010-as-printed',
    { ...worm2010, factors: { K3: 0.8, K6: 1.2 } },
    {
      designation: 'Ч-125М-31,5-56-4-2-К2-Ц-У2',
      serviceFactor: 1.21,
      designTorque: 484,
      checks: { thermal: [2.977, 4.4] },
    },
  ],
  ['ntc-1', ntc1, { serviceFactor: 1.584, designTorque: 506.9, sizes: ['Ч-125М', 'ЦЧ-100М', 'ПЧ-100М', 'Ч2-63/100М'] }],
  [
    'ntc-1-designation',
    {
      ...ntc1,
      series: 'ПЧ',
      design: { assembly: 51, position: 1, mounting: 2, inputEnd: 'Ц', outputEnd: 'К2', climate: 'У3' },
    },
    { designation: 'ПЧ-100М-40-51-1-2-Ц-К2-У3', motorPower: 1.682, checks: { 'radial-output': [4570, 5000] } },
  ],
  [
    'ntc-2',
    { ...ntc, torque: 9200, outputSpeed: 0.3, hoursPerDay: 24, dutyCycle: 90, design: { position: 12 } },
    { serviceFactor: 1.573, designTorque: 14472, sizes: ['ПЧ-400М', 'ЦЧ2-160/320М', 'ПЧ2-160/320М'] },
  ],
  [
    'ntc-gearmotor',
    gearmotor,
    { serviceFactor: 1.452, designTorque: 900.2, sizes: ['МЧ-160М', 'МЦЧ-125М', 'МПЧ-125М', 'МЧ2-80/125М'] },
  ],
  [
    'ntc-gearmotor-designation',
    { ...gearmotor, series: 'ПЧ', design: { assembly: 56, position: 1, mounting: 6, outputEnd: 'Цу', climate: 'У3' } },
    { designation: 'МПЧФ-125М-50-30-56-1-6-Цу-У3' },
  ],
  [
    'helical-2009',
    {
      type: 'helical',
      torque: 4000,
      inputSpeed: 1500,
      outputSpeed: 93.75,
      hoursPerDay: 10,
      startsPerHour: 30,
      load: 'moderate',
      ambient: 30,
      radialInput: 1000,
      radialOutput: 11000,
    },
    {
      size: 'Ц2У-315НМ',
      serviceFactor: 1.848,
      designTorque: 7392,
      checks: { torque: [7392, 8100], 'radial-input': [1848, 4000], 'radial-output': [20328, 22400] },
    },
  ],
  [
    'bevel-helical',
    { ...bevelHelical, outdoors: true },
    {
      size: '5КЦ1-180ES',
      serviceFactor: 1.05,
      cooling: 'none',
      checks: { power: [63, 65], 'start-overload': [1.629, 2.5], thermal: [60, 65.6] },
    },
  ],
  ['bevel-helical-as-printed', { ...bevelHelical, outdoors: false }, { size: '5КЦ1-180ES', cooling: 'fan' }],
];

const DRIVES = [
  [
    'drive-helical-1',
    {
      power: 2.6,
      speed: 91,
      motorSpeed: 750,
      bearings: 0.99,
      chain: [
        { kind: 'v-belt', radialLoad: 564 },
        { kind: 'reducer', ratio: 4 },
        { kind: 'coupling', diameter: 210 },
      ],
      reducer: { series: '1ЦУ', ...conveyor, hoursPerDay: 17, startsPerHour: 30 },
    },
    [0.9029, 2.88, 'АИР112МВ8', 7.692],
    { torque: 278.4, size: '1ЦУ-160', serviceFactor: 1.8 },
  ],
  [
    'drive-helical-2',
    {
      power: 5.5,
      speed: 70,
      motorSpeed: 1500,
      bearings: 0.99,
      chain: [
        { kind: 'coupling', diameter: 102 },
        { kind: 'reducer', ratio: 10 },
        { kind: 'open-bevel', diameter: 200 },
      ],
      reducer: { series: '1Ц2У', ...conveyor },
    },
    [0.8746, 6.288, 'АИР132S4', 20.571],
    {
      torque: 400.5,
      size: '1Ц2У-125',
      serviceFactor: 1.478,
      checks: { 'radial-input': [598, 750], 'radial-output': [5917, 6300] },
    },
  ],
  [
    'drive-worm',
    {
      power: 2.53,
      speed: 25,
      motorSpeed: 1500,
      bearings: 0.99,
      chain: [
        { kind: 'coupling', diameter: 102 },
        { kind: 'reducer', ratio: 20 },
        { kind: 'chain', radialLoad: 5048.24 },
      ],
      reducer: { series: 'Ч', method: 'gstu-general', ...conveyor },
    },
    [0.793, 3.19, 'АИР100L4', 56.4],
    { torque: 372.2, size: 'Ч-160М', serviceFactor: 1.478 },
  ],
  [
    'drive-bevel',
    {
      power: 3.5,
      speed: 50,
      motorSpeed: 750,
      bearings: 0.995,
      chain: [{ kind: 'coupling' }, { kind: 'reducer', ratio: 4 }, { kind: 'chain', efficiency: 0.92 }],
      reducer: { type: 'bevel', life: 20000 },
    },
    [0.8881, 3.941, 'АИР132S8', 14],
    {
      torque: 208.7,
      series: 'bevel-narrow',
      size: 'Re 220',
      checks: { contact: [0.01786, 0.029], bending: [0.01948, 0.041] },
    },
  ],
  [
    'drive-bevel-helical',
    {
      power: 5,
      speed: 30,
      motorSpeed: 750,
      bearings: 0.995,
      chain: [
        { kind: 'v-belt', efficiency: 0.93, radialLoad: 695 },
        { kind: 'reducer', ratio: 10, efficiency: 0.97 },
        { kind: 'coupling', diameter: 280 },
      ],
      reducer: { series: 'КЦ1', method: 'gstu-general', ...conveyor },
    },
    [0.8886, 5.627, 'АИР160S8', 24],
    { torque: 1615.8, size: 'КЦ1-500', serviceFactor: 1.478 },
  ],
];

function expectSelection({ best, candidates }, { checks = {}, sizes, ...figures }) {
  if (sizes) expect(candidates.map(({ size }) => size).sort()).toEqual(sizes.toSorted());
  for (const [key, value] of Object.entries(figures)) {
    if (typeof value === 'number') expectNear(best[key], value);
    else expect(best[key]).toBe(value);
  }
  for (const [id, [demand, limit]] of Object.entries(checks)) {
    expectNear(checkOf(best, id).demand, demand);
    expectNear(checkOf(best, id).limit, limit);
  }
}

describe('worked examples', () => {
  it.each(SELECTIONS)('%s', (_, request, expected) => expectSelection(select(request), expected));

  it.each(DRIVES)('%s', (id, request, [efficiency, power, motor, totalRatio], expected) => {
    const offered = solve(examples().find((example) => example.id === id).task).answer;
    for (const answer of [drive(request), offered]) {
      expectNear(answer.efficiency, efficiency);
      expectNear(answer.requiredPower, power);
      expectNear(answer.totalRatio, totalRatio);
      expect(answer.motor.name).toBe(motor);
      expectSelection(answer.selection, expected);
    }
  });

  it('says what belt pull КЦ1-400 would take: 1000 / 1.4784', () => {
    expect(drive(DRIVES[4][1]).selection.notes).toContainEqual({
      code: 'most-radial',
      size: 'КЦ1-400',
      check: 'radial-input',
      force: 676,
    });
  });

  it('offers eleven, and knows each by its figures', () => {
    expect(examples()).toHaveLength(11);
    for (const example of examples()) expect(matchingExample(example.task)).toBe(example);
    expect(
      matchingExample({ kind: 'select', values: { torque: 401, inputSpeed: 1500, outputSpeed: 47, hoursPerDay: 14 } }),
    ).toBeUndefined();
  });
});
