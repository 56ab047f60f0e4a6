import { type Box, boxOf, type Frame, grown, type Point } from './geometry.js';

export type Outline = [along: number, across: number][];

const STROKES = {
  shaft: 'stroke-width="4" fill="none"',
  body: 'stroke-width="2.2" fill="#fff"',
  line: 'stroke-width="2.2" fill="none"',
  thin: 'stroke-width="1.3" fill="none"',
  chain: 'stroke-width="2.2" fill="none" stroke-dasharray="11 4 2 4"',
  housing: 'stroke-width="1.5" fill="#f1f1f1"',
  gap: 'stroke="none" fill="#fff"',
  sleeve: 'stroke-width="2.2" fill="#fff"',
  solid: 'stroke-width="1" fill="#000"',
};
export type Stroke = keyof typeof STROKES;

/** Housings lie under shafts, and shafts under what sits on them. */
const LAYERS: Partial<Record<Stroke, number>> = { housing: 0, gap: 1, sleeve: 1.5, shaft: 2 };
const TOP_LAYER = 3;

export const rectangle = (from: number, to: number, radius: number, across = 0): Outline => [
  [from, across - radius],
  [to, across - radius],
  [to, across + radius],
  [from, across + radius],
];

/** The lines of a kinematic scheme, and the room that each takes. */
export class Sketch {
  readonly boxes: Box[] = [];
  private readonly paths: { layer: number; points: Point[]; stroke: Stroke }[] = [];

  path(points: Point[], stroke: Stroke, layer = LAYERS[stroke] ?? TOP_LAYER): void {
    this.paths.push({ layer, points, stroke });
    this.boxes.push(grown(boxOf(points), 1));
  }

  shape(frame: Frame, stroke: Stroke, outline: Outline): void {
    this.path(
      outline.map(([along, across]) => frame.at(along, across)),
      stroke,
    );
  }

  line(frame: Frame, stroke: Stroke, ...ends: [number, number, number, number]): void {
    this.path([frame.at(ends[0], ends[1]), frame.at(ends[2], ends[3])], stroke);
  }

  /** A length of shaft; returns its far end. `over` lays it on top of what is already drawn. */
  shaft(frame: Frame, length: number, over = false): Frame {
    this.path([frame.origin, frame.at(length)], 'shaft', over ? TOP_LAYER : undefined);
    return frame.moved(length);
  }

  svg(): string {
    const paths = this.paths
      .toSorted((a, b) => a.layer - b.layer)
      .map(({ points, stroke }) => {
        const closed = STROKES[stroke].includes('fill="none"') ? '' : 'Z';
        return `<path d="M${points.map(({ x, y }) => `${x} ${y}`).join('L')}${closed}" ${STROKES[stroke]}/>`;
      });
    return `<g stroke="#000" stroke-linejoin="round">${paths.join('')}</g>`;
  }
}
