// A text that changes a lone part, or answers the question about it.

import { partJson } from '../parts/index.js';
import type { Values } from '../request/index.js';
import { type PartReading, readPart } from './part.js';

/** What is kept of a part between messages. */
export interface KeptPart {
  kind: string;
  values: Values;
  unread?: string[];
}

/** Inputs of a part that say the same thing: a new value for one replaces the other. */
const RIVALS: Record<string, string> = {
  centreDistance: 'centreBound',
  torque: 'power',
  power: 'torque',
  ratio: 'outputSpeed',
  outputSpeed: 'ratio',
  hub: 'allowedStress',
  length: 'endLength',
  endLength: 'length',
};
const BARE_FIGURE = /^\d+([.,]\d+)?$/;

/** What `raw` gives. A bare figure is the one that the part lacks first, unless that may be a power or a torque. */
function readAnswer(raw: string, { kind, values }: KeptPart): PartReading | undefined {
  const change = readPart(`${kind}, ${raw}`, true);
  const before = partJson({ kind, ...values });
  const asked = before.status === 'incomplete' ? before.missing[0] : undefined;
  if (!change || !asked) return change;
  if (asked !== 'torque' && BARE_FIGURE.test(raw.trim()))
    return { ...change, values: { [asked]: Number(raw.replace(',', '.')) }, errors: [], unread: [] };
  // A second, lower speed gives the ratio.
  const { speed, ...rest } = change.values;
  const isSecond = asked === 'ratio' && speed && Number(speed) < Number(values.speed) && Object.keys(rest).length === 0;
  return isSecond ? { ...change, values: { outputSpeed: speed } } : change;
}

/** The `last` part, as a text changes it; undefined if the text says nothing of such a part. */
export function readPartChange(raw: string, last: KeptPart): PartReading | undefined {
  const change = readAnswer(raw, last);
  const keys = Object.keys(change?.values ?? {});
  if (!change || keys.length + change.unread.length === 0) return undefined;
  const replaced = keys.map((key) => RIVALS[key]);
  const kept = Object.entries(last.values).filter(([key]) => !replaced.includes(key));
  return {
    ...change,
    values: { ...Object.fromEntries(kept), ...change.values },
    unread: [...new Set([...(last.unread ?? []), ...change.unread])],
    mayBeChange: false,
  };
}
