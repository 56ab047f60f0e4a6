// A maker's table as it is printed, and what is found wrong in it.

/** One row, in the units of a request. */
export interface PrintedRow {
  /** Its line in the file, from 1. */
  line: number;
  sheet?: string;
  size: string;
  /** A reducer's rating; or what a gearmotor gives, if `serviceFactor` is there. */
  torque: number;
  serviceFactor?: number;
  ratio?: number;
  actualRatio?: number;
  inputSpeed?: number;
  outputSpeed?: number;
  inputPower?: number;
  outputPower?: number;
  efficiency?: number;
  radialInput?: number;
  radialOutput?: number;
  thermalPower?: number;
  stages?: number;
  centre?: number;
  mass?: number;
  /** A motor's name, whose poles give the input speed. */
  motor?: string;
}

export type RowPlace = Pick<PrintedRow, 'line' | 'sheet'>;

/** A row with its speed and ratio settled, and the torque that its unit is rated for. */
export interface RatedRow extends PrintedRow {
  ratio: number;
  inputSpeed: number;
  rating: number;
  /** What the same unit is sold to give with a stronger motor, if that is more. */
  withStrongerMotor?: number;
}

/** Each has the message `catalog-row-<reason>`. */
export type Flaw =
  | 'blank'
  | 'unreadable'
  | 'extra-cells'
  | 'no-speed'
  | 'no-ratio'
  | 'impossible'
  | 'speed-disagrees'
  | 'power-too-low'
  | 'power-too-high'
  | 'power-disagrees'
  | 'higher-repeat'
  | 'above-neighbours'
  | 'below-neighbours'
  | 'above-slower'
  | 'above-left-out'
  | 'limit-above-neighbours';

export interface Finding extends RowPlace {
  outcome: 'left-out' | 'lowered' | 'doubted';
  reason: Flaw;
  /** The figures and names that its message quotes. */
  facts: Record<string, string | number>;
}

export const finding = (
  { line, sheet }: RowPlace,
  outcome: Finding['outcome'],
  reason: Flaw,
  facts: Finding['facts'] = {},
): Finding => ({ line, sheet, outcome, reason, facts });

export const isGearmotor = ({ serviceFactor, motor }: PrintedRow): boolean =>
  serviceFactor !== undefined || motor !== undefined;

/** Items with the same key, in the order of their first. */
export function grouped<T>(items: T[], keyOf: (item: T) => string): [T, ...T[]][] {
  const groups = new Map<string, [T, ...T[]]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return [...groups.values()];
}

/** Of an even count, the upper of the middle two. */
export const median = (values: number[]): number =>
  values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? Number.NaN;

/** How far apart two figures are, as a proportion. */
export const apart = (a: number, b: number): number => Math.abs(Math.log(a / b));
