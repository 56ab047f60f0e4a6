// Evidence from a figure's neighbours and from the conversation, rather than from its own words.

import { flatMap } from '../basics/index.js';
import type { Cue, Surroundings } from './cues.js';
import type { Figure } from './figures.js';
import { isMotorSpeed, sizeOf } from './pairs.js';
import { GREATEST_INPUT_TORQUE, type Scene } from './slots.js';
import { is, isIdle, isJoined, reach, senseOf, type Word } from './words.js';

export interface Evidence {
  /** `locales/` words it as `evidence-<why>`. */
  why: string;
  points: number;
  /** The place of the word that it rests on. */
  at?: number;
}

/** A figure among its neighbours. */
export interface Place {
  words: Word[];
  all: Surroundings[];
  index: number;
  scene: Scene;
}

const isMotorWord = (word: Word | undefined): boolean =>
  word?.senses.some(({ role, arg }) => role === 'side' && arg === 'motor') ?? false;

/** The figures on either side with nothing between but small words and the motor's name. */
function neighbours({ words, all, index }: Place): Figure[] {
  return flatMap([index - 1, index + 1], (other) => {
    const [a, b] = [all[Math.min(index, other)], all[Math.max(index, other)]];
    const figure = all[other]?.figure;
    if (!a || !b || !figure || b.figure.first - a.figure.last > 5) return [];
    const between = words.slice(a.figure.last + 1, b.figure.first + 1);
    const isPlain = between
      .slice(0, -1)
      .every((word) => (isIdle(word) && !is(word, 'symbol')) || isMotorWord(word) || is(word, 'and', 'weak'));
    const isNamed = all[other]?.lead.some(
      ({ senses, isNear }) => isNear && senses.some(({ role }) => role === 'symbol' || role === 'name'),
    );
    return isPlain && !isNamed && between.every(({ pause }) => pause !== 'stop') ? [figure] : [];
  });
}

const ELECTRIC = ['electric', 'hertz', 'poles'];
const isOfMotor = (figure: Figure): boolean =>
  ELECTRIC.includes(figure.dimension ?? '') ||
  ((!figure.isPaired || figure.isStepDown === true) &&
    (figure.dimension ?? 'speed') === 'speed' &&
    isMotorSpeed(sizeOf(figure)));

function ofMotorPower(place: Place, figure: Figure): Evidence | undefined {
  const { scene, words, all, index } = place;
  const { kind, dimensions, known } = scene;
  const before = all[index - 1];
  const near = neighbours(place);
  const followsMotor =
    before && near[0] === before.figure && before.lead.some(({ at, isNear }) => isNear && isMotorWord(words[at]));
  if (!figure.dimension && !near.some(isOfMotor)) return undefined;
  // «5,5 кВт 1445 об/мин»: a speed that is no round figure is off the same plate.
  const next = all[index + 1]?.figure;
  const isRated =
    next?.first === figure.last + 1 && isJoined(words[next.first]) && isOfMotor(next) && sizeOf(next) % 250 !== 0;
  if (near.some(isOfMotor))
    return {
      why: 'beside-motor',
      points: (followsMotor && isJoined(words[figure.first])) || isRated ? 7.5 : kind === 'drive' ? 5 : 6,
    };
  if (kind === 'drive') return undefined;
  if (scene.isGearmotor) return { why: 'of-gearmotor', points: 5 };
  // A power that is said to be anyone's is not the motor's for want of a better owner.
  const isUnowned = !all[index]?.lead.some(
    ({ senses, weight }) => weight > 0.3 && senses.some(({ side }) => side && side !== 'reducer' && side !== 'motor'),
  );
  if (isUnowned && senseOf(words[figure.last], 'unit')?.mark === 'rating') return { why: 'of-motors', points: 4.5 };
  if (dimensions.has('torque') || 'torque' in known) return { why: 'torque-given', points: 4 };
  // With no output speed, the only shaft that the text knows is the input.
  const knowsInputOnly =
    kind === 'check' || dimensions.has('installed') || (dimensions.has('ratio') && scene.speeds === 1);
  return isUnowned && (knowsInputOnly || dimensions.has('motor')) ? { why: 'input-side', points: 4.5 } : undefined;
}

function ofOutputPower(place: Place, figure: Figure): Evidence | undefined {
  const next = place.all[place.index + 1]?.figure;
  const isAt = next?.dimension === 'speed' && next.first === figure.last + 2 && is(place.words[figure.last + 1], 'at');
  return isAt && !isMotorSpeed(sizeOf(next)) ? { why: 'at-output-speed', points: 3 } : undefined;
}

/** «двигатель 11 кВт 1460 об/мин, потребляет 7 кВт»: with no machine named since, it is the motor that uses it. */
function ofInputPower({ all, index }: Place): Evidence | undefined {
  const sides = all[index]?.lead.flatMap(({ senses }) => flatMap(senses, ({ side }) => side ?? []));
  const before = all[index - 1]?.figure;
  return sides?.join() === 'uses' && before && isOfMotor(before) ? { why: 'beside-motor', points: 1.5 } : undefined;
}

