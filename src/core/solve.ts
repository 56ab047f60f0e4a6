import { driveFor } from './drive/drive.js';
import type { DriveAnswer } from './drive/types.js';
import { checkRequestSchema, driveRequestSchema, selectRequestSchema } from './request/schemas.js';
import { type Task, toRequest } from './request/task.js';
import { validate } from './request/validate.js';
import { type CheckAnswer, checkFor } from './selection/check.js';
import { selectFor } from './selection/select.js';
import type { SelectAnswer } from './selection/types.js';

export function selectJson(data: unknown): SelectAnswer {
  const parsed = validate(selectRequestSchema, data);
  return 'request' in parsed ? selectFor(parsed.request) : parsed;
}

export function checkJson(data: unknown): CheckAnswer {
  const parsed = validate(checkRequestSchema, data);
  return 'request' in parsed ? checkFor(parsed.request) : parsed;
}

export function driveJson(data: unknown): DriveAnswer {
  const parsed = validate(driveRequestSchema, data);
  return 'request' in parsed ? driveFor(parsed.request) : parsed;
}

/** A task with its answer. */
export type Result =
  | { kind: 'select'; task: Task; answer: SelectAnswer }
  | { kind: 'check'; task: Task; answer: CheckAnswer }
  | { kind: 'drive'; task: Task; answer: DriveAnswer };

export function solve(task: Task): Result {
  const request = toRequest(task);
  if (task.kind === 'drive') return { kind: 'drive', task, answer: driveJson(request) };
  return task.kind === 'check'
    ? { kind: 'check', task, answer: checkJson(request) }
    : { kind: 'select', task, answer: selectJson(request) };
}

/** The inputs that a result still needs, by their keys in a task. */
export function missingKeys({ answer }: Result): string[] {
  if (answer.status !== 'incomplete') return [];
  const flat: Record<string, string> = { chain: 'scheme', motor: 'motor.power' };
  return answer.missing.map((key) => flat[key] ?? key.replace(/^reducer\./, ''));
}
