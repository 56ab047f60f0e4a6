import type { Book } from './book.js';
import { fillDown, type Row, symbol, tidy, write } from './cells.js';

const SERIES = [
  { id: 'Ч', folder: 'ch', section: 2, ratingTables: 2, dimensionTables: 6 },
  { id: 'ЦЧ', folder: 'cch', section: 3, ratingTables: 2, dimensionTables: 6 },
  { id: 'ПЧ', folder: 'pch', section: 4, ratingTables: 4, dimensionTables: 6 },
  { id: 'Ч2', folder: 'ch2', section: 5, ratingTables: 4, dimensionTables: 10 },
  { id: 'ЦЧ2', folder: 'cch2', section: 6, ratingTables: 4, dimensionTables: 6 },
  { id: 'ПЧ2', folder: 'pch2', section: 7, ratingTables: 4, dimensionTables: 6 },
];
type WormSeries = (typeof SERIES)[number];

function sizeName(series: WormSeries, cell: string): string {
  const gauge = /((?:[\d,]+(?:ES)?\/)?\d+)[МM](?:\s|$)/.exec(cell)?.[1];
  if (!gauge) throw new Error(`No size in "${cell}"`);
  return `${series.id}-${gauge}М`;
}

/** Writes the ratings and returns the sizes in the book's order. */
function ratings(book: Book, series: WormSeries): string[] {
  const bySize = new Map<string, Row[]>();
  for (let table = 0; table < series.ratingTables; table++) {
    const [header = [], ...rows] = book.seek(/^ТЕХНИЧЕСКИЕ ХАРАКТЕРИСТИКИ$/).grid();
    const sizes = header.slice(3).filter(Boolean);
    for (const cell of sizes) bySize.set(sizeName(series, cell), bySize.get(sizeName(series, cell)) ?? []);
    let label = '';
    for (const row of rows.filter((cells) => /^(1500|1000|750)$/.test(cells[1] ?? ''))) {
      label = row[0] || label;
      const ratio = Number(tidy(label.split(' ')[0]));
      // "315 (6,3x6,3x8)" gives the ratio of each stage.
      const stages = label.split(/[xх×]/).length;
      sizes.forEach((cell, i) => {
        const [power, torque, efficiency] = row.slice(3 + 3 * i, 6 + 3 * i).map(tidy);
        if (torque === '-') return;
        const size = sizeName(series, cell);
        bySize.get(size)?.push([size, ratio, stages, row[1], power, torque, efficiency]);
      });
    }
  }
  write(
    `series/${series.folder}/ratings`,
    { book: book.id, table: `§${series.section}`, units: 'rpm, kW, N·m' },
    ['size', 'ratio', 'stages', 'speed', 'power', 'torque', 'efficiency'],
    [...bySize.values()].flat(),
  );
  return [...bySize.keys()];
}

function radialLimits(book: Book, series: WormSeries, sizes: string[]): void {
  book.seek(/^ДОПУСКАЕМЫЕ РАДИАЛЬНЫЕ КОНСОЛЬНЫЕ НАГРУЗКИ$/);
  const rows = [book.grid(), book.grid()].flatMap(([header = [], input = [], output = []]) =>
    header.slice(1).map((cell, i) => [sizeName(series, cell), input[i + 1], output[i + 1]]),
  );
  write(
    `series/${series.folder}/radial`,
    { book: book.id, table: `§${series.section}`, units: 'N' },
    ['size', 'input', 'output'],
    rows.filter(([size]) => sizes.includes(size ?? '')),
  );
}

function dimensions(book: Book, series: WormSeries): void {
  for (let number = 1; number <= series.dimensionTables; number++) {
    const table = `${series.section}.${number}`;
    const [printed = [], ...rows] = book.seek(new RegExp(`^Таблица ${series.section}\\.${number}\\. Габарит`)).grid();
    const header = ['size', ...printed.slice(1).map(symbol)];
    // Some tables head both shaft columns alike; the input shaft always comes first.
    header.splice(
      header.findIndex((name) => /^dв(ы)?х$/.test(name)),
      2,
      'dвх',
      'dвых',
    );
    // Any other repeated heading is a misprint whose true name is unknown.
    const doubled = header.map((name, i) => header.indexOf(name) !== i);
    write(
      `series/${series.folder}/dimensions-${table}`,
      { book: book.id, table, part: header.includes('D') ? 'flange' : 'foot', units: 'mm' },
      header.map((name, i) => (doubled[i] ? `${name}′` : name)),
      rows.map((row) => row.map((cell, i) => (i === 0 ? sizeName(series, cell) : doubled[i] ? '?' : tidy(cell)))),
    );
  }
}

