// What a sheet says and its variants did not get, for the reply to name.

import type { Notice } from '../../../core/explain/index.js';
import { boundIn, isUnit, isUpper, partHeading, workOut } from '../../../core/text/index.js';
import { echoAll } from '../../inputs.js';
import type { Words } from '../../words.js';
import { isBlank } from '../limits.js';
import { fieldOf, type Title } from './conditions.js';
import { type Column, type Headings, isInput, isUnderstood } from './header.js';
import type { Row, Table } from './index.js';
import { short } from './lists.js';
import type { Remark } from './scales.js';
import type { Account } from './understood.js';

export const kindOf = ({ rows }: Table): 'select' | 'drive' =>
  rows.some(({ variant }) => variant.task.kind === 'drive') ? 'drive' : 'select';

/** What the text of the table before, on the same sheet, states, and nothing says to this one. */
export function notCarried(w: Words, { grid, table }: Account, before: Account | undefined): string[] {
  if (before?.grid !== grid) return [];
  const kind = kindOf(before.table);
  const { values, parts } = before.title.general[kind];
  const isLost = (key: string): boolean => table.rows.some(({ variant }) => !(key in variant.task.values));
  const lost = [
    ...echoAll(w, Object.fromEntries(Object.entries(values).filter(([key]) => isLost(key)))),
    ...parts.flatMap((part) => (Object.keys(workOut({ values, parts }, kind).values).some(isLost) && part.text) || []),
  ];
  return lost.length > 0 ? [w.t('batch-not-carried', { name: table.name, list: lost.join(', ') })] : [];
}

/** A value that was merged down, in a format that has lost its merges. */
export const firstOnly = ({ columns, rows }: Table): string[] =>
  columns
    .filter(
      (column, i) =>
        isInput(column) &&
        !column.student &&
        rows.length > 2 &&
        rows.every(({ cells }, at) => isBlank(cells[i]) === at > 0),
    )
    .map(({ heading }) => heading);

