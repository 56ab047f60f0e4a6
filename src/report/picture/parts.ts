// The symbols of ГОСТ 2.770, in plan. Each is drawn from where its shaft enters, and returns where a shaft leaves.
import type { Frame } from './geometry.js';
import { type Outline, rectangle, type Sketch } from './sketch.js';

export type Part = (sketch: Sketch, frame: Frame) => Frame;

/** Two strokes beside the shaft: a radial bearing of no stated type. `frame` is at its middle. */
export function bearing(sketch: Sketch, frame: Frame, radius = 8): void {
  for (const across of [-radius, radius]) sketch.line(frame, 'line', -8, across, 8, across);
}

/** The cross that fixes a part to its shaft. */
function key(sketch: Sketch, frame: Frame): void {
  for (const across of [-5, 5]) sketch.line(frame, 'thin', -5, -across, 5, across);
}

export function wheel(sketch: Sketch, frame: Frame, width: number, radius: number): void {
  sketch.shape(frame, 'body', rectangle(0, width, radius));
  key(sketch, frame.moved(width / 2));
}

export function sprocket(sketch: Sketch, frame: Frame, radius: number): void {
  const rim = radius - 11;
  // biome-ignore format: a point of the outline a pair
  sketch.shape(frame, 'body', [[0, -rim], [8, -radius], [16, -rim], [16, rim], [8, radius], [0, rim]]);
  key(sketch, frame.moved(8));
}

export const motor: Part = (sketch, frame) => {
  sketch.shape(frame, 'body', rectangle(0, 76, 30));
  // The letter stays upright whichever way the shaft runs.
  const { x, y } = frame.at(38);
  // biome-ignore format: a point of the outline a pair
  const letter: Outline = [[-11, 12], [-11, -12], [0, 5], [11, -12], [11, 12]];
  sketch.path(
    letter.map(([dx, dy]) => ({ x: x + dx, y: y + dy })),
    'line',
  );
  return frame.moved(76);
};

/** The general symbol: the request does not say of what type a coupling is. */
export const coupling: Part = (sketch, frame) => {
  for (const along of [0, 9]) sketch.line(frame, 'shaft', along, -20, along, 20);
  return frame.moved(9);
};

const PULLEY_SPACING = 116;

function belt(section: Outline): Part {
  return (sketch, frame) => {
    for (const along of [5, 17]) sketch.line(frame, 'thin', along, 0, along, PULLEY_SPACING);
    wheel(sketch, frame, 22, 20);
    wheel(sketch, frame.moved(0, PULLEY_SPACING), 22, 38);
    sketch.shape(frame.moved(11, 49), 'body', section);
    return frame.moved(22, PULLEY_SPACING);
  };
}

// A belt's type is shown by its section, drawn on the span.
// biome-ignore format: a point of the outline a pair
export const vBelt = belt([[-12, -8], [12, -8], [5, 9], [-5, 9]]);
export const flatBelt = belt(rectangle(-13, 13, 4));

export const chain: Part = (sketch, frame) => {
  sketch.line(frame, 'chain', 8, 24, 8, PULLEY_SPACING - 42);
  sprocket(sketch, frame, 24);
  sprocket(sketch, frame.moved(0, PULLEY_SPACING), 42);
  return frame.moved(16, PULLEY_SPACING);
};

export const GEAR_WIDTH = 22;

export const spurPair: Part = (sketch, frame) => {
  wheel(sketch, frame, GEAR_WIDTH, 17);
  wheel(sketch, frame.moved(0, 52), GEAR_WIDTH, 35);
  return frame.moved(GEAR_WIDTH, 52).spun(-1);
};

/** Pitch radii of a bevel pair. */
export const BEVEL = { pinion: 25, wheel: 40 };

export const bevelPair: Part = (sketch, frame) => {
  const apex = frame.moved(BEVEL.wheel);
  const cone = (axis: Frame, distance: number, radius: number): void => {
    const [near, small] = [0.45 * distance, 0.45 * radius];
    // biome-ignore format: a point of the outline a pair
    sketch.shape(axis, 'body', [[-distance, -radius], [-near, -small], [-near, small], [-distance, radius]]);
    key(sketch, axis.moved(-(distance + near) / 2));
  };
  cone(apex, BEVEL.wheel, BEVEL.pinion);
  cone(apex.turned(), BEVEL.pinion, BEVEL.wheel);
  return sketch.shaft(apex.turned().moved(-BEVEL.pinion), 2 * BEVEL.pinion);
};

export const WORM_WHEEL = { diameter: 112, width: 44 };

/** Seen from the worm's side: the worm with its thread, lying along the throated wheel. */
export const wormPair: Part = (sketch, frame) => {
  const { diameter, width } = WORM_WHEEL;
  const throat = (end: number, inward: number): Outline =>
    [-1, -0.7, -0.35, 0, 0.35, 0.7, 1].map((t) => [end + inward * 11 * (1 - t * t), (inward * t * width) / 2]);
  sketch.shape(frame, 'body', [...throat(0, 1), ...throat(diameter, -1)]);
  sketch.shaft(frame, diameter, true);
  const middle = frame.moved(diameter / 2);
  sketch.shape(middle, 'body', rectangle(-28, 28, 12));
  // The thread is right-handed however the drawing is turned, and the wheel turns as it drives it.
  for (const along of [-22, -10, 2, 14])
    sketch.line(middle, 'line', along, -12 * frame.hand, along + 8, 12 * frame.hand);
  return middle
    .turned()
    .moved(width / 2)
    .spun(-frame.hand);
};

/** The sun drives, the ring is held, and the carrier is the output. */
export const planetary: Part = (sketch, frame) => {
  wheel(sketch, frame, 18, 12);
  for (const half of [frame, frame.mirrored()]) {
    sketch.shape(half, 'body', rectangle(0, 18, 14, 26));
    // biome-ignore format: a point of the outline a pair
    sketch.shape(half, 'line', [[-4, 26], [30, 26], [30, 0]]);
    // biome-ignore format: a point of the outline a pair
    sketch.shape(half, 'line', [[-4, 36], [-4, 44], [22, 44], [22, 36]]);
    for (const along of [-3, 3, 9, 15]) sketch.line(half, 'thin', along, 44, along + 6, 52);
  }
  return frame.moved(30);
};

/** An arc across the shaft, pointing the way that its top moves; both ways if it reverses. */
export function rotation(sketch: Sketch, frame: Frame, reverses: boolean): void {
  const arc: Outline = [-1, -0.6, -0.2, 0.2, 0.6, 1].map((t) => [-5 * t * t, 15 * t]);
  sketch.shape(frame, 'thin', arc);
  for (const way of reverses ? [-1, 1] : [frame.spin]) {
    // biome-ignore format: a point of the outline a pair
    sketch.shape(frame, 'solid', [[-9, 22 * way], [-7, 10 * way], [0, 14 * way]]);
  }
}

/** A length of shaft in a bearing. */
export const support: Part = (sketch, frame) => {
  bearing(sketch, frame.moved(15));
  return sketch.shaft(frame, 30);
};
