// The pieces of a heading: its name, its unit, and a factor such as ·10³.

import { normalize } from './normalize.js';
import { dimensionsOf } from './slots.js';
import { unitAt } from './units.js';
import type { Sense } from './vocabulary.js';
import { is, senseOf, toWords } from './words.js';

export interface Heading {
  name: string;
  unit?: string;
  /** What the figures under it are multiplied by. */
  factor: number;
  /** The power of ten in that factor, which some books mean the other way round. */
  power?: number;
}

const POWER = /[·∙⋅*×xх]?\s*(?<!\d)10\s?(?:\^[{(]?([-−–]?\d)[})]?|(⁻?[¹²³⁴-⁹]))|[·∙⋅*×]\s*10([-−–]?[1-6])(?!\d)/;
/** Without these words, «пусков в смену» is one unit. */
const COUNT_OF = /^(число|количество|кол-во|number of) (?=(пусков|включений|starts) (в|за|per|an?) )/i;
const FACTORS: [RegExp, number][] = [
  [/(?<!\p{L})(тыс(\.|яч\p{L}*|(?!\p{L}))|thousands?)|[×*]\s*1000(?!\d)/iu, 1000],
  [/[·×*/]?π[·×*]?/, Math.PI],
];

/** Whether a text is a unit and nothing else: «кН·м», «об/мин», «1/с». */
export function isUnit(text: string): boolean {
  if (text.length > 30 || /^[^НNмmчhсsтtWCС%°]$/.test(text)) return false;
  const bare = normalize(text.replace(POWER, '')).replace(/^[([\s]+|[)\]\s]+$/g, '');
  const words = toWords(`1 ${bare}`);
  return unitAt(words, 1)?.last === words.length - 1;
}

/** Whether a heading says whose its figures are: the motor's, a chain's, a student's. */
export const hasOwner = (text: string): boolean =>
  toWords(normalize(text.slice(0, 200))).some((word) => is(word, 'side', 'element', 'label', 'mark', 'set', 'graph'));

const MOST = /[<≤]|(?<!\p{L})(?:до|up to|макс\p{L}*|наибольш\p{L}*|предельн\p{L}*)(?!\p{L})|max/iu;
const LEAST = /[>≥]|(?<!\p{L})(?:миним\p{L}*|наименьш\p{L}*)|min(?![-⁻^u])(?<!\/min)/iu;

/** The limit that the figures under a heading are: «не более», «≥», «max». */
export function boundIn(name: string): string | undefined {
  const said = toWords(name).flatMap((word) => senseOf(word, 'bound')?.arg ?? [])[0];
  return said ?? (MOST.test(name) ? 'most' : LEAST.test(name) ? 'least' : undefined);
}

const QUOTIENT = /(?<![\p{L}\d·*/])(\p{L}[\p{L}\d]{0,5}) ?\/ ?(\p{L}[\p{L}\d]{0,5})(?![\p{L}\d])/gu;

export interface Quotient {
  /** The heading without it. */
  rest: string;
  /** It follows «=», and only spells out what the rest names. */
  isFormula: boolean;
  /** A greatest load over the working one: «Tпуск/T», «Fmax/F». */
  isPeak: boolean;
}

/** A symbol that the reader may not know. */
const LETTER = /^[A-Za-z\p{Script=Greek}]\d?$/u;

const symbolOf = (text: string): Sense | undefined => senseOf(toWords(text)[0], 'symbol');

