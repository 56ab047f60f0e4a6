// Which unit wins across types, what is said beside it, and where its buttons lead.
import { describe, expect, it } from 'vitest';
import { withChanges } from '../../src/core/request/task.js';
import { fixesOf } from '../../src/core/solve/fixes.js';
import { asTyped, solve } from '../../src/core/solve/solve.js';
import { readText } from '../../src/core/text/read.js';
import { select } from '../../src/index.js';
import { checkOf, codesOf, expectNear } from '../support/duties.js';

const typed = (text) => solve(asTyped(readText(text)));

describe('the pick and its remarks', () => {
  it('goes by the outline: Ч-125М is 437 × 396 mm, and КЦ1-200МРЗ 900 × 435', () => {
    expect(select('400 Нм 1450/230 угловой').best.size).toBe('Ч-125М');
  });

  it('does not count a unit as oversized when a force on its shaft sets its size', () => {
    const { best, why } = select('1000 Нм 1450/45, радиальная нагрузка на выходном валу 18 кН, 45 градусов в цеху');
    expect([best.size, why]).toEqual(['1Ц2У-250', 'smaller']);
  });

  it('names the next helical size beside a worm that won by its easy start', () => {
    const { best, notes } = select('редуктор 500 Нм 1450/60 8 ч');
    expect(best.size).toBe('Ч-125М');
    expect(notes).toContainEqual(expect.objectContaining({ merit: 'leaner', size: '2Ц2-125Н' }));
    expect(select('500 Нм 1500/187,5').notes).toContainEqual(expect.objectContaining({ size: '2Ц2-125Н' }));
  });

  it('says what stops the units that meet a condition', () => {
    expect(select('параллельные валы 1000 Нм 1500/15').reasons[1]).toMatchObject({ code: 'no-ratio', nearest: 50 });
  });

  it('does not prefer a unit with no heat data to one that needs a fan', () => {
    const { best, why } = select('коническо-цилиндрический 5000 Нм 1500/150 24 ч 45 градусов');
    expect([best.series, why]).toEqual(['5КЦ1', 'smaller']);
  });

  it('knows a 5КЦ’s outline: 1315 × 640 mm is less than ЦЧ-500М’s 1394 × 1288', () => {
    expect(select('редуктор 16000 Нм 980/50 24 ч').best.size).toBe('5КЦ1-280ES');
  });

  it('offers the next 5КЦ when only the smallest one’s actual ratio is off', () => {
    const { notes } = select('мельница 9000 Нм 1480/74 24 ч сильные толчки');
    expect(notes).toContainEqual(expect.objectContaining({ code: 'better-next-size', size: '5КЦ1-280ES' }));
  });

  it('warns of a motor that runs above the rating, when its start is unknown: 2420 N·m against 1250', () => {
    expect(codesOf(select('цилиндрический 900 Нм 1450/58 8 ч двигатель 15 кВт').notes)).toContain('motor-too-strong');
  });

  it('names a much smaller unit that lost by its efficiency', () => {
    const { best, notes } = select('шнек 180 Нм 1420/70 8 часов, валы под прямым углом');
    expect(best.size).toBe('КЦ1-200МРЗ');
    expect(notes).toContainEqual(expect.objectContaining({ merit: 'smaller', size: 'Ч-100М' }));
  });
});

