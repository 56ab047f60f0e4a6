// Other makers' names, and what a text asks about a named unit.
import { describe, expect, it } from 'vitest';
import { knownNames } from '../../src/core/catalog/families.js';
import { findDesignation } from '../../src/core/designation/find.js';
import { readText } from '../../src/core/text/read.js';
import { check, decode } from '../../src/index.js';
import { renderDecoded } from '../../src/report/chat/decoded.js';
import { LANGUAGES, wordsFor } from '../../src/report/words.js';
import { codesOf } from '../support/duties.js';

it('gives NMRV to the catalogue, but for the sizes that it lacks', () => {
  expect(decode('NMRV 063-30-46,7-0,75')).toMatchObject({
    series: 'NMRV',
    ratio: 30,
    outputSpeed: 46.7,
    motorPower: 0.75,
  });
  expect(decode('NMRV 025-30')).toMatchObject({ size: 'NMRV 025', ratio: 30, notes: [{ code: 'not-rated' }] });
});

it.each([
  ['SEW R77 DRN100L4 i=23,37', 'R77', 23.37, 'SEW'],
  ['Motovario NMRV 063-30', 'NMRV 063', 30, 'Motovario'],
])('finds the name in «%s»', (name, size, ratio, text) => {
  expect(decode(name)).toMatchObject({ size, ratio, notes: expect.arrayContaining([{ code: 'unread-part', text }]) });
});

it('points from an NRV to the NMRV with the same gears, if that size is rated', () => {
  expect(check('NRV 075-30 150 Нм 1400 об/мин').errors).toContainEqual(
    expect.objectContaining({ code: 'same-gears', nearest: 'NMRV 075' }),
  );
  expect(codesOf(decode('NRV 025').notes)).toEqual(['not-rated']);
});

it('names a plate’s motor, and reads the ratio after its brake', () => {
  const unit = decode('KA77 DRN132M4 BE11 i=16,6');
  expect([unit.ratio, codesOf(unit.notes)]).toEqual([16.6, ['not-rated']]);
  expect(renderDecoded(wordsFor('ru'), unit)).toMatch(/DRN132.4.*двигатель по каталогу/);
});

describe('a name without ratings', () => {
  it.each([
    ['NRV050', 'NRV 050', 'right-angle', {}],
    ['RV 75-30-46,7-0,75', 'RV 075', 'right-angle', { ratio: 30, outputSpeed: 46.7, motorPower: 0.75 }],
    ['rv75/30-0.75kW', 'RV 075', 'right-angle', { ratio: 30, outputSpeed: undefined, motorPower: 0.75 }],
    ['2Ч-80-31,5', '2Ч-80', 'right-angle', { ratio: 31.5 }],
    ['2Ch 80 31.5', '2Ч-80', 'right-angle', { ratio: 31.5 }],
    ['1Ч-63А', '1Ч-63А', 'right-angle', {}],
    ['5Ч-125А-40-52-1-У3', '5Ч-125А', 'right-angle', { ratio: 40 }],
    ['7Ч-М 130', '7Ч-М-130', 'right-angle', {}],
    ['рчу100', 'РЧУ-100', 'right-angle', {}],
    ['МЧ-100-37,5', 'МЧ-100', 'right-angle', { ratio: undefined, outputSpeed: 37.5 }],
    ['МЧ-100-37,5-52', 'МЧ-100', 'right-angle', { outputSpeed: 37.5, motorPower: undefined }],
    ['МЧ-80-16-0,55', 'МЧ-80', 'right-angle', { outputSpeed: 16, motorPower: 0.55 }],
    ['2МЧ-40-35,5-1,1', '2МЧ-40', 'right-angle', { outputSpeed: 35.5, motorPower: 1.1 }],
    ['PM-500-31,5', 'РМ-500', 'parallel', { ratio: 31.5 }],
    ['RCD-350-25', 'РЦД-350', 'parallel', { ratio: 25 }],
    ['ЦДН-710-31,5', 'ЦДН-710', 'parallel', { ratio: 31.5 }],
    ['ЦЗУ-200-100', 'Ц3У-200', 'parallel', { ratio: 100 }],
    ['мотор-редуктор 3МП 50 56 4', '3МП-50', 'coaxial', { outputSpeed: 56, motorPower: 4 }],
    ['3MP-31,5-71-110-Ц-У3', '3МП-31,5', 'coaxial', { outputSpeed: 71, motorPower: undefined }],
    ['4МЦ2С-125-35,5-11', '4МЦ2С-125', 'coaxial', { outputSpeed: 35.5, motorPower: 11 }],
    ['R67 DRS90L4', 'R67', 'coaxial', {}],
    ['KA77-16,6-87-7,5', 'KA77', 'right-angle', { ratio: 16.6, outputSpeed: 87, motorPower: 7.5 }],
    ['FA 87', 'FA87', 'parallel', {}],
    ['S57', 'S57', 'right-angle', { type: 'worm' }],
    ['Ц2Ч', 'Ц2Ч', 'right-angle', { type: 'worm' }],
    ['МЦЧ2-31,5/40М', 'МЦЧ2-31,5/40М', undefined, { gearmotor: true }],
  ])('%s is decoded, and not checked', (text, size, layout, fields) => {
    const unit = decode(text);
    expect(unit).toMatchObject({ status: 'decoded', size, family: { layout }, ...fields });
    expect(codesOf(unit.notes)).not.toContain('unread-part');
    const answer = check({ designation: text, torque: 10, inputSpeed: 1500, ratio: 40 });
    expect(answer.errors[0]).toEqual({ code: 'not-rated', size });
  });

  it('is found in a text and explained, in every spelling and size', () => {
    for (const { letters, sizes, gap, kind } of knownNames().families) {
      for (const spelling of Object.entries(letters).flat(2)) {
        for (const size of sizes) {
          const name = `${spelling}${gap}${size}`;
          expect(findDesignation(`is ${name}, 3 kW`), name).toMatchObject({ start: 3, end: 3 + name.length });
        }
      }
      for (const language of LANGUAGES) expect(wordsFor(language).find(`family-${kind}`), kind).toBeDefined();
    }
    expect(renderDecoded(wordsFor('ru'), decode('2Ч-80'))).toContain('Это не Ч-80М');
  });

  it.each(['F 47 кН', 'F=87', 'ближе к 47', 'R 127 мм', '1400 rpm 500 Nm', 'K3 = 1', 'с 57 до 40', 'в 2 ч 40 мин'])(
    'is not seen in «%s»',
    (text) => {
      expect(Object.keys(readText(text).values).join()).not.toMatch(/designation|replaces/);
    },
  );
});

