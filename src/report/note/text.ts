// Running text, with symbols and references in it.

import type { Step } from '../../core/explain/index.js';
import { symbolParts } from '../symbols.js';
import type { Words } from '../words.js';

/** Text that is set as it stands. What a user typed is always one of these. */
export interface Run {
  text: string;
  italics?: boolean;
  subScript?: boolean;
  bold?: boolean;
  /** For a reference, the sequence in which `text` is a number. */
  target?: string;
  /** The step whose formula is meant, while its number is not yet known. */
  step?: Step;
}
/** A string is the project's own wording, in which "a_w" and "K₂" are symbols. */
export type Span = string | Run;
export type Text = Span | Span[];

/** Latin letters slope; Cyrillic and Greek ones and figures stand upright. */
export const slopes = (letters: string): boolean => /^[A-Za-z]+$/.test(letters);

const indexed = (base: string, subscript: string): Run[] => [
  ...base.split(/([[\]])/).map((text) => ({ text, italics: slopes(text) })),
  ...(subscript ? [{ text: subscript, subScript: true }] : []),
];

export const symbol = (w: Words, variable: string): Span[] => indexed(...symbolParts(w, variable));

export function joined(texts: Text[], separator: string): Span[] {
  return texts.flatMap((text, i) => [...(i > 0 ? [separator] : []), text].flat());
}

const SLOT = '\ue000';
const REFERENCE = '\ue002';

/** Stands for the number of a formula, a table or a figure, and may be put into a message. */
export const reference = (sequence: string, number: number): string => `${REFERENCE}${sequence}${number}${REFERENCE}`;

/** Stands for the number of a step's formula, which may come later in the note. */
export const formulaOf = (step: Step): Run => ({ text: '?', target: 'Equation', step });

/** A message whose arguments may hold symbols. They are put in after formatting, so none is ever parsed. */
export function phrase(w: Words, id: string, args: Record<string, Text>): Span[] {
  const slots = Object.fromEntries(Object.keys(args).map((name) => [name, SLOT + name + SLOT]));
  return w
    .t(id, slots)
    .split(SLOT)
    .flatMap((piece, i) => (i % 2 === 0 ? piece : (args[piece] ?? '')));
}

/** Word refuses a file that holds a control character, and a user's text may. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\p{Co}\ufffe\uffff]/gu;
const anyOf = (...patterns: RegExp[]): RegExp => new RegExp(patterns.map(({ source }) => source).join('|'), 'gu');
/** Spaces that must not end a line: around a relation, before a unit or a dash, after "таблица", between initials and in a source's entry. */
const BINDING = anyOf(
  / (?=[=≤≥<>] |[%°–—])/,
  / (?<=[=≤≥<>] )/,
  / (?<=\d )(?=(?:Н·м|Н|кН|кВт|МПа|мм|м|кг|ч|с|л|об\/мин|N·m|N|kN|kW|MPa|mm|m|kg|h|s|l|rpm)(?!\p{L}))/u,
  / (?=\ue002)/,
  / (?<=(?:[Вв]ал[ау]?|[Ss]haft|ПВ|ГОСТ|индекс|поз\.) )(?=[\dIV])/u,
  / (?<=\p{Lu}\. )(?=\p{Lu}\.)/u,
  / (?=[:/] |др\.)/,
);
const SUBSCRIPTS = '₀₁₂₃₄₅₆₇₈₉';
const MARKED = anyOf(
  /\ue002(?<target>\D+)(?<number>\d+)\ue002/,
  /(?<![\p{L}\d])(?<base>[A-Za-zα-ω])(?:_(?<index>[\p{L}\d]+)|(?<digit>[₀-₉])|(?=\u00a0=))/u,
  /(?<![\p{L}\d])(?<cone>Re)(?= ?\d)/u,
);

function parsed(wording: string): Run[] {
  const text = wording
    .replace(/—/g, '–')
    .replace(/(?<= [≤≥<>])(?=\d)/g, ' ')
    .replace(BINDING, '\u00a0');
  const runs: Run[] = [];
  let from = 0;
  for (const match of text.matchAll(MARKED)) {
    const { target, number = '', base = '', index = '', digit, cone } = match.groups ?? {};
    runs.push({ text: text.slice(from, match.index) });
    if (target) runs.push({ text: number, target });
    else runs.push(...(cone ? indexed('R', 'e') : indexed(base, digit ? `${SUBSCRIPTS.indexOf(digit)}` : index)));
    from = match.index + match[0].length;
  }
  return [...runs, { text: text.slice(from) }];
}

export function runsOf(text: Text): Run[] {
  // Plain neighbours are joined, as a space that binds may lie between them.
  const spans: Span[] = [];
  for (const span of [text].flat()) {
    const last = spans.at(-1);
    if (typeof span === 'string' && typeof last === 'string') spans[spans.length - 1] = last + span;
    else spans.push(span);
  }
  return spans
    .flatMap((span) => (typeof span === 'string' ? parsed(span) : span))
    .filter((run) => run.text !== '')
    .map((run) => ({ ...run, text: run.text.replace(UNPRINTABLE, ' ') }));
}
