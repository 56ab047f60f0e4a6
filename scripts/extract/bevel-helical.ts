import type { Book, Books } from './book.js';
import { beside, fillUp, numbers, type Row, spacedRow, spread, tidy, write } from './cells.js';

const KC1 = ['КЦ1-200МРЗ', 'КЦ1-250МРЗ', 'КЦ1-300МРЗ', 'КЦ1-400', 'КЦ1-500'];
const KC2_NOVIKOV = ['КЦ2-125Н', 'КЦ2-160Н', 'КЦ2-200Н', 'КЦ2-250Н'];
const KC2_LARGE = ['КЦ2-500', 'КЦ2-750', 'КЦ2-1000', 'КЦ2-1300'];

/**
 * Table П.2.9 also lost spans across its speed rows. These are the printed runs of torques, by their order in the
 * text, that make up each speed's row.
 */
const KC2_RUNS: Record<number, number[]>[] = [
  { 600: [0, 3], 750: [1, 3], 1500: [2, 3] },
  { 600: [0, 2], 750: [1, 2], 1500: [3] },
  { 600: [0, 3], 750: [1, 3], 1500: [2, 3] },
  { 600: [0, 2, 4], 750: [1, 2, 4], 1500: [3, 4] },
];

interface Block {
  size: string;
  ratios: number[];
  /** Each printed run of torques, in the order of the text. */
  torques: number[][];
  input: string[];
  output: string[];
  mass: number | undefined;
}

function readBlocks(book: Book, table: RegExp, sizes: string[]): Block[] {
  book.open(table);
  return sizes.map((size) => {
    const heading = book.line(/^Типоразмер редуктора/);
    // The last block of table П.2.9 is misheaded КЦ2-500.
    if (size !== 'КЦ2-1300' && !heading.includes(`– ${/-(\d+)/.exec(size)?.[1]}`))
      throw new Error(`${heading} ≠ ${size}`);
    const ratios = numbers(book.line(/^Номинальное передаточное число/));
    const torques = book
      .until(/^быстроходного( \d|$)/i)
      .map((line) => numbers(line).filter((value) => value > 100))
      .filter((run) => run.length > 0);
    const input = spread(book.until(/тихоходного/i).flatMap(numbers), ratios.length);
    const output = spread(book.until(/^Масса/).flatMap(numbers), ratios.length);
    return { size, ratios, torques, input, output, mass: numbers(book.line(/^Масса/))[0] };
  });
}

function torqueRows(block: Block, key: number, run: number[] = []): Row[] {
  return spread(run, block.ratios.length).map((torque, i) => [block.size, block.ratios[i], key, torque]);
}

function writeSeries(book: Book, folder: string, table: string, blocks: Block[], ratings: Row[]): void {
  const about = { book: book.id, table };
  write(`series/${folder}/ratings`, { ...about, units: 'rpm, N·m' }, ['size', 'ratio', 'speed', 'torque'], ratings);
  write(
    `series/${folder}/radial`,
    { ...about, units: 'N' },
    ['size', 'ratio', 'input', 'output'],
    blocks.flatMap((block) => block.ratios.map((ratio, i) => [block.size, ratio, block.input[i], block.output[i]])),
  );
  write(
    `series/${folder}/sizes`,
    { ...about, units: 'mm, kg' },
    ['size', 'centre', 'mass'],
    blocks.map((block) => [block.size, outputCentre(book, block.size), block.mass]),
  );
}

/** КЦ2-500 and larger are named by the sum of two centre distances; table П.2.5 gives the output stage's. */
function outputCentre(book: Book, size: string): number | undefined {
  const gauge = Number(/-(\d+)/.exec(size)?.[1]);
  if (!KC2_LARGE.includes(size)) return gauge;
  return numbers(book.open(/^Таблица П\.2\.5/).line(new RegExp(`^КЦ2 – ${gauge} \\d`)))[2];
}

/** The next line of each size, without the size's name. */
function sizeLines(book: Book, sizes: string[]): string[] {
  return sizes.map((size) => {
    const name = new RegExp(`^${size.replace('МРЗ', '').replace('-', ' ?[-–] ?')} (?=[\\d-])`);
    return book.line(name).replace(name, '');
  });
}

function kc1Dimensions(book: Book): void {
  const tables = [
    { table: '38', part: 'foot', header: 'awт A A1 B H H1 h h1 L L1 L2 L3 L4 d n' },
    { table: '39', part: 'input-end', header: 'dвх d1 l l1 b t' },
    { table: '40', part: 'output-end', header: 'dвых l2 b1 t1' },
    { table: '41', part: 'coupling-end', header: 'b d d1 L l l1 m z' },
  ];
  book.open(/^Таблица 38$/);
  for (const { table, part, header } of tables) {
    const names = header.split(' ');
    write(
      `series/kc1/dimensions-${table}`,
      { book: book.id, table, part, units: 'mm' },
      ['size', ...names],
      sizeLines(book, KC1).map((line, i) => [KC1[i], ...spacedRow(line, names.length)]),
    );
  }
}

/** The cells of each КЦ2-…Н size under `heading`, with those merged down a column put back. */
function novikovRows(book: Book, heading: RegExp, header: string[], gaps: string[]): string[][] {
  const rows = book
    .open(heading)
    .seek(/^Типоразмер/)
    .until(/^(Таблица|Продолжение|Быстроходный)/)
    .join(' ')
    .split(/КЦ2 – \d+Н /)
    .slice(1)
    .map((text) => text.trim().split(/\s+/).map(tidy));
  return fillUp(rows, header, gaps);
}

