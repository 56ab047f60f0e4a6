import { type Step, unitOf } from '../../core/explain/index.js';
import { cellReasons, variableName } from '../symbols.js';
import { capitalize, type Words } from '../words.js';
import { phrase, type Span, symbol } from './text.js';
import { breadthOf, degrees, equal, type Formula, measure, sign, typeset, upright, variable } from './word/math.js';
import { NUMBER_WIDTH, TEXT_WIDTH } from './word/sheet.js';
import type { Writer } from './writer.js';

/** Splits steps into the parts of a chapter. A step that no part names goes with the one before it. */
export function byPart<Part extends string>(steps: Step[], parts: [Part, RegExp][]): (part: Part) => Step[] {
  let current = parts[0]?.[0];
  const owners = steps.map((step) => {
    current = parts.find(([, symbols]) => symbols.test(step.symbol))?.[0] ?? current;
    return current;
  });
  return (part) => steps.filter((_, i) => owners[i] === part);
}

/** Writes out steps, with their figures as the note rounds them. A symbol is explained where it first appears. */
export class Derivation {
  private readonly explained = new Set<string>();
  private readonly w: Words;

  constructor(
    readonly out: Writer,
    readonly steps: Step[],
    /** Names that this chapter gives to variables, in place of their usual ones. */
    private readonly names: Record<string, string> = {},
  ) {
    this.w = out.w;
  }

  /** The variable's name, marking it as explained. */
  introduce(name: string): string {
    this.explained.add(name);
    return this.names[name] ?? variableName(this.w, name, this.steps);
  }

  /** The printed figure of a variable whose exact value is `value`. */
  figure(name: string, value: number): string {
    return this.w.exact(this.out.rounding.figure(name, value, this.steps));
  }

  /** "T₂ = 400 Н·м". */
  stated(name: string, value: number): Span[] {
    return [...symbol(this.w, name), ` = ${this.w.withUnit(this.figure(name, value), unitOf(name))}`];
  }

  /** "момент на выходном валу T₂ = 400 Н·м". */
  named(name: string, value: number): [string, ...Span[]] {
    const text = this.introduce(name);
    // A clause that a comma opens is closed before the symbol.
    return [`${text}${text.includes(',') ? ',' : ''} `, ...this.stated(name, value)];
  }

  /** The legend's lines for those of `inputs` that are new. */
  legendOf(inputs: Record<string, number>): Span[][] {
    return Object.entries(inputs)
      .filter(([name]) => !this.explained.has(name))
      .map(([name, value]) => [...symbol(this.w, name), ` – ${this.introduce(name)}, `, ...this.stated(name, value)]);
  }

  /** Why a figure that was not computed has its value. */
  ground({ source, own, meaning, reserve }: Step): string {
    if (reserve) return this.w.t(`reserve-${reserve}`);
    if (own) return this.w.t('note-own');
    if (meaning === 'efficiency-reducer') return this.w.t('note-catalogued');
    if (!source) return this.w.t('note-common');
    // A rating names its size before its ratio and speed.
    const size = source.column?.size;
    return cellReasons(this.w, size ? { ...source, row: { size, ...source.row } } : source).join(', ');
  }

  /** The citation of a step's source. What is common knowledge has none. */
  citation({ source }: Step): string {
    return source && source.book !== 'course-values' ? this.out.cite(source) : '';
  }

  private reading(step: Step): void {
    const ground = this.ground(step);
    const [name, ...stated] = this.named(step.symbol, step.value);
    this.out.paragraph([
      capitalize(name),
      ...stated,
      `${ground && ` (${ground})`} ${this.citation(step)}`.trimEnd(),
      '.',
    ]);
  }

  /** The formula, its new symbols, the numbers put in and the result. */
  equation(step: Step, end = '.'): void {
    const { w, out } = this;
    const { symbol: name, formula = '', inputs = {}, value, unit } = out.rounding.step(step);
    const left = (): Formula => variable(w, name);
    const symbolic = typeset(w, formula, (input) => variable(w, input));
    const put = (input: string): Formula => (unitOf(input) === '°' ? degrees : sign)(w.exact(inputs[input] ?? 0));
    const numeric = formula in inputs ? [] : [typeset(w, formula, put)];
    const result = measure(w, w.exact(value), unit, end);
    const legend = this.legendOf(step.inputs ?? {});

    out.mark(step);
    const whole = equal(left(), symbolic, ...numeric, result);
    const worked = equal(left(), ...numeric, result);
    const head = [...equal(left(), symbolic), ...upright(legend.length > 0 ? ',' : ';')];
    if (legend.length === 0 && breadthOf(whole) <= TEXT_WIDTH - NUMBER_WIDTH) out.equation(whole);
    else if (breadthOf(worked) <= TEXT_WIDTH) out.equation(head, legend, [worked]);
    // The sign at which a line is broken is repeated on the next.
    else
      out.equation(head, legend, [
        [...equal(left(), ...numeric), ...upright(' =')],
        [...upright('= '), ...result],
      ]);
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
        { title: w.t('note-column-value'), share: 16, centred: true },
        { title: w.t('note-column-ground'), share: 34 },
        { title: w.t('note-column-source'), share: 17, centred: true },
      ],
      factors.map((step) => [
        capitalize(this.introduce(step.symbol)),
        this.stated(step.symbol, step.value),
        this.ground(step) || w.t('note-recommended'),
        this.citation(step) || '–',
      ]),
    );
  }
}
