// What is known of a unit, old or new, in the terms that the two are compared in.
import { torqueOf } from '../basics/index.js';
import { dataSheet, findSeries, findSize, isHollowEnd, type Series } from '../catalog/index.js';
import { type Decoded, decodeDesignation } from '../designation/index.js';
import type { ReducerType, SelectRequest } from '../request/index.js';
import { type Candidate, isGearmotor } from '../selection/index.js';
import { codeOf } from './subject.js';

export interface UnitFacts {
  name: string;
  series?: string;
  type?: ReducerType;
  gearmotor: boolean;
  /** Of the output stage, mm. */
  centre?: number;
  layout?: Series['layout'];
  shaft?: 'solid' | 'hollow';
  /** Of a solid output shaft, mm. */
  shaftDiameter?: number;
  mass?: number;
  outputSpeed?: number;
  ratedTorque?: number;
  /** What the request's input power gives at the output; for a gear unit that is not rated, the most that it could. */
  torque?: number;
}

/** From the name alone. */
export function factsOfName(name: string, unit: Decoded): UnitFacts {
  const { family, design, gearmotor = false } = unit;
  const series = findSeries(unit.series);
  const size = series && findSize(series, unit.size);
  const coded = design.outputEnd ? (isHollowEnd(design.outputEnd) ? 'hollow' : 'solid') : undefined;
  const byAssembly =
    series?.pattern === 'worm' && design.assembly ? (design.assembly % 10 >= 6 ? 'hollow' : 'solid') : undefined;
  const shaft = coded ?? byAssembly ?? family?.shaft;
  const printed =
    series && size && shaft !== 'hollow'
      ? dataSheet(series, size, design, unit.ratio).parts.flatMap(({ values }) => values)
      : [];
  return {
    name: unit.size ?? name,
    series: series?.id,
    type: unit.type,
    gearmotor: gearmotor || (family?.gearmotor ?? false),
    centre: size?.centre ?? (family?.gauge === 'centre' ? family.size : undefined),
    layout: series?.layout ?? family?.layout,
    shaft,
    shaftDiameter: Number.parseFloat(printed.find(([letter]) => letter === 'dвых')?.[1] ?? '') || undefined,
    mass: size?.mass,
    outputSpeed: unit.outputSpeed,
  };
}

/** The figures that the tables give a unit under a duty. */
export const ratedFacts = (
  { outputSpeed, ratedTorque, efficiency }: Candidate,
  { inputPower }: SelectRequest,
): Partial<UnitFacts> => ({
  outputSpeed,
  ratedTorque,
  torque: inputPower && torqueOf(inputPower * efficiency, outputSpeed),
});

export function factsOfCandidate(unit: Candidate, request: SelectRequest): UnitFacts {
  const decoded = decodeDesignation(codeOf(unit));
  const facts = factsOfName(unit.size, {
    ...decoded,
    series: unit.series,
    size: unit.size,
    type: unit.type,
    design: unit.design,
  });
  return { ...facts, gearmotor: isGearmotor(unit), ...ratedFacts(unit, request) };
}
