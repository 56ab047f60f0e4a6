// Figures that may lie anywhere between two values, as rounding and a free choice of efficiency leave them.

export interface Span {
  low: number;
  /** The likeliest. */
  value: number;
  high: number;
}

/** A figure as the student's own earlier ones give it, and as it would be without their slips. */
export interface Figure {
  own: Span;
  sound: Span;
}

export const clamp = (value: number, { low, high }: Omit<Span, 'value'>): number =>
  Math.min(Math.max(value, low), high);

export const spanOf = (value: number, ...others: number[]): Span => ({
  low: Math.min(value, ...others),
  value,
  high: Math.max(value, ...others),
});

/** `value`, or anything between it and the others. */
export function known(value: number, ...others: number[]): Figure {
  const span = spanOf(value, ...others);
  return { own: span, sound: span };
}

const combined =
  (join: (a: Span, b: Span) => Span) =>
  (first: Figure, ...rest: Figure[]): Figure =>
    rest.reduce((a, b) => ({ own: join(a.own, b.own), sound: join(a.sound, b.sound) }), first);

export const times = combined((a, b) => spanOf(a.value * b.value, a.low * b.low, a.high * b.high));
export const over = combined((a, b) => spanOf(a.value / b.value, a.low / b.high, a.high / b.low));

/** The first, widened to take in the others. */
export const either = combined((a, b) => spanOf(a.value, a.low, a.high, b.low, b.high));

/** What two ways to one figure agree on; the first, if a slip has parted them. */
export const both = combined((a, b) => {
  const [low, high] = [Math.max(a.low, b.low), Math.min(a.high, b.high)];
  return low <= high ? { low, value: clamp(b.value, { low, high }), high } : a;
});

/** Through a function that never falls. */
export function through({ own, sound }: Figure, rising: (value: number) => number): Figure {
  const mapped = ({ low, value, high }: Span): Span => spanOf(rising(value), rising(low), rising(high));
  return { own: mapped(own), sound: mapped(sound) };
}
