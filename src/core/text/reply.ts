// A value typed for one known input: the answer to a question, or a cell under its heading.

import { allSeries } from '../catalog/index.js';
import { asCode, decodeDesignation, foldCode } from '../designation/index.js';
import { INPUTS, schemeKinds, type TaskKind, type Value, type Values, valueFault } from '../request/index.js';
import { mayEase } from './caution.js';
import { gather } from './claims.js';
import { normalize } from './normalize.js';
import { type Reading, readText } from './read.js';
import { is, isIdle, senseOf, toWords } from './words.js';

/** A value that is given by its id, its code or a yes or no, rather than in words. */
function literalValue(key: string, text: string): Value | undefined {
  const input = INPUTS.get(key);
  const choices = key === 'series' ? allSeries().map(({ id }) => id) : input?.choices;
  const choice = choices?.find((one) => foldCode(`${one}`) === foldCode(text));
  if (choice !== undefined) return choice;
  if (key === 'replaces' && decodeDesignation(text).size) return text;
  const words = toWords(text);
  if (choices?.includes(true)) {
    const [only, another] = words.filter((word) => !isIdle(word) || is(word, 'not', 'yes'));
    const word = another ? undefined : only;
    if (is(word, 'yes') || senseOf(word, 'side')?.arg === 'want' || text === '+' || text === '1') return true;
    if (is(word, 'absent', 'not') || text === '0') return false;
  }
  if (key === 'load' && words.length === 1 && is(words[0], 'class')) return senseOf(words[0], 'class')?.arg;
  const code = key === 'loadGraph' ? text : normalize(text).replaceAll(',', '.');
  if (/[rR]atioRange$|^loadGraph$/.test(key) && !valueFault(key, code)) return code;
  if (key === 'scheme' && text.includes('reducer') && schemeKinds(text).join() === text) return text;
  return /^design\.(inputEnd|outputEnd|climate|orientation)$/.test(key) ? asCode(text) : undefined;
}

const SHAFTS: Record<string, string> = {
  elasticInput: 'input',
  'design.inputEnd': 'input',
  elasticOutput: 'output',
  'design.outputEnd': 'output',
};

/** In an answer, «киловатт» with no figure is one, and «труба» is the drum that was asked about. */
function spelledOut(text: string, key: string): string {
  const words = toWords(text);
  const hasFigure = words.some((word) => word.value !== undefined || is(word, 'number'));
  const word = words.find((one) => senseOf(one, 'alias')?.arg === key || (!hasFigure && is(one, 'single')));
  return word ? text.slice(0, word.start) + (is(word, 'single') ? `1 ${word.text}` : '') + text.slice(word.end) : text;
}

/** Reads a text as the answer for one input. It may still say more, or something else. */
export function readAnswer(raw: string, key: string, kind: TaskKind, known: Values = {}): Reading {
  const value = literalValue(key, raw.trim());
  if (value !== undefined)
    return { kind, ...gather([{ key, value, from: [] }]), doubts: [], unread: [], isWhatIf: false };
  const text = spelledOut(raw.trim(), key);
  // «цепная передача» and «полый» answer for the shaft that was asked about.
  const shaft = SHAFTS[key];
  const isPlaced = !shaft || toWords(text).some((word) => word.value !== undefined || is(word, 'side'));
  // «10 в смену» counts starts, over the period that it names.
  const [count, per] = key === 'startsPerHour' ? toWords(text) : [];
  const counted = count?.value !== undefined && is(per, 'per') ? `${count.text} starts ${text.slice(count.end)}` : text;
  const reading = readText(isPlaced ? counted : `${shaft} shaft ${text}`, { kind, known, asking: key });
  // A machine that is named in passing does not lower the load.
  const { load = '', ...others } = reading.values;
  const notes = reading.notes.filter(({ code }) => code !== 'load-from-machine');
  if (key !== 'load' && notes.length < reading.notes.length && mayEase('load', load, known, 1))
    return { ...reading, values: others, notes };
  const { type, ...values } = reading.values;
  return key === 'exclude' && type ? { ...reading, values: { ...values, exclude: type } } : reading;
}
