// One row of a sheet as a task.
import type { Notice } from '../../../core/explain/index.js';
import { INPUTS, nameMotorClass, type Task, type Values } from '../../../core/request/index.js';
import { is, normalize, type Reading, readAnswer, toWords } from '../../../core/text/index.js';
import { type CellValue, cellText, isBlank } from '../limits.js';
import type { Column } from './header.js';

export interface Variant {
  task: Task;
  /** What the student wrote, by `Column.student`. */
  student: Record<string, string | number>;
  errors: Notice[];
  inferred: Notice[];
  /** The student's name and the variant's number, as written. */
  who?: string;
  number?: string;
}

/** A plain number. Three decimals may be a thousands mark, which the text reader knows how to doubt. */
export function plainNumber(cell: CellValue | undefined, hasNoThousands = false): number | undefined {
  if (typeof cell === 'number') return cell;
  // Accounting formats write −5 as (5) or 5-.
  const text = cellText(cell)
    .replace(/[！-～]/g, (wide) => wide.normalize('NFKC'))
    .replace(/^'/, '')
    .replace('−', '-')
    .replace(/^\(([\d\s.,]+)\)$|^([\d\s.,]+)-$/, '-$1$2');
  if (!hasNoThousands && /^[1-9]\d{0,2}[.,]\d{3}$/.test(text)) return undefined;
  const digits = /^[-+]?\d{1,3}(\s\d{3})+([.,]\d+)?$/.test(text) ? text.replace(/\s/g, '') : text;
  return /^[-+]?(\d+[.,]?\d*|[.,]\d+)(e[-+]?\d+)?$/i.test(digits) ? Number(digits.replace(',', '.')) : undefined;
}

const hasUnit = (text: string): boolean => toWords(normalize(text)).some((word) => is(word, 'unit'));

/** Reads the rows under one header. Words repeat down a column, so each is read once. */
export class VariantReader {
  private readonly readings = new Map<string, Reading>();

  constructor(private readonly columns: Column[]) {}

  private readCell(variant: Variant, column: Column, cell: CellValue): Values {
    const { kind } = variant.task;
    const { keys, scale } = kind === 'drive' ? column.drive : column.select;
    const [key] = keys;
    const text = cellText(cell).slice(0, 300);
    const fail = (code: Notice['code']): Values => {
      variant.errors.push({ code, column: column.heading, text: text.slice(0, 60) });
      return {};
    };
    if (!key || key === 'who') return {};
    if (keys.length > 1) return fail('cell-ambiguous');
    if (cell instanceof Date) return fail('cell-date');
    // A spreadsheet's own error, such as #DIV/0!.
    if (text.startsWith('#')) return fail('cell-unread');
    // In kN or kN·m, three decimals are decimals.
    const number = INPUTS.get(key)?.quantity ? plainNumber(cell, scale >= 1000) : undefined;
    if (number !== undefined) return { [key]: scale === 1 ? number : Number((number * scale).toPrecision(10)) };

    const id = `${kind} ${key} ${text}`;
    const reading = this.readings.get(id) ?? readAnswer(text, key, kind);
    this.readings.set(id, reading);
    const { values, errors, doubts, unread, notes } = reading;
    variant.errors.push(...errors);
    variant.inferred.push(...notes);
    if (doubts.length > 0) return fail('cell-ambiguous');
    if (unread.length > 0 || (Object.keys(values).length === 0 && errors.length === 0)) return fail('cell-unread');
    // Whether "около 2" is in the heading's unit or in the usual one cannot be told.
    return scale === 1 || hasUnit(text) ? values : fail('cell-unread');
  }

  read(row: CellValue[]): Variant {
    const { columns } = this;
    const isDrive = columns.some(({ makesDrive }, i) => makesDrive && !isBlank(row[i]));
    const values: Values = {};
    const variant: Variant = {
      task: { kind: isDrive ? 'drive' : 'select', values },
      student: {},
      errors: [],
      inferred: [],
    };
    columns.forEach((column, i) => {
      const cell = row[i] ?? null;
      if (isBlank(cell)) return;
      if (column.select.keys[0] === 'who')
        variant[/\p{L}{2}/u.test(cellText(cell)) ? 'who' : 'number'] ??= cellText(cell);
      if (column.student) {
        const number = plainNumber(cell) ?? Number(cellText(cell).replace(',', '.'));
        variant.student[column.student] ??=
          column.student === 'designation' || Number.isNaN(number) ? cellText(cell) : number * column.select.scale;
        return;
      }
      for (const [key, value] of Object.entries(this.readCell(variant, column, cell))) {
        const first = values[key];
        if (first !== undefined && first !== value)
          variant.errors.push({ code: 'conflict', field: key, first, second: value });
        values[key] = value;
      }
    });
    if (isDrive) nameMotorClass(values);
    return variant;
  }
}
