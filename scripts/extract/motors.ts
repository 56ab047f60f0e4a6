import type { Book } from './book.js';
import { numbers, tidy, write } from './cells.js';

/** The columns of table П3.2 up to frame 132. Frames 160 and 180 follow, each for two poles and for four or more. */
const SMALL_FRAMES = ['56', '63', '71', '80А', '80В', '90', '100S', '100L', '112', '132S', '132М'];
const LARGE_FRAMES = ['160S', '160М', '180S', '180М'];

const BODY = 'h L30 b30 h31 d1 L1 b1 h1 h5 L10 L31 b10 L17 b16 h10'.split(' ');
const FLANGE = 'd20 d22 d24 d25 L20 L21'.split(' ');

/** One letter's cells in the order of the columns. The large frames' cells are merged in even spans. */
function dimensionRow(lines: string[], letter: string): string[] {
  const cellsOf = (line = ''): string[] => line.split(/\s+/).map(tidy);
  const at = lines.findIndex((line) => cellsOf(line)[0] === letter);
  // A letter alone on its line stands between the large flange's row and the small one's.
  let cells = lines[at] === letter ? cellsOf(lines[at - 1]) : cellsOf(lines[at]).slice(1);
  // The small frames share one row between the two shaft ends, and the text prints it under the second.
  if (cells.length < SMALL_FRAMES.length) cells = [...cellsOf(lines[at + 2]), ...cells];
  const large = cells.slice(SMALL_FRAMES.length);
  const columns = 2 * LARGE_FRAMES.length;
  if (columns % large.length !== 0) throw new Error(`Table П3.2: cannot spread the row ${letter}`);
  const spread = large.flatMap((cell) => Array.from({ length: columns / large.length }, () => cell));
  return [...cells.slice(0, SMALL_FRAMES.length), ...spread];
}

const polesOf = (name: string): number => Number(name.at(-1));

function columnOf(name: string): number {
  const isOf = (frame: string): boolean => name.startsWith(`АИР${frame}`);
  const small = SMALL_FRAMES.findIndex(isOf);
  return small >= 0 ? small : SMALL_FRAMES.length + 2 * LARGE_FRAMES.findIndex(isOf) + (polesOf(name) > 2 ? 1 : 0);
}

export function extractMotors(book: Book): void {
  const motors = book
    .open(/^Таблица П3\.1/)
    .until(/^Рис\./)
    .filter((line) => line.startsWith('АИР'))
    .map((line) => ({ name: line.split(/\s/)[0] ?? '', figures: numbers(line) }));
  const lines = book.seek(/^Таблица П3\.2/).until(/^Рис\./);
  const dimension = (name: string, letter: string): string | undefined => dimensionRow(lines, letter)[columnOf(name)];
  write(
    'motors/air',
    { book: book.id, table: 'П3.1, П3.2', units: 'kW, rpm, kg, mm' },
    ['name', 'synchronous', 'power', 'speed', 'startRatio', 'peakRatio', 'mass', 'shaft'],
    motors.map(({ name, figures }) => [name, 6000 / polesOf(name), ...figures, dimension(name, 'd1')]),
  );
  const tables = [
    { file: 'body', part: 'motor', letters: BODY },
    { file: 'flange', part: 'motor-flange', letters: FLANGE },
  ];
  for (const { file, part, letters } of tables) {
    write(
      `motors/dimensions-${file}`,
      { book: book.id, table: 'П3.2', part, units: 'mm' },
      ['name', ...letters],
      motors.map(({ name }) => [name, ...letters.map((letter) => dimension(name, letter))]),
    );
  }
}
