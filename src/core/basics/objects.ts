/**
 * `{ ...base, ...more }`. In Node 20 a spread that more keys follow gives each object a shape of its own, which is slow
 * to make and slows all that reads it. For hot paths, and for what they read.
 */
export const extended = <Base extends object, More extends object>(base: Base, more: More): Base & More =>
  Object.assign({}, base, more);

/** The value kept under `key`, which is made on first use. */
export function remembered<Key, Value>(values: Map<Key, Value>, key: Key, make: (key: Key) => Value): Value {
  const known = values.get(key);
  if (known !== undefined) return known;
  const value = make(key);
  values.set(key, value);
  return value;
}
