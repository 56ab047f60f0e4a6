// Finds each label a free place near what it names.
import { type Box, crosses, grown, overlap, type Point, union } from './geometry.js';
import { LINE_HEIGHT, type Line, widthOf } from './svg.js';

export interface Callout {
  lines: Line[];
  /** Where its leader may start. */
  anchors: Point[];
}

export interface Placed {
  lines: Line[];
  box: Box;
  /** The leader ends on the shelf under the first line. */
  leader: [from: Point, to: Point];
}

/** Of a drawing, above which its lettering shrinks on a phone. */
export const EASY_WIDTH = 580;

const GAP = 9;
const CROSSING_COST = 500;
/** The last is beyond any drawing, so that there is always a free place. */
const REACHES = [26, 44, 66, 92, 124, 164, 220, 300, 420, 1200];
/** Slanted, as ГОСТ 2.316 draws leaders, so that none passes for a shaft. */
const BEARINGS = [20, 45, 70, 110, 135, 160, 200, 225, 250, 290, 315, 340].map((angle) => (angle * Math.PI) / 180);

/** How much room a drawing takes, with width the dearer. */
export function bulk({ left, top, right, bottom }: Box): number {
  return 0.5 * (bottom - top) + 0.15 * (right - left) + 2.5 * Math.max(0, right - left - EASY_WIDTH);
}

function intersect([a, b]: Placed['leader'], [c, d]: Placed['leader']): boolean {
  const side = (p: Point, q: Point, r: Point): number => (q.x - p.x) * (r.y - p.y) - (q.y - p.y) * (r.x - p.x);
  return side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0;
}

function* places({ lines, anchors }: Callout): Generator<Placed & { reach: number }> {
  const width = Math.max(...lines.map(widthOf)) + 8;
  for (const reach of REACHES) {
    for (const from of anchors) {
      for (const angle of BEARINGS) {
        const to = { x: Math.round(from.x + reach * Math.cos(angle)), y: Math.round(from.y + reach * Math.sin(angle)) };
        const [left, top] = [to.x > from.x ? to.x : to.x - width, to.y - LINE_HEIGHT];
        const box = { left, top, right: left + width, bottom: top + lines.length * LINE_HEIGHT + 3 };
        yield { lines, box, leader: [from, to], reach };
      }
    }
  }
}

/** Places the callouts in turn. No label touches another, a leader or one of `obstacles`. */
export function placeCallouts(callouts: Callout[], obstacles: Box[]): { placed: Placed[]; extent: Box; cost: number } {
  const placed: Placed[] = [];
  let extent = union(obstacles);
  let cost = 0;
  for (const callout of callouts) {
    const taken = [...obstacles, ...placed.map(({ box }) => box)];
    let best: { place: Placed; own: number; total: number } | undefined;
    const least = bulk(extent);
    for (const place of places(callout)) {
      const { box, leader, reach } = place;
      // The places come nearest first, and none makes the drawing smaller.
      if (best && reach + least >= best.total) break;
      const size = bulk(union([extent, box]));
      if (best && reach + size >= best.total) continue;
      const room = grown(box, GAP);
      if (taken.some((other) => overlap(room, other)) || placed.some((other) => crosses(...other.leader, room)))
        continue;
      if (placed.some((other) => crosses(...leader, grown(other.box, 4)))) continue;
      const start = grown({ left: leader[0].x, right: leader[0].x, top: leader[0].y, bottom: leader[0].y }, 1);
      const crossings =
        obstacles.filter((other) => !overlap(start, other) && crosses(...leader, grown(other, 2))).length +
        placed.filter((other) => intersect(leader, other.leader)).length;
      const own = reach + CROSSING_COST * crossings;
      if (!best || own + size < best.total) best = { place, own, total: own + size };
    }
    if (!best) throw new Error(`The scheme has no room for the label "${callout.lines[0]?.text}"`);
    placed.push(best.place);
    extent = union([extent, best.place.box]);
    cost += best.own;
  }
  return { placed, extent, cost: 0.5 * cost + bulk(extent) };
}
