// The heading of a sheet's column, by the same reader as free text.

import { INPUTS, type TaskKind } from '../request/index.js';
import { analyse } from './analyse.js';
import { toInputs } from './inputs.js';
import { normalize } from './normalize.js';
import type { Interpretation } from './readings.js';
import { is, isUnknown, senseOf, toWords, type Word } from './words.js';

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

/** A figure is put after the heading, so that it is read as in "Момент, Н·м: 400". */
const PROBE = 7;
/** Only the words count: the probe's size says nothing. */
const BY_SIZE = ['likely', 'unlikely', 'only-speed', 'input-side'];

function figureLabel(text: string, kind: TaskKind): Label | undefined {
  const { resolutions, scene, words } = analyse(`${text}: ${PROBE}`, { kind });
  const { readings = [], chosen } = resolutions.at(-1) ?? {};
  if (!chosen || chosen.figure.last !== words.length - 1) return undefined;
  if (chosen.isOther) return { keys: [], scale: 1 };
  const pointsOf = ({ evidence }: Interpretation): number =>
    evidence.reduce((sum, { why, points }) => sum + (BY_SIZE.includes(why) ? 0 : points), 0);
  const placed = readings.filter(
    ({ slot, evidence }) =>
      slot && (chosen.figure.dimension || evidence.some(({ at }) => is(words[at ?? -1], 'noun', 'name', 'symbol'))),
  );
  const most = Math.max(...placed.map(pointsOf));
  const best = placed.filter((one) => most - pointsOf(one) < 1);
  const stated = { reversing: words.some((word) => senseOf(word, 'set')?.arg === 'reversing=true') };
  const claims = best.flatMap(({ slot = '', side, figure }) => {
    // A column of hours is a day's work unless it is called a life.
    if (slot === 'life' && best.some((other) => other.slot === 'hours')) return [];
    const value = PROBE * (figure.dimension ? figure.scale : (senseOf(words.at(-2), 'symbol')?.scale ?? 1));
    const fact = { slot, side, value, scale: figure.scale, hasUnit: figure.dimension !== undefined, from: [] };
    return toInputs([fact], scene, stated).slice(0, 1);
  });
  const keys = [...new Set(claims.flatMap(({ key, rivals = [] }) => (key ? [key, ...rivals] : [])))];
  if (keys.length === 0) return undefined;
  const ofDrive = best.some(({ side }) => side === 'driven' || side === 'drum');
  return {
    keys,
    scale: Number((Number(claims[0]?.value) / PROBE).toPrecision(9)),
    hasUnit: chosen.figure.dimension !== undefined,
    ofDrive,
  };
}

/** A heading over words: «Реверс», «Муфта на выходе», «Тип редуктора». */
function wordLabel(words: Word[], labels: string[]): string | undefined {
  const has = (role: string): boolean => words.some((word) => is(word, role));
  const side = words.map((word) => senseOf(word, 'side')?.arg).find(Boolean);
  const shaft = side === 'in' ? 'input' : side === 'out' ? 'output' : undefined;
  const flag = words.map((word) => senseOf(word, 'set')?.arg).find((arg) => arg?.endsWith('=true'));
  return [
    flag?.replace('=true', ''),
    shaft && has('element') && (shaft === 'input' ? 'elasticInput' : 'elasticOutput'),
    labels.find((label) => label !== 'who'),
    shaft && has('shaft') && `design.${shaft}End`,
    side === 'machine' && 'load',
    has('drive') && 'scheme',
    words.length === 1 && has('reducer') && 'designation',
    labels[0],
  ].find((key) => typeof key === 'string');
}

/** What a heading names. No keys: it is not understood. */
export function readLabel(heading: string, kind: TaskKind): Label {
  const exact = heading.trim();
  if (INPUTS.has(exact) || STUDENTS.includes(exact)) return { keys: [exact], scale: 1, hasUnit: true };
  // A heading is one phrase, however it is wrapped, and a last letter in it is a unit.
  const text = normalize(exact.slice(0, 200))
    .replace(/[,;]|\.\s/g, ' ')
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/ (?=\(?\p{L}\)?$)/u, ', ');
  const words = toWords(text);
  const labels = words.flatMap((word) => senseOf(word, 'label')?.arg ?? []);
  const isTorque = words.some((word) => senseOf(word, 'noun')?.arg === 'torque');
  const student =
    labels.includes('who') && isTorque
      ? 'designTorque'
      : (labels.find((label) => STUDENTS.slice(1).includes(label)) ?? labels.find((label) => label === 'designation'));
  const figure = figureLabel(text, kind);
  const isNamed = words.some((word) => is(word, 'name') && !is(word, 'label'));
  if (student && !isNamed) return { keys: [student], scale: student === 'designTorque' ? (figure?.scale ?? 1) : 1 };
  if (words.some(isUnknown)) return { keys: [], scale: 1 };
  // «Нагрузка» over a column with no unit is the load's character.
  const isWorded =
    labels.some((label) => label !== 'who') &&
    !figure?.hasUnit &&
    !words.some((word) => is(word, 'mark', 'name', 'symbol'));
  if (figure && !isWorded) return figure;
  const key = wordLabel(words, labels);
  return { keys: key ? [key] : [], scale: 1 };
}
