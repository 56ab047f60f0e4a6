import fc from 'fast-check';
import { expect, it } from 'vitest';
import { allSeries } from '../../src/core/catalog/series.js';
import { codesOf as allowedCodes, resolveBuild } from '../../src/core/designation/build.js';
import { findDesignation } from '../../src/core/designation/find.js';
import { formatDesignation } from '../../src/core/designation/format.js';
import { decode, select } from '../../src/index.js';
import { codesOf, seeded } from '../support/duties.js';

it.each([
  ['Ч', 10, 400, { assembly: 56, mounting: 9, inputEnd: 'K2', outputEnd: 'П1' }, 'Ч-125М-10-56-1-9-Ш1-К2-П1-У3'],
  [
    'ПЧ2',
    5000,
    14000,
    { assembly: 21, position: 2, inputEnd: 'К1', outputEnd: 'П1' },
    'ПЧ2-160/320М-5000-21-12-2-К1-П1-У3',
  ],
  ['ЦЧ', 25, 100, { assembly: 52, position: 2, mounting: 6, inputEnd: 'К1' }, 'ЦЧФ-63М-25-52-2-6-К1-Ц-У3'],
  ['1Ц2У', 20, 100, { outputEnd: 'П', climate: 'У1' }, '1Ц2У-250-20-12П-У1'],
  ['1ЦУ', 4, 500, { outputEnd: 'Ц', climate: 'У2' }, '1ЦУ-160-4-12Ц-У2'],
  ['2Ц2', 10, 7000, { outputEnd: 'Цвых', jet: true, climate: 'У1' }, '2Ц2-250Н-10-12КвхЦвыхС-У1'],
  ['5КЦ1', 14, 5000, {}, '5КЦ1-180ES-14-47С-2-5-11-П-У3'],
  ['КЦ2', 45, 9000, { assembly: 41, outputEnd: 'М' }, 'КЦ2-1000-45-41-М-У3'],
])('writes a %s as its book does', (series, ratio, torque, design, designation) => {
  expect(select({ series, ratio, torque, inputSpeed: 1500, design }).best.designation).toBe(designation);
});

it.each([
  [
    'Ч-125М-31,5-56-4-2-К2-Ц-У2',
    'Ч-125М',
    31.5,
    { assembly: 56, position: 4, mounting: 2, inputEnd: 'К2', outputEnd: 'Ц', climate: 'У2' },
  ],
  ['ч - 125m - 31.5 - 56 - 4 - 2 - K2 - Ц - Y2', 'Ч-125М', 31.5, { inputEnd: 'К2', climate: 'У2' }],
  ['Ч 125 31,5 52', 'Ч-125М', 31.5, { assembly: 52 }],
  ['ч250-40', 'Ч-250М', 40, {}],
  ['2Ч-63М-40', 'Ч-63М', 40, {}],
  ['Ч-125-63-52-КЦ', 'Ч-125М', 63, { inputEnd: 'К', outputEnd: 'Ц' }],
  ['Ч-80-31,5-52-1-1', 'Ч-80М', 31.5, { mounting: 1 }],
  ['Редуктор Ч-125М-20-52-1-2-ЦЦ В УЗ ТУ2–056178-83', 'Ч-125М', 20, { outputEnd: 'Ц', climate: 'У3' }],
  ['1Ц2У-100-31,5-12-КК-У2', '1Ц2У-100', 31.5, { assembly: 12, outputEnd: 'К' }],
  ['1Ц 2У - 250 - 20 – 12П – У1', '1Ц2У-250', 20, { outputEnd: 'П' }],
  ['1ЦУ-200-5-21-Ц-У3', '1ЦУ-200', 5, { assembly: 21, outputEnd: 'Ц' }],
  ['Редуктор 1ЦУ-160-4-12 ЦУ2', '1ЦУ-160', 4, { outputEnd: 'Ц', climate: 'У2' }],
  ['Ц - 200Н - 2,5 - 12 Квх Цвых - У3', 'Ц-200Н', 2.5, { inputEnd: 'К', outputEnd: 'Ц' }],
  ['1Ц2У-355Н-20', 'Ц2У-355', 20, {}],
  ['КЦ2-500-45-41', 'КЦ2-500', 45, { assembly: 41 }],
  ['КЦ1 200', 'КЦ1-200МРЗ', undefined, {}],
  ['КЦ1-200-МР3-10-М-У1', 'КЦ1-200МРЗ', 10, { outputEnd: 'М' }],
  ['5КЦ1 – 180ES – 14 – 47C – 2 – 5 – 11 – П – У3', '5КЦ1-180ES', 14, { orientation: 'С', surface: 5, outputEnd: 'П' }],
  ['МПЧ2 - 80/160М- 6300-0,24- 12 - 21 - 2 - Ц - У3', 'МПЧ2-80/160М', 6300, { assembly: 12, position: 21 }],
  ['МЧ-125-50-52', 'МЧ-125М', 50, { assembly: 52 }],
])('decodes %s', (text, size, ratio, design) => {
  const unit = decode(text);
  expect(unit).toMatchObject({ status: 'decoded', size, ratio, design });
  expect(codesOf(unit.notes).filter((code) => /^no-such|unread/.test(code))).toEqual([]);
});

