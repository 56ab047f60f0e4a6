import { CHECK_IDS, type Check } from '../../core/rating/index.js';
import type { Candidate } from '../../core/selection/index.js';
import { type Neighbour, neighboursOf, type Result } from '../../core/solve/index.js';
import { checkUnit, comparison, comparisonName, usePercent } from '../checks.js';
import type { Words } from '../words.js';
import { grown } from './geometry.js';
import { Canvas, LINE_HEIGHT, type Line, MARGIN, type Picture, widthOf, wrap } from './svg.js';

interface Row {
  check: Check;
  size: Line;
  percent: Line;
  figures: Line;
}

const WIDTH = 620;
const ROW_HEIGHT = 31;
const COLUMN_GAP = 12;
const SHORTEST_SCALE = 150;
/** Per cent at the scale's end. A longer bar is cut to a point. */
const FULL_SCALE = 150;

/** Told apart by pattern as well as colour, for a black-and-white print. */
const FILLS = { pass: '#7cbf8e', warn: 'url(#warn)', fail: 'url(#fail)' };
const PATTERNS =
  '<pattern id="fail" width="8" height="8" patternUnits="userSpaceOnUse" patternTransform="rotate(45)">' +
  '<rect width="8" height="8" fill="#fff"/><rect width="4" height="8" fill="#b3261e"/></pattern>' +
  '<pattern id="warn" width="7" height="7" patternUnits="userSpaceOnUse">' +
  '<rect width="7" height="7" fill="#ffe9a8"/><circle cx="3.5" cy="3.5" r="1.5" fill="#6b4e00"/></pattern>';

const markOf = ({ status }: Check): keyof typeof FILLS => (status === 'pass' || status === 'warn' ? status : 'fail');

function rowOf(w: Words, check: Check, { size, isSubject }: Neighbour): Row {
  const unit = w.withUnit('', checkUnit(check));
  const text = comparison(w, check);
  return {
    check,
    size: { text: size, bold: isSubject },
    percent: { text: `${w.num(usePercent(check))} %`, bold: isSubject },
    figures: { text: text.slice(0, text.length - unit.length) },
  };
}

/** The checks that compared something. The ratio is the same in every size, so it shows only when it is off. */
function groupsOf(w: Words, sizes: Neighbour[]): { title: string; rows: Row[] }[] {
  return CHECK_IDS.flatMap((id) => {
    const rows = sizes.flatMap((size) =>
      size.checks
        .filter((check) => check.id === id && !check.why && (id !== 'ratio' || check.status !== 'pass'))
        .map((check) => rowOf(w, check, size)),
    );
    if (!rows[0]) return [];
    const name = comparisonName(w, id);
    return { title: [name, w.unit(checkUnit(rows[0].check))].filter(Boolean).join(', '), rows };
  });
}

function bar(left: number, top: number, length: number, fill: string, isCut = false): string {
  const end = isCut ? `h${length - 9}l9 10l-9 10` : `h${length}v20`;
  return `<path d="M${left} ${top + 3}${end}H${left}Z" fill="${fill}" stroke="#000" stroke-width="1.2"/>`;
}

const limitLine = (x: number, top: number, bottom: number): string =>
  `<path d="M${x} ${top}V${bottom}" stroke="#000" stroke-width="3"/>`;

/** A bar for each size in each check: the share of the limit that the duty takes. A note has its own `printed` figures. */
export function drawLoad(
  w: Words,
  result: Result,
  subject: Candidate,
  printed = (check: Check): Check => check,
): Picture {
  const sizes = neighboursOf(result, subject).map((size) => ({ ...size, checks: size.checks.map(printed) }));
  const groups = groupsOf(w, sizes);
  const rows = groups.flatMap((group) => group.rows);
  const column = (name: 'size' | 'percent' | 'figures'): number =>
    Math.ceil(Math.max(...rows.map((row) => widthOf(row[name])))) + COLUMN_GAP;
  const [start, percent, figures] = [column('size'), column('percent'), column('figures')];
  const scale = Math.max(SHORTEST_SCALE, WIDTH - start - percent - figures);
  const right = start + scale + percent + figures;

  const canvas = new Canvas();
  canvas.add(PATTERNS);
  let y = 0;
  const paragraph = (text: string, left: number, bold = false): void => {
    for (const line of wrap(text, right - left, bold)) {
      canvas.write({ text: line, bold }, left, y);
      y += LINE_HEIGHT;
    }
  };
  paragraph(w.t('picture-load-title', { size: subject.size, ratio: w.exact(subject.ratio) }), 0, true);
  for (const group of groups) {
    canvas.add(`<path d="M0 ${y + 8}H${right}" stroke="#999"/>`);
    y += 14;
    paragraph(group.title, 0);
    y += 6;
    const top = y;
    for (const row of group.rows) {
      const share = usePercent(row.check) / FULL_SCALE;
      if (row.size.bold) canvas.add(`<rect x="-6" y="${y - 2}" width="${right + 12}" height="30" fill="#e9e9e9"/>`);
      canvas.add(bar(start, y, Math.min(share, 1) * scale, FILLS[markOf(row.check)], share > 1));
      canvas.write(row.size, 0, y);
      canvas.write(row.percent, start + scale + percent, y, 'end');
      canvas.write(row.figures, right, y, 'end');
      y += ROW_HEIGHT;
    }
    canvas.add(limitLine(start + (100 * scale) / FULL_SCALE, top - 4, y - 1));
  }

  canvas.add(`<path d="M0 ${y + 8}H${right}" stroke="#999"/>`, limitLine(18, y + 20, y + 42));
  y += 18;
  paragraph(w.t('picture-load-limit'), 48);
  for (const mark of ['pass', 'warn', 'fail'] as const) {
    if (!rows.some(({ check }) => markOf(check) === mark)) continue;
    canvas.add(bar(0, y, 36, FILLS[mark]));
    paragraph(w.t(`picture-load-${mark}`), 48);
  }
  return canvas.finish(grown({ left: 0, top: 0, right, bottom: y }, MARGIN));
}
