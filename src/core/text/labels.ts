// The heading of a sheet's column, by the same reader as free text.

import { INPUTS, type TaskKind } from '../request/index.js';
import { analyse } from './analyse.js';
import { BELT_SIDES, PART_SLOTS, type Part } from './combine.js';
import type { Figure } from './figures.js';
import { boundIn, type Heading, partHeading, quotientIn } from './heading.js';
import { toInputs } from './inputs.js';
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
  /** A unit that no scale converts, to be read with each figure. */
  unit?: string;
  /** The power of ten that it is written with, which `scale` includes. */
  power?: number;
  /** Its figure makes an input only with others; `name` is the heading without its unit. */
  part?: Omit<Part, 'value'> & { name: string };
  /** «Режим работы»: words under it can be read, but a bare number could be hours, shifts or a class. */
  isVague?: boolean;
  /** Hours that are not said to be a day's: beside a number of shifts, they are one shift's. */
  mayBeShift?: boolean;
  /** The kind of open stage that it names. Which input that is depends on the row's scheme. */
  stage?: string;
  /** Its figures are limits: `most`, `less`, `least` or `more`. */
  bound?: string;
  /** What its с⁻¹ is taken to count. */
  perSecond?: Figure['perSecond'];
}

/** The keys of a student's own answers. */
export const STUDENTS = ['designation', 'serviceFactor', 'designTorque'];

/** A figure is put after the heading, so that it is read as in "Момент, Н·м: 400". */
const PROBE = 7;
/** For what cannot be so large, such as an overload. */
const SMALL_PROBE = 2;
const LONGEST_SYMBOL = 6;
/** Only the words count: the probe's size says nothing. */
const BY_SIZE = ['likely', 'unlikely', 'only-speed', 'input-side'];
/** Their other units do not start from the same zero: °F, and a margin in per cent. */
const SHIFTED = ['ambient', 'minServiceFactor'];
/** Inputs that are limits in themselves. */
const LIMITS = /^(minServiceFactor|speedTolerance|peakTorque|motor\.startRatio)$/;
const VAGUE = /^(режим( работы| роботи)?|duty|(operating |work |duty )?mode)$/i;

/** A step's share of the time or of the torque, in a load graph: «t2/t», «T2/T». */
const SHARE = /(?<!\p{L})(?:t ?\d ?\/ ?[tL]|[TТMМ] ?\d ?\/ ?[TТMМ])/u;

/** Things with numbers of their own, which are not the variant's: «Номер режима». */
const NUMBERED = /^(режим|исполнени|график|mode$)/i;

const OF_DAY = /сут|день|дневн|day|daily/i;
/** The first open stage, of whatever kind. */
const ANY_STAGE = /[ui] ?(оп|откр)$|открыт\p{L}+ передач|open (stage|drive)/iu;

const LETTER = /^\p{L}$/u;

const precise = (scale: number): number => Number(scale.toPrecision(12));

