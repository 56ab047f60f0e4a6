// Names and shafts that follow their figures: "40 % ПВ", "1500 rpm in, 47 rpm out", "3 кВт на выходе".
import { type Item, isIdle, reach } from './items.js';
import { fits, isCue, type Measure, quantityOf } from './measures.js';

const hasShaft = ({ quantity = 'speed' }: Measure): boolean =>
  ['power', 'speed', 'force', 'radial', 'torque'].includes(quantity);

function tailOf(items: Item[], measure: Measure): Item[] {
  const isFree = (item: Item): boolean => !item.used && (item.role === 'side' || isCue(item));
  // A new line that starts with a capital is a new statement, not the end of a wrapped one.
  const opensLine = ({ gap, text }: Item): boolean => gap.includes('\n') && /^\p{Lu}/u.test(text);
  return reach(items, measure.last, 1, (item) => (isIdle(item) || isFree(item)) && !opensLine(item));
}

function trailingSide(items: Item[], measure: Measure): Item | undefined {
  const side = tailOf(items, measure).find((item) => !isIdle(item) && !measure.items.includes(item));
  // In "400 Нм двигатель 3 кВт" the motor opens the next phrase.
  if (measure.quantity === 'torque' && side?.arg === 'motor' && /(ль|motor|мотор)$/i.test(side.text)) return undefined;
  return side?.role === 'side' && side.arg !== 'machine' && hasShaft(measure) ? side : undefined;
}

/** Whether the shaft word before `next` can be spared by it. */
function canSpare(items: Item[], next: Measure, side: Item, isTrailingStyle: boolean): boolean {
  // "выходной момент 400", "motor power 3": the word opens the next phrase.
  if (side.arg === 'motor' || (next.items.some(({ role }) => role === 'kind') && /(ой|ая|put)$/i.test(side.text)))
    return false;
  const after = items[next.last + 1];
  const isPair = after?.role === 'digits' && /[/→>]/.test(after.gap);
  return (
    isTrailingStyle ||
    isPair ||
    next.name !== undefined ||
    !hasShaft(next) ||
    next.items.some(({ role }) => role === 'kind')
  );
}

/** Between two figures that both need it, a shaft word goes to the second, so that the first is asked about. */
export function readTrailing(items: Item[], measures: Measure[]): void {
  measures.forEach((measure, k) => {
    const cue = tailOf(items, measure).find((item) => isCue(item) && item.role !== 'symbol');
    if (!cue || measure.name || measures[k + 1]?.items.includes(cue) || !fits(cue, measure.quantity)) return;
    if (cue.arg === 'other' && measure.quantity) return;
    // A bare figure does not take the name that stands before the next one: "1500/50 срок службы 5 лет".
    const opensNext = measure.last + tailOf(items, measure).length + 1 === measures[k + 1]?.first;
    const isUnusable = measures[k + 1]?.quantity === 'other';
    if (!measure.quantity && ((opensNext && isUnusable) || /[/→>]/.test(items[measure.first]?.gap ?? ''))) return;
    if (cue.role === 'name') measure.name = cue.arg;
    measure.radial ||= cue.arg === 'radial';
    measure.quantity ??= quantityOf(cue);
    measure.items.push(cue);
  });

  // A run of figures that ends in a shaft word names all its shafts after the figures.
  const endsInSide: boolean[] = [];
  for (let k = measures.length - 1; k >= 0; k--) {
    const measure = measures[k];
    const side = measure && trailingSide(items, measure);
    endsInSide[k] = side !== undefined && (!measures[k + 1]?.items.includes(side) || (endsInSide[k + 1] ?? false));
  }
  measures.forEach((measure, k) => {
    const side = trailingSide(items, measure);
    const next = measures[k + 1];
    if (!side || measure.side || measure.name) return;
    if (next?.items.includes(side)) {
      const other = next.items.find((item) => item.role === 'side' && item !== side);
      const isOutranked = next.side !== side.arg;
      if (!other && !isOutranked && !canSpare(items, next, side, endsInSide[k + 1] ?? false)) return;
      next.items = next.items.filter((item) => item !== side);
      next.side = other?.arg;
    }
    measure.side = side.arg;
    measure.items.push(side);
  });
}
