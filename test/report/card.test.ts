import fc from 'fast-check';
import { expect, it } from 'vitest';
import { flatten } from '../../src/core/request/task.js';
import { fixesOf } from '../../src/core/solve/fixes.js';
import { marginsOf } from '../../src/core/solve/margins.js';
import { asTyped, solve } from '../../src/core/solve/solve.js';
import { notesOf, subjectOf } from '../../src/core/solve/subject.js';
import { renderCard } from '../../src/report/chat/card.js';
import { echo } from '../../src/report/inputs.js';
import { toHtml } from '../../src/report/markup.js';
import { isWarning, noticeText } from '../../src/report/notices.js';
import { LANGUAGES, wordsFor } from '../../src/report/words.js';
import { seeded, usualDrives, usualDuties } from '../support/duties.js';
import { parseHtml } from '../support/telegram.js';

const ru = wordsFor('ru');
const inSight = (w, result) => parseHtml(toHtml(renderCard(w, result)).replace(/<blockquote.*/s, '')).trim();
const selection = (request) => solve(asTyped({ kind: 'select', values: flatten(request) }));
const wholeDrive = ({ chain, reducer, ...rest }) =>
  solve({ kind: 'drive', values: { ...rest, ...flatten(reducer), scheme: chain.map(({ kind }) => kind).join() } });

it.each([
  ['a selection', usualDuties, selection, 700, 300],
  ['a drive', usualDrives, wholeDrive, 1000, 100],
])('the card of %s fits a phone, with every warning in sight', (_, requests, answer, limit, runs) => {
  const property = fc.property(requests, fc.constantFrom(...LANGUAGES), (request, language) => {
    const [w, result] = [wordsFor(language), answer(request)];
    const text = inSight(w, result);
    const warnings = subjectOf(result) ? notesOf(result).filter(isWarning) : [];
    // Three warnings or more are no usual card, and none of them may be hidden to make room.
    if (warnings.length < 3) expect(text.length, text).toBeLessThanOrEqual(limit);
    // Where the actual speed takes a stronger motor, the motor's line names that one.
    for (const warning of warnings)
      expect(text).toContain(warning.code === 'motor-short-at-speed' ? warning.name : noticeText(w, warning));
    expect(text).not.toMatch(/[1-9]\d*[.,]\d{4}/);
  });
  fc.assert(property, seeded(runs));
});

it('says which likely duty takes the next size', () => {
  // Ч-100М carries 412 N·m at u 31.5: 370 × 1.1 passes, and with one more factor of 1.1 it does not.
  const result = selection({ series: 'Ч', torque: 370, inputSpeed: 1500, ratio: 31.5 });
  expect(inSight(ru, result)).toMatch(
    /Принято: 8 ч\/сут.*\nПри сильных толчках, реверсе или 12 пусках в час нужен Ч-125М\./,
  );
});

it('a margin names its size as an example where another series or split may win', () => {
  const duty = { torque: 370, inputSpeed: 1500, ratio: 31.5, type: 'worm' };
  expect(subjectOf(selection({ ...duty, load: 'heavy' })).series).not.toBe('Ч');
  expect(inSight(ru, selection(duty))).toMatch(/При сильных толчках.* нужен другой, например Ч-125М\./);
});

it('a drive’s margin names a size that carries the changed duty in the same split', () => {
  let found = 0;
  const property = fc.property(usualDrives, (request) => {
    const result = wholeDrive(request);
    for (const { key, value, size } of marginsOf(result).filter((margin) => margin.size)) {
      found++;
      const { series, ratio, sizeIndex } = subjectOf(result);
      const split = { series, ratio, motorSpeed: result.answer.motor.synchronous };
      const harsher = subjectOf(solve({ kind: 'drive', values: { ...result.task.values, ...split, [key]: value } }));
      expect(harsher.size).toBe(size);
      expect(harsher.sizeIndex).toBeGreaterThan(sizeIndex);
    }
  });
  fc.assert(property, seeded(40));
  expect(found).toBeGreaterThan(10);
});

it('a margin’s size is the one that the series gives for that duty', () => {
  let found = 0;
  const property = fc.property(usualDuties, (request) => {
    const result = selection(request);
    for (const { key, value, size } of marginsOf(result)) {
      found++;
      const harsher = selection({ ...request, series: subjectOf(result).series, [key]: value });
      expect(subjectOf(harsher)?.size).toBe(size);
    }
  });
  fc.assert(property, seeded(150));
  expect(found).toBeGreaterThan(50);
});

it.each([
  ['select', { torque: 400, inputSpeed: 2900, outputSpeed: 47 }, 'inputSpeed', 1500],
  ['select', { torque: 400, inputSpeed: 1500, outputSpeed: 47, layout: 'coaxial' }, 'layout', 'parallel'],
  ['select', { torque: 400, inputSpeed: 1500, outputSpeed: 47, ambient: 60 }, 'ambient', 50],
  ['select', { type: 'helical', torque: 400, inputSpeed: 1500, outputSpeed: 6 }, 'ratio', 50],
  ['select', { type: 'helical', torque: 20, inputSpeed: 1400, outputSpeed: 70 }, 'type', 'worm'],
  ['check', { designation: 'Ч-100М-31,5', torque: 600, inputSpeed: 1500 }, 'designation', 'Ч-125М-31,5-51-1-2-Ц-Ц-У3'],
  [
    'drive',
    { power: 3, speed: 30, scheme: 'coupling,reducer,chain', 'motor.power': 2.2, 'motor.speed': 1430 },
    'motor.power',
    undefined,
  ],
])('%s %j is mended by %s', (kind, values, key, value) => {
  expect(fixesOf(solve(asTyped({ kind, values }))).map((fix) => [fix.key, fix.value])).toContainEqual([key, value]);
});

it.each([
  ['selection', usualDuties, selection],
  ['drive', usualDrives, wholeDrive],
])('every refused %s has a remedy, and every remedy an answer', (_, requests, answer) => {
  const property = fc.property(requests, (request) => {
    const result = answer(request);
    const fixes = fixesOf(result);
    if (result.answer.status === 'none') expect(fixes).not.toEqual([]);
    for (const fix of fixes) expect(solve(fix.result.task).answer.status).toBe('selected');
  });
  fc.assert(property, seeded(120));
});

it('echoes converted figures and counts as people write them', () => {
  expect([echo(ru, 'speed', 69.0004), echo(ru, 'outputSpeed', 93.75), echo(ru, 'stages', 1)]).toEqual([
    '69 об/мин',
    'выход 93,75 об/мин',
    'одноступенчатый',
  ]);
});
