// A figure as the answer to the question that is open.

import { INPUTS, type Quantity } from '../request/index.js';
import type { Place } from './company.js';
import type { Interpretation } from './readings.js';
import { dimensionsOf, SLOTS } from './slots.js';
import { GRAVITY } from './units.js';
import { boundOf, valuesOf } from './values.js';

const ANSWERS = 12;
/** The dimensions that an answer for an input may have, by the input's quantity, and what makes it the input's unit. */
const UNITS: Partial<Record<Quantity, Record<string, number>>> = {
  torque: { torque: 1, force: 1 },
  hours: { time: 1 },
  seconds: { time: 3600 },
  starts: { startRate: 1, times: 1 },
  temperature: { temperature: 1, degrees: 1 },
  force: { force: 1, mass: GRAVITY },
  plain: { ratio: 1, times: 1, teeth: 1, stages: 1, falls: 1 },
};

/** The readings of the figure at `place` for the input asked for: none if its words say that it is something else. */
export function answersOf({ all, index, scene, words }: Place, readings: Interpretation[]): Interpretation[] {
  const { asking = '' } = scene;
  const quantity = INPUTS.get(asking)?.quantity;
  const around = all[index];
  if (!quantity || !around) return [];
  const { figure, unknownBefore, unknownAfter } = around;
  const factor = figure.dimension ? (UNITS[quantity] ?? { [quantity]: 1 })[figure.dimension] : 1;
  const isAlone = all.filter((other) => other.figure.dimension === figure.dimension).length === 1;
  const asked = readings.filter(({ slot = '' }) => (SLOTS[slot]?.keys ?? [slot]).includes(asking));
  // «1500 на входе» is no answer about the output, and «5 лет» is a life in hours only once it is worked out.
  const isSaidOtherwise = readings.some(
    (one) =>
      !asked.includes(one) &&
      one.evidence.some(({ at, points }) => at !== undefined && points > 2) &&
      one.score > Math.max(...asked.map(({ score }) => score)),
  );
  const isNamed =
    !figure.dimension &&
    asked.length === 0 &&
    around.lead.some(({ senses }) => senses.flatMap(dimensionsOf).length > 0);
  if (
    !factor ||
    !isAlone ||
    isSaidOtherwise ||
    isNamed ||
    figure.isPaired ||
    (figure.dimension === 'time' && figure.scale > 1)
  )
    return [];
  if (figure.values.some(Number.isNaN) || (!figure.dimension && unknownAfter !== undefined)) return [];
  const slot = Object.keys(SLOTS).find((name) => (SLOTS[name]?.keys ?? [name]).includes(asking)) ?? asking;
  const dimension = figure.dimension ?? SLOTS[slot]?.dimensions[0] ?? quantity;
  const { leaves = 0, takes = 0, bound } = asked[0] ?? {};
  const evidence = [
    { why: 'asked', points: ANSWERS },
    ...(asked[0]?.evidence.filter(({ at }) => at !== undefined) ?? []),
  ];
  const isShare = /fficiency$|^bearings$/.test(asking);
  const ownFactor = figure.dimension === 'mass' ? 1 : factor;
  return valuesOf(isShare ? 'efficiency' : slot, dimension, figure, undefined, { all, index, scene, words }).map(
    (value) => ({
      figure,
      slot,
      key: asking,
      value: Number((value * ownFactor).toPrecision(10)),
      bound:
        bound ??
        boundOf(
          words,
          figure,
          around.lead
            .flatMap(({ senses, at }) => senses.map((sense) => ({ ...sense, at })))
            .find(({ role }) => role === 'bound'),
        ),
      // «400 Н» for a torque may have lost its metre, or be a load on a shaft.
      score:
        quantity === 'torque' && figure.dimension === 'force'
          ? Math.max(...readings.map(({ score }) => score))
          : ANSWERS - Number(unknownBefore !== undefined),
      evidence,
      leaves,
      takes,
    }),
  );
}