it.each([
  ['2Ч-63М-40', { size: 'Ч-63М', ratio: 40 }, []],
  ['МЧ-100М-40-37,5', { size: 'МЧ-100М', ratio: 40, outputSpeed: 37.5 }, []],
  ['МЧ-100-40', { size: 'МЧ-100М', ratio: 40 }, ['rated-as-modernised', 'ratio-or-speed']],
  ['Ц2У-250-31,5-12', { size: '1Ц2У-250', ratio: 31.5, design: { assembly: 12 } }, ['not-as-named']],
  ['5Ч-40', { size: '5Ч-40ES' }, ['es-not-rated']],
])('%s stays with the catalogue', (text, unit, notes) => {
  expect(decode(text)).toMatchObject(unit);
  expect(codesOf(decode(text).notes)).toEqual(notes);
});

it.each([
  [
    'чем заменить RV 63-30-46,7-0,75',
    { replaces: 'RV 63-30-46,7-0,75', ratio: 30, inputSpeed: 1400, inputPower: 0.75 },
  ],
  ['RV 40-15-186,7-0,55 аналог', { replaces: 'RV 40-15-186,7-0,55', outputSpeed: 186.7, inputPower: 0.55 }],
  ['вместо 3МП-50-56-4', { replaces: '3МП-50-56-4', outputSpeed: 56, inputPower: 4 }],
  ['вместо 3МП-50-56-4, 500 Нм, на выходе 45', { replaces: '3МП-50-56-4', outputSpeed: 45, torque: 500 }],
  ['стоит Ч-100 на 40, 3 кВт, греется', { replaces: 'Ч-100', trouble: 'heat', ratio: 40, inputPower: 3 }],
  [
    'нужен аналог NMRV 063 i=30 0,75кВт 1400',
    { replaces: 'NMRV 063 i=30', ratio: 30, inputPower: 0.75, inputSpeed: 1400 },
  ],
  ['replace my R 67, 3 kW, 50 rpm', { replaces: 'R 67', inputPower: 3, outputSpeed: 50 }],
  ['аналог планетарного мотор-редуктора 3МП-50-56', { replaces: '3МП-50-56', outputSpeed: 56 }],
  ['2Ч-80-40 съело колесо, 2 смены', { replaces: '2Ч-80-40', trouble: 'breakage', ratio: 40, hoursPerDay: 16 }],
  ['замени Ч-80-40 на цилиндрический', { replaces: 'Ч-80-40', ratio: 40, type: 'helical' }],
  ['чем заменить МПО2-10-28,2', { replaces: 'МПО2-10-28,2' }],
  ['заменить 2Ч-80-40 на Ч-100', { replaces: '2Ч-80-40', designation: 'Ч-100', ratio: 40 }],
  ['Ч-100 вместо 2Ч-80-40', { replaces: '2Ч-80-40', designation: 'Ч-100', ratio: 40 }],
  ['вместо него Ч-125', { designation: 'Ч-125' }],
  ['Ч-100-40 не греется при 1 кВт 1400?', { designation: 'Ч-100-40', inputPower: 1, inputSpeed: 1400 }],
  ['Ч-125-31,5 400 Нм 1500', { designation: 'Ч-125-31,5', torque: 400, inputSpeed: 1500 }],
  ['сколько держит Ч-160-40 при 1000 об/мин', { designation: 'Ч-160-40', capacity: true, inputSpeed: 1000 }],
  ['Ч-100-40 максимальный момент 600 Нм, рабочий 250 Нм', { designation: 'Ч-100-40', peakTorque: 600, torque: 250 }],
])('reads «%s»', (text, values) => {
  const reading = readText(text);
  expect(reading.values).toEqual(values);
  expect(reading).toMatchObject({ kind: 'designation' in values ? 'check' : 'select', doubts: [], errors: [] });
});

it('leaves a conveyor a drive, and quotes the name', () => {
  expect(readText('вместо РМ-350 на конвейер 4 кН 0,8 м/с барабан 300')).toMatchObject({
    kind: 'drive',
    unread: ['РМ-350'],
  });
});
