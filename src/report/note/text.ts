// Running text with symbols in it.
import { TextRun } from 'docx';
import { symbolParts } from '../symbols.js';
import type { Words } from '../words.js';

export type Span = string | { text: string; italics?: boolean; subScript?: boolean; bold?: boolean };
export type Text = Span | Span[];

/** Latin letters slope; Cyrillic and Greek ones and figures stand upright. */
export const slopes = (letters: string): boolean => /^[A-Za-z]+$/.test(letters);

export function symbol(w: Words, variable: string): Span[] {
  const [base, subscript] = symbolParts(w, variable);
  return [{ text: base, italics: slopes(base) }, ...(subscript ? [{ text: subscript, subScript: true }] : [])];
}

export function joined(texts: Text[], separator: string): Span[] {
  return texts.flatMap((text, i) => [...(i > 0 ? [separator] : []), text].flat());
}

const SLOT = '\ue000';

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
/** Spaces that must not end a line: around a relation, before a unit, after "таблица" and between initials. */
const BINDING = new RegExp(
  [
    / (?=[=≤>] |[%°])|(?<=[=≤>]) /,
    /(?<=\d) (?=(Н·м|Н|кВт|мм|кг|ч|л|об\/мин|N·m|N|kW|mm|kg|h|l|rpm)(?!\p{L}))/u,
    /(?<=таблиц\p{L}+|рисунке|[Вв]ал|Tables?|Figure|[Ss]haft) (?=\d)/u,
    /(?<=\p{Lu}\.) (?=\p{Lu}\.)/u,
  ]
    .map(({ source }) => source)
    .join('|'),
  'gu',
);

const printable = (text: string): string => text.replace(UNPRINTABLE, ' ').replace(BINDING, '\u00a0');

export function runs(text: Text): TextRun[] {
  // Plain neighbours are joined, as a space that binds may lie between them.
  const spans: Span[] = [];
  for (const span of [text].flat()) {
    const last = spans.at(-1);
    if (typeof span === 'string' && typeof last === 'string') spans[spans.length - 1] = last + span;
    else spans.push(span);
  }
  return spans
    .map((span) => (typeof span === 'string' ? { text: span } : span))
    .filter((span) => span.text !== '')
    .map((span) => new TextRun({ ...span, text: printable(span.text) }));
}
