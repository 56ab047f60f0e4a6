import { describe, expect, test } from 'vitest';
import { examples } from '../../src/core/catalog/examples.js';
import { OPEN_STAGES } from '../../src/core/request/schemas.js';
import type { Task, Values } from '../../src/core/request/task.js';
import type { Candidate } from '../../src/core/selection/types.js';
import { neighboursOf } from '../../src/core/solve/neighbours.js';
import { type Result, solve } from '../../src/core/solve/solve.js';
import { subjectOf } from '../../src/core/solve/subject.js';
import { type Box, crosses, Frame, overlap } from '../../src/report/picture/geometry.js';
import { drawGraph } from '../../src/report/picture/graph.js';
import { renderPicture } from '../../src/report/picture/index.js';
import { layOut } from '../../src/report/picture/layout.js';
import { trainOf } from '../../src/report/picture/links.js';
import { drawLoad } from '../../src/report/picture/load.js';
import { bevelPair, chain, coupling, spurPair, vBelt, wormPair } from '../../src/report/picture/parts.js';
import { gearsOf, reducer } from '../../src/report/picture/reducer.js';
import { drawScheme } from '../../src/report/picture/scheme.js';
import { Sketch } from '../../src/report/picture/sketch.js';
import { FONT_SIZE, MARGIN, type Picture } from '../../src/report/picture/svg.js';
import { wordsFor } from '../../src/report/words.js';

const ru = wordsFor('ru');

function solved(task: Task | undefined): [Result, Candidate] {
  const result = task && solve(task);
  const subject = result && subjectOf(result);
  if (!result || !subject) throw new Error(`No reducer for ${JSON.stringify(task)}`);
  return [result, subject];
}
const example = (id: string): [Result, Candidate] => solved(examples().find((one) => one.id === id)?.task);
const drive = (values: Values): [Result, Candidate] => solved({ kind: 'drive', values });
const check = (designation: string): [Result, Candidate] =>
  solved({ kind: 'check', values: { designation, torque: 400, inputSpeed: 1500 } });

