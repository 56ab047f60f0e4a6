// What a drive does about peaks, short motors, keys and ranges, and the ways forward that it offers.
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { fixesOf } from '../../src/core/solve/fixes.js';
import { checkOnSameDuty } from '../../src/core/solve/same-duty.js';
import { asTyped, solve } from '../../src/core/solve/solve.js';
import { notesOf, subjectOf } from '../../src/core/solve/subject.js';
import { readText } from '../../src/core/text/read.js';
import { drive } from '../../src/index.js';
import { renderCard } from '../../src/report/chat/card.js';
import { toPlain } from '../../src/report/markup.js';
import { noticeText } from '../../src/report/notices.js';
import { wordsFor } from '../../src/report/words.js';
import { expectNear, seeded, usualDrives } from '../support/duties.js';

const typed = (text) => solve(asTyped(readText(text)));
const cardOf = (result) => toPlain(renderCard(wordsFor('ru'), result));
const noteOf = (result, code) => notesOf(result).find((note) => note.code === code);

describe('a stated peak', () => {
  /** 1Ц2У-125 gives 353.1 N·m, and its output key has 88.1 MPa at that. The motor gives 22.98 N·m. */
  const chain = [{ kind: 'coupling' }, { kind: 'reducer', ratio: 16 }, { kind: 'chain' }];
  const base = { power: 3, speed: 30, motorSpeed: 1500, chain, reducer: { series: '1Ц2У' } };
  const withPeak = (peakTorque, more) => drive({ ...base, ...more, reducer: { ...base.reducer, peakTorque } });

  it.each([
    ['as a multiple', withPeak(undefined, { overload: 1.8 })],
    ['in N·m', withPeak(635.6)],
    ['twice, of which the greater counts', withPeak(400, { overload: 1.8 })],
  ])('%s loads the key to 1.8 · 88.1 = 158.6 MPa, and the coupling to 1.8 · 22.98 N·m', (_, answer) => {
    expect(answer.keys[1].status).toBe('fail');
    expectNear(answer.keys[1].part.stress, 158.6);
    expectNear(answer.stages[0].part.checks[0].demand, 41.36);
    expectNear(answer.selection.request.peakTorque, 635.6);
  });

  it('under k·T leaves the coupling at 1.5 · 22.98 N·m', () => {
    expectNear(withPeak(undefined, { overload: 1.2 }).stages[0].part.checks[0].demand, 34.47);
  });

  it('of 2300 N·m takes a coupling past the 2000 N·m size', () => {
    const { stages } = typed('привод 4 кВт 60 об/мин муфта редуктор муфта пиковый момент 2300 Нм').answer;
    expect(stages[2].part.ratedTorque).toBe(4000);
    expectNear(stages[2].part.peakTorque, 2300);
  });
});

describe('a worm method’s least power behind a belt', () => {
  const mixer = (power, more = '') =>
    typed(
      `Привод мешалки: мощность на валу ${power} кВт, частота 45 об/мин, клиноременная передача u=2, червячный редуктор, муфта, круглосуточно, слабые толчки${more}`,
    );

  it('takes the next motor when the belt’s loss would leave one short: 7.121 / 0.94 = 7.576 > 7.5 kW', () => {
    const result = mixer('5,5', ', двигатель 1500 об/мин');
    expect(result.answer.motor.power).toBe(11);
    expect(result.answer.leastMotorPower).toBeGreaterThan(7.5);
    expect(result.answer.steps.find(({ symbol }) => symbol === 'Pleast').formula).toBe('max(Preq, Pmin / eta_1)');
    expect(noteOf(result, 'motor-short-by-loss')).toBeUndefined();
  });

  it('keeps the motor that is not: 7.576 · 5.4 / 5.5 = 7.44 kW', () => {
    const { answer } = mixer('5,4');
    expect(answer.motor.power).toBe(7.5);
    expectNear(answer.leastMotorPower, 7.44);
  });

  it('warns of the user’s own, and offers to choose one', () => {
    const result = mixer('5,5', ', двигатель АИР132S4');
    expectNear(noteOf(result, 'motor-short-by-loss').needed, 7.576);
    expect(fixesOf(result).map(({ id }) => id)).toContain('motor.power-none');
  });
});

describe('self-locking at a low ratio', () => {
  it('is not promised, and a brake is offered', () => {
    const result = typed('200 Нм 1400/140 самоторможение');
    expect(cardOf(result)).toMatch(/Самоторможения у серийного при u = 10 нет.*нужен тормоз.*✅/s);
    expect(fixesOf(result).map(({ id }) => id)).toEqual(['selfLocking-none']);
  });

  it('is mended by a faster motor where that gives u = 1500 / 37.5 = 40', () => {
    const [{ result }] = fixesOf(typed('300 Нм 750/37,5 самоторможение'));
    expect(subjectOf(result)).toMatchObject({ series: 'Ч', ratio: 40 });
  });
});

it('a refusal of coaxial shafts says that no series has them, and what would', () => {
  const result = typed('соосный 700 Нм 1400/70');
  expect(cardOf(result)).toMatch(/Во встроенных сериях соосных редукторов нет.*может добавить владелец бота/);
  expect(fixesOf(result)[0]).toMatchObject({ key: 'layout', value: 'parallel' });
});

