import type { Book, Books } from './book.js';
import { fillDown, fillLeft, numbers, type Row, tidy, write } from './cells.js';

// The books print band headings loosely ("до 4", "<8"). Here they are intervals, whose brackets settle the edges.
const HOURS = ['(0;4]', '(4;8]', '(8;16]', '(16;24]'];
const STARTS = ['[0;10)', '[10;100]', '(100;∞)'];
const ELASTIC_STARTS = ['[0;10]', '(10;50]', '(50;∞)'];
const LOADS = ['uniform', 'moderate', 'heavy'];
const ELASTIC = ['both', 'output', 'input', 'none'];

/** Writes a table whose last headings are values of the axis `columns`; without that axis it has one `value`. */
function table(book: Book, path: string, number: string, keys: string[], rows: Row[], columns?: [string, Row]): void {
  const about = { book: book.id, table: number, ...(columns && { columns: columns[0] }) };
  write(`methods/${path}`, about, [...keys, ...(columns?.[1] ?? ['value']).map(String)], rows);
}

const labelled = (labels: string[], rows: Row[]): Row[] => labels.map((label, i) => [label, ...(rows[i] ?? [])]);
const pairs = (labels: Row, values: Row): Row[] => labels.map((label, i) => [label, values[i]]);

/** Twelve cells, three for each band of hours. */
function byHours(keys: Row, cells: Row): Row[] {
  return HOURS.map((hours, i) => [...keys, hours, ...cells.slice(3 * i, 3 * i + 3)]);
}

/** The two 1.1 lubricants are printed one in each book; methods share them. */
function lubricants([synthetic, domestic, mineral, mineralDomestic]: Row): Row[] {
  return pairs(
    ['synthetic', 'synthetic-domestic', 'semi-fluid', 'mineral', 'mineral-domestic'],
    [synthetic, domestic, domestic, mineral, mineralDomestic],
  );
}

/** Reversing after 2 to 10 s is a range such as "1,2 – 1,0", to be interpolated. */
function pauses(range = '', short = ''): Row {
  const [from, to = from] = range.split('–').map((part) => tidy(part.trim()));
  return [tidy(short), from, to];
}
const PAUSES: [string, Row] = ['pause', ['[0;2)', 2, 10]];

/** The tables that the two worm methods print in the same form, by their numbers in each book. */
function wormTables(book: Book, method: string, at: Record<string, string>): void {
  const grid = (name: string): string[][] => book.open(new RegExp(`^Таблица? ${at[name]}(\\.| –) `)).grid();
  const emit = (name: string, keys: string[], rows: Row[], columns?: [string, Row]): void =>
    table(book, `${method}/${name}`, at[name] ?? '', keys, rows, columns);

  const [, cycles = [], ...temperatures] = grid('temperature');
  emit('temperature', ['ambient'], temperatures.map(fillLeft), ['dutyCycle', cycles.slice(1)]);
  const oils = grid('lubricant').slice(1);
  emit('lubricant', ['lubricant'], lubricants(oils.flatMap((row) => [tidy(row[1]), tidy(row[3])])));
  const elastic = grid('elastic').slice(2);
  emit(
    'elastic',
    ['elastic'],
    labelled(
      ELASTIC,
      elastic.map((row) => row.slice(2).map(tidy)),
    ),
    ['starts', ELASTIC_STARTS],
  );
  const runIn = grid('run-in').slice(1);
  emit(
    'run-in',
    ['runIn'],
    pairs(
      ['stepped', 'full-load'],
      runIn.map((row) => tidy(row[1])),
    ),
  );
  const positions = grid('position')[1] ?? [];
  emit('position', ['position'], pairs(['under', 'wheel-vertical', 'worm-vertical', 'over'], positions.map(tidy)));
  const [lives = [], factors = []] = grid('life').map((row) => row.slice(1).map(tidy));
  emit(
    'life',
    ['life'],
    pairs(
      lives.map((life) => Number(life) * 1000),
      factors,
    ),
  );
}

function gstuWorm(book: Book): void {
  wormTables(book, 'gstu-worm', {
    temperature: '3',
    lubricant: '4',
    elastic: '5',
    'run-in': '7',
    position: '8',
    life: '9',
  });
  const band = (cell = ''): string => `[${cell.split('...')[0]};${cell.split('...').at(-1)}]`;
  const regime = book
    .open(/^Таблица 2 –/)
    .grid()
    .slice(4);
  table(
    book,
    'gstu-worm/regime',
    '2',
    ['load', 'centre', 'hours'],
    regime.flatMap((row, i) => byHours([LOADS[Math.floor(i / 3)], band(row[1])], row.slice(2).map(tidy))),
    ['starts', STARTS],
  );
  const [, centres = [], , , range = [], short = []] = book.open(/^Таблиц 6 –/).grid();
  const ranges = fillLeft(range);
  const rows = centres.slice(1).map((centre, i) => [band(centre), ...pauses(ranges[i + 1], short[i + 1])]);
  table(book, 'gstu-worm/reversing', '6', ['centre'], rows, PAUSES);
}

function ntc(book: Book): void {
  wormTables(book, 'ntc', {
    lubricant: '1.35',
    elastic: '1.36',
    'run-in': '1.38',
    position: '1.39',
    temperature: '1.40',
    life: '1.41',
  });
  const regime = book
    .open(/^Таблица 1\.34\./)
    .grid()
    .slice(4);
  const rows = regime.flatMap((row, i) => byHours([LOADS[i]], row.slice(1).map(tidy)));
  table(book, 'ntc/regime', '1.34', ['load', 'hours'], rows, ['starts', STARTS]);
  const reversing = book.open(/^Таблица 1\.37\./).grid();
  table(book, 'ntc/reversing', '1.37', ['pause'], pairs(PAUSES[1], pauses(reversing[3]?.[1], reversing[4]?.[1])));
}

