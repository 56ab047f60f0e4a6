import { findSeries } from '../../core/catalog/index.js';
import type { Candidate } from '../../core/selection/index.js';
import { boxOf, type Frame, grown, overlap, union } from './geometry.js';
import {
  BEVEL,
  bearing,
  bevelPair,
  GEAR_WIDTH,
  type Part,
  planetary,
  spurPair,
  support,
  WORM_WHEEL,
  wormPair,
} from './parts.js';
import { rectangle, type Sketch } from './sketch.js';

export type Gear = 'helical' | 'bevel' | 'worm' | 'planetary';

/** A reducer's stages, from the input. */
export function gearsOf({ type, series, stages }: Pick<Candidate, 'type' | 'series' | 'stages'>): Gear[] {
  const { wormStages: worms = 0, market } = findSeries(series) ?? {};
  // In the books a series' name starts with its first stage, and П is the planetary one.
  const plain = !market && series.startsWith('П') ? 'planetary' : 'helical';
  return Array.from({ length: stages }, (_, i) => {
    if (i >= stages - worms) return 'worm';
    return i === 0 && type.startsWith('bevel') ? 'bevel' : plain;
  });
}

/** From the gears to the housing's wall. */
const CLEARANCE = 20;
/** The radius of a hollow shaft, which is drawn as a sleeve on the machine's own. */
const SLEEVE = 9;

/** Draws one stage. `ends` are the shaft ends that it leaves in need of a bearing, each facing outwards. */
function stage(sketch: Sketch, gear: Gear, frame: Frame): { out: Frame; ends: Frame[] } {
  if (gear === 'planetary') return { out: planetary(sketch, support(sketch, frame)), ends: [] };
  if (gear === 'bevel') {
    const out = bevelPair(sketch, support(sketch, frame));
    return { out, ends: [out.moved(-2 * BEVEL.pinion).reversed()] };
  }
  const start = sketch.shaft(frame, 8);
  const [pair, length, width] =
    gear === 'worm' ? [wormPair, WORM_WHEEL.diameter, WORM_WHEEL.width] : [spurPair, GEAR_WIDTH, GEAR_WIDTH];
  const out = pair(sketch, start);
  return { out, ends: [start.moved(length), out.moved(-width).reversed()] };
}

/** The gears in their housing. A shaft is borne in the wall if it can reach it, and otherwise beside its gear. */
export function reducer(gears: Gear[], isHollow = false): Part {
  return (sketch, entry) => {
    const first = sketch.boxes.length;
    let frame = entry.moved(8 + CLEARANCE);
    const ends = [frame.reversed()];
    for (const gear of gears) {
      const drawn = stage(sketch, gear, frame);
      ends.push(...drawn.ends);
      frame = drawn.out;
    }
    const housing = grown(union(sketch.boxes.slice(first)), CLEARANCE - 1);

    // The slow shafts carry the most, so they have the first claim on the walls.
    const farEnd = ends.at(-1);
    for (const end of [frame, ...ends.toReversed()]) {
      const isSleeve = isHollow && (end === frame || end === farEnd);
      const distance = end.distanceOut(housing);
      const way = boxOf([end.at(4, -3), end.at(distance, 3)]);
      const isClear = !sketch.boxes.slice(first).some((box) => overlap(box, way));
      const seat = end.moved(isClear ? distance : 14);
      sketch.shaft(end, (isClear ? distance : 14) + 8);
      const radius = isSleeve ? SLEEVE + 6 : 8;
      if (isSleeve) sketch.shape(end, 'sleeve', rectangle(-4, (isClear ? distance : 14) + 13, SLEEVE));
      if (isClear) sketch.shape(seat, 'gap', rectangle(-8, 8, radius));
      bearing(sketch, seat, radius);
    }
    const { left, top, right, bottom } = housing;
    sketch.path(
      [
        { x: left, y: top },
        { x: right, y: top },
        { x: right, y: bottom },
        { x: left, y: bottom },
      ],
      'housing',
    );
    return sketch.shaft(frame.moved(frame.distanceOut(housing) + 8), isHollow ? 8 : 0);
  };
}
