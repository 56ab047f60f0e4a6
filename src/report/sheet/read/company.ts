// Columns whose input depends on the rest of the row, as a typed figure's does on the rest of the text.

import { torqueOf } from '../../../core/basics/index.js';
import { schemeKinds, type Value, type Values } from '../../../core/request/index.js';
import type { Layer, Part } from '../../../core/text/index.js';

/** «uцеп» is the first open stage's or the second's, as the scheme has it. Undefined if the scheme has no such stage. */
export function keyInScheme(key: string, stage: string, scheme: Value | undefined): string | undefined {
  const kinds = schemeKinds(scheme);
  if (kinds.length === 0) return key;
  const open = kinds.filter((kind) => kind !== 'coupling' && kind !== 'reducer');
  // A belt, or an open gear, of no stated kind is the one that the scheme has.
  const family = (kind: string): string => /belt|open/.exec(kind)?.[0] ?? kind;
  const at = open.findIndex((kind) =>
    open.some((one) => one === stage) ? kind === stage : family(kind) === family(stage),
  );
  return at < 0 ? undefined : at === 0 ? key : key.replace(/^open(?!2)/, 'open2');
}

/** Beside the load itself, a motor's power is the motor's own. */
export function placeMotorPower(values: Values): void {
  const { inputPower } = values;
  if (inputPower === undefined || !('torque' in values || 'outputPower' in values)) return;
  values['motor.power'] = inputPower;
  delete values.inputPower;
}

/** A start and a peak are both overloads, and the greater one decides. */
export function dropLesserOverloads(parts: Map<Part, unknown>): void {
  const overloads = [...parts.keys()].filter(({ slot }) => slot === 'overload');
  for (const part of overloads.sort((a, b) => b.value - a.value).slice(1)) parts.delete(part);
}

/** An overload is a multiple of the torque, which a row may give as a power at a speed. */
export function withTorque({ values, parts }: Layer): Layer {
  const { outputPower, outputSpeed } = values;
  const torque = outputPower && outputSpeed && torqueOf(Number(outputPower), Number(outputSpeed));
  return { values: torque ? { torque, ...values } : values, parts };
}
