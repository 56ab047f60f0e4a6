// Numbers that Word keeps up to date. Each carries its present value, so that it shows without an update.
import {
  BookmarkEnd,
  BookmarkStart,
  BuilderElement,
  type IRunOptions,
  type ParagraphChild,
  TextRun,
  XmlComponent,
} from 'docx';
import type { Sequence } from '../blocks.js';
import type { Run } from '../text.js';

export const element = (name: string, ...children: XmlComponent[]): XmlComponent =>
  new BuilderElement({ name, children });

export const setting = (name: string, value: string, key = 'm:val'): XmlComponent =>
  new BuilderElement<{ value: string }>({ name, attributes: { value: { key, value } } });

export class TextElement extends XmlComponent {
  constructor(name: string, text: string) {
    super(name);
    this.root.push(text);
  }
}

const mark = (type: 'begin' | 'separate' | 'end'): XmlComponent =>
  element('w:r', setting('w:fldChar', type, 'w:fldCharType'));

export const fieldStart = (instruction: string): ParagraphChild[] => [
  mark('begin'),
  element('w:r', new TextElement('w:instrText', instruction)),
  mark('separate'),
];
export const fieldEnd = (): ParagraphChild => mark('end');

export const field = (instruction: string, value: string | number, look?: IRunOptions): ParagraphChild[] => [
  ...fieldStart(instruction),
  new TextRun({ ...look, text: `${value}` }),
  fieldEnd(),
];

/** Bookmarks are numbered in a range for each kind, as their ids must differ. */
const RANGES: Record<string, number> = { Equation: 1000, Table: 2000, Figure: 3000, Heading: 4000 };

/** Word hides a bookmark that is named like its own. */
export const bookmarkName = (kind: string, number: number): string =>
  `${kind === 'Heading' ? '_Toc' : '_Ref'}${900_000_000 + (RANGES[kind] ?? 0) + number}`;

export function bookmarked(kind: Sequence | 'Heading', number: number, children: ParagraphChild[]): ParagraphChild[] {
  const id = (RANGES[kind] ?? 0) + number;
  return [new BookmarkStart(bookmarkName(kind, number), id), ...children, new BookmarkEnd(id)];
}

/** The number of a formula, a table or a figure, which references can point at. */
export const counted = (sequence: Sequence, number: number): ParagraphChild[] =>
  bookmarked(sequence, number, field(`SEQ ${sequence} \\* ARABIC`, number));

export const textRuns = (runs: Run[], look?: IRunOptions): ParagraphChild[] =>
  runs.flatMap(({ target, step: _, ...run }) =>
    target ? field(`REF ${bookmarkName(target, Number(run.text))} \\h`, run.text) : new TextRun({ ...look, ...run }),
  );
