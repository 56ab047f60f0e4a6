// One input at a time: the heading of a sheet's column, and a value typed for a known input.

import { allSeries } from '../catalog/index.js';
import { foldCode } from '../designation/index.js';
import { INPUTS, schemeKinds, type TaskKind, type Value, type Values } from '../request/index.js';
import { keysByWords } from './assign.js';
import { Findings } from './findings.js';
import { isIdle, toItems } from './items.js';
import { findMeasures } from './measures.js';
import { normalize } from './normalize.js';
import { type Reading, readText } from './read.js';

export interface Label {
  /** The inputs that it could name, or a student's `designation`, `serviceFactor` or `designTorque`, or `who`. */
  keys: string[];
  /** From the heading's unit to the input's. */
  scale: number;
  hasUnit?: boolean;
  /** It speaks of the driven shaft, so its rows are drives. */
  ofDrive?: boolean;
}

/** The keys of a student's own answers. */
export const STUDENTS = ['designation', 'serviceFactor', 'designTorque'];

/** What a heading names, by the same vocabulary as free text. No keys: it is not understood. */
export function readLabel(heading: string, kind: TaskKind): Label {
  const exact = heading.trim();
  if (INPUTS.has(exact) || STUDENTS.includes(exact)) return { keys: [exact], scale: 1, hasUnit: true };
  const text = normalize(exact.slice(0, 200))
    .replace(/[,;]|\.\s/g, ' ')
    .replace(/\s+/g, ' ');
  // A figure is put after the heading, so that it is read as in "Момент, Н·м: 400".
  const { items } = toItems(`${text.replace(/ (?=(N|м|m)$)/, ', ')}: 7`);
  const words = items.slice(0, -1);
  const labels = words.filter(({ role }) => role === 'label').map(({ arg }) => arg);
  const unitScale = words.find(({ role }) => role === 'unit')?.scale ?? 1;
  const isOfStudent = labels.includes('who') && words.some(({ role, arg }) => role === 'kind' && arg === 'torque');
  const student = isOfStudent
    ? 'designTorque'
    : (labels.find((label) => STUDENTS.slice(1).includes(label)) ?? labels.find((label) => label === 'designation'));
  const hasName = words.some(({ role }) => role === 'name');
  if (student && !hasName) return { keys: [student], scale: unitScale };
  if (words.some(({ role }) => role === 'unknown')) return { keys: [], scale: 1 };

  const measure = findMeasures(items).at(-1);
  if (
    measure?.name === 'reversePause' ||
    (measure?.quantity === 'seconds' && words.some(({ arg }) => arg.startsWith('reversing')))
  ) {
    return { keys: ['reversePause'], scale: measure.quantity === 'minutes' ? 60 : 1 };
  }
  const keys = measure && measure.last === items.length - 1 ? keysByWords(measure, kind) : [];
  // A column of hours is a day's work unless it is called a life.
  if (measure && keys.length > 0)
    return {
      keys: measure.quantity === 'hours' ? keys.slice(0, 1) : keys,
      scale: measure.scale,
      hasUnit: words.some(({ role }) => role === 'unit'),
      ofDrive: measure.side === 'driven',
    };
  if (measure?.name === 'other') return { keys: [], scale: 1 };

  const flags = words.flatMap(({ role, arg }) => (role === 'set' && arg.endsWith('=true') ? [arg.slice(0, -5)] : []));
  const side = words.find(({ role }) => role === 'side')?.arg;
  if (words.some(({ role }) => role === 'element') && (side === 'in' || side === 'out'))
    flags.push(side === 'in' ? 'elasticInput' : 'elasticOutput');
  const shaft =
    words.some(({ role }) => role === 'shaft') && (side === 'in' || side === 'out')
      ? [side === 'in' ? 'design.inputEnd' : 'design.outputEnd']
      : [];
  const fallback =
    side === 'machine'
      ? ['load']
      : words.some(({ role }) => role === 'drive')
        ? ['scheme']
        : /^(вариант|variant|no|#)/i.test(text.trim() || exact)
          ? ['who']
          : [];
  const reducer = words.length === 1 && words[0]?.role === 'reducer' ? ['designation'] : [];
  return {
    keys: [...flags, ...labels.filter((label) => label !== 'who'), ...shaft, ...fallback, ...reducer, ...labels].slice(
      0,
      1,
    ),
    scale: 1,
  };
}

/** A value that is given by its id, its code or a yes or no, rather than in words. */
function literalValue(key: string, text: string): Value | undefined {
  const input = INPUTS.get(key);
  const choices = key === 'series' ? allSeries().map(({ id }) => id) : input?.choices;
  const choice = choices?.find((one) => foldCode(`${one}`) === foldCode(text));
  if (choice !== undefined) return choice;
  if (input?.choices?.includes(true)) {
    const [only, another] = toItems(text).items.filter((item) => !isIdle(item));
    const role = another ? undefined : only?.role;
    if (role === 'yes' || text === '+' || text === '1') return true;
    if (role === 'absent' || role === 'not' || /^(0|false)$/i.test(text)) return false;
  }
  if (key === 'load') return { А: 'uniform', Б: 'light', В: 'moderate', Г: 'heavy' }[foldCode(text)];
  if (key === 'scheme' && text.includes('reducer') && schemeKinds(text).join() === text) return text;
  const isCode = /^design\.(inputEnd|outputEnd|climate|orientation)$/.test(key) && /^[\p{L}]{1,3}\d?у?$/u.test(text);
  return isCode ? foldCode(text).replace(/(?<=.)У$/, 'у') : undefined;
}

/** Reads a text as the answer for one input. It may still say more, or something else. */
export function readAnswer(raw: string, key: string, kind: TaskKind, known: Values = {}): Reading {
  const text = raw.trim();
  const literal = literalValue(key, text);
  if (literal !== undefined) {
    const findings = new Findings();
    findings.set(key, literal);
    return {
      kind,
      values: findings.values,
      doubts: [],
      errors: findings.errors,
      unread: [],
      notes: [],
      isWhatIf: false,
    };
  }
  // "цепная передача" and "полый" answer for the shaft that was asked about.
  const shaft = /^(elasticInput|design\.inputEnd)$/.test(key)
    ? 'input'
    : /^(elasticOutput|design\.outputEnd)$/.test(key)
      ? 'output'
      : undefined;
  return readText(shaft && !/\d|вход|выход|input|output/i.test(text) ? `${shaft} shaft ${text}` : text, {
    kind,
    known,
    asking: key,
  });
}
