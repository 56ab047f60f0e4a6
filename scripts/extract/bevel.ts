import type { Book } from './book.js';
import { numbers, type Row, spacedRow, write } from './cells.js';

const SERIES = [
  { folder: 'bevel-narrow', table: '27', ratios: [3.15, 4, 5], speeds: 3, dimensions: /^Таблица 29$/, number: '29' },
  { folder: 'bevel-wide', table: '28', ratios: [1, 1.6, 2.5], speeds: 4, dimensions: /^Рис\.20/, number: '30' },
];

export function extractBevel(book: Book): void {
  for (const { folder, table, ratios, speeds, dimensions, number } of SERIES) {
    const lines = book
      .open(new RegExp(`^Таблица ${table}$`))
      .until(/^Рис\./)
      .map(numbers);
    const rows = lines.filter((line) => line.length >= 6);
    // Re stands in a merged cell: after a row's figures, or on a line of its own. Page numbers are smaller.
    const cones = lines.flatMap((line) => (line.length === 8 || line.length === 1 ? line.slice(-1) : []));
    const sizes = cones.filter((cone) => cone >= 100);
    const ratings = rows.flatMap(([speed, ...cells], i): Row[] => {
      // The one short row lacks its second cell.
      const figures = cells.length < 6 ? [cells[0], '?', ...cells.slice(1)] : cells;
      const size = `Re ${sizes[Math.floor(i / speeds)]}`;
      return ratios.map((ratio, k) => [size, ratio, speed, figures[2 * k], figures[2 * k + 1]]);
    });
    write(
      `series/${folder}/ratings`,
      { book: book.id, table, units: 'rpm of the output shaft; P/n in kW per rpm' },
      ['size', 'ratio', 'speed', 'contact', 'bending'],
      ratings,
    );
    write(
      `series/${folder}/sizes`,
      { book: book.id, table, units: 'mm; centre is the cone distance Re' },
      ['size', 'centre'],
      sizes.map((cone) => [`Re ${cone}`, cone]),
    );
    const header = book.open(dimensions).line(/^Re Б/).split(/\s+/);
    // The tables' second halves have lost their columns, and are left out.
    const lost = book.until(/^LБ/).map((line) => spacedRow(line, header.length));
    const tail = book.line(/^LБ/).split(/\s+/);
    write(
      `series/${folder}/dimensions-${number}`,
      { book: book.id, table: number, part: 'foot', units: 'mm' },
      ['size', ...header, ...tail.map((name) => (header.includes(name) ? `${name}′` : name))],
      lost.slice(0, sizes.length).map((cells, i) => [`Re ${sizes[i]}`, ...cells, ...tail.map(() => '?')]),
    );
  }
}
