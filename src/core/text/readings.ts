// Stage 5, second half: everything that a figure could be, each with its evidence.

import { flatMap, once } from '../basics/index.js';
import { type Account, accountOf } from './account.js';
import { TAKES_EDGE } from './bounds.js';
import { type Evidence, isMotorRating, type Place } from './company.js';
import { isCount } from './counts.js';
import type { Cue, Surroundings } from './cues.js';
import { type Entry, rivalsIn } from './entries.js';
import { type Hearing, hear, NAMED, slotEvidence } from './evidence.js';
import type { Figure } from './figures.js';
import { hoistOwner, isDisowned, qualifierOf } from './owners.js';
import { isMotorSpeed, sizeOf } from './pairs.js';
import { type Scene, SLOTS } from './slots.js';
import { YEAR } from './units.js';
import { boundOf, LIKELY_KILO, valuesOf } from './values.js';
import { toSense } from './vocabulary.js';
import { is, isJoined, isUnknown, senseOf, type Word } from './words.js';

export interface Interpretation {
  figure: Figure;
  /** Absent: the figure takes no part. */
  slot?: string;
  /** The input that it is the answer for. */
  key?: string;
  value: number;
  /** The owner that its words name, and the limit that they make of it. */
  side?: string;
  bound?: string;
  score: number;
  evidence: Evidence[];
  /** A word beside it is not known, and may be its name or its unit: it is never taken, but may be asked about. */
  unknown?: number;
  /** Its words name something that is no input. */
  isOther?: boolean;
  /** How many of the words that it shares it leaves to the figure before, and takes from the figure after. */
  leaves: number;
  takes: number;
}

/** Dimensions that many things are measured in: beside an unknown word, such a figure has no usual meaning. */
const COMMON = ['length', 'time', 'temperature', 'degrees', 'force', 'mass', 'percent'];
/** A figure of these is hardly ever beside the point. */
const ESSENTIAL = ['torque', 'power', 'speed'];
const UNITLESS = ['plain', 'ratio', 'efficiency'];

function unknownBeside(
  { figure, unknownBefore, unknownAfter }: Surroundings,
  dimension: string,
  { said }: Account,
  isBacked: boolean,
  words: Word[],
): number | undefined {
  const index = said.find(({ mark }) => mark === 'unknown')?.at;
  // «в котельной +40»: after such a preposition the word is a place, not the figure's name.
  const isOfPlace =
    !['length', 'time'].includes(dimension) &&
    [1, 2].some(
      (back) => is(words[(unknownBefore ?? 0) - back], 'per') && isUnknown(words[(unknownBefore ?? 0) - back + 1]),
    );
  // «в цеху бывает 40 градусов»: nor is a verb after a place.
  const isOfAir =
    dimension === 'degrees' &&
    is(words[unknownBefore ?? -1], 'verb') &&
    senseOf(words[(unknownBefore ?? 0) - 1], 'set')?.settings[0]?.[0] === 'outdoors';
  if (figure.isPaired || ((isOfPlace || isOfAir) && figure.dimension)) return undefined;
  if (figure.dimension)
    return COMMON.includes(dimension) && !isBacked
      ? (unknownBefore ?? index ?? (dimension === 'temperature' ? undefined : unknownAfter))
      : undefined;
  return (
    (UNITLESS.includes(dimension) && isBacked ? undefined : unknownAfter) ??
    (isBacked ? undefined : (unknownBefore ?? index))
  );
}

const isShare = (figure: Figure): boolean => sizeOf(figure) >= 0.9 && sizeOf(figure) < 1;

const slotsIn = (dimensions: readonly string[]): Entry[] => flatMap(dimensions, (one) => rivalsIn(one).entries);
const bareSlots = once(() =>
  slotsIn(['speed', 'power', 'ratio', 'length', 'torque', 'efficiency']).filter(({ takesBare }) => takesBare),
);

function candidates({ dimensions, head }: Account, figure: Figure): Entry[] {
  const slot = head?.role === 'name' ? SLOTS[head.arg] : undefined;
  const dimension = dimensions[0] ?? '';
  if (head && slot && head.isNear)
    return slot.dimensions.includes(dimension)
      ? rivalsIn(dimension).entries.filter(({ name }) => name === head.arg)
      : candidates({ dimensions, said: [], isMisnamed: false }, figure);
  if (dimensions.length > 0) return slotsIn(dimensions);
  return isShare(figure) ? bareSlots() : bareSlots().filter(({ name }) => name !== 'efficiency');
}

