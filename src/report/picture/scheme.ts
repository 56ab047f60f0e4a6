import type { Candidate } from '../../core/selection/index.js';
import type { Result } from '../../core/solve/index.js';
import type { Words } from '../words.js';
import { EASY_WIDTH, type Placed } from './callouts.js';
import { grown } from './geometry.js';
import { layOut } from './layout.js';
import { type FigureOf, trainOf } from './links.js';
import { Canvas, LINE_HEIGHT, MARGIN, type Picture, wrap } from './svg.js';

const LEGEND_INDENT = 42;

function drawCallout(canvas: Canvas, { lines, box, leader: [from, to] }: Placed): void {
  const shelfEnd = to.x > from.x ? box.right : box.left;
  canvas.add(
    `<path d="M${from.x} ${from.y}L${to.x} ${to.y}H${shelfEnd}" stroke="#000" stroke-width="1" fill="none"/>`,
    `<circle cx="${from.x}" cy="${from.y}" r="${lines.length > 1 ? 4.5 : 2.5}"/>`,
  );
  for (const [i, line] of lines.entries()) canvas.write(line, box.left + 4, box.top + i * LINE_HEIGHT + (i && 3));
}

/** The kinematic scheme, with each shaft's figures beside it and the list of positions below. */
export function drawScheme(w: Words, result: Result, subject: Candidate, figure?: FigureOf): Picture {
  const { links, legend } = trainOf(w, result, subject, figure);
  const { sketch, placed, extent } = layOut(links);
  const canvas = new Canvas();
  canvas.add(sketch.svg());
  for (const callout of placed) drawCallout(canvas, callout);

  // A narrow drawing is centred, so that the lettering is of one size in every picture.
  const spare = Math.max(0, EASY_WIDTH - (extent.right - extent.left)) / 2;
  const [left, right] = [extent.left - spare, extent.right + spare];
  let bottom = extent.bottom + 22;
  legend.forEach((name, i) => {
    canvas.write({ text: `${i + 1} –` }, left, bottom);
    for (const text of wrap(name, right - left - LEGEND_INDENT)) {
      canvas.write({ text }, left + LEGEND_INDENT, bottom);
      bottom += LINE_HEIGHT;
    }
  });
  return canvas.finish(grown({ left, top: extent.top, right, bottom }, MARGIN));
}
