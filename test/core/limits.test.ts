// Figures that are limits. The expected readings are model-labelled.
import { describe, expect, it } from 'vitest';
import { readText } from '../../src/core/text/read.js';

const DRIVE = 'привод F=3 кН v=1 м/с D=300 ремень редуктор муфта';

describe('a limit', () => {
  it.each([
    [`${DRIVE}, передаточное число ременной передачи не более 3`, { openRatioRange: '1-3' }],
    [`${DRIVE}, u ремня до 2,5`, { openRatioRange: '1-2.5' }],
    [`${DRIVE}, u ремня ≤ 3`, { openRatioRange: '1-3' }],
    [`${DRIVE}, передаточное число ременной передачи не менее 2`, { openRatioRange: '2-6' }],
    [`${DRIVE}, u ремня от 2 до 3`, { openRatioRange: '2-3' }],
    [`${DRIVE}, передаточное число редуктора не более 20`, { ratioRange: '1-20' }],
    ['400 Нм 1500 об/мин, u не более 30', { ratio: 30, speedBound: 'min' }],
    ['400 Нм 1500 об/мин, передаточное от 30', { ratio: 30, speedBound: 'max' }],
  ])('is held in «%s»', (text, values) => {
    expect(readText(text)).toMatchObject({ values, doubts: [], errors: [], unread: [], notes: [] });
  });

  it.each([
    ['привод F=3 кН v=1 м/с, барабан не более 300 мм', 'drumDiameter'],
    ['400 Нм 1500/47, не более 2 ступеней', 'stages'],
    ['400 Нм 1500/47, не менее 10 часов в сутки', 'hoursPerDay'],
  ])('is said to be taken as it stands in «%s»', (text, field) => {
    expect(readText(text).notes).toMatchObject([{ code: 'bound-as-value', field }]);
  });

  it('needs no word where the unit serves all that it allows', () => {
    expect(readText('не менее 400 Нм 1500/47, не более 10 часов в сутки').notes).toEqual([]);
  });
});
