import type { Book } from './book.js';
import { fillDown, fillLeft, type Row, symbol, tidy, write } from './cells.js';

const COLUMNS = ['name', 'ratio', 'speed', 'power', 'torque', 'radialOutput', 'radialInput', 'efficiency', 'mass'];

function globoid(book: Book): Row[] {
  const shared = fillDown(
    book
      .open(/^РЕДУКТОРЫ РГСЛ-160М/)
      .grid()
      .slice(1),
  );
  const [header = [], ...dimensions] = book.grid();
  write(
    'special/dimensions-9.1',
    { book: book.id, table: '9.1', part: 'foot', units: 'mm' },
    ['size', ...header.slice(1).map(symbol)],
    fillDown(dimensions),
  );
  // The three 160 mm units stand in one merged cell and share every row.
  const names = [...new Set(shared.map((row) => row[0]))];
  const rows = [
    ...names.flatMap((name) => shared.map((row) => [name, ...row.slice(1)])),
    ...fillDown(book.grid().slice(1)),
  ];
  return rows.map((row) => [...row, '-', '-', '-']);
}

function plain(book: Book, name: string): Row[] {
  const [, , ratios = [], torque, power, output, input, efficiency, mass] = book
    .open(new RegExp(`^РЕДУКТОР ${name}$`))
    .grid()
    .map((row) => fillLeft(row.slice(1)));
  return ratios.map((ratio, i) => [
    name,
    ratio,
    1000,
    ...[power, torque, output, input, efficiency, mass].map((row) => row?.[i]),
  ]);
}

function torsionBarUnit(book: Book): Row {
  const rows = book.open(/^РЕДУКТОР ЧЕРВЯЧНЫЙ А- 480/).grid();
  const [, , ratio, torque, , speed, mass] = rows.map((row) => tidy(row[1]?.replace(/[i\s]/g, '')));
  return ['А-480', ratio, speed, '-', torque, '-', '-', '-', mass];
}

function screwUnits(book: Book): void {
  const headings: [string, RegExp][] = [
    ['Ø110', /^РЕДУКТОР ЧЕРВЯЧНО-ВИНТОВОЙ С ДИАМЕТРОМ ВИНТА 110/],
    ['Tr120×16', /^РЕДУКТОР ЧЕРВЯЧНО-ВИНТОВОЙ Tr120/],
    ['Ø65', /ДИАМЕТРОМ ВИНТА 65/],
    ['Ø120', /ДИАМЕТРОМ ВИНТА 120/],
  ];
  write(
    'special/screw',
    { book: book.id, table: '§9', units: 'kN, m/s' },
    ['screw', 'force', 'velocity', 'efficiency'],
    headings.map(([screw, heading]) => {
      const [force, velocity, efficiency = '-'] = (book.open(heading).grid()[1] ?? []).map(tidy);
      return [screw, force, velocity, efficiency];
    }),
  );
}

export function extractSpecial(book: Book): void {
  const rows = [
    ...globoid(book),
    ...['РЧН-180', 'РЧП-180', 'РЧП-300'].flatMap((name) => plain(book, name)),
    torsionBarUnit(book),
  ];
  write('special/units', { book: book.id, table: '§9, §3 (А-480)', units: 'rpm, kW, N·m, N, kg' }, COLUMNS, rows);
  screwUnits(book);
  const listed = book.open(/^РЕДУКТОРЫ И МОТОР-РЕДУКТОРЫ СЕРИИ ES:/).until(/^КОНИЧЕСКО-ЦИЛИНДРИЧЕСКИЕ «ТАНДЕМ»/);
  const names = listed.join(' ').match(/5\S+ES/g) ?? [];
  write(
    'special/es',
    { book: book.id, table: '§ES' },
    ['name'],
    names.map((name) => [name]),
  );
}
