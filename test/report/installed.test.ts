import { expect, it } from 'vitest';
import { fixesOf } from '../../src/core/solve/fixes.js';
import { asTyped, solve } from '../../src/core/solve/solve.js';
import { replacementOf, subjectOf } from '../../src/core/solve/subject.js';
import { readText } from '../../src/core/text/read.js';
import { decode } from '../../src/index.js';
import { renderCard } from '../../src/report/chat/card.js';
import { renderDerivation } from '../../src/report/chat/derivation.js';
import { toPlain } from '../../src/report/markup.js';
import { wordsFor } from '../../src/report/words.js';
import { makerTable, newCatalog } from '../support/maker.js';
import { openNote } from '../support/notes.js';

const { folder, add } = newCatalog();
const helical = ['--type', 'helical'];
add('Coax', makerTable());
add('HB', 'size;n1;i;T2\n4;1000;20;6200\n4;1500;25;6200\n5;1500;20;10500\n5;1000;20;10500', helical);
add('Tiho', 'size;n1;i;T2\n4;1000;20;6200\n5;1000;20;10500', helical);
process.env.CATALOG_DIR = folder;

const w = wordsFor('ru');
const plain = (text) => toPlain(text).replace(/\s/g, ' ');
function solved(text) {
  const { kind, values } = readText(text);
  return solve(asTyped({ kind, values }));
}
const cardOf = (text) => plain(renderCard(w, solved(text)));

it.each(['HB 5 кНм 1500/75', 'HB-4-20 4 кНм 1500 об/мин'])(
  'names the unit that has no rating at a speed: «%s»',
  (text) => {
    expect(cardOf(text)).toContain('У HB-4 с u = 20 в таблице нет данных для 1500 об/мин на входе: только до 1000.');
    expect(cardOf(text)).not.toContain('Возьмите двигатель');
  },
);

it('advises a motor that a slow series takes', () => {
  const result = solve({ kind: 'select', values: { series: 'Tiho', torque: 5000, inputSpeed: 1500, ratio: 20 } });
  expect(plain(renderCard(w, result))).toContain('Возьмите двигатель на 1000 об/мин');
  expect(fixesOf(result)[0]).toMatchObject({ key: 'inputSpeed', value: 1000 });
});

it('gives a coaxial gearmotor the motor speed of its table', () => {
  expect(subjectOf(solved('соосный мотор-редуктор 1,5 кВт 70 об/мин'))).toMatchObject({
    series: 'Coax',
    inputSpeed: 1400,
  });
});

it.each(['NMRV 075 i=50', 'RV 75 i=50'])('replaces %s at 2800 rpm by an NMRV', (name) => {
  expect(subjectOf(solved(`стоит ${name}, 1,1 кВт 2800, греется`)).designation).toBe('NMRV 090-50');
});

it.each(['NMRV 075 i=50', 'NMRV 075 на 50'])('keeps %s as installed when a remedy changes the motor', (name) => {
  const refused = solved(`стоит ${name}, 1,1 кВт 2800, греется, нужен цилиндрический`);
  const { result } = fixesOf(refused).find(({ key }) => key === 'inputSpeed');
  expect(subjectOf(result).inputSpeed).toBe(1500);
  // 2800 / 50, and the maker's 165 N·m at that speed.
  expect(replacementOf(result).old).toMatchObject({ outputSpeed: 56, ratedTorque: 165 });
  expect(replacementOf(result).old.load).toBe(replacementOf(refused).old.load);
});

it('offers a worm unit first in place of a worm unit that is driven too fast', () => {
  expect(fixesOf(solved('чем заменить 2Ч-80-40, 1,1 кВт 2800'))[0]).toMatchObject({ key: 'series', value: 'NMRV' });
});

it('asks for no coupling before an NMRV', () => {
  const card = cardOf('вместо МЧ-100-37,5 3 кВт хочу поставить NMRV 110-40, потянет?');
  expect(card).toContain('крепится к фланцу');
  expect(card).not.toContain('отдельный двигатель');
});

it('says why it raised the service factor, and calls only the user’s own theirs', async () => {
  const text = 'стоит Ч-100 на 40, 2,2 кВт 1500, съело колесо';
  const derivation = plain(renderDerivation(w, solved(text)));
  const note = (await openNote(solved(text).task)).text;
  for (const told of [derivation, note]) {
    expect(told).toMatch(/принят, чтобы новый редуктор был заметно прочнее/);
    expect(told).not.toMatch(/задано вами|задан\p{L}+ в исходных данных/u);
  }
  expect(plain(renderDerivation(w, solved(`${text}, запас 2`)))).toContain('задано вами');
});

it('says which row a rating is from', () => {
  expect(cardOf('сколько держит Coax-2-39 при 1200 об/мин')).toContain(
    '450 Н·м. Это данные для 1400 об/мин: для 1200 их нет.',
  );
  // 450 × 1400 / 1500.
  expect(cardOf('сколько держит Coax-2-39 при 1500 об/мин')).toContain(
    '450 Н·м при 1400 об/мин, в пересчёте на 1500 — 420',
  );
  expect(cardOf('сколько держит Coax-2-39 при 1400 об/мин')).not.toMatch(/Это данные|в пересчёте/);
});

it('names the series in words when one is gone', () => {
  const card = plain(
    renderCard(w, solve({ kind: 'select', values: { series: 'Gone', torque: 50, inputSpeed: 1500, ratio: 20 } })),
  );
  expect(card).toContain('конический узкий, конический широкий');
});

it('knows a pair of NMRV units from a size with its ratio', () => {
  expect(decode('NMRV 030/063-300')).toMatchObject({
    size: 'NMRV-030/063',
    ratio: 300,
    notes: [{ code: 'not-rated' }],
  });
  expect(decode('NMRV030/040').ratio).toBeUndefined();
  expect(decode('NMRV 030/40')).toMatchObject({ size: 'NMRV 030', ratio: 40, notes: [] });
  expect(decode('NMRV 063/100')).toMatchObject({ size: 'NMRV 063', ratio: 100, notes: [] });
  expect(cardOf('NMRV 030/063 100 Нм 1400')).toContain('Характеристик NMRV-030/063 у меня нет');
});

it('offers a gearmotor when a bare reducer replaces one', () => {
  const { result } = fixesOf(solved('чем заменить S57-46,4-30-1,1')).find(({ key }) => key === 'gearmotor');
  expect(result.answer.best.size).toMatch(/^М/);
});
