import { expect, it } from 'vitest';
import { asTyped, solve } from '../../src/core/solve/solve.js';
import { readText } from '../../src/core/text/read.js';
import { renderCard } from '../../src/report/chat/card.js';
import { toHtml } from '../../src/report/markup.js';
import { solveBatch } from '../../src/report/sheet/batch.js';
import { wordsFor } from '../../src/report/words.js';
import { openNote } from '../support/notes.js';

const taskOf = (text) => asTyped(readText(text));

it.each([
  'NMRV 120 Нм 1400/47',
  'NMRV 120 Нм 2900/93, 16 ч/сут, средние толчки, 40 °C, реверс, консольная на выходе 2 кН',
  'NMRV 063-30 200 Нм 950 об/мин',
])('the card of «%s» has its caveats in sight', (text) => {
  for (const [language, caveats] of [
    ['ru', /Нет данных.*нагрев.*каталог Motovario.*других заводов/s],
    ['en', /No data.*heat.*Motovario's catalogue.*Other makers/is],
  ]) {
    const inSight = toHtml(renderCard(wordsFor(language), solve(taskOf(text))))
      .replace(/<blockquote.*|<.*?>/gs, '')
      .trim();
    expect(inSight).toMatch(caveats);
    expect(inSight.length).toBeLessThanOrEqual(700);
  }
});

it("a note cites the maker's pages, and none of the worm catalogue's advice", async () => {
  const { text } = await openNote(taskOf('NMRV 120 Нм 950/32, 16 ч/сут, консольная на выходе 2 кН'));
  expect(text).toMatch(/по методике \[1, с\. 10\].*других изготовителей.*1\. Motovario/s);
  expect(text).not.toMatch(/Смазка|K04R0508.*масл/);
});

it('a sheet solves and grades NMRV, and takes it in unnamed only for a chat that asks', async () => {
  // 120 · 1.2 = 144 N·m, against 88 of size 050 and 160 of 063.
  const lines = [
    'Серия;Тип;Момент, Н·м;n1;n2;Часов в сутки;Обозначение;Kэ',
    'NMRV;;120;1400;47;16;NMRV 063-30;1,2',
    'NMRV;;120;1400;47;16;nmrv050-30;1,2',
    ';червячный;120;1400;47;16;;',
  ];
  for (const market of [false, true]) {
    const rows = [];
    await solveBatch(wordsFor('ru'), Buffer.from(lines.join('\n')), {
      market,
      onRow: ({ answer }, grade) => rows.push([answer.best.series, grade.outcome]),
    });
    expect(rows).toEqual([
      ['NMRV', 'right'],
      ['NMRV', 'fails'],
      [market ? 'NMRV' : 'Ч', 'blank'],
    ]);
  }
});
