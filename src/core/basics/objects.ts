/**
 * `{ ...base, ...more }`. In Node 20 a spread that more keys follow gives each object a shape of its own, which is slow
 * to make and slows all that reads it. For hot paths, and for what they read.
 */
export const extended = <Base extends object, More extends object>(base: Base, more: More): Base & More =>
  Object.assign({}, base, more);
