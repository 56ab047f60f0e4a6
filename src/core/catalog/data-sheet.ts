import type { Design } from '../request/index.js';
import { type Dimensions, shaftEnd, sizeDimensions, torqueArms } from './dimensions.js';
import { isHollowEnd } from './reducer.js';
import type { Series } from './series.js';
import type { Size } from './size.js';

export interface DataSheet {
  parts: Dimensions[];
  /** Ends that were asked for, and that the book does not dimension at this size. */
  missingEnds: { end: string; diameter: string }[];
  /** Parts of this build that the books do not dimension at all. */
  unprinted: string[];
}

/** The part that stands in place of the plain solid output end, if one does. */
function otherEnd({ pattern }: Series, outputEnd: string | undefined): string | undefined {
  // A worm unit's ends all come from the tables of ends by diameter.
  if (pattern === 'worm' || pattern === 'plain') return undefined;
  if (outputEnd === 'М') return 'coupling-end';
  if (pattern === 'kc' && outputEnd === 'К') return 'conical-output';
  return isHollowEnd(outputEnd) ? 'hollow-end' : undefined;
}

function withoutSolidEnd(table: Dimensions): Dimensions {
  const isKept = (letter: string): boolean => !table.solid.includes(letter);
  return {
    ...table,
    values: table.values.filter(([letter]) => isKept(letter)),
    omitted: table.omitted.filter(isKept),
    corrections: table.corrections.filter(({ column }) => isKept(column)),
  };
}

/** The dimension tables that bear on one size as it is built. */
export function dataSheet(series: Series, size: Size, design: Design, ratio?: number, hasFan = false): DataSheet {
  const { mounting = 0, inputEnd, outputEnd } = design;
  const isFlanged = series.pattern === 'worm' && (mounting === 6 || mounting === 7);
  const wanted: Record<string, boolean> = {
    foot: !isFlanged,
    flange: isFlanged,
    fan: hasFan,
    'coupling-end': outputEnd === 'М',
    'output-end': outputEnd !== 'М',
    'hollow-end': isHollowEnd(outputEnd),
    'conical-output': outputEnd === 'К',
    'conical-ends': inputEnd === 'К' || outputEnd === 'К',
  };
  const other = otherEnd(series, outputEnd);
  const parts = sizeDimensions(series.folder, size.name, ratio)
    .filter(({ part }) => wanted[part] ?? true)
    .map((table) => (other || (table.part === 'conical-ends' && outputEnd === 'Ц') ? withoutSolidEnd(table) : table));
  const needed = [...(other ? [other] : []), ...(hasFan && !series.market ? ['fan'] : [])];
  const unprinted = needed.filter((name) => !parts.some(({ part }) => part === name));
  const missingEnds: DataSheet['missingEnds'] = [];
  const diameters = new Map(parts.flatMap(({ values }) => values));
  const ends: [string | undefined, string, string][] = [
    [series.pattern === 'es' ? 'Ц' : inputEnd, 'dвх', 'input-end'],
    [outputEnd, 'dвых', 'output-end'],
  ];
  for (const [end, letter, part] of ends) {
    const diameter = diameters.get(letter);
    if (!end || !diameter) continue;
    const found = shaftEnd(series, end, diameter, part);
    if (found) parts.push(found);
    else if (series.pattern === 'worm') missingEnds.push({ end, diameter });
  }
  if (series.pattern === 'worm' && mounting >= 8) parts.push(...torqueArms(size.centre));
  return { parts, missingEnds, unprinted };
}
