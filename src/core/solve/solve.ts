import { extended } from '../basics/index.js';
import { findSeries } from '../catalog/index.js';
import { decodeDesignation } from '../designation/index.js';
import { type DriveAnswer, driveFor } from '../drive/index.js';
import { METHODS, typeOf } from '../methods/index.js';
import { type Conditions, type MethodId, type Task, toRequest, validate } from '../request/index.js';
import { type CheckAnswer, type Detail, type SelectAnswer, selectFor } from '../selection/index.js';
import { checkOrRate, type Rated } from './capacity.js';
import { type Compared, checkInPlaceOf, selectInPlaceOf } from './replacement.js';
import { checkRequestSchema, driveRequestSchema, scopeSchema, selectRequestSchema } from './schemas.js';

export function selectJson(data: unknown, detail?: Detail): SelectAnswer & Compared {
  const parsed = validate(selectRequestSchema, data);
  if (!('request' in parsed)) return parsed;
  const { request } = parsed;
  return request.replaces ? selectInPlaceOf(request.replaces, request, detail) : selectFor(request, undefined, detail);
}

export function checkJson(data: unknown): CheckAnswer & Compared & Rated {
  const parsed = validate(checkRequestSchema, data);
  if (!('request' in parsed)) return parsed;
  const { request } = parsed;
  return request.replaces ? checkInPlaceOf(request.replaces, request) : checkOrRate(request);
}

export function driveJson(data: unknown, detail?: Detail): DriveAnswer {
  const parsed = validate(driveRequestSchema, data);
  return 'request' in parsed ? driveFor(parsed.request, detail) : parsed;
}

/** A task with its answer. */
export type Result =
  | { kind: 'select'; task: Task; answer: SelectAnswer & Compared }
  | { kind: 'check'; task: Task; answer: CheckAnswer & Compared & Rated }
  | { kind: 'drive'; task: Task; answer: DriveAnswer };

function solveIn(detail: Detail, task: Task): Result {
  const request = toRequest(task);
  if (task.kind === 'drive') return { kind: 'drive', task, answer: driveJson(request, detail) };
  return task.kind === 'check'
    ? { kind: 'check', task, answer: checkJson(request) }
    : { kind: 'select', task, answer: selectJson(request, detail) };
}

export const solve = (task: Task): Result => solveIn('full', task);
/** As `solve`, for where only the card is printed. */
export const solveForCard = (task: Task): Result => solveIn('card', task);
/** As `solve`, for where only the chosen unit is printed. */
export const solveBriefly = (task: Task): Result => solveIn('brief', task);

/** The inputs that a result still needs, by their keys in a task. */
export function missingKeys({ answer }: Result): string[] {
  if (answer.status !== 'incomplete') return [];
  const flat: Record<string, string> = { chain: 'scheme', motor: 'motor.power' };
  return answer.missing.map((key) => flat[key] ?? key.replace(/^reducer\./, ''));
}

/** The conditions of a task that say which methods are in play; a designation names its series. */
export function scopeOf({ values }: Task): Conditions {
  const { type, series, method, gearmotor, designation, market, layout } = values;
  const unit = designation === undefined ? undefined : decodeDesignation(`${designation}`);
  const scope = {
    type,
    series: findSeries(unit?.series)?.id ?? series,
    method,
    market,
    layout,
    gearmotor: unit?.gearmotor ?? gearmotor,
  };
  return scopeSchema.safeParse(scope).data ?? {};
}

/**
 * A task under a class's usual method, where that method covers it. With no type named, the method is taken if it
 * finds a unit.
 */
export function withUsualMethod(task: Task, method: MethodId | undefined): Task {
  if (!method || Object.keys(task.values).some((key) => key === 'method' || key.startsWith('factors.'))) return task;
  const scope = scopeOf(task);
  if (findSeries(scope.series)?.market) return task;
  const type = typeOf(scope);
  const preferred = { ...task, values: { ...task.values, method } };
  return (type ? METHODS[method].types.includes(type) : solveBriefly(preferred).answer.status === 'selected')
    ? preferred
    : task;
}

/** What people type or tap is ranked as an engineer would, unless they say otherwise. Request objects are not. */
export const withUsualPreference = ({ kind, values }: Task): Task => ({
  kind,
  values: extended(values, { prefer: values.prefer ?? 'practical' }),
});

/** A search that names no series takes in the market series, if the chat's settings ask for them. */
function withMarket(task: Task, market: boolean | undefined): Task {
  const { kind, values } = task;
  return market && kind !== 'check' && !('series' in values) ? { kind, values: { market, ...values } } : task;
}

/** A task that a person gave, with the usual preference, and their class's usual method and series. */
export const asTyped = (task: Task, method?: MethodId, market?: boolean): Task =>
  withUsualMethod(withMarket(withUsualPreference(task), market), method);
