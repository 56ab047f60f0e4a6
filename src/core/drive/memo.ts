/** A cache that lasts as long as the object that its values belong to. */
export function memo<Value>(): (owner: object, key: unknown, make: () => Value) => Value {
  const owners = new WeakMap<object, Map<unknown, Value>>();
  return (owner, key, make) => {
    let values = owners.get(owner);
    if (!values) {
      values = new Map();
      owners.set(owner, values);
    }
    const known = values.get(key);
    if (known !== undefined) return known;
    const value = make();
    values.set(key, value);
    return value;
  };
}

/** `score`, worked out once for each item: a sort compares each many times. */
export function onceEach<Item>(score: (item: Item) => number): (item: Item) => number {
  const scores = new Map<Item, number>();
  return (item) => {
    const value = scores.get(item) ?? score(item);
    scores.set(item, value);
    return value;
  };
}