function ofInputSpeed(place: Place, figure: Figure): Evidence | undefined {
  const { dimensions, speeds, isGearmotor, known, kind } = place.scene;
  const speed = sizeOf(figure);
  const isBesidePower =
    isMotorSpeed(speed) && neighbours(place).some(({ dimension }) => dimension === 'power' || dimension === 'poles');
  // A motor that is named has its speed in its name.
  if (dimensions.has('motor-name') && !isMotorSpeed(speed)) return { why: 'unlikely', points: -2 };
  if (isBesidePower) return { why: 'beside-motor', points: 2 };
  if (!figure.dimension && isMotorSpeed(speed) && is(place.words[figure.first - 1], 'at'))
    return { why: 'likely', points: 2 };
  // «Ч-125-31,5 400 Нм 1500»: beside a unit's name, nothing else is that figure.
  if (
    !figure.dimension &&
    isMotorSpeed(speed) &&
    speeds === 0 &&
    !('inputSpeed' in known) &&
    place.words.some((word) => is(word, 'designation'))
  )
    return { why: 'likely', points: 3 };
  // With a ratio and one speed, the input's is the one that a request needs.
  const isAlone =
    figure.dimension &&
    speeds === 1 &&
    dimensions.has('ratio') &&
    !dimensions.has('poles') &&
    !dimensions.has('motor-name');
  return isAlone && kind === 'select' && !isGearmotor && !('inputSpeed' in known)
    ? { why: 'only-speed', points: 3.5 }
    : undefined;
}

/** "slow a 3500 rpm motor to about 140". */
function ofOutputSpeed({ words, all, index, scene }: Place, figure: Figure): Evidence | undefined {
  const { first, dimension } = figure;
  // «не быстрее 15» names what it limits; beside a belt, so small a figure is its velocity.
  const isOfBelt = (scene.dimensions.has('velocity') || 'velocity' in scene.known) && sizeOf(figure) <= FASTEST_BELT;
  if (!dimension && !isOfBelt && senseOf(words[first - 1], 'bound')?.mark === 'speed')
    return { why: 'word', points: 3, at: first - 1 };
  const before = all[index - 1]?.figure;
  const isTo = reach(words, first, -1, isIdle).some((at) => is(words[at], 'to'));
  return !dimension && isTo && before?.dimension === 'speed' && isOfMotor(before)
    ? { why: 'beside-motor', points: 2.5 }
    : undefined;
}

/** «Ч 100 40» and «Ч-100 на 40» give the ratio that a designation stops short of, and «в 30 раз» is one too. */
function ofRatio({ words }: Place, { first, dimension }: Figure): Evidence | undefined {
  const before = isJoined(words[first]) ? words[first - 1] : undefined;
  if (dimension === 'times') return is(before, 'per') ? { why: 'usual', points: 4 } : undefined;
  const name = before?.text.toLowerCase() === 'на' && isJoined(before) ? words[first - 2] : before;
  return !dimension && senseOf(name, 'designation')?.arg === '' ? { why: 'after-designation', points: 4 } : undefined;
}

/** Beside a belt's velocity, what is missing is the drum's diameter, not its speed. */
const ofDrum = ({ all, index, scene }: Place, { dimension }: Figure): Evidence | undefined =>
  !dimension &&
  (scene.dimensions.has('velocity') || 'velocity' in scene.known) &&
  all[index]?.lead[0]?.senses.some(({ side }) => side === 'drum')
    ? { why: 'velocity-given', points: 3 }
    : undefined;

const sidesIn = (cues: Cue[] = []): string[] =>
  flatMap(cues, ({ senses, isNear }) => (isNear ? flatMap(senses, ({ side }) => side ?? []) : []));

/** An input torque is seldom given, so a «на входе» that may be the previous figure's is that figure's. */
function ofInputTorque({ all, index, words }: Place, figure: Figure): Evidence | undefined {
  const [before, own, next] = [all[index - 1], all[index], all[index + 1]];
  if (own?.shared) return { why: 'unlikely', points: -2.5 };
  if (!before || before.figure.isPaired || !sidesIn(before.lead).includes('in')) return undefined;
  const isOwned = sidesIn(own?.lead).length > 0 || sidesIn(own?.tail).length > (next?.shared ?? 0);
  if (isOwned) return undefined;
  // «на входе 1450 об/мин и 20 Нм, на выходе 58»: the owner is of both. A large torque, or a looser tie, is asked about.
  const isUsual = sizeOf(figure) <= GREATEST_INPUT_TORQUE;
  if (is(words[before.figure.last + 1], 'and')) return { why: 'beside-motor', points: isUsual ? 6 : 9 };
  return isUsual && sidesIn(next?.lead).includes('out') ? { why: 'beside-motor', points: 2.5 } : undefined;
}