function figureLabel({ name, unit, factor, power }: Heading, kind: TaskKind, probe: number): Label | undefined {
  const text = unit ? `${name} = ${probe} ${unit}` : `${name}: ${probe}`;
  const { resolutions, scene, words } = analyse(text, { kind });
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
  const named = words.slice(0, chosen.figure.first);
  if (named.some(isUnknown)) return undefined;
  const hasUnit =
    unit !== undefined || (chosen.figure.dimension !== undefined && named.some((word) => is(word, 'unit')));
  // Any length could pass for a drum's.
  const isNamed = best.some(({ evidence }) =>
    evidence.some(({ at }) => is(named[at ?? -1], 'noun', 'name', 'symbol', 'side', 'mark')),
  );
  // «Лента, B, мм»: a letter that is no known symbol names another of its sizes.
  const isLettered = named.some((word, i) => i === named.length - 1 && LETTER.test(word.text) && !is(word, 'symbol'));
  if (chosen.figure.dimension === 'length' && (!isNamed || isLettered)) return undefined;
  const [{ slot: first = '', value: probed = probe } = {}] = best;
  if (PART_SLOTS.includes(first) && best.every(({ slot }) => slot === first)) {
    // «Год» alone is a date.
    if (first === 'years' && named.every((word) => is(word, 'unit') && !is(word, 'name', 'symbol'))) return undefined;
    const part = { slot: first, scale: chosen.figure.scale, hasUnit: chosen.figure.dimension !== undefined, name };
    const ofDrive = BELT_SIDES.includes(first);
    const scale = ofDrive && !hasUnit ? factor : precise((factor * probed) / probe);
    const bound = first === 'overload' ? undefined : boundIn(name);
    return { keys: [`part.${first}`], scale, hasUnit, power, part, bound, ...(ofDrive && { ofDrive }) };
  }
  const stated = { reversing: words.some((word) => senseOf(word, 'set')?.arg === 'reversing=true') };
  const claims = best.flatMap(({ slot = '', side, figure, value: measured }) => {
    // A column of hours is a day's work unless it is called a life.
    if (slot === 'life' && best.some((other) => other.slot === 'hours')) return [];
    const value = figure.dimension ? measured : probe * (senseOf(named.at(-1), 'symbol')?.scale ?? 1);
    const fact = { slot, side, value, scale: figure.scale, hasUnit: figure.dimension !== undefined, from: [] };
    return toInputs([fact], scene, stated).slice(0, 1);
  });
  const keys = [...new Set(claims.flatMap(({ key, rivals = [] }) => (key ? [key, ...rivals] : [])))];
  if (keys.length === 0) return undefined;
  const isShifted = unit && SHIFTED.includes(first) && probed !== probe;
  if (isShifted) return { keys, scale: 1, hasUnit, unit };
  const ofDrive = best.some(({ side }) => side === 'driven' || side === 'drum');
  return {
    keys,
    scale: precise((factor * Number(claims[0]?.value)) / probe),
    hasUnit: chosen.figure.dimension !== undefined || factor !== 1,
    ofDrive,
    power,
    isVague: keys[0] === 'hoursPerDay' && !hasUnit && VAGUE.test(name),
    mayBeShift: keys[0] === 'hoursPerDay' && !OF_DAY.test(name) && best.some(({ slot }) => slot === 'hours'),
    stage: keys[0]?.startsWith('open') && !ANY_STAGE.test(name) ? best[0]?.side : undefined,
    perSecond: chosen.figure.perSecond,
    bound: LIMITS.test(keys[0] ?? '') ? undefined : boundIn(name),
  };
}

const LOADS = /^(torque|force|mass|power|(in|out)putPower|radial)/;

/** Its words name another thing of the same dimension: a brake's torque, friction, a trolley's weight, a start's length. */
function isOtherThing({ keys: [key = ''], scale, power = 0 }: Label, words: Word[]): boolean {
  if (key === 'life') return scale < 10 ** power;
  if (key === 'teeth') return words.some((word) => senseOf(word, 'element')?.arg.startsWith('open'));
  // «Мощность (1000 об/мин)» is no speed: that unit is of the heading's own figure.
  const [noun, quantity = ''] = [senseOf(words[0], 'noun'), INPUTS.get(key)?.quantity];
  const isBorrowed = ['speed', 'power', 'torque'].includes(quantity) && noun?.dimensions.includes(quantity) === false;
  if (isBorrowed && words.some(({ text }) => /^\d/.test(text))) return true;
  if (!LOADS.test(key)) return false;
  const has = (role: string, arg: string): boolean => words.some((word) => senseOf(word, role)?.arg === arg);
  const isDeadWeight =
    has('other', 'mass') &&
    !words.some((word) => senseOf(word, 'noun')?.dimensions.includes('mass')) &&
    words.filter((word) => !is(word, 'symbol')).length > 1;
  return isDeadWeight || has('other', 'other') || words.some((word) => is(word, 'concern'));
}

/** A heading over words: «Реверс», «Муфта на выходе», «Тип редуктора». */
function wordLabel(words: Word[], labels: string[]): string | undefined {
  const has = (role: string): boolean => words.some((word) => is(word, role));
  const side = words.map((word) => senseOf(word, 'side')?.arg).find(Boolean);
  const shaft = side === 'in' ? 'input' : side === 'out' ? 'output' : undefined;
  const isOfPart = !has('reducer') && (has('element') || (side !== undefined && side !== 'reducer'));
  const flag = words.map((word) => senseOf(word, 'set')?.arg).find((arg) => arg?.endsWith('=true'));
  return [
    flag?.replace('=true', ''),
    shaft && has('element') && (shaft === 'input' ? 'elasticInput' : 'elasticOutput'),
    // «Тип муфты» is not the reducer's.
    labels.find((label) => label !== 'who' && !(isOfPart && ['type', 'series'].includes(label))),
    shaft && has('shaft') && `design.${shaft}End`,
    side === 'machine' && 'load',
    has('drive') && 'scheme',
    words.length === 1 && has('reducer') && 'designation',
    !words.some(({ text }) => NUMBERED.test(text)) && labels.find((label) => label === 'who'),
  ].find((key) => typeof key === 'string');
}

