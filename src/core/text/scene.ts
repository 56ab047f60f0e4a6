// What a text is about as a whole: a selection, a check or a drive.

import { flatMap } from '../basics/index.js';
import { OPEN_STAGES, type TaskKind, type Values } from '../request/index.js';
import { FASTEST_BELT } from './company.js';
import type { Surroundings } from './cues.js';
import { isMotorSpeed, sizeOf } from './pairs.js';
import type { Link } from './scheme.js';
import { dimensionsOf, type Scene } from './slots.js';
import type { Sense } from './vocabulary.js';
import { is, type Word } from './words.js';

export interface Context {
  kind?: TaskKind;
  /** With no `kind`: a text that names a unit is a selection that mentions it. */
  isNoCheck?: boolean;
  /** What earlier messages gave. */
  known?: Values;
  /** The input that the user has just been asked for. */
  asking?: string;
  /** The known scheme stands, whatever elements the text mentions. */
  keepsScheme?: boolean;
}

/** The senses of the words next to a figure. */
const saidOf = ({ lead, tail }: Surroundings): Sense[] =>
  flatMap([...lead, ...tail], ({ senses, isNear }) => (isNear ? senses : []));

/** By its unit, or else by the nearest word before it. */
function dimensionOf({ figure, lead }: Surroundings): string | undefined {
  if (figure.dimension) return figure.dimension === 'times' ? 'ratio' : figure.dimension;
  for (const { senses, isNear } of lead) {
    const named = isNear ? senses.find((sense) => dimensionsOf(sense).length > 0) : undefined;
    if (named) return named.role === 'other' ? 'other' : dimensionsOf(named)[0];
  }
  return undefined;
}

/** m/s: a greater figure is some other speed, such as the wind's. */
const FASTEST_VELOCITY = 100;

function looksLikeDrive(words: Word[], all: Surroundings[], links: Link[], hasLegend: boolean): boolean {
  const dimensionAt = all.map(dimensionOf);
  const of = (dimension: string): Surroundings[] =>
    all.filter(
      (one, i) =>
        dimensionAt[i] === dimension &&
        !saidOf(one).some(({ role, dimensions }) => role === 'other' && dimensions.includes(dimension)),
    );
  const says = (one: Surroundings, ...names: string[]): boolean =>
    saidOf(one).some(({ side = '', mark = '' }) => names.includes(side) || names.includes(mark));
  const pulls = [...of('force'), ...of('mass')].filter((one) => !says(one, 'radial', 'in', 'out'));
  const hasDrum = of('length').some((one) => says(one, 'drum'));
  const isUnitless = (one: Surroundings): boolean =>
    !one.figure.dimension &&
    sizeOf(one.figure) <= FASTEST_BELT &&
    saidOf(one).some((sense) => sense.dimensions.includes('velocity'));
  if (pulls.length > 0 && of('torque').length === 0 && all.some(isUnitless)) return true;
  const hasVelocity = of('velocity').some(({ figure }) => !figure.dimension || sizeOf(figure) < FASTEST_VELOCITY);
  if (hasVelocity && (pulls.length > 0 || hasDrum || of('torque').length === 0)) return true;
  if (
    of('torque').length === 0 &&
    (hasDrum
      ? pulls.length > 0
      : pulls.some((one) => says(one, 'pull')) && !of('length').some((one) => says(one, 'radius')))
  )
    return true;

  // A reducer's own task names its input's speed; a drive's names at most the motor's.
  const speeds = of('speed');
  if (speeds.some((one) => one.figure.isPaired || says(one, 'in'))) return false;
  if (of('ratio').some((one) => says(one, ...OPEN_STAGES)) && !speeds.some((one) => says(one, 'out'))) return true;
  const isRating = ({ figure }: Surroundings): boolean =>
    figure.side === 'motor' ||
    all.some(({ figure: other }) =>
      other.dimension === 'poles'
        ? other.last + 1 === figure.first
        : other.first === figure.last + 1 &&
          other.dimension === 'speed' &&
          isMotorSpeed(sizeOf(other)) &&
          speeds.length > 1,
    );
  const powers = of('power').filter((one) => !says(one, 'motor', 'gearmotor', 'in') && !isRating(one));
  const hasMotorSpeed = all.some(
    ({ figure }) => (figure.dimension ?? 'speed') === 'speed' && isMotorSpeed(sizeOf(figure)),
  );
  const isLoose = powers.some(
    (one) =>
      !hasMotorSpeed ||
      says(one, 'driven', 'drum', 'out') ||
      speeds.some((speed) => says(speed, 'motor') && speed.figure.first > one.figure.last + 3),
  );
  const open = links.filter(({ kind, isDenied }) => !isDenied && !/^(coupling|rigid)/.test(kind));
  const isScheme = links.length > 1 && links.every(({ shafts }) => shafts.length === 0);
  const isDriven = [...powers, ...of('torque'), ...speeds].some((one) => says(one, 'driven', 'drum'));
  if (hasLegend && links.length > 0) return true;
  // With an open stage in the scheme, or before the driven shaft, the slow speed is not the reducer's own.
  const isListed = isScheme && words.some((word, at) => is(word, 'reducer') && at > (links[0]?.at ?? 0));
  if ((open.length > 0 && isDriven) || (isListed && (open.length > 0 || isDriven))) return true;
  if (
    isLoose &&
    (isScheme || (open.length > 0 && words.some((word) => is(word, 'drive', 'reducer')) && !hasMotorSpeed))
  )
    return true;
  if (isDriven && !hasMotorSpeed && (powers.length > 0 || open.length > 0)) return true;
  // «Привод мешалки: …, редуктор, открытая передача» lists a scheme with no coupling.
  const isWhole = is(words[0], 'drive') && words.some((word) => is(word, 'reducer')) && !hasMotorSpeed;
  if (isWhole && speeds.length < 2 && open.some(({ shafts }) => shafts.length === 0)) return true;
  // Before an open gear or a chain, a speed that is not called the output's is the machine's.
  const isGeared = open.some(({ kind, shafts }) => shafts.length === 0 && !kind.endsWith('-belt'));
  if (is(words[0], 'drive') && isGeared && !speeds.some((one) => says(one, 'out'))) return true;
  const hasLoad = of('torque').length + of('power').length > 0;
  return is(words[0], 'drive') && of('torque').length === 0 && (isLoose || !hasLoad)
    ? true
    : isScheme && open.length > 0 && !hasMotorSpeed && speeds.length < 2;
}

