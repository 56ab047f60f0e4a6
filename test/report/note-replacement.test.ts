import { expect, it } from 'vitest';
import { asTyped } from '../../src/core/solve/solve.js';
import { readText } from '../../src/core/text/read.js';
import { openNote } from '../support/notes.js';

it('the note of a replacement sets the old unit beside the new, and promises no mounting', async () => {
  const { text } = await openNote(asTyped(readText('чем заменить NMRV 063-30-46,7-0,75')));
  const chapter = text.slice(text.indexOf('Сравнение с заменяемым редуктором'));
  expect(chapter).toMatch(/Параметр \| Заменяемый \| Новый\nРедуктор \| NMRV.?063 \| /);
  // 1400 / 30.
  expect(chapter).toContain('На выходе | 46,7 об/мин | ');
  expect(chapter).toContain('Валы | под прямым углом | под прямым углом');
  expect(text.match(/Присоединительные размеры редукторов/g)).toHaveLength(1);
});