function kc2NovikovDimensions(book: Book): void {
  const writePart = (file: string, about: Record<string, string>, header: string[], rows: string[][]): void =>
    write(
      `series/kc2/dimensions-${file}`,
      { book: book.id, table: `П.${file.split('-')[0]}`, ...about, units: 'mm' },
      ['size', ...header],
      rows.map((row, i) => [KC2_NOVIKOV[i], ...row]),
    );
  const lengths = 'awпр awт L L1 L2 L3 L4 L5 L6 L7 L8 L9'.split(' ');
  const rest = 'H H1 H2 H3 H4 ØD dвх dвых Nотв B B1 B2 B3 B4'.split(' ');
  const first = novikovRows(book, /^Таблица П\.2\.4 /, lengths, []);
  const second = novikovRows(book, /^Продолжение таблицы П\.2\.4/, rest, ['ØD B3', 'Nотв', 'Nотв']);
  const shafts = rest.indexOf('dвх');
  const housing = second.map((row) => row.toSpliced(shafts, 2));
  writePart('2.4', { part: 'foot' }, [...lengths, ...rest.toSpliced(shafts, 2)], beside(first, housing));
  const ends = second.map((row) => row.slice(shafts, shafts + 2));
  writePart('2.4-ends', { part: 'ends', solid: 'dвых' }, ['dвх', 'dвых'], ends);

  const input = 'a1 a2 a3 a4 a5 Øa6 Øa7 Øa8'.split(' ');
  const inputs = novikovRows(book, /^Таблица П\.2\.6 /, input, ['a1 a2 a3 Øa8', 'a1 a2 a3']);
  writePart('2.6-input', { part: 'conical-input' }, input, inputs);
  // The book heads the last two columns alike.
  const output = 'b1 b2 b3 b4 b5 Øb6 Øb7 Øb8 Øb8′'.split(' ');
  const outputs = novikovRows(book, /^Продолжение таблицы П\.2\.6/, output, ['', 'b1 b2 b3']);
  writePart('2.6-output', { part: 'conical-output' }, output, outputs);
}

function kc2LargeDimensions(book: Book): void {
  book.open(/^Таблица П\.2\.5 /);
  const half = (header: string[], certain: number): string[][] =>
    sizeLines(book, KC2_LARGE).map((line) => spacedRow(line, header.length, certain));
  const lengths = 'awпр awт L L1 L2 L3 L4 L5 L6 L7 l9 l10 l11 l12'.split(' ');
  const rest = 'H H1 H2 B B1 B2 B3 B4 h ØD d nотв'.split(' ');
  write(
    'series/kc2/dimensions-2.5',
    { book: book.id, table: 'П.2.5', part: 'foot', units: 'mm' },
    ['size', ...lengths, ...rest],
    beside(half(lengths, 8), half(rest, 5)).map((row, i) => [KC2_LARGE[i], ...row]),
  );
  // Each row of table П.2.7 keeps its first three and its last six cells; the two between them are merged.
  const ends = book
    .open(/^Таблица П\.2\.7/)
    .until(/^Таблица/)
    .join(' ')
    .split(/КЦ2 – \d+ (?=\d)/)
    .slice(-4);
  write(
    'series/kc2/dimensions-2.7',
    { book: book.id, table: 'П.2.7', part: 'ends', solid: 'dвых l3 b2 t2', units: 'mm' },
    'size dвх d2 d3 l1 l2 b1 t1 dвых l3 b2 t2'.split(' '),
    ends.map((text, i) => {
      const cells = spacedRow(text, text.trim().split(/\s+/).length);
      return [KC2_LARGE[i], ...(cells.length === 11 ? cells : [...cells.slice(0, 3), '?', '?', ...cells.slice(-6)])];
    }),
  );
}

export function extractBevelHelical({ bevelHelical: book, course }: Books): void {
  const kc1 = readBlocks(book, /^Таблица П\.2\.3/, KC1);
  writeSeries(
    book,
    'kc1',
    'П.2.3',
    kc1,
    kc1.flatMap((block) => torqueRows(block, 1500, block.torques[0])),
  );
  kc1Dimensions(course);

  const novikov = readBlocks(book, /^Таблица П\.2\.8/, KC2_NOVIKOV);
  const large = readBlocks(book, /^Таблица П\.2\.9/, KC2_LARGE);
  writeSeries(
    book,
    'kc2',
    'П.2.8, П.2.9',
    [...novikov, ...large],
    [
      ...novikov.flatMap((block) => torqueRows(block, 1500, block.torques[0])),
      ...large.flatMap((block, i) =>
        Object.entries(KC2_RUNS[i] ?? {}).flatMap(([speed, runs]) =>
          torqueRows(
            block,
            Number(speed),
            runs.flatMap((run) => block.torques[run] ?? []),
          ),
        ),
      ),
    ],
  );
  write(
    'series/kc2/intermittent',
    { book: book.id, table: 'П.2.8', units: '%, N·m' },
    ['size', 'ratio', 'dutyCycle', 'torque'],
    novikov.flatMap((block) => {
      // With three runs, medium and heavy duty share the last.
      const [, light, medium, heavy = medium] = block.torques;
      return [...torqueRows(block, 40, heavy), ...torqueRows(block, 25, medium), ...torqueRows(block, 15, light)];
    }),
  );
  kc2NovikovDimensions(book);
  kc2LargeDimensions(book);
}