const linesOf = ({ svg }: Picture): string[] =>
  [...svg.matchAll(/<text .*?<\/text>/g)].map(([text]) =>
    text
      .replace(/<.*?>/g, '')
      .replace(/&#(\d+);/g, (_, code) => String.fromCharCode(Number(code)))
      .replace(/\u00a0/g, ' '),
  );

const clashes = (boxes: Box[]): Box[] => boxes.filter((a, i) => boxes.slice(i + 1).some((b) => overlap(a, b)));

function expectLegible(picture: Picture): void {
  expect(clashes(picture.texts)).toEqual([]);
  const pixelsOnPhone = (FONT_SIZE * 400) / picture.width;
  expect(pixelsOnPhone).toBeGreaterThanOrEqual(11);
}

describe('renderPicture', () => {
  test.each(['scheme', 'load'] as const)('gives the %s as a PNG', (kind) => {
    const png = renderPicture(ru, example('drive-worm')[0], kind);
    expect(png?.toString('latin1', 1, 4)).toBe('PNG');
    expect(png?.readUInt32BE(16)).toBe(1000);
  });

  test('gives nothing when no reducer fits', () => {
    const result = solve({ kind: 'select', values: { torque: 9e7, inputSpeed: 1500, outputSpeed: 47 } });
    expect(renderPicture(ru, result, 'scheme')).toBeUndefined();
  });

  test.each(examples())('keeps the labels of $id apart and large enough, in both languages', ({ task }) => {
    for (const w of [ru, wordsFor('en')]) {
      expectLegible(drawScheme(w, ...solved(task)));
      expectLegible(drawLoad(w, ...solved(task)));
    }
  });
});

describe('the scheme', () => {
  test('states n, P and T on each shaft, and names each part', () => {
    const text = linesOf(drawScheme(ru, ...example('drive-worm'))).join('|');
    // 2.53 / (0.99 · 0.87 · 0.93 · 0.99) = 3.19 kW, and 9550 · 2.53 / 25 = 966.5 N·m.
    expect(text).toContain('Вал двигателя|n = 1410 об/мин|P = 3,19 кВт|T = 21,61 Н·м');
    expect(text).toContain('Вал II|n = 70,5 об/мин|P = 2,748 кВт|T = 372,2 Н·м');
    expect(text).toContain('Вал III|n = 25 об/мин|P = 2,53 кВт|T = 966,5 Н·м');
    expect(text).toContain('3 –|редуктор Ч-160М, u = 20|4 –|цепная передача, u = 2,82');
  });

  test('shows a selected reducer with its two shafts', () => {
    const lines = linesOf(drawScheme(wordsFor('en'), ...example('worm-2010')));
    expect(lines).toEqual(expect.arrayContaining(['Input shaft', 'n1 = 1500 rpm', 'Output shaft', 'T2 = 400 N·m']));
  });

  test.each([
    [{ drumDiameter: 300 }, 'приводной барабан'],
    [{ teeth: 9, pitch: 100 }, 'тяговая звёздочка'],
  ])('ends in what %o describes', (wheel, name) => {
    const conveyor = drive({ force: 4000, velocity: 0.8, ...wheel, scheme: 'v-belt,reducer,coupling' });
    expect(linesOf(drawScheme(ru, ...conveyor)).at(-1)).toBe(name);
  });

  test('draws a hollow shaft as a sleeve, and says so', () => {
    const [solid, hollow] = ['51-1-2-Ц-Ц', '56-1-2-Ц-П'].map((build) =>
      drawScheme(ru, ...check(`Ч-125М-31,5-${build}`)),
    );
    expect(linesOf(hollow).join(' ')).toContain('с полым выходным валом');
    // One length of sleeve on each side of the wheel.
    expect(hollow.svg.match(/<path/g).length).toBe(solid.svg.match(/<path/g).length + 2);
  });

  test.each([1, 2, 3, 4, 6])('hangs a load on %i falls below its drum, whatever the stages', (reeving) => {
    for (const scheme of ['coupling,reducer,coupling', 'v-belt,reducer,chain', 'v-belt,reducer,open-bevel']) {
      const hoist = drive({ mass: 500, reeving, velocity: 0.2 / reeving, drumDiameter: 250, scheme });
      const { parts } = layOut(trainOf(ru, ...hoist).links);
      const { left, top, right, bottom } = parts.at(-1);
      expect(bottom - top).toBeGreaterThan(right - left);
      expect(clashes(parts)).toEqual([]);
      expect(clashes(drawScheme(ru, ...hoist).texts)).toEqual([]);
    }
  });

  test('labels every step of a load graph, however short', () => {
    const picture = drawGraph(ru, [
      { torque: 1.5, time: 0.003 },
      { torque: 1, time: 0.6 },
      { torque: 0, time: 0.4 },
    ]);
    expect(linesOf(picture)).toEqual(['1,5T', '0,003t', 'T', '0,6t', '0', '0,4t', 'Момент', 'Время']);
    expectLegible(picture);
  });

  test('turns each shaft as its gears drive it', () => {
    // Along the page to the right, with its top moving down the page.
    const start = new Frame({ x: 0, y: 0 }, { x: 1, y: 0 }, { x: 0, y: 1 });
    const topMoves = (part, frame = start) => {
      const { aside, spin } = part(new Sketch(), frame);
      return [aside.x * spin + 0, aside.y * spin + 0];
    };
    expect([vBelt, chain, coupling].map((part) => topMoves(part))).toEqual([
      [0, 1],
      [0, 1],
      [0, 1],
    ]);
    expect(topMoves(spurPair)).toEqual([0, -1]);
    expect(topMoves(reducer(['helical', 'helical']))).toEqual([0, 1]);
    // Both arrows of a bevel pair point away from the mesh, which is above and to the left of the apex.
    expect(topMoves(bevelPair)).toEqual([1, 0]);
    // This worm turns clockwise as seen from the left: a right-hand screw would advance, so it pushes the wheel back.
    for (const frame of [start, start.mirrored()]) expect(topMoves(wormPair, frame)).toEqual([-1, 0]);
  });

  const REDUCERS: [series: string, ratio: number, gears: string][] = [
    ['Ч', 20, 'worm'],
    ['ЦЧ', 50, 'helical worm'],
    ['ПЧ', 50, 'planetary worm'],
    ['ПЧ', 1000, 'planetary planetary worm'],
    ['Ч2', 400, 'worm worm'],
    ['ЦЧ2', 1000, 'helical worm worm'],
    ['ПЧ2', 1000, 'planetary worm worm'],
    ['1ЦУ', 4, 'helical'],
    ['1Ц2У', 20, 'helical helical'],
    ['5КЦ1', 14, 'bevel helical'],
    ['5КЦ2', 50, 'bevel helical helical'],
    ['5КЦ3', 250, 'bevel helical helical helical'],
    ['bevel-narrow', 4, 'bevel'],
  ];
  const SCHEMES = [
    'reducer',
    'coupling,reducer,coupling',
    ...OPEN_STAGES.flatMap((open) => [`${open},reducer,coupling`, `coupling,reducer,${open}`]),
    'coupling,open-bevel,coupling,reducer,coupling,coupling',
    'coupling,coupling,reducer,coupling,chain,coupling',
  ];

  test.each(REDUCERS)('lays out every chain around %s, u = %d', { timeout: 30_000 }, (series, ratio, gears) => {
    for (const scheme of SCHEMES) {
      const openRatio = OPEN_STAGES.some((open) => scheme.includes(open)) ? 2 : 1;
      // Bevel units are rated only for slow outputs.
      const motorSpeed = series === 'bevel-narrow' ? 750 : 1500;
      const speed = (0.93 * motorSpeed) / ratio / openRatio;
      const [result, subject] = drive({ power: 0.3, speed, motorSpeed, series, ratio, scheme });
      expect(gearsOf(subject).join(' ')).toBe(gears);
      const { parts, placed, sketch, extent } = layOut(trainOf(ru, result, subject).links);
      expect(clashes(parts), scheme).toEqual([]);
      expect(clashes(placed.map(({ box }) => box)), scheme).toEqual([]);
      for (const { box, leader } of placed) {
        expect(
          sketch.boxes.filter((drawn) => overlap(drawn, box)),
          scheme,
        ).toEqual([]);
        expect(
          placed.filter((other) => other.box !== box && crosses(...leader, other.box)),
          scheme,
        ).toEqual([]);
      }
      // The longest chains turn twice, and so take more width.
      const pixelsOnPhone = (FONT_SIZE * 400) / (extent.right - extent.left + 2 * MARGIN);
      expect(pixelsOnPhone, scheme).toBeGreaterThan(scheme.split(',').length > 3 ? 9 : 10.5);
    }
  });
});

describe('the load picture', () => {
  const torqueLimits = (...of: [Result, Candidate]): [string, number | undefined][] =>
    neighboursOf(...of).map(({ size, checks }) => [size, checks.find(({ id }) => id === 'torque')?.limit]);

  test('sets a selected size between its neighbours', () => {
    // The catalogue's ratings at u = 31.5 and 1500 rpm.
    expect(torqueLimits(...example('worm-2010'))).toEqual([
      ['Ч-100М', 412],
      ['Ч-125М', 800],
      ['Ч-160М', 1600],
    ]);
  });

  test('adds the smallest passing size to a check, however far it is', () => {
    const sizes = (designation: string): string[] => torqueLimits(...check(designation)).map(([size]) => size);
    expect(sizes('Ч-40М-31,5')).toEqual(['Ч-40М', 'Ч-50М', 'Ч-125М']);
    expect(sizes('Ч-250М-31,5')).toEqual(['Ч-125М', 'Ч-200М', 'Ч-250М', 'Ч-320М']);
  });

  test('shows the check that rules out the smaller size of a drive, hatched', () => {
    const picture = drawLoad(ru, ...example('drive-worm'));
    // 5048.24 · 1.4784 = 7463 N on the output shaft.
    expect(linesOf(picture).join('|')).toContain('выходной вал, Н|Ч-125М|107 %|7463 > 7000|Ч-160М|75 %|7463 ≤ 10 000');
    // The bar, and its sample in the legend.
    expect(picture.svg.match(/url\(#fail\)/g)).toHaveLength(2);
  });

  test('shows the ratio when that is what fails', () => {
    const values = { designation: 'Ч-160М-20', torque: 400, inputSpeed: 1500, outputSpeed: 50 };
    expect(linesOf(drawLoad(ru, ...solved({ kind: 'check', values })))).toContain('33,3 > 5');
  });
});
