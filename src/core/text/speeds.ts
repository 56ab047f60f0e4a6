// Figures that are speeds or a ratio by how they stand beside each other.
import { type Item, isIdle, reach } from './items.js';
import type { Measure } from './measures.js';

const isBare = ({ quantity, name }: Measure): boolean => !quantity && !name;
const maybeSpeed = (measure: Measure): boolean => isBare(measure) || measure.quantity === 'speed';

/** "1500/47", "1500 → 47", "1500 47 об/мин", "1:40", and the motor's speed after its power. */
export function joinSpeeds(items: Item[], measures: Measure[]): Measure[] {
  const spent = new Set<Measure>();
  // From the end, so that of "400/1500/47" the last two pair up.
  const paired = new Set<Measure>();
  for (let k = measures.length - 2; k >= 0; k--) {
    const [first, second] = [measures[k], measures[k + 1]];
    if (!first || !second || paired.has(second)) continue;
    const between = reach(items, first.last, 1, isIdle).length;
    const gap = second.first === first.last + 1 + between ? (items[second.first]?.gap ?? '') : undefined;
    const [a, b] = [first.values[0] ?? 0, second.values[0] ?? 0];
    const isTo = between === 1 && /^(к|до|to)$/i.test(items[first.last + 1]?.text ?? '');
    const isStepDown = isTo && first.quantity === 'speed' && !first.side && !first.name && a > 2 * b;
    if (
      gap !== undefined &&
      (/^ ?[:/] ?$/.test(gap) || (isTo && b === 1)) &&
      (a === 1 || b === 1) &&
      isBare(second) &&
      (isBare(first) || first.name === 'ratio')
    ) {
      Object.assign(first, {
        name: 'ratio',
        values: [a * b],
        last: second.last,
        items: [...first.items, ...second.items],
      });
      spent.add(second);
    } else if (gap !== undefined && (/[/→>]/.test(gap) || isStepDown) && maybeSpeed(first) && maybeSpeed(second)) {
      for (const one of [first, second])
        Object.assign(one, { quantity: 'speed', name: undefined, side: undefined, bound: undefined });
      paired.add(first).add(second);
    } else if (
      gap !== undefined &&
      isBare(first) &&
      second.quantity === 'speed' &&
      !second.name &&
      second.last > second.first &&
      !/[,;]/.test(gap)
    ) {
      Object.assign(first, { quantity: 'speed', scale: second.scale });
      paired.add(first).add(second);
    }
  }
  measures.forEach((measure, k) => {
    const before = measures[k - 1];
    // "вход 1500, выход 47" gives speeds by their shafts alone.
    if (
      isBare(measure) &&
      measure.side &&
      measure.side !== 'driven' &&
      (measure.side !== 'motor' || (measure.values[0] ?? 0) > 300)
    )
      measure.quantity = 'speed';
    const followsMotor = before?.side === 'motor' && before.quantity === 'power' && measure.first === before.last + 1;
    if (
      followsMotor &&
      measure.quantity === 'speed' &&
      !measure.side &&
      !paired.has(measure) &&
      (measure.values[0] ?? 0) > 300
    )
      measure.side = 'motor';
  });
  return measures.filter((measure) => !spent.has(measure));
}
