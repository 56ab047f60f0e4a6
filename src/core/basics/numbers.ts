/** N·m = 9550 · kW / rpm, as the books round 30000/π. */
const TORQUE_CONSTANT = 9550;

const FLOAT_NOISE = 1e-9;

/** `demand ≤ limit`, without letting binary rounding fail an exact tie. */
export function within(demand: number, limit: number): boolean {
  return demand <= limit * (1 + FLOAT_NOISE);
}

/** To two decimals, half up, as coefficients are rounded by hand. */
export function roundCoefficient(value: number): number {
  return Math.round(value * 100 + FLOAT_NOISE) / 100;
}

/** Down to three significant digits, so that a quoted limit still passes when it is typed back. */
export function roundDown(value: number): number {
  const scale = 10 ** Math.max(0, 2 - Math.floor(Math.log10(value)));
  return Math.floor(value * scale + FLOAT_NOISE) / scale;
}

/** The first of `values` that is nearest to `target`. */
export function nearest(values: readonly number[], target: number): number {
  let best = values[0] ?? Number.NaN;
  let least = Math.abs(best - target);
  for (let i = 1; i < values.length; i++) {
    const value = values[i] ?? best;
    if (Math.abs(value - target) < least - FLOAT_NOISE) {
      best = value;
      least = Math.abs(value - target);
    }
  }
  return best;
}

export const torqueOf = (power: number, speed: number): number => (TORQUE_CONSTANT * power) / speed;
export const powerOf = (torque: number, speed: number): number => (torque * speed) / TORQUE_CONSTANT;

/** Without the noise that converting a unit leaves in the last digits. */
export const tidy = (value: number): number => (Number.isInteger(value) ? value : Number(value.toPrecision(10)));

const POWERS_OF_TEN = Array.from({ length: 16 }, (_, power) => Number(`1e${power}`));

/** `Number(value.toPrecision(digits))`, which is slow, and so is left to decide only near ties and extremes. */
export function significant(value: number, digits: number): number {
  const scale = digits <= 6 ? POWERS_OF_TEN[digits - 1 - Math.floor(Math.log10(value))] : undefined;
  if (scale) {
    const rounded = Math.round(value * scale);
    if (Math.abs(value * scale - rounded) < 0.499) return rounded / scale;
  }
  return Number(value.toPrecision(digits));
}
