import { extended } from '../basics/index.js';
import type { Reducer } from '../catalog/index.js';
import type { Step, Trace } from '../explain/index.js';
import { type Duty, REGIME_KEYS } from './duty.js';
import type { FactorRule, Method } from './method.js';
import type { Factors } from './types.js';

export interface ServiceFactor {
  factors: Factors;
  /** The product, capped; or the user's least, if that is greater. */
  value: number;
}

/** Among the products, the key of the least one. */
const LEAST = -1;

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

  private rules({ series: { type } }: Reducer): readonly FactorRule[] {
    const { factors } = this.method;
    return this.method.types.length === 1 ? factors : factors.filter(({ only = type }) => only === type);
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

  /** No size of this reducer's series gets a smaller service factor. */
  least(reducer: Reducer): number {
    const floor = (rule: FactorRule, earlier: Factors): number =>
      rule.byReducer
        ? (this.duty.request.factors?.[rule.key] ?? Math.min(1, rule.table.least()))
        : this.value(rule, reducer, earlier);
    const least = this.products.get(LEAST) ?? this.multiply(reducer, floor);
    this.products.set(LEAST, least);
    return least.value;
  }

  private multiply(reducer: Reducer, read?: (rule: FactorRule, earlier: Factors) => number): ServiceFactor {
    const factors: Factors = {};
    let product = 1;
    for (const rule of this.rules(reducer)) {
      const value = read ? read(rule, factors) : this.value(rule, reducer, factors);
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

const readAlike = (a: Duty, b: Duty): boolean =>
  REGIME_KEYS.every((key) => a[key] === b[key]) &&
  a.request.minServiceFactor === b.request.minServiceFactor &&
  a.request.factors === b.request.factors;

const latest = new Map<Method, FactorReader>();

/** A reader that shares the last one's readings if its conditions are the same, as a card's remedies and a sheet's rows mostly are. */
export function sharingReader(method: Method, duty: Duty): FactorReader {
  const last = latest.get(method);
  const reader = new FactorReader(method, duty, last && readAlike(last.duty, duty) ? last : undefined);
  latest.set(method, reader);
  return reader;
}
