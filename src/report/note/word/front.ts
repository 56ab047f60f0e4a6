// The title page and the contents.
import { AlignmentType, InternalHyperlink, LineRuleType, Paragraph, Tab, TabStopType, TextRun } from 'docx';
import type { Words } from '../../words.js';
import type { Binding } from '../binding.js';
import type { Block, Heading } from '../blocks.js';
import { type Run, runsOf } from '../text.js';
import { bookmarkName, field, fieldEnd, fieldStart, textRuns } from './fields.js';
import { linesOf, type Slice } from './pages.js';
import { mm, SETTINGS, TEXT_WIDTH } from './sheet.js';
import { lineCount } from './widths.js';

const SIGNATURES_LEFT = mm(70);
/** A name that was not given is left as a line to write on. */
const BLANK = '_'.repeat(16);

interface Line {
  text?: string | false;
  size?: number;
  bold?: boolean;
  isSignature?: boolean;
  /** Its share of the page's spare height, above it. */
  gap?: number;
}

/** `height` is that of the page's text. The lines are spread so that the year ends the page. */
export function titlePage(w: Words, binding: Binding, title: string, year: number, height: number): Paragraph[] {
  const { institution, department, code, group, student, supervisor, city } = binding;
  const isNamed = /^(кафедра|каф\.|department|цикловая|отделение)/i.test(department ?? '');
  const signed = (role: string, person = BLANK): Line[] => [
    { text: role, isSignature: true, gap: 0.4 },
    { text: `${'_'.repeat(10)} ${person}`, isSignature: true, gap: 0.2 },
  ];
  const lines: Line[] = [
    { text: institution ?? ' ' },
    { text: department && (isNamed ? department : w.t('note-cover.department', { department })), gap: 0.4 },
    { text: w.t('note-cover'), size: 36, bold: true, gap: 4 },
    { text: title, size: 32, gap: 0.4 },
    { text: code, gap: 0.4 },
    { text: ' ', gap: 2 },
    ...signed(w.t('note-cover.author', { group: group ?? BLANK.slice(8) }), student),
    ...signed(w.t('note-cover.supervisor'), supervisor),
    { text: [city, year].filter(Boolean).join(' '), gap: 4 },
  ];
  const shown = lines.flatMap(({ text, size = SETTINGS.BodyText.size, bold, isSignature, gap = 0 }) => {
    if (!text) return [];
    const [runs, line] = [runsOf({ text }), size * 14];
    const width = TEXT_WIDTH - (isSignature ? SIGNATURES_LEFT : 0);
    const taken = line * lineCount(runs, { size, bold, line, before: 0, after: 0 }, 0.95 * width);
    return [{ runs, size, bold, isSignature, gap, line, taken }];
  });
  const total = (key: 'gap' | 'taken'): number => shown.reduce((sum, line) => sum + line[key], 0);
  const spare = height - total('taken') - 2 * SETTINGS.BodyText.line;
  return shown.map(
    ({ runs, size, bold, isSignature, gap, line }) =>
      new Paragraph({
        style: 'TitlePage',
        spacing: { before: Math.round((spare * gap) / total('gap')), line, lineRule: LineRuleType.AT_LEAST },
        ...(isSignature && { alignment: AlignmentType.LEFT, indent: { left: SIGNATURES_LEFT } }),
        children: textRuns(runs, { size, bold }),
      }),
  );
}

const entryOf = ({ number, runs }: Heading): Run[] => [...(number ? [{ text: `${number} ` }] : []), ...runs];

/** The room that the contents take. */
export const contentsSlices = (blocks: Block[]): Slice[] => [
  ...linesOf([], { ...SETTINGS.Heading1, before: 0 }, true),
  ...blocks.flatMap((block) =>
    block.kind === 'heading' ? linesOf([...entryOf(block), { text: ' 000' }], SETTINGS.Contents, false) : [],
  ),
];

/** A field that Word rebuilds from the headings, filled in with the pages that `pageOf` expects. */
export function contents(w: Words, blocks: Block[], pageOf: (heading: Heading) => number): Paragraph[] {
  const headings = blocks.flatMap((block, i) => (block.kind === 'heading' ? [{ block, i }] : []));
  const entries = headings.map(({ block, i }, at) => {
    const anchor = bookmarkName('Heading', i);
    const page = field(`PAGEREF ${anchor} \\h`, pageOf(block));
    const children = [...textRuns(entryOf(block)), new TextRun({ children: [new Tab()] }), ...page];
    return new Paragraph({
      style: `TOC${block.level}`,
      tabStops: [{ type: TabStopType.RIGHT, position: TEXT_WIDTH, leader: 'dot' }],
      children: [
        ...(at === 0 ? fieldStart('TOC \\o "1-2" \\h \\z') : []),
        new InternalHyperlink({ anchor, children }),
        ...(at === headings.length - 1 ? [fieldEnd()] : []),
      ],
    });
  });
  return [new Paragraph({ style: 'TOCHeading', text: w.t('note-contents') }), ...entries];
}
