// Lays a drive out in plan: tries each way that it can run and turn, and keeps the most compact.
import { bulk, type Callout, type Placed, placeCallouts } from './callouts.js';
import { type Box, Frame, grown, overlap, type Point, union } from './geometry.js';
import { type Part, rotation, support } from './parts.js';
import { rectangle, Sketch } from './sketch.js';
import type { Line } from './svg.js';

/** One thing in the line of a drive. */
export type Link =
  | { kind: 'part'; draw: Part; position: number; turns?: boolean; hangs?: boolean }
  /** A `housed` shaft runs inside the flange that joins a gearmotor's motor to its gears. */
  | { kind: 'shaft'; label: Line[]; reverses: boolean; housed?: boolean }
  | { kind: 'support' };

export interface Layout {
  sketch: Sketch;
  /** The room that each numbered part takes. */
  parts: Box[];
  placed: Placed[];
  extent: Box;
}

/** A bare length of shaft, for its label to point at. */
const SPAN = 42;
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

interface Attempt {
  sketch: Sketch;
  parts: Box[];
  callouts: Callout[];
  mirrors: number;
  /** Parts that collide, and loads that do not hang down. */
  faults: number;
}

function attempt(links: Link[], start: Frame, mirrored: Link[]): Attempt {
  const sketch = new Sketch();
  const parts: Box[] = [];
  const labels: Callout[] = [];
  const positions: Callout[] = [];
  let [frame, faults] = [start, 0];
  for (const link of links) {
    if (link.kind === 'support') frame = support(sketch, frame);
    else if (link.kind === 'shaft') {
      labels.push({ lines: link.label, anchors: [frame.at(SPAN - 11)] });
      if (link.housed) sketch.shape(frame, 'housing', rectangle(0, SPAN + 8, 26));
      rotation(sketch, frame.moved(17), link.reverses);
      frame = sketch.shaft(frame, SPAN);
    } else {
      const first = sketch.boxes.length;
      if (link.hangs ? frame.aside.y === -1 : mirrored.includes(link)) frame = frame.mirrored();
      if (link.hangs && frame.aside.y !== 1) faults++;
      frame = link.draw(sketch, frame);
      const boxes = sketch.boxes.slice(first);
      parts.push(union(boxes));
      positions.push({ lines: [{ text: `${link.position}` }], anchors: anchorsOn(boxes) });
    }
  }
  if (parts.some((a, i) => parts.slice(i + 1).some((b) => overlap(grown(a, 8), b)))) faults += 2;
  return { sketch, parts, callouts: [...labels, ...positions], mirrors: mirrored.length, faults };
}

/** Labelling takes most of the time, so only this many of the most compact drawings are labelled. */
const MOST_LABELLED = 6;

export function layOut(links: Link[]): Layout {
  let choices: Link[][] = [[]];
  for (const link of links) {
    if (link.kind === 'part' && link.turns) choices = choices.flatMap((chosen) => [chosen, [...chosen, link]]);
  }
  const attempts = [new Frame(ORIGIN, RIGHT, DOWN), new Frame(ORIGIN, DOWN, RIGHT)].flatMap((start) =>
    choices.map((mirrored) => attempt(links, start, mirrored)),
  );
  const fewest = Math.min(...attempts.map(({ faults }) => faults));
  return attempts
    .filter(({ faults }) => faults === fewest)
    .sort((a, b) => bulk(union(a.parts)) - bulk(union(b.parts)))
    .slice(0, MOST_LABELLED)
    .map(({ sketch, parts, callouts, mirrors }) => {
      const { placed, extent, cost } = placeCallouts(callouts, sketch.boxes);
      return { sketch, parts, placed, extent, cost: cost + mirrors };
    })
    .reduce((best, next) => (next.cost < best.cost ? next : best));
}
