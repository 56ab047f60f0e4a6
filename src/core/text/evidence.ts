// Stage 5: the points that a figure's words give to each slot.

import { flatMap } from '../basics/index.js';
import { type Account, type Said, toSaid } from './account.js';
import { COMPANY, type Evidence, type Place } from './company.js';
import type { Figure } from './figures.js';
import { type Entry, type Slot, slotsOf } from './slots.js';
import { toSense } from './vocabulary.js';

const SIDE = toSense('side');

/** Owners that only lean one way, and never count against a slot. */
const LEANING = ['want', 'need', 'machine', 'gearmotor', 'reducer'];
const AGAINST = -3;
export const NAMED = 8;

/** The nearest owner, or mark, that any slot of the dimension knows, as it bears on one slot. */
function weigh(field: 'side' | 'mark', said: Said[], slot: Slot, rivals: Entry[]): (Evidence & { arg: string })[] {
  if (said.length === 0) return [];
  const table = field === 'side' ? 'sides' : 'marks';
  const known = said.filter((cue) => rivals.some(([, rival]) => rival[table]?.[cue[field] ?? ''] !== undefined));
  const isLeaning = (cue: Said): boolean => field === 'side' && LEANING.includes(cue.side ?? '');
  // «мотор … нужно 50»: what is wanted is no longer the motor's.
  const [nearest] = known;
  const firm = known.filter(
    (cue) =>
      !isLeaning(cue) &&
      !(cue.side === 'motor' && nearest && isLeaning(nearest) && nearest.at > cue.at && nearest.weight === 1),
  );
  const chosen = field === 'mark' ? known.slice(0, 2) : [firm[0]?.isNear ? firm[0] : (nearest ?? firm[0])];
  const evidence = flatMap(chosen, (cue, i) => {
    const arg = cue?.[field];
    if (!cue || !arg || (i > 0 && arg === chosen[0]?.[field])) return [];
    const points = slot[table]?.[arg] ?? (isLeaning(cue) || i > 0 ? 0 : AGAINST);
    return [
      {
        why: points < 0 ? 'word-against' : 'word',
        points: points * cue.weight * (cue.role === 'symbol' ? 2 : 1),
        at: cue.at,
        arg,
      },
    ];
  });
  // «на входе 47 об/мин на выходе»: one of the two is a neighbour's.
  const clash =
    field === 'side' && firm.find((cue) => cue.isNear && cue.weight !== firm[0]?.weight && cue.side !== firm[0]?.side);
  return clash && firm[0]?.isNear
    ? [...evidence, { why: 'word-against', points: -4, at: clash.at, arg: '' }]
    : evidence;
}

export function slotEvidence(
  place: Place,
  figure: Figure,
  account: Account,
  dimension: string,
  name: string,
  slot: Slot,
): (Evidence & { arg?: string })[] | undefined {
  const { head, said, dimensions } = account;
  const { scene } = place;
  const company = COMPANY[name]?.(place, figure);
  // Most slots need a word or a neighbour in their favour, and most figures have neither.
  if (!company && said.length === 0 && !figure.side && (slot.prior === undefined || dimensions.length === 0))
    return undefined;
  const rivals = slotsOf().get(dimension) ?? [];
  const own: Said[] = figure.side
    ? [toSaid({ ...SIDE, side: figure.side }, { at: figure.first, senses: [], weight: 1, isNear: true })]
    : [];
  const sides = weigh('side', figure.isPaired ? own : [...own, ...said], slot, rivals);
  const marks = weigh('mark', said, slot, rivals);
  const isNamed = head?.role === 'name' && head.arg === name;
  const isBare = dimensions.length === 0;
  // A stand-in dimension, such as kilograms for a force, needs a word in its favour.
  const isOwn = slot.dimensions[0] === dimension || ['degrees', 'dutyShare'].includes(dimension);
  const prior = isBare || !isOwn ? undefined : typeof slot.prior === 'function' ? slot.prior(scene) : slot.prior;
  const needsMark =
    prior === undefined && slot.marks && !isBare && !slot.takesBare && name !== 'stageLoad' && name !== 'partDiameter';
  const isFavoured = (needsMark ? marks : [...sides, ...marks]).some(
    ({ points, arg }) => points > 0 && !(isBare && (arg === 'machine' || arg === 'gearmotor')),
  );
  if (prior === undefined && !isNamed && !isFavoured && !company) return undefined;
  const isHeld =
    !isBare &&
    (slot.keys ?? [name]).some((key) => key in scene.known) &&
    (dimension === 'power' || (name === 'velocity' && !figure.dimension));
  const evidence: (Evidence & { arg?: string })[] = prior ? [{ why: 'usual', points: prior }] : [];
  if (head && (isNamed || head.role !== 'name'))
    evidence.push({
      why: 'word',
      points: (isNamed ? NAMED : dimension === dimensions[0] ? 2 : 1) * head.weight,
      at: head.at,
    });
  evidence.push(...sides, ...marks);
  if (figure.isPaired && said.some(({ side }) => side === figure.side)) evidence.push({ why: 'usual', points: 2 });
  if (company) evidence.push(company);
  if (isHeld) evidence.push({ why: 'held', points: name === 'motorPower' || name === 'velocity' ? 5 : 2.5 });
  return evidence;
}
