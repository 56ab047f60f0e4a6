import type { Book } from './book.js';
import { numbers, write } from './cells.js';

const FRAMES = ['56', '63', '71', '80', '80', '90', '100', '100', '112', '132', '132'];

export function extractMotors(book: Book): void {
  const motors = book
    .open(/^Таблица П3\.1/)
    .until(/^Рис\./)
    .filter((line) => line.startsWith('АИР'));
  // Frames 160 and 180 have two shafts each: for two poles, and for four or more.
  const large = numbers(book.seek(/^Таблица П3\.2/).line(/^d1 /));
  const small = numbers(book.line(/^11 14 /));
  write(
    'motors/air',
    { book: book.id, table: 'П3.1, П3.2', units: 'kW, rpm, kg, mm' },
    ['name', 'synchronous', 'power', 'speed', 'startRatio', 'peakRatio', 'mass', 'shaft'],
    motors.map((line) => {
      const [name = '', frame = ''] = /^АИР(\d+)\S+/.exec(line) ?? [];
      const poles = Number(name.at(-1));
      const shaft = small[FRAMES.indexOf(frame)] ?? large[(frame === '160' ? 0 : 4) + (poles > 2 ? 1 : 0)];
      return [name, 6000 / poles, ...numbers(line), shaft];
    }),
  );
}
