import type { Reducer, SeriesTraits, Size } from '../catalog/index.js';
import type { Design } from '../request/index.js';
import { withComma } from './letters.js';

type Field = string | number | false | undefined;

export const sizeName = (size: Size, gearmotor: boolean): string => (gearmotor ? size.gearmotorName : size.name);

/** As the catalogue prints output speeds: 93,75 and 187,5 in full; 47,6 and 0,24 rounded. */
export function printedSpeed(speed: number): number {
  const isShort = Math.abs(speed * 100 - Math.round(speed * 100)) < 1e-9 && speed >= 10;
  return Number(isShort ? speed.toFixed(2) : speed.toPrecision(speed < 1 ? 2 : 3));
}

const novikovEnd = (end: string | undefined, shaft: string): string =>
  end === 'К' || end === 'Ц' ? end + shaft : (end ?? '');

/** The fields between the ratio and the climate. */
const PATTERNS: Record<Exclude<SeriesTraits['pattern'], 'none' | 'plain'>, (design: Design) => Field[]> = {
  worm: (d) => [d.assembly, d.position, d.mounting, d.torqueArm && `Ш${d.torqueArm}`, d.inputEnd, d.outputEnd],
  // Conical ends go unmarked; a cylindrical input end takes both letters.
  narrow: ({ assembly, inputEnd, outputEnd }) => [
    `${assembly}${inputEnd === 'Ц' ? `Ц${outputEnd}` : outputEnd === 'К' ? '' : outputEnd}`,
  ],
  novikov: (d) => [`${d.assembly}${novikovEnd(d.inputEnd, 'вх')}${novikovEnd(d.outputEnd, 'вых')}${d.jet ? 'С' : ''}`],
  es: (d) => [`${d.assembly}${d.orientation}`, d.mounting, d.surface, d.inputShafts, d.outputEnd],
  kc: (d) => [d.assembly, d.outputEnd !== 'Ц' && d.outputEnd],
};

/**
 * The designation of a reducer, or of a gearmotor if its output speed is given; a plain one then ends in the motor's
 * power. Bevel units have none.
 */
export function formatDesignation(
  { series, size, gearing, design }: Reducer,
  gearmotorSpeed?: number,
  motorPower?: number,
): string | null {
  if (series.pattern === 'none') return null;
  let name = sizeName(size, gearmotorSpeed !== undefined);
  if (series.pattern === 'worm' && (design.mounting === 6 || design.mounting === 7)) name = name.replace('-', 'Ф-');
  let text = `${name}-${withComma(gearing.ratio)}`;
  if (gearmotorSpeed) text += `-${withComma(printedSpeed(gearmotorSpeed))}`;
  if (series.pattern === 'plain') return gearmotorSpeed && motorPower ? `${text}-${withComma(motorPower)}` : text;
  for (const field of PATTERNS[series.pattern](design)) if (field) text += `-${field}`;
  return `${text}-${design.climate}`;
}
