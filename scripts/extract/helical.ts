import type { Book, Books } from './book.js';
import { beside, fillDown, fillLeft, numbers, type Row, spacedRow, symbol, tidy, write } from './cells.js';

/** 1ЦУ and 1Ц2У print no nominal speed: their ratings hold up to this limit of use. */
const TOP_SPEED = 1800;
const RATINGS = ['size', 'ratio', 'speed', 'torque'];

const ratiosOf = (cell = ''): number[] => cell.split(';').map((part) => Number(tidy(part.replace(/\s/g, ''))));
const centreOf = (size: string): string | undefined => /-(\d+)/.exec(size)?.[1];
const sizeName = (cell = ''): string => cell.replace(/\s/g, '').replace(/^1(Ц2У-355)/, '$1');

/** The course guide's dimension tables are whole, where the 2009 guide's have merged cells. */
function courseDimensions(
  book: Book,
  folder: string,
  table: string,
  first: string[],
  second: string[],
  solid?: string,
): void {
  const lines = book.open(new RegExp(`^Таблица ${table}$`)).until(/^(3\. ВЫБОР|Таблица 16)/);
  const body = lines.filter((line) => /^1Ц2?У-\d+ \d/.test(line));
  const rest = lines.filter((line) => /^\d+ \d+ \d+ \d+ .*[MМ]\d/.test(line));
  write(
    `series/${folder}/dimensions-${table}`,
    { book: book.id, table, part: 'foot', ...(solid && { solid }), units: 'mm' },
    ['size', ...first, ...second],
    beside(
      body.map((line) => spacedRow(line, first.length + 1)),
      rest.map((line) => spacedRow(line.replace(', ', ','), second.length)),
    ),
  );
}

function narrowSingle({ helical, course }: Books): void {
  const about = { book: helical.id, table: 'П.1.1' };
  const rows = helical
    .open(/^Таблица П\.1\.1$/)
    .grid()
    .slice(2);
  const ratios = ratiosOf(rows[0]?.[2]);
  const [starred, ...starredRatios] = numbers(helical.line(/^\* \d+ для/).replace(/\.$/, ''));
  write(
    'series/1cu/ratings',
    { ...about, units: 'rpm, N·m' },
    RATINGS,
    rows.flatMap(([size, , , torque = '']) =>
      ratios.map((u) => [
        size,
        u,
        TOP_SPEED,
        torque.includes('*') && starredRatios.includes(u) ? starred : tidy(torque),
      ]),
    ),
  );
  write(
    'series/1cu/radial',
    { ...about, units: 'N' },
    ['size', 'input', 'output'],
    rows.map((r) => [r[0], r[4], r[5]]),
  );
  write(
    'series/1cu/sizes',
    { ...about, units: 'mm, kg' },
    ['size', 'centre', 'mass'],
    rows.map((row) => [row[0], row[1], tidy(row[6])]),
  );
  write(
    'series/1cu/thermal',
    { book: course.id, table: '10', units: 'kW' },
    ['size', 'ratio', 'power'],
    course
      .open(/^Таблица 10$/)
      .until(/^Габаритные/)
      .filter((line) => /^1ЦУ-\d+ \d/.test(line))
      .flatMap((line) => numbers(line).map((power, i) => [line.split(' ')[0], ratios[i], power])),
  );
  courseDimensions(
    course,
    '1cu',
    '11',
    'aw A A1 B B1 H H1 H2 L1 L2 L3 L4 L5 L6 L7 d5'.split(' '),
    'b1 b2 dвх dвых d3 d4 d6 d7 d8 h1 h2 h3 l1 l2 l3 l4 t1 t2'.split(' '),
  );
}

function narrowDouble({ helical, course }: Books): void {
  const about = { book: helical.id, table: 'П.3.1' };
  const grid = helical.open(/^Таблица П\.3\.1$/).grid();
  const sizes = (grid[1] ?? []).filter(Boolean);
  const ratios = ratiosOf(grid[2]?.[2]);
  const [continuous = [], ...intermittent] = fillDown(grid.slice(3, 7).map((row) => row.slice(2, 7)));
  const [inputs = [], outputs = []] = [7, 11].map((from) =>
    fillDown(grid.slice(from, from + 4).map((row) => row.slice(3, 8))).slice(1),
  );
  const masses = grid.find((row) => row[0]?.startsWith('Масса'))?.slice(2) ?? [];
  const aluminium = grid.find((row) => row[1]?.startsWith('с алюминиевым'))?.slice(2) ?? [];
  const each = (row: (size: string, i: number, ratio: number) => Row[]): Row[] =>
    sizes.flatMap((size, i) => ratios.flatMap((ratio) => row(size, i, ratio)));
  write(
    'series/1c2u/ratings',
    { ...about, units: 'rpm, N·m' },
    RATINGS,
    each((size, i, ratio) => [[size, ratio, TOP_SPEED, continuous[i]]]),
  );
  write(
    'series/1c2u/intermittent',
    { ...about, units: '%, N·m, N' },
    ['size', 'ratio', 'dutyCycle', 'torque', 'input', 'output'],
    each((size, i, ratio) =>
      [40, 25, 15].map((cycle, k) => [size, ratio, cycle, intermittent[k]?.[i], inputs[k]?.[i], outputs[k]?.[i]]),
    ),
  );
  write(
    'series/1c2u/radial',
    { ...about, units: 'N, in continuous duty' },
    ['size', 'input', 'output'],
    sizes.map((size, i) => [size, grid[7]?.[3 + i], grid[11]?.[3 + i]]),
  );
  write(
    'series/1c2u/sizes',
    { ...about, units: 'mm, kg; mass is with a cast-iron housing' },
    ['size', 'centre', 'mass', 'aluminiumMass'],
    sizes.map((size, i) => [size, centreOf(size), masses[i], tidy(aluminium[i])]),
  );
  courseDimensions(
    course,
    '1c2u',
    '15',
    'awб awт A A1 B B1 H H1 H2(чугун) H2(алюм.) L1 L2 L3 L4 L7 L5'.split(' '),
    'L6 b1 b2 dвх dвых d3 d4 d5 d6 d7 d8 h1 h2 h3 l1 l2 l3 l4 t1 t2'.split(' '),
    'L2 b2 dвых d4 d8 h2 l2 l4 t2',
  );
  const couplings = course.seek(/^Таблица 16$/).until(/^Рис\./);
  write(
    'series/1c2u/dimensions-16',
    { book: course.id, table: '16', part: 'coupling-end', units: 'mm' },
    'size m z b L L1 k B d d1'.split(' '),
    couplings.filter((line) => line.startsWith('1Ц2У')).map((line) => spacedRow(line, 10)),
  );
}

