// A load graph: the torque over a cycle, in shares of the nominal one.
import type { Words } from '../words.js';
import { grown } from './geometry.js';
import { Canvas, LINE_HEIGHT, MARGIN, type Picture, widthOf } from './svg.js';

const [WIDTH, HEIGHT] = [520, 190];
/** Beyond the last step, and above the highest, for the axes' arrows and names. */
const OVERRUN = 44;
const TICK = 8;

/** A step too short for its labels is drawn wider than its time. */
export function drawGraph(w: Words, graph: { torque: number; time: number }[]): Picture {
  const share = (value: number, letter: string): string =>
    value === 0 ? '0' : (value === 1 ? '' : w.exact(value)) + letter;
  const highest = Math.max(...graph.map(({ torque }) => torque));
  const canvas = new Canvas();
  let left = 0;
  for (const { torque, time } of graph) {
    const labels = [{ text: share(torque, 'T') }, { text: share(time, 't') }];
    const width = Math.round(Math.max(time * WIDTH, ...labels.map((label) => widthOf(label) + 14)));
    const top = -Math.round((HEIGHT * torque) / highest);
    canvas.add(
      `<path d="M${left} 0V${top}h${width}V0" fill="#e9e9e9" stroke="#000" stroke-width="2.2"/>`,
      `<path d="M${left} 0v${TICK}m${width} 0V0" stroke="#000" stroke-width="1.3"/>`,
    );
    labels.forEach((label, i) => {
      canvas.write(label, left + (width - widthOf(label)) / 2, i === 0 ? top - LINE_HEIGHT - 4 : TICK);
    });
    left += width;
  }
  const [right, top] = [left + OVERRUN, -HEIGHT - OVERRUN - LINE_HEIGHT];
  canvas.add(
    `<path d="M0 ${top}V0H${right}" fill="none" stroke="#000" stroke-width="1.5"/>`,
    `<path d="M0 ${top - 2}l-5 16h10ZM${right + 2} 0l-16 -5v10Z"/>`,
  );
  const time = { text: w.t('picture-graph.time') };
  canvas.write({ text: w.t('picture-graph') }, 14, top - 6);
  canvas.write(time, left + 14, -LINE_HEIGHT - 10);
  const box = { left: -5, top: top - 6, right: left + 14 + widthOf(time), bottom: TICK + LINE_HEIGHT };
  return canvas.finish(grown(box, MARGIN));
}
