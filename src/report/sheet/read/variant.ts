// Stage 6: one row of a sheet as a task.

import { flatMap } from '../../../core/basics/index.js';
import type { Notice } from '../../../core/explain/index.js';
import { nameMotorClass, type Task, type Value, type Values } from '../../../core/request/index.js';
import { isPart, overlay, type Part, workOut } from '../../../core/text/index.js';
import { type CellValue, cellText, isBlank } from '../limits.js';
import type { Budget } from './budget.js';
import { CellReader } from './cells.js';
import { dropLesserOverloads, keyInScheme, placeMotorPower, withTorque } from './company.js';
import { type Conditions, fieldOf, type Title } from './conditions.js';
import { type GraphColumn, graphColumns, graphIn } from './graph.js';
import type { Column } from './header.js';
import { plainNumber } from './numbers.js';
import { isNamedVariant, namesGroup } from './phrases.js';
import { isOfSwap } from './schemes.js';
import { spansOf } from './scopes.js';
import { keyOf, namesStudents } from './students.js';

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

/** A row says what is wrong with its first few cells. */
const MOST_ERRORS = 5;

/** A student's figure in the unit of its column, or their words. */
function studentValue(column: Column, cell: CellValue): string | number {
  const text = cellText(cell);
  const number = plainNumber(cell, true);
  return column.student === 'designation' || number === undefined ? text : number * column.select.scale;
}

function put({ task: { values }, errors }: Variant, key: string, value: Value): void {
  const first = values[key];
  if (first !== undefined && first !== value) errors.push({ code: 'conflict', field: key, first, second: value });
  values[key] = value;
}

const MOST_IN_ROW = 100;

/** A row may serve several variants: «1, 11, 21», «3–5». */
function variantsOf(number: string, place: number): number[] {
  const spans = spansOf(number.slice(0, MOST_IN_ROW)).slice(0, /\d\.\d/.test(number) ? 1 : undefined);
  const all = flatMap(spans, ([from, to]) =>
    Array.from({ length: Math.min(Math.max(to - from, 0) + 1, MOST_IN_ROW) }, (_, i) => from + i),
  );
  return all.length > 0 ? all.slice(0, MOST_IN_ROW) : [place];
}

/** Under «Студент» any letter is a name. Elsewhere it takes a word, and «с 4 по 6» has none. A code beside the variant's number names a student too. */
function whoIs(columns: Column[], row: CellValue[]): Pick<Variant, 'who' | 'number'> {
  const [names, numbers, codes]: [string[], string[], string[]] = [[], [], []];
  columns.forEach((column, i) => {
    if (keyOf(column) !== 'who' || isBlank(row[i]) || namesGroup(column.heading)) return;
    const text = cellText(row[i]);
    const hasWord = /\p{L}{2}/u.test(text.replace(/(?<=\d) (?:по|to|and) (?=\d)/g, ''));
    const isName = (hasWord || (/\p{L}/u.test(text) && namesStudents(column))) && !isNamedVariant(text);
    (isName ? names : namesStudents(column) || /^\d{5}/.test(text) ? codes : numbers).push(text);
  });
  const number = numbers[0] ?? codes.shift();
  return { who: names.join(' ') || codes[0], number };
}

/** The numbers of all the variants of a table. */
export const variantsIn = (columns: Column[], rows: CellValue[][]): number[] =>
  rows.flatMap((row, at) => variantsOf(whoIs(columns, row).number ?? '', at + 1));

/** Reads the rows under one header. */
export class VariantReader {
  /** The title's parts, as written, that some row has used. */
  readonly used = new Set<string | undefined>();
  private readonly cells: CellReader;
  private readonly namesMotorPower: boolean;
  private readonly graph: GraphColumn[];

  constructor(
    private readonly columns: Column[],
    private readonly title: Title,
    budget: Budget,
  ) {
    this.cells = new CellReader(budget);
    this.graph = graphColumns(columns);
    this.namesMotorPower = columns.some(
      ({ select, drive }) => select.keys[0] === 'inputPower' && drive.keys[0] === 'motor.power',
    );
  }

