// Lays a drive out in plan: tries each way that it can run and turn, and keeps the most compact.
import { type Callout, type Placed, placeCallouts } from './callouts.js';
import { type Box, Frame, grown, overlap, type Point, union } from './geometry.js';
import { type Part, support } from './parts.js';
import { Sketch } from './sketch.js';
import type { Line } from './svg.js';

/** One thing in the line of a drive. */
export type Link =
  | { kind: 'part'; draw: Part; position: number; turns?: boolean }
  | { kind: 'shaft'; label: Line[] }
  | { kind: 'support' };

export interface Layout {
  sketch: Sketch;
  /** The room that each numbered part takes. */
  parts: Box[];
  placed: Placed[];
  extent: Box;
}

/** A bare length of shaft, for its label to point at. */
const SPAN = 40;
const COLLISION_COST = 1e5;
const [ORIGIN, RIGHT, DOWN] = [
  { x: 0, y: 0 },
  { x: 1, y: 0 },
  { x: 0, y: 1 },
];

/** Points just inside the corners of a part's largest shapes. */
function anchorsOn(boxes: Box[]): Point[] {
  const area = ({ left, top, right, bottom }: Box): number => (right - left) * (bottom - top);
  const largest = Math.max(...boxes.map(area));
  return boxes
    .filter((box) => area(box) === largest)
    .flatMap(({ left, top, right, bottom }) => {
      const [x, y] = [(left + right) / 2, (top + bottom) / 2];
      const [dx, dy] = [Math.max(0, (right - left) / 2 - 10), Math.max(0, (bottom - top) / 2 - 10)];
      return [...new Set([-dx, dx])].flatMap((across) => [-dy, dy].map((down) => ({ x: x + across, y: y + down })));
    });
}

function attempt(links: Link[], start: Frame, mirrored: Link[]): Layout & { cost: number } {
  const sketch = new Sketch();
  const parts: Box[] = [];
  const labels: Callout[] = [];
  const positions: Callout[] = [];
  let frame = start;
  for (const link of links) {
    if (link.kind === 'support') frame = support(sketch, frame);
    else if (link.kind === 'shaft') {
      labels.push({ lines: link.label, anchors: [frame.at(SPAN / 2)] });
      frame = sketch.shaft(frame, SPAN);
    } else {
      const first = sketch.boxes.length;
      frame = link.draw(sketch, mirrored.includes(link) ? frame.mirrored() : frame);
      const boxes = sketch.boxes.slice(first);
      parts.push(union(boxes));
      positions.push({ lines: [{ text: `${link.position}` }], anchors: anchorsOn(boxes) });
    }
  }
  const collides = parts.some((a, i) => parts.slice(i + 1).some((b) => overlap(grown(a, 8), b)));
  const { placed, extent, cost } = placeCallouts([...labels, ...positions], sketch.boxes);
  return { sketch, parts, placed, extent, cost: cost + mirrored.length + (collides ? COLLISION_COST : 0) };
}

export function layOut(links: Link[]): Layout {
  let choices: Link[][] = [[]];
  for (const link of links) {
    if (link.kind === 'part' && link.turns) choices = choices.flatMap((chosen) => [chosen, [...chosen, link]]);
  }
  return [new Frame(ORIGIN, RIGHT, DOWN), new Frame(ORIGIN, DOWN, RIGHT)]
    .flatMap((start) => choices.map((mirrored) => attempt(links, start, mirrored)))
    .reduce((best, next) => (next.cost < best.cost ? next : best));
}
