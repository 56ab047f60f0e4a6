import type { Book } from './book.js';
import { numbers, type Row, spacedRow, tidy, write } from './cells.js';

const SERIES = [
  { id: '5КЦ1', folder: '5kc1', centres: [180, 200, 225, 250, 280] },
  { id: '5КЦ2', folder: '5kc2', centres: [180, 200, 225, 250, 280] },
  { id: '5КЦ3', folder: '5kc3', centres: [180, 200, 225, 280, 350] },
];

/**
 * The text of one ratio runs: the 1500 rpm row; the 1000 rpm row and the ratio; then, for each size, its 750 rpm
 * power, its torque in kN·m and its actual ratio. A size that lacks the ratio has dashes, or no cells in the first
 * two rows.
 */
function ratioBlock(lines: string[], sizes: string[]): Row[] {
  const words = (line = ''): string[] => line.split(/\s+/).map(tidy);
  const fast = words(lines[0]).slice(2);
  const middle = words(lines[1]).slice(2);
  const ratio = Number(middle.pop());
  const tail = words(lines.slice(2).join(' ')).slice(2);
  if (fast.length !== 5 || middle.length !== 5 || tail.length < 15) throw new Error(`Bad block: ${lines.join(' | ')}`);
  return sizes.flatMap((size, i) => {
    const [slow, torque, actual] = tail.slice(3 * i, 3 * i + 3);
    if (torque === '-') return [];
    const speeds: [number, string | undefined][] = [
      [1500, fast[i]],
      [1000, middle[i]],
      [750, slow],
    ];
    return speeds.map(([speed, power]) => [size, ratio, speed, power, Math.round(Number(torque) * 1000), actual]);
  });
}

function ratings(book: Book, folder: string, number: number, sizes: string[]): void {
  const lines = book.open(new RegExp(`^Таблица П\\.1\\.${number} `)).until(/^Таблица/);
  const starts = lines.flatMap((line, i) => (line.startsWith('1500 ') ? [i] : []));
  const rows = starts.flatMap((start, k) => ratioBlock(lines.slice(start, starts[k + 1]), sizes));
  write(
    `series/${folder}/ratings`,
    { book: book.id, table: `П.1.${number}`, units: 'rpm, kW, N·m (printed in kN·m)' },
    ['size', 'ratio', 'speed', 'power', 'torque', 'actualRatio'],
    sizes.flatMap((size) => rows.filter((row) => row[0] === size)),
  );
}

function thermal(book: Book, folder: string, number: number, sizes: string[]): void {
  const rows = book
    .open(new RegExp(`^Таблица ${number} Термическая`))
    .until(/^(Таблица|6\. Пример)/)
    .map(numbers)
    .filter((row) => row.length >= 5);
  const powers = rows.map((row) => row.slice(-5));
  const cell = (row: number, i: number): number | string => powers[row]?.[i] ?? '-';
  write(
    `series/${folder}/thermal`,
    { book: book.id, table: `${number}`, units: 'kW: power is PG1; fan1500 and fan1000 are PG2 at those speeds' },
    ['size', 'place', 'power', 'fan1500', 'fan1000'],
    sizes.flatMap((size, i) => [
      [size, 'indoors', cell(0, i), cell(2, i), cell(3, i)],
      [size, 'outdoors', cell(1, i), cell(4, i), cell(5, i)],
    ]),
  );
}

function dimensions(book: Book, folder: string, number: number, sizes: string[]): void {
  book.open(new RegExp(`^Таблица П 1\\.${number} `));
  const names: Record<string, string> = { Типоразмер: 'size', d: 'dвых', d1: 'dвх' };
  const header = book.line(/^Типоразмер/).split(/\s+/);
  write(
    `series/${folder}/dimensions-1.${number}`,
    { book: book.id, table: `П.1.${number}`, part: 'foot', solid: 'dвых l', units: 'mm' },
    header.map((name) => names[name] ?? name),
    sizes.map(() => spacedRow(book.line(/^5КЦ/).replace('–', '-'), header.length)),
  );
}

/** One table serves all three series; a row belongs to the sizes listed before it. */
function hollowShafts(book: Book, folder: string, sizes: string[]): void {
  const cells = new Map<string, number[]>();
  let waiting: string[] = [];
  for (const line of book.open(/^Таблица П\.1\.11/).until(/^Рис\./)) {
    const [, series, centre] = /^(5КЦ\d)\s*–\s*(\d+ES)/.exec(line) ?? [];
    if (series) waiting.push(`${series}-${centre}`);
    if (numbers(line).length < 11) continue;
    for (const size of waiting) cells.set(size, [...(cells.get(size) ?? []), ...numbers(line)]);
    waiting = [];
  }
  write(
    `series/${folder}/dimensions-1.11`,
    { book: book.id, table: 'П.1.11', part: 'hollow-end', units: 'mm' },
    'size d d1 d2 d3 d4 d5 d6 d7 k1 k2 k3 l1 l2 l3 l4 l5 l6 l7 l8 t b x'.split(' '),
    sizes.map((size) => [size, ...(cells.get(size) ?? [])]),
  );
}

/** Only three sizes of 5КЦ2 have their fans dimensioned. */
function fans(book: Book): void {
  const [header = '', ...rows] = book
    .open(/^Таблица П\.1\.12/)
    .seek(/^Типоразмер/)
    .until(/^Пример/);
  const letters = header.split(/\s+/).slice(1);
  write(
    'series/5kc2/dimensions-1.12',
    { book: book.id, table: 'П.1.12', part: 'fan', units: 'mm' },
    ['size', ...letters],
    rows
      .filter((line) => line.startsWith('5КЦ'))
      .map((line) => spacedRow(line.replace(' – ', '-'), letters.length + 1)),
  );
}

export function extractBevelHelicalEs(book: Book): void {
  SERIES.forEach(({ id, folder, centres }, i) => {
    const sizes = centres.map((centre) => `${id}-${centre}ES`);
    write(
      `series/${folder}/sizes`,
      { book: book.id, table: `П.1.${4 + i}`, units: 'mm' },
      ['size', 'centre'],
      sizes.map((size, k) => [size, centres[k]]),
    );
    ratings(book, folder, 4 + i, sizes);
    thermal(book, folder, 9 + i, sizes);
    dimensions(book, folder, 1 + i, sizes);
    hollowShafts(book, folder, sizes);
  });
  fans(book);
  write(
    'bevel-helical/shaft-end-1.10',
    { book: book.id, table: 'П.1.10', end: 'Ц', units: 'mm' },
    'diameter d1 l1 d2 b1 t1 l14 l13 d3'.split(' '),
    book
      .open(/^Таблица П\.1\.10/)
      .until(/^Рис\./)
      .filter((line) => /^\d+\(/.test(line))
      .map((line) => [Number.parseInt(line, 10), ...spacedRow(line.replace(/[()]/g, ''), 8)]),
  );
}
