import { expect, it } from 'vitest';
import { asTyped } from '../../src/core/solve/solve.js';
import { readText } from '../../src/core/text/read.js';
import { openNote } from '../support/notes.js';

it('the note names the published example that it departs from, and why', async () => {
  const { text } = await openNote(asTyped(readText('червячный 400 Нм 1500/47 об/мин 14 ч')));
  expect(text).toMatch(/примером «Червячный, ГГТУ.2010».*отличается от него: там K.=.1,21/);
});
