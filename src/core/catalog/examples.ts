import { readFileSync } from 'node:fs';
import * as z from 'zod';
import { assetPath, once } from '../basics/index.js';
import { type Task, taskSchema } from '../request/index.js';
import { parseData } from './table.js';

const exampleSchema = z.object({
  id: z.string(),
  /** The inputs by which a student's own request is known to be this example. */
  match: z.array(z.string()),
  task: taskSchema,
});
export type Example = z.infer<typeof exampleSchema>;

/** The books' worked examples. */
export const examples: () => Example[] = once(() =>
  parseData(
    z.array(exampleSchema),
    JSON.parse(readFileSync(assetPath('catalog', 'examples.json'), 'utf8')),
    'examples.json',
  ),
);

/** A task that gives one of these otherwise is not the book's. */
const REGIME = ['hoursPerDay', 'startsPerHour', 'load', 'ambient', 'reversing'];

export function matchingExample({ kind, values }: Task): Example | undefined {
  return examples().find(
    ({ match, task }) =>
      task.kind === kind &&
      match.every((key) => values[key] === task.values[key]) &&
      REGIME.every((key) => (values[key] ?? task.values[key]) === task.values[key]),
  );
}
