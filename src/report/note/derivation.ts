import { type Step, unitOf } from '../../core/explain/index.js';
import { cellReasons, formulaText, stepFigure, symbolText, variableName } from '../symbols.js';
import { capitalize, type Words } from '../words.js';
import { phrase, type Span, symbol } from './text.js';
import { equal, type Formula, measure, sign, typeset, upright, variable } from './word/math.js';
import type { Writer } from './writer.js';

/** Characters of a formula, without its spaces and denominators, that fit on a line beside its number. */
const LINE_LENGTH = 42;

/** "T₂ = 400 Н·м". */
export const stated = (w: Words, name: string, value: number): Span[] => [
  ...symbol(w, name),
  ` = ${w.withUnit(stepFigure(w, value), unitOf(name))}`,
];

/** Splits steps into the parts of a chapter. A step that no part names goes with the one before it. */
export function byPart<Part extends string>(steps: Step[], parts: [Part, RegExp][]): (part: Part) => Step[] {
  let current = parts[0]?.[0];
  const owners = steps.map((step) => {
    current = parts.find(([, symbols]) => symbols.test(step.symbol))?.[0] ?? current;
    return current;
  });
  return (part) => steps.filter((_, i) => owners[i] === part);
}

/** Writes out steps. A symbol is explained where it first appears, and not again. */
export class Derivation {
  private readonly explained = new Set<string>();
  private readonly w: Words;

  constructor(
    readonly out: Writer,
    private readonly steps: Step[],
  ) {
    this.w = out.w;
  }

  /** The variable's name, marking it as explained. */
  introduce(name: string): string {
    this.explained.add(name);
    return this.w.find(`note-sym-${name}`) ?? variableName(this.w, name, this.steps);
  }

  /** The legend's lines for those of `inputs` that are new. */
  legendOf(inputs: Record<string, number>): Span[][] {
    return Object.entries(inputs)
      .filter(([name]) => !this.explained.has(name))
      .map(([name, value]) => [
        ...symbol(this.w, name),
        ` – ${this.introduce(name)}, `,
        ...stated(this.w, name, value),
      ]);
  }

  /** Why a figure that was not computed has its value. */
  private ground({ source, own, meaning }: Step): string {
    if (own) return this.w.t('note-own');
    if (meaning === 'efficiency-reducer') return this.w.t('note-of-reducer');
    return source ? cellReasons(this.w, source).join(', ') : this.w.t('note-common');
  }

  private reading(step: Step): void {
    const ground = this.ground(step);
    this.out.paragraph([
      `${capitalize(this.introduce(step.symbol))} `,
      ...stated(this.w, step.symbol, step.value),
      `${ground && ` (${ground})`}${step.source ? ` ${this.out.cite(step.source)}` : ''}.`,
    ]);
  }

  /** The formula, its new symbols, the numbers put in and the result. */
  equation({ symbol: name, formula = '', inputs = {}, value, unit }: Step, end = '.'): void {
    const { w, out } = this;
    const figure = (input: string): string => stepFigure(w, inputs[input] ?? 0);
    const outcome = w.withUnit(stepFigure(w, value), unit);
    const left = (): Formula => variable(w, name);
    const symbolic = typeset(w, formula, (input) => variable(w, input));
    const numeric = formula in inputs ? [] : [typeset(w, formula, (input) => sign(figure(input)))];
    const result = measure(w, stepFigure(w, value), unit, end);

    const legend = this.legendOf(inputs);
    const plain = [(input: string) => symbolText(w, input), figure].map((put) => formulaText(w, formula, put));
    // A fraction is no wider than its numerator.
    const length = plain.map((text) => text.split(' / ')[0]?.replace(/ /g, '')).join('').length + outcome.length;
    if (legend.length === 0 && length + symbolText(w, name).length <= LINE_LENGTH) {
      out.numberedFormula(equal(left(), symbolic, ...numeric, result));
      return;
    }
    out.numberedFormula([...equal(left(), symbolic), ...upright(legend.length > 0 ? ',' : ';')], true);
    out.legend(legend);
    out.formula(equal(left(), ...numeric, result));
  }

  write(steps: Step[]): void {
    for (const step of steps) {
      if (!step.formula) this.reading(step);
      else {
        this.out.paragraph(`${capitalize(this.introduce(step.symbol))}:`, true);
        this.equation(step);
      }
    }
  }

  /** Factors, each with the cell that it was read from. `id` is the message of the table. */
  factorTable(id: string, factors: Step[]): void {
    const { w, out } = this;
    out.paragraph(phrase(w, `${id}.lead`, { table: out.next('Table') }));
    out.table(
      w.t(id),
      [
        { title: w.t('note-column-quantity'), share: 33 },
        { title: w.t('note-column-value'), share: 17, centred: true },
        { title: w.t('note-column-ground'), share: 33 },
        { title: w.t('note-column-source'), share: 17, centred: true },
      ],
      factors.map((step) => [
        capitalize(this.introduce(step.symbol)),
        stated(w, step.symbol, step.value),
        this.ground(step) || w.t('note-recommended'),
        step.source ? out.cite(step.source) : '–',
      ]),
    );
  }
}