/** Older books call a force P: «Окружное усилие P, кгс». */
function forceLabel(parted: Heading, words: Word[], kind: TaskKind): Label | undefined {
  const last = words.at(-1);
  const isForce = words.some((word) => senseOf(word, 'noun')?.arg === 'force');
  if (!isForce || !parted.unit || senseOf(last, 'symbol')?.arg !== 'power') return undefined;
  const label = figureLabel({ ...parted, name: parted.name.slice(0, last?.start).trim() }, kind, PROBE);
  return label?.keys[0] === 'force' ? label : undefined;
}

function plainLabel(heading: string, kind: TaskKind): Label {
  const exact = heading.trim();
  if (INPUTS.has(exact) || STUDENTS.includes(exact)) return { keys: [exact], scale: 1, hasUnit: true };
  const parted = partHeading(exact.slice(0, 200));
  const words = toWords(parted.name);
  const labels = words.flatMap((word) => senseOf(word, 'label')?.arg ?? []);
  const isTorque = words.some((word) => senseOf(word, 'noun')?.arg === 'torque');
  const student =
    labels.includes('who') && isTorque
      ? 'designTorque'
      : (labels.find((label) => STUDENTS.slice(1).includes(label)) ?? labels.find((label) => label === 'designation'));
  // A short word may be a symbol that is known only before a figure.
  const isForeign = student === undefined && words.some((word) => isUnknown(word) && word.text.length > LONGEST_SYMBOL);
  if (isForeign || SHARE.test(parted.name)) return { keys: [], scale: 1 };
  const figure =
    forceLabel(parted, words, kind) ??
    figureLabel(parted, kind, PROBE) ??
    (words.some((word) => is(word, 'name', 'mark'))
      ? figureLabel(parted, kind, SMALL_PROBE * (parted.unit === '%' ? 100 : 1))
      : undefined);
  // One step of a load graph is not the load.
  if (figure && (words.some((word) => is(word, 'graph')) || isOtherThing(figure, words))) return { keys: [], scale: 1 };
  if (figure?.keys[0] === 'hoursPerDay' && !OF_DAY.test(exact)) {
    // No day has hundreds of hours, and a life is no working day.
    if (figure.scale >= 100) return { keys: ['life'], scale: figure.scale, hasUnit: true, power: figure.power };
    if (words.some(({ senses }) => senses.some(({ mark }) => mark === 'life'))) return { keys: [], scale: 1 };
  }
  const isNamed = words.some((word) => is(word, 'name') && !is(word, 'label'));
  if (student && !isNamed && !figure?.part)
    return { keys: [student], scale: student === 'designTorque' ? (figure?.scale ?? 1) : 1 };
  if (!figure && VAGUE.test(exact)) return { keys: ['hoursPerDay'], scale: 1, isVague: true };
  if (!figure && (words.some(isUnknown) || parted.unit)) return { keys: [], scale: 1 };
  // «Нагрузка» over a column with no unit is the load's character.
  const isWorded =
    labels.some((label) => label !== 'who') &&
    !figure?.hasUnit &&
    !words.some((word) => is(word, 'mark', 'name', 'symbol'));
  if (figure && !isWorded) return figure;
  const key = wordLabel(words, labels);
  return { keys: key ? [key] : [], scale: 1 };
}

const RATIOS = /ratio$|efficiency$|^dutyCycle$|Use$/i;
/** Both speeds in one cell. */
const SPEEDS = /^n1 ?\/ ?n2/i;

/** What a heading names. No keys: it is not understood. A quotient of two symbols is a ratio, and never either of them. */
export function readLabel(heading: string, kind: TaskKind): Label {
  const label = plainLabel(heading, kind);
  const quotient = quotientIn(heading.slice(0, 200));
  if (!quotient || label.keys[0] === 'motor.startRatio' || SPEEDS.test(heading.trim())) return label;
  const { rest, isPeak, isFormula } = quotient;
  if (isPeak || label.part?.slot === 'overload') {
    // A motor's breakdown torque is no load.
    if (toWords(rest).some((word) => senseOf(word, 'side')?.arg === 'motor')) return { keys: [], scale: 1 };
    return label.part?.slot === 'overload' ? label : plainLabel(rest.includes('%') ? 'Tmax/T, %' : 'Tmax/T', kind);
  }
  const named = plainLabel(rest, kind);
  return isFormula || RATIOS.test(`${named.keys}`) ? named : { keys: [], scale: 1 };
}
