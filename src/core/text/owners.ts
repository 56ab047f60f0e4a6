// Stage 5: whose a figure is, where its own words say so. It then goes to no other owner.

import { flatMap } from '../basics/index.js';
import { OPEN_STAGES, schemeKinds } from '../request/index.js';
import type { Account } from './account.js';
import type { Place } from './company.js';
import type { Figure } from './figures.js';
import { sizeOf } from './pairs.js';
import { isCentres } from './part-sizes.js';
import { has } from './part-words.js';
import { GREATEST_OPEN_RATIO, namesStageFigure } from './referents.js';
import { namesHoist } from './rope.js';
import { hasEnding } from './spelling.js';
import { isTagged } from './tags.js';
import { is, isIdle, isJoined, isUnknown, reach, senseOf, type Word } from './words.js';

/** The words of a figure's own phrase, in order: those before it, and those after it that open no other figure. */
function phraseOf({ words, all, index }: Place, { first, last }: Figure): Word[] {
  const [floor, ceiling] = [all[index - 1]?.figure.last ?? -1, all[index + 1]?.figure.first ?? words.length];
  const before = reach(words, first, -1, (_, at) => at > floor).reverse();
  const after = reach(words, last, 1, (word, at) => at < ceiling && !is(word, 'noun', 'symbol', 'name'));
  const next = words[last + after.length + 1];
  return flatMap([...before, ...(next?.numeral && isJoined(next) ? [] : after)], (at) => words[at] ?? []);
}

/** Whether any of the words has one of these roles, owners, marks or kinds of element. */
const says = (phrase: Word[], ...names: string[]): boolean =>
  phrase.some(({ senses }) =>
    senses.some(
      ({ role, arg, side = '', mark = '' }) =>
        names.includes(role) ||
        names.includes(side) ||
        names.includes(mark) ||
        ((role === 'side' || role === 'mark' || role === 'element') && names.includes(arg)),
    ),
  );

/** Whether a hoist's pull or velocity is the rope's at the drum or the load's, if its words say. */
export function hoistOwner(place: Place, figure: Figure, slot: string): 'rope' | 'hook' | undefined {
  const phrase = phraseOf(place, figure);
  const isPull = slot === 'force' && says(phrase, 'pull');
  const isLoad = phrase.some((word) => senseOf(word, 'noun')?.dimensions[0] === 'mass');
  if (says(phrase, 'hook') || (isLoad && !(isPull && says(phrase, 'rope')))) return 'hook';
  if (says(phrase, 'rope', 'drum')) return 'rope';
  const isLifting = phrase.some((word) => says([word], 'lift') && !is(word, 'machine'));
  return isLifting ? 'hook' : isPull ? 'rope' : undefined;
}

type Test = (phrase: Word[], place: Place, figure: Figure) => boolean;

const countOf = ({ words }: Place, test: (word: Word) => boolean): number => words.filter(test).length;

/** Whether the owner that goes with the figure's name is one of these: «ресурс цепи», "motor service factor". */
const ownedBy =
  (...owners: string[]): Test =>
  (phrase, { words, scene }, { first }) => {
    const at = phrase.findLastIndex((word) => is(word, 'noun', 'name'));
    const owner = scene.isEnglish
      ? phrase[at - 1]
      : phrase.slice(at + 1).find((word) => !isUnknown(word) && !(isIdle(word) && word.text.length > 3));
    return at >= 0 && owner !== undefined && owner.start < (words[first]?.start ?? 0) && says([owner], ...owners);
  };

/** With one of these stages between, the reducer's shaft on that side is not the motor's or the driven one. */
const ofReducer =
  (side: string, ...stages: string[]): Test =>
  (phrase, { words, scene }) => {
    const at = phrase.findIndex((word) => says([word], side));
    const owner = at < 0 ? undefined : phrase.slice(at + 1).find((word) => !isIdle(word));
    return (
      is(owner, 'reducer') &&
      (says(words, ...stages) || schemeKinds(scene.known.scheme).some((kind) => stages.includes(kind)))
    );
  };