describe('the buttons', () => {
  it('warns of a worm that locks when that is not wanted, and offers gears', () => {
    const result = typed('червячный 400 Нм 1450/36 8 ч, самоторможение недопустимо');
    expect(codesOf(result.answer.notes)).toContain('may-self-lock');
    expect(fixesOf(result).map(({ key }) => key)).toContain('type');
  });

  it('puts a remedy with a well-loaded unit first, and advises cooling only where heat alone fails', () => {
    expect(fixesOf(typed('цилиндрический 400 Нм 1450/15 8 ч'))[0].value).toBe('worm');
    expect(codesOf(select('червячный 20000 Нм 1450/145 24 ч').reasons)).not.toContain('less-heat');
  });

  it('tries the start with the motor that it advises: 4 kW gives about 1600 N·m, and 1Ц2У-125 takes 1260', () => {
    const result = typed('цилиндрический 600 Нм 1500/43 8 ч');
    expect(result.answer.notes).toContainEqual(expect.objectContaining({ code: 'stronger-motor-overloads', power: 4 }));
    const { best } = fixesOf(result)[0].result.answer;
    expect([best.motor.power, checkOf(best, 'start-overload').status]).toEqual([4, 'pass']);
  });

  it('calls a unit the largest only at its ratio, and offers the motor speed at which a larger one is made', () => {
    const result = typed('редуктор 45 кНм 1000/15 16 ч');
    expect(result.answer.reasons[0]).toMatchObject({ code: 'too-small', ratio: expect.any(Number) });
    expect(fixesOf(result)[0]).toMatchObject({ key: 'inputSpeed', value: 1500 });
  });

  it('steps a size up without inventing a service factor, and only for that load', () => {
    const [{ result }] = fixesOf(typed('редуктор 600 Нм 1500/100 8 ч'));
    expect(result.answer.best).toMatchObject({ size: '2Ц2-125Н', serviceFactor: 1, rejected: [] });
    expect(withChanges(result.task.values, { torque: 520 })).not.toHaveProperty('leastSize');
    const duty = { series: 'Ч', torque: 400, inputSpeed: 1500, outputSpeed: 47 };
    expect(select({ ...duty, leastSize: 'Ч-160М' }).best.size).toBe('Ч-160М');
    expect(codesOf(select({ ...duty, leastSize: '1Ц2У-160' }).errors)).toEqual(['size-out-of-scope']);
  });

  it('offers no unit that does not lock as a remedy for one that does not', () => {
    for (const text of ['NMRV с самоторможением 150 Нм 1400/70', 'самоторможение обязательно, 250 Нм, 1500/100']) {
      const result = typed(text);
      expect(codesOf(result.answer.reasons ?? [])).not.toContain('try-series');
      expect(fixesOf(result).map(({ id }) => id)).toEqual(['selfLocking-none']);
    }
  });

  it('offers a slower motor beside another type, for an idle unit', () => {
    const fixes = fixesOf(typed('цилиндрический 500 Нм 1500/30 8 ч'));
    expect(fixes.map(({ key }) => key)).toEqual(['type', 'inputSpeed']);
  });

  it('keeps a ratio that was taken by its button under a heavier duty, and invents no tolerance', () => {
    const [{ result }] = fixesOf(typed('редуктор 8000 Нм 1450/5 16 ч'));
    expect(result.task.values).not.toHaveProperty('speedTolerance');
    const heavier = solve({ kind: 'select', values: withChanges(result.task.values, { load: 'heavy' }) });
    expect(heavier.answer.best).toMatchObject({ size: '5КЦ3-200ES', ratio: 315 });
    expect(withChanges(result.task.values, { outputSpeed: 8 })).not.toHaveProperty('nominalRatio');
  });

  it('names the nearest speed of any size and ratio, and offers it: 5КЦ3-225ES "315" is 299.28', () => {
    const result = typed('редуктор 12000 Нм 1450/5 16 ч ±3%');
    expectNear(result.answer.reasons.find(({ code }) => code === 'nearest-speed').speed, 1450 / 299.28);
    expect(fixesOf(result)[0].result.answer.best).toMatchObject({ size: '5КЦ3-225ES', ratio: 315 });
  });

  it('offers the next ratio to a worm that only just fails to lock', () => {
    const [fix] = fixesOf(typed('самотормозящий 500 Нм 1450/44 8 ч'));
    expect(fix.result.answer.best).toMatchObject({ series: 'Ч', ratio: 40 });
  });

  it('offers no ratio that would break a limit on the speed', () => {
    const fixes = fixesOf(typed('самотормозящийся 500 Нм, вход 1450, выход не менее 45 об/мин, 8 ч'));
    expect(fixes.length).toBeGreaterThan(0);
    for (const { result } of fixes) expect(result.answer.best.outputSpeed).toBeGreaterThanOrEqual(45);
  });

  it('offers neither an idle unit as the leaner, nor another speed for the user’s own motor', () => {
    expect(codesOf(select('1500 Нм 1450/16 8 ч').notes)).not.toContain('better-next-size');
    const fixes = fixesOf(typed('есть двигатель АИР112М4, нужен червячный редуктор 200 Нм 48 об/мин 8 ч'));
    expect(fixes.map(({ value }) => value)).not.toContain(940);
  });

  it.each([
    ['20000 Нм 1500/8 16 ч', '5КЦ3-280ES', 200],
    ['9000 Нм 1500/8 16 ч', '5КЦ3-200ES', 200],
    ['2000 Нм 1470/37', '1Ц2У-250', 40],
    ['коническо-цилиндрический 7500 Нм 985/160 16 ч средние толчки', '5КЦ1-225ES', 6.3],
    ['редуктор 300 Нм 1450/480 об/мин 8 ч', '1ЦУ-160', 3.15],
  ])('puts the better buy of another size or ratio one tap from «%s»', (text, size, ratio) => {
    expect(fixesOf(typed(text))[0].result.answer.best).toMatchObject({ size, ratio });
  });

  it('warns when a real motor breaks a least speed, and mends it: 1430 / 25 is 57.2', () => {
    const result = typed('мотор-редуктор 500 Нм, на выходе не менее 60 об/мин');
    expectNear(result.answer.notes.find(({ code }) => code === 'motor-slips').speed, 57.2);
    expect(fixesOf(result)[0].result.answer.best).toMatchObject({ inputSpeed: 1430, ratio: 20 });
  });

  it('calls no ratio nearer whose speed is not: 170 rpm is further from 160 than 151 is', () => {
    const { notes } = select('коническо-цилиндрический 7500 Нм 985/160 16 ч средние толчки');
    for (const { speed } of notes.filter(({ code }) => code === 'nearer-ratio'))
      expect(Math.abs(speed - 160)).toBeLessThan(9.4);
    expect(notes.map(({ speed }) => Math.round(speed))).not.toContain(170);
  });

  it('offers no motor whose real speed would break a least speed', () => {
    const fixes = fixesOf(typed('редуктор 2000 Нм 1500 об/мин, выход не менее 20 об/мин, 16 ч, кроме червячных'));
    expect(fixes.map(({ value }) => value)).not.toContain(1000);
  });

  it('offers a way out of an idle unit, though the speed is then further off', () => {
    const result = typed('только не червяк, 80 Нм, 1400/10');
    expect(fixesOf(result).map(({ id }) => id)).toContain('exclude-none');
  });
});
