// A student's chain, belt and couplings, under their own torques and speeds.

import { within } from '../basics/index.js';
import { foldCode } from '../designation/index.js';
import type { Demand, StagePart } from '../drive/index.js';
import {
  BELT_LIMITS,
  beltService,
  beltTables,
  type ChainDuty,
  COUPLING_STYLES,
  COUPLING_TABLES,
  type CouplingDuty,
  chainFactorsOf,
  chainTables,
  couplingFactors,
  designBelt,
  designChain,
  sizeBelt,
  sizeChain,
} from '../parts/index.js';
import { DEFAULTS, type ElementKind } from '../request/index.js';
import { type Marker, TOLERANCE } from './marker.js';
import { fold, patternOf } from './names.js';
import type { OwnShaft } from './shafts.js';
import type { Figure } from './spans.js';
import type { Remark, Work } from './types.js';

/** A part is oversized if it bears this many times its load, and a smaller one will do. */
const TOO_STRONG = 4;
/** Pitches are written to a tenth of a millimetre at least. */
const PITCH_TOLERANCE = 0.08;

type Fault = Omit<Remark, 'step' | 'figure' | 'given'>;
type Duty = ChainDuty & Pick<CouplingDuty, 'style'>;
type Judge = (text: string, duty: Duty, numbers: (figure: string) => number | undefined) => Fault | undefined;

const firstNumber = (text: string): number => Number(/\d+(?:[.,]\d+)?/.exec(text)?.[0].replace(',', '.'));
/** «Цепь ПР-25,4-60 ГОСТ 13568» as «ПР-25,4-60». */
const codeOfPart = (part: StagePart | undefined): string | undefined => part?.designation.split(' ')[1];

/** A part may fail only for the wheel that it runs on, so the remark names both. */
const onWheel = (symbol: 'z1' | 'd1', own?: number, better?: number): Pick<Fault, 'wheel'> =>
  own && better && own !== better ? { wheel: { symbol, own, better } } : {};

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
  const { mostTorque } = designChain(duty, chainFactorsOf(duty), chain, teeth);
  const fault = byTorque(duty.torque, Math.max(0, mostTorque), better, chain.pitch > (part?.pitch ?? chain.pitch));
  return fault && { ...fault, ...onWheel('z1', teeth, part?.teeth[0]), source: chainTables().sources.pressure };
};

/** Russian names of the sections. В is the Russian name of C, and looks like the Latin B. */
const SECTIONS: Record<string, string> = { О: 'Z', O: 'Z', 0: 'Z', А: 'A', Б: 'B', В: 'C', С: 'C', Г: 'D' };

const judgeBelt: Judge = (text, duty, numbers) => {
  const upper = text.toUpperCase();
  // In «В(Б)» the Russian name in brackets settles it.
  const letter = (/\((.)\)/.exec(upper) ?? /(?<![\p{L}\d])([\p{L}0])(?!\p{L})/u.exec(upper))?.[1] ?? '';
  const section = beltTables().sections.find((one) => one.section === (SECTIONS[letter] ?? letter));
  if (!section) return { code: 'part-unknown' };
  const { Kdyn, Kadd } = beltService(duty);
  const pulley = numbers('beltPulley');
  const counts = (pulley ? [pulley] : section.pulleys.filter((d1) => d1 <= (section.powers.at(-1)?.d1 ?? 0)))
    .flatMap((d1) => designBelt(duty, Kdyn + Kadd, section, d1, Number.POSITIVE_INFINITY) ?? [])
    .map(({ exactCount }) => Math.ceil(exactCount - 1e-9));
  const { part } = sizeBelt(duty, false);
  const unfit: Fault = { code: 'part-unfit', better: codeOfPart(part), ...onWheel('d1', pulley, part?.diameters[0]) };
  if (counts.length === 0) return unfit;
  const pieces = new RegExp(`(?<!\\d)(\\d\\d?) ?${patternOf('pieces')}`, 'u').exec(fold(text))?.[1];
  const [expected, actual] = [Math.min(...counts), numbers('beltCount') ?? (pieces ? Number(pieces) : undefined)];
  if (actual === undefined) return expected > BELT_LIMITS.count ? unfit : undefined;
  return actual < expected ? { code: 'belts-few', expected, actual } : undefined;
};

const judgeCoupling: Judge = (text, duty) => {
  const style = COUPLING_STYLES.find((one) => new RegExp(patternOf(one), 'u').test(fold(text))) ?? duty.style ?? 'muvp';
  const { sizes, source } = COUPLING_TABLES[style]();
  const size = sizes.find(({ torque }) => torque === firstNumber(text));
  if (!size) return { code: 'part-unknown' };
  const needed = couplingFactors().value('load', duty.load ?? DEFAULTS.load) * duty.torque;
  const better = sizes.find(({ torque }) => within(needed, torque))?.torque.toString();
  if (!within(duty.speed, size.topSpeed))
    return { code: 'part-fast', expected: duty.speed, actual: size.topSpeed, source };
  // A coupling is often chosen by its bore, so none is too strong.
  const fault = byTorque(needed, size.torque, better, false);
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

export function markParts(marker: Marker, demand: Demand, shafts: OwnShaft[], ratios: Figure[]): void {
  const { load, hoursPerDay } = demand.request.reducer ?? {};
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
    const given = marker.take(figure);
    const faultBy = (side: keyof Figure): Fault | undefined => {
      const figures = {
        torque: shaft.torque[side].value,
        speed: shaft.speed[side].value,
        ratio: Math.max(1, ratio[side].value),
      };
      return judge(`${given}`, { ...figures, load, hoursPerDay, style, lubrication, incline }, numbers);
    };
    const fault = faultBy('sound');
    marker.add(fault && { step: 'parts', figure, given, ...fault, ...(!faultBy('own') && { follows: true }) });
  });
}