const isOfReducer = ofReducer('out', 'chain', 'open-spur', 'open-bevel');
const OF_INNER_SHAFT = [isOfReducer, ofReducer('in', 'v-belt', 'flat-belt'), ownedBy('v-belt', 'flat-belt')];
const isOfInnerShaft: Test = (...about) => OF_INNER_SHAFT.some((test) => test(...about));

const PARTS = ['element', 'reducer', 'bearings', ...OPEN_STAGES];
const isOfWhole = (phrase: Word[]): boolean =>
  says(phrase, 'total') || (says(phrase, 'drive') && !says(phrase, ...PARTS));

/** u1 and u2 count stages that only the assignment's drawing tells apart. */
const isNumbered = (phrase: Word[]): boolean =>
  phrase.some((word) => namesStageFigure(word) && says([word], 'in', 'out', 'driven')) && !says(phrase, ...PARTS);

/** The word that follows the figure's name: «u цепи 8». */
const ownerIn = (phrase: Word[]): Word[] => {
  const at = phrase.findLastIndex(namesStageFigure);
  return at < 0 ? [] : phrase.slice(at + 1, at + 2);
};

const namesOther = (word: Word | undefined): boolean =>
  is(word, 'noun', 'name') && !word?.senses.some(({ arg }) => arg === 'time' || arg === 'dutyCycle');

/** «потери мощности 10 %»: the last name before a percentage is that of something other than time. */
function isOfAnother(phrase: Word[], figure: Word | undefined): boolean {
  const name = phrase.findLast((word) => word.start < (figure?.start ?? 0) && is(word, 'noun', 'name'));
  return namesOther(name);
}

/** «отклонение напряжения 10 %», «допуск на вал 0,02»: what follows the name is no speed. */
const isOtherTolerance: Test = (phrase, { words }, { first, dimension }) => {
  const at = phrase.findIndex((word) => senseOf(word, 'name')?.arg === 'speedTolerance');
  const of = at < 0 ? [] : phrase.slice(at + 1).filter(({ start }) => start < (words[first]?.start ?? 0));
  const isSpeed = ({ senses }: Word): boolean =>
    senses.some(({ dimensions }) => dimensions.some((one) => ['speed', 'velocity', 'ratio'].includes(one)));
  return (
    !of.some(isSpeed) &&
    of.some((word) => is(word, 'other', 'noun', 'share') || (!dimension && says([word], 'shaft', 'radial')))
  );
};

/** «запас масла», «ресурс смазки», «запас каната»: the name is followed by a thing that is not the reducer. */
const isOfSupplies: Test = (phrase, { words }, { first }) => {
  const owner = phrase[phrase.findLastIndex((word) => is(word, 'noun', 'name')) + 1];
  const isSupply = senseOf(owner, 'label')?.arg === 'lubricant' || is(owner, 'rope');
  return isSupply && owner !== phrase[0] && Number(owner?.start) < Number(words[first]?.start);
};
const isOwnedOrSupplies =
  (...owners: string[]): Test =>
  (...about) =>
    ownedBy(...owners)(...about) || isOfSupplies(...about);

/** «вода в баке 60 градусов»: the last thing named before the figure is what the machine handles, and no place. */
const isOfMedium: Test = (phrase, { words }, { first }) => {
  const before = phrase.filter(({ start }) => start < (words[first]?.start ?? 0));
  return isTagged(
    before.findLast((word) => isTagged(word, 'medium') || isTagged(word, 'air') || is(word, 'set')),
    'medium',
  );
};

/** «станку 20 лет» is an age. */
const isAge: Test = (phrase, { words }, { first }) =>
  isJoined(words[first]) && isTagged(words[first - 1], 'aged') && !says(phrase, 'noun', 'need', 'want');

const isAxial: Test = (phrase) => says(phrase, 'along');

/** «КПД ремня 0,95, её передаточное число 4»: a pronoun stands for the last stage named, and that is an open one. */
const isOfLastStage: Test = (phrase, { words }, { first }) => {
  const pronoun = phrase.find((word) => word.start < (words[first]?.start ?? 0) && isTagged(word, 'its'));
  if (!pronoun || says(phrase, 'reducer')) return false;
  const last = words.findLast((word) => word.start < pronoun.start && says([word], 'reducer', ...OPEN_STAGES));
  return last !== undefined && says([last], ...OPEN_STAGES);
};

