// Formulas as Word's own equations (OMML).
import { MathFraction, MathRadical, MathSubScript, MathSuperScript, Math as OfficeMath, type XmlComponent } from 'docx';
import { type Expression, parseFormula } from '../../../core/explain/index.js';
import { symbolParts } from '../../symbols.js';
import type { Words } from '../../words.js';
import { slopes } from '../text.js';
import { element, setting, TextElement } from './fields.js';
import { SETTINGS } from './sheet.js';
import { textWidth } from './widths.js';

/** A piece of a formula, with the room that it takes: twips across, and storeys of fractions. */
interface Piece {
  node: XmlComponent;
  width: number;
  storeys: number;
}
export type Formula = Piece[];

const SIZE = SETTINGS.BodyText.size;
/** Cambria Math is wider than Times, and an operator has space on both sides. */
const [MATH_SCALE, OPERATOR_SPACE, BRACKETS] = [1.12, 130, 260];
/** Of a line: above what Word or LibreOffice needs, so that both set the same. */
const HEIGHT = { base: 130, storey: 370 };

/** What a radical's bar adds. */
const ROOT_STOREYS = 0.3;

export const breadthOf = (formula: Formula): number => formula.reduce((sum, { width }) => sum + width, 0);
const storeysOf = (formula: Formula): number => Math.max(1, ...formula.map(({ storeys }) => storeys));
export const heightOf = (formula: Formula): number => Math.round(HEIGHT.base + HEIGHT.storey * storeysOf(formula));
const nodes = (formula: Formula): XmlComponent[] => formula.map(({ node }) => node);

/** With no font of its own, a run takes Word's font for mathematics, or the paragraph's if it is normal text. */
const run = (text: string, width: number, ...properties: XmlComponent[]): Formula => [
  { node: element('m:r', ...properties, new TextElement('m:t', text)), width, storeys: 1 },
];

/** A letter, a figure or an operator, which Word spaces and slopes by its own rules. */
export const sign = (text: string): Formula =>
  run(text, textWidth(text, SIZE) * MATH_SCALE + (/^[=+−⋅≤≥]$/.test(text) ? OPERATOR_SPACE : 0));

/** Units, subscripts and punctuation, as normal text. */
export const upright = (text: string): Formula =>
  run(text.replace(/ /g, '\u00a0'), textWidth(text, SIZE), element('m:rPr', element('m:nor')));

/** A figure with its unit, and the mark that ends the line. */
export const measure = (w: Words, figure: string, unit: string, end: string): Formula => [
  ...sign(figure),
  ...upright(w.withUnit('', unit) + end),
];

/** A symbol's letter. LibreOffice would set a Greek one, as normal text, to the left of its fraction. */
function set(text: string): Formula {
  if (!/^[α-ω]$/.test(text)) return slopes(text) ? sign(text) : upright(text);
  return run(text, textWidth(text, SIZE) * MATH_SCALE, element('m:rPr', setting('m:sty', 'p')));
}

export function variable(w: Words, name: string): Formula {
  const [base, subscript] = symbolParts(w, name);
  const [, limited] = /^\[(.+)\]$/.exec(base) ?? [];
  const letter = limited ? [...upright('['), ...set(limited), ...upright(']')] : set(base);
  if (!subscript) return letter;
  const index = upright(subscript);
  const node = new MathSubScript({ children: nodes(letter), subScript: nodes(index) });
  return [{ node, width: breadthOf(letter) + 0.75 * breadthOf(index), storeys: 1 }];
}

function enclosed(inner: Formula, open = '(', close = ')'): Formula {
  const marks = element('m:dPr', setting('m:begChr', open), setting('m:endChr', close));
  const node = element('m:d', marks, element('m:e', ...nodes(inner)));
  return [{ node, width: breadthOf(inner) + BRACKETS, storeys: storeysOf(inner) }];
}

const fraction = (above: Formula, below: Formula): Formula => [
  {
    node: new MathFraction({ numerator: nodes(above), denominator: nodes(below) }),
    width: Math.max(breadthOf(above), breadthOf(below)) + OPERATOR_SPACE / 2,
    storeys: storeysOf(above) + storeysOf(below),
  },
];

function root(inner: Formula): Formula {
  const node = new MathRadical({ children: nodes(inner) });
  return [{ node, width: breadthOf(inner) + BRACKETS, storeys: storeysOf(inner) + ROOT_STOREYS }];
}

function raised(base: Formula, power: Formula): Formula {
  const node = new MathSuperScript({ children: nodes(base), superScript: nodes(power) });
  return [{ node, width: breadthOf(base) + 0.75 * breadthOf(power), storeys: storeysOf(base) }];
}

export const degrees = (figure: string): Formula => [...sign(figure), ...upright('°')];

const OPERATORS: Record<string, string> = { '*': '⋅', '-': '−' };

/** A step's formula, with `put` deciding what stands for each variable: its symbol, or its figure. */
export function typeset(w: Words, formula: string, put: (name: string) => Formula): Formula {
  // A fraction's bar does the work of brackets.
  const bare = (node: Expression): Formula => print(node.kind === 'brackets' ? node.inner : node);
  function call(name: string, args: Formula[]): Formula {
    const [first = [], second = []] = args;
    if (name === 'sqrt') return root(first);
    if (name === 'pow') return raised(first, second);
    if (name === 'abs') return enclosed(first, '|', '|');
    return [...upright(name), ...enclosed(args.flatMap((arg, i) => [...(i > 0 ? upright('; ') : []), ...arg]))];
  }
  function print(node: Expression): Formula {
    if (node.kind === 'number') return (node.degrees ? degrees : sign)(w.exact(node.value));
    if (node.kind === 'variable') return node.name === 'pi' ? sign('π') : put(node.name);
    if (node.kind === 'brackets') return enclosed(print(node.inner));
    if (node.kind === 'call') return call(node.name, node.args.map(print));
    if (node.operator === '/') return fraction(bare(node.left), bare(node.right));
    return [...print(node.left), ...sign(OPERATORS[node.operator] ?? node.operator), ...print(node.right)];
  }
  return print(parseFormula(formula));
}

export const equal = (...sides: Formula[]): Formula =>
  sides.flatMap((side, i) => (i > 0 ? [...sign('='), ...side] : side));

/** An equation on a line of its own, where Word sets fractions at full size. */
export const display = (formula: Formula): XmlComponent =>
  element('m:oMathPara', new OfficeMath({ children: nodes(formula) }));
