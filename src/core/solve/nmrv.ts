// NMRV is outside the books, so a worm unit's card only offers it.

import { within } from '../basics/index.js';
import { findSeries } from '../catalog/index.js';
import { NMRV, typeOf } from '../methods/index.js';
import { topInputSpeed } from '../rating/index.js';
import { flatten, type Task, type Values, withChanges } from '../request/index.js';
import { unitsWith } from '../selection/index.js';
import { reducerRequestOf } from './neighbours.js';
import { type Result, scopeOf } from './solve.js';
import { reasonsOf, replacementOf, subjectOf } from './subject.js';

/** What a task says in the terms of the books' series and methods. A new series drops the type and the stages by itself. */
const OF_THE_BOOKS = /^method$|^factors\.|^design\.(assembly|inputEnd|outputEnd)$/;

/** The changes that put the same duty to NMRV. */
export function toNmrv({ values }: Task): Partial<Values> {
  const dropped = Object.keys(values).filter((key) => OF_THE_BOOKS.test(key));
  return { ...Object.fromEntries(dropped.map((key) => [key, undefined])), series: NMRV };
}

/** Whether a task leaves a worm unit open. */
export const allowsWorm = (task: Task): boolean => (typeOf(scopeOf(task)) ?? 'worm') === 'worm';

/** Whether a result was refused for an input speed that NMRV takes. */
export function isForNmrv(result: Result): boolean {
  const speed = reasonsOf(result).find(({ code }) => code === 'too-fast')?.speed;
  const series = findSeries(NMRV);
  return typeof speed === 'number' && !!series && allowsWorm(result.task) && within(speed, topInputSpeed(series));
}

export interface NmrvOffer {
  task: Task;
  /** Absent in a drive, whose split and parts may settle on another. */
  size?: string;
}

/**
 * The same duty for NMRV, where a worm unit of the books was chosen or checked, and an NMRV carries it. That one series
 * is searched under the reducer's own load, and nothing is explained.
 */
export function nmrvOffer(result: Result): NmrvOffer | undefined {
  const { kind, task } = result;
  const unit = subjectOf(result);
  const isWorm = unit ? unit.type === 'worm' : kind === 'check' && allowsWorm(task);
  const request = isWorm && (unit?.series ?? scopeOf(task).series) !== NMRV && reducerRequestOf(result);
  if (!request) return undefined;
  const ofBooks = { type: undefined, stages: undefined, method: undefined, factors: undefined, design: undefined };
  const [found] = unitsWith(request, { ...ofBooks, series: NMRV });
  if (!found || found.size === replacementOf(result)?.old.name) return undefined;
  // A check's designation may have given the ratio and the speed.
  const same: Task = kind === 'check' ? { kind: 'select', values: flatten(request) } : task;
  return {
    task: { kind: same.kind, values: withChanges(same.values, toNmrv(same)) },
    size: kind === 'drive' ? undefined : found.size,
  };
}
