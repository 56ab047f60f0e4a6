import { extended } from '../basics/index.js';
import type { Reducer } from '../catalog/index.js';
import type { Step, Trace } from '../explain/index.js';
import type { Duty } from './duty.js';
import type { FactorRule, Method } from './method.js';
import type { Factors } from './types.js';

export interface ServiceFactor {
  factors: Factors;
  /** The product, capped; or the user's least, if that is greater. */
  value: number;
}

/** Reads one method's factors for one duty. Those that hold for every reducer are read once. */
export class FactorReader {
  private readonly values: Map<FactorRule, number>;
  private readonly steps: Map<FactorRule, Step>;
  private readonly products: Map<number, ServiceFactor>;

  /** `like` reads a duty that differs in speeds and loads alone. No factor depends on those, so its readings are shared. */
  constructor(
    readonly method: Method,
    readonly duty: Duty,
    like?: FactorReader,
  ) {
    this.values = like?.values ?? new Map();
    this.steps = like?.steps ?? new Map();
    this.products = like?.products ?? new Map();
  }

  private rules(reducer: Reducer): FactorRule[] {
    return this.method.factors.filter((rule) => (rule.only ?? reducer.series.type) === reducer.series.type);
  }

  private isByReducer({ series }: Reducer): boolean {
    return this.method.factors.some(({ byReducer, only }) => (only ? only === series.type : byReducer));
  }

  private value(rule: FactorRule, reducer: Reducer, earlier: Factors): number {
    const known = this.duty.request.factors?.[rule.key] ?? this.values.get(rule);
    if (known !== undefined) return known;
    const at = rule.at(this.duty, reducer, earlier);
    const value = at ? rule.table.read(at) : 1;
    if (!rule.byReducer) this.values.set(rule, value);
    return value;
  }

  read(reducer: Reducer): ServiceFactor {
    // Size and worm position are all that a factor takes from a reducer.
    const key = this.isByReducer(reducer) ? reducer.size.centre * 100 + (reducer.design.position ?? 0) : 0;
    const known = this.products.get(key);
    if (known) return known;
    const product = this.multiply(reducer);
    this.products.set(key, product);
    return product;
  }

  private multiply(reducer: Reducer): ServiceFactor {
    const factors: Factors = {};
    let product = 1;
    for (const rule of this.rules(reducer)) {
      const value = this.value(rule, reducer, factors);
      factors[rule.key] = value;
      if (!rule.apart) product *= value;
    }
    const capped = Math.min(product, this.method.cap ?? product);
    return { factors, value: Math.max(capped, this.duty.request.minServiceFactor ?? 0) };
  }

  private step(rule: FactorRule, reducer: Reducer, factors: Factors): Step {
    const known = this.steps.get(rule);
    if (known) return known;
    const step: Step = { symbol: rule.key, value: factors[rule.key] ?? 1, unit: '', meaning: rule.meaning };
    if (this.duty.request.factors?.[rule.key] === undefined) {
      const at = rule.at(this.duty, reducer, factors);
      step.source = at ? rule.table.cell(at) : extended(rule.table.source(), { row: { [rule.meaning]: 'no' } });
    } else step.own = true;
    if (!rule.byReducer) this.steps.set(rule, step);
    return step;
  }

  /** Writes out what `read` found. */
  explain(reducer: Reducer, trace: Trace): void {
    const { factors, value } = this.read(reducer);
    const inputs: Record<string, number> = {};
    let formula = '';
    let product = 1;
    for (const rule of this.rules(reducer)) {
      const step = this.step(rule, reducer, factors);
      trace.steps.push(step);
      if (rule.apart) continue;
      inputs[rule.key] = step.value;
      formula = formula ? `${formula} * ${rule.key}` : rule.key;
      product *= step.value;
    }
    const { cap = product } = this.method;
    if (product > cap) {
      trace.note({ code: 'capped', product, cap });
      formula = `min(${formula}, ${cap})`;
    }
    const Kmin = this.duty.request.minServiceFactor;
    if (Kmin !== undefined) {
      trace.steps.push({ symbol: 'Kmin', value: Kmin, unit: '', own: true });
      formula = `max(${formula}, Kmin)`;
      inputs.Kmin = Kmin;
    }
    trace.computed(this.method.symbols.factor, value, formula, inputs);
  }
}
