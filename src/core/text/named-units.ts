// The reducers that a text names, and what it asks of them: a check, a rating or a replacement.

import { type Decoded, decodeDesignation, findDesignation, type NamePlace } from '../designation/index.js';
import { findCues, hasCue, type NameCue, type Trouble, troubleOf } from './name-words.js';
import { findAges } from './old-age.js';
import type { Context } from './scene.js';
import { owned, type Sense, toSense } from './vocabulary.js';
import type { Span } from './words.js';

export interface NamedUnit extends NamePlace {
  text: string;
  unit: Decoded;
}

export interface NamedUnits {
  spans: Span[];
  /** The one to check, or that a selection only mentions. */
  subject?: NamedUnit;
  /** The one to replace. */
  installed?: NamedUnit;
  trouble?: Trouble;
  asksCapacity?: boolean;
}

function namedFrom(text: string, from: number): NamedUnit | undefined {
  const place = findDesignation(from > 0 ? ' '.repeat(from) + text.slice(from) : text);
  if (!place) return undefined;
  const name = text.slice(place.start, place.end);
  return { ...place, text: name, unit: decodeDesignation(name) };
}

/** «чем заменить МПО2-10», «аналог Bonfiglioli W63»: letters with figures, straight after the wish. */
const UNKNOWN_NAME =
  /(?:[чЧ]ем заменить|[аА]налог|[rR]eplacement for|[rR]eplace my|[eE]quivalent (?:of|to|for)) (?:(?:мотор-)?редуктора? |[A-Z][A-Za-z]+ )?(\d?\p{Lu}{1,5}\d?[ -]?\d{2,4}(?:[-/]\d+(?:[,.]\d+)?)*)(?![\p{L}\d]|[,.]\d)/u;

function unknownName(text: string): NamedUnit | undefined {
  const match = UNKNOWN_NAME.exec(text);
  if (!match) return undefined;
  const [end, name = ''] = [match.index + match[0].length, match[1]];
  return { start: end - name.length, end, text: name, unit: decodeDesignation(name) };
}

const isUnrated = ({ unit }: NamedUnit): boolean => unit.family !== undefined && unit.series === undefined;

/** How many characters of small words may stand between «вместо» and its name: «вместо старого редуктора». */
const NEAR = 30;

/** Which of one or two names is the unit that is to go. */
function installedOf(
  [first, second]: NamedUnit[],
  cues: NameCue[],
  { kind, isNoCheck }: Context,
): NamedUnit | undefined {
  if (!first) return undefined;
  const follows = (name: NamedUnit, gap: number, ...tags: string[]): boolean =>
    cues.some(
      ({ tag, end }) =>
        tags.includes(tag) && end <= name.start && name.start - end <= gap && (name === first || end >= first.end),
    );
  const isLeaving = hasCue(cues, 'replace', 'past', 'onto', 'heat', 'breakage');
  if (second) {
    if (follows(second, NEAR, 'instead', 'replace', 'past')) return second;
    return isLeaving || follows(first, NEAR, 'instead') ? first : undefined;
  }
  if (kind === 'check' || follows(first, 1, 'onto')) return undefined;
  const isMentioned = isUnrated(first) && !first.isUnsure && (kind === 'select' || isNoCheck);
  return isLeaving || isMentioned || follows(first, NEAR, 'instead') ? first : undefined;
}

function spanOf(name: NamedUnit, isInstalled: boolean): Span {
  const { ratio, gearmotor, family } = name.unit;
  // A bare figure after a name is its ratio, unless the name has one, or is of a family that goes by output speed.
  const own = toSense(`designation:${ratio ?? (family?.gearmotor ? 'speed' : '')}`);
  const senses: Sense[] = [owned(own, undefined, gearmotor && !isInstalled ? 'gearmotor' : undefined)];
  if (isInstalled || isUnrated(name)) senses.push(toSense(isInstalled ? 'installed' : 'unrated'));
  return { start: name.start, end: name.end, senses };
}

const OF_REPLACEMENT = ['replace', 'past', 'instead', 'onto', 'heat', 'breakage', 'part', 'idle', 'denied'];
const OF_CAPACITY = ['capacity', 'rating', 'how', 'holds', 'idle'];
/** People also tell of these in talk under a group's card. */
const OF_TALK = ['past', 'heat', 'breakage', 'denied'];

/** «стоит» is idle only before the name, and «шестерня» only beside the word for its breaking: elsewhere they tell of the duty. */
function isInPlace({ tag, start, end }: NameCue, cues: NameCue[], name: NamedUnit): boolean {
  if (tag === 'idle') return start <= name.end + 1;
  return (
    tag !== 'part' ||
    cues.some((other) => OF_TALK.includes(other.tag) && (other.end + 1 === start || end + 1 === other.start))
  );
}

/**
 * «соосный мотор-редуктор R67» tells of the old unit, and demands nothing of the new. Of a worm unit, the same words
 * may stand: the catalogue has its like.
 */
function epithetsOf(name: NamedUnit | undefined, cues: NameCue[]): NameCue[] {
  const found: NameCue[] = [];
  if (!name || name.unit.type === 'worm') return found;
  for (const cue of cues.toReversed())
    if ((cue.tag === 'kind' || cue.tag === 'idle') && cue.end + 1 === (found.at(-1) ?? name).start) found.push(cue);
  return found;
}

type Stretch = Pick<Span, 'start' | 'end'>;
const overlap = (a: Stretch, b: Stretch): boolean => a.start < b.end && a.end > b.start;

export function findUnits(text: string, context: Context): NamedUnits {
  const first = namedFrom(text, 0) ?? unknownName(text);
  if (!first) {
    const { replaces, designation } = context.known ?? {};
    return { spans: (replaces ?? designation) && context.asking !== 'life' ? findAges(text, findCues(text)) : [] };
  }
  const second = namedFrom(text, first.end);
  const names = second && !second.isUnsure ? [first, second] : [first];
  // «максимальный момент 900 Нм» names a figure.
  const isLabel = ({ tag, end }: NameCue): boolean =>
    tag === 'rating' && end + 1 !== first.start && /^[ =:-]*\d/.test(text.slice(end, end + 6));
  const cues = findCues(text).filter((cue) => !isLabel(cue) && !names.some((name) => overlap(cue, name)));
  const installed = installedOf(names, cues, context);
  const subject = names.find((name) => name !== installed && !name.isUnsure);
  if (!installed && !subject) return { spans: [] };
  const asksCapacity =
    !installed && (hasCue(cues, 'capacity', 'rating') || (hasCue(cues, 'how') && hasCue(cues, 'holds')));
  const understood = installed ? OF_REPLACEMENT : asksCapacity ? OF_CAPACITY : ['denied'];
  const ages = findAges(text, cues).filter((age) => !names.some((name) => overlap(age, name)));
  const spans = [
    ...ages,
    ...(installed ? [spanOf(installed, true)] : []),
    ...(subject ? [spanOf(subject, false)] : []),
    ...[
      ...cues.filter(
        (cue) => understood.includes(cue.tag) && isInPlace(cue, cues, first) && !ages.some((age) => overlap(age, cue)),
      ),
      ...epithetsOf(installed, cues),
    ].map(({ tag, start, end }) => ({
      start,
      end,
      senses: ['filler', ...(OF_TALK.includes(tag) ? ['remark'] : [])].map(toSense),
    })),
  ];
  return { spans, subject, installed, trouble: installed && troubleOf(cues), asksCapacity };
}