/** For each slot, whether a figure's words give it to something else. */
const DISOWNED: Record<string, Test> = {
  efficiency: (phrase, place) => {
    if (says(phrase, ...PARTS)) return says(phrase, 'total') && !says(phrase, 'reducer', 'bearings');
    // The only efficiency after a list of parts is not the last part's.
    const isListed =
      countOf(place, (word) => is(word, 'element', 'reducer')) > 1 && countOf(place, namesStageFigure) === 1;
    return isListed || isOfWhole(phrase) || says(phrase, 'side', 'machine');
  },
  // «через ремень 1:2»: a selection has no input for a stage's ratio.
  ratio: (phrase, place, figure) => {
    const { words, scene } = place;
    if (isOfLastStage(phrase, place, figure)) return true;
    return scene.kind === 'drive'
      ? says(ownerIn(phrase), ...OPEN_STAGES) ||
          ((isOfWhole(phrase) || isNumbered(phrase)) && says(words, ...OPEN_STAGES))
      : sizeOf(figure) <= GREATEST_OPEN_RATIO &&
          isJoined(words[figure.first]) &&
          says([...ownerIn(phrase), ...words.slice(figure.first - 1, figure.first)], ...OPEN_STAGES);
  },
  stageRatio: (phrase) => isOfWhole(phrase) || isNumbered(phrase),
  overload: (phrase, _, { dimension }) => dimension === 'multiple' && says(phrase, 'motor', 'other'),
  motorLoad: (phrase) => says(phrase, 'share', 'drum', 'driven', 'belt', 'machine', 'reducer'),
  speedTolerance: isOtherTolerance,
  minServiceFactor: isOwnedOrSupplies('motor', 'element'),
  life: (...about) => isOwnedOrSupplies('element')(...about) || isAge(...about),
  years: (...about) => isOwnedOrSupplies('element')(...about) || isAge(...about),
  ambient: (...about) => ownedBy('motor', 'bearings', 'reducer', 'element')(...about) || isOfMedium(...about),
  // A conveyor's two branches are no tackle.
  reeving: (_, { words }, { dimension }) =>
    dimension === 'falls' && !namesHoist(words) && words.some((word) => is(word, 'machine') || says([word], 'belt')),
  // A motor that is yet to be chosen has the ratio of its catalogue.
  'motor.startRatio': (phrase, { all, scene: { dimensions, known } }) =>
    all.length > 1 &&
    says(phrase, 'motor') &&
    !['power', 'motor-name'].some((name) => dimensions.has(name)) &&
    !['motor.power', 'inputPower'].some((key) => key in known),
  radialInput: isAxial,
  radialOutput: isAxial,
  stageLoad: (phrase) => says(phrase, 'peak'),
  // «пик +300 Нм» is on top of the load.
  peakTorque: (_, { words }, { first }) => words[first]?.gap.endsWith('+') === true,
  // «плюс 20 %», «70 % от 1000 Нм», "60 % load".
  dutyCycle: (phrase, { words }, { first, last }) =>
    isOfAnother(phrase, words[first]) ||
    words[first]?.gap.includes('+') ||
    (phrase.length === 1 && is(phrase[0], 'to')) ||
    (isJoined(words[last + 1]) && !isJoined(words[last + 2]) && namesOther(words[last + 1])) ||
    is(words[first - 1], 'change') ||
    (isJoined(words[last + 1]) && senseOf(words[last + 1], 'noun')?.dimensions[0] === 'force') ||
    (is(words[last + 1], 'from') && words[last + 2]?.numeral !== undefined),
};

