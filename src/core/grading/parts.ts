// A student's chain, belt and couplings, under their own torques and speeds.

import { within } from '../basics/index.js';
import { foldCode } from '../designation/index.js';
import type { Demand, StagePart } from '../drive/index.js';
import {
  COUPLING_STYLES,
  COUPLING_TABLES,
  chainFactorsOf,
  chainTables,
  couplingFactors,
  designChain,
  sizeChain,
} from '../parts/index.js';
import { DEFAULTS, type ElementKind } from '../request/index.js';
import { judgeBelt, tableAbove } from './belt.js';
import { codeOfPart, type Fault, firstNumber, type Judge, onWheel, PITCH_TOLERANCE, TOO_STRONG } from './judge.js';
import { type Marker, TOLERANCE } from './marker.js';
import { fold, patternOf } from './names.js';
import type { OwnShaft } from './shafts.js';
import type { Figure } from './spans.js';
import type { Work } from './types.js';
import { isTorn, unjudged } from './unjudged.js';

/** A coupling is often chosen by its bore, so it is too strong only beyond this many times the one that the shafts take. */
const OVER_BORE = 2;
/** Of any sprocket of a roller chain. */
const TEETH = { least: 9, most: 120 };

function byTorque(expected: number, actual: number, better: string | undefined, isLarger: boolean): Fault | undefined {
  if (!within(expected, actual * (1 + TOLERANCE))) return { code: 'part-weak', expected, actual, better };
  return isLarger && actual > TOO_STRONG * expected ? { code: 'part-large', expected, actual, better } : undefined;
}

const judgeChain: Judge = (text, duty, numbers) => {
  const [, rows = '1', rest = text] = /(\d)? ?ПР(.*)/.exec(foldCode(text)) ?? [];
  const chain = chainTables().chains.find(
    (one) => one.rows === Number(rows) && Math.abs(one.pitch - firstNumber(rest)) < PITCH_TOLERANCE,
  );
  if (!chain) return { code: 'part-unknown' };
  const { part } = sizeChain(duty, false);
  const better = codeOfPart(part);
  if (!within(duty.speed, chain.topSpeed))
    return { code: 'part-fast', expected: duty.speed, actual: chain.topSpeed, better };
  const teeth = numbers('chainTeeth') ?? part?.teeth[0];
  if (!teeth) return { code: 'part-unfit' };
  if (teeth < TEETH.least || Math.round(teeth * duty.ratio) > TEETH.most || !Number.isInteger(teeth))
    return { code: 'part-unfit', better, ...onWheel('z1', teeth, part?.teeth[0]) };
  const { mostTorque } = designChain(duty, chainFactorsOf(duty), chain, teeth);
  const fault = byTorque(duty.torque, Math.max(0, mostTorque), better, chain.pitch > (part?.pitch ?? chain.pitch));
  return fault && { ...fault, ...onWheel('z1', teeth, part?.teeth[0]), source: chainTables().sources.pressure };
};

const judgeCoupling: Judge = (text, duty) => {
  const style = COUPLING_STYLES.find((one) => new RegExp(patternOf(one), 'u').test(fold(text))) ?? duty.style ?? 'muvp';
  const { sizes, source } = COUPLING_TABLES[style]();
  const size = sizes.find(({ torque }) => torque === firstNumber(text));
  if (!size) return { code: 'part-unknown' };
  const needed = couplingFactors().value('load', duty.load ?? DEFAULTS.load) * duty.torque;
  const better = sizes.find(({ torque }) => within(needed, torque))?.torque.toString();
  const bored = duty.sized?.kind === 'coupling' && duty.sized.style === style ? duty.sized.ratedTorque : undefined;
  if (!within(duty.speed, size.topSpeed))
    return { code: 'part-fast', expected: duty.speed, actual: size.topSpeed, source };
  const isLarger = bored !== undefined && size.torque > OVER_BORE * bored;
  const fault = byTorque(needed, size.torque, isLarger ? `${bored}` : better, isLarger);
  return fault && { ...fault, source };
};

/** A gear, chain or flange coupling has a torque in its name too, but is not in the tables. */
function isOtherCoupling(text: string): boolean {
  const [name = ''] = fold(text).split(/\d/);
  if (new RegExp(patternOf(...COUPLING_STYLES), 'u').test(fold(text))) return false;
  return /\p{L}/u.test(name.replace(new RegExp(patternOf('coupling', 'elastic'), 'gu'), ''));
}

const JUDGES: Partial<Record<ElementKind, Judge>> = { chain: judgeChain, 'v-belt': judgeBelt, coupling: judgeCoupling };

/** The work's key for an element. Of two couplings, a plain `coupling` is the slow one. */
function figureOfPart({ chain, reducerIndex }: Demand, index: number, work: Work): string {
  const kind = chain[index]?.kind;
  if (kind !== 'coupling') return kind === 'v-belt' ? 'belt' : 'chain';
  const sided = index < reducerIndex ? 'inputCoupling' : 'outputCoupling';
  return sided in work || index !== chain.findLastIndex((one) => one.kind === kind) ? sided : 'coupling';
}

export function markParts(
  marker: Marker,
  demand: Demand,
  shafts: OwnShaft[],
  ratios: Figure[],
  sized: (StagePart | undefined)[],
): void {
  const { load, hoursPerDay } = demand.request.reducer ?? {};
  const isOwnRatio = Object.keys(marker.work).some((figure) => /^designation$|^(?!total).*Ratio$/.test(figure));
  const numbers = (figure: string): number | undefined => {
    const given = marker.work[figure];
    return typeof given === 'number' && given >= 1 ? Number(marker.take(figure)) : undefined;
  };
  demand.chain.forEach(({ kind, style, lubrication, incline }, i) => {
    const [judge, shaft, ratio] = [JUDGES[kind], shafts[i], ratios[i]];
    const figure = figureOfPart(demand, i, marker.work);
    const isFirst = kind === 'coupling' || i === demand.chain.findIndex((one) => one.kind === kind);
    if (!judge || !shaft || !ratio || !isFirst || !(figure in marker.work)) return;
    // «Упругая» or «да» names no size.
    if (kind !== 'v-belt' && !/\d/.test(`${marker.work[figure]}`)) return;
    if (kind === 'coupling' && isOtherCoupling(`${marker.work[figure]}`)) return;
    const rest = unjudged(kind, `${marker.work[figure]}`, isOwnRatio);
    if (isTorn(`${marker.work[figure]}`.slice(0, 200), rest)) return;
    if (kind === 'v-belt') {
      marker.beltTable = tableAbove(`${marker.work[figure]}`, Number(marker.work.beltPulley));
      if (marker.beltTable) return;
    }
    const given = marker.take(figure);
    const faultBy = (side: keyof Figure): Fault | undefined => {
      const figures = {
        torque: shaft.torque[side].value,
        speed: shaft.speed[side].value,
        ratio: Math.max(1, ratio[side].value),
      };
      return judge(
        `${given}`,
        { ...figures, load, hoursPerDay, style, lubrication, incline, sized: sized[i], isOwnRatio },
        numbers,
      );
    };
    const fault = faultBy('sound');
    if (rest && fault?.code !== 'part-unknown') marker.leave(rest);
    marker.add(fault && { step: 'parts', figure, given, ...fault, ...(!faultBy('own') && { follows: true }) });
  });
}
