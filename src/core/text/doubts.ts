// What to ask about: figures with two close readings, and unread ones that could make the unit larger.

import { flatMap } from '../basics/index.js';
import { type Values, valueFault } from '../request/index.js';
import { rangeWithin } from './bounds.js';
import type { Claim, Doubt } from './claims.js';
import type { Fact } from './facts.js';
import { toInputs, withStartOfLoad } from './inputs.js';
import type { Interpretation } from './readings.js';
import type { Resolution } from './resolve.js';
import { type Scene, SLOTS } from './slots.js';
import { placesFrom } from './words.js';

/** The fastest of a range of speeds over its slowest, up to which it is a tolerance. */
const WIDEST_SPEEDS = 1.2;

/** In a drive a range of ratios is an input, and so is a narrow one of output speeds; any other is asked about. */
function isKeptRange({ slot, figure: { isRange, values } }: Interpretation, { kind }: Scene): boolean {
  if (!isRange) return false;
  if (slot === 'outputSpeed') return Math.max(...values) <= WIDEST_SPEEDS * Math.min(...values);
  return kind === 'drive' && (slot === 'ratio' || slot === 'stageRatio');
}

/** The places of a reading's figure, and of the words that it rests on. */
export const placesOf = ({ figure, evidence }: Interpretation): number[] => [
  ...placesFrom(figure.first, figure.last),
  ...flatMap(evidence, ({ at, points }) => (at !== undefined && points >= 0 ? [at] : [])),
];

function toFact(reading: Interpretation, scene: Scene): Fact[] {
  const { slot, key, value, side, bound, figure } = reading;
  if (!slot) return [];
  const isLimited = bound && scene.kind === 'drive' && (slot === 'ratio' || slot === 'stageRatio');
  const range = isKeptRange(reading, scene) ? figure.values : isLimited ? rangeWithin(slot, value, bound) : undefined;
  return [
    {
      slot,
      key,
      value,
      side,
      bound,
      range,
      scale: figure.scale,
      hasUnit: figure.dimension !== undefined,
      from: placesOf(reading),
    },
  ];
}

/** The readings that were not taken only for a word that is not known, or for another figure in their slot. */
function worrying({ chosen, readings }: Resolution, settled: Fact[]): Interpretation[] {
  if (chosen.slot || chosen.isOther) return [];
  const bare = chosen.figure.dimension ? 0 : chosen.score;
  return readings.filter(({ slot = '', side, value, score, leaves, takes }) => {
    const least = SLOTS[slot]?.mattersAbove;
    const taken = settled.find((fact) => fact.slot === slot)?.value;
    const isSameWords = leaves === chosen.leaves && takes === chosen.takes;
    return (
      least !== undefined &&
      isSameWords &&
      score > bare &&
      (taken && slot === 'outputSpeed' ? ['out', 'want', 'need'].includes(side ?? '') : value > (taken ?? least))
    );
  });
}

export interface Settled {
  claims: Claim[];
  doubts: (Doubt & { from: number[] })[];
}

/** The inputs of the figures that are certain, and a question for each that is not. */
export function settle(
  resolutions: Resolution[],
  scene: Scene,
  stated: Values,
  given: Fact[],
  quote: (places: number[]) => string,
): Settled {
  const isOpen = ({ chosen, close }: Resolution): boolean => close.length > 0 && !isKeptRange(chosen, scene);
  const certain = [...flatMap(resolutions, (one) => (isOpen(one) ? [] : toFact(one.chosen, scene))), ...given];
  const facts = [...certain];
  const doubts: Settled['doubts'] = [];
  for (const resolution of resolutions) {
    const { chosen, close, readings: all } = resolution;
    const readings = isOpen(resolution)
      ? all.filter((one) => one === chosen || close.includes(one))
      : worrying(resolution, certain);
    if (readings.length === 0) continue;
    // Each reading is offered as the input that it would give.
    const offers = readings.map((reading) => {
      const rest = certain.filter(({ slot }) => slot !== reading.slot);
      const claims = toInputs([...toFact(reading, scene), ...rest], scene, stated);
      return claims.find(({ key, from }) => key && from.includes(reading.figure.first));
    });
    const options = offers
      .flatMap((offer) => (offer?.key && offer.value !== undefined ? [{ key: offer.key, value: offer.value }] : []))
      .filter(
        (option, i, some) => some.findIndex(({ key, value }) => key === option.key && value === option.value) === i,
      );
    const possible = options.filter(({ key, value }) => !valueFault(key, value));
    // A range with an impossible end is an error, and not its other end.
    const valid =
      chosen.figure.isRange && possible.length < options.length
        ? options.filter((one) => !possible.includes(one)).slice(0, 1)
        : possible;
    const isNeeded = isOpen(resolution) && offers.every((offer) => offer !== undefined);
    const taken =
      readings[
        offers.findIndex(
          (offer) => offer?.key === (valid[0] ?? options[0])?.key && offer?.value === (valid[0] ?? options[0])?.value,
        )
      ];
    if (isNeeded && valid.length < 2 && taken) facts.push(...toFact(taken, scene));
    else if (valid.length > 0) {
      const common = placesOf(readings[0] ?? chosen).filter((at) =>
        readings.every((one) => !one.slot || placesOf(one).includes(at)),
      );
      const from = [...common, ...flatMap(readings, ({ unknown }) => unknown ?? [])];
      doubts.push({ text: quote(from), options: valid, from });
    }
  }
  // While the load itself is in doubt, a motor's power does not stand in for it.
  const loads = flatMap(doubts, ({ options }) =>
    options.filter(({ key }) => key === 'outputPower' || key === 'torque'),
  );
  const known = { ...Object.fromEntries(loads.map(({ key, value }) => [key, value])), ...scene.known };
  return { claims: toInputs(withStartOfLoad(facts, scene.known), { ...scene, known }, stated), doubts };
}
