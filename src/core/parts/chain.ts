// The choice of a roller chain.

import { roundDown, within } from '../basics/index.js';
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

const FEWEST_TEETH = 13;
const MOST_TEETH = 120;
/** Of a small sprocket that has grown to spare its shaft. */
const MOST_SMALL_TEETH = 40;
const RATIO_TOLERANCE = 3;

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
    for (let z1 = usual.z1; z1 <= mostSmallTeeth(duty.ratio); z1++) {
      if (pitchDiameter(chain.pitch, z1) > usual.d1 * MOST_GROWTH) break;
      designs.push(designChain(duty, factors, chain, z1));
    }
  }
  return designs.filter(({ mostTorque }) => within(duty.torque, mostTorque));
}

/**
 * Sizes a roller chain for the torque and speed of its small sprocket: 31 − 2u teeth, and the smallest pitch that
 * passes, in one row if any does and else in two. Whole teeth keep the ratio within 3 %.
 *
 * Refusals: `chain-ratio`, `chain-too-fast`, `chain-too-weak`, and `part-load-limit` (see `maxShaftLoad`).
 * A search passes `explain = false`, and gets the same part with no `steps`.
 */
export function sizeChain(duty: ChainDuty, explain = true): Sized<ChainPart> {
  const { torque, speed, ratio } = duty;
  const z1 = Math.min(Math.max(FEWEST_TEETH, Math.round(31 - 2 * ratio)), mostSmallTeeth(ratio));
  if (z1 < FEWEST_TEETH || !within(1, ratio))
    return { refusal: { code: 'chain-ratio', ratio, limit: roundDown(MOST_TEETH / FEWEST_TEETH) } };

  const all = chainTables().chains;
  const chains = all.filter(({ topSpeed }) => within(speed, topSpeed));
  if (chains.length === 0)
    return { refusal: { code: 'chain-too-fast', speed, limit: Math.max(...all.map(({ topSpeed }) => topSpeed)) } };

  const factors = chainFactorsOf(duty);
  const mostTorque = (chain: RollerChain): number => designChain(duty, factors, chain, z1).mostTorque;
  const smallest = chains.find((chain) => within(torque, mostTorque(chain)));
  if (!smallest) {
    const limit = roundDown(Math.max(...chains.map(mostTorque)));
    return {
      refusal: { code: 'chain-too-weak', demand: torque, speed, limit, lubrication: `${factors.at.lubrication}` },
    };
  }

  const usual = designChain(duty, factors, smallest, z1);
  const spared = spareShaft('chain', usual, () => largerDesigns(duty, factors, chains, usual), duty.maxShaftLoad);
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
    assumed: Object.assign(assumedOf(duty, CHAIN_DEFAULTS), { tensioning: 'periodic', centrePitches: CENTRE_PITCHES }),
    notes: spared.notes,
  };
  return { part };
}
