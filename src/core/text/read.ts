// The reader, stage by stage. Each stage returns a new value, and changes none of an earlier one's.

import { flatMap } from '../basics/index.js';
import type { Notice } from '../explain/index.js';
import type { TaskKind, Values } from '../request/index.js';
import { type Analysis, analyse, LONGEST_TEXT, placesIn } from './analyse.js';
import { boundNotes, rangeNotes } from './bounds.js';
import { type Doubt, gather } from './claims.js';
import { denialOf } from './denial.js';
import { settle } from './doubts.js';
import { familyClaims, verticalClaims } from './family.js';
import { leftovers } from './leftovers.js';
import { motorFacts, motorSeriesClaims } from './names.js';
import type { Resolution } from './resolve.js';
import { isSingleFall, twinNotes, windsRope } from './rope.js';
import type { Context } from './scene.js';
import { statements } from './statements.js';
import { unitClaims } from './unit-claims.js';
import type { Sense } from './vocabulary.js';
import { is, isUnknown, placesFrom, senseOf, type Word } from './words.js';

/** What a typed text says, and everything in it that was not plainly understood. */
export interface Reading {
  kind: TaskKind;
  values: Values;
  /** To be asked about. */
  doubts: Doubt[];
  /** Impossible values and contradictions; they are not in `values`. */
  errors: Notice[];
  /** To be quoted back. */
  unread: string[];
  /** What was inferred or corrected, to be said. */
  notes: Notice[];
  /** It opens with «а если» or the like. */
  isWhatIf: boolean;
  /** It has words that are not known, or that tell of the past, as a remark has and a change has not. */
  isChatty?: boolean;
  /** What it asks of the last card: `larger`, `smaller`, `oil`, `new` for nothing at all, or one of the card's views. */
  intent?: string;
  /** How many sizes `larger` or `smaller` asks for. */
  sizes?: number;
  /** The known inputs that it takes back. */
  cleared?: string[];
}

/** A range of temperatures gives only its warm end; a frost at the other bears on the oil. */
const frostOf = (resolutions: Resolution[]): Notice[] =>
  flatMap(resolutions, ({ chosen: { slot, figure } }): Notice[] =>
    slot === 'ambient' && figure.coldest !== undefined && figure.coldest < 0
      ? [{ code: 'cold-end', field: 'ambient', ambient: figure.coldest }]
      : [],
  );

const isSize = ({ role, arg, mark }: Sense): boolean =>
  (role === 'other' && (arg === 'mass' || arg === 'length')) || (role === 'noun' && mark === 'diameter');

/** «сколько он весит?», «какой диаметр выходного вала?»: a question with no figure, of a size that is the unit's own. */
const asksSize = (words: Word[], text: string): boolean =>
  (text.endsWith('?') || words.some((word) => is(word, 'asks'))) &&
  words.every(
    (word) =>
      !word.numeral &&
      !is(word, 'element', 'rope') &&
      !/^(drum|driven|belt|motor)$/.test(senseOf(word, 'side')?.arg ?? ''),
  ) &&
  words.some(({ senses }) => senses.some(isSize));

/**
 * Reads a request in Russian, English, Ukrainian or Belarusian. Without `context.kind` the text decides whether it is
 * a selection, a check (it holds a designation) or a drive.
 */
export const readText = (raw: string, context: Context = {}): Reading => readWithPlaces(raw, context).reading;