  /** Adds what the title says, and what is worked out from several figures, where the row itself is silent. */
  private complete(
    { task: { kind, values }, errors, inferred }: Variant,
    own: Map<Part, Column>,
    conditions: Conditions,
  ): void {
    const common = kind === 'drive' ? conditions.drive : conditions.select;
    const ofHours = this.columns.find((column) => column.select.mayBeShift);
    const hours = Number(values.hoursPerDay);
    if (ofHours && isPart('hours', hours) && [...own.keys(), ...common.parts].some(({ slot }) => slot === 'shifts')) {
      own.set({ slot: 'hours', value: hours, scale: 1, hasUnit: true }, ofHours);
      delete values.hoursPerDay;
    }
    const all = overlay(common, { values, parts: [...own.keys()] });
    const worked = workOut(all.parts.length > 0 ? withTorque(all) : all, kind);
    for (const part of worked.used) if (!own.has(part)) this.used.add(part.text);
    for (const [part, { heading }] of own)
      if (!worked.used.includes(part)) inferred.push({ code: 'cell-unused', column: heading });
    errors.push(...worked.errors, ...common.errors.filter(isOfSwap));
    inferred.push(...worked.notes, ...common.notes.filter((note) => !(fieldOf(note) in values)));
    for (const [key, value] of Object.entries({ ...all.values, ...worked.values })) values[key] ??= value;
  }

  private readGraph(variant: Variant, row: CellValue[]): void {
    const graph = graphIn(row, this.graph);
    if (graph) put(variant, 'loadGraph', graph);
    if (graph === null) variant.errors.push({ code: 'cell-graph' });
    for (const { at } of this.graph) Object.assign(this.columns[at] ?? {}, { isReadApart: true });
  }

  /** With no number of its own, a variant is known by its place, from 1. */
  read(row: CellValue[], place: number, marks: string[] = []): Variant {
    const { columns } = this;
    const { who, number } = whoIs(columns, row);
    const variants = variantsOf(number ?? '', place);
    const { conditions, split } = this.title.of(variants, marks);
    const isDrive = conditions.isDrive || columns.some(({ makesDrive }, i) => makesDrive && !isBlank(row[i]));
    const values: Values = {};
    const kind = isDrive ? 'drive' : 'select';
    const variant: Variant = { task: { kind, values }, student: {}, errors: [], inferred: [], who, number };
    if (split) variant.errors.push({ code: 'row-split', text: split.slice(0, 60) });
    const parts = new Map<Part, Column>();
    const ofStages: [Column, string, Value][] = [];
    columns.forEach((column, i) => {
      const cell = row[i] ?? null;
      if (isBlank(cell)) return;
      if (column.student) {
        variant.student[column.student] ??= studentValue(column, cell);
        return;
      }
      if (variant.errors.length >= MOST_ERRORS) return;
      const read = this.cells.read(column, cell, kind);
      variant.errors.push(...(read.errors ?? []));
      variant.inferred.push(...(read.notes ?? []));
      for (const part of read.parts ?? []) parts.set({ ...part }, column);
      for (const [key, value] of Object.entries(read.values ?? {})) {
        if (column[kind].stage && key.startsWith('open')) ofStages.push([column, key, value]);
        else put(variant, key, value);
      }
    });
    for (const [{ heading, drive }, named, value] of ofStages) {
      const key = keyInScheme(named, drive.stage ?? '', values.scheme ?? conditions.drive.values.scheme);
      if (key) put(variant, key, value);
      else variant.inferred.push({ code: 'cell-no-stage', column: heading });
    }
    if (isDrive && this.graph.length > 0) this.readGraph(variant, row);
    if (parts.size > 1) dropLesserOverloads(parts);
    if (this.namesMotorPower) placeMotorPower(values);
    this.complete(
      variant,
      parts,
      values.scheme ? this.title.of(variants, marks, values.scheme).conditions : conditions,
    );
    if (isDrive) nameMotorClass(values);
    return variant;
  }
}
