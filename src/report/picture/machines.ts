// What a drive turns.

import type { DriveRequest } from '../../core/request/index.js';
import { type Part, sprocket, wheel } from './parts.js';
import { type Outline, rectangle } from './sketch.js';

export const drum: Part = (sketch, frame) => {
  wheel(sketch, frame, 92, 32);
  // The belt, broken off.
  for (const along of [12, 80]) sketch.line(frame, 'thin', along, -32, along, 58);
  // biome-ignore format: a point of the outline a pair
  sketch.shape(frame, 'thin', [[12, 58], [34, 53], [58, 63], [80, 58]]);
  return frame.moved(92);
};

export const haulingSprocket: Part = (sketch, frame) => {
  sketch.shaft(frame, 48);
  sketch.line(frame, 'chain', 24, 44, 24, 82);
  sprocket(sketch, frame.moved(16), 44);
  return frame.moved(48);
};

/** Whatever the driven shaft turns, when the request does not say. */
export const machine: Part = (sketch, frame) => {
  wheel(sketch, frame, 70, 30);
  return frame.moved(70);
};

/** Across the drum's axis: where the fixed sheaves and the hook's sheaves are. */
const SHEAVES = { fixed: 62, moving: 112 };
const DRUM_LENGTH = 92;

const circle = (along: number, across: number, radius: number): Outline =>
  Array.from({ length: 20 }, (_, i) => [
    along + radius * Math.cos((i * Math.PI) / 10),
    across + radius * Math.sin((i * Math.PI) / 10),
  ]);

/** A rope drum, and a load that hangs on so many falls of rope. The tackle is turned into the plane of the drawing. */
export function hoist(falls: number): Part {
  return (sketch, frame) => {
    const { fixed, moving } = SHEAVES;
    wheel(sketch, frame, DRUM_LENGTH, 32);
    for (const along of [10, 17, 24, 31]) sketch.line(frame, 'thin', along, 32, along + 4, -32);
    const pitch = Math.min(24, (DRUM_LENGTH - 10) / Math.max(1, falls - 1));
    const at = (fall: number): number => 10 + fall * pitch;
    const block = moving + (falls > 1 ? 20 : 0);
    for (let fall = 0; fall < falls; fall++) {
      const [isLast, goesDown] = [fall === falls - 1, fall % 2 === 0];
      sketch.line(frame, 'thin', at(fall), fall === 0 ? 32 : fixed, at(fall), isLast && goesDown ? block : moving);
      const middle = isLast ? at(fall) : at(fall + 0.5);
      if (!isLast) sketch.shape(frame, 'body', circle(middle, goesDown ? moving : fixed, pitch / 2));
      if (goesDown) sketch.line(frame, 'line', middle, moving, middle, block);
      else {
        // A fixed sheave, or the rope's end, hangs from the structure.
        sketch.line(frame, 'line', middle, fixed, middle, fixed - 16);
        sketch.line(frame, 'line', middle - 9, fixed - 16, middle + 9, fixed - 16);
        for (const along of [-9, -3, 3])
          sketch.line(frame, 'thin', middle + along, fixed - 16, middle + along + 5, fixed - 22);
      }
    }
    const centre = at((falls - 1) / 2);
    if (falls > 2) sketch.line(frame, 'line', at(0.5), block, at(falls - (falls % 2 ? 1 : 1.5)), block);
    sketch.line(frame, 'line', centre, block, centre, block + 12);
    sketch.shape(frame, 'body', rectangle(centre - 24, centre + 24, 17, block + 29));
    return frame.moved(DRUM_LENGTH);
  };
}

export const isHoist = ({ mass, reeving, drumDiameter }: DriveRequest): boolean =>
  mass !== undefined || (reeving !== undefined && drumDiameter !== undefined);
