// Formulas as Word's own equations (OMML).
import { BuilderElement, MathFraction, MathSubScript, Math as OfficeMath, XmlComponent } from 'docx';
import { type Expression, parseFormula } from '../../../core/explain/index.js';
import { symbolParts } from '../../symbols.js';
import type { Words } from '../../words.js';
import { slopes } from '../text.js';
import { BODY_SIZE, FONT } from './styles.js';

export type Formula = XmlComponent[];

const element = (name: string, ...children: XmlComponent[]): XmlComponent => new BuilderElement({ name, children });
const setting = (name: string, value: string, key = 'm:val'): XmlComponent =>
  new BuilderElement<{ value: string }>({ name, attributes: { value: { key, value } } });

class MathText extends XmlComponent {
  constructor(text: string) {
    super('m:t');
    this.root.push(text);
  }
}

function run(text: string, font: string, ...properties: XmlComponent[]): XmlComponent {
  const fonts = new BuilderElement<{ ascii: string; hAnsi: string }>({
    name: 'w:rFonts',
    attributes: { ascii: { key: 'w:ascii', value: font }, hAnsi: { key: 'w:hAnsi', value: font } },
  });
  return element(
    'm:r',
    ...properties,
    element('w:rPr', fonts, setting('w:sz', `${BODY_SIZE}`, 'w:val')),
    new MathText(text),
  );
}

/** A letter, a figure or an operator, which Word spaces and slopes by its own rules. */
export const sign = (text: string): Formula => [run(text, 'Cambria Math')];

/** Units, subscripts and punctuation, as normal text. */
export const upright = (text: string): Formula => [
  run(text.replace(/ /g, '\u00a0'), FONT, element('m:rPr', element('m:nor'))),
];

/** A figure with its unit, and the mark that ends the line. */
export const measure = (w: Words, figure: string, unit: string, end: string): Formula => [
  ...sign(figure),
  ...upright(w.withUnit('', unit) + end),
];

export function variable(w: Words, name: string): Formula {
  const [base, subscript] = symbolParts(w, name);
  const letter = slopes(base) ? sign(base) : upright(base);
  return subscript ? [new MathSubScript({ children: letter, subScript: upright(subscript) })] : letter;
}

function enclosed(inner: Formula, open = '(', close = ')'): Formula {
  return [
    element('m:d', element('m:dPr', setting('m:begChr', open), setting('m:endChr', close)), element('m:e', ...inner)),
  ];
}

const OPERATORS: Record<string, string> = { '*': '⋅', '-': '−' };

/** A step's formula, with `put` deciding what stands for each variable: its symbol, or its figure. */
export function typeset(w: Words, formula: string, put: (name: string) => Formula): Formula {
  // A fraction's bar does the work of brackets.
  const bare = (node: Expression): Formula => print(node.kind === 'brackets' ? node.inner : node);
  function print(node: Expression): Formula {
    if (node.kind === 'number') return sign(w.exact(node.value));
    if (node.kind === 'variable') return node.name === 'pi' ? sign('π') : put(node.name);
    if (node.kind === 'brackets') return enclosed(print(node.inner));
    if (node.kind === 'call') {
      const args = node.args.flatMap((arg, i) => [...(i > 0 ? upright('; ') : []), ...print(arg)]);
      return node.name === 'abs' ? enclosed(args, '|', '|') : [...upright(node.name), ...enclosed(args)];
    }
    if (node.operator === '/') return [new MathFraction({ numerator: bare(node.left), denominator: bare(node.right) })];
    return [...print(node.left), ...sign(OPERATORS[node.operator] ?? node.operator), ...print(node.right)];
  }
  return print(parseFormula(formula));
}

export const equal = (...sides: Formula[]): Formula =>
  sides.flatMap((side, i) => (i > 0 ? [...sign('='), ...side] : side));

/** An equation on a line of its own, where Word sets fractions at full size. */
export const display = (formula: Formula): XmlComponent =>
  element('m:oMathPara', new OfficeMath({ children: formula }));