const total = (evidence: Evidence[]): number => evidence.reduce((sum, { points }) => sum + points, 0);

/** The points for leaving a figure out: more for one that may be anything, fewer for one that its words name. */
function pointsToIgnore({ figure, unknownBefore }: Surroundings, { head, dimensions, said }: Account): number {
  if (dimensions.length === 0) return 2.5;
  if (head?.role === 'name' && head.isNear) return -5;
  const isLoose = unknownBefore !== undefined || said.some(({ mark }) => mark === 'unknown');
  return ESSENTIAL.includes(figure.dimension ?? '') ? (isLoose ? -1 : -5) : 0;
}

const LONGEST_LIFE_IN_YEARS = 40;

/** «срок службы 5», "L = 6": a life this short with no unit is in years. */
function inYears(figure: Figure, { head }: Account): Figure {
  const isYears = !figure.dimension && head?.mark === 'life' && sizeOf(figure) <= LONGEST_LIFE_IN_YEARS;
  return isYears ? { ...figure, dimension: 'time', scale: YEAR } : figure;
}

/** «пусковой момент 1,8»: where the load is a pull or a power, so small a peak is a multiple of it. */
function asMultiple({ figure, lead }: Surroundings, { dimensions, known }: Scene): Figure {
  if (figure.dimension || sizeOf(figure) <= 1 || sizeOf(figure) >= (LIKELY_KILO.torque ?? 0)) return figure;
  const senses = flatMap(lead, (cue) => (cue.isNear ? cue.senses : []));
  const isPeak =
    senses.some(({ mark }) => mark === 'peak') &&
    senses.every((sense) => sense.role !== 'name' && [undefined, 'torque'].includes(sense.dimensions[0]));
  const hasOtherLoad = ['force', 'mass', 'power', 'outputPower'].some((name) => dimensions.has(name) || name in known);
  return isPeak && hasOtherLoad && !('torque' in known) ? { ...figure, dimension: 'multiple' } : figure;
}

const LONGEST_DAY = 24;

/** "runs 1750", «работает с 2010»: only a word of running names the figure, and no day has so many hours. */
const isAfterRunning = (figure: Figure, { head, said }: Account): boolean =>
  !figure.dimension &&
  head?.mark === 'run' &&
  sizeOf(figure) > LONGEST_DAY &&
  said.every(({ dimensions, mark }) => !dimensions.includes('time') || mark === 'run');

/** "motor runs at 1450". After «с» or "from" the figure may be a year. */
const isRunningSpeed = (words: Word[], figure: Figure, { said }: Account): boolean =>
  isMotorSpeed(sizeOf(figure)) &&
  !is(words[figure.first - 1], 'from') &&
  said.some(({ side, isNear }) => side === 'motor' && isNear);

/** The same cues, with the word of running as a name for a speed. */
const ofSpeed = (cues: Cue[]): Cue[] =>
  cues.map((cue) =>
    cue.senses.some(({ mark }) => mark === 'run') ? { ...cue, senses: [toSense('noun:speed')] } : cue,
  );

