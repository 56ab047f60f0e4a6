// The names of a student's figures, from `locales/<language>/grading-words.tsv`.
import { once, tidy } from '../basics/index.js';
import { foldCode } from '../designation/index.js';
import { linesOf, normalize } from '../text/index.js';

/** Upper case, with look-alike letters as one. The length is kept. */
export const fold = (text: string): string => foldCode(text).replace(/Ё/g, 'Е');

const phrases = once(() => {
  const found = new Map<string, string[]>();
  for (const [tag = '', words = ''] of ['ru', 'en'].flatMap((language) => linesOf(language, 'grading-words.tsv')))
    found.set(tag, [...(found.get(tag) ?? []), ...words.split(' | ')]);
  return found;
});

/** A pattern for any phrase of a tag, in folded text. */
export function patternOf(...tags: string[]): string {
  const all = tags.flatMap((tag) => phrases().get(tag) ?? []).sort((a, b) => b.length - a.length);
  return `(?:${all
    .map((phrase) =>
      fold(phrase)
        .replace(/ /g, '[ .*]{0,2}')
        .replace(/(?<!\.)\*/g, '\\p{L}*'),
    )
    .join('|')})`;
}

/** A selection has these too. */
export const REDUCER_FIGURES = ['serviceFactor', 'designTorque'];
export const DRIVE_FIGURES = [
  'efficiency',
  'requiredPower',
  'totalRatio',
  'reducerRatio',
  'openRatio',
  'open2Ratio',
  'chainRatio',
  'beltRatio',
  'chainTeeth',
  'beltCount',
  'beltPulley',
];
/** Of the driven shaft. A variant may give these itself. */
export const LOAD_FIGURES = ['drivenPower', 'drivenSpeed', 'drivenAngular', 'drivenTorque'];
/** Names that may be the variant's too, by the figure that each is among the answers. */
const SHARED: Record<string, string> = { sharedFactor: 'serviceFactor', sharedRatio: 'reducerRatio' };
export const PARTS = ['chain', 'belt', 'coupling', 'inputCoupling', 'outputCoupling', 'key', 'inputKey', 'outputKey'];
/** Opens the key of a figure that no step grades. Its heading follows. */
export const UNKNOWN_FIGURE = 'other:';
const CHOICES = ['motor', ...PARTS];

const SHAFT_LETTERS: Record<string, string> = { N: 'n', Ω: 'w', W: 'w', Р: 'P', Т: 'T', М: 'T' };
const ROMAN = ['I', 'II', 'III', 'IV', 'V', 'VI'];

export const shaftPattern = (): string =>
  `[${Object.keys(SHAFT_LETTERS).join('')}] ?(?:[0-7]|${ROMAN.toReversed().join('|')}|${patternOf('motorShaft')})`;
export const unitPattern = (): string => patternOf('kilo', 'milli', 'plain');

const whole = (pattern: string): RegExp => new RegExp(`^${pattern}\\.?$`, 'u');

const patterns = once(() => ({
  named: [...REDUCER_FIGURES, ...DRIVE_FIGURES, ...LOAD_FIGURES, ...CHOICES, 'motorPower', ...Object.keys(SHARED)].map(
    (tag) => [SHARED[tag] ?? tag, whole(patternOf(tag))] as const,
  ),
  spelt: whole(`${patternOf('sharedFactor', 'serviceFactor')} ${patternOf('serviceFactor', 'sharedFactor')}`),
  shared: new RegExp(patternOf('sharedFactor'), 'u'),
  plainRatio: whole(patternOf('sharedRatio')),
  none: whole(patternOf('none')),
  shaft: whole(shaftPattern()),
  kilo: whole(patternOf('kilo')),
  milli: whole(patternOf('milli')),
  unit: new RegExp(` (${unitPattern()})$`, 'u'),
  value: new RegExp(`^(\\d+(?:[.,]\\d+)?(?: ?[·∙⋅*×/] ?\\d+(?:[.,]\\d+)?)*) ?(${unitPattern()})?$`, 'u'),
}));

/** Apart from the rest, which are slow to compile, and which a table with no answers does not need. */
const ownPattern = once(() => new RegExp(`(?<!\\p{L})${patternOf('own')}(?: ${patternOf('own')})?(?!\\p{L})`, 'u'));