it.each([
  ['Ч-100-15-52', 'decoded', { code: 'no-such-ratio', nearest: 16 }],
  ['Ч-100М-20-54', 'decoded', { code: 'no-such-code', field: 'design.assembly', nearest: 53 }],
  ['Ч-100М-20-52-7', 'decoded', { code: 'no-such-code', nearest: 6 }],
  ['МЧ-100М-20-20-52', 'decoded', { code: 'no-such-speed', nearest: 37.5 }],
  ['ЧФ-100М-20-52-1-2', 'decoded', { code: 'flange-mismatch' }],
  ['1Ц2У-100-20-12М-У3', 'decoded', { code: 'not-made' }],
  ['Ч-130-20', 'unknown', { code: 'no-such-size', nearest: 'Ч-125М' }],
  ['Ц2У-200-16-21-У2', 'decoded', { code: 'not-as-named', nearest: '1Ц2У-200' }],
  ['5МЧ-49ES-20', 'decoded', { code: 'es-not-rated', size: '5МЧ-49ES' }],
  ['5ц2с 63es', 'decoded', { code: 'es-not-rated', size: '5Ц2С-63ES' }],
  ['РГЛ-180', 'decoded', { code: 'special-unit', size: 'РГЛ-180М' }],
  ['XYZ 063', 'unknown', { code: 'unknown-designation' }],
])('says what is amiss in %s', (text, status, note) => {
  expect(decode(text)).toMatchObject({ status, notes: expect.arrayContaining([expect.objectContaining(note)]) });
});

it.each(
  allSeries()
    .filter(({ pattern }) => pattern !== 'none')
    .map((series) => [series.id, series]),
)('decodes every %s designation to the same fields', (_, series) => {
  const units = series.sizes().flatMap((size) => [...size.gearings.values()].map((gearing) => ({ size, gearing })));
  const build = fc
    .constantFrom(...(series.type === 'worm' ? [undefined, 750, 1000, 1500] : [undefined]))
    .chain((speed) => {
      const fields = [...Object.keys(series.build), 'climate']
        .map((field) => [field, allowedCodes(series, field, Boolean(speed))])
        .filter(([, codes]) => codes.length > 0);
      return fc.tuple(
        fc.constant(speed),
        fc.record(Object.fromEntries(fields.map(([field, codes]) => [field, fc.constantFrom(...codes)])), {
          requiredKeys: [],
        }),
      );
    });
  const property = fc.property(fc.constantFrom(...units), build, ({ size, gearing }, [speed, asked]) => {
    const { design } = resolveBuild(series, asked, Boolean(speed));
    fc.pre(design !== undefined);
    const text = formatDesignation({ series, size, gearing, design }, speed && speed / gearing.ratio);
    for (const spelling of [text, text.toLowerCase().replaceAll('-', ' – ')]) {
      const unit = decode(spelling);
      expect(unit, text).toMatchObject({
        series: series.id,
        size: (speed && !series.market ? 'М' : '') + size.name,
        ratio: gearing.ratio,
      });
      expect(
        codesOf(unit.notes).filter((code) => /^no-such|unread/.test(code)),
        text,
      ).toEqual([]);
      const again = resolveBuild(series, unit.design, Boolean(speed)).design;
      expect(formatDesignation({ series, size, gearing, design: again }, unit.outputSpeed)).toBe(text);
    }
    expect(findDesignation(`check ${text} 400 Нм`), text).toEqual({ start: 6, end: 6 + text.length });
  });
  fc.assert(property, seeded(150));
});
