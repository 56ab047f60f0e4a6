// Stage 4: what each column holds, by its heading.

import { DRIVE_KEYS, INPUTS, type Values } from '../../../core/request/index.js';
import { hasOwner, isUnit, type Label, readConditions, readLabel, type Stated } from '../../../core/text/index.js';
import { inputName } from '../../inputs.js';
import { uncapitalize, type Words } from '../../words.js';
import { type CellValue, cellText, SheetError } from '../limits.js';
import type { Budget } from './budget.js';
import { readGiven } from './given.js';
import { isCaption, namesAnswers, namesDigit } from './phrases.js';
import type { Remark } from './scales.js';

export interface Column {
  heading: string;
  /** What it is in a selection's row, and in a drive's. */
  select: Label;
  drive: Label;
  /** A value in it makes the row a drive. */
  makesDrive: boolean;
  /** The student's figure that it holds: `designation`, `serviceFactor`, `designTorque` or a factor's key. */
  student?: string;
  /** It is the variant's, whatever else its heading could mean. */
  isGiven?: boolean;
  /** Its heading without the level that groups it with others. */
  ungrouped?: string;
  /** It is no input alone, but is read: a row's note, or a step of a load graph. */
  isReadApart?: boolean;
  /** That level names the students' answers. */
  isAnswer?: boolean;
  /** The level of its heading that says which digit of a student's code picks its row. */
  digit?: string;
  /** The words by the table that gave it a unit other than the usual one. */
  notedUnit?: string;
  /** The working day that its heading states, which is read with the title. */
  condition?: string;
}

const CLAUSE = /(?<!\p{L})(?:при|по|из расч[её]та|at|with|of) (?:[^,;()]|,(?=\d))+/iu;
const OF_CALENDAR = /^(life|part\.(years|shifts|yearDays))$/;

/** «Срок службы при двухсменной работе, лет» is a life, and a working day for every variant. */
function withWorkingDay(heading: string): Column | undefined {
  const clause = CLAUSE.exec(heading.slice(0, LONGEST_HEADING))?.[0];
  if (!clause) return undefined;
  const { values, parts, errors, unread } = readConditions(clause, 'select');
  const isDay = Object.keys(values).every((key) => key === 'hoursPerDay') && errors.length + unread.length === 0;
  if (!isDay || Object.keys(values).length + parts.length === 0) return undefined;
  const column = toColumn(heading.slice(0, LONGEST_HEADING).replace(clause, ''));
  return OF_CALENDAR.test(`${column.select.keys}`) ? { ...column, heading, condition: clause.trim() } : undefined;
}

const SCALED_UNIT = /^([^,]+), ?(10{1,3}|0[.,]0{0,2}1) (\p{L}\S*)$/u;

/** «Скорость ленты, 10 м/с» is in tens of that unit. «Мощность, 1000 об/мин» is not. */
function withScaledUnit(heading: string): Column | undefined {
  const [, name = '', figure, unit = ''] = SCALED_UNIT.exec(heading.slice(0, LONGEST_HEADING)) ?? [];
  if (!figure || !isUnit(unit)) return undefined;
  const column = toColumn(`${name}, ${unit}`);
  const [key = ''] = column.drive.keys;
  const isOwnUnit = key === 'life' || readLabel(name, 'drive').keys[0] === key;
  if (!isOwnUnit || !/^(force|torque|power|velocity|drumDiameter|life)$/.test(key)) return undefined;
  const power = Math.round(Math.log10(Number(figure.replace(',', '.'))));
  const scaled = (label: Label): Label => ({ ...label, scale: label.scale * 10 ** power, power });
  return { ...column, heading, select: scaled(column.select), drive: scaled(column.drive) };
}

const UNKNOWN: Label = { keys: [], scale: 1 };
const SHARE = /^(?:половина|треть|четверть|удвоенн\p{L}+|half|twice) /iu;
const DENIAL = /(?<!\p{L})(?:не|нет|без|отсутств\p{L}+|no|without)(?!\p{L})/iu;

/** Its cells are not the input that it names, but a share of it or its opposite: «Реверс отсутствует» over «да». */
const isTurned = (name: string, { keys: [key = ''] }: Label): boolean =>
  SHARE.test(name) ||
  (DENIAL.test(name) &&
    !/(?<!\p{L})(да|есть|yes)(?!\p{L})/iu.test(name) &&
    readConditions(name.slice(0, LONGEST_HEADING), 'select').values[key] === false);