/** Whether a heading says that its column is the student's. */
export const saysOwn = (heading: string): boolean => ownPattern().test(fold(normalize(heading.slice(0, 200))));

/** From a folded unit to N·m or kW. */
export const scaleOf = (unit = ''): number =>
  patterns().kilo.test(unit) ? 1000 : patterns().milli.test(unit) ? 0.001 : 1;

/** The figure that a name stands for. A capital N is a power, as older books write it. */
export function figureOf(name: string): string | undefined {
  const folded = fold(name);
  if (patterns().spelt.test(folded)) return 'serviceFactor';
  const named = patterns().named.find(([, pattern]) => pattern.test(folded))?.[0];
  if (named === 'drivenSpeed' && name.startsWith('N')) return 'drivenPower';
  if (named || !patterns().shaft.test(folded)) return named;
  const index = folded.slice(1).replace(/[ .]/g, '');
  const letter = name.startsWith('N') ? 'P' : SHAFT_LETTERS[folded.charAt(0)];
  return `${letter}_${/\d/.test(index) ? index : ROMAN.indexOf(index) + 1}`;
}

export interface FigureHeading {
  figure: string;
  scale: number;
  /** It says that the figure is the student's. */
  isOwn: boolean;
  /** It names a service factor in words, as a variant may too. */
  isShared: boolean;
  /** A ratio that is not said to be the reducer's. */
  isPlainRatio: boolean;
}

export function readFigureHeading(heading: string): FigureHeading | undefined {
  const text = normalize(heading.slice(0, 200)).replace(/[,;:()[\]\s]+/g, ' ');
  const own = ownPattern().exec(fold(text));
  const bare = (own ? text.slice(0, own.index) + text.slice(own.index + own[0].length) : text)
    .replace(/ +/g, ' ')
    .trim();
  const unit = patterns().unit.exec(fold(bare));
  const figure = figureOf(bare.slice(0, unit?.index));
  const isShared = patterns().shared.test(fold(bare));
  const isPlainRatio = patterns().plainRatio.test(fold(bare));
  return figure ? { figure, scale: scaleOf(unit?.[1]), isOwn: own !== null, isShared, isPlainRatio } : undefined;
}

const COMPARES = /[<>]=?|[≤≥‹›⩽⩾]/;
/** Without the spaces between thousands, or the stop at its end. */
const bare = (text: string): string => text.trim().replace(/(?<=\d)\s(?=\d{3}(?!\d))|[.;]$/g, '');

/** A figure written with its unit, or after its working («350·1,21 = 423,5»), as a number. A product with no result is worked out. */
export function numberOf(text: string): number | undefined {
  if (COMPARES.test(text)) return undefined;
  const [last = '', before = ''] = text.split(/[=≈~]/).reverse();
  // The result may stand before its working.
  const result = /\d ?[·∙⋅*×/] ?\d/.test(last) && /^[\d\s.,]*\d\s*$/.test(before) ? before : last;
  const [, digits, unit] = patterns().value.exec(fold(normalize(bare(result)).trim())) ?? [];
  if (!digits) return undefined;
  const terms = [...digits.replaceAll(',', '.').matchAll(/(\/)? ?([\d.]+)/g)];
  return tidy(terms.reduce((all, [, over, term]) => (over ? all / Number(term) : all * Number(term)), scaleOf(unit)));
}

/** The figures of «396 < 700». `first` is the student's own if nothing else tells: a demand is written before its limit. */
export function sidesOf(text: string): { sides: number[]; first?: number } {
  const sign = COMPARES.exec(text)?.[0];
  if (!sign) return { sides: [] };
  const pieces = text.slice(0, 200).split(COMPARES);
  const sides = pieces.map((piece) => numberOf(piece.replace(/\($|\)$|(?<=\S) \($/g, '')));
  const isDemand = pieces.length === 2 && /[<≤‹⩽]/.test(sign);
  return { sides: sides.filter((side) => side !== undefined), first: isDemand ? sides[0] : undefined };
}

/** «Не сдал», «н/я», or only signs. */
export function isNoAnswer(given: string | number): boolean {
  const words = fold(normalize(`${given}`.slice(0, 200)))
    .replace(/[^\p{L}\d/]+/gu, ' ')
    .trim();
  return words === '' || patterns().none.test(words);
}

export const isChoice = (figure: string): boolean => figure === 'designation' || CHOICES.includes(figure);
