import { describe, expect, test } from 'vitest';
import { examples } from '../../src/core/catalog/examples.js';
import type { Task } from '../../src/core/request/task.js';
import { solve } from '../../src/core/solve/solve.js';
import { driveOf, subjectOf } from '../../src/core/solve/subject.js';
import { readText } from '../../src/core/text/read.js';
import { Worked } from '../../src/report/note/chapters.js';
import { renderNote } from '../../src/report/note/index.js';
import { authorWords } from '../../src/report/note/voice.js';
import { symbolParts } from '../../src/report/symbols.js';
import { LANGUAGES, wordsFor } from '../../src/report/words.js';
import { example, openNote, part, textOf } from '../support/notes.js';

const numbers = (text: string, pattern: RegExp): number[] => [...text.matchAll(pattern)].map(([, n]) => Number(n));
const upTo = (count: number): number[] => Array.from({ length: count }, (_, i) => i + 1);

describe('a selection', async () => {
  const { files, xml, text } = await openNote(example('worm-2010'));

  test('is set on A4 in Times New Roman 14, with heading styles, page numbers and two pictures', () => {
    expect(xml).toMatch(/<w:pgSz w:w="11906" w:h="16838"/);
    expect(part(files, 'styles')).toMatch(
      /<w:rPrDefault><w:rPr><w:rFonts w:ascii="Times New Roman"[^>]*><w:sz w:val="28"/,
    );
    expect(xml).toContain('<w:pStyle w:val="Heading1"/>');
    expect(xml).toContain('<w:pStyle w:val="Heading2"/>');
    expect(part(files, 'footer1')).toContain('PAGE');
    expect(Object.keys(files).filter((name) => name.endsWith('.png'))).toHaveLength(2);
  });

  test('gives a formula as an equation, explains its symbols and puts the numbers in', () => {
    expect(xml).toContain('<m:oMathPara><m:oMath>');
    expect(text).toContain(
      [
        'u=(n1)/(n2), | (1)',
        'где n1 – частота вращения входного вала, n1 = 1500 об/мин;',
        'n2 – требуемая частота вращения выходного вала, n2 = 47 об/мин.',
        'u=(1500)/(47)=31,91.',
      ].join('\n'),
    );
    expect(text).toContain('KЭ=1⋅1,2⋅1⋅1,05⋅1⋅1,1⋅1⋅1=1,386.');
    expect(text).toContain('T2РЭ=400⋅1,386=554,4 Н·м.');
    expect(text).toContain('выполнено: 554,4 ≤ 800 Н·м (загрузка 69 %).');
  });

  test('traces a factor to its cell, and the cell to its book', () => {
    expect(text).toContain('Температурный коэффициент | K2 = 1,2 | 30 °C, ПВ 100 % | [1, табл. 3]');
    expect(text).toMatch(/^1\. Коновалов, Э\. Я\. Выбор червячного редуктора/m);
  });

  test('keeps what was given apart from what was assumed', () => {
    const [given, assumed] = text.split('Таблица 2 – Принятые допущения');
    expect(given).toContain('Момент на выходном валу, Н·м | 400');
    expect(given).not.toContain('Срок службы');
    expect(assumed).toContain('Срок службы, ч | 10 000');
  });

  test('describes the unit, and says why the smaller one does not do', () => {
    expect(text).toContain('Принимаем редуктор Ч-125М-31,5-56-4-2-К2-Ц-У2.');
    expect(text).toContain('К2 | Конец входного вала: конический, наружная резьба');
    expect(text).toContain('aw | A | A1 | B | B1 | L | L1max | L2\n125 | 275 | 230 | 230 | 190 | 437 | 1034 | 230');
    expect(text).toContain('Ч-100М | Момент 554 > 412 Н·м');
    expect(text).toContain('не выполнены проверки по консольной нагрузке на входной вал и по консольной');
  });
});

describe('a check', () => {
  const check = (designation: string): Task => ({
    kind: 'check',
    values: { designation, torque: 400, inputSpeed: 1500, 'factors.K1': 1.3 },
  });

  test('that fails says on what, and names the size that passes', async () => {
    const { text } = await openNote(check('Ч-100М-31,5'));
    // 400 · 1.3 · 1.1, and 412 / 1.43 = 288.
    expect(text).toContain('не выполнено: 572 > 412 Н·м (загрузка 139 %).');
    expect(text).toMatch(/Ч-100М-31,5\S+ непригоден .* до 288 Н·м\. Условиям отвечает редуктор Ч-125М-31,5/);
  });

  test('that passes says so, and marks a factor that the user set', async () => {
    const { text } = await openNote(check('Ч-125М-31,5'), 'en');
    expect(text).toMatch(/Ч-125М-31,5\S+ is fit for the given duty/);
    expect(text).toContain('K1 = 1.3 | set in the given data');
  });

  test('quotes unread text as text, whatever it holds', async () => {
    const { xml, text } = await openNote(check('Ч-125М-31,5'), 'ru', {
      unread: ['</w:t> & { $x }', 'a\u0001\ue000list\ud800'],
    });
    expect(text).toContain('данные задания: «</w:t> & { $x }», «a  list ».');
    expect(xml).not.toMatch(/\p{Cc}/u);
  });
});

