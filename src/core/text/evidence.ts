// Stage 5: the points that a figure's words give to each slot.

import { type Account, type Said, toSaid } from './account.js';
import type { Evidence, Place } from './company.js';
import { type Entry, type Rivals, rivalsIn } from './entries.js';
import type { Figure } from './figures.js';
import { owned, toSense } from './vocabulary.js';

const SIDE = toSense('side');

/** Owners that only lean one way, and never count against a slot. */
const LEANING = ['want', 'need', 'machine', 'gearmotor', 'reducer'];
const OF_STAGE = ['ratio', 'efficiency'];
const AGAINST = -3;
export const NAMED = 8;

type Field = 'side' | 'mark';
type Ground = Evidence & { arg?: string };

const isLeaning = (field: Field, { side = '' }: Said): boolean => field === 'side' && LEANING.includes(side);

/** The cues of one field that count, whichever slot of a dimension they are weighed for. */
interface Bearing {
  chosen: Said[];
  /** «на входе 47 об/мин на выходе»: one of the two is a neighbour's. */
  clash?: Said;
}
const NO_BEARING: Bearing = { chosen: [], clash: undefined };

/** The nearest owner that any slot of the dimension knows. */
function ownerAmong(said: Said[], rivals: Rivals): Bearing {
  const known = said.filter(({ side }) => side !== undefined && rivals.side.has(side));
  const [nearest] = known;
  if (!nearest) return NO_BEARING;
  // «мотор … нужно 50»: what is wanted is no longer the motor's.
  const isWish = isLeaning('side', nearest) && nearest.weight === 1;
  const firm = known.filter(
    (cue) => !isLeaning('side', cue) && !(isWish && cue.side === 'motor' && nearest.at > cue.at),
  );
  const [first] = firm;
  if (!first?.isNear) return { chosen: [nearest], clash: undefined };
  return {
    chosen: [first],
    clash: firm.find((cue) => cue.isNear && cue.weight !== first.weight && cue.side !== first.side),
  };
}

/** The nearest two marks that any slot of the dimension knows, if they differ. */
function marksAmong(said: Said[], rivals: Rivals): Bearing {
  const [first, second] = said.filter(({ mark }) => mark !== undefined && rivals.mark.has(mark));
  if (!first) return NO_BEARING;
  return { chosen: second && second.mark !== first.mark ? [first, second] : [first], clash: undefined };
}

/** What a figure's words say of it as a figure of one dimension. */
export interface Hearing {
  dimension: string;
  side: Bearing;
  mark: Bearing;
}

export function hear(figure: Figure, { said, head }: Account, dimension: string): Hearing {
  const rivals = rivalsIn(dimension);
  const own = figure.side
    ? [toSaid(owned(SIDE, figure.side), { at: figure.first, senses: [], weight: 1, isNear: true })]
    : [];
  // «цепь, u редуктора 4»: the owner that follows a stage's figure leaves no room for another.
  const named = OF_STAGE.includes(dimension)
    ? said.filter(({ at, side = '' }) => at - 1 === head?.at && at < figure.first && rivals.side.has(side))
    : [];
  const owners = figure.isPaired ? own : figure.side ? [...own, ...said] : named.length > 0 ? named : said;
  return { dimension, side: ownerAmong(owners, rivals), mark: marksAmong(said, rivals) };
}

function weigh(field: Field, { chosen, clash }: Bearing, table: ReadonlyMap<string, number>): Ground[] {
  const grounds: Ground[] = [];
  for (const cue of chosen) {
    const arg = (field === 'side' ? cue.side : cue.mark) ?? '';
    const points = table.get(arg) ?? (isLeaning(field, cue) || grounds.length > 0 ? 0 : AGAINST);
    const why = points < 0 ? 'word-against' : 'word';
    grounds.push({ why, points: points * cue.weight * (cue.role === 'symbol' ? 2 : 1), at: cue.at, arg });
  }
  if (clash) grounds.push({ why: 'word-against', points: -4, at: clash.at, arg: '' });
  return grounds;
}

export function slotEvidence(
  place: Place,
  figure: Figure,
  account: Account,
  heard: Hearing,
  slot: Entry,
): Ground[] | undefined {
  const { head, said, dimensions } = account;
  const { name, dimension } = slot;
  const { scene } = place;
  const company = slot.company?.(place, figure);
  const isNamed = head?.role === 'name' && head.arg === name;
  const isBare = dimensions.length === 0;
  // A stand-in dimension, such as kilograms for a force, needs a word in its favour.
  const isOwn = slot.dimensions[0] === dimension || dimension === 'degrees' || dimension === 'dutyShare';
  const prior = isBare || !isOwn ? undefined : typeof slot.prior === 'function' ? slot.prior(scene) : slot.prior;
  // Most slots need a word or a neighbour in their favour, and most figures have neither.
  const needsWord = prior === undefined && !isNamed && !company;
  if (needsWord && heard.side === NO_BEARING && heard.mark === NO_BEARING) return undefined;
  const [sides, marks] = [weigh('side', heard.side, slot.side), weigh('mark', heard.mark, slot.mark)];
  if (needsWord) {
    const needsMark =
      slot.mark.size > 0 && !isBare && !slot.takesBare && name !== 'stageLoad' && name !== 'partDiameter';
    const favours = ({ points, arg }: Ground): boolean =>
      points > 0 && !(isBare && (arg === 'machine' || arg === 'gearmotor'));
    if (!marks.some(favours) && (needsMark || !sides.some(favours))) return undefined;
  }
  const isHeld =
    !isBare &&
    (dimension === 'power' || (name === 'velocity' && !figure.dimension)) &&
    slot.keys.some((key) => key in scene.known);
  const evidence: Ground[] = prior ? [{ why: 'usual', points: prior }] : [];
  if (head && (isNamed || head.role !== 'name'))
    evidence.push({
      why: 'word',
      points: (isNamed ? NAMED : dimension === dimensions[0] ? 2 : 1) * head.weight,
      at: head.at,
    });
  for (const ground of sides) evidence.push(ground);
  for (const ground of marks) evidence.push(ground);
  if (figure.isPaired && said.some(({ side }) => side === figure.side)) evidence.push({ why: 'usual', points: 2 });
  if (company) evidence.push(company);
  if (isHeld) evidence.push({ why: 'held', points: name === 'motorPower' || name === 'velocity' ? 5 : 2.5 });
  return evidence;
}