/** `used` are the places of the words that the reading took, or asks about. */
export function readWithPlaces(
  raw: string,
  context: Context,
): { reading: Reading; analysis: Analysis; used: Set<number> } {
  const analysis = analyse(raw, context);
  const { text, words, names, scene, resolutions, hasLegend } = analysis;
  const quote = (places: number[]): string =>
    text.slice(words[Math.min(...places)]?.start, words[Math.max(...places)]?.end).replace(/\s+/g, ' ');
  const said = statements(analysis);
  const ofMotor = motorFacts(
    names,
    words,
    (slot) => resolutions.some(({ chosen }) => chosen.slot === slot),
    scene.kind,
    scene.known,
  );
  const settled = settle(resolutions, scene, gather(said).values, ofMotor, quote);
  const claims = [...settled.claims, ...said, ...motorSeriesClaims(names, scene.kind, scene.known)];
  if (names.units.spans.length > 0) {
    // A figure in doubt is still the text's own, and the name must not answer for it.
    const doubted = flatMap(settled.doubts, ({ options }) =>
      options.slice(0, 1).map(({ key, value }) => ({ key, value, from: [] })),
    );
    claims.push(...unitClaims(names.units, words, scene, gather([...claims, ...doubted]).values));
  }
  if (words.some((word) => is(word, 'family', 'trait')))
    for (const late of [familyClaims, verticalClaims])
      claims.push(...late(words, { ...scene.known, ...gather(claims).values }));
  const { values, errors, notes } = gather(claims);
  if (values.reversing === true && 'reversePause' in values) delete values.reversing;

  const undecided: Doubt[] = flatMap(claims, ({ key, value, rivals, others = [], from }) =>
    key && rivals && value !== undefined && [key, ...rivals].every((one) => values[one] !== value)
      ? [
          {
            text: quote(from),
            options: [
              ...[key, ...rivals].map((one) => ({ key: one, value })),
              ...others.map((other) => ({ key, value: other })),
            ],
          },
        ]
      : [],
  );
  for (const { options, from } of claims) if (options) undecided.push({ text: quote(from), options });
  // «с толчками» could make the unit larger, and does not say by how much.
  const isImplied = (at: number): boolean => claims.some(({ key, from }) => key === 'load' && from.includes(at));
  const vague = words.findIndex(
    (word, at) => is(word, 'shocks') && denialOf(words, at) === undefined && !isImplied(at),
  );
  if (vague >= 0 && !claims.some(({ key, isWeak }) => key === 'load' && !isWeak)) {
    undecided.push({
      text: quote([vague]),
      options: ['light', 'moderate', 'heavy'].map((value) => ({ key: 'load', value })),
    });
    claims.push({ from: [vague] });
  }
  const tackle = words.findIndex((word, at) => is(word, 'tackle') && denialOf(words, at) === undefined);
  const isReeved =
    'reeving' in values || resolutions.some(({ readings }) => readings.some(({ slot }) => slot === 'reeving'));
  if (tackle >= 0 && scene.kind === 'drive' && !isReeved && !('reeving' in scene.known)) {
    undecided.push({ text: quote([tackle]), options: [2, 3, 4].map((value) => ({ key: 'reeving', value })) });
    claims.push({ from: [tackle] });
  }
  const used = new Set([
    ...placesIn(claims),
    ...flatMap(settled.doubts, ({ from }) => placesFrom(Math.min(...from), Math.max(...from))),
  ]);
  const unread = leftovers(words, used, text, hasLegend);
  if (raw.length > LONGEST_TEXT) unread.push(`${raw.slice(LONGEST_TEXT, LONGEST_TEXT + 40)}…`);
  const typos = flatMap(words, ({ typo }, at): Notice[] =>
    typo && used.has(at) ? [{ code: 'typo', field: 'text', text: typo[0], word: typo[1] }] : [],
  );
  const perSecond = flatMap(resolutions, ({ chosen: { figure } }): Notice[] =>
    figure.perSecond && used.has(figure.first)
      ? [{ code: 'per-second', text: quote([figure.first, figure.last]), counted: figure.perSecond }]
      : [],
  );
  const inferred = notes.filter((note) => !isSingleFall(note) || windsRope(words, scene));
  const [intent] = flatMap(words, (word) => senseOf(word, 'intent') ?? []);
  const reading: Reading = {
    kind: scene.kind,
    values,
    doubts: [...settled.doubts.map(({ from: _, ...doubt }) => doubt), ...undecided],
    errors,
    unread,
    notes: [
      ...typos,
      ...inferred,
      ...twinNotes(words, scene),
      ...boundNotes(resolutions, claims, quote),
      ...rangeNotes(resolutions, quote),
      ...frostOf(resolutions),
      ...perSecond,
    ],
    isWhatIf: words.slice(0, 3).some((word) => is(word, 'whatif')),
    isChatty: words.some((word) => isUnknown(word) || is(word, 'remark', 'fault')),
    intent: intent?.arg ?? (asksSize(words, text) ? 'dimensions' : undefined),
    sizes: intent?.scale,
  };
  return { reading, analysis, used };
}
