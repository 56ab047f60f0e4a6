// The steps of a calculation in words: symbols, formulas and the cells that figures were read from.

import { findSeries } from '../core/catalog/index.js';
import {
  type Cell,
  type Correction,
  type Expression,
  parseFormula,
  type Source,
  type Step,
} from '../core/explain/index.js';
import type { Words } from './words.js';

const SUBSCRIPTS = '₀₁₂₃₄₅₆₇₈₉';

function symbolMessage(w: Words, variable: string, part = ''): string | undefined {
  const [, stem, index] = /^(\w+_)(\d+)$/.exec(variable) ?? [];
  if (!stem || !index) return w.find(`sym-${variable}${part}`);
  const isMotor = index === '0';
  return w.find(`sym-${stem}${part}`, {
    index: isMotor ? w.t('motor-shaft') : index,
    shaft: isMotor ? w.t('motor-shaft.name') : index,
  });
}

/** A variable as it is printed: its letter and its subscript. */
export function symbolParts(w: Words, variable: string): [base: string, subscript: string] {
  const [base = '', subscript = ''] = (symbolMessage(w, variable) ?? variable.replace(/^K(?=\d)/, 'K_')).split('_');
  return [base, subscript];
}

/** A variable in plain text. */
export function symbolText(w: Words, variable: string): string {
  const [base, subscript] = symbolParts(w, variable);
  return base + subscript.replace(/^\d/, (digit) => SUBSCRIPTS[Number(digit)] ?? digit);
}

/** What a variable stands for. A factor's name comes from its own step, as methods use the same symbols differently. */
export function variableName(w: Words, variable: string, steps: readonly Step[]): string {
  const meaning = steps.find((step) => step.symbol === variable)?.meaning;
  return meaning ? w.t(`factor-${meaning}`) : (symbolMessage(w, variable, '.name') ?? variable);
}

/** A step's figure: four digits, so that the next step can be repeated by hand. */
export const stepFigure = (w: Words, value: number): string => w.num(value, 4);

const OPERATORS: Record<string, string> = { '*': '·', '-': '−' };

/** A formula with `variable` deciding what stands for each variable: its symbol, or its figure. */
export function formulaText(w: Words, formula: string, variable: (name: string) => string): string {
  function print(node: Expression): string {
    if (node.kind === 'number') return w.exact(node.value) + (node.degrees ? '°' : '');
    if (node.kind === 'variable') return node.name === 'pi' ? 'π' : variable(node.name);
    if (node.kind === 'brackets') return `(${print(node.inner)})`;
    if (node.kind === 'call' && node.name === 'pow') return `${node.args.slice(0, 1).map(print)}²`;
    if (node.kind === 'call' && node.name === 'sqrt') return `√(${node.args.map(print)})`;
    if (node.kind === 'call')
      return node.name === 'abs' ? `|${node.args.map(print)}|` : `${node.name}(${node.args.map(print).join('; ')})`;
    return `${print(node.left)} ${OPERATORS[node.operator] ?? node.operator} ${print(node.right)}`;
  }
  return print(parseFormula(formula));
}

/** A book's short name, or its `.full` entry for a list of sources. */
export function bookName(w: Words, book: Source['book'], part: '' | '.full' = ''): string {
  const [, id] = /^series:(.*)$/.exec(book) ?? [];
  if (id === undefined) return w.t(`book-${book}${part}`);
  const { origin, reference = origin } = findSeries(id) ?? {};
  return w.pick(part ? reference : origin) ?? w.t('source-series', { series: id });
}

export function sourceText(w: Words, { book, table }: Source, name = bookName(w, book)): string {
  if (table === '-') return name;
  if (table.startsWith('p. ')) return w.t('source-pages', { book: name, pages: table.slice('p. '.length) });
  return w.t(table.startsWith('§') ? 'source-section' : 'source-table', { book: name, table });
}

/** Why this cell: its row and column in words. */
export function cellReasons(w: Words, { row, column, interpolated }: Cell): string[] {
  const keys = Object.entries({ ...row, ...column }).map(([axis, key]) => {
    const value = typeof key === 'number' ? w.exact(key) : w.decimals(key);
    return w.find(`axis-${axis}`, { value }) ?? w.t(`value-${axis}-${key}`);
  });
  return interpolated ? [...keys, w.t('source-interpolated')] : keys;
}

/** The place on one axis of the cell that a step was read from. */
export const cellKey = (step: Step | undefined, axis: string): string | number | undefined =>
  ({ ...step?.source?.row, ...step?.source?.column })[axis];

/** Where a figure that was not computed came from. */
export function originText(w: Words, { source, own, meaning, reserve }: Step): string {
  if (reserve) return w.t(`reserve-${reserve}`);
  if (own) return w.t('source-own');
  if (!source) return w.t(meaning === 'efficiency-reducer' ? 'source-reducer' : 'source-common');
  return [sourceText(w, source), cellReasons(w, source).join(', ')].filter(Boolean).join(': ');
}

export function correctionText(w: Words, correction: Correction): string {
  const figure = (text: string): string => w.decimals(text.replace('..', '…'));
  return w.t('correction', {
    source: sourceText(w, correction),
    column: w.t('correction-column', {
      column: correction.column === '-' ? 'heading' : /^\d/.test(correction.column) ? 'cell' : correction.column,
    }),
    printed: figure(correction.printed),
    used: figure(correction.used),
    reason: w.t(`correction-${correction.reason}`),
  });
}

const NUMERALS = ['I', 'II', 'III', 'IV', 'V', 'VI', 'VII', 'VIII', 'IX', 'X', 'XI', 'XII'];

/** A shaft's number, as schemes give it. */
export const roman = (number: number): string => NUMERALS[number - 1] ?? `${number}`;