/** «…, муфта, D = 400»: beside a velocity, a symbol that opens its own phrase is of the drum that nothing else names. */
const opensAsDrum = ({ words, scene }: Place, { at }: Cue): boolean =>
  !isJoined(words[at]) &&
  scene.dimensions.has('velocity') &&
  !words.some(({ senses }) => senses.some(({ side, role, arg }) => (role === 'side' ? arg : side) === 'drum'));

/** «барабан 300 мм муфта»: a part that is named after a figure which has its own owner opens the next phrase. */
function ofPartDiameter(place: Place): Evidence | undefined {
  const lead = place.all[place.index]?.lead ?? [];
  const hasPart = lead.some(({ senses }) => senses.some(({ role }) => role === 'element'));
  const isOthers = (cue: Cue): boolean =>
    cue.isNear &&
    cue.senses.some(
      ({ side, role }) =>
        side === 'drum' || side === 'driven' || (role === 'symbol' && (!hasPart || opensAsDrum(place, cue))),
    );
  return lead.some(isOthers) ? { why: 'unlikely', points: -8 } : undefined;
}

/** «вал барабана 50 мм» is not the drum's size. */
function ofShaft({ all, index }: Place): Evidence | undefined {
  const owner = all[index]?.lead.find(({ senses }) => senses.some(({ side }) => side));
  return owner?.isNear && owner.senses.some(({ mark }) => mark === 'shaft')
    ? { why: 'word', points: 12, at: owner.at }
    : undefined;
}

/** m/s: no belt is faster, and few drums are slower in rpm. */
export const FASTEST_BELT = 5;

/** «F = 3 кН, скорость 0,8»: what goes with a pull is the belt's velocity. */
function ofVelocity({ scene: { dimensions, known } }: Place, figure: Figure): Evidence | undefined {
  const isPulled = ['force', 'mass'].some((name) => dimensions.has(name) || name in known) && !dimensions.has('torque');
  return !figure.dimension && isPulled && sizeOf(figure) <= FASTEST_BELT ? { why: 'pull-given', points: 6 } : undefined;
}

const ofSpread = (_: Place, { isSpread }: Figure): Evidence | undefined =>
  isSpread ? { why: 'plus-minus', points: 12 } : undefined;

/** A bare percentage may be a duty cycle, and is asked about. */
const ofDutyCycle = (_: Place, { dimension, isSpread }: Figure): Evidence | undefined =>
  dimension === 'percent' && !isSpread ? { why: 'usual', points: 0 } : undefined;

/** «под 45 градусов» is an angle; of a chain, if one is named just before. */
const isSlant = ({ words }: Place, { dimension, first }: Figure): boolean =>
  dimension === 'degrees' && is(words[first - 1], 'slant');

function ofChainIncline(place: Place, figure: Figure): Evidence | undefined {
  const at = figure.first - 1;
  const isChain = senseOf(place.words[at - 1], 'element')?.arg === 'chain';
  return isSlant(place, figure) && isChain ? { why: 'word', points: 5, at } : undefined;
}

export const COMPANY: Record<string, (place: Place, figure: Figure) => Evidence | undefined> = {
  overload: (_, { dimension }) => (dimension === 'multiple' ? { why: 'usual', points: 10 } : undefined),
  motorPower: ofMotorPower,
  inputPower: ofInputPower,
  outputPower: ofOutputPower,
  inputSpeed: ofInputSpeed,
  outputSpeed: ofOutputSpeed,
  ratio: ofRatio,
  partDiameter: ofPartDiameter,
  velocity: ofVelocity,
  shaftDiameter: ofShaft,
  inputTorque: ofInputTorque,
  drumDiameter: ofDrum,
  speedSpread: ofSpread,
  speedTolerance: ofSpread,
  dutyCycle: ofDutyCycle,
  chainIncline: ofChainIncline,
  ambient: (place, figure) =>
    isSlant(place, figure) ? { why: 'word-against', points: -9, at: figure.first - 1 } : undefined,
};

/** What a nameplate says of the motor alone. */
const MOTORS_OWN = ['minServiceFactor', 'ambient', 'dutyCycle', 'overload'];
/** A NEMA motor's own service factor is no more than this. */
const MOTOR_SERVICE_FACTOR = 1.25;

/** Whether a figure is the motor's own rating, and no condition of the duty. */
export function isMotorRating(place: Place, slot: string, value: number): boolean {
  if (!MOTORS_OWN.includes(slot)) return false;
  const { words, all, index, scene } = place;
  if (!scene.dimensions.has('electric') && !scene.dimensions.has('plate')) return false;
  const first = all[index]?.figure.first ?? 0;
  const endsPlate = (word: Word): boolean => word.senses.some(({ role, arg }) => role === 'side' && arg !== 'motor');
  const opener = words.slice(Math.max(0, first - 40), first).findLast((word) => is(word, 'plate') || endsPlate(word));
  if (is(opener, 'plate')) return true;
  return slot === 'minServiceFactor' && value <= MOTOR_SERVICE_FACTOR && !opener;
}
