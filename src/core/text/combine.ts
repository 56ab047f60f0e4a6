// The inputs that several figures make together, wherever in a table or its text each of them stands.

import { tidy } from '../basics/index.js';
import type { Notice } from '../explain/index.js';
import type { TaskKind, Values } from '../request/index.js';
import { type Gathered, gather } from './claims.js';
import type { Fact } from './facts.js';
import { toInputs } from './inputs.js';
import { LONGEST_SHIFT } from './periods.js';

export const BELT_SIDES = ['tightPull', 'slackPull'];

/** Figures that are no input alone: a life in years needs the hours of a day, which another column may give. */
export const PART_SLOTS = [
  'years',
  'dayUse',
  'yearUse',
  'yearDays',
  'yearHours',
  'shifts',
  'shiftHours',
  'runTime',
  'restTime',
  'period',
  'dailyStarts',
  'shiftStarts',
  'poles',
  'overload',
  ...BELT_SIDES,
];

export interface Part extends Pick<Fact, 'slot' | 'value' | 'scale' | 'hasUnit' | 'bound'> {
  /** As written. */
  text?: string;
}

/** What a title, a note or a row says. */
export interface Layer {
  values: Values;
  parts: Part[];
}

/** Hours that may be a day's or one shift's are a part too, until the shifts are known. */
export const isPart = (slot: string, value: number): boolean =>
  PART_SLOTS.includes(slot) || slot === 'dailyRuns' || (slot === 'hours' && value <= LONGEST_SHIFT);

/** The ways to state a day's work, each with the others that it replaces. Shifts and their hours go together. */
const REPLACES: Record<string, string[]> = {
  hoursPerDay: ['dayUse', 'shifts', 'hours', 'dailyRuns'],
  dayUse: ['hoursPerDay', 'shifts', 'shiftHours', 'hours'],
  shifts: ['hoursPerDay', 'dayUse'],
  hours: ['hoursPerDay', 'dayUse', 'shiftHours'],
  shiftHours: ['hours'],
  years: ['life'],
  life: ['years'],
  overload: ['peakTorque'],
  shiftStarts: ['startsPerHour', 'dailyStarts'],
  dailyStarts: ['startsPerHour', 'shiftStarts'],
};

/** A wider layer under a nearer one, which may say the same thing in another way. */
export function overlay(wide: Layer, near: Layer): Layer {
  if (wide.parts.length + Object.keys(wide.values).length === 0) return { values: near.values, parts: near.parts };
  const said = [...Object.keys(near.values), ...near.parts.map(({ slot }) => slot)];
  const isLeft = (name: string): boolean => !said.some((one) => one === name || REPLACES[one]?.includes(name));
  return {
    values: { ...near.values, ...Object.fromEntries(Object.entries(wide.values).filter(([key]) => isLeft(key))) },
    parts: [...wide.parts.filter(({ slot }) => isLeft(slot)), ...near.parts],
  };
}

/** Hours that were not called a shift's, and were taken for one. */
function shiftNotes(parts: Part[], { hoursPerDay }: Values): Notice[] {
  const [shifts, hours] = ['shifts', 'hours'].map((slot) => parts.find((part) => part.slot === slot)?.value);
  return shifts && hours && hoursPerDay !== hours && hoursPerDay === tidy(shifts * hours)
    ? [{ code: 'hours-from-shifts', field: 'hoursPerDay', shifts, hours }]
    : [];
}

/** The inputs that the parts give, as they would in one typed text, and the parts that went into them. */
export function workOut({ values, parts }: Layer, kind: TaskKind): Gathered & { used: Part[] } {
  if (parts.length === 0) return { values: {}, errors: [], notes: [], used: [] };
  const hours = values.hoursPerDay;
  const daily = hours === undefined ? [] : [{ slot: 'hoursPerDay', value: Number(hours), scale: 1, hasUnit: true }];
  const facts = [...parts, ...daily].map((part, at) => ({ ...part, from: [at] }));
  const claims = toInputs(facts, { kind, known: values }, {}).filter(
    ({ key = '' }) => !(key in values) || key === 'hoursPerDay',
  );
  const places = new Set(claims.flatMap(({ from }) => from));
  const worked = gather(claims);
  worked.notes.push(...shiftNotes(parts, worked.values));
  return { ...worked, used: parts.filter((_, at) => places.has(at)) };
}
