// The words of a student's working that are left once their named figures are taken. They never change the variant.
import { type Reading, readText } from '../text/index.js';

const FACTOR = '(?<![\\p{L}\\d·∙⋅*×])[KК] ?(?:[1-8]|пв|рев|э)';
const SHARED = new RegExp(`((?:${FACTOR}(?: ?= ?|, ?| и ))+${FACTOR}) ?= ?(\\d+(?:[.,]\\d+)?)`, 'giu');
const SPAN = /(?<![\p{L}\d])[KК]([1-7]) ?(?:…|\.\.\.?|[-–—]) ?[KК]([2-8])(?= ?=)/giu;
const VALUED = new RegExp(`${FACTOR} ?[=:≈]? ?\\d+(?:[.,]\\d+)?`, 'giu');

const isFactor = (key: unknown): boolean => `${key}`.startsWith('factors.');

/** «K1=K2=K3=1», «K1, K2 = 1» and «K1…K5=1», with the value after each name. */
export const spreadFactors = (text: string): string =>
  text
    .replace(SPAN, (all, from: string, to: string) =>
      from < to
        ? Array.from({ length: Number(to) - Number(from) + 1 }, (_, i) => `K${Number(from) + i}`).join('=')
        : all,
    )
    .replace(SHARED, (all, names: string, value: string, at: number, whole: string) =>
      // In «Kэ = K1·K2, K3 = 1» the list starts inside a formula.
      /[·∙⋅*×] ?$/.test(whole.slice(0, at))
        ? all
        : names
            .split(/[=,]| и /)
            .map((name) => `${name.trim()}=${value}`)
            .join(', '),
    );

function saysMore(clause: string): boolean {
  const { values, doubts, errors, unread } = readText(clause, { kind: 'select' });
  const keys = [...Object.keys(values), ...errors.map(({ field }) => field)];
  return keys.some((key) => !isFactor(key)) || doubts.length > 0 || unread.some((piece) => /\d/.test(piece));
}

/** The variant's reading, with the factors of the working. Whatever else the working states is quoted as unread. */
export function withWorking(variant: Reading, working: string): Reading {
  const { values, errors } = readText(working, { kind: 'select' });
  const factors = Object.entries(values).filter(([key]) => isFactor(key));
  const clauses = working
    .replace(VALUED, ';')
    .split(/[;\n]|[,.](?!\d)/)
    .flatMap((clause) => clause.trim() || []);
  return {
    ...variant,
    values: { ...variant.values, ...Object.fromEntries(factors) },
    errors: [...variant.errors, ...errors.filter(({ field }) => isFactor(field))],
    unread: [...variant.unread, ...clauses.filter(saysMore)],
  };
}