it('another unit checked on a drive’s duty says that its keys were not', () => {
  const task = checkOnSameDuty(typed('привод 2 кВт 30 об/мин муфта червячный редуктор цепь'), 'Ч-160М');
  expect(cardOf(solve(task))).toMatch(/Подходит.*Шпонки на его валах не проверены/s);
});

describe('an overloaded key', () => {
  const withPeak = (peak) =>
    typed(`привод 3 кВт 30 об/мин, двигатель 1500 об/мин, муфта, редуктор 1Ц2У u=16, цепь, пуск ${peak}Т`);

  it('has a button for the size that its warning names: 1.3 · 88.1 = 115 MPa', () => {
    const result = withPeak('1,3');
    expect(cardOf(result)).toMatch(/смятие при пике 115 > 100 МПа.*возьмите 1Ц2У-160/);
    const [{ result: mended }] = fixesOf(result);
    expect(subjectOf(mended)).toMatchObject({ size: '1Ц2У-160', ratio: 16 });
    expect(mended.answer.keys.map(({ status }) => status)).toEqual(['pass', 'pass']);
  });

  it('says what to order when no size will do', () => {
    let met = 0;
    const property = fc.property(usualDrives, (request) => {
      const { notes = [] } = drive({ ...request, overload: 2 });
      for (const note of notes.filter(({ code, size }) => code === 'key-overloaded' && !size)) {
        met++;
        expect(noticeText(wordsFor('ru'), note)).toContain(note.stress > 150 ? 'со шлицами' : 'с двумя шпонками');
      }
    });
    fc.assert(property, seeded(40));
    expect(met).toBeGreaterThan(0);
  });
});

it('a belt keeps the range given, slip and all, or says that it does not', () => {
  const chain = [{ kind: 'v-belt', ratioRange: [2, 2.5] }, { kind: 'reducer', ratio: 20 }, { kind: 'coupling' }];
  // 1410 / 20 / 28.4 = 2.48, for which pulleys of 100 and 250 mm give 250 / 98 = 2.55.
  const answers = [28.3, 28.4, 28.6, 29, 34.5, 35].map((speed) => drive({ power: 3, speed, motorSpeed: 1500, chain }));
  for (const { stages, notes } of answers) {
    const { actualRatio } = stages[0].part;
    const isInside = actualRatio >= 1.995 && actualRatio < 2.505;
    expect(notes.some(({ code }) => code === 'part-off-range')).toBe(!isInside);
  }
  expect(answers[1].stages[0].part.actualRatio).toBeLessThanOrEqual(2.5);
  expect(answers[1].stages[0].sizedRatio).toBeLessThan(2.48);
});

it.each([
  [{ power: 0.5, speed: 30, scheme: 'coupling,reducer,coupling', type: 'bevel-helical' }, 'ratio-off', 'type-none'],
  [
    { power: 0.5, speed: 30, scheme: 'v-belt,reducer,coupling', ratioRange: '2-4' },
    'open-ratio-unusual',
    'ratioRange-none',
  ],
])('%j warns of %s, and offers to drop the wish that causes it', (values, code, id) => {
  const result = solve(asTyped({ kind: 'drive', values }));
  expect(noteOf(result, code)).toBeDefined();
  expect(cardOf(result)).not.toContain('Выберите тип редуктора');
  expect(fixesOf(result).map((fix) => fix.id)).toContain(id);
});

it('holds a tight speed with other pulleys, not with a larger reducer', () => {
  const text =
    'конвейер 4 кН 0,6 м/с барабан 300 мм, клиновой ремень, червячный редуктор, муфта, двигатель на 1000 об/мин, допуск 1 %';
  for (const given of ['', ', uред=8']) {
    const { selection, actualSpeed } = drive(text + given);
    expect(selection.best.size).toBe('Ч-125М');
    // 60 000 × 0.6 / (π × 300)
    expect(Math.abs(actualSpeed / 38.2 - 1)).toBeLessThan(0.01);
  }
});

it('goes two sizes up for a key that the next size does not mend', () => {
  const result = typed(
    'конвейер Ft=4,5 кН, v=0,7 м/с, D=350 мм, муфта, цилиндрический редуктор, цепь, коэффициент перегрузки 2,2, 2 смены',
  );
  expect([subjectOf(result).size, noteOf(result, 'key-overloaded').size]).toEqual(['1Ц2У-100', '1Ц2У-160']);
  expect(noteOf(fixesOf(result)[0].result, 'key-overloaded')).toBeUndefined();
});

it('says why the torques are higher when the shaft is slower: 1410 / 31.5 is 44.8 rpm, and 47 is 5 % more', () => {
  const result = typed(
    'привод мешалки: на валу 2 кВт, 47 об/мин, двигатель АИР100S4, муфта, червячный редуктор u=31,5, муфта',
  );
  expectNear(noteOf(result, 'slower-than-asked').percent, 5);
});

it('offers no lighter reducer that its motor overloads at starting', () => {
  const result = typed('Привод конвейера 5 кВт 40 об/мин, клиноременная передача, цилиндрический редуктор, муфта');
  expect(noteOf(result, 'much-lighter')?.size).not.toBe('1Ц2У-160');
});