const CONDITIONS = ['type', 'load', 'reversing', 'hoursPerDay', 'startsPerHour', 'dutyCycle', 'ambient', 'life'];
/** A name and a unit alone have no room for a condition. */
const WORDY = /\(| при |\p{L}{4}.*\p{L}{4}/su;

/** A clause with a figure of its own: «при КПД 0,8», «на 2 барабана». */
const WITH_FIGURE =
  /(?<!\p{L})(?:при|с уч[её]том|at|with) [^,;()]*(?<![\p{L}\d])\d|(?<!\p{L})(?:на|для|for) (?!1 )\d+ \p{L}/iu;

/** Headings that state something besides naming their column, which some variant did not get: «T2, Н·м (при 16 ч в сутки)». */
export function inHeadings(columns: Column[], rows: Row[], headings: Headings, used: Account['used']): Remark[] {
  const statesMore = ({ heading, select, drive, condition }: Column): boolean => {
    const { values, parts, notes } = headings.stated(condition ?? heading);
    // Hours beside a number of shifts are one shift's.
    const all = { ...values, ...(select.part?.slot !== 'shifts' && workOut({ values, parts }, 'select').values) };
    const keys = Object.keys(all).filter(
      (key) =>
        (CONDITIONS.includes(key) || (typeof all[key] === 'number' && /(?<![\p{L}\d])\d/u.test(heading))) &&
        ![...select.keys, ...drive.keys].includes(key) &&
        !notes.some((note) => fieldOf(note) === key),
    );
    if (keys.length > 0) return keys.some((key) => rows.some(({ variant }) => variant.task.values[key] !== all[key]));
    return condition ? parts.some(({ text }) => !used.has(text)) : parts.length > 0 || WITH_FIGURE.test(heading);
  };
  return columns
    .filter((column) => isUnderstood(column) && !column.student && WORDY.test(column.heading))
    .filter(statesMore)
    .map(({ heading }) => ({ id: 'batch-heading-says', args: { column: heading.slice(0, 60) } }));
}

/** A figure right before a unit. A small whole one with no comma before it may number a shaft. */
const BEFORE_UNIT = /(?:, ?\d+|[ (]\d\d+|[ (]\d+[.,]\d+) ([\p{L}°%]\S*?)\)?$/u;

/** «Тяговое усилие 100 кН» may be a scale or a value, and is taken for neither. */
export const figuresInHeadings = (columns: Column[], said: Remark[]): Remark[] =>
  columns
    .filter((column) => isInput(column) && !column.student && !column.condition && !WITH_FIGURE.test(column.heading))
    .filter(
      ({ heading, select, drive }) =>
        !select.power && !drive.power && isUnit(BEFORE_UNIT.exec(heading.slice(0, 200))?.[1] ?? '?'),
    )
    .filter(({ select }) => select.part?.slot !== 'shifts')
    .map(({ heading }) => ({ id: 'batch-heading-figure', args: { column: heading.slice(0, 60) } }))
    .filter(({ args }) => !said.some((remark) => remark.args.column === args.column));

const LONGEST_LINE = 1000;
const UPPER_LIMITS = /^(torque|.*[pP]ower|force|mass|radial.*|hoursPerDay|startsPerHour|dutyCycle|ambient)$/;

/** «Не более 16 ч в сутки» is solved for 16. */
export function limitsIn(lines: string[], { general, scoped }: Title, headings: Headings): Remark[] {
  const applied = [general, ...scoped.map(({ conditions }) => conditions)].flatMap(({ select, drive }) =>
    [select, drive].flatMap(({ values, parts }) => [...Object.keys(values), ...parts.map(({ slot }) => slot)]),
  );
  const isLimit = (clause: string): boolean => {
    if (!/\d/.test(clause) || !isUpper(boundIn(clause) ?? '')) return false;
    const { values, parts } = headings.stated(clause);
    const keys = [...Object.keys(values).filter((key) => UPPER_LIMITS.test(key)), ...parts.map(({ slot }) => slot)];
    return keys.some((key) => key !== 'overload' && applied.includes(key));
  };
  return lines
    .flatMap((line) => line.slice(0, LONGEST_LINE).split(/[;()]|[,.] /))
    .filter(isLimit)
    .map((clause) => ({ id: 'batch-title-limit', args: { text: short(clause.trim()) } }));
}

const LEGEND = /(?<![\p{L}\d])(\p{L}[\p{L}\d]{0,4}) [-–—] (\p{L}[\p{L} ]{4,60})/gu;

/** «D — радиус барабана» gives a column another meaning than its heading has. */
export function inLegends(lines: string[], columns: Column[], headings: Headings): Remark[] {
  return lines
    .flatMap((line) => [...line.slice(0, LONGEST_LINE).matchAll(LEGEND)])
    .filter(([, symbol, words]) => {
      const column = columns.find((one) => isInput(one) && !one.student && partHeading(one.heading).name === symbol);
      const { unit = '' } = partHeading(column?.heading ?? '');
      const meant = column && headings.of(`${words}${unit && `, ${unit}`}`);
      const agrees = (kind: 'select' | 'drive'): boolean | undefined =>
        meant?.[kind].keys.some((key) => column?.[kind].keys.includes(key)) &&
        (!unit || meant[kind].scale === column?.[kind].scale);
      return meant && !agrees('select') && !agrees('drive');
    })
    .map(([text]) => ({ id: 'batch-title-unread-one', args: { text: short(text.trim()) } }));
}

/** Columns that were read, and bore on no variant. */
export const idle = ({ columns, rows }: Table): string[] =>
  columns
    .filter(({ heading, drive }, i) => {
      const isIdle = ({ code, column }: Notice): boolean => /^cell-(unused|no-stage)$/.test(code) && column === heading;
      const filled = drive.part || drive.stage ? rows.filter(({ cells }) => !isBlank(cells[i])) : [];
      return filled.length > 0 && filled.every(({ variant }) => variant.inferred.some(isIdle));
    })
    .map(({ heading }) => heading);