describe('a drive', () => {
  test('goes from the efficiency through the shafts to the reducer', async () => {
    const { text } = await openNote(example('drive-helical-1'));
    // The course guide's §2.2: η = 0.903, 2.879 kW from that rounded figure, and 1ЦУ-160.
    expect(text).toContain('0,94⋅0,98⋅0,99⋅0,99=0,903.');
    expect(text).toContain('(2,6)/(0,903)=2,879 кВт');
    expect(text).toContain('Принимаем электродвигатель АИР112');
    // By hand: 700 / 1.923 = 364, / 4 = 91; 2.879 · 0.94 = 2.706, · 0.98 = 2.652, · 0.99² = 2.599; 9550 · 2.599 / 91.
    expect(text).toContain('III | 91 | 9,529 | 2,599 | 272,8');
    expect(text).toContain('Принимаем редуктор 1ЦУ-160-4');
  });

  test('says which of its shafts are the reducer’s', async () => {
    const values = { force: 4000, velocity: 0.8, drumDiameter: 300, scheme: 'coupling,chain,reducer' };
    const { text } = await openNote({ kind: 'drive', values });
    expect(text).toContain('n=(60 000⋅0,8)/(π⋅300)=50,93 об/мин.');
    expect(text).toContain('(на схеме – вал II), индекс 2 – к выходному (вал III)');
    expect(text).toContain('без потерь в подшипниках приводного вала');
  });

  test('states a corrected cell', async () => {
    const { text } = await openNote(example('drive-bevel'));
    expect(text).toMatch(/В источнике \[\d, табл\. 29\] напечатано: .*200; в расчёте принято 220/);
  });
});

describe.each(LANGUAGES)('every example, in %s', (language) => {
  test.each(examples())('$id has all its steps, numbered and cited in order', async ({ task }) => {
    const { text } = await openNote(task, language);
    const result = solve(task);
    const subject = subjectOf(result);
    const formulas = numbers(text, /\| \((\d+)\)$/gm);
    expect(formulas).toEqual(upTo(formulas.length));
    // A drive takes over a part's pull, and has settled the reducer's ratio and the motor before its reducer's chapter.
    const settled = driveOf(result) ? /^(F[12]|u|du|n2N|n2A|PminK?)$/ : /^(du|n2N|n2A)$/;
    const steps = new Worked(result, subject).workings.flatMap((working) => working.steps);
    const w = authorWords(language, result);
    for (const { symbol } of steps.filter((step) => step.formula && !settled.test(step.symbol)))
      expect(text, symbol).toContain(`\n${symbolParts(w, symbol).join('')}=`);

    const tables = numbers(text, /^(?:Таблица|Table) (\d+) –/gm);
    expect(tables).toEqual(upTo(tables.length));
    expect([...new Set(numbers(text, /\[(\d+)[,\]]/g))]).toEqual(numbers(text, /^(\d+)\. /gm));
    expect(text).not.toMatch(/undefined|NaN|[{}]/);
  });
});

test('every number and every reference to one is a field that shows its value', async () => {
  const { xml, text } = await openNote(example('drive-worm'));
  const value = '</w:instrText>.*?<w:t [^>]*>(\\d+)<';
  const targets = [...xml.matchAll(new RegExp(`w:name="(_Ref\\d+)".*?<w:instrText>SEQ (\\w+)[^<]*${value}`, 'g'))];
  const references = [...xml.matchAll(new RegExp(`<w:instrText>REF (\\w+)[^<]*${value}`, 'g'))];
  expect(targets).toHaveLength(text.match(/^(Таблица|Рисунок) \d+ –|\| \(\d+\)$/gm).length);
  for (const [, name, shown] of references) expect(targets.find((target) => target[1] === name)?.[3]).toBe(shown);
  expect(references.length).toBeGreaterThan(20);
  // With the fields taken out, no number of a table, a figure or a formula is left.
  const typed = textOf(xml.replace(/"separate"\/>.*?"end"/g, '""'));
  expect(typed).not.toMatch(/(таблиц\p{L}+|рисун\p{L}+) \d|(услови|формул)\p{L}+ \(\d/iu);
  const ids = [...xml.matchAll(/<w:bookmarkStart [^>]*w:id="(\d+)"/g)].map(([, id]) => id);
  expect(new Set(ids).size).toBe(ids.length);
});

test('speaks as its author, and sets every index as one', async () => {
  const { values, notes } = readText('червячный для конвеера 400 Нм 1500/47, обычная ответственность, реверс');
  const task = { kind: 'select', values: { ...values, critical: false, method: 'gstu-worm' } };
  const { text, xml } = await openNote(task, 'ru', {
    inferred: [...notes, { code: 'load-from-machine', text: 'конвейер', load: 'uniform' }],
  });
  expect(text).toContain('Характер нагрузки принят по типу приводимой машины.');
  expect(text).toContain('Ответственность механизма | обычная\n');
  expect(text).not.toMatch(/По слову|прочитано/);
  expect(xml).not.toMatch(/<w:t [^>]*>[^<]*(\baw\b|_|[₀-₉])/);
});

test('there is no note without a reducer', async () => {
  expect(await renderNote(wordsFor('ru'), solve({ kind: 'select', values: { torque: 400 } }))).toBeUndefined();
});
