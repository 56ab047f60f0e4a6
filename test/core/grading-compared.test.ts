import { expect, it } from 'vitest';
import { readWork } from '../../src/core/grading/typed.js';

it.each(['<700', '‹700', 'Н·м ≤ 700 Н·м'])('reads a design torque beside the rating: %s', (rest) => {
  const typed = readWork(`червячный 350 Нм 1500 на 47 об/мин, мой расчёт: T2рэ = 420 ${rest}, Ч-125М-31,5`);
  expect(typed?.work.designTorque).toBe(420);
  expect(JSON.stringify(typed?.reading)).not.toContain('700');
});
