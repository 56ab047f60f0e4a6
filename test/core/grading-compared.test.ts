import { expect, it } from 'vitest';
import { judgeBelt } from '../../src/core/grading/belt.js';
import { readWork } from '../../src/core/grading/typed.js';

it.each(['<700', '‹700', 'Н·м ≤ 700 Н·м'])('reads a design torque beside the rating: %s', (rest) => {
  const typed = readWork(`червячный 350 Нм 1500 на 47 об/мин, мой расчёт: T2рэ = 420 ${rest}, Ч-125М-31,5`);
  expect(typed?.work.designTorque).toBe(420);
  expect(JSON.stringify(typed?.reading)).not.toContain('700');
});

it('counts belts for the length that the student took', () => {
  const needed = (text) =>
    judgeBelt(`${text}, 1 шт`, { torque: 50, speed: 1450, ratio: 2, isOwnRatio: true }, (figure) =>
      figure === 'beltPulley' ? 125 : undefined,
    )?.expected;
  // A short belt bends more often and wraps less, so it carries about a fifth less.
  expect(needed('А-1120')).toBeGreaterThan(needed('А-2000'));
});
