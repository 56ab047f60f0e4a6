// A screened table as the files of a series' folder.

import { significant } from '../basics/index.js';
import type { Series } from '../catalog/index.js';
import type { ReducerType } from '../request/index.js';
import { LIMITS, limitsOf } from './limits.js';
import { withFullNames } from './names.js';
import { apart, type Finding, grouped, isGearmotor, median, type PrintedRow, type RatedRow } from './rows.js';
import { gearingKey, screenRows } from './screen.js';
import { efficiencyFor, usualStages } from './usual.js';

export interface SeriesPlan {
  id: string;
  type: ReducerType;
  layout?: Series['layout'];
  title?: Series['title'];
  origin?: string;
}

export interface Tabulated {
  /** By their names. */
  files: Map<string, string>;
  /** The rows that its ratings come from. */
  ratings: RatedRow[];
  /** How many rows agree with themselves and their neighbours, repeats too. */
  sound: number;
  findings: Finding[];
  /** How many ratios are printed without their fractions. */
  rounded: number;
  estimated: Series['estimated'];
}

type Cells = Record<string, string | number | undefined>;

/** A whole ratio this far from n1/n2, and no further than rounding explains, has lost its fraction. */
const ROUNDED_RATIO = 0.03;

function actualRatioOf(rows: [RatedRow, ...RatedRow[]]): number {
  const [{ ratio, actualRatio }] = rows;
  if (actualRatio) return actualRatio;
  const shown = median(rows.flatMap(({ inputSpeed, outputSpeed }) => (outputSpeed ? inputSpeed / outputSpeed : [])));
  const isRounded =
    Number.isInteger(ratio) && apart(shown, ratio) > ROUNDED_RATIO && shown > ratio - 0.5 && shown < ratio + 1;
  return isRounded ? significant(shown, 3) : ratio;
}

function tsv(id: string, rows: Cells[]): string {
  const header = Object.keys(rows[0] ?? {}).filter((column) => rows.some((row) => row[column] !== undefined));
  const lines = [header, ...rows.map((row) => header.map((column) => row[column] ?? '-'))];
  return `# book: series:${id}\n# table: -\n${lines.map((cells) => `${cells.join('\t')}\n`).join('')}`;
}

function sizeCells(rows: [RatedRow, ...RatedRow[]]): Cells {
  const usual = (values: (number | undefined)[]): number | undefined =>
    median(values.filter((value) => value !== undefined)) || undefined;
  // A gearmotor's mass has its motor's in it.
  const mass = usual(rows.map((row) => (isGearmotor(row) ? undefined : row.mass)));
  return { size: rows[0].size, centre: usual(rows.map(({ centre }) => centre)), mass };
}

function limitTables(gearings: RatedRow[], sound: RatedRow[], findings: Finding[]): Record<string, Cells[]> {
  const [input, output, power] = LIMITS.map((column) => limitsOf(sound, column, findings));
  const table = (limits: Record<string, Map<string, number> | undefined>): Cells[] =>
    gearings.flatMap((row) => {
      const figures = Object.entries(limits).map(([column, values]) => [column, values?.get(gearingKey(row))]);
      const isPrinted = figures.some(([, value]) => value !== undefined);
      return isPrinted ? [{ size: row.size, ratio: row.ratio, ...Object.fromEntries(figures) }] : [];
    });
  return { radial: table({ input, output }), thermal: table({ power }) };
}

export function tabulate(plan: SeriesPlan, printed: PrintedRow[]): Tabulated {
  const { id, type, layout } = plan;
  const { ratings, sound, findings } = screenRows(withFullNames(id, printed), type);
  const rowsByGearing = grouped(sound, gearingKey);
  const actualRatios = new Map(rowsByGearing.map((rows) => [gearingKey(rows[0]), actualRatioOf(rows)]));
  const estimated = new Set<Series['estimated'][number]>();
  const printedRatios = new Set(printed.flatMap(({ ratio, actualRatio }) => ratio ?? actualRatio ?? []));
  const cells = ratings.map((row) => {
    const stages = row.stages ?? usualStages(type, row.ratio, layout);
    const { value: efficiency, isUsual } = efficiencyFor(row, type, stages);
    if (!printedRatios.has(row.ratio)) estimated.add('ratio');
    if (isUsual) estimated.add('efficiency');
    if (!row.stages) estimated.add('stages');
    const { size, ratio, inputSpeed: speed, rating, withStrongerMotor, line } = row;
    const torque = withStrongerMotor ? `${rating}..${withStrongerMotor}` : rating;
    return { size, ratio, speed, torque, actualRatio: actualRatios.get(gearingKey(row)), stages, efficiency, line };
  });
  const gearings = rowsByGearing.map(([row]) => row);
  const tables = {
    sizes: grouped(sound, ({ size }) => size).map(sizeCells),
    ratings: cells.sort((a, b) => a.size.localeCompare(b.size) || a.ratio - b.ratio || a.speed - b.speed),
    ...limitTables(gearings, sound, findings),
  };
  const stages = median(cells.map((one) => one.stages));
  const traits = { ...plan, market: true, stages, wormStages: Number(type === 'worm'), estimated: [...estimated] };
  const files = new Map([['series.json', `${JSON.stringify(traits, null, 2)}\n`]]);
  for (const [name, rows] of Object.entries(tables)) if (rows.length > 0) files.set(`${name}.tsv`, tsv(id, rows));
  const rounded = gearings.filter((row) => actualRatios.get(gearingKey(row)) !== (row.actualRatio ?? row.ratio)).length;
  return { files, ratings, sound: sound.length, findings, rounded, estimated: traits.estimated };
}