/** «клиноременная передача, d1=140»: after an open stage, a wheel's number or a centre distance is that stage's. */
const isOfStage: Test = (phrase, { words, scene }, { first }) =>
  (isCentres(words, first) || phrase.some((word) => is(word, 'symbol') && /^\p{L}[12]$/u.test(word.text))) &&
  // A bare "pulley" is as well a belt's as a conveyor's.
  !says(
    phrase.filter((word) => !has(word, 'pulley') || word.text.includes(' ')),
    'drum',
    'belt',
    'pull',
  ) &&
  (says(words.slice(0, first), ...OPEN_STAGES) ||
    schemeKinds(scene.known.scheme).some((kind) => OPEN_STAGES.some((stage) => stage === kind)));

/** «z1=19, z2=57, t=25,4»: a pitch goes with the teeth beside it. */
const isStagePitch: Test = (phrase, place) =>
  !says(phrase, 'belt', 'pull') &&
  place.all.every(({ figure }, index) => {
    const own = phraseOf({ ...place, index }, figure);
    const isTeeth = own.some(({ senses }) => senses.some(({ arg }) => arg === 'teeth'));
    return !isTeeth || isOfStage(own, place, figure);
  }) &&
  place.all.some(({ figure }, index) => isOfStage(phraseOf({ ...place, index }, figure), place, figure));

/** Beside a drum, a sprocket is the drive chain's. */
const isBesideDrum: Test = (phrase, { all }) =>
  says(phrase, 'driven') &&
  !says(phrase, 'drum') &&
  all.some(
    ({ figure, lead }) =>
      figure.dimension === 'length' &&
      lead.some(({ senses, isNear }) => isNear && senses.some(({ side }) => side === 'drum')),
  );

/** The same, for what only a drive has several of. */
const DISOWNED_IN_DRIVE: Record<string, Test> = {
  torque: isOfReducer,
  outputSpeed: isOfInnerShaft,
  outputPower: isOfReducer,
  inputSpeed: isOfInnerShaft,
  inputPower: isOfReducer,
  // A pull at starting is not the running one, nor is a belt stage's the conveyor's.
  force: (phrase, place, figure) =>
    (says(phrase, 'peak') &&
      place.all.some((one) => one.figure.first !== figure.first && one.figure.dimension === 'force')) ||
    (says(phrase, 'v-belt') && says(phrase, 'pull') && countOf(place, (word) => says([word], 'v-belt')) > 1),
  drumDiameter: (...about) => isOfStage(...about) || isBesideDrum(...about),
  partDiameter: (phrase, ...about) =>
    !says(phrase, 'open-spur', 'open-bevel', 'coupling') && isOfStage(phrase, ...about),
  teeth: isOfStage,
  pitch: isStagePitch,
};

export function isDisowned(place: Place, slot: string, figure: Figure): boolean {
  const test = DISOWNED[slot] ?? (place.scene.kind === 'drive' ? DISOWNED_IN_DRIVE[slot] : undefined);
  return test?.(phraseOf(place, figure), place, figure) ?? false;
}

const LOADS = ['torque', 'force', 'power'];
const isStrange = (word: Word | undefined): word is Word =>
  (isUnknown(word) && !is(word, 'verb')) || is(word, 'concern');

/** The place of a word that may make a load some other thing: «тормозной момент», «момент трения», «400 Нм холостого хода». */
export function qualifierOf(words: Word[], { first, last }: Figure, { head, dimensions }: Account): number | undefined {
  if (!LOADS.includes(dimensions[0] ?? '')) return undefined;
  const next = words[last + 1];
  if (
    isJoined(next) &&
    next.senses.length === 0 &&
    hasEnding(next.text, 'adjective') &&
    hasEnding(next.text, 'genitive')
  )
    return last + 1;
  if (head?.role !== 'noun' || head.at > first || head.weight < 0.4) return undefined;
  const [before, after] = [words[head.at - 1], words[head.at + 1]];
  const isEpithet = (isStrange(before) || is(before, 'class')) && hasEnding(before?.text ?? '', 'adjective');
  if (isEpithet && isJoined(words[head.at])) return head.at - 1;
  const isCouplings = dimensions[0] === 'torque' && senseOf(after, 'element')?.arg === 'couplings';
  const isOthers = isCouplings || senseOf(after, 'other')?.arg === 'other' || isStrange(after);
  return isOthers && head.at + 1 < first && isJoined(after) ? head.at + 1 : undefined;
}
