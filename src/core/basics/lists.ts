const isList = <U>(some: U | readonly U[]): some is readonly U[] => Array.isArray(some);

/** `Array.prototype.flatMap`, which Node runs many times slower than this loop. For hot paths. */
export function flatMap<T, U>(items: readonly T[], make: (item: T, index: number) => U | readonly U[]): U[] {
  const made: U[] = [];
  let index = 0;
  for (const item of items) {
    const some = make(item, index++);
    if (isList(some)) for (const one of some) made.push(one);
    else made.push(some);
  }
  return made;
}