/** One size of a Novikov series: a column a ratio, under rows of torque, speed and radial limits. */
interface Block {
  size: string;
  ratios: string[];
  torques: string[];
  speeds: string[];
  input: string[];
  output: string[];
  coupling: string;
  mass: string;
}

function blocksOf(grid: string[][]): Block[] {
  const [header = [], ratios = [], torques = [], speeds = [], input = [], output = []] = grid;
  const starts = header.flatMap((cell, i) => (i >= 2 && cell ? [i] : []));
  const figures = (row: string[] = []): string[] => row.filter((cell) => /^\d/.test(cell));
  const couplings = figures(grid.find((row) => row.some((cell) => cell.includes('полумуфты'))));
  return starts.map((start, k) => {
    const cut = (row: string[]): string[] => fillLeft(row.slice(start, starts[k + 1] ?? ratios.length));
    const labelled = output.includes('Цилиндрический конец');
    return {
      size: sizeName(header[start]),
      ratios: cut(ratios),
      torques: cut(torques),
      speeds: cut(speeds).map((cell) => /\((\d+)\)$/.exec(cell)?.[1] ?? ''),
      input: cut(input),
      output: labelled ? cut(ratios).map(() => figures(output)[0] ?? '') : cut(output),
      coupling: couplings[k] ?? '-',
      mass: grid.find((row) => row[0]?.startsWith('Масса'))?.[start] ?? '',
    };
  });
}

/** A dimension table and its continuation. A size may take two rows, for different ratios. */
function novikovDimensions(book: Book, folder: string, table: string, part: string): void {
  book.open(new RegExp(`^Таблица ${table}$`));
  const [left = [], right = []] = [book.grid(), book.grid()].map((grid) => [
    (grid[0] ?? []).map(symbol),
    ...fillDown(grid.slice(1)),
  ]);
  const keys = right[0]?.[1] === 'i' ? 2 : 1;
  const names: Record<string, string> = { i: 'ratios', aw6: 'awб', awr: 'awт', awT: 'awт', ØD1: 'dвх', ØD2: 'dвых' };
  if (folder === 'c') Object.assign(names, { D1: 'dвх', D2: 'dвых' });
  const rows = left.map((row, i) => {
    const match = keys === 2 || i === 0 ? right[i] : right.find((other) => other[0] === row[0]);
    const cells = (match ?? []).slice(keys);
    // Table П.2.3 prints the input end's figures again under the output end's letters.
    const isCopy = i > 0 && cells.join() === row.slice(keys).join();
    return [...row, ...cells.map((cell) => (isCopy ? '?' : cell))];
  });
  // The continuation of a table of conical ends is the output end.
  const solid = part === 'foot' ? 'dвых' : (right[0] ?? []).slice(keys).join(' ');
  write(
    `series/${folder}/dimensions-${table.slice(2)}`,
    { book: book.id, table, part, solid, units: 'mm' },
    ['size', ...(rows[0] ?? []).slice(1).map((name) => names[name] ?? name)],
    rows.slice(1).map(([size, ...cells]) => [sizeName(size), ...cells]),
  );
}

function novikov(book: Book, folder: string, appendix: number, grids: number): void {
  const about = { book: book.id, table: `П.${appendix}.1` };
  book.open(new RegExp(`^Таблица П\\.${appendix}\\.1$`));
  const blocks = Array.from({ length: grids }, () => blocksOf(book.grid())).flat();
  const each = (cells: (block: Block, i: number) => Row): Row[] =>
    blocks.flatMap((block) => block.ratios.map((ratio, i) => [block.size, Number(ratio), ...cells(block, i)]));
  write(
    `series/${folder}/ratings`,
    { ...about, units: 'rpm, N·m' },
    RATINGS,
    each((block, i) => [block.speeds[i], block.torques[i]]),
  );
  write(
    `series/${folder}/radial`,
    { ...about, units: 'N; coupling is the output limit with a gear-coupling end' },
    ['size', 'ratio', 'input', 'output', 'coupling'],
    each((block, i) => [block.input[i], block.output[i], block.coupling]),
  );
  write(
    `series/${folder}/sizes`,
    { ...about, units: 'mm, kg' },
    ['size', 'centre', 'mass'],
    blocks.map((block) => [block.size, centreOf(block.size), block.mass]),
  );
  novikovDimensions(book, folder, `П.${appendix}.2`, 'foot');
  novikovDimensions(book, folder, `П.${appendix}.3`, 'conical-ends');
}

export function extractHelical(books: Books): void {
  narrowSingle(books);
  narrowDouble(books);
  novikov(books.helical, 'c', 2, 1);
  novikov(books.helical, '2c2', 4, 6);
  novikov(books.helical, 'c2u', 5, 3);
}
