/** A step's formula as a tree, for whatever has to typeset it. */
export type Expression =
  | { kind: 'number'; value: number; degrees?: true }
  | { kind: 'variable'; name: string }
  | { kind: 'brackets'; inner: Expression }
  | { kind: 'call'; name: string; args: Expression[] }
  | { kind: 'operation'; operator: string; left: Expression; right: Expression };

/** Parses the `formula` of a step. `pi` comes back as a variable. */
export function parseFormula(formula: string): Expression {
  const tokens = formula.match(/[A-Za-z]\w*|[\d.]+|\S/g) ?? [];
  let position = 0;
  const accept = (...options: string[]): string | undefined =>
    options.includes(tokens[position] ?? '') ? tokens[position++] : undefined;

  function chain(operand: () => Expression, ...operators: string[]): Expression {
    let left = operand();
    for (let operator = accept(...operators); operator; operator = accept(...operators)) {
      left = { kind: 'operation', operator, left, right: operand() };
    }
    return left;
  }
  const sum = (): Expression => chain(() => chain(atom, '*', '/'), '+', '-');

  function closed<T>(inside: T): T {
    if (!accept(')')) throw new Error(`A bracket is not closed in "${formula}"`);
    return inside;
  }

  function atom(): Expression {
    if (accept('(')) return closed({ kind: 'brackets', inner: sum() });
    const token = tokens[position++] ?? '';
    if (/^\d/.test(token)) return { kind: 'number', value: Number(token), ...(accept('°') && { degrees: true }) };
    if (!accept('(')) return { kind: 'variable', name: token };
    const args = [sum()];
    while (accept(',')) args.push(sum());
    return closed({ kind: 'call', name: token, args });
  }

  const tree = sum();
  if (position !== tokens.length) throw new Error(`Cannot read the formula "${formula}"`);
  return tree;
}
