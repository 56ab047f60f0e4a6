// Design options said in words: "полый вал", "на фланце слева", "вход К2".
import { foldCode } from '../designation/index.js';
import type { Findings } from './findings.js';
import { type Item, isIdle, isJoined, reach } from './items.js';
import { negationOf } from './settings.js';

const isTrait = ({ role }: Item): boolean => role === 'trait';
const isShaftSide = ({ role, arg }: Item): boolean => role === 'side' && (arg === 'in' || arg === 'out');
const describes = (item: Item): boolean =>
  item.role === 'filler' || item.role === 'shaft' || item.role === 'shape' || isTrait(item);

/** The shaft that the item at `index` is said of: "выходной вал – конический", "полый выходной вал". */
function shaftOf(items: Item[], index: number): { side?: Item; isShaft: boolean; around: Item[] } {
  const before = reach(items, index, -1, describes);
  const after = reach(items, index, 1, describes);
  const [left, right] = [items[index - before.length - 1], items[index + after.length + 1]];
  const around = [...before, ...after];
  if (
    left &&
    isShaftSide(left) &&
    isJoined(items[index - before.length]) &&
    before.some(({ role }) => role === 'shaft')
  ) {
    return { side: left, isShaft: true, around };
  }
  const noun = items[index + after.length + 2];
  const opensShaft =
    isJoined(right) && isShaftSide(right) && (after.some(({ role }) => role === 'shaft') || noun?.role === 'shaft');
  // "цилиндрический выходной вал 47 об/мин" gives a type and a speed.
  const isMeasured = items[index + after.length + 3]?.role === 'digits' && items[index]?.role === 'shape';
  if (opensShaft && !isMeasured && after.every(({ role }) => role !== 'filler'))
    return { side: right, isShaft: true, around };
  return { isShaft: items[index + 1]?.role === 'shaft' && isJoined(items[index + 1]), around };
}

const endKey = (side: Item | undefined): string => (side?.arg === 'in' ? 'design.inputEnd' : 'design.outputEnd');

function use(...items: (Item | undefined)[]): void {
  for (const item of items) if (item) item.used = true;
}

function readShape(items: Item[], index: number, item: Item, findings: Findings): void {
  const { side, isShaft, around } = shaftOf(items, index);
  if (!isShaft || items[index + 1]?.role === 'reducer') {
    Object.assign(item, { role: 'set', arg: item.arg === 'Ц' ? 'type=helical' : 'type=bevel' });
    return;
  }
  const traits = around.filter((one) => isTrait(one) && ['inner', 'outer', 'long'].includes(one.arg));
  const has = (arg: string): boolean => traits.some((trait) => trait.arg === arg);
  const thread = item.arg === 'К' ? (has('outer') ? '2' : has('inner') || has('long') ? '1' : '') : '';
  const value = `${item.arg}${thread}${has('long') ? 'у' : ''}`;
  if (side) findings.set(endKey(side), value);
  else
    findings.choose(
      item.text,
      ['design.inputEnd', 'design.outputEnd'].map((key) => ({ key, value })),
    );
  use(item, side, ...traits);
}

function readHollow(items: Item[], index: number, findings: Findings, isWorm: boolean): void {
  const { side, around } = shaftOf(items, index);
  const traits = around.filter(
    (one) => isTrait(one) && ['splined', 'keyed', 'clamped', 'asymmetric'].includes(one.arg),
  );
  const has = (arg: string): boolean => traits.some((trait) => trait.arg === arg);
  if (side?.arg === 'in') return;
  const offset = has('asymmetric') ? 1 : 0;
  const keyed = offset || (has('keyed') && isWorm) ? `П${3 + offset}` : 'П';
  findings.set('design.outputEnd', has('clamped') ? 'ПМ' : has('splined') ? `П${1 + offset}` : keyed);
  use(items[index], side, ...traits);
}

/** "вход К2", "выходной конец Ц": a printed code after its shaft. */
function readEndCode(items: Item[], index: number, item: Item, findings: Findings): void {
  const code = foldCode(
    item.text +
      (/^[34]$/.test(items[index + 1]?.text ?? '') && items[index + 1]?.gap === '' ? items[index + 1]?.text : ''),
  );
  if (!/^(Ц|К[12]|П[1-4М])У?$/.test(code)) return;
  const next = items[index + (code.length > item.text.length ? 2 : 1)];
  const side = reach(items, index, -1, (one) => isIdle(one) || isShaftSide(one)).find(isShaftSide);
  const isEquated =
    next?.role === 'digits' &&
    isJoined(next) &&
    (next.gap.includes('=') || (code !== 'Ц' && items[index + 2]?.role !== 'unit'));
  if (!side || isEquated) return;
  findings.set(endKey(side), code.replace('У', 'у'));
  use(item, side, code.length > item.text.length ? items[index + 1] : undefined);
  item.role = 'filler';
}

/** Reads ends first, as it decides whether "цилиндрический" is a shaft's end or a reducer's type. */
export function readEnds(items: Item[], findings: Findings): void {
  items.forEach((item, index) => {
    if (item.role === 'shape') readShape(items, index, item, findings);
    else if (item.text.length <= 3 && !item.used) readEndCode(items, index, item, findings);
  });
}

/** The options whose codes depend on the type. */
export function readBuild(items: Item[], findings: Findings, type: string | undefined, twoWormStages: boolean): void {
  const isWorm = type === 'worm' || type === undefined;
  const left = items.find(({ role, arg }) => role === 'mount' && arg === 'left');
  items.forEach((item, index) => {
    // What is not wanted stays unread.
    if ((item.role === 'mount' || isTrait(item)) && negationOf(items, index)) return;
    if (item.role === 'mount' && item !== left) {
      const codes: Record<string, number> =
        type === 'bevel-helical'
          ? { foot: 1, arm: 2, flange: 6 }
          : { foot: 2, flange: left ? 7 : 6, arm: left ? 9 : 8 };
      const code = codes[item.arg];
      if (code === undefined) return;
      findings.set('design.mounting', code);
      use(item, item.arg === 'foot' ? undefined : left);
    }
    if (!isTrait(item)) return;
    if (item.arg === 'hollow') readHollow(items, index, findings, type === 'worm');
    if (item.arg !== 'vertical' && item.arg !== 'two-ended') return;
    const { side } = shaftOf(items, index);
    if (!side) return;
    if (item.arg === 'vertical') findings.suggest('design.position', side.arg === 'in' ? 5 : 3);
    else {
      const [output, input] = isWorm && !twoWormStages ? [53, 61] : [13, 31];
      findings.set('design.assembly', side.arg === 'in' ? input : output);
    }
    use(item, side);
  });
}