function shaftEnds(book: Book): void {
  const codes = ['Ц', 'К1', 'К2', 'Цу', 'К1у', 'К2у', 'П1', 'П2', 'П3', 'П4'];
  codes.forEach((end, i) => {
    const [header = [], ...rows] = book.open(new RegExp(`^Таблица 1\\.${18 + i}\\. Размеры`)).grid();
    write(
      `worm/shaft-end-1.${18 + i}`,
      { book: book.id, table: `1.${18 + i}`, end, units: 'mm' },
      ['diameter', ...header.slice(1).map(symbol)],
      rows.map((row) => row.map(tidy)),
    );
  });
}

function torqueArms(book: Book): void {
  const small = book.open(/^Таблица 8\.1\./).grid();
  const large = book.grid().slice(1);
  const about = (table: string): Record<string, string> => ({ book: book.id, table, units: 'mm' });
  write('worm/torque-arm-8.1', about('8.1'), ['centre', 'A', 'B', 'D', 'c'], fillDown(small.slice(1)));
  write(
    'worm/torque-arm-8.2',
    about('8.2'),
    ['centre', 'A', 'B', 'D', 'D1', 'c'],
    fillDown([...large.map((row) => row.slice(0, 6)), ...large.map((row) => row.slice(6))]),
  );
}

function oils(book: Book): void {
  const [, centres = [], least = [], most = []] = book.open(/^Таблица 1\.28\./).grid();
  write(
    'worm/oil-volume',
    { book: book.id, table: '1.28', units: 'mm, litres' },
    ['centre', 'least', 'most'],
    // An empty maximum is merged with the minimum above it.
    centres.slice(1).map((centre, i) => [centre, least[i + 1], most[i + 1] || least[i + 1]].map(tidy)),
  );
  write(
    'worm/oil-viscosity',
    { book: book.id, table: '1.29', units: '°C; mm²/s at 500 to 1000 rpm (slow) and over 1000 to 1500 rpm (fast)' },
    ['from', 'to', 'slow', 'fast'],
    book
      .grid()
      .slice(2)
      .map(([range = '', slow, fast]) => [...(range.match(/[-+]?\d+/g) ?? []).map(Number), slow, fast]),
  );
  const brands = (makers: string[], rows: string[][]): Row[] =>
    rows.flatMap(([viscosity, ...grades]) =>
      grades.flatMap((grade, i) => (tidy(grade) === '-' ? [] : [[viscosity, `${makers[i]} ${grade}`]])),
    );
  const synthetic = ['FL Gearsaint', 'Mobil SHC', 'Mobil SHC XMP', 'Shell Tivela Oil', 'Aral Degol', 'Tribol'];
  const mineral = [
    'FL Baku',
    'BP Energol',
    'Spartan',
    'Mobilgear',
    'Shell Omala',
    'Aral Degol',
    'Castrol Alpha',
    'Tribol',
  ];
  const header = ['viscosity', 'brand'];
  write('worm/oil-synthetic', { book: book.id, table: '1.30' }, header, brands(synthetic, book.grid().slice(3)));
  write('worm/oil-mineral', { book: book.id, table: '1.31' }, header, brands(mineral, book.grid().slice(2)));
  const [names = [], viscosities = [], pourPoints = []] = book.grid();
  write(
    'worm/oil-mineral-domestic',
    { book: book.id, table: '1.32', units: 'mm²/s at 40 °C, °C' },
    [...header, 'pourPoint'],
    names.slice(1).map((name, i) => [viscosities[i + 1], name, pourPoints[i + 1]]),
  );
}

export function extractWorm(book: Book): void {
  for (const series of SERIES) {
    book.open(new RegExp(`^Раздел ${series.section}$`));
    dimensions(book, series);
    const sizes = ratings(book, series);
    radialLimits(book, series, sizes);
    write(
      `series/${series.folder}/sizes`,
      { book: book.id, table: `§${series.section}`, units: 'mm' },
      ['size', 'centre'],
      sizes.map((size) => [size, /(\d+)М$/.exec(size)?.[1]]),
    );
  }
  shaftEnds(book);
  torqueArms(book);
  oils(book);
}
