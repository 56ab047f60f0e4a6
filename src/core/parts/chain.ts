// The choice of a roller chain.

import { roundDown, within } from '../basics/index.js';
import type { Notice } from '../explain/index.js';
import {
  CENTRE_PITCHES,
  CHAIN_DEFAULTS,
  type ChainDesign,
  type ChainDuty,
  type ChainFactors,
  chainFactorsOf,
  designChain,
  pitchDiameter,
} from './chain-design.js';
import { chainSteps } from './chain-steps.js';
import { chainTables, type RollerChain } from './chain-tables.js';
import { assumedOf, atLeast, atMost, deviationOf, MOST_GROWTH, spareShaft, written } from './common.js';
import type { ChainPart, Sized } from './types.js';

export const FEWEST_TEETH = 13;
const MOST_TEETH = 120;
/** Of a small sprocket that is given, or has grown to spare its shaft. */
export const MOST_SMALL_TEETH = 40;
const RATIO_TOLERANCE = 3;
/** A centre distance that is given, in pitches. */
const CENTRES = { least: 30, most: 80 };

const mostSmallTeeth = (ratio: number): number => Math.min(MOST_SMALL_TEETH, Math.ceil((MOST_TEETH + 0.5) / ratio) - 1);

/** Larger sprockets: more teeth on the same chain first, then the next pitches. */
function largerDesigns(
  duty: ChainDuty,
  factors: ChainFactors,
  chains: RollerChain[],
  usual: ChainDesign,
): ChainDesign[] {
  const designs: ChainDesign[] = [];
  for (const chain of chains) {
    if (chain.rows !== usual.chain.rows || chain.pitch < usual.chain.pitch) continue;
    for (let z1 = usual.z1; z1 <= (duty.teeth ?? mostSmallTeeth(duty.ratio)); z1++) {
      if (pitchDiameter(chain.pitch, z1) > usual.d1 * MOST_GROWTH) break;
      designs.push(designChain(duty, factors, chain, z1));
    }
  }
  return designs.filter(({ mostTorque }) => within(duty.torque, mostTorque));
}

const spans = ({ pitch }: RollerChain, { centreDistance }: ChainDuty): boolean =>
  !centreDistance || (within(CENTRES.least * pitch, centreDistance) && within(centreDistance, CENTRES.most * pitch));

/** Of the `chains` that bear the speed, none is both strong enough and fit for the centre distance. */
function whyNoChain(duty: ChainDuty, factors: ChainFactors, chains: RollerChain[], z1: number): Notice {
  const { torque, speed, rows, centreDistance: given } = duty;
  const designs = chains.map((chain) => designChain({ ...duty, centreDistance: undefined }, factors, chain, z1));
  const pitches = designs.filter(({ mostTorque }) => within(torque, mostTorque)).map(({ chain }) => chain.pitch);
  if (given && pitches.length > 0) {
    const [min, max] = [CENTRES.least * Math.min(...pitches), CENTRES.most * Math.max(...pitches)];
    return { code: 'chain-centres', given, min: Math.ceil(min), max: Math.floor(max) };
  }
  const limit = roundDown(Math.max(...designs.map(({ mostTorque }) => mostTorque)));
  return rows === 1
    ? { code: 'chain-one-row', demand: torque, speed, limit }
    : { code: 'chain-too-weak', demand: torque, speed, limit, lubrication: `${factors.at.lubrication}` };
}

/**
 * Sizes a roller chain for the torque and speed of its small sprocket: 31 − 2u teeth, and the smallest pitch that
 * passes, in one row if any does and else in two. Whole teeth keep the ratio within 3 %.
 *
 * Refusals: `chain-ratio`, `chain-too-fast`, `chain-too-weak`; of what is given, `chain-teeth`, `chain-one-row`,
 * `chain-centres` and `part-load-limit` (see `maxShaftLoad`).
 * A search passes `explain = false`, and gets the same part with no `steps`.
 */
export function sizeChain(duty: ChainDuty, explain = true): Sized<ChainPart> {
  const { torque, speed, ratio } = duty;
  const usualTeeth = Math.min(Math.max(FEWEST_TEETH, Math.round(31 - 2 * ratio)), mostSmallTeeth(ratio));
  if (usualTeeth < FEWEST_TEETH || !within(1, ratio))
    return { refusal: { code: 'chain-ratio', ratio, limit: roundDown(MOST_TEETH / FEWEST_TEETH) } };
  const z1 = duty.teeth ?? usualTeeth;
  if (z1 > mostSmallTeeth(ratio) || !within(deviationOf(Math.round(z1 * ratio) / z1, ratio), RATIO_TOLERANCE))
    return {
      refusal: {
        code: 'chain-teeth',
        given: z1,
        ratio,
        limit: MOST_TEETH,
        percent: RATIO_TOLERANCE,
        usual: usualTeeth,
      },
    };

  const all = chainTables().chains;
  const chains = all.filter(({ topSpeed, rows }) => within(speed, topSpeed) && rows === (duty.rows ?? rows));
  if (chains.length === 0)
    return { refusal: { code: 'chain-too-fast', speed, limit: Math.max(...all.map(({ topSpeed }) => topSpeed)) } };

  const factors = chainFactorsOf(duty);
  const fitting = chains.filter((chain) => spans(chain, duty));
  const smallest = fitting.find((chain) => within(torque, designChain(duty, factors, chain, z1).mostTorque));
  if (!smallest) return { refusal: whyNoChain(duty, factors, chains, z1) };

  const usual = designChain(duty, factors, smallest, z1);
  const spared = spareShaft('chain', usual, () => largerDesigns(duty, factors, fitting, usual), duty.maxShaftLoad);
  if ('refusal' in spared) return spared;
  const { design } = spared;
  const { pitch, rows, breaking, topSpeed } = design.chain;
  const actualRatio = design.z2 / design.z1;
  const part: ChainPart = {
    kind: 'chain',
    designation: `Цепь ${rows > 1 ? rows : ''}ПР-${written(pitch)}-${written(breaking)} ГОСТ 13568`,
    pitch,
    rows,
    teeth: [design.z1, design.z2],
    diameters: [design.d1, design.d2],
    links: design.links,
    centreDistance: design.a,
    actualRatio,
    outputSpeed: speed / actualRatio,
    velocity: design.v,
    pressure: design.pressure,
    safetyFactor: design.safety,
    shaftLoad: design.shaftLoad,
    checks: [
      atMost('ratio', deviationOf(actualRatio, ratio), RATIO_TOLERANCE, ['uDev', null]),
      atMost('chain-speed', speed, topSpeed, ['ndrv', 'nTop']),
      atMost('pressure', design.pressure, design.allowedPressure, ['pch', 'pLim']),
      atLeast('safety', design.safety, design.leastSafety, ['sch', 'sLim']),
      ...spared.checks,
    ],
    steps: explain ? chainSteps(duty, factors, design, usual) : [],
    assumed: Object.assign(
      assumedOf(duty, CHAIN_DEFAULTS),
      { tensioning: 'periodic' },
      !duty.centreDistance && { centrePitches: CENTRE_PITCHES },
    ),
    notes: spared.notes,
  };
  return { part };
}