function heatFactor(book: Book, method: string, number: string, grids: number): void {
  book.open(new RegExp(`^Таблица ${number}(\\.|$)`));
  const rows = Array.from({ length: grids }, () => book.grid().slice(2)).flat();
  const coolings = ['natural', 'water', 'fan', 'fan-water'];
  const cells = fillDown(rows).map((row, i) => [coolings[Math.floor(i / 5)], ...row.slice(1)]);
  table(book, `${method}/heat`, number, ['cooling', 'ambient'], cells, ['dutyCycle', [100, 80, 60, 40, 25]]);
}

function gstuGeneral(book: Book, course: Book): void {
  const grid = (number: number): string[][] =>
    book
      .open(new RegExp(`^Таблица ${number}$`))
      .grid()
      .map((row) => row.map(tidy));
  const engines = labelled(
    ['electric', 'multi-cylinder', 'few-cylinder'],
    grid(1)
      .slice(2)
      .map((row) => row.slice(1)),
  );
  table(book, 'gstu-general/engine', '1', ['engine'], engines, ['load', ['uniform', 'light', 'moderate', 'heavy']]);
  table(
    book,
    'gstu-general/hours',
    '2',
    ['hours'],
    pairs(['(0;2]', '(2;8]', '(8;16]', '(16;24]'], grid(2)[1]?.slice(1) ?? []),
  );
  const starts = ['[0;2]', '(2;20)', '[20;40)', '[40;80)', '[80;160)', '[160;∞)'];
  table(
    book,
    'gstu-general/starts',
    '3',
    ['K1'],
    grid(3)
      .slice(1)
      .map((row) => row.slice(1)),
    ['starts', starts],
  );
  const [cycles = [], factors = []] = grid(4).map((row) => row.slice(1));
  table(book, 'gstu-general/duty-cycle', '4', ['dutyCycle'], pairs(cycles, factors));

  // The course guide gives these two in running text, whose extraction puts the decimals first: "331,К" is 1,33.
  const text = course
    .open(/^РЕВК\s+– коэффициент/)
    .until(/^Числовые/)
    .join(' ');
  const figures = (name: string): string[] =>
    [...text.matchAll(new RegExp(`(\\d+)(\\d),${name}`, 'g'))].map((m) => `${m[2]}.${m[1]}`);
  table(course, 'gstu-general/reversing', '§1.2.5', ['reversing'], pairs(['no', 'yes'], figures('КРЕВ')));
  const [under, over, side] = figures('КЧ');
  const positions = pairs(['under', 'over', 'wheel-vertical', 'worm-vertical'], [under, over, side, side]);
  table(course, 'gstu-general/position', '§1.2.5', ['position'], positions);
}

function gstuBevelHelical(book: Book): void {
  const rows = (number: number, least: number): number[][] =>
    book
      .open(new RegExp(`^Таблица? ${number}\\.? `))
      .until(/^(Таблица? \d|Примечание|5\. Проверка)/)
      .slice(1)
      .map(numbers)
      .filter((row) => row.length >= least);
  const emit = (name: string, number: number, keys: string[], cells: Row[], columns?: [string, Row]): void =>
    table(book, `gstu-bevel-helical/${name}`, `${number}`, keys, cells, columns);

  emit(
    'regime',
    2,
    ['load', 'hours'],
    rows(2, 12).flatMap((row, i) => byHours([LOADS[i]], row)),
    ['starts', STARTS],
  );
  emit('lubricant', 3, ['lubricant'], lubricants(rows(3, 2).flat()));
  emit('elastic', 4, ['elastic'], labelled(ELASTIC, rows(4, 3).slice(-4)), ['starts', ELASTIC_STARTS]);
  const range = book
    .open(/^Таблиц 5/)
    .line(/2 - 10 сек/)
    .split('*')[1];
  emit(
    'reversing',
    5,
    ['pause'],
    pairs(
      PAUSES[1],
      pauses(
        range,
        book
          .line(/менее 2/)
          .split(' ')
          .at(-1),
      ),
    ),
  );
  const starts = ['[0;1]', '(1;5]', '(5;10]', '(10;20]', '(20;40]', '(40;80]'];
  emit('starts', 6, ['load'], labelled(LOADS, rows(6, 6).slice(-3)), ['starts', starts]);
  const [uses = [], factors = []] = rows(7, 4);
  emit('power-use', 7, ['use'], pairs(uses, factors));
  const [cycles = [], ...temperatures] = rows(8, 5);
  emit('temperature', 8, ['ambient'], temperatures, ['dutyCycle', cycles]);
}

function gstuBevel(book: Book): void {
  const factors = book
    .open(/^Таблица 26$/)
    .until(/^Таблица 27/)
    .slice(1)
    .flatMap(numbers);
  table(book, 'gstu-bevel/load', '26', ['load'], pairs(LOADS, factors));
}

export function extractCoefficients(books: Books): void {
  gstuWorm(books.worm);
  heatFactor(books.worm, 'gstu-worm', '10', 2);
  ntc(books.ntc);
  gstuGeneral(books.helical, books.course);
  heatFactor(books.helical, 'gstu-general', '6', 1);
  gstuBevelHelical(books.bevelHelical);
  gstuBevel(books.course);
}
