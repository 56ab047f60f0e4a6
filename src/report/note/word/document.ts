// Puts a note's sheets together.
import { Document, Footer, type ISectionOptions, Packer, Paragraph } from 'docx';
import type { Words } from '../../words.js';
import { type Binding, isBound } from '../binding.js';
import type { Block } from '../blocks.js';
import { runsOf } from '../text.js';
import { bodyOf } from './body.js';
import { field } from './fields.js';
import { frameHeader } from './frame.js';
import { contents, contentsSlices, titlePage } from './front.js';
import { paginate } from './pages.js';
import { FRAME, LEGEND_INDENT, marginsOf, mm, PAGE } from './sheet.js';
import { FOOTER_TAIL, firstStamp, laterStamp } from './stamp.js';
import { NUMBERING, stylesOf } from './styles.js';

/** Above the numbers of the figures. */
const FRAME_ID = 100;

/** The .docx file. Its title stands on the title page or in the stamp, and failing those above the text. */
export function packNote(w: Words, title: string, text: Block[], binding: Binding): Promise<Buffer> {
  const { frame, titlePage: hasCover, contents: hasContents } = binding;
  const isTitled = !hasCover && !frame;
  const heading: Block = { kind: 'paragraph', style: 'Title', runs: runsOf({ text: title }), leads: true };
  const [front, blocks] = isTitled && hasContents ? [[heading], text] : [[], isTitled ? [heading, ...text] : text];

  const margins = marginsOf(frame);
  const height = PAGE.height - margins.top - margins.bottom;
  const room = (page: number): number => height - (frame && page === 1 ? FRAME.first - FRAME.later : 0);
  const pages = paginate(front, hasContents ? contentsSlices(blocks) : [], blocks, room, LEGEND_INDENT[w.language]);
  const before = hasCover ? 1 : 0;

  const page = { size: PAGE, margin: { ...margins, header: mm(7), footer: frame ? FRAME.edge - FOOTER_TAIL : mm(10) } };
  const cover: ISectionOptions[] = hasCover
    ? [
        {
          properties: { page: { ...page, margin: { ...page.margin, bottom: margins.top } } },
          headers: frame ? { default: frameHeader(FRAME_ID) } : undefined,
          children: titlePage(w, binding, title, new Date().getFullYear(), PAGE.height - 2 * margins.top),
        },
      ]
    : [];
  const surroundings = frame
    ? {
        headers: { first: frameHeader(FRAME_ID + 1), default: frameHeader(FRAME_ID + 2) },
        footers: {
          first: firstStamp(w, binding, title, before + 1, before + pages.count),
          default: laterStamp(w, binding, before + 2),
        },
      }
    : {
        footers: {
          default: new Footer({ children: [new Paragraph({ style: 'Footer', children: field('PAGE', before + 1) })] }),
        },
      };
  // The conclusion, which is the first heading without a number, opens a page in any note.
  const conclusion = blocks.findIndex((block) => block.kind === 'heading' && !block.number);
  const children = [
    ...bodyOf(w, front, () => false),
    ...(hasContents ? contents(w, blocks, (block) => before + (pages.of.get(block) ?? 1)) : []),
    ...bodyOf(w, blocks, (index) => index === conclusion || (isBound(binding) && (hasContents === true || index > 0))),
  ];
  return Packer.toBuffer(
    new Document({
      title: heading.runs.map((run) => run.text).join(''),
      creator: 'reduktor-bot',
      lastModifiedBy: 'reduktor-bot',
      styles: stylesOf(w.language, isBound(binding)),
      numbering: NUMBERING,
      sections: [...cover, { properties: { page, titlePage: frame }, ...surroundings, children }],
    }),
  );
}