/** One symbol over another, which is no unit: «Tп/T», «B/D». */
export function quotientIn(heading: string): Quotient | undefined {
  if (!heading.includes('/')) return undefined;
  const text = normalize(heading);
  for (const { 0: whole, 1: over = '', 2: under = '', index } of text.matchAll(QUOTIENT)) {
    const [top, bottom, before] = [symbolOf(over), symbolOf(under), text.slice(0, index)];
    const isPair = (top ?? bottom) && (top || LETTER.test(over)) && (bottom || LETTER.test(under));
    // «P/kW» is a power in its unit.
    const isInUnit = !bottom && isUnit(under);
    if (!isPair || isInUnit || isUnit(whole) || (/, ?$/.test(before) && isUnit(over))) continue;
    const isGreatest = (sense?: Sense): boolean => sense?.mark === 'peak' || sense?.mark === 'max';
    const isLoad = top?.arg === bottom?.arg && ['torque', 'force', 'power'].includes(top?.arg ?? '');
    return {
      rest: before.replace(/=\s*$/, '') + text.slice(index + whole.length),
      isFormula: /=\s*$/.test(before),
      isPeak: isLoad && !over.startsWith('t') && isGreatest(top) && !isGreatest(bottom) && !LEAST.test(under),
    };
  }
  return undefined;
}

/** A heading is one phrase, however it is wrapped. */
const phrase = (pieces: string[]): string => pieces.join(' ').replace(/\.\s/g, ' ').replace(/\s+/g, ' ').trim();

/** «Мощность, N» and «Шаг, t» end with a symbol, which is a unit of something else. */
function isSymbolOf(name: string, letter: string): boolean {
  const named = toWords(name).flatMap((word) => (is(word, 'noun', 'name') ? word.senses.flatMap(dimensionsOf) : []));
  const senses = letter.length === 1 ? (toWords(letter)[0]?.senses ?? []) : [];
  const suits = (role: string): boolean =>
    senses.some((sense) => sense.role === role && [sense.arg, ...sense.dimensions].some((one) => named.includes(one)));
  return suits('symbol') && !suits('unit');
}

/** After a name or its comma, and before the rest of the heading. */
const FLAT_POWER =
  /(?<=[,([] ?|[xх] ?|(?:\p{Lu}[\p{L}\d]{1,3}|\p{L}{6}|^[A-Z]) )10 ?([-−–]?[1-6])(?!\d),? ?[·*]?([^,;()[\]]+)/u;

/** «v·10, м/с» has a power too. */
const TENS = /[·∙⋅*×] ?1(00?)(?= ?\(|, ?\D|$)/;

/** Copied text loses its superscripts: «103 ч» before a unit is 10³ ч. */
const withPowerRaised = (heading: string): string =>
  heading.replace(FLAT_POWER, (whole, power: string, unit: string) =>
    isUnit(unit.trim()) && !/[°%]/.test(unit) ? `10^${power}, ${unit}` : whole,
  );

export function partHeading(heading: string): Heading {
  const raw = withPowerRaised(heading).replace(TENS, (_, zeros: string) => `·10^${zeros.length}`);
  const [scaled = '', ...exponents] = POWER.exec(raw) ?? [];
  const power = scaled ? Number(exponents.join('').normalize('NFKC').replace(/[−–]/, '-')) : undefined;
  let [text, factor] = [raw.replace(POWER, ' '), 10 ** (power ?? 0)];
  for (const [pattern, times] of FACTORS)
    if (pattern.test(text)) [text, factor] = [text.replace(pattern, ' '), factor * times];
  const pieces = normalize(text)
    .replace(COUNT_OF, '')
    .replace(/(?<=[, ](?:[кk]?[НN]|кгс))[, ]+(?=[мm]$)/, '·')
    // A unit may have no comma before it.
    .replace(/(?<=[^·*]) (?=[мч]$|[^\s/]+\/\S+$|(?:кН|мм|кВт|кг|kN|mm|kW|kg)$)/, ',')
    .split(/[,;()[\]]|\n(?=.*$)/)
    .map((piece) => piece.trim())
    .filter(Boolean);
  const whole = { name: phrase(pieces), factor, power };
  const last = pieces.findLastIndex((piece, i) => i > 0 && isUnit(piece));
  const at = last < 0 && pieces.length > 1 && isUnit(pieces[0] ?? '') ? 0 : last;
  const unit = pieces[at];
  const name = phrase(pieces.toSpliced(at, 1));
  return unit === undefined || isSymbolOf(name, unit) ? whole : { ...whole, name, unit };
}
