// Two figures that are the ends of one range: "от 8 до 10 ч", "−30…+35 °C", "с 8 до 20 часов".
import type { Item } from './items.js';
import type { Measure } from './measures.js';

function signed(items: Item[], measure: Measure): number {
  const value = measure.values[0] ?? 0;
  return /[\s.]-$/.test(items[measure.first]?.gap ?? '') ? -Math.abs(value) : value;
}

/** A temperature's range is its warm end, which is the one that heats a reducer. Any other is left to be asked about. */
export function joinRanges(items: Item[], measures: Measure[]): Measure[] {
  return measures.filter((to, k) => {
    const from = measures[k - 1];
    const quantity = to.quantity ?? from?.quantity;
    if (!from || !quantity || to.name || (from.quantity ?? quantity) !== quantity) return true;
    const isWorded = to.first === from.last + 2 && /^(до|to)$/i.test(items[from.last + 1]?.text ?? '');
    const isDotted = to.first === from.last + 1 && /\.\.|÷/.test(items[to.first]?.gap ?? '');
    if (!isWorded && !isDotted) return true;
    const [low, high] = [from.values[0] ?? 0, to.values[0] ?? 0];
    // "с 1500 до 47 об/мин" gives two speeds; no reducer takes 50 to 40.
    if (quantity === 'speed' && (high < low || high > 1.5 * low)) return true;
    const opener = items[from.first - 1];
    const isClock = quantity === 'hours' && high <= 24 && opener !== undefined && /^(с|from)$/i.test(opener.text);
    const hasUnit = to.last > to.first;
    Object.assign(from, {
      values:
        quantity === 'temperature'
          ? [Math.max(signed(items, from), signed(items, to))]
          : isClock
            ? [(high - low + 24) % 24 || 24, high]
            : [low, high],
      quantity,
      scale: hasUnit ? to.scale : from.scale,
      last: to.last,
      items: [...from.items, ...to.items, ...(isClock ? [opener] : [])],
    });
    return false;
  });
}
