// Couplings, belts, chains and open gears: what is on each shaft of a reducer, or the scheme of a drive.
import type { Findings } from './findings.js';
import { type Item, isIdle, isJoined, reach } from './items.js';
import type { Measure } from './measures.js';

export interface Link {
  item: Item;
  shafts: ('input' | 'output')[];
  negated: boolean;
}

const LARGEST_OPEN_RATIO = 7;
const ELASTIC = ['coupling', 'couplings', 'v-belt', 'flat-belt'];

/** Whether an element is only mentioned to give one of its figures: "диаметр муфты 210 мм". */
function isMeasured(items: Item[], index: number): boolean {
  const passes = (item: Item): boolean => isIdle(item) || ['kind', 'symbol', 'side'].includes(item.role);
  const after = reach(items, index, 1, passes);
  const [figure, unit] = [items[index + after.length + 1], items[index + after.length + 2]];
  const isNamed = reach(items, index, -1, passes).some(
    ({ role, arg, text }) =>
      (role === 'kind' && ['length', 'force', 'radial'].includes(arg)) || /^от$|^from$/i.test(text),
  );
  return isNamed && figure?.role === 'digits' && (unit?.role !== 'unit' || ['length', 'force'].includes(unit.arg));
}

/** Each element with the shafts named just before it, or else just after it. */
export function findLinks(items: Item[]): Link[] {
  const links: Link[] = [];
  items.forEach((item, index) => {
    if (item.role !== 'element' || isMeasured(items, index)) return;
    const passes = (one: Item): boolean =>
      !one.used && (isIdle(one) || ['side', 'not', 'absent'].includes(one.role) || /^[сc]$/i.test(one.text));
    const [before, after] = [reach(items, index, -1, passes), reach(items, index, 1, passes)];
    const isSide = (one: Item): boolean => one.role === 'side';
    // "муфта, двигатель 3 кВт" without its comma: a motor that opens a figure is no shaft of the element.
    const opensFigure = ['digits', 'kind'].includes(items[index + after.length + 1]?.role ?? '');
    const sides = before.some(isSide)
      ? before.filter(isSide)
      : after.filter((one) => isSide(one) && !(opensFigure && one.arg === 'motor'));
    const negation = [before[0], ...after].find(
      (one) => one && (one === before[0] ? one.role === 'not' : one.role === 'absent'),
    );
    for (const one of [item, ...sides, ...(negation ? [negation] : [])]) one.used = true;
    const shafts = [
      ...new Set(sides.map(({ arg }) => (arg === 'in' || arg === 'motor' ? ('input' as const) : ('output' as const)))),
    ];
    links.push({ item, shafts, negated: negation !== undefined });
  });
  return links;
}

/** "цепная передача u = 2": an open stage takes what the reducer leaves, so its own ratio is no input. */
export function disownRatios(items: Item[], measures: Measure[]): void {
  for (const measure of measures) {
    if (measure.name !== 'ratio' || (measure.values[0] ?? 0) > LARGEST_OPEN_RATIO) continue;
    const lead = reach(items, measure.first, -1, (item) => item.role === 'filler' || measure.items.includes(item));
    const at = measure.first - lead.length;
    const owner = items[at - 1];
    const isOpen = owner?.role === 'element' && !/^(coupling|rigid)/.test(owner.arg);
    if (isOpen && isJoined(items[at])) measure.name = 'other';
  }
}

/** For a selection, an element only says whether its shaft is elastic. */
export function readElasticity(links: Link[], findings: Findings): void {
  for (const { item, shafts, negated } of links) {
    const value = ELASTIC.includes(item.arg) && !negated;
    const keys = { input: 'elasticInput', output: 'elasticOutput' };
    if (negated && !ELASTIC.includes(item.arg)) continue;
    if (shafts.length > 0 || item.arg === 'couplings' || /^муфты$/i.test(item.text)) {
      for (const shaft of shafts.length > 0 ? shafts : (['input', 'output'] as const)) findings.set(keys[shaft], value);
    } else if (!value)
      findings.choose(
        item.text,
        Object.values(keys).map((key) => ({ key, value })),
      );
    // An elastic element on either shaft agrees with what is assumed of both, and the answer lists that assumption.
  }
}

/** The chain of a drive, in the order in which its elements are named. With fewer than two, it is left to be asked. */
export function readScheme(items: Item[], links: Link[], findings: Findings, hasLegend: boolean): void {
  const named = links.filter(({ negated }) => !negated);
  const kindOf = ({ item }: Link): string => (item.arg === 'couplings' || item.arg === 'rigid' ? 'coupling' : item.arg);
  const [first, last] = [named[0], named.at(-1)];
  if (!first || !last) return;
  if (named.length === 1 && first.item.arg === 'couplings') findings.set('scheme', 'coupling,reducer,coupling');
  if (named.length === 1 && findings.values.gearmotor) findings.set('scheme', `reducer,${kindOf(first)}`);
  if (named.length === 1) return;

  const isInside = ({ start }: Item): boolean => start > first.item.start && start < last.item.start;
  const reducer = items.find((item) => (item.role === 'reducer' || /^(type|series)=/.test(item.arg)) && isInside(item));
  const arePlaced = named.every(({ shafts }) => shafts.length === 1) && first.shafts[0] !== last.shafts[0];
  const isBefore = (link: Link): boolean => {
    if (!hasLegend && link.shafts.length === 1 && (!reducer || arePlaced)) return link.shafts[0] === 'input';
    return reducer ? link.item.start < reducer.start : link === first;
  };
  let before = named.filter(isBefore).map(kindOf);
  let after = named.filter((link) => !isBefore(link)).map(kindOf);
  // A legend numbers the parts of a drawing in any order, and a belt runs on the fast shaft.
  if (hasLegend && before.join() === 'coupling' && after.join().endsWith('-belt') && after.length === 1) {
    [before, after] = [after, before];
    findings.notes.push({ code: 'belt-moved' });
  }
  findings.set('scheme', [...before, 'reducer', ...after].slice(0, 7).join(','));
  for (const link of named) {
    if (link.item.arg === 'rigid') findings.set(isBefore(link) ? 'elasticInput' : 'elasticOutput', false);
  }
}
