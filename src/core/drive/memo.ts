import { remembered } from '../basics/index.js';

/** A cache that lasts as long as the object that its values belong to. */
export function memo<Value>(): (owner: object, key: unknown, make: () => Value) => Value {
  const owners = new WeakMap<object, Map<unknown, Value>>();
  return (owner, key, make) => {
    let values = owners.get(owner);
    if (!values) {
      values = new Map();
      owners.set(owner, values);
    }
    return remembered(values, key, make);
  };
}

/**
 * As `memo`, for owners that come one after another and are soon dropped: only the latest one's values are kept.
 * A weak map would carry every such owner's values into the old heap, where they are slow to collect.
 */
export function memoOfLatest<Value>(): (owner: object, key: unknown, make: () => Value) => Value {
  let latest: object | undefined;
  let values = new Map<unknown, Value>();
  return (owner, key, make) => {
    if (owner !== latest) {
      latest = owner;
      values = new Map();
    }
    return remembered(values, key, make);
  };
}

/** `score`, worked out once for each item: a sort compares each many times. */
export function onceEach<Item>(score: (item: Item) => number): (item: Item) => number {
  const scores = new Map<Item, number>();
  return (item) => remembered(scores, item, score);
}
