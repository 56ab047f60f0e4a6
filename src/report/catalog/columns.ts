// What each column of a maker's table holds: by the catalogues' own words, and else as a sheet's heading is read.

import { once } from '../../core/basics/index.js';
import type { PrintedRow, RowPlace } from '../../core/intake/index.js';
import { linesOf, partHeading, readLabel } from '../../core/text/index.js';
import { SheetError } from '../sheet/limits.js';
import { LANGUAGES } from '../words.js';
import { partSpeed } from './speeds.js';

export type Role = Exclude<keyof PrintedRow, keyof RowPlace>;

export interface RatingColumn {
  heading: string;
  role?: Role;
  /** From the heading's unit to a request's. */
  scale: number;
  /** Set if its figures hold at one input speed only. */
  inputSpeed?: number;
}

/** What the inputs of a request, and a student's answers, are in a table of ratings. */
const BY_INPUT: Record<string, Role> = {
  designation: 'size',
  torque: 'torque',
  ratio: 'ratio',
  inputSpeed: 'inputSpeed',
  'motor.speed': 'inputSpeed',
  outputSpeed: 'outputSpeed',
  inputPower: 'inputPower',
  'motor.power': 'inputPower',
  power: 'inputPower',
  outputPower: 'outputPower',
  serviceFactor: 'serviceFactor',
  minServiceFactor: 'serviceFactor',
  radialInput: 'radialInput',
  radialOutput: 'radialOutput',
  stages: 'stages',
};

/** Every column that `catalog-words.tsv` names, with a heading under which the text reader knows its units. */
const MEASURED_AS = new Map<Role, string>([
  ['size', ''],
  ['motor', ''],
  ['torque', 'T2'],
  ['serviceFactor', ''],
  ['ratio', ''],
  ['actualRatio', ''],
  ['inputSpeed', 'n1'],
  ['outputSpeed', 'n2'],
  ['inputPower', 'P1'],
  ['efficiency', ''],
  ['radialInput', 'Fr1'],
  ['radialOutput', 'Fr2'],
  ['thermalPower', 'P1'],
  ['stages', ''],
  ['centre', ''],
  ['mass', ''],
]);
/** The only units that those without such a heading may have. */
const PLAIN_UNIT = /^(%|кг|kg|мм|mm)$/i;
/** Beside a rated torque, this one is for a moment only. */
const GREATEST = /max|макс|наибольш/i;

const bare = (text: string): string =>
  text
    .normalize('NFKC')
    .toLowerCase()
    .replaceAll('ё', 'е')
    .replace(/[^\p{L}\d*]/gu, '');

function patternOf(tag: string): RegExp {
  const lines = LANGUAGES.flatMap((language) => linesOf(language, 'catalog-words.tsv'));
  const phrases = lines.flatMap(([head, list = '']) => (head === tag ? list.split(' | ') : []));
  const any = `(?:${phrases.map((phrase) => bare(phrase).replaceAll('*', '\\p{L}{0,4}')).join('|')})`;
  // A name may have its symbol beside it.
  return new RegExp(`^${any}{1,2}$`, 'u');
}

const names = once(() => [...MEASURED_AS.keys()].map((role) => ({ role, pattern: patternOf(role) })));
const sizeOrKind = once(() => patternOf('size-or-kind'));

/** «Тип» heads the sizes if no other column does, and its first cell has a digit, as a kind of gearing has not. */
export function withTypeAsSize(columns: RatingColumn[], firstRow: string[]): RatingColumn[] {
  if (columns.some(({ role }) => role === 'size')) return columns;
  const at = columns.findIndex(({ heading }, i) => sizeOrKind().test(bare(heading)) && /\d/.test(firstRow[i] ?? ''));
  return columns.map((column, i) => (i === at ? { ...column, role: 'size' } : column));
}

function byOwnWords(heading: string): Omit<RatingColumn, 'heading'> | undefined {
  const { name, unit, factor } = partHeading(heading.slice(0, 200));
  const role = names().find(({ pattern }) => pattern.test(bare(name)))?.role;
  if (!role || !unit) return role && { role, scale: factor };
  const like = MEASURED_AS.get(role);
  if (!like) return PLAIN_UNIT.test(unit) ? { role, scale: factor } : undefined;
  const { keys, scale } = readLabel(`${like}, ${unit}`, 'select');
  return keys.join() === readLabel(like, 'select').keys.join() ? { role, scale: scale * factor } : undefined;
}

function asInSheets(heading: string): Omit<RatingColumn, 'heading'> {
  const { keys, scale } = readLabel(heading.replaceAll('_', ' '), 'select');
  // A catalogue's plain power is at the input, and its plain radial load at the output.
  const key = keys.length > 1 ? keys.find((one) => one === 'inputPower' || one === 'radialOutput') : keys[0];
  return { role: BY_INPUT[key ?? ''], scale };
}

export function toRatingColumn(heading: string): RatingColumn {
  const { inputSpeed, rest } = partSpeed(heading);
  return { heading, inputSpeed, ...(byOwnWords(rest) ?? asInSheets(rest)) };
}

/** Figures that differ with the input speed. A lone column of any other holds at every speed, whatever group it follows. */
const BY_SPEED: Role[] = ['torque', 'serviceFactor', 'inputPower', 'outputPower', 'outputSpeed', 'efficiency', 'motor'];

function withSharedColumns(columns: RatingColumn[]): RatingColumn[] {
  const isShared = ({ role }: RatingColumn): boolean =>
    role !== undefined && !BY_SPEED.includes(role) && columns.filter((other) => other.role === role).length === 1;
  return columns.map((column) => (isShared(column) ? { ...column, inputSpeed: undefined } : column));
}

/** Refuses two columns for one figure. */
export function settleColumns(read: RatingColumn[]): RatingColumn[] {
  const headed = withSharedColumns(read);
  const hasRated = headed.some(({ role, heading }) => role === 'torque' && !GREATEST.test(heading));
  const columns = headed.map((column) =>
    hasRated && column.role === 'torque' && GREATEST.test(column.heading) ? { ...column, role: undefined } : column,
  );
  for (const column of columns) {
    const first = columns.find(({ role, inputSpeed }) => role === column.role && inputSpeed === column.inputSpeed);
    if (column.role && first && first !== column)
      throw new SheetError('catalog-doubled', { column: first.heading, other: column.heading });
  }
  return columns;
}
