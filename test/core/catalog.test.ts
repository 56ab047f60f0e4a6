import { readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { Coefficients } from '../../src/core/catalog/coefficients.js';
import { dataSheet } from '../../src/core/catalog/data-sheet.js';
import { motorClasses } from '../../src/core/catalog/motors.js';
import { wormOil } from '../../src/core/catalog/oils.js';
import { allSeries, findSeries, findSize } from '../../src/core/catalog/series.js';
import { boundsCell, parseData, positiveCell, readTable, textCells } from '../../src/core/catalog/table.js';
import { resolveBuild } from '../../src/core/designation/build.js';

const worms = allSeries().filter(({ type }) => type === 'worm');
const gearingsOf = (series) =>
  series
    .sizes()
    .flatMap((size) =>
      [...size.gearings.values()].map((gearing) => ({ size, gearing, name: `${size.name} u ${gearing.ratio}` })),
    );
const gearing = (id, size, ratio) => findSize(findSeries(id), size).gearings.get(ratio);
const torques = (...at) => gearing(...at)?.ratings.map(({ torque }) => torque.low);

describe('coverage', () => {
  it.each([
    ['Ч', 501],
    ['ЦЧ', 468],
    ['ПЧ', 792],
    ['Ч2', 885],
    ['ЦЧ2', 669],
    ['ПЧ2', 792],
    ['5КЦ1', 207],
    ['5КЦ2', 207],
    ['5КЦ3', 210],
    ['NMRV', 303],
  ])('%s prints %i ratings', (id, count) => {
    expect(readTable(`${findSeries(id).folder}/ratings`, textCells).rows).toHaveLength(count);
  });

  it('has 19 series, 80 worm sizes and 109 АИР motors', () => {
    expect([
      allSeries().length,
      worms.flatMap((series) => series.sizes()).length,
      [...motorClasses().values()].flat().length,
    ]).toEqual([19, 80, 109]);
  });

  it('names a book and a table in every file, and every correction fits its cell', () => {
    const files = readdirSync('catalog', { recursive: true }).filter((file) => /(?<!corrections)\.tsv$/.test(file));
    expect(files.length).toBeGreaterThan(150);
    for (const file of files)
      expect(readTable(file.slice(0, -4).replaceAll('\\', '/'), textCells).rows.length, file).toBeGreaterThan(0);
  });

  it('has dimensions for every size of the books, and both shaft ends for worms on feet and on a flange', () => {
    for (const series of allSeries().filter(({ market }) => !market)) {
      for (const size of series.sizes()) {
        for (const mounting of series.type === 'worm' ? [2, 6] : [undefined]) {
          const parts = dataSheet(series, size, resolveBuild(series, { mounting }, false).design).parts.map(
            ({ part }) => part,
          );
          expect(parts, size.name).toContain(mounting === 6 ? 'flange' : 'foot');
          if (mounting) expect(parts, size.name).toContain('output-end');
        }
      }
    }
  });

  it('refuses a bad cell with its file', () => {
    expect(() => parseData(positiveCell, '1,5', 'series/x/ratings.tsv')).toThrow(
      /catalog\/series\/x\/ratings\.tsv.*1,5/,
    );
    expect(boundsCell.safeParse('900..600').success).toBe(false);
    for (const cell of ['Infinity', '1e9', '0x10', ' 5', '0.5'])
      expect(boundsCell.safeParse(cell).success, cell).toBe(false);
  });
});

describe('physics', () => {
  it.each(worms.map(({ id }) => id))('%s: three speeds, falling torque, rising efficiency', (id) => {
    for (const {
      gearing: { ratings },
      name,
    } of gearingsOf(findSeries(id))) {
      expect(
        ratings.map(({ speed }) => speed),
        name,
      ).toEqual(id === 'NMRV' ? [900, 1400, 2800] : [750, 1000, 1500]);
      const [slow, middle, fast] = ratings;
      expect(slow.torque.low >= middle.torque.low && middle.torque.low >= fast.torque.low, name).toBe(true);
      // At most 1.75 times as much at half the speed.
      expect(slow.torque.low / fast.torque.low, name).toBeLessThan(1.75 ** Math.log2(fast.speed / slow.speed));
      expect(fast.efficiency >= slow.efficiency - 0.011 && fast.efficiency < 0.98 && slow.efficiency > 0.2, name).toBe(
        true,
      );
    }
  });

  it('worm powers agree with torque and speed; the printed ones are off by rounding, or by under a half', () => {
    const wild = [];
    let recomputed = 0;
    for (const {
      gearing: { ratio, ratings },
      name,
    } of worms.flatMap(gearingsOf)) {
      for (const { power, torque, speed, efficiency, corrections } of ratings) {
        const implied = (torque.low * speed) / ratio / 9550 / efficiency;
        expect(Math.abs(power / implied - 1), name).toBeLessThan(0.100001);
        const printed = Number(corrections.find(({ column }) => column === 'power')?.printed ?? power);
        if (printed !== power) recomputed++;
        if (Math.abs(printed - implied) > Math.max(0.3, implied / 2) && corrections.length === 1) wild.push(name);
      }
    }
    expect(wild).toEqual(['Ч-160М u 10', 'ЦЧ-80М u 20', 'ЦЧ2-200/400М u 10000']);
    expect(Math.abs(recomputed - 1000)).toBeLessThan(50);
  });

  it('5КЦ torques agree with power, speed and the actual ratio', () => {
    for (const {
      gearing: { ratio, actualRatio, ratings },
      name,
    } of ['5КЦ1', '5КЦ2', '5КЦ3'].flatMap((id) => gearingsOf(findSeries(id)))) {
      expect(Math.abs(actualRatio / ratio - 1), name).toBeLessThan(0.09);
      for (const { power, torque, speed } of ratings)
        expect(Math.abs((torque.low * speed) / actualRatio / 9550 / power - 0.97), name).toBeLessThan(0.1);
    }
  });

  it.each(allSeries().map(({ id }) => id))(
    '%s: a larger size is stronger, and no ratio is missing inside a size',
    (id) => {
      const series = findSeries(id);
      const gaps = [];
      series.sizes().forEach((size, i) => {
        const own = [...size.gearings.keys()];
        gaps.push(
          ...series
            .ratios()
            .filter((u) => u > own[0] && u < own.at(-1) && !own.includes(u))
            .map((u) => `${size.name} ${u}`),
        );
        for (const [ratio, { ratings, radial }] of size.gearings) {
          const smaller = series.sizes()[i - 1]?.gearings.get(ratio)?.ratings.at(-1).torque.low ?? 0;
          // Bevel-helical tables print a few small inversions, and КЦ2-500 is of an older design than КЦ2-250Н.
          if (size.name !== 'КЦ2-500')
            expect(ratings.at(-1).torque.low, `${size.name} u ${ratio}`).toBeGreaterThanOrEqual(
              smaller * (series.type === 'bevel-helical' ? 0.88 : 1),
            );
          expect(radial === undefined).toBe(series.comparesPower || series.type === 'bevel');
        }
      });
      expect(gaps).toEqual({ '5КЦ1': ['5КЦ1-200ES 9'], '5КЦ2': ['5КЦ2-225ES 100'] }[id] ?? []);
    },
  );

  it('motors run a little under their synchronous speed, and grow in order', () => {
    for (const [synchronous, motors] of motorClasses()) {
      expect(motors.map(({ power }) => power)).toEqual(motors.map(({ power }) => power).sort((a, b) => a - b));
      for (const { speed } of motors) expect(speed < synchronous && speed > 0.85 * synchronous).toBe(true);
    }
    const shafts = Object.fromEntries([...motorClasses().values()].flat().map(({ name, shaft }) => [name, shaft]));
    expect(shafts).toMatchObject({
      АИР112МВ8: 32,
      АИР132S4: 38,
      АИР100L4: 28,
      АИР160S8: 48,
      АИР160S2: 42,
      АИР180М4: 55,
    });
  });
});

describe('corrections and lost spans', () => {
  it('applies the recorded corrections', () => {
    expect(gearing('Ч', 'Ч-250М', 16).ratings[1].efficiency).toBe(0.91);
    expect(torques('ЦЧ', 'ЦЧ-80М', 250)).toEqual([313, 303, 281]);
    expect(torques('Ч2', 'Ч2-200/400М', 630)[0]).toBe(31600);
    expect(torques('ПЧ', 'ПЧ-80М', 5000)).toBeUndefined();
    expect(torques('5КЦ3', '5КЦ3-350ES', 280)).toEqual([68300, 68300, 68300]);
    expect(torques('КЦ1', 'КЦ1-200МРЗ', 6.3)).toEqual([520]);
    expect(findSize(findSeries('Ц'), 'Ц-200Н').mass).toBe(170);
    expect(gearing('bevel-wide', 'Re 200', 1).ratings.map(({ speed }) => speed)).toEqual([300, 500, 600]);
    for (const method of ['gstu-worm', 'gstu-general']) {
      expect(new Coefficients(`${method}/heat`).read({ cooling: 'fan', ambient: 30, dutyCycle: 25 })).toBe(1.62);
    }
  });

  it('spreads 3300 5000 4500 3800 over the five ratios of КЦ1-400', () => {
    const bounds = [6.3, 10, 14, 20, 28].map((u) => Object.values(gearing('КЦ1', 'КЦ1-400', u).ratings[0].torque));
    expect(bounds).toEqual([
      [3300, 3300],
      [3300, 5000],
      [4500, 5000],
      [3800, 4500],
      [3800, 3800],
    ]);
  });

  it('keeps each КЦ2 block with its own size', () => {
    const sizes = findSeries('КЦ2').sizes();
    expect(sizes.map(({ mass }) => mass)).toEqual([94, 148, 301, 560, 420, 1240, 2658, 5110]);
    expect(sizes.map((size) => size.gearings.get(28).ratings.at(-1).torque.low)).toEqual([
      1250, 1800, 5000, 7500, 1900, 5000, 14500, 24300,
    ]);
  });

  it('gives the oil of tables 1.28 to 1.31', () => {
    expect(wormOil(125, 'mineral', 30, 1500)).toMatchObject({
      volume: { least: 2.2, most: 5.8 },
      viscosity: 220,
      brands: expect.arrayContaining(['Mobilgear 630']),
    });
    expect(wormOil(125, 'synthetic', 38, 750).viscosity).toBe(460);
  });
});
