export interface Point {
  x: number;
  y: number;
}

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export function boxOf(points: Point[]): Box {
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  return { left: Math.min(...xs), top: Math.min(...ys), right: Math.max(...xs), bottom: Math.max(...ys) };
}

export function union(boxes: Box[]): Box {
  return boxes.reduce((a, b) => ({
    left: Math.min(a.left, b.left),
    top: Math.min(a.top, b.top),
    right: Math.max(a.right, b.right),
    bottom: Math.max(a.bottom, b.bottom),
  }));
}

export function grown({ left, top, right, bottom }: Box, by: number): Box {
  return { left: left - by, top: top - by, right: right + by, bottom: bottom + by };
}

export const overlap = (a: Box, b: Box): boolean =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

/** Whether a segment passes through the inside of a box: Liang–Barsky clipping. */
export function crosses(from: Point, to: Point, box: Box): boolean {
  const [dx, dy] = [to.x - from.x || 1e-9, to.y - from.y || 1e-9];
  const [x1, x2] = [(box.left - from.x) / dx, (box.right - from.x) / dx];
  const [y1, y2] = [(box.top - from.y) / dy, (box.bottom - from.y) / dy];
  return Math.max(0, Math.min(x1, x2), Math.min(y1, y2)) < Math.min(1, Math.max(x1, x2), Math.max(y1, y2));
}

/** A place on a shaft. Symbols are drawn in its terms: so far along the shaft, so far across it. */
export class Frame {
  constructor(
    readonly origin: Point,
    readonly ahead: Point,
    readonly aside: Point,
    /** 1 if the top of the shaft moves towards `aside`, and −1 if away. */
    readonly spin = 1,
  ) {}

  at(along: number, across = 0): Point {
    const { origin, ahead, aside } = this;
    return { x: origin.x + along * ahead.x + across * aside.x, y: origin.y + along * ahead.y + across * aside.y };
  }

  moved(along: number, across = 0): Frame {
    return new Frame(this.at(along, across), this.ahead, this.aside, this.spin);
  }

  /** At a right angle. The old heading becomes the side, so that the next gear leads away from the last. */
  turned(): Frame {
    return new Frame(this.origin, this.aside, this.ahead, this.spin);
  }

  reversed(): Frame {
    return new Frame(this.origin, { x: -this.ahead.x, y: -this.ahead.y }, this.aside, this.spin);
  }

  mirrored(): Frame {
    return new Frame(this.origin, this.ahead, { x: -this.aside.x, y: -this.aside.y }, -this.spin);
  }

  /** Turning the other way if `sense` is −1. */
  spun(sense: number): Frame {
    return new Frame(this.origin, this.ahead, this.aside, this.spin * sense);
  }

  /** 1 if `aside` is clockwise of `ahead` on the page, and −1 in a mirror. */
  get hand(): number {
    return this.ahead.x * this.aside.y - this.ahead.y * this.aside.x;
  }

  /** How far ahead the wall of a surrounding box is. */
  distanceOut(box: Box): number {
    const { origin, ahead } = this;
    if (ahead.x !== 0) return ahead.x > 0 ? box.right - origin.x : origin.x - box.left;
    return ahead.y > 0 ? box.bottom - origin.y : origin.y - box.top;
  }
}