function readWith(place: Place, around: Surroundings, leaves: number, takes: number, next: number): Interpretation[] {
  const { lead, tail } = around;
  const kept = lead.slice(0, lead.length - leaves);
  const cues = kept.filter(({ isNear }) => isNear);
  cues.push(...tail.slice(0, tail.length - next + takes), ...kept.filter(({ isNear }) => !isNear));
  const typed = asMultiple(around, place.scene);
  const plain = accountOf(typed, cues, place.words);
  const isRunning = isAfterRunning(typed, plain);
  const isSpeed = isRunning && isRunningSpeed(place.words, typed, plain);
  const account = isSpeed ? accountOf(typed, ofSpeed(cues), place.words) : plain;
  const { head, said } = account;
  const figure = inYears(typed, account);
  const unused = (score: number, evidence: Evidence[] = [], isOther = false): Interpretation => ({
    figure,
    slot: undefined,
    value: 0,
    side: undefined,
    bound: undefined,
    score,
    evidence,
    unknown: undefined,
    isOther,
    leaves,
    takes,
  });
  // «не 3 ступени» says what is not wanted.
  const isDenied = is(place.words[figure.first - 1], 'not') && isJoined(place.words[figure.first]);
  if (account.isMisnamed || isDenied || isCount(place.words, figure) || figure.values.some(Number.isNaN))
    return [unused(0)];
  // In a hoist's drive, a mass that is nobody's and no limit is the load's.
  const isLifted =
    place.scene.isHoist &&
    place.scene.kind === 'drive' &&
    figure.dimension === 'mass' &&
    !said.some(({ role, side }) => role === 'bound' || (side && side !== 'machine'));
  if (head?.role === 'other' && !isLifted) {
    const evidence = [
      { why: 'word-other', points: NAMED * head.weight - (head.weight < 1 && !figure.dimension ? 3 : 0), at: head.at },
    ];
    return [unused(total(evidence), evidence, true)];
  }
  const bound = said.find(({ role, isNear }) => role === 'bound' && isNear);
  const limit = boundOf(place.words, figure, bound);
  const edge = figure.isRange ? undefined : senseOf(place.words[figure.first - 1], 'edge')?.arg;
  const found: Interpretation[] = [unused(pointsToIgnore(around, account))];
  const qualifier = qualifierOf(place.words, figure, account);
  let heard: Hearing | undefined;
  for (const spec of candidates(account, figure)) {
    const { name: slot, dimension } = spec;
    if (heard?.dimension !== dimension) heard = hear(figure, account, dimension);
    const grounds = slotEvidence(place, figure, account, heard, spec);
    if (!grounds || isDisowned(place, slot, figure) || (isRunning && slot === 'life')) continue;
    const isBacked = grounds.some(
      ({ points, at, arg }) =>
        points > 0 &&
        arg !== 'machine' &&
        said.some(
          (cue) =>
            cue.at === at &&
            cue.isNear &&
            cue.mark !== 'unknown' &&
            (cue.at > figure.last || around.unknownBefore === undefined),
        ),
    );
    const unknown = qualifier ?? unknownBeside(around, dimension, account, isBacked, place.words);
    const ofHoist = slot === 'force' || slot === 'velocity' ? hoistOwner(place, figure, slot) : undefined;
    const side = ofHoist ?? grounds.find(({ arg }) => arg && spec.side.has(arg))?.arg;
    // A limit on a slow speed is the output's, unless its words say whose it is.
    if (slot === 'inputSpeed' && limit && !side && !isMotorSpeed(sizeOf(figure))) continue;
    for (const value of valuesOf(slot, dimension, figure, head, place)) {
      const likely = spec.likely ? spec.likely(value, figure) : 0;
      if (likely === undefined || isMotorRating(place, slot, value)) continue;
      const evidence = grounds.slice();
      if (likely !== 0) evidence.push({ why: likely > 0 ? 'likely' : 'unlikely', points: likely });
      if (bound) evidence.push({ why: 'word', points: 0.1, at: bound.at });
      const isEdged = edge !== undefined && TAKES_EDGE.includes(slot);
      if (isEdged) evidence.push({ why: 'word', points: 0.1, at: figure.first - 1 });
      found.push({
        figure,
        slot,
        value,
        side,
        bound: limit ?? (isEdged ? edge : undefined),
        score: total(evidence),
        evidence,
        unknown,
        isOther: false,
        leaves,
        takes,
      });
    }
  }
  return found;
}

/** Every reading of a figure, under each way of sharing out the words that it has in common with its neighbours. */
export function readingsOf(place: Place): Interpretation[] {
  const around = place.all[place.index];
  const next = place.all[place.index + 1]?.shared ?? 0;
  const found: Interpretation[] = [];
  // A noun before a figure with a unit names that figure, and not a bare one before it.
  const isBare = !around?.figure.dimension && place.all[place.index + 1]?.figure.dimension !== undefined;
  const noun = isBare
    ? around?.tail
        .slice(around.tail.length - next)
        .findIndex(({ senses }) => senses.some(({ role }) => role === 'noun'))
    : -1;
  const most = noun === undefined || noun < 0 ? next : noun;
  for (let leaves = 0; around && leaves <= around.shared; leaves++)
    for (let takes = 0; takes <= most; takes++) found.push(...readWith(place, around, leaves, takes, next));
  return found;
}