/** A unit's name asks for its check, and an installed unit's for a selection. A conveyor's task may mention either. */
function kindWithNames(words: Word[], dimensions: Set<string>, context: Context, guessed: () => TaskKind): TaskKind {
  const names = words.filter((word) => is(word, 'designation'));
  if (
    !context.kind &&
    dimensions.has('velocity') &&
    (names.every((word) => is(word, 'installed', 'unrated')) || dimensions.has('length')) &&
    guessed() === 'drive'
  )
    return 'drive';
  return context.kind === 'select' || context.isNoCheck || names.every((word) => is(word, 'installed'))
    ? 'select'
    : 'check';
}

export function sceneOf(
  words: Word[],
  all: Surroundings[],
  links: Link[],
  hasLegend: boolean,
  context: Context,
): Scene {
  const { known = {}, asking } = context;
  const dimensions = new Set(flatMap(all, (one) => dimensionOf(one) ?? []));
  const traits = new Set<string>();
  for (const { senses } of words) {
    for (const { role, arg, mark } of senses) {
      if (role === 'plate' || role === 'motor-name' || role === 'installed') dimensions.add(role);
      if (role === 'motor-name' || (role === 'side' && arg === 'motor')) dimensions.add('motor');
      if (mark === 'lift' || (role === 'mark' && arg === 'lift')) traits.add('hoist');
      if (role === 'set' && arg.includes('gearmotor=true')) traits.add('gearmotor');
      if (role === 'designation') traits.add(mark === 'gearmotor' ? mark : role).add(role);
    }
  }
  const guessed = (): TaskKind => (looksLikeDrive(words, all, links, hasLegend) ? 'drive' : 'select');
  return {
    kind: traits.has('designation') ? kindWithNames(words, dimensions, context, guessed) : (context.kind ?? guessed()),
    known,
    asking,
    keepsScheme: context.keepsScheme,
    dimensions,
    speeds: all.filter(
      (one) => dimensionOf(one) === 'speed' || (!dimensionOf(one) && saidOf(one).some(({ side }) => side)),
    ).length,
    isHoist: traits.has('hoist') || 'mass' in known,
    isGearmotor: traits.has('gearmotor') || known.gearmotor === true,
    isEnglish:
      words.some(({ text }) => /\p{sc=Latin}{2}/u.test(text)) &&
      !words.some(({ text, senses }) => /\p{sc=Cyrillic}/u.test(text) && senses[0]?.role !== 'designation'),
  };
}