/** It is lifted, as the symbol G would say, unless the table gives another load. */
const LOAD_MASS = /^масса (?:поднимаемого )?груза(?:,? [mм](?:гр?)?(?=,| \())?(?=,| \()/i;

export function toColumn(heading: string): Column {
  const conditioned = withWorkingDay(heading) ?? withScaledUnit(heading);
  if (conditioned) return conditioned;
  const given = readGiven(heading);
  if (given?.key) {
    const label = { keys: [given.key], scale: 1, hasUnit: true };
    return { heading, select: label, drive: label, makesDrive: DRIVE_KEYS.includes(given.key), isGiven: true };
  }
  const name = (given?.unmarked ?? heading).replace(LOAD_MASS, 'Масса груза G');
  const [select, drive] = [readLabel(name, 'select'), readLabel(name, 'drive')];
  if (isTurned(name, select)) return { heading, select: UNKNOWN, drive: UNKNOWN, makesDrive: false };
  const [key = ''] = drive.keys;
  const makesDrive =
    select.ofDrive === true || (DRIVE_KEYS.includes(key) && (select.keys.length === 0 || select.keys[0] === key));
  return { heading, select, drive, makesDrive, isGiven: given !== undefined };
}

export const isUnderstood = ({ select, drive }: Column): boolean => select.keys.length > 0 || drive.keys.length > 0;
export const isInput = (column: Column): boolean => isUnderstood(column) && column.select.keys[0] !== 'who';
const meaningOf = ({ select, drive, makesDrive }: Column): string =>
  `${select.keys}|${drive.keys}|${drive.stage}|${makesDrive}`;

/** How many different inputs the columns give. */
export const scoreOf = (columns: Column[]): number => new Set(columns.filter(isInput).map(meaningOf)).size;

const LONGEST_HEADING = 200;
const USUAL_HEADING = 40;
const LONGEST_SYMBOL = 4;
/** Groups that are the whole work, and those that are a step of it, whichever element they name: «Выбор двигателя». */
const OF_WHOLE = /расч[её]т привода|^кинематический (и \p{L}+ )?расч[её]т/iu;
const OF_WORK = /^(расч[её]т|выбор|подбор|разбивка)/i;

/** Reads the headings of one file, each of them once. */
export class Headings {
  private readonly known = new Map<string, Column>();
  private readonly statements = new Map<string, Stated>();

  constructor(
    private readonly budget: Budget,
    /** The heading for a row of variants' numbers. */
    private readonly variant = 'Variant',
  ) {}

  of(cell: CellValue | undefined): Column {
    const heading = cellText(cell);
    const known = this.known.get(heading);
    if (known) return known;
    this.budget.spend('headings', 1 + Math.min(heading.length, LONGEST_HEADING) / USUAL_HEADING);
    const column = toColumn(heading);
    this.known.set(heading, column);
    return column;
  }

  /** What a text says of the duty by itself: «Работа в две смены» says something, and «на выходе» nothing. */
  stated(text: string): Stated {
    const known = this.statements.get(text);
    if (known) return known;
    this.budget.spend('headings', 1 + Math.min(text.length, LONGEST_HEADING) / USUAL_HEADING);
    const stated = readConditions(text.slice(0, LONGEST_HEADING));
    this.statements.set(text, stated);
    return stated;
  }

  states(text: string): boolean {
    const { values, parts } = this.stated(text);
    return Object.keys(values).length + parts.length > 0;
  }

  ofVariants(heading = this.variant): Column {
    return { ...this.of(this.variant), heading };
  }

  score(cells: CellValue[]): number {
    return scoreOf(cells.map((cell) => this.of(cell)));
  }

  /** One column from its levels, top down. A level that only groups others, or an unknown symbol, may be passed over. */
  join(all: string[]): Column {
    const levels = [...new Set(all.filter(Boolean))];
    const digit = levels.find(namesDigit);
    const others = levels.filter((level) => level !== digit);
    if (digit) {
      const column = this.join(others);
      return isInput(column) ? { ...column, digit } : this.ofVariants(levels.join(', '));
    }
    const meant = levels.filter(
      (level, i) => i === levels.length - 1 || !isCaption(level) || !this.saysMore(levels[i + 1]),
    );
    const heading = meant.join(', ');
    const [top = '', ...lower] = meant;
    const ungrouped = lower.join(', ');
    const hasLower = lower.length > 0 && this.saysMore(lower[0]);
    if (hasLower && namesAnswers(top)) return { ...this.join(lower), heading, ungrouped, isAnswer: true };
    if (hasLower && OF_WHOLE.test(top)) return { ...this.join(lower), heading, ungrouped };
    const isGroup = hasLower && !hasOwner(top);
    const tries = [
      ...(isGroup && this.of(top).select.isVague ? [lower] : []),
      meant,
      meant.filter(
        (level, i) => i === 0 || level.length > LONGEST_SYMBOL || isUnit(level) || isUnderstood(this.of(level)),
      ),
      ...(isGroup && !isInput(this.of(top)) ? [lower] : []),
    ];
    const read = tries.find((one) => isUnderstood(this.of(one.join(', ')))) ?? meant;
    return { ...this.of(read.join(', ')), heading, ...(hasLower && (isGroup || OF_WORK.test(top)) && { ungrouped }) };
  }

  private saysMore(level = ''): boolean {
    return !isUnit(level) || isUnderstood(this.of(level));
  }
}

/** A heading that may stand over variants' numbers as well as name an input: «N», «n», «Вариант работы». */
const MAY_NUMBER = /^(\p{L}\.?|n ?п\/?п)$|вариант|задани|variant|№/iu;

/** A first column that counts 1, 2, 3… numbers the variants, unless its own heading plainly says otherwise. */
export function settleNumbers(columns: Column[], rows: CellValue[][]): Remark[] {
  const [first] = columns;
  if (!first || !isInput(first) || !MAY_NUMBER.test(first.heading)) return [];
  if (rows.length < 2 || rows.some(([cell], i) => cellText(cell) !== `${i + 1}`)) return [];
  const label = { keys: ['who'], scale: 1 };
  Object.assign(first, { select: label, drive: label, makesDrive: false });
  return [{ id: 'batch-numbers', args: { column: first.heading.slice(0, 60) } }];
}

/** A plain «n» is the output's speed if the unit is a gearmotor, or the title gives the input's. */
export function settleSpeed(columns: Column[], stated: Values): void {
  if (stated.gearmotor !== true && !('inputSpeed' in stated)) return;
  for (const column of columns)
    if (column.select.keys.toSorted().join() === 'inputSpeed,outputSpeed')
      column.select = { ...column.select, keys: ['outputSpeed'] };
}

/** With no motor given, «Tпуск/Tном» is of the load. */
export function settleOverload(columns: Column[], stated: Values): void {
  const column = columns.find(({ select }) => select.keys[0] === 'motor.startRatio');
  const others = columns.filter((one) => one !== column && !one.student).flatMap(({ select }) => select.keys);
  const isTaken = [...others, ...Object.keys(stated)].some((key) => /^(motor(\.|$)|peakTorque)/.test(key));
  if (!column || isTaken || INPUTS.has(column.heading) || hasOwner(column.heading.replace(/\S*пуск\S*/gi, ''))) return;
  const { select, drive } = toColumn('Tmax/Tном');
  Object.assign(column, { select, drive });
}

/** Beside a pull, a torque or a power, a load's mass is only carried. */
export function settleMass(columns: Column[], stated: Values): void {
  const keys = [...Object.keys(stated), ...columns.flatMap(({ drive, student }) => (student ? [] : drive.keys))];
  if (!keys.some((key) => /^(force|torque|power|part\.\w+Pull)$/.test(key))) return;
  for (const column of columns.filter(({ heading }) => LOAD_MASS.test(heading)))
    Object.assign(column, { select: UNKNOWN, drive: UNKNOWN, makesDrive: false });
}

const isOverload = ({ select, student }: Column): boolean => !student && select.part?.slot === 'overload';

/** Of two overloads each row takes the greater, and a least load gives way to the load beside it. */
export function settleGreatest(columns: Column[]): Remark[] {
  const remarkOn = (...pair: Column[]): Remark => {
    const [column = '', other = ''] = pair.map(({ heading }) => heading.slice(0, 60));
    return { id: 'batch-greatest', args: { column, other } };
  };
  const overloads = columns.filter(isOverload);
  const remarks = overloads.length > 1 ? [remarkOn(...overloads)] : [];
  const loads = columns.filter(({ drive, student }) => !student && /^(force|torque|power|mass)$/.test(`${drive.keys}`));
  for (const least of loads.filter(({ drive }) => drive.bound === 'least')) {
    const load = loads.find((one) => one.drive.bound !== 'least' && meaningOf(one) === meaningOf(least));
    if (!load) continue;
    remarks.push(remarkOn(load, least));
    Object.assign(least, { select: UNKNOWN, drive: UNKNOWN, makesDrive: false });
    [load.select, load.drive] = [
      { ...load.select, bound: undefined },
      { ...load.drive, bound: undefined },
    ];
  }
  return remarks;
}

/** Beside a plain torque, «Tmax» is the peak. */
export function settlePeak(columns: Column[]): void {
  const torques = columns.filter(({ select, student }) => !student && select.keys[0] === 'torque');
  const [peak, another] = torques.filter(({ heading }) => /max|макс|наибольш/i.test(heading));
  if (!peak || another || torques.length !== 2) return;
  const label = { ...peak.select, keys: ['peakTorque'], bound: undefined };
  Object.assign(peak, { select: label, drive: label });
}

/** Refuses the variant's headings that could be read two ways. */
export function checkColumns(w: Words, columns: Column[], isDrive: boolean): void {
  const hasDrives = isDrive || columns.some(({ makesDrive }) => makesDrive);
  const seen = new Map<string, Column>();
  for (const column of columns.filter((one) => isInput(one) && !one.student && !isOverload(one))) {
    const { keys } = hasDrives ? column.drive : column.select;
    if (keys.length > 1) {
      throw new SheetError('sheet-ambiguous', {
        column: column.heading,
        options: keys.map((key) => uncapitalize(inputName(w, key))).join(` ${w.t('card-or')} `),
      });
    }
    // Words under «Режим работы» may say anything, and a row tells if they clash with its hours.
    const meaning = `${meaningOf(column)}|${column.select.isVague === true}`;
    const other = seen.get(meaning);
    if (other) throw new SheetError('sheet-doubled', { column: other.heading, other: column.heading });
    seen.set(meaning, column);
  }
}
