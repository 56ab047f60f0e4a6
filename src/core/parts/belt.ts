// The choice of a V-belt drive.

import { powerOf, roundDown, within } from '../basics/index.js';
import type { Notice } from '../explain/index.js';
import { DEFAULTS } from '../request/index.js';
import { BELT_LIMITS, type BeltDesign, type BeltDuty, beltService, designBelt, SLIP } from './belt-design.js';
import { beltSteps } from './belt-steps.js';
import { type BeltSection, beltTables } from './belt-tables.js';
import { assumedOf, atLeast, atMost, deviationOf, MOST_GROWTH, spareShaft } from './common.js';
import type { BeltPart, Sized } from './types.js';

const USUAL_COUNT = 4;
const BELT_DEFAULTS = { load: DEFAULTS.load, hoursPerDay: DEFAULTS.hoursPerDay };

/** The most belts, and the largest pulley as a multiple of the section's largest printed one, in the order tried. */
const ROUNDS = [
  [USUAL_COUNT, 1],
  [USUAL_COUNT, MOST_GROWTH],
  [BELT_LIMITS.count, 1],
  [BELT_LIMITS.count, MOST_GROWTH],
] as const;

const largestPrinted = ({ powers }: BeltSection): number => powers.at(-1)?.d1 ?? 0;

/** The user's pulley, if the section may run on it; or else the standard ones. */
const pulleysOf = ({ pulley }: BeltDuty, { pulleys }: BeltSection): number[] =>
  pulley ? (pulleys.some((one) => one <= pulley) ? [pulley] : []) : pulleys;

/** A section's designs on pulleys above `from` and up to `to`, rising. */
function designsOf(
  duty: BeltDuty,
  K: number,
  section: BeltSection,
  from: number,
  to: number,
  most = Infinity,
): BeltDesign[] {
  const designs: BeltDesign[] = [];
  for (const d1 of pulleysOf(duty, section)) {
    const design = d1 > from && d1 <= to && designBelt(duty, K, section, d1, most);
    if (design) designs.push(design);
  }
  return designs;
}

/** The smallest section that will do, on its smallest pulley; a pair of R20 pulleys comes before an R40 one. */
function usualDesign(duty: BeltDuty, K: number): BeltDesign | undefined {
  const power = powerOf(duty.torque, duty.speed) * K;
  for (const [most, growth] of ROUNDS) {
    for (const section of beltTables().sections) {
      if (duty.section && duty.section !== section.section) continue;
      if (!within(power, most * section.topPower * beltTables().greatestGain)) continue;
      let ofR40: BeltDesign | undefined;
      for (const d1 of pulleysOf(duty, section)) {
        if (!duty.pulley && d1 > growth * largestPrinted(section)) break;
        const design = designBelt(duty, K, section, d1, most);
        if (!design || design.count > most || !within(design.exactCount, design.count)) continue;
        if (!design.isR40) return design;
        ofR40 ??= design;
      }
      if (ofR40) return ofR40;
    }
  }
  return undefined;
}

/** The given pulley is under the smallest that the power table has: the nearest one that works. */
function belowTable(duty: BeltDuty, K: number): Notice | undefined {
  const section = beltTables().sections.find((one) => !duty.section || one.section === duty.section);
  const limit = section?.pulleys[0] ?? 0;
  if (!section || !duty.pulley || duty.pulley >= limit) return undefined;
  for (const pulley of section.pulleys)
    if (usualDesign({ ...duty, section: section.section, pulley }, K))
      return { code: 'belt-below-table', section: section.name, limit, pulley };
  return undefined;
}

const GIVEN_SIZES = ['centreDistance', 'pulley', 'section'] as const;

