import type { Expression } from '../../core/explain/index.js';

const OPERATIONS: Record<string, (...args: number[]) => number> = {
  '+': (a = 0, b = 0) => a + b,
  '-': (a = 0, b = 0) => a - b,
  '*': (a = 0, b = 0) => a * b,
  '/': (a = 0, b = 1) => a / b,
  abs: Math.abs,
  min: Math.min,
  max: Math.max,
  sqrt: Math.sqrt,
  pow: Math.pow,
  sin: (degrees = 0) => Math.sin((degrees * Math.PI) / 180),
};

/** What a calculator makes of a formula. */
export function evaluate(node: Expression, inputs: Record<string, number>): number {
  if (node.kind === 'number') return node.value;
  if (node.kind === 'brackets') return evaluate(node.inner, inputs);
  if (node.kind === 'variable') return node.name === 'pi' ? Math.PI : (inputs[node.name] ?? Number.NaN);
  const [name, args] = node.kind === 'call' ? [node.name, node.args] : [node.operator, [node.left, node.right]];
  const operation = OPERATIONS[name];
  if (!operation) throw new Error(`A note cannot work out "${name}"`);
  return operation(...args.map((arg) => evaluate(arg, inputs)));
}
