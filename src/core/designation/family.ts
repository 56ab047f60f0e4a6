// The name of a unit of another maker, or of an older one: its family, its size and the figures after them.
import { once } from '../basics/index.js';
import { type Family, knownNames } from '../catalog/index.js';
import { foldCode, UNIT, withComma } from './letters.js';

/** What such a name holds. */
export interface FamilyName extends Pick<Family, 'kind' | 'gauge' | 'type' | 'layout' | 'shaft' | 'gearmotor'> {
  letters: string;
  /** The figure after the letters; `gauge` says what it is. */
  size?: number;
  /** The letters and the size, as they are printed. */
  name: string;
  ratio?: number;
  outputSpeed?: number;
  motorPower?: number;
  /** The maker's name of its motor, in folded letters. */
  motorCode?: string;
  /** The maker's own codes after the figures. */
  codes?: string;
}

export interface FamilyMatch {
  unit: FamilyName;
  family: Family;
  length: number;
}

/** Letters that end in the first stage's size, before the second's. */
export const isPair = (letters: string): boolean => letters.endsWith('/');

const figureOf = (text: string): number => Number(text.replace(',', '.'));
const asPattern = (letters: string): string => foldCode(letters).replace('-', '[ -]?').replace(',', '[,.]');

const spellings = once(() =>
  knownNames()
    .families.flatMap((family) =>
      Object.entries(family.letters).flatMap(([letters, others]) =>
        [letters, ...others].map((spelling) => ({ family, letters, source: asPattern(spelling) })),
      ),
    )
    .sort((a, b) => b.source.length - a.source.length),
);

/** One expression for the letters of every family, in folded text. A size of two digits or more must follow most. */
export const familyStart = once(() => {
  const any = (isSizeless: boolean): string =>
    spellings()
      .flatMap(({ family, source }) => (family.sizeless === isSizeless ? [source] : []))
      .join('|');
  return new RegExp(`(?<![A-ZА-ЯЁІЇЄЎ\\d/]|\\d[.,])(?:(?:${any(false)}) ?-? ?\\d\\d|${any(true)})`, 'g');
});

const SIZE = /^ ?-? ?(31[,.]5|\d{2,4})(?!\d|[,.]\d)(?:([А-Я])(?![A-ZА-Я]))?/;
/** After a hyphen, a slash or a space, with or without the ratio's letter. */
const FIELD = /^( ?[-/] ?| )(?:[IU] ?=? ?)?(\d+(?:[,.]\d+)?)(?![\d:]|[,.]\d|[A-ZА-Я]\d)/;
const KILOWATTS = /^ ?(?:КВТ|КW)/;
/** A motor's type on a plate of the SEW style, with its brake: «R67 DRS90L4», «KA77 DRN132M4 BE11». */
const MOTOR_TYPE = /^(?:\/Т)?[ /-]?D[RТV][A-ZА-Я]? ?\d{2,3}[SМLКС]{1,2}\d(?:[ /]?ВЕ\d{1,3})?/;
const CODES = /^(?:-[\dA-ZА-Я]+(?:[,.]\d+)?)+/;

/** rpm: what a motor's speed, and a name's output speed, can be. */
const MOTOR_SPEED = { least: 600, most: 3600 };
const FASTEST_OUTPUT = 600;

function fits(field: Family['fields'][number], value: number, family: Family, { ratio }: FamilyName): boolean {
  if (field === 'motorPower') return value <= family.mostPower && knownNames().motorPowers.includes(value);
  if (field === 'ratio') return value > 1 && value <= family.mostRatio;
  return ratio
    ? ratio * value >= MOTOR_SPEED.least && ratio * value <= MOTOR_SPEED.most
    : value > 0 && value <= FASTEST_OUTPUT;
}

/** Fills in the figures that follow the size, and gives the length that they and the maker's codes take. */
function readFigures(rest: string, family: Family, unit: FamilyName, isAlone: boolean): number {
  let length = MOTOR_TYPE.exec(rest)?.[0].length ?? 0;
  unit.gearmotor ||= length > 0;
  if (length > 0) unit.motorCode = rest.slice(rest.indexOf('D'), length);
  let open = family.fields;
  for (let match = FIELD.exec(rest.slice(length)); match; match = FIELD.exec(rest.slice(length))) {
    const [whole, gap = '', digits = ''] = match;
    const after = rest.slice(length + whole.length);
    const kilowatts = KILOWATTS.exec(after)?.[0] ?? '';
    // In a longer text, a spaced figure with a word after it belongs to the duty: «2Ч-80 2 смены».
    if (gap.includes(' ') && (UNIT.test(after) || (gap === ' ' && !isAlone && /^ ?[A-ZА-Я]/.test(after)))) break;
    const field = open.find((one) => (!kilowatts || one === 'motorPower') && fits(one, figureOf(digits), family, unit));
    if (!field) break;
    unit[field] = figureOf(digits);
    open = open.slice(open.indexOf(field) + 1);
    length += whole.length + kilowatts.length;
  }
  unit.gearmotor ||= unit.motorPower !== undefined || unit.outputSpeed !== undefined;
  const codes = CODES.exec(rest.slice(length))?.[0] ?? '';
  if (codes) unit.codes = codes.slice(1);
  return length + codes.length;
}

/** Reads a family's name from the start of folded text. `isAlone`: nothing in the text is a duty. */
export function readFamily(folded: string, isAlone = false): FamilyMatch | undefined {
  for (const { family, letters, source } of spellings()) {
    const start = folded[0] === source[0] && new RegExp(`^${source}`).exec(folded)?.[0];
    if (!start) continue;
    const [sized = '', digits = '', suffix = ''] = SIZE.exec(folded.slice(start.length)) ?? [];
    const rest = folded.slice(start.length + sized.length);
    const size = family.sizes.find((one) => one === figureOf(digits));
    const isSized =
      size &&
      // «NMRV 030/040» is two sizes, and «NMRV 030/40» a size and its ratio.
      !(isPair(letters) && digits.length < family.digits) &&
      (!suffix || family.suffixes.includes(suffix)) &&
      !/^(?:[A-ZА-Я](?!=?\d)|,\d)/.test(rest.replace(MOTOR_TYPE, ''));
    if (!isSized && !(family.sizeless && !/^[A-ZА-Я\d]/.test(folded.slice(start.length)))) continue;
    const { kind, gauge, type, layout, shaft, gearmotor } = family;
    const unit: FamilyName = { kind, gauge, type, layout, shaft, gearmotor, letters, name: letters };
    if (!isSized) return { unit, family, length: start.length };
    unit.size = size;
    unit.name += `${family.gap}${withComma(size).padStart(family.digits, '0')}${suffix}`;
    return { unit, family, length: start.length + sized.length + readFigures(rest, family, unit, isAlone) };
  }
  return undefined;
}