/** The drive that works with one of the given sizes set free, or else with all of them. */
function withoutGiven(duty: BeltDuty, K: number): Notice | undefined {
  const given = GIVEN_SIZES.filter((key) => duty[key]);
  for (const keys of [...given.map((key) => [key]), ...(given.length > 1 ? [given] : [])]) {
    const design = usualDesign({ ...duty, ...Object.fromEntries(keys.map((key) => [key, undefined])) }, K);
    if (!design) continue;
    const cause = keys.length > 1 ? 'all' : keys.join();
    return { code: 'belt-given', cause, section: design.section.name, pulley: design.d1, centres: design.a };
  }
  return undefined;
}

function whyNoBelt(
  { section: _section, pulley: _pulley, centreDistance: _centres, ...duty }: BeltDuty,
  K: number,
): Notice {
  const { sections } = beltTables();
  const { torque, speed } = duty;
  const designs = sections.flatMap((section) => designsOf(duty, K, section, 0, MOST_GROWTH * largestPrinted(section)));
  if (designs.length === 0) return { code: 'belt-too-fast', speed, limit: BELT_LIMITS.speed };
  const demand = powerOf(torque, speed);
  const limit = roundDown(Math.max(...designs.map(({ exactCount, count }) => (demand * count) / exactCount)));
  return { code: 'belt-too-weak', demand, speed, limit, count: BELT_LIMITS.count };
}

/**
 * Sizes a V-belt drive for the torque and speed of its small pulley: the smallest section that needs at most 4 belts,
 * failing that 6. Standard pulleys keep the ratio within 4 %.
 *
 * Refusals: `belt-ratio`, `belt-too-fast`, `belt-too-weak`, `belt-given`, `belt-below-table`,
 * and `part-load-limit` (see `maxShaftLoad`).
 * A search passes `explain = false`, and gets the same part with no `steps`.
 */
export function sizeBelt(duty: BeltDuty, explain = true): Sized<BeltPart> {
  const { greatestRatio } = beltTables();
  if (!within(1, duty.ratio) || !within(duty.ratio, greatestRatio))
    return { refusal: { code: 'belt-ratio', ratio: duty.ratio, limit: greatestRatio } };
  const { Kdyn, Kadd } = beltService(duty);
  const K = Kdyn + Kadd;
  const usual = usualDesign(duty, K);
  if (!usual) return { refusal: belowTable(duty, K) ?? withoutGiven(duty, K) ?? whyNoBelt(duty, K) };

  const larger = (): BeltDesign[] =>
    designsOf(duty, K, usual.section, usual.d1, usual.d1 * MOST_GROWTH).filter(({ exactCount, count }) =>
      within(exactCount, count),
    );
  const spared = spareShaft('belt', usual, larger, duty.maxShaftLoad);
  if ('refusal' in spared) return spared;
  const { design } = spared;
  const part: BeltPart = {
    kind: 'v-belt',
    designation: `Ремень ${design.section.name}-${design.length} ГОСТ 1284.1`,
    section: design.section.section,
    length: design.length,
    count: design.count,
    diameters: [design.d1, design.d2],
    centreDistance: design.a,
    wrapAngle: design.wrap,
    actualRatio: design.ratio,
    outputSpeed: duty.speed / design.ratio,
    velocity: design.v,
    pretension: design.F0,
    shaftLoad: design.shaftLoad,
    checks: [
      atMost('ratio', deviationOf(design.ratio, duty.ratio), BELT_LIMITS.ratioTolerance, ['uDev', null]),
      atMost('belt-speed', design.v, BELT_LIMITS.speed, ['vb', null]),
      atLeast('wrap', design.wrap, BELT_LIMITS.wrap, ['wrap', null]),
      atLeast('belts', design.count, design.exactCount, ['zb', 'zbc']),
      ...spared.checks,
    ],
    steps: explain ? beltSteps(duty, design, design !== usual) : [],
    assumed: Object.assign(
      assumedOf(duty, BELT_DEFAULTS),
      { slip: 100 * SLIP },
      !duty.centreDistance && { beltCentres: design.d1 + design.d2 },
    ),
    notes: spared.notes,
  };
  return { part };
}
