// What the text around a table states.

import type { Notice } from '../explain/index.js';
import type { TaskKind, Value, Values } from '../request/index.js';
import { type Analysis, analyse } from './analyse.js';
import { isPart, type Layer, type Part } from './combine.js';
import { placesOf } from './doubts.js';
import { passedOver } from './passed.js';
import { readWithPlaces } from './read.js';
import type { Interpretation } from './readings.js';
import { withSwap } from './swaps.js';
import { is, senseOf, toWords, type Word } from './words.js';

export interface Stated extends Layer {
  errors: Notice[];
  notes: Notice[];
  /** Figures and conditions that were not taken. */
  unread: string[];
}

/** A title is full of numbers that measure nothing: «МТ-21», «2026». A figure counts only with a unit or a name. */
function isMeant({ figure, evidence }: Interpretation, words: Word[]): boolean {
  const isCode =
    /^-?$/.test(words[figure.first]?.gap ?? '') && figure.first > 0 && !words[figure.first - 1]?.text.match(/\P{Lu}/u);
  const isNamed = evidence.some(({ at }) => is(words[at ?? -1], 'noun', 'name', 'symbol', 'side', 'mark'));
  return figure.dimension !== undefined || (isNamed && !isCode);
}

/** «Муфту не рассчитывать» says nothing of the drive, and adds no coupling to its scheme. */
const WAIVED = /(?<=^|[.,;\n])[^.,;\n\d]{1,60} не (?:рассчитыва|подбира|выбира|проверя|проектирова)ть/gu;
const DATE =
  /(?<![\d.-])\d{1,4}([-./])\d\d\1\d{2,4}(?![\d-])([ T]\d\d:\d\d(:\d\d)?)?|(?<![\d.,])20\d\d ?г(?:ода?|\.|$)/gm;

/** «Передаточное число цепной передачи 2, ремённой — 2,5» leaves the name out the second time. */
const NAMELESS =
  /(?=(?:клино|плоско)?(?:рем[её]нной|цепной)(?: передачи)?[ =–—-]+\d)(?<=(передаточн\p{L}+ \p{L}+|КПД) [^;\n]{1,120}?\d[,;] (?:а )?)/giu;

/** The open stages that a text names against a scheme that stands. */
function againstScheme({ links, words }: Analysis, scheme: Value | undefined): string[] {
  const isOpen = (kind: string): boolean => !/^(coupling|rigid)/.test(kind);
  return withSwap(words, links)
    .filter(({ kind, isDenied }) => isOpen(kind) && isDenied === `${scheme}`.includes(kind.replace(/^(v|flat)-/, '')))
    .map(({ at }) => words[at]?.text ?? '');
}

/**
 * Reads a title, a note or a cell. With no `kind`, the text decides. `known` is what the rest of the table says; with
 * `keepsScheme`, its scheme stands.
 */
export function readConditions(raw: string, kind?: TaskKind, known?: Values, keepsScheme = false): Stated {
  // A unit that is named is an example, and its series and ratio are no conditions.
  const whole = analyse(raw.replace(DATE, ';').replace(WAIVED, ';').replace(NAMELESS, '$1 '), { kind: 'check' });
  const examples = whole.words.filter((word) => is(word, 'designation'));
  const bare = examples.reduce((left, example) => left.replace(example.text, ';'), whole.text);
  const { text, words, resolutions } = analyse(bare, { kind, known });
  const spanOf = (places: number[]): [number, number] => [
    words[Math.min(...places)]?.start ?? 0,
    words[Math.max(...places)]?.end ?? 0,
  ];
  const parts: Part[] = [];
  const unnamed: string[] = [];
  let rest = text;
  const drop = ([start, end]: [number, number]): void => {
    rest = `${rest.slice(0, start)}${';'.padEnd(end - start)}${rest.slice(end)}`;
  };
  for (const { chosen, close } of resolutions) {
    const { slot, value, figure, bound } = chosen;
    if (!slot) continue;
    if (!isMeant(chosen, words)) {
      const span = spanOf([figure.first, figure.last]);
      // A number of a group or a year is whole.
      if (!Number.isInteger(figure.numeral.value)) unnamed.push(text.slice(...span));
      drop(span);
    } else if (isPart(slot, value) && close.length === 0) {
      const span = spanOf(placesOf(chosen));
      parts.push({
        slot,
        value,
        bound,
        scale: figure.scale,
        hasUnit: figure.dimension !== undefined,
        text: text.slice(...span),
      });
      drop(spanOf(placesOf(chosen)));
    }
  }
  const left = readWithPlaces(rest, { kind, known, keepsScheme });
  const passed = passedOver(left);
  const stages = keepsScheme ? againstScheme(left.analysis, known?.scheme) : [];
  const { values, errors, notes, doubts } = left.reading;
  return {
    values,
    parts,
    errors,
    notes,
    unread: [
      ...[...examples, ...doubts].map((piece) => piece.text),
      ...unnamed,
      ...(raw.match(WAIVED) ?? []).map((piece) => piece.trim()),
      ...passed,
      ...stages.filter((stage) => !passed.some((piece) => piece.includes(stage))),
    ],
  };
}

/** Whether a message says which variant of its table is meant: «вариант 3», «у меня второй вариант». */
export function namesOneVariant(text: string): boolean {
  const named = text.split('\n').flatMap((line) => {
    const words = toWords(line);
    const numbers = words.filter(({ value }) => value !== undefined).length;
    return words.filter((word, at) => {
      if (senseOf(word, 'reference')?.arg !== 'variant') return is(word, 'ordinal');
      const [before, next, after] = [words[at - 1], words[at + 1], words[at + 2]];
      return next?.value === undefined ? numbers === 1 && before?.value !== undefined : after?.value === undefined;
    });
  });
  return named.length === 1;
}
